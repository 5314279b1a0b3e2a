# The counterweight's balance, and checks of the machine against its maker's ratings.
format: 1
kinds: [traction_lift]

symbols:
  control.acceleration: a_n
  machine.well_efficiency: η_w

quantities:
  balance:
    title:
      en: Share of the rated load that the counterweight balances
      es: Parte de la carga nominal que equilibra el contrapeso
    symbol: q
    formula: (counterweight.mass - car.mass) / rated_load
  drive_efficiency:
    title: {en: Efficiency from motor to sheave, es: Rendimiento del motor a la polea de tracción}
    symbol: η_g
    formula: if(machine.drive == "gearless", 1, machine.gear_efficiency)
  # In each state the motor is taken to lift the heavier side.
  state.running_torque:
    title:
      en: Motor torque at rated speed, referred to the sheave
      es: Par motor a velocidad nominal, referido a la polea
    symbol: M_r
    unit: Nm
    formula: abs(state.unbalance) / (machine.well_efficiency * drive_efficiency)
  state.accelerating_torque:
    title:
      en: Motor torque to accelerate, referred to the sheave
      es: Par motor de aceleración, referido a la polea
    symbol: M_a
    unit: Nm
    formula: (machine.greatest_inertia + state.well_inertia / drive_efficiency) * control.acceleration / car_lever
  accelerating_time:
    title: {en: Time to reach rated speed, es: Tiempo hasta la velocidad nominal}
    symbol: t_a
    unit: s
    formula: rated_speed / control.acceleration
  trip_time:
    title: {en: Running time of a mean trip, es: Tiempo de marcha de un viaje medio}
    symbol: t_r
    unit: s
    valid:
      - if: control.mean_trip >= rated_speed * accelerating_time
        otherwise:
          en: the mean trip must be long enough to reach rated speed
          es: el viaje medio debe bastar para alcanzar la velocidad nominal
    formula: control.mean_trip / rated_speed + accelerating_time
  # The accelerating torque adds on starting and subtracts on slowing, so the cross terms of the squares cancel.
  state.thermal_torque:
    title: {en: "RMS torque, referred to the rated duty", es: "Par eficaz, referido al factor de marcha nominal"}
    symbol: M_rms
    unit: Nm
    formula: >-
      sqrt((state.running_torque^2 * trip_time + 2 * state.accelerating_torque^2 * accelerating_time) *
      control.starts_per_hour / (1 h) / machine.rated_duty)

# A compensated 2:1 lift, computed apart from the engine from the work and energy of each moving mass.
given:
  rated_load: 1000 kg
  rated_speed: 1.6 m/s
  travel: 40 m
  car.mass: 1000 kg
  counterweight.mass: 1450 kg
  sheave.diameter: 400 mm
  suspension:
    roping: "2:1"
    count: 6
    rope: {mass_per_length: 0.35 kg/m}
    overhead_length: 2 m
    compensation: 3 kg/m
    travelling_cable: 1 kg/m
    tension_device_mass: 200 kg
  pulleys:
    on_car: {diameter: 400 mm, inertia: 2 kg*m2, position: car}
    on_counterweight: {diameter: 400 mm, inertia: 2 kg*m2, position: counterweight}
  machine.inertia: 12 kg*m2
  machine.drive: gearless
  machine.well_efficiency: 80 %
  control.acceleration: 0.8 m/s2

