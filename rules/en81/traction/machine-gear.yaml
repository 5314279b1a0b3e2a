# Brake torque and inertia stated at the motor of a geared machine, and the friction of its gear in a stop.
format: 1
kinds: [traction_lift]

symbols:
  machine.gear_ratio: i_g
  machine.motor_inertia: J_mot
  machine.sheave_inertia: J_sh
  machine.reverse_efficiency: η_r
  brake.motor_torque_per_set: M_set,mot

quantities:
  brake.states_torque:
    title: {en: The torque of a brake set is stated, es: Se indica el par de un juego del freno}
    formula: given(brake.torque_per_set) or (given(brake.motor_torque_per_set) and given(machine.gear_ratio))
  machine.states_inertia:
    title: {en: The machine's inertia is stated, es: Se indica la inercia de la máquina}
    formula: >-
      if(given(machine.motor_inertia), given(machine.gear_ratio) and (given(machine.sheave_inertia) or given(machine.inertia)),
      given(machine.inertia))
  # The gear's friction helps the brake, so no efficiency enters.
  brake.geared_set_torque:
    title: {en: Torque of a brake set through the gear, es: Par de un juego del freno a través del reductor}
    symbol: M_set,g
    unit: Nm
    formula: brake.motor_torque_per_set * machine.gear_ratio
  brake.torque_per_set:
    title: {en: Torque of one brake set at the sheave, es: Par de un juego del freno en la polea}
    formula:
      - {when: given(brake.motor_torque_per_set), value: brake.geared_set_torque}
  machine.referred_motor_inertia:
    title: {en: Inertia of the motor shaft referred to the sheave, es: Inercia del eje del motor referida a la polea}
    symbol: J_1
    unit: kg*m2
    formula: machine.motor_inertia * machine.gear_ratio^2
  machine.inertia:
    title: {en: Machine inertia at the sheave shaft, es: Inercia de la máquina en el eje de la polea}
    formula:
      - {when: given(machine.motor_inertia), value: machine.referred_motor_inertia + machine.sheave_inertia}
  # One shaft alone gives only a lower bound of the whole.
  machine.geared_inertia:
    title: {en: Machine inertia from those of its two shafts, es: Inercia de la máquina a partir de las de sus dos ejes}
    symbol: J_m,g
    unit: kg*m2
    formula:
      - {when: not given(machine.motor_inertia), value: "max(machine.inertia, machine.sheave_inertia)"}
      - {when: not given(machine.sheave_inertia), value: "max(machine.inertia, machine.referred_motor_inertia)"}
      - value: machine.referred_motor_inertia + machine.sheave_inertia
  machine.motor_side_inertia:
    title: {en: Inertia on the motor's side of the gear, es: Inercia del lado del motor del reductor}
    symbol: J_1,min
    unit: kg*m2
    formula:
      - {when: given(machine.motor_inertia), value: "min(machine.referred_motor_inertia, machine.inertia)"}
      - {when: given(machine.sheave_inertia), value: "max(machine.inertia - machine.sheave_inertia, 0 kg*m2)"}
      # Behind a gear nearly all of it is the motor's.
      - value: machine.inertia
  # Where a design states a value at both shafts, each rule takes the one that is worse for it.
  brake.least_set_torque:
    title: {en: Least torque of a brake set, es: Par mínimo de un juego del freno}
    symbol: M_set,min
    unit: Nm
    formula: if(given(brake.motor_torque_per_set), min(brake.torque_per_set, brake.geared_set_torque), brake.torque_per_set)
  brake.greatest_set_torque:
    title: {en: Greatest torque of a brake set, es: Par máximo de un juego del freno}
    symbol: M_set,max
    unit: Nm
    formula: if(given(brake.motor_torque_per_set), max(brake.torque_per_set, brake.geared_set_torque), brake.torque_per_set)
  machine.least_inertia:
    title: {en: Least inertia of the machine, es: Inercia mínima de la máquina}
    symbol: J_m,min
    unit: kg*m2
    formula: if(given(machine.motor_inertia), min(machine.inertia, machine.geared_inertia), machine.inertia)
  machine.greatest_inertia:
    title: {en: Greatest inertia of the machine, es: Inercia máxima de la máquina}
    symbol: J_m,max
    unit: kg*m2
    formula: if(given(machine.motor_inertia), max(machine.inertia, machine.geared_inertia), machine.inertia)
  machine.braking_efficiency:
    title: {en: Share of the load's torque that reaches the brake, es: Parte del par de la carga que llega al freno}
    symbol: η_b
    formula: if(given(machine.reverse_efficiency), machine.reverse_efficiency, 1)
  # The brake is taken on the motor shaft. What lies beyond the gear drives it through the gear's losses.
  state.hardest_retardation:
    title: {en: Greatest retardation that the brake gives, es: Mayor deceleración que da el freno}
    symbol: a_br,max
    unit: m/s2
    formula:
      - when: not (given(machine.reverse_efficiency) or given(machine.motor_inertia) or given(brake.motor_torque_per_set))
        value: state.brake_retardation
      - value: >-
          max(state.brake_retardation, car_lever * (brake.sets * brake.greatest_set_torque
          - machine.braking_efficiency * if(state.condition == "loading", 1, state.direction) * state.unbalance)
          / (machine.braking_efficiency * (state.well_inertia + machine.least_inertia)
          + (1 - machine.braking_efficiency) * machine.motor_side_inertia))

given:
  machine: {gear_ratio: 40, motor_inertia: 0.06 kg*m2, sheave_inertia: 4 kg*m2}
  brake: {sets: 2, motor_torque_per_set: 50 Nm}

rules:
  - id: brake.torques-agree
    since: 2
    title:
      en: The brake's torques at the sheave and at the motor agree
      es: Los pares del freno en la polea y en el motor concuerdan
    note: &rounding
      en: For rounding, 2 % is allowed, by this checker's choice. Each rule takes the worse of the two.
      es: Este programa elige admitir un 2 % por redondeo. Cada regla toma el peor de los dos valores.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: brake
    when: given(brake.torque_per_set) and given(brake.motor_torque_per_set)
    require: brake.greatest_set_torque <= 1.02 * brake.least_set_torque
    remedy:
      en: Check both and the gear ratio, or omit torque_per_set so that it is derived.
      es: Revise los dos y la relación de reducción, u omita torque_per_set para que se calcule.
    examples:
      - {given: {brake.torque_per_set: 2040 Nm}, expect: pass, value: 2040 Nm, limit: 2040 Nm}
      - {given: {brake.torque_per_set: 1950 Nm}, expect: fail, value: 2000 Nm, limit: 1989 Nm}
      - {expect: not_applicable}

  - id: machine.inertias-agree
    since: 2
    title:
      en: The machine's inertia agrees with those of its two shafts
      es: La inercia de la máquina concuerda con las de sus dos ejes
    note: *rounding
    cites: *consistency
    subject: machine
    when: given(machine.inertia) and (given(machine.motor_inertia) or given(machine.sheave_inertia))
    require: max(machine.inertia, machine.geared_inertia) <= 1.02 * machine.least_inertia
    remedy:
      en: Check them and the gear ratio, or omit inertia so that it is derived.
      es: Revise las inercias y la relación de reducción, u omita inertia para que se calcule.
    examples:
      - {given: {machine.inertia: 102 kg*m2}, expect: pass, value: 102 kg*m2, limit: 102 kg*m2}
      - {given: {machine.inertia: 97 kg*m2}, expect: fail, value: 100 kg*m2}
      - {given: {machine.inertia: 110 kg*m2, machine.sheave_inertia: ~}, expect: pass}
      - {given: {machine.inertia: 90 kg*m2, machine.sheave_inertia: ~}, expect: fail, value: 96 kg*m2}
      - {given: {machine.inertia: 3 kg*m2, machine.motor_inertia: ~}, expect: fail, value: 4 kg*m2}
      - {expect: not_applicable}

  - id: brake.protection-shaft
    since: 2
    title:
      en: A brake that serves as a protection does not act through the gear
      es: El freno que sirve de protección no actúa a través del reductor
    note:
      en: A brake on the motor shaft cannot stop the car if the gear fails.
      es: Un freno en el eje del motor no puede parar la cabina si falla el reductor.
    cites: *consistency
    subject: brake
    when: >-
      given(brake.motor_torque_per_set)
      and (claimed(unintended_movement.certified_brake) or claimed(ascending_overspeed.certified_brake))
    require: machine.gear_ratio <= 1
    remedy:
      en: Fit a separate device and remove certified_brake, or state the torque of a brake on the sheave shaft.
      es: Monte un dispositivo aparte y quite certified_brake, o indique el par de un freno en el eje de la polea.
    examples:
      - {given: {unintended_movement.certified_brake: true}, expect: fail}
      - {given: {ascending_overspeed.certified_brake: true, machine.gear_ratio: 1}, expect: pass, limit: 1}
      - {expect: not_applicable}

examples:
  - values: {machine.inertia: 100 kg*m2, brake.torque: 4000 Nm, brake.states_torque: true, machine.states_inertia: true}
  - {given: {machine.gear_ratio: ~}, values: {brake.torque: none, brake.states_torque: false, machine.states_inertia: false}}
  - {given: {machine.sheave_inertia: ~}, values: {machine.inertia: none, machine.states_inertia: false}}
  - {given: {machine.inertia: 90 kg*m2}, values: {machine.greatest_inertia: 100 kg*m2, machine.least_inertia: 90 kg*m2}}
  - {given: {machine.inertia: 90 kg*m2, machine.motor_inertia: ~}, values: {machine.motor_side_inertia: 86 kg*m2}}
  # 0.25 * (4000 - 800) / 240, and with the gear's losses 0.25 * (4000 - 0.5 * 800) / (96 + 0.5 * 144).
  - given: &stop {car_lever: 250 mm, state.unbalance: 800 Nm, state.well_inertia: 140 kg*m2}
    case: overloaded_bottom
    values: {state.hardest_retardation: 3.3333 m/s2, machine.braking_efficiency: 1}
  - given: {<<: *stop, machine.reverse_efficiency: 50 %}
    case: overloaded_bottom
    values: {state.hardest_retardation: 5.3571 m/s2, state.brake_retardation: 3.3333 m/s2}
  # The unbalance helps to stop a car that goes up: 0.25 * (4000 + 0.5 * 800) / (100 + 0.5 * 140).
  - given: {<<: *stop, machine: {inertia: 100 kg*m2, gear_ratio: 40, reverse_efficiency: 50 %}}
    case: empty_up_top
    values: {state.hardest_retardation: 6.4706 m/s2}
