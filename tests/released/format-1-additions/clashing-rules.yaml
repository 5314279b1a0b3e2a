# Written for format 1. Each name that this file defines was free then, and liftcheck has used it since.
format: 1
kinds: [traction_lift]

sources:
  house: {document: House manual}

quantities:
  design_load:  # now a quantity
    title: {en: Load with the house margin}
    symbol: Q_H
    unit: kg
    formula: 2 * rated_load
  rope_mass:  # now the variable of a set of load cases
    title: {en: Allowance for the ropes}
    unit: kg
    formula: scissor_arm_swing(travel)
  side:  # now the variable of a loop, which hides it only inside that loop
    title: {en: Side of the shaft}
    unit: m
    formula: 2 m
  rail.top_force:  # now a quantity of each rail
    title: {en: House force on a rail}
    unit: N
    formula: design_load * g
  counterweight.carried_mass:  # now a quantity; the car had one already
    title: {en: House mass of the counterweight}
    unit: kg
    formula: 5000 kg
  machine.rail_share:  # now a field
    title: {en: House figure}
    formula: 7

tables:
  scissor_arm_swing:  # now a function
    title: {en: Allowance by travel}
    source: House manual
    takes: m
    gives: kg
    interpolation: linear
    rows: [[0, 0], [100, 500]]

load_cases:
  wall_tests:  # now a set of load cases
    each: car_light  # now the variable of another set
    columns:
      share: {title: {en: Share of the load}}
    cases:
      half: {title: {en: Half}, share: 0.5}
      most: {title: {en: Most}, share: 0.75}

rules:
  - id: pit.depth  # now a rule
    title: {en: House load}
    cites: {house: {confirmed: primary}}
    subject: rated_load
    worst_of: car_light in wall_tests
    require: car_light.share * design_load + rope_mass <= 900 kg
    remedy: {en: Lower the load.}
    given: {travel: 20 m}
    examples:
      # 0.75 * 2 * 400 + 5 * 20 = 700
      - {given: {rated_load: 400 kg}, expect: pass, value: 700 kg, case: most, values: {design_load / 2: 400 kg}}
      - {given: {design_load: 1000 kg, rope_mass: 150 kg}, expect: pass, value: 900 kg}
      - {given: {design_load: 2000 kg}, expect: fail, value: 1600 kg}

  - id: house.rail-force
    title: {en: House force on the rails}
    cites: {house: {confirmed: primary}}
    for_each: steel_density in rails  # now a quantity
    require: steel_density.top_force <= 20 kN
    remedy: {en: Lower the load.}
    examples:
      - {given: {steel_density.top_force: 20 kN}, expect: pass}
      - {given: {rail.top_force: 21 kN}, expect: fail, values: {rails.car.top_force: 21 kN}}

  - id: house.carried-mass
    title: {en: House limit of the carried masses}
    cites: {house: {confirmed: primary}}
    subject: car
    require: sum(roof_area.carried_mass for roof_area in [car, counterweight]) <= machine.rail_share * 500 kg/m * side
    remedy: {en: Lighten the car.}
    examples:
      - {given: {car.carried_mass: 2000 kg}, expect: pass, value: 7000 kg, limit: 7000 kg}
      - {given: {car.carried_mass: 2000 kg, machine.rail_share: 6}, expect: fail, limit: 6000 kg}
