# The same check as material.grade, for a part that only a stairlift has.
format: 1
kinds: [stairlift]

rules:
  - id: material.screw-grade
    since: 2
    title: {en: Strengths of the screw against its grade, es: Resistencias del husillo frente a su grado}
    note:
      en: A certificate can show more than a grade's least strengths, but not 60 % more. That margin is this checker's choice.
      es: Un certificado puede superar las resistencias mínimas del grado, pero no en un 60 %. Ese margen es una elección de este verificador.
    cites:
      consistency: {confirmed: unverified}
    for_each: >-
      part in [drive.screw] if
      given(part.material.listed_yield_strength) and part.material.yield_strength > part.material.listed_yield_strength
      or given(part.material.listed_tensile_strength) and part.material.tensile_strength >
      part.material.listed_tensile_strength
    require: >-
      if(given(part.material.listed_yield_strength), part.material.yield_strength <= 1.6 *
      part.material.listed_yield_strength, true)
      and if(given(part.material.listed_tensile_strength), part.material.tensile_strength <= 1.6 *
      part.material.listed_tensile_strength, true)
    remedy:
      en: The grade does not reach that strength. Check it, or name the right grade, or state the material without a designation.
      es: El grado no alcanza esa resistencia. Revísela, o indique el grado correcto, o declare el material sin designación.
    examples:
      - {given: {drive.screw.material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {drive.screw.material: {designation: A36, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {drive.screw.material: {designation: A48 class 20, tensile_strength: 1380 MPa}}, expect: fail}
