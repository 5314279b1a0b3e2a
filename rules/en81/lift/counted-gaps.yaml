# The gaps round the car and at its entrance that the rules judge. They are counted as those over the car are.
format: 1
kinds: [lift]

quantities:
  well.entrance_wall_gap:
    title: {en: Gap to the entrance wall, es: Distancia a la pared de acceso}
    formula:
      - {when: well.is_drawn, value: min(well.drawn_entrance_wall_gap for reading in readings if reading.is_cautious)}
  well.best_entrance_wall_gap:
    title: {en: "Gap to the entrance wall, at best", es: "Distancia a la pared de acceso, en el mejor caso"}
    unit: mm
    formula: min(well.drawn_entrance_wall_gap for reading in readings if not reading.is_cautious)
  well.worst_entrance_wall_gap:
    title: {en: "Gap to the entrance wall, as counted", es: "Distancia a la pared de acceso, valor que cuenta"}
    unit: mm
    formula:
      - when: not well.is_drawn or (given(well.entrance_wall_gap) and not known(well.best_entrance_wall_gap))
        value: well.entrance_wall_gap
      - when: given(well.entrance_wall_gap)
        value: max(well.entrance_wall_gap, well.best_entrance_wall_gap)
      - {when: declared(well.fascia) and declared(doors.car.setback), value: well.entrance_wall_gap}
      - value: well.best_entrance_wall_gap
  well.door_gap:
    title: {en: Gap between the doors, es: Holgura entre las puertas}
    formula:
      - {when: well.is_drawn, value: min(well.drawn_door_gap for reading in readings if reading.is_cautious)}
  well.best_door_gap:
    title: {en: "Gap between the doors, at best", es: "Holgura entre las puertas, en el mejor caso"}
    unit: mm
    formula: min(well.drawn_door_gap for reading in readings if not reading.is_cautious)
  well.worst_door_gap:
    title: {en: "Gap between the doors, as counted", es: "Holgura entre las puertas, valor que cuenta"}
    unit: mm
    formula:
      - when: not well.is_drawn or (given(well.door_gap) and not known(well.best_door_gap))
        value: well.door_gap
      - when: given(well.door_gap)
        value: max(well.door_gap, well.best_door_gap)
      - {when: declared(doors.landing.setback) and declared(doors.car.setback), value: well.door_gap}
      - value: well.best_door_gap
  doors.width_excess:
    title: {en: Excess width of the landing entrance, es: Exceso de ancho del acceso de piso}
    formula:
      - {when: well.is_drawn, value: doors.drawn_width_excess}
  doors.worst_width_excess:
    title: {en: "Excess width of the landing entrance, as counted", es: "Exceso de ancho del acceso de piso, valor que cuenta"}
    unit: mm
    formula:
      - when: given(doors.width_excess) and well.is_drawn and known(doors.drawn_width_excess)
        value: max(doors.width_excess, doors.drawn_width_excess)
      - value: doors.width_excess
  unintended_movement.apron_gap:
    title: {en: Gap under the apron, es: Abertura bajo el faldón}
    formula:
      - {when: unintended_movement.is_worked_out, value: unintended_movement.drawn_apron_gap}
  unintended_movement.worst_apron_gap:
    title: {en: "Gap under the apron, as counted", es: "Abertura bajo el faldón, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          given(unintended_movement.apron_gap) and unintended_movement.is_worked_out
          and known(unintended_movement.drawn_apron_gap)
        value: max(unintended_movement.apron_gap, unintended_movement.drawn_apron_gap)
      - value: unintended_movement.apron_gap
  unintended_movement.free_opening:
    title: {en: Opening left after the stop, es: Paso libre tras la parada}
    formula:
      - {when: unintended_movement.is_worked_out, value: unintended_movement.drawn_free_opening}
  unintended_movement.worst_free_opening:
    title: {en: "Opening left after the stop, as counted", es: "Paso libre tras la parada, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          given(unintended_movement.free_opening) and unintended_movement.is_worked_out
          and known(unintended_movement.drawn_free_opening)
        value: min(unintended_movement.free_opening, unintended_movement.drawn_free_opening)
      - value: unintended_movement.free_opening
  car.roof.wall_gap:
    title: {en: Gap from the roof to the wall, es: Distancia del techo a la pared}
    formula:
      - {when: well.is_drawn, value: min(car.roof.drawn_wall_gap for reading in readings if reading.is_cautious)}
  car.roof.best_wall_gap:
    title: {en: "Gap from the roof to the wall, at best", es: "Distancia del techo a la pared, en el mejor caso"}
    unit: mm
    formula: min(car.roof.drawn_wall_gap for reading in readings if not reading.is_cautious)
  car.roof.worst_wall_gap:
    title: {en: "Gap from the roof to the wall, as counted", es: "Distancia del techo a la pared, valor que cuenta"}
    unit: mm
    formula:
      - when: not well.is_drawn or (given(car.roof.wall_gap) and not known(car.roof.best_wall_gap))
        value: car.roof.wall_gap
      - when: given(car.roof.wall_gap)
        value: max(car.roof.wall_gap, car.roof.best_wall_gap)
      - {when: declared(well.fascia), value: car.roof.wall_gap}
      - value: car.roof.best_wall_gap
  car.roof.balustrade.wall_gap:
    title: {en: Gap from the handrail to the wall, es: Distancia del pasamanos a la pared}
    formula:
      - {when: well.is_drawn and car.roof.has_handrail, value: car.roof.balustrade.drawn_wall_gap}
  car.roof.balustrade.worst_wall_gap:
    title: {en: "Gap from the handrail to the wall, as counted", es: "Distancia del pasamanos a la pared, valor que cuenta"}
    unit: mm
    formula:
      - when: given(car.roof.balustrade.wall_gap) and well.is_drawn and known(car.roof.balustrade.drawn_wall_gap)
        value: max(car.roof.balustrade.wall_gap, car.roof.balustrade.drawn_wall_gap)
      - value: car.roof.balustrade.wall_gap
  car.roof.balustrade.handrail_clearance:
    title: {en: Clearance beside the handrail, es: Holgura junto al pasamanos}
    formula:
      - when: well.is_drawn and car.roof.has_handrail
        value: min(car.roof.balustrade.drawn_handrail_clearance for reading in readings if reading.is_cautious)
  car.roof.balustrade.best_handrail_clearance:
    title: {en: "Clearance beside the handrail, at best", es: "Holgura junto al pasamanos, en el mejor caso"}
    unit: mm
    formula: min(car.roof.balustrade.drawn_handrail_clearance for reading in readings if not reading.is_cautious)
  car.roof.balustrade.worst_handrail_clearance:
    title: {en: "Clearance beside the handrail, as counted", es: "Holgura junto al pasamanos, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          not well.is_drawn or (not known(car.roof.balustrade.best_handrail_clearance) and
          (given(car.roof.balustrade.handrail_clearance) or not known(car.roof.has_handrail) or not
          car.roof.has_handrail))
        value: car.roof.balustrade.handrail_clearance
      - when: given(car.roof.balustrade.handrail_clearance)
        value: min(car.roof.balustrade.handrail_clearance, car.roof.balustrade.best_handrail_clearance)
      - {when: declared(rails.car.gauge), value: car.roof.balustrade.handrail_clearance}
      - value: car.roof.balustrade.best_handrail_clearance
