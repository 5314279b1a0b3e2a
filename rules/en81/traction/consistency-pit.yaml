# Checks that the counterweight's buffer fits the pit, and that the rails cover the overtravel at both ends.
format: 1
kinds: [traction_lift]

quantities:
  rail.travel_is_drawn:
    title: {en: The drawing gives the guided travel, es: El plano da el recorrido guiado}
    formula: >-
      well.is_drawn and if(rail == rails.car, known(headroom.drawn_guided_travel),
      known(pit.drawn_counterweight_guided_travel))
  rail.needed_length:
    title: {en: Length of rail that the shoes run over, es: Longitud de guía que recorren las guiaderas}
    unit: m
    formula: >-
      travel + buffers.car.overtravel + buffers.counterweight.overtravel
      + if(given(rail.shoe_spacing), rail.shoe_spacing, 0 m)
      + if(rail.travel_is_drawn, 0 m, rail == rails.car and given(headroom.guided_travel), headroom.guided_travel,
      rail == rails.counterweight and given(pit.counterweight_guided_travel), pit.counterweight_guided_travel, 0 m)

rules:
  - id: pit.counterweight-buffer
    since: 2
    title:
      en: The counterweight's run-by and buffer stroke fit in the pit
      es: La holgura del contrapeso y la carrera de su amortiguador caben en el foso
    note:
      en: In a shallow pit the counterweight may stop above the lowest landing, so 1 m is accepted in any pit, by this checker's choice.
      es: En un foso reducido el contrapeso puede parar sobre el piso más bajo, y este programa elige admitir 1 m en cualquier foso.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: buffers.counterweight
    when: given(pit.depth) and buffers.counterweight.overtravel > 0 mm
    require: buffers.counterweight.overtravel <= max(pit.depth, 1 m)
    remedy:
      en: Check the run-by, the stroke and the pit's depth against the drawing.
      es: Compare con el plano la holgura, la carrera y la profundidad del foso.
    given: {pit.depth: 1.3 m, buffers.counterweight: {run_by: 0.2 m, stroke: 1.1 m}}
    examples:
      - {expect: pass, value: 1.3 m}
      - {given: {pit.depth: 0.4 m}, expect: fail, limit: 1 m}
      - {given: {buffers: ~}, expect: not_applicable}

  - id: rail.length-for-overtravel
    since: 2
    title:
      en: The rails hold the travel, both overtravels, the shoes and the further guided travel
      es: Las guías abarcan el recorrido, los dos sobrerrecorridos, las guiaderas y el recorrido guiado restante
    note:
      en: Each overtravel is a buffer's run-by and stroke. What the design does not state counts as nothing.
      es: Cada sobrerrecorrido es la holgura más la carrera de un amortiguador. Lo que el diseño no indica no se cuenta.
    cites: *consistency
    for_each: rail in rails
    when: given(rail.length) and given(travel)
    require: rail.needed_length <= rail.length + drawing_margin
    remedy:
      en: Lengthen the rails, or check the run-bys, the strokes and the guided travel against the drawing.
      es: Alargue las guías, o compare con el plano las holguras, las carreras y el recorrido guiado.
    given:
      travel: 18 m
      rail: {length: 22 m, shoe_spacing: 3 m}
      buffers: {car: {run_by: 0.2 m, stroke: 0.14 m}, counterweight: {run_by: 0.15 m, stroke: 0.14 m}}
    examples:
      - {given: {headroom.guided_travel: 0.38 m}, expect: pass, value: 22.01 m}
      - {given: {headroom.guided_travel: 0.4 m}, expect: fail}
      - {given: {pit.counterweight_guided_travel: 1 m}, expect: pass, value: 21.63 m}
      - {given: {pit.counterweight_guided_travel: 1 m}, subject: rails.counterweight, expect: fail, value: 22.63 m}
      - {given: {buffers: ~, rail.shoe_spacing: ~}, expect: pass, value: 18 m}
      - {given: {rail.length: ~}, expect: not_applicable}
