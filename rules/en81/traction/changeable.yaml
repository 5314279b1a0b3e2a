# The design choices of a traction lift: what `liftcheck suggest` may change. The duty is not among them.
format: 1
kinds: [traction_lift]

changeable:
  car.mass:
    step: 10 kg
    least: car.mass  # ballast can be added, but not taken from a frame
    most: 2 * car.mass
    note: {en: The added mass is ballast fixed to the car., es: La masa añadida es lastre fijado a la cabina.}
  counterweight.mass: {step: 10 kg}
  suspension.count:
    least: 2
    most: 12
    note:
      en: The sheave, the pulleys and the hitches must take that many ropes.
      es: La polea de tracción, las demás poleas y los amarres deben admitir ese número de cables.
  suspension.rope: {among: [lift-ropes], by: [diameter, breaking_force]}
  sheave.diameter:
    step: 10 mm
    most: 2 * sheave.diameter
    note:
      en: The machine must be offered with that sheave. Check the wrap angle again.
      es: La máquina debe ofrecerse con esa polea. Compruebe de nuevo el ángulo de abrazamiento.
  sheave.groove.undercut: {step: 1 deg, least: 0 deg, most: 105 deg}
  sheave.groove.angle: {step: 1 deg, least: 25 deg, most: 60 deg}
  pulley.diameter: {step: 10 mm}
  rail.profile: {by: [inertia_x, inertia_y]}
  rail.bracket_spacing: {step: 0.05 m}
  buffer.count: {least: 1, most: 8}
  buffer.stroke: {step: 5 mm, rating: true, unless: [spring]}
  buffer.full_stroke_force: {rating: true, unless: [spring]}
  buffer.spring.free_length: {step: 5 mm}
  buffer.spring.wire_diameter: {step: 0.5 mm, least: buffer.spring.wire_diameter, unless: [tensile_strength]}
  safety_gear.type: {rating: true}
  safety_gear.set_mass: {step: 10 kg, rating: true}
  safety_gear.rail_finish: {rating: true}
  governor.tripping_speed:
    step: 0.01 m/s
    note: {en: The maker sets and seals this speed., es: El fabricante ajusta y precinta esta velocidad.}
  governor.pull: {step: 50 N, most: 5000 N, rating: true}
  governor.pulley_diameter: {step: 10 mm, rating: true}
  machine.rated_load: {step: 10 kg, rating: true}
  machine.rated_torque: {step: 10 Nm, rating: true}
  machine.peak_torque: {step: 10 Nm, rating: true}
  machine.rated_power: {step: 0.1 kW, rating: true}
  machine.rated_shaft_load: {step: 1 kN, rating: true}
  brake.torque_per_set: {step: 10 Nm, rating: true, unless: [motor_torque_per_set]}
  brake.motor_torque_per_set: {step: 1 Nm, rating: true, unless: [torque_per_set]}
