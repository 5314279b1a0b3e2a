# An arm is a bare strut, hinged at its end pins and with no help from the centre pin. Textbook methods.
format: 1
kinds: [scissor_lift]

quantities:
  loading.compression:
    title: {en: Greatest compression in any arm, es: Mayor compresión en un brazo cualquiera}
    symbol: N
    unit: kN
    formula: peak_force(scissor_compression(loading.statics)) / scissors.frames
  scissor_arm.material.elastic_modulus:
    title: {en: Modulus of elasticity, es: Módulo de elasticidad}
    symbol: E
    assumed: true
    formula:
      - {when: scissor_arm.material.family == "steel", value: 200 GPa}
  scissor_arm.euler_load:
    title: {en: Euler load about the weaker axis, es: Carga de Euler respecto al eje débil}
    symbol: F_e
    unit: kN
    formula: >-
      pi^2 * scissor_arm.material.elastic_modulus * min(scissor_arm.section.inertia_x, scissor_arm.section.inertia_y)
      / scissors.arm_length^2
  scissor_arm.yield_load:
    title: {en: Yield load, es: Carga de fluencia}
    symbol: F_y
    unit: kN
    formula: scissor_arm.yield_strength * scissor_arm.section.area
  scissor_arm.critical_load:
    title: {en: "Buckling load, by Euler or Johnson", es: "Carga de pandeo, según Euler o Johnson"}
    symbol: F_cr
    unit: kN
    formula:
      - {when: scissor_arm.euler_load <= scissor_arm.yield_load / 2, value: scissor_arm.euler_load}
      - value: scissor_arm.yield_load * (1 - scissor_arm.yield_load / (4 * scissor_arm.euler_load))
    valid:
      # The limit of AISC 360 Table B4.1a for a wall in uniform compression, in which E is at most 200 GPa.
      - if: >-
          not scissor_arm.is_tube or max(scissor_arm.section.depth, scissor_arm.section.width) / scissor_arm.section.design_wall - 3
          <= 1.4 * sqrt(min(scissor_arm.material.elastic_modulus, 200 GPa) / scissor_arm.material.yield_strength)
        otherwise: {en: the tube's wall is slender and may buckle first, es: la pared del tubo es esbelta y puede abollarse antes}
  scissor_arm.section.torsion_constant:
    title: {en: Torsion constant, es: Constante de torsión}
    symbol: J
    formula:
      - when: scissor_arm.is_flat
        value: >-
          scissor_arm.section.area * min(scissor_arm.section.depth, scissor_arm.section.width)^2 / 3
          * (1 - 0.63 * min(scissor_arm.section.depth / scissor_arm.section.width, scissor_arm.section.width / scissor_arm.section.depth))
  # Under a uniform moment, with G = E / 2.6 and no warping stiffness, all on the safe side.
  scissor_arm.lateral_buckling_stress:
    title: {en: Elastic stress of lateral-torsional buckling, es: Tensión elástica de pandeo lateral}
    symbol: σ_cr
    unit: MPa
    formula: >-
      pi * scissor_arm.material.elastic_modulus * sqrt(scissor_arm.section.inertia_y * scissor_arm.section.torsion_constant / 2.6)
      / (scissors.arm_length * scissor_arm.plated_modulus)
  scissor_arm.flange_buckling_stress:
    title: {en: Elastic stress of local buckling of a flange, es: Tensión elástica de abolladura de un ala}
    symbol: σ_f
    unit: MPa
    formula: >-
      0.425 * pi^2 * scissor_arm.material.elastic_modulus / (12 * (1 - 0.3^2))
      * (scissor_arm.section.flange_thickness * if(scissor_arm.section.shape == "i_shape", 2, 1) / scissor_arm.section.width)^2
  scissor_arm.buckling_ratio:
    title: {en: Load over the buckling load, es: Carga entre la carga de pandeo}
    formula: >-
      loading.compression / scissor_arm.critical_load
      + if(scissor_arm.is_tube, 0, scissor_arm.stress / scissor_arm.lateral_buckling_stress)

given: {scissor_arm: {material: A36, section: FLAT 60x10}, scissors.arm_length: 1 m, lock: none}

rules:
  - id: scissor-arm.buckling
    title: {en: Buckling of an arm, es: Pandeo de un brazo}
    note:
      en: Each arm is given the greatest compression of any. One that is not a tube may also tip sideways in bending.
      es: A cada brazo se le aplica la mayor compresión de todos. El que no es un tubo puede además volcar por flexión.
    cites: &strength
      strength: {confirmed: unverified}
    for_each: scissor_arm in arms
    worst_of: loading in loadings if loading.occurs
    require: scissor_arm.buckling_ratio <= 1 / required_factor
    remedy: &wider {en: "Use a wider section, or a tube.", es: Use un perfil más ancho o un tubo.}
    examples:
      - {given: {loading.compression: 5 kN, scissor_arm.stress: 100 MPa}, expect: pass, value: 0.66946}
      - {given: {loading.compression: 5 kN, scissor_arm.stress: 100 MPa, required_factor: 2}, expect: fail, limit: 0.5}
      - {given: {scissor_arm.section: RHS 80x40x3, loading.compression: 9 kN, scissor_arm.critical_load: 9 kN}, expect: pass, value: 1}
      - {given: {scissor_arm.section: RHS 100x40x2, loading.compression: 1 kN}, expect: out_of_range}
      # In S355 the limit is 33.23, and 34.05 with the grade's own 210 GPa.
      - given: {scissor_arm: {material: S355, section: {designation: RHS 73x40x2, design_wall: 2 mm}}, loading.compression: 1 kN}
        expect: out_of_range
      - given: {scissor_arm: {material: S355, section: {designation: RHS 72x40x2, design_wall: 2 mm}}, loading.compression: 1 kN}
        expect: pass

  - id: scissor-arm.buckling-margin
    title: {en: Customary margin against buckling of an arm, es: Margen habitual a pandeo de un brazo}
    note:
      en: A factor of 2 allows for crookedness, which the buckling load leaves out.
      es: Un coeficiente de 2 cubre la falta de rectitud, que la carga de pandeo no considera.
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    for_each: scissor_arm in arms
    worst_of: loading in loadings if loading.occurs
    require: scissor_arm.buckling_ratio <= 0.5
    remedy: *wider
    examples:
      - {given: {scissor_arm.buckling_ratio: 0.5}, expect: pass}
      - {given: {scissor_arm.buckling_ratio: 0.51}, expect: fail}

  - id: scissor-arm.flange-buckling
    since: 2
    title: {en: Local buckling of an arm's flange, es: Abolladura del ala de un brazo}
    note:
      en: The flange is a long plate, hinged at the web and free at its edge, with a buckling coefficient of 0.425.
      es: El ala es una placa larga, articulada en el alma y libre en su borde, con un coeficiente de abolladura de 0,425.
    cites: *strength
    for_each: scissor_arm in arms
    when: scissor_arm.is_open and scissor_arm.has_outline
    worst_of: loading in loadings if loading.occurs
    require: required_factor * scissor_arm.stress <= scissor_arm.flange_buckling_stress
    remedy: {en: "Use a section with thicker flanges, or a tube.", es: Use un perfil de alas más gruesas o un tubo.}
    # 0.425 x 9.8696 x 200 GPa / 10.92 is 76.82 GPa, over 25 squared for the channel and 12.5 squared for the I.
    given: {scissor_arm.section: {shape: channel, depth: 100 mm, width: 50 mm, web_thickness: 2 mm, flange_thickness: 2 mm}}
    examples:
      - {given: {scissor_arm.stress: 70 MPa, required_factor: 2}, expect: fail, limit: 122.92 MPa}
      - {given: {scissor_arm.stress: 130 MPa, scissor_arm.section.shape: i_shape}, expect: pass, limit: 491.67 MPa}
      - {given: {scissor_arm.stress: 130 MPa, scissor_arm.flange_buckling_stress: 130 MPa}, expect: pass}
      - {given: {scissor_arm.section: RHS 80x40x3}, expect: not_applicable}

examples:
  - values: {scissor_arm.critical_load: 9869.6 N, scissor_arm.lateral_buckling_stress: 614.3 MPa}
  - {given: {scissor_arm.euler_load: 100 kN}, values: {scissor_arm.critical_load: 93.75 kN}}

not_checked:
  - topic:
      en: Second-order bending of the arms, local buckling of their webs, and sway buckling of the whole scissors
      es: Flexión de segundo orden de los brazos, abolladura de sus almas y pandeo global de la tijera
    reason:
      en: The statics are of the first order, in the plane of a frame.
      es: La estática es de primer orden, en el plano de una tijera.
    cites: *strength
