# First-order elastic stresses in a member of any shape, checked against the design's own factor on yield.
format: 1

assumptions:
  member.required_factor: required_factor

quantities:
  member.axial_stress:
    title: {en: Axial stress, es: Tensión axial}
    symbol: σ_a
    unit: MPa
    formula:
      - {when: member.axial == 0 N, value: 0 MPa}
      - when: given(member.net_area)
        value: abs(member.axial) / (member.count * min(member.net_area, member.section.area))
      - value: abs(member.axial) / (member.count * member.section.area)
  member.bending_stress_x:
    title: {en: Bending stress about x, es: Tensión de flexión respecto a x}
    symbol: σ_x
    unit: MPa
    formula:
      - {when: member.peak_moment_x == 0 N*m, value: 0 MPa}
      - value: member.peak_moment_x / (member.count * member.section.modulus_x)
  member.bending_stress_y:
    title: {en: Bending stress about y, es: Tensión de flexión respecto a y}
    symbol: σ_y
    unit: MPa
    formula:
      - {when: member.peak_moment_y == 0 N*m, value: 0 MPa}
      - value: member.peak_moment_y / (member.count * member.section.modulus_y)
  member.normal_stress:
    title: {en: Greatest normal stress, es: Tensión normal máxima}
    symbol: σ
    unit: MPa
    formula:
      - when: member.is_round
        value: member.axial_stress + hypot(member.bending_stress_x, member.bending_stress_y)
      - value: member.axial_stress + member.bending_stress_x + member.bending_stress_y
  member.torsion_stress:
    title: {en: Shear stress from torsion, es: Tensión tangencial de torsión}
    symbol: τ_t
    unit: MPa
    formula:
      - {when: member.peak_torque == 0 N*m, value: 0 MPa}
      - value: member.peak_torque / (member.count * member.section.torsion_modulus)
  member.peak_stress:
    title: {en: Von Mises stress at the outer fibre, es: Tensión de von Mises en la fibra extrema}
    symbol: σ_v
    unit: MPa
    formula: sqrt(member.normal_stress^2 + 3 * member.torsion_stress^2)
  member.yield_factor:
    title: {en: Factor of safety on yield, es: Coeficiente de seguridad a fluencia}
    symbol: n_y
    formula: member.material.yield_strength / member.peak_stress
  # From V Q/(I t), where Q is half the plastic modulus of a symmetric section.
  member.shear_area_y:
    title: {en: Shear along y over its peak stress, es: Cortante según y entre su tensión máxima}
    symbol: A_vy
    unit: cm2
    formula:
      - when: member.is_open
        value: 2 * member.section.inertia_x * member.section.web_thickness / member.section.plastic_modulus_x
      - when: member.section.shape == "rectangular_tube"
        value: 4 * member.section.inertia_x * member.section.design_wall / member.section.plastic_modulus_x
      - {when: member.section.shape == "round_tube", value: member.section.area / 2}
      - {when: member.section.shape == "flat_bar", value: member.section.area / 1.5}
      - {when: member.section.shape == "round_bar", value: 0.75 * member.section.area}
      - value: member.shear_area
  member.shear_area_x:
    title: {en: Shear along x over its peak stress, es: Cortante según x entre su tensión máxima}
    symbol: A_vx
    unit: cm2
    formula:
      - {when: member.is_open, value: 2 * member.section.modulus_y^2 / member.section.inertia_y}
      - when: member.section.shape == "rectangular_tube"
        value: 4 * member.section.inertia_y * member.section.design_wall / member.section.plastic_modulus_y
      - value: member.shear_area_y
  member.direct_shear_y:
    title: {en: "Shear along y over the shear area of one section", es: "Cortante según y entre el área a cortante de un perfil"}
    symbol: τ_y
    unit: MPa
    formula:
      - {when: member.peak_shear_y == 0 N, value: 0 MPa}
      - {when: given(member.shear_area), value: "member.peak_shear_y / min(member.shear_area, member.shear_area_y)"}
      - value: member.peak_shear_y / member.shear_area_y
  member.direct_shear_x:
    title: {en: "Shear along x over the shear area of one section", es: "Cortante según x entre el área a cortante de un perfil"}
    symbol: τ_x
    unit: MPa
    formula:
      - {when: member.peak_shear_x == 0 N, value: 0 MPa}
      - {when: given(member.shear_area), value: "member.peak_shear_x / min(member.shear_area, member.shear_area_x)"}
      - value: member.peak_shear_x / member.shear_area_x
  member.shear_stress:
    title: {en: Greatest shear stress, es: Tensión tangencial máxima}
    symbol: τ
    unit: MPa
    formula: >-
      member.torsion_stress + hypot(member.direct_shear_y, member.direct_shear_x) / member.count
  member.shear_yield_factor:
    title: {en: Factor of safety on yield in shear, es: Coeficiente de seguridad a fluencia por cortante}
    symbol: n_s
    formula: member.material.yield_strength / (sqrt(3) * member.shear_stress)

