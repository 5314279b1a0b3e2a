# The standard's permissible stress holds for every load-bearing part, whatever factor the design sets itself.
format: 1
kinds: [scissor_lift]

rules:
  - id: scissor.stated-stress
    title: {en: Stress from an analysis in normal use, es: Tensión de un análisis en uso normal}
    cites: &stress
      en1570-1:2011: {clause: "5.1", confirmed: unverified}
    for_each: stress_result in stress_results
    require: >-
      stress_result.dynamic_stress <= min(0.66 * stress_result.strength, 0.5 * stress_result.material.tensile_strength)
    remedy: &larger {en: Use a larger section or a stronger steel., es: Use una sección mayor o un acero más resistente.}
    examples:
      - {given: {stress_result.material: A36, stress_result.dynamic_stress: 165 MPa}, expect: pass, limit: 165 MPa}
      - {given: {stress_result.material: A572-50, stress_result.dynamic_stress: 225 MPa}, expect: fail, limit: 224 MPa}

  - id: scissor.shaft-stress
    title: {en: Stress in a shaft in normal use, es: Tensión en un eje en uso normal}
    cites: *stress
    for_each: shaft in shafts
    require: shaft.stress <= min(0.66 * shaft.material.yield_strength, 0.5 * shaft.material.tensile_strength)
    remedy: *larger
    examples:
      - {given: {shaft.material: A36, shaft.stress: 165 MPa}, expect: pass, limit: 165 MPa}
      - {given: {shaft.material: A572-50, shaft.stress: 225 MPa}, expect: fail, limit: 224 MPa}

  - id: scissor.weld-stress
    title: {en: Stress in a weld in normal use, es: Tensión en una soldadura en uso normal}
    cites: *stress
    for_each: weld in welds
    require: >-
      sqrt(3) * weld.throat_stress <= min(0.66 * weld.electrode.yield_strength, 0.5 * weld.electrode.tensile_strength)
      and sqrt(3) * weld.part_stress <= min(0.66 * weld.part_yield, 0.5 * weld.part.material.tensile_strength)
      and sqrt(3) * weld.support_stress
      <= min(0.66 * weld.support_yield, 0.5 * weld.support.material.tensile_strength)
    remedy: {en: "Use a larger or longer weld, or thicker parts.", es: "Use un cordón mayor o más largo, o piezas más gruesas."}
    given:
      weld: {electrode: {yield_strength: 400 MPa, tensile_strength: 480 MPa}, part: {material: A36}, support: {material: A36}}
      <<: {weld.throat_stress: 50 MPa, weld.part_stress: 50 MPa, weld.support_stress: 50 MPa}
    examples:
      - {given: {weld.throat_stress: 138.5640646055 MPa}, expect: pass, value: 240 MPa, limit: 240 MPa}
      - {given: {weld.throat_stress: 160 MPa, weld.electrode.tensile_strength: 600 MPa}, expect: fail, limit: 264 MPa}
      - {given: {weld.part_stress: 96 MPa}, expect: fail, value: 166.28 MPa, limit: 165 MPa}
      - {given: {weld.support_stress: 96 MPa}, expect: fail, value: 166.28 MPa, limit: 165 MPa}
      - {given: {weld.part_stress: 96 MPa, weld.part.material: AISI 1020 CD}, expect: fail, limit: 138.6 MPa}
      - {given: {weld.part_stress: 130 MPa, weld.part.material: A572-50}, expect: fail, limit: 224 MPa}
      - {given: {weld.support_stress: 130 MPa, weld.support.material: A572-50}, expect: fail, limit: 224 MPa}

not_checked:
  - topic:
      en: The standard's permissible stress in bolts, keys and the plates round a pin
      es: Tensión admisible de la norma en tornillos, chavetas y chapas de los pasadores
    reason:
      en: How it applies to preload and to bearing is not known. They are judged by their own rules and required_factor.
      es: No se sabe cómo se aplica a la precarga y al aplastamiento. Se evalúan con sus propias reglas y required_factor.
    cites: *stress
