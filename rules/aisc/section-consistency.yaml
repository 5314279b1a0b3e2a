# Checks that the properties of a section of any shape agree with one another and with its enclosing rectangle.
format: 1

quantities:
  member.section.greatest_area:
    title: {en: Area that it can have at most, es: Área que puede tener como mucho}
    symbol: A_max
    unit: cm2
    formula: 1.05 * if(given(member.section.area), member.section.area, member.section.depth * member.section.width)
  # The area is at its best in two full-width flanges. Their inertia is this share of the area at the very edges.
  member.section.spread:
    title: {en: Greatest efficiency of that area in bending, es: Eficacia máxima de esa área a flexión}
    symbol: η
    formula:
      - {when: not given(member.section.area), value: 1 / 3}
      - {when: not (given(member.section.depth) and given(member.section.width)), value: 1}
      - value: >-
          1 - member.section.area / (member.section.depth * member.section.width)
          + (member.section.area / (member.section.depth * member.section.width))^2 / 3

rules:
  - id: member.section-properties
    since: 2
    title: {en: Section properties against one another, es: Propiedades de la sección entre sí}
    note:
      en: >-
        These bounds follow from the definitions of the properties. The 5 % for rounding, and the factor of 2 on the
        torsional modulus, are this checker's choice.
      es: >-
        Estas cotas se deducen de las definiciones de las propiedades. El 5 % por redondeo y el factor 2 del módulo
        resistente a torsión son una elección de este verificador.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: member in members if member.section.states_bending
    when: >-
      (given(member.section.inertia_x) or given(member.section.inertia_y)) and (given(member.section.area)
      or given(member.section.modulus_x) or given(member.section.modulus_y) or given(member.section.torsion_constant))
      or (given(member.section.modulus_x) or given(member.section.modulus_y)) and (given(member.section.plastic_modulus_x)
      or given(member.section.plastic_modulus_y) or given(member.section.torsion_modulus))
    require: >-
      if(given(member.section.modulus_x) and given(member.section.inertia_x) and given(member.section.depth),
      member.section.modulus_x <= 1.05 * 2 * member.section.inertia_x / member.section.depth, true)
      and if(given(member.section.radius_x) and given(member.section.inertia_x) and given(member.section.area),
      member.section.radius_x <= 1.05 * sqrt(member.section.inertia_x / member.section.area), true)
      and if(given(member.section.modulus_x) and given(member.section.inertia_x) and given(member.section.area),
      member.section.modulus_x <= 1.05 * sqrt(member.section.inertia_x * member.section.area), true)
      and if(given(member.section.plastic_modulus_x) and given(member.section.inertia_x) and given(member.section.area),
      member.section.plastic_modulus_x <= 1.05 * sqrt(member.section.inertia_x * member.section.area), true)
      and if(given(member.section.modulus_x) and given(member.section.plastic_modulus_x), member.section.modulus_x <= 1.05
      * member.section.plastic_modulus_x, true)
      and if(given(member.section.modulus_y) and given(member.section.inertia_y) and given(member.section.width),
      member.section.modulus_y <= 1.05 * 2 * member.section.inertia_y / member.section.width, true)
      and if(given(member.section.radius_y) and given(member.section.inertia_y) and given(member.section.area),
      member.section.radius_y <= 1.05 * sqrt(member.section.inertia_y / member.section.area), true)
      and if(given(member.section.modulus_y) and given(member.section.inertia_y) and given(member.section.area),
      member.section.modulus_y <= 1.05 * sqrt(member.section.inertia_y * member.section.area), true)
      and if(given(member.section.plastic_modulus_y) and given(member.section.inertia_y) and given(member.section.area),
      member.section.plastic_modulus_y <= 1.05 * sqrt(member.section.inertia_y * member.section.area), true)
      and if(given(member.section.modulus_y) and given(member.section.plastic_modulus_y), member.section.modulus_y <= 1.05
      * member.section.plastic_modulus_y, true)
      and if(given(member.section.torsion_constant) and given(member.section.inertia_x) and
      given(member.section.inertia_y), member.section.torsion_constant <= 1.05 * (member.section.inertia_x +
      member.section.inertia_y), true)
      and if(given(member.section.torsion_modulus) and given(member.section.modulus_x) and
      given(member.section.modulus_y), member.section.torsion_modulus <= 2 * (member.section.modulus_x +
      member.section.modulus_y), true)
      and if(given(member.section.area) and given(member.section.inertia_x) and given(member.section.inertia_y),
      member.section.area^2 <= 1.05 * 4 * pi * sqrt(member.section.inertia_x * member.section.inertia_y), true)
    remedy:
      en: No section has all these properties. Check each, and its unit. If one replaces that of a catalog row, state those that follow from it too.
      es: Ninguna sección tiene todas estas propiedades. Revise cada una y su unidad. Si una sustituye a la de una fila de catálogo, indique también las que dependen de ella.
    examples:
      - {given: {member.section: {depth: 10 cm, inertia_x: 100 cm4, modulus_x: 21 cm3}}, expect: pass, limit: 21 cm3}
      - {given: {member.section: {depth: 10 cm, inertia_x: 100 cm4, modulus_x: 22 cm3}}, expect: fail}
      - {given: {member.section: {width: 10 cm, inertia_y: 100 cm4, modulus_y: 22 cm3}}, expect: fail, limit: 21 cm3}
      - {given: {member.section: {area: 4 cm2, inertia_x: 100 cm4, radius_x: 6 cm}}, expect: fail, limit: 5.25 cm}
      - {given: {member.section: {area: 4 cm2, inertia_y: 100 cm4, radius_y: 6 cm}}, expect: fail, limit: 5.25 cm}
      - {given: {member.section: {area: 4 cm2, inertia_x: 100 cm4, modulus_x: 22 cm3}}, expect: fail, limit: 21 cm3}
      - {given: {member.section: {area: 4 cm2, inertia_y: 100 cm4, modulus_y: 22 cm3}}, expect: fail, limit: 21 cm3}
      - {given: {member.section: {area: 4 cm2, inertia_x: 100 cm4, plastic_modulus_x: 22 cm3}}, expect: fail, limit: 21 cm3}
      - {given: {member.section: {area: 4 cm2, inertia_y: 100 cm4, plastic_modulus_y: 22 cm3}}, expect: fail, limit: 21 cm3}
      - {given: {member.section: {modulus_x: 11 cm3, plastic_modulus_x: 10 cm3}}, expect: fail, limit: 10.5 cm3}
      - {given: {member.section: {modulus_y: 11 cm3, plastic_modulus_y: 10 cm3}}, expect: fail, limit: 10.5 cm3}
      - {given: {member.section: {inertia_x: 6 cm4, inertia_y: 4 cm4, torsion_constant: 11 cm4}}, expect: fail, limit: 10.5 cm4}
      - {given: {member.section: {modulus_x: 6 cm3, modulus_y: 4 cm3, torsion_modulus: 21 cm3}}, expect: fail, limit: 20 cm3}
      - {given: {member.section: {inertia_x: 9 cm4, inertia_y: 4 cm4, area: 10 cm2}}, expect: fail, value: 100 cm4, limit: 79.17 cm4}
      - {given: {member.section: {modulus_x: 6 cm3}}, expect: not_applicable}

  - id: member.section-envelope
    since: 2
    title: {en: Section properties against the depth and the width, es: Propiedades de la sección frente al canto y el ancho}
    note:
      en: Whatever its shape, a section lies within its depth and its width. The 5 % for rounding is this checker's choice.
      es: Sea cual sea su forma, una sección cabe en su canto y su ancho. El 5 % por redondeo es una elección de este verificador.
    cites: *consistency
    for_each: member in members if member.section.states_bending and not member.section.has_outline
    when: given(member.section.depth) and (given(member.section.width) or given(member.section.area))
    require: >-
      if(given(member.section.area) and given(member.section.width), member.section.area <= 1.05 * member.section.depth *
      member.section.width, true)
      and if(given(member.section.inertia_x), member.section.inertia_x <= member.section.greatest_area *
      member.section.depth^2 * member.section.spread / 4, true)
      and if(given(member.section.modulus_x), member.section.modulus_x <= member.section.greatest_area *
      member.section.depth * member.section.spread / 2, true)
      and if(given(member.section.plastic_modulus_x), member.section.plastic_modulus_x <= member.section.greatest_area *
      member.section.depth / 2, true)
      and if(given(member.section.radius_x), member.section.radius_x <= member.section.depth / 2, true)
      and if(given(member.section.width),
      if(given(member.section.inertia_y), member.section.inertia_y <= member.section.greatest_area *
      member.section.width^2 * member.section.spread / 4, true)
      and if(given(member.section.modulus_y), member.section.modulus_y <= member.section.greatest_area *
      member.section.width * member.section.spread / 2, true)
      and if(given(member.section.plastic_modulus_y), member.section.plastic_modulus_y <= member.section.greatest_area *
      member.section.width / 2, true)
      and if(given(member.section.radius_y), member.section.radius_y <= member.section.width / 2, true), true)
    remedy:
      en: Nothing of this depth and width has that property. Check each, and its unit.
      es: Nada con este canto y este ancho tiene esa propiedad. Revise cada valor y su unidad.
    given: {member.section: {shape: other, depth: 60 mm, width: 20 mm}}
    examples:
      - {given: {member.section.area: 12.6 cm2}, expect: pass, limit: 12.6 cm2}
      - {given: {member.section.inertia_x: 40 cm4}, expect: fail, limit: 37.8 cm4}
      - {given: {member.section.inertia_y: 5 cm4}, expect: fail, limit: 4.2 cm4}
      - {given: {member.section.modulus_x: 13 cm3}, expect: fail, limit: 12.6 cm3}
      - {given: {member.section.modulus_y: 5 cm3}, expect: fail, limit: 4.2 cm3}
      - {given: {member.section.plastic_modulus_x: 40 cm3}, expect: fail, limit: 37.8 cm3}
      - {given: {member.section.plastic_modulus_y: 13 cm3}, expect: fail, limit: 12.6 cm3}
      - {given: {member.section.radius_x: 4 cm}, expect: fail, limit: 3 cm}
      - {given: {member.section.radius_y: 4 cm}, expect: fail, limit: 1 cm}
      # Two flanges of 20 x 15 mm have 2 x (6^3 - 3^3) / 12 = 31.5 cm4.
      - {given: {member.section.area: 6 cm2, member.section.inertia_x: 34 cm4}, expect: fail, limit: 33.075 cm4}
      - {given: {member.section.area: 6 cm2, member.section.inertia_x: 60 cm4, member.section.width: ~}, expect: fail, limit: 56.7 cm4}
