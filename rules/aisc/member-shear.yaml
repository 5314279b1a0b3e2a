# Members in shear, and tubes in torsion.
format: 1

quantities:
  member.shear_slenderness_y:
    title: {en: Relative slenderness in shear along y, es: Esbeltez relativa a cortante según y}
    symbol: λ_vy
    source: AISC 360 G2.1, G4
    formula:
      - {when: member.is_open, value: member.web_ratio / (sqrt(5.34) * member.slenderness_scale)}
      - value: member.web_ratio / (sqrt(5) * member.slenderness_scale)
  member.shear_coefficient_y:
    title: {en: Shear buckling coefficient along y, es: Coeficiente de abolladura por cortante según y}
    symbol: C_vy
    source: AISC 360 G2.1, G2.2
    formula:
      - when: member.is_open or member.shear_slenderness_y <= 1.37
        value: min(1, 1.1 / member.shear_slenderness_y)
      - value: 1.51 / member.shear_slenderness_y^2
  member.shear_slenderness_x:
    title: {en: Relative slenderness in shear along x, es: Esbeltez relativa a cortante según x}
    symbol: λ_vx
    source: AISC 360 G4, G6
    formula:
      - {when: member.is_open, value: member.flange_ratio / (sqrt(1.2) * member.slenderness_scale)}
      - value: member.flange_ratio / (sqrt(5) * member.slenderness_scale)
  member.shear_coefficient_x:
    title: {en: Shear buckling coefficient along x, es: Coeficiente de abolladura por cortante según x}
    symbol: C_vx
    source: AISC 360 G2.2
    formula:
      - when: member.shear_slenderness_x <= 1.37
        value: min(1, 1.1 / member.shear_slenderness_x)
      - value: 1.51 / member.shear_slenderness_x^2
  # A round tube takes no credit for a short shear span.
  member.nominal_shear_y:
    title: {en: Nominal shear of one section along y, es: Cortante nominal de un perfil según y}
    symbol: V_ny
    unit: kN
    source: AISC 360 G2-1, G4-1, G5-1, J4.2
    formula:
      - when: member.is_open
        value: >-
          0.6 * member.material.yield_strength * member.section.depth * member.section.web_thickness *
          member.shear_coefficient_y
      - when: member.section.shape == "rectangular_tube"
        value: >-
          0.6 * member.material.yield_strength * 2 * member.section.flat_depth * member.section.design_wall *
          member.shear_coefficient_y
      - when: member.section.shape == "round_tube"
        value: >-
          min(0.6 * member.material.yield_strength, 0.78 * member.code_modulus / member.wall_ratio^1.5) *
          member.section.area / 2
      - value: 0.6 * member.material.yield_strength * member.section.area
  member.nominal_shear_x:
    title: {en: Nominal shear of one section along x, es: Cortante nominal de un perfil según x}
    symbol: V_nx
    unit: kN
    source: AISC 360 G4-1, G6-1
    formula:
      - when: member.is_open
        value: >-
          0.6 * member.material.yield_strength * 2 * member.section.width * member.section.flange_thickness *
          member.shear_coefficient_x
      - when: member.section.shape == "rectangular_tube"
        value: >-
          0.6 * member.material.yield_strength * 2 * member.section.flat_width * member.section.design_wall *
          member.shear_coefficient_x
      - value: member.nominal_shear_y
  member.web_resistance_factor:
    title: {en: Available over nominal shear along y, es: Cortante disponible entre nominal según y}
    symbol: φ_v
    source: AISC 360 G1, G2.1
    formula:
      - when: >-
          member.section.shape == "i_shape" and member.web_ratio <= 2.24 * member.slenderness_scale
          and not member.is_welded
        value: if(steel_method == "lrfd", 1, steel_method == "asd", 1 / 1.5)
      - value: member.resistance_factor
  member.shear_capacity_y:
    title: {en: Available shear along y, es: Cortante disponible según y}
    symbol: V_cy
    unit: kN
    source: AISC 360 G1
    formula: member.sharing * member.web_resistance_factor * member.nominal_shear_y
  member.shear_capacity_x:
    title: {en: Available shear along x, es: Cortante disponible según x}
    symbol: V_cx
    unit: kN
    source: AISC 360 G1
    formula: member.sharing * member.resistance_factor * member.nominal_shear_x
  member.required_shear:
    title:
      en: Shear along y; the resultant, in a bar or a round tube
      es: Cortante según y; el resultante, en barra maciza o tubo redondo
    symbol: V_r
    unit: kN
    formula:
      - {when: member.is_open or member.section.shape == "rectangular_tube", value: member.peak_shear_y}
      - value: hypot(member.peak_shear_x, member.peak_shear_y)
  member.torque_capacity:
    title: {en: Available torque, es: Momento torsor disponible}
    symbol: T_c
    unit: N*m
    source: AISC 360 H3.1
    formula: >-
      member.sharing * member.resistance_factor * 0.6 * member.material.yield_strength *
      member.section.torsion_modulus
    valid:
      - if: member.section.shape in ["rectangular_tube", "round_tube"]
        otherwise: {en: torsion is covered for tubes only, es: la torsión solo se cubre en tubos}
      - if: >-
          if(member.section.shape == "rectangular_tube", max(member.web_ratio, member.flange_ratio) <= 2.45 *
          member.slenderness_scale, member.section.shape == "round_tube", member.wall_ratio^1.5 <=
          member.code_modulus / member.material.yield_strength, true)
        otherwise:
          en: "the wall may buckle in torsion: h/t is covered up to 2.45 sqrt(E/Fy), and D/t up to (E/Fy)^(2/3)"
          es: "la pared puede abollarse por torsión: se cubre h/t hasta 2,45 sqrt(E/Fy), y D/t hasta (E/Fy)^(2/3)"

