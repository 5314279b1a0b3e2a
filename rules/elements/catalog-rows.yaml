# Compares a stated property of a bolt, a bearing or an anchor with the catalog row that the property overrides.
format: 1

quantities:
  bolt.grade.greatest_yield:
    title: {en: Greatest yield strength at any diameter, es: Mayor límite elástico en cualquier diámetro}
    unit: MPa
    formula: if(given(bolt.grade.yield_strength), bolt.grade.yield_strength, max(bolt.grade.small_yield, bolt.grade.large_yield))
  bolt.grade.raises_yield:
    title: {en: Its yield strength is above its row's, es: Su límite elástico supera el de su fila}
    formula: >-
      given(bolt.grade.listed_yield_strength) and (given(bolt.grade.yield_strength) or given(bolt.grade.small_yield))
      and bolt.grade.greatest_yield > bolt.grade.listed_yield_strength
  bolt.grade.greatest_tensile:
    title: {en: Greatest tensile strength at any diameter, es: Mayor resistencia en cualquier diámetro}
    unit: MPa
    formula: if(given(bolt.grade.tensile_strength), bolt.grade.tensile_strength, max(bolt.grade.small_tensile, bolt.grade.large_tensile))
  bolt.grade.raises_tensile:
    title: {en: Its tensile strength is above its row's, es: Su resistencia supera la de su fila}
    formula: >-
      given(bolt.grade.listed_tensile_strength) and (given(bolt.grade.tensile_strength) or given(bolt.grade.small_tensile))
      and bolt.grade.greatest_tensile > bolt.grade.listed_tensile_strength

rules:
  - id: bolt.catalog-size
    since: 2
    title: {en: Stated diameter against the thread named, es: Diámetro indicado frente a la rosca designada}
    note:
      en: The 2 % for rounding is this checker's choice.
      es: El 2 % por redondeo es criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: bolt in bolts if given(bolt.size.listed_diameter) and bolt.size.diameter > bolt.size.listed_diameter
    require: bolt.size.diameter <= 1.02 * bolt.size.listed_diameter
    remedy:
      en: Name the thread that has this diameter, or state it without a designation.
      es: Designe la rosca que tiene este diámetro, o indíquela sin designación.
    examples:
      - {given: {bolt.size: {designation: M10, diameter: 10.2 mm}}, expect: pass, limit: 10.2 mm}
      - {given: {bolt.size: {designation: M10, diameter: 16 mm}}, expect: fail}

  - id: bolt.catalog-grade
    since: 2
    title: {en: Stated strengths against the bolt's grade, es: Resistencias indicadas frente a la calidad del tornillo}
    note:
      en: A certificate can show more than a grade's least strengths, but not 60 % more. That margin is this checker's choice.
      es: Un certificado puede superar las resistencias mínimas de la calidad, pero no en un 60 %. Ese margen es criterio de este programa.
    cites: *consistency
    for_each: bolt in bolts if bolt.grade.raises_yield or bolt.grade.raises_tensile
    require: >-
      if(bolt.grade.raises_yield, bolt.grade.greatest_yield <= 1.6 * bolt.grade.listed_yield_strength, true)
      and if(bolt.grade.raises_tensile, bolt.grade.greatest_tensile <= 1.6 * bolt.grade.listed_tensile_strength, true)
    remedy:
      en: The grade does not reach that strength. Name the right grade, or state the strengths without a designation.
      es: La calidad no alcanza esa resistencia. Designe la calidad correcta, o indique las resistencias sin designación.
    examples:
      - {given: {bolt.grade: {designation: "4.6", yield_strength: 384 MPa}}, expect: pass, limit: 384 MPa}
      - {given: {bolt.grade: {designation: "4.6", tensile_strength: 800 MPa}}, expect: fail, limit: 640 MPa}
      - {given: {bolt.grade: {designation: "8.8", yield_strength: 1100 MPa, tensile_strength: 1220 MPa}}, expect: fail, limit: 1056 MPa}
      - {given: {bolt.grade: {designation: "8.8", small_tensile: 1600 MPa}}, expect: fail, limit: 1328 MPa}

  - id: bolt.steel-modulus
    since: 2
    title: {en: Modulus of the bolt against its grade, es: Módulo del tornillo frente a su calidad}
    note:
      en: >-
        A grade of the catalog is taken to be of steel. A lower modulus would spare the bolt part of its load. The bound
        is this checker's choice.
      es: >-
        Una calidad del catálogo se considera de acero. Un módulo menor libraría al tornillo de parte de su carga. El
        límite es criterio de este programa.
    cites: *consistency
    for_each: bolt in bolts if given(bolt.preload.bolt_modulus) and given(bolt.grade.designation)
    require: bolt.preload.bolt_modulus >= 180 GPa
    remedy:
      en: Remove preload.bolt_modulus. For a bolt of another metal, state the grade's strengths without a designation.
      es: Quite preload.bolt_modulus. Para un tornillo de otro metal, indique las resistencias de la calidad sin designación.
    given: {bolt.grade: "8.8"}
    examples:
      - {given: {bolt.preload.bolt_modulus: 180 GPa}, expect: pass, limit: 180 GPa}
      - {given: {bolt.preload.bolt_modulus: 105 GPa}, expect: fail}

  - id: bearing.catalog-row
    since: 2
    title: {en: Stated ratings and bore against the bearing named, es: Capacidades y diámetro indicados frente al rodamiento designado}
    note:
      en: Makers' ratings differ, and some sizes come with an inch bore. The margins of 40 % and a third are this checker's choice.
      es: Las capacidades varían entre fabricantes, y hay tamaños con agujero en pulgadas. Los márgenes del 40 % y de un tercio son criterio de este programa.
    cites: *consistency
    for_each: >-
      bearing in bearings if (given(bearing.rating.listed_dynamic) and bearing.rating.dynamic > bearing.rating.listed_dynamic)
      or (given(bearing.rating.listed_static) and bearing.rating.static > bearing.rating.listed_static)
      or (given(bearing.rating.listed_bore) and bearing.rating.bore != bearing.rating.listed_bore)
    require: >-
      if(given(bearing.rating.listed_dynamic), bearing.rating.dynamic <= 1.4 * bearing.rating.listed_dynamic, true)
      and if(given(bearing.rating.listed_static), bearing.rating.static <= 1.4 * bearing.rating.listed_static, true)
      and if(given(bearing.rating.listed_bore),
      abs(bearing.rating.bore - bearing.rating.listed_bore) <= bearing.rating.listed_bore / 3, true)
    remedy:
      en: Name the bearing that has these ratings and this bore, or state them without a designation.
      es: Designe el rodamiento que tiene estas capacidades y este diámetro, o indíquelos sin designación.
    # The 6301 has a bore of 12 mm, and ratings of 9.7 and 4.2 kN.
    examples:
      - {given: {bearing.rating: {designation: "6301", dynamic: 13.58 kN}}, expect: pass, limit: 13.58 kN}
      - {given: {bearing.rating: {designation: "6301", dynamic: 20 kN}}, expect: fail}
      - {given: {bearing.rating: {designation: "6301", static: 9 kN}}, expect: fail, limit: 5.88 kN}
      - {given: {bearing.rating: {designation: "6301", bore: 20 mm}}, expect: fail, value: 8 mm, limit: 4 mm}

  - id: anchor.catalog-row
    since: 2
    title: {en: Stated data against the anchor named, es: Datos indicados frente al anclaje designado}
    note:
      en: A design may interpolate between rows. The margins of a quarter more and a fifth less are this checker's choice.
      es: Un diseño puede interpolar entre filas. Los márgenes de un cuarto más y un quinto menos son criterio de este programa.
    cites: *consistency
    for_each: anchor in anchors if given(anchor.product.listed_allowable_tension) or given(anchor.product.listed_allowable_shear)
    require: >-
      if(given(anchor.product.listed_allowable_tension), anchor.product.allowable_tension <= 1.25 * anchor.product.listed_allowable_tension, true)
      and if(given(anchor.product.listed_allowable_shear), anchor.product.allowable_shear <= 1.25 * anchor.product.listed_allowable_shear, true)
      and if(given(anchor.product.listed_base_strength), anchor.product.base_strength >= 0.8 * anchor.product.listed_base_strength, true)
      and if(given(anchor.product.listed_embedment), anchor.product.embedment >= 0.8 * anchor.product.listed_embedment, true)
    remedy:
      en: Name the row for these loads, this base and this embedment, or state the anchor without a designation.
      es: Designe la fila de estas cargas, esta base y este empotramiento, o describa el anclaje sin designación.
    given: {anchor.product.designation: KB-II 3/8x64 at 13.8 MPa}
    examples:
      - {given: {anchor.product.allowable_tension: 1500 lbf}, expect: pass, limit: 1500 lbf}
      - {given: {anchor.product.allowable_tension: 12000 lbf}, expect: fail}
      - {given: {anchor.product.allowable_shear: 3000 lbf}, expect: fail, limit: 1837.5 lbf}
      - {given: {anchor.product.base_strength: 2 MPa}, expect: fail, limit: 11.04 MPa}
      - {given: {anchor.product.embedment: 45 mm}, expect: fail, limit: 51.2 mm}
