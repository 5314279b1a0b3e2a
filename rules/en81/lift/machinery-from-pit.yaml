# Work on the machinery from the pit, under a car that a device has stopped.
format: 1
kinds: [lift]

quantities:
  machinery.is_worked_from_pit:
    title: {en: Machinery is worked on from the pit, es: Se trabaja en la maquinaria desde el foso}
    formula: >-
      (given(machinery.worked_from) and machinery.worked_from == "pit") or given(machinery.pit_stop)
  machinery.needs_pit_stop:
    title:
      en: The car is stopped while people work in the pit
      es: La cabina se detiene mientras se trabaja en el foso
    formula: >-
      machinery.is_worked_from_pit and (given(machinery.pit_stop) or not
      claimed(machinery.work_cannot_move_car))
  machinery.drawn_pit_exit:
    title: {en: Gap under the stopped car's apron by the drawing, es: Paso bajo el faldón de la cabina detenida según el plano}
    unit: m
    formula: >-
      machinery.pit_stop.clear_height + car.below_floor.frame - pit.depth
      - car.apron.height - car.apron.chamfer_projection * tan(car.apron.chamfer_angle)
  machinery.least_pit_exit:
    title: {en: Least gap under the stopped car's apron, es: Menor paso bajo el faldón de la cabina detenida}
    unit: m
    formula:
      - {when: not given(car.below_floor.frame), value: machinery.pit_stop.exit_gap}
      - {when: not given(machinery.pit_stop.exit_gap), value: machinery.drawn_pit_exit}
      - value: min(machinery.pit_stop.exit_gap, machinery.drawn_pit_exit)

given: {machine_room: none, machinery.worked_from: pit}

rules:
  - id: machinery.pit-stop
    since: 2
    title: {en: Device that stops the car above the pit, es: Dispositivo que detiene la cabina sobre el foso}
    cites:
      en81-1:1998: {clause: 6.4.4.1, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.4.1, confirmed: secondary}
    subject: machinery.pit_stop
    when: machinery.needs_pit_stop
    require: machinery.pit_stop.stops_car and machinery.pit_stop.interlocked
    remedy:
      en: Fit a permanent stopping device, with safety switches and a reset outside the well.
      es: Monte un tope permanente, con contactos de seguridad y rearme fuera del hueco.
    given: {machinery.pit_stop: {stops_car: true, interlocked: true}}
    examples:
      - {expect: pass}
      - {given: {machinery.pit_stop.stops_car: false}, expect: fail}
      - {given: {machinery.pit_stop.interlocked: false}, expect: fail}
      - {given: {machinery.pit_stop: none}, expect: fail}
      - {given: {machinery.pit_stop: none, machinery.work_cannot_move_car: true}, expect: not_applicable}
      - {given: {machinery.pit_stop: ~, machinery.worked_from: car_roof}, expect: not_applicable}
      - {given: {machinery.pit_stop.stops_car: false, machinery.worked_from: car_roof}, expect: fail}

  - id: machinery.pit-stop-height
    since: 2
    title: {en: Free height under the stopped car, es: Altura libre bajo la cabina detenida}
    cites:
      en81-1:1998: {clause: 6.4.4.1, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.4.1, confirmed: secondary}
    subject: machinery.pit_stop
    when: machinery.needs_pit_stop
    require: machinery.pit_stop.clear_height >= 2 m
    remedy: {en: Stop the car higher up., es: Detenga la cabina más arriba.}
    examples:
      - {given: {machinery.pit_stop.clear_height: 2 m}, expect: pass}
      - {given: {machinery.pit_stop.clear_height: 1.99 m}, expect: fail}

  - id: machinery.pit-exit
    since: 2
    title: {en: Way out of the pit under the stopped car, es: Salida del foso bajo la cabina detenida}
    cites:
      en81-20:2020: {clause: 5.2.6.4.4.2, confirmed: secondary}
    subject: machinery.pit_stop
    when: machinery.needs_pit_stop and pit.access != "door"
    require: machinery.least_pit_exit >= 0.5 m
    remedy:
      en: Stop the car higher up, or give the pit an access door.
      es: Detenga la cabina más arriba, o dote al foso de una puerta de acceso.
    given: {pit.access: ladder}
    examples:
      - {given: {machinery.pit_stop.exit_gap: 0.5 m}, expect: pass}
      - {given: {machinery.pit_stop.exit_gap: 0.499 m}, expect: fail}
      - {given: {pit.access: door}, expect: not_applicable}
      - {expect: missing}

# 2.4 + 0.35 - 1.2 - 0.75 - 0.02 tan 60 deg = 0.76536 m
examples:
  - given: &drawn
      machinery.pit_stop.clear_height: 2.4 m
      pit.depth: 1.2 m
      car: {below_floor: {frame: 350 mm}, apron: {height: 750 mm, chamfer_projection: 20 mm, chamfer_angle: 60 deg}}
    values: {machinery.least_pit_exit: 0.76536 m}
  - {given: {<<: *drawn, machinery.pit_stop.exit_gap: 0.9 m}, values: {machinery.least_pit_exit: 0.76536 m}}
  - {given: {<<: *drawn, machinery.pit_stop.exit_gap: 0.6 m}, values: {machinery.least_pit_exit: 0.6 m}}
