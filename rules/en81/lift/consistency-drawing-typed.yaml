# A typed clearance against the one that the drawing gives.
format: 1
kinds: [lift]

quantities:
  # A part of the drawing can settle this, although it gives only a bound on the clearance.
  typed_clearance.is_too_good:
    title: {en: The typed value is better than the drawing allows, es: El valor indicado es mejor de lo que permite el plano}
    formula: typed_clearance.excess > typed_margin
  # This checker's choice.
  typed_margin:
    title: {en: Margin for rounding a typed clearance, es: Margen por el redondeo de una distancia indicada}
    unit: mm
    formula: 5 mm

load_cases:
  typed_clearances:
    each: typed_clearance
    columns:
      excess: {title: {en: By how much the typed value is better, es: Cuánto mejora el valor indicado}, unit: mm}
    cases:
      buffers_car_run_by:
        title: {en: run-by of the car, es: holgura de la cabina al amortiguador}
        excess: if(given(buffers.car.run_by), buffers.car.run_by - car.drawn_run_by)
      pit_car_clearance:
        title: {en: under the car, es: bajo la cabina}
        excess: if(given(pit.car_clearance), pit.car_clearance - pit.drawn_car_clearance)
      pit_refuge_height:
        title: {en: height of the pit's refuge, es: altura del refugio del foso}
        excess: if(given(pit.refuge.height), pit.refuge.height - pit.refuge.drawn_height)
      pit_apron_clearance:
        title: {en: under the apron, es: bajo el faldón}
        excess: if(given(pit.apron_clearance), pit.apron_clearance - pit.drawn_apron_clearance)
      pit_apron_wall_distance:
        title: {en: from the apron to the wall, es: del faldón a la pared}
        excess: if(given(pit.apron_wall_distance), pit.drawn_apron_wall_distance - pit.apron_wall_distance)
      pit_equipment_clearance:
        title: {en: over equipment in the pit, es: sobre los equipos del foso}
        excess: if(given(pit.equipment_clearance), pit.equipment_clearance - pit.best_equipment_clearance)
      headroom_guided_travel:
        title: {en: guided travel of the car, es: recorrido guiado de la cabina}
        excess: if(given(headroom.guided_travel), headroom.guided_travel - headroom.drawn_guided_travel)
      headroom_standing_clearance:
        title: {en: over the standing area, es: sobre la zona pisable}
        excess: if(given(headroom.standing_clearance), headroom.standing_clearance - headroom.best_standing_clearance)
      headroom_equipment_clearance:
        title: {en: over equipment on the roof, es: sobre los equipos del techo}
        excess: >-
          if(given(headroom.equipment_clearance), headroom.equipment_clearance - headroom.best_equipment_clearance)
      headroom_shoe_clearance:
        title: {en: over shoes and terminations, es: sobre guiaderas y amarres}
        excess: if(given(headroom.shoe_clearance), headroom.shoe_clearance - headroom.best_shoe_clearance)
      headroom_balustrade_clearance:
        title: {en: over the balustrade, es: sobre la barandilla}
        excess: >-
          if(given(headroom.balustrade_clearance), headroom.balustrade_clearance - headroom.best_balustrade_clearance)
      headroom_balustrade_slant_clearance:
        title: {en: on a slant from the handrail, es: en oblicuo desde el pasamanos}
        excess: >-
          if(given(headroom.balustrade_slant_clearance) and standard == "en81-20:2020",
          headroom.balustrade_slant_clearance - headroom.best_balustrade_slant_clearance)
      headroom_refuge_height:
        title: {en: height of the roof's refuge, es: altura del refugio del techo}
        excess: if(given(headroom.refuge.height), headroom.refuge.height - headroom.refuge.best_height)
      roof_wall_gap:
        title: {en: from the roof to the wall, es: del techo a la pared}
        excess: if(given(car.roof.wall_gap), car.roof.best_wall_gap - car.roof.wall_gap)
      roof_balustrade_wall_gap:
        title: {en: from the handrail to the wall, es: del pasamanos a la pared}
        excess: >-
          if(given(car.roof.balustrade.wall_gap), car.roof.balustrade.drawn_wall_gap - car.roof.balustrade.wall_gap)
      roof_balustrade_handrail_clearance:
        title: {en: beside the handrail, es: junto al pasamanos}
        excess: >-
          if(given(car.roof.balustrade.handrail_clearance), car.roof.balustrade.handrail_clearance
          - car.roof.balustrade.best_handrail_clearance)
      well_entrance_wall_gap:
        title: {en: to the entrance wall, es: a la pared de acceso}
        excess: if(given(well.entrance_wall_gap), well.best_entrance_wall_gap - well.entrance_wall_gap)
      well_door_gap:
        title: {en: between the doors, es: entre las puertas}
        excess: if(given(well.door_gap), well.best_door_gap - well.door_gap)
      doors_width_excess:
        title: {en: excess width of the landing entrance, es: exceso de ancho del acceso de piso}
        excess: if(given(doors.width_excess), doors.drawn_width_excess - doors.width_excess)
      apron_gap:
        title: {en: under the apron after unintended movement, es: bajo el faldón tras un movimiento incontrolado}
        excess: >-
          if(given(unintended_movement.apron_gap), unintended_movement.drawn_apron_gap - unintended_movement.apron_gap)
      free_opening:
        title: {en: opening after unintended movement, es: paso libre tras un movimiento incontrolado}
        excess: >-
          if(given(unintended_movement.free_opening), unintended_movement.free_opening
          - unintended_movement.drawn_free_opening)

rules:
  - id: drawing.typed-clearance
    since: 2
    title: {en: No typed clearance is better than the drawing gives, es: Ninguna distancia indicada es mejor que la que da el plano}
    cites:
      consistency: {confirmed: unverified}
    subject: well
    when: well.is_drawn
    worst_of: typed_clearance in typed_clearances if known(typed_clearance.is_too_good)
    require: typed_clearance.excess <= typed_margin
    remedy:
      en: Remove the typed value, or correct it or the dimensions of the drawing.
      es: Quite el valor indicado, o corrija ese valor o las cotas del plano.
    given:
      well.width: 1700 mm
    examples:
      - {given: {pit.car_clearance: 505 mm, pit.drawn_car_clearance: 500 mm}, expect: pass, limit: 5 mm}
      - {given: {buffers.car.run_by: 506 mm, car.drawn_run_by: 500 mm}, expect: fail, value: 6 mm}
      - {given: {pit.car_clearance: 506 mm, pit.drawn_car_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {pit.refuge.height: 506 mm, pit.refuge.drawn_height: 500 mm}, expect: fail, value: 6 mm}
      - {given: {pit.apron_clearance: 506 mm, pit.drawn_apron_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {pit.apron_wall_distance: 494 mm, pit.drawn_apron_wall_distance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {pit.equipment_clearance: 506 mm, pit.best_equipment_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {headroom.guided_travel: 506 mm, headroom.drawn_guided_travel: 500 mm}, expect: fail, value: 6 mm}
      - {given: {headroom.standing_clearance: 506 mm, headroom.best_standing_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {headroom.equipment_clearance: 506 mm, headroom.best_equipment_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {headroom.shoe_clearance: 506 mm, headroom.best_shoe_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {headroom.balustrade_clearance: 506 mm, headroom.best_balustrade_clearance: 500 mm}, expect: fail, value: 6 mm}
      - given: {headroom.balustrade_slant_clearance: 506 mm, headroom.best_balustrade_slant_clearance: 500 mm}
        expect: fail
        value: 6 mm
        under: [en81-20:2020]
      - {given: {headroom.refuge.height: 506 mm, headroom.refuge.best_height: 500 mm}, expect: fail, value: 6 mm}
      - {given: {car.roof.wall_gap: 494 mm, car.roof.best_wall_gap: 500 mm}, expect: fail, value: 6 mm}
      - {given: {car.roof.balustrade.wall_gap: 494 mm, car.roof.balustrade.drawn_wall_gap: 500 mm}, expect: fail, value: 6 mm}
      - {given: {car.roof.balustrade.handrail_clearance: 506 mm, car.roof.balustrade.best_handrail_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {well.entrance_wall_gap: 494 mm, well.best_entrance_wall_gap: 500 mm}, expect: fail, value: 6 mm}
      - {given: {well.door_gap: 494 mm, well.best_door_gap: 500 mm}, expect: fail, value: 6 mm}
      - {given: {doors.width_excess: 494 mm, doors.drawn_width_excess: 500 mm}, expect: fail, value: 6 mm}
      - {given: {unintended_movement.apron_gap: 494 mm, unintended_movement.drawn_apron_gap: 500 mm}, expect: fail, value: 6 mm}
      - {given: {unintended_movement.free_opening: 506 mm, unintended_movement.drawn_free_opening: 500 mm}, expect: fail, value: 6 mm}
      - {given: {pit.car_clearance: 505 mm}, expect: not_applicable}
      - given: {headroom.balustrade_slant_clearance: 600 mm, headroom.best_balustrade_slant_clearance: 500 mm}
        expect: not_applicable
        under: [en81-1:1998]
