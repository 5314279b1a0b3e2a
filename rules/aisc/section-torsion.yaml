# Torsional properties that follow from a section's outline.
format: 1

quantities:
  member.section.midline_radius:
    title: {en: Corner radius at mid-wall, es: Radio de las esquinas en la línea media}
    symbol: r_m
    unit: mm
    formula: max(member.section.corner_radius - member.section.design_wall / 2, 0 mm)
  member.section.enclosed_area:
    title: {en: Area within the middle of the wall, es: Área encerrada por la línea media}
    symbol: A_m
    unit: cm2
    formula: >-
      (member.section.depth - member.section.design_wall) * (member.section.width - member.section.design_wall) - (4 - pi)
      * member.section.midline_radius^2
  member.section.side_ratio:
    title: {en: Short side over long side, es: Lado menor entre lado mayor}
    symbol: β
    formula: min(member.section.depth, member.section.width) / max(member.section.depth, member.section.width)
  member.section.outline_torsion_constant:
    title: {en: Torsion constant of the outline, es: Módulo de torsión del contorno}
    symbol: J_o
    unit: cm4
    source: Bredt for a rectangular tube; Roark for plates and flat bars
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: >-
          (2 * (member.section.width - 0.63 * member.section.flange_thickness) * member.section.flange_thickness^3
          + member.section.inner_depth * member.section.web_thickness^3) / 3
      - when: member.section.shape == "rectangular_tube"
        value: >-
          2 * member.section.enclosed_area^2 * member.section.design_wall / (member.section.depth + member.section.width - 2
          * member.section.design_wall - (4 - pi) * member.section.midline_radius)
      - when: member.section.shape == "flat_bar"
        value: >-
          member.section.depth * member.section.width * member.section.thickest_part^2 * (1 / 3 - 0.21
          * member.section.side_ratio * (1 - member.section.side_ratio^4 / 12))
      - when: member.section.shape in ["round_tube", "round_bar"]
        value: 2 * member.section.outline_inertia_x
  member.section.torsion_constant:
    title: {en: Torsion constant, es: Módulo de torsión}
    symbol: J
    formula:
      - when: member.is_round
        value: 2 * member.section.inertia_x
      - when: member.section.shape != "other"
        value: member.section.outline_torsion_constant
  member.section.outline_torsion_modulus:
    title: {en: Torsional modulus of the outline, es: Módulo resistente a torsión del contorno}
    symbol: C_o
    unit: cm3
    source: Bredt for a rectangular tube; Roark for plates and flat bars
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: member.section.outline_torsion_constant / member.section.thickest_part
      - when: member.section.shape == "rectangular_tube"
        value: 2 * member.section.enclosed_area * member.section.design_wall
      - when: member.section.shape == "flat_bar"
        value: >-
          member.section.depth * member.section.width * member.section.thickest_part / 3 / (1 + 0.6095
          * member.section.side_ratio + 0.8865 * member.section.side_ratio^2 - 1.8023 * member.section.side_ratio^3 + 0.91
          * member.section.side_ratio^4)
      - when: member.section.shape in ["round_tube", "round_bar"]
        value: 2 * member.section.outline_torsion_constant / member.section.depth
  member.section.torsion_modulus:
    # The peak of stress in a re-entrant corner is left out.
    title: {en: Torsional section modulus, es: Módulo resistente a torsión}
    symbol: C
    formula:
      - when: member.is_open
        value: member.section.torsion_constant / member.section.thickest_part
      - when: member.is_round
        value: 2 * member.section.torsion_constant / member.section.depth
      - when: member.section.shape != "other"
        value: member.section.outline_torsion_modulus
  member.section.flange_reach:
    title: {en: Flange of a channel from the middle of the web, es: Ala de la U desde el eje del alma}
    symbol: b_m
    unit: mm
    formula: member.section.width - member.section.web_thickness / 2
  member.section.web_share:
    title: {en: Web over one flange by area, es: Área del alma entre la de un ala}
    symbol: ρ
    formula: >-
      (member.section.depth - member.section.flange_thickness) * member.section.web_thickness / (member.section.flange_reach
      * member.section.flange_thickness)
  member.section.outline_warping_constant:
    title: {en: Warping constant of the outline, es: Módulo de alabeo del contorno}
    symbol: C_wo
    unit: cm6
    source: Theory of thin-walled open sections
    formula:
      - when: member.section.shape == "i_shape"
        value: >-
          member.section.flange_thickness * member.section.width^3 * (member.section.depth - member.section.flange_thickness)^2
          / 24
      - when: member.section.shape == "channel"
        value: >-
          member.section.flange_thickness * member.section.flange_reach^3 * (member.section.depth
          - member.section.flange_thickness)^2 / 12 * (3 + 2 * member.section.web_share) / (6 + member.section.web_share)
  member.section.warping_constant:
    title: {en: Warping constant, es: Módulo de alabeo}
    symbol: C_w
    formula:
      - when: member.is_open
        value: member.section.outline_warping_constant * min(1, member.section.inertia_y / member.section.outline_inertia_y)
      - when: member.section.shape != "other"
        value: 0 cm6
  member.section.outline_shear_centre:
    title: {en: Shear centre of the outline of a channel, es: Centro de esfuerzos cortantes del contorno de una U}
    symbol: x_oo
    unit: cm
    source: Theory of thin-walled open sections
    formula:
      - when: member.section.shape == "channel"
        value: >-
          3 * member.section.flange_reach / (6 + member.section.web_share) + member.section.centroid
          - member.section.web_thickness / 2
  member.section.shear_centre:
    title: {en: Shear centre from the centroid, es: Centro de esfuerzos cortantes desde el de gravedad}
    symbol: x_o
    formula:
      - when: member.section.shape == "channel"
        value: member.section.outline_shear_centre
      - when: member.section.shape != "other"
        value: 0 mm

