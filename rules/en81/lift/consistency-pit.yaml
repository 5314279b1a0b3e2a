# Checks that the stated parts and clearances fit between the lowest landing and the pit floor.
format: 1
kinds: [lift]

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
  # What the drawing gives is checked by the rules of the drawing, and not here as well.
  pit.car_is_drawn:
    title: {en: The drawing gives the clearance under the car, es: El plano da la distancia libre bajo la cabina}
    formula: well.is_drawn and known(pit.drawn_car_clearance)
  pit.apron_is_drawn:
    title: {en: The drawing gives the clearance under the apron, es: El plano da la distancia libre bajo el faldón}
    formula: well.is_drawn and known(pit.drawn_apron_clearance)

load_cases:
  pit_stacks:
    each: pit_stack
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      height: {title: {en: Depth of pit that they need, es: Profundidad de foso que necesitan}, unit: mm}
    cases:
      buffer:
        title: {en: "the car's run-by and its buffer", es: la holgura de la cabina y su amortiguador}
        stated: >-
          (buffers.car.overtravel > 0 mm or given(buffers.car.height) or given(buffers.car.spring.free_length))
          and not (well.is_drawn and known(car.lowest_level) and given(buffers.car.height))
        height: >-
          buffers.car.known_run_by + max(buffers.car.known_compression,
          if(given(buffers.car.height), buffers.car.height, 0 mm),
          if(given(buffers.car.spring.free_length), buffers.car.spring.free_length, 0 mm))
      apron:
        title:
          en: run-by, buffer stroke, apron and the clearance under the apron
          es: holgura, carrera del amortiguador, faldón y distancia libre bajo el faldón
        stated: (given(car.apron.height) or given(pit.apron_clearance)) and not pit.apron_is_drawn
        height: buffers.car.overtravel + if(given(car.apron.height), car.apron.height, 0 mm) + pit.stated_apron_clearance
      chamfer:
        title:
          en: run-by, buffer stroke, apron with its chamfer and the clearance needed under it
          es: holgura, carrera del amortiguador, faldón con su chaflán y distancia libre necesaria debajo
        stated: >-
          given(car.apron.height) and given(car.apron.chamfer_projection) and given(car.apron.chamfer_angle)
          and not pit.apron_is_drawn
        height: buffers.car.overtravel + car.apron.drop + pit.needed_apron_clearance
      under_car:
        title:
          en: run-by, buffer stroke and the clearance under the car
          es: holgura, carrera del amortiguador y distancia libre bajo la cabina
        stated: given(pit.car_clearance) and not pit.car_is_drawn
        height: buffers.car.overtravel + pit.car_clearance
      over_equipment:
        title:
          en: run-by, buffer stroke and the clearance over the equipment
          es: holgura, carrera del amortiguador y distancia libre sobre los equipos
        stated: given(pit.equipment_clearance) and not (pit.car_is_drawn and known(pit.best_equipment_clearance))
        height: buffers.car.overtravel + pit.equipment_clearance
      refuge:
        title:
          en: run-by, buffer stroke and the height of the refuge
          es: holgura, carrera del amortiguador y altura del refugio
        stated: given(pit.refuge.height) and not pit.car_is_drawn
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
    cites:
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
