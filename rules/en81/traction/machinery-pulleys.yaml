# Pulleys in the well.
format: 1
kinds: [traction_lift]

given: {machine_room: none}

rules:
  - id: machinery.pulleys-retained
    since: 2
    title: {en: Retainers of the pulleys in the well, es: Retenedores de las poleas del hueco}
    cites:
      en81-20:2020: {clause: 5.5.8, confirmed: secondary}
    subject: machinery
    when: (machinery.is_outside_room and any(fitted(pulley) for pulley in pulleys)) or given(machinery.pulleys_retained)
    require: machinery.pulleys_retained
    remedy:
      en: Fit a device that holds each pulley and its load if the mounting fails.
      es: Monte un dispositivo que sujete cada polea y su carga si falla el montaje.
    examples:
      - {given: {machinery.pulleys_retained: true}, expect: pass}
      - {given: {machinery.pulleys_retained: false}, expect: fail}
      - {given: {pulleys.top.position: car_side}, expect: missing}
      - {given: {pulleys: {}}, expect: not_applicable}
      - {given: {machine_room: {height: 2.2 m}}, expect: not_applicable}

  - id: machinery.pulleys-clear-of-roof
    since: 2
    title: {en: Place of the fixed pulleys in the well, es: Situación de las poleas fijas del hueco}
    cites:
      en81-1:1998: {clause: 6.7.2, confirmed: secondary}
    subject: machinery
    when: >-
      (machinery.is_outside_room and any(pulley.position in ["car_side", "counterweight_side"] for pulley in pulleys))
      or given(machinery.pulleys_clear_of_roof)
    require: machinery.pulleys_clear_of_roof
    remedy:
      en: Move the pulleys out of the projection of the car roof.
      es: Saque las poleas de la proyección del techo de la cabina.
    examples:
      - {given: {machinery.pulleys_clear_of_roof: true}, expect: pass}
      - {given: {machinery.pulleys_clear_of_roof: false}, expect: fail}
      - {given: {pulleys.top.position: car_side}, expect: missing}
      - {given: {pulleys.top.position: counterweight_side}, expect: missing}
      - {given: {pulleys.under.position: car}, expect: not_applicable}

not_checked:
  - topic:
      en: Pulleys and a governor in the well of a lift with a machine room
      es: Poleas y limitador en el hueco de un ascensor con cuarto de máquinas
    reason:
      en: The design does not say where they are, so they are judged only if it states their fields under machinery.
      es: El diseño no dice dónde están, y solo se juzgan si indica sus campos en machinery.
    cites:
      en81-1:1998: {clause: "6.7.2, 9.9.8", confirmed: secondary}
      en81-20:2020: {clause: "5.5.8, 5.6.2.2.1.4", confirmed: secondary}
