# The clearances in the pit that the rules judge. They are counted as those over the car are.
format: 1
kinds: [lift]

quantities:
  pit.car_clearance:
    title: {en: Clearance under the car, es: Distancia libre bajo la cabina}
    formula:
      - {when: well.is_drawn, value: pit.drawn_car_clearance}
  pit.worst_car_clearance:
    title: {en: "Clearance under the car, as counted", es: "Distancia libre bajo la cabina, valor que cuenta"}
    unit: mm
    formula:
      - when: given(pit.car_clearance) and well.is_drawn and known(pit.drawn_car_clearance)
        value: min(pit.car_clearance, pit.drawn_car_clearance)
      - value: pit.car_clearance
  pit.refuge.height:
    title: {en: Height of the pit's refuge, es: Altura del refugio del foso}
    formula:
      - {when: well.is_drawn, value: pit.refuge.drawn_height}
  pit.refuge.worst_height:
    title: {en: "Height of the pit's refuge, as counted", es: "Altura del refugio del foso, valor que cuenta"}
    unit: mm
    formula:
      - when: given(pit.refuge.height) and well.is_drawn and known(pit.refuge.drawn_height)
        value: min(pit.refuge.height, pit.refuge.drawn_height)
      - value: pit.refuge.height
  pit.apron_clearance:
    title: {en: Clearance under the apron, es: Distancia libre bajo el faldón}
    formula:
      - {when: well.is_drawn, value: pit.drawn_apron_clearance}
  pit.worst_apron_clearance:
    title: {en: "Clearance under the apron, as counted", es: "Distancia libre bajo el faldón, valor que cuenta"}
    unit: mm
    formula:
      - when: given(pit.apron_clearance) and well.is_drawn and known(pit.drawn_apron_clearance)
        value: min(pit.apron_clearance, pit.drawn_apron_clearance)
      - value: pit.apron_clearance
  pit.apron_wall_distance:
    title: {en: From the apron to the wall, es: Del faldón a la pared}
    formula:
      - {when: well.is_drawn, value: pit.drawn_apron_wall_distance}
  pit.worst_apron_wall_distance:
    title: {en: "From the apron to the wall, as counted", es: "Del faldón a la pared, valor que cuenta"}
    unit: mm
    formula:
      - when: given(pit.apron_wall_distance) and well.is_drawn and known(pit.drawn_apron_wall_distance)
        value: max(pit.apron_wall_distance, pit.drawn_apron_wall_distance)
      - value: pit.apron_wall_distance
  pit.equipment_clearance:
    title: {en: Clearance over pit equipment, es: Distancia sobre equipos del foso}
    formula:
      - when: well.is_drawn and pit.has_equipment
        value: min(pit.drawn_equipment_clearance for reading in readings if reading.is_cautious)
  pit.best_equipment_clearance:
    title: {en: "Clearance over pit equipment, at best", es: "Distancia sobre equipos del foso, en el mejor caso"}
    unit: mm
    formula: min(pit.drawn_equipment_clearance for reading in readings if not reading.is_cautious)
  pit.worst_equipment_clearance:
    title: {en: "Clearance over pit equipment, as counted", es: "Distancia sobre equipos del foso, valor que cuenta"}
    unit: mm
    formula:
      - when: not well.is_drawn or (given(pit.equipment_clearance) and not known(pit.best_equipment_clearance))
        value: pit.equipment_clearance
      - when: given(pit.equipment_clearance)
        value: min(pit.equipment_clearance, pit.best_equipment_clearance)
      - when: all(pit_part.is_placed for pit_part in pit.parts if pit_part.is_under_car)
        value: pit.equipment_clearance
      - value: pit.best_equipment_clearance
