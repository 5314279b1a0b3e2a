# Drawings that cannot be built: the heights of the car, its buffers and its rails. Each rule applies where its
# dimensions are stated.
format: 1
kinds: [lift]

load_cases:
  car_undersides:
    each: car_underside
    columns:
      drop: {title: {en: Reach below the car floor, es: Saliente bajo el suelo de la cabina}, unit: mm}
    cases:
      frame:
        title: {en: frame, es: bastidor}
        drop: car.below_floor.frame
      shoes:
        title: {en: parts beside the rails, es: piezas junto a las guías}
        drop: car.below_floor.shoes
      apron:
        title: {en: apron, es: faldón}
        drop: car.apron.drop
  car_tops:
    each: car_top
    columns:
      clearance: {title: {en: Free height before the jump, es: Altura libre antes del salto}, unit: mm}
    cases:
      roof:
        title: {en: roof, es: techo}
        clearance: min(car.lid for reading in readings if not reading.is_cautious) - car.roof.highest_level
      parts:
        title: {en: parts on the roof, es: piezas del techo}
        clearance: >-
          min(min(headroom.height, (roof_part.free_height for roof_part in car.roof.parts)) for reading in readings
          if not reading.is_cautious)
      handrails:
        title: {en: handrails, es: pasamanos}
        clearance: >-
          min(min(headroom.height, (roof_edge.lid for roof_edge in roof_edges if roof_edge.has_handrail)) for reading
          in readings if not reading.is_cautious) - car.roof.balustrade.highest_level

