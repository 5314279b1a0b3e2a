# Fatigue of fillet-welded joints at constant amplitude, on nominal stresses.
# The curves are in the form of AISC 360 Appendix 3; those of AWS D1.1 are the same to about 1 %.
format: 1

symbols:
  weld.cycles: n
  weld.load_ratio: R

quantities:
  weld.is_cyclic:
    title: {en: The cycles call for a fatigue check, es: Los ciclos exigen comprobar la fatiga}
    formula: weld.cycles > 20000
    source: AISC 360 Appendix 3.1
  weld.throat_stress_range:
    title: {en: Stress range on the throat, es: Rango de tensión en la garganta}
    symbol: Δτ
    unit: MPa
    formula: (1 - weld.load_ratio) * weld.throat_stress
  weld.allowable_throat_range:
    title: {en: Allowable range in category F, es: Rango admisible en la categoría F}
    symbol: F_SR
    unit: MPa
    formula: max(690 MPa * (1.5 / weld.cycles)^0.167, 55 MPa)
    source: AISC 360 Appendix 3.3
  weld.base_stress:
    title: {en: Nominal stress in the base metal, es: Tensión nominal en el metal base}
    symbol: σ
    unit: MPa
    formula:
      - {when: weld.is_known_tee, value: "max(weld.toe_stress, weld.stem_stress)"}
      - value: weld.toe_stress
  weld.toe_stress_range:
    title: {en: Stress range in the base metal, es: Rango de tensión en el metal base}
    symbol: Δσ
    unit: MPa
    formula: (1 - weld.load_ratio) * weld.base_stress
  weld.fatigue_constant:
    title: {en: Constant of the category, es: Constante de la categoría}
    symbol: C_f
    formula:
      - when: weld.fatigue_category == "b"
        value: 12
      - when: weld.fatigue_category == "b_prime"
        value: 6.1
      - when: weld.fatigue_category == "c"
        value: 4.4
      - when: weld.fatigue_category == "d"
        value: 2.2
      - when: weld.fatigue_category == "e"
        value: 1.1
      - value: 0.39
    source: AISC 360 Table A-3.1
  weld.fatigue_threshold:
    title: {en: Threshold of the category, es: Umbral de la categoría}
    symbol: F_TH
    unit: MPa
    formula:
      - when: weld.fatigue_category == "b"
        value: 110 MPa
      - when: weld.fatigue_category == "b_prime"
        value: 83 MPa
      - when: weld.fatigue_category == "c"
        value: 69 MPa
      - when: weld.fatigue_category == "d"
        value: 48 MPa
      - when: weld.fatigue_category == "e"
        value: 31 MPa
      - value: 18 MPa
    source: AISC 360 Table A-3.1
  weld.allowable_toe_range:
    title: {en: Allowable range in the base metal, es: Rango admisible en el metal base}
    symbol: F_SR
    unit: MPa
    formula: max(6900 MPa * (weld.fatigue_constant / weld.cycles)^0.333, weld.fatigue_threshold)
    source: AISC 360 Appendix 3.3
  weld.root_factor:
    title: {en: Reduction for the unfused root, es: Reducción por la raíz sin fundir}
    symbol: R_FIL
    formula: min(1, (0.103 + 1.24 * weld.leg / weld.part.thickness) / (weld.part.thickness / (1 mm))^0.167)
    source: AISC 360 Appendix 3.3

given: {weld.cycles: 500000, weld.load_ratio: 0}

