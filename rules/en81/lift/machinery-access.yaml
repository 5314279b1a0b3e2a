# Doors in the well's wall that lead to the machinery, work from outside the well, and cabinets.
format: 1
kinds: [lift]

quantities:
  machinery.is_worked_from_outside:
    title:
      en: Machinery in the well is worked on from outside it
      es: Se trabaja desde fuera en la maquinaria del hueco
    formula: given(machinery.worked_from) and machinery.worked_from == "outside"
  machinery.has_access_door:
    title:
      en: A door other than a landing door leads to the machinery
      es: Una puerta que no es de piso da a la maquinaria
    formula: >-
      (machinery.is_outside_room and not machinery.is_worked_from_outside and fitted(machinery.access_door)) or
      (machinery.is_worked_from_pit and pit.access == "door")

given: {machine_room: none, machinery.worked_from: car_roof}

rules:
  - id: machinery.access-door-size
    since: 2
    title:
      en: Size of the door to a working area in the well
      es: Dimensiones de la puerta de una zona de trabajo del hueco
    cites:
      en81-1:1998: {clause: 6.4.7.1, confirmed: secondary}
      en81-20:2020: {clause: 5.2.3.2, confirmed: secondary}
    subject: machinery.access_door
    when: machinery.has_access_door
    require: >-
      machinery.access_door.width >= 0.6 m and machinery.access_door.height >= if(standard == "en81-20:2020", 2 m, 1.8
      m)
    remedy: {en: Fit a larger door., es: Monte una puerta mayor.}
    given: {machinery.access_door: {width: 0.6 m, height: 2 m}}
    examples:
      - {expect: pass, under: [en81-20:2020]}
      - {given: {machinery.access_door.width: 0.599 m}, expect: fail}
      - {given: {machinery.access_door.height: 1.99 m}, expect: fail, under: [en81-20:2020]}
      - {given: {machinery.access_door.height: 1.8 m}, expect: pass, under: [en81-1:1998]}
      - {given: {machinery.access_door.height: 1.79 m}, expect: fail, under: [en81-1:1998]}
      - {given: {machinery.access_door: none}, expect: not_applicable}
      - {given: {machinery.worked_from: outside}, expect: not_applicable}
      - {given: {machinery.access_door: none, machinery.worked_from: pit, pit.access: door}, expect: fail}
      - {given: {machinery.access_door: none, machinery.worked_from: pit, pit.access: ladder}, expect: not_applicable}

  - id: machinery.access-door-secured
    since: 2
    title:
      en: Lock and switch of the door in the well's wall
      es: Cerradura y contacto de la puerta de la pared del hueco
    cites:
      en81-1:1998: {clause: "6.4.6, 6.4.7.1", confirmed: secondary}
      en81-20:2020: {clause: "5.2.3.3, 5.2.6.4.6", confirmed: secondary}
    subject: machinery.access_door
    when: machinery.has_access_door or machinery.is_worked_from_outside
    require: machinery.access_door.secured
    remedy:
      en: Fit a door that does not open into the well, with a key lock and a safety switch.
      es: Monte una puerta que no abra hacia el hueco, con cerradura con llave y contacto de seguridad.
    examples:
      - {given: {machinery.access_door.secured: true}, expect: pass}
      - {given: {machinery.access_door.secured: false}, expect: fail}
      - {given: {machinery.access_door: none}, expect: not_applicable}
      - {given: {machinery.access_door: none, machinery.worked_from: outside}, expect: fail}

  - id: machinery.inspection-door-size
    since: 2
    title:
      en: Size of the inspection door for work from outside the well
      es: Dimensiones de la puerta de inspección para trabajar desde fuera del hueco
    cites:
      en81-20:2020: {clause: "5.2.3.2, 5.2.6.4.6", confirmed: secondary}
    subject: machinery.access_door
    when: machinery.is_worked_from_outside
    require: max(machinery.access_door.width, machinery.access_door.height) <= 0.5 m
    remedy: {en: Make the door no larger than 0.50 by 0.50 m., es: "Reduzca la puerta a 0,50 por 0,50 m como máximo."}
    given: {machinery.worked_from: outside, machinery.access_door: {width: 0.5 m, height: 0.5 m}}
    examples:
      - {expect: pass}
      - {given: {machinery.access_door.width: 0.501 m}, expect: fail}
      - {given: {machinery.access_door.height: 0.501 m}, expect: fail}
      - {given: {machinery.worked_from: pit}, expect: not_applicable}

  - id: machinery.route-width
    since: 2
    title:
      en: Width of the way to a working area outside the well
      es: Anchura del paso a una zona de trabajo fuera del hueco
    cites:
      en81-1:1998: {clause: 6.4.6, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.4.6, confirmed: secondary}
    subject: machinery
    when: machinery.is_worked_from_outside
    require: machinery.route_width >= if(claimed(machinery.route_clear_of_moving_parts), 0.4 m, 0.5 m)
    remedy: {en: Widen the way., es: Ensanche el paso.}
    given: {machinery.worked_from: outside}
    examples:
      - {given: {machinery.route_width: 0.5 m}, expect: pass}
      - {given: {machinery.route_width: 0.499 m}, expect: fail}
      - {given: {machinery.route_clear_of_moving_parts: true, machinery.route_width: 0.4 m}, expect: pass}
      - {given: {machinery.route_clear_of_moving_parts: true, machinery.route_width: 0.399 m}, expect: fail}

  - id: machinery.cabinet
    since: 2
    title: {en: Enclosure and door of the machinery cabinet, es: Cerramiento y puerta del armario de maquinaria}
    cites:
      en81-1:1998: {clause: 6.5.2, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.5.1, confirmed: secondary}
    subject: machinery.cabinet
    when: >-
      (machinery.is_outside_room and (machinery.worked_from == "cabinet" or fitted(machinery.cabinet))) or
      given(machinery.cabinet)
    require: machinery.cabinet.enclosed and machinery.cabinet.locked
    remedy:
      en: Use an imperforate cabinet for the lift alone, with a key-locked door that does not open inwards.
      es: Use un armario ciego y exclusivo del ascensor, con una puerta con llave que no abra hacia dentro.
    given: {machinery.cabinet: {enclosed: true, locked: true}}
    examples:
      - {expect: pass}
      - {given: {machinery.cabinet.enclosed: false}, expect: fail}
      - {given: {machinery.cabinet.locked: false}, expect: fail}
      - {given: {machinery.cabinet: none}, expect: not_applicable}
      - {given: {machinery.cabinet: ~}, expect: missing}
      - {given: {machinery.cabinet: none, machinery.worked_from: cabinet}, expect: fail}
      - {given: {machine_room: {height: 2.2 m}, machinery.worked_from: ~, machinery.cabinet.locked: false}, expect: fail}
