# Bearing-type joints. The loads are service loads under asd, and factored loads under lrfd.
format: 1
given: {bolt.size: M16, bolt.grade: "8.8", bolt.count: 2, steel_method: asd, bolt.plate.spacing: 60 mm}

assumptions:
  # All the bolts in one line: no pattern is longer.
  bolt.plate.pattern_length: (bolt.count - 1) * bolt.plate.greatest_spacing
  bolt.plate.bearing_thickness: bolt.plate.thickness

quantities:
  bolt.available_share:
    title: {en: "Available over nominal strength, φ or 1/Ω", es: "Resistencia disponible entre nominal, φ o 1/Ω"}
    symbol: φ
    source: AISC 360-22 J3.7, J3.8, J3.11
    formula: if(steel_method == "lrfd", 0.75, 1 / 2.00)
  # A grade that the table does not list is taken as a threaded part. The test of Fu brings in the grade's range of sizes.
  bolt.nominal_tension:
    title: {en: Nominal tensile stress, es: Tensión nominal de tracción}
    symbol: F_nt
    unit: MPa
    source: AISC 360-22 Table J3.2
    formula:
      - when: bolt.tensile_strength > 0 MPa
        value: if(given(bolt.grade.nominal_tension), bolt.grade.nominal_tension, 0.75 * bolt.tensile_strength) * bolt.grip_factor
  bolt.listed_shear:
    title: {en: Nominal shear stress of a short joint, es: Tensión cortante nominal de una unión corta}
    symbol: F_nv0
    unit: MPa
    source: AISC 360-22 Table J3.2
    formula:
      - when: bolt.tensile_strength > 0 MPa and claimed(bolt.threads_excluded)
        value: if(given(bolt.grade.nominal_shank_shear), bolt.grade.nominal_shank_shear, 0.563 * bolt.tensile_strength)
      - when: bolt.tensile_strength > 0 MPa
        value: if(given(bolt.grade.nominal_thread_shear), bolt.grade.nominal_thread_shear, 0.450 * bolt.tensile_strength)
  bolt.nominal_shear:
    title: {en: Nominal shear stress, es: Tensión cortante nominal}
    symbol: F_nv
    unit: MPa
    source: AISC 360-22 Table J3.2
    formula: bolt.listed_shear * if(bolt.plate.pattern_length > 950 mm, 0.833, 1) * bolt.grip_factor
  bolt.available_tension:
    title: {en: Available tension of one bolt, es: Tracción disponible de un tornillo}
    symbol: R_t
    unit: kN
    formula: bolt.available_share * bolt.nominal_tension * bolt.shank_area
  bolt.available_shear:
    title: {en: Available shear of one bolt, es: Cortante disponible de un tornillo}
    symbol: R_v
    unit: kN
    formula: bolt.available_share * bolt.nominal_shear * bolt.shank_area * bolt.shear_planes
  bolt.reduced_tension:
    title: {en: Nominal tensile stress with shear, es: Tensión nominal de tracción con cortante}
    symbol: F'_nt
    unit: MPa
    source: AISC 360-22 J3.8
    formula: bolt.nominal_tension * max(0, min(1, 1.3 - bolt.shear_each / bolt.available_shear))
  bolt.available_combined:
    title: {en: Available tension of one bolt with shear, es: Tracción disponible de un tornillo con cortante}
    symbol: R_tv
    unit: kN
    formula: bolt.available_share * bolt.reduced_tension * bolt.shank_area
  bolt.clear_distance:
    title: {en: Least clear distance from a hole, es: Menor distancia libre desde un agujero}
    symbol: l_c
    unit: mm
    formula: >-
      if(bolt.count == 1, bolt.plate.edge_distance - bolt.plate.hole / 2,
      min(bolt.plate.edge_distance - bolt.plate.hole / 2, bolt.plate.spacing - bolt.plate.hole))
  bolt.plate_strength:
    title: {en: Tensile strength of the plate per unit width, es: Resistencia de la chapa por unidad de ancho}
    symbol: t F_u
    unit: kN/mm
    formula: bolt.plate.bearing_thickness * bolt.plate.material.tensile_strength
    valid:
      - if: not given(bolt.plate.material.family) or bolt.plate.material.family == "steel"
        otherwise:
          en: AISC 360 covers plates of carbon or low-alloy steel
          es: AISC 360 cubre chapas de acero al carbono o de baja aleación
  bolt.nominal_bearing:
    title: {en: Nominal bearing strength at one hole, es: Resistencia nominal al aplastamiento en un agujero}
    symbol: R_nb
    unit: kN
    source: AISC 360-22 J3.11
    formula: 2.4 * bolt.size.diameter * bolt.plate_strength
  bolt.nominal_tearout:
    title: {en: Nominal tearout strength at one hole, es: Resistencia nominal al desgarro en un agujero}
    symbol: R_nt
    unit: kN
    source: AISC 360-22 J3.11
    formula: 1.2 * bolt.clear_distance * bolt.plate_strength

