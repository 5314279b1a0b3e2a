# The speed at which the counterweight's governor trips.
format: 1
kinds: [traction_lift]

quantities:
  counterweight.greatest_tripping_speed:
    title:
      en: Speed below which the counterweight's governor must trip
      es: Velocidad por debajo de la cual debe disparar el limitador del contrapeso
    symbol: v_max,cwt
    unit: m/s
    source: EN 81-20 5.6.2.2.1.1 a)
    formula:
      - when: counterweight.safety_gear.type == "progressive" and rated_speed > 1 m/s
        value: 1.25 * rated_speed + 0.25 m2/s2 / rated_speed
      - {when: counterweight.safety_gear.type == "progressive", value: 1.5 m/s}
      - {when: counterweight.safety_gear.type == "captive_roller", value: 1 m/s}
      - value: 0.8 m/s

rules:
  - id: governor.counterweight-speed-min
    title: {en: Least tripping speed of the counterweight's governor, es: Velocidad mínima de disparo del limitador del contrapeso}
    cites:
      en81-20:2020: {clause: "5.6.2.2.1.1 a), Table 11", confirmed: secondary, since: 2}
    when: counterweight.governor.in_use
    require: counterweight.governor.tripping_speed >= 1.15 * rated_speed
    remedy: {en: Set it to trip at 115 % of the rated speed or more., es: Tárelo al 115 % de la velocidad nominal o más.}
    given: {rated_speed: 2 m/s, counterweight.safety_gear.type: progressive}
    examples:
      - {given: {counterweight.governor.tripping_speed: 2.3 m/s}, expect: pass}
      - {given: {counterweight.governor.tripping_speed: 2.29 m/s}, expect: fail}

  - id: governor.counterweight-speed-max
    title: {en: Greatest tripping speed of the counterweight's governor, es: Velocidad máxima de disparo del limitador del contrapeso}
    since: 2
    cites:
      en81-20:2020: {clause: "5.6.2.2.1.1 a), Table 11", confirmed: secondary}
    when: counterweight.governor.in_use
    require: counterweight.governor.tripping_speed < counterweight.greatest_tripping_speed
    remedy:
      en: Set it to trip sooner, or fit the counterweight with a safety gear of a type that allows this speed.
      es: Tárelo para que dispare antes, o monte en el contrapeso un paracaídas de un tipo que admita esta velocidad.
    given: {rated_speed: 1 m/s, counterweight: {safety_gear: {type: progressive}, governor: {tripping_speed: 1.4 m/s}}}
    examples:
      - {expect: pass, limit: 1.5 m/s}
      - {given: {counterweight.governor.tripping_speed: 1.5 m/s}, expect: fail}
      - {given: {rated_speed: 0.99 m/s}, expect: pass, limit: 1.5 m/s}
      - {given: {rated_speed: 1.01 m/s}, expect: pass, limit: 1.51 m/s}
      - {given: {rated_speed: 2 m/s, counterweight.governor.tripping_speed: 2.65 m/s}, expect: fail, limit: 2.625 m/s}
      - {given: {counterweight.safety_gear.type: captive_roller}, expect: fail, limit: 1 m/s}
      - {given: {counterweight.safety_gear.type: buffered}, expect: fail, limit: 0.8 m/s}
      - {given: {counterweight.governor: none}, expect: not_applicable}
