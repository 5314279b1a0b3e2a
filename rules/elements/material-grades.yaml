# Compares a stated strength with the catalog row that it overrides, and a stated modulus with the kind of metal.
# Steel gears are left out, since their teeth are often hardened far beyond the bar that they are cut from.
format: 1

rules:
  - id: material.grade
    since: 2
    title: {en: Stated strengths against the grade named, es: Resistencias declaradas frente al grado indicado}
    note: &note
      en: A certificate can show more than a grade's least strengths, but not 60 % more. That margin is this checker's choice.
      es: Un certificado puede superar las resistencias mínimas del grado, pero no en un 60 %. Ese margen es una elección de este verificador.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: >-
      part in [members, shafts, pins, stress_results] if
      given(part.material.listed_yield_strength) and part.material.yield_strength > part.material.listed_yield_strength
      or given(part.material.listed_tensile_strength) and part.material.tensile_strength >
      part.material.listed_tensile_strength
    require: >-
      if(given(part.material.listed_yield_strength), part.material.yield_strength <= 1.6 *
      part.material.listed_yield_strength, true)
      and if(given(part.material.listed_tensile_strength), part.material.tensile_strength <= 1.6 *
      part.material.listed_tensile_strength, true)
    remedy: &remedy
      en: The grade does not reach that strength. Check it, or name the right grade, or state the material without a designation.
      es: El grado no alcanza esa resistencia. Revísela, o indique el grado correcto, o declare el material sin designación.
    examples:
      - {given: {member.material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {member.material: {designation: A36, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {member.material: {designation: A48 class 20, tensile_strength: 1380 MPa}}, expect: fail}

  - id: material.weld-grade
    since: 2
    title: {en: Strengths of welded parts against their grades, es: Resistencias de las piezas soldadas frente a sus grados}
    note: *note
    cites: *consistency
    for_each: weld in welds
    worst_of: >-
      material in [weld.part.material, weld.support.material] if
      given(material.listed_yield_strength) and material.yield_strength > material.listed_yield_strength
      or given(material.listed_tensile_strength) and material.tensile_strength > material.listed_tensile_strength
    require: &within >-
      if(given(material.listed_yield_strength), material.yield_strength <= 1.6 * material.listed_yield_strength, true)
      and if(given(material.listed_tensile_strength), material.tensile_strength <= 1.6 * material.listed_tensile_strength,
      true)
    remedy: *remedy
    examples:
      - {given: {weld.support.material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {weld.support.material: {designation: A36, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {weld.support.material: {designation: A48 class 20, tensile_strength: 1380 MPa}}, expect: fail}

  - id: material.key-grade
    since: 2
    title: {en: Strengths of a key and its seats against their grades, es: Resistencias de la chaveta y sus asientos frente a sus grados}
    note: *note
    cites: *consistency
    for_each: key in keys
    worst_of: >-
      material in [key.material, key.hub_material, key.shaft_material] if
      given(material.listed_yield_strength) and material.yield_strength > material.listed_yield_strength
      or given(material.listed_tensile_strength) and material.tensile_strength > material.listed_tensile_strength
    require: *within
    remedy: *remedy
    examples:
      - {given: {key.hub_material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {key.hub_material: {designation: A36, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {key.hub_material: {designation: A48 class 20, tensile_strength: 1380 MPa}}, expect: fail}

  - id: material.ply-grade
    since: 2
    title: {en: Strengths of bolted plies against their grade, es: Resistencias de las chapas atornilladas frente a su grado}
    note: *note
    cites: *consistency
    for_each: >-
      bolt in bolts if
      given(bolt.plate.material.listed_yield_strength) and bolt.plate.material.yield_strength > bolt.plate.material.listed_yield_strength
      or given(bolt.plate.material.listed_tensile_strength) and bolt.plate.material.tensile_strength >
      bolt.plate.material.listed_tensile_strength
    worst_of: material in [bolt.plate.material]
    require: *within
    remedy: *remedy
    examples:
      - {given: {bolt.plate.material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {bolt.plate.material: {designation: A36, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {bolt.plate.material: {designation: A48 class 20, tensile_strength: 1380 MPa}}, expect: fail}

  - id: material.lug-grade
    since: 2
    title: {en: Strengths of a pin's plates against their grades, es: Resistencias de las placas de un pasador frente a sus grados}
    note: *note
    cites: *consistency
    for_each: pin in pins if given(pin.plates)
    worst_of: >-
      plate in pin.plates if
      given(plate.material.listed_yield_strength) and plate.material.yield_strength > plate.material.listed_yield_strength
      or given(plate.material.listed_tensile_strength) and plate.material.tensile_strength >
      plate.material.listed_tensile_strength
    require: >-
      if(given(plate.material.listed_yield_strength), plate.material.yield_strength <= 1.6 *
      plate.material.listed_yield_strength, true)
      and if(given(plate.material.listed_tensile_strength), plate.material.tensile_strength <= 1.6 *
      plate.material.listed_tensile_strength, true)
    remedy: *remedy
    examples:
      - {given: {pin_plate.material: {designation: A36, yield_strength: 400 MPa}}, expect: pass, limit: 400 MPa}
      - {given: {pin_plate.material: {designation: A36, tensile_strength: 650 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {pin_plate.material: {designation: A48 class 20, tensile_strength: 1380 MPa}}, expect: fail}

  - id: material.elastic-modulus
    since: 2
    title: {en: Modulus of elasticity against the kind of metal, es: Módulo de elasticidad frente al tipo de metal}
    note:
      en: Alloying and heat treatment hardly change the modulus. The bounds are this checker's choice.
      es: La aleación y el tratamiento térmico apenas cambian el módulo. Las cotas son una elección de este verificador.
    cites: *consistency
    for_each: >-
      part in [members, shafts, pins, stress_results] if given(part.material.elastic_modulus) and given(part.material.family)
      and part.material.family != "other"
    require: >-
      if(part.material.family == "aluminium", part.material.elastic_modulus <= 90 GPa,
      part.material.family == "bronze", part.material.elastic_modulus <= 150 GPa,
      part.material.family == "cast_iron", part.material.elastic_modulus <= 190 GPa,
      part.material.elastic_modulus <= 220 GPa and part.material.elastic_modulus >= 150 GPa)
    remedy:
      en: No metal of that family has this modulus. Check elastic_modulus and family.
      es: Ningún metal de esa familia tiene este módulo. Revise elastic_modulus y family.
    examples:
      - {given: {member.material: {family: steel, elastic_modulus: 220 GPa}}, expect: pass, limit: 220 GPa}
      - {given: {member.material: {family: steel, elastic_modulus: 21 GPa}}, expect: fail, limit: 150 GPa}
      - {given: {member.material: {family: aluminium, elastic_modulus: 210 GPa}}, expect: fail, limit: 90 GPa}
      - {given: {member.material: {family: bronze, elastic_modulus: 210 GPa}}, expect: fail, limit: 150 GPa}
      - {given: {member.material: {family: cast_iron, elastic_modulus: 210 GPa}}, expect: fail, limit: 190 GPa}

  - id: weld.electrode-class
    since: 2
    title: {en: Stated strength against the class of the electrode, es: Resistencia declarada frente a la clase del electrodo}
    note:
      en: A fillet is rated at the strength that the class names. The 10 % for its metric value is this checker's choice.
      es: Un cordón se calcula con la resistencia que da nombre a la clase. El 10 % por su valor métrico es una elección de este verificador.
    cites: *consistency
    for_each: >-
      weld in welds if given(weld.electrode.listed_tensile_strength)
      and weld.electrode.tensile_strength > weld.electrode.listed_tensile_strength
    require: weld.electrode.tensile_strength <= 1.1 * weld.electrode.listed_tensile_strength
    remedy:
      en: Leave out tensile_strength, or name an electrode of a stronger class.
      es: Omita tensile_strength, o indique un electrodo de una clase más resistente.
    examples:
      - {given: {weld.electrode: {designation: E7018, tensile_strength: 77 ksi}}, expect: pass, limit: 77 ksi}
      - {given: {weld.electrode: {designation: E7018, tensile_strength: 560 MPa}}, expect: fail}
