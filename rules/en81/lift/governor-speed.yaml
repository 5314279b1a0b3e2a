# The speed at which the car's governor trips.
format: 1
kinds: [lift]

symbols:
  governor.tripping_speed: v_t

quantities:
  greatest_tripping_speed:
    title: {en: Speed below which the governor must trip, es: Velocidad por debajo de la cual debe disparar el limitador}
    symbol: v_max
    unit: m/s
    formula:
      - {when: safety_gear.type == "progressive" and downward_speed > 1 m/s, value: 1.25 * downward_speed + 0.25 m2/s2 / downward_speed}
      - {when: safety_gear.type == "progressive", value: 1.5 m/s}
      # EN 81-20 has no class for gear with buffered effect, so there it counts as plain instantaneous.
      - {when: safety_gear.type == "buffered" and standard != "en81-20:2020", value: 1.5 m/s}
      - {when: safety_gear.type == "captive_roller", value: 1 m/s}
      - value: 0.8 m/s

rules:
  - id: governor.tripping-speed-min
    title: {en: Least tripping speed of the governor, es: Velocidad mínima de disparo del limitador de velocidad}
    cites: &tripping_speed
      en81-1:1985: {clause: 9.9.1, confirmed: secondary}
      en81-1:1998: {clause: 9.9.1, confirmed: secondary}
      en81-20:2020: {clause: 5.6.2.2.1.1 a), confirmed: secondary}
    when: fitted(governor) or needs_governor
    require: governor.tripping_speed >= 1.15 * downward_speed
    remedy:
      en: Fit a governor set to trip at 115 % of the rated speed or more.
      es: Monte un limitador tarado al 115 % de la velocidad nominal o más.
    given: {rated_speed: 1.6 m/s}
    examples:
      - {given: {governor.tripping_speed: 1.84 m/s}, expect: pass}
      - {given: {governor.tripping_speed: 1.83 m/s}, expect: fail}
      - {given: {governor: none, needs_governor: true}, expect: fail}
      - {given: {governor: none, needs_governor: false}, expect: not_applicable}

  - id: governor.tripping-speed-max
    title: {en: Greatest tripping speed of the governor, es: Velocidad máxima de disparo del limitador de velocidad}
    cites: *tripping_speed
    when: fitted(governor) or needs_governor
    require: governor.tripping_speed < greatest_tripping_speed
    remedy:
      en: Fit a governor that trips sooner, or a safety gear of a type that allows this speed.
      es: Monte un limitador que dispare antes, o un paracaídas de un tipo que admita esta velocidad.
    given: {rated_speed: 1 m/s, safety_gear.type: progressive, governor.tripping_speed: 1.4 m/s}
    examples:
      - {expect: pass, limit: 1.5 m/s}
      - {given: {governor.tripping_speed: 1.5 m/s}, expect: fail}
      - {given: {rated_speed: 0.99 m/s}, expect: pass, limit: 1.5 m/s}
      - {given: {rated_speed: 1.01 m/s}, expect: pass, limit: 1.51 m/s}
      - {given: {rated_speed: 2 m/s, governor.tripping_speed: 2.65 m/s}, expect: fail, limit: 2.625 m/s}
      - {given: {safety_gear.type: instantaneous}, expect: fail, limit: 0.8 m/s}
      - {given: {safety_gear.type: captive_roller}, expect: fail, limit: 1 m/s}
      - {given: {safety_gear.type: buffered}, under: [en81-1:1985, en81-1:1998], expect: pass, limit: 1.5 m/s}
      - {given: {safety_gear.type: buffered}, under: [en81-20:2020], expect: fail, limit: 0.8 m/s}
      - {given: {safety_gear: none}, expect: fail}
      - {given: {governor: none, needs_governor: true}, expect: fail}
      - {given: {governor: none, needs_governor: false}, expect: not_applicable}
