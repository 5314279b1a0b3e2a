# What must fit between the lowest landing and the pit floor, and along the rails.
format: 1
kinds: [traction_lift]

quantities:
  buffer.spring_is_stated:
    title: {en: The travel of its spring can be worked out, es: Puede calcularse el recorrido de su muelle}
    formula: >-
      given(buffer.spring.free_length) and given(buffer.spring.total_coils) and given(buffer.spring.wire_diameter)
      and given(buffer.spring.ends)
  buffer.known_compression:
    title: {en: "Compression of the buffer, as far as stated", es: "Compresión del amortiguador, según lo indicado"}
    unit: mm
    formula:
      - {when: given(buffer.stroke), value: buffer.stroke}
      - {when: buffer.spring_is_stated, value: buffer.spring.travel}
      - when: given(buffer.height) and given(buffer.type) and buffer.type == "non_linear"
        value: buffer.full_compression
      - {value: 0 mm}
  buffer.known_run_by:
    title: {en: "Run-by, as far as stated", es: "Holgura hasta el amortiguador, según lo indicado"}
    unit: mm
    formula: if(given(buffer.run_by), buffer.run_by, 0 mm)
  buffer.overtravel:
    title:
      en: Travel past the end landing until the buffer is compressed
      es: Recorrido tras la parada extrema hasta comprimir el amortiguador
    unit: mm
    formula: buffer.known_run_by + buffer.known_compression
  pit.stated_apron_clearance:
    title: {en: "Clearance under the apron, as far as stated", es: "Distancia libre bajo el faldón, según lo indicado"}
    unit: mm
    formula: if(given(pit.apron_clearance), pit.apron_clearance, 0 mm)
  pit.needed_apron_clearance:
    title:
      en: Part of that clearance that the standard asks for
      es: Parte de esa distancia libre que exige la norma
    unit: mm
    formula: >-
      min(pit.stated_apron_clearance,
      if(given(pit.apron_wall_distance) and pit.apron_wall_distance > 0.15 m, 0.50 m, 0.10 m))
  rail.needed_length:
    title: {en: Length of rail that the shoes run over, es: Longitud de guía que recorren las guiaderas}
    unit: m
    formula: >-
      travel + buffers.car.overtravel + buffers.counterweight.overtravel
      + if(given(rail.shoe_spacing), rail.shoe_spacing, 0 m)
      + if(rail == rails.car and given(headroom.guided_travel), headroom.guided_travel,
      rail == rails.counterweight and given(pit.counterweight_guided_travel), pit.counterweight_guided_travel, 0 m)

load_cases:
  pit_stacks:
    each: pit_stack
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      height: {title: {en: Depth of pit that they need, es: Profundidad de foso que necesitan}, unit: mm}
    cases:
      buffer:
        title: {en: "the car's run-by and its buffer", es: la holgura de la cabina y su amortiguador}
        stated: buffers.car.overtravel > 0 mm or given(buffers.car.height) or given(buffers.car.spring.free_length)
        height: >-
          buffers.car.known_run_by + max(buffers.car.known_compression,
          if(given(buffers.car.height), buffers.car.height, 0 mm),
          if(given(buffers.car.spring.free_length), buffers.car.spring.free_length, 0 mm))
      apron:
        title:
          en: run-by, buffer stroke, apron and the clearance under the apron
          es: holgura, carrera del amortiguador, faldón y distancia libre bajo el faldón
        stated: given(car.apron.height) or given(pit.apron_clearance)
        height: buffers.car.overtravel + if(given(car.apron.height), car.apron.height, 0 mm) + pit.stated_apron_clearance
      chamfer:
        title:
          en: run-by, buffer stroke, apron with its chamfer and the clearance needed under it
          es: holgura, carrera del amortiguador, faldón con su chaflán y distancia libre necesaria debajo
        stated: given(car.apron.height) and given(car.apron.chamfer_projection) and given(car.apron.chamfer_angle)
        height: buffers.car.overtravel + car.apron.drop + pit.needed_apron_clearance
      under_car:
        title:
          en: run-by, buffer stroke and the clearance under the car
          es: holgura, carrera del amortiguador y distancia libre bajo la cabina
        stated: given(pit.car_clearance)
        height: buffers.car.overtravel + pit.car_clearance
      over_equipment:
        title:
          en: run-by, buffer stroke and the clearance over the equipment
          es: holgura, carrera del amortiguador y distancia libre sobre los equipos
        stated: given(pit.equipment_clearance)
        height: buffers.car.overtravel + pit.equipment_clearance
      refuge:
        title:
          en: run-by, buffer stroke and the height of the refuge
          es: holgura, carrera del amortiguador y altura del refugio
        stated: given(pit.refuge.height)
        height: buffers.car.overtravel + pit.refuge.height

