# Checks that the distances in the well agree with one another.
format: 1
kinds: [traction_lift]

load_cases:
  well_distances:
    each: well_distance
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      part: {title: {en: The lesser distance, es: La distancia menor}, unit: mm}
      whole: {title: {en: The distance that holds it, es: La distancia que la contiene}, unit: mm}
    cases:
      door_gap:
        title: {en: the gap between the sills against that between the doors, es: la holgura entre pisaderas frente a la holgura entre puertas}
        stated: given(well.sill_gap) and given(well.door_gap) and not well.is_drawn
        <<: {part: well.sill_gap, whole: well.door_gap}
      entrance_wall:
        title: {en: the gap between the sills against that to the entrance wall, es: la holgura entre pisaderas frente a la distancia a la pared de acceso}
        stated: given(well.sill_gap) and given(well.entrance_wall_gap) and not well.is_drawn
        <<: {part: well.sill_gap, whole: well.entrance_wall_gap}
      apron_wall:
        title: {en: the gap between the sills against that from the apron to the wall, es: la holgura entre pisaderas frente a la distancia del faldón a la pared}
        stated: >-
          given(well.sill_gap) and given(pit.apron_wall_distance)
          and not (well.is_drawn and known(car.apron.rear))
        <<: {part: well.sill_gap, whole: pit.apron_wall_distance}
      counterweight:
        title:
          en: the counterweight's depth and clearance against the gap from the roof to the wall
          es: el fondo y la holgura del contrapeso frente a la distancia del techo a la pared
        stated: >-
          given(counterweight.depth) and given(car.roof.wall_gap) and not well.is_divided
          and not (counterweight.has_box and known(car.roof.best_wall_gap))
        part: counterweight.depth + if(given(well.counterweight_clearance), well.counterweight_clearance, 0 mm)
        whole: car.roof.wall_gap
      # The balustrade has to guard the side with the widest gap, once that gap calls for one.
      handrail:
        title:
          en: the gap from the roof to the wall against that from the handrail
          es: la distancia del techo a la pared frente a la del pasamanos
        stated: >-
          given(car.roof.wall_gap) and given(car.roof.balustrade.wall_gap) and given(car.roof.balustrade.edge_distance)
          and car.roof.wall_gap > 0.30 m
        part: car.roof.wall_gap
        whole: car.roof.balustrade.wall_gap + car.roof.balustrade.edge_distance
      far_handrail:
        title:
          en: the gap from the handrail to the wall against the roof and the gap from it
          es: la distancia del pasamanos a la pared frente al techo más su distancia a ella
        stated: given(car.roof.wall_gap) and given(car.roof.balustrade.wall_gap) and car.states_plan
        <<: {part: car.roof.balustrade.wall_gap, whole: car.roof.wall_gap + car.roof.long_side}
      counterweight_width:
        title:
          en: the counterweight's width against the car and the gap round it
          es: el ancho del contrapeso frente a la cabina y la distancia que la rodea
        stated: given(counterweight.width) and well.plan_is_bounded
        <<: {part: counterweight.width, whole: well.long_side}
      screen_width:
        title:
          en: the screen's width against the car and the gap round it
          es: el ancho de la pantalla frente a la cabina y la distancia que la rodea
        stated: given(pit.counterweight_screen.width) and well.plan_is_bounded
        <<: {part: pit.counterweight_screen.width, whole: well.long_side}
      sill_spacing:
        title: {en: the rise between sills against the travel, es: el desnivel entre pisaderas frente al recorrido}
        stated: given(well.sill_spacing) and given(travel) and not given(well.width)
        <<: {part: well.sill_spacing, whole: travel}
      # Landings may be staggered round all four sides of the well.
      landing_doors:
        title:
          en: a landing door's height against four rises between sills
          es: la altura de una puerta de piso frente a cuatro desniveles entre pisaderas
        stated: given(well.sill_spacing) and given(doors.landing_height) and given(travel) and not given(well.width)
        part: min(doors.landing_height, travel)
        whole: 4 * well.sill_spacing
      sill_wall:
        title:
          en: the wall under a sill against the rise between sills and the pit
          es: la pared bajo una pisadera frente al desnivel entre pisaderas y al foso
        stated: given(well.sill_wall_height) and given(well.sill_spacing)
        part: well.sill_wall_height
        whole: max(well.sill_spacing, if(given(pit.depth), pit.depth, 0 m))
      partition:
        title: {en: the travel against a partition of full height, es: el recorrido frente a una separación de altura completa}
        stated: claimed(well.partition.full_height) and given(well.partition.height) and given(travel)
        <<: {part: travel, whole: well.partition.height}
      screen_height:
        title:
          en: the top of the screen against 2 m above the counterweight's rails
          es: el borde superior de la pantalla frente a 2 m sobre las guías del contrapeso
        stated: given(pit.counterweight_screen.upper_edge) and given(rails.counterweight.length)
        <<: {part: pit.counterweight_screen.upper_edge, whole: rails.counterweight.length + 2 m}
      lamps:
        title:
          en: the spacing of the lamps against 2 m more than the car's rails
          es: la separación de las lámparas frente a 2 m más que las guías de cabina
        stated: given(lighting.well_lamp_spacing) and given(rails.car.length)
        <<: {part: lighting.well_lamp_spacing, whole: rails.car.length + 2 m}

