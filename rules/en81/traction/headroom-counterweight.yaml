# The jump when the car or the counterweight lands on its buffers, and the guided travel of the counterweight.
format: 1
kinds: [traction_lift]

quantities:
  headroom.free_jump:
    title: {en: Half the gravity stopping distance at 115 % of the rated speed, es: Mitad de la distancia de parada por gravedad al 115 % de la velocidad nominal}
    symbol: j_0
    unit: m
    formula: 0.035 s2/m * rated_speed^2
  headroom.slowed_jump:
    title: {en: Jump with any credit for a monitored slowdown, es: Salto con la reducción por ralentización controlada}
    symbol: j_s
    unit: m
    source: EN 81-1:1998 5.7.1.3
    # The reduction is an option, so its floor never raises the jump.
    formula:
      - {when: standard == "en81-20:2020" or not claimed(control.slowdown_monitored), value: headroom.free_jump}
      - when: rated_speed <= 4 m/s
        value: min(headroom.free_jump, max(headroom.free_jump / 2, 0.25 m))
      - value: max(headroom.free_jump / 3, 0.28 m)
  headroom.jump:
    title: {en: Allowance for the jump of car or counterweight, es: Margen por el salto de la cabina o del contrapeso}
    symbol: j
    unit: m
    source: EN 81-1:1998 5.7.1.1, 5.7.1.4; EN 81-20 5.2.5.6.1
    formula:
      - when: claimed(suspension.anti_rebound) and given(headroom.tension_pulley_travel)
        value: min(headroom.slowed_jump, headroom.tension_pulley_travel + max(travel / 500, 0.2 m))
      - value: headroom.slowed_jump

given: {rated_speed: 1 m/s}

rules:
  - id: headroom.counterweight-guided-travel
    title: {en: Further guided travel of the counterweight, es: Recorrido guiado adicional del contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.2", confirmed: secondary}
      en81-20:2020: {clause: "5.2.5.6.2", confirmed: secondary}
    require: pit.worst_counterweight_guided_travel >= 0.1 m + headroom.jump
    remedy: {en: Extend the counterweight's rails upwards., es: Prolongue hacia arriba las guías de contrapeso.}
    examples:
      - {given: {pit.counterweight_guided_travel: 0.135 m}, expect: pass, limit: 0.135 m}
      - {given: {pit.counterweight_guided_travel: 0.134 m}, expect: fail}

not_checked:
  - topic: {en: Smaller jump with a monitored slowdown, es: Salto reducido con ralentización controlada}
    reason:
      en: The figures of this edition are not known, so the full jump is required.
      es: No se conocen los valores de esta edición, por lo que se exige el salto completo.
    cites:
      en81-20:2020: {clause: "5.2.5.6.1.2", confirmed: secondary}

examples:
  - {given: {rated_speed: 4 m/s}, values: {headroom.jump: 0.56 m}}
  - {given: {rated_speed: 4 m/s, control.slowdown_monitored: true}, under: [en81-20:2020], values: {headroom.jump: 0.56 m}}
  - given: {rated_speed: 2 m/s, control.slowdown_monitored: true}
    under: [en81-1:1985, en81-1:1998]
    values: {headroom.jump: 0.14 m}
  - given: {rated_speed: 3 m/s, control.slowdown_monitored: true}
    under: [en81-1:1985, en81-1:1998]
    values: {headroom.jump: 0.25 m}
  - given: {rated_speed: 4 m/s, control.slowdown_monitored: true}
    under: [en81-1:1985, en81-1:1998]
    values: {headroom.jump: 0.28 m}
  - given: {rated_speed: 4.05 m/s, control.slowdown_monitored: true}
    under: [en81-1:1985, en81-1:1998]
    values: {headroom.jump: 0.28 m}
  - given: {rated_speed: 6 m/s, control.slowdown_monitored: true}
    under: [en81-1:1985, en81-1:1998]
    values: {headroom.jump: 0.42 m}
  - given: {rated_speed: 6 m/s, travel: 200 m, suspension.anti_rebound: true, headroom.tension_pulley_travel: 0.1 m}
    values: {headroom.jump: 0.5 m}
  - given: {rated_speed: 6 m/s, travel: 60 m, suspension.anti_rebound: true, headroom.tension_pulley_travel: 0.1 m}
    values: {headroom.jump: 0.3 m}
  - given: {rated_speed: 2 m/s, travel: 60 m, suspension.anti_rebound: true, headroom.tension_pulley_travel: 0.1 m}
    values: {headroom.jump: 0.14 m}
  - given: {rated_speed: 6 m/s, travel: 200 m, suspension.anti_rebound: false, headroom.tension_pulley_travel: 0.1 m}
    values: {headroom.jump: 1.26 m}
  - {given: {rated_speed: 6 m/s, suspension.anti_rebound: true}, values: {headroom.jump: 1.26 m}}
