# The bending properties of a section that does not state them. The examples are computed with sectionproperties.
# Where the elastic modulus is below the outline's, the plastic one falls in step with it.
format: 1

quantities:
  member.section.inertia_x:
    title: {en: Second moment of area about x, es: Momento de inercia respecto a x}
    symbol: I_x
    formula:
      - when: member.section.shape != "other"
        value: member.section.outline_inertia_x
  member.section.inertia_y:
    title: {en: Second moment of area about y, es: Momento de inercia respecto a y}
    symbol: I_y
    formula:
      - when: member.is_open and member.section.flanges == "tapered"
        value: member.section.tapered_inertia_y
      - when: member.is_round
        value: member.section.inertia_x
      - when: member.section.shape != "other"
        value: member.section.outline_inertia_y
  member.section.modulus_x:
    title: {en: Elastic section modulus about x, es: Módulo resistente elástico respecto a x}
    symbol: S_x
    formula:
      - when: member.section.shape in ["channel", "i_shape", "rectangular_tube", "round_tube", "flat_bar", "round_bar"]
        value: 2 * member.section.inertia_x / member.section.depth
  member.section.modulus_y:
    title: {en: Elastic section modulus about y, es: Módulo resistente elástico respecto a y}
    symbol: S_y
    formula:
      - when: member.section.shape == "channel" and member.section.flanges == "tapered"
        value: member.section.inertia_y / (member.section.width - member.section.tapered_centroid)
      - when: member.section.shape == "channel"
        value: member.section.inertia_y / (member.section.width - member.section.centroid)
      - when: member.section.shape in ["i_shape", "rectangular_tube", "round_tube", "flat_bar", "round_bar"]
        value: 2 * member.section.inertia_y / member.section.width
  member.section.plastic_modulus_x:
    title: {en: Plastic section modulus about x, es: Módulo resistente plástico respecto a x}
    symbol: Z_x
    formula:
      - when: member.section.shape != "other" and (given(member.section.modulus_x) or given(member.section.inertia_x))
        value: member.section.outline_plastic_modulus_x * min(1, member.section.modulus_x / member.section.outline_modulus_x)
      - when: member.section.shape != "other"
        value: member.section.outline_plastic_modulus_x
  member.section.plastic_modulus_y:
    title: {en: Plastic section modulus about y, es: Módulo resistente plástico respecto a y}
    symbol: Z_y
    formula:
      - when: member.is_round
        value: member.section.plastic_modulus_x
      - when: member.section.shape != "other"
        value: member.section.outline_plastic_modulus_y * min(1, member.section.modulus_y / member.section.outline_modulus_y)
  member.section.radius_x:
    title: {en: Radius of gyration about x, es: Radio de giro respecto a x}
    symbol: r_x
    formula: sqrt(member.section.inertia_x / member.section.area)
  member.section.radius_y:
    title: {en: Radius of gyration about y, es: Radio de giro respecto a y}
    symbol: r_y
    formula: sqrt(member.section.inertia_y / member.section.area)

examples:
  - given:
      member.section: {shape: rectangular_tube, depth: 60 mm, width: 44 mm, wall: 8 mm, design_wall: 8 mm, corner_radius: 20 mm}
    values:
      member.section.inertia_x: 4.113e5 mm4
      member.section.inertia_y: 2.515e5 mm4
      member.section.modulus_x: 13710 mm3
      member.section.modulus_y: 11432 mm3
      member.section.plastic_modulus_x: 19668 mm3
      member.section.plastic_modulus_y: 15795 mm3
      member.section.radius_x: 18.605 mm
      member.section.radius_y: 14.549 mm
  - given:
      member.section: {shape: round_tube, depth: 50 mm, wall: 10 mm}
    values:
      member.section.inertia_y: 2.5906e5 mm4
      member.section.modulus_y: 10362 mm3
      member.section.plastic_modulus_y: 15673 mm3
  - given:
      member.section: {shape: flat_bar, depth: 60 mm, width: 20 mm}
    values:
      member.section.modulus_x: 12000 mm3
      member.section.modulus_y: 4000 mm3
      member.section.plastic_modulus_x: 18000 mm3
      member.section.plastic_modulus_y: 6000 mm3
  - given:
      member.section: {shape: round_bar, depth: 30 mm}
    values:
      member.section.modulus_y: 2650.5 mm3
      member.section.plastic_modulus_y: 4499.7 mm3
  - given:
      member.section: {shape: i_shape, flanges: parallel, depth: 100 mm, width: 60 mm, web_thickness: 20 mm, flange_thickness: 12 mm}
    values:
      member.section.modulus_x: 70735 mm3
      member.section.modulus_y: 16089 mm3
      member.section.plastic_modulus_x: 92240 mm3
      member.section.plastic_modulus_y: 29200 mm3
  - given:
      member.section: {shape: channel, flanges: parallel, depth: 100 mm, width: 60 mm, web_thickness: 6 mm, flange_thickness: 10 mm}
    values:
      member.section.modulus_y: 16211 mm3
      member.section.plastic_modulus_y: 28080 mm3
  - given:
      member.section: {shape: channel, flanges: parallel, depth: 200 mm, width: 40 mm, web_thickness: 10 mm, flange_thickness: 8 mm}
    values:
      member.section.plastic_modulus_y: 14312 mm3
  - given:
      member.section: {shape: flat_bar, depth: 60 mm, width: 20 mm, inertia_x: 30 cm4}
    values:
      member.section.modulus_x: 10 cm3
      member.section.plastic_modulus_x: 15 cm3
  - given:
      member.section: {shape: flat_bar, depth: 60 mm, width: 20 mm, modulus_x: 12.3 cm3, modulus_y: 3 cm3}
    values:
      member.section.plastic_modulus_x: 18 cm3
      member.section.plastic_modulus_y: 4.5 cm3
  - given:
      member.section: {shape: flat_bar, depth: 60 mm, width: 20 mm, modulus_y: 4.1 cm3}
    values:
      member.section.plastic_modulus_y: 6 cm3
