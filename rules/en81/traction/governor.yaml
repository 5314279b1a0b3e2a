# The counterweight's governor.
format: 1
kinds: [traction_lift]

quantities:
  counterweight.governor.in_use:
    title: {en: The lift has this governor, es: El ascensor lleva este limitador}
    formula: fitted(counterweight.safety_gear) and fitted(counterweight.governor)
  counterweight.governor.rope_force:
    title: {en: Greatest force in the governor rope on tripping, es: Mayor fuerza en el cable del limitador al disparar}
    symbol: T_max
    unit: N
    formula: >-
      max(counterweight.governor.rope_tension * exp(pi * governor_friction / sin(counterweight.governor.groove_angle /
      2)), counterweight.governor.rope_tension + counterweight.governor.pull)
  counterweight.governor.engaging_force:
    title: {en: Engaging force asked of the counterweight's governor, es: Esfuerzo de actuación exigido al limitador del contrapeso}
    symbol: F_e
    unit: N
    formula: counterweight.safety_gear.engaging_force

rules:
  - id: governor.counterweight-speed
    title: {en: Tripping speed of the counterweight's governor, es: Velocidad de disparo del limitador del contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.3, confirmed: unverified}
    when: counterweight.governor.in_use and fitted(governor)
    require: >-
      counterweight.governor.tripping_speed > governor.tripping_speed and counterweight.governor.tripping_speed <= 1.1
      * governor.tripping_speed
    remedy:
      en: Set it above the car's governor, by no more than 10 %.
      es: Tárelo por encima del limitador de cabina, sin superarlo en más del 10 %.
    given: {governor.tripping_speed: 2 m/s, counterweight.safety_gear.type: progressive}
    examples:
      - {given: {counterweight.governor.tripping_speed: 2.2 m/s}, expect: pass}
      - {given: {counterweight.governor.tripping_speed: 2.21 m/s}, expect: fail}
      - {given: {counterweight.governor.tripping_speed: 2.01 m/s}, expect: pass}
      - {given: {counterweight.governor.tripping_speed: 2 m/s}, expect: fail}
      - {given: {counterweight.safety_gear: none}, expect: not_applicable}
