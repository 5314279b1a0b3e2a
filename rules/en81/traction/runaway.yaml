# How the machine's brake stops a car that runs away: the laden car going down, or the empty car going up.
# The brake holds the sheave, so the car gets no more retardation than traction passes on. Friction in the well is left out.
format: 1
kinds: [traction_lift]

quantities:
  state.natural_acceleration:
    title: {en: Acceleration from the unbalance alone, es: Aceleración debida solo al desequilibrio}
    symbol: a_0
    unit: m/s2
    formula: max(state.direction * state.unbalance * car_lever / state.inertia, 0 m/s2)
  state.one_set_retardation:
    title: {en: Retardation by the brake with one set failed, es: Deceleración del freno si falla un juego}
    symbol: a_br1
    unit: m/s2
    formula: (brake.remaining_torque - state.direction * state.unbalance) * car_lever / state.inertia
  state.car_rest_force:
    title: {en: Force at rest on the car side of the sheave, es: Esfuerzo en reposo del lado de cabina de la polea}
    symbol: T_car,0
    unit: N
    formula: g * ((state.car_mass + suspension.tension_device_mass / 2) / suspension.roping + state.car_ropes - riser_mass)
  state.counterweight_rest_force:
    title: {en: Force at rest on the counterweight side of the sheave, es: Esfuerzo en reposo del lado de contrapeso de la polea}
    symbol: T_cwt,0
    unit: N
    formula: >-
      g * ((state.counterweight_mass + suspension.tension_device_mass / 2) / suspension.roping + state.counterweight_ropes
      - riser_mass)
  state.car_side_mass:
    title: {en: Rope force per unit of acceleration on the car side, es: Esfuerzo por unidad de aceleración del lado de cabina}
    symbol: m_1
    unit: kg
    formula: >-
      (state.car_mass + car.pulley_mass) / suspension.roping
      + falls_mean_square_speed * state.car_ropes + suspension.roping * riser_mass
  state.counterweight_side_mass:
    title:
      en: Rope force per unit of acceleration on the counterweight side
      es: Esfuerzo por unidad de aceleración del lado de contrapeso
    symbol: m_2
    unit: kg
    formula: >-
      (state.counterweight_mass + counterweight.pulley_mass) / suspension.roping
      + falls_mean_square_speed * state.counterweight_ropes + suspension.roping * riser_mass
  # The ropes slip when the falling side's force, which grows with the retardation, is e^fα times the rising side's.
  state.falling_force:
    title: {en: Force at rest on the side that goes down, es: Esfuerzo en reposo del lado que baja}
    symbol: T_f
    unit: N
    formula: if(state.direction == 1, state.car_rest_force, state.counterweight_rest_force)
  state.rising_force:
    title: {en: Force at rest on the side that goes up, es: Esfuerzo en reposo del lado que sube}
    symbol: T_r
    unit: N
    formula: if(state.direction == 1, state.counterweight_rest_force, state.car_rest_force)
  state.falling_mass:
    title: {en: Mass that the ropes slow on the side that goes down, es: Masa que frenan los cables en el lado que baja}
    symbol: m_f
    unit: kg
    formula: if(state.direction == 1, state.car_side_mass, state.counterweight_side_mass)
  state.rising_mass:
    title: {en: Mass that slows on the side that goes up, es: Masa que se frena en el lado que sube}
    symbol: m_r
    unit: kg
    formula: if(state.direction == 1, state.counterweight_side_mass, state.car_side_mass)
  greatest_capacity:
    title: {en: Ratio that the sheave holds with the greatest friction, es: Relación que la polea sostiene con el mayor rozamiento}
    symbol: C_max
    formula: max(state.capacity for state in lift_states if state.condition == "stalled")
  state.greatest_retardation:
    title: {en: Retardation with every brake set and the best grip, es: Deceleración con todo el freno y el mayor agarre}
    symbol: a_max
    unit: m/s2
    source: Lift practice
    formula: >-
      min(state.hardest_retardation, (greatest_capacity * state.rising_force - state.falling_force)
      / (state.falling_mass + greatest_capacity * state.rising_mass))

  # Friction falls with the ropes' speed, as in the check of traction in an emergency stop.
  state.overspeed_capacity:
    title: {en: Ratio that the sheave holds at the upward tripping speed, es: Relación que la polea sostiene al disparo en subida}
    symbol: C_t
    formula: >-
      state.capacity^((10 m/s + rope_speed) / (10 m/s + suspension.roping * ascending_overspeed.tripping_speed))
  ascending_overspeed.least_retardation:
    title:
      en: Least retardation on upward overspeed, one brake set failed
      es: Deceleración mínima en subida si falla un juego del freno
    unit: m/s2
    source: Lift practice
    figure: &of_overspeed {when: claimed(ascending_overspeed.certified_brake), cites: {practice: {confirmed: unverified}}}
    formula: >-
      min(min(state.one_set_retardation, (state.overspeed_capacity * state.rising_force - state.falling_force)
      / (state.falling_mass + state.overspeed_capacity * state.rising_mass)) for state in lift_states if state.direction == -1)
  ascending_overspeed.greatest_retardation:
    title: {en: Greatest retardation by the brake on upward overspeed, es: Deceleración máxima del freno en sobrevelocidad en subida}
    unit: m/s2
    figure: *of_overspeed
    formula: max(state.greatest_retardation for state in lift_states if state.direction == -1)
  ascending_overspeed.brake_slows_car:
    title: {en: The brake slows the empty rising car, es: El freno reduce la velocidad de la cabina vacía en subida}
    formula: ascending_overspeed.least_retardation > 0 m/s2
  ascending_overspeed.slows_car:
    title: {en: The protection slows the rising car, es: La protección frena la cabina en subida}
    formula:
      - {when: claimed(ascending_overspeed.certified_brake), value: ascending_overspeed.brake_slows_car}
  ascending_overspeed.retardation:
    title: {en: Retardation of the empty rising car, es: Deceleración de la cabina vacía en subida}
    unit: m/s2
    formula:
      - {when: claimed(ascending_overspeed.certified_brake), value: ascending_overspeed.greatest_retardation}
  ascending_overspeed.worst_retardation:
    title: {en: Retardation that counts on upward overspeed, es: Deceleración que cuenta en sobrevelocidad en subida}
    unit: m/s2
    formula:
      - {when: not claimed(ascending_overspeed.certified_brake), value: ascending_overspeed.retardation}
      - value: max(ascending_overspeed.retardation, ascending_overspeed.greatest_retardation)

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
  ascending_overspeed: {acts_on: sheave, certified_brake: true, tripping_speed: 2 m/s}

