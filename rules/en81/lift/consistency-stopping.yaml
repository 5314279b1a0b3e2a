# Checks that the stated stopping distance after unintended movement is possible for the speeds and the doors.
format: 1
kinds: [lift]

quantities:
  unintended_movement.least_distance:
    title: {en: Least distance in which it can stop the car, es: Menor distancia en que puede detener la cabina}
    unit: mm
    formula: >-
      control.landing_error + if(given(control.relevelling_speed), control.relevelling_speed^2, 0 m2/s2)
      / (2 * if(given(unintended_movement.retardation), unintended_movement.retardation, g))
  car.apron.drop:
    title: {en: From the sill to the foot of the apron, es: De la pisadera al borde inferior del faldón}
    unit: mm
    formula: car.apron.height + car.apron.chamfer_projection * tan(car.apron.chamfer_angle)

rules:
  - id: unintended-movement.stopping-distance-min
    since: 2
    title:
      en: The stopping distance is more than the car moves at a landing in service
      es: La distancia de parada supera lo que la cabina se mueve en un piso en servicio
    note:
      en: >-
        The device cannot trip within the stopping or levelling accuracy, and then has to brake from the re-levelling
        speed. A certified brake that never lifts with the doors open needs no distance.
      es: >-
        El dispositivo no puede actuar dentro de la precisión de parada o de nivelación, y después ha de frenar desde la
        velocidad de renivelación. Un freno certificado que nunca abre con las puertas abiertas no necesita distancia.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: >-
      given(unintended_movement.stopping_distance) and (control.states_accuracy or given(control.relevelling_speed))
      and not (unintended_movement.uses_brake and claimed(unintended_movement.no_movement_with_doors_open))
    require: unintended_movement.stopping_distance >= unintended_movement.least_distance
    remedy:
      en: Add the distances run until detection, during the delays and while braking.
      es: Sume las distancias recorridas hasta la detección, durante los retardos y al frenar.
    given: {control.levelling_accuracy: 10 mm, unintended_movement.stopping_distance: 1 mm}
    examples:
      - {expect: fail, limit: 10 mm}
      - {given: {control.relevelling_speed: 0.3 m/s}, expect: fail, limit: 14.587 mm}
      - given: {control.relevelling_speed: 0.3 m/s, unintended_movement: {stopping_distance: 55 mm, retardation: 1 m/s2}}
        expect: pass
        limit: 55 mm
      - given: {unintended_movement.certified_brake: true, unintended_movement.no_movement_with_doors_open: true}
        expect: not_applicable

  - id: unintended-movement.opening-for-distance
    since: 2
    title:
      en: The free opening is no more than the entrance's height less the stopping distance
      es: El paso libre no supera la altura del acceso menos la distancia de parada
    cites: *consistency
    when: >-
      given(unintended_movement.free_opening) and given(unintended_movement.stopping_distance)
      and given(doors.landing_height) and given(doors.car_height) and not well.is_drawn
    require: >-
      unintended_movement.free_opening + unintended_movement.stopping_distance
      <= max(doors.landing_height, doors.car_height) + drawing_margin
    remedy:
      en: Take the stopping distance from the clear height of the entrance.
      es: Reste la distancia de parada de la altura libre del acceso.
    given: {doors: {landing_height: 2.1 m, car_height: 2 m}, unintended_movement.stopping_distance: 0.7 m}
    examples:
      - {given: {unintended_movement.free_opening: 1.41 m}, expect: pass, limit: 2.11 m}
      - {given: {unintended_movement.free_opening: 1.5 m}, expect: fail}
      - {expect: not_applicable}

  - id: unintended-movement.gap-for-distance
    since: 2
    title:
      en: The apron and the stated gap under it cover the stopping distance
      es: El faldón y el hueco indicado bajo él cubren la distancia de parada
    note:
      en: >-
        The design states one stopping distance, and the car may stop sooner going up. So the stated gap is doubted only
        where that distance would leave more than the 200 mm that the standard allows.
      es: >-
        El diseño indica una sola distancia de parada, y la cabina puede parar antes en subida. Por eso solo se duda del
        hueco indicado si esa distancia dejaría más de los 200 mm que admite la norma.
    cites: *consistency
    when: >-
      given(unintended_movement.apron_gap) and given(unintended_movement.stopping_distance)
      and given(car.apron.height) and given(car.apron.chamfer_projection) and given(car.apron.chamfer_angle)
      and not well.is_drawn
    require: >-
      unintended_movement.stopping_distance <= car.apron.drop + max(unintended_movement.apron_gap + drawing_margin, 200 mm)
    remedy:
      en: The gap is the stopping distance less the apron with its chamfer. Check it, or fit a longer apron.
      es: El hueco es la distancia de parada menos el faldón con su chaflán. Revíselo, o monte un faldón más largo.
    given: {car.apron: {height: 750 mm, chamfer_projection: 40 mm, chamfer_angle: 45 deg}, unintended_movement.apron_gap: 0.1 m}
    examples:
      - {given: {unintended_movement.stopping_distance: 0.99 m}, expect: pass, limit: 0.99 m}
      - {given: {unintended_movement.stopping_distance: 1.1 m}, expect: fail}
      - {given: {unintended_movement: {stopping_distance: 1.1 m, apron_gap: 0.3 m}}, expect: pass, limit: 1.1 m}
      - {expect: not_applicable}
