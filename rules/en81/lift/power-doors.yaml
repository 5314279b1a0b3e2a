# Doors that close under power.
format: 1
kinds: [lift]

quantities:
  doors.closing_energy:
    title: {en: Kinetic energy of the closing doors, es: Energía cinética de las puertas al cerrar}
    symbol: E_k
    unit: J
    formula: doors.moving_mass * doors.closing_speed^2 / 2
  doors.nudging_energy:
    title:
      en: Kinetic energy with the reopening device off
      es: Energía cinética con el dispositivo de reapertura anulado
    symbol: E_n
    unit: J
    formula: doors.moving_mass * doors.nudging_speed^2 / 2

given: {doors.powered: true, doors.moving_mass: 80 kg}

rules:
  - id: door.closing-force
    title: {en: Closing force of power doors, es: Fuerza de cierre de las puertas automáticas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "7.5.2.1.1, 8.7.2.1.1", confirmed: unverified}
      en81-20:2020: {clause: 5.3.6.2.2.1 c), confirmed: secondary}
    subject: doors
    when: doors.powered
    require: doors.closing_force <= 150 N
    remedy: {en: Lower the force limit of the door operator., es: Reduzca el límite de fuerza del operador de puertas.}
    examples:
      - {given: {doors.closing_force: 150 N}, expect: pass, limit: 150 N}
      - {given: {doors.closing_force: 151 N}, expect: fail}
      - {given: {doors.powered: false}, expect: not_applicable}
      - {given: {doors.powered: ~}, expect: missing}

  - id: door.closing-energy
    title: {en: Kinetic energy of power doors, es: Energía cinética de las puertas automáticas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "7.5.2.1.1, 8.7.2.1.1", confirmed: unverified}
      en81-20:2020: {clause: 5.3.6.2.2.1, confirmed: secondary}
    subject: doors
    when: doors.powered
    require: doors.closing_energy <= 10 J
    remedy:
      en: Close the doors more slowly or lighten the panels.
      es: Cierre las puertas más despacio o aligere las hojas.
    examples:
      - {given: {doors.closing_speed: 0.5 m/s}, expect: pass, value: 10 J, limit: 10 J}
      - {given: {doors.closing_speed: 0.51 m/s}, expect: fail}

  - id: door.nudging-energy
    title:
      en: Kinetic energy with the reopening device off
      es: Energía cinética con el dispositivo de reapertura anulado
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "7.5.2.1.1, 8.7.2.1.1", confirmed: unverified}
      en81-20:2020: {clause: 5.3.6.2.2.1, confirmed: unverified}
    subject: doors
    when: doors.powered
    require: doors.nudging_energy <= 4 J
    remedy:
      en: Close the doors more slowly or lighten the panels.
      es: Cierre las puertas más despacio o aligere las hojas.
    examples:
      - {given: {doors.nudging_speed: 0.4 m/s, doors.moving_mass: 50 kg}, expect: pass, value: 4 J, limit: 4 J}
      - {given: {doors.nudging_speed: 0.32 m/s}, expect: fail}

  - id: door.reopening
    title: {en: Reopening device, es: Dispositivo de reapertura}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 7.5.2.1.1, confirmed: unverified}
      en81-20:2020:
        clause: 5.3.6.2.2.1 b)
        confirmed: secondary
        require: doors.reopening_device == "non_contact"
    subject: doors
    when: doors.powered
    require: doors.reopening_device != "none"
    remedy: {en: Fit a light curtain., es: Monte una cortina fotoeléctrica.}
    examples:
      - {given: {doors.reopening_device: non_contact}, expect: pass}
      - {given: {doors.reopening_device: none}, expect: fail}
      - {given: {doors.reopening_device: contact}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {doors.reopening_device: contact}, expect: fail, under: [en81-20:2020]}

  - id: door.detection-range
    title: {en: Height that the reopening device covers, es: Altura que cubre el dispositivo de reapertura}
    cites:
      en81-20:2020: {clause: 5.3.6.2.2.1 b), confirmed: secondary}
    subject: doors
    when: doors.powered and doors.reopening_device == "non_contact"
    require: doors.detection_bottom <= 25 mm and doors.detection_top >= 1600 mm
    remedy:
      en: Fit a light curtain that covers 25 to 1600 mm above the sill.
      es: Monte una cortina que cubra de 25 a 1600 mm sobre la pisadera.
    given: {doors.reopening_device: non_contact, doors.detection_bottom: 20 mm, doors.detection_top: 1800 mm}
    examples:
      - {given: {doors.detection_bottom: 25 mm}, expect: pass, limit: 25 mm}
      - {given: {doors.detection_bottom: 26 mm}, expect: fail}
      - {given: {doors.detection_top: 1600 mm}, expect: pass, limit: 1600 mm}
      - {given: {doors.detection_top: 1599 mm}, expect: fail}
      - {given: {doors.reopening_device: none}, expect: not_applicable}

  - id: door.vertical-sliding
    title: {en: Use of powered vertically sliding doors, es: Uso de puertas de guillotina motorizadas}
    since: 2
    cites:
      en81-1:1998: {clause: "7.5.2.2, 8.7.2.2", confirmed: secondary}
      en81-20:2020: {clause: 5.3.6.2.3, confirmed: secondary}
    for_each: door in [doors.landing, doors.car]
    when: doors.powered and fitted(door) and door.type == "vertical_sliding"
    require: use != "passenger"
    remedy:
      en: Fit doors that slide horizontally; only a goods passenger lift may have these.
      es: Monte puertas correderas horizontales; las de guillotina solo se admiten en ascensores de cargas y personas.
    given: {door.type: vertical_sliding, use: passenger}
    examples:
      - {given: {use: goods_passenger}, expect: pass}
      - {expect: fail}
      - {subject: doors.car, expect: fail}
      - {given: {door.type: side_opening}, expect: not_applicable}
      - {given: {doors.powered: false}, expect: not_applicable}

not_checked:
  - topic:
      en: Further rules for powered vertically sliding, folding and hinged doors
      es: Reglas adicionales para puertas motorizadas de guillotina, plegables y batientes
    reason: {en: They are judged as doors that slide horizontally., es: Se juzgan como puertas correderas horizontales.}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
