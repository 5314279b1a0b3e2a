# How hard the counterweight's safety gear stops.
format: 1
kinds: [traction_lift]

given: {car.mass: 600 kg, rated_load: 400 kg, counterweight.mass: 800 kg, travel: 20 m}

rules:
  - id: safety-gear.counterweight-retardation
    title: {en: Mean retardation of the counterweight in free fall, es: Deceleración media del contrapeso en caída libre}
    cites:
      en81-20:2020: {clause: 5.6.2.1.3, confirmed: secondary, since: 2}
    for_each: gear in [counterweight.safety_gear] if fitted(gear)
    when: gear.type == "progressive"
    require: >-
      gear.braking_force / gear.greatest_mass - g >= 0.2 * g and gear.braking_force / gear.least_mass - g <= g
    remedy: {en: Have the gear set for the mass that it stops., es: Haga regular el paracaídas para la masa que detiene.}
    given: {counterweight.safety_gear.type: progressive}
    examples:
      - {given: {gear.braking_force: 9.4176 kN}, expect: pass, limit: 1.962 m/s2}
      - {given: {gear.braking_force: 9.4 kN}, expect: fail, limit: 1.962 m/s2}
      - {given: {gear.braking_force: 15.696 kN}, expect: pass, limit: 9.81 m/s2}
      - {given: {gear.set_mass: 1000 kg}, expect: fail, value: 10.19 m/s2}
      - {given: {gear.type: instantaneous}, expect: not_applicable}
