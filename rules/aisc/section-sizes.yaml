# Checks that the sizes and areas that a member states agree with its shape and its section.
format: 1

rules:
  - id: member.section-sizes
    since: 2
    title: {en: The sizes belong to the shape, es: Las medidas corresponden a la forma}
    note:
      en: A size that the shape does not have would be ignored. A bar with a wall, for one, would be rated as solid.
      es: Una medida que la forma no tiene se ignoraría. Por ejemplo, una barra con espesor de pared se calcularía como maciza.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: member in members if given(member.section.shape) and member.section.shape != "other"
    require: >-
      (not member.section.has_wall or member.section.shape in ["rectangular_tube", "round_tube"])
      and (not (given(member.section.web_thickness) or given(member.section.flange_thickness)) or member.is_open)
      and if(member.is_round and given(member.section.width) and given(member.section.depth), member.section.width ==
      member.section.depth, true)
    remedy:
      en: Only a tube has a wall, only an I shape or a channel has a web and flanges, and a round section has one diameter. Check the shape.
      es: Solo un tubo tiene pared, solo un perfil en I o en U tiene alma y alas, y una sección circular tiene un solo diámetro. Revise la forma.
    examples:
      - {given: {member.section: CHS 60x4}, expect: pass}
      - {given: {member.section: IPE 200}, expect: pass}
      - {given: {member.section: {designation: ROUND 60, wall: 4 mm}}, expect: fail}
      - {given: {member.section: {designation: SHS 60x4, web_thickness: 2 mm}}, expect: fail}
      - {given: {member.section: {designation: ROUND 60, depth: 80 mm}}, expect: fail}

  - id: member.section-flats
    since: 2
    title: {en: Flats of a section against its sides, es: Tramos planos de la sección frente a sus lados}
    note:
      en: A short flat would hide local buckling. A flange or a corner takes at most five thicknesses, by this checker's choice.
      es: Un tramo plano corto ocultaría la abolladura. Un ala o una esquina ocupa como mucho cinco espesores, por elección de este verificador.
    cites: *consistency
    for_each: member in members if (given(member.section.flat_depth) or given(member.section.flat_width)) and member.section.has_outline
    when: member.is_open or member.section.shape == "rectangular_tube"
    require: >-
      if(member.is_open, member.section.depth <= member.section.flat_depth + 10 * member.section.flange_thickness,
      max(member.section.depth - member.section.flat_depth, member.section.width - member.section.flat_width)
      <= max(10 * member.section.design_wall, 2 * member.section.corner_radius))
    remedy:
      en: The flat is too short for its side. Check flat_depth and flat_width against the depth and the width.
      es: El tramo plano es demasiado corto para su lado. Revise flat_depth y flat_width frente al canto y el ancho.
    examples:
      - {given: {member.section: {designation: IPE 200, flat_depth: 115 mm}}, expect: pass, limit: 200 mm}
      - {given: {member.section: {designation: IPE 200, flat_depth: 15.9 mm}}, expect: fail}
      - {given: {member.section: {designation: SHS 100x2, flat_width: 9 mm}}, expect: fail, value: 91 mm, limit: 18.6 mm}
      - {given: {member.section: {designation: SHS 100x2, flat_depth: 70 mm, corner_radius: 15 mm}}, expect: pass, limit: 30 mm}

  - id: member.areas
    since: 2
    title: {en: "Net area, shear area and mass against the gross area", es: "Área neta, área a cortante y masa frente al área bruta"}
    note:
      en: The 10 % for fillets, the full wall of a tube and rounding is this checker's choice.
      es: El 10 % por acuerdos, espesor completo del tubo y redondeo es una elección de este verificador.
    cites: *consistency
    for_each: >-
      member in members if (given(member.net_area) or given(member.shear_area) or member.section.states_steel_mass)
      and (given(member.section.area) or member.section.has_outline)
    require: >-
      if(given(member.net_area), member.net_area <= member.section.gross_area, true)
      and if(given(member.shear_area), member.shear_area <= member.section.gross_area, true)
      and if(member.section.states_steel_mass, member.section.mass_per_length >= 0.9 * 7850 kg/m3 * member.section.area,
      true)
    remedy:
      en: Give net_area, shear_area and mass_per_length for one section, and check their units.
      es: Indique net_area, shear_area y mass_per_length de un solo perfil, y revise sus unidades.
    given: {member.section: FLAT 100x10, member.material: A36}
    examples:
      - {given: {member.net_area: 11 cm2}, expect: pass, limit: 11 cm2}
      - {given: {member.net_area: 80 cm2}, expect: fail}
      - {given: {member.section.area: 9 cm2, member.shear_area: 10 cm2}, expect: fail, limit: 9.9 cm2}
      - {given: {member.shear_area: 12 cm2}, expect: fail, limit: 11 cm2}
      - {given: {member.section.mass_per_length: 0.785 kg/m}, expect: fail, limit: 7.065 kg/m}
      - {given: {member.section: SHS 60x4, member.section.corner_radius: 0 mm, member.net_area: 10 cm2}, expect: fail, limit: 9.3214 cm2}

quantities:
  member.section.states_steel_mass:
    title: {en: It is of steel and states its mass, es: Es de acero y declara su masa}
    formula: >-
      given(member.section.mass_per_length) and given(member.material.family)
      and member.material.family in ["steel", "stainless_steel"]
  member.section.gross_area:
    title: {en: Gross area with its margin, es: Área bruta con su margen}
    symbol: A_g
    unit: cm2
    formula:
      - {when: given(member.section.area), value: 1.1 * member.section.area}
      - value: max(1.1, member.section.allowance) * member.section.outline_area
