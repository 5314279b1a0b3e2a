# Checks that the data of the motor, the brake, the duty and the frame agree with the drive.
format: 1
kinds: [rope_hoist]

quantities:
  rated_motor_torque:
    title: {en: Rated torque of the motor, es: Par nominal del motor}
    symbol: T_n
    unit: N*m
    formula: motor.power / motor.speed
  top_layer_speed:
    title: {en: Speed of the hook on the top layer, es: Velocidad del gancho en la última capa}
    symbol: v_top
    unit: m/min
    formula: hook_speed * if(drum.layers > 1, top_layer_diameter / drum.diameter, 1)
  least_lifts:
    title: {en: Lifts in the drive's life if each takes the whole travel, es: Elevaciones en la vida del accionamiento si todas hacen el recorrido entero}
    formula: drive.life * rated_speed / (2 * travel)

given: {motor: {power: 1 kW, speed: 100 rad/s}}

rules:
  - id: hoist-drive.stated-speed
    since: 2
    title: {en: Rated speed against the motor and the gears, es: Velocidad nominal frente al motor y los engranajes}
    note:
      en: The rated speed may be that of any layer. A factor of 1.25 either way, for slip and rounding, is this checker's choice.
      es: La velocidad nominal puede ser la de cualquier capa. El factor de 1,25 en ambos sentidos, por deslizamiento y redondeo, es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(rated_speed) and given(motor.speed) and given(drum.diameter) and (given(reducer.ratio) or given(gears))
    require: rated_speed <= 1.25 * top_layer_speed and rated_speed >= hook_speed / 1.25
    remedy:
      en: Check rated_speed against the motor's speed, the ratios, the drum's diameter and the falls.
      es: Compare rated_speed con la velocidad del motor, las relaciones, el diámetro del tambor y los ramales.
    # The drum turns at 2 rad/s, so the hook rises at 6 m/min on the first layer and 6.6 m/min on the second.
    given: {reducer.ratio: 50, drum.diameter: 200 mm, rope.diameter: 10 mm, reeving: {falls: 2, drum_ropes: 1}}
    examples:
      - {given: {rated_speed: 7.5 m/min}, expect: pass, limit: 7.5 m/min}
      - {given: {rated_speed: 8.3 m/min, drum.layers: 2}, expect: fail, limit: 8.25 m/min}
      - {given: {rated_speed: 4.7 m/min}, expect: fail, limit: 4.8 m/min}
      - {expect: not_applicable}

  - id: hoist-drive.motor-torques
    since: 2
    title: {en: Starting torque of the motor against its power and speed, es: Par de arranque del motor frente a su potencia y su velocidad}
    note:
      en: The bounds of a quarter of the rated torque and eight times it are this checker's choice.
      es: Las cotas de un cuarto del par nominal y ocho veces este son una elección de este programa.
    cites: *consistency
    when: given(motor.starting_torque) and given(motor.power) and given(motor.speed)
    require: motor.starting_torque <= 8 * rated_motor_torque and motor.starting_torque >= rated_motor_torque / 4
    remedy:
      en: Check the motor's power, speed and starting torque against its data sheet.
      es: Compare la potencia, la velocidad y el par de arranque del motor con su hoja de datos.
    examples:
      - {given: {motor.starting_torque: 80 N*m}, expect: pass, limit: 80 N*m}
      - {given: {motor.starting_torque: 81 N*m}, expect: fail}
      - {given: {motor.starting_torque: 2.4 N*m}, expect: fail, limit: 2.5 N*m}
      - {expect: not_applicable}

  - id: hoist-brake.torque-for-motor
    since: 2
    title: {en: Torque of the brake against the motor, es: Par del freno frente al motor}
    note:
      en: >-
        Brakes have two to four times the motor's torque. The bound of ten times, or of 10 Nm at the motor for the smallest
        brakes, is this checker's choice.
      es: >-
        Los frenos tienen de dos a cuatro veces el par del motor. La cota de diez veces, o de 10 Nm en el motor para los frenos
        más pequeños, es una elección de este programa.
    cites: *consistency
    when: given(brake.torque) and given(brake.position) and given(motor.power) and given(motor.speed)
    require: brake.torque <= if(brake.position == "motor", 1, drive_ratio / brake.ratio_to_drum) * max(10 * rated_motor_torque, 10 N*m)
    remedy:
      en: Check the brake's torque and the shaft on which it acts against the motor's power and speed.
      es: Compare el par del freno y el eje en que actúa con la potencia y la velocidad del motor.
    examples:
      - {given: {brake: {position: motor, torque: 100 N*m}}, expect: pass, limit: 100 N*m}
      - {given: {brake: {position: motor, torque: 11 N*m}, motor.power: 0.05 kW}, expect: fail, limit: 10 N*m}
      - {given: {brake: {position: drum, torque: 2000 N*m}, reducer.ratio: 50}, expect: pass, limit: 5000 N*m}
      - given:
          brake: {position: intermediate, stage: 2, torque: 301 N*m}
          gears:
            first: {stage: 1, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
            last: {stage: 2, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 80}}}
        expect: fail
        limit: 300 N*m
      - {given: {brake: none}, expect: not_applicable}

  - id: hoist-duty.drive-life
    since: 2
    title: {en: Life of the drive against its daily running time, es: Vida del accionamiento frente a su tiempo diario de marcha}
    note:
      en: Gears are rated for this life. The bound of one working year of 200 days is this checker's choice.
      es: Los engranajes se calculan para esta vida. La cota de un año laboral de 200 días es una elección de este programa.
    cites: *consistency
    when: given(drive.life) and given(duty.daily_time)
    require: drive.life >= 200 * duty.daily_time
    remedy:
      en: Check drive.life against duty.daily_time. A bearing that is replaced sooner states its own life.
      es: Compare drive.life con duty.daily_time. Un rodamiento que se cambia antes indica su propia vida.
    given: {duty.daily_time: 2 h}
    examples:
      - {given: {drive.life: 400 h}, expect: pass, limit: 400 h}
      - {given: {drive.life: 399 h}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-drive.stated-cycles
    since: 2
    title: {en: Stated cycles of a shaft against its turns, es: Ciclos indicados de un eje frente a sus vueltas}
    note:
      en: A rotating shaft is bent once in every turn. The margin of 10 % is this checker's choice.
      es: Un eje giratorio se flexiona una vez por vuelta. El margen del 10 % es una elección de este programa.
    cites: *consistency
    for_each: shaft in shafts if not given(shaft.moment) and given(shaft.cycles)
    when: given(drive.life) and (shaft.wheel_stage > 0 or shaft.pinion_stage > 0) and shaft.loading == "rotating"
    require: shaft.cycles >= 0.9 * drive.life * shaft.speed / (2 * pi)
    remedy:
      en: Count the shaft's turns in drive.life, or remove its cycles for an unlimited life.
      es: Cuente las vueltas del eje en drive.life, o quite sus ciclos para una vida ilimitada.
    # 100 h at 1000 rpm are 6 million turns of the pinion.
    given:
      motor.speed: 1000 rpm
      drive.life: 100 h
      gears.only: {stage: 1, type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
      shaft: {loading: rotating, cycles: 1.7e6, loads: {gear: {mesh: only, member: pinion}}}
    examples:
      - {given: {shaft.cycles: 5.4e6}, expect: pass, limit: 5.4e6}
      - {given: {shaft.loads.gear.member: wheel}, expect: fail, limit: 1.8e6}
      - {given: {shaft.loading: zero_to_peak}, expect: not_applicable}

  - id: hoist-frame.member-cycles
    since: 2
    title: {en: Cycles of the frame against the lifts in the drive's life, es: Ciclos del bastidor frente a las elevaciones en la vida del accionamiento}
    note:
      en: At least one member bears every lift. Under a light spectrum, eight lifts do the harm of one at full load.
      es: Al menos una barra soporta todas las elevaciones. Con un espectro ligero, ocho elevaciones dañan como una a plena carga.
    cites: *consistency
    subject: frame
    when: >-
      given(drive.life) and given(rated_speed) and given(travel)
      and any(given(member.cycles) for member in members) and all(given(member.cycles) for member in members)
    require: max(member.cycles for member in members) >= least_lifts / 8
    remedy:
      en: Check the members' cycles against drive.life, rated_speed and travel.
      es: Compare los ciclos de las barras con drive.life, rated_speed y travel.
    # Up and down take 2 minutes, so 800 h hold 24 000 lifts.
    given: {drive.life: 800 h, rated_speed: 6 m/min, travel: 6 m}
    examples:
      - {given: {members: {beam: {cycles: 3000}, prop: {cycles: 0}}}, expect: pass, limit: 3000}
      - {given: {member.cycles: 2999}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-frame.beam-loads
    since: 2
    title: {en: Loads on the frame's beams against the suspended load, es: Cargas en las vigas del bastidor frente a la carga suspendida}
    note:
      en: Where beams state forces, one member has at least an eighth of the suspended load in shear. That share is this checker's choice.
      es: Si las vigas indican fuerzas, alguna barra tiene a cortante al menos un octavo de la carga suspendida. Esa fracción es una elección de este programa.
    cites: *consistency
    subject: frame
    when: >-
      claimed(load_path_listed) and not given(stress_results)
      and any(any(given(load.force) for load in member.loads) for member in members if given(member.loads))
    require: max(max(member.peak_shear_y, member.peak_shear_x) for member in members) >= suspended_load / 8
    remedy:
      en: "List the beam that carries the winch or the sheaves, with a load such as force: = frame_load."
      es: "Declare la viga que lleva el cabrestante o las poleas, con una carga como force: = frame_load."
    given: {load_path_listed: true, suspended_load: 8 kN, member: {length: 2 m, supports: pinned}}
    examples:
      - {given: {member.loads.winch: {force: 2 kN, at: 1 m}}, expect: pass, limit: 1 kN}
      - {given: {member.loads.winch: {force: 0.9 kN, at: 1 m}}, expect: fail, value: 0.45 kN}
      - {given: {member.loads.own_weight: {per_length: 0.2 kN/m}}, expect: not_applicable}

  - id: hoist-frame.winch-mass
    since: 2
    title: {en: Mass of the winch against its drum and gears, es: Masa del cabrestante frente a su tambor y sus engranajes}
    cites: *consistency
    when: given(frame.winch_mass) and given(drum.mass)
    require: >-
      frame.winch_mass >= drum.mass
      + sum(sum(load.mass for load in shaft.loads if given(load.mesh) and load.mesh.stage > 0) for shaft in shafts if not given(shaft.moment))
    remedy:
      en: Count the motor, the gears, the drum and the housing in winch_mass, and check the masses of the drum and the gears.
      es: Cuente en winch_mass el motor, los engranajes, el tambor y la carcasa, y revise las masas del tambor y de los engranajes.
    given: {drum.mass: 20 kg, frame.winch_mass: 20 kg}
    examples:
      - {expect: pass, limit: 20 kg}
      - given:
          gears.only: {stage: 1, type: spur}
          shaft.loads: {wheel: {mesh: only, member: wheel, mass: 5 kg}, drum: {mass: 20 kg}}
        expect: fail
        limit: 25 kg
