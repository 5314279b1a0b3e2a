# Traction from 1998: the ropes hold while loading and in an emergency stop, and slip if one side stalls.
format: 1
kinds: [traction_lift]

quantities:
  buffer.slowdown_retardation:
    title:
      en: Retardation that reaches the buffer's design speed
      es: Deceleración que alcanza la velocidad de diseño del amortiguador
    symbol: a_i
    unit: m/s2
    formula: (rated_speed^2 - buffer.contact_speed^2) / (2 * slowdown_distance)
  least_retardation:
    title: {en: Least retardation for the traction calculation, es: Deceleración mínima para el cálculo de adherencia}
    symbol: a_min
    unit: m/s2
    source: EN 81-1:1998 M.2.1.2; EN 81-50 5.11.2.2.2
    formula:
      - {when: not any(buffer.is_reduced for buffer in buffers), value: 0.5 m/s2}
      - {when: standard != "en81-20:2020", value: 0.8 m/s2}
      - value: max(0.5 m/s2, max(buffer.slowdown_retardation for buffer in buffers if buffer.is_reduced))
  traction_retardation:
    title: {en: Retardation in an emergency stop, es: Deceleración en una parada de emergencia}
    symbol: a_b
    unit: m/s2
    formula: max(brake.retardation, least_retardation)
  state.friction:
    title: {en: Coefficient of friction, es: Coeficiente de rozamiento}
    symbol: μ
    source: EN 81-1:1998 M.2.2.2; EN 81-50 5.11.2.3.2
    formula:
      - {when: state.condition == "loading", value: 0.1}
      - {when: state.condition == "braking", value: 0.1 / (1 + rope_speed / (10 m/s))}
      - value: 0.2
  state.groove_friction:
    title: {en: Friction factor of the groove, es: Factor de rozamiento de la garganta}
    symbol: f
    source: EN 81-1:1998 M.2.2.1; EN 81-50 5.11.2.3.1
    formula:
      - when: (given(suspension.type) or given(suspension.certificate)) and suspension.has_certified_friction
        value: state.certified_friction
      - {when: sheave.groove.type == "u", value: state.friction * round_seat_grip}
      - {when: state.condition == "stalled" or sheave.groove.hardened, value: state.friction * v_seat_grip}
      - value: state.friction * worn_seat_grip
  state.capacity:
    title: {en: Ratio that the sheave can hold, es: Relación que la polea puede sostener}
    symbol: e^fα
    formula:
      - {when: state.condition == "stalled", value: exp(state.groove_friction * greatest_wrap)}
      - value: exp(state.groove_friction * least_wrap)
  state.stalled_ratio:
    title:
      en: Hanging side over the ropes alone of the side on its buffers
      es: Cociente entre el esfuerzo del lado suspendido y el peso de los cables del lado apoyado
    symbol: T1/T2
    formula:
      - when: state.at_top and not stalled_ropes_are_slack
        value: state.car_force / ((state.counterweight_ropes - riser_mass) * g)
      - when: not stalled_ropes_are_slack
        value: state.counterweight_force / ((state.car_ropes - riser_mass) * g)
    valid:
      - if: not stalled_ropes_are_slack
        otherwise:
          en: the ropes of the resting side are slack at the sheave, so they slip whatever its grip
          es: los cables del lado apoyado quedan flojos en la polea, y deslizan sea cual sea su agarre

# The lift of Miravete and Larrodé's example 2.6 with 63.525 kg of hanging rope, computed apart from the engine.
given:
  rated_load: 630 kg
  rated_speed: 1.6 m/s
  travel: 33.6 m
  car.mass: 737 kg
  counterweight.mass: 1020 kg
  suspension: {roping: "1:1", count: 4, rope: {mass_per_length: 0.472656 kg/m}}
  brake.retardation: 0.5 m/s2
  sheave: {wrap_angle: 165 deg, groove: {type: u, angle: 25 deg, undercut: 105 deg}}

