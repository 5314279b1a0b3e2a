# Clearances at the top. EN 81-1 adds the jump to each limit and EN 81-20 to the car's position, which comes to the same.
format: 1
kinds: [lift]

given: {headroom.jump: 35 mm}

rules:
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
        require: headroom.worst_standing_clearance >= headroom.refuge.least_height + headroom.jump
    require: headroom.worst_standing_clearance >= 1.0 m + headroom.jump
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
    when: car.roof.has_equipment
    require: headroom.worst_equipment_clearance >= if(standard == "en81-20:2020", 0.5 m, 0.3 m) + headroom.jump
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
    require: headroom.worst_shoe_clearance >= 0.1 m + headroom.jump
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
    require: headroom.worst_balustrade_clearance >= 0.3 m + headroom.jump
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
    require: headroom.worst_balustrade_slant_clearance >= 0.5 m + headroom.jump
    remedy:
      en: Move what hangs from the ceiling away from the handrail.
      es: Aleje del pasamanos lo que cuelga del techo del hueco.
    examples:
      - {given: {headroom.balustrade_slant_clearance: 0.535 m, car.roof.balustrade.height: 0.7 m}, expect: pass, limit: 0.535 m}
      - {given: {headroom.balustrade_slant_clearance: 0.534 m, car.roof.balustrade.height: 0.7 m}, expect: fail}
      - {given: {car.roof.balustrade: none}, expect: not_applicable}
