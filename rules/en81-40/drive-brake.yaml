format: 1
kinds: [stairlift]

quantities:
  drive.wheel_radius:
    title:
      en: Travel for each radian of the drive wheel or screw
      es: Recorrido por radián de la rueda motriz o del husillo
    symbol: r
    unit: mm
    formula: drive_element_radius
  drive_element_radius:
    title: {en: Radius from the drive element's sizes, es: Radio según las medidas del elemento motriz}
    symbol: r_e
    unit: mm
    formula:
      - when: drive.type == "rack"
        value: rack.mesh.pinion_diameter / 2
      - when: drive.type in ["rope", "rope_and_ball"]
        value: drive.ropes.drum_diameter / 2
      - when: drive.type == "chain"
        value: drive.chain.pitch / (2 * sin(pi / drive.chain.sprocket.teeth))
      - when: drive.type == "screw"
        value: screw_lead / (2 * pi)
      - when: drive.type == "friction"
        value: drive.wheels.diameter / 2
  holding_torque:
    title:
      en: Torque that holds the overload, with no credit for friction
      es: Par que retiene la sobrecarga, sin contar el rozamiento
    symbol: T_hold
    unit: N*m
    formula: holding_force * drive.wheel_radius
    figure: {cites: {practice: {confirmed: unverified}}}

rules:
  - id: stair-drive.wheel-radius
    title: {en: Stated radius of the drive wheel, es: Radio declarado de la rueda motriz}
    note:
      en: The torques rest on it, so it must agree to 1 % with the sizes of the drive element, where they are stated.
      es: Los pares dependen de él; debe coincidir al 1 % con las medidas del elemento motriz, si se indican.
    cites:
      consistency: {confirmed: unverified}
    when: >-
      given(drive.wheel_radius) and (given(rack.mesh) or given(drive.ropes.drum_diameter) or given(drive.chain.pitch)
      or given(drive.screw.pitch) or given(drive.wheels.diameter))
    require: drive.wheel_radius >= 99 % * drive_element_radius and drive.wheel_radius <= 101 % * drive_element_radius
    remedy:
      en: Remove drive.wheel_radius, so that it is derived.
      es: Quite drive.wheel_radius para que se deduzca.
    examples:
      - {given: {drive: {type: friction, wheel_radius: 49.5 mm, wheels: {diameter: 100 mm}}}, expect: pass}
      - {given: {drive: {type: friction, wheel_radius: 49.4 mm, wheels: {diameter: 100 mm}}}, expect: fail}
      - {given: {drive: {type: rope, wheel_radius: 101 mm, ropes: {drum_diameter: 200 mm}}}, expect: pass}
      - {given: {drive: {type: rope, wheel_radius: 101.2 mm, ropes: {drum_diameter: 200 mm}}}, expect: fail}
      - {given: {drive: {type: chain, wheel_radius: 30 mm, chain: {pitch: 12.7 mm, sprocket: {teeth: 19}}}}, expect: fail}
      - {given: {drive: {type: screw, wheel_radius: 0.64 mm, screw: {pitch: 4 mm, starts: 2}}}, expect: fail}
      - given: {drive: {type: rack, wheel_radius: 12 mm}, rack.mesh: main,
          gears.main: {type: rack, module: 4 mm, members: {pinion: {teeth: 12}}}}
        expect: fail
      - {given: {drive: {type: friction, wheels: {diameter: 100 mm}}}, expect: not_applicable}
      - {given: {drive: {type: friction, wheel_radius: 50 mm}}, expect: not_applicable}

  - id: stair-brake.fitted
    title: {en: Brake that applies on loss of power, es: Freno que actúa al faltar la corriente}
    cites:
      en81-40:2008: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
    require: fitted(drive.brake) and drive.brake.type == "spring_applied"
    remedy:
      en: Fit a friction brake applied by springs and held off electrically.
      es: Monte un freno de fricción aplicado por muelles y de apertura eléctrica.
    examples:
      - {given: {drive.brake.type: spring_applied}, expect: pass}
      - {given: {drive.brake.type: other}, expect: fail}
      - {given: {drive.brake: none}, expect: fail}

  - id: stair-brake.coupling
    title: {en: Positive coupling of the brake, es: Acoplamiento positivo del freno}
    cites:
      en81-40:2008: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
    when: fitted(drive.brake) and not claimed(drive.self_sustaining)
    require: drive.brake.positively_coupled
    remedy:
      en: Couple the brake positively to the final drive element.
      es: Acople el freno de forma positiva al elemento motriz final.
    examples:
      - {given: {drive.brake.positively_coupled: true}, expect: pass}
      - {given: {drive.brake.positively_coupled: false}, expect: fail}
      - {given: {drive.brake.positively_coupled: false, drive.self_sustaining: true}, expect: not_applicable}

  - id: stair-brake.holding-torque
    title: {en: Holding torque of the brake, es: Par de retención del freno}
    cites:
      en81-40:2008: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
    when: fitted(drive.brake)
    require: drive.brake.torque >= holding_torque
    remedy: {en: Fit a stronger brake., es: Monte un freno de mayor par.}
    given: {holding_force: 2 kN, drive.wheel_radius: 24 mm}
    examples:
      - {given: {drive.brake.torque: 48 N*m}, expect: pass, limit: 48 N*m}
      - {given: {drive.brake.torque: 47.9 N*m}, expect: fail}
      - {given: {drive.brake.type: spring_applied}, expect: missing, missing: [drive.brake.torque]}
      - {given: {drive.brake: none}, expect: not_applicable}

  - id: stair-brake.stopping-distance
    title: {en: Stopping distance of the brake, es: Distancia de parada del freno}
    note:
      en: The distance is the one stated. stair-brake.least-stopping-distance refuses one that the brake cannot give.
      es: La distancia es la declarada. stair-brake.least-stopping-distance rechaza la que el freno no puede dar.
    cites:
      en81-40:2008: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.2, confirmed: primary, limit_confirmed: unverified}
    when: fitted(drive.brake)
    require: drive.brake.stopping_distance <= 20 mm
    remedy: {en: Fit a stronger or quicker brake., es: Monte un freno de mayor par o más rápido.}
    examples:
      - {given: {drive.brake.stopping_distance: 20 mm}, expect: pass, value: 20 mm, limit: 20 mm}
      - {given: {drive.brake.stopping_distance: 20.1 mm}, expect: fail}

examples:
  - given: {drive: {type: rope, ropes: {drum_diameter: 150 mm}}}
    values: {drive.wheel_radius: 75 mm}
  - given: {drive: {type: chain, chain: {pitch: 12.7 mm, sprocket: {teeth: 19}}}}
    values: {drive.wheel_radius: 38.58 mm}
  - given: {drive: {type: screw, screw: {pitch: 4 mm, starts: 2}}}
    values: {drive.wheel_radius: 1.2732 mm}
  - given: {drive: {type: friction, wheels: {diameter: 90 mm}}}
    values: {drive.wheel_radius: 45 mm}
  - given: {drive.type: rack, rack.mesh: main, gears.main: {type: rack, module: 4 mm, members: {pinion: {teeth: 12}}}}
    values: {drive.wheel_radius: 24 mm}
