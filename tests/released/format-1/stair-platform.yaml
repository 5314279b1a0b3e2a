# A folding wheelchair platform on a rack, from a mechanical engineering thesis (Universidad Politécnica Salesiana, Quito, 2016).
# It does not conform: it has no safety gear, its pinion is undercut, and its platform beam and folding shaft are too weak.
# What the source does not state is left out, and reported as missing.
format: 1
name: Platform stairlift, 160 kg
kind: stairlift
standards: [en81-40:2008]

rated_load: 160 kg              # as declared; the source calculates with 132 kg
rated_speed: 0.15 m/s
measured_speed: 0.14 m/s
travel: 1.58 m
inclination: 35 deg
permitted_inclination: 40 deg
moving_mass: 118 kg
carrier_mass: 33.9 kg
overhang: = platform.width / 2  # the least it can be; the source gives no distance to the rail
guide_friction: 0.15
required_factor: 2.5

carrier: wheelchair
power: electric
persons: 1
fixed_to_building: true
outdoors: false
guide_rail: {metal: true, carriages: 1}
folding_rail: none
safety_gear: none
overspeed_device: none
electrics: {supply: mains}
controls: {emergency_stop: true, terminal_switches: true, final_limits: true}
platform: {length: 900 mm, width: 700 mm, wheelchair: manual, slip_resistant: true, folds: true}
ramps: {every_access: true}     # two ramps and two arms, taken as one at each end
barrier_arms:
  every_access: true
  analysed_force: 100 N
  analysed_stress: 104.61 MPa
  yield_strength: 205 MPa       # annealed AISI 304, not confirmed; the source takes 780 MPa, a tensile strength

drive: {type: rack, brake: {type: spring_applied}}
gearmotor: {power: 0.75 hp, efficiency: 0.75}
rack: {mesh: drive, length: = 160 * pi * gears.drive.module}
gears:
  drive:
    type: rack
    module: 4 mm                # as designed; the rack on the purchase list is of module 3
    pressure_angle: 20 deg
    profile_shift: 0
    face_width: 30 mm
    input_speed: 60 rpm
    efficiency: 0.9
    quality: 10
    overload_factor: 1
    load_distribution_factor: 1.6
    reliability_factor: 1
    temperature_factor: 1
    elastic_coefficient: 191
    pitting_method: pitch_point
    required_pitting_factor: 1.4
    members:
      pinion:
        <<: &teeth {treatment: through_hardened, grade: 2, material: {family: steel, hardness: 555}}
        teeth: 12
        geometry_factor: 0.21
        size_factor: 1
        rim_factor: 1
        cycles: 1000000000
      wheel: {<<: *teeth, module: 4 mm, cycles: 100000000}

steel_method: asd
members:
  rail:                         # seven plates, with properties computed from their sizes
    section: &rail {shape: other, area: 23.98 cm2, inertia_x: 2107.6 cm4, inertia_y: 23.37 cm4, modulus_x: 146.6 cm3}
    material: &steel {family: steel, yield_strength: 250 MPa}
    length: 350 mm              # between brackets, inferred from the source's moment
    supports: pinned
    loads:
      carriage: {force: = overload_weight, at: 175 mm}
  rail_twist:                   # the source leaves it out, and gives too little to work it out
    {section: *rail, material: *steel, torque: = overhang_moment}
  platform_beam:                # the source loads one tube; the one bought has a 1.2 mm wall
    section: {shape: rectangular_tube, depth: 50 mm, width: 25 mm, design_wall: 2 mm, corner_radius: 0 mm, modulus_x: 3.35 cm3}
    material: *steel
    length: = platform.width
    supports: cantilever
    loads:
      floor: {force: = carrier_load, at: 0 mm, to: = platform.width}
anchors:
  rail_brackets:

