format: 1
kinds: [traction_lift]

quantities:
  round_seat_pressure_factor:
    title:
      en: Pressure factor of a round or undercut seat
      es: Factor de presión de un asiento semicircular con o sin entalla
    symbol: k_U
    formula: 8 * cos(sheave.groove.undercut / 2) / (pi - sheave.groove.undercut - sin(sheave.groove.undercut))
  v_seat_pressure_factor:
    title: {en: Pressure factor of a V, es: Factor de presión de una V}
    symbol: k_V
    formula: 4.5 / sin(sheave.groove.angle / 2)
  groove_pressure_factor:
    title: {en: Pressure factor of the groove, es: Factor de presión de la garganta}
    symbol: k
    formula:
      - {when: sheave.groove.type == "u", value: round_seat_pressure_factor}
      - {when: sheave.groove.undercut == 0 deg, value: v_seat_pressure_factor}
      # An undercut V wears down to an undercut seat, so the worse of the two counts.
      - value: max(v_seat_pressure_factor, round_seat_pressure_factor)
  groove_pressure:
    title: {en: Specific pressure in the groove, es: Presión específica en la garganta}
    symbol: p
    unit: MPa
    formula: rope_force / (suspension.rope.diameter * sheave.diameter) * groove_pressure_factor
  permissible_groove_pressure:
    title: {en: Permissible pressure, es: Presión admisible}
    symbol: p_max
    unit: MPa
    formula: (12.5 m/s + 4 * rope_speed) / (1 m/s + rope_speed) * 1 MPa

rules:
  - id: groove.pressure
    title: {en: Specific pressure of the ropes in the grooves, es: Presión específica de los cables en las gargantas}
    note:
      en: Dropped in 1998 for the rope safety factor formula; it remains a guide to wear. Textbooks use 4.712 for the 4.5.
      es: Sustituida en 1998 por la fórmula del coeficiente de seguridad; orienta sobre el desgaste. Los libros usan 4,712 en lugar de 4,5.
    cites:
      en81-1:1985: {clause: "9.3.2, note 2 to clause 9", confirmed: unverified, limit_confirmed: secondary}
      en81-1:1998: &of_1985
        {source: "en81-1:1985", clause: 9.3.2, confirmed: unverified, limit_confirmed: secondary, severity: advisory}
      en81-20:2020: *of_1985
    subject: sheave.groove
    when: not given(suspension.type) or suspension.type != "coated_belt"
    require: groove_pressure <= permissible_groove_pressure
    remedy:
      en: Add a rope, or use a larger sheave, a smaller undercut or a wider V.
      es: Añada un cable, o use una polea mayor, una entalla menor o una V más abierta.
    # Janovsky, Elevator Mechanical Design, example 3.1.
    given: {rope_force: 3352.5 N, rope_speed: 1.6 m/s, suspension.rope.diameter: 11 mm, sheave.diameter: 560 mm}
    examples:
      - {given: {sheave.groove: {type: u, undercut: 90 deg}}, expect: pass, value: 5.3936 MPa, limit: 7.269 MPa}
      - {given: {sheave.groove: {type: u, undercut: 105 deg}}, expect: fail, value: 7.7257 MPa}
      - {given: {sheave.groove: {type: v, angle: 35 deg, undercut: 0 deg}}, expect: fail, value: 8.1446 MPa}
      - {given: {sheave.groove: {type: v, angle: 35 deg, undercut: 90 deg}}, expect: fail, value: 8.1446 MPa}
      - {given: {sheave.groove: {type: v, angle: 45 deg, undercut: 105 deg}}, expect: fail, value: 7.7257 MPa}
      - {given: {groove_pressure: 8.25 MPa, rope_speed: 1 m/s}, expect: pass}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
