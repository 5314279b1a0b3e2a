# The load that the brake must stop, and the retardation that results. Friction, which helps the brake, is left out.
format: 1
kinds: [traction_lift]

symbols:
  brake.sets: n_b
  brake.torque_per_set: M_set

quantities:
  brake.torque:
    title: {en: Torque of all the brake sets, es: Par de todos los juegos del freno}
    symbol: M_b
    unit: Nm
    formula: brake.sets * brake.least_set_torque
  brake.remaining_torque:
    title: {en: Brake torque with one set failed, es: Par del freno si falla un juego}
    symbol: M_b1
    unit: Nm
    formula: (brake.sets - 1) * brake.least_set_torque
  # The overloaded car is stopped going down.
  state.brake_retardation:
    title: {en: Retardation that the brake gives, es: Deceleración que da el freno}
    symbol: a_br
    unit: m/s2
    formula: >-
      (brake.torque - if(state.condition == "loading", 1, state.direction) * state.unbalance) * car_lever /
      state.inertia
  brake.overloaded_retardation:
    title:
      en: Least retardation by the brake, 125 % load going down
      es: Deceleración mínima del freno, bajando con el 125 % de carga
    unit: m/s2
    figure: {cites: {practice: {confirmed: unverified}}}
    formula: min(state.brake_retardation for state in lift_states if state.condition == "loading")
  brake.laden_retardation:
    title:
      en: Least retardation by the brake, rated load going down
      es: Deceleración mínima del freno, bajando con carga nominal
    unit: m/s2
    figure: {cites: {practice: {confirmed: unverified}}}
    formula: min(state.brake_retardation for state in lift_states if state.direction == 1)
  brake.empty_retardation:
    title:
      en: Least retardation by the brake, empty car going up
      es: Deceleración mínima del freno, subiendo en vacío
    unit: m/s2
    figure: {cites: {practice: {confirmed: unverified}}}
    formula: min(state.brake_retardation for state in lift_states if state.direction == -1)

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
  brake: {sets: 2, torque_per_set: 700 Nm}

examples:
  - values:
      brake.overloaded_retardation: 1.0349 m/s2
      brake.laden_retardation: 1.5523 m/s2
      brake.empty_retardation: 2.1858 m/s2

