# Work on the machinery from a platform in the well.
format: 1
kinds: [lift]

quantities:
  machinery.is_worked_from_platform:
    title: {en: Machinery is worked on from a platform, es: Se trabaja en la maquinaria desde una plataforma}
    formula: >-
      (given(machinery.worked_from) and machinery.worked_from == "platform") or given(machinery.platform)
  machinery.has_movable_stops:
    title: {en: Movable stops keep the car from the platform, es: Unos topes móviles separan la cabina de la plataforma}
    formula: given(machinery.platform.movable_stops)

given: {machine_room: none, machinery.worked_from: platform}

rules:
  - id: machinery.platform
    since: 2
    title: {en: Permanent working platform with a balustrade, es: Plataforma de trabajo permanente con balaustrada}
    cites:
      en81-1:1998: {clause: "6.4.5.1, 6.4.5.3", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.5.1, 5.2.6.4.5.3", confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform
    require: machinery.platform.permanent and machinery.platform.balustrade
    remedy:
      en: Install the platform permanently, with a balustrade.
      es: Instale la plataforma de forma permanente, con balaustrada.
    given: {machinery.platform: {permanent: true, balustrade: true}}
    examples:
      - {expect: pass}
      - {given: {machinery.platform.permanent: false}, expect: fail}
      - {given: {machinery.platform.balustrade: false}, expect: fail}
      - {given: {machinery.platform: none}, expect: fail}
      - {given: {machinery.platform: none, machinery.worked_from: pit}, expect: not_applicable}
      - {given: {machinery.platform.permanent: false, machinery.worked_from: pit}, expect: fail}

  - id: machinery.platform-in-path
    since: 2
    title: {en: Platform in the travel path, es: Plataforma situada en el recorrido}
    cites:
      en81-1:1998: {clause: "6.4.5.1, 6.4.5.2", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.5.1, 5.2.6.4.5.2", confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform and machinery.platform.in_travel_path
    require: machinery.platform.retractable and (machinery.car_block or fitted(machinery.platform.movable_stops))
    remedy:
      en: Make the platform retractable, and block the car or hold it off with movable stops.
      es: Haga retráctil la plataforma, y bloquee la cabina o reténgala con topes móviles.
    given: {machinery.car_block: true, machinery.platform: {in_travel_path: true, retractable: true, movable_stops: none}}
    examples:
      - {expect: pass}
      - {given: {machinery.platform.retractable: false}, expect: fail}
      - {given: {machinery.car_block: false}, expect: fail}
      - {given: {machinery.car_block: false, machinery.platform.movable_stops: {equipped: true}}, expect: pass}
      - {given: {machinery.platform.in_travel_path: false}, expect: not_applicable}

  - id: machinery.movable-stops
    since: 2
    title: {en: Buffers and switches of the movable stops, es: Amortiguadores y contactos de los topes móviles}
    cites:
      en81-1:1998: {clause: 6.4.5.2, confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.5.2, 5.2.6.4.5.5", confirmed: secondary}
    subject: machinery.platform
    when: machinery.has_movable_stops
    require: machinery.platform.movable_stops.equipped
    remedy:
      en: Fit stops that set themselves, with buffers and safety switches.
      es: Monte topes que se coloquen solos, con amortiguadores y contactos de seguridad.
    examples:
      - {given: {machinery.platform.movable_stops.equipped: true}, expect: pass}
      - {given: {machinery.platform.movable_stops.equipped: false}, expect: fail}
      - {given: {machinery.platform.movable_stops: none}, expect: not_applicable}

  - id: machinery.stops-above
    since: 2
    title:
      en: Free height from the platform to a descending car
      es: Altura libre de la plataforma a la cabina que baja
    cites:
      en81-1:1998: {clause: 6.4.5.2, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.5.2, confirmed: secondary}
    subject: machinery.platform
    when: machinery.has_movable_stops and machinery.platform.movable_stops.car_side == "above"
    require: machinery.platform.movable_stops.clear_height >= 2 m
    remedy: {en: Set the stops higher up., es: Coloque los topes más arriba.}
    given: {machinery.platform.movable_stops.car_side: above}
    examples:
      - {given: {machinery.platform.movable_stops.clear_height: 2 m}, expect: pass}
      - {given: {machinery.platform.movable_stops.clear_height: 1.99 m}, expect: fail}
      - {given: {machinery.platform.movable_stops.car_side: below}, expect: not_applicable}

  - id: machinery.stops-below
    since: 2
    title:
      en: Clearances between a rising car and the platform
      es: Distancias entre la cabina que sube y la plataforma
    cites:
      en81-1:1998: {clause: 6.4.5.2, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.5.2, confirmed: secondary}
    subject: machinery.platform
    when: machinery.has_movable_stops and machinery.platform.movable_stops.car_side == "below"
    require: machinery.platform.movable_stops.keeps_headroom
    remedy: {en: Set the stops lower down., es: Coloque los topes más abajo.}
    given: {machinery.platform.movable_stops.car_side: below}
    examples:
      - {given: {machinery.platform.movable_stops.keeps_headroom: true}, expect: pass}
      - {given: {machinery.platform.movable_stops.keeps_headroom: false}, expect: fail}
      - {given: {machinery.platform.movable_stops.car_side: above}, expect: not_applicable}

  - id: machinery.platform-strength
    since: 2
    title: {en: Strength of the working platform, es: Resistencia de la plataforma de trabajo}
    cites:
      en81-1:1998: {clause: 6.4.5.3, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.5.3, confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform
    require: machinery.platform.load_per_person >= 1000 N
    remedy: {en: Strengthen the platform., es: Refuerce la plataforma.}
    examples:
      - {given: {machinery.platform.load_per_person: 1000 N}, expect: pass}
      - {given: {machinery.platform.load_per_person: 999 N}, expect: fail}

  - id: machinery.platform-step
    since: 2
    title: {en: Step to the working platform, es: Escalón de acceso a la plataforma de trabajo}
    cites:
      en81-1:1998: {clause: 6.4.5.3, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.5.3, confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform
    require: machinery.platform.step <= 0.5 m
    remedy: {en: Bring the platform nearer to the level of its door., es: Acerque la plataforma al nivel de su puerta.}
    examples:
      - {given: {machinery.platform.step: 0.5 m}, expect: pass}
      - {given: {machinery.platform.step: 0.501 m}, expect: fail}

  - id: machinery.platform-sill-gap
    since: 2
    title: {en: Gap between the platform and the sill, es: Holgura entre la plataforma y la pisadera}
    cites:
      en81-1:1998: {clause: 6.4.5.3, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.5.3, confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform
    require: machinery.platform.sill_gap < 0.15 m
    remedy:
      en: Close the gap so that a ball of 0.15 m cannot pass.
      es: Cierre la holgura para que no pase una esfera de 0,15 m.
    examples:
      - {given: {machinery.platform.sill_gap: 0.149 m}, expect: pass}
      - {given: {machinery.platform.sill_gap: 0.15 m}, expect: fail}

  - id: machinery.platform-door-gap
    since: 2
    title: {en: Gap between the platform and its open door, es: Holgura entre la plataforma y su puerta abierta}
    cites:
      en81-1:1998: {clause: 6.4.5.3, confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform
    require: machinery.platform.door_gap <= 0.15 m
    remedy: {en: "Widen the platform, or guard the gap.", es: Ensanche la plataforma o proteja la holgura.}
    examples:
      - {given: {machinery.platform.door_gap: 0.15 m}, expect: pass}
      - {given: {machinery.platform.door_gap: 0.151 m}, expect: fail}

  - id: machinery.platform-interlock
    since: 2
    title: {en: Switch and operation of a retractable platform, es: Contacto y accionamiento de la plataforma retráctil}
    cites:
      en81-1:1998: {clause: 6.4.5.4, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.5.4, confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform and machinery.platform.retractable
    require: machinery.platform.interlocked
    remedy:
      en: Prove the stowed position with a safety switch, and work the platform from the pit or from outside.
      es: >-
        Compruebe la posición recogida con un contacto de seguridad, y accione la plataforma desde el foso o desde
        fuera.
    given: {machinery.platform.retractable: true}
    examples:
      - {given: {machinery.platform.interlocked: true}, expect: pass}
      - {given: {machinery.platform.interlocked: false}, expect: fail}
      - {given: {machinery.platform.retractable: false}, expect: not_applicable}

  - id: machinery.platform-effort
    since: 2
    title: {en: Effort to move a retractable platform, es: Esfuerzo para mover la plataforma retráctil}
    cites:
      en81-20:2020: {clause: 5.2.6.4.5.4, confirmed: secondary}
    subject: machinery.platform
    when: machinery.is_worked_from_platform and machinery.platform.retractable
    require: machinery.platform.effort <= 250 N
    remedy: {en: "Balance the platform, or power it.", es: Equilibre o motorice la plataforma.}
    given: {machinery.platform.retractable: true}
    examples:
      - {given: {machinery.platform.effort: 250 N}, expect: pass}
      - {given: {machinery.platform.effort: 251 N}, expect: fail}
      - {given: {machinery.platform.retractable: false}, expect: not_applicable}
