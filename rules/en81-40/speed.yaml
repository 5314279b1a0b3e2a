# The speed of a stairlift, as declared and as its drive gives it.
format: 1
kinds: [stairlift]

quantities:
  running_speed:
    title: {en: "Speed as measured, or else from the pinion", es: "Velocidad medida o, en su defecto, la del piñón"}
    symbol: v_run
    unit: m/s
    formula: if(given(measured_speed), measured_speed, rack.mesh.pitch_speed)

rules:
  - id: stairlift.rated-speed
    title: {en: Rated speed, es: Velocidad nominal}
    cites: &cites
      en81-40:2008: {clause: 5.1.5, confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: 5.1.5, confirmed: primary, limit_confirmed: secondary}
    require: rated_speed <= 0.15 m/s
    remedy: {en: Lower the speed., es: Reduzca la velocidad.}
    examples:
      - {given: {rated_speed: 0.15 m/s}, expect: pass, limit: 0.15 m/s}
      - {given: {rated_speed: 0.151 m/s}, expect: fail}

  - id: stairlift.running-speed
    title: {en: Speed that the drive gives, es: Velocidad que da el accionamiento}
    note:
      en: The carriage may nowhere run faster than its rated speed. On a bend the user can move faster than the pinion.
      es: El carro no puede superar su velocidad nominal en ningún punto. En una curva el usuario puede ir más deprisa que el piñón.
    cites: *cites
    subject: drive
    when: given(measured_speed) or drive.type == "rack"
    require: running_speed <= min(rated_speed, 0.15 m/s)
    remedy:
      en: Lower the speed, or raise rated_speed to it if that is 0.15 m/s or less.
      es: "Reduzca la velocidad, o suba rated_speed hasta ella si no pasa de 0,15 m/s."
    given: &pinion
      drive.type: rack
      rack: {mesh: drive}
      gears.drive: {type: rack, module: 4 mm, input_speed: 60 rpm, members: {pinion: {teeth: 12}}}
    examples:
      - {given: {}, expect: fail, value: 0.1508 m/s, limit: 0.15 m/s}
      - {given: {gears.drive.input_speed: 59 rpm, rated_speed: 0.15 m/s}, expect: pass}
      - {given: {measured_speed: 0.15 m/s, rated_speed: 0.2 m/s}, expect: pass}
      - {given: {measured_speed: 0.1 m/s}, expect: missing, missing: [rated_speed]}
      - {given: {measured_speed: 0.12 m/s, rated_speed: 0.12 m/s}, expect: pass}
      - {given: {measured_speed: 0.121 m/s, rated_speed: 0.12 m/s}, expect: fail, limit: 0.12 m/s}
      - {given: {measured_speed: 0.16 m/s, rated_speed: 0.2 m/s}, expect: fail, limit: 0.15 m/s}
      - {given: {drive.type: chain, rack: ~, measured_speed: 0.16 m/s}, expect: fail}
      - {given: {drive.type: chain, rack: ~}, expect: not_applicable}

  - id: stairlift.pinion-speed
    title: {en: Speed at the pinion's nominal rate, es: Velocidad al régimen nominal del piñón}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    subject: drive
    when: given(measured_speed) and drive.type == "rack"
    require: rack.mesh.pitch_speed <= 0.15 m/s
    note:
      en: A motor runs faster when the load drives it, so measure the speed going down as well.
      es: El motor gira más deprisa cuando la carga lo arrastra; mida también la velocidad en bajada.
    remedy: {en: Use a slower gearmotor or a smaller pinion., es: Use un motorreductor más lento o un piñón menor.}
    given: {<<: *pinion, measured_speed: 0.14 m/s}
    examples:
      - {given: {}, expect: fail, value: 0.1508 m/s}
      - {given: {gears.drive.input_speed: 6.25 rad/s}, expect: pass, value: 0.15 m/s, limit: 0.15 m/s}
      - {given: {measured_speed: ~}, expect: not_applicable}