rules:
  - id: brake.overload
    title: {en: Brake torque with 125 % load, es: Par del freno con el 125 % de carga}
    cites:
      en81-1:1985: {confirmed: unverified, limit_confirmed: secondary}
      en81-1:1998: {clause: 12.4.2.1, confirmed: secondary}
      en81-20:2020: {clause: 5.9.2.2.2.1, confirmed: secondary}
    subject: brake
    when: fitted(brake)
    worst_of: state in lift_states if state.condition == "loading"
    require: brake.torque > abs(state.unbalance)
    remedy:
      en: Fit a stronger brake or a smaller sheave.
      es: Monte un freno de más par o una polea de tracción menor.
    note:
      en: No stopping distance is set, so any surplus torque passes; state brake.stopping_time to ask for more.
      es: No se fija distancia de parada y basta cualquier par sobrante; indique brake.stopping_time para exigir más.
    examples:
      - {expect: pass, value: 1400 Nm, limit: 831.89 Nm, case: overloaded_bottom}
      - {given: {brake.torque_per_set: 400 Nm}, expect: fail}
      - {given: {state.unbalance: 1400 Nm}, expect: fail}
      - {given: {suspension.roping: "4:1"}, expect: pass, limit: 498.35 Nm}

  - id: brake.stopping-time
    title: {en: Brake torque to stop in the stated time, es: Par del freno para parar en el tiempo indicado}
    cites:
      practice: {confirmed: unverified}
    subject: brake
    when: given(brake.stopping_time)
    worst_of: state in lift_states if state.condition == "loading"
    require: state.unbalance + state.inertia * sheave_speed / brake.stopping_time <= brake.torque
    remedy:
      en: Fit a stronger brake or reduce the rotating inertia.
      es: Monte un freno de más par o reduzca la inercia giratoria.
    examples:
      - {given: {brake.stopping_time: 2 s}, expect: pass, value: 1271.1 Nm}
      - {given: {brake.stopping_time: 1 s}, expect: fail}
      - {given: {brake.stopping_time: 2 s, state.unbalance: 1000 Nm, state.inertia: 50 kg*m2}, expect: pass}
      - {expect: not_applicable}

  - id: brake.one-set
    title: {en: Brake torque with one set failed, es: Par del freno si falla un juego}
    cites:
      en81-1:1998: {clause: 12.4.2.1, confirmed: secondary}
      en81-20:2020: {clause: 5.9.2.2.2.1, confirmed: secondary}
    subject: brake
    when: fitted(brake)
    worst_of: state in lift_states if state.direction == 1 or (state.direction == -1 and standard == "en81-20:2020")
    require: brake.remaining_torque > abs(state.unbalance)
    remedy:
      en: Fit stronger brake sets or more of them, or improve the balance.
      es: Monte juegos de freno de más par o más juegos, o mejore el equilibrado.
    examples:
      - {expect: pass, value: 700 Nm, limit: 586.64 Nm, case: laden_down_bottom}
      - {given: {brake.torque_per_set: 550 Nm}, expect: fail}
      - {given: {state.unbalance: 700 Nm}, expect: fail}
      - {given: {brake.sets: 1}, expect: fail}
      - {given: {brake.sets: 3}, expect: pass, value: 1400 Nm}
      - {given: {counterweight.mass: 1700 kg}, expect: pass, under: [en81-1:1998]}
      - {given: {counterweight.mass: 1700 kg}, expect: fail, under: [en81-20:2020], case: empty_up_top}

  - id: brake.retardation-max
    title: {en: Retardation by the brake with 125 % load, es: Deceleración del freno con el 125 % de carga}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.4.2.1, confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.2.2.1, confirmed: secondary}
    subject: brake
    when: fitted(brake)
    worst_of: state in lift_states if state.condition == "loading"
    require: state.hardest_retardation <= g
    remedy:
      en: Lower the brake torque or add rotating inertia.
      es: Reduzca el par del freno o añada inercia giratoria.
    note:
      en: The clause compares with the safety gear and the buffers; 1 g is the most that those may give on average.
      es: El apartado compara con el paracaídas y los amortiguadores; 1 g es lo máximo que estos pueden dar de media.
    examples:
      - {expect: pass, value: 1.1665 m/s2}
      - {given: {brake.torque_per_set: 3500 Nm}, expect: fail}
      - {given: {state.brake_retardation: 9.81 m/s2}, expect: pass}

  - id: brake.traction-retardation
    title:
      en: Retardation by the brake against that stated for traction
      es: Deceleración del freno frente a la indicada para la adherencia
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    subject: brake
    when: fitted(brake)
    worst_of: state in lift_states if state.condition == "braking"
    require: state.hardest_retardation <= brake.retardation
    remedy:
      en: >-
        The brake stops harder than traction was checked for, so the ropes may slip in a full stop. Soften the brake,
        or enter this figure as brake.retardation to see whether they hold.
      es: >-
        El freno detiene con más fuerza que la supuesta en la adherencia, y los cables pueden deslizar en una frenada a
        fondo. Suavice el freno, o indique este valor en brake.retardation para ver si agarran.
    note:
      en: >-
        This is advice because the standard sets only a least retardation for traction, and calculations customarily use
        that. Friction makes the stop harder. The well's is left out, and the gear's counts only if
        machine.reverse_efficiency is stated.
      es: >-
        Es una recomendación porque la norma solo fija una deceleración mínima para la adherencia, que es la que se usa
        habitualmente. El rozamiento endurece la parada. No se cuenta el del hueco, y el del reductor solo si se indica
        machine.reverse_efficiency.
    examples:
      - {given: {brake.retardation: 3 m/s2}, expect: pass}
      - {given: {brake.retardation: 1 m/s2}, expect: fail, value: 2.372 m/s2, case: empty_up_bottom}
      - {given: {brake.retardation: 1 m/s2, state.brake_retardation: 1 m/s2}, expect: pass}
