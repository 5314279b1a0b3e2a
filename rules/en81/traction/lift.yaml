# What every rule for a traction lift shares: the symbols of its inputs, the customary defaults, and the masses.
format: 1
kinds: [traction_lift]

symbols:
  counterweight.mass: M_cwt
  suspension.roping: r
  suspension.count: n
  suspension.rope.diameter: d
  suspension.rope.breaking_force: F_min
  suspension.rope.mass_per_length: w
  suspension.overhead_length: L_0
  suspension.compensation: w_c
  suspension.travelling_cable: w_t
  suspension.tension_device_mass: M_comp
  sheave.diameter: D
  sheave.wrap_angle: α
  sheave.groove.angle: γ
  sheave.groove.undercut: β

assumptions:
  machine.position: '"above"'
  sheave.wrap: '"single"'
  suspension.overhead_length: 0 m
  # A design that describes any part of its compensation has to state the masses.
  suspension.compensation: if(not suspension.shows_compensation, 0 kg/m)
  suspension.tension_device_mass: >-
    if(not given(suspension.tension_device) and not claimed(suspension.anti_rebound)
    and (not given(suspension.compensation_type) or suspension.compensation_type != "tensioned_ropes"), 0 kg)
  suspension.travelling_cable: 0 kg/m

quantities:
  rope_speed:
    title: {en: Speed of the ropes, es: Velocidad de los cables}
    symbol: v_c
    unit: m/s
    formula: suspension.roping * rated_speed
  suspension.shows_compensation:
    title: {en: The design describes a compensation, es: El diseño describe una compensación}
    formula:
      - {when: given(suspension.compensation_type), value: suspension.compensation_type != "none"}
      - value: >-
          given(suspension.compensation_means) or given(suspension.compensation_strength)
          or claimed(suspension.compensation_guided) or given(suspension.tension_device)
          or claimed(suspension.anti_rebound) or suspension.tension_device_mass > 0 kg
  car.carried_mass:
    title:
      en: Empty car with its greatest share of compensation and travelling cable
      es: Cabina vacía con su mayor parte de compensación y de cordón de maniobra
    symbol: P_c
    unit: kg
    formula: car.mass + (suspension.compensation + suspension.travelling_cable / 2) * travel
  counterweight.carried_mass:
    title: {en: Counterweight with all the compensation, es: Contrapeso con toda la compensación}
    symbol: M_cwt,c
    unit: kg
    formula: counterweight.mass + suspension.compensation * travel
  downward_speed:
    title: {en: Greatest downward speed in service, es: Mayor velocidad de bajada en servicio}
    symbol: v_d
    unit: m/s
    formula: rated_speed

examples:
  - given: {rated_speed: 1.6 m/s, suspension.roping: "2:1"}
    values: {rope_speed: 3.2 m/s, downward_speed: 1.6 m/s}
  - given: {car.mass: 800 kg, rated_load: 630 kg, travel: 40 m, suspension: {compensation: 3 kg/m, travelling_cable: 5 kg/m}}
    values: {car.carried_mass: 1020 kg, car.laden_mass: 1650 kg}
  - given: {car.mass: 800 kg, use: passenger}
    values:
      car.carried_mass: 800 kg
      car.handling_device_mass: 0 kg
      suspension.overhead_length: 0 m
      suspension.tension_device_mass: 0 kg
  - given: {suspension.compensation_type: none}
    values: {suspension.compensation: 0 kg/m, suspension.tension_device_mass: 0 kg}
  - given: {suspension.compensation_type: tensioned_ropes}
    values: {suspension.compensation: none, suspension.tension_device_mass: none}
  - {given: {suspension.compensation_strength: 30 kN}, values: {suspension.compensation: none}}
  - {given: {suspension.compensation_means: chains}, values: {suspension.compensation: none}}
  - {given: {suspension.compensation_guided: true}, values: {suspension.compensation: none}}
  - {given: {suspension.tension_device_mass: 1 kg}, values: {suspension.compensation: none}}
  - {given: {suspension.tension_device_mass: 0 kg}, values: {suspension.compensation: 0 kg/m}}
  - {given: {suspension.anti_rebound: true}, values: {suspension.compensation: none, suspension.tension_device_mass: none}}
  - {given: {counterweight.mass: 1100 kg, travel: 40 m, suspension.compensation: 3 kg/m}, values: {counterweight.carried_mass: 1220 kg}}