examples:
  - given:
      member.section: {shape: rectangular_tube, depth: 60 mm, width: 44 mm, wall: 8 mm, design_wall: 8 mm, corner_radius: 20 mm}
    values:
      member.section.torsion_constant: 5.8814e5 mm4
      member.section.torsion_modulus: 26436 mm3
      member.section.warping_constant: 0 cm6
      member.section.shear_centre: 0 mm
  - given:
      member.section: {shape: rectangular_tube, depth: 80 mm, width: 40 mm, design_wall: 2 mm, corner_radius: 0 mm}
    values:
      member.section.torsion_constant: 3.0294e5 mm4
      member.section.torsion_modulus: 11856 mm3
  - given:
      member.section: {shape: round_tube, depth: 50 mm, wall: 10 mm}
    values:
      member.section.torsion_constant: 5.1815e5 mm4
      member.section.torsion_modulus: 20726 mm3
  - given:
      member.section: {shape: flat_bar, depth: 60 mm, width: 20 mm}
    values:
      member.section.torsion_constant: 1.2643e5 mm4
      member.section.torsion_modulus: 6419.8 mm3
  - given:
      member.section: {shape: flat_bar, depth: 20 mm, width: 20 mm}
    values:
      member.section.torsion_constant: 22533 mm4
      member.section.torsion_modulus: 1662.8 mm3
  - given:
      member.section: {shape: i_shape, flanges: parallel, depth: 100 mm, width: 60 mm, web_thickness: 8 mm, flange_thickness: 20 mm}
    values:
      member.section.torsion_constant: 2.6304e5 mm4
  - given:
      member.section: {shape: i_shape, flanges: parallel, depth: 100 mm, width: 60 mm, web_thickness: 20 mm, flange_thickness: 12 mm}
    values:
      member.section.torsion_constant: 2.6308e5 mm4
      member.section.torsion_modulus: 13154 mm3
      member.section.warping_constant: 8.3635e8 mm6
  - given:
      member.section: {shape: channel, flanges: parallel, depth: 100 mm, width: 60 mm, web_thickness: 6 mm, flange_thickness: 10 mm}
    values:
      member.section.warping_constant: 8.8072e8 mm6
      member.section.shear_centre: 43.899 mm
  - given:
      member.section: {shape: channel, flanges: parallel, depth: 200 mm, width: 40 mm, web_thickness: 10 mm, flange_thickness: 8 mm}
    values:
      member.section.warping_constant: 1.3698e9 mm6
      member.section.shear_centre: 12.038 mm
