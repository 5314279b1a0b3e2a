# Protection against overspeed upwards.
format: 1
kinds: [traction_lift]

rules:
  - id: ascending-overspeed.fitted
    title: {en: Protection against overspeed upwards, es: Protección contra la sobrevelocidad en subida}
    cites:
      en81-1:1998: {clause: 9.10.1, confirmed: unverified}
      en81-20:2020: {clause: 5.6.6.1, confirmed: unverified}
    subject: ascending_overspeed
    require: fitted(ascending_overspeed)
    remedy:
      en: Fit a two-way safety gear, a rope brake or a certified brake on the sheave.
      es: Monte un paracaídas bidireccional, un freno de cables o un freno certificado en la polea de tracción.
    examples:
      - {given: {ascending_overspeed.acts_on: car}, expect: pass}
      - {given: {ascending_overspeed: none}, expect: fail}
      - {expect: missing}

  - id: ascending-overspeed.tripping-speed-min
    title: {en: Least tripping speed upwards, es: Velocidad mínima de disparo en subida}
    cites:
      en81-1:1998: {clause: 9.10.1, confirmed: unverified}
      en81-20:2020: {clause: "5.6.6.10, 5.6.2.2.1.1 a)", confirmed: secondary}
    when: fitted(ascending_overspeed)
    require: ascending_overspeed.tripping_speed >= 1.15 * rated_speed
    remedy:
      en: Set it to act at 115 % of the rated speed or more.
      es: Regúlela para actuar al 115 % de la velocidad nominal o más.
    given: {rated_speed: 2 m/s}
    examples:
      - {given: {ascending_overspeed.tripping_speed: 2.3 m/s}, expect: pass}
      - {given: {ascending_overspeed.tripping_speed: 2.29 m/s}, expect: fail}

  - id: ascending-overspeed.tripping-speed-max
    title: {en: Greatest tripping speed upwards, es: Velocidad máxima de disparo en subida}
    note:
      en: EN 81-1 allows 10 % over the setting of the car's governor. EN 81-20 sets the same limit as for that governor.
      es: EN 81-1 admite un 10 % sobre el tarado del limitador de cabina. EN 81-20 fija el mismo límite que para ese limitador.
    cites:
      en81-1:1998:
        clause: "9.10.1, 9.9.3"
        confirmed: secondary
        since: 2
        when: fitted(ascending_overspeed) and fitted(governor)
        require: ascending_overspeed.tripping_speed <= 1.1 * governor.tripping_speed
      en81-20:2020: {clause: "5.6.6.10, 5.6.2.2.1.1 a)", confirmed: secondary, since: 2}
    when: fitted(ascending_overspeed) and fitted(safety_gear)
    require: ascending_overspeed.tripping_speed < greatest_tripping_speed
    remedy: {en: Set it to act at a lower speed., es: Regúlela para actuar a menor velocidad.}
    given: {rated_speed: 1 m/s, safety_gear.type: progressive, governor.tripping_speed: 1.3 m/s}
    examples:
      - {given: {ascending_overspeed.tripping_speed: 1.43 m/s}, expect: pass}
      - {given: {ascending_overspeed.tripping_speed: 1.44 m/s}, under: [en81-1:1998], expect: fail, limit: 1.43 m/s}
      - {given: {ascending_overspeed.tripping_speed: 1.49 m/s}, under: [en81-20:2020], expect: pass}
      - {given: {ascending_overspeed.tripping_speed: 1.5 m/s}, under: [en81-20:2020], expect: fail, limit: 1.5 m/s}
      - {given: {ascending_overspeed: none}, expect: not_applicable}

  - id: ascending-overspeed.slows-car
    title: {en: Stopping or slowing of the rising car, es: Parada o frenado de la cabina en subida}
    cites:
      en81-1:1998: {clause: 9.10.1, confirmed: unverified}
      en81-20:2020: {clause: 5.6.6.1, confirmed: unverified}
    when: fitted(ascending_overspeed)
    require: ascending_overspeed.slows_car and (not claimed(ascending_overspeed.certified_brake) or ascending_overspeed.brake_slows_car)
    remedy:
      en: Size it to stop the car, or to slow it to the speed of the counterweight's buffer.
      es: Dimensiónela para detener la cabina o frenarla hasta la velocidad del amortiguador del contrapeso.
    examples:
      - {given: {ascending_overspeed.slows_car: true}, expect: pass}
      - {given: {ascending_overspeed.slows_car: false}, expect: fail}

  - id: ascending-overspeed.retardation
    title: {en: Retardation of the empty rising car, es: Deceleración de la cabina vacía en subida}
    cites:
      en81-1:1998: {clause: 9.10.3, confirmed: unverified}
      en81-20:2020: {clause: 5.6.6.3, confirmed: secondary}
    when: fitted(ascending_overspeed)
    require: ascending_overspeed.worst_retardation <= g
    remedy: {en: Reduce the braking force., es: Reduzca la fuerza de frenado.}
    examples:
      - {given: {ascending_overspeed.retardation: 9.81 m/s2}, expect: pass}
      - {given: {ascending_overspeed.retardation: 9.82 m/s2}, expect: fail}

  - id: ascending-overspeed.acts-on
    title: {en: Part that the overspeed protection brakes, es: Elemento que frena la protección de sobrevelocidad}
    cites:
      en81-1:1998: {clause: 9.10.4, confirmed: unverified}
      en81-20:2020: {clause: 5.6.6.4, confirmed: unverified}
    when: fitted(ascending_overspeed)
    require: ascending_overspeed.acts_on != "motor_shaft"
    remedy:
      en: Brake the car, the counterweight, the ropes, or the sheave or its shaft.
      es: Frene la cabina, el contrapeso, los cables, o la polea de tracción o su eje.
    examples:
      - {given: {ascending_overspeed.acts_on: sheave_shaft}, expect: pass}
      - {given: {ascending_overspeed.acts_on: motor_shaft}, expect: fail}

  - id: ascending-overspeed.shaft-supports
    title: {en: Supports of a sheave shaft that is braked, es: Apoyos del eje de la polea sobre el que se frena}
    since: 2
    cites:
      en81-20:2020: {clause: 5.6.6.4, confirmed: secondary}
    when: fitted(ascending_overspeed) and ascending_overspeed.acts_on == "sheave_shaft"
    require: ascending_overspeed.shaft_on_two_supports
    remedy:
      en: Brake the sheave itself, the ropes, the car or the counterweight; a shaft on three bearings can break by fatigue.
      es: Frene la propia polea, los cables, la cabina o el contrapeso; un eje sobre tres apoyos puede romperse por fatiga.
    given: {ascending_overspeed.acts_on: sheave_shaft}
    examples:
      - {given: {ascending_overspeed.shaft_on_two_supports: true}, expect: pass}
      - {given: {ascending_overspeed.shaft_on_two_supports: false}, expect: fail}
      - {given: {ascending_overspeed.acts_on: sheave}, expect: not_applicable}
