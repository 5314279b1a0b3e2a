# Members in compression: flexural, torsional and local buckling. Each section buckles on its own.
format: 1

symbols:
  member.buckling_length: L_cx
  member.buckling_length_y: L_cy
  member.buckling_length_z: L_cz

assumptions:
  member.buckling_length_y: member.buckling_length
  member.buckling_length_z: max(member.buckling_length, member.buckling_length_y)

quantities:
  member.slenderness:
    title: {en: Slenderness about the worse axis, es: Esbeltez respecto al eje más desfavorable}
    symbol: λ
    source: AISC 360 E2
    formula: max(member.buckling_length / member.section.radius_x, member.buckling_length_y / member.section.radius_y)
  member.flexural_euler_stress:
    title: {en: Elastic stress of flexural buckling, es: Tensión crítica de pandeo por flexión}
    symbol: F_ef
    unit: MPa
    source: AISC 360 E3-4
    formula: pi^2 * member.code_modulus / member.slenderness^2
  member.polar_inertia:
    title: {en: Polar moment about the shear centre, es: Momento polar respecto al centro de esfuerzos cortantes}
    symbol: I_o
    unit: cm4
    source: AISC 360 E4-9
    formula:
      - when: member.section.shape == "channel"
        value: >-
          member.section.inertia_x + member.section.inertia_y + member.section.area * member.section.shear_centre^2
      - value: member.section.inertia_x + member.section.inertia_y
  member.torsional_euler_stress:
    title: {en: Elastic stress of torsional buckling, es: Tensión crítica de pandeo por torsión}
    symbol: F_ez
    unit: MPa
    source: AISC 360 E4-2, E4-7
    formula: >-
      (pi^2 * member.code_modulus * member.section.warping_constant / member.buckling_length_z^2 + 77.2 GPa *
      member.section.torsion_constant) / member.polar_inertia
  member.euler_stress_x:
    title: {en: Elastic stress of buckling about x, es: Tensión crítica de pandeo respecto a x}
    symbol: F_ex
    unit: MPa
    source: AISC 360 E4-5
    formula: pi^2 * member.code_modulus / (member.buckling_length / member.section.radius_x)^2
  member.flexural_constant:
    title: {en: Flexural constant, es: Constante de flexión}
    symbol: H
    source: AISC 360 E4-8
    formula: (member.section.inertia_x + member.section.inertia_y) / member.polar_inertia
  member.coupled_euler_stress:
    title: {en: Elastic stress of flexural-torsional buckling, es: Tensión crítica de pandeo por flexotorsión}
    symbol: F_eft
    unit: MPa
    source: AISC 360 E4-3
    formula: >-
      (member.euler_stress_x + member.torsional_euler_stress) / (2 * member.flexural_constant) * (1 - sqrt(1 - 4 *
      member.euler_stress_x * member.torsional_euler_stress * member.flexural_constant / (member.euler_stress_x +
      member.torsional_euler_stress)^2))
  member.euler_stress:
    title: {en: Elastic buckling stress, es: Tensión crítica elástica}
    symbol: F_e
    unit: MPa
    source: AISC 360 E3, E4
    formula:
      - when: member.section.shape == "channel"
        value: min(member.flexural_euler_stress, member.coupled_euler_stress)
      - when: member.section.shape == "i_shape" and member.buckling_length_z > member.buckling_length_y
        value: min(member.flexural_euler_stress, member.torsional_euler_stress)
      - value: member.flexural_euler_stress
  member.buckling_stress:
    title: {en: Nominal stress in compression, es: Tensión nominal de compresión}
    symbol: F_n
    unit: MPa
    source: AISC 360 E3-2, E3-3
    formula:
      - when: member.buckles_inelastically
        value: 0.658^(member.material.yield_strength / member.euler_stress) * member.material.yield_strength
      - value: 0.877 * member.euler_stress
  member.buckles_inelastically:
    title: {en: It buckles in the inelastic range, es: Pandea en régimen inelástico}
    source: AISC 360 E3
    formula: member.material.yield_strength / member.euler_stress <= 2.25
  member.web_reserve:
    title: {en: Limiting over actual slenderness of the web, es: Esbeltez límite entre real del alma}
    symbol: r_w
    source: AISC 360 Table B4.1a, E7.1
    formula: >-
      if(member.is_open, 1.49, 1.4) * member.slenderness_scale * sqrt(member.material.yield_strength /
      member.buckling_stress) / member.web_ratio
  member.web_share:
    title: {en: Effective share of the web, es: Fracción eficaz del alma}
    symbol: ρ_w
    source: AISC 360 E7-2, E7-3
    formula:
      - {when: member.web_reserve >= 1, value: 1}
      - when: member.is_open
        value: min(1, (1 - 0.18 * 1.31 * member.web_reserve) * 1.31 * member.web_reserve)
      - value: min(1, (1 - 0.2 * 1.38 * member.web_reserve) * 1.38 * member.web_reserve)
  member.flange_reserve:
    title: {en: Limiting over actual slenderness of the flange, es: Esbeltez límite entre real del ala}
    symbol: r_f
    source: AISC 360 Table B4.1a, E7.1
    formula: >-
      if(member.is_welded, 0.64 * sqrt(member.flange_restraint), member.is_open, 0.56, 1.4) * member.slenderness_scale
      * sqrt(member.material.yield_strength / member.buckling_stress) / member.flange_ratio
  member.flange_share:
    title: {en: Effective share of the flange, es: Fracción eficaz del ala}
    symbol: ρ_f
    source: AISC 360 E7-2, E7-3
    formula:
      - {when: member.flange_reserve >= 1, value: 1}
      - when: member.is_open
        value: min(1, (1 - 0.22 * 1.49 * member.flange_reserve) * 1.49 * member.flange_reserve)
      - value: min(1, (1 - 0.2 * 1.38 * member.flange_reserve) * 1.38 * member.flange_reserve)
  member.effective_area:
    title: {en: Effective area, es: Área eficaz}
    symbol: A_e
    unit: cm2
    source: AISC 360 E7
    formula:
      - when: member.is_open
        value: >-
          member.section.area - (1 - member.web_share) * member.section.flat_depth * member.section.web_thickness - 2
          * (1 - member.flange_share) * member.section.width * member.section.flange_thickness
      - when: member.section.shape == "rectangular_tube"
        value: >-
          member.section.area - 2 * member.section.design_wall * ((1 - member.web_share) * member.section.flat_depth +
          (1 - member.flange_share) * member.section.flat_width)
      - when: member.section.shape == "round_tube"
        value: >-
          min(1, 0.038 * member.code_modulus / (member.material.yield_strength * member.wall_ratio) + 2 / 3) *
          member.section.area
      - value: member.section.area
  member.nominal_compression:
    title: {en: Nominal strength of one section in compression, es: Resistencia nominal de un perfil a compresión}
    symbol: P_n
    unit: kN
    source: AISC 360 E3-1, E7-1
    formula: member.buckling_stress * member.effective_area
  member.compression_capacity:
    title: {en: Available strength in compression, es: Resistencia disponible a compresión}
    symbol: P_c
    unit: kN
    source: AISC 360 E1
    formula: member.sharing * member.resistance_factor * member.nominal_compression

