# Static strength of fillet welds and of the metal beside them, under service loads.
format: 1

assumptions:
  weld.required_factor: required_factor

quantities:
  weld.length_factor:
    title: {en: Reduction for a long end-loaded weld, es: Reducción por cordón largo cargado en su extremo}
    symbol: β
    formula:
      - when: weld.outline == "circle" or weld.longest_side <= 100 * weld.leg or not weld.end_loaded
        value: 1
      - when: weld.longest_side <= 300 * weld.leg
        value: 1.2 - 0.002 * weld.longest_side / weld.leg
      - value: 180 * weld.leg / weld.longest_side
    source: AWS D1.1 4.4.2.5
  weld.effective_leg:
    title: {en: Leg that counts on a run of this length, es: Lado eficaz para esta longitud de cordón}
    symbol: w_e
    unit: mm
    formula: min(weld.leg, weld.run_length / 4)
    source: AWS D1.1 4.4.2.3
  weld.throat:
    title: {en: Effective throat, es: Garganta eficaz}
    symbol: t_e
    unit: mm
    formula: weld.effective_leg / sqrt(2)
  weld.throat_stress:
    title: {en: Shear stress on the throat, es: Tensión cortante en la garganta}
    symbol: τ
    unit: MPa
    formula: weld.force_per_length / (weld.throat * weld.length_factor)
  weld.allowable_stress:
    title: {en: Allowable stress on the throat, es: Tensión admisible en la garganta}
    symbol: F_v
    unit: MPa
    formula: 0.30 * weld.electrode.tensile_strength
  weld.part_yield:
    title: {en: Yield strength of the part beside the weld, es: Límite elástico de la pieza junto a la soldadura}
    symbol: F_yp
    unit: MPa
    formula:
      - when: given(weld.part.material.welded_yield_strength)
        value: min(weld.part.material.yield_strength, weld.part.material.welded_yield_strength)
      - value: weld.part.material.yield_strength
  weld.support_yield:
    title: {en: Yield strength of the support beside the weld, es: Límite elástico del soporte junto a la soldadura}
    symbol: F_ys
    unit: MPa
    formula:
      - when: given(weld.support.material.welded_yield_strength)
        value: min(weld.support.material.yield_strength, weld.support.material.welded_yield_strength)
      - value: weld.support.material.yield_strength
  # The whole force is taken as shear through the thickness, which is on the safe side for its normal part.
  weld.part_stress:
    title: {en: Shear stress through the part, es: Tensión cortante en la pieza}
    symbol: τ_p
    unit: MPa
    formula: weld.part_faces * weld.force_per_length / weld.part.thickness
  weld.support_stress:
    title: {en: Shear stress through the support, es: Tensión cortante en el soporte}
    symbol: τ_s
    unit: MPa
    formula: weld.support.welded_faces * weld.force_per_length / weld.support.thickness
  weld.yield_factor:
    title: {en: Factor of the throat on yield, es: Coeficiente de la garganta frente a fluencia}
    symbol: n_w
    formula: weld.electrode.yield_strength / (sqrt(3) * weld.throat_stress)
  weld.base_yield_factor:
    title: {en: Factor of the base metal on yield, es: Coeficiente del metal base frente a fluencia}
    symbol: n_b
    formula: min(weld.part_yield / weld.part_stress, weld.support_yield / weld.support_stress) / sqrt(3)

given:
  weld.part: {material: A36, thickness: 10 mm, welded_faces: 2}
  weld.support: {material: A572-50, thickness: 8 mm, welded_faces: 1}

examples:
  - {given: {weld: {outline: line, leg: 5 mm, depth: 500 mm}}, values: {weld.length_factor: 1}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 505 mm}}, values: {weld.length_factor: none}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 505 mm, end_loaded: true}}, values: {weld.length_factor: 0.998}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 1000 mm, end_loaded: true}}, values: {weld.length_factor: 0.8}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 1000 mm, end_loaded: false}}, values: {weld.length_factor: 1}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 1500 mm, end_loaded: true}}, values: {weld.length_factor: 0.6}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 1529 mm, end_loaded: true}}, values: {weld.length_factor: 0.58862}}
  - {given: {weld: {outline: line, leg: 5 mm, depth: 2000 mm, end_loaded: true}}, values: {weld.length_factor: 0.45}}
  - {given: {weld.outline: circle}, values: {weld.length_factor: 1}}

