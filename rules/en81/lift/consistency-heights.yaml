# Checks that clear heights measured to the same ceiling agree with one another, over the car and in the rooms.
format: 1
kinds: [lift]

quantities:
  headroom.states_handrail:
    title: {en: The balustrade and the height over it are stated, es: Se indican la balaustrada y la altura sobre ella}
    formula: given(headroom.balustrade_clearance) and given(car.roof.balustrade.height)
  headroom.over_handrail:
    title: {en: From the roof to what is over the handrail, es: Del techo de cabina a lo que hay sobre el pasamanos}
    unit: m
    formula: car.roof.balustrade.height + headroom.balustrade_clearance
  headroom.lowest_cover:
    title: {en: From the roof to the lowest thing over it, es: Del techo de cabina a lo más bajo que hay sobre él}
    unit: m
    formula:
      - {when: not headroom.states_handrail, value: headroom.standing_clearance}
      - {when: not given(headroom.standing_clearance), value: headroom.over_handrail}
      - {value: "min(headroom.standing_clearance, headroom.over_handrail)"}

load_cases:
  headroom_heights:
    each: headroom_height
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      height: {title: {en: Stated height, es: Altura indicada}, unit: m}
    cases:
      standing:
        title: {en: the height over the standing area, es: la altura sobre la superficie para estar de pie}
        <<: {stated: given(headroom.standing_clearance), height: headroom.standing_clearance}
      equipment:
        title: {en: the height over the equipment, es: la altura sobre los equipos}
        <<: {stated: given(headroom.equipment_clearance), height: headroom.equipment_clearance}
      shoes:
        title: {en: the height over the shoes, es: la altura sobre las guiaderas}
        <<: {stated: given(headroom.shoe_clearance), height: headroom.shoe_clearance}
      guided_travel:
        title: {en: the further guided travel, es: el recorrido guiado restante}
        <<: {stated: given(headroom.guided_travel), height: headroom.guided_travel}
      balustrade:
        title: {en: the balustrade and the height over it, es: la balaustrada y la altura sobre ella}
        <<: {stated: headroom.states_handrail, height: headroom.over_handrail}
      slant:
        title: {en: the slant distance from the handrail, es: la distancia inclinada desde el pasamanos}
        <<: {stated: given(headroom.balustrade_slant_clearance), height: headroom.balustrade_slant_clearance}
      refuge:
        title: {en: the height of the refuge, es: la altura del refugio}
        <<: {stated: given(headroom.refuge.height), height: headroom.refuge.height}

rules:
  - id: headroom.one-ceiling
    since: 2
    title:
      en: The clearances over the car agree with those over the standing area and the balustrade
      es: Las distancias sobre la cabina concuerdan con las de la superficie para estar de pie y la balaustrada
    note:
      en: >-
        Beams and machines hang below the ceiling, so a clearance may be 2.5 m more than the lowest, by this checker's
        choice. Where one truly is more, state that much: no rule asks for the rest.
      es: >-
        Vigas y máquinas cuelgan bajo el techo del hueco, y este programa elige admitir 2,5 m más que la distancia
        menor. Si alguna es de verdad mayor, indique solo eso: ninguna regla pide el resto.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: headroom
    when: >-
      (given(headroom.standing_clearance) or headroom.states_handrail) and not (given(headroom.height)
      and known(headroom.best_standing_clearance) and known(headroom.drawn_guided_travel))
    worst_of: headroom_height in headroom_heights if headroom_height.stated
    require: headroom_height.height <= headroom.lowest_cover + 2.5 m
    remedy:
      en: Measure them all with the counterweight on its compressed buffers, each to the lowest thing above.
      es: Mídalas todas con el contrapeso sobre los amortiguadores comprimidos, cada una hasta lo más bajo que tenga encima.
    given: {headroom.standing_clearance: 1.3 m}
    examples:
      - {given: {headroom.refuge.height: 3.8 m}, expect: pass, limit: 3.8 m, case: refuge}
      - {given: {headroom.equipment_clearance: 7.5 m}, expect: fail, case: equipment}
      - {given: {headroom.shoe_clearance: 4 m}, expect: fail, case: shoes}
      - {given: {headroom.guided_travel: 4 m}, expect: fail, case: guided_travel}
      - {given: {headroom.balustrade_slant_clearance: 7 m}, expect: fail, case: slant}
      - {given: {car.roof.balustrade.height: 0.7 m, headroom.balustrade_clearance: 4.5 m}, expect: fail, value: 5.2 m}
      - given: {car.roof.balustrade.height: 0.7 m, headroom: {balustrade_clearance: 0.4 m, standing_clearance: 13 m}}
        expect: fail
        limit: 3.6 m
      - {given: {car.roof.balustrade.height: 0.7 m, headroom: {balustrade_clearance: 0.4 m}}, expect: pass, limit: 3.6 m}
      - {given: {headroom: {shoe_clearance: 4 m}}, expect: not_applicable}

  - id: machine-room.clearance-fits
    since: 2
    title:
      en: The clearance above the machine fits the height of the room
      es: La altura libre sobre la máquina cabe en la altura del cuarto
    note:
      en: Where the ceiling is higher there than at the working areas, state no more than the room's height.
      es: Si el techo es más alto ahí que en las zonas de trabajo, no indique más que la altura del cuarto.
    cites: *consistency
    when: given(machine_room.clearance_above_machine) and given(machine_room.height)
    require: machine_room.clearance_above_machine <= machine_room.height
    remedy: &room_remedy
      en: Check both heights against the section of the room.
      es: Compare las dos alturas con la sección del cuarto.
    given: {machine_room.height: 2.3 m}
    examples:
      - {given: {machine_room.clearance_above_machine: 2.3 m}, expect: pass}
      - {given: {machine_room.clearance_above_machine: 8 m}, expect: fail}
      - {expect: not_applicable}

  - id: pulley-room.clearance-fits
    since: 2
    title:
      en: The clearance above the pulleys fits the height of the room
      es: La altura libre sobre las poleas cabe en la altura del cuarto
    note:
      en: Where the ceiling is higher over the pulleys, state no more than the room's height.
      es: Si el techo es más alto sobre las poleas, no indique más que la altura del cuarto.
    cites: *consistency
    when: given(pulley_room.clearance_above_pulleys) and given(pulley_room.height)
    require: pulley_room.clearance_above_pulleys <= pulley_room.height
    remedy: *room_remedy
    given: {pulley_room.height: 1.6 m}
    examples:
      - {given: {pulley_room.clearance_above_pulleys: 1.6 m}, expect: pass}
      - {given: {pulley_room.clearance_above_pulleys: 4 m}, expect: fail}
      - {expect: not_applicable}
