# The machine room. Clauses of EN 81-1:1998 are numbered as after its amendment A2.
format: 1
kinds: [lift]

quantities:
  # The rules for machinery without a room came after format 1, which would set them aside. This height keeps such a
  # lift undecided there, and under the edition that knows no such lifts. The other rules of this file skip it.
  working_height:
    title: {en: Clear height at the working areas, es: Altura libre en las zonas de trabajo}
    unit: m
    valid:
      - if: standard != "en81-1:1985" or fitted(machine_room)
        otherwise:
          en: the rules cover a machine room; working areas in the well are not covered
          es: las reglas cubren el cuarto de máquinas; las zonas de trabajo en el hueco no están cubiertas
      - if: not (machinery.has_no_room and given(machinery.worked_from))
        otherwise:
          en: "a lift with no machine room must answer the newer rules for its machinery, so write format: 2"
          es: "un ascensor sin cuarto de máquinas debe responder a las reglas nuevas de su maquinaria; escriba format: 2"
    formula:
      - {when: not machinery.has_no_room, value: "if(fitted(machine_room), machine_room.height)"}
      - {when: machinery.worked_from == "car_roof", value: machinery.work_height}  # asks where it is worked from

rules:
  - id: machine-room.height
    title: {en: Clear height at the working areas, es: Altura libre en las zonas de trabajo}
    cites:
      en81-1:1985:
        confirmed: unverified
        require: working_height >= 1.8 m
      en81-1:1998:
        clause: 6.3.3.1
        confirmed: unverified
        require: working_height >= 2 m
      en81-20:2020: {clause: 5.2.6.3.2.1, confirmed: secondary}
    subject: machine_room
    when: not (machinery.has_no_room and given(format) and format >= 2 and standard != "en81-1:1985")
    require: working_height >= 2.1 m
    remedy:
      en: Raise the ceiling, or move what hangs over the working areas.
      es: Eleve el techo o retire lo que cuelga sobre las zonas de trabajo.
    examples:
      - {given: {machine_room.height: 1.8 m}, expect: pass, under: [en81-1:1985]}
      - {given: {machine_room.height: 1.79 m}, expect: fail, under: [en81-1:1985]}
      - {given: {machine_room.height: 2 m}, expect: pass, under: [en81-1:1998]}
      - {given: {machine_room.height: 1.99 m}, expect: fail, under: [en81-1:1998]}
      - {given: {machine_room.height: 2.1 m}, expect: pass, under: [en81-20:2020]}
      - {given: {machine_room.height: 2.09 m}, expect: fail, under: [en81-20:2020]}
      - {given: {machine_room: none, format: 2}, expect: out_of_range, under: [en81-1:1985]}
      - {given: {machine_room: none, format: 2}, expect: not_applicable, under: &newer [en81-1:1998, en81-20:2020]}
      - {given: {machine_room: none, machinery.work_height: 2.2 m}, expect: missing, under: *newer}
      - {given: {machine_room: none, format: 1, machinery.worked_from: car_roof}, expect: out_of_range}
      - {expect: missing}

  - id: machine-room.panel-area
    title: {en: Clear floor in front of the panels, es: Superficie libre delante de los cuadros}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.3.1, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.3.2.1 a), confirmed: secondary}
    when: fitted(machine_room)
    require: >-
      machine_room.panel_area_depth >= 0.7 m and machine_room.panel_area_width >= max(0.5 m, machine_room.panel_width)
    remedy: {en: Clear more floor in front of the panels., es: Despeje más superficie delante de los cuadros.}
    given: {machine_room: {panel_width: 0.4 m, panel_area_width: 1 m, panel_area_depth: 1 m}}
    examples:
      - {given: {machine_room.panel_area_depth: 0.7 m}, expect: pass}
      - {given: {machine_room.panel_area_depth: 0.69 m}, expect: fail}
      - {given: {machine_room.panel_area_width: 0.5 m}, expect: pass}
      - {given: {machine_room.panel_area_width: 0.49 m}, expect: fail}
      - {given: {machine_room.panel_width: 1.1 m}, expect: fail, limit: 1.1 m}

  - id: machine-room.work-area
    title: {en: Clear floor at moving parts, es: Superficie libre junto a las partes móviles}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.3.1, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.3.2.1, confirmed: secondary}
    when: fitted(machine_room)
    require: >-
      min(machine_room.work_area_width, machine_room.work_area_depth) >= 0.5 m and max(machine_room.work_area_width,
      machine_room.work_area_depth) >= 0.6 m
    remedy:
      en: Clear 0.50 by 0.60 m for maintenance and hand winding.
      es: Despeje 0,50 por 0,60 m para el mantenimiento y la maniobra manual.
    given: {machine_room.work_area_width: 0.5 m}
    examples:
      - {given: {machine_room.work_area_depth: 0.6 m}, expect: pass}
      - {given: {machine_room.work_area_depth: 0.59 m}, expect: fail}
      - {given: {machine_room.work_area_depth: 0.5 m, machine_room.work_area_width: 0.6 m}, expect: pass}
      - {given: {machine_room.work_area_depth: 0.5 m, machine_room.work_area_width: 0.59 m}, expect: fail}
      - {given: {machine_room.work_area_depth: 0.49 m, machine_room.work_area_width: 1 m}, expect: fail}

  - id: machine-room.route-height
    title: {en: Height of the way to the working areas, es: Altura del paso a las zonas de trabajo}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.3.2, confirmed: unverified}
      en81-20:2020: {clause: 5.2.6.3.2.2, confirmed: secondary}
    when: fitted(machine_room)
    require: machine_room.route_height >= 1.8 m
    remedy: {en: Raise or move what hangs over the way., es: Eleve o retire lo que cuelga sobre el paso.}
    examples:
      - {given: {machine_room.route_height: 1.8 m}, expect: pass}
      - {given: {machine_room.route_height: 1.79 m}, expect: fail}

  - id: machine-room.route-width
    title: {en: Width of the way to the working areas, es: Anchura del paso a las zonas de trabajo}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.3.2, confirmed: unverified}
      en81-20:2020: {clause: 5.2.6.3.2.2, confirmed: secondary}
    when: fitted(machine_room)
    require: machine_room.route_width >= if(claimed(machine_room.route_clear_of_moving_parts), 0.4 m, 0.5 m)
    remedy: {en: Widen the way., es: Ensanche el paso.}
    examples:
      - {given: {machine_room.route_width: 0.5 m}, expect: pass}
      - {given: {machine_room.route_width: 0.49 m}, expect: fail}
      - {given: {machine_room.route_clear_of_moving_parts: true, machine_room.route_width: 0.4 m}, expect: pass}
      - {given: {machine_room.route_clear_of_moving_parts: true, machine_room.route_width: 0.39 m}, expect: fail}

  - id: machine-room.above-machine
    title: {en: Clearance above rotating parts, es: Espacio libre sobre las partes giratorias}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.3.3, confirmed: unverified}
      en81-20:2020: {clause: 5.2.6.3.2.3, confirmed: secondary}
    when: fitted(machine_room)
    require: machine_room.clearance_above_machine >= 0.3 m
    remedy: {en: Lower the machine or raise the ceiling., es: Baje la máquina o eleve el techo.}
    examples:
      - {given: {machine_room.clearance_above_machine: 0.3 m}, expect: pass}
      - {given: {machine_room.clearance_above_machine: 0.29 m}, expect: fail}

  - id: machine-room.door-width
    title: {en: Width of the machine room's door, es: Anchura de la puerta del cuarto de máquinas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.4.1, confirmed: unverified}
      en81-20:2020: {clause: 5.2.3.2 a), confirmed: secondary}
    when: fitted(machine_room) and machine_room.access != "trap"
    require: machine_room.door_width >= 0.6 m
    remedy: {en: Fit a wider door., es: Monte una puerta más ancha.}
    given: {machine_room.access: door}
    examples:
      - {given: {machine_room.door_width: 0.6 m}, expect: pass}
      - {given: {machine_room.door_width: 0.59 m}, expect: fail}
      - {given: {machine_room.access: trap}, expect: not_applicable}

  - id: machine-room.door-height
    title: {en: Height of the machine room's door, es: Altura de la puerta del cuarto de máquinas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.4.1, confirmed: unverified}
      en81-20:2020:
        clause: 5.2.3.2 a)
        confirmed: secondary
        require: machine_room.door_height >= 2 m
    when: fitted(machine_room) and machine_room.access != "trap"
    require: machine_room.door_height >= 1.8 m
    remedy: {en: Fit a taller door., es: Monte una puerta más alta.}
    given: {machine_room.access: door}
    examples:
      - {given: {machine_room.door_height: 1.8 m}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {machine_room.door_height: 1.79 m}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {machine_room.door_height: 2 m}, expect: pass, under: [en81-20:2020]}
      - {given: {machine_room.door_height: 1.99 m}, expect: fail, under: [en81-20:2020]}

  - id: machine-room.door-swing
    title: {en: Swing of the machine room's door, es: Sentido de apertura de la puerta del cuarto de máquinas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.4.1, confirmed: unverified}
      en81-20:2020: {clause: 5.2.3.3 a), confirmed: secondary}
    when: fitted(machine_room) and machine_room.access != "trap"
    require: not machine_room.door_opens_inwards
    remedy: {en: Hang the door to open outwards., es: Monte la puerta para que abra hacia fuera.}
    given: {machine_room.access: door}
    examples:
      - {given: {machine_room.door_opens_inwards: false}, expect: pass}
      - {given: {machine_room.door_opens_inwards: true}, expect: fail}

  - id: machine-room.trap
    title: {en: Size of the access trap, es: Dimensiones de la trampilla de acceso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.4.2, confirmed: unverified}
      en81-20:2020: {clause: 5.2.3.2, confirmed: unverified}
    when: fitted(machine_room) and machine_room.access != "door"
    require: min(machine_room.trap_width, machine_room.trap_length) >= 0.8 m
    remedy: {en: Enlarge the trap to 0.80 by 0.80 m., es: "Amplíe la trampilla a 0,80 por 0,80 m."}
    given: {machine_room: {access: trap, trap_length: 1 m}}
    examples:
      - {given: {machine_room.trap_width: 0.8 m}, expect: pass}
      - {given: {machine_room.trap_width: 0.79 m}, expect: fail}
      - {given: {machine_room.access: door, machine_room.trap_length: ~}, expect: not_applicable}

  - id: machine-room.kerbs
    title: {en: Kerbs round openings over the well, es: Rebordes en las aberturas sobre el hueco}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.5, confirmed: unverified}
      en81-20:2020: {clause: 5.2.6.3.3, confirmed: secondary}
    when: fitted(machine_room) and not claimed(machine_room.no_openings_over_well)
    require: machine_room.kerb_height >= 50 mm
    remedy: {en: Raise a kerb of 50 mm round each opening., es: Coloque un reborde de 50 mm en cada abertura.}
    examples:
      - {given: {machine_room.kerb_height: 50 mm}, expect: pass}
      - {given: {machine_room.kerb_height: 49 mm}, expect: fail}
      - {given: {machine_room.no_openings_over_well: true}, expect: not_applicable}

  - id: machine-room.temperature
    title: {en: Air temperature in the machine room, es: Temperatura del aire en el cuarto de máquinas}
    note:
      en: The standard assumes this range; its other requirements rest on it.
      es: La norma supone este intervalo; sus demás requisitos se basan en él.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 0.3.15, confirmed: unverified}
      en81-20:2020: {clause: 0.4.16, confirmed: secondary}
    when: fitted(machine_room)
    require: machine_room.min_temperature >= 5 degC and machine_room.max_temperature <= 40 degC
    remedy: {en: "Heat, ventilate or cool the room.", es: "Caliente, ventile o refrigere el cuarto."}
    given: {machine_room: {min_temperature: 15 degC, max_temperature: 30 degC}}
    examples:
      - {given: {machine_room.min_temperature: 5 degC}, expect: pass}
      - {given: {machine_room.min_temperature: 4.9 degC}, expect: fail}
      - {given: {machine_room.max_temperature: 40 degC}, expect: pass}
      - {given: {machine_room.max_temperature: 40.1 degC}, expect: fail}

  - id: machine-room.lifting-point
    title: {en: Lifting point for heavy parts, es: Punto de izado para piezas pesadas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.8, confirmed: unverified}
      en81-20:2020: {clause: 5.2.1.7, confirmed: secondary}
    when: fitted(machine_room)
    require: machine_room.lifting_point
    remedy: {en: Fit a beam or hook over the machine., es: Monte una viga o un gancho sobre la máquina.}
    examples:
      - {given: {machine_room.lifting_point: true}, expect: pass}
      - {given: {machine_room.lifting_point: false}, expect: fail}

not_checked:
  - topic: {en: Working areas for machinery in the well, es: Zonas de trabajo de la maquinaria situada en el hueco}
    reason:
      en: This edition knows no lift without a machine room, so such a lift is out of range.
      es: Esta edición no contempla ascensores sin cuarto de máquinas, y tal ascensor queda fuera de rango.
    cites:
      en81-1:1985: {confirmed: unverified}
