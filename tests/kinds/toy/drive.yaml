# The quantities that the shared rules read, for a car that sits on a ram, and one rule of its own.
format: 1
kinds: [toy_lift]

load_cases:
  rail_events:
    each: event
    columns:
      kind: {title: {en: Event, es: Situación}}
      of_car: {title: {en: It concerns the car, es: Afecta a la cabina}}
      share_x: {title: {en: Offset as a share of the depth, es: Excentricidad relativa al fondo}}
      share_y: {title: {en: Offset as a share of the width, es: Excentricidad relativa al ancho}}
    cases:
      gear_across: {title: {en: gear across}, kind: '"gear"', of_car: true, share_x: 1 / 8, share_y: 0}
      gear_along: {title: {en: gear along}, kind: '"gear"', of_car: true, share_x: 0, share_y: 1 / 8}
      running_across: {title: {en: running across}, kind: '"running"', of_car: true, share_x: 1 / 8, share_y: 0}
      running_along: {title: {en: running along}, kind: '"running"', of_car: true, share_x: 0, share_y: 1 / 8}
      loading: {title: {en: loading}, kind: '"loading"', of_car: true, share_x: 0, share_y: 0}

quantities:
  car.carried_mass: {title: {en: Empty car}, unit: kg, formula: car.mass}
  headroom.jump: {title: {en: Jump}, unit: mm, formula: 0 mm}
  car.top_overtravel: {title: {en: Overtravel at the top}, unit: mm, formula: 100 mm}
  well.drive_is_drawn: {title: {en: The drive is drawn}, formula: false}
  roof_edge.drive_gap: {title: {en: Gap to the drive}, unit: mm, formula: well.width}
  well.is_divided: {title: {en: A screen divides the well}, formula: false}
  machinery.least_work_height: {title: {en: Height for work}, unit: m, formula: machinery.work_height}
  machinery.least_exit_height: {title: {en: Height of the way out}, unit: m, formula: machinery.exit_height}
  buffer.stopped_mass: {title: {en: Mass stopped}, unit: kg, formula: car.mass + rated_load}
  buffer.least_mass: {title: {en: Least mass on one buffer}, unit: kg, formula: car.mass / buffer.count}
  buffer.known_mass:
    title: {en: Stated mass on one buffer}
    unit: kg
    formula: if(given(car.mass), car.mass + if(given(rated_load), rated_load, 0 kg), 0 kg) / buffer.count
  rail.guided_mass: {title: {en: Mass guided}, unit: kg, formula: car.laden_mass}
  rail.is_gripped: {title: {en: A safety gear acts on the rails}, formula: true}
  rail.gear_type: {title: {en: Type of the safety gear}, formula: safety_gear.type}
  rail.impact:
    title: {en: Impact factor}
    formula: if(event.kind == "gear", rail.gear_impact, event.kind == "running", 1.2, 1)
  rail.is_pressed: {title: {en: The rails bear a load}, formula: rail.auxiliary_force > 0 N or rail.clip_force > 0 N}
  rail.top_force: {title: {en: Force of the drive on a rail}, unit: N, formula: 0 N}
  rail.greatest_top_force: {title: {en: Greatest force of the drive on a rail}, unit: N, formula: 0 N}
  rail_loads_are_covered: {title: {en: The loads of the drive are known}, formula: true}
  event.moment_x: {title: {en: Moment across the line of the rails}, unit: N*m, formula: event.car_moment_x}
  event.moment_y: {title: {en: Moment along the line of the rails}, unit: N*m, formula: event.car_moment_y}
  downward_speed: {title: {en: Speed downwards}, unit: m/s, formula: rated_speed}
  needs_governor: {title: {en: The car needs a governor}, formula: false}
  unintended_movement.uses_brake: {title: {en: A brake stops the car}, formula: false}
  unintended_movement.worst_distance: {title: {en: Stopping distance that counts}, unit: m, formula: unintended_movement.stopping_distance}
  unintended_movement.worst_retardation: {title: {en: Retardation that counts}, unit: m/s2, formula: unintended_movement.retardation}

rules:
  - id: ram.force
    title: {en: Force on the ram, es: Fuerza sobre el émbolo}
    cites:
      en81-20:2020: {confirmed: unverified}
    subject: ram
    require: g * car.laden_mass <= ram.rated_force
    remedy: {en: Fit a stronger ram., es: Monte un émbolo más fuerte.}
    # 9.81 m/s2 * (600 kg + 400 kg) = 9810 N
    given: {car.mass: 600 kg, rated_load: 400 kg}
    examples:
      - {given: {ram.rated_force: 9810 N}, expect: pass}
      - {given: {ram.rated_force: 9800 N}, expect: fail}
