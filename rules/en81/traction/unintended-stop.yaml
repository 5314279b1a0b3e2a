# Where the machine's brake stops a car that leaves a landing with open doors. Of this and a stated value, the worse counts.
format: 1
kinds: [traction_lift]

symbols:
  unintended_movement.detection_distance: s_d
  unintended_movement.sensor_delay: t_s
  unintended_movement.control_delay: t_c
  unintended_movement.brake_delay: t_b

assumptions:
  # A drive that levels with open doors can also run away. The figure is recalled from EN 81-50, 5.8.
  unintended_movement.drive_acceleration: if(control.moves_with_doors_open, 2.5 m/s2, 0 m/s2)

quantities:
  unintended_movement.is_derived:
    title: {en: The stop follows from the delays and the brake, es: La parada se deduce de los retardos y del freno}
    formula: >-
      (given(unintended_movement.sensor_delay) or given(unintended_movement.control_delay)
      or given(unintended_movement.brake_delay)) and unintended_movement.certified_brake
  state.runaway_acceleration:
    title: {en: Acceleration until the motor is cut off, es: Aceleración hasta que se corta el motor}
    symbol: a_1
    unit: m/s2
    formula: max(state.natural_acceleration, unintended_movement.drive_acceleration)
  # The car starts from rest at the landing, but may be re-levelling.
  state.detection_speed:
    title: {en: Speed at which the movement is detected, es: Velocidad a la que se detecta el movimiento}
    symbol: v_1
    unit: m/s
    formula: >-
      max(sqrt(2 * state.runaway_acceleration * unintended_movement.detection_distance),
      if(given(control.relevelling_speed), control.relevelling_speed, 0 m/s))
  state.cut_off_speed:
    title: {en: Speed when motor and brake are cut off, es: Velocidad al cortar el motor y el freno}
    symbol: v_2
    unit: m/s
    formula: >-
      state.detection_speed + state.runaway_acceleration * (unintended_movement.sensor_delay + unintended_movement.control_delay)
  # No torque is counted while the brake builds it up.
  state.braking_speed:
    title: {en: Speed when the brake takes hold, es: Velocidad cuando empieza a actuar el freno}
    symbol: v_3
    unit: m/s
    formula: state.cut_off_speed + state.natural_acceleration * unintended_movement.brake_delay
  state.free_run:
    title: {en: Distance run before the brake takes hold, es: Distancia recorrida antes de que actúe el freno}
    symbol: s_0
    unit: m
    formula: >-
      unintended_movement.detection_distance
      + (state.detection_speed + state.cut_off_speed) / 2 * (unintended_movement.sensor_delay + unintended_movement.control_delay)
      + (state.cut_off_speed + state.braking_speed) / 2 * unintended_movement.brake_delay
  state.runaway_capacity:
    title: {en: Ratio that the sheave holds in this stop, es: Relación que la polea sostiene en esta parada}
    symbol: C_u
    formula: state.capacity^((10 m/s + rope_speed) / (10 m/s + max(rope_speed, suspension.roping * state.braking_speed)))
  state.slip_retardation:
    title: {en: Retardation at which the ropes slip, es: Deceleración a la que deslizan los cables}
    symbol: a_slip
    unit: m/s2
    formula: >-
      (state.runaway_capacity * state.rising_force - state.falling_force)
      / (state.falling_mass + state.runaway_capacity * state.rising_mass)
  state.stopping_retardation:
    title: {en: Retardation that is sure to reach the car, es: Deceleración que llega con seguridad a la cabina}
    symbol: a_2
    unit: m/s2
    formula: min(state.one_set_retardation, state.slip_retardation)
  state.stopping_distance:
    title: {en: Distance from the landing at which the car stops, es: Distancia al piso a la que se detiene la cabina}
    symbol: s_u
    unit: m
    source: Lift practice
    formula:
      - when: state.stopping_retardation > 0 m/s2
        value: state.free_run + state.braking_speed^2 / (2 * state.stopping_retardation)
      # Nothing stops the car before the end of the well.
      - value: state.free_run + travel
  unintended_movement.derived_distance:
    title: {en: Stopping distance from the delays and the brake, es: Distancia de parada según los retardos y el freno}
    unit: m
    figure: &derived {when: unintended_movement.is_derived, cites: &practice {practice: {confirmed: unverified}}}
    formula: max(state.stopping_distance for state in lift_states if state.condition == "braking")
  unintended_movement.greatest_retardation:
    title: {en: Greatest retardation by the brake on unintended movement, es: Deceleración máxima del freno en movimiento incontrolado}
    unit: m/s2
    figure: *derived
    formula: max(state.greatest_retardation for state in lift_states if state.condition == "braking")
  unintended_movement.stopping_distance:
    title: {en: Stopping distance from the landing, es: Distancia de parada desde el piso}
    unit: m
    formula:
      - {when: unintended_movement.is_derived, value: unintended_movement.derived_distance}
  unintended_movement.retardation:
    title: {en: Retardation on stopping unintended movement, es: Deceleración al detener el movimiento incontrolado}
    unit: m/s2
    formula:
      - {when: unintended_movement.is_derived, value: unintended_movement.greatest_retardation}
  unintended_movement.worst_distance:
    title: {en: Stopping distance that counts, es: Distancia de parada que cuenta}
    unit: m
    formula:
      - {when: not unintended_movement.is_derived, value: unintended_movement.stopping_distance}
      - value: max(unintended_movement.stopping_distance, unintended_movement.derived_distance)
  unintended_movement.worst_retardation:
    title: {en: Retardation that counts on unintended movement, es: Deceleración que cuenta en movimiento incontrolado}
    unit: m/s2
    formula:
      - {when: not unintended_movement.is_derived, value: unintended_movement.retardation}
      - value: max(unintended_movement.retardation, unintended_movement.greatest_retardation)