rules:
  - id: traction.loading
    title: {en: Traction while loading, es: Adherencia durante la carga}
    cites:
      en81-1:1998: {clause: "9.3 a), M.2.1.1", confirmed: unverified}
      en81-20:2020: {clause: 5.5.3 a); EN 81-50 5.11.2.2.1, confirmed: secondary}
    subject: sheave
    worst_of: state in lift_states if state.condition == "loading"
    require: state.force_ratio <= state.capacity
    remedy:
      en: Increase the wrap or the undercut, or make the counterweight heavier.
      es: Aumente el ángulo de abrazamiento o la entalla, o añada masa al contrapeso.
    examples:
      - {expect: pass, value: 1.5569, limit: 1.8962, case: overloaded_bottom}
      - {given: {sheave.groove: {type: u, angle: 13 deg, undercut: 0 deg}}, expect: fail, limit: 1.4398}
      - {given: {sheave.groove: {type: v, angle: 35 deg, hardened: true}}, expect: pass, limit: 2.6056}
      - {given: {sheave.groove: {type: v, undercut: 90 deg, hardened: false}}, expect: pass, limit: 1.8060}
      - {given: {suspension.compensation: 4 kg/m}, expect: pass, value: 1.5310, case: overloaded_top}
      - given: {sheave.groove: {type: v, angle: 35 deg, undercut: 0 deg}}
        expect: missing
        missing: [sheave.groove.hardened]
      - {given: {state.force_ratio: 1.8, state.capacity: 1.8}, expect: pass}

  - id: traction.braking
    title: {en: Traction in an emergency stop, es: Adherencia en un frenado de emergencia}
    cites:
      en81-1:1998: {clause: "9.3 b), M.2.1.2", confirmed: unverified, limit_confirmed: secondary}
      en81-20:2020: {clause: 5.5.3 b); EN 81-50 5.11.2.2.2, confirmed: secondary}
    subject: sheave
    worst_of: state in lift_states if state.condition == "braking"
    require: state.force_ratio <= state.capacity
    remedy:
      en: Increase the wrap or the undercut, add mass to car and counterweight, or compensate the ropes.
      es: Aumente el ángulo de abrazamiento o la entalla, añada masa a cabina y contrapeso, o compense los cables.
    examples:
      - {expect: pass, value: 1.6281, limit: 1.7360, case: empty_up_top}
      - {given: {sheave.groove.undercut: 90 deg}, expect: fail, limit: 1.6158}
      - {given: {brake.retardation: 0.2 m/s2}, expect: pass, value: 1.6281}
      - {given: {brake.retardation: 1 m/s2}, expect: fail, value: 1.8039}
      - {given: {state.force_ratio: 1.8, state.capacity: 1.8}, expect: pass}
      - {given: {inclination: 5 deg}, expect: out_of_range}

  - id: traction.stalled
    title: {en: The ropes slip when one side stalls, es: Los cables deslizan si un lado queda retenido}
    cites:
      en81-1:1998: {clause: "9.3 c), M.2.1.3", confirmed: unverified, limit_confirmed: secondary}
      en81-20:2020:
        clause: 5.5.3 c); EN 81-50 5.11.2.2.3
        confirmed: secondary
        require: state.stalled_ratio >= state.capacity or stalled_ropes_are_slack or claimed(machine.stall_switch)
    subject: sheave
    worst_of: >-
      state in lift_states if state.condition == "stalled" and (state.at_top or standard == "en81-20:2020")
      and if(stalled_ropes_are_slack, state == lift_states.slack_top, state != lift_states.slack_top)
    require: state.stalled_ratio >= state.capacity or stalled_ropes_are_slack
    remedy:
      en: Use a groove with less grip, less wrap or lighter ropes. EN 81-20 also accepts a safety switch that stops the machine.
      es: Use una garganta con menos agarre, menos abrazamiento o cables más ligeros. EN 81-20 admite un contacto de seguridad que pare la máquina.
    examples:
      - {expect: pass, value: 11.602, limit: 3.5955, case: empty_top}
      - {given: {travel: 60 m, sheave.groove: {type: v, angle: 35 deg}}, expect: fail, value: 6.497, limit: 6.7894}
      - {given: {counterweight.mass: 200 kg}, under: [en81-1:1998], expect: pass}
      - {given: {counterweight.mass: 200 kg}, under: [en81-20:2020], expect: fail, value: 3.1484, case: empty_bottom}
      - {given: {travel: 200 m, machine.stall_switch: true}, under: [en81-20:2020], expect: pass}
      - {given: {travel: 200 m, machine.stall_switch: true}, under: [en81-1:1998], expect: fail}
      - {given: {state.stalled_ratio: 3, state.capacity: 3}, expect: pass}
      - {given: {machine: {position: below, depth_below_pulleys: 33.6 m}}, expect: pass, case: slack_top}
      # (737 - 18.906) / (63.525 - 18.906)
      - {given: {machine: {position: below, depth_below_pulleys: 10 m}}, expect: pass, value: 16.094, case: empty_top}
      - {given: {machine.position: below}, expect: missing, missing: [machine.depth_below_pulleys]}
      - {given: {suspension.rope.mass_per_length: 0 kg/m}, expect: error}

examples:
  - given: &reduced
      rated_speed: 4 m/s
      control.slowdown_monitored: true
      buffers: {car: {type: dissipating, contact_speed: 3 m/s}, counterweight: {type: dissipating, contact_speed: 2 m/s}}
    under: [en81-1:1998]
    values: {traction_retardation: 0.8 m/s2}
  - {given: *reduced, under: [en81-20:2020], values: {traction_retardation: none}}
  # (16 - 4) / (2 * 5)
  - given:
      {rated_speed: 4 m/s, control.slowdown_monitored: true, buffer: {type: dissipating, contact_speed: 2 m/s}, slowdown_distance: 5 m}
    under: [en81-20:2020]
    values: {traction_retardation: 1.2 m/s2}
  - given: {control.slowdown_monitored: true, buffer: {type: dissipating, contact_speed: 1.5 m/s}, slowdown_distance: 5 m}
    under: [en81-20:2020]
    values: {least_retardation: 0.5 m/s2}
  # The layout gives 180 deg. Grip takes the lesser angle and slip the greater.
  - given: &understated {sheave.diameter: 560 mm, sheave.rope_spacing: 560 mm, pulleys: {}}
    case: empty_top
    values: {state.capacity: 4.039}
  - {given: *understated, case: overloaded_bottom, values: {state.capacity: 1.8962}}
