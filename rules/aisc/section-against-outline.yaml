# Checks that a section's properties, typed or from a catalog row, agree with the outline that the section states.
# The limits in the examples are those of a bar of 60 x 20 mm, or of plates, worked separately.
format: 1

quantities:
  member.section.has_outline:
    title: {en: Its shape and all its sizes are stated, es: Su forma y todas sus medidas están declaradas}
    formula: >-
      given(member.section.shape) and given(member.section.depth)
      and if(member.is_open, given(member.section.width) and given(member.section.web_thickness) and
      given(member.section.flange_thickness),
      member.section.shape == "rectangular_tube", given(member.section.width) and member.section.has_wall,
      member.section.shape == "round_tube", member.section.has_wall,
      member.section.shape == "flat_bar", given(member.section.width), member.section.shape == "round_bar")
  member.section.has_wall:
    title: {en: It states a wall, es: Declara un espesor de pared}
    formula: given(member.section.wall) or given(member.section.design_wall)
  member.section.states_bending:
    title: {en: It states an area or a bending property, es: Declara un área o una propiedad de flexión}
    formula: >-
      given(member.section.area) or given(member.section.inertia_x) or given(member.section.inertia_y)
      or given(member.section.modulus_x) or given(member.section.modulus_y) or given(member.section.radius_x)
      or given(member.section.radius_y) or given(member.section.plastic_modulus_x) or
      given(member.section.plastic_modulus_y)
  member.section.full_wall:
    title: {en: Wall that a table of tubes may count, es: Espesor que puede contar una tabla de tubos}
    symbol: t_n
    unit: mm
    formula: >-
      if(given(member.section.wall), min(member.section.wall, member.section.design_wall / 0.93),
      member.section.design_wall / 0.93)
  member.section.sharp_gain:
    title: {en: Gain in inertia with the full wall and sharp corners, es: Ganancia de inercia con todo el espesor y esquinas vivas}
    symbol: k_g
    formula: >-
      (member.section.width * member.section.depth^3 - (member.section.width - 2 * member.section.full_wall)
      * (member.section.depth - 2 * member.section.full_wall)^3) / (12 * member.section.outline_inertia_x)
  # Fillets add up to 8 % to a rolled shape. The rest is for rounding in tables.
  member.section.allowance:
    title: {en: Greatest ratio of a property to that of the outline, es: Relación máxima entre una propiedad y la del contorno}
    symbol: k_o
    formula:
      - {when: member.is_open, value: 1.1}
      - {when: member.section.shape == "rectangular_tube", value: 1.05 * member.section.sharp_gain}
      - {when: member.section.shape == "round_tube", value: 1.05 * member.section.full_wall / member.section.design_wall}
      - value: 1.05

given: {member.section: FLAT 60x20}

examples:
  - {given: {member.section: CHS 60x4}, values: {member.section.allowance: 1.129}}
  - {given: {member.section: {designation: CHS 60x4, design_wall: 4 mm}}, values: {member.section.allowance: 1.05}}
  - {given: {member.section: {designation: CHS 60x4, design_wall: 2 mm}}, values: {member.section.full_wall: 2.1505 mm}}
  # (40 x 80^3 - 32 x 72^3) / (40 x 80^3 - 32.56 x 72.56^3) = 1.0615
  - given: {member.section: {shape: rectangular_tube, depth: 80 mm, width: 40 mm, design_wall: 3.72 mm, corner_radius: 0 mm}}
    values: {member.section.allowance: 1.1146, member.section.has_outline: true}
  - {given: {member.section: {shape: round_tube, depth: 60 mm, wall: 4 mm}}, values: {member.section.has_outline: true}}
  - {given: {member.section: {shape: round_tube, depth: 60 mm}}, values: {member.section.has_outline: false}}
  - {given: {member.section: {shape: round_bar, depth: 60 mm}}, values: {member.section.has_outline: true}}
  - {given: {member.section: {shape: other, depth: 60 mm, width: 9 mm}}, values: {member.section.has_outline: false}}

