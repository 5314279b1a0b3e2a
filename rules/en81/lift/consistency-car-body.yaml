# Checks that the parts on and in the car fit the car's own size.
format: 1
kinds: [lift]

quantities:
  car.states_plan:
    title: {en: The car's width and depth are stated, es: Se indican el ancho y el fondo de la cabina}
    formula: given(car.width) and given(car.depth)
  # This checker's choice.
  car.wall_allowance:
    title:
      en: Most that walls and entrances add to a side of the car
      es: Lo máximo que paredes y accesos añaden a un lado de la cabina
    unit: m
    formula: 0.3 m + if(given(car.entrance_recess_depth), 2 * car.entrance_recess_depth, 0 m)
  car.roof.long_side:
    title: {en: Longer side of the roof at the most, es: Lado mayor del techo como máximo}
    unit: m
    formula: max(car.width, car.depth) + car.wall_allowance
  car.roof.short_side:
    title: {en: Shorter side of the roof at the most, es: Lado menor del techo como máximo}
    unit: m
    formula: min(car.width, car.depth) + car.wall_allowance

load_cases:
  roof_areas:
    each: roof_area
    columns:
      stated: {title: &stated {en: Its values are stated, es: Sus valores están indicados}}
      width: {title: {en: Width, es: Ancho}, unit: m}
      length: {title: {en: Length, es: Largo}, unit: m}
      count: {title: {en: Number, es: Número}}
    cases:
      refuge:
        title: {en: the refuges on the roof, es: los refugios del techo}
        stated: >-
          given(headroom.refuge.width) and given(headroom.refuge.length) and not (given(headroom.refuge.from_left)
          and given(headroom.refuge.from_front) and known(car.body_left) and known(car.body_rear)
          and not (given(headroom.refuge.count) and headroom.refuge.count > 1))
        width: headroom.refuge.width
        length: headroom.refuge.length
        count: if(given(headroom.refuge.count), headroom.refuge.count, 1)
      standing:
        title: {en: the area for standing, es: la superficie para estar de pie}
        stated: given(car.roof.standing_width) and given(car.roof.standing_length)
        <<: {width: car.roof.standing_width, length: car.roof.standing_length, count: 1}
      trap_door:
        title: {en: the trap door, es: la trampilla}
        stated: given(car.roof.trap_door.width) and given(car.roof.trap_door.length)
        <<: {width: car.roof.trap_door.width, length: car.roof.trap_door.length, count: 1}
  car_fittings:
    each: car_fitting
    columns:
      stated: {title: *stated}
      size: {title: {en: Stated size, es: Medida indicada}, unit: m}
      room: {title: {en: Room for it, es: Espacio disponible}, unit: m}
    cases:
      entrance_height:
        title: {en: "the car's entrance against the car's height", es: el acceso de la cabina frente a su altura}
        stated: given(doors.car_height) and given(car.height) and not given(car.roof.level)
        <<: {size: doors.car_height, room: car.height}
      # An entrance may cut across a corner.
      entrance_width:
        title: {en: "the entrance's width against the car's diagonal", es: el ancho del acceso frente a la diagonal de la cabina}
        stated: given(doors.entrance_width) and given(doors.width_excess) and car.states_plan
        size: doors.entrance_width - 2 * doors.width_excess
        room: hypot(car.width, car.depth)
      # A light curtain is sold in fixed lengths, and may stand above a low entrance.
      detection:
        title: {en: "the reopening device's reach against half a metre above the entrance", es: el alcance del dispositivo de reapertura frente a medio metro sobre el acceso}
        stated: given(doors.detection_top) and given(doors.car_height)
        <<: {size: doors.detection_top, room: doors.car_height + 0.5 m}
      recess:
        title: {en: "the recesses' width against the car's four sides", es: el ancho de los entrantes frente a los cuatro lados de la cabina}
        stated: given(car.entrance_recess_width) and car.states_plan
        <<: {size: car.entrance_recess_width, room: 2 * (car.width + car.depth)}
      # The sill also runs behind the open panels.
      apron:
        title: {en: "the apron's width against twice the car's longer side", es: el ancho del faldón frente al doble del lado mayor de la cabina}
        stated: given(car.apron.width) and car.states_plan
        <<: {size: car.apron.width, room: 2 * car.roof.long_side}
      toe_board:
        title: {en: the toe board against the balustrade, es: el rodapié frente a la balaustrada}
        stated: given(car.roof.toe_board_height) and given(car.roof.balustrade.height)
        <<: {size: car.roof.toe_board_height, room: car.roof.balustrade.height}
      mass_centre_x:
        title: {en: "the centre of gravity against the car's depth", es: el centro de gravedad frente al fondo de la cabina}
        stated: given(car.mass_centre.x) and given(car.depth)
        size: abs(car.mass_centre.x - car.centre.x)
        room: car.depth / 2 + car.wall_allowance
      mass_centre_y:
        title: {en: "the centre of gravity against the car's width", es: el centro de gravedad frente al ancho de la cabina}
        stated: given(car.mass_centre.y) and given(car.width)
        size: abs(car.mass_centre.y - car.centre.y)
        room: car.width / 2 + car.wall_allowance

given: {car: {width: 1.2 m, depth: 1.6 m, centre: {x: 0 mm, y: 0 mm}}}

rules:
  - id: car.fits-roof
    since: 2
    title:
      en: What is stated to lie on the roof fits a car of this width and depth
      es: Lo que se indica sobre el techo cabe en una cabina de este ancho y este fondo
    note:
      en: The roof is taken as 0.3 m larger each way than the inside and its recesses, which is this checker's choice.
      es: El techo se toma 0,3 m mayor en cada dirección que el interior con sus entrantes, por elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: car.roof
    when: car.states_plan
    worst_of: roof_area in roof_areas if roof_area.stated
    require: >-
      max(roof_area.width, roof_area.length) <= car.roof.long_side
      and min(roof_area.width, roof_area.length) <= car.roof.short_side
      and roof_area.count * roof_area.width * roof_area.length <= car.roof.long_side * car.roof.short_side
    remedy:
      en: Check its sizes and number, and the car's width and depth, against the plan of the roof.
      es: Compare con la planta del techo sus medidas y su número, y el ancho y el fondo de la cabina.
    examples:
      - {given: {headroom.refuge: {width: 1.9 m, length: 0.5 m}}, expect: pass, limit: 1.9 m}
      - {given: {headroom.refuge: {width: 5.5 m, length: 0.5 m}}, expect: fail, case: refuge}
      - {given: {headroom.refuge: {width: 0.5 m, length: 0.7 m, count: 9}}, expect: fail, value: 3.15 m2, limit: 2.85 m2}
      - {given: {headroom.refuge: {width: 1.5 m, length: 1.9 m}}, expect: pass}
      - {given: {car.roof: {standing_width: 1.5 m, standing_length: 1.9 m}}, expect: pass}
      - {given: {car.roof.trap_door: {width: 1.5 m, length: 1.9 m}}, expect: pass}
      - {given: {car.roof.trap_door: {width: 1.6 m, length: 1.6 m}}, expect: fail, limit: 1.5 m, case: trap_door}
      - {given: {car.entrance_recess_depth: 0.2 m, headroom.refuge: {width: 2.4 m, length: 0.5 m}}, expect: fail, limit: 2.3 m}
      - {expect: not_applicable}

  - id: car.fits-body
    since: 2
    title: {en: The parts of the car fit its size, es: Las partes de la cabina caben en sus medidas}
    cites: *consistency
    subject: car
    worst_of: car_fitting in car_fittings if car_fitting.stated
    require: car_fitting.size <= car_fitting.room + drawing_margin
    remedy:
      en: Check both sizes against the drawing of the car.
      es: Compare las dos medidas con el plano de la cabina.
    examples:
      - {given: {doors: {car_height: 2 m, detection_top: 3600 mm}}, expect: fail, limit: 2.51 m, case: detection}
      - {given: {car.height: 2.1 m, doors.car_height: 2.11 m}, expect: pass, limit: 2.11 m}
      - {given: {car.height: 2.1 m, doors.car_height: 2.3 m}, expect: fail, case: entrance_height}
      - {given: {doors: {entrance_width: 3 m, width_excess: 0.4 m}}, expect: fail, value: 2.2 m, limit: 2.01 m}
      - {given: {car.entrance_recess_width: 8 m}, expect: fail, limit: 5.61 m}
      - {given: {car.apron.width: 9.5 m}, expect: fail, limit: 3.81 m}
      - {given: {car.roof: {toe_board_height: 1 m, balustrade: {height: 0.7 m}}}, expect: fail, case: toe_board}
      - {given: {car.centre.x: 0.8 m, car.mass_centre.x: -0.5 m}, expect: fail, value: 1.3 m, limit: 1.11 m}
      - {given: {car.mass_centre.y: 0.2 m}, expect: pass, limit: 0.91 m}
      - {expect: not_applicable}

  - id: car.sill-at-edge
    since: 2
    title: {en: The sill lies at the edge of the car's floor, es: La pisadera está en el borde del suelo de la cabina}
    note:
      en: An entrance across a corner may lie half way from the middle of the floor to its edge.
      es: Un acceso en chaflán puede quedar a medio camino entre el centro del suelo y su borde.
    cites: *consistency
    subject: car.sill
    when: given(car.sill.x) and car.states_plan
    require: abs(car.sill.x - car.centre.x) >= car.depth / 4 or abs(car.sill.y - car.centre.y) >= car.width / 4
    remedy:
      en: Measure the sill and the middle of the floor from the point midway between the rails.
      es: Mida la pisadera y el centro del suelo desde el punto medio entre las guías.
    examples:
      - {given: {car.sill.x: -400 mm}, expect: pass, limit: 400 mm}
      - {given: {car.sill.x: 80 mm}, expect: fail}
      - {given: {car.sill: {x: 0 mm, y: 300 mm}}, expect: pass, limit: 300 mm}
      - {given: {car.sill.x: 800 mm, car.centre.x: 800 mm}, expect: fail}
      - {expect: not_applicable}
