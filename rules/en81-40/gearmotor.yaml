# The gearmotor of a stairlift, climbing steadily with the overload.
format: 1
kinds: [stairlift]

quantities:
  gearmotor.climbing_speed:
    title: {en: Higher of the rated and the measured speed, es: La mayor entre la velocidad nominal y la medida}
    symbol: v_c
    unit: m/s
    formula: if(given(measured_speed), max(rated_speed, measured_speed), rated_speed)
  gearmotor.needed_power:
    title: {en: Power to climb with overload, es: Potencia para subir con sobrecarga}
    symbol: P
    unit: W
    formula:
      - when: drive.type == "rack"
        value: >-
          drive_force * max(gearmotor.climbing_speed, rack.mesh.pitch_speed)
          / (gearmotor.efficiency * rack.mesh.efficiency)
      - value: drive_force * gearmotor.climbing_speed / gearmotor.efficiency
  # From the drive force: a torque stated on the mesh may leave out the mesh's loss.
  gearmotor.needed_torque:
    title: {en: Torque to climb with overload, es: Par para subir con sobrecarga}
    symbol: T
    unit: N*m
    formula: drive_force * rack.mesh.pinion_diameter / 2 / rack.mesh.efficiency

given: {drive_force: 2000 N, rated_speed: 0.15 m/s, gearmotor.efficiency: 0.75}

rules:
  - id: stair-motor.power
    title: {en: Power of the motor, es: Potencia del motor}
    cites: &maker
      maker: {confirmed: primary}
    require: gearmotor.needed_power <= gearmotor.power
    remedy: {en: Fit a larger motor or lower the speed., es: Monte un motor mayor o reduzca la velocidad.}
    examples:
      - {given: {drive.type: chain, gearmotor.power: 400 W}, expect: pass, value: 400 W}
      - {given: {drive.type: chain, rated_speed: 0.1 m/s, measured_speed: 0.12 m/s, gearmotor.power: 300 W}, expect: fail, value: 320 W}
      - given:
          <<: &rack
            drive.type: rack
            rack.mesh: drive
            gears.drive: {type: rack, module: 4 mm, efficiency: 0.8, input_speed: 50 rpm, members: {pinion: {teeth: 12}}}
          gearmotor.power: 495 W
        expect: fail
        value: 500 W
      - {given: {<<: *rack, rated_speed: 0.1 m/s, gearmotor.power: 400 W}, expect: fail, value: 418.88 W}

  - id: stair-motor.torque
    title: {en: Output torque of the gearmotor, es: Par de salida del motorreductor}
    cites: *maker
    subject: gearmotor
    when: drive.type == "rack"
    require: gearmotor.needed_torque <= gearmotor.output_torque
    remedy: {en: Fit a gearmotor with more torque., es: Monte un motorreductor de más par.}
    examples:
      - {given: {<<: *rack, gearmotor.output_torque: 60 N*m}, expect: pass, value: 60 N*m}
      - {given: {<<: *rack, gearmotor.output_torque: 59 N*m}, expect: fail}
      - {given: {<<: *rack, gears.drive.input_torque: 48 N*m, gearmotor.output_torque: 50 N*m}, expect: fail, value: 60 N*m}

  - id: stair-motor.drive-torque
    title: {en: Output torque of a drive with no rack, es: Par de salida de un accionamiento sin cremallera}
    cites: *maker
    since: 2
    subject: gearmotor
    when: given(gearmotor.output_torque) and drive.type != "rack"
    require: if(drive.type == "screw", screw_raising_torque, drive_force * drive.wheel_radius) <= gearmotor.output_torque
    remedy: {en: Fit a gearmotor with more torque., es: Monte un motorreductor de más par.}
    given: {drive.type: rope, drive.wheel_radius: 75 mm}
    examples:
      - {given: {gearmotor.output_torque: 150 N*m}, expect: pass, value: 150 N*m}
      - {given: {gearmotor.output_torque: 149 N*m}, expect: fail}
      - given: {drive.type: screw, screw_raising_torque: 8 N*m, gearmotor.output_torque: 7 N*m}
        expect: fail
        value: 8 N*m
      - {expect: not_applicable}
