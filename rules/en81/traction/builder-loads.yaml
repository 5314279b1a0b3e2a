# What the machine and the rope anchors put on the building, or on the rails that carry them.
format: 1
kinds: [traction_lift]

builder_loads:
  groups:
    machine_supports:
      title: {en: Machine supports, es: Apoyos de la máquina}
    machine_below:
      title: {en: Machine below and head beams, es: Máquina abajo y vigas superiores}
      note:
        en: >-
          The pull on the bolts is net of the machine's weight, which the floor bears while the ropes are slack.
          The load on the head beams includes any rope anchors.
        es: >-
          El tiro en los pernos descuenta el peso de la máquina, que el suelo soporta con los cables flojos.
          La carga en las vigas superiores incluye los amarres de los cables, si los hay.
    rope_anchors:
      title: {en: Rope anchors, es: Amarres de los cables}
    on_rails:
      title: {en: Carried by the rails, es: Soportado por las guías}
      note:
        en: What the rails carry reaches the building through the pit floor, whose loads include it.
        es: Lo que soportan las guías llega al edificio por el fondo del foso, cuyas cargas ya lo incluyen.

quantities:
  rail.carried_load:
    title: {en: Load of machine and anchors on the worst rail, es: Carga de máquina y amarres en la guía más cargada}
    symbol: F_top,r
    unit: kN
    formula: rail.greatest_top_force
    figure:
      when: (rail.carries_machine or rail.carries_anchor) and fitted(rail)
      group: on_rails
      direction: down
      load_case: '"service"'
      cites: &practice {practice: {confirmed: unverified}}
  machine_dynamic_uplift:
    title: {en: Dynamic pull on the machine's holding-down bolts, es: Tiro dinámico en los pernos de anclaje de la máquina}
    symbol: F_up,d
    unit: kN
    formula: max(support_impact * (both_sides_weight - 2 * g * riser_mass) - machine_weight, 0 N)
    figure: &below {when: machine.is_below, group: machine_below, direction: up, load_case: '"service"', cites: *practice}
  head_beam_dynamic_load:
    title: {en: Dynamic load on the head beams, es: Carga dinámica en las vigas superiores}
    symbol: F_head
    unit: kN
    formula: support_impact * head_beam_load
    figure: {<<: *below, direction: down}
  # Of the r falls on a side, one runs to the machine. The others hang from the anchor and from the reeving's head pulleys.
  car_anchor_load:
    title: {en: Pull on the car's anchor and its reeving, es: Tiro en el amarre de cabina y sus reenvíos}
    symbol: F_a,car
    unit: kN
    formula: >-
      support_impact * (suspension.roping - 1) * g * max((state.car_mass + suspension.tension_device_mass / 2)
      / suspension.roping + state.car_ropes for state in lift_states if state.condition == "standing")
    figure: &anchor {when: suspension.roping > 1, group: rope_anchors, direction: down, load_case: '"service"', cites: *practice}
  counterweight_anchor_load:
    title: {en: Pull on the counterweight's anchor and its reeving, es: Tiro en el amarre del contrapeso y sus reenvíos}
    symbol: F_a,cwt
    unit: kN
    formula: >-
      support_impact * (suspension.roping - 1) * g * max((state.counterweight_mass + suspension.tension_device_mass / 2)
      / suspension.roping + state.counterweight_ropes for state in lift_states if state.condition == "standing")
    figure: *anchor

# Computed apart from the engine. One fall of the ropes weighs 18.36 kg, and the dynamic factor is 2.
given:
  rated_load: 630 kg
  travel: 18 m
  car.mass: 800 kg
  counterweight.mass: 1115 kg
  machine.mass: 200 kg
  suspension: {roping: "2:1", count: 3, rope: {mass_per_length: 0.34 kg/m}}

examples:
  # 2 g (1430 / 2 + 18.36) and 2 g (1115 / 2 + 18.36)
  - values: {car_anchor_load: 14389 N, counterweight_anchor_load: 11298 N}
  # Each fall gains a quarter of the tension device.
  - given: {suspension.compensation: 1 kg/m, suspension.tension_device_mass: 2000 kg}
    values: {car_anchor_load: 24199 N, counterweight_anchor_load: 21108 N}
  - given: {machine.support: building, suspension.anchors: rails}
    values: {rail.carried_load: 14389 N}
  # The falls pull with 12 663 N, of which the two risers take 420 N. The machine weighs 1962 N.
  - given: {machine.position: below, machine.depth_below_pulleys: 21 m}
    values: {machine_dynamic_uplift: 22524 N, head_beam_dynamic_load: 75980 N}
  # Risers of 60 m take 1201 N.
  - given: {machine.position: below, machine.depth_below_pulleys: 60 m}
    values: {machine_dynamic_uplift: 20963 N}
  - given: {machine.position: below, machine.depth_below_pulleys: 21 m, machine.mass: 3 t}
    values: {machine_dynamic_uplift: 0 N}
