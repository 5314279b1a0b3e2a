# How hard the car's safety gear stops.
format: 1
kinds: [lift]

given: {car.mass: 600 kg, rated_load: 400 kg, travel: 20 m}

rules:
  - id: safety-gear.retardation
    title: {en: Mean retardation in free fall, es: Deceleración media en caída libre}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.4, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.3, confirmed: secondary}
    for_each: gear in [safety_gear] if fitted(gear)
    when: gear.type == "progressive"
    require: >-
      gear.braking_force / gear.greatest_mass - g >= 0.2 * g and gear.braking_force / gear.least_mass - g <= g
    remedy: {en: Have the gear set for the mass that it stops., es: Haga regular el paracaídas para la masa que detiene.}
    given: {safety_gear.type: progressive}
    examples:
      - {given: {gear.braking_force: 11.772 kN}, expect: pass, limit: 1.962 m/s2}
      - {given: {gear.braking_force: 11.7 kN}, expect: fail, limit: 1.962 m/s2}
      - {given: {gear.braking_force: 19.62 kN}, expect: pass, limit: 9.81 m/s2}
      - {given: {gear.braking_force: 19.7 kN}, expect: fail, limit: 9.81 m/s2}
      - {given: {gear.set_mass: 1000 kg}, expect: pass, value: 6.19 m/s2}
      - {given: {gear.braking_force: 11.772 kN, suspension.compensation: 2 kg/m}, expect: fail, value: 1.509 m/s2}
      - {given: {gear.type: instantaneous}, expect: not_applicable}
      - {expect: missing}
