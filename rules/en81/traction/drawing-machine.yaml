# What the drawing gives of the machine: the spacing of its falls, and the room to work on it from the blocked car.
format: 1
kinds: [traction_lift]

quantities:
  sheave.has_spacing:
    title: {en: The design gives the spacing of the falls, es: El diseño da la separación entre ramales}
    formula: given(sheave.rope_spacing) or (given(sheave.car_fall) and given(sheave.counterweight_fall))
  sheave.drawn_rope_spacing:
    title: {en: "Spacing of the falls, as drawn", es: "Separación entre ramales, según el plano"}
    unit: mm
    formula: >-
      hypot(sheave.car_fall.from_left - sheave.counterweight_fall.from_left, sheave.car_fall.from_front
      - sheave.counterweight_fall.from_front)
  machine.work_height:
    title: {en: Height for work on the machine from the car roof, es: Altura para trabajar en la máquina desde el techo de cabina}
    unit: mm
    figure:
      when: given(machine.blocked_level)
      cites: {practice: {confirmed: unverified}}
    formula: >-
      min(car.roof.standing_lid for reading in readings if reading.is_cautious) - machine.blocked_level - car.roof.level
  # A part of no stated kind may be the operator. With no operator, one climbs out over the roof itself.
  car.roof.operator_top:
    title: {en: Top of the door operator above the car floor, es: Cima del operador de puertas sobre el suelo de cabina}
    unit: mm
    formula: >-
      max(car.roof.level, (roof_part.top for roof_part in car.roof.parts if roof_part.kind == "door_operator"
      or not given(roof_part.kind)))
  machine.exit_height:
    title: {en: Height of the way out from the blocked car, es: Altura de la salida desde la cabina bloqueada}
    unit: mm
    figure:
      when: given(machine.blocked_level)
      cites: {practice: {confirmed: unverified}}
    formula: doors.clear_height - max(machine.blocked_level + car.roof.operator_top, 0 mm)
