# Clearances at the top. EN 81-1 adds the jump to each limit and EN 81-20 to the car's position, which comes to the same.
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
  - id: headroom.car-guided-travel
    title: {en: Further guided travel of the car, es: Recorrido guiado adicional de la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.1 a)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.6.2", confirmed: secondary}
    require: headroom.guided_travel >= 0.1 m + headroom.jump
    remedy: {en: Extend the car's rails upwards., es: Prolongue hacia arriba las guías de cabina.}
    examples:
      - {given: {headroom.guided_travel: 0.135 m}, expect: pass, limit: 0.135 m}
      - {given: {headroom.guided_travel: 0.134 m}, expect: fail}
      - {given: {headroom.guided_travel: 0.2 m, rated_speed: 2 m/s}, expect: fail, limit: 0.24 m}

  - id: headroom.counterweight-guided-travel
    title: {en: Further guided travel of the counterweight, es: Recorrido guiado adicional del contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.2", confirmed: secondary}
      en81-20:2020: {clause: "5.2.5.6.2", confirmed: secondary}
    require: pit.counterweight_guided_travel >= 0.1 m + headroom.jump
    remedy: {en: Extend the counterweight's rails upwards., es: Prolongue hacia arriba las guías de contrapeso.}
    examples:
      - {given: {pit.counterweight_guided_travel: 0.135 m}, expect: pass, limit: 0.135 m}
      - {given: {pit.counterweight_guided_travel: 0.134 m}, expect: fail}

  - id: headroom.standing-clearance
    title: {en: Free height over the standing area of the roof, es: Altura libre sobre la zona pisable del techo}
    note:
      en: Under EN 81-20 this holds for every area of 0.12 m2 or more whose short side is over 0.25 m, on equipment too.
      es: En EN 81-20 se aplica a toda superficie de 0,12 m2 o más cuyo lado menor supere 0,25 m, también sobre los equipos.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.1 b)", confirmed: unverified}
      en81-20:2020:
        clause: "5.2.5.7.3"
        confirmed: secondary
        when: fitted(headroom.refuge)
        require: headroom.standing_clearance >= headroom.refuge.least_height + headroom.jump
    require: headroom.standing_clearance >= 1.0 m + headroom.jump
    remedy:
      en: Raise the ceiling of the well, or shorten the counterweight's run-by.
      es: Eleve el techo del hueco o reduzca la distancia del contrapeso a su amortiguador.
    examples:
      - {given: {headroom.standing_clearance: 1.035 m}, under: [en81-1:1985, en81-1:1998], expect: pass, limit: 1.035 m}
      - {given: {headroom.standing_clearance: 1.034 m}, under: [en81-1:1985, en81-1:1998], expect: fail}
      - {given: {headroom.standing_clearance: 2.035 m, headroom.refuge.type: upright}, under: [en81-20:2020], expect: pass, limit: 2.035 m}
      - {given: {headroom.standing_clearance: 2.034 m, headroom.refuge.type: upright}, under: [en81-20:2020], expect: fail}
      - {given: {headroom.standing_clearance: 1.035 m, headroom.refuge.type: crouching}, under: [en81-20:2020], expect: pass, limit: 1.035 m}
      - {given: {headroom.standing_clearance: 1.034 m, headroom.refuge.type: crouching}, under: [en81-20:2020], expect: fail}

  - id: headroom.equipment-clearance
    title: {en: Clearance over equipment on the roof, es: Distancia libre sobre los equipos del techo}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.1 c)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.7.2 a)", confirmed: secondary}
    require: headroom.equipment_clearance >= if(standard == "en81-20:2020", 0.5 m, 0.3 m) + headroom.jump
    remedy:
      en: Lower the equipment, or raise the ceiling of the well.
      es: Baje los equipos o eleve el techo del hueco.
    examples:
      - {given: {headroom.equipment_clearance: 0.335 m}, under: [en81-1:1985, en81-1:1998], expect: pass, limit: 0.335 m}
      - {given: {headroom.equipment_clearance: 0.334 m}, under: [en81-1:1985, en81-1:1998], expect: fail}
      - {given: {headroom.equipment_clearance: 0.535 m}, under: [en81-20:2020], expect: pass, limit: 0.535 m}
      - {given: {headroom.equipment_clearance: 0.534 m}, under: [en81-20:2020], expect: fail}

  - id: headroom.shoe-clearance
    title:
      en: Clearance over guide shoes and rope terminations
      es: Distancia libre sobre guiaderas y amarres de cables
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.1 c)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.7.2 b)", confirmed: secondary}
    require: headroom.shoe_clearance >= 0.1 m + headroom.jump
    remedy:
      en: Raise the ceiling of the well, or shorten the counterweight's run-by.
      es: Eleve el techo del hueco o reduzca la distancia del contrapeso a su amortiguador.
    examples:
      - {given: {headroom.shoe_clearance: 0.135 m}, expect: pass, limit: 0.135 m}
      - {given: {headroom.shoe_clearance: 0.134 m}, expect: fail}

  - id: headroom.balustrade-clearance
    title: {en: Clearance over the balustrade, es: Distancia libre sobre la barandilla}
    cites:
      en81-1:1998: {clause: "5.7.1.1 c)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.7.2 c)", confirmed: secondary}
    when: fitted(car.roof.balustrade)
    require: headroom.balustrade_clearance >= 0.3 m + headroom.jump
    remedy:
      en: Raise the ceiling of the well, or shorten the counterweight's run-by.
      es: Eleve el techo del hueco o reduzca la distancia del contrapeso a su amortiguador.
    examples:
      - {given: {headroom.balustrade_clearance: 0.335 m, car.roof.balustrade.height: 0.7 m}, expect: pass, limit: 0.335 m}
      - {given: {headroom.balustrade_clearance: 0.334 m, car.roof.balustrade.height: 0.7 m}, expect: fail}
      - {given: {car.roof.balustrade: none}, expect: not_applicable}

  - id: headroom.balustrade-slant-clearance
    title: {en: Slant clearance from the balustrade, es: Distancia libre oblicua desde la barandilla}
    note:
      en: The whole jump is added, which errs on the safe side on a slant.
      es: Se suma el salto completo, lo que en oblicuo queda del lado de la seguridad.
    cites:
      en81-20:2020: {clause: "5.2.5.7.2 c)", confirmed: secondary}
    when: fitted(car.roof.balustrade)
    require: headroom.balustrade_slant_clearance >= 0.5 m + headroom.jump
    remedy:
      en: Move what hangs from the ceiling away from the handrail.
      es: Aleje del pasamanos lo que cuelga del techo del hueco.
    examples:
      - {given: {headroom.balustrade_slant_clearance: 0.535 m, car.roof.balustrade.height: 0.7 m}, expect: pass, limit: 0.535 m}
      - {given: {headroom.balustrade_slant_clearance: 0.534 m, car.roof.balustrade.height: 0.7 m}, expect: fail}
      - {given: {car.roof.balustrade: none}, expect: not_applicable}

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
