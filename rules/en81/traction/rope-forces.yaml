# The force of all the ropes on each side of the sheave, in each state that a rule looks at.
format: 1
kinds: [traction_lift]

symbols:
  car.well_friction: FR_car
  counterweight.well_friction: FR_cwt
  pulley.inertia: J

assumptions:
  car.well_friction: 0 N
  counterweight.well_friction: 0 N
  pulley.inertia: 0 kg*m2
  pulley.passes: if(sheave.wrap == "single", 1)

quantities:
  ropes_mass_per_length:
    title: {en: Mass of all the ropes per metre, es: Masa de todos los cables por metro}
    symbol: w_n
    unit: kg/m
    formula: suspension.count * suspension.rope.mass_per_length
    # Every force in the ropes goes through this quantity, so their range of validity stands here.
    valid:
      - if: inclination == 0 deg
        otherwise:
          en: the rope forces are worked out for vertical travel only
          es: los esfuerzos en los cables solo se calculan con recorrido vertical
  # With a machine below, the ropes are pulled hardest at the head pulleys, so the risers give no relief.
  rope_force:
    title:
      en: Static force in one rope, rated load at the lowest landing
      es: Esfuerzo estático en un cable, con carga nominal en la parada más baja
    symbol: T
    unit: N
    source: EN 81-20 5.5.2.2
    formula: >-
      g * ((car.mass + rated_load + suspension.tension_device_mass / 2) / suspension.roping
      + ropes_mass_per_length * (travel + suspension.overhead_length)) / suspension.count
    figure: &statics
      cites: {practice: {confirmed: unverified}}
  car.rope_tension:
    title:
      en: Greatest static force of all the ropes on the car side, with rated load
      es: Mayor esfuerzo estático de todos los cables del lado de cabina, con carga nominal
    symbol: T_car,max
    unit: kN
    formula: >-
      g * ((car.mass + rated_load + suspension.tension_device_mass / 2) / suspension.roping
      + ropes_mass_per_length * suspension.overhead_length + travel
      * max(ropes_mass_per_length, (suspension.compensation + suspension.travelling_cable / 2) / suspension.roping))
    figure: *statics
  counterweight.rope_tension:
    title:
      en: Greatest static force of all the ropes on the counterweight side
      es: Mayor esfuerzo estático de todos los cables del lado de contrapeso
    symbol: T_cwt,max
    unit: kN
    formula: >-
      g * ((counterweight.mass + suspension.tension_device_mass / 2) / suspension.roping
      + ropes_mass_per_length * suspension.overhead_length
      + travel * max(ropes_mass_per_length, suspension.compensation / suspension.roping))
    figure: *statics
  loading_load:
    title: {en: Load while loading, es: Carga durante la operación de carga}
    symbol: Q_load
    unit: kg
    formula:
      - {when: standard == "en81-20:2020", value: 1.25 * rated_load + car.handling_device_mass}
      - value: 1.25 * rated_load

  pulley.reduced_mass:
    title: {en: Inertia of the pulley as a mass at car speed, es: Inercia de la polea como masa a la velocidad de cabina}
    symbol: m_p
    unit: kg
    formula: pulley.inertia / (pulley.diameter / 2)^2 * pulley.speed_ratio^2
  unlisted_pulley_mass:
    title: {en: Inertia of pulleys that the design does not list, es: Inercia de las poleas que el diseño no enumera}
    unit: kg
    assumed: true
    formula: 0 kg
  car.pulley_mass:
    title: {en: Pulleys on the car side, es: Poleas del lado de cabina}
    symbol: m_car
    unit: kg
    formula:
      - {when: not given(pulleys), value: unlisted_pulley_mass}
      - value: >-
          sum(pulley.reduced_mass for pulley in pulleys
          if pulley.inertia > 0 kg*m2 and pulley.position in ["car", "car_side"])
  counterweight.pulley_mass:
    title: {en: Pulleys on the counterweight side, es: Poleas del lado de contrapeso}
    symbol: m_cwt
    unit: kg
    formula:
      - {when: not given(pulleys), value: unlisted_pulley_mass}
      - value: >-
          sum(pulley.reduced_mass for pulley in pulleys
          if pulley.inertia > 0 kg*m2 and pulley.position in ["counterweight", "counterweight_side"])

  state.height:
    title: {en: Height of the car over the lowest landing, es: Altura de la cabina sobre la parada más baja}
    symbol: z
    unit: m
    formula: if(state.at_top, travel, 0 m)
  state.depth:
    title: {en: Distance of the car from the highest landing, es: Distancia de la cabina a la parada más alta}
    symbol: z_t
    unit: m
    formula: if(state.at_top, 0 m, travel)
  state.acceleration:
    title: {en: Upward acceleration of the car, es: Aceleración de la cabina hacia arriba}
    symbol: a
    unit: m/s2
    formula: if(state.direction == 0, 0 m/s2, state.direction * traction_retardation)
  state.car_ropes:
    title: {en: Ropes hanging on the car side, es: Cables que cuelgan del lado de cabina}
    symbol: M_SRcar
    unit: kg
    formula: ropes_mass_per_length * (state.depth + suspension.overhead_length)
  state.counterweight_ropes:
    title: {en: Ropes hanging on the counterweight side, es: Cables que cuelgan del lado de contrapeso}
    symbol: M_SRcwt
    unit: kg
    formula: ropes_mass_per_length * (state.height + suspension.overhead_length)
  state.car_mass:
    title:
      en: Car, load, compensation and travelling cable
      es: Cabina, carga, compensación y cordón de maniobra
    symbol: M_1
    unit: kg
    formula: car.mass + state.load + (suspension.compensation + suspension.travelling_cable / 2) * state.height
  state.counterweight_mass:
    title: {en: Counterweight and compensation, es: Contrapeso y compensación}
    symbol: M_2
    unit: kg
    formula: counterweight.mass + suspension.compensation * state.depth
  state.car_force:
    title: {en: Force of the ropes on the car side, es: Esfuerzo de los cables del lado de cabina}
    symbol: T_car
    unit: N
    source: EN 81-50 5.11.3
    formula:
      - when: state.direction == 0
        value: g * ((state.car_mass + suspension.tension_device_mass / 2) / suspension.roping + state.car_ropes - riser_mass)
      - value: >-
          (state.car_mass * (g + state.acceleration) + suspension.tension_device_mass * g / 2
          + car.pulley_mass * state.acceleration - state.direction * car.well_friction) / suspension.roping
          + state.car_ropes * (g + falls_acceleration_factor * state.acceleration) - riser_mass * (g - state.acceleration)
  state.counterweight_force:
    title: {en: Force of the ropes on the counterweight side, es: Esfuerzo de los cables del lado de contrapeso}
    symbol: T_cwt
    unit: N
    source: EN 81-50 5.11.3
    formula:
      - when: state.direction == 0
        value: >-
          g * ((state.counterweight_mass + suspension.tension_device_mass / 2) / suspension.roping
          + state.counterweight_ropes - riser_mass)
      - value: >-
          (state.counterweight_mass * (g - state.acceleration) + suspension.tension_device_mass * g / 2
          - counterweight.pulley_mass * state.acceleration + state.direction * counterweight.well_friction)
          / suspension.roping + state.counterweight_ropes * (g - falls_acceleration_factor * state.acceleration)
          - riser_mass * (g + state.acceleration)
  state.force_ratio:
    title: {en: Greater over lesser force, es: Cociente entre el esfuerzo mayor y el menor}
    symbol: T1/T2
    formula: max(state.car_force, state.counterweight_force) / min(state.car_force, state.counterweight_force)
    valid:
      - if: min(state.car_force, state.counterweight_force) > 0 N
        otherwise: {en: the ropes go slack on one side, es: los cables se aflojan en un lado}

