# The clearances in the pit that follow from the drawing, with the car on its compressed buffers.
format: 1
kinds: [lift]

quantities:
  buffer.compression:
    title: {en: Compression of the buffer, es: Compresión del amortiguador}
    unit: mm
    formula:
      - {when: buffer.type != "non_linear", value: buffer.stroke}
      - when: given(buffer.stroke)
        value: max(buffer.full_compression, buffer.stroke)
      - value: buffer.full_compression
  car.drawn_run_by:
    title: {en: "Run-by of the car, as drawn", es: "Holgura de la cabina al amortiguador, según el plano"}
    unit: mm
    formula:
      # Or rounding would leave a run-by of 1e-13 mm where there is none.
      - {when: pit.depth == car.below_floor.striker + buffers.car.pedestal + buffers.car.height, value: 0 mm}
      - value: pit.depth - car.below_floor.striker - buffers.car.pedestal - buffers.car.height
  buffer.run_by:
    title: {en: Run-by, es: Holgura hasta el amortiguador}
    formula:
      - {when: well.is_drawn and buffer == buffers.car, value: car.drawn_run_by}
  buffer.worst_run_by:
    title: {en: Run-by that counts, es: Holgura hasta el amortiguador que cuenta}
    unit: mm
    formula:
      - when: well.is_drawn and buffer == buffers.car and known(car.drawn_run_by)
        value: min(buffer.run_by, car.drawn_run_by)
      - value: buffer.run_by
  # The longer run-by takes the car lower.
  car.greatest_run_by:
    title: {en: Greatest run-by of the car, es: Mayor holgura de la cabina al amortiguador}
    unit: mm
    formula: if(known(car.drawn_run_by), max(buffers.car.run_by, car.drawn_run_by), buffers.car.run_by)
  car.bottom_overtravel:
    title: {en: Travel of the car below the lowest landing, es: Recorrido de la cabina bajo la parada más baja}
    unit: mm
    symbol: d_down
    formula: car.greatest_run_by + buffers.car.compression
  car.lowest_level:
    title: {en: "Car floor above the pit floor, at its lowest", es: "Suelo de cabina sobre el fondo del foso, en lo más bajo"}
    unit: mm
    formula: pit.depth - car.bottom_overtravel
  pit.drawn_car_clearance:
    title: {en: "Clearance under the car, as drawn", es: "Distancia libre bajo la cabina, según el plano"}
    unit: mm
    formula: car.lowest_level - car.below_floor.frame
  pit.refuge.drawn_height:
    title: {en: "Height of the pit's refuge, as drawn", es: "Altura del refugio del foso, según el plano"}
    unit: mm
    formula: pit.drawn_car_clearance
  pit.rail_zone_clearance:
    title: {en: Clearance under the parts beside the rails, es: Distancia libre bajo las piezas junto a las guías}
    unit: mm
    figure:
      when: given(car.below_floor.shoes)
      cites: {practice: {confirmed: unverified}}
    formula: car.lowest_level - car.below_floor.shoes
  pit.drawn_apron_clearance:
    title: {en: "Clearance under the apron, as drawn", es: "Distancia libre bajo el faldón, según el plano"}
    unit: mm
    formula: car.lowest_level - car.apron.drop
  pit.drawn_apron_wall_distance:
    title: {en: "From the apron to the wall, as drawn", es: "Del faldón a la pared, según el plano"}
    unit: mm
    formula: car.apron.rear
  pit_part.is_under_car:
    title: {en: The pit part is equipment under the car, es: La pieza del foso es un equipo bajo la cabina}
    formula: >-
      pit_part.kind == "equipment" and if(pit_part.has_box, pit_part.left < car.body_right and car.body_left
      < pit_part.right and pit_part.front < car.body_rear and car.body_front < pit_part.rear, pit_part.may_be_anywhere)
  pit.has_equipment:
    title: {en: Equipment may stand under the car, es: Puede haber equipos bajo la cabina}
    formula: >-
      given(pit.equipment_clearance) or not given(pit.parts) or any(not known(pit_part.is_under_car)
      or pit_part.is_under_car for pit_part in pit.parts)
  pit.drawn_equipment_clearance:
    title: {en: "Clearance over pit equipment, as drawn", es: "Distancia sobre equipos del foso, según el plano"}
    unit: mm
    formula: >-
      pit.drawn_car_clearance - max(0 mm, (pit_part.top for pit_part in pit.parts if pit_part.is_under_car
      and (pit_part.has_box or reading.is_cautious)))
