# Guards and rope retainers of the traction sheave and the pulleys.
format: 1
kinds: [traction_lift]

rules:
  - id: sheave.guard
    title: {en: Guard of the sheave or pulley, es: Protección de la polea}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "9.7", confirmed: unverified}
      en81-20:2020: {clause: 5.5.7.1, confirmed: secondary}
    for_each: wheel in [sheave, pulleys]
    require: wheel.guarded
    remedy:
      en: Guard the wheel against injury, ropes leaving it and foreign objects.
      es: Proteja la polea contra lesiones, salida de cables y cuerpos extraños.
    examples:
      - {given: {sheave.guarded: true}, expect: pass}
      - {given: {sheave.guarded: false}, expect: fail}
      - {given: {pulleys.deflector.guarded: false}, expect: fail, subject: pulleys.deflector}

  - id: sheave.retainers
    title: {en: Rope retainers, es: Retenedores de los cables}
    cites:
      en81-20:2020: {clause: 5.5.7.2, confirmed: secondary}
    for_each: wheel in [sheave, pulleys]
    require: wheel.retainers >= if(wheel.wrap_angle > 120 deg and wheel.wrap_below_axis > 60 deg, 3, 2)
    remedy:
      en: Fit retainers where the ropes enter and leave, and one between if they run under the wheel.
      es: Monte retenedores a la entrada y a la salida de los cables, y uno intermedio si pasan bajo la polea.
    given: {sheave: {retainers: 2, wrap_angle: 121 deg, wrap_below_axis: 61 deg}}
    examples:
      - {expect: fail, limit: 3}
      - {given: {sheave.retainers: 3}, expect: pass}
      - {given: {sheave.wrap_angle: 120 deg}, expect: pass, limit: 2}
      - {given: {sheave.wrap_below_axis: 60 deg}, expect: pass, limit: 2}
      - {given: {sheave.wrap_below_axis: ~}, expect: missing}
      - {given: {pulleys.deflector: {retainers: 1, wrap_angle: 20 deg}}, expect: fail, subject: pulleys.deflector}
