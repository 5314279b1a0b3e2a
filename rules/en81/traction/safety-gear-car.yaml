# The car of a traction lift always has a safety gear, and a governor to trip it.
format: 1
kinds: [traction_lift]

given: {car.mass: 600 kg, rated_load: 400 kg, counterweight.mass: 800 kg, travel: 20 m}

quantities:
  needs_governor:
    title: {en: The car needs an overspeed governor, es: La cabina necesita un limitador de velocidad}
    formula: true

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

examples:
  - {values: {needs_governor: true}}