# A 2:1 lift in which every term counts, computed apart from the engine.
given:
  rated_load: 1000 kg
  travel: 40 m
  car: {mass: 1000 kg, well_friction: 200 N}
  counterweight: {mass: 1500 kg, well_friction: 100 N}
  brake.retardation: 1 m/s2
  suspension:
    roping: "2:1"
    count: 6
    rope: {mass_per_length: 0.35 kg/m}
    overhead_length: 2 m
    compensation: 3 kg/m
    travelling_cable: 1 kg/m
    tension_device_mass: 200 kg
  pulleys:
    under_car: {diameter: 400 mm, inertia: 2 kg*m2, position: car}
    on_counterweight: {diameter: 400 mm, inertia: 2 kg*m2, position: counterweight}
    deflector: {diameter: 400 mm, inertia: 4 kg*m2, position: counterweight_side}
    idler: {diameter: 400 mm}

examples:
  - values: {rope_force: 1861.0 N, car.pulley_mass: 50 kg, counterweight.pulley_mass: 450 kg, pulleys.idler.passes: 1}
  - {case: overloaded_bottom, values: {state.car_force: 12392 N, state.counterweight_force: 8477.8 N}}
  - {case: overloaded_top, values: {state.car_force: 12255 N, state.counterweight_force: 8713.2 N}}
  - {case: laden_down_bottom, values: {state.car_force: 12267 N, state.counterweight_force: 7484.4 N, state.direction: 1}}
  - {case: laden_down_top, values: {state.car_force: 12032 N, state.counterweight_force: 7611.8 N, state.direction: 1}}
  - {case: empty_up_bottom, values: {state.car_force: 5659.3 N, state.counterweight_force: 9471.2 N, state.direction: -1}}
  - {case: empty_up_top, values: {state.car_force: 5620.0 N, state.counterweight_force: 9814.6 N, state.direction: -1}}
  - {case: empty_top, values: {state.car_force: 6123.4 N, state.force_ratio: 1.4229, state.acceleration: 0 m/s2}}
  - {case: empty_bottom, values: {state.load: 0 kg, state.height: 0 m, state.direction: 0}}
  - {given: {car.handling_device_mass: 500 kg}, under: [en81-20:2020], values: {loading_load: 1750 kg}}
  - {given: {car.handling_device_mass: 500 kg}, under: [en81-1:1985, en81-1:1998], values: {loading_load: 1250 kg}}
  - {given: {pulleys: ~, car.well_friction: ~}, values: {car.pulley_mass: 0 kg, car.well_friction: 0 N}}
  - {given: {suspension.roping: "3:1"}, values: {rope_force: 1288.7 N}}
  - {given: {machine.position: below}, case: empty_top, values: {rope_force: 1861.0 N, state.car_force: none}}
  - {given: {counterweight.pulley_mass: 20 t}, case: laden_down_top, values: {state.force_ratio: none}}
  - {given: {inclination: 5 deg}, values: {rope_force: none}}
  - values: {car.rope_tension: 11166 N, counterweight.rope_tension: 8713.2 N}
  - given: {suspension.compensation: 6 kg/m, suspension.travelling_cable: 10 kg/m}
    values: {car.rope_tension: 12500 N, counterweight.rope_tension: 9066.4 N}
  - given: {suspension.travelling_cable: 30 kg/m, suspension.tension_device_mass: 2000 kg}
    case: empty_top
    values: {state.car_mass: 1720 kg, rope_force: 2596.7 N, car.rope_tension: 18288 N}
