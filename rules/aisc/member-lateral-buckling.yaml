# Lateral-torsional buckling of one section bent about x. The plastic moment caps these values where they are used.
format: 1

quantities:
  member.effective_radius:
    title: {en: Effective radius of gyration, es: Radio de giro eficaz}
    symbol: r_ts
    unit: cm
    source: AISC 360 F2-7
    formula: sqrt(sqrt(member.section.inertia_y * member.section.warping_constant) / member.section.modulus_x)
  member.torsion_term:
    title: {en: "Torsional stiffness term, J c/(Sx ho)", es: "Término de rigidez a torsión, J c/(Sx ho)"}
    symbol: j
    source: AISC 360 F2-8
    formula:
      - when: member.section.shape == "i_shape"
        value: >-
          member.section.torsion_constant / (member.section.modulus_x * (member.section.depth -
          member.section.flange_thickness))
      - value: >-
          member.section.torsion_constant * sqrt(member.section.inertia_y / member.section.warping_constant) / (2 *
          member.section.modulus_x)
  member.tube_stiffness:
    title: {en: Lateral stiffness term of a tube, es: Término de rigidez lateral de un tubo}
    symbol: k_t
    unit: N*m2
    source: AISC 360 F7.4
    formula: >-
      member.code_modulus * member.section.radius_y * sqrt(member.section.torsion_constant * member.section.area)
  member.plastic_length:
    title: {en: Unbraced length up to which it yields fully, es: Longitud sin arriostrar hasta la que plastifica}
    symbol: L_p
    unit: m
    source: AISC 360 F2-5, F7-10
    formula:
      - {when: member.is_open, value: 1.76 * member.section.radius_y * member.slenderness_scale}
      - value: 0.13 * member.tube_stiffness / member.plastic_moment_x
  member.limiting_moment:
    title: {en: Moment at which buckling turns inelastic, es: Momento en el que el pandeo pasa a ser inelástico}
    symbol: M_L
    unit: N*m
    source: AISC 360 F2-2
    formula: 0.7 * member.material.yield_strength * member.section.modulus_x
  member.elastic_length:
    title:
      en: Unbraced length beyond which it buckles elastically
      es: Longitud sin arriostrar desde la que el pandeo es elástico
    symbol: L_r
    unit: m
    source: AISC 360 F2-6, F7-11
    formula:
      - when: member.is_open
        value: >-
          1.95 * member.effective_radius * member.code_modulus / (0.7 * member.material.yield_strength) *
          sqrt(member.torsion_term + sqrt(member.torsion_term^2 + 6.76 * (0.7 * member.material.yield_strength /
          member.code_modulus)^2))
      - value: 2 * member.tube_stiffness / member.limiting_moment
  member.lateral_moment:
    title: {en: Moment of lateral-torsional buckling, es: Momento de pandeo lateral}
    symbol: M_LT
    unit: N*m
    source: AISC 360 F2.2, F7.4
    formula:
      - {when: member.unbraced_length <= member.plastic_length, value: member.plastic_moment_x}
      - when: member.unbraced_length <= member.elastic_length
        value: >-
          member.gradient_factor * (member.plastic_moment_x - (member.plastic_moment_x - member.limiting_moment) *
          (member.unbraced_length - member.plastic_length) / (member.elastic_length - member.plastic_length))
      - when: member.is_open
        value: >-
          member.gradient_factor * member.section.modulus_x * pi^2 * member.code_modulus / (member.unbraced_length
          / member.effective_radius)^2 * sqrt(1 + 0.078 * member.torsion_term * (member.unbraced_length /
          member.effective_radius)^2)
      - value: 2 * member.gradient_factor * member.tube_stiffness / member.unbraced_length
  member.bar_slenderness:
    title:
      en: Lateral slenderness of a bar on edge, times Fy/E
      es: Esbeltez lateral de una pletina de canto, por Fy/E
    symbol: u
    source: AISC 360 F11.2
    formula: >-
      member.unbraced_length * member.section.depth / member.section.width^2 * member.material.yield_strength /
      member.code_modulus
  member.bar_lateral_moment:
    title: {en: Moment of lateral-torsional buckling of a bar, es: Momento de pandeo lateral de una pletina}
    symbol: M_LT
    unit: N*m
    source: AISC 360 F11-3 to F11-5
    formula:
      - {when: member.bar_slenderness <= 0.08, value: member.plastic_moment_x}
      - when: member.bar_slenderness <= 1.9
        value: >-
          member.gradient_factor * (1.52 - 0.274 * member.bar_slenderness) * member.material.yield_strength *
          member.section.modulus_x
      - value: >-
          1.9 * member.gradient_factor * member.material.yield_strength * member.section.modulus_x /
          member.bar_slenderness

