# Sizes of fillet welds, and the filler that suits the steel.
format: 1

quantities:
  weld.thinner_part:
    title: {en: Thickness of the thinner part, es: Espesor de la pieza más delgada}
    symbol: t_min
    unit: mm
    formula: min(weld.part.thickness, weld.support.thickness)
  weld.thicker_part:
    title: {en: Thickness of the thicker part, es: Espesor de la pieza más gruesa}
    symbol: t_max
    unit: mm
    formula: max(weld.part.thickness, weld.support.thickness)
  weld.governing_thickness:
    title: {en: Thickness that sets the least leg, es: Espesor que fija el lado mínimo}
    symbol: T
    unit: mm
    formula: if(claimed(weld.calculated_preheat) or weld.electrode.low_hydrogen, weld.thinner_part, weld.thicker_part)
  weld.tabulated_leg:
    title: {en: Least leg for that thickness, es: Lado mínimo para ese espesor}
    symbol: w_T
    unit: mm
    formula:
      - when: weld.governing_thickness <= 6 mm
        value: 3 mm
      - when: weld.governing_thickness <= 12 mm
        value: 5 mm
      - when: weld.governing_thickness <= 20 mm
        value: 6 mm
      - value: 8 mm
    source: AWS D1.1 Table 7.7, metric column
  weld.strongest_yield:
    title: {en: Yield strength of the stronger steel, es: Límite elástico del acero más resistente}
    symbol: F_y
    unit: MPa
    formula: max(weld.part.material.yield_strength, weld.support.material.yield_strength)

