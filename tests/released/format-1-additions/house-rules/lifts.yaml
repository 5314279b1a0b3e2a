# The design manual of an invented company. Its limits are illustrations, not advice.
format: 1
kinds: [traction_lift]

sources:
  house-manual: {document: "Example Lifts design manual, revision 3"}

rules:
  # A tighter limit: rope_safety_factor is liftcheck's own quantity, and rope.safety-factor is still checked.
  - id: house.rope-factor
    title: {en: House safety factor of the ropes, es: Coeficiente de seguridad de los cables según la empresa}
    cites:
      house-manual: {clause: "4.2", confirmed: primary}
    subject: suspension
    require: rope_safety_factor >= 20
    remedy: {en: Add a rope or use stronger ropes., es: Añada un cable o use cables más resistentes.}
    given: {rope_force: 2 kN}
    examples:
      - {given: {suspension.rope.breaking_force: 40 kN}, expect: pass, value: 20, limit: 20}
      - {given: {suspension.rope.breaking_force: 39 kN}, expect: fail, value: 19.5}

  # A new rule, on a quantity of the company's own.
  - id: house.travel-time
    title: {en: Time to cover the travel, es: Tiempo para completar el recorrido}
    cites:
      house-manual: {clause: "2.1", confirmed: primary}
    severity: advisory
    subject: rated_speed
    require: house_travel_time <= 30 s
    remedy: {en: Raise the rated speed., es: Aumente la velocidad nominal.}
    given: {rated_speed: 1.6 m/s}
    examples:
      - {given: {travel: 48 m}, expect: pass, value: 30 s}
      - {given: {travel: 52 m}, expect: fail, value: 32.5 s}
      - {expect: missing, missing: [travel]}

quantities:
  house_travel_time:
    title: {en: Travel time at rated speed, es: Tiempo de recorrido a la velocidad nominal}
    symbol: t_H
    unit: s
    formula: travel / rated_speed
