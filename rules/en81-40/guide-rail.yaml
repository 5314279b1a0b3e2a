# The rail as a guide, and its folding section.
format: 1
kinds: [stairlift]

rules:
  - id: stair-rail.guidance
    title: {en: Guidance by a metal rail, es: Guiado por guía metálica}
    cites:
      en81-40:2008: {clause: "5.2", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.2", confirmed: unverified}
    require: guide_rail.metal
    remedy:
      en: Hold and guide the carriage on metal rails over the whole travel.
      es: Retenga y guíe el carro con guías metálicas en todo el recorrido.
    examples:
      - {given: {guide_rail.metal: true}, expect: pass}
      - {given: {guide_rail.metal: false}, expect: fail}

  - id: stair-rail.end-stops
    title: {en: Mechanical end stops, es: Topes mecánicos}
    cites:
      en81-40:2008: {clause: "5.2", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.2", confirmed: unverified}
    require: guide_rail.end_stops
    remedy: {en: Fit a stop wherever the carriage could run off., es: Monte un tope donde el carro pueda salirse.}
    examples:
      - {given: {guide_rail.end_stops: true}, expect: pass}
      - {given: {guide_rail.end_stops: false}, expect: fail}

  - id: stair-rail.carriages
    title: {en: Carriages on one rail, es: Carros en una guía}
    cites:
      en81-40:2008: {clause: "5.2", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.2", confirmed: secondary, since: 2}
    require: guide_rail.carriages <= 1
    remedy: {en: Give each carriage its own rail., es: Dé a cada carro su propia guía.}
    examples:
      - {given: {guide_rail.carriages: 1}, expect: pass, limit: 1}
      - {given: {guide_rail.carriages: 2}, expect: fail}

  - id: stair-rail.folding-interlock
    title: {en: Interlock of the folding rail, es: Enclavamiento de la guía abatible}
    cites:
      en81-40:2008: {clause: "5.2.2", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.2.2", confirmed: primary, limit_confirmed: unverified}
    when: fitted(folding_rail)
    require: folding_rail.interlocked
    remedy:
      en: Prove its running position with a safety switch.
      es: Controle su posición de marcha con un contacto de seguridad.
    examples:
      - {given: {folding_rail.interlocked: true}, expect: pass}
      - {given: {folding_rail.interlocked: false}, expect: fail}
      - {given: {folding_rail: none}, expect: not_applicable}

  - id: stair-rail.folding-drive
    title: {en: Drive of the folding rail, es: Accionamiento de la guía abatible}
    cites:
      en81-40:2008: {clause: "5.2.2", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.2.2", confirmed: primary, limit_confirmed: secondary}
    when: fitted(folding_rail)
    require: >-
      if(given(folding_rail.kinetic_energy) and folding_rail.operation == "force_limited",
      folding_rail.kinetic_energy < 4 J and folding_rail.hand_operable,
      (folding_rail.operation == "hold_to_run" and folding_rail.hand_operable) or folding_rail.operation == "manual")
    remedy:
      en: Make it hold-to-run, or limit its force and state a kinetic_energy under 4 J. Let it be moved by hand too.
      es: Use pulsación mantenida, o limite su fuerza e indique una kinetic_energy menor de 4 J. Permita además moverla a mano.
    examples:
      - {given: {folding_rail.operation: manual, folding_rail.hand_operable: ~}, expect: pass}
      - {given: {folding_rail.operation: hold_to_run, folding_rail.hand_operable: true}, expect: pass}
      - {given: {folding_rail.operation: force_limited, folding_rail.hand_operable: true}, expect: fail}
      - {given: {folding_rail: {operation: force_limited, hand_operable: true, kinetic_energy: 3.99 J}}, expect: pass}
      - {given: {folding_rail: {operation: force_limited, hand_operable: true, kinetic_energy: 4 J}}, expect: fail}
      - {given: {folding_rail: {operation: force_limited, hand_operable: false, kinetic_energy: 1 J}}, expect: fail}
      - {given: {folding_rail: {operation: automatic, hand_operable: true, kinetic_energy: 1 J}}, expect: fail}
      - {given: {folding_rail.operation: hold_to_run, folding_rail.hand_operable: false}, expect: fail}
      - {given: {folding_rail.operation: automatic, folding_rail.hand_operable: true}, expect: fail}
      - {given: {folding_rail: none}, expect: not_applicable}