rules:
  - id: weld.least-size
    title: {en: Least leg of a fillet weld, es: Lado mínimo de la soldadura en ángulo}
    cites:
      aws-d1.1: {clause: "4.4.2.8, 7.13, Table 7.7", confirmed: secondary}
    for_each: weld in welds
    valid: &scope
      - if: weld.is_in_scope
        otherwise:
          en: the joint is outside AWS D1.1
          es: la unión queda fuera de AWS D1.1
    # The table ends at 8 mm, so such a leg passes whatever the thicknesses.
    require: >-
      weld.leg >= min(weld.tabulated_leg, weld.thinner_part, 8 mm)
      or (weld.meets_inch_sizes and weld.leg >= weld.least_inch_leg)
    remedy:
      en: Use a larger leg, or a low-hydrogen process.
      es: Aumente el lado del cordón o use un proceso de bajo hidrógeno.
    given: {weld.electrode: E7018, weld.leg: 5 mm}
    examples:
      - {given: {weld.part.thickness: 6 mm, weld.support.thickness: 40 mm}, expect: pass, limit: 3 mm}
      - {given: {weld.part.thickness: 6.1 mm, weld.support.thickness: 40 mm}, expect: pass, limit: 5 mm}
      - {given: {weld.part.thickness: 12 mm, weld.support.thickness: 40 mm}, expect: pass, limit: 5 mm}
      - {given: {weld.part.thickness: 12.1 mm, weld.support.thickness: 40 mm}, expect: fail, limit: 6 mm}
      - {given: {weld.part.thickness: 20 mm, weld.support.thickness: 40 mm}, expect: fail, limit: 6 mm}
      - {given: {weld.part.thickness: 20.1 mm, weld.support.thickness: 40 mm}, expect: fail, limit: 8 mm}
      - given: {weld.part.thickness: 6 mm, weld.support.thickness: 15 mm, weld.electrode: E6013}
        expect: fail
        limit: 6 mm
      - given: {weld.part.thickness: 4 mm, weld.support.thickness: 25 mm, weld.electrode: E6013}
        expect: pass
        limit: 4 mm
      - given: {weld.part.thickness: 6 mm, weld.support.thickness: 15 mm, weld.electrode: E6013, weld.calculated_preheat: true}
        expect: pass
        limit: 3 mm
      - given: {weld.part.thickness: 21 mm, weld.support.thickness: 21 mm}
        expect: fail
        values: {weld.tabulated_leg: 8 mm}
      - {given: {weld.leg: 3/16 in, weld.part.thickness: 1/2 in, weld.support.thickness: 1 in, weld.joint: tee}, expect: pass, limit: 3/16 in}
      - {given: {weld.leg: 4.8 mm, weld.part.thickness: 1/2 in, weld.support.thickness: 1 in, weld.joint: tee}, expect: pass}
      - {given: {weld.leg: 8 mm, weld.meets_inch_sizes: false}, expect: pass, limit: 8 mm}
      - {given: {weld.leg: 7.9 mm}, expect: missing}
      - {given: {weld.part.thickness: 2 mm, weld.support.thickness: 2 mm}, expect: out_of_range}

  - id: weld.cyclic-size
    title: {en: Least leg under cyclic load, es: Lado mínimo con carga cíclica}
    cites:
      aws-d1.1: {clause: "4.18.3, Table 7.7", confirmed: secondary}
    for_each: weld in welds
    when: weld.is_cyclic
    valid: *scope
    require: weld.leg >= 5 mm or (weld.meets_inch_sizes and weld.leg >= 0.1875 in)
    remedy:
      en: Use a leg of 5 mm or more.
      es: Use un cordón de 5 mm de lado o más.
    given: {weld.cycles: 20001}
    examples:
      - {given: {weld.leg: 5 mm}, expect: pass, limit: 5 mm}
      - {given: {weld.leg: 4.9 mm}, expect: fail}
      - {given: {weld.leg: 4.9 mm, weld.meets_inch_sizes: true}, expect: pass}
      - {given: {weld.leg: 3/16 in, weld.meets_inch_sizes: true}, expect: pass, limit: 3/16 in}
      - {given: {weld.leg: 3 mm, weld.cycles: 20000}, expect: not_applicable}

  - id: weld.greatest-size
    title: {en: Greatest leg along an edge, es: Lado máximo a lo largo de un borde}
    cites:
      aws-d1.1: {clause: 4.4.2.9, confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    when: weld.joint == "lap"
    valid: *scope
    require: >-
      weld.leg <= weld.part.thickness - if(weld.part.thickness < 6 mm or claimed(weld.built_out), 0 mm, 2 mm)
      or (weld.meets_inch_sizes and weld.leg <= weld.greatest_inch_leg)
    remedy:
      en: Use a smaller and longer weld, or detail it as built out.
      es: Use un cordón menor y más largo, o indique en el plano que se rellena hasta el borde.
    given: {weld.joint: lap, weld.leg: 5 mm}
    examples:
      - {given: {weld.part.thickness: 7 mm}, expect: pass, limit: 5 mm}
      - {given: {weld.part.thickness: 6 mm}, expect: fail, limit: 4 mm}
      - {given: {weld.part.thickness: 5.9 mm}, expect: pass, limit: 5.9 mm}
      - {given: {weld.part.thickness: 6 mm, weld.built_out: true}, expect: pass, limit: 6 mm}
      - {given: {weld.part.thickness: 1/4 in, weld.leg: 3/16 in, weld.meets_inch_sizes: true}, expect: pass, limit: 3/16 in}
      - {given: {weld.part.thickness: 1/4 in, weld.leg: 4.5 mm, weld.meets_inch_sizes: true}, expect: pass}
      - {given: {weld.joint: tee}, expect: not_applicable}

  - id: weld.intermittent-length
    title: {en: Length of an intermittent weld, es: Longitud de un cordón discontinuo}
    cites:
      aws-d1.1: {clause: 4.4.2.4, confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    when: weld.outline in ["line", "two_sides", "top_and_bottom"]
    valid: *scope
    require: weld.run_length >= 38 mm or not weld.intermittent
    remedy:
      en: Make each piece at least 38 mm long.
      es: Dé a cada tramo al menos 38 mm.
    given: {weld.outline: line}
    examples:
      - {given: {weld.depth: 38 mm}, expect: pass, limit: 38 mm}
      - {given: {weld.depth: 37 mm, weld.intermittent: true}, expect: fail}
      - {given: {weld.depth: 37 mm, weld.intermittent: false}, expect: pass}
      - {given: {weld.depth: 37 mm}, expect: missing}
      - {given: {weld.outline: box}, expect: not_applicable}

  - id: weld.filler
    title: {en: Low-hydrogen filler for thick or strong steel, es: Aporte de bajo hidrógeno para acero grueso o resistente}
    note:
      en: A fillet may be weaker than the matching filler, since it is rated at its own strength.
      es: El aporte de un cordón en ángulo puede ser menos resistente que el acero, pues se calcula con su propia resistencia.
    cites:
      aws-d1.1: {clause: "5.6.1, Tables 5.3, 5.4", confirmed: unverified, limit_confirmed: secondary}
    for_each: weld in welds
    valid:
      - if: weld.is_in_scope
        otherwise:
          en: the joint is outside AWS D1.1
          es: la unión queda fuera de AWS D1.1
      - if: >-
          weld.electrode.low_hydrogen or weld.thicker_part > 0.75 in
          or weld.strongest_yield <= 250 MPa or weld.strongest_yield >= 50 ksi
        otherwise:
          en: without a low-hydrogen filler, the rule knows steels up to 250 MPa and from 345 MPa of yield
          es: sin aporte de bajo hidrógeno, la regla conoce aceros de hasta 250 MPa y desde 345 MPa de límite elástico
    require: weld.electrode.low_hydrogen or (weld.thicker_part <= 0.75 in and weld.strongest_yield <= 250 MPa)
    remedy:
      en: Use a low-hydrogen electrode such as E7018, or a wire process.
      es: Use un electrodo de bajo hidrógeno, como el E7018, o un proceso con alambre.
    given: {weld.electrode: E6013, weld.part: {material: A36, thickness: 10 mm}, weld.support: {material: A36, thickness: 3/4 in}}
    examples:
      - {given: {weld.part.thickness: 10 mm}, expect: pass}
      - {given: {weld.part.thickness: 19.1 mm}, expect: fail}
      - {given: {weld.part.material: {yield_strength: 50 ksi}}, expect: fail}
      - {given: {weld.part.material: {yield_strength: 344 MPa}}, expect: out_of_range}
      - {given: {weld.part.material: {yield_strength: 251 MPa}}, expect: out_of_range}
      - {given: {weld.part.material: S275, weld.support.thickness: 19.1 mm}, expect: fail}
      - {given: {weld.part.material: S275, weld.electrode: E7018}, expect: pass}

  - id: weld.part-material-thickness
    title: {en: Thickness for which the part's strengths hold, es: Espesor para el que valen las resistencias de la pieza}
    cites:
      consistency: {confirmed: primary}
    for_each: weld in welds
    when: given(weld.part.material.max_thickness)
    require: weld.part.thickness <= weld.part.material.max_thickness
    remedy:
      en: Name the grade for this thickness, or state its strengths and max_thickness.
      es: Elija el grado para este espesor, o indique sus resistencias y max_thickness.
    given: {weld.part.material: S275}
    examples:
      - {given: {weld.part.thickness: 16 mm}, expect: pass, limit: 16 mm}
      - {given: {weld.part.thickness: 17 mm}, expect: fail}

  - id: weld.support-material-thickness
    title: {en: Thickness for which the support's strengths hold, es: Espesor para el que valen las resistencias del soporte}
    cites:
      consistency: {confirmed: primary}
    for_each: weld in welds
    when: given(weld.support.material.max_thickness)
    require: weld.support.thickness <= weld.support.material.max_thickness
    remedy:
      en: Name the grade for this thickness, or state its strengths and max_thickness.
      es: Elija el grado para este espesor, o indique sus resistencias y max_thickness.
    given: {weld.support.material: S275}
    examples:
      - {given: {weld.support.thickness: 16 mm}, expect: pass, limit: 16 mm}
      - {given: {weld.support.thickness: 17 mm}, expect: fail}
