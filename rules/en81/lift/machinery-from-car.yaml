# Work on the machinery from the car roof, or from inside the car through a door in its wall.
format: 1
kinds: [lift]

quantities:
  machinery.has_car_wall_door:
    title: {en: The car wall has an inspection door, es: La pared de la cabina tiene puerta de inspección}
    formula: >-
      (given(machinery.worked_from) and machinery.worked_from == "car") or given(machinery.car_wall_door)
  machinery.is_worked_from_car:
    title:
      en: Machinery is worked on from the car or its roof
      es: Se trabaja en la maquinaria desde la cabina o su techo
    formula: (given(machinery.worked_from) and machinery.worked_from == "car_roof") or machinery.has_car_wall_door
  machinery.needs_exit:
    title: {en: The car is blocked while people work from it, es: La cabina se bloquea mientras se trabaja desde ella}
    formula: >-
      machinery.is_worked_from_car and (claimed(machinery.car_block) or not claimed(machinery.work_cannot_move_car))

given: {machine_room: none, machinery.worked_from: car_roof}

rules:
  - id: machinery.car-block
    since: 2
    title: {en: Mechanical block of the car, es: Bloqueo mecánico de la cabina}
    cites:
      en81-1:1998: {clause: 6.4.3.1, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.3.1, confirmed: secondary}
    subject: machinery
    when: machinery.is_worked_from_car and not claimed(machinery.work_cannot_move_car)
    require: machinery.car_block
    remedy:
      en: Fit a mechanical device that blocks the car, with a safety switch.
      es: Monte un dispositivo mecánico que bloquee la cabina, con un contacto de seguridad.
    examples:
      - {given: {machinery.car_block: true}, expect: pass}
      - {given: {machinery.car_block: false}, expect: fail}
      - {given: {machinery.worked_from: car}, expect: missing}
      - {given: {machinery.work_cannot_move_car: true}, expect: not_applicable}
      - {given: {machinery.worked_from: pit}, expect: not_applicable}
      - {given: {machinery.worked_from: pit, machinery.car_wall_door.width: 0.3 m}, expect: missing}

  - id: machinery.exit
    since: 2
    title: {en: Way out of the well while the car is blocked, es: Salida del hueco con la cabina bloqueada}
    cites:
      en81-20:2020: {clause: 5.2.6.4.3.1 c), confirmed: secondary}
    subject: machinery
    when: machinery.needs_exit
    require: >-
      machinery.exit == "landing_door" or (machinery.exit == "roof_trap_with_steps" and fitted(car.roof.trap_door)) or
      (machinery.exit == "emergency_door" and fitted(well.emergency_door))
    remedy:
      en: Block the car where a landing door stays free, or provide a roof trap with steps or an emergency door.
      es: >-
        Bloquee la cabina donde quede libre una puerta de piso, o disponga una trampilla con peldaños o una puerta de
        socorro.
    given: {car.roof.trap_door: none, well.emergency_door: none}
    examples:
      - {given: {machinery.exit: landing_door}, expect: pass}
      - {given: {machinery.exit: none}, expect: fail}
      - {given: {machinery.exit: roof_trap_with_steps}, expect: fail}
      - {given: {machinery.exit: emergency_door}, expect: fail}
      - {given: {machinery.exit: roof_trap_with_steps, car.roof.trap_door: {width: 0.5 m}}, expect: pass}
      - {given: {machinery.exit: emergency_door, well.emergency_door: {width: 0.5 m}}, expect: pass}
      - {given: {machinery.work_cannot_move_car: true}, expect: not_applicable}
      - {given: {machinery.work_cannot_move_car: true, machinery.car_block: true}, expect: missing}

  - id: machinery.exit-size
    since: 2
    title:
      en: Opening of the landing door over the blocked car
      es: Abertura de la puerta de piso sobre la cabina bloqueada
    cites:
      en81-20:2020: {clause: 5.2.6.4.3.1 c), confirmed: secondary}
    subject: machinery
    when: machinery.needs_exit and machinery.exit == "landing_door"
    require: >-
      machinery.least_exit_height >= if(doors.entrance_width >= 0.7 m, 0.5 m, 0.7 m) and doors.entrance_width >= 0.5 m
    remedy:
      en: Block the car lower down, to leave an opening of 0.50 by 0.70 m.
      es: Bloquee la cabina más abajo, para dejar una abertura de 0,50 por 0,70 m.
    given: {machinery.exit: landing_door, doors.entrance_width: 0.7 m}
    examples:
      - {given: {machinery.exit_height: 0.5 m}, expect: pass}
      - {given: {machinery.exit_height: 0.499 m}, expect: fail}
      - {given: {machinery.exit_height: 0.7 m, doors.entrance_width: 0.5 m}, expect: pass}
      - {given: {machinery.exit_height: 0.699 m, doors.entrance_width: 0.699 m}, expect: fail}
      - {given: {machinery.exit_height: 1 m, doors.entrance_width: 0.499 m}, expect: fail}
      - {given: {machinery.exit: emergency_door}, expect: not_applicable}

  - id: machinery.exit-within-door
    since: 2
    title: {en: The way out is no taller than the landing door, es: La salida no es más alta que la puerta de piso}
    cites:
      consistency: {confirmed: unverified}
    subject: machinery
    when: given(machinery.exit_height) and given(doors.landing_height)
    require: machinery.exit_height <= doors.landing_height
    remedy:
      en: Measure from the door gear of the blocked car up to the lintel.
      es: Mida desde el operador de la cabina bloqueada hasta el dintel.
    given: {doors.landing_height: 2 m}
    examples:
      - {given: {machinery.exit_height: 2 m}, expect: pass}
      - {given: {machinery.exit_height: 2.01 m}, expect: fail}
      - {expect: not_applicable}

  - id: machinery.car-door-secured
    since: 2
    title:
      en: Lock and switch of the inspection door in the car wall
      es: Cerradura y contacto de la puerta de inspección de la cabina
    cites:
      en81-1:1998: {clause: 6.4.3.3, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.3.3, confirmed: secondary}
    subject: machinery.car_wall_door
    when: machinery.has_car_wall_door
    require: machinery.car_wall_door.secured
    remedy:
      en: Fit a door that does not open outwards, with a key lock and a safety switch.
      es: Monte una puerta que no abra hacia fuera, con cerradura con llave y contacto de seguridad.
    examples:
      - {given: {machinery.car_wall_door.secured: true}, expect: pass}
      - {given: {machinery.car_wall_door.secured: false}, expect: fail}
      - {given: {machinery.worked_from: car}, expect: missing}
      - {expect: not_applicable}
      - {given: {machinery.car_wall_door: none}, expect: not_applicable}

  - id: machinery.car-door-size
    since: 2
    title: {en: Size of the inspection door in the car wall, es: Dimensiones de la puerta de inspección de la cabina}
    cites:
      en81-20:2020: {clause: 5.2.6.4.3.3, confirmed: secondary}
    subject: machinery.car_wall_door
    when: machinery.has_car_wall_door
    require: max(machinery.car_wall_door.width, machinery.car_wall_door.height) <= 0.5 m
    remedy: {en: Make the door no larger than 0.50 by 0.50 m., es: "Reduzca la puerta a 0,50 por 0,50 m como máximo."}
    given: {machinery.car_wall_door: {width: 0.5 m, height: 0.5 m}}
    examples:
      - {expect: pass}
      - {given: {machinery.car_wall_door.width: 0.501 m}, expect: fail}
      - {given: {machinery.car_wall_door.height: 0.501 m}, expect: fail}

  - id: machinery.car-door-barrier
    since: 2
    title: {en: Barrier at the inspection door in the car wall, es: Barrera en la puerta de inspección de la cabina}
    cites:
      en81-20:2020: {clause: 5.2.6.4.3.3, confirmed: secondary}
    subject: machinery.car_wall_door
    when: machinery.has_car_wall_door and machinery.car_wall_door.width >= 0.3 m
    require: machinery.car_wall_door.barrier
    remedy: {en: Fit a barrier against falling into the well., es: Monte una barrera contra la caída al hueco.}
    given: {machinery.car_wall_door.width: 0.3 m}
    examples:
      - {given: {machinery.car_wall_door.barrier: true}, expect: pass}
      - {given: {machinery.car_wall_door.barrier: false}, expect: fail}
      - {given: {machinery.car_wall_door.width: 0.299 m}, expect: not_applicable}

  - id: machinery.car-door-station
    since: 2
    title:
      en: Inspection station beside the open door in the car wall
      es: Botonera de inspección junto a la puerta abierta de la cabina
    cites:
      en81-1:1998: {clause: 6.4.3.4, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.3.4, confirmed: secondary}
    subject: machinery.car_wall_door
    when: machinery.has_car_wall_door and machinery.car_wall_door.car_moves
    require: machinery.car_wall_door.inspection_station
    remedy:
      en: Fit an inspection control station beside the door.
      es: Instale una botonera de inspección junto a la puerta.
    given: {machinery.car_wall_door.car_moves: true}
    examples:
      - {given: {machinery.car_wall_door.inspection_station: true}, expect: pass}
      - {given: {machinery.car_wall_door.inspection_station: false}, expect: fail}
      - {given: {machinery.car_wall_door.car_moves: false}, expect: not_applicable}

  - id: machinery.car-door-clearance
    since: 2
    title:
      en: Clearance outside the open door in the car wall
      es: Distancia libre fuera de la puerta abierta de la cabina
    cites:
      en81-1:1998: {clause: 6.4.3.4, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.3.4, confirmed: secondary}
    subject: machinery.car_wall_door
    when: >-
      machinery.has_car_wall_door and machinery.car_wall_door.car_moves and min(machinery.car_wall_door.width,
      machinery.car_wall_door.height) > 0.2 m
    require: machinery.car_wall_door.clearance >= 0.3 m
    remedy:
      en: Move the equipment away from the opening, or narrow the opening to 0.20 m.
      es: Aleje los equipos de la abertura, o redúzcala a 0,20 m.
    given: {machinery.car_wall_door: {car_moves: true, width: 0.201 m, height: 0.4 m}}
    examples:
      - {given: {machinery.car_wall_door.clearance: 0.3 m}, expect: pass}
      - {given: {machinery.car_wall_door.clearance: 0.299 m}, expect: fail}
      - {given: {machinery.car_wall_door.width: 0.2 m}, expect: not_applicable}
      - {given: {machinery.car_wall_door.car_moves: false}, expect: not_applicable}
