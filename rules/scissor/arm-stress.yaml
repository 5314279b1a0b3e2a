# Von Mises stress in each arm, from axial force, bending in the frame's plane and the twist of the centre pin.
format: 1
kinds: [scissor_lift]

quantities:
  scissor_arm.twist:
    title: {en: Lever of the centre pin over the torsion modulus, es: Brazo del pasador central entre el módulo de torsión}
    unit: m^-2
    formula: >-
      (scissors.arm_gap + mean(other.section.width for other in arms if other.stage == scissor_arm.stage))
      / (scissors.frames * scissor_arm.section.torsion_modulus)
  scissor_arm.bare_length:
    title: {en: From an end pin to the plates or the centre, es: De un pasador extremo a las platabandas o al centro}
    unit: m
    formula: (scissors.arm_length - if(scissor_arm.is_plated, scissor_arm.reinforcement.length, 0 m)) / 2
  scissor_arm.at_hole:
    title: {en: Peak at the centre pin, es: Máximo en el pasador central}
    formula: >-
      scissor_arm_stress(loading.statics, scissor_arm.number, scissors.arm_length / 2, scissors.arm_length / 2,
      scissors.frames * scissor_arm.net_area, scissors.frames * scissor_arm.net_modulus, scissor_arm.twist)
  scissor_arm.in_lower_part:
    title: {en: Peak in the bare lower part, es: Máximo en el tramo inferior sin refuerzo}
    formula: >-
      scissor_arm_stress(loading.statics, scissor_arm.number, 0 m, scissor_arm.bare_length,
      scissors.frames * scissor_arm.section.area, scissors.frames * scissor_arm.bare_modulus, scissor_arm.twist)
  scissor_arm.in_upper_part:
    title: {en: Peak in the bare upper part, es: Máximo en el tramo superior sin refuerzo}
    formula: >-
      scissor_arm_stress(loading.statics, scissor_arm.number, scissors.arm_length - scissor_arm.bare_length,
      scissors.arm_length, scissors.frames * scissor_arm.section.area, scissors.frames * scissor_arm.bare_modulus,
      scissor_arm.twist)
  scissor_arm.in_plated_part:
    title: {en: Peak in the plated part, es: Máximo en el tramo reforzado}
    formula: >-
      scissor_arm_stress(loading.statics, scissor_arm.number, scissor_arm.bare_length,
      scissors.arm_length - scissor_arm.bare_length, scissors.frames * scissor_arm.plated_area,
      scissors.frames * scissor_arm.plated_modulus, scissor_arm.twist)
  scissor_arm.in_bare_parts:
    title: {en: Peak in the bare parts, es: Máximo en los tramos sin refuerzo}
    formula: >-
      if(peak_stress(scissor_arm.in_lower_part) >= peak_stress(scissor_arm.in_upper_part),
      scissor_arm.in_lower_part, scissor_arm.in_upper_part)
  scissor_arm.off_hole:
    title: {en: Peak away from the hole, es: Máximo fuera del agujero}
    formula: >-
      if(scissor_arm.is_plated and peak_stress(scissor_arm.in_plated_part) > peak_stress(scissor_arm.in_bare_parts),
      scissor_arm.in_plated_part, scissor_arm.in_bare_parts)
  scissor_arm.peak:
    title: {en: Peak over the arm and the stroke, es: Máximo en el brazo y la carrera}
    formula: if(peak_stress(scissor_arm.at_hole) >= peak_stress(scissor_arm.off_hole), scissor_arm.at_hole, scissor_arm.off_hole)
  scissor_arm.stress:
    title: {en: Greatest stress, es: Tensión máxima}
    symbol: σ_v
    unit: MPa
    formula: peak_stress(scissor_arm.peak)
  # An arm counts as welded unless it says otherwise.
  scissor_arm.yield_strength:
    title: {en: "Yield strength, less any cold work that welding undoes", es: "Límite elástico, sin la acritud que la soldadura elimina"}
    symbol: F_ya
    unit: MPa
    formula:
      - when: >-
          given(scissor_arm.material.welded_yield_strength)
          and not (given(scissor_arm.fatigue_category) and scissor_arm.fatigue_category == "unwelded")
        value: min(scissor_arm.material.yield_strength, scissor_arm.material.welded_yield_strength)
      - value: scissor_arm.material.yield_strength
  scissor_arm.factor:
    title: {en: Factor of safety on yield, es: Coeficiente de seguridad a fluencia}
    symbol: n_y
    formula: scissor_arm.yield_strength / scissor_arm.stress
  scissor_arm.rated_stress:
    title: {en: "Greatest stress, rated load on the cylinder", es: "Tensión máxima, carga nominal sobre el cilindro"}
    unit: MPa
    formula: max(scissor_arm.stress for loading in loadings if loading.is_rated)
  scissor_arm.yield_factor:
    title: {en: "Factor on yield, rated load on the cylinder", es: "Coeficiente a fluencia, carga nominal sobre el cilindro"}
    formula: scissor_arm.yield_strength / scissor_arm.rated_stress
  scissor_arm.locked_stress:
    title: {en: Greatest stress on the lock, es: Tensión máxima sobre el bloqueo}
    unit: MPa
    formula: max(scissor_arm.stress for loading in loadings if loading.locked)
  scissor_arm.locked_yield_factor:
    title: {en: Factor on yield on the lock, es: Coeficiente a fluencia sobre el bloqueo}
    formula: scissor_arm.yield_strength / scissor_arm.locked_stress
  scissor_arm.governing_height:
    title: {en: Height of the scissors at the greatest rated stress, es: Altura de la tijera con la mayor tensión nominal}
    unit: m
    formula: >-
      min(scissors.reach * sin(peak_angle(scissor_arm.peak))
      for loading in loadings if loading.is_rated and scissor_arm.stress >= scissor_arm.rated_stress)
    figure: &statics {cites: {strength: {confirmed: secondary}}}
  scissor_arm.governing_section:
    title: {en: From the lower pin to that stress, es: Del pasador inferior a esa tensión}
    unit: m
    formula: >-
      min(peak_along(scissor_arm.peak) for loading in loadings if loading.is_rated and scissor_arm.stress >= scissor_arm.rated_stress)
    figure: *statics
  scissor_arm.locked_governing_height:
    title: {en: Height of the scissors at the greatest stress on the lock, es: Altura de la tijera con la mayor tensión sobre el bloqueo}
    unit: m
    formula: >-
      min(scissors.reach * sin(peak_angle(scissor_arm.peak))
      for loading in loadings if loading.locked and scissor_arm.stress >= scissor_arm.locked_stress)
    figure: *statics