rules:
  - id: member.shear
    title: {en: Shear strength, es: Resistencia a cortante}
    note:
      en: Chapter G omits solid bars. They take the shear yield of J4.2, with the factors of G1.
      es: El capítulo G no trata las barras macizas. Se usa la fluencia a cortante de J4.2, con los factores de G1.
    cites:
      aisc-360: {clause: "G2, G4, G5, G6", confirmed: primary}
    for_each: member in members
    when: member.peak_shear_y > 0 N or member.peak_shear_x > 0 N
    require: >-
      if(member.peak_shear_x == 0 N, member.required_shear <= member.shear_capacity_y, member.required_shear <=
      member.shear_capacity_y and member.peak_shear_x <= member.shear_capacity_x)
    remedy: {en: Use a section with a thicker or deeper web., es: Use un perfil de alma más gruesa o más alta.}
    given:
      member.section.shape: flat_bar
      member.material.family: steel
      member.material.yield_strength: 250 MPa
      steel_method: lrfd
      member.section.area: 10 cm2
    examples:
      - {given: {member.shear_y: 135 kN}, expect: pass, limit: 135 kN}
      - {given: {member.shear_y: -136 kN}, expect: fail}
      - {given: {member.shear_y: 120 kN, member.shear_x: 90 kN}, expect: fail, value: 150 kN}
      - {given: {member.shear_y: 0 kN, member.shear_x: 90 kN}, expect: pass}
      - {given: {member.shear_y: 1 kN, member.shear_x: 9 kN, member.shear_capacity_x: 8 kN}, expect: fail, limit: 8 kN}
      - {given: {member.shear_y: 0 kN}, expect: not_applicable}
      - {given: {member.shear_y: 1 kN, member.moment_y: 1 kNm}, expect: missing}

  - id: member.torsion
    title: {en: Torsional strength, es: Resistencia a torsión}
    note:
      en: Only walls that yield before they buckle are covered. The bound for round tubes is unverified.
      es: Solo se cubren paredes que fluyen antes de abollarse. El límite para tubos redondos no está verificado.
    cites:
      aisc-360: {clause: "H3.1", confirmed: primary}
    for_each: member in members
    when: member.peak_torque > 0 N*m
    require: member.peak_torque <= member.torque_capacity
    remedy: {en: Use a larger tube or a thicker wall., es: Use un tubo mayor o de pared más gruesa.}
    given:
      member.section.shape: rectangular_tube
      member.material.family: steel
      member.material.yield_strength: 250 MPa
      steel_method: lrfd
      member.section.torsion_modulus: 10 cm3
      member.slenderness_scale: 20
      member.web_ratio: 49
      member.flange_ratio: 20
      member.torque: 1350 Nm
    examples:
      - {given: {}, expect: pass, limit: 1350 Nm}
      - {given: {member.torque: -1360 Nm}, expect: fail}
      - {given: {member.torque: ~}, expect: not_applicable}
      - {given: {member.flange_ratio: 49.1}, expect: out_of_range}
      - {given: {member.section.shape: channel}, expect: out_of_range}
      - {given: {member.section.shape: round_tube, member.wall_ratio: 86}, expect: pass}
      - {given: {member.section.shape: round_tube, member.wall_ratio: 86.3}, expect: out_of_range}

