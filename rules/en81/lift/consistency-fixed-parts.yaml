# What is fixed in the headroom and the pit lies in the well. A part typed outside it would drop out of every clearance.
format: 1
kinds: [lift]

given: {well: {width: 1600 mm, depth: 1800 mm}, headroom.height: 3500 mm}

rules:
  - id: drawing.headroom-part-in-well
    since: 2
    title: {en: The middle of each part in the headroom lies in the well, es: El centro de cada pieza superior queda en el hueco}
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: headroom
    when: given(headroom.parts) and given(well.width) and given(well.depth)
    worst_of: headroom_part in headroom.parts if given(headroom_part.from_left) and given(headroom_part.from_front)
    require: headroom_part.from_left <= well.width and headroom_part.from_front <= well.depth
    remedy: &place
      en: Check the place of the part against the plan. Of a part that is let into a wall, state what stands out.
      es: Compare la posición de la pieza con la planta. De una pieza empotrada, indique lo que sobresale.
    examples:
      - {given: {headroom.parts.beam: {from_left: 1600 mm, from_front: 1800 mm}}, expect: pass}
      - {given: {headroom.parts.beam: {from_left: 1601 mm, from_front: 900 mm}}, expect: fail}
      - {given: {headroom.parts.beam: {from_left: 800 mm, from_front: 1801 mm}}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.pit-part-in-well
    since: 2
    title: {en: The middle of each part in the pit lies in the well, es: El centro de cada pieza del foso queda en el hueco}
    cites: *consistency
    subject: pit
    when: given(pit.parts) and given(well.width) and given(well.depth)
    worst_of: pit_part in pit.parts if given(pit_part.from_left) and given(pit_part.from_front)
    require: pit_part.from_left <= well.width and pit_part.from_front <= well.depth
    remedy: *place
    examples:
      - {given: {pit.parts.pulley: {from_left: 1600 mm, from_front: 1800 mm}}, expect: pass}
      - {given: {pit.parts.pulley: {from_left: 1601 mm, from_front: 900 mm}}, expect: fail}
      - {given: {pit.parts.pulley: {from_left: 800 mm, from_front: 1801 mm}}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.part-under-ceiling
    since: 2
    title: {en: A part in the headroom hangs under the ceiling, es: La pieza de la parte alta del hueco cuelga bajo el techo}
    cites: *consistency
    subject: headroom
    when: given(headroom.parts) and given(headroom.height)
    worst_of: headroom_part in headroom.parts if given(headroom_part.underside)
    require: headroom_part.underside <= headroom.height
    remedy:
      en: Measure both heights from the highest landing.
      es: Mida las dos alturas desde la parada más alta.
    examples:
      - {given: {headroom.parts.beam.underside: 3500 mm}, expect: pass}
      - {given: {headroom.parts.beam.underside: 3501 mm}, expect: fail}
