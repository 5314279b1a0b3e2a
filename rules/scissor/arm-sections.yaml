# The section of a scissor arm: bare, with its plates, and net of the centre pin's hole.
# Rectangular tubes and flat bars follow from their outline; any other shape states its properties.
format: 1
kinds: [scissor_lift]

symbols:
  scissor_arm.section.depth: h
  scissor_arm.section.width: b
  scissor_arm.hole_diameter: d_h

quantities:
  scissor_arm.section.design_wall:
    title: {en: Design wall thickness, es: Espesor de cálculo}
    symbol: t
    source: AISC 360 B4.2
    assumed: true
    formula: 0.93 * scissor_arm.section.wall
  scissor_arm.section.corner_radius:
    title: {en: Outside corner radius, es: Radio exterior de las esquinas}
    symbol: r_o
    source: Customary in tables of tubes
    assumed: true
    formula: min(2 * scissor_arm.section.design_wall, scissor_arm.section.depth / 2, scissor_arm.section.width / 2)
  scissor_arm.is_tube:
    title: {en: It is a rectangular tube, es: Es un tubo rectangular}
    formula: scissor_arm.section.shape == "rectangular_tube"
  scissor_arm.is_flat:
    title: {en: It is a flat bar, es: Es una pletina}
    formula: scissor_arm.section.shape == "flat_bar"
  scissor_arm.inner_depth:
    title: {en: Inside depth, es: Altura interior}
    symbol: h_i
    unit: mm
    formula: scissor_arm.section.depth - 2 * scissor_arm.section.design_wall
  scissor_arm.inner_width:
    title: {en: Inside width, es: Ancho interior}
    symbol: b_i
    unit: mm
    formula: scissor_arm.section.width - 2 * scissor_arm.section.design_wall
  scissor_arm.inner_radius:
    title: {en: Inside corner radius, es: Radio interior de las esquinas}
    symbol: r_i
    unit: mm
    formula: max(scissor_arm.section.corner_radius - scissor_arm.section.design_wall, 0 mm)
  scissor_arm.section.area:
    title: {en: Area, es: Área}
    symbol: A
    formula:
      - when: scissor_arm.is_tube
        value: >-
          scissor_arm.section.depth * scissor_arm.section.width - scissor_arm.inner_depth * scissor_arm.inner_width
          - (4 - pi) * (scissor_arm.section.corner_radius^2 - scissor_arm.inner_radius^2)
      - {when: scissor_arm.is_flat, value: scissor_arm.section.depth * scissor_arm.section.width}
  scissor_arm.section.inertia_x:
    title: {en: Second moment of area about x, es: Momento de inercia respecto a x}
    symbol: I_x
    formula:
      - when: scissor_arm.is_tube
        value: >-
          (scissor_arm.section.width * scissor_arm.section.depth^3 - scissor_arm.inner_width * scissor_arm.inner_depth^3) / 12
          - (1 - pi / 4) * (scissor_arm.section.corner_radius^2 * scissor_arm.section.depth^2
          - scissor_arm.inner_radius^2 * scissor_arm.inner_depth^2)
          + (10 / 3 - pi) * (scissor_arm.section.corner_radius^3 * scissor_arm.section.depth
          - scissor_arm.inner_radius^3 * scissor_arm.inner_depth)
          - (4 - 5 * pi / 4) * (scissor_arm.section.corner_radius^4 - scissor_arm.inner_radius^4)
      - {when: scissor_arm.is_flat, value: scissor_arm.section.width * scissor_arm.section.depth^3 / 12}
  scissor_arm.section.inertia_y:
    title: {en: Second moment of area about y, es: Momento de inercia respecto a y}
    symbol: I_y
    formula:
      - when: scissor_arm.is_tube
        value: >-
          (scissor_arm.section.depth * scissor_arm.section.width^3 - scissor_arm.inner_depth * scissor_arm.inner_width^3) / 12
          - (1 - pi / 4) * (scissor_arm.section.corner_radius^2 * scissor_arm.section.width^2
          - scissor_arm.inner_radius^2 * scissor_arm.inner_width^2)
          + (10 / 3 - pi) * (scissor_arm.section.corner_radius^3 * scissor_arm.section.width
          - scissor_arm.inner_radius^3 * scissor_arm.inner_width)
          - (4 - 5 * pi / 4) * (scissor_arm.section.corner_radius^4 - scissor_arm.inner_radius^4)
      - {when: scissor_arm.is_flat, value: scissor_arm.section.depth * scissor_arm.section.width^3 / 12}
  scissor_arm.section.torsion_modulus:
    title: {en: Torsional section modulus, es: Módulo resistente a torsión}
    symbol: W_t
    source: Bredt for a tube; Timoshenko's approximation for a flat bar
    formula:
      - when: scissor_arm.is_tube
        value: >-
          2 * scissor_arm.section.design_wall * ((scissor_arm.section.depth - scissor_arm.section.design_wall)
          * (scissor_arm.section.width - scissor_arm.section.design_wall)
          - (4 - pi) * max(scissor_arm.section.corner_radius - scissor_arm.section.design_wall / 2, 0 mm)^2)
      - when: scissor_arm.is_flat
        value: >-
          (scissor_arm.section.depth * scissor_arm.section.width)^2
          / (3 * max(scissor_arm.section.depth, scissor_arm.section.width)
          + 1.8 * min(scissor_arm.section.depth, scissor_arm.section.width))
  scissor_arm.pierced_thickness:
    title: {en: Metal that the hole passes through, es: Espesor que atraviesa el agujero}
    symbol: t_h
    unit: mm
    formula:
      - {when: scissor_arm.is_tube, value: 2 * scissor_arm.section.design_wall}
      - {when: scissor_arm.is_flat, value: scissor_arm.section.width}
      - value: scissor_arm.section.web_thickness
  scissor_arm.is_plated:
    title: {en: It has reinforcing plates, es: Tiene platabandas de refuerzo}
    formula: given(scissor_arm.reinforcement) and fitted(scissor_arm.reinforcement)
  scissor_arm.plate_area:
    title: {en: Area of both plates, es: Área de las dos platabandas}
    symbol: A_p
    unit: mm2
    formula: if(scissor_arm.is_plated, 2 * scissor_arm.reinforcement.width * scissor_arm.reinforcement.thickness, 0 mm2)
  scissor_arm.plate_thickness:
    title: {en: Thickness of a plate, es: Espesor de una platabanda}
    symbol: t_p
    unit: mm
    formula: if(scissor_arm.is_plated, scissor_arm.reinforcement.thickness, 0 mm)
  scissor_arm.plated_inertia:
    title: {en: Second moment of area with any plates, es: Momento de inercia con las platabandas}
    symbol: I_p
    unit: cm4
    formula: >-
      scissor_arm.section.inertia_x + scissor_arm.plate_area
      * (scissor_arm.plate_thickness^2 / 12 + (scissor_arm.section.depth + scissor_arm.plate_thickness)^2 / 4)
  scissor_arm.plated_area:
    title: {en: Area with any plates, es: Área con las platabandas}
    symbol: A_g
    unit: mm2
    formula: scissor_arm.section.area + scissor_arm.plate_area
  # A stated modulus shows where the centroid of an unsymmetrical section lies.
  scissor_arm.extreme_fibre:
    title: {en: From the centroid to the farther face, es: Del centro de gravedad a la cara más alejada}
    symbol: c
    unit: mm
    formula: >-
      max(scissor_arm.section.depth / 2,
      if(given(scissor_arm.section.modulus_x), scissor_arm.section.inertia_x / scissor_arm.section.modulus_x, 0 mm))
  scissor_arm.plated_modulus:
    title: {en: Section modulus with any plates, es: Módulo resistente con las platabandas}
    symbol: W_g
    unit: cm3
    formula: scissor_arm.plated_inertia / (scissor_arm.extreme_fibre + scissor_arm.plate_thickness)
  scissor_arm.bare_modulus:
    title: {en: Section modulus without plates, es: Módulo resistente sin platabandas}
    symbol: W
    unit: cm3
    formula: scissor_arm.section.inertia_x / scissor_arm.extreme_fibre
  scissor_arm.net_area:
    title: {en: Net area at the centre pin, es: Área neta en el pasador central}
    symbol: A_n
    unit: mm2
    formula: scissor_arm.plated_area - scissor_arm.pierced_thickness * scissor_arm.hole_diameter
    valid:
      - if: scissor_arm.section.area > scissor_arm.pierced_thickness * scissor_arm.hole_diameter
        otherwise: &no_metal {en: the hole takes the whole section, es: el agujero ocupa toda la sección}
  scissor_arm.net_modulus:
    title: {en: Net section modulus at the centre pin, es: Módulo resistente neto en el pasador central}
    symbol: W_n
    unit: cm3
    formula: >-
      (scissor_arm.plated_inertia - scissor_arm.pierced_thickness * scissor_arm.hole_diameter^3 / 12)
      / (scissor_arm.extreme_fibre + scissor_arm.plate_thickness)
    valid:
      - if: scissor_arm.section.inertia_x > scissor_arm.pierced_thickness * scissor_arm.hole_diameter^3 / 12
        otherwise: *no_metal

