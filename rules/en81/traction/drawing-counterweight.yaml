# What the counterweight adds to the drawing: how high it lets the car rise, its own travel, and its gaps in plan.
format: 1
kinds: [traction_lift]

quantities:
  well.drive_is_drawn:
    title: {en: The design gives drawn dimensions of the drive, es: El diseño da cotas del accionamiento}
    formula: >-
      given(counterweight.height) or given(counterweight.side) or given(counterweight.from_left)
      or given(counterweight.from_front) or given(buffers.counterweight.pedestal)
      or given(buffers.counterweight.greatest_run_by) or given(machine.blocked_level)
  car.top_overtravel:
    title: {en: Travel of the car above the highest landing, es: Recorrido de la cabina sobre la parada más alta}
    unit: mm
    symbol: d_up
    formula: buffers.counterweight.greatest_run_by + buffers.counterweight.compression
  counterweight.highest_level:
    title: {en: Top of the counterweight above the pit floor, es: Cima del contrapeso sobre el fondo del foso}
    unit: mm
    formula: >-
      buffers.counterweight.pedestal + buffers.counterweight.height + buffers.counterweight.greatest_run_by + travel
      + car.bottom_overtravel + counterweight.height
  counterweight.plan_width:
    title: {en: Size of the counterweight along the entrance wall, es: Medida del contrapeso a lo largo de la pared de acceso}
    unit: mm
    formula: if(counterweight.side == "rear", counterweight.width, counterweight.depth)
  counterweight.plan_depth:
    title: {en: Size of the counterweight square to the entrance wall, es: Medida del contrapeso perpendicular a la pared de acceso}
    unit: mm
    formula: if(counterweight.side == "rear", counterweight.depth, counterweight.width)
  counterweight.left:
    title: {en: Left edge of the counterweight, es: Borde izquierdo del contrapeso}
    unit: mm
    formula: counterweight.from_left - counterweight.plan_width / 2
  counterweight.right:
    title: {en: Right edge of the counterweight, es: Borde derecho del contrapeso}
    unit: mm
    formula: counterweight.from_left + counterweight.plan_width / 2
  counterweight.front:
    title: {en: Front edge of the counterweight, es: Borde delantero del contrapeso}
    unit: mm
    formula: counterweight.from_front - counterweight.plan_depth / 2
  counterweight.rear:
    title: {en: Rear edge of the counterweight, es: Borde trasero del contrapeso}
    unit: mm
    formula: counterweight.from_front + counterweight.plan_depth / 2
  counterweight.lid:
    title: {en: Lowest level over the counterweight, es: Cota más baja sobre el contrapeso}
    unit: mm
    formula: >-
      min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
      headroom_part.left < counterweight.right and counterweight.left < headroom_part.right and headroom_part.front
      < counterweight.rear and counterweight.front < headroom_part.rear, headroom_part.is_counted)))
  counterweight.free_height:
    title: {en: Free height over the counterweight in this reading, es: Altura libre sobre el contrapeso en esta lectura}
    unit: mm
    formula: pit.depth + travel + counterweight.lid - counterweight.highest_level
  counterweight.top_clearance:
    title: {en: Clearance over the counterweight, es: Distancia libre sobre el contrapeso}
    unit: mm
    figure:
      when: given(counterweight.height)
      cites: {practice: {confirmed: unverified}}
    formula: min(counterweight.free_height for reading in readings if reading.is_cautious)
  pit.drawn_counterweight_guided_travel:
    title: {en: "Guided travel of the counterweight, as drawn", es: "Recorrido guiado del contrapeso, según el plano"}
    unit: mm
    formula: rails.counterweight.length - counterweight.highest_level
  roof_edge.drive_gap:
    title: {en: Gap from the handrail to the counterweight, es: Distancia del pasamanos al contrapeso}
    unit: mm
    formula: >-
      hypot(max(roof_edge.left - counterweight.right, counterweight.left - roof_edge.right, 0 mm), max(roof_edge.front
      - counterweight.rear, counterweight.front - roof_edge.rear, 0 mm))
  counterweight.body_gap:
    title: {en: Gap from the counterweight to the car's body, es: Distancia del contrapeso a la caja de la cabina}
    unit: mm
    formula: >-
      hypot(max(counterweight.left - car.body_right, car.body_left - counterweight.right, 0 mm), max(counterweight.front
      - car.body_rear, car.body_front - counterweight.rear, 0 mm))
  counterweight.door_gap:
    title: {en: Gap from the counterweight to the car door, es: Distancia del contrapeso a la puerta de cabina}
    unit: mm
    formula: >-
      hypot(max(counterweight.left - doors.car.right, doors.car.left - counterweight.right, 0 mm),
      max(counterweight.front - doors.car.rear, doors.car.front - counterweight.rear, 0 mm))
  roof_part.counterweight_gap:
    title: {en: Gap from the roof part to the counterweight, es: Distancia de la pieza del techo al contrapeso}
    unit: mm
    formula:
      - when: roof_part.has_box
        value: >-
          hypot(max(counterweight.left - roof_part.right, roof_part.left - counterweight.right, 0 mm),
          max(counterweight.front - roof_part.rear, roof_part.front - counterweight.rear, 0 mm))
      - {when: roof_part.may_be_anywhere, value: 0 mm}
  well.drawn_counterweight_clearance:
    title: {en: "Gap from car to counterweight, as drawn", es: "Distancia de cabina a contrapeso, según el plano"}
    unit: mm
    formula: >-
      min(counterweight.body_gap, if(known(doors.run_is_stated) or reading.is_cautious, counterweight.door_gap,
      counterweight.body_gap), (roof_part.counterweight_gap for roof_part in car.roof.parts if roof_part.has_box
      or reading.is_cautious))