examples:
  - case: laden_down_bottom
    values: {state.natural_acceleration: 1.1196 m/s2, state.one_set_retardation: 0.78892 m/s2}
  # Each riser weighs 94.5 kg: 2050 / 4 + 6 * 88.2 + 4 * 94.5, and 9.81 * (2100 / 4 + 88.2 - 94.5).
  - given: {suspension.roping: "4:1", pulleys.on_car.speed_ratio: 1, machine.position: below, machine.depth_below_pulleys: 45 m}
    case: laden_down_bottom
    values: {state.car_side_mass: 1419.7 kg, state.car_rest_force: 5088.4 N, state.counterweight_rest_force: 3209.8 N}
  - {given: {counterweight.mass: 900 kg}, case: empty_up_bottom, values: {state.natural_acceleration: 0 m/s2}}
  - {given: {brake.torque_per_set: 4000 Nm}, case: laden_down_bottom, values: {state.greatest_retardation: 4.9004 m/s2}}
  - values:
      ascending_overspeed.least_retardation: 0.84039 m/s2
      ascending_overspeed.worst_retardation: 3.7872 m/s2
      ascending_overspeed.slows_car: true
  - given: {brake.torque_per_set: 4000 Nm, ascending_overspeed.retardation: 1 m/s2}
    values: {ascending_overspeed.least_retardation: 0.84039 m/s2, ascending_overspeed.worst_retardation: 4.8356 m/s2}
  - {given: {ascending_overspeed.retardation: 8 m/s2}, values: {ascending_overspeed.worst_retardation: 8 m/s2}}
  - {given: {brake.torque_per_set: 400 Nm}, values: {ascending_overspeed.slows_car: false}}
  - {given: {ascending_overspeed.least_retardation: 0 m/s2}, values: {ascending_overspeed.slows_car: false}}
  - given: {ascending_overspeed.certified_brake: ~}
    values: {ascending_overspeed.slows_car: none, ascending_overspeed.worst_retardation: none}

rules:
  - id: ascending-overspeed.brake-place
    since: 2
    title:
      en: A protection that is the machine's brake acts on the machine
      es: La protección que es el freno de la máquina actúa sobre la máquina
    cites:
      consistency: {confirmed: unverified}
    when: claimed(ascending_overspeed.certified_brake) and given(ascending_overspeed.acts_on)
    require: ascending_overspeed.uses_brake
    remedy:
      en: For a rope brake or a safety gear, remove certified_brake and state the device's own retardation.
      es: Con un freno de cables o un paracaídas, quite certified_brake e indique la deceleración del propio dispositivo.
    examples:
      - {expect: pass}
      - {given: {ascending_overspeed.acts_on: ropes}, expect: fail}
      - {given: {ascending_overspeed.certified_brake: false}, expect: not_applicable}