rules:
  - id: pit.depth
    since: 2
    title: {en: The pit is deep enough for what is stated in it, es: El foso tiene profundidad para lo que se indica en él}
    note:
      en: >-
        The apron's chamfer is counted against the clearance that the standard asks for, and its vertical part against
        the whole stated clearance. The margin of 10 mm is this checker's choice.
      es: >-
        El chaflán del faldón se descuenta de la distancia libre que exige la norma, y su parte vertical, de toda la
        indicada. El margen de 10 mm es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: pit
    when: given(pit.depth)
    worst_of: pit_stack in pit_stacks if pit_stack.stated
    require: pit_stack.height <= pit.depth + drawing_margin
    remedy:
      en: Deepen the pit, or measure the clearances again with the car on its fully compressed buffers.
      es: Profundice el foso, o vuelva a medir las distancias con la cabina sobre los amortiguadores comprimidos a tope.
    given: {pit.depth: 1200 mm, buffers.car: {run_by: 200 mm, stroke: 140 mm}}
    examples:
      - {expect: pass, value: 340 mm, limit: 1210 mm}
      - {given: {buffers.car.stroke: 1400 mm}, expect: fail, value: 1600 mm, case: buffer}
      - {given: {buffers.car: {type: non_linear, height: 80 mm}}, expect: pass, value: 80 mm}
      - {given: {buffers.car: {spring: {free_length: 1300 mm}}}, expect: fail, value: 1300 mm}
      - {given: {car.apron.height: 750 mm, pit.apron_clearance: 120 mm}, expect: pass, value: 1210 mm, case: apron}
      - {given: {car.apron.height: 750 mm, pit.apron_clearance: 130 mm}, expect: fail}
      # 340 + 750 + 40 tan 60 + 100 mm
      - given: &chamfered
          car.apron: {height: 750 mm, chamfer_projection: 40 mm, chamfer_angle: 60 deg}
          pit.apron_clearance: 110 mm
          pit.apron_wall_distance: 150 mm
        expect: fail
        value: 1259.3 mm
        case: chamfer
      - given: {<<: *chamfered, pit.apron_clearance: 510 mm, pit.apron_wall_distance: 152 mm}
        expect: fail
        value: 1659.3 mm
      # 100 + 0.9 * 80 + 600 mm
      - given: {buffers.car: {type: non_linear, height: 80 mm, run_by: 100 mm}, pit.car_clearance: 600 mm}
        expect: pass
        value: 772 mm
        case: under_car
      # The spring closes by 300 - 10 * 15 mm.
      - given:
          buffers.car: {spring: {free_length: 300 mm, total_coils: 10, wire_diameter: 15 mm, ends: squared_ground}}
          pit.equipment_clearance: 1100 mm
        expect: fail
        value: 1250 mm
        case: over_equipment
      - {given: {pit.refuge.height: 1000 mm}, expect: fail, value: 1340 mm, case: refuge}
      - {given: {buffers.car: none}, expect: not_applicable}
      - {given: {pit.depth: ~}, expect: not_applicable}

  - id: pit.counterweight-buffer
    since: 2
    title:
      en: The counterweight's run-by and buffer stroke fit in the pit
      es: La holgura del contrapeso y la carrera de su amortiguador caben en el foso
    note:
      en: In a shallow pit the counterweight may stop above the lowest landing, so 1 m is accepted in any pit, by this checker's choice.
      es: En un foso reducido el contrapeso puede parar sobre el piso más bajo, y este programa elige admitir 1 m en cualquier foso.
    cites: *consistency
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
