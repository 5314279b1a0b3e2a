# Torque, inertia and load at the sheave shaft, in each state of the lift.
format: 1
kinds: [traction_lift]

symbols:
  machine.inertia: J_m

quantities:
  car_lever:
    title:
      en: Travel of the car per radian of the sheave
      es: Recorrido de la cabina por radián de la polea de tracción
    symbol: R_c
    unit: mm
    formula: sheave.diameter / 2 / suspension.roping
  sheave_speed:
    title: {en: Speed of the sheave, es: Velocidad de la polea de tracción}
    symbol: ω
    unit: rpm
    formula: rated_speed / car_lever
  state.unbalance:
    title:
      en: Static torque, positive if the car side is heavier
      es: Par estático, positivo si pesa más el lado de cabina
    symbol: M_u
    unit: Nm
    formula: >-
      g * car_lever * (state.car_mass - state.counterweight_mass + suspension.roping * (state.car_ropes -
      state.counterweight_ropes))
  state.well_inertia:
    title:
      en: Inertia of all that moves in the well, at the sheave shaft
      es: Inercia de todo lo que se mueve en el hueco, en el eje de la polea
    symbol: J_w
    unit: kg*m2
    formula: >-
      car_lever^2 * (state.car_mass + state.counterweight_mass + car.pulley_mass + counterweight.pulley_mass +
      suspension.roping * falls_mean_square_speed * (state.car_ropes + state.counterweight_ropes)
      + 2 * suspension.roping^2 * riser_mass)
  state.inertia:
    title: {en: Whole inertia at the sheave shaft, es: Inercia total en el eje de la polea}
    symbol: J_t
    unit: kg*m2
    formula: machine.greatest_inertia + state.well_inertia
  state.hanging_weight:
    title: {en: Weight that hangs from the sheave or the head pulleys, es: Peso que cuelga de la polea de tracción o de las superiores}
    symbol: W_s
    unit: kN
    formula: >-
      g * ((state.car_mass + state.counterweight_mass + suspension.tension_device_mass) / suspension.roping +
      state.car_ropes + state.counterweight_ropes)
  # The two sides are added as if parallel, which is on the safe side at any wrap angle. Below, it acts upwards.
  state.shaft_load:
    title: {en: Static load on the sheave shaft, es: Carga estática en el eje de la polea}
    symbol: F_s
    unit: kN
    formula: (state.hanging_weight - 2 * g * riser_mass) * if(sheave.wrap == "double", 2, 1)
  machine_weight:
    title: {en: Weight of the machine on its supports, es: Peso de la máquina sobre sus apoyos}
    symbol: W_m
    unit: kN
    figure: {cites: {practice: {confirmed: unverified}}}
    formula: machine.mass * g

# A compensated 2:1 lift, computed apart from the engine from the work and energy of each moving mass.
given:
  rated_load: 1000 kg
  rated_speed: 1.6 m/s
  travel: 40 m
  car.mass: 1000 kg
  counterweight.mass: 1450 kg
  sheave.diameter: 400 mm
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

examples:
  - {given: {machine.mass: 300 kg}, values: {car_lever: 100 mm, sheave_speed: 152.79 rpm, machine_weight: 2943 N}}
  - case: laden_down_bottom
    values: {state.unbalance: 586.64 Nm, state.inertia: 52.396 kg*m2, state.shaft_load: 19398 N}
  - case: empty_up_top
    values: {state.unbalance: -468.92 Nm, state.inertia: 42.596 kg*m2, state.shaft_load: 14591 N}
  - given: {suspension.roping: "1:1"}
    case: laden_down_bottom
    values: {state.unbalance: 1008.5 Nm, state.inertia: 162.5 kg*m2, state.shaft_load: 37890 N}
  - {given: {sheave.wrap: double}, case: laden_down_bottom, values: {state.shaft_load: 38797 N}}