# Expected values are computed; those of rounded corners by integrating the outline.
examples:
  - given:
      scissor_arm:
        section: &sharp {designation: RHS 80x40x2, design_wall: 2 mm, corner_radius: 0 mm}
        hole_diameter: 25 mm
    values:
      scissor_arm.net_area: 364 mm2
      scissor_arm.net_modulus: 9613.3 mm3
      scissor_arm.bare_modulus: 9743.5 mm3
      scissor_arm.section.inertia_y: 131179 mm4
      scissor_arm.section.torsion_modulus: 11856 mm3
  - given:
      scissor_arm: {section: *sharp, hole_diameter: 25 mm, reinforcement: {width: 38 mm, thickness: 3 mm}}
    values: {scissor_arm.net_area: 592 mm2, scissor_arm.net_modulus: 18078 mm3, scissor_arm.plated_modulus: 18200 mm3}
  - given:
      scissor_arm: {section: FLAT 40x20, hole_diameter: 30 mm, reinforcement: {width: 60 mm, thickness: 40 mm}}
    values: {scissor_arm.net_area: 5000 mm2, scissor_arm.net_modulus: 139694 mm3}
  - given: {scissor_arm: {section: FLAT 40x20, hole_diameter: 30 mm, reinforcement: none}}
    values:
      scissor_arm.net_area: 200 mm2
      scissor_arm.net_modulus: 3083.3 mm3
      scissor_arm.section.inertia_y: 26667 mm4
      scissor_arm.section.torsion_modulus: 4102.6 mm3
  - given: {scissor_arm: {section: {designation: RHS 60x44x10}}}
    values:
      scissor_arm.section.area: 1365.7 mm2
      scissor_arm.section.inertia_x: 465793.4 mm4
      scissor_arm.section.inertia_y: 279802.3 mm4
      scissor_arm.section.torsion_modulus: 29615.7 mm3
  - {given: {scissor_arm.section: RHS 20x22x8}, values: {scissor_arm.section.corner_radius: 10 mm}}
  - {given: {scissor_arm.section: RHS 30x20x8}, values: {scissor_arm.section.corner_radius: 10 mm}}
  - given:
      scissor_arm.section: {shape: channel, depth: 100 mm, area: 3 cm2, inertia_x: 9 cm4, web_thickness: 5 mm}
      scissor_arm.hole_diameter: 61 mm
    values: {scissor_arm.net_area: none, scissor_arm.net_modulus: none}
  - given: {scissor_arm.section: {shape: other, depth: 100 mm, inertia_x: 180 cm4, modulus_x: 25 cm3}}
    values: {scissor_arm.bare_modulus: 25 cm3, scissor_arm.plated_modulus: 25 cm3}
