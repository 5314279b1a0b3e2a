# The working areas of machinery in the well or in a cabinet, and what each must have.
format: 1
kinds: [lift]

quantities:
  machinery.has_room:
    title: {en: The machinery has a room, es: La maquinaria tiene un cuarto}
    formula: fitted(machine_room)
  machinery.has_no_room:
    title: {en: The design says that there is no machine room, es: El diseño indica que no hay cuarto de máquinas}
    formula: known(machinery.has_room) and not machinery.has_room
  machinery.is_outside_room:
    title: {en: There is machinery in the well or in a cabinet, es: Hay maquinaria en el hueco o en un armario}
    formula: machinery.has_no_room or given(machinery.worked_from)

given: {machine_room: none}

rules:
  - id: machinery.work-height
    since: 2
    title: {en: Clear height for work on the machinery, es: Altura libre para trabajar en la maquinaria}
    note:
      en: >-
        A car that rests on stops above the pit or a platform has a rule of its own; measure here to the fixed parts.
      es: >-
        La cabina apoyada en topes sobre el foso o una plataforma tiene su propia regla; mida aquí hasta las partes
        fijas.
    cites:
      en81-1:1998: {clause: "6.4.2.1, 6.5.3", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.2.1, 5.2.6.5.2", confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.least_work_height >= if(standard == "en81-20:2020", 2.1 m, 2 m)
    remedy:
      en: Lower the place where one stands, or move what hangs over it.
      es: Baje el lugar de trabajo o retire lo que cuelga sobre él.
    examples:
      - {given: {machinery.work_height: 2.1 m}, expect: pass, under: [en81-20:2020]}
      - {given: {machinery.work_height: 2.09 m}, expect: fail, under: [en81-20:2020]}
      - {given: {machinery.work_height: 2 m}, expect: pass, under: [en81-1:1998]}
      - {given: {machinery.work_height: 1.99 m}, expect: fail, under: [en81-1:1998]}
      - {expect: missing}
      - {given: {machine_room: {height: 2.2 m}}, expect: not_applicable}
      - {given: {machine_room: ~}, expect: not_applicable}
      - {given: {machine_room: {height: 2.2 m}, machinery.worked_from: pit, machinery.work_height: 1.9 m}, expect: fail}

  - id: machinery.work-area
    since: 2
    title: {en: Clear floor for work on moving parts, es: Superficie libre para trabajar en las partes móviles}
    cites:
      en81-1:1998: {clause: "6.4.2.1, 6.5.3", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.2.1, 5.2.6.5.2", confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: >-
      min(machinery.work_area_width, machinery.work_area_depth) >= 0.5 m and max(machinery.work_area_width,
      machinery.work_area_depth) >= 0.6 m
    remedy:
      en: Clear 0.50 by 0.60 m beside the moving parts.
      es: Despeje 0,50 por 0,60 m junto a las partes móviles.
    given: {machinery.work_area_width: 0.5 m, machinery.work_area_depth: 0.6 m}
    examples:
      - {expect: pass}
      - {given: {machinery.work_area_width: 0.6 m, machinery.work_area_depth: 0.5 m}, expect: pass}
      - {given: {machinery.work_area_depth: 0.59 m}, expect: fail}
      - {given: {machinery.work_area_width: 0.495 m}, expect: fail}

  - id: machinery.panel-area
    since: 2
    title: {en: Clear floor in front of the cabinet or panel, es: Superficie libre delante del armario o del panel}
    cites:
      en81-1:1998: {clause: "6.4.2.1, 6.5.3, 6.6.4", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.2.1, 5.2.6.5.2, 5.2.6.6.4", confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.panel_area_depth >= 0.7 m and machinery.panel_area_width >= max(0.5 m, machinery.panel_width)
    remedy: {en: Clear more floor in front of it., es: Despeje más superficie delante.}
    given: {machinery: {panel_width: 0.4 m, panel_area_width: 0.5 m, panel_area_depth: 0.7 m}}
    examples:
      - {expect: pass}
      - {given: {machinery.panel_area_depth: 0.69 m}, expect: fail}
      - {given: {machinery.panel_area_width: 0.495 m}, expect: fail}
      - {given: {machinery.panel_width: 0.8 m}, expect: fail, limit: 0.8 m}

  - id: machinery.panel-height
    since: 2
    title: {en: Clear height in front of the cabinet or panel, es: Altura libre delante del armario o del panel}
    cites:
      en81-1:1998: {clause: "6.4.2.1, 6.5.3, 6.6.4", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.4.2.1, 5.2.6.5.2, 5.2.6.6.4", confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.panel_area_height >= if(standard == "en81-20:2020", 2.1 m, 2 m)
    remedy: {en: Move it to where the ceiling is higher., es: Trasládelo adonde el techo sea más alto.}
    examples:
      - {given: {machinery.panel_area_height: 2.1 m}, expect: pass, under: [en81-20:2020]}
      - {given: {machinery.panel_area_height: 2.09 m}, expect: fail, under: [en81-20:2020]}
      - {given: {machinery.panel_area_height: 2 m}, expect: pass, under: [en81-1:1998]}
      - {given: {machinery.panel_area_height: 1.99 m}, expect: fail, under: [en81-1:1998]}

  - id: machinery.route-height
    since: 2
    title: {en: Height of the way between the working areas, es: Altura del paso entre las zonas de trabajo}
    cites:
      en81-1:1998: {clause: 6.4.1.3, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.1.2, confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.route_height >= 1.8 m
    remedy: {en: Raise or move what hangs over the way., es: Eleve o retire lo que cuelga sobre el paso.}
    examples:
      - {given: {machinery.route_height: 1.8 m}, expect: pass}
      - {given: {machinery.route_height: 1.79 m}, expect: fail}

  - id: machinery.above-machine
    since: 2
    title: {en: Free height above unguarded rotating parts, es: Altura libre sobre las partes giratorias sin protección}
    cites:
      en81-1:1998: {clause: 6.4.2.2, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.2.2, confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room and not claimed(machinery.rotating_parts_guarded)
    require: machinery.clearance_above_machine >= 0.3 m
    remedy:
      en: Guard the rotating parts, or lower the machine.
      es: Proteja las partes giratorias o baje la máquina.
    examples:
      - {given: {machinery.clearance_above_machine: 0.3 m}, expect: pass}
      - {given: {machinery.clearance_above_machine: 0.299 m}, expect: fail}
      - {given: {machinery.rotating_parts_guarded: true}, expect: not_applicable}

  - id: machinery.lifting-point
    since: 2
    title: {en: Lifting point for the machinery, es: Punto de izado de la maquinaria}
    cites:
      en81-1:1998: {clause: 6.4.10, confirmed: secondary}
      en81-20:2020: {clause: 5.2.1.7, confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.lifting_point
    remedy: {en: Fit a beam or hook over the machine., es: Monte una viga o un gancho sobre la máquina.}
    examples:
      - {given: {machinery.lifting_point: true}, expect: pass}
      - {given: {machinery.lifting_point: false}, expect: fail}

  - id: machinery.light-switch-and-socket
    since: 2
    title:
      en: Light switch and socket at each working area
      es: Interruptor de luz y toma de corriente en cada zona de trabajo
    cites:
      en81-1:1998: {clause: 6.4.9, confirmed: secondary}
      en81-20:2020: {clause: 5.2.1.5.2, confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.light_switch_and_socket
    remedy: {en: Fit both at each working area., es: Instale ambos en cada zona de trabajo.}
    examples:
      - {given: {machinery.light_switch_and_socket: true}, expect: pass}
      - {given: {machinery.light_switch_and_socket: false}, expect: fail}

  - id: machinery.stop-switch
    since: 2
    title: {en: Stop switch at the machine and at the panel, es: Interruptor de parada en la máquina y en el panel}
    cites:
      en81-1:1998: {clause: 14.2.2.1, confirmed: secondary}
      en81-20:2020: {clause: 5.12.1.11.1, confirmed: secondary}
    subject: machinery
    when: machinery.is_outside_room
    require: machinery.stop_switch_distance <= 1 m
    remedy:
      en: Fit a stop switch within 1 m of each.
      es: Instale un interruptor de parada a menos de 1 m de cada uno.
    examples:
      - {given: {machinery.stop_switch_distance: 1 m}, expect: pass}
      - {given: {machinery.stop_switch_distance: 1.01 m}, expect: fail}

  - id: machinery.governor-access
    since: 2
    title: {en: Access to a governor in the well, es: Acceso al limitador situado en el hueco}
    cites:
      en81-1:1998: {clause: 9.9.8, confirmed: secondary}
      en81-20:2020: {clause: 5.6.2.2.1.4, confirmed: secondary}
    subject: machinery
    when: (machinery.is_outside_room or given(machinery.governor_access)) and fitted(governor)
    require: machinery.governor_access != "neither"
    remedy:
      en: Make the governor reachable from outside the well, or fit one that is tripped by remote control.
      es: Haga accesible el limitador desde fuera del hueco, o monte uno con disparo a distancia.
    given: {governor.pull: 600 N}
    examples:
      - {given: {machinery.governor_access: outside}, expect: pass}
      - {given: {machinery.governor_access: remote}, expect: pass}
      - {given: {machinery.governor_access: neither}, expect: fail}
      - {given: {machine_room: {height: 2.2 m}, machinery.governor_access: neither}, expect: fail}
      - {given: {machine_room: {height: 2.2 m}}, expect: not_applicable}
      - {expect: missing}

not_checked:
  - topic: {en: Temperature at machinery without a room, es: Temperatura en la maquinaria sin cuarto}
    reason:
      en: The design does not describe the ventilation of the well or of a cabinet.
      es: El diseño no describe la ventilación del hueco ni la de un armario.
    cites:
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
