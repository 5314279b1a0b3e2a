# Checks that the light levels at different places in the car agree, since the same lamps give them.
format: 1
kinds: [lift]

load_cases:
  car_lights:
    each: car_light
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      level: {title: {en: Light at the first place, es: Luz en el primer lugar}, unit: lx}
      beside: {title: {en: Light at the second place, es: Luz en el segundo lugar}, unit: lx}
    cases:
      floor:
        title: {en: on the floor against 1 m above it, es: en el suelo frente a 1 m sobre él}
        <<: {stated: given(lighting.car_floor) and given(lighting.car), level: lighting.car_floor, beside: lighting.car}
      above_floor:
        title: {en: 1 m above the floor against on it, es: a 1 m sobre el suelo frente a en el suelo}
        <<: {stated: given(lighting.car_floor) and given(lighting.car), level: lighting.car, beside: lighting.car_floor}
      controls:
        title: {en: on the controls against 1 m above the floor, es: en la botonera frente a 1 m sobre el suelo}
        stated: given(lighting.car_controls) and given(lighting.car)
        <<: {level: lighting.car_controls, beside: lighting.car}
      emergency:
        title: {en: the emergency light against the normal one, es: la luz de emergencia frente a la normal}
        stated: given(lighting.emergency_car) and given(lighting.car)
        <<: {level: lighting.emergency_car, beside: lighting.car}

rules:
  - id: lighting.car-levels-agree
    since: 2
    title: {en: The levels of light in the car agree with one another, es: Los niveles de luz de la cabina concuerdan entre sí}
    note:
      en: >-
        A lamp in the ceiling gives up to four times as much at 1 m as on the floor. The limit of five times is this
        checker's choice. Where a place has a lamp of its own, state no more than that.
      es: >-
        Una lámpara en el techo da hasta cuatro veces más a 1 m que en el suelo. El límite de cinco veces es una elección
        de este programa. Si un lugar tiene lámpara propia, no indique más que eso.
    cites:
      consistency: {confirmed: unverified}
    subject: lighting
    worst_of: car_light in car_lights if car_light.stated
    require: car_light.level <= 5 * car_light.beside
    remedy:
      en: Check both levels against the measurements or the lighting calculation.
      es: Compare los dos niveles con las mediciones o con el cálculo de alumbrado.
    given: {lighting.car: 100 lx}
    examples:
      - {given: {lighting.car_controls: 500 lx}, expect: pass, limit: 500 lx}
      - {given: {lighting.car_floor: 700 lx}, expect: fail, case: floor}
      - {given: {lighting.car_floor: 7 lx}, expect: fail, case: above_floor}
      - {given: {lighting.emergency_car: 800 lx}, expect: fail, case: emergency}
      - {expect: not_applicable}
