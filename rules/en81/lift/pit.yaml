format: 1
kinds: [lift]

rules:
  - id: pit.car-clearance
    title: {en: Clearance under the car, es: Distancia libre bajo la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.3 b)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.8.2 a)", confirmed: secondary}
    require: pit.worst_car_clearance >= 0.50 m
    remedy: {en: "Deepen the pit, or raise the buffers.", es: Profundice el foso o eleve los amortiguadores.}
    examples:
      - {given: {pit.car_clearance: 0.50 m}, expect: pass, limit: 0.50 m}
      - {given: {pit.car_clearance: 0.49 m}, expect: fail}

  - id: pit.apron-clearance
    title: {en: Clearance under the apron, es: Distancia libre bajo el faldón}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.3 b)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.8.2 a)", confirmed: secondary}
    when: fitted(car.apron)
    require: pit.worst_apron_clearance >= if(pit.worst_apron_wall_distance <= 0.15 m, 0.10 m, 0.50 m)
    remedy: {en: "Deepen the pit, or raise the buffers.", es: Profundice el foso o eleve los amortiguadores.}
    given: {car.apron: {}}
    examples:
      - {given: {pit.apron_clearance: 0.10 m, pit.apron_wall_distance: 0.15 m}, expect: pass, limit: 0.10 m}
      - {given: {pit.apron_clearance: 0.09 m, pit.apron_wall_distance: 0.15 m}, expect: fail}
      - {given: {pit.apron_clearance: 0.50 m, pit.apron_wall_distance: 0.151 m}, expect: pass, limit: 0.50 m}
      - {given: {pit.apron_clearance: 0.49 m, pit.apron_wall_distance: 0.151 m}, expect: fail}
      - {given: {car.apron: none}, expect: not_applicable}

  - id: pit.equipment-clearance
    title: {en: Clearance over fixed parts in the pit, es: Distancia libre sobre las partes fijas del foso}
    cites:
      en81-1:1998: {clause: "5.7.3.3 c)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.8.2 b)", confirmed: unverified}
    when: pit.has_equipment
    require: pit.worst_equipment_clearance >= 0.30 m
    remedy: {en: "Lower the equipment, or deepen the pit.", es: Baje los equipos o profundice el foso.}
    examples:
      - {given: {pit.equipment_clearance: 0.30 m}, expect: pass, limit: 0.30 m}
      - {given: {pit.equipment_clearance: 0.29 m}, expect: fail}

  - id: pit.access
    title: {en: Access to the pit, es: Acceso al foso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.2.4", confirmed: unverified}
    require: >-
      pit.access == "door" or (pit.access == "ladder" and (pit.depth <= 2.5 m
      or (standard != "en81-20:2020" and claimed(pit.door_impracticable))))
    remedy:
      en: Provide an access door; a ladder will do down to 2.5 m.
      es: Disponga una puerta de acceso; hasta 2,5 m basta una escala.
    examples:
      - {given: {pit: {access: ladder, depth: 2.5 m}}, expect: pass}
      - {given: {pit: {access: ladder, depth: 2.51 m}}, expect: fail}
      - {given: {pit: {access: door, depth: 4 m}}, expect: pass}
      - {given: {pit: {access: none, depth: 1 m}}, expect: fail}
      - {given: {pit: {access: ladder, depth: 3 m, door_impracticable: true}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {pit: {access: ladder, depth: 3 m, door_impracticable: true}}, under: [en81-20:2020], expect: fail}
      - {given: {pit.access: ladder}, expect: missing}

  - id: pit.stop-switch
    title: {en: Stop switch in the pit, es: Interruptor de parada en el foso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.4", confirmed: unverified}
      en81-20:2020: {clause: "5.2.1.5.1", confirmed: secondary}
    require: pit.stop_switch
    remedy:
      en: Fit a stop switch within reach of the entrance and the floor.
      es: Monte un interruptor de parada accesible desde la entrada y desde el fondo.
    examples:
      - {given: {pit.stop_switch: true}, expect: pass}
      - {given: {pit.stop_switch: false}, expect: fail}
      - {expect: missing}

  - id: pit.second-stop-switch
    title: {en: Second stop switch in a deep pit, es: Segundo interruptor de parada en un foso profundo}
    note:
      en: The source does not settle a depth of exactly 1.6 m, which is counted as deep.
      es: La fuente no aclara el caso de una profundidad de 1,6 m justos, que se cuenta como foso profundo.
    since: 2
    cites:
      en81-20:2020: {clause: "5.2.1.5.1 a)", confirmed: secondary}
    when: pit.depth >= 1.6 m and pit.access != "door"
    require: pit.second_stop_switch
    remedy:
      en: Fit an upper stop switch by the landing door and a lower one near the pit floor.
      es: Monte un interruptor de parada superior junto a la puerta de piso y otro inferior cerca del fondo del foso.
    given: {pit: {depth: 1.6 m, access: ladder}}
    examples:
      - {given: {pit.second_stop_switch: true}, expect: pass}
      - {given: {pit.second_stop_switch: false}, expect: fail}
      - {expect: missing, missing: [pit.second_stop_switch]}
      - {given: {pit.depth: 1.59 m}, expect: not_applicable}
      - {given: {pit.access: door}, expect: not_applicable}

  - id: pit.socket
    title: {en: Socket outlet in the pit, es: Toma de corriente en el foso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.4", confirmed: unverified}
      en81-20:2020: {clause: "5.2.1.5.1", confirmed: secondary}
    require: pit.socket
    remedy: {en: Fit a socket outlet., es: Monte una toma de corriente.}
    examples:
      - {given: {pit.socket: true}, expect: pass}
      - {given: {pit.socket: false}, expect: fail}
      - {expect: missing}

  - id: pit.light-switch
    title: {en: Switch for the well lighting in the pit, es: Interruptor del alumbrado del hueco en el foso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.4", confirmed: unverified}
      en81-20:2020: {clause: "5.2.1.5.1", confirmed: secondary}
    require: pit.light_switch
    remedy:
      en: Fit a light switch by the entrance to the pit.
      es: Monte un interruptor de alumbrado junto a la entrada del foso.
    examples:
      - {given: {pit.light_switch: true}, expect: pass}
      - {given: {pit.light_switch: false}, expect: fail}
      - {expect: missing}

  - id: pit.inspection-station
    title: {en: Inspection station in the pit, es: Botonera de inspección en el foso}
    cites:
      en81-20:2020: {clause: "5.2.1.5.1", confirmed: secondary}
    require: pit.inspection_station and pit.inspection_station_distance <= 0.30 m
    remedy:
      en: Fit an inspection station within 0.30 m of a refuge space.
      es: Monte una botonera de inspección a no más de 0,30 m de un refugio.
    given: {pit.inspection_station: true}
    examples:
      - {given: {pit.inspection_station_distance: 0.30 m}, expect: pass, limit: 0.30 m}
      - {given: {pit.inspection_station_distance: 0.31 m}, expect: fail}
      - {given: {pit.inspection_station: false}, expect: fail}

not_checked:
  - topic:
      en: Brackets, the rails of a counterweight and the governor rope in the clearances of a drawing
      es: Soportes, guías de contrapeso y cable del limitador en las distancias libres de un plano
    reason:
      en: They are not drawn. A typed clearance can cover them.
      es: No se dibujan. Una distancia indicada puede tenerlos en cuenta.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
  - topic:
      en: Clearance over fixed parts in the pit, and the counterweight screen
      es: Distancia libre sobre las partes fijas del foso y pantalla del contrapeso
    reason: {en: What this edition asks is not known., es: No se conoce lo que exige esta edición.}
    cites:
      en81-1:1985: {confirmed: unverified}
  - topic:
      en: Clearance under guide shoes, safety gear and other car parts beside the rails
      es: Distancia libre bajo guiaderas, paracaídas y otras partes de cabina junto a las guías
    reason:
      en: A smaller clearance is allowed near the rails; its figures are not confirmed.
      es: Junto a las guías se admite una distancia menor, cuyos valores no están confirmados.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.3 b)", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.8.2 a)", confirmed: unverified}
