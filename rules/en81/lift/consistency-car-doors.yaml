# Checks that the mass of the doors agrees with their size and their closing force.
format: 1
kinds: [lift]

given: {car: {width: 1.2 m, depth: 1.6 m}}

rules:
  - id: door.mass-for-size
    since: 2
    title: {en: The doors' moving mass is enough for their entrance, es: La masa móvil de las puertas basta para su acceso}
    note:
      en: The limit is one skin of steel 0.5 mm thick for each door, which is this checker's choice.
      es: El límite es una chapa de acero de 0,5 mm por puerta, por elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(doors.moving_mass) and given(doors.entrance_width) and given(doors.landing_height)
    require: >-
      doors.moving_mass
      >= if(claimed(doors.coupled), 2, 1) * steel_density * 0.5 mm * doors.entrance_width * doors.landing_height
    remedy:
      en: State the mass of all the panels, and of both doors if they are coupled.
      es: Indique la masa de todas las hojas, y la de las dos puertas si van acopladas.
    given: {doors: {entrance_width: 1 m, landing_height: 2 m}}
    examples:
      - {given: {doors.moving_mass: 7.85 kg}, expect: pass, limit: 7.85 kg}
      - {given: {doors.moving_mass: 11 kg, doors.coupled: true}, expect: fail, limit: 15.7 kg}
      - {expect: not_applicable}

  - id: door.force-for-mass
    since: 2
    title: {en: The closing force can move doors of this mass, es: La fuerza de cierre puede mover puertas de esta masa}
    note:
      en: Rollers and shoes resist with 1 % of the weight or more. The limit of 0.5 % is this checker's choice.
      es: Las roldanas y deslizaderas oponen el 1 % del peso o más. El límite del 0,5 % es una elección de este programa.
    cites: *consistency
    when: given(doors.closing_force) and given(doors.moving_mass) and doors.closing_force > 0 N
    require: doors.closing_force >= 0.5 % * g * doors.moving_mass
    remedy:
      en: Check the closing force and its unit.
      es: Revise la fuerza de cierre y su unidad.
    given: {doors.moving_mass: 200 kg}
    examples:
      - {given: {doors.closing_force: 9.81 N}, expect: pass, limit: 9.81 N}
      - {given: {doors.closing_force: 0.2 N}, expect: fail}
      - {given: {doors.closing_force: 0 N}, expect: not_applicable}
      - {expect: not_applicable}
