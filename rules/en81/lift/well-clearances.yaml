format: 1
kinds: [lift]

rules:
  - id: well.entrance-wall-gap
    title:
      en: Gap from the car entrance to the well wall
      es: Distancia de la embocadura de cabina a la pared del hueco
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "11.2.1", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.3.1", confirmed: secondary}
    require: >-
      well.worst_entrance_wall_gap <= if(given(well.recess_height) and well.recess_height <= 0.50 m, 200 mm, 150 mm)
      or claimed(doors.car_door_locked)
    remedy:
      en: Line the wall with a fascia, or fit a car door lock.
      es: Recrezca la pared con una chapa o monte un enclavamiento en la puerta de cabina.
    examples:
      - {given: {well.entrance_wall_gap: 150 mm}, expect: pass, limit: 150 mm}
      - {given: {well.entrance_wall_gap: 151 mm}, expect: fail}
      - {given: {well.entrance_wall_gap: 200 mm, well.recess_height: 0.5 m}, expect: pass, limit: 200 mm}
      - {given: {well.entrance_wall_gap: 201 mm, well.recess_height: 0.5 m}, expect: fail}
      - {given: {well.entrance_wall_gap: 180 mm, well.recess_height: 0.505 m}, expect: fail, limit: 150 mm}
      - {given: {well.entrance_wall_gap: 400 mm, doors.car_door_locked: true}, expect: pass}

  - id: well.single-recess
    title: {en: One recess at most between two landings, es: Un solo entrante como máximo entre dos pisos}
    since: 2
    cites:
      en81-20:2020: {clause: "5.2.5.3.1 a)", confirmed: secondary}
    when: given(well.recess_height) and well.worst_entrance_wall_gap > 150 mm and not claimed(doors.car_door_locked)
    require: well.single_recess
    remedy:
      en: Line all but one of the recesses between two landings, or fit a car door lock.
      es: Recrezca todos los entrantes entre dos pisos salvo uno, o monte un enclavamiento en la puerta de cabina.
    given: {well: {entrance_wall_gap: 151 mm, recess_height: 0.4 m}}
    examples:
      - {given: {well.single_recess: true}, expect: pass}
      - {given: {well.single_recess: false}, expect: fail}
      - {given: {well.entrance_wall_gap: 150 mm}, expect: not_applicable}
      - {given: {doors.car_door_locked: true}, expect: not_applicable}

  - id: well.sill-gap
    title: {en: Gap between car sill and landing sill, es: Distancia entre pisaderas de cabina y de piso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "11.2.2", confirmed: secondary}
      en81-20:2020: {clause: "5.3.4.1", confirmed: secondary}
    require: well.sill_gap <= 35 mm
    remedy: {en: Bring the sills closer., es: Acerque las pisaderas.}
    examples:
      - {given: {well.sill_gap: 35 mm}, expect: pass, limit: 35 mm}
      - {given: {well.sill_gap: 36 mm}, expect: fail}

  - id: well.door-gap
    title: {en: Gap between car door and landing door, es: Distancia entre puertas de cabina y de piso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "11.2.3", confirmed: secondary}
      en81-20:2020: {clause: "5.3.4.2", confirmed: secondary}
    require: well.worst_door_gap <= 120 mm
    remedy:
      en: Bring the doors closer, or fill the space between them.
      es: Acerque las puertas o rellene el espacio entre ellas.
    examples:
      - {given: {well.door_gap: 120 mm}, expect: pass, limit: 120 mm}
      - {given: {well.door_gap: 121 mm}, expect: fail}

  - id: well.sill-wall
    title: {en: Smooth wall under each landing sill, es: Pared lisa bajo cada pisadera de piso}
    note:
      en: The greater reach of the unlocking zone, above or below the landing, stands for half of the zone.
      es: Se toma como mitad de la zona de desenclavamiento su mayor alcance por encima o por debajo del piso.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.4.3", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.3.2", confirmed: unverified}
    require: well.sill_wall_height >= doors.unlocking_zone + 50 mm
    remedy: {en: Extend the fascia under the sill., es: Prolongue la chapa bajo la pisadera.}
    given: {doors.unlocking_zone: 0.2 m}
    examples:
      - {given: {well.sill_wall_height: 0.25 m}, expect: pass, limit: 0.25 m}
      - {given: {well.sill_wall_height: 0.249 m}, expect: fail}

  - id: well.sill-spacing
    title: {en: Rise between doors of the well, es: Desnivel entre puertas del hueco}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.2.2.1.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.3.1", confirmed: secondary}
    require: well.sill_spacing <= 11 m
    remedy: {en: Add emergency doors between the landings., es: Añada puertas de socorro entre los pisos.}
    examples:
      - {given: {well.sill_spacing: 11 m}, expect: pass, limit: 11 m}
      - {given: {well.sill_spacing: 11.1 m}, expect: fail}

  - id: well.emergency-door-height
    title: {en: Height of an emergency door, es: Altura de la puerta de socorro}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.2.2.1.1", confirmed: unverified}
      en81-20:2020: {clause: "5.2.3.2", confirmed: unverified}
    when: fitted(well.emergency_door)
    require: well.emergency_door.height >= 1.80 m
    remedy: {en: Fit a taller door., es: Monte una puerta más alta.}
    examples:
      - {given: {well.emergency_door.height: 1.80 m}, expect: pass, limit: 1.80 m}
      - {given: {well.emergency_door.height: 1.79 m}, expect: fail}
      - {given: {well.emergency_door: none}, expect: not_applicable}

  - id: well.emergency-door-width
    title: {en: Width of an emergency door, es: Anchura de la puerta de socorro}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.2.2.1.1", confirmed: unverified}
      en81-20:2020: {clause: "5.2.3.2", confirmed: unverified}
    when: fitted(well.emergency_door)
    require: well.emergency_door.width >= if(standard == "en81-20:2020", 0.50 m, 0.35 m)
    remedy: {en: Fit a wider door., es: Monte una puerta más ancha.}
    examples:
      - {given: {well.emergency_door.width: 0.35 m}, under: [en81-1:1985, en81-1:1998], expect: pass, limit: 0.35 m}
      - {given: {well.emergency_door.width: 0.34 m}, under: [en81-1:1985, en81-1:1998], expect: fail}
      - {given: {well.emergency_door.width: 0.5 m}, under: [en81-20:2020], expect: pass, limit: 0.5 m}
      - {given: {well.emergency_door.width: 0.49 m}, under: [en81-20:2020], expect: fail}
      - {given: {well.emergency_door: none}, expect: not_applicable}
