# Checks that the outline of a weld agrees with the parts that the weld joins.
format: 1

quantities:
  weld.has_facing_lines:
    title: {en: The outline has two lines that face each other, es: El contorno tiene dos cordones enfrentados}
    formula: >-
      given(weld.outline) and given(weld.width) and given(weld.depth)
      and weld.outline in ["two_sides", "top_and_bottom", "c", "u", "box"]
  weld.gap:
    title: {en: Least distance between facing lines, es: Distancia mínima entre cordones enfrentados}
    symbol: s
    unit: mm
    formula:
      - {when: 'weld.outline in ["two_sides", "u"]', value: weld.width}
      - {when: 'weld.outline in ["top_and_bottom", "c"]', value: weld.depth}
      - value: min(weld.width, weld.depth)
  weld.is_known_tee:
    title: {en: It is a tee of a stated outline and stem, es: Es una unión en T de contorno y alma declarados}
    formula: given(weld.joint) and weld.joint == "tee" and given(weld.outline) and given(weld.part.thickness)
  # Lines that leave no room for two walls between them lie on the two faces of one plate.
  weld.part_faces:
    title: {en: Faces of the part that are welded, es: Caras soldadas de la pieza}
    symbol: n_f
    formula:
      - {when: weld.is_known_tee and weld.has_facing_lines and weld.gap < 2 * weld.part.thickness, value: 2}
      - value: weld.part.welded_faces
  weld.normal_per_length:
    title: {en: Force per length square to the plane, es: Fuerza por unidad de longitud normal al plano}
    symbol: f_n
    unit: N/mm
    formula: >-
      (abs(weld.axial_force) / weld.length
      + if(weld.outline == "l", max(weld.corner_bending for weld_corner in weld_corners), weld.bending_per_length)) / weld.count
  weld.stem_stress:
    title: {en: Stress that the weld's own loads put in the stem, es: Tensión que las cargas de la soldadura producen en el alma}
    symbol: σ_n
    unit: MPa
    formula: weld.part_faces * weld.normal_per_length / weld.part.thickness
  weld.enclosed_area:
    title: {en: Area within the outlines, es: Área encerrada por los contornos}
    symbol: A_e
    unit: mm2
    formula: weld.count * if(weld.outline == "circle", pi * weld.diameter^2 / 4, weld.width * weld.depth)

examples:
  - given: {weld: &lug {outline: box, width: 15.9 mm, depth: 100 mm, joint: tee, part: {thickness: 8 mm, welded_faces: 1}}}
    values: {weld.part_faces: 2}
  - {given: {weld: {<<: *lug, width: 16 mm}}, values: {weld.part_faces: 1}}
  - {given: {weld: {<<: *lug, joint: lap}}, values: {weld.part_faces: 1}}
  - {given: {weld: {<<: *lug, outline: u}}, values: {weld.part_faces: 2}}
  - {given: {weld: {<<: *lug, outline: c}}, values: {weld.part_faces: 1}}
  # A plate of 8 x 100 mm: 8 kN / 800 mm2 + 400 Nm / 13 333 mm3, on each of two plates.
  - given: {weld: {<<: *lug, outline: two_sides, width: 9 mm, count: 2, axial_force: -16 kN, bending_moment: 800 Nm}}
    values: {weld.stem_stress: 40 MPa}
  # An L with equal sides takes 1.25 times M over the handbooks' modulus, 5 d^2 / 18.
  - {given: {weld: {outline: l, width: 100 mm, depth: 100 mm, bending_moment: 1 kNm}}, values: {weld.normal_per_length: 450 N/mm}}

rules:
  - id: weld.stem-thickness
    since: 2
    title: {en: The stem fits between its welds, es: El alma cabe entre sus cordones}
    note:
      en: The 5 % for rounding is this checker's choice.
      es: El 5 % por redondeo es una elección de este verificador.
    cites:
      consistency: {confirmed: unverified}
    for_each: weld in welds if weld.is_known_tee and weld.has_facing_lines
    require: weld.part.thickness <= 1.05 * weld.gap
    remedy:
      en: The part is thicker than the outline that is welded round it. Check its thickness, and the width and depth.
      es: La pieza es más gruesa que el contorno soldado a su alrededor. Revise su espesor, el ancho y la altura.
    given: {weld: {outline: two_sides, width: 10 mm, depth: 100 mm, joint: tee}}
    examples:
      - {given: {weld.part.thickness: 10.5 mm}, expect: pass, limit: 10.5 mm}
      - {given: {weld.part.thickness: 11 mm}, expect: fail}

  - id: weld.leg-to-plate
    since: 2
    title: {en: The leg against the plates that it joins, es: El lado del cordón frente a las chapas que une}
    note:
      en: No fillet is laid with a leg of several times the plate. Three times is this checker's choice.
      es: Ningún cordón se ejecuta con un lado de varias veces la chapa. El triple es una elección de este verificador.
    cites:
      consistency: {confirmed: unverified}
    for_each: weld in welds if given(weld.leg) and weld.is_thick_enough
    worst_of: metal in [weld.part, weld.support] if given(metal.thickness)
    require: weld.leg <= 3 * metal.thickness
    remedy:
      en: The leg is out of all proportion to the plate. Check the leg and the thickness.
      es: El lado es desproporcionado para la chapa. Revise el lado y el espesor.
    given: {weld.part.thickness: 4 mm}
    examples:
      - {given: {weld.leg: 12 mm}, expect: pass, limit: 12 mm}
      - {given: {weld.leg: 10 mm, weld.support.thickness: 3 mm}, expect: fail, limit: 9 mm}

  - id: weld.part-section
    since: 2
    title: {en: Section of a part welded all round, es: Sección de una pieza soldada en todo su contorno}
    note:
      en: >-
        The part has at most the area within the weld, which governs a solid bar. It may take 0.40 Fy in shear and
        0.60 Fy along its axis.
      es: >-
        La pieza tiene como mucho el área que encierra la soldadura, lo que es determinante en una barra maciza. Admite
        0,40 Fy a cortante y 0,60 Fy según su eje.
    cites:
      aws-d1.1: {clause: Table 4.3, confirmed: unverified}
    for_each: weld in welds if weld.is_known_tee and weld.outline in ["box", "circle"]
    valid: &scope
      - if: weld.is_in_scope
        otherwise:
          en: the joint is outside AWS D1.1
          es: la unión queda fuera de AWS D1.1
    require: >-
      hypot(weld.shear_force, weld.side_force) / weld.enclosed_area <= 0.40 * weld.part_yield
      and abs(weld.axial_force) / weld.enclosed_area <= 0.60 * weld.part_yield
    remedy: {en: Use a larger or a stronger part., es: Use una pieza mayor o más resistente.}
    given: {weld: {outline: box, width: 20 mm, depth: 20 mm, joint: tee, shear_force: 0 N, part: {material: A36, thickness: 20 mm}}}
    examples:
      - {given: {weld.shear_force: 32 kN, weld.side_force: 24 kN}, expect: pass, value: 100 MPa, limit: 100 MPa}
      - {given: {weld.axial_force: -122 kN, weld.count: 2}, expect: fail, value: 152.5 MPa, limit: 150 MPa}
      - given: {weld.outline: circle, weld.width: ~, weld.depth: ~, weld.diameter: 20 mm, weld.shear_force: 40 kN}
        expect: fail
        value: 127.32 MPa

  - id: weld.side-length
    since: 2
    title: {en: Length of side welds that alone hold a flat bar, es: Longitud de los cordones laterales que sujetan solos una pletina}
    cites:
      aws-d1.1: {clause: 4.9.2, confirmed: unverified}
    for_each: weld in welds
    when: >-
      weld.joint == "lap" and not claimed(weld.shaped_part)
      and if(weld.outline == "two_sides", abs(weld.shear_force) > abs(weld.side_force),
      weld.outline == "top_and_bottom" and abs(weld.side_force) > abs(weld.shear_force))
    valid: *scope
    require: weld.run_length >= weld.gap or not weld.end_loaded
    remedy:
      en: Make each weld as long as the distance between the two, or weld across the end too. If the part is no flat bar, state shaped_part.
      es: Dé a cada cordón la distancia que los separa, o suelde también el extremo. Si la pieza no es una pletina, indique shaped_part.
    given: {weld: {outline: two_sides, width: 80 mm, depth: 79 mm, joint: lap, end_loaded: true, shear_force: -9 kN}}
    examples:
      - {given: {weld.depth: 80 mm}, expect: pass, value: 80 mm, limit: 80 mm}
      - {given: {}, expect: fail}
      - {given: {weld.end_loaded: false}, expect: pass}
      - {given: {weld.end_loaded: ~}, expect: missing}
      - {given: {weld.shaped_part: true}, expect: not_applicable}
      - {given: {weld.side_force: 10 kN}, expect: not_applicable}
      - {given: {weld.outline: u}, expect: not_applicable}
      - {given: {weld.outline: top_and_bottom, weld.depth: 90 mm, weld.side_force: 10 kN}, expect: fail, limit: 90 mm}

  - id: weld.fatigue-across
    since: 2
    title: {en: Fatigue of a stem loaded across its welds, es: Fatiga de un alma con carga transversal a sus cordones}
    note:
      en: Categories B and B' are for stress along a weld. Across it, the toe of a fillet is of category C at best.
      es: Las categorías B y B' valen para tensión a lo largo del cordón. En sentido transversal, su pie es como mucho de categoría C.
    cites:
      aisc-360: {clause: "Appendix 3.3, Table A-3.1", confirmed: primary}
    for_each: weld in welds if weld.is_known_tee and given(weld.fatigue_category) and weld.fatigue_category in ["b", "b_prime"]
    when: weld.is_cyclic
    valid: *scope
    require: (1 - weld.load_ratio) * weld.stem_stress <= max(6900 MPa * (4.4 / weld.cycles)^0.333, 69 MPa)
    remedy:
      en: State fatigue_category c or worse, and lower the stress in the stem.
      es: Indique en fatigue_category c o una peor, y reduzca la tensión en el alma.
    given:
      weld: {outline: box, joint: tee, fatigue_category: b, cycles: 1e8, load_ratio: 0, part: {thickness: 5 mm}}
      weld.stem_stress: 69 MPa
    examples:
      - {given: {}, expect: pass, value: 69 MPa, limit: 69 MPa}
      - {given: {weld.load_ratio: -0.1}, expect: fail, value: 75.9 MPa}
      - {given: {weld.cycles: 500000}, expect: pass, limit: 143.01 MPa}
