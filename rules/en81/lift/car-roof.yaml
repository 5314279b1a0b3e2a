format: 1
kinds: [lift]

quantities:
  car.roof.balustrade.fall_gap:
    title: {en: Gap from the handrail to the wall, es: Distancia del pasamanos a la pared}
    unit: m
    # EN 81-20 measures from the inner edge of the handrail, EN 81-1 from the outer.
    formula: car.roof.balustrade.worst_wall_gap + if(standard == "en81-20:2020", car.roof.balustrade.handrail_width, 0 m)
  car.roof.balustrade.least_height:
    title: {en: Least height of the balustrade, es: Altura mínima de la barandilla}
    unit: m
    formula: if(car.roof.balustrade.fall_gap <= if(standard == "en81-20:2020", 0.50 m, 0.85 m), 0.70 m, 1.10 m)

rules:
  - id: car.roof-strength
    title: {en: Strength of the car roof, es: Resistencia del techo de cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.13.1", confirmed: unverified}
      en81-20:2020:
        clause: "5.4.7.1"
        confirmed: unverified
        require: car.roof.patch_load >= 2000 N
    require: car.roof.load_per_person >= 1000 N
    remedy: {en: Stiffen the roof., es: Refuerce el techo.}
    examples:
      - {given: {car.roof.load_per_person: 1000 N}, under: [en81-1:1985, en81-1:1998], expect: pass, limit: 1000 N}
      - {given: {car.roof.load_per_person: 999 N}, under: [en81-1:1985, en81-1:1998], expect: fail}
      - {given: {car.roof.patch_load: 2000 N}, under: [en81-20:2020], expect: pass, limit: 2000 N}
      - {given: {car.roof.patch_load: 1999 N}, under: [en81-20:2020], expect: fail}

  - id: car.roof-standing-area
    title: {en: Standing area on the car roof, es: Superficie pisable en el techo de cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.13.2", confirmed: secondary}
    require: >-
      car.roof.standing_width * car.roof.standing_length >= 0.12 m2
      and min(car.roof.standing_width, car.roof.standing_length) >= 0.25 m
    remedy: {en: Clear a larger area of the roof., es: Despeje una superficie mayor del techo.}
    examples:
      - {given: {car.roof: {standing_width: 0.25 m, standing_length: 0.48 m}}, expect: pass}
      - {given: {car.roof: {standing_width: 0.3 m, standing_length: 0.39 m}}, expect: fail, value: 0.117 m2, limit: 0.12 m2}
      - {given: {car.roof: {standing_width: 1 m, standing_length: 0.24 m}}, expect: fail, limit: 0.25 m}

  - id: car.balustrade
    title: {en: Balustrade on the car roof, es: Barandilla en el techo de cabina}
    cites:
      en81-1:1985:
        confirmed: unverified
        require: car.roof.takes_balustrade or fitted(car.roof.balustrade)
      en81-1:1998: {clause: "8.13.3", confirmed: unverified}
      en81-20:2020: {clause: "5.4.7.2 b)", confirmed: secondary}
    subject: car.roof
    require: car.roof.unguarded_gap <= 0.30 m or (fitted(car.roof.balustrade) and not given(car.roof.balustrade.sides))
    remedy:
      en: Fit a balustrade; under the 1985 edition it is enough that one can be fitted.
      es: Monte una barandilla; en la edición de 1985 basta con que pueda montarse.
    examples:
      - {given: {car.roof.wall_gap: 0.30 m, car.roof.balustrade: none}, under: [en81-1:1998, en81-20:2020], expect: pass, limit: 0.30 m}
      - {given: {car.roof.wall_gap: 0.31 m, car.roof.balustrade: none}, under: [en81-1:1998, en81-20:2020], expect: fail}
      - {given: {car.roof.wall_gap: 0.6 m, car.roof.balustrade.height: 0.7 m}, expect: pass}
      - {given: {car.roof.wall_gap: 0.6 m}, expect: missing}
      - {given: {car.roof: {balustrade: none, takes_balustrade: true}}, under: [en81-1:1985], expect: pass}
      - {given: {car.roof: {balustrade: none, takes_balustrade: false}}, under: [en81-1:1985], expect: fail}

  - id: car.balustrade-height
    title: {en: Height of the balustrade, es: Altura de la barandilla}
    cites:
      en81-1:1998: {clause: "8.13.3.2", confirmed: unverified}
      en81-20:2020: {clause: "5.4.7.4 b)", confirmed: secondary}
    when: fitted(car.roof.balustrade)
    require: car.roof.balustrade.height >= car.roof.balustrade.least_height
    remedy:
      en: Raise the balustrade, or narrow the gap to the wall.
      es: Eleve la barandilla o reduzca la distancia a la pared.
    examples:
      - {given: {car.roof.balustrade: {height: 0.7 m, wall_gap: 0.85 m, handrail_width: 30 mm}}, under: [en81-1:1998], expect: pass, limit: 0.7 m}
      - {given: {car.roof.balustrade: {height: 0.7 m, wall_gap: 0.86 m, handrail_width: 30 mm}}, under: [en81-1:1998], expect: fail, limit: 1.1 m}
      - {given: {car.roof.balustrade: {height: 0.7 m, wall_gap: 0.47 m, handrail_width: 30 mm}}, under: [en81-20:2020], expect: pass, limit: 0.7 m}
      - {given: {car.roof.balustrade: {height: 0.7 m, wall_gap: 0.475 m, handrail_width: 30 mm}}, under: [en81-20:2020], expect: fail, limit: 1.1 m}
      - {given: {car.roof.balustrade: {height: 0.69 m, wall_gap: 0.4 m, handrail_width: 30 mm}}, expect: fail}
      - {given: {car.roof.balustrade: {height: 1.1 m, wall_gap: 1 m, handrail_width: 30 mm}}, expect: pass}
      - {given: {car.roof.balustrade: none}, expect: not_applicable}

  - id: car.balustrade-position
    title: {en: Distance of the balustrade from the roof edge, es: Distancia de la barandilla al borde del techo}
    cites:
      en81-1:1998: {clause: "8.13.3", confirmed: unverified}
      en81-20:2020: {clause: "5.4.7.4 c)", confirmed: secondary}
    when: fitted(car.roof.balustrade)
    require: car.roof.balustrade.edge_distance <= 0.15 m
    remedy: {en: Move the balustrade towards the edge., es: Acerque la barandilla al borde.}
    examples:
      - {given: {car.roof.balustrade.edge_distance: 0.15 m}, expect: pass, limit: 0.15 m}
      - {given: {car.roof.balustrade.edge_distance: 0.16 m}, expect: fail}
      - {given: {car.roof.balustrade: none}, expect: not_applicable}

  - id: car.handrail-clearance
    title: {en: Clearance from the handrail to parts in the well, es: Distancia del pasamanos a los elementos del hueco}
    cites:
      en81-1:1998: {clause: "8.13.3", confirmed: unverified}
      en81-20:2020: {clause: "5.4.7.4", confirmed: unverified}
    when: fitted(car.roof.balustrade)
    require: car.roof.balustrade.worst_handrail_clearance >= 0.10 m
    remedy: {en: Move the handrail inwards., es: Desplace el pasamanos hacia dentro.}
    examples:
      - {given: {car.roof.balustrade.handrail_clearance: 0.10 m}, expect: pass, limit: 0.10 m}
      - {given: {car.roof.balustrade.handrail_clearance: 0.09 m}, expect: fail}
      - {given: {car.roof.balustrade: none}, expect: not_applicable}

  - id: car.balustrade-mid-rail
    title: {en: Mid rail of the balustrade, es: Barra intermedia de la barandilla}
    cites:
      en81-1:1998: {clause: "8.13.3", confirmed: unverified}
      en81-20:2020: {clause: "5.4.7.4", confirmed: unverified}
    when: fitted(car.roof.balustrade)
    require: car.roof.balustrade.mid_rail
    remedy: {en: Add a bar at half the height., es: Añada una barra a media altura.}
    examples:
      - {given: {car.roof.balustrade.mid_rail: true}, expect: pass}
      - {given: {car.roof.balustrade.mid_rail: false}, expect: fail}
      - {expect: missing}

  - id: car.toe-board
    title: {en: Toe board on the car roof, es: Rodapié en el techo de cabina}
    cites:
      en81-1:1998:
        clause: "8.13.3.1"
        confirmed: unverified
        when: fitted(car.roof.balustrade)
      en81-20:2020:
        clause: "5.4.7.2 a)"
        confirmed: secondary
        limit_confirmed: unverified
    require: car.roof.toe_board_height >= 100 mm
    remedy: {en: Fit a toe board 100 mm high., es: Monte un rodapié de 100 mm de altura.}
    examples:
      - {given: {car.roof.toe_board_height: 100 mm, car.roof.balustrade.height: 0.7 m}, expect: pass, limit: 100 mm}
      - {given: {car.roof.toe_board_height: 99 mm, car.roof.balustrade.height: 0.7 m}, expect: fail}
      - {given: {car.roof: {balustrade: none, toe_board_height: 0 mm}}, under: [en81-1:1998], expect: not_applicable}
      - {given: {car.roof: {balustrade: none, toe_board_height: 0 mm}}, under: [en81-20:2020], expect: fail}

  - id: car.trap-door
    title: {en: Size of the roof trap door, es: Dimensiones de la trampilla del techo}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.12.2", confirmed: unverified}
      en81-20:2020: {clause: "5.4.6.1", confirmed: unverified}
    when: fitted(car.roof.trap_door)
    require: >-
      min(car.roof.trap_door.width, car.roof.trap_door.length) >= if(standard == "en81-20:2020", 0.40 m, 0.35 m)
      and max(car.roof.trap_door.width, car.roof.trap_door.length) >= 0.50 m
    remedy: {en: Enlarge the trap door., es: Amplíe la trampilla.}
    examples:
      - {given: {car.roof.trap_door: {width: 0.35 m, length: 0.5 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {car.roof.trap_door: {width: 0.34 m, length: 0.6 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, limit: 0.35 m}
      - {given: {car.roof.trap_door: {width: 0.5 m, length: 0.4 m}}, under: [en81-20:2020], expect: pass}
      - {given: {car.roof.trap_door: {width: 0.6 m, length: 0.39 m}}, under: [en81-20:2020], expect: fail, limit: 0.4 m}
      - {given: {car.roof.trap_door: {width: 0.45 m, length: 0.49 m}}, expect: fail, limit: 0.5 m}
      - {given: {car.roof.trap_door: none}, expect: not_applicable}
