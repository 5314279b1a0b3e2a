# The same check as member.section-row, for a scissor lift's arms, whose rules read no torsion constant.
format: 1
kinds: [scissor_lift]

rules:
  - id: scissor-arm.section-row
    since: 2
    title: {en: Stated sizes against the section named, es: Medidas declaradas frente al perfil designado}
    note:
      en: >-
        A measured section can be 15 % larger than its row. That
        margin is this checker's choice. A smaller size, as after corrosion, is accepted.
      es: >-
        Un perfil medido puede superar su fila en un 15 %.
        Ese margen es una elección de este verificador. Se acepta una medida menor, como tras la corrosión.
    cites:
      consistency: {confirmed: unverified}
    for_each: >-
      part in [arms] if given(part.section.listed_depth) and part.section.depth > part.section.listed_depth
      or given(part.section.listed_width) and part.section.width > part.section.listed_width
      or given(part.section.listed_wall) and part.section.wall > part.section.listed_wall
      or given(part.section.listed_web_thickness) and part.section.web_thickness > part.section.listed_web_thickness
      or given(part.section.listed_flange_thickness) and part.section.flange_thickness > part.section.listed_flange_thickness
    require: >-
      if(given(part.section.listed_depth), part.section.depth <= 1.15 * part.section.listed_depth, true)
      and if(given(part.section.listed_width), part.section.width <= 1.15 * part.section.listed_width, true)
      and if(given(part.section.listed_wall), part.section.wall <= 1.15 * part.section.listed_wall, true)
      and if(given(part.section.listed_web_thickness), part.section.web_thickness <= 1.15 * part.section.listed_web_thickness, true)
      and if(given(part.section.listed_flange_thickness), part.section.flange_thickness <= 1.15 * part.section.listed_flange_thickness, true)
    remedy:
      en: The section named is smaller than that. Name the right one, or give the shape and the sizes without a designation.
      es: El perfil designado es menor. Designe el correcto, o indique la forma y las medidas sin designación.
    # An IPE 80 has a web of 3.8 mm and flanges of 5.2 mm.
    examples:
      - {given: {scissor_arm.section: {designation: FLAT 60x20, depth: 69 mm}}, expect: pass, limit: 69 mm}
      - {given: {scissor_arm.section: {designation: FLAT 60x20, depth: 120 mm}}, expect: fail}
      - {given: {scissor_arm.section: {designation: FLAT 60x20, width: 30 mm}}, expect: fail, limit: 23 mm}
      - {given: {scissor_arm.section: {designation: RHS 80x40x2, wall: 4 mm}}, expect: fail, limit: 2.3 mm}
      - {given: {scissor_arm.section: {designation: IPE 80, web_thickness: 5.7 mm}}, expect: fail, limit: 4.37 mm}
      - {given: {scissor_arm.section: {designation: IPE 80, flange_thickness: 7 mm}}, expect: fail, limit: 5.98 mm}
