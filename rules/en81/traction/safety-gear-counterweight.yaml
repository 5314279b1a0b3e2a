# The counterweight's safety gear: the mass that it stops, its type, and what trips it.
format: 1
kinds: [traction_lift]

quantities:
  counterweight.safety_gear.greatest_mass:
    title: {en: Greatest mass that the gear stops, es: Mayor masa que detiene el paracaídas}
    symbol: M_max
    unit: kg
    formula: counterweight.carried_mass
  counterweight.safety_gear.least_mass:
    title: {en: The same mass with nothing hanging from it, es: La misma masa sin nada que cuelgue de ella}
    symbol: M_min
    unit: kg
    formula: counterweight.mass
  counterweight.safety_gear.braking_force:
    title: {en: Braking force of the gear, es: Fuerza de frenado del paracaídas}
    symbol: F_b
    unit: kN
    formula: 16 m/s2 * counterweight.safety_gear.set_mass
  counterweight.safety_gear.actual_rail_finish:
    title: {en: Finish of the rails that the gear grips, es: Acabado de las guías sobre las que actúa el paracaídas}
    formula: rails.counterweight.profile.finish
  counterweight.safety_gear.has_governor:
    title: {en: A governor trips the counterweight's safety gear, es: Un limitador acciona el paracaídas del contrapeso}
    formula: fitted(counterweight.governor)
  counterweight.safety_gear.actual_tripping_speed:
    title: {en: Speed at which the counterweight's safety gear is tripped, es: Velocidad de actuación del paracaídas del contrapeso}
    symbol: v_t
    unit: m/s
    formula: counterweight.governor.tripping_speed
  counterweight.safety_gear.actual_blade_thickness:
    title: {en: Blade thickness at the counterweight's safety gear, es: Espesor de la cabeza de guía en el paracaídas del contrapeso}
    unit: mm
    formula: rails.counterweight.profile.blade_thickness
  counterweight.safety_gear.actual_blade_height:
    title: {en: Blade height at the counterweight's safety gear, es: Altura de la cabeza de guía en el paracaídas del contrapeso}
    unit: mm
    formula: rails.counterweight.profile.blade_height

given: {car.mass: 600 kg, rated_load: 400 kg, counterweight.mass: 800 kg, travel: 20 m}

rules:
  - id: safety-gear.counterweight-sets
    title: {en: Several safety gears on one counterweight, es: Varios paracaídas en un contrapeso}
    since: 2
    cites:
      en81-20:2020: {clause: 5.6.2.1.2.2, confirmed: secondary}
    when: fitted(counterweight.safety_gear)
    require: counterweight.safety_gear.sets <= 1 or counterweight.safety_gear.type == "progressive"
    remedy:
      en: Where the counterweight has several safety gears, make them all progressive.
      es: Si el contrapeso lleva varios paracaídas, que sean todos progresivos.
    given: {counterweight.safety_gear.type: instantaneous}
    examples:
      - {given: {counterweight.safety_gear.sets: 1}, expect: pass, limit: 1}
      - {given: {counterweight.safety_gear.sets: 2}, expect: fail}
      - {given: {counterweight.safety_gear: {sets: 2, type: progressive}}, expect: pass}
      - {given: {counterweight.safety_gear: none}, expect: not_applicable}

  - id: safety-gear.counterweight-type
    title: {en: Type of the counterweight's safety gear, es: Tipo de paracaídas del contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.2.3, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.2.3, confirmed: secondary}
    subject: counterweight.safety_gear
    when: fitted(counterweight.safety_gear)
    require: rated_speed <= 1 m/s or counterweight.safety_gear.type == "progressive"
    remedy: {en: Fit a progressive safety gear to the counterweight., es: Monte un paracaídas progresivo en el contrapeso.}
    given: {counterweight.safety_gear.type: instantaneous}
    examples:
      - {given: {rated_speed: 1 m/s}, expect: pass}
      - {given: {rated_speed: 1.01 m/s}, expect: fail}
      - {given: {rated_speed: 2 m/s, counterweight.safety_gear.type: progressive}, expect: pass}
      - {given: {counterweight.safety_gear: none}, expect: not_applicable}

  - id: safety-gear.counterweight-tripping
    title: {en: Means of tripping the counterweight's safety gear, es: Accionamiento del paracaídas del contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.3.1, confirmed: unverified}
      en81-20:2020: {clause: "5.6.1.2, Table 11", confirmed: secondary}
    subject: counterweight.safety_gear
    when: fitted(counterweight.safety_gear)
    require: rated_speed <= 1 m/s or fitted(counterweight.governor)
    remedy:
      en: Trip it with a governor of its own, not by rope failure or a safety rope.
      es: Acciónelo con su propio limitador, no por rotura de la suspensión ni por cable de seguridad.
    given: {counterweight.safety_gear.type: progressive, counterweight.governor: none}
    examples:
      - {given: {rated_speed: 1 m/s}, expect: pass}
      - {given: {rated_speed: 1.01 m/s}, expect: fail}
      - {given: {rated_speed: 2 m/s, counterweight.governor: {tripping_speed: 2.5 m/s}}, expect: pass}
      - {given: {rated_speed: 2 m/s, counterweight.governor: ~}, expect: missing}
