# The brake must hold the load. Friction in the drive is not counted as helping the brake.
format: 1
kinds: [rope_hoist]

quantities:
  brake.ratio_to_drum:
    title: {en: Ratio from the brake to the drum, es: Relación entre el freno y el tambor}
    symbol: i_b
    formula:
      - {when: brake.position == "motor", value: drive_ratio}
      - {when: brake.position == "drum", value: 1}
      - {value: "product(1, (each.ratio for each in gears if each.stage >= brake.stage))"}
  brake.load_torque:
    title: {en: Torque of the rated load at the brake, es: Par de la carga nominal en el freno}
    symbol: T_b
    unit: N*m
    formula: holding_torque / brake.ratio_to_drum
  brake.holding_factor:
    title: {en: Brake torque over that of the rated load, es: Par del freno entre el de la carga nominal}
    symbol: k_b
    formula: brake.torque / brake.load_torque
  drive_locking:
    title: {en: Running friction over that which locks the drive, es: Rozamiento en marcha entre el que bloquea el accionamiento}
    symbol: f/f_0
    formula: max(0, (each.worm.running_locking for each in gears if each.stage > 0 and each.type == "worm"))

given: {holding_torque: 800 N*m}

rules:
  - id: hoist-brake.fitted
    title: {en: Holding brake, es: Freno de retención}
    note: {en: A worm is no substitute for a brake., es: Un sinfín no sustituye a un freno.}
    cites: &brake
      en14492-2:2006: {clause: "5.4", confirmed: unverified}
      asme-b30.16: &asme {clause: Chapter 16-1, confirmed: unverified}
    require: fitted(brake)
    remedy: &fit {en: Fit a spring-applied brake., es: Monte un freno de cierre por muelles.}
    examples:
      - {given: {brake.position: motor}, expect: pass}
      - {given: {brake: none}, expect: fail}
      - {expect: missing}

  - id: hoist-brake.self-applying
    title: {en: Automatic closing of the brake, es: Cierre automático del freno}
    cites: *brake
    when: fitted(brake)
    require: brake.self_applying
    remedy: *fit
    examples:
      - {given: {brake.self_applying: true}, expect: pass}
      - {given: {brake.self_applying: false}, expect: fail}
      - {given: {brake: none}, expect: not_applicable}

  - id: hoist-brake.holding-torque
    title: {en: Holding torque of the brake, es: Par de retención del freno}
    note:
      en: The factor of EN 14492-2 is not known and may be higher. The brake must at least hold the static test load.
      es: El coeficiente de EN 14492-2 no se conoce y puede ser mayor. El freno debe retener al menos la carga de la prueba estática.
    cites:
      en14492-2:2006: {source: machinery-directive, clause: 4.1.2.3, confirmed: secondary}
      asme-b30.16: *asme
    when: fitted(brake)
    require: brake.holding_factor >= static_test_ratio
    remedy: &stronger {en: Fit a stronger brake., es: Monte un freno de más par.}
    examples:
      - {given: {brake: {position: drum, torque: 1000 N*m}}, expect: pass, value: 1.25, limit: 1.25}
      - {given: {brake: {position: drum, torque: 1000 N*m}, rated_load: 500 kg, test_loads.static: 700 kg}, expect: fail, limit: 1.4}
      - {given: {brake: {position: drum, torque: 1000 N*m}, rated_load: 500 kg, test_loads.static: 500 kg}, expect: pass, limit: 1.25}
      - {given: {brake: {position: motor, torque: 19 N*m}, reducer.ratio: 50}, expect: fail, value: 1.1875}
      - given:
          brake: {position: intermediate, stage: 2, torque: 300 N*m}
          gears:
            first: {stage: 1, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
            last: {stage: 2, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 80}}}
        expect: pass
        value: 1.5
      - {given: {brake: none}, expect: not_applicable}

  - id: hoist-brake.own-factor
    title: {en: Brake torque against the design's own factor, es: Par del freno frente al coeficiente del diseño}
    cites:
      own: {confirmed: primary}
    when: given(brake.required_factor)
    require: brake.holding_factor >= brake.required_factor
    remedy: *stronger
    given: {brake: {position: drum, torque: 1600 N*m}}
    examples:
      - {given: {brake.required_factor: 2}, expect: pass, value: 2}
      - {given: {brake.required_factor: 2.1}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-brake.runaway
    title: {en: Runaway of the load with no brake, es: Embalamiento de la carga sin freno}
    note:
      en: Only a worm that locks at running speed stops a descending load. A bought gearbox earns no credit.
      es: Solo un sinfín irreversible en marcha detiene una carga que baja. Un reductor comercial no se tiene en cuenta.
    cites:
      strength: {confirmed: secondary}
    subject: drive
    when: not fitted(brake)
    require: drive_locking > 1
    remedy: *fit
    given: {brake: none, gear: {stage: 1, type: worm}, gear.worm.locking_friction: 0.05}
    examples:
      - {given: {gear.worm.friction: 0.0505}, expect: pass, value: 1.01, limit: 1}
      - {given: {gear.worm.friction: 0.05}, expect: fail}
      - {given: {gear.worm.friction: 0.1, gear.stage: 0}, expect: fail}
      - {given: {gear.type: spur}, expect: fail, value: 0}
      - {given: {brake: {position: motor}}, expect: not_applicable}

not_checked:
  - topic: {en: Stopping distance and heating of the brake, es: Distancia de frenado y calentamiento del freno}
    reason:
      en: They need the inertias, the brake's delay and the duty cycle. Only the holding torque is checked.
      es: Requieren las inercias, el retardo del freno y el ciclo de trabajo. Solo se comprueba el par de retención.
    cites: *brake
