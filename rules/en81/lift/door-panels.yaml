# A shut door closes its entrance: solid panels, and narrow gaps round them.
format: 1
kinds: [lift]

rules:
  - id: door.imperforate
    title: {en: Imperforate car door, es: Puerta de cabina de superficie llena}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 8.6.1, confirmed: unverified}
      en81-20:2020: {clause: 5.3.1.2, confirmed: secondary}
    subject: doors.car
    when: fitted(doors.car)
    require: doors.car.imperforate
    remedy: &solid_panels
      en: Replace gates and mesh with solid panels.
      es: Sustituya rejas y mallas por hojas de superficie llena.
    examples:
      - {given: {doors.car.imperforate: true}, expect: pass}
      - {given: {doors.car.imperforate: false}, expect: fail}
      - {given: {doors.car: none}, expect: not_applicable}

  - id: door.landing-imperforate
    title: {en: Imperforate landing doors, es: Puertas de piso de superficie llena}
    note:
      en: Under the 1985 edition this is advice only, because no source confirms that it asks for it.
      es: En la edición de 1985 solo es una recomendación, porque ninguna fuente confirma que lo exija.
    cites:
      en81-1:1985: {source: practice, confirmed: unverified, severity: advisory}
      en81-1:1998: {clause: "7.1", confirmed: secondary, since: 2}
      en81-20:2020: {clause: 5.3.1.2, confirmed: unverified, since: 2}
    subject: doors.landing
    require: doors.landing.imperforate
    remedy: *solid_panels
    examples:
      - {given: {doors.landing.imperforate: true}, expect: pass}
      - {given: {doors.landing.imperforate: false}, expect: fail}

  - id: door.gap
    title: {en: Gaps of a shut door, es: Holguras de la puerta cerrada}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "7.1, 8.6.3", confirmed: unverified}
      en81-20:2020: {clause: 5.3.1.4, confirmed: unverified}
    for_each: door in [doors.landing, doors.car]
    when: fitted(door)
    require: door.gap <= if(claimed(doors.worn), 10 mm, 6 mm)
    remedy: {en: Adjust the panels or renew their shoes., es: Ajuste las hojas o cambie sus deslizaderas.}
    examples:
      - {given: {doors.landing.gap: 6 mm}, expect: pass, limit: 6 mm}
      - {given: {doors.landing.gap: 6.1 mm}, expect: fail}
      - {given: {doors.landing.gap: 10 mm, doors.worn: true}, expect: pass, limit: 10 mm}

  - id: door.glass-gap
    title: {en: Gaps of a worn glass door, es: Holguras de una puerta de vidrio desgastada}
    since: 2
    cites:
      en81-20:2020: {clause: 5.3.1.4, confirmed: secondary}
    for_each: door in [doors.landing, doors.car]
    when: claimed(doors.worn) and fitted(door)
    require: door.gap <= 6 mm or not door.glass
    remedy:
      en: Adjust the panels or renew their shoes; a glass door has no allowance for wear.
      es: Ajuste las hojas o cambie sus deslizaderas; una puerta de vidrio no tiene margen por desgaste.
    given: {doors.worn: true}
    examples:
      - {given: {door: {gap: 6 mm, glass: true}}, expect: pass, limit: 6 mm}
      - {given: {door: {gap: 6.1 mm, glass: true}}, expect: fail}
      - {given: {door: {gap: 9 mm, glass: false}}, expect: pass}
      - {given: {door.gap: 9 mm, doors.worn: false}, expect: not_applicable}
