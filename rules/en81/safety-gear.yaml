# Safety gear of the car and of the counterweight: its type, and how hard it stops.
format: 1
kinds: [traction_lift]

given: {car.mass: 600 kg, rated_load: 400 kg, counterweight.mass: 800 kg, travel: 20 m}

quantities:
  safety_gear.greatest_mass:
    title: {en: Greatest mass that the gear stops, es: Mayor masa que detiene el paracaídas}
    symbol: M_max
    unit: kg
    formula: car.laden_mass
  safety_gear.least_mass:
    title: {en: The same mass with nothing hanging from it, es: La misma masa sin nada que cuelgue de ella}
    symbol: M_min
    unit: kg
    formula: car.mass + rated_load
  # The type test takes the permissible mass as a sixteenth of the braking force.
  safety_gear.braking_force:
    title: {en: Braking force of the gear, es: Fuerza de frenado del paracaídas}
    symbol: F_b
    unit: kN
    formula: 16 m/s2 * safety_gear.set_mass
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

rules:
  - id: safety-gear.fitted
    title: {en: Safety gear on the car, es: Paracaídas en la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.1.1, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.1.1, confirmed: unverified}
    subject: safety_gear
    require: fitted(safety_gear)
    remedy:
      en: Fit a safety gear that stops and holds the laden car.
      es: Monte un paracaídas que detenga y retenga la cabina cargada.
    examples:
      - {given: {safety_gear.type: progressive}, expect: pass}
      - {given: {safety_gear: none}, expect: fail}
      - {expect: missing}

  - id: safety-gear.type
    title: {en: Type of the car's safety gear for the speed, es: Tipo de paracaídas de cabina según la velocidad}
    cites:
      en81-1:1985: {clause: 9.8.2.1, confirmed: secondary}
      en81-1:1998: {clause: 9.8.2.1, confirmed: secondary}
      en81-20:2020:
        clause: 5.6.2.1.2.1
        confirmed: secondary
        require: rated_speed <= 0.63 m/s or safety_gear.type == "progressive"
    subject: safety_gear
    when: fitted(safety_gear)
    require: rated_speed <= if(safety_gear.type == "buffered", 1 m/s, 0.63 m/s) or safety_gear.type == "progressive"
    remedy: {en: Fit a progressive safety gear., es: Monte un paracaídas progresivo.}
    given: {safety_gear.type: instantaneous}
    examples:
      - {given: {rated_speed: 0.63 m/s}, expect: pass}
      - {given: {rated_speed: 0.64 m/s}, expect: fail}
      - {given: {safety_gear.type: captive_roller, rated_speed: 0.64 m/s}, expect: fail}
      - {given: {safety_gear.type: progressive, rated_speed: 4 m/s}, expect: pass}
      - {given: {safety_gear.type: buffered, rated_speed: 1 m/s}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {safety_gear.type: buffered, rated_speed: 1.01 m/s}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {safety_gear.type: buffered, rated_speed: 1 m/s}, expect: fail, under: [en81-20:2020], limit: 0.63 m/s}

  - id: safety-gear.several-sets
    title: {en: Several safety gears on one car, es: Varios paracaídas en una cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.2.2, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.2.2, confirmed: unverified}
    when: fitted(safety_gear)
    require: safety_gear.sets <= 1 or safety_gear.type == "progressive"
    remedy:
      en: Where the car has several safety gears, make them all progressive.
      es: Si la cabina lleva varios paracaídas, que sean todos progresivos.
    given: {safety_gear.type: instantaneous}
    examples:
      - {given: {safety_gear.sets: 1}, expect: pass, limit: 1}
      - {given: {safety_gear.sets: 2}, expect: fail}
      - {given: {safety_gear: {sets: 2, type: progressive}}, expect: pass}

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

  - id: safety-gear.retardation
    title: {en: Mean retardation in free fall, es: Deceleración media en caída libre}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.4, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.3, confirmed: secondary}
    for_each: gear in [safety_gear] if fitted(gear)
    when: gear.type == "progressive"
    require: &free_fall >-
      gear.braking_force / gear.greatest_mass - g >= 0.2 * g and gear.braking_force / gear.least_mass - g <= g
    remedy: &reset {en: Have the gear set for the mass that it stops., es: Haga regular el paracaídas para la masa que detiene.}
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

  - id: safety-gear.counterweight-retardation
    title: {en: Mean retardation of the counterweight in free fall, es: Deceleración media del contrapeso en caída libre}
    cites:
      en81-20:2020: {clause: 5.6.2.1.3, confirmed: secondary, since: 2}
    for_each: gear in [counterweight.safety_gear] if fitted(gear)
    when: gear.type == "progressive"
    require: *free_fall
    remedy: *reset
    given: {counterweight.safety_gear.type: progressive}
    examples:
      - {given: {gear.braking_force: 9.4176 kN}, expect: pass, limit: 1.962 m/s2}
      - {given: {gear.braking_force: 9.4 kN}, expect: fail, limit: 1.962 m/s2}
      - {given: {gear.braking_force: 15.696 kN}, expect: pass, limit: 9.81 m/s2}
      - {given: {gear.set_mass: 1000 kg}, expect: fail, value: 10.19 m/s2}
      - {given: {gear.type: instantaneous}, expect: not_applicable}

  - id: safety-gear.set-mass
    title: {en: Mass against the setting of a progressive gear, es: Masa frente a la regulación del paracaídas progresivo}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "F.3.3, F.3.4", confirmed: unverified}
      en81-20:2020: {clause: "EN 81-50 5.3.3, 5.3.4", confirmed: secondary}
    for_each: gear in [safety_gear, counterweight.safety_gear] if fitted(gear)
    when: gear.type == "progressive"
    require: gear.greatest_mass <= 1.075 * gear.set_mass and gear.greatest_mass >= 0.925 * gear.set_mass
    remedy:
      en: Have the gear set to within 7.5 % of the mass that it stops.
      es: Haga regular el paracaídas a no más del 7,5 % de la masa que detiene.
    given: {safety_gear: {type: progressive, set_mass: 1000 kg}}
    examples:
      - {given: {car.mass: 675 kg}, expect: pass, limit: 1075 kg}
      - {given: {car.mass: 676 kg}, expect: fail, limit: 1075 kg}
      - {given: {car.mass: 525 kg}, expect: pass, limit: 925 kg}
      - {given: {car.mass: 524 kg}, expect: fail, limit: 925 kg}
      - {given: {counterweight.safety_gear: {type: progressive, set_mass: 1000 kg}}, expect: fail, subject: counterweight.safety_gear, value: 800 kg}

  - id: safety-gear.floor-tilt
    title: {en: Tilt of the floor after the safety gear acts, es: Inclinación del suelo tras actuar el paracaídas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.7, confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
    when: fitted(safety_gear)
    require: safety_gear.floor_tilt <= 5 %
    remedy:
      en: Link the blocks so that they grip together, or stiffen the frame.
      es: Sincronice las cajas de cuñas o rigidice el bastidor.
    examples:
      - {given: {safety_gear.floor_tilt: 5 %}, expect: pass}
      - {given: {safety_gear.floor_tilt: 5.05 %}, expect: fail}
