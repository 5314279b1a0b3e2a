# The inputs of the stop after unintended movement against the rest of the design, and against a stated distance.
format: 1
kinds: [traction_lift]

rules:
  - id: unintended-movement.stated-distance
    since: 2
    title:
      en: The stated stopping distance agrees with the detection, the delays and the brake
      es: La distancia de parada indicada concuerda con la detección, los retardos y el freno
    note:
      en: A test with every brake set gives a shorter stop, so half the derived distance is accepted, by this checker's choice.
      es: Un ensayo con todo el freno da una parada más corta, y este programa elige admitir la mitad de la distancia calculada.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(unintended_movement.stopping_distance) and given(unintended_movement.detection_distance)
    require: >-
      unintended_movement.stopping_distance >= max(unintended_movement.detection_distance,
      if(unintended_movement.is_derived, unintended_movement.derived_distance / 2, 0 m))
    remedy:
      en: Check the distance and the delays against the certificates, or omit the distance so that it is derived.
      es: Compare la distancia y los retardos con los certificados, u omita la distancia para que se calcule.
    given: {unintended_movement.detection_distance: 100 mm, unintended_movement.stopping_distance: 0.1 m}
    examples:
      - {expect: pass, limit: 0.1 m}
      - {given: {unintended_movement.is_derived: true, unintended_movement.derived_distance: 0.8 m}, expect: fail, limit: 0.4 m}
      - {given: {unintended_movement.detection_distance: ~}, expect: not_applicable}

  - id: unintended-movement.detection-in-zone
    since: 2
    title:
      en: The distance to detection lies within the unlocking zone
      es: La distancia de detección queda dentro de la zona de desenclavamiento
    cites: *consistency
    when: >-
      given(unintended_movement.detection_distance) and given(doors.unlocking_zone)
      and claimed(unintended_movement.detects_in_unlocking_zone)
    require: unintended_movement.detection_distance <= doors.unlocking_zone
    remedy:
      en: Shorten the sensor's vane, or check both distances. Each is measured from the landing.
      es: Acorte la pantalla del sensor o revise las dos distancias. Ambas se miden desde el piso.
    given: {doors.unlocking_zone: 200 mm, unintended_movement.detects_in_unlocking_zone: true}
    examples:
      - {given: {unintended_movement.detection_distance: 200 mm}, expect: pass}
      - {given: {unintended_movement.detection_distance: 201 mm}, expect: fail}
      - {expect: not_applicable}

  - id: unintended-movement.detection-past-accuracy
    since: 2
    title:
      en: The sensor does not trip where the car stands in service
      es: El sensor no actúa donde la cabina queda en servicio
    cites: *consistency
    when: given(unintended_movement.detection_distance) and control.states_accuracy
    require: unintended_movement.detection_distance > control.landing_error
    remedy:
      en: Check the distance to detection against the stopping and levelling accuracy.
      es: Compare la distancia de detección con la precisión de parada y de nivelación.
    given: {control.levelling_accuracy: 10 mm}
    examples:
      - {given: {unintended_movement.detection_distance: 11 mm}, expect: pass}
      - {given: {unintended_movement.detection_distance: 10 mm}, expect: fail}
      - {expect: not_applicable}

  - id: unintended-movement.drive-acceleration
    since: 2
    title:
      en: A faulty drive accelerates the car at least as hard as a sound one
      es: Un accionamiento averiado acelera la cabina al menos tanto como uno en buen estado
    cites: *consistency
    when: >-
      given(unintended_movement.drive_acceleration) and given(control.acceleration)
      and (unintended_movement.drive_acceleration > 0 m/s2 or control.moves_with_doors_open)
    require: unintended_movement.drive_acceleration >= control.acceleration
    remedy:
      en: State what the drive gives at its current limit. A motor that levels the car with open doors has power.
      es: Indique lo que da el accionamiento en su límite de corriente. Un motor que nivela con puertas abiertas tiene tensión.
    given: {control.acceleration: 0.6 m/s2, unintended_movement.drive_acceleration: 0 m/s2}
    examples:
      - {given: {unintended_movement.drive_acceleration: 0.6 m/s2}, expect: pass}
      - {given: {unintended_movement.drive_acceleration: 0.01 m/s2}, expect: fail}
      - {given: {control.relevelling_speed: 0.1 m/s}, expect: fail}
      - {expect: not_applicable}
