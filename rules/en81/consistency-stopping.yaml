# Stated retardations and stopping distances against what the brake, the speeds and the doors allow.
format: 1
kinds: [traction_lift]

quantities:
  brake.stop_is_known:
    title: {en: The brake's own retardation can be worked out, es: Puede calcularse la deceleración del propio freno}
    formula: >-
      given(brake.sets) and given(brake.torque_per_set) and given(machine.inertia) and sheave.states_lever
      and given(rated_load) and given(travel) and given(car.mass) and given(counterweight.mass)
      and given(suspension.count) and given(suspension.rope.mass_per_length)
      and machine.position == "above" and inclination == 0 deg and suspension.roping < 3
      and (given(suspension.compensation) or not suspension.shows_compensation)
      and (not given(pulleys) or all(not given(pulley.inertia) or (given(pulley.diameter) and given(pulley.position))
      for pulley in pulleys))
  ascending_overspeed.uses_brake:
    title: {en: It acts where the machine's brake does, es: Actúa donde lo hace el freno de la máquina}
    formula: >-
      given(ascending_overspeed.acts_on) and ascending_overspeed.acts_on in ["sheave", "sheave_shaft", "motor_shaft"]
  unintended_movement.uses_brake:
    title: {en: It is the machine's brake, es: Es el freno de la máquina}
    formula: claimed(unintended_movement.certified_brake)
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
  - id: brake.stated-retardation
    since: 2
    title:
      en: The protection's greatest retardation agrees with what the brake gives the empty car
      es: La deceleración máxima de la protección concuerda con la que el freno da a la cabina vacía
    note:
      en: >-
        The ropes may slip, so half the brake's own figure is accepted, and never more than 1 m/s2 is asked. The
        brake also falls when a separate device trips; of that device no more than 0.5 m/s2 is asked. These margins
        are this checker's choice.
      es: >-
        Los cables pueden deslizar, por lo que se admite la mitad de la cifra del freno y nunca se pide más de 1 m/s2.
        El freno cae también cuando actúa un dispositivo aparte; a este no se le piden más de 0,5 m/s2. Estos márgenes
        son una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: protection in [ascending_overspeed, unintended_movement] if given(protection.retardation)
    when: brake.stop_is_known
    require: >-
      protection.retardation
      >= if(protection.uses_brake, min(brake.empty_retardation / 2, 1 m/s2), min(brake.empty_retardation, 0.5 m/s2))
    remedy:
      en: State the greatest retardation, with every brake set acting, or check the brake's torque and the machine's inertia.
      es: Indique la deceleración máxima, con todos los juegos del freno, o revise el par del freno y la inercia de la máquina.
    # Empty at the top: (1600 - 9.81 * 0.2 * 420) * 0.2 / (7.2 + 0.2^2 * 1820) = 1.9399 m/s2.
    given:
      rated_load: 800 kg
      travel: 20 m
      car.mass: 700 kg
      counterweight.mass: 1100 kg
      sheave.diameter: 400 mm
      suspension: {roping: "1:1", count: 4, rope: {mass_per_length: 0.25 kg/m}}
      machine.inertia: 7.2 kg*m2
      brake: {sets: 2, torque_per_set: 800 Nm}
      ascending_overspeed: {acts_on: sheave_shaft, retardation: 0.6 m/s2}
    examples:
      - {expect: fail, limit: 0.96995 m/s2}
      - {given: {ascending_overspeed: {acts_on: ropes, retardation: 0.5 m/s2}}, expect: pass, limit: 0.5 m/s2}
      - {given: {brake.torque_per_set: 4000 Nm}, expect: fail, limit: 1 m/s2}
      - given: {unintended_movement: {certified_brake: true, retardation: 0.6 m/s2}, suspension.roping: "2:1"}
        subject: unintended_movement
        expect: fail
      - {given: {suspension.compensation_type: none}, expect: fail}
      - {given: {suspension.compensation_type: untensioned}, expect: not_applicable}
      - {given: {suspension.roping: "3:1"}, expect: not_applicable}
      - {given: {machine.inertia: ~}, expect: not_applicable}

  - id: buffer.contact-speed
    since: 2
    title:
      en: The brake can slow the lift to the buffer's contact speed within the slowdown distance
      es: El freno puede reducir el ascensor a la velocidad de contacto dentro de la distancia de frenado
    note:
      en: Friction helps the brake, so 25 % is added to its retardation, by this checker's choice.
      es: El rozamiento ayuda al freno, y este programa elige sumar un 25 % a su deceleración.
    cites: *consistency
    for_each: buffer in buffers if given(buffer.contact_speed)
    when: >-
      given(slowdown_distance) and given(rated_speed) and brake.stop_is_known
      and (given(car.handling_device_mass) or not given(use) or use != "heavy_goods")
    require: >-
      buffer.slowdown_retardation <= 1.25 * if(buffer == buffers.car, brake.laden_retardation, brake.empty_retardation)
    remedy:
      en: Start the monitored slowdown earlier, fit a stronger brake, or take a higher contact speed.
      es: Inicie antes el frenado vigilado, monte un freno de más par o tome una velocidad de contacto mayor.
    # (16 - 4) / (2 * 4) = 1.5 m/s2
    given:
      rated_speed: 4 m/s
      slowdown_distance: 4 m
      buffer.contact_speed: 2 m/s
      brake.stop_is_known: true
      brake.laden_retardation: 1.2 m/s2
      brake.empty_retardation: 1 m/s2
    examples:
      - {expect: pass, value: 1.5 m/s2, limit: 1.5 m/s2}
      - {subject: buffers.counterweight, expect: fail, limit: 1.25 m/s2}
      - {given: {use: heavy_goods}, expect: not_applicable}
      - {given: {slowdown_distance: ~}, expect: not_applicable}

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
    cites: *consistency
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
      and given(doors.landing_height) and given(doors.car_height)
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
