# Checks that the stated properties of an arm's material are possible for its metal and its grade.
format: 1
kinds: [scissor_lift]

rules:
  - id: scissor-arm.material-for-family
    since: 2
    title: {en: Stiffness and strength of an arm against its metal, es: Rigidez y resistencia de un brazo frente a su metal}
    note:
      en: The bounds are 215 GPa for steel, and 80 GPa and 700 MPa for aluminium. They are this checker's choice.
      es: Las cotas son 215 GPa para el acero, y 80 GPa y 700 MPa para el aluminio. Son una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: scissor_arm in arms
    when: given(scissor_arm.material.family) and given(scissor_arm.material.elastic_modulus)
    require: >-
      scissor_arm.material.elastic_modulus <= if(scissor_arm.material.family == "aluminium", 80 GPa, 215 GPa)
      and (scissor_arm.material.yield_strength <= 700 MPa or scissor_arm.material.family != "aluminium"
      or not given(scissor_arm.material.yield_strength))
    remedy:
      en: Check the material's family against its modulus of elasticity and its yield strength.
      es: Compare la familia del material con su módulo de elasticidad y su límite elástico.
    examples:
      - {given: {scissor_arm.material: {family: steel, elastic_modulus: 215 GPa}}, expect: pass, limit: 215 GPa}
      - {given: {scissor_arm.material: {family: aluminium, elastic_modulus: 200 GPa}}, expect: fail, limit: 80 GPa}
      - {given: {scissor_arm.material: {family: aluminium, elastic_modulus: 70 GPa, yield_strength: 2400 MPa}}, expect: fail, limit: 700 MPa}
      - {given: {scissor_arm.material.family: steel}, expect: not_applicable}

  - id: scissor-arm.strength-for-grade
    since: 2
    title: {en: Stated strength of an arm against its grade, es: Resistencia indicada de un brazo frente a su grado}
    note:
      en: A certificate may show more than the grade's least strength. The bound of 1.6 times is this checker's choice.
      es: Un certificado puede dar más que la resistencia mínima del grado. La cota de 1,6 veces es una elección de este programa.
    cites: *consistency
    for_each: scissor_arm in arms
    when: given(scissor_arm.material.listed_yield_strength) and given(scissor_arm.material.listed_tensile_strength)
    require: >-
      scissor_arm.material.yield_strength <= 1.6 * scissor_arm.material.listed_yield_strength
      and scissor_arm.material.tensile_strength <= 1.6 * scissor_arm.material.listed_tensile_strength
    remedy:
      en: Check the arm's strengths against its grade, or state its material without a designation.
      es: Compare las resistencias del brazo con su grado, o declare su material sin designación.
    examples:
      - {given: {scissor_arm.material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {scissor_arm.material: {designation: A36, tensile_strength: 900 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {scissor_arm.material.yield_strength: 900 MPa}, expect: not_applicable}
