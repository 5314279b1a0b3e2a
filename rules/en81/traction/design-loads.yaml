# Loads of the whole lift, for the formulas of its parts: `force: = safety_gear_load / 2`.
# Which part takes what share of which load is the designer's choice, so all are cited as practice.
format: 1
kinds: [traction_lift]

quantities:
  car_static_load:
    title: {en: Weight of the car with its load, es: Peso de la cabina con su carga}
    symbol: W_car
    unit: kN
    formula: g * car.laden_mass
    figure: &practice
      cites: &cites {practice: {confirmed: unverified}}
  counterweight_static_load:
    title: {en: Weight of the counterweight and its compensation, es: Peso del contrapeso y su compensación}
    symbol: W_cwt
    unit: kN
    formula: g * counterweight.carried_mass
    figure: *practice
  running_impact:
    title: {en: Impact factor while running, es: Coeficiente de impacto en marcha}
    symbol: k_2
    source: Practice, borrowed from the guide rails (EN 81-1:1998 Table G.2; EN 81-20 Table 14)
    formula: 1.2
  # A tension device hangs half on each side.
  running_load:
    title: {en: Load on the car frame while running, es: Carga en el bastidor de cabina en marcha}
    symbol: F_run
    unit: kN
    formula: running_impact * (car_static_load + g * suspension.tension_device_mass / 2)
    figure: *practice
  counterweight_running_load:
    title: {en: Load on the counterweight frame while running, es: Carga en el bastidor del contrapeso en marcha}
    symbol: F_run,cwt
    unit: kN
    formula: running_impact * (counterweight_static_load + g * suspension.tension_device_mass / 2)
    figure: *practice
  safety_gear_load:
    title: {en: Load on the car frame as the safety gear grips, es: Carga en el bastidor de cabina al actuar el paracaídas}
    symbol: F_gear
    unit: kN
    formula: rails.car.gear_impact * car_static_load
    figure: {when: fitted(safety_gear), cites: *cites}
  counterweight_safety_gear_load:
    title:
      en: Load on the counterweight frame as its safety gear grips
      es: Carga en el bastidor del contrapeso al actuar su paracaídas
    symbol: F_gear,cwt
    unit: kN
    formula: rails.counterweight.gear_impact * counterweight_static_load
    figure: {when: fitted(counterweight.safety_gear), cites: *cites}
  buffer_load:
    title: {en: Load on the car frame from its buffers, es: Carga de los amortiguadores en el bastidor de cabina}
    symbol: F_buf
    unit: kN
    formula: buffers.car.pit_force
    figure: *practice
  counterweight_buffer_load:
    title:
      en: Load on the counterweight frame from its buffers
      es: Carga de los amortiguadores en el bastidor del contrapeso
    symbol: F_buf,cwt
    unit: kN
    formula: buffers.counterweight.pit_force
    figure: *practice
  support_impact:
    title: {en: Dynamic factor on what hangs from a support, es: Coeficiente dinámico de lo que cuelga de un apoyo}
    symbol: k_s
    source: Lift practice
    formula: if(given(machine.impact_factor), max(2, machine.impact_factor), 2)
  sheave_static_load:
    title: {en: Most that hangs from the sheave in service, es: Peso máximo colgado de la polea de tracción en servicio}
    symbol: W_s,max
    unit: kN
    formula: max(state.hanging_weight for state in lift_states if state.condition == "standing")
    valid:
      - if: machine.position == "above"
        otherwise:
          en: nothing hangs from a machine below; use machine_uplift and head_beam_load
          es: de una máquina abajo no cuelga nada; use machine_uplift y head_beam_load
  suspended_load:
    title: {en: Most that hangs from sheave and hitches in service, es: Peso máximo colgado de polea y amarres en servicio}
    symbol: W_h
    unit: kN
    formula: suspension.roping * sheave_static_load
  machine_support_static_load:
    title: {en: Static load on the machine's supports, es: Carga estática en los apoyos de la máquina}
    symbol: W_sup
    unit: kN
    formula: machine_weight + sheave_static_load
    figure: &above {when: not machine.is_below, group: machine_supports, direction: down, load_case: '"at_rest"', cites: *cites}
  machine_support_load:
    title: {en: Dynamic load on the machine's supports, es: Carga dinámica en los apoyos de la máquina}
    symbol: F_sup
    unit: kN
    formula: machine_weight + support_impact * sheave_static_load
    figure: {<<: *above, load_case: '"service"'}
  overhead_load:
    title:
      en: Dynamic load on beams that carry machine and rope hitches
      es: Carga dinámica en vigas que soportan máquina y amarres de cables
    symbol: F_top
    unit: kN
    formula: machine_weight + support_impact * suspended_load
    figure: {when: suspension.roping > 1 and not machine.is_below, cites: *cites}

# Computed apart from the engine, by adding up the masses that hang at each end of the travel.
given:
  rated_load: 600 kg
  travel: 20 m
  car.mass: 800 kg
  counterweight: {mass: 1100 kg, safety_gear: {type: instantaneous}}
  safety_gear.type: progressive
  machine.mass: 300 kg
  suspension: {roping: "1:1", count: 5, rope: {mass_per_length: 0.4 kg/m}}

examples:
  - values:
      car_static_load: 13734 N
      counterweight_static_load: 10791 N
      running_load: 16481 N
      counterweight_running_load: 12949 N
      safety_gear_load: 27468 N
      counterweight_safety_gear_load: 53955 N
      machine_support_static_load: 27860 N
      machine_support_load: 52778 N
      overhead_load: 52778 N
  - {under: [en81-1:1985], values: {buffer_load: 56 kN, counterweight_buffer_load: 44 kN}}
  - {under: [en81-1:1998, en81-20:2020], values: {buffer_load: 54936 N, counterweight_buffer_load: 43164 N}}
  - {given: {suspension.roping: "2:1"}, values: {machine_support_load: 28253 N, overhead_load: 53563 N}}
  - given: {suspension.compensation: 2 kg/m, suspension.tension_device_mass: 400 kg}
    values: {running_load: 19306 N, counterweight_running_load: 15774 N, machine_support_load: 61411 N}
  - {given: {machine.position: below}, values: {machine_support_load: none}}
  - {given: {machine.impact_factor: 3}, values: {machine_support_load: 77695 N}}
  - {given: {machine.impact_factor: 1.5}, values: {machine_support_load: 52778 N}}
