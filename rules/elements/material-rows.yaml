# Further checks of a material against its catalog row: in bronze or iron gears, beside a weld, and in thick stock.
format: 1

quantities:
  gear_member.exceeds_its_row:
    title: {en: It is not of steel and is stronger than its row, es: No es de acero y es más resistente que su fila}
    formula: >-
      not gear_member.may_be_steel
      and (given(gear_member.material.listed_yield_strength) and gear_member.material.yield_strength > gear_member.material.listed_yield_strength
      or given(gear_member.material.listed_tensile_strength) and gear_member.material.tensile_strength > gear_member.material.listed_tensile_strength)

rules:
  - id: material.gear-grade
    since: 2
    title: {en: Strengths of bronze or iron teeth against their grade, es: Resistencias de los dientes de bronce o fundición frente a su grado}
    note:
      en: A certificate can show more than a grade's least strengths, but not 60 % more. That margin is this checker's choice.
      es: Un certificado puede superar las resistencias mínimas del grado, pero no en un 60 %. Ese margen es una elección de este verificador.
    cites:
      consistency: {confirmed: unverified}
    for_each: gear in gears if any(given(each.material.designation) and each.exceeds_its_row for each in gear.members)
    worst_of: gear_member in gear.members if gear_member.exceeds_its_row
    require: >-
      if(given(gear_member.material.listed_yield_strength),
      gear_member.material.yield_strength <= 1.6 * gear_member.material.listed_yield_strength, true)
      and if(given(gear_member.material.listed_tensile_strength),
      gear_member.material.tensile_strength <= 1.6 * gear_member.material.listed_tensile_strength, true)
    remedy:
      en: The grade does not reach that strength. Check it, or name the right grade, or state the material without a designation.
      es: El grado no alcanza esa resistencia. Revísela, o indique el grado correcto, o declare el material sin designación.
    given: {gear.type: spur}
    examples:
      - {given: {gear_member.material: {designation: A36, family: other, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {gear_member.material: {designation: A36, family: other, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {gear_member.material: {designation: A48 class 20, tensile_strength: 400 MPa}}, expect: fail}

  - id: material.welded-yield
    since: 2
    title: {en: Yield strength beside a weld against the grade, es: Límite elástico junto a una soldadura frente al grado}
    note:
      en: Welding takes away the gain of cold work. The margin of 40 % above the hot-rolled strength is this checker's choice.
      es: La soldadura elimina la ganancia del trabajo en frío. El margen del 40 % sobre la resistencia del laminado en caliente es una elección de este verificador.
    cites:
      consistency: {confirmed: unverified}
    for_each: weld in welds
    worst_of: >-
      material in [weld.part.material, weld.support.material] if given(material.listed_welded_yield_strength)
      and material.welded_yield_strength > material.listed_welded_yield_strength
    require: material.welded_yield_strength <= 1.4 * material.listed_welded_yield_strength
    remedy:
      en: Remove welded_yield_strength, or state the material without a designation.
      es: Quite welded_yield_strength, o declare el material sin designación.
    examples:
      - {given: {weld.support.material: {designation: AISI 1020 CD, welded_yield_strength: 294 MPa}}, expect: pass, limit: 294 MPa}
      - {given: {weld.support.material: {designation: AISI 1020 CD, welded_yield_strength: 390 MPa}}, expect: fail}

  - id: material.row-thickness
    since: 2
    title: {en: Yield strength beyond the thickness of its row, es: Límite elástico más allá del espesor de su fila}
    note:
      en: A grade is weaker in thicker pieces. A certificate may still show the row's strength, so this is advice.
      es: Un grado es menos resistente en piezas más gruesas. Un certificado aún puede acreditar la resistencia de la fila, por lo que es un consejo.
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    for_each: >-
      part in [members, shafts, pins] if given(part.material.listed_max_thickness) and given(part.material.listed_yield_strength)
      and part.material.max_thickness > part.material.listed_max_thickness
    require: part.material.yield_strength < part.material.listed_yield_strength
    remedy:
      en: max_thickness is raised, but the strength is still that of thinner stock. Name the row for this thickness, or state the strengths from its certificate.
      es: Se ha aumentado max_thickness, pero la resistencia sigue siendo la de un material más delgado. Elija la fila de este espesor, o indique las resistencias de su certificado.
    examples:
      - {given: {member.material: {designation: S355, max_thickness: 80 mm}}, expect: fail, limit: 355 MPa}
      - {given: {member.material: {designation: S355, max_thickness: 80 mm, yield_strength: 325 MPa}}, expect: pass}
