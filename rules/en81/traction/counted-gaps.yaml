# The distances of the counterweight and the falls that the rules judge. They are counted as those over the car are.
format: 1
kinds: [traction_lift]

quantities:
  pit.counterweight_guided_travel:
    title: {en: Guided travel of the counterweight, es: Recorrido guiado del contrapeso}
    formula:
      - {when: well.is_drawn, value: pit.drawn_counterweight_guided_travel}
  pit.worst_counterweight_guided_travel:
    title: {en: "Guided travel of the counterweight, as counted", es: "Recorrido guiado del contrapeso, valor que cuenta"}
    unit: mm
    formula:
      - when: given(pit.counterweight_guided_travel) and well.is_drawn and known(pit.drawn_counterweight_guided_travel)
        value: min(pit.counterweight_guided_travel, pit.drawn_counterweight_guided_travel)
      - value: pit.counterweight_guided_travel
  well.counterweight_clearance:
    title: {en: Gap from car to counterweight, es: Distancia de cabina a contrapeso}
    formula:
      - when: well.is_drawn
        value: min(well.drawn_counterweight_clearance for reading in readings if reading.is_cautious)
  well.best_counterweight_clearance:
    title: {en: "Gap from car to counterweight, at best", es: "Distancia de cabina a contrapeso, en el mejor caso"}
    unit: mm
    formula: min(well.drawn_counterweight_clearance for reading in readings if not reading.is_cautious)
  well.worst_counterweight_clearance:
    title: {en: "Gap from car to counterweight, as counted", es: "Distancia de cabina a contrapeso, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          not well.is_drawn or (given(well.counterweight_clearance) and not known(well.best_counterweight_clearance))
        value: well.counterweight_clearance
      - when: given(well.counterweight_clearance)
        value: min(well.counterweight_clearance, well.best_counterweight_clearance)
      - when: doors.run_is_stated and all(roof_part.is_placed for roof_part in car.roof.parts)
        value: well.counterweight_clearance
      - value: well.best_counterweight_clearance
  sheave.rope_spacing:
    title: {en: Spacing of the falls, es: Separación entre ramales}
    formula:
      - {when: given(sheave.car_fall), value: sheave.drawn_rope_spacing}
  sheave.worst_rope_spacing:
    title: {en: "Spacing of the falls, as counted", es: "Separación entre ramales, valor que cuenta"}
    unit: mm
    formula:
      - when: given(sheave.rope_spacing) and given(sheave.car_fall) and known(sheave.drawn_rope_spacing)
        value: max(sheave.rope_spacing, sheave.drawn_rope_spacing)
      - value: sheave.rope_spacing