# A compensated 2:1 lift, computed apart from the engine. The retardation at which its ropes slip was found by bisection.
given:
  rated_load: 1000 kg
  rated_speed: 1.6 m/s
  travel: 40 m
  car.mass: 1000 kg
  counterweight.mass: 1450 kg
  sheave: {diameter: 400 mm, wrap_angle: 180 deg, groove: {type: u, angle: 25 deg, undercut: 105 deg}}
  suspension:
    roping: "2:1"
    count: 6
    rope: {mass_per_length: 0.35 kg/m}
    overhead_length: 2 m
    compensation: 3 kg/m
    travelling_cable: 1 kg/m
    tension_device_mass: 200 kg
  pulleys:
    on_car: {diameter: 400 mm, inertia: 2 kg*m2, position: car}
    on_counterweight: {diameter: 400 mm, inertia: 2 kg*m2, position: counterweight}
  machine.inertia: 12 kg*m2
  brake: {sets: 2, torque_per_set: 1000 Nm}
  unintended_movement:
    {certified_brake: true, detection_distance: 100 mm, sensor_delay: 20 ms, control_delay: 60 ms, brake_delay: 200 ms}

examples:
  - case: laden_down_bottom
    values: {state.braking_speed: 0.7867 m/s, state.free_run: 0.27639 m, state.slip_retardation: 1.0825 m/s2}
  - values: {unintended_movement.worst_distance: 0.66863 m, unintended_movement.worst_retardation: 3.7872 m/s2}
  # The ropes slip before this brake gives all its torque.
  - {given: {brake.torque_per_set: 4000 Nm}, values: {unintended_movement.worst_distance: 0.5811 m}}
  - {given: {rated_speed: 0.4 m/s}, case: empty_up_top, values: {state.slip_retardation: 1.3471 m/s2}}
  - {given: {control.relevelling_speed: 0.3 m/s}, values: {unintended_movement.worst_distance: 1.1791 m}}
  - given: {control.relevelling_speed: 0.6 m/s, unintended_movement.drive_acceleration: 1.2 m/s2}
    values: {unintended_movement.worst_distance: 0.84977 m}
  - {given: {state.stopping_retardation: 0 m/s2}, values: {unintended_movement.worst_distance: 40.276 m}}
  - given: {unintended_movement.stopping_distance: 0.3 m, unintended_movement.retardation: 1 m/s2}
    values: {unintended_movement.worst_distance: 0.66863 m, unintended_movement.worst_retardation: 3.7872 m/s2}
  - given: {unintended_movement.stopping_distance: 1.1 m, unintended_movement.retardation: 8 m/s2}
    values: {unintended_movement.worst_distance: 1.1 m, unintended_movement.worst_retardation: 8 m/s2}
  - given: {unintended_movement.certified_brake: false}
    values: {unintended_movement.worst_distance: none, unintended_movement.worst_retardation: none}

rules:
  - id: unintended-movement.brake-stops
    since: 2
    title:
      en: The brake and traction can stop the car with one brake set failed
      es: El freno y la adherencia pueden detener la cabina si falla un juego del freno
    note:
      en: A car that is not stopped is given the whole travel as its braking distance.
      es: A una cabina que no se detiene se le asigna todo el recorrido como distancia de frenado.
    cites: *practice
    subject: unintended_movement
    when: unintended_movement.is_derived
    worst_of: state in lift_states if state.condition == "braking"
    require: state.stopping_retardation > 0 m/s2
    remedy:
      en: Fit stronger brake sets, improve the balance, or give the sheave more grip.
      es: Monte juegos de freno de más par, mejore el equilibrado o dé más agarre a la polea de tracción.
    examples:
      - {expect: pass, limit: 0 m/s2}
      - {given: {brake.torque_per_set: 550 Nm}, expect: fail}
      - {given: {sheave.groove: {type: u, angle: 25 deg, undercut: 0 deg}}, expect: fail}
      - {given: {state.stopping_retardation: 0 m/s2}, expect: fail}
      - {given: {unintended_movement.certified_brake: false}, expect: not_applicable}
