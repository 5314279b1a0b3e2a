# Size, strength and locking of the landing and car doors.
format: 1
kinds: [lift]

rules:
  - id: door.landing-height
    title: {en: Clear height of the landing entrances, es: Altura libre de los accesos de piso}
    cites:
      en81-1:1985: {clause: 7.3.1, confirmed: secondary}
      en81-1:1998: {clause: 7.3.1, confirmed: unverified}
      en81-20:2020: {clause: 5.3.2.1, confirmed: secondary}
    require: doors.landing_height >= 2 m
    remedy: {en: Fit taller landing doors., es: Monte puertas de piso más altas.}
    examples:
      - {given: {doors.landing_height: 2 m}, expect: pass, limit: 2 m}
      - {given: {doors.landing_height: 1.99 m}, expect: fail}

  - id: door.car-height
    title: {en: Clear height of the car entrance, es: Altura libre del acceso de cabina}
    cites:
      en81-1:1985: {clause: 8.1.2, confirmed: secondary}
      en81-1:1998: {clause: 8.1.2, confirmed: unverified}
      en81-20:2020: {clause: 5.3.2.1, confirmed: secondary}
    require: doors.car_height >= 2 m
    remedy: {en: Make the car entrance taller., es: Aumente la altura del acceso de cabina.}
    examples:
      - {given: {doors.car_height: 2 m}, expect: pass, limit: 2 m}
      - {given: {doors.car_height: 1.99 m}, expect: fail}

  - id: door.width-excess
    title:
      en: Landing entrance wider than the car entrance
      es: Exceso de anchura del acceso de piso sobre el de cabina
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 7.3.2, confirmed: unverified}
      en81-20:2020: {clause: 5.3.2.2, confirmed: unverified}
    require: doors.worst_width_excess <= 50 mm
    remedy: {en: Match and align the two entrances., es: Iguale y alinee los dos accesos.}
    examples:
      - {given: {doors.width_excess: 50 mm}, expect: pass, limit: 50 mm}
      - {given: {doors.width_excess: 50.5 mm}, expect: fail}

  - id: door.car-fitted
    title: {en: Door on the car, es: Puerta en la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.5", confirmed: unverified}
      en81-20:2020: {clause: 5.3.1.2, confirmed: secondary}
    subject: doors
    valid:
      - if: standard != "en81-1:1985" or fitted(doors.car) or use == "passenger"
        otherwise:
          en: this edition lets a goods passenger lift omit the door, on conditions that are not checked
          es: esta edición permite omitir la puerta en ascensores de cargas y personas, con condiciones que no se comprueban
    require: fitted(doors.car)
    remedy: {en: Fit a car door., es: Monte una puerta de cabina.}
    examples:
      - {given: {doors.car.type: folding}, expect: pass}
      - {given: {doors.car: none, use: passenger}, expect: fail}
      - {given: {doors.car: none, use: goods_passenger}, expect: fail, under: [en81-1:1998, en81-20:2020]}
      - {given: {doors.car: none, use: goods_passenger}, expect: out_of_range, under: [en81-1:1985]}

  - id: door.deflection
    title: {en: Deflection of a door under 300 N, es: Deformación elástica de la puerta con 300 N}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "7.2.3.1, 8.6.7", confirmed: unverified}
      en81-20:2020: {clause: 5.3.5.3.1, confirmed: unverified}
    for_each: door in [doors.landing, doors.car]
    when: fitted(door)
    require: door.deflection <= 15 mm
    remedy: {en: Stiffen the panels or their guides., es: Rigidice las hojas o sus guías.}
    examples:
      - {given: {doors.landing.deflection: 15 mm}, expect: pass, limit: 15 mm}
      - {given: {doors.landing.deflection: 15.1 mm}, expect: fail}

  - id: door.permanent-set
    title: {en: Permanent set of a door after 300 N, es: Deformación permanente de la puerta tras 300 N}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "7.2.3.1, 8.6.7", confirmed: unverified}
      en81-20:2020:
        clause: 5.3.5.3.1
        confirmed: unverified
        require: door.permanent_set <= 1 mm
    for_each: door in [doors.landing, doors.car]
    when: fitted(door)
    require: door.permanent_set <= 0 mm
    remedy: {en: Stiffen the panels or their guides., es: Rigidice las hojas o sus guías.}
    examples:
      - {given: {doors.landing.permanent_set: 0 mm}, expect: pass, limit: 0 mm, under: [en81-1:1985, en81-1:1998]}
      - {given: {doors.landing.permanent_set: 0.1 mm}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {doors.landing.permanent_set: 1 mm}, expect: pass, limit: 1 mm, under: [en81-20:2020]}
      - {given: {doors.landing.permanent_set: 1.1 mm}, expect: fail, under: [en81-20:2020]}

  - id: door.strength
    title: {en: Strength of a door under 1000 N, es: Resistencia de la puerta con 1000 N}
    cites:
      en81-20:2020: {clause: 5.3.5.3.1, confirmed: unverified}
    for_each: door in [doors.landing, doors.car]
    when: fitted(door)
    require: door.withstands_heavy_push
    remedy: {en: Use doors tested with 1000 N on 100 cm2., es: Use puertas ensayadas con 1000 N sobre 100 cm2.}
    examples:
      - {given: {doors.landing.withstands_heavy_push: true}, expect: pass}
      - {given: {doors.landing.withstands_heavy_push: false}, expect: fail}

  - id: door.forced-gap
    title: {en: Gap opened by 150 N, es: Abertura producida por 150 N}
    cites:
      en81-1:1998: {clause: 7.2.3.2, confirmed: unverified}
      en81-20:2020: {clause: 5.3.5.3.3, confirmed: unverified}
    subject: doors
    when: doors.landing.type in ["side_opening", "centre_opening", "folding"]
    require: doors.forced_gap <= if(doors.landing.type == "centre_opening", 45 mm, 30 mm)
    remedy:
      en: Reduce the play in the hangers and the panel linkage.
      es: Reduzca el juego de las suspensiones y del enlace de las hojas.
    given: {doors.landing.type: side_opening}
    examples:
      - {given: {doors.forced_gap: 30 mm}, expect: pass, limit: 30 mm}
      - {given: {doors.forced_gap: 30.5 mm}, expect: fail}
      - {given: {doors.forced_gap: 45 mm, doors.landing.type: centre_opening}, expect: pass, limit: 45 mm}
      - {given: {doors.forced_gap: 31 mm, doors.landing.type: folding}, expect: fail}
      - {given: {doors.landing.type: hinged}, expect: not_applicable}

  - id: door.unlocking-zone
    title: {en: Unlocking zone, es: Zona de desenclavamiento}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 7.7.1, confirmed: unverified}
      en81-20:2020: {clause: 5.3.8.1, confirmed: secondary}
    require: doors.unlocking_zone <= if(claimed(doors.coupled) and claimed(doors.powered), 350 mm, 200 mm)
    remedy: {en: Shorten the unlocking cam., es: Acorte la leva de desenclavamiento.}
    examples:
      - {given: {doors.unlocking_zone: 200 mm}, expect: pass, limit: 200 mm}
      - {given: {doors.unlocking_zone: 201 mm}, expect: fail}
      - {given: {doors: {unlocking_zone: 350 mm, coupled: true, powered: true}}, expect: pass, limit: 350 mm}
      - {given: {doors: {unlocking_zone: 350 mm, powered: true}}, expect: fail}
      - {given: {doors: {unlocking_zone: 350 mm, coupled: true}}, expect: fail}

  - id: door.lock-engagement
    title: {en: Engagement of the landing lock, es: Encaje de la cerradura de piso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 7.7.3.1.1, confirmed: unverified}
      en81-20:2020: {clause: 5.3.9.1.2, confirmed: secondary}
    require: doors.lock_engagement >= 7 mm
    remedy:
      en: Set the lock contact to close later.
      es: Ajuste el contacto de la cerradura para que cierre más tarde.
    examples:
      - {given: {doors.lock_engagement: 7 mm}, expect: pass, limit: 7 mm}
      - {given: {doors.lock_engagement: 6.9 mm}, expect: fail}

  - id: door.lock-strength
    title: {en: Strength of the landing lock, es: Resistencia de la cerradura de piso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 7.7.3.1, confirmed: unverified}
      en81-20:2020: {clause: 5.3.9.1, confirmed: unverified}
    require: doors.lock_strength >= if(doors.landing.type in ["hinged", "folding"], 3000 N, 1000 N)
    remedy: {en: Fit a stronger lock., es: Monte una cerradura más resistente.}
    note:
      en: A folding door is taken as hinged, which is on the safe side.
      es: La puerta plegable se toma como batiente, del lado de la seguridad.
    given: {doors.landing.type: side_opening}
    examples:
      - {given: {doors.lock_strength: 1000 N}, expect: pass, limit: 1000 N}
      - {given: {doors.lock_strength: 999 N}, expect: fail}
      - {given: {doors.lock_strength: 2999 N, doors.landing.type: hinged}, expect: fail, limit: 3000 N}
      - {given: {doors.lock_strength: 2999 N, doors.landing.type: folding}, expect: fail}

  - id: door.restricted-opening
    title: {en: Opening of the car door between landings, es: Apertura de la puerta de cabina entre paradas}
    cites:
      en81-20:2020: {clause: 5.3.15.2, confirmed: secondary}
    when: fitted(doors.car)
    require: doors.restricted_opening <= 50 mm
    remedy:
      en: Fit a restrictor or a lock to the car door.
      es: Monte un limitador de apertura o una cerradura en la puerta de cabina.
    given: {doors.car.type: side_opening}
    examples:
      - {given: {doors.restricted_opening: 50 mm}, expect: pass, limit: 50 mm}
      - {given: {doors.restricted_opening: 50.5 mm}, expect: fail}

not_checked:
  - topic: {en: Gap that 150 N opens in a sliding door, es: Abertura que producen 150 N en una puerta corredera}
    reason: {en: It is not known what this edition asks., es: No se sabe qué exige esta edición.}
    cites:
      en81-1:1985: {confirmed: unverified}
  - topic: {en: Conditions for omitting the car door, es: Condiciones para omitir la puerta de cabina}
    reason:
      en: They are not known, so such a lift is out of range.
      es: No se conocen, y ese ascensor queda fuera de rango.
    cites:
      en81-1:1985: {confirmed: unverified}
