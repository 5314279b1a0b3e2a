# Checks that the brake can give the stated retardations.
format: 1
kinds: [traction_lift]

quantities:
  brake.stop_is_known:
    title: {en: The brake's own retardation can be worked out, es: Puede calcularse la deceleración del propio freno}
    formula: >-
      given(brake.sets) and brake.states_torque and machine.states_inertia and sheave.states_lever
      and given(rated_load) and given(travel) and (given(car.mass) or car.lists_parts) and given(counterweight.mass)
      and given(suspension.count) and given(suspension.rope.mass_per_length)
      and (machine.position == "above" or given(machine.depth_below_pulleys)) and inclination == 0 deg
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
      - {given: {suspension.roping: "3:1"}, expect: fail}
      - {given: {machine.position: below}, expect: not_applicable}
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
