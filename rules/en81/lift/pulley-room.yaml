# A room for pulleys alone.
format: 1
kinds: [lift]

rules:
  - id: pulley-room.height
    title: {en: Height of the pulley room, es: Altura del cuarto de poleas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.7.1, confirmed: unverified}
      en81-20:2020: {clause: 5.2.6.7.1, confirmed: secondary}
    when: fitted(pulley_room)
    require: pulley_room.height >= 1.5 m
    remedy: {en: Raise the ceiling., es: Eleve el techo.}
    examples:
      - {given: {pulley_room.height: 1.5 m}, expect: pass}
      - {given: {pulley_room.height: 1.49 m}, expect: fail}
      - {given: {pulley_room: none}, expect: not_applicable}

  - id: pulley-room.door-width
    title: {en: Width of the pulley room's door, es: Anchura de la puerta del cuarto de poleas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.7.1, confirmed: unverified}
      en81-20:2020: {clause: 5.2.3.2 b), confirmed: secondary}
    when: fitted(pulley_room)
    require: pulley_room.door_width >= 0.6 m
    remedy: {en: Fit a wider door., es: Monte una puerta más ancha.}
    examples:
      - {given: {pulley_room.door_width: 0.6 m}, expect: pass}
      - {given: {pulley_room.door_width: 0.59 m}, expect: fail}
      - {given: {pulley_room: none}, expect: not_applicable}

  - id: pulley-room.door-height
    title: {en: Height of the pulley room's door, es: Altura de la puerta del cuarto de poleas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.7.1, confirmed: unverified}
      en81-20:2020: {clause: 5.2.3.2 b), confirmed: secondary}
    when: fitted(pulley_room)
    require: pulley_room.door_height >= 1.4 m
    remedy: {en: Fit a taller door., es: Monte una puerta más alta.}
    examples:
      - {given: {pulley_room.door_height: 1.4 m}, expect: pass}
      - {given: {pulley_room.door_height: 1.39 m}, expect: fail}
      - {given: {pulley_room: none}, expect: not_applicable}

  - id: pulley-room.above-pulleys
    title: {en: Clearance above the pulleys, es: Espacio libre sobre las poleas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.7.1, confirmed: unverified}
      en81-20:2020: {clause: 5.2.6.7.1, confirmed: secondary}
    when: fitted(pulley_room)
    require: pulley_room.clearance_above_pulleys >= 0.3 m
    remedy: {en: Lower the pulleys or raise the ceiling., es: Baje las poleas o eleve el techo.}
    examples:
      - {given: {pulley_room.clearance_above_pulleys: 0.3 m}, expect: pass}
      - {given: {pulley_room.clearance_above_pulleys: 0.29 m}, expect: fail}
      - {given: {pulley_room: none}, expect: not_applicable}
