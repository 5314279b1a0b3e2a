# A machine below. On each side a riser, the run of ropes from a head pulley down to the sheave, takes its weight off the sheave.
format: 1
kinds: [traction_lift]

symbols:
  machine.depth_below_pulleys: L_m

quantities:
  machine.is_below:
    title: {en: The machine is below the head pulleys, es: La máquina está bajo las poleas superiores}
    formula: given(machine.position) and machine.position == "below"
  riser_mass:
    title: {en: Ropes from a head pulley down to the sheave, es: Cables desde una polea superior hasta la de tracción}
    symbol: M_SRm
    unit: kg
    formula: if(machine.position == "above", 0 kg, ropes_mass_per_length * machine.depth_below_pulleys)
  # The side on its buffers has only its fall to hold the riser up.
  stalled_ropes_are_slack:
    title: {en: The ropes of a stalled side go slack at the sheave, es: Los cables del lado retenido se aflojan en la polea}
    formula: >-
      given(machine.depth_below_pulleys) and given(travel) and inclination == 0 deg
      and machine.depth_below_pulleys >= travel + suspension.overhead_length
  state.riser_surge:
    title: {en: Inertia of a riser beyond the standard's term, es: Inercia del tramo de bajada no incluida en la norma}
    symbol: ΔT
    unit: N
    formula: riser_mass * (suspension.roping - 1) * state.acceleration
  state.riser_force_ratio:
    title: {en: Force ratio with the risers at the ropes' speed, es: Relación de esfuerzos con la inercia real de las bajadas}
    symbol: T1/T2
    formula: >-
      max(state.car_force + state.riser_surge, state.counterweight_force - state.riser_surge)
      / min(state.car_force + state.riser_surge, state.counterweight_force - state.riser_surge)
    valid:
      - if: min(state.car_force + state.riser_surge, state.counterweight_force - state.riser_surge) > 0 N
        otherwise: {en: the ropes go slack on one side, es: los cables se aflojan en un lado}
  both_sides_weight:
    title: {en: Greatest static force of both falls together, es: Mayor esfuerzo estático de los dos ramales juntos}
    symbol: W_max
    unit: kN
    formula: max(state.hanging_weight for state in lift_states if state.condition == "standing")
    valid:
      - if: machine.is_below
        otherwise:
          en: this load arises with a machine below only
          es: esta carga solo aparece con la máquina abajo
  upward_shaft_load:
    title: {en: Static load on the sheave shaft upwards, es: Carga estática hacia arriba en el eje de la polea}
    symbol: F_s,up
    unit: kN
    formula: (both_sides_weight - 2 * g * riser_mass) * if(sheave.wrap == "double", 2, 1)
    figure: &below
      when: machine.is_below
      cites: {practice: {confirmed: unverified}}
  # The secondary pulley of a double wrap stands on the same bedplate.
  machine_uplift:
    title: {en: Static pull on the machine's holding-down bolts, es: Tiro estático en los pernos de anclaje de la máquina}
    symbol: F_up
    unit: kN
    formula: max(both_sides_weight - 2 * g * riser_mass - machine_weight, 0 N)
    figure: {<<: *below, group: machine_below, direction: up, load_case: '"at_rest"'}
  # On each side r falls and one riser pull on the beams, all with the same force.
  head_beam_load:
    title: {en: Static load on the head beams, es: Carga estática en las vigas superiores}
    symbol: W_head
    unit: kN
    formula: (suspension.roping + 1) * both_sides_weight
    figure: {<<: *below, group: machine_below, direction: down, load_case: '"at_rest"'}

# Computed apart from the engine. The ropes weigh 1.02 kg/m, so each riser weighs 21.42 kg.
given:
  rated_load: 630 kg
  rated_speed: 1 m/s
  travel: 18 m
  car.mass: 800 kg
  counterweight.mass: 1115 kg
  suspension: {roping: "2:1", count: 3, rope: {mass_per_length: 0.34 kg/m}}
  machine: {position: below, depth_below_pulleys: 21 m, mass: 300 kg}
  brake.retardation: 0.5 m/s2
  sheave: {diameter: 400 mm, wrap_angle: 180 deg, groove: {type: u, angle: 25 deg, undercut: 105 deg}}

rules:
  - id: traction.braking-risers
    since: 2
    title:
      en: Traction in an emergency stop, with the true inertia of the ropes to a machine below
      es: Adherencia en un frenado de emergencia, con la inercia real de los cables hasta la máquina abajo
    note:
      en: The standard slows the ropes between head pulley and sheave as it does the car. They run faster, by the roping.
      es: La norma frena los cables entre la polea superior y la de tracción igual que la cabina. Van más rápidos, según la suspensión.
    cites:
      en81-1:1998: {source: practice, confirmed: unverified}
      en81-20:2020: {source: practice, confirmed: unverified}
    severity: advisory
    subject: sheave
    when: machine.is_below and suspension.roping >= 2
    worst_of: state in lift_states if state.condition == "braking"
    require: state.riser_force_ratio <= state.capacity
    remedy:
      en: Increase the wrap or the undercut, or add mass to car and counterweight.
      es: Aumente el ángulo de abrazamiento o la entalla, o añada masa a cabina y contrapeso.
    examples:
      - {expect: pass, value: 1.6486, case: empty_up_top}
      - {given: {sheave.wrap_angle: 150 deg}, expect: fail}
      - {given: {state.riser_force_ratio: 1.7, state.capacity: 1.7}, expect: pass}
      - {given: {state.car_force: 10 N, state.counterweight_force: 5 kN, state.capacity: 1000}, expect: out_of_range}
      - {given: {state.car_force: 11 N, state.counterweight_force: 5 kN, state.capacity: 1000}, expect: fail}
      - {given: {suspension.roping: "1:1"}, expect: not_applicable}
      - {given: {machine: ~}, expect: not_applicable}

  - id: pulley.head-pulleys
    since: 2
    title:
      en: The two head pulleys of a machine below are listed and counted
      es: Se enumeran y se cuentan las dos poleas superiores de una máquina abajo
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: pulleys
    when: machine.is_below
    # The last three terms decide even where the pulleys' positions are left out.
    require: >-
      sum(1 for pulley in pulleys if pulley.is_fixed and pulley.in_worst_section) >= 2
      and sum(1 for pulley in pulleys if pulley.in_worst_section) >= 2
      and any(not given(pulley.position) or pulley.position == "car_side" for pulley in pulleys)
      and any(not given(pulley.position) or pulley.position == "counterweight_side" for pulley in pulleys)
    remedy:
      en: List a fixed pulley at the head of the well for each side, and leave both in the worst section.
      es: Enumere una polea fija en lo alto del hueco para cada lado, y deje las dos en el tramo más fatigado.
    given: {pulleys.first.position: car_side}
    examples:
      - {given: {pulleys.second.position: counterweight_side}, expect: pass, value: 2, limit: 2}
      - {given: {pulleys.second.position: counterweight}, expect: fail}
      - {given: {pulleys.second.position: car_side}, expect: fail}
      - {given: {pulleys.first.position: counterweight_side, pulleys.second.position: counterweight_side}, expect: fail}
      - {given: {pulleys: {first: {position: ~, bend: simple}, second: {in_worst_section: false}}}, expect: fail}
      - {given: {pulleys.second: {position: counterweight_side, in_worst_section: false}}, expect: fail}
      - {given: {machine: ~}, expect: not_applicable}

  - id: sheave.arc-below-axis
    since: 2
    title:
      en: The ropes run under the sheave of a machine below
      es: Los cables pasan bajo la polea de tracción de una máquina abajo
    note:
      en: With no reverse bend, the ropes leave the sheave upwards. Half their arc is accepted, by this checker's choice.
      es: Sin flexión inversa, los cables salen de la polea hacia arriba. Este programa elige admitir la mitad de su arco.
    cites: *consistency
    when: machine.is_below and given(sheave.wrap_below_axis) and given(sheave.wrap_angle) and not ropes_may_bend_back
    require: sheave.wrap_below_axis >= min(sheave.wrap_angle, 180 deg) / 2
    remedy:
      en: Check wrap_below_axis, which decides how many rope retainers the sheave needs.
      es: Revise wrap_below_axis, que decide cuántos retenedores de cable necesita la polea de tracción.
    given: {pulleys.head.bend: simple, sheave.wrap_below_axis: 18 deg}
    examples:
      - {given: {sheave.wrap_below_axis: 90 deg, sheave.wrap: double, sheave.wrap_angle: 360 deg}, expect: pass, limit: 90 deg}
      - {given: {sheave.wrap_angle: 160 deg}, expect: fail, limit: 80 deg}
      - {given: {pulleys.head.bend: reverse}, expect: not_applicable}

  - id: machine.depth-for-well
    since: 2
    title: {en: The depth of a machine below agrees with the travel, es: La profundidad de la máquina abajo concuerda con el recorrido}
    note:
      en: For pit, headroom and rooms, 20 m are added to the travel and the overhead length, by this checker's choice.
      es: Para el foso, la huida y los cuartos, este programa elige sumar 20 m al recorrido y a la longitud de cable superior.
    cites: *consistency
    when: given(machine.depth_below_pulleys) and given(travel)
    require: machine.depth_below_pulleys <= travel + suspension.overhead_length + 20 m
    remedy:
      en: Measure from the axes of the head pulleys down to the axis of the sheave.
      es: Mida desde los ejes de las poleas superiores hasta el eje de la polea de tracción.
    examples:
      - {given: {machine.depth_below_pulleys: 40 m, suspension.overhead_length: 2 m}, expect: pass, limit: 40 m}
      - {given: {machine.depth_below_pulleys: 210 m}, expect: fail}
      - {given: {machine: ~}, expect: not_applicable}

examples:
  - {case: laden_down_bottom, values: {state.car_force: 7370.7 N, state.counterweight_force: 4969.5 N, state.riser_surge: 10.71 N}}
  - {case: overloaded_bottom, values: {state.car_force: 7756.7 N, state.counterweight_force: 5258.9 N}}
  # Both falls pull with 9.81 * (2545 / 2 + 18.36) = 12 663 N, and the risers take 420 N off the sheave.
  - values: {head_beam_load: 37990 N, upward_shaft_load: 12243 N, machine_uplift: 9300 N}
  - {given: {sheave.wrap: double, machine.mass: 2 t}, values: {upward_shaft_load: 24486 N, machine_uplift: 0 N}}
  - {given: {riser_mass: 400 kg}, values: {upward_shaft_load: 4815.3 N, machine_uplift: 1872.3 N}}
  # 0.1^2 * (2545 + 4 * 18.36 + 2 * 4 * 21.42)
  - {case: laden_bottom, values: {state.well_inertia: 27.898 kg*m2, state.shaft_load: 12243 N}}
  - {given: {suspension.overhead_length: 3 m}, values: {stalled_ropes_are_slack: true}}
  - {given: {suspension.overhead_length: 3.01 m}, values: {stalled_ropes_are_slack: false}}
  - {given: {machine: ~}, values: {riser_mass: 0 kg, head_beam_load: none}}