# Expected values are computed separately.
examples:
  - given:
      <<: &ipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: i_shape, depth: 200 mm, width: 100 mm, web_thickness: 5.6 mm,
          flange_thickness: 8.5 mm, flat_depth: 159 mm, area: 28.5 cm2, inertia_x: 1943 cm4, inertia_y: 142 cm4,
          modulus_x: 194 cm3, modulus_y: 28.5 cm3, plastic_modulus_x: 221 cm3, plastic_modulus_y: 46 cm3,
          radius_x: 82.6 mm, radius_y: 22.4 mm, torsion_constant: 6.98 cm4, warping_constant: 13000 cm6}
      member.unbraced_length: 1500 mm
      member.moment_gradient_factor: 1.1
    values: {member.plastic_length: 788.48 mm, member.elastic_length: 2432 mm, member.lateral_moment: 101260 Nm}
  - {given: {<<: *ipe, member.unbraced_length: 700 mm}, values: {member.lateral_moment: 110500 Nm}}
  - given: {<<: *ipe, member.unbraced_length: 6000 mm, member.moment_gradient_factor: 1.2}
    values: {member.lateral_moment: 26114 Nm}
  - given:
      <<: &upn
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: channel, depth: 120 mm, width: 55 mm, web_thickness: 7 mm, flange_thickness: 9 mm,
          flat_depth: 82 mm, area: 17 cm2, inertia_x: 364 cm4, inertia_y: 43.2 cm4, modulus_x: 60.7 cm3,
          modulus_y: 11.1 cm3, plastic_modulus_x: 72.6 cm3, plastic_modulus_y: 21.2 cm3, radius_x: 46.2 mm,
          radius_y: 15.9 mm, torsion_constant: 4.15 cm4, warping_constant: 900 cm6, shear_centre: 30.3 mm}
      member.unbraced_length: 5000 mm
    values: {member.elastic_length: 2560.3 mm, member.lateral_moment: 10554 Nm}
  - given:
      <<: &tube
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: rectangular_tube, depth: 100 mm, width: 50 mm, design_wall: 3 mm, flat_depth: 91 mm,
          flat_width: 41 mm, area: 8.41 cm2, inertia_x: 106 cm4, inertia_y: 36.1 cm4, modulus_x: 21.3 cm3,
          modulus_y: 14.4 cm3, plastic_modulus_x: 26.7 cm3, plastic_modulus_y: 16.4 cm3, radius_x: 35.6 mm,
          radius_y: 20.7 mm, torsion_constant: 88.6 cm4}
      member.unbraced_length: 10000 mm
    values: {member.plastic_length: 1100.5 mm, member.elastic_length: 30318 mm, member.lateral_moment: 11554 Nm}
  - given: {<<: *tube, member.unbraced_length: 40000 mm, member.moment_gradient_factor: 1.1}
    values: {member.lateral_moment: 6215.5 Nm}
  - given:
      <<: &flat
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: flat_bar, depth: 100 mm, width: 10 mm, area: 10 cm2, modulus_x: 16.6 cm3,
          modulus_y: 1.66 cm3, plastic_modulus_x: 25 cm3, plastic_modulus_y: 2.5 cm3, radius_x: 28.9 mm,
          radius_y: 2.89 mm}
      member.unbraced_length: 32 mm
      member.moment_gradient_factor: 1.2
    values: {member.bar_lateral_moment: 12450 Nm}
  - given: {<<: *flat, member.unbraced_length: 32.4 mm, member.moment_gradient_factor: 1.2}
    values: {member.bar_lateral_moment: 14918 Nm}
  - given: {<<: *flat, member.unbraced_length: 760 mm, member.moment_gradient_factor: 1.2}
    values: {member.bar_lateral_moment: 9954 Nm}
  - given: {<<: *flat, member.unbraced_length: 768 mm, member.moment_gradient_factor: 1.2}
    values: {member.bar_lateral_moment: 9856.2 Nm}
