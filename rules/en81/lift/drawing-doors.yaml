# The doors and the apron in plan, and the gaps at the entrance that follow from them.
format: 1
kinds: [lift]

assumptions:
  doors.landing.setback: doors.landing.sill_depth
  doors.car.setback: doors.car.sill_depth
  doors.landing_offset: 0 mm
  doors.panels: if(doors.open_from_centre, 2, 1)

quantities:
  doors.open_from_centre:
    title: {en: The doors open from the centre, es: Las puertas son de apertura central}
    formula: given(doors.car.type) and doors.car.type == "centre_opening"
  doors.may_open_either_way:
    title: {en: The doors may open to either side, es: Las puertas pueden abrir hacia cualquier lado}
    assumed: true
    formula: not given(doors.opens_to)
  doors.run_is_stated:
    title: {en: The design says how far the panels run, es: El diseño indica el recorrido de las hojas}
    formula: (doors.open_from_centre or declared(doors.opens_to)) and declared(doors.panels)
  doors.left_run:
    title:
      en: Run of the panels to the left, over the clear width
      es: Recorrido de las hojas a la izquierda, entre el paso libre
    formula: >-
      if(doors.open_from_centre or if(given(doors.opens_to), doors.opens_to == "left", doors.may_open_either_way), 1
      / doors.panels, 0)
  doors.right_run:
    title:
      en: Run of the panels to the right, over the clear width
      es: Recorrido de las hojas a la derecha, entre el paso libre
    formula: >-
      if(doors.open_from_centre or if(given(doors.opens_to), doors.opens_to == "right", doors.may_open_either_way), 1
      / doors.panels, 0)
  # This checker's choice.
  doors.end_allowance:
    title: {en: Reach of a door past its panels, es: Saliente de una puerta más allá de sus hojas}
    unit: mm
    formula: 25 mm
  doors.landing_middle:
    title: {en: From the left wall to the middle of a landing entrance, es: De la pared izquierda al centro de un acceso de piso}
    unit: mm
    formula: doors.from_left + doors.landing_offset
  doors.car.slides:
    title: {en: The car door may slide sideways, es: La puerta de cabina puede deslizar hacia los lados}
    formula: not given(doors.car.type) or doors.car.type in ["side_opening", "centre_opening"]
  doors.car.left:
    title: {en: Left edge of the car door, es: Borde izquierdo de la puerta de cabina}
    unit: mm
    formula: >-
      doors.from_left - doors.car_entrance_width * (1 / 2 + if(doors.car.slides, doors.left_run, 0))
      - doors.end_allowance
  doors.car.right:
    title: {en: Right edge of the car door, es: Borde derecho de la puerta de cabina}
    unit: mm
    formula: >-
      doors.from_left + doors.car_entrance_width * (1 / 2 + if(doors.car.slides, doors.right_run, 0))
      + doors.end_allowance
  doors.car.front:
    title: {en: Front edge of the car door, es: Borde delantero de la puerta de cabina}
    unit: mm
    formula: doors.landing.sill_depth + well.sill_gap
  doors.car.rear:
    title: {en: Rear edge of the car door, es: Borde trasero de la puerta de cabina}
    unit: mm
    formula: car.body_front
  doors.landing.slides:
    title: {en: The landing door may slide sideways, es: La puerta de piso puede deslizar hacia los lados}
    formula: not given(doors.landing.type) or doors.landing.type in ["side_opening", "centre_opening"]
  doors.landing.left:
    title: {en: Left edge of the landing door, es: Borde izquierdo de la puerta de piso}
    unit: mm
    formula: >-
      doors.landing_middle - doors.entrance_width * (1 / 2 + if(doors.landing.slides, doors.left_run, 0))
      - doors.end_allowance
  doors.landing.right:
    title: {en: Right edge of the landing door, es: Borde derecho de la puerta de piso}
    unit: mm
    formula: >-
      doors.landing_middle + doors.entrance_width * (1 / 2 + if(doors.landing.slides, doors.right_run, 0))
      + doors.end_allowance
  doors.landing.front:
    title: {en: Front edge of the landing door, es: Borde delantero de la puerta de piso}
    unit: mm
    formula: 0 mm
  doors.landing.rear:
    title: {en: Rear edge of the landing door, es: Borde trasero de la puerta de piso}
    unit: mm
    formula: doors.landing.sill_depth
  car.apron.left:
    title: {en: Left edge of the apron, es: Borde izquierdo del faldón}
    unit: mm
    formula: doors.landing_middle - doors.entrance_width / 2
  car.apron.right:
    title: {en: Right edge of the apron, es: Borde derecho del faldón}
    unit: mm
    formula: doors.landing_middle + doors.entrance_width / 2
  car.apron.front:
    title: {en: Front edge of the apron, es: Borde delantero del faldón}
    unit: mm
    formula: doors.landing.sill_depth + well.sill_gap
  car.apron.rear:
    title: {en: Rear edge of the apron, es: Borde trasero del faldón}
    unit: mm
    formula: car.apron.front + car.apron.chamfer_projection
  well.drawn_entrance_wall_gap:
    title: {en: "Gap to the entrance wall, as drawn", es: "Distancia a la pared de acceso, según el plano"}
    unit: mm
    formula: >-
      if(given(well.fascia) or reading.is_cautious, doors.landing.sill_depth - well.fascia, 0 mm) + well.sill_gap
      + if(given(doors.car.setback) or reading.is_cautious, doors.car.setback, 0 mm)
  well.drawn_door_gap:
    title: {en: "Gap between the doors, as drawn", es: "Holgura entre las puertas, según el plano"}
    unit: mm
    formula: >-
      if(given(doors.landing.setback) or reading.is_cautious, doors.landing.setback, 0 mm) + well.sill_gap
      + if(given(doors.car.setback) or reading.is_cautious, doors.car.setback, 0 mm)
  doors.drawn_width_excess:
    title: {en: "Excess width of the landing entrance, as drawn", es: "Exceso de ancho del acceso de piso, según el plano"}
    unit: mm
    formula: max((doors.entrance_width - doors.car_entrance_width) / 2 + abs(doors.landing_offset), 0 mm)
  unintended_movement.is_worked_out:
    title: {en: The openings follow from the stopping distance, es: Las aberturas resultan de la distancia de parada}
    formula: >-
      well.is_drawn or if(given(unintended_movement.stopping_distance),
      known(unintended_movement.worst_distance)
      and unintended_movement.worst_distance > unintended_movement.stopping_distance,
      known(unintended_movement.stopping_distance))
  doors.clear_height:
    title: {en: Height of the lower of the two entrances, es: Altura del más bajo de los dos accesos}
    unit: mm
    formula: min(doors.landing_height, doors.car_height)
  unintended_movement.drawn_apron_gap:
    title: {en: "Gap under the apron, as drawn", es: "Abertura bajo el faldón, según el plano"}
    unit: mm
    formula: max(unintended_movement.worst_distance - car.apron.drop, 0 mm)
  unintended_movement.drawn_free_opening:
    title: {en: "Opening left after the stop, as drawn", es: "Paso libre tras la parada, según el plano"}
    unit: mm
    formula: doors.clear_height - unintended_movement.worst_distance
