# An invented design, with invented makers' data and test results: a chair on a straight domestic stair,
# hauled by two roller chains from a gearmotor at the top of the rail. It conforms.
format: 1
name: Chair stairlift, 130 kg
kind: stairlift
standards: [en81-40:2020]

rated_load: 130 kg
rated_speed: 0.12 m/s
measured_speed: 0.125 m/s
travel: 4.5 m
inclination: 42 deg
permitted_inclination: 42 deg
moving_mass: 45 kg
carrier_mass: 20 kg
overhang: 300 mm
guide_friction: 0.08
impact_factor: 3
required_factor: 2.5
load_path_listed: true

carrier: chair
power: electric
persons: 1
fixed_to_building: true
public_use: false
outdoors: false
load_plate: true
maker_plate: true
instructions: true
guide_rail: {metal: true, end_stops: true, carriages: 1}
folding_rail: none
seat: {supports: true, belt: true, swivels: true, swivel_interlocked: true, backrest_height: 400 mm, type_tested: true}

safety_gear:
  on_carriage: true
  capacity: 5 kN
  stopping_distance: 30 mm
  tilt: 2 deg
  mechanical: true
  released_upwards: true
  accessible: true
  switch: true
  type_tested: true
overspeed_device: {tripping_speed: 0.25 m/s, driven_by: positive}
electrics: {supply: mains, control_volts: 24, residual_milliamps: 30, ip_solids: 2, contactors: 2, motor_protection: true}
controls: {hold_to_run: true, restart_delay: 1.5 s, emergency_stop: true, terminal_switches: true, final_limits: true}
sensitive_edges:
  leading_edges: true
  underside: true
  force: 20 N
  stroke: 20 mm
  stopping_distance: 12 mm
  surface_force: 40 N
  surface_area: 0.1 m2

gearmotor: {power: 0.37 kW, efficiency: 0.6}
drive:
  type: chain
  self_sustaining: false
  controlled_both_ways: true
  guarded: true
  intermediate: none
  brake: {type: spring_applied, positively_coupled: true, torque: 120 N*m, stopping_distance: 12 mm}
  rescue: {type: hand_winding, smooth_wheel: true, instructions: true}
  chain:
    count: 2
    iso_606: true
    pitch: 12.7 mm
    breaking_force: 17.8 kN
    termination_strength: 16 kN
    equalised: true
    slack_switch: true
    in_compression: false
    sprocket: {teeth: 19, wrap: 180 deg, machine_cut_metal: true, jump_guard: true}

# The sprockets lie between the shaft's bearings. The slack run of each chain carries only its own weight.
shafts:
  sprocket:
    diameter: 30 mm
    material: &shaft_steel {family: steel, yield_strength: 530 MPa, tensile_strength: 630 MPa}
    torque: = drive_force * drive.wheel_radius
    speed: = measured_speed / drive.wheel_radius
    life: 2000 h
    supports: {left: {at: 0 mm}, right: {at: 120 mm}}
    loads:
      sprockets: {at: 60 mm, force_y: = drive_force}
    loading: rotating
    finish: machined
    reliability: 99 %
    notches:
      sprockets: {type: keyseat, at: 60 mm}
keys:
  sprockets:
    {shaft: sprocket, width: 8 mm, height: 7 mm, length: 40 mm, ends: round, material: *shaft_steel, hub_material: *shaft_steel}
bearings:
  left: {rating: 6206, shaft: sprocket, at: 0 mm}
  right: {rating: 6206, shaft: sprocket, at: 120 mm}
  roller:                       # two to each roller of 60 mm
    {rating: 6204, radial_load: = pins.roller_axle.force / 2, axial_load: 0 N, speed: = measured_speed / (30 mm), life: 2000 h}

steel_method: asd
members:
  rail:                         # between two feet, with the carriage midway
    section: {shape: rectangular_tube, depth: 120 mm, width: 80 mm, wall: 4 mm}
    material: S275
    length: 1 m
    buckling_length: 1 m
    axial_force: = -drive_force
    moment_x: = overload_weight * member.length / 4
    shear_y: = overload_weight
    torque: = overhang_moment
    cycles: 100000
    fatigue_category: C
  seat_arm:
    section: {shape: rectangular_tube, depth: 80 mm, width: 40 mm, wall: 4 mm}
    material: S275
    length: = overhang
    supports: cantilever
    loads:
      seat: {force: = carrier_load, at: = overhang}
    cycles: 100000
    fatigue_category: C

# One roller is taken to carry the whole weight, and the overhang as a couple over 200 mm.
pins:
  roller_axle:
    diameter: 20 mm
    material: *shaft_steel
    force: = overload_weight + overhang_moment / (200 mm)
    shear_planes: 2
    span: 40 mm
    cycles: 100000
    load_ratio: 0
    surface: machined
    notch_factor: 1
    plates:
      cheeks: {arrangement: pair, material: S275, thickness: 6 mm, lug: {hole_diameter: 20 mm, width: 60 mm, end_distance: 30 mm}}

# Each foot of the rail can take the whole carriage; its two rows of bolts are 150 mm apart.
bolts:
  rail_foot:
    size: M10
    grade: 8.8
    count: 4
    tension: = 2 * overhang_moment / (150 mm)
    shear: = overload_weight
    cycles: 100000
    plate: {thickness: 8 mm, material: S275, hole: 11 mm, edge_distance: 25 mm, spacing: 50 mm}
    preload: {force: 25 kN, grip: 16 mm, shank_length: 0 mm}

stress_results:
  carriage:                     # with the welds and the chains' anchorage
    <<: &analysed {material: S275, analysis: linear, dynamic_factor: 1}
    von_mises: 75 MPa
    analysed_load: 2.5 kN
    load: = overload_weight
  seat: {<<: *analysed, von_mises: 70 MPa, analysed_load: 2 kN, load: = carrier_load}
  rail_foot: {<<: *analysed, von_mises: 80 MPa, analysed_load: 2.5 kN, load: = overload_weight}