rules:
  - id: member.section-outline
    since: 2
    title: {en: Section properties against the section's sizes, es: Propiedades de la sección frente a sus medidas}
    note:
      en: >-
        A property may exceed the outline's by what fillets, the full wall of a tube and rounding add. It may fall to
        half, and the area to three quarters. The margins are this checker's choice.
      es: >-
        Una propiedad puede superar la del contorno en lo que añaden los acuerdos, el espesor completo de un tubo y el
        redondeo. Puede bajar hasta la mitad, y el área hasta tres cuartos. Los márgenes son una elección de este verificador.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: member in members if member.section.states_bending and member.section.has_outline
    require: >-
      member.section.area <= member.section.allowance * member.section.outline_area
      and member.section.inertia_x <= member.section.allowance * member.section.outline_inertia_x
      and member.section.modulus_x <= member.section.allowance * member.section.outline_modulus_x
      and member.section.plastic_modulus_x <= member.section.allowance * member.section.outline_plastic_modulus_x
      and member.section.area >= 0.75 * member.section.outline_area
      and member.section.inertia_x >= member.section.outline_inertia_x / 2
      and member.section.modulus_x >= member.section.outline_modulus_x / 2
      and member.section.plastic_modulus_x >= member.section.outline_plastic_modulus_x / 2
      and if(given(member.section.inertia_y), member.section.inertia_y <= member.section.allowance *
      member.section.outline_inertia_y and member.section.inertia_y >= member.section.outline_inertia_y / 2, true)
      and if(given(member.section.modulus_y), member.section.modulus_y <= member.section.allowance *
      member.section.outline_modulus_y and member.section.modulus_y >= member.section.outline_modulus_y / 2, true)
      and if(given(member.section.plastic_modulus_y), member.section.plastic_modulus_y <= member.section.allowance *
      member.section.outline_plastic_modulus_y and member.section.plastic_modulus_y >=
      member.section.outline_plastic_modulus_y / 2, true)
      and if(given(member.section.radius_x), member.section.radius_x <= 1.1 * sqrt(member.section.outline_inertia_x /
      member.section.outline_area), true)
      and if(given(member.section.radius_y), member.section.radius_y <= 1.1 * sqrt(member.section.outline_inertia_y /
      member.section.outline_area), true)
    remedy: &remedy
      en: >-
        The property and the sizes cannot both be true: check each, and its unit. A catalog row keeps its properties
        when a size is overridden, so give the shape and the sizes in place of the designation.
      es: >-
        La propiedad y las medidas no pueden ser ciertas a la vez: revise cada una y su unidad. Una fila de catálogo
        conserva sus propiedades al cambiar una medida; indique la forma y las medidas en lugar de la designación.
    examples:
      - {given: {member.section.area: 12.6 cm2}, expect: pass, limit: 12.6 cm2}
      - {given: {member.section.area: 8 cm2}, expect: fail, limit: 9 cm2}
      - {given: {member.section.inertia_x: 360 cm4, member.section.modulus_x: 12 cm3}, expect: fail, limit: 37.8 cm4}
      - {given: {member.section.inertia_x: 3.6 cm4, member.section.modulus_x: 12 cm3}, expect: fail, limit: 18 cm4}
      - {given: {member.section.modulus_x: 13 cm3}, expect: fail, limit: 12.6 cm3}
      - {given: {member.section.modulus_x: 5 cm3, member.section.plastic_modulus_x: 18 cm3}, expect: fail, limit: 6 cm3}
      - {given: {member.section.plastic_modulus_x: 19 cm3}, expect: fail, limit: 18.9 cm3}
      - {given: {member.section.plastic_modulus_x: 8 cm3}, expect: fail, limit: 9 cm3}
      - {given: {member.section.inertia_y: 5 cm4}, expect: fail, limit: 4.2 cm4}
      - {given: {member.section.inertia_y: 1 cm4}, expect: fail, limit: 2 cm4}
      - {given: {member.section.modulus_y: 5 cm3}, expect: fail, limit: 4.2 cm3}
      - {given: {member.section.modulus_y: 1 cm3}, expect: fail, limit: 2 cm3}
      - {given: {member.section.plastic_modulus_y: 7 cm3}, expect: fail, limit: 6.3 cm3}
      - {given: {member.section.plastic_modulus_y: 2 cm3}, expect: fail, limit: 3 cm3}
      - {given: {member.section.radius_x: 2 cm}, expect: fail, limit: 1.9053 cm}
      - {given: {member.section.radius_y: 2 cm}, expect: fail, limit: 0.6351 cm}
      - {given: {member.section: IPE 200}, expect: pass}
      - {given: {member.section: {designation: IPE 200, inertia_x: 19430 cm4}}, expect: fail, limit: 2030.1 cm4}

  - id: member.section-shape-factor
    since: 2
    title: {en: Plastic against elastic section modulus, es: Módulo plástico frente al elástico}
    note:
      en: The ratio of the two belongs to the shape. The margins on the outline's ratio are this checker's choice.
      es: La relación entre ambos es propia de la forma. Los márgenes sobre la del contorno son una elección de este verificador.
    cites: *consistency
    for_each: >-
      member in members if member.section.has_outline and (given(member.section.plastic_modulus_x) and given(member.section.modulus_x)
      or given(member.section.plastic_modulus_y) and given(member.section.modulus_y))
    require: >-
      if(given(member.section.modulus_x), member.section.plastic_modulus_x <= 1.08 * member.section.modulus_x *
      member.section.outline_plastic_modulus_x / member.section.outline_modulus_x, true)
      and if(given(member.section.modulus_y), member.section.plastic_modulus_y <= 1.15 * member.section.modulus_y *
      member.section.outline_plastic_modulus_y / member.section.outline_modulus_y, true)
    remedy:
      en: No section of this shape has both moduli. If one replaces that of a catalog row, state the other too.
      es: Ninguna sección de esta forma tiene ambos módulos. Si uno sustituye al de una fila de catálogo, indique también el otro.
    examples:
      - {given: {member.section.modulus_x: 10 cm3, member.section.plastic_modulus_x: 16.2 cm3}, expect: pass, limit: 16.2 cm3}
      - {given: {member.section.modulus_x: 10 cm3, member.section.plastic_modulus_x: 18 cm3}, expect: fail}
      - {given: {member.section.modulus_y: 3 cm3, member.section.plastic_modulus_y: 6 cm3}, expect: fail, limit: 5.175 cm3}

  - id: member.section-torsion
    since: 2
    title: {en: Torsional properties against the section's sizes, es: Propiedades de torsión frente a las medidas de la sección}
    note:
      en: >-
        Fillets can double the torsion constant of an open shape. A lower constant is on the safe side. The margins
        are this checker's choice.
      es: >-
        Los acuerdos pueden duplicar el módulo de torsión de un perfil abierto. Un valor menor queda del lado de la
        seguridad. Los márgenes son una elección de este verificador.
    cites: *consistency
    for_each: >-
      member in members if member.section.has_outline and (given(member.section.torsion_constant)
      or given(member.section.torsion_modulus) or given(member.section.warping_constant) or
      given(member.section.shear_centre))
    require: >-
      member.section.torsion_constant <= if(member.is_open, 2, 1.1) * member.section.allowance * member.section.outline_torsion_constant
      and member.section.torsion_modulus <= if(member.is_open, 2, 1.1) * member.section.allowance *
      member.section.outline_torsion_modulus
      and if(member.is_open, member.section.warping_constant <= 1.2 * member.section.outline_warping_constant, true)
      and if(member.section.shape == "channel", member.section.shear_centre >= 0.7 * member.section.outline_shear_centre,
      true)
    remedy: *remedy
    given:
      # J = 4.156 cm4, J/t = 4.156 cm3; Cw = 880.7 cm6.
      member.section: {shape: channel, depth: 100 mm, width: 60 mm, web_thickness: 6 mm, flange_thickness: 10 mm}
    examples:
      - {given: {member.section.torsion_constant: 41.56 cm4, member.section.torsion_modulus: 1 cm3}, expect: fail, limit: 9.1432 cm4}
      - {given: {member.section.torsion_modulus: 10 cm3}, expect: fail, limit: 9.1432 cm3}
      - {given: {member.section.torsion_modulus: 9.1432 cm3}, expect: pass}
      - {given: {member.section.warping_constant: 8800 cm6}, expect: fail, limit: 1056.9 cm6}
      - {given: {member.section.shear_centre: 4 mm}, expect: fail, limit: 30.73 mm}
      - {given: {member.section: ROUND 20, member.section.torsion_constant: 2 cm4, member.section.torsion_modulus: 1 cm3}, expect: fail, limit: 1.8143 cm4}
      - {given: {member.section: ROUND 20, member.section.torsion_modulus: 2 cm3}, expect: fail, limit: 1.8143 cm3}
