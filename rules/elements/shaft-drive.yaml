# Compares the torques and speeds that are stated for a shaft or its keys with those of the shaft's gears.
format: 1

quantities:
  # A fixed axle has no torque, and an idler passes its force from one mesh to the next.
  shaft_load.drives_shaft:
    title: {en: It is a gear that turns with the shaft, es: Es un engranaje que gira con el eje}
    formula: >-
      shaft_load.is_gear and given(shaft_load.at) and (shaft_load.is_keyed or (given(shaft.torque) and shaft.torque > 0 N*m))
      and sum(1 for other in shaft.loads if given(other.mesh) and given(other.at) and other.at == shaft_load.at) == 1
  shaft_load.gear_torque:
    title: {en: Torque of the gear, es: Par del engranaje}
    symbol: T_g
    unit: N*m
    formula: if(shaft_load.on_wheel, shaft_load.mesh.wheel_torque, shaft_load.mesh.pinion_torque)
  shaft_load.gear_speed:
    title: {en: Speed of the gear, es: Velocidad de giro del engranaje}
    symbol: n_g
    unit: rpm
    formula: if(shaft_load.on_wheel, shaft_load.mesh.output_speed, shaft_load.mesh.input_speed)
  shaft_load.least_torque:
    title: {en: Least torque that the gear leaves in the shaft, es: Par mínimo que el engranaje deja en el eje}
    symbol: T_min
    unit: N*m
    formula: 0.45 * shaft_load.gear_torque
  shaft.has_driving_gear:
    title: {en: A gear turns with the shaft, es: Un engranaje gira con el eje}
    formula: given(shaft.loads) and any(load.drives_shaft for load in shaft.loads)
  shaft_notch.is_under_gear:
    title: {en: It is the keyseat of a gear, es: Es el chavetero de un engranaje}
    formula: >-
      shaft_notch.is_keyseat and given(shaft_notch.at)
      and any(load.drives_shaft and load.at == shaft_notch.at for load in shaft.loads)
  shaft.is_driven_through_keys:
    title: {en: "Its one or two loads are keyed, and nothing else is", es: "Sus cargas, una o dos, van enchavetadas, y nada más lo va"}
    formula: >-
      given(shaft.loads) and (given(shaft.torque) or shaft.has_driving_gear) and any(load.is_keyed for load in shaft.loads)
      and all(load.is_keyed for load in shaft.loads) and sum(1 for load in shaft.loads) < 3
      and sum(1 for notch in shaft.notches if notch.is_keyseat) == sum(1 for load in shaft.loads)
  shaft.states_hub_torque:
    title: {en: A key or a keyseat states its own torque, es: Una chaveta o un chavetero indica su propio par}
    formula: >-
      any(notch.is_keyseat and given(notch.torque) for notch in shaft.notches)
      or any(given(key.torque) and given(key.shaft) and key.shaft == shaft for key in keys)

