# Checks that the drive, the brake and the masses can give the stated speeds, stopping distances and ratings.
format: 1
kinds: [stairlift]

quantities:
  drive_force_is_stated:
    title: {en: The inputs of the drive force are stated, es: Se indican los datos de la fuerza de tracción}
    formula: given(rated_load) and given(moving_mass) and given(inclination) and given(guide_friction)
  pinion_speed_is_stated:
    title: {en: The inputs of the pinion's speed are stated, es: Se indican los datos de la velocidad del piñón}
    formula: pinion_is_stated and given(rack.mesh.input_speed)
  pinion_is_stated:
    title: {en: The size of the pinion is stated, es: Se indica el tamaño del piñón}
    formula: >-
      given(rack.mesh) and given(rack.mesh.type) and given(rack.mesh.module) and given(rack.mesh.members.pinion.teeth)
  wheel_radius_is_stated:
    title: {en: The size of the drive element is stated, es: Se indica el tamaño del elemento motriz}
    formula: >-
      given(drive.wheel_radius) or (given(drive.type) and (pinion_is_stated or given(drive.ropes.drum_diameter)
      or given(drive.wheels.diameter) or (given(drive.chain.pitch) and given(drive.chain.sprocket.teeth))
      or (given(drive.screw.pitch) and given(drive.screw.starts))))
  top_speed:
    title: {en: "Speed as measured, or else the rated speed", es: "Velocidad medida o, en su defecto, la nominal"}
    symbol: v_top
    unit: m/s
    formula: if(given(measured_speed), measured_speed, rated_speed)
  reaction_distance:
    title: {en: Run before the quickest brake bites, es: Recorrido antes de que actúe el freno más rápido}
    symbol: s_0
    unit: mm
    formula: top_speed * 0.01 s
  # The gearing's losses and the guides' drag both help the brake.
  greatest_braking_force:
    title: {en: Greatest net force that slows the descent, es: Mayor fuerza neta que frena la bajada}
    symbol: F_b
    unit: N
    formula: >-
      drive.brake.torque / (drive.wheel_radius * gearmotor.efficiency)
      + overload_weight * guide_friction * cos(inclination) - holding_force
  least_brake_distance:
    title: {en: Shortest stop that the brake can give, es: Parada más corta que puede dar el freno}
    symbol: s_min
    unit: mm
    formula:
      - when: >-
          given(drive.brake.torque) and given(gearmotor.efficiency) and drive_force_is_stated and wheel_radius_is_stated
          and not claimed(drive.self_sustaining) and greatest_braking_force > 0 N
        value: reaction_distance + overload_mass * top_speed^2 / (2 * greatest_braking_force)
      - value: reaction_distance
  gearmotor.torque_from_power:
    title: {en: Output torque that the motor's power gives, es: Par de salida que da la potencia del motor}
    symbol: T_P
    unit: N*m
    formula: gearmotor.power * gearmotor.efficiency * drive.wheel_radius / top_speed

rules:
  - id: stairlift.reaches-rated-speed
    title: {en: Running speed against the rated speed, es: Velocidad de marcha frente a la nominal}
    note:
      en: A lift may run below its rated speed. That under half of it is a contradiction is this checker's choice.
      es: Un salvaescaleras puede ir más despacio que su velocidad nominal. Que menos de la mitad sea contradictorio es criterio de este verificador.
    cites: &consistency
      consistency: {confirmed: unverified}
    since: 2
    subject: drive
    when: given(rated_speed) and (given(measured_speed) or pinion_speed_is_stated)
    require: running_speed >= rated_speed / 2
    remedy:
      en: Check rated_speed against measured_speed, or against the pinion's size and speed.
      es: Compare rated_speed con measured_speed, o con el tamaño y la velocidad del piñón.
    given: {rated_speed: 0.14 m/s}
    examples:
      - {given: {measured_speed: 0.07 m/s}, expect: pass}
      - {given: {measured_speed: 0.069 m/s}, expect: fail}
      - given: &pinion
          drive.type: rack
          rack.mesh: main
          gears.main: {type: rack, module: 4 mm, input_speed: 2.5 rad/s, members: {pinion: {teeth: 20}}}
        expect: pass
        value: 0.1 m/s
      - {given: {<<: *pinion, rated_speed: 0.21 m/s}, expect: fail}
      - {expect: not_applicable}

  - id: stairlift.measured-speed
    title: {en: Measured speed against the pinion's, es: Velocidad medida frente a la del piñón}
    note:
      en: The margins are this checker's choice. They allow for the motor's slip, and for the outside of a bend.
      es: Los márgenes son criterio de este verificador. Cubren el deslizamiento del motor y el exterior de una curva.
    cites: *consistency
    since: 2
    subject: drive
    when: given(measured_speed) and pinion_speed_is_stated
    require: measured_speed >= 75 % * rack.mesh.pitch_speed and measured_speed <= 2 * rack.mesh.pitch_speed
    remedy:
      en: Check measured_speed against the module, teeth and input_speed of the rack's mesh.
      es: Compare measured_speed con el módulo, los dientes e input_speed del engrane de la cremallera.
    given: *pinion
    examples:
      - {given: {measured_speed: 0.075 m/s}, expect: pass}
      - {given: {measured_speed: 0.074 m/s}, expect: fail}
      - {given: {measured_speed: 0.2 m/s}, expect: pass}
      - {given: {measured_speed: 0.201 m/s}, expect: fail}
      - {expect: not_applicable}

  - id: stair-brake.least-stopping-distance
    title: {en: Stated stop against what the brake can give, es: Parada declarada frente a la que puede dar el freno}
    note: &shortest
      en: >-
        The bound leaves out the motor's inertia, so a real stop is longer. It takes 10 ms for the brake to bite,
        which is this checker's choice.
      es: >-
        La cota omite la inercia del motor, así que la parada real es más larga. Supone 10 ms hasta que actúa el freno,
        que es criterio de este verificador.
    cites: *consistency
    since: 2
    when: given(drive.brake.stopping_distance) and (given(rated_speed) or given(measured_speed))
    require: drive.brake.stopping_distance >= least_brake_distance
    remedy:
      en: State the distance measured from the stop signal, and check the brake's torque and the speed.
      es: Indique la distancia medida desde la orden de parada, y revise el par del freno y la velocidad.
    given: {rated_speed: 0.1 m/s}
    examples:
      - {given: {drive.brake.stopping_distance: 1 mm}, expect: pass, limit: 1 mm}
      - {given: {drive.brake.stopping_distance: 0.99 mm}, expect: fail}
      # 200 kg on 30 deg: 40 / (0.05 x 0.8) + 169.91 - 981 = 188.91 N stop it in 5.293 mm, after the first 1 mm.
      - given: &weak {rated_load: 120 kg, moving_mass: 50 kg, inclination: 30 deg, guide_friction: 0.1,
          gearmotor.efficiency: 0.8, drive.wheel_radius: 50 mm, drive.brake.torque: 40 N*m, drive.brake.stopping_distance: 6 mm}
        expect: fail
        limit: 6.293 mm
      - {given: {<<: *weak, drive.self_sustaining: true}, expect: pass, limit: 1 mm}
      - {expect: not_applicable}

  - id: stair-edges.least-stopping-distance
    title: {en: Stated stop after an edge against the speed, es: Parada declarada tras un borde frente a la velocidad}
    note: *shortest
    cites: *consistency
    since: 2
    when: given(sensitive_edges.stopping_distance) and (given(rated_speed) or given(measured_speed))
    require: sensitive_edges.stopping_distance >= reaction_distance
    remedy:
      en: State the distance measured from the moment that the edge switches.
      es: Indique la distancia medida desde el instante en que conmuta el borde.
    given: {measured_speed: 0.12 m/s}
    examples:
      - {given: {sensitive_edges.stopping_distance: 1.2 mm}, expect: pass}
      - {given: {sensitive_edges.stopping_distance: 1.19 mm}, expect: fail}
      - {expect: not_applicable}

  - id: stair-motor.torque-and-power
    title: {en: Output torque against the motor's power, es: Par de salida frente a la potencia del motor}
    note:
      en: >-
        A gearbox may be rated above its motor, and a motor may run below its nominal speed. The factor of 5 either way
        is this checker's choice. A screw's own losses keep its drive out of this check.
      es: >-
        Un reductor puede admitir más que su motor, y un motor puede girar por debajo de su régimen. El factor de 5 en ambos
        sentidos es criterio de este verificador. Por sus propias pérdidas, el husillo queda fuera de esta comprobación.
    cites: *consistency
    since: 2
    when: >-
      given(gearmotor.output_torque) and given(gearmotor.power) and given(gearmotor.efficiency)
      and (given(rated_speed) or given(measured_speed)) and wheel_radius_is_stated
      and given(drive.type) and drive.type != "screw"
    require: >-
      gearmotor.output_torque <= 5 * gearmotor.torque_from_power
      and gearmotor.output_torque >= gearmotor.torque_from_power / 5
    remedy:
      en: Check gearmotor.output_torque against gearmotor.power, the speed and the size of the drive wheel.
      es: Compare gearmotor.output_torque con gearmotor.power, la velocidad y el tamaño de la rueda motriz.
    # 400 W x 0.5 at 2 rad/s is 100 N*m.
    given: {drive.type: friction, drive.wheels.diameter: 100 mm, rated_speed: 0.1 m/s, gearmotor.power: 400 W,
      gearmotor.efficiency: 0.5}
    examples:
      - {given: {gearmotor.output_torque: 500 N*m}, expect: pass}
      - {given: {gearmotor.output_torque: 505 N*m}, expect: fail}
      - {given: {gearmotor.output_torque: 20 N*m}, expect: pass}
      - {given: {gearmotor.output_torque: 19.9 N*m}, expect: fail}
      - {expect: not_applicable}

  - id: stair-brake.torque-for-motor
    title: {en: Torque of the brake against the motor's, es: Par del freno frente al del motor}
    note:
      en: A motor's brake has two or three times its torque. The bound of ten times is this checker's choice.
      es: El freno de un motor tiene dos o tres veces su par. La cota de diez veces es criterio de este verificador.
    cites: *consistency
    since: 2
    when: >-
      given(drive.brake.torque) and given(gearmotor.power) and (given(rated_speed) or given(measured_speed))
      and wheel_radius_is_stated
    require: drive.brake.torque <= 10 * gearmotor.power * drive.wheel_radius / top_speed
    remedy:
      en: Check drive.brake.torque, which is taken at the drive wheel or screw, against gearmotor.power and the speed.
      es: Compare drive.brake.torque, que se toma en la rueda motriz o el husillo, con gearmotor.power y la velocidad.
    # 400 W at 2 rad/s is 200 N*m.
    given: {drive.wheel_radius: 50 mm, rated_speed: 0.1 m/s, gearmotor.power: 400 W}
    examples:
      - {given: {drive.brake.torque: 2000 N*m}, expect: pass, limit: 2000 N*m}
      - {given: {drive.brake.torque: 2010 N*m}, expect: fail}
      - {expect: not_applicable}

  - id: stair-drive.back-driving
    title: {en: Efficiency that rules out a self-sustaining drive, es: Rendimiento que descarta un accionamiento irreversible}
    note:
      en: Gearing that stops its own load is at most about 50 % efficient. The margin up to 70 % is this checker's choice.
      es: Un engranaje que detiene su propia carga rinde como mucho cerca del 50 %. El margen hasta el 70 % es criterio de este verificador.
    cites: *consistency
    since: 2
    subject: drive
    when: claimed(drive.self_sustaining) and given(gearmotor.efficiency)
    require: gearmotor.efficiency <= 0.7
    remedy:
      en: Correct gearmotor.efficiency, or do not declare the drive self-sustaining.
      es: Corrija gearmotor.efficiency o no declare irreversible el accionamiento.
    given: {drive.self_sustaining: true}
    examples:
      - {given: {gearmotor.efficiency: 0.7}, expect: pass}
      - {given: {gearmotor.efficiency: 0.71}, expect: fail}
      - {given: {gearmotor.efficiency: 0.9, drive.self_sustaining: false}, expect: not_applicable}
