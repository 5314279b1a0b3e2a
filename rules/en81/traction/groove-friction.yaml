# How much a groove multiplies the friction between rope and sheave: f over μ.
format: 1
kinds: [traction_lift]

quantities:
  worn_seat_grip:
    title: {en: Grip of a seat that holds half the rope, es: Agarre de un asiento que abraza medio cable}
    symbol: k_w
    formula: 4 * (1 - sin(sheave.groove.undercut / 2)) / (pi - sheave.groove.undercut - sin(sheave.groove.undercut))
  round_seat_grip:
    title: {en: Grip of a round or undercut seat, es: Agarre de un asiento semicircular con o sin entalla}
    symbol: k_u
    source: EN 81-1:1998 M.2.2.1.1; EN 81-50 5.11.2.3.1.1
    formula: >-
      4 * (cos(sheave.groove.angle / 2) - sin(sheave.groove.undercut / 2))
      / (pi - sheave.groove.undercut - sheave.groove.angle - sin(sheave.groove.undercut) + sin(sheave.groove.angle))
  v_seat_grip:
    title: {en: Grip of a V, es: Agarre de una V}
    symbol: k_v
    formula: 1 / sin(sheave.groove.angle / 2)

# Janovsky, Elevator Mechanical Design, example 3.1, with μ = 0.09.
examples:
  - {given: {sheave.groove.angle: 35 deg}, values: {v_seat_grip: 3.325}}
  - {given: {sheave.groove.undercut: 0 deg}, values: {worn_seat_grip: 1.273}}
  - {given: {sheave.groove.undercut: 105 deg}, values: {0.09 * worn_seat_grip: 0.2168}}
  - {given: {sheave.groove: {angle: 13 deg, undercut: 0 deg}}, values: {0.09 * round_seat_grip: 0.1139}}
  - {given: {sheave.groove: {angle: 0 deg, undercut: 90 deg}}, values: {0.09 * round_seat_grip: 0.1847}}