rules:
  - id: bolt.tension
    title: {en: Bolts in tension, es: Tornillos a tracción}
    note:
      en: AISC 360 lists no ISO or SAE grade. Such a bolt is taken as a threaded part, by its tensile strength.
      es: AISC 360 no recoge las calidades ISO ni SAE. Esos tornillos se toman como piezas roscadas, según su resistencia.
    cites:
      aisc-360: {clause: "J3.7, Table J3.2", confirmed: primary}
    for_each: bolt in bolts
    when: bolt.tension > 0 N
    require: bolt.tension_each <= bolt.available_tension
    remedy:
      en: Use more bolts, larger ones or a higher grade.
      es: Use más tornillos, de mayor diámetro o de mayor calidad.
    given: {bolt.tension: 100 kN}
    examples:
      - {expect: pass, value: 50 kN, limit: 60319 N}
      - {given: {steel_method: lrfd}, expect: pass, limit: 90478 N}
      - {given: {bolt.grade: A307}, expect: fail, limit: 31191 N}
      - {given: {bolt.available_tension: 50 kN}, expect: pass}
      - {given: {steel_method: ~, bolt.tension: 150 kN}, expect: missing}
      - {given: {bolt.tension: ~}, expect: missing}
      - {given: {bolt.grade: A325, bolt.size: M10}, expect: out_of_range}
      - {given: {bolt.tension: 0 N}, expect: not_applicable}

  - id: bolt.shear
    title: {en: Bolts in shear, es: Tornillos a cortante}
    cites:
      aisc-360: {clause: "J3.7, Table J3.2", confirmed: primary}
    for_each: bolt in bolts
    when: bolt.shear > 0 N
    require: bolt.shear_each <= bolt.available_shear
    remedy:
      en: Use more bolts, larger ones or a higher grade.
      es: Use más tornillos, de mayor diámetro o de mayor calidad.
    given: {bolt.shear: 80 kN}
    examples:
      - {expect: fail, value: 40 kN, limit: 36191 N}
      - {given: {bolt.threads_excluded: true}, expect: pass, limit: 45279 N}
      - {given: {bolt.shear_planes: 2}, expect: pass, limit: 72382 N}
      - {given: {bolt.grade: A325}, expect: fail, limit: 37429 N}
      - {given: {bolt.grade: A325, bolt.threads_excluded: true}, expect: pass, limit: 47133 N}
      - {given: {bolt.plate.spacing: 950 mm}, expect: fail, limit: 36191 N}
      - {given: {bolt.plate.spacing: 951 mm}, expect: fail, limit: 30147 N}
      - {given: {bolt.available_shear: 40 kN}, expect: pass}
      - {given: {bolt.grade: A325, bolt.size: M10}, expect: out_of_range}
      - {given: {bolt.shear: 0 N}, expect: not_applicable}

  - id: bolt.combined
    title: {en: Bolts in tension and shear, es: Tornillos a tracción y cortante}
    cites:
      aisc-360: {clause: "J3.8", confirmed: primary}
    for_each: bolt in bolts
    when: bolt.tension > 0 N and bolt.shear > 0 N
    require: bolt.tension_each <= bolt.available_combined
    remedy:
      en: Use more bolts, larger ones or a higher grade.
      es: Use más tornillos, de mayor diámetro o de mayor calidad.
    given: {bolt.tension: 100 kN, bolt.shear: 40 kN}
    examples:
      - {expect: fail, limit: 45081 N}
      - {given: {bolt.shear: 2 kN}, expect: pass, limit: 60319 N}
      - {given: {bolt.shear: 200 kN}, expect: fail, limit: 0 N}
      - {given: {bolt.available_combined: 50 kN}, expect: pass}
      - {given: {bolt.tension: 0 N}, expect: not_applicable}
      - {given: {bolt.shear: 0 N}, expect: not_applicable}

  - id: bolt.bearing
    title: {en: Bearing at the bolt holes, es: Aplastamiento en los agujeros}
    cites:
      aisc-360: {clause: "J3.11", confirmed: primary}
    for_each: bolt in bolts
    when: bolt.shear > 0 N
    require: bolt.shear_each <= bolt.available_share * bolt.nominal_bearing
    remedy:
      en: Use a thicker plate, or more or larger bolts.
      es: Use una chapa más gruesa, o más tornillos o de mayor diámetro.
    given: {bolt.shear: 76.8 kN, bolt.plate.thickness: 5 mm, bolt.plate.material.tensile_strength: 400 MPa}
    examples:
      - {expect: pass, limit: 38.4 kN}
      - {given: {bolt.shear: 77 kN}, expect: fail}
      - {given: {bolt.shear_planes: 2, bolt.plate.bearing_thickness: 10 mm, bolt.plate.material.family: steel}, expect: pass, limit: 76.8 kN}
      - {given: {bolt.plate.material.family: cast_iron}, expect: out_of_range}
      - {given: {bolt.shear: 0 N}, expect: not_applicable}

  - id: bolt.tearout
    title: {en: Tearout at the bolt holes, es: Desgarro en los agujeros}
    note:
      en: Every bolt is given the least clear distance, whichever way the load acts.
      es: A todos los tornillos se les asigna la menor distancia libre, sea cual sea la dirección de la carga.
    cites:
      aisc-360: {clause: "J3.11", confirmed: primary}
    for_each: bolt in bolts
    when: bolt.shear > 0 N
    require: bolt.shear_each <= bolt.available_share * bolt.nominal_tearout
    remedy:
      en: Move the holes apart and away from the edge, or use a thicker plate.
      es: Separe los agujeros entre sí y del borde, o use una chapa más gruesa.
    given: {bolt.shear: 72 kN, bolt.plate_strength: 2 kN/mm, bolt.plate.hole: 18 mm, bolt.plate.edge_distance: 39 mm}
    examples:
      - {expect: pass, limit: 36 kN}
      - {given: {bolt.plate.spacing: 43 mm}, expect: fail, limit: 30 kN}
      - {given: {bolt.count: 1, bolt.plate.spacing: ~, bolt.shear: 30 kN}, expect: pass, limit: 36 kN}
      - {given: {bolt.shear: 0 N}, expect: not_applicable}

