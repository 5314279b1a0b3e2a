# The type of the car's safety gear.
format: 1
kinds: [lift]

rules:
  - id: safety-gear.type
    title: {en: Type of the car's safety gear for the speed, es: Tipo de paracaídas de cabina según la velocidad}
    cites:
      en81-1:1985: {clause: 9.8.2.1, confirmed: secondary}
      en81-1:1998: {clause: 9.8.2.1, confirmed: secondary}
      en81-20:2020:
        clause: 5.6.2.1.2.1
        confirmed: secondary
        require: downward_speed <= 0.63 m/s or safety_gear.type == "progressive"
    subject: safety_gear
    when: fitted(safety_gear)
    require: downward_speed <= if(safety_gear.type == "buffered", 1 m/s, 0.63 m/s) or safety_gear.type == "progressive"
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
