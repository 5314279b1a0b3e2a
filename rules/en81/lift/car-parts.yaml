# The empty car's mass and centre of gravity from its parts. If a centre is stated too, each load case takes the worse.
format: 1
kinds: [lift]

assumptions:
  car_part.x: car.centre.x
  car_part.y: car.centre.y

quantities:
  car.lists_parts:
    title: {en: The car's parts are listed, es: Se enumeran las partes de la cabina}
    formula: given(car.parts) and any(car_part.mass > 0 kg for car_part in car.parts)
  car.parts_mass:
    title: {en: Mass of all the car's parts, es: Masa de todas las partes de la cabina}
    symbol: P_Σ
    unit: kg
    formula: sum(car_part.mass for car_part in car.parts)
    figure: &from_parts {when: car.lists_parts, cites: {practice: {confirmed: unverified}}}
  car.mass:
    title: {en: Mass of the empty car, es: Masa de la cabina vacía}
    unit: kg
    formula:
      - {when: car.lists_parts, value: car.parts_mass}
  car.parts_centre_x:
    title: {en: Centre of gravity of the car's parts (x), es: Centro de gravedad de las partes de la cabina (x)}
    symbol: x_Σ
    unit: mm
    source: Statics
    formula: sum(car_part.mass * car_part.x for car_part in car.parts) / car.parts_mass
    figure: *from_parts
  event.neutral_centre_x:
    title: {en: Centre of gravity that would balance the car (x), es: Centro de gravedad que equilibraría la cabina (x)}
    unit: mm
    formula:
      - {when: event.kind == "gear", value: -design_load * car.centre.x / car.carried_mass}
      - when: event.kind == "running"
        value: car.suspension_point.x - design_load * (car.centre.x - car.suspension_point.x) / car.carried_mass
      - value: car.suspension_point.x - sill_force * (car.sill.x - car.suspension_point.x) / (g * car.carried_mass)
  event.mass_centre_x:
    title: {en: Centre of gravity that loads the rails (x), es: Centro de gravedad que carga las guías (x)}
    symbol: x_G
    unit: mm
    formula:
      - {when: not car.lists_parts, value: car.mass_centre.x}
      - when: >-
          given(car.mass_centre.x)
          and abs(car.mass_centre.x - event.neutral_centre_x) > abs(car.parts_centre_x - event.neutral_centre_x)
        value: car.mass_centre.x
      - value: car.parts_centre_x
  car.parts_centre_y:
    title: {en: Centre of gravity of the car's parts (y), es: Centro de gravedad de las partes de la cabina (y)}
    symbol: y_Σ
    unit: mm
    source: Statics
    formula: sum(car_part.mass * car_part.y for car_part in car.parts) / car.parts_mass
    figure: *from_parts
  event.neutral_centre_y:
    title: {en: Centre of gravity that would balance the car (y), es: Centro de gravedad que equilibraría la cabina (y)}
    unit: mm
    formula:
      - {when: event.kind == "gear", value: -design_load * car.centre.y / car.carried_mass}
      - when: event.kind == "running"
        value: car.suspension_point.y - design_load * (car.centre.y - car.suspension_point.y) / car.carried_mass
      - value: car.suspension_point.y - sill_force * (car.sill.y - car.suspension_point.y) / (g * car.carried_mass)
  event.mass_centre_y:
    title: {en: Centre of gravity that loads the rails (y), es: Centro de gravedad que carga las guías (y)}
    symbol: y_G
    unit: mm
    formula:
      - {when: not car.lists_parts, value: car.mass_centre.y}
      - when: >-
          given(car.mass_centre.y)
          and abs(car.mass_centre.y - event.neutral_centre_y) > abs(car.parts_centre_y - event.neutral_centre_y)
        value: car.mass_centre.y
      - value: car.parts_centre_y

# x = (500 * 700 + 200 * 100 + 100 * 1400) / 800 = 637.5 mm; y = (500 * 40 - 100 * 300) / 800 = -12.5 mm.
given:
  car.width: 1.1 m
  car.depth: 1.4 m
  car.centre: {x: 700 mm, y: 40 mm}
  car.parts:
    body: {mass: 500 kg}
    frame: {mass: 200 kg, x: 100 mm, y: 0 mm}
    door: {mass: 100 kg, x: 1400 mm, y: -300 mm}

examples:
  - values: {car.mass: 800 kg, car.mass_centre.x: 637.5 mm, car.mass_centre.y: -12.5 mm}
  - {given: {car.parts: {}}, values: {car.mass: none, car.mass_centre.x: 700 mm}}
  # The load is 630 kg, and the sill force that of 252 kg.
  - given: &hung
      {use: passenger, rated_load: 630 kg, travel: 10 m, car.suspension_point: {x: 100 mm, y: 20 mm}, car.sill: {x: 1400 mm, y: -300 mm}}
    case: gear_across
    values: {event.neutral_centre_x: -551.25 mm, event.neutral_centre_y: -31.5 mm, event.mass_centre_x: 637.5 mm}
  - {given: *hung, case: running_across, values: {event.neutral_centre_x: -372.5 mm, event.neutral_centre_y: 4.25 mm}}
  - {given: *hung, case: loading, values: {event.neutral_centre_x: -309.5 mm, event.neutral_centre_y: 120.8 mm}}
  - given: {<<: *hung, car.mass_centre: {x: 650 mm, y: -20 mm}}
    case: gear_across
    values: {event.mass_centre_x: 650 mm, event.mass_centre_y: -12.5 mm}
  - given: {<<: *hung, car.mass_centre: {x: 620 mm, y: -20 mm}}
    case: running_across
    values: {event.mass_centre_x: 637.5 mm, event.mass_centre_y: -20 mm}

rules:
  - id: car.mass-of-parts
    since: 2
    title: {en: The car's stated mass agrees with its parts, es: La masa indicada de la cabina concuerda con sus partes}
    note:
      en: The margin of 2 % either way is this checker's choice.
      es: El margen del 2 % en ambos sentidos es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: car
    when: given(car.mass) and car.lists_parts
    require: abs(car.mass - car.parts_mass) <= 2 % * car.parts_mass
    remedy:
      en: List every part of the empty car, with any ballast, or omit car.mass so that it is derived.
      es: Enumere todas las partes de la cabina vacía, con el lastre que lleve, u omita car.mass para que se calcule.
    examples:
      - {given: {car.mass: 816 kg}, expect: pass, limit: 16 kg}
      - {given: {car.mass: 780 kg}, expect: fail, value: 20 kg}
      - {expect: not_applicable}

  - id: car.centre-of-parts
    since: 2
    title:
      en: The car's stated centre of gravity agrees with its parts
      es: El centro de gravedad indicado de la cabina concuerda con sus partes
    note:
      en: The margin of 50 mm is this checker's choice.
      es: El margen de 50 mm es una elección de este programa.
    cites: *consistency
    subject: car
    when: (given(car.mass_centre.x) or given(car.mass_centre.y)) and car.lists_parts
    require: >-
      max(if(given(car.mass_centre.x), abs(car.mass_centre.x - car.parts_centre_x), 0 mm),
      if(given(car.mass_centre.y), abs(car.mass_centre.y - car.parts_centre_y), 0 mm)) <= 50 mm
    remedy:
      en: Check the places of the parts, or omit car.mass_centre so that it is derived.
      es: Revise la posición de las partes, u omita car.mass_centre para que se calcule.
    examples:
      - {given: {car.mass_centre.x: 587.5 mm}, expect: pass, value: 50 mm, limit: 50 mm}
      - {given: {car.mass_centre.y: 40 mm}, expect: fail, value: 52.5 mm}
      - {given: {car.mass_centre.y: -12.5 mm}, expect: pass, value: 0 mm}
      - {given: {car.mass_centre.x: 637.5 mm}, expect: pass, value: 0 mm}
      - {expect: not_applicable}

  - id: car.part-within-reach
    since: 2
    title: {en: Each part of the car lies on the car or beside it, es: Cada parte de la cabina está en ella o a su lado}
    note:
      en: A frame or a door may lie 600 mm outside the floor, by this checker's choice.
      es: Un bastidor o una puerta pueden quedar 600 mm fuera del suelo, por elección de este programa.
    cites: *consistency
    for_each: car_part in car.parts
    when: car.states_plan
    require: >-
      max(abs(car_part.x - car.centre.x) - car.depth / 2, abs(car_part.y - car.centre.y) - car.width / 2) <= 600 mm
    remedy:
      en: Measure each part from the point midway between the rails.
      es: Mida cada parte desde el punto medio entre las guías.
    examples:
      - {given: {car.parts.door.x: 2000 mm}, subject: car.parts.door, expect: pass, value: 600 mm, limit: 600 mm}
      - {given: {car.parts.door.y: -1200 mm}, subject: car.parts.door, expect: fail, value: 690 mm}
      - {given: {car.width: ~}, subject: car.parts.door, expect: not_applicable}
