# Drawings that cannot be built: the car, its doors and its rails in plan. Each rule applies where its dimensions are
# stated.
format: 1
kinds: [lift]

load_cases:
  door_boxes:
    each: door_box
    columns:
      across: {title: {en: Reach of the door from the far wall, es: Alcance de la puerta desde la pared opuesta}, unit: mm}
    cases:
      car:
        title: {en: car door, es: puerta de cabina}
        across: max(doors.car.right, well.width - doors.car.left)
      landing:
        title: {en: landing door, es: puerta de piso}
        across: max(doors.landing.right, well.width - doors.landing.left)
  car_boxes:
    each: car_box
    columns:
      across: {title: {en: Reach of the part from the far side wall, es: Alcance de la pieza desde la pared lateral opuesta}, unit: mm}
      inwards: {title: {en: Reach of the part from the far front or rear wall, es: Alcance de la pieza desde la pared frontal o trasera opuesta}, unit: mm}
    cases:
      body:
        title: {en: the car's body, es: caja de la cabina}
        across: max(car.body_right, well.width - car.body_left)
        inwards: max(car.body_rear, well.depth - car.body_front)
      rails:
        title: {en: the car's rails, es: guías de cabina}
        across: >-
          if(given(rails.car.gauge), max(max(car_rail.right, well.width - car_rail.left) for car_rail in car_rails))
        inwards: >-
          if(given(rails.car.gauge), max(max(car_rail.rear, well.depth - car_rail.front) for car_rail in car_rails))
      roof_parts:
        title: {en: parts on the roof, es: piezas del techo}
        across: >-
          max(0 mm, (max(roof_part.right, well.width - roof_part.left) for roof_part in car.roof.parts
          if roof_part.has_box))
        inwards: >-
          max(0 mm, (max(roof_part.rear, well.depth - roof_part.front) for roof_part in car.roof.parts
          if roof_part.has_box))

# The body reaches from 400 to 1600 mm across, and from 200 to 1700 mm into the well.
given:
  well: {width: 2000 mm, depth: 2200 mm, sill_gap: 30 mm}
  car: {width: 1100 mm, depth: 1400 mm, wall_thickness: 50 mm, from_left: 1000 mm}
  doors: {landing: {sill_depth: 90 mm}, car: {sill_depth: 80 mm}}

rules:
  - id: drawing.entrance-in-car
    since: 2
    title: {en: The car entrance lies within the width of the car, es: La embocadura queda dentro del ancho de la cabina}
    cites:
      consistency: {confirmed: unverified}
    when: given(doors.from_left) and given(car.from_left) and given(doors.car_entrance_width) and given(car.width)
    require: abs(doors.from_left - car.from_left) + doors.car_entrance_width / 2 <= car.width / 2
    remedy:
      en: Check the positions of the car and its entrance, and their widths.
      es: Compruebe la posición y el ancho de la cabina y de su embocadura.
    given:
      doors.car_entrance_width: 900 mm
    examples:
      - {given: {doors.from_left: 1100 mm}, expect: pass, limit: 550 mm}
      - {given: {doors.from_left: 899 mm}, expect: fail, value: 551 mm}
      - {expect: not_applicable}

  - id: drawing.doors-in-well
    since: 2
    title: {en: The open doors fit in the well, es: Las puertas abiertas caben en el hueco}
    cites:
      consistency: {confirmed: unverified}
    subject: doors
    when: given(well.width) and known(doors.run_is_stated)
    worst_of: door_box in door_boxes if known(door_box.across)
    require: door_box.across <= well.width
    remedy:
      en: Move the entrance, use more panels, or widen the well.
      es: Desplace el acceso, use más hojas o ensanche el hueco.
    given:
      doors.entrance_width: 900 mm
      doors.car_entrance_width: 900 mm
      doors.opens_to: right
      doors.panels: 2
    examples:
      - {given: {doors.from_left: 1075 mm}, expect: pass, value: 2000 mm}
      - {given: {doors.from_left: 1076 mm}, expect: fail}
      - {given: {doors.from_left: 924 mm, doors.opens_to: left}, expect: fail, value: 2001 mm}
      - {given: {doors.from_left: 1075 mm, doors.landing_offset: 20 mm}, expect: fail, value: 2020 mm, case: landing}
      - {given: {doors.from_left: 1500 mm, doors.opens_to: ~}, expect: not_applicable}

  - id: drawing.car-in-well
    since: 2
    title:
      en: The car, its rails and its roof parts lie in the well
      es: La cabina, sus guías y las piezas del techo quedan dentro del hueco
    cites:
      consistency: {confirmed: unverified}
    subject: well
    when: given(well.width) or given(well.depth)
    worst_of: car_box in car_boxes if known(car_box.across) or known(car_box.inwards)
    require: >-
      (car_box.across <= well.width or not known(car_box.across)) and (car_box.inwards <= well.depth
      or not known(car_box.inwards))
    remedy:
      en: Check the size of the well, and the position and size of that part.
      es: Compruebe las medidas del hueco, y la posición y las medidas de esa pieza.
    examples:
      - {given: {well.width: 1600 mm}, expect: pass, value: 1600 mm}
      - {given: {car.from_left: 599 mm}, expect: fail, value: 2001 mm}
      - {given: {well.depth: 1700 mm}, expect: pass, value: 1700 mm}
      - {given: {well.depth: 1699 mm}, expect: fail}
      - given: {rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}, well.width: 1709 mm}
        expect: fail
        value: 1710 mm
        case: rails
      - {given: {rails.car: {gauge: 1300 mm, from_front: 40 mm, profile: {height: 60 mm, foot_width: 90 mm}}}, expect: fail, value: 2205 mm}
      - given: {car.roof.parts.operator: {from_left: 690 mm, from_front: 300 mm, width: 1400 mm, depth: 200 mm}}
        expect: fail
        value: 2010 mm
        case: roof_parts
      - {given: {car.roof.parts.operator: {from_left: 1000 mm, from_front: 90 mm, width: 1400 mm, depth: 200 mm}}, expect: fail, value: 2210 mm}
      - {given: {well: {width: ~, depth: ~}}, expect: not_applicable}

  - id: drawing.gauge
    since: 2
    title: {en: The rails stand wider than the car's body, es: Las guías están más separadas que el ancho de la caja de la cabina}
    cites:
      consistency: {confirmed: unverified}
    subject: rails.car
    when: given(rails.car.gauge) and given(car.width) and given(car.wall_thickness)
    require: rails.car.gauge > car.width + 2 * car.wall_thickness
    remedy:
      en: Check the gauge, the width of the car and the thickness of its walls.
      es: Compruebe la distancia entre guías, el ancho de la cabina y el espesor de sus paredes.
    examples:
      - {given: {rails.car.gauge: 1201 mm}, expect: pass, limit: 1200 mm}
      - {given: {rails.car.gauge: 1200 mm}, expect: fail}
      - {expect: not_applicable}

  - id: drawing.buffers-under-car
    since: 2
    title: {en: The car's buffers stand under its body, es: Los amortiguadores de cabina quedan bajo su caja}
    cites:
      consistency: {confirmed: unverified}
    subject: pit
    when: given(pit.parts) and known(car.body_left) and known(car.body_rear)
    worst_of: pit_part in pit.parts if given(pit_part.kind) and pit_part.kind == "buffer" and pit_part.has_box
    require: >-
      pit_part.left >= car.body_left and pit_part.right <= car.body_right and pit_part.front >= car.body_front
      and pit_part.rear <= car.body_rear
    remedy:
      en: Move the buffer under the car. The counterweight's buffers are not listed as such.
      es: Sitúe el amortiguador bajo la cabina. Los del contrapeso no se indican como tales.
    examples:
      - {given: {pit.parts.buffer: {from_left: 1000 mm, from_front: 950 mm, width: 1200 mm, depth: 1500 mm, kind: buffer}}, expect: pass}
      - {given: {pit.parts.buffer: {from_left: 449 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm, kind: buffer}}, expect: fail}
      - {given: {pit.parts.buffer: {from_left: 1551 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm, kind: buffer}}, expect: fail}
      - {given: {pit.parts.buffer: {from_left: 900 mm, from_front: 249 mm, width: 100 mm, depth: 100 mm, kind: buffer}}, expect: fail}
      - {given: {pit.parts.buffer: {from_left: 900 mm, from_front: 1651 mm, width: 100 mm, depth: 100 mm, kind: buffer}}, expect: fail}
      - {given: {pit.parts.buffer: {from_left: 100 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm}}, expect: not_applicable}
