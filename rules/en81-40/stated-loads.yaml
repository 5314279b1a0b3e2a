# A listed part is checked for the load that it states. These rules compare those loads with the lift's own loads.
format: 1
kinds: [stairlift]

quantities:
  # An idler has no torque, and the shaft of a folding platform or an arm does not turn round.
  shaft.is_driving:
    title: {en: It turns under a stated torque, es: Gira con un par indicado}
    formula: given(shaft.torque) and given(shaft.loading) and shaft.loading == "rotating" and shaft.torque > 0 N*m
  # Power is the same before and after a gear stage, so a shaft of any stage will do.
  shaft.stated_power:
    title: {en: Power that its torque and speed give, es: Potencia que dan su par y su velocidad}
    symbol: P_s
    unit: W
    formula: shaft.torque * if(given(shaft.speed), shaft.speed, top_speed / drive.wheel_radius)
  least_shaft_power:
    title: {en: Least power through one driving shaft, es: Menor potencia que pasa por un eje motriz}
    symbol: P_min
    unit: W
    formula: 0.9 * rated_drive_force * top_speed / if(drive.type == "friction", 4, 2)
  greatest_stated_force:
    title: {en: Greatest force on a listed member or analysed part, es: Mayor fuerza en una barra o pieza analizada declarada}
    symbol: F_max
    unit: kN
    formula: >-
      max(0 N, (max(member.peak_shear_y, member.peak_shear_x, abs(member.axial)) for member in members),
      (stress_result.load for stress_result in stress_results))

given: {load_path_listed: true, rated_load: 120 kg, moving_mass: 40 kg}

rules:
  - id: stair-strength.drive-shafts
    title: {en: Torque and speed of the shafts against the drive force, es: Par y velocidad de los ejes frente a la fuerza de tracción}
    note:
      en: >-
        Two shafts may share the work, or four in a friction drive, and a typed figure may be 10 % low. These margins are
        this checker's choice.
      es: >-
        Dos ejes pueden repartirse el trabajo, o cuatro en un accionamiento por fricción, y una cifra escrita puede quedar un
        10 % baja. Estos márgenes son criterio de este verificador.
    cites: &consistency
      consistency: {confirmed: unverified}
    since: 2
    subject: drive
    when: >-
      claimed(load_path_listed) and any(shaft.is_driving for shaft in shafts) and drive_force_is_stated
      and given(drive.type) and wheel_radius_is_stated and (given(rated_speed) or given(measured_speed))
    require: max(shaft.stated_power for shaft in shafts if shaft.is_driving) >= least_shaft_power
    remedy:
      en: "List the shaft of the drive wheel with torque: = drive_force * drive.wheel_radius, and check its speed."
      es: "Declare el eje de la rueda motriz con torque: = drive_force * drive.wheel_radius, y revise su velocidad."
    # 160 kg x 9.81 x sin 30 deg = 784.8 N take 78.48 W at 0.1 m/s, and the wheel turns at 2 rad/s.
    given: {inclination: 30 deg, guide_friction: 0, rated_speed: 0.1 m/s, drive.type: chain, drive.wheel_radius: 50 mm,
      shaft.loading: rotating}
    examples:
      - {given: {shaft.torque: 17.658 N*m}, expect: pass, limit: 35.316 W}
      - {given: {shaft.torque: 17.5 N*m}, expect: fail, value: 35 W}
      - {given: {shaft.torque: 0.5 N*m, shaft.speed: 150 rad/s}, expect: pass, value: 75 W}
      - {given: {shaft.torque: 8 N*m, drive.type: friction}, expect: fail, limit: 17.658 W}
      - {given: {shaft.torque: 0 N*m}, expect: not_applicable}
      - {given: {shaft.torque: 1 N*m, shaft.loading: zero_to_peak}, expect: not_applicable}
      - {given: {shaft.torque: 1 N*m, load_path_listed: ~}, expect: not_applicable}

  - id: stair-strength.stated-loads
    title: {en: Loads on the listed structure against the laden weight, es: Cargas en la estructura declarada frente al peso con carga}
    note:
      en: Some member or analysed part bears at least a quarter of the rated load. That share is this checker's choice.
      es: Alguna barra o pieza analizada soporta al menos un cuarto de la carga nominal. Esa fracción es criterio de este verificador.
    cites: *consistency
    since: 2
    subject: rated_load
    when: >-
      claimed(load_path_listed) and given(rated_load) and (given(members) or given(stress_results))
      and all(given(stress_result.load) for stress_result in stress_results)
    require: greatest_stated_force >= rated_load * g / 4
    remedy:
      en: Give the rail, the carriage and the carrier their loads as formulas of overload_weight and carrier_load.
      es: Indique las cargas de la guía, el carro y el soporte como fórmulas de overload_weight y carrier_load.
    examples:
      - {given: {stress_result.load: 294.3 N}, expect: pass, limit: 294.3 N}
      - {given: {stress_result.load: 200 N}, expect: fail}
      - {given: {member: {length: 1 m, supports: pinned, loads: {carriage: {force: 200 N, at: 0.5 m}}}}, expect: fail, value: 100 N}
      - {given: {member: {axial_force: -800 N, moment_x: 0 N*m, shear_y: 0 N}}, expect: pass, value: 800 N}
      - {expect: not_applicable}