rules:
  - id: member.yield-factor
    title: {en: Factor of safety on yield, es: Coeficiente de seguridad a fluencia}
    cites:
      own: {confirmed: primary}
    for_each: member in members
    when: (given(member.required_factor) or given(required_factor)) and member.peak_stress > 0 MPa
    require: member.yield_factor >= member.required_factor
    remedy: {en: Use a larger section or a stronger steel., es: Use un perfil mayor o un acero más resistente.}
    given:
      member.material.yield_strength: 250 MPa
      member.required_factor: 2
      member.section.shape: other
      member.section.modulus_x: 8 cm3
      member.axial_force: 0 N
    examples:
      - {given: {member.moment_x: 1 kNm}, expect: pass, value: 2, limit: 2}
      - {given: {member.moment_x: 1.01 kNm}, expect: fail}
      - {given: {member.moment_x: 1 kNm, member.required_factor: ~, required_factor: 2.5}, expect: fail, limit: 2.5}
      - {given: {member.moment_x: 1 kNm, member.required_factor: ~}, expect: not_applicable}
      - {given: {}, expect: missing}

  - id: member.shear-yield-factor
    title: {en: Factor of safety on yield in shear, es: Coeficiente de seguridad a fluencia por cortante}
    cites:
      own: {confirmed: primary}
    for_each: member in members
    when: (given(member.required_factor) or given(required_factor)) and member.shear_stress > 0 MPa
    require: member.shear_yield_factor >= member.required_factor
    remedy: {en: Use a section with a thicker or deeper web., es: Use un perfil de alma más gruesa o más alta.}
    given:
      member.material.yield_strength: 250 MPa
      member.required_factor: 2
      member.section.shape: other
      member.shear_area: 10 cm2
    examples:
      - {given: {member.shear_y: 72.16878364870 kN}, expect: pass, value: 2}
      - {given: {member.shear_y: 73 kN}, expect: fail}
      - given: {member.shear_y: 40 kN, member.shear_x: 30 kN, member.count: 2, member.torsion_stress: 5 MPa}
        expect: pass
        value: 4.811
      - {given: {member.shear_y: 73 kN, member.required_factor: ~}, expect: not_applicable}
      - {given: {member.shear_y: 73 kN, member.section: FLAT 100x30}, expect: fail, value: 1.977}
      - {given: {member.shear_y: 73 kN, member.section: FLAT 100x12}, expect: fail, value: 1.582}
      - {given: {member.shear_y: 1 kN, member.shear_area: ~}, expect: missing}

# Expected values are computed separately.
examples:
  - given:
      <<: &ipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: i_shape, depth: 200 mm, width: 100 mm, web_thickness: 5.6 mm,
          flange_thickness: 8.5 mm, flat_depth: 159 mm, area: 28.5 cm2, inertia_x: 1943 cm4, inertia_y: 142 cm4,
          modulus_x: 194 cm3, modulus_y: 28.5 cm3, plastic_modulus_x: 221 cm3, plastic_modulus_y: 46 cm3,
          radius_x: 82.6 mm, radius_y: 22.4 mm, torsion_constant: 6.98 cm4, warping_constant: 13000 cm6}
    values: {member.shear_area_y: 984.69 mm2, member.shear_area_x: 1144 mm2}
  - given:
      <<: &tube
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: rectangular_tube, depth: 100 mm, width: 50 mm, design_wall: 3 mm, flat_depth: 91 mm,
          flat_width: 41 mm, area: 8.41 cm2, inertia_x: 106 cm4, inertia_y: 36.1 cm4, modulus_x: 21.3 cm3,
          modulus_y: 14.4 cm3, plastic_modulus_x: 26.7 cm3, plastic_modulus_y: 16.4 cm3, radius_x: 35.6 mm,
          radius_y: 20.7 mm, torsion_constant: 88.6 cm4}
    values: {member.shear_area_y: 476.4 mm2, member.shear_area_x: 264.15 mm2}
  - given:
      <<: &pipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: round_tube, depth: 100 mm, design_wall: 2 mm, area: 6.16 cm2, inertia_x: 74 cm4,
          modulus_x: 14.8 cm3, plastic_modulus_x: 19.4 cm3, radius_x: 34.7 mm, radius_y: 34.7 mm}
    values: {member.shear_area_y: 308 mm2, member.shear_area_x: 308 mm2}
  - given:
      <<: &flat
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: flat_bar, depth: 100 mm, width: 10 mm, area: 10 cm2, modulus_x: 16.6 cm3,
          modulus_y: 1.66 cm3, plastic_modulus_x: 25 cm3, plastic_modulus_y: 2.5 cm3, radius_x: 28.9 mm,
          radius_y: 2.89 mm}
    values: {member.shear_area_y: 666.67 mm2, member.shear_area_x: 666.67 mm2}
  - given:
      <<: &rod
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: round_bar, depth: 40 mm, area: 12.57 cm2, modulus_x: 6.283 cm3,
          plastic_modulus_x: 10.667 cm3, radius_x: 10 mm, radius_y: 10 mm}
    values: {member.shear_area_y: 942.75 mm2, member.shear_area_x: 942.75 mm2}
  - given: {member.section: {shape: other, area: 10 cm2, modulus_x: 10 cm3, modulus_y: 10 cm3,
        torsion_modulus: 20 cm3}, member.count: 2, member.axial_force: -20 kN, member.moment_x: 800 Nm,
        member.moment_y: 600 Nm, member.torque: 1200 Nm}
    values: {member.normal_stress: 80 MPa, member.peak_stress: 95.39 MPa}
  - given: {member.section: {shape: round_tube, area: 10 cm2, modulus_x: 10 cm3, modulus_y: 10 cm3,
        torsion_modulus: 20 cm3}, member.count: 2, member.axial_force: -20 kN, member.moment_x: 800 Nm,
        member.moment_y: 600 Nm, member.torque: 1200 Nm, member.net_area: 5 cm2}
    values: {member.normal_stress: 70 MPa}
