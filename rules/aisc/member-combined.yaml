# Second-order effects, and the interaction of axial force, bending, shear and torsion.
format: 1

quantities:
  member.euler_share_x:
    title: {en: Share of the Euler load about x, es: Fracción de la carga de Euler respecto a x}
    symbol: e_x
    source: AISC 360 Appendix 8
    formula: >-
      if(steel_method == "lrfd", 1, 1.6) * member.compression * member.buckling_length^2 / (member.count * pi^2 *
      member.code_modulus * member.section.inertia_x)
  # Cm is taken as 1, which is on the safe side.
  member.amplification_x:
    title: {en: Second-order amplification about x, es: Amplificación de segundo orden respecto a x}
    symbol: B_1x
    source: AISC 360 Appendix 8
    formula:
      - {when: member.axial >= 0 N or claimed(member.second_order_included), value: 1}
      - value: 1 / (1 - member.euler_share_x)
    valid:
      - if: member.axial >= 0 N or member.euler_share_x < 1
        otherwise:
          en: the compression reaches the Euler load, so bending grows without bound
          es: la compresión alcanza la carga de Euler, y la flexión crece sin límite
  member.euler_share_y:
    title: {en: Share of the Euler load about y, es: Fracción de la carga de Euler respecto a y}
    symbol: e_y
    source: AISC 360 Appendix 8
    formula: >-
      if(steel_method == "lrfd", 1, 1.6) * member.compression * member.buckling_length_y^2 / (member.count * pi^2 *
      member.code_modulus * member.section.inertia_y)
  member.amplification_y:
    title: {en: Second-order amplification about y, es: Amplificación de segundo orden respecto a y}
    symbol: B_1y
    source: AISC 360 Appendix 8
    formula:
      - {when: member.axial >= 0 N or claimed(member.second_order_included), value: 1}
      - value: 1 / (1 - member.euler_share_y)
    valid:
      - if: member.axial >= 0 N or member.euler_share_y < 1
        otherwise:
          en: the compression reaches the Euler load, so bending grows without bound
          es: la compresión alcanza la carga de Euler, y la flexión crece sin límite
  member.axial_usage:
    title: {en: Required over available axial strength, es: Axil requerido entre disponible}
    symbol: p
    source: AISC 360 H1
    formula:
      - when: member.axial > 0 N
        value: member.axial / min(member.yield_capacity, member.rupture_capacity)
      - {when: member.axial < 0 N, value: member.compression / member.compression_capacity}
      - value: 0
  member.bending_usage:
    title:
      en: Required over available moment, summed over both axes
      es: Momento requerido entre disponible, sumado en ambos ejes
    symbol: m
    source: AISC 360 H1
    formula: >-
      if(member.peak_moment_x > 0 N*m, member.required_moment_x / member.moment_capacity_x, 0) +
      if(member.peak_moment_y > 0 N*m, member.required_moment_y / member.moment_capacity_y, 0)
  member.shear_usage:
    title: {en: Required over available shear, es: Cortante requerido entre disponible}
    symbol: v
    source: AISC 360 H3.2
    formula: max(member.required_shear / member.shear_capacity_y, member.peak_shear_x / member.shear_capacity_x)
  member.torsion_usage:
    title: {en: Required over available torque, es: Torsor requerido entre disponible}
    symbol: t
    source: AISC 360 H3.2
    formula:
      - {when: member.peak_torque > 0 N*m, value: member.peak_torque / member.torque_capacity}
      - value: 0
  member.interaction:
    title: {en: Interaction ratio, es: Índice de interacción}
    symbol: U
    source: AISC 360 H1-1a, H1-1b, H3-6
    formula:
      - when: member.torsion_usage > 0.2
        value: member.axial_usage + member.bending_usage + (member.shear_usage + member.torsion_usage)^2
      - {when: member.axial_usage >= 0.2, value: member.axial_usage + 8 / 9 * member.bending_usage}
      - value: member.axial_usage / 2 + member.bending_usage

rules:
  - id: member.combined
    title: {en: Combined forces, es: Esfuerzos combinados}
    note:
      en: The amplification of Appendix 8 is unverified. Peak forces are taken to act at one section.
      es: La amplificación del apéndice 8 no está verificada. Se supone que los esfuerzos máximos coinciden en una sección.
    cites:
      aisc-360: {clause: "H1, H3.2", confirmed: primary}
    for_each: member in members
    when: >-
      member.peak_torque > 0 N*m or (member.peak_moment_x > 0 N*m and member.peak_moment_y > 0 N*m) or (member.axial
      != 0 N and max(member.peak_moment_x, member.peak_moment_y) > 0 N*m)
    require: member.interaction <= 1
    remedy: {en: "Use a larger section, or brace the member.", es: Use un perfil mayor o arriostre la barra.}
    given:
      member.axial_force: 0 N
      member.moment_x: 6 kNm
      member.shear_y: 10 kN
      member.yield_capacity: 100 kN
      member.rupture_capacity: 120 kN
      member.compression_capacity: 50 kN
      member.moment_capacity_x: 10 kNm
      member.moment_capacity_y: 5 kNm
      member.shear_capacity_y: 100 kN
      member.shear_capacity_x: 50 kN
      member.torque_capacity: 1 kNm
      member.required_shear: 10 kN
    examples:
      - {given: {member.moment_y: 2 kNm}, expect: pass, value: 1, limit: 1}
      - {given: {member.moment_y: 2.1 kNm}, expect: fail, value: 1.02}
      - {given: {}, expect: not_applicable}
      - {given: {member.axial_force: 5 kN, member.moment_x: 0 Nm}, expect: not_applicable}
      - {given: {member.axial_force: 19.9 kN}, expect: pass, value: 0.6995}
      - {given: {member.axial_force: 20 kN}, expect: pass, value: 0.7333}
      - {given: {member.axial_force: 20 kN, member.rupture_capacity: 40 kN}, expect: fail, value: 1.0333}
      - {given: {member.axial_force: -20 kN, member.euler_share_x: 0.2}, expect: fail, value: 1.0667}
      - given: {member.axial_force: -20 kN, member.euler_share_x: 0.2, member.second_order_included: true}
        expect: pass
        value: 0.9333
      - {given: {member.axial_force: -20 kN, member.euler_share_x: 1.01}, expect: out_of_range}
      - {given: {member.torque: 200 Nm}, expect: pass, value: 0.6}
      - {given: {member.torque: 202 Nm}, expect: pass, value: 0.6912}
      - {given: {member.torque: 500 Nm, member.shear_x: 10 kN, member.axial_force: 5 kN}, expect: fail, value: 1.14}

# Expected values are computed separately.
examples:
  - given: {steel_method: lrfd, member.material.family: steel, member.count: 2, member.axial_force: -100 kN,
        member.section: {inertia_x: 100 cm4, inertia_y: 50 cm4}, member.buckling_length: 3 m,
        member.buckling_length_y: 2.5 m}
    values: {member.amplification_x: 1.2953, member.amplification_y: 1.4633}
  - given: {steel_method: asd, member.material.family: steel, member.count: 2, member.axial_force: -100 kN,
        member.section: {inertia_x: 100 cm4, inertia_y: 50 cm4}, member.buckling_length: 3 m,
        member.buckling_length_y: 2.5 m}
    values: {member.amplification_x: 1.5742, member.amplification_y: 2.0268}
  - {given: {member.axial_force: -1 kN, member.euler_share_y: 1.01}, values: {member.amplification_y: none}}