rules:
  - id: member.compression
    title: {en: Buckling in compression, es: Pandeo por compresión}
    cites:
      aisc-360: {clause: "E3, E4, E7", confirmed: primary}
    for_each: member in members
    when: member.axial < 0 N
    require: member.compression <= member.compression_capacity
    remedy:
      en: Shorten the buckling length or use a larger section.
      es: Acorte la longitud de pandeo o use un perfil mayor.
    given:
      member.section.shape: flat_bar
      member.material.family: steel
      member.material.yield_strength: 250 MPa
      steel_method: lrfd
      member.nominal_compression: 100 kN
    examples:
      - {given: {member.axial_force: -90 kN}, expect: pass, value: 90 kN, limit: 90 kN}
      - {given: {member.axial_force: -91 kN}, expect: fail}
      - {given: {member.axial_force: 1 kN}, expect: not_applicable}
      - {given: {member.axial_force: -1 kN, member.nominal_compression: ~}, expect: missing}

# Expected values are computed separately.
examples:
  - given:
      <<: &ipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: i_shape, depth: 200 mm, width: 100 mm, web_thickness: 5.6 mm,
          flange_thickness: 8.5 mm, flat_depth: 159 mm, area: 28.5 cm2, inertia_x: 1943 cm4, inertia_y: 142 cm4,
          modulus_x: 194 cm3, modulus_y: 28.5 cm3, plastic_modulus_x: 221 cm3, plastic_modulus_y: 46 cm3,
          radius_x: 82.6 mm, radius_y: 22.4 mm, torsion_constant: 6.98 cm4, warping_constant: 13000 cm6}
      member.buckling_length: 1000 mm
    values: {member.euler_stress: 990.43 MPa, member.nominal_compression: 1153.6 kN}
  - given: {<<: *ipe, member.buckling_length: 4000 mm}
    values: {member.euler_stress: 61.902 MPa, member.nominal_compression: 154.72 kN}
  - given: {<<: *ipe, member.buckling_length: 3000 mm, member.buckling_length_y: 1000 mm}
    values: {member.euler_stress: 395.19 MPa, member.nominal_compression: 839.14 kN}
  - given: {<<: *ipe, member.buckling_length: 300 mm, member.web_ratio: 60, member.flange_ratio: 20}
    values: {member.euler_stress: 11005 MPa, member.nominal_compression: 952.69 kN}
  - given: {<<: *ipe, member.buckling_length: 1000 mm, member.buckling_length_y: 500 mm,
        member.buckling_length_z: 6000 mm}
    values: {member.euler_stress: 292.63 MPa, member.nominal_compression: 696.99 kN}
  - given:
      <<: &upn
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: channel, depth: 120 mm, width: 55 mm, web_thickness: 7 mm, flange_thickness: 9 mm,
          flat_depth: 82 mm, area: 17 cm2, inertia_x: 364 cm4, inertia_y: 43.2 cm4, modulus_x: 60.7 cm3,
          modulus_y: 11.1 cm3, plastic_modulus_x: 72.6 cm3, plastic_modulus_y: 21.2 cm3, radius_x: 46.2 mm,
          radius_y: 15.9 mm, torsion_constant: 4.15 cm4, warping_constant: 900 cm6, shear_centre: 30.3 mm}
      member.buckling_length: 2500 mm
      member.buckling_length_y: 500 mm
    values: {member.euler_stress: 422.56 MPa, member.nominal_compression: 518 kN}
  - given: {<<: *upn, member.buckling_length: 2500 mm}
    values: {member.euler_stress: 79.844 MPa, member.nominal_compression: 119.04 kN}
  - given:
      <<: &tube
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: rectangular_tube, depth: 100 mm, width: 50 mm, design_wall: 3 mm, flat_depth: 91 mm,
          flat_width: 41 mm, area: 8.41 cm2, inertia_x: 106 cm4, inertia_y: 36.1 cm4, modulus_x: 21.3 cm3,
          modulus_y: 14.4 cm3, plastic_modulus_x: 26.7 cm3, plastic_modulus_y: 16.4 cm3, radius_x: 35.6 mm,
          radius_y: 20.7 mm, torsion_constant: 88.6 cm4}
      member.buckling_length: 300 mm
      member.web_ratio: 60
      member.flange_ratio: 45
    values: {member.euler_stress: 9397.8 MPa, member.nominal_compression: 261.49 kN}
  - given:
      <<: &pipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: round_tube, depth: 100 mm, design_wall: 2 mm, area: 6.16 cm2, inertia_x: 74 cm4,
          modulus_x: 14.8 cm3, plastic_modulus_x: 19.4 cm3, radius_x: 34.7 mm, radius_y: 34.7 mm}
      member.buckling_length: 1000 mm
      member.wall_ratio: 100
    values: {member.euler_stress: 2376.8 MPa, member.nominal_compression: 230.9 kN}
  - given: {<<: *pipe, member.buckling_length: 1000 mm, member.wall_ratio: 20}
    values: {member.euler_stress: 2376.8 MPa, member.nominal_compression: 282.04 kN}
  - given:
      <<: &rod
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: round_bar, depth: 40 mm, area: 12.57 cm2, modulus_x: 6.283 cm3,
          plastic_modulus_x: 10.667 cm3, radius_x: 10 mm, radius_y: 10 mm}
      member.buckling_length: 500 mm
    values: {member.euler_stress: 789.57 MPa, member.nominal_compression: 482.16 kN}
  - given: {<<: *ipe, member.is_welded: true, member.web_ratio: 64, member.buckling_stress: 500 MPa}
    values: {member.flange_reserve: 1.5387}
  - given: {member.material.yield_strength: 225 MPa, member.euler_stress: 100 MPa}
    values: {member.buckles_inelastically: true}
  - given: {member.material.yield_strength: 226 MPa, member.euler_stress: 100 MPa}
    values: {member.buckles_inelastically: false}
  - given: {member.section.shape: channel, member.web_reserve: 1.01, member.flange_reserve: 1.01}
    values: {member.web_share: 1, member.flange_share: 1}
  - given: {member.section.shape: channel, member.web_reserve: 0.9999, member.flange_reserve: 0.9999}
    values: {member.web_share: 1.0000, member.flange_share: 1.0000}
  - given: {member.section.shape: rectangular_tube, member.web_reserve: 0.9999, member.flange_reserve: 0.9999}
    values: {member.web_share: 0.9991, member.flange_share: 0.9991}
