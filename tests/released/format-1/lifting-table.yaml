# An invented single-stage lifting table, anchored to the floor. It states everything that the rules need, and conforms.
format: 1
name: Lifting table, 1000 kg
kind: scissor_lift
standards: [en1570-1:2011]

rated_load: 1000 kg
required_factor: 1.5
platform: {length: 1.5 m, width: 0.9 m, mass: 110 kg, overhang: 0.08 m, deck_height: 0.08 m, load_offset: 0.1 m, load_length: 1.2 m}
scissors:
  stages: 1
  frames: 2
  frame_spacing: 0.7 m
  arm_length: 1.3 m
  arm_mass: 25 kg
  lowered_height: 0.25 m
  raised_height: 0.95 m
  arm_gap: 30 mm
  dynamic_factor: 1.25
  cycles: 100000
  roller_rating: 12 kN
  rollers_held_down: true
arms:
  inner: &arm
    stage: 1
    lower_end: fixed_side
    section: RHS 120x60x6
    material: S355
    hole_diameter: 60 mm        # for a welded boss
    notch_factor: 2.2
    fatigue_category: E
  outer: {<<: *arm, lower_end: roller_side}
cylinder:
  count: 2
  rated_force: 30 kN
  stroke: 0.35 m
  closed_length: 0.48 m
  foot: {fixed_to: base, at: 0.55 m, offset: -0.05 m}
  head: {arm: inner, at: 0.95 m, offset: 0.1 m}
lock: none
operation:
  use: goods
  landings: 2
  passes_landing: false
  drive: powered
  rod_speed_raising: 0.015 m/s
  rod_speed_lowering: 0.02 m/s
hydraulics:
  bore: 63 mm
  rod_diameter: 36 mm
  rod_bore: 0 mm
  rod_yield_strength: 355 MPa
  rated_pressure: 160 bar
  proof_pressure: 320 bar
  hoses: {burst_pressure: 640 bar}
  relief_valve: {setting: 62 bar}
  non_return_valve: true
  burst_valve: true
base: {mounting: anchored}
guarding: {frame_gap: 35 mm, trip_bar: true, maintenance_prop: true}
crushing_points:
  platform_edge: {body_part: foot, gap: 130 mm}
tests: {static_load: 1250 kg, dynamic_load: 1100 kg}

load_path_listed: true
steel_method: asd
pins:
  centre: &pin
    diameter: 40 mm
    material: &pin_steel {family: steel, yield_strength: 650 MPa, tensile_strength: 900 MPa}
    force: = centre_pin_load
    shear_planes: 1
    lever: 33 mm
    turns_under_load: true
    cycles: = scissors.cycles
    load_ratio: 0
    surface: machined
    notch_factor: 1
    plates:
      boss: {arrangement: socket, material: S355 up to 63 mm, thickness: 60 mm, lug: none}
  ends: {<<: *pin, diameter: 30 mm, force: = end_pin_load}
  cylinder:
    diameter: 30 mm
    material: *pin_steel
    force: = cylinder_load
    shear_planes: 2
    span: 50 mm
    turns_under_load: true
    cycles: = scissors.cycles
    load_ratio: 0
    surface: machined
    notch_factor: 1
    plates:
      fork: {arrangement: pair, material: S355, thickness: 15 mm, lug: none}
members:
  stringers:
    count: 2
    section: RHS 80x40x4
    material: S355
    length: = platform.length
    axial_force: 0 N
    moment_x: = platform_moment
    shear_y: = platform_shear
    cycles: = scissors.cycles
    fatigue_category: E
  head_beam: &beam              # both cylinders are taken at mid-span
    section: SHS 120x8
    material: S355
    length: 0.55 m
    supports: pinned
    loads:
      along_arm: {force: = head_load_along, at: 0.275 m}
      across_arm: {force: = head_load_across, at: 0.275 m, along: x}
    torque: = head_load_along * abs(cylinder.head.offset) / 2
    cycles: = scissors.cycles
    fatigue_category: E
  foot_beam:
    <<: *beam
    length: 0.73 m
    loads:
      along: {force: = foot_load_along, at: 0.365 m}
      across: {force: = foot_load_across, at: 0.365 m, along: x}
    torque: = foot_load_along * abs(cylinder.foot.offset) / 2