rules:
  - id: weld.fatigue-throat
    title: {en: Fatigue of the weld throat, es: Fatiga en la garganta de la soldadura}
    cites:
      aws-d1.1: {clause: "4.16.2, Table 4.5", confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    when: weld.is_cyclic
    valid: &scope
      - if: weld.is_in_scope
        otherwise:
          en: the joint is outside AWS D1.1
          es: la unión queda fuera de AWS D1.1
    require: weld.throat_stress_range <= weld.allowable_throat_range
    remedy:
      en: Use a larger leg, or a longer or deeper outline.
      es: Aumente el lado del cordón, su longitud o la altura del contorno.
    given: {weld.throat_stress: 55 MPa}
    examples:
      - {given: {weld.load_ratio: -0.4}, expect: pass, value: 77 MPa, limit: 82.51 MPa}
      - {given: {weld.load_ratio: -1}, expect: fail, value: 110 MPa}
      - {given: {weld.cycles: 1e7}, expect: pass, limit: 55 MPa}
      - {given: {weld.cycles: 20001}, expect: pass}
      - {given: {weld.cycles: 20000}, expect: not_applicable}
      - {given: {weld.cycles: ~}, expect: missing, missing: [welds.example.cycles]}
      - {given: {weld.part.thickness: 2 mm}, expect: out_of_range}

  - id: weld.fatigue-toe
    title: {en: Fatigue of the base metal at a weld, es: Fatiga del metal base junto a la soldadura}
    cites:
      aws-d1.1: {clause: "4.16.2, Table 4.5", confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    when: weld.is_cyclic
    valid: *scope
    require: weld.toe_stress_range <= weld.allowable_toe_range
    remedy:
      en: Lower the stress in the part, or choose a detail of a better category.
      es: Reduzca la tensión en la pieza o elija un detalle de mejor categoría.
    given: {weld.toe_stress: 69 MPa}
    examples:
      - {given: {weld.fatigue_category: b}, expect: pass, limit: 199.74 MPa}
      - {given: {weld.fatigue_category: b_prime}, expect: pass, limit: 159.44 MPa}
      - {given: {weld.fatigue_category: c}, expect: pass, limit: 143.01 MPa}
      - {given: {weld.fatigue_category: d}, expect: pass, limit: 113.53 MPa}
      - {given: {weld.fatigue_category: e}, expect: pass, limit: 90.131 MPa}
      - {given: {weld.fatigue_category: e_prime}, expect: fail, limit: 63.814 MPa}
      - {given: {weld.fatigue_category: b, weld.cycles: 1e8}, expect: pass, limit: 110 MPa}
      - {given: {weld.fatigue_category: b_prime, weld.cycles: 1e8}, expect: pass, limit: 83 MPa}
      - {given: {weld.fatigue_category: c, weld.cycles: 1e8}, expect: pass, limit: 69 MPa}
      - {given: {weld.fatigue_category: d, weld.cycles: 1e8}, expect: fail, limit: 48 MPa}
      - {given: {weld.fatigue_category: e, weld.cycles: 1e8}, expect: fail, limit: 31 MPa}
      - {given: {weld.fatigue_category: e_prime, weld.cycles: 1e8}, expect: fail, limit: 18 MPa}
      - {given: {weld.fatigue_category: c, weld.load_ratio: 0.5}, expect: pass, value: 34.5 MPa}

  - id: weld.fatigue-root
    title: {en: Fatigue from the root of a pair of fillets, es: Fatiga desde la raíz de un par de cordones en ángulo}
    note:
      en: The curve is for a plate in tension, and has no threshold. It is applied to bending too, on the safe side.
      es: La curva es para una chapa traccionada y no tiene umbral. Se aplica también a flexión, del lado de la seguridad.
    cites:
      aisc-360: {clause: Appendix 3.3, confirmed: primary}
    for_each: weld in welds
    when: >-
      weld.is_cyclic and weld.joint == "tee" and weld.part_faces == 2
      and (weld.axial_force != 0 N or weld.bending_moment != 0 Nm or weld.side_moment != 0 Nm)
    valid: *scope
    require: weld.toe_stress_range <= weld.root_factor * 6900 MPa * (4.4 / weld.cycles)^0.333
    remedy:
      en: Use a larger leg, or a weld of full penetration.
      es: Aumente el lado del cordón o suelde con penetración completa.
    given: {weld.joint: tee, weld.part: {thickness: 20 mm, welded_faces: 2}, weld.leg: 8 mm, weld.axial_force: 9 kN}
    examples:
      - {given: {weld.toe_stress: 51 MPa}, expect: pass, limit: 51.942 MPa}
      - {given: {weld.toe_stress: 53 MPa, weld.axial_force: 0 N, weld.bending_moment: 9 Nm}, expect: fail}
      - {given: {weld.toe_stress: 53 MPa, weld.axial_force: 0 N, weld.side_moment: 9 Nm}, expect: fail}
      - {given: {weld.toe_stress: 53 MPa, weld.leg: 30 mm}, expect: pass, limit: 143 MPa}
      - given: {weld.toe_stress: 69 MPa, weld.root_factor: 1, weld.cycles: 4461271.793258783}
        expect: pass
        limit: 69 MPa
      - given: {weld.toe_stress: 5 MPa, weld.outline: two_sides, weld.width: 20 mm, weld.depth: 50 mm, weld.axial_force: 53 kN}
        expect: fail
        value: 53 MPa
      - {given: {weld.axial_force: 0 N}, expect: not_applicable}
      - {given: {weld.joint: lap}, expect: not_applicable}
      - {given: {weld.part.welded_faces: 1}, expect: not_applicable}

  - id: weld.fatigue-peak
    title: {en: Peak stress under cyclic load, es: Tensión máxima con carga cíclica}
    cites:
      aisc-360: {clause: Appendix 3.1, confirmed: primary}
    for_each: weld in welds
    when: weld.is_cyclic
    valid: *scope
    require: weld.base_stress <= 0.66 * min(weld.part_yield, weld.support_yield)
    remedy:
      en: Use a larger section or a stronger steel.
      es: Use una sección mayor o un acero más resistente.
    given: {weld.part.material: A36, weld.support.material: A572-50}
    examples:
      - {given: {weld.toe_stress: 165 MPa}, expect: pass, limit: 165 MPa}
      - {given: {weld.toe_stress: 166 MPa}, expect: fail}

not_checked:
  - topic:
      en: Fatigue under a load spectrum, above 150 °C or with corrosion; choice of the detail's category
      es: Fatiga con espectro de cargas, a más de 150 °C o con corrosión; elección de la categoría del detalle
    reason:
      en: The curves are for one stress range in mild air. The design states the category.
      es: Las curvas valen para un solo rango de tensión en ambiente benigno. El diseño declara la categoría.
    cites:
      aws-d1.1: {confirmed: unverified}
  - topic:
      en: Fatigue from the root of a fillet on one face only, as round a tube
      es: Fatiga desde la raíz de un cordón en ángulo en una sola cara, como alrededor de un tubo
    reason:
      en: The root's curve is for a pair of fillets. The throat and the toe are checked.
      es: La curva de la raíz es para un par de cordones en ángulo. Se comprueban la garganta y el pie del cordón.
    cites:
      aisc-360: {clause: Appendix 3.3, confirmed: primary}
