# The bending properties of a section's bare outline, whatever the design states. x is the axis across the depth.
# I shapes and channels are plates with parallel faces. A rectangular tube is one rounded rectangle less another.
# The examples are in section-bending.yaml.
format: 1

quantities:
  member.section.centroid:
    title: {en: Centroid of a channel from its back, es: Centro de gravedad de la U desde el dorso}
    symbol: x_c
    unit: mm
    formula: >-
      (member.section.flange_thickness * member.section.width^2 + member.section.inner_depth * member.section.web_thickness^2
      / 2) / member.section.plate_area
  member.section.outline_inertia_x:
    title: {en: Second moment of the outline about x, es: Momento de inercia del contorno respecto a x}
    symbol: I_xo
    unit: cm4
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: >-
          (member.section.width * member.section.depth^3 - (member.section.width - member.section.web_thickness)
          * member.section.inner_depth^3) / 12
      - when: member.section.shape == "rectangular_tube"
        value: >-
          (member.section.width * member.section.depth^3 - member.section.inner_width * member.section.inner_depth^3) / 12 - (1
          - pi / 4) * (member.section.corner_radius^2 * member.section.depth^2 - member.section.inner_radius^2
          * member.section.inner_depth^2) + (10 / 3 - pi) * (member.section.corner_radius^3 * member.section.depth
          - member.section.inner_radius^3 * member.section.inner_depth) - (4 - 5 * pi / 4) * (member.section.corner_radius^4
          - member.section.inner_radius^4)
      - when: member.section.shape == "round_tube"
        value: pi * (member.section.depth^4 - member.section.inner_depth^4) / 64
      - when: member.section.shape == "flat_bar"
        value: member.section.width * member.section.depth^3 / 12
      - when: member.section.shape == "round_bar"
        value: pi * member.section.depth^4 / 64
  member.section.outline_inertia_y:
    title: {en: Second moment of the outline about y, es: Momento de inercia del contorno respecto a y}
    symbol: I_yo
    unit: cm4
    formula:
      - when: member.section.shape == "i_shape"
        value: >-
          (2 * member.section.flange_thickness * member.section.width^3 + member.section.inner_depth
          * member.section.web_thickness^3) / 12
      - when: member.section.shape == "channel"
        value: >-
          (2 * member.section.flange_thickness * member.section.width^3 + member.section.inner_depth
          * member.section.web_thickness^3) / 3 - member.section.plate_area * member.section.centroid^2
      - when: member.section.shape == "rectangular_tube"
        value: >-
          (member.section.depth * member.section.width^3 - member.section.inner_depth * member.section.inner_width^3) / 12 - (1
          - pi / 4) * (member.section.corner_radius^2 * member.section.width^2 - member.section.inner_radius^2
          * member.section.inner_width^2) + (10 / 3 - pi) * (member.section.corner_radius^3 * member.section.width
          - member.section.inner_radius^3 * member.section.inner_width) - (4 - 5 * pi / 4) * (member.section.corner_radius^4
          - member.section.inner_radius^4)
      - when: member.section.shape == "flat_bar"
        value: member.section.depth * member.section.width^3 / 12
      - when: member.section.shape in ["round_tube", "round_bar"]
        value: member.section.outline_inertia_x
  member.section.outline_plastic_modulus_x:
    title: {en: Plastic modulus of the outline about x, es: Módulo plástico del contorno respecto a x}
    symbol: Z_xo
    unit: cm3
    formula:
      - when: member.section.shape in ["i_shape", "channel"]
        value: >-
          (member.section.width * member.section.depth^2 - (member.section.width - member.section.web_thickness)
          * member.section.inner_depth^2) / 4
      - when: member.section.shape == "rectangular_tube"
        value: >-
          (member.section.width * member.section.depth^2 - member.section.inner_width * member.section.inner_depth^2) / 4 - (2
          - pi / 2) * (member.section.corner_radius^2 * member.section.depth - member.section.inner_radius^2
          * member.section.inner_depth) + (10 / 3 - pi) * (member.section.corner_radius^3 - member.section.inner_radius^3)
      - when: member.section.shape == "round_tube"
        value: (member.section.depth^3 - member.section.inner_depth^3) / 6
      - when: member.section.shape == "flat_bar"
        value: member.section.width * member.section.depth^2 / 4
      - when: member.section.shape == "round_bar"
        value: member.section.depth^3 / 6
  member.section.outline_plastic_modulus_y:
    # The line that halves a channel's area lies in its web or, failing that, crosses its flanges.
    title: {en: Plastic modulus of the outline about y, es: Módulo plástico del contorno respecto a y}
    symbol: Z_yo
    unit: cm3
    formula:
      - when: member.section.shape == "i_shape"
        value: >-
          (2 * member.section.flange_thickness * member.section.width^2 + member.section.inner_depth
          * member.section.web_thickness^2) / 4
      - when: >-
          member.section.shape == "channel" and 2 * member.section.depth * member.section.web_thickness >=
          member.section.plate_area
        value: member.section.plate_area * (member.section.centroid - member.section.plate_area / (4 * member.section.depth))
      - when: member.section.shape == "channel"
        value: >-
          member.section.plate_area * (member.section.width - member.section.centroid - member.section.plate_area / (8
          * member.section.flange_thickness))
      - when: member.section.shape == "rectangular_tube"
        value: >-
          (member.section.depth * member.section.width^2 - member.section.inner_depth * member.section.inner_width^2) / 4 - (2
          - pi / 2) * (member.section.corner_radius^2 * member.section.width - member.section.inner_radius^2
          * member.section.inner_width) + (10 / 3 - pi) * (member.section.corner_radius^3 - member.section.inner_radius^3)
      - when: member.section.shape == "flat_bar"
        value: member.section.depth * member.section.width^2 / 4
      - when: member.section.shape in ["round_tube", "round_bar"]
        value: member.section.outline_plastic_modulus_x
  member.section.outline_modulus_x:
    title: {en: Elastic modulus of the outline about x, es: Módulo elástico del contorno respecto a x}
    symbol: S_xo
    unit: cm3
    formula: 2 * member.section.outline_inertia_x / member.section.depth
  member.section.outline_modulus_y:
    title: {en: Elastic modulus of the outline about y, es: Módulo elástico del contorno respecto a y}
    symbol: S_yo
    unit: cm3
    formula:
      - when: member.section.shape == "channel"
        value: member.section.outline_inertia_y / (member.section.width - member.section.centroid)
      - value: 2 * member.section.outline_inertia_y / member.section.width
