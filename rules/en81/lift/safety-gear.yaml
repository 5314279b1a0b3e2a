# Compares the mass that each safety gear stops with the mass for which it is set.
format: 1
kinds: [lift]

given: {car.mass: 600 kg, rated_load: 400 kg, travel: 20 m}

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

rules:
  - id: safety-gear.set-mass
    title: {en: Mass against the setting of a progressive gear, es: Masa frente a la regulación del paracaídas progresivo}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "F.3.3, F.3.4", confirmed: unverified}
      en81-20:2020: {clause: "EN 81-50 5.3.3, 5.3.4", confirmed: secondary}
    for_each: gear in safety_gears if fitted(gear)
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
      - {given: {counterweight.mass: 800 kg, counterweight.safety_gear: {type: progressive, set_mass: 1000 kg}}, expect: fail, subject: counterweight.safety_gear, value: 800 kg}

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