rules:
  - id: drawing.car-heights
    since: 2
    title:
      en: The entrance is no higher than the car, and the roof is above both
      es: La embocadura no es más alta que la cabina, y el techo queda sobre ambas
    cites:
      consistency: {confirmed: unverified}
    subject: car
    when: given(car.roof.level) and given(car.height)
    require: car.height < car.roof.level and (doors.car_height <= car.height or not given(doors.car_height))
    remedy:
      en: Check the heights of the entrance, the car and its roof.
      es: Compruebe las alturas de la embocadura, de la cabina y de su techo.
    given:
      car.height: 2200 mm
    examples:
      - {given: {car.roof.level: 2201 mm}, expect: pass}
      - {given: {car.roof.level: 2200 mm}, expect: fail}
      - {given: {car.roof.level: 2300 mm, doors.car_height: 2200 mm}, expect: pass}
      - {given: {car.roof.level: 2300 mm, doors.car_height: 2201 mm}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.run-by
    since: 2
    title:
      en: The car reaches the lowest landing before its buffer
      es: La cabina llega a la parada más baja antes que a su amortiguador
    cites:
      consistency: {confirmed: unverified}
    subject: buffers.car
    when: given(buffers.car.pedestal) and known(car.drawn_run_by)
    require: pit.depth > car.below_floor.striker + buffers.car.pedestal + buffers.car.height
    remedy:
      en: Deepen the pit, or lower the pedestal of the buffer.
      es: Profundice el foso o rebaje el pedestal del amortiguador.
    given:
      car.below_floor.striker: 350 mm
      buffers.car: {pedestal: 550 mm, height: 300 mm}
    examples:
      - {given: {pit.depth: 1201 mm}, expect: pass, limit: 1200 mm}
      - {given: {pit.depth: 1200 mm}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.buffer-in-pit
    since: 2
    title: {en: The stated run-by leaves room for the car's buffer, es: La holgura indicada deja sitio al amortiguador de cabina}
    cites:
      consistency: {confirmed: unverified}
    subject: buffers.car
    when: >-
      well.is_drawn and given(buffers.car.run_by) and given(buffers.car.height) and given(pit.depth)
      and not known(car.drawn_run_by)
    require: >-
      pit.depth >= if(given(car.below_floor.striker), car.below_floor.striker, 0 mm) + buffers.car.run_by
      + buffers.car.height
    remedy:
      en: Deepen the pit, or shorten the run-by or the buffer.
      es: Profundice el foso, o acorte la holgura o el amortiguador.
    given:
      car.below_floor.striker: 350 mm
      buffers.car: {run_by: 200 mm, height: 900 mm}
    examples:
      - {given: {pit.depth: 1450 mm}, expect: pass, limit: 1450 mm}
      - {given: {pit.depth: 1449 mm}, expect: fail}
      - {given: {pit.depth: 1449 mm, buffers.car.pedestal: 0 mm}, expect: not_applicable}
      - {given: {pit.depth: 1100 mm, car.below_floor: {striker: ~, frame: 300 mm}}, expect: pass, limit: 1100 mm}

  - id: drawing.buffer-compression
    since: 2
    title: {en: The buffer is taller than its compression, es: El amortiguador es más alto que su compresión}
    cites:
      consistency: {confirmed: unverified}
    for_each: buffer in buffers
    when: well.is_drawn and given(buffer.height) and known(buffer.compression)
    require: buffer.compression < buffer.height
    remedy: {en: Check the stroke and the height of the buffer., es: Compruebe la carrera y la altura del amortiguador.}
    given:
      buffer: {type: linear, height: 300 mm, pedestal: 500 mm}
    examples:
      - {given: {buffer.stroke: 299 mm}, expect: pass}
      - {given: {buffer.stroke: 300 mm}, expect: fail}
      - {given: {buffer.stroke: 350 mm}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.car-above-floor
    since: 2
    title:
      en: The car on its compressed buffers stays above the pit floor
      es: La cabina sobre sus amortiguadores comprimidos no llega al fondo del foso
    cites:
      consistency: {confirmed: unverified}
    subject: pit
    when: well.is_drawn and known(car.lowest_level)
    worst_of: car_underside in car_undersides if known(car_underside.drop)
    require: car_underside.drop < car.lowest_level
    remedy: {en: "Deepen the pit, and raise the buffers with it.", es: Profundice el foso y eleve con ello los amortiguadores.}
    given:
      pit.depth: 1200 mm
      buffers.car: {type: linear, run_by: 200 mm, stroke: 140 mm}
    examples:
      - {given: {car.below_floor.frame: 859 mm}, expect: pass, limit: 860 mm}
      - {given: {car.below_floor.frame: 860 mm}, expect: fail}
      - {given: {car.below_floor.shoes: 860 mm}, expect: fail, case: shoes}
      - given: {car.below_floor.frame: 300 mm, car.apron: {height: 840 mm, chamfer_projection: 30 mm, chamfer_angle: 45 deg}}
        expect: fail
        value: 870 mm
      - {expect: not_applicable}

  - id: drawing.car-under-ceiling
    since: 2
    title: {en: The car clears the ceiling after its jump, es: La cabina no toca el techo del hueco tras el salto}
    cites:
      consistency: {confirmed: unverified}
    subject: headroom
    when: given(headroom.height) and known(headroom.jump)
    worst_of: car_top in car_tops if known(car_top.clearance)
    require: car_top.clearance > headroom.jump
    remedy:
      en: Raise the ceiling of the well, or move what hangs under it.
      es: Eleve el techo del hueco o desplace lo que cuelga de él.
    given:
      headroom.jump: 35 mm
      headroom.parts: {}
      car.top_overtravel: 400 mm
      car.roof.level: 2300 mm
    examples:
      - {given: {headroom.height: 2736 mm}, expect: pass, value: 36 mm}
      - {given: {headroom.height: 2735 mm}, expect: fail}
      - {given: {headroom.height: 3200 mm, car.roof.parts.shoe.top: 2790 mm}, expect: fail, value: 10 mm, case: parts}
      - {given: {headroom.height: 3420 mm, car.roof.balustrade.height: 700 mm}, expect: fail, value: 20 mm, case: handrails}
      - {given: {headroom: {height: 3500 mm, parts: {hook: {underside: 2000 mm}}}}, expect: pass, value: 800 mm}
      - {expect: not_applicable}

  - id: drawing.rails-under-ceiling
    since: 2
    title: {en: The rails end at or below the ceiling, es: Las guías terminan en el techo del hueco o por debajo}
    cites:
      consistency: {confirmed: unverified}
    for_each: rail in rails
    when: given(headroom.height) and given(rail.length) and given(pit.depth) and given(travel)
    require: rail.length <= pit.depth + travel + headroom.height
    remedy:
      en: Check the length of the rails, which is measured from the pit floor.
      es: Compruebe la longitud de las guías, que se mide desde el fondo del foso.
    given:
      pit.depth: 1400 mm
      travel: 10 m
      headroom.height: 3600 mm
    examples:
      - {given: {rail.length: 15000 mm}, expect: pass, limit: 15000 mm}
      - {given: {rail.length: 15001 mm}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.sill-spacing
    since: 2
    title:
      en: The landings are over a door apart, and within the travel
      es: Las paradas distan más que una puerta y caben en el recorrido
    cites:
      consistency: {confirmed: unverified}
    subject: well
    when: given(well.width) and given(well.sill_spacing) and (given(doors.landing_height) or given(travel))
    require: >-
      (well.sill_spacing > doors.landing_height or not given(doors.landing_height)) and (well.sill_spacing <= travel
      or not given(travel))
    remedy:
      en: Check the rise between sills, the height of the doors and the travel.
      es: Compruebe el desnivel entre pisaderas, la altura de las puertas y el recorrido.
    given:
      well.width: 1700 mm
      travel: 6 m
      doors.landing_height: 2100 mm
    examples:
      - {given: {well.sill_spacing: 2101 mm}, expect: pass}
      - {given: {well.sill_spacing: 2100 mm}, expect: fail}
      - {given: {well.sill_spacing: 6000 mm}, expect: pass}
      - {given: {well.sill_spacing: 6001 mm}, expect: fail}
      - {given: {well.sill_spacing: 3000 mm, well.width: ~}, expect: not_applicable}