# Expected values are computed separately.
examples:
  - given:
      <<: &ipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: i_shape, depth: 200 mm, width: 100 mm, web_thickness: 5.6 mm,
          flange_thickness: 8.5 mm, flat_depth: 159 mm, area: 28.5 cm2, inertia_x: 1943 cm4, inertia_y: 142 cm4,
          modulus_x: 194 cm3, modulus_y: 28.5 cm3, plastic_modulus_x: 221 cm3, plastic_modulus_y: 46 cm3,
          radius_x: 82.6 mm, radius_y: 22.4 mm, torsion_constant: 6.98 cm4, warping_constant: 13000 cm6}
    values: {member.nominal_shear_y: 336 kN, member.nominal_shear_x: 510 kN}
  - given: {<<: *ipe, member.web_ratio: 80, member.flange_ratio: 27}
    values: {member.nominal_shear_y: 213.52 kN, member.nominal_shear_x: 455.22 kN}
  - given:
      <<: &tube
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: rectangular_tube, depth: 100 mm, width: 50 mm, design_wall: 3 mm, flat_depth: 91 mm,
          flat_width: 41 mm, area: 8.41 cm2, inertia_x: 106 cm4, inertia_y: 36.1 cm4, modulus_x: 21.3 cm3,
          modulus_y: 14.4 cm3, plastic_modulus_x: 26.7 cm3, plastic_modulus_y: 16.4 cm3, radius_x: 35.6 mm,
          radius_y: 20.7 mm, torsion_constant: 88.6 cm4}
    values: {member.nominal_shear_y: 163.8 kN, member.nominal_shear_x: 73.8 kN}
  - given: {<<: *tube, member.web_ratio: 55, member.flange_ratio: 55}
    values: {member.nominal_shear_y: 146.51 kN, member.nominal_shear_x: 66.009 kN}
  - given: {<<: *tube, member.web_ratio: 62, member.flange_ratio: 62}
    values: {member.nominal_shear_y: 128.69 kN, member.nominal_shear_x: 57.98 kN}
  - given: {<<: *tube, member.web_ratio: 90, member.flange_ratio: 90}
    values: {member.nominal_shear_y: 61.071 kN, member.nominal_shear_x: 27.516 kN}
  - given:
      <<: &pipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: round_tube, depth: 100 mm, design_wall: 2 mm, area: 6.16 cm2, inertia_x: 74 cm4,
          modulus_x: 14.8 cm3, plastic_modulus_x: 19.4 cm3, radius_x: 34.7 mm, radius_y: 34.7 mm}
    values: {member.nominal_shear_y: 92.4 kN, member.nominal_shear_x: 92.4 kN}
  - given: {<<: *pipe, member.wall_ratio: 150}
    values: {member.nominal_shear_y: 26.154 kN, member.nominal_shear_x: 26.154 kN}
  - {given: {<<: *ipe, steel_method: lrfd, member.web_ratio: 44.8}, values: {member.web_resistance_factor: 1}}
  - {given: {<<: *ipe, steel_method: asd, member.web_ratio: 44.8}, values: {member.web_resistance_factor: 0.6667}}
  - {given: {<<: *ipe, steel_method: lrfd, member.web_ratio: 45}, values: {member.web_resistance_factor: 0.9}}
  - {given: {<<: *ipe, steel_method: lrfd, member.is_welded: true}, values: {member.web_resistance_factor: 0.9}}
  - given: {member.section.shape: rectangular_tube, member.shear_y: 4 kN, member.shear_x: 3 kN}
    values: {member.required_shear: 4 kN}