# Two rollers share the weight. The source gives no data for their grooves or for the overturning couple.
pins:
  roller_axle:
    {diameter: 12 mm, material: AISI 4340 QT up to 16 mm, force: = overload_weight / 2, shear_planes: 2, span: 93 mm}
bearings:
  roller: {rating: 6301, radial_load: = overload_weight / 4, axial_load: 0 N, speed: 60 rpm, life: 10000 h, required_factor: 1}

shafts:
  fold:                         # it lifts the empty platform, 36.97 kg with its ramps
    diameter: 19.05 mm
    material: {family: steel, yield_strength: 900 MPa, tensile_strength: 1100 MPa}
    torque: = 36.97 kg * g * 325.87 mm
    moment: = 36.97 kg * g * 68.41 mm
    loading: zero_to_peak
    finish: machined
    reliability: 99 %
    notches:
      pin: {type: cross_hole, hole_diameter: 5 mm, kt: 2.65, kts: 2.65}
  arm:                          # the arm's weight and a hand on its tip, whose lever follows from the arm's stress
    diameter: 19.05 mm
    material: *steel
    torque: = 7.9 N * 359 mm + barrier_arms.analysed_force * 665 mm
    moment: = (7.9 N + barrier_arms.analysed_force) * 121 mm
    notches: {}                 # as the source models it

# The source's analyses are for a user of 132 kg, and are scaled to the overload.
stress_results:
  frame:
    <<: &analysed {material: *steel, analysis: linear}
    von_mises: 47.6 MPa
    displacement: 0.336 mm
    analysed_load: 2450 N
    load: = overload_weight
  ramp: {<<: *analysed, von_mises: 13.171 MPa, displacement: 1.67 mm, analysed_load: 1293.6 N, load: = overload * g}
  hinge: {<<: *analysed, von_mises: 19.31 MPa, analysed_load: 1656.2 N, load: = (overload + 36.97 kg) * g}
  arm:
    <<: *analysed
    material: {family: stainless_steel, yield_strength: = barrier_arms.yield_strength}
    von_mises: = barrier_arms.analysed_stress
    analysed_load: = barrier_arms.analysed_force
    load: 100 N

# The figures that the source publishes, right or wrong, with its own digits. They change no result.
claims:
  - {rule: stairlift.rated-speed, value: 0.15 m/s}
  - {rule: stairlift.inclination, value: 35 deg}
  - {quantity: drive_force, value: 2132.93 N}
  - {quantity: members.rail.peak_moment_x, value: 214.4 Nm}
  - {quantity: members.rail.bending_stress_x, value: 6 MPa}
  - {rule: stress-result.static-factor, subject: stress_results.frame, value: 5.25}
  - {rule: stress-result.static-factor, subject: stress_results.ramp, value: 3.9}
  - {rule: stress-result.static-factor, subject: stress_results.hinge, value: 3.71}
  - {rule: stress-result.static-factor, subject: stress_results.arm, value: 4.9}
  - {quantity: pins.roller_axle.bending_moment, value: 26.66 Nm}
  - {quantity: bearings.roller.required_rating, value: 2.048 kN}
  - {quantity: shafts.fold.moment, value: 24.79 Nm, tolerance: 0.2 %}  # the source takes g as 9.8 m/s2
  - {quantity: shafts.fold.notches.pin.torque, value: 118.06 Nm, tolerance: 0.2 %}
  - {quantity: shafts.fold.endurance_limit, value: 289.9 MPa}
  - {quantity: shafts.fold.notches.pin.kf, value: 1.638}
  - {rule: shaft.fatigue, subject: shafts.fold, value: 4.85}
  - {quantity: gears.drive.separating_force, value: 927.85 N}
  - {quantity: gears.drive.dynamic_factor, value: 1.34}
  - {quantity: gears.drive.members.pinion.bending_stress, value: 216.9 MPa}
  - {quantity: gears.drive.members.pinion.contact_stress, value: 950.32 MPa}
  - {rule: stair-motor.power, value: 0.64 hp}