not_checked:
  - topic: {en: Plates of a bolted joint, es: Chapas de una unión atornillada}
    reason:
      en: Yield, rupture and block shear of the plates need their outline, which a design does not give.
      es: La fluencia, la rotura y el arranque en bloque de las chapas requieren su contorno, que el diseño no da.
    cites:
      aisc-360: {clause: "J4", confirmed: primary}
  - topic: {en: Prying and eccentric bolt groups, es: Efecto palanca y grupos de tornillos excéntricos}
    reason:
      en: The bolts share the stated loads equally. State those of the worst bolt, with prying, times the count.
      es: Los tornillos se reparten las cargas por igual. Indique las del más cargado, con la palanca, por su número.
    cites:
      aisc-360: {clause: "J3.7", confirmed: primary}
  - topic: {en: Slip-critical joints and required pretension, es: Uniones sin deslizamiento y pretensado obligatorio}
    reason:
      en: Every joint is checked as bearing-type. Whether its duty calls for pretension is not judged.
      es: Toda unión se comprueba por aplastamiento. No se juzga si su servicio exige pretensado.
    cites:
      aisc-360: {confirmed: unverified}
  - topic: {en: Fillers, es: Forros}
    reason:
      en: Shear strength is not reduced for fillers.
      es: La resistencia a cortante no se reduce por los forros.
    cites:
      aisc-360: {confirmed: unverified}
