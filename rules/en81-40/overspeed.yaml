# The device that trips the safety gear.
format: 1
kinds: [stairlift]

rules:
  - id: stair-overspeed.fitted
    title: {en: Overspeed device, es: Limitador de velocidad}
    cites:
      en81-40:2008: {clause: "5.3", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.3", confirmed: primary, limit_confirmed: secondary}
    when: not screw_exemption or fitted(safety_gear)
    require: fitted(overspeed_device)
    remedy:
      en: Fit an overspeed device that trips the safety gear.
      es: Monte un limitador de velocidad que dispare el paracaídas.
    examples:
      - {given: {overspeed_device.tripping_speed: 0.3 m/s}, expect: pass}
      - {given: {overspeed_device: none}, expect: fail}
      - {expect: missing}
      - given: {overspeed_device: none, safety_gear: none, drive: {type: screw, self_sustaining: true, safety_nut: true}}
        expect: not_applicable
        under: [en81-40:2008]
      - given: {overspeed_device: none, safety_gear.switch: true, drive: {type: screw, self_sustaining: true, safety_nut: true}}
        expect: fail

  - id: stair-overspeed.tripping-speed
    title: {en: Tripping speed, es: Velocidad de disparo}
    cites:
      en81-40:2008: {clause: "5.3", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.3", confirmed: primary, limit_confirmed: unverified}
    when: fitted(overspeed_device)
    require: overspeed_device.tripping_speed <= 0.3 m/s
    remedy: {en: Set it to trip at 0.3 m/s or less., es: "Ajústelo a 0,3 m/s o menos."}
    examples:
      - {given: {overspeed_device.tripping_speed: 0.3 m/s}, expect: pass}
      - {given: {overspeed_device.tripping_speed: 0.301 m/s}, expect: fail}
      - {given: {overspeed_device: none}, expect: not_applicable}

  - id: stair-overspeed.above-rated
    title: {en: Tripping speed above the rated speed, es: Velocidad de disparo superior a la nominal}
    cites:
      consistency: {confirmed: unverified}
    when: fitted(overspeed_device)
    require: overspeed_device.tripping_speed > rated_speed
    remedy: {en: Set it above the rated speed., es: Ajústelo por encima de la velocidad nominal.}
    given: {rated_speed: 0.15 m/s}
    examples:
      - {given: {overspeed_device.tripping_speed: 0.151 m/s}, expect: pass}
      - {given: {overspeed_device.tripping_speed: 0.15 m/s}, expect: fail}
      - {given: {overspeed_device: none}, expect: not_applicable}

  - id: stair-overspeed.slack
    title: {en: Tripping on a slack suspension, es: Disparo por suspensión floja}
    cites:
      en81-40:2008: {clause: "5.3.6", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.3.6", confirmed: primary, limit_confirmed: unverified}
    when: fitted(overspeed_device) and overspeed_device.driven_by == "suspension"
    require: overspeed_device.trips_on_slack
    remedy:
      en: Make a slack or broken rope or chain trip the gear.
      es: Haga que un cable o cadena flojo o roto dispare el paracaídas.
    given: {overspeed_device.driven_by: suspension}
    examples:
      - {given: {overspeed_device.trips_on_slack: true}, expect: pass}
      - {given: {overspeed_device.trips_on_slack: false}, expect: fail}
      - {given: {overspeed_device.driven_by: positive}, expect: not_applicable}

  - id: stair-overspeed.monitor
    title: {en: Rotation monitor of a friction-driven device, es: Control de giro del limitador por fricción}
    cites:
      en81-40:2008: {clause: "5.3.7", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.3.7", confirmed: primary, limit_confirmed: unverified}
    when: fitted(overspeed_device) and overspeed_device.driven_by == "friction"
    require: overspeed_device.rotation_monitored
    remedy:
      en: Cut the drive when the device stops turning.
      es: Corte el accionamiento si el limitador deja de girar.
    given: {overspeed_device.driven_by: friction}
    examples:
      - {given: {overspeed_device.rotation_monitored: true}, expect: pass}
      - {given: {overspeed_device.rotation_monitored: false}, expect: fail}
      - {given: {overspeed_device.driven_by: positive}, expect: not_applicable}

  - id: stair-overspeed.monitor-time
    title: {en: Response of the rotation monitor, es: Respuesta del control de giro}
    note:
      en: Of 10 s and 1 m, the one reached first is taken.
      es: Entre 10 s y 1 m se toma el que se alcance antes.
    cites:
      en81-40:2008: {clause: "5.3.7", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.3.7", confirmed: primary, limit_confirmed: unverified}
    when: fitted(overspeed_device) and overspeed_device.driven_by == "friction" and overspeed_device.rotation_monitored
    require: overspeed_device.monitor_time <= min(10 s, 1 m / rated_speed)
    remedy: {en: Cut the drive within 10 s and 1 m., es: Corte el accionamiento antes de 10 s y de 1 m.}
    given: {overspeed_device.driven_by: friction, overspeed_device.rotation_monitored: true}
    examples:
      - {given: {rated_speed: 0.08 m/s, overspeed_device.monitor_time: 10 s}, expect: pass}
      - {given: {rated_speed: 0.08 m/s, overspeed_device.monitor_time: 10.1 s}, expect: fail}
      - {given: {rated_speed: 0.125 m/s, overspeed_device.monitor_time: 8 s}, expect: pass}
      - {given: {rated_speed: 0.125 m/s, overspeed_device.monitor_time: 8.1 s}, expect: fail}
      - {given: {overspeed_device.driven_by: positive}, expect: not_applicable}
      - {given: {overspeed_device.rotation_monitored: false}, expect: not_applicable}

  - id: stair-overspeed.friction
    title: {en: Friction that drives the device, es: Fricción que arrastra el limitador}
    cites:
      en81-40:2008: {clause: "5.3.7", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.3.7", confirmed: primary, limit_confirmed: unverified}
    when: >-
      (fitted(overspeed_device) and overspeed_device.driven_by == "friction")
      or (given(overspeed_device.friction_force) and given(overspeed_device.tripping_force))
    require: overspeed_device.friction_force >= 2 * overspeed_device.tripping_force
    remedy: {en: Press its wheel harder on the rail., es: Aumente la presión de su rueda sobre la guía.}
    given: {overspeed_device.driven_by: friction, overspeed_device.tripping_force: 50 N}
    examples:
      - {given: {overspeed_device.friction_force: 100 N}, expect: pass}
      - {given: {overspeed_device.friction_force: 99 N}, expect: fail}
      - {given: {overspeed_device.driven_by: positive}, expect: not_applicable}
      - {given: {overspeed_device.driven_by: positive, overspeed_device.friction_force: 99 N}, expect: fail}
