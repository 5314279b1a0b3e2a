# A mobile three-stage scissor lift for bus air-conditioners, from a mechanical engineering thesis (Escuela Politécnica
# Nacional, Quito, 2019). It does not conform: on the lock its bottom arms yield, and so does its platform.
# What the source does not state is left out, and reported as missing.
format: 1
name: Scissor lift, 200 kg
kind: scissor_lift
standards: [en1570-1:2011]

rated_load: 200 kg
required_factor: 2
platform:
  length: 1.8 m
  width: 1 m
  mass: 30 kg
  overhang: 0.1 m
  deck_height: 0 m              # castors and scissors alone make up the platform's height
  load_offset: 0.3 m
  load_length: 0 m
scissors:
  stages: 3
  frames: 2
  arm_length: 1.6 m
  arm_mass: 6.3 kg
  lowered_height: 0.8 m
  raised_height: 3.3 m
  arm_gap: 10 mm
  max_angle: 45 deg
  dynamic_factor: 1             # the source applies none
  cycles: 12000
  required_fatigue_factor: 1    # the source's factor of 2 is a static one
  roller_rating: = 300 kg * g
arms:
  AB: &arm
    stage: 1
    lower_end: fixed_side
    section: {designation: RHS 80x40x2, design_wall: 2 mm, corner_radius: 0 mm}
    material: A36
    hole_diameter: 25 mm
    notch_factor: 1.88          # Kt 2.1 with a sensitivity of 0.8
  CD: {<<: *arm, lower_end: roller_side}
  DE: {<<: *arm, stage: 2}
  BF: {<<: *arm, stage: 2, lower_end: roller_side, reinforcement: {width: 38 mm, thickness: 3 mm, length: 500 mm}}
  FG: {<<: *arm, stage: 3}
  EH: {<<: *arm, stage: 3, lower_end: roller_side}
cylinder:
  count: 1
  rated_force: = 2000 kg * g
  stroke: 0.86 m
  foot: {fixed_to: base, at: 0 m, offset: 0 m}
  head: {arm: DE, at: = 2 / 3 * scissors.arm_length, offset: 0 m}
lock: {lowest_height: 0.8 m}
operation: {use: goods, drive: hand, operating_force: 236 N, rod_speed_raising: 0.02 m/s}
base: {mounting: mobile, parking_brake: true, castor_rating: 200 kg, height: 0.2 m}
tests: {static_load: 200 kg, dynamic_load: 200 kg}

steel_method: asd
pins:
  # Whether the pins are stubs or through axles is not stated, so their bending is not verified.
  centre: &pin
    diameter: 22 mm
    material: &pin_steel {family: steel, yield_strength: 300 MPa, tensile_strength: 410 MPa}
    force: = rated_centre_pin_force
    shear_planes: 1
    cycles: = scissors.cycles
    load_ratio: 0
    surface: machined
    plates:
      walls: {arrangement: pair, material: A36, thickness: 2 mm, bush_diameter: 25 mm}
  centre_on_lock: {<<: *pin, force: = locked_centre_pin_force, cycles: 0}
  lock: {diameter: 19 mm, material: *pin_steel, force: = lock_load, shear_planes: 1, cycles: 0}
members:
  cylinder_beam:                # two 80 x 40 x 2 tubes side by side, acting as one
    section: {shape: other, area: 928 mm2, modulus_x: 19487 mm3, modulus_y: 15839 mm3, torsion_modulus: 23712 mm3}
    material: A36
    length: 0.7 m
    supports: pinned
    loads:
      along_arm: {force: = head_load_along, at: 0.35 m}
      across_arm: {force: = head_load_across, at: 0.35 m, along: x}
    torque: = head_load_across * 0.08 m
    cycles: = scissors.cycles
  stringers:                    # angles 40 x 40 x 3
    count: 2
    section: {shape: other, modulus_x: 1220 mm3}
    material: A36
    axial_force: 0 N
    moment_x: = platform_moment
    shear_y: = platform_shear
    cycles: = scissors.cycles

# The figures that the source publishes, right or wrong, with its own digits. They change no result.
claims:
  - {quantity: scissors.lowest_angle, value: 9.59 deg}
  - {rule: scissor.arm-angle, value: 43.43 deg}
  - {quantity: cylinder.shortest, value: 1.14 m}
  - {quantity: cylinder.longest, value: 1.99 m}
  - {rule: scissor.stroke, value: 0.85 m}
  - {quantity: cylinder.force, value: 14467.85 N, tolerance: 0.1 %}
  - {quantity: arms.BF.endurance_limit, value: 104.4 MPa}
  - {rule: scissor-arm.yield, subject: arms.BF, value: 2.63}  # at the pin; it does not check where the plates end
  - {quantity: rated_centre_pin_force, value: 13382 N}
  - {quantity: pins.centre.shear_stress, value: 35.2 MPa}
  - {rule: pin.shear, subject: pins.centre, value: 4.26}
  - {rule: pin.bearing, subject: pins.centre, value: 1.87}
  - {quantity: members.cylinder_beam.peak_moment_x, value: 1971 Nm}
  - {quantity: members.cylinder_beam.peak_moment_y, value: 466 Nm}
  - {quantity: members.cylinder_beam.peak_stress, value: 91.05 MPa}
  - {rule: member.yield-factor, subject: members.cylinder_beam, value: 2.75}
  - {rule: scissor.member-stress, subject: members.stringers, value: 63.2 MPa}
  - {rule: member.yield-factor, subject: members.stringers, value: 3.95}
  - {quantity: pins.lock.shear_stress, value: 70.6 MPa}
  - {rule: pin.shear, subject: pins.lock, value: 2.12}