quantities:
  # A screen as tall as the travel may have been taken for the wall.
  well.is_divided:
    title: {en: A screen hides the counterweight all the way up, es: Una pantalla oculta el contrapeso en todo el recorrido}
    formula: given(pit.counterweight_screen.upper_edge) and given(travel) and pit.counterweight_screen.upper_edge > travel

rules:
  - id: well.distances
    since: 2
    title: {en: The distances in the well fit within one another, es: Las distancias del hueco caben unas en otras}
    note:
      en: The margins are this checker's choice. A shared well has no bound in plan.
      es: Los márgenes son una elección de este programa. Un hueco compartido no tiene límite en planta.
    cites:
      consistency: {confirmed: unverified}
    subject: well
    worst_of: well_distance in well_distances if well_distance.stated
    require: well_distance.part <= well_distance.whole + drawing_margin
    remedy:
      en: The first distance cannot be more than the second. Check both against the drawing.
      es: La primera distancia no puede superar a la segunda. Compare las dos con el plano.
    examples:
      - {given: {well: {sill_gap: 30 mm, door_gap: 20 mm}}, expect: pass, limit: 30 mm}
      - {given: {well: {sill_gap: 30 mm, door_gap: 9 mm}}, expect: fail, case: door_gap}
      - {given: {well: {sill_gap: 30 mm, entrance_wall_gap: 13 mm}}, expect: fail, case: entrance_wall}
      - {given: {well.sill_gap: 30 mm, pit.apron_wall_distance: 12 mm}, expect: fail, case: apron_wall}
      - given: &beside {counterweight.depth: 250 mm, well.counterweight_clearance: 100 mm, car.roof.wall_gap: 300 mm}
        expect: fail
        value: 350 mm
      - {given: {<<: *beside, travel: 10 m, pit.counterweight_screen.upper_edge: 14 m}, expect: not_applicable}
      - {given: {car.roof: {wall_gap: 305 mm, balustrade: {wall_gap: 200 mm, edge_distance: 50 mm}}}, expect: fail, limit: 260 mm}
      - {given: {car.roof: {wall_gap: 300 mm, balustrade: {wall_gap: 200 mm, edge_distance: 50 mm}}}, expect: not_applicable}
      # 1.4 + 0.3 + 2 * 0.35 m
      - {given: {car: &car {width: 1.1 m, depth: 1.4 m, roof: {wall_gap: 0.35 m}}, counterweight.width: 3 m}, expect: fail, limit: 2.41 m}
      - {given: {car: *car, pit.counterweight_screen.width: 10 m}, expect: fail, case: screen_width}
      - {given: {car: *car, pit.counterweight_screen.width: 10 m, well.shared: true}, expect: not_applicable}
      - {given: {travel: 1.8 m, well.sill_spacing: 3 m}, expect: fail, case: sill_spacing}
      - {given: {travel: 18 m, well.sill_spacing: 0.3 m, doors.landing_height: 2 m}, expect: fail, limit: 1.21 m}
      - {given: {travel: 0.9 m, well.sill_spacing: 0.9 m, doors.landing_height: 2 m}, expect: pass}
      - {given: {well: {sill_spacing: 3 m, sill_wall_height: 4.5 m}}, expect: fail, case: sill_wall}
      - {given: {well: {sill_spacing: 0.9 m, sill_wall_height: 1 m}, pit.depth: 1.2 m}, expect: pass}
      - {given: {travel: 18 m, well.partition: {full_height: true, height: 2.5 m}}, expect: fail, case: partition}
      - {given: {pit.counterweight_screen.upper_edge: 26 m, rails.counterweight.length: 13 m}, expect: fail, limit: 15.01 m}
      - {given: {lighting.well_lamp_spacing: 50 m, rails.car.length: 13 m}, expect: fail, limit: 15.01 m}
      - {given: {car: *car, car.roof.balustrade.wall_gap: 4 m}, expect: fail, limit: 2.06 m}
      - {expect: not_applicable}
