# The typed distances of the counterweight, the falls and the car's offset against those that the drawing gives.
format: 1
kinds: [traction_lift]

quantities:
  # A part of the drawing can settle this, although it gives only a bound on the clearance.
  typed_distance.is_too_good:
    title: {en: The typed distance is better than the drawing allows, es: La distancia indicada mejora lo que permite el plano}
    formula: typed_distance.excess > typed_margin

load_cases:
  typed_distances:
    each: typed_distance
    columns:
      excess: {title: {en: By how much the typed value is better, es: Cuánto mejora el valor indicado}, unit: mm}
    cases:
      pit_counterweight_guided_travel:
        title: {en: guided travel of the counterweight, es: recorrido guiado del contrapeso}
        excess: >-
          if(given(pit.counterweight_guided_travel), pit.counterweight_guided_travel
          - pit.drawn_counterweight_guided_travel)
      well_counterweight_clearance:
        title: {en: from car to counterweight, es: de la cabina al contrapeso}
        excess: >-
          if(given(well.counterweight_clearance), well.counterweight_clearance - well.best_counterweight_clearance)
      sheave_rope_spacing:
        title: {en: between the falls, es: entre los ramales}
        excess: if(given(sheave.rope_spacing), sheave.drawn_rope_spacing - sheave.rope_spacing)
      car_centre:
        title: {en: offset of the car from its rails, es: descentramiento de la cabina respecto a sus guías}
        excess: if(given(car.centre.x), abs(car.centre.drawn_x - car.centre.x))

rules:
  - id: drawing.typed-distance
    since: 2
    title:
      en: No typed distance of the drive is better than the drawing gives
      es: Ninguna distancia indicada del accionamiento es mejor que la del plano
    cites:
      consistency: {confirmed: unverified}
    subject: well
    when: well.is_drawn or given(sheave.car_fall)
    worst_of: typed_distance in typed_distances if known(typed_distance.is_too_good)
    require: typed_distance.excess <= typed_margin
    remedy:
      en: Remove the typed value, or correct it or the dimensions of the drawing.
      es: Quite el valor indicado, o corrija ese valor o las cotas del plano.
    given:
      well.width: 1700 mm
    examples:
      - {given: {sheave.rope_spacing: 495 mm, sheave.drawn_rope_spacing: 500 mm}, expect: pass, limit: 5 mm}
      - {given: {pit.counterweight_guided_travel: 506 mm, pit.drawn_counterweight_guided_travel: 500 mm}, expect: fail, value: 6 mm}
      - {given: {well.counterweight_clearance: 506 mm, well.best_counterweight_clearance: 500 mm}, expect: fail, value: 6 mm}
      - {given: {sheave.rope_spacing: 494 mm, sheave.drawn_rope_spacing: 500 mm}, expect: fail, value: 6 mm}
      - {given: {car.centre.x: 20 mm, car.centre.drawn_x: 100 mm}, expect: fail, value: 80 mm}
      - {expect: not_applicable}
