# Traction before 1998: static forces, with factors for braking and for the wear of the groove.
format: 1
kinds: [traction_lift]

quantities:
  least_braking_factor:
    title: {en: Least braking factor at this speed, es: Factor de frenado mínimo a esta velocidad}
    symbol: C1_min
    source: EN 81-1:1985, note 1 to clause 9
    formula:
      - {when: rated_speed <= 0.63 m/s, value: 1.10}
      - {when: rated_speed <= 1 m/s, value: 1.15}
      - {when: rated_speed <= 1.6 m/s, value: 1.20}
      - value: 1.25
  braking_factor:
    title: {en: Factor for braking, es: Factor de frenado}
    symbol: C1
    formula: max((g + brake.retardation) / (g - brake.retardation), least_braking_factor)
  groove_wear_factor:
    title: {en: Factor for wear of the groove, es: Factor de desgaste de la garganta}
    symbol: C2
    formula: if(sheave.groove.type == "v" and (not given(suspension.type) or suspension.type != "coated_belt"), 1.2, 1)
  groove_friction_1985:
    title: {en: Friction factor of the groove, es: Factor de rozamiento de la garganta}
    symbol: f
    source: EN 81-1:1985, note 1 to clause 9
    formula:
      - when: (given(suspension.type) or given(suspension.certificate)) and suspension.has_certified_friction
        value: min(suspension.certificate.friction_loading, suspension.certificate.friction_braking)
      - {when: sheave.groove.type == "v", value: 0.09 * v_seat_grip}
      - value: 0.09 * worn_seat_grip
  traction_capacity_1985:
    title: {en: Ratio that the sheave can hold, es: Relación que la polea puede sostener}
    symbol: e^fα
    formula: exp(groove_friction_1985 * least_wrap)

rules:
  - id: traction.ratio
    title: {en: Traction of the ropes on the sheave, es: Adherencia de los cables en la polea de tracción}
    cites:
      en81-1:1985: {clause: "9.3.1, note 1 to clause 9", confirmed: unverified, limit_confirmed: secondary}
    subject: sheave
    worst_of: state in lift_states if state in [lift_states.overloaded_bottom, lift_states.empty_top]
    require: state.force_ratio * braking_factor * groove_wear_factor <= traction_capacity_1985
    remedy:
      en: Increase the wrap or the undercut, add mass to car and counterweight, or compensate the ropes.
      es: Aumente el ángulo de abrazamiento o la entalla, añada masa a cabina y contrapeso, o compense los cables.
    # Miravete and Larrodé, El libro del transporte vertical, example 2.6, which leaves out the ropes' mass.
    given:
      rated_load: 630 kg
      rated_speed: 1.6 m/s
      travel: 33.6 m
      car.mass: 737 kg
      counterweight.mass: 1020 kg
      suspension: {roping: "1:1", count: 4, rope: {mass_per_length: 0 kg/m}}
      brake.retardation: 1 m/s2
      sheave: {wrap_angle: 165 deg, groove: {type: u, undercut: 105 deg}}
    examples:
      - {expect: pass, value: 1.8339, limit: 1.8673, case: overloaded_bottom}
      - {given: {sheave.groove.undercut: 90 deg}, expect: fail, limit: 1.7023}
      - {given: {sheave.groove: {type: v, angle: 35 deg}}, expect: pass, value: 2.2007, limit: 2.3677}
      - {given: {counterweight.mass: 1200 kg}, expect: fail, value: 1.9978, case: empty_top}
      - {given: {braking_factor: 1.2, counterweight.mass: 1105.5 kg, traction_capacity_1985: 1.8}, expect: pass}
      - {given: {brake.retardation: ~}, expect: missing, missing: [brake.retardation]}
      - {given: {machine.position: below, suspension.rope.mass_per_length: 0.4 kg/m}, expect: missing, missing: [machine.depth_below_pulleys]}

  - id: traction.stalled-estimate
    title: {en: Slip with the counterweight on its buffers, es: Deslizamiento con el contrapeso sobre sus amortiguadores}
    note:
      en: The 1985 edition demands that the empty car cannot be raised, and gives no formula. This is the one of 1998.
      es: La edición de 1985 exige que no se pueda elevar la cabina vacía, pero no da fórmula. Esta es la de 1998.
    cites:
      en81-1:1985: {source: "en81-1:1998", clause: M.2.1.3, confirmed: unverified, limit_confirmed: secondary}
    severity: advisory
    subject: sheave
    worst_of: state in lift_states if if(stalled_ropes_are_slack, state == lift_states.slack_top, state == lift_states.empty_top)
    require: state.stalled_ratio >= state.capacity or stalled_ropes_are_slack
    remedy:
      en: Use a groove with less grip, less wrap or lighter ropes.
      es: Use una garganta con menos agarre, menos abrazamiento o cables más ligeros.
    given:
      travel: 33.6 m
      car.mass: 737 kg
      suspension: {roping: "1:1", count: 4, rope: {mass_per_length: 0.472656 kg/m}}
      sheave: {wrap_angle: 165 deg, groove: {type: v, angle: 35 deg}}
    examples:
      - {expect: pass, value: 11.602, limit: 6.7894}
      - {given: {travel: 60 m}, expect: fail, value: 6.497}
      - {given: {travel: 60 m, machine: {position: below, depth_below_pulleys: 63 m}}, expect: pass, case: slack_top}
      - {given: {state.stalled_ratio: 3, state.capacity: 3}, expect: pass}

not_checked:
  - topic: {en: Slip of the ropes as a requirement, es: Deslizamiento de los cables como requisito}
    reason:
      en: This edition gives no formula, so only a test on site settles it. traction.stalled-estimate gives advice.
      es: Esta edición no da fórmula, y solo lo decide un ensayo en obra. traction.stalled-estimate da una recomendación.
    cites:
      en81-1:1985: {clause: 9.3.1 a), confirmed: unverified}

examples:
  - {given: {rated_speed: 0.63 m/s, brake.retardation: 0.3 m/s2}, values: {braking_factor: 1.10}}
  - {given: {rated_speed: 0.635 m/s}, values: {least_braking_factor: 1.15}}
  - {given: {rated_speed: 1 m/s}, values: {least_braking_factor: 1.15}}
  - {given: {rated_speed: 1.01 m/s}, values: {least_braking_factor: 1.20}}
  - {given: {rated_speed: 1.6 m/s}, values: {least_braking_factor: 1.20}}
  - {given: {rated_speed: 1.61 m/s}, values: {least_braking_factor: 1.25}}