rules:
  - id: weld.throat-stress
    title: {en: Stress on the throat of a fillet weld, es: Tensión en la garganta de la soldadura en ángulo}
    cites:
      aws-d1.1: {clause: Table 4.3, confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    valid: &scope
      - if: weld.is_in_scope
        otherwise:
          en: the joint is outside AWS D1.1
          es: la unión queda fuera de AWS D1.1
    require: weld.throat_stress <= weld.allowable_stress
    remedy:
      en: Use a larger leg, or a longer or deeper outline.
      es: Aumente el lado del cordón, su longitud o la altura del contorno.
    given: {weld.outline: line, weld.depth: 1 in, weld.leg: 3/16 in, weld.electrode: E7018}
    examples:
      - {given: {weld.shear_force: 2.78 kip}, expect: pass, value: 20.968 ksi, limit: 21 ksi}
      - {given: {weld.shear_force: 2.79 kip}, expect: fail}
      - {given: {weld.throat_stress: 18 ksi, weld.electrode: E6011}, expect: pass, limit: 18 ksi}
      - {given: {weld.shear_force: 4 kip, weld.leg: 1/2 in}, expect: fail, value: 22.63 ksi}
      - {given: {weld.torque: 1 Nm}, expect: missing, missing: [welds.example.shear_force]}
      - {given: {weld.shear_force: 1 kN, weld.part.thickness: 2 mm}, expect: out_of_range}

  - id: weld.base-metal
    title: {en: Shear in the base metal at a weld, es: Cortante en el metal base junto a la soldadura}
    cites:
      aws-d1.1: {clause: Table 4.3, confirmed: unverified}
    for_each: weld in welds
    valid:
      - if: weld.is_in_scope and weld.part.material.family == "steel" and weld.support.material.family == "steel"
        otherwise:
          en: the joint is outside AWS D1.1
          es: la unión queda fuera de AWS D1.1
    require: weld.part_stress <= 0.40 * weld.part_yield and weld.support_stress <= 0.40 * weld.support_yield
    remedy:
      en: Use thicker or stronger parts, or a longer weld.
      es: Use piezas más gruesas o resistentes, o un cordón más largo.
    examples:
      - {given: {weld.force_per_length: 500 N/mm}, expect: pass, value: 100 MPa, limit: 100 MPa}
      - {given: {weld.force_per_length: 501 N/mm}, expect: fail}
      - given: {weld.force_per_length: 450 N/mm, weld.support.thickness: 3 mm}
        expect: fail
        value: 150 MPa
        limit: 138 MPa
      - {given: {weld.force_per_length: 500 N/mm, weld.part.material: AISI 1020 CD}, expect: fail, limit: 84 MPa}
      - {given: {weld.force_per_length: 400 N/mm, weld.support: {material: AISI 1010 CD, thickness: 5 mm, welded_faces: 1}},
         expect: fail, limit: 72 MPa}
      - {given: {weld.force_per_length: 1 N/mm, weld.part.material: {yield_strength: 250 MPa}}, expect: missing}
      - {given: {weld.force_per_length: 1 N/mm, weld.support.material: AISI 304}, expect: out_of_range}

  - id: weld.fusion-face
    title: {en: Shear on the fusion face, es: Cortante en la cara de fusión}
    cites:
      shigley: {confirmed: unverified}
    for_each: weld in welds
    severity: advisory
    require: weld.force_per_length / weld.leg <= 0.40 * min(weld.part_yield, weld.support_yield)
    remedy:
      en: Use a larger leg; a filler stronger than the steel adds little.
      es: Aumente el lado del cordón; un aporte más resistente que el acero ayuda poco.
    given: {weld.leg: 5 mm}
    examples:
      - {given: {weld.force_per_length: 500 N/mm}, expect: pass, value: 100 MPa, limit: 100 MPa}
      - {given: {weld.force_per_length: 501 N/mm}, expect: fail}

  - id: weld.yield-factor
    title: {en: Factor of the weld metal on yield, es: Coeficiente del metal de aporte frente a fluencia}
    cites:
      strength: {confirmed: unverified}
    for_each: weld in welds
    require: weld.yield_factor >= weld.required_factor
    remedy:
      en: Use a larger leg, or a longer or deeper outline.
      es: Aumente el lado del cordón, su longitud o la altura del contorno.
    given: {weld.electrode.yield_strength: 400 MPa, weld.throat_stress: 100 MPa}
    examples:
      - {given: {required_factor: 2.3}, expect: pass, value: 2.309, limit: 2.3}
      - {given: {weld.required_factor: 2.4}, expect: fail}
      - {given: {weld.yield_factor: 1}, expect: pass, limit: 1}

  - id: weld.base-yield-factor
    title: {en: Factor of the base metal on yield, es: Coeficiente del metal base frente a fluencia}
    cites:
      strength: {confirmed: unverified}
    for_each: weld in welds
    require: weld.base_yield_factor >= weld.required_factor
    remedy:
      en: Use thicker or stronger parts, or a longer weld.
      es: Use piezas más gruesas o resistentes, o un cordón más largo.
    given: {weld.force_per_length: 500 N/mm}
    examples:
      - {given: {required_factor: 1.4}, expect: pass, value: 1.443}
      - {given: {required_factor: 1.4, weld.support.thickness: 3 mm}, expect: fail, value: 1.195}
      - {given: {weld.base_yield_factor: 1}, expect: pass, limit: 1}

  - id: weld.length
    title: {en: Length of a run of fillet weld, es: Longitud del cordón en ángulo}
    note:
      en: A shorter run is allowed if it carries the load with a quarter of its length taken as its leg.
      es: Se admite un cordón más corto si resiste la carga tomando como lado la cuarta parte de su longitud.
    cites:
      aws-d1.1: {clause: 4.4.2.3, confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    valid: *scope
    require: weld.run_length >= 4 * weld.leg or weld.throat_stress <= weld.allowable_stress
    remedy:
      en: Make each run at least four legs long.
      es: Dé a cada cordón una longitud de al menos cuatro veces su lado.
    given: {weld.outline: line, weld.leg: 10 mm, weld.electrode: E7018, weld.shear_force: 50 kN}
    examples:
      - {given: {weld.depth: 40 mm}, expect: pass, value: 40 mm, limit: 40 mm}
      - {given: {weld.depth: 39.9 mm}, expect: fail}
      - {given: {weld.depth: 30 mm, weld.shear_force: 20 kN}, expect: pass}