rules:
  - id: counterweight.balance
    title: {en: Balance of the counterweight, es: Equilibrado del contrapeso}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    subject: counterweight
    require: balance >= 0.4 and balance <= 0.5
    remedy:
      en: Make the counterweight equal to the car plus 40 to 50 % of the rated load.
      es: Iguale el contrapeso a la cabina más el 40 a 50 % de la carga nominal.
    examples:
      - {given: {counterweight.mass: 1400 kg}, expect: pass, value: 0.4, limit: 0.4}
      - {given: {counterweight.mass: 1399 kg}, expect: fail}
      - {given: {counterweight.mass: 1500 kg}, expect: pass, value: 0.5, limit: 0.5}
      - {given: {counterweight.mass: 1501 kg}, expect: fail}

  - id: machine.rated-load
    title: {en: Rated load that the machine allows, es: Carga nominal que admite la máquina}
    cites:
      maker: {confirmed: unverified}
    subject: machine
    when: given(machine.rated_load)
    require: rated_load <= machine.rated_load
    remedy:
      en: Choose a larger machine or lower the rated load.
      es: Elija una máquina mayor o reduzca la carga nominal.
    examples:
      - {given: {machine.rated_load: 1000 kg}, expect: pass, limit: 1000 kg}
      - {given: {machine.rated_load: 999 kg}, expect: fail}
      - {expect: not_applicable}

  - id: machine.running-torque
    title: {en: Motor torque at rated speed, es: Par motor a velocidad nominal}
    cites:
      maker: {confirmed: unverified}
    subject: machine
    when: given(machine.rated_torque)
    worst_of: state in lift_states if state.condition == "driving"
    require: state.running_torque <= machine.rated_torque
    remedy:
      en: Choose a larger machine or a smaller sheave, or improve the balance.
      es: Elija una máquina mayor o una polea de tracción menor, o mejore el equilibrado.
    given: {machine.rated_torque: 800 Nm}
    examples:
      - {expect: pass, value: 733.3 Nm, case: laden_up_bottom}
      - {given: {machine.drive: geared, machine.gear_efficiency: 70 %}, expect: fail, value: 1047.6 Nm}
      - {given: {counterweight.mass: 1700 kg}, expect: fail, value: 892.71 Nm, case: empty_down_top}
      - {given: {state.running_torque: 800 Nm}, expect: pass}
      - {given: {machine.drive: geared}, expect: missing, missing: [machine.gear_efficiency]}
      # 9.81 * 0.05 * (2000 - 1570 + 4 * 84) / 0.8
      - {given: {suspension.roping: "4:1"}, expect: pass, value: 469.65 Nm}
      - {given: {machine.position: below}, expect: pass, value: 733.3 Nm}

  - id: machine.starting-torque
    title: {en: Motor torque on starting, es: Par motor en el arranque}
    cites:
      maker: {confirmed: unverified}
    subject: machine
    when: given(machine.peak_torque)
    worst_of: state in lift_states if state.condition == "driving"
    require: state.running_torque + state.accelerating_torque <= machine.peak_torque
    remedy:
      en: Lower the acceleration or choose a larger machine.
      es: Reduzca la aceleración o elija una máquina mayor.
    given: {machine.peak_torque: 1300 Nm}
    examples:
      - {expect: pass, value: 1152.5 Nm, case: laden_up_bottom}
      - {given: {machine.drive: geared, machine.gear_efficiency: 70 %}, expect: fail, value: 1605.2 Nm}
      - {given: {state.running_torque: 900 Nm, state.accelerating_torque: 400 Nm}, expect: pass}

  - id: machine.power
    title: {en: Motor power, es: Potencia del motor}
    cites:
      maker: {confirmed: unverified}
    subject: machine
    when: given(machine.rated_power)
    worst_of: state in lift_states if state.condition == "driving"
    require: state.running_torque * sheave_speed <= machine.rated_power
    remedy:
      en: Choose a larger motor, lower the speed or improve the balance.
      es: Elija un motor mayor, reduzca la velocidad o mejore el equilibrado.
    given: {machine.rated_power: 12 kW}
    examples:
      - {expect: pass, value: 11733 W, case: laden_up_bottom}
      - {given: {machine.drive: geared, machine.gear_efficiency: 70 %}, expect: fail, value: 16761 W}
      - {given: {state.running_torque: 750 Nm}, expect: pass}

  - id: machine.thermal-torque
    title: {en: RMS torque in the busiest hour, es: Par eficaz en la hora punta}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    subject: machine
    when: given(machine.rated_duty)
    worst_of: state in lift_states if state.condition == "driving"
    require: state.thermal_torque <= machine.rated_torque
    remedy:
      en: Choose a machine with a higher duty or torque, or lower the acceleration.
      es: Elija una máquina de mayor factor de marcha o par, o reduzca la aceleración.
    note:
      en: Every trip is taken at the worst load, which is on the safe side.
      es: Todos los viajes se toman con la peor carga, del lado de la seguridad.
    given: {machine.rated_torque: 800 Nm, machine.rated_duty: 40 %, control.starts_per_hour: 120, control.mean_trip: 12 m}
    examples:
      - {expect: pass, value: 695.89 Nm}
      - {given: {control.starts_per_hour: 240}, expect: fail}
      - {given: {state.thermal_torque: 800 Nm}, expect: pass}
      - {given: {control.mean_trip: 3.2 m}, expect: pass}
      - {given: {control.mean_trip: 3.19 m}, expect: out_of_range}
      - {given: {control.mean_trip: ~}, expect: missing}

  - id: machine.shaft-load
    title: {en: Static load on the sheave shaft, es: Carga estática en el eje de la polea de tracción}
    cites:
      maker: {confirmed: unverified}
    subject: machine
    when: given(machine.rated_shaft_load)
    worst_of: state in lift_states if state.condition == "standing"
    require: state.shaft_load <= machine.rated_shaft_load
    remedy:
      en: Choose a machine with a stronger shaft, or lighten the car and the counterweight.
      es: Elija una máquina de eje más resistente, o aligere la cabina y el contrapeso.
    given: {machine.rated_shaft_load: 25 kN}
    examples:
      - {expect: pass, value: 19496 N, case: laden_top}
      - {given: {sheave.wrap: double}, expect: fail}
      - {given: {state.shaft_load: 25 kN}, expect: pass}

  - id: machine.sheave-speed
    title: {en: Speed of the sheave, es: Velocidad de la polea de tracción}
    cites:
      maker: {confirmed: unverified}
    subject: machine
    when: given(machine.rated_sheave_speed)
    require: sheave_speed <= machine.rated_sheave_speed
    remedy:
      en: Choose a faster machine or a larger sheave.
      es: Elija una máquina más rápida o una polea de tracción mayor.
    examples:
      - {given: {machine.rated_sheave_speed: 16 rad/s}, expect: pass, value: 152.79 rpm}
      - {given: {machine.rated_sheave_speed: 152 rpm}, expect: fail}
