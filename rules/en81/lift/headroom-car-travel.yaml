# How far the rails guide the car beyond its highest position.
format: 1
kinds: [lift]

given: {headroom.jump: 35 mm}

rules:
  - id: headroom.car-guided-travel
    title: {en: Further guided travel of the car, es: Recorrido guiado adicional de la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.1 a)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.6.2", confirmed: secondary}
    require: headroom.worst_guided_travel >= 0.1 m + headroom.jump
    remedy: {en: Extend the car's rails upwards., es: Prolongue hacia arriba las guías de cabina.}
    examples:
      - {given: {headroom.guided_travel: 0.135 m}, expect: pass, limit: 0.135 m}
      - {given: {headroom.guided_travel: 0.134 m}, expect: fail}
      - {given: {headroom.guided_travel: 0.2 m, headroom.jump: 140 mm}, expect: fail, limit: 0.24 m}
