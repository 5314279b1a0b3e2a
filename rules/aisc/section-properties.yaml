# Dimensions and area of a section that states no more than its outline. A stated property always wins.
# I shapes and channels are taken as plates of the mean thickness, with no fillets.
format: 1

quantities:
  member.section.width:
    title: {en: Width, es: Ancho}
    symbol: b
    formula:
      - when: member.section.shape in ["round_tube", "round_bar"]
        value: member.section.depth
  member.section.design_wall:
    title: {en: Design wall thickness, es: Espesor de cálculo}
    symbol: t
    source: AISC 360 B4.2
    assumed: true
    formula: 0.93 * member.section.wall
  member.section.corner_radius:
    title: {en: Outside corner radius, es: Radio exterior de las esquinas}
    symbol: r_o
    source: Customary in tables of tubes
    assumed: true
    formula: min(2 * member.section.design_wall, member.section.depth / 2, member.section.width / 2)
  member.section.inner_radius:
    title: {en: Inside corner radius, es: Radio interior de las esquinas}
    symbol: r_i
    unit: mm
    formula: max(member.section.corner_radius - member.section.design_wall, 0 mm)
  member.section.inner_depth:
    title: {en: Inside depth, es: Altura interior}
    symbol: h_i
    unit: mm
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: member.section.depth - 2 * member.section.flange_thickness
      - when: member.section.shape in ["rectangular_tube", "round_tube"]
        value: member.section.depth - 2 * member.section.design_wall
  member.section.inner_width:
    title: {en: Inside width, es: Ancho interior}
    symbol: b_i
    unit: mm
    formula: member.section.width - 2 * member.section.design_wall
  member.section.flat_depth:
    title: {en: Flat depth of the web, es: Altura plana del alma}
    symbol: h_w
    source: AISC 360 B4.1
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: member.section.inner_depth
      - when: member.section.shape == "rectangular_tube" and given(member.section.corner_radius)
        value: member.section.inner_depth - 2 * member.section.inner_radius
      - when: member.section.shape == "rectangular_tube"
        value: max(member.section.depth - 3 * member.section.design_wall, 0 mm)
  member.section.flat_width:
    title: {en: Flat width of the tube, es: Ancho plano del tubo}
    symbol: b_w
    source: AISC 360 B4.1
    formula:
      - when: member.section.shape == "rectangular_tube" and given(member.section.corner_radius)
        value: member.section.inner_width - 2 * member.section.inner_radius
      - when: member.section.shape == "rectangular_tube"
        value: max(member.section.width - 3 * member.section.design_wall, 0 mm)
  member.section.plate_area:
    title: {en: Area of the web and flanges, es: Área del alma y las alas}
    symbol: A_p
    unit: cm2
    formula: >-
      2 * member.section.width * member.section.flange_thickness + member.section.inner_depth * member.section.web_thickness
  member.section.outline_area:
    title: {en: Area of the outline, es: Área del contorno}
    symbol: A_o
    unit: cm2
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: member.section.plate_area
      - when: member.section.shape == "rectangular_tube"
        value: >-
          member.section.depth * member.section.width - member.section.inner_depth * member.section.inner_width - (4 - pi)
          * (member.section.corner_radius^2 - member.section.inner_radius^2)
      - when: member.section.shape == "round_tube"
        value: pi * (member.section.depth^2 - member.section.inner_depth^2) / 4
      - when: member.section.shape == "flat_bar"
        value: member.section.depth * member.section.width
      - when: member.section.shape == "round_bar"
        value: pi * member.section.depth^2 / 4
  member.section.area:
    title: {en: Area, es: Área}
    symbol: A
    formula:
      - when: member.section.shape != "other"
        value: member.section.outline_area
  member.section.nominal_area:
    title: {en: Area with the nominal wall, es: Área con el espesor nominal}
    symbol: A_nom
    unit: cm2
    formula:
      - when: member.section.shape == "rectangular_tube"
        value: >-
          2 * member.section.wall * (member.section.depth + member.section.width - 2 * member.section.wall) - (4 - pi)
          * (member.section.corner_radius^2 - max(member.section.corner_radius - member.section.wall, 0 mm)^2)
      - when: member.section.shape == "round_tube"
        value: pi * member.section.wall * (member.section.depth - member.section.wall)
      - when: member.section.shape in ["i_shape", "channel", "flat_bar", "round_bar", "other"]
        value: member.section.area
  member.section.mass_per_length:
    title: {en: Mass per length in steel, es: Masa por unidad de longitud en acero}
    symbol: m
    formula: 7850 kg/m3 * member.section.nominal_area
  member.section.thickest_part:
    title: {en: Greatest thickness, es: Espesor máximo}
    symbol: t_max
    unit: mm
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: max(member.section.flange_thickness, member.section.web_thickness)
      - when: member.section.shape in ["rectangular_tube", "round_tube"] and given(member.section.wall)
        value: member.section.wall
      - when: member.section.shape in ["rectangular_tube", "round_tube"]
        value: member.section.design_wall
      - when: member.section.shape == "flat_bar"
        value: min(member.section.depth, member.section.width)
      - when: member.section.shape == "round_bar"
        value: member.section.depth