given:
  gear: {type: spur, input_torque: 100 N*m, input_speed: 600 rpm, efficiency: 1, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
  shaft.loads.gear: {at: 50 mm, mesh: example, member: wheel}

rules:
  - id: shaft.gear-torque
    since: 2
    title: {en: Stated torque of a shaft against its gears, es: Par indicado de un eje frente al de sus engranajes}
    note:
      en: A gear may drive both ends of its shaft, each with half its torque. A further tenth for losses is this checker's choice.
      es: Un engranaje puede mover ambos extremos de su eje, cada uno con la mitad de su par. Un décimo más por pérdidas es criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: >-
      shaft in shafts if shaft.has_driving_gear
      and (given(shaft.torque) or (given(shaft.notches) and any(notch.is_under_gear and given(notch.torque) for notch in shaft.notches)))
    worst_of: shaft_load in shaft.loads if shaft_load.drives_shaft
    require: >-
      if(shaft_load.is_keyed, min(shaft.torque, (notch.torque for notch in shaft.notches if notch.is_under_gear and notch.at == shaft_load.at)),
      shaft.torque) >= shaft_load.least_torque
    remedy:
      en: The gear puts more torque into the shaft. Check the torque of the shaft and of the gear's keyseat against the load of the mesh.
      es: El engranaje introduce más par en el eje. Revise el par del eje y el de su chavetero frente a la carga del engranaje.
    examples:
      - {given: {shaft.torque: 135 N*m}, expect: pass, limit: 135 N*m}
      - {given: {shaft.torque: 30 N*m, shaft.loads.gear.member: pinion}, expect: fail, limit: 45 N*m}
      - {given: {shaft.torque: 300 N*m, shaft_notch: {type: keyseat, at: 50 mm, torque: 30 N*m}}, expect: fail, value: 30 N*m}
      - {given: {shaft.torque: 0 N*m, shaft_notch: {type: keyseat, at: 50 mm}}, expect: fail}

  - id: shaft.gear-speed
    since: 2
    title: {en: Stated speed of a shaft against its gears, es: Velocidad indicada de un eje frente a la de sus engranajes}
    note:
      en: The 10 % is this checker's choice.
      es: El 10 % es criterio de este programa.
    cites: *consistency
    for_each: >-
      shaft in shafts if given(shaft.speed) and given(shaft.loads)
      and any(load.drives_shaft and given(load.mesh.input_speed) for load in shaft.loads)
    worst_of: shaft_load in shaft.loads if shaft_load.drives_shaft and given(shaft_load.mesh.input_speed)
    require: shaft.speed >= 0.9 * shaft_load.gear_speed and shaft.speed <= 1.1 * shaft_load.gear_speed
    remedy:
      en: A shaft turns with its gears. Check its speed against the mesh's input_speed and teeth.
      es: Un eje gira con sus engranajes. Revise su velocidad frente a input_speed y los dientes del engranaje.
    given: {shaft.torque: 300 N*m}
    examples:
      - {given: {shaft.speed: 180 rpm}, expect: pass, limit: 180 rpm}
      - {given: {shaft.speed: 20 rpm}, expect: fail}
      - {given: {shaft.speed: 600 rpm}, expect: fail, limit: 220 rpm}

  - id: key.gear-torque
    since: 2
    title: {en: Stated torque of the keys against their gear's, es: Par indicado de las chavetas frente al de su engranaje}
    note:
      en: It applies where every keyseat of the shaft lies under a gear. The 10 % is this checker's choice.
      es: Se aplica si todos los chaveteros del eje están bajo un engranaje. El 10 % es criterio de este programa.
    cites: *consistency
    for_each: key in keys if given(key.torque) and given(key.shaft) and key.shaft.has_driving_gear and given(key.shaft.notches)
    when: any(notch.is_keyseat for notch in key.shaft.notches) and all(notch.is_under_gear for notch in key.shaft.notches if notch.is_keyseat)
    require: >-
      sum(other.torque for other in keys if given(other.shaft) and other.shaft == key.shaft)
      >= 0.9 * min(load.gear_torque for load in key.shaft.loads if load.drives_shaft and load.is_keyed)
    remedy:
      en: The keys carry the torque of their gear. Remove the key's torque, or list the other keys that share it.
      es: Las chavetas transmiten el par de su engranaje. Quite el par de la chaveta o describa las demás que lo comparten.
    given: {key.shaft: example, shaft.notches.hub: {type: keyseat, at: 50 mm}}
    examples:
      - {given: {key.torque: 30 N*m}, expect: fail, limit: 270 N*m}
      - {given: {key.torque: 135 N*m, keys.second: {shaft: example, torque: 135 N*m}}, expect: pass}
      - {given: {key.torque: 30 N*m, shaft.notches.brake: {type: keyseat, at: 0 mm}}, expect: not_applicable}

  - id: shaft.hub-torque
    since: 2
    title: {en: Stated torque at the keys against the shaft's, es: Par indicado en las chavetas frente al del eje}
    note:
      en: A shaft with only one or two hubs, all keyed, passes its torque through them. The bound of a fifth is this checker's choice.
      es: Un eje con solo uno o dos cubos, todos enchavetados, transmite su par por ellos. El límite de un quinto es criterio de este programa.
    cites: *consistency
    for_each: shaft in shafts if shaft.is_driven_through_keys and shaft.states_hub_torque
    require: >-
      min((notch.torque for notch in shaft.notches if notch.is_keyseat),
      (key.torque for key in keys if given(key.shaft) and key.shaft == shaft)) >= shaft.torque / 5
    remedy:
      en: Remove the torque of the key or of its keyseat, or add the other hubs of the shaft to its loads.
      es: Quite el par de la chaveta o de su chavetero, o añada los demás cubos del eje a sus cargas.
    given: {shaft.torque: 300 N*m, shaft.notches.hub: {type: keyseat, at: 50 mm}}
    examples:
      - {given: {key: {shaft: example, torque: 60 N*m}}, expect: pass, limit: 60 N*m}
      - {given: {shaft.notches.hub.torque: 30 N*m}, expect: fail}
      - given: {shaft.loads.drum.at: 90 mm, shaft.notches.drum: {type: keyseat, at: 90 mm, torque: 30 N*m}}
        expect: fail
