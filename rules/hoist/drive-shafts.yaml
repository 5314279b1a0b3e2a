# Checks that each shaft lists its loads, since a forgotten or mistyped load could cause a false pass.
format: 1
kinds: [rope_hoist]

quantities:
  last_stage:
    title: {en: Number of the stage that drives the drum, es: Número de la etapa que mueve el tambor}
    formula: max(0, (each.stage for each in gears))
  shaft.wheel_stage:
    title: {en: Stage whose wheel the shaft carries, es: Etapa cuya rueda lleva el eje}
    formula: max(0, (load.mesh.stage for load in shaft.loads if given(load.mesh) and load.on_wheel))
  shaft.pinion_stage:
    title: {en: Stage whose pinion or worm the shaft carries, es: Etapa cuyo piñón o sinfín lleva el eje}
    formula: max(0, (load.mesh.stage for load in shaft.loads if given(load.mesh) and not load.on_wheel))
  shaft.applied_force:
    title: {en: "Forces across the shaft, less gears and weights", es: "Fuerzas transversales en el eje, sin engranajes ni pesos"}
    unit: kN
    formula: sum(hypot(load.total_y - load.mass * g, load.total_z) for load in shaft.loads if not given(load.mesh))

given:
  rope_force: 5 kN
  reeving: {falls: 2, drum_ropes: 1}
  drum_shaft_torque: 400 N*m
  drive.life: 800 h
  gears:
    first: {stage: 1, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
    last: {stage: 2, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 80}}}

rules:
  - id: hoist-drive.rope-on-shaft
    title: {en: Pull of the rope on the drum's shaft, es: Tiro del cable en el eje del tambor}
    cites: &consistency
      consistency: {confirmed: primary}
    for_each: shaft in shafts if not given(shaft.moment)
    when: shaft.wheel_stage > 0 and shaft.wheel_stage == last_stage and not claimed(drum.own_bearings)
    require: shaft.applied_force >= reeving.drum_ropes * rope_force
    remedy:
      en: Add a load of rope_force for each rope on the drum, or state drum.own_bearings.
      es: Añada una carga rope_force por cada cable del tambor, o indique drum.own_bearings.
    given: {shaft.loads.wheel: {mesh: last, member: wheel}}
    examples:
      - {given: {shaft.loads.drum: {force_y: 3 kN, force_z: -4 kN, mass: 20 kg}}, expect: pass, value: 5 kN}
      - {given: {shaft.loads.drum: {force_y: 5 kN}, reeving.drum_ropes: 2}, expect: fail, limit: 10 kN}
      - {given: {shaft.loads.drum: {mass: 600 kg}}, expect: fail}
      - {expect: fail}
      - {given: {drum.own_bearings: true}, expect: not_applicable}
      - {given: {shaft.loads.wheel.mesh: first}, expect: not_applicable}

  - id: hoist-drive.both-gears
    title: {en: Wheel and pinion of an intermediate shaft, es: Rueda y piñón de un eje intermedio}
    cites: *consistency
    for_each: shaft in shafts if not given(shaft.moment)
    when: shaft.pinion_stage > 1 or (shaft.wheel_stage > 0 and shaft.wheel_stage < last_stage)
    # A coupling may part the two, so any shaft will do.
    require: >-
      if(shaft.pinion_stage > 1,
      any(other.wheel_stage == shaft.pinion_stage - 1 for other in shafts if not given(other.moment)),
      any(other.pinion_stage == shaft.wheel_stage + 1 for other in shafts if not given(other.moment)))
    remedy:
      en: Add the other gear to the shaft's loads, or list the coupled shaft that carries it.
      es: Añada el otro engranaje a las cargas del eje, o describa el eje acoplado que lo lleva.
    examples:
      - {given: {shaft.loads: {a: &wheel {mesh: first, member: wheel}, b: &pinion {mesh: last, member: pinion}}}, expect: pass}
      - {given: {shafts: {example: {loads: {a: *wheel}}, coupled: {loads: {b: *pinion}}}}, expect: pass}
      - {given: {shaft.loads: {a: *wheel}}, expect: fail}
      - {given: {shaft.loads: {b: *pinion}}, expect: fail}
      - {given: {shaft.loads: {a: {mesh: first, member: pinion}}}, expect: not_applicable}
      - {given: {shaft.loads: {a: {mesh: last, member: wheel}}}, expect: not_applicable}

  - id: hoist-drive.stated-torque
    title: {en: Stated torque of a shaft against its gears, es: Par indicado de un eje frente al de sus engranajes}
    cites: *consistency
    for_each: shaft in shafts if not given(shaft.moment) and given(shaft.torque)
    when: shaft.carries_gears
    require: shaft.torque >= shaft.mesh_torque
    remedy:
      en: Remove the shaft's torque, and it follows from the hook.
      es: Quite el par del eje y se deducirá de la carga.
    given: {shaft.loads.wheel: {mesh: last, member: wheel}}
    examples:
      - {given: {shaft.torque: 400 N*m}, expect: pass, limit: 400 N*m}
      - {given: {shaft.torque: 399 N*m}, expect: fail}

  - id: hoist-drive.stated-life
    title: {en: Stated life of a shaft against the drive's, es: Vida indicada de un eje frente a la del accionamiento}
    cites: *consistency
    for_each: shaft in shafts if not given(shaft.moment) and given(shaft.life)
    when: shaft.wheel_stage > 0 or shaft.pinion_stage > 0
    require: shaft.life >= drive.life
    remedy:
      en: Remove the shaft's life. A bearing that is replaced sooner states its own.
      es: Quite la vida del eje. Un rodamiento que se cambia antes indica la suya.
    given: {shaft.loads.wheel: {mesh: last, member: wheel}}
    examples:
      - {given: {shaft.life: 800 h}, expect: pass, limit: 800 h}
      - {given: {shaft.life: 799 h}, expect: fail}

  - id: hoist-drive.shaft-cycles
    title: {en: Cyclic loading of a drive shaft, es: Carga cíclica de un eje del accionamiento}
    cites: *consistency
    for_each: shaft in shafts if not given(shaft.moment)
    when: shaft.wheel_stage > 0 or shaft.pinion_stage > 0
    require: shaft.loading != "static"
    remedy:
      en: Write rotating, or zero_to_peak for a fixed axle, so that its fatigue is checked.
      es: Escriba rotating, o zero_to_peak en un eje fijo, para que se compruebe su fatiga.
    given: {shaft.loads.wheel: {mesh: last, member: wheel}}
    examples:
      - {given: {shaft.loading: rotating}, expect: pass}
      - {given: {shaft.loading: static}, expect: fail}

not_checked:
  - topic: {en: Couplings and set screws, es: Acoplamientos y tornillos prisioneros}
    reason:
      en: The design file does not describe them. Keys are checked for the whole torque.
      es: El archivo de diseño no los describe. Las chavetas se comprueban con todo el par.
    cites:
      en14492-2:2006: {clause: "5.3", confirmed: primary}
      asme-b30.16: {confirmed: unverified}
  - topic: {en: Parts that the design does not list, es: Piezas que el diseño no describe}
    reason:
      en: Shafts, keys, bearings, sheave pins and the frame are checked only where they are listed.
      es: Ejes, chavetas, rodamientos, bulones de poleas y bastidor solo se comprueban si se describen.
    cites: {practice: {confirmed: unverified}}