rules:
  - id: member.material-thickness
    title: {en: Thickness for which the steel's strength holds, es: Espesor para el que vale la resistencia del acero}
    cites:
      consistency: {confirmed: primary}
    for_each: member in members
    when: given(member.material.max_thickness) and member.section.shape != "other"
    require: member.section.thickest_part <= member.material.max_thickness
    remedy:
      en: Name the grade for this thickness, or state its strengths and max_thickness.
      es: Elija el grado para este espesor, o indique sus resistencias y max_thickness.
    given: {member.material.max_thickness: 16 mm, member.section.shape: round_bar}
    examples:
      - {given: {member.section.depth: 12 mm}, expect: pass, value: 12 mm}
      - {given: {member.section.depth: 16 mm}, expect: pass, limit: 16 mm}
      - {given: {member.section.depth: 17 mm}, expect: fail}
      - {given: {member.section.shape: other}, expect: not_applicable}

examples:
  - given:
      member.section: {shape: rectangular_tube, depth: 60 mm, width: 44 mm, wall: 8 mm, design_wall: 8 mm, corner_radius: 20 mm}
    values:
      member.section.area: 1188.2 mm2
      member.section.mass_per_length: 9.3275 kg/m
      member.section.flat_depth: 20 mm
      member.section.flat_width: 4 mm
      member.section.thickest_part: 8 mm
  - given:
      member.section: {shape: rectangular_tube, depth: 80 mm, width: 40 mm, design_wall: 2 mm, corner_radius: 0 mm}
    values:
      member.section.area: 464 mm2
      member.section.flat_depth: 76 mm
      member.section.flat_width: 36 mm
      member.section.thickest_part: 2 mm
  - given:
      member.section: {shape: rectangular_tube, depth: 100 mm, width: 60 mm, wall: 10 mm}
    values:
      member.section.design_wall: 9.3 mm
      member.section.corner_radius: 18.6 mm
      member.section.flat_depth: 72.1 mm
      member.section.flat_width: 32.1 mm
      member.section.mass_per_length: 20.146 kg/m
  - given:
      member.section: {shape: rectangular_tube, depth: 20 mm, width: 22 mm, wall: 8 mm}
    values:
      member.section.corner_radius: 10 mm
      member.section.flat_depth: 0 mm
      member.section.flat_width: 0 mm
  - given:
      member.section: {shape: rectangular_tube, depth: 30 mm, width: 20 mm, wall: 8 mm}
    values:
      member.section.corner_radius: 10 mm
  - given:
      member.section: {shape: round_tube, depth: 50 mm, wall: 10 mm}
    values:
      member.section.width: 50 mm
      member.section.area: 1189.1 mm2
      member.section.mass_per_length: 9.8646 kg/m
  - given:
      member.section: {shape: flat_bar, depth: 60 mm, width: 20 mm}
    values:
      member.section.mass_per_length: 9.42 kg/m
  - given:
      member.section: {shape: round_bar, depth: 30 mm}
    values:
      member.section.area: 706.83 mm2
  - given:
      member.section: {shape: i_shape, depth: 100 mm, width: 60 mm, web_thickness: 20 mm, flange_thickness: 12 mm}
    values:
      member.section.area: 2960 mm2
      member.section.flat_depth: 76 mm
      member.section.thickest_part: 20 mm