given: {scissor_arm.material: A36}

rules:
  - id: scissor-arm.yield
    title: {en: Yield of an arm on the cylinder, es: Fluencia de un brazo sobre el cilindro}
    cites: &strength
      strength: {confirmed: unverified}
    for_each: scissor_arm in arms
    worst_of: loading in loadings if loading.is_rated
    require: scissor_arm.factor >= required_factor
    remedy: &deeper
      en: Use a deeper section or a stronger steel, or plate the arm where the stress peaks.
      es: Use un perfil más alto o un acero más resistente, o refuerce el brazo donde la tensión es máxima.
    examples:
      - {given: {scissor_arm.stress: 125 MPa, required_factor: 2}, expect: pass, value: 2, values: {scissor_arm.yield_factor: 2}}
      - {given: {scissor_arm.stress: 251 MPa}, expect: fail, limit: 1}
      # Cold drawn, AISI 1020 yields at 390 MPa, and at 210 MPa beside a weld.
      - {given: {scissor_arm.stress: 300 MPa, scissor_arm.material: AISI 1020 CD}, expect: fail, value: 0.7}
      - {given: {scissor_arm.stress: 300 MPa, scissor_arm.material: AISI 1020 CD, scissor_arm.fatigue_category: unwelded}, expect: pass, value: 1.3}

  - id: scissor-arm.yield-on-lock
    title: {en: Yield of an arm on the lock, es: Fluencia de un brazo sobre el bloqueo}
    cites: *strength
    for_each: scissor_arm in arms
    when: fitted(lock)
    worst_of: loading in loadings if loading.locked
    require: scissor_arm.factor >= required_factor
    remedy:
      en: Strengthen the arm, or let the lock hold only above a greater height.
      es: Refuerce el brazo, o haga que el bloqueo actúe solo a partir de una altura mayor.
    given: {lock.lowest_height: 1 m}
    examples:
      - {given: {scissor_arm.stress: 250 MPa}, expect: pass, value: 1, values: {scissor_arm.locked_yield_factor: 1}}
      - {given: {scissor_arm.stress: 126 MPa, required_factor: 2}, expect: fail}
      - {given: {lock: none}, expect: not_applicable}

  - id: scissor-arm.permissible-stress
    title: {en: Stress in an arm in normal use, es: Tensión en un brazo en uso normal}
    cites:
      en1570-1:2011: {clause: "5.1", confirmed: unverified}
    for_each: scissor_arm in arms
    worst_of: loading in loadings if loading.pushed
    require: scissor_arm.stress <= min(0.66 * scissor_arm.yield_strength, 0.5 * scissor_arm.material.tensile_strength)
    remedy: *deeper
    examples:
      - {given: {scissor_arm.stress: 165 MPa}, expect: pass, limit: 165 MPa}
      - {given: {scissor_arm.stress: 225 MPa, scissor_arm.material: A572-50}, expect: fail, limit: 224 MPa}

  - id: scissor-arm.material-thickness
    title: {en: Thickness for which an arm's strengths hold, es: Espesor para el que valen las resistencias del brazo}
    cites:
      consistency: {confirmed: primary}
    for_each: scissor_arm in arms
    when: given(scissor_arm.material.max_thickness)
    require: >-
      max(scissor_arm.plate_thickness, if(scissor_arm.is_flat, min(scissor_arm.section.depth, scissor_arm.section.width),
      given(scissor_arm.section.wall), scissor_arm.section.wall, scissor_arm.is_tube, scissor_arm.section.design_wall,
      scissor_arm.section.flange_thickness)) <= scissor_arm.material.max_thickness
    remedy:
      en: Name the grade for this thickness, or state its strengths and max_thickness.
      es: Elija el grado para este espesor, o indique sus resistencias y max_thickness.
    given: {scissor_arm.material: S275}
    examples:
      - {given: {scissor_arm.section: FLAT 80x16}, expect: pass, value: 16 mm}
      - {given: {scissor_arm.section: RHS 200x100x17}, expect: fail, value: 17 mm}
      - {given: {scissor_arm.section: IPE 200, scissor_arm.reinforcement.thickness: 20 mm}, expect: fail, value: 20 mm}

not_checked:
  - topic:
      en: Transverse shear in the arms, their end holes, and local stress at the cylinder's lugs
      es: Cortante en los brazos, sus agujeros extremos y tensiones locales en las orejetas del cilindro
    reason:
      en: They depend on the joint's detail. State it under pins and welds.
      es: Dependen del detalle de la unión. Indíquelo en pins y welds.
    cites: *strength
