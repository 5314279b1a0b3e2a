# An invented design that conforms: a rope hoist on two falls, with three spur stages, on a mobile gantry
# over a floor opening.
format: 1
name: Two-fall hoist, 1000 kg
kind: rope_hoist
standards: [en14492-2:2006]

required_factor: 1.5
rated_load: 1000 kg
rated_speed: 4 m/min
travel: 6 m
load_factor: 1.1
load_path_listed: true
duty: {group: M5, spectrum: medium, daily_time: 2 h, dangerous_loads: false, lifts_persons: false, guided_load: false}
reeving: {falls: 2, drum_ropes: 1, guide_sheaves: 0, sheave_bearings: rolling}
rope:
  designation: 8 mm 6x36 IWRC 1960 general
  length: 15.2 m
  unwound_length: 1 m
  outer_strands: 6
  rotation_resistant: false
rope_end: {type: wedge_socket, efficiency: 0.8, turn_back: 250 mm}
drum:
  diameter: 200 mm
  mass: 16 kg
  grooved: true
  groove_radius: 4.3 mm
  pitch: 9 mm
  turns: 24
  layers: 1
  wall: 10 mm
  cast_iron: false
  compressive_strength: 355 MPa
  flange_diameter: 240 mm
  fleet_angle: 3 deg
anchorage:
  type: clamps
  bolt_count: 4
  bolt_diameter: 10 mm
  bolt_area: 58 mm2
  bolt_yield: 640 MPa
  friction: 0.18
  nut_factor: 0.2
  torque: 30 N*m
sheave: {diameter: 180 mm, groove_radius: 4.3 mm}
hook: {mass: 8 kg, capacity: 1250 kg, breaking_force: 61 kN, latch: true}
capacity_limiter: {type: indirect, setting: 1150 kg}
controls: {hold_to_run: true, emergency_stop: true, upper_limit: true, lower_limit: true}
test_loads: {static: 1400 kg, dynamic: 1200 kg}

motor: {power: 1.1 kW, speed: 700 rpm, starting_torque: 27 N*m}
brake: {position: motor, torque: 20 N*m, self_applying: true, required_factor: 1.75}
drive: {life: 3200 h, drum_efficiency: 0.98}
frame:                          # the winch hangs at the middle of the beam
  support: castors
  winch_mass: 120 kg
  mass: 620 kg
  base_length: 3 m
  base_width: 2.4 m
  mass_x: 0 m
  mass_y: 0.02 m
  hook_x: 0.1 m
  hook_y: 0.1 m
  castor_count: 4
  castor_rating: 15 kN

gears:
  first: &mesh
    stage: 1
    type: spur
    module: 2 mm
    pressure_angle: 20 deg
    face_width: 25 mm
    efficiency: 0.97
    driver: uniform
    driven: moderate_shock
    quality: 8
    enclosure: commercial
    mounting: offset
    members:
      pinion: {teeth: 20, treatment: carburized, material: {hardness: 600}}
      wheel: {teeth: 76, treatment: carburized, material: {hardness: 600}}
  second: {<<: *mesh, stage: 2, module: 3 mm, face_width: 35 mm}
  third: {<<: *mesh, stage: 3, module: 4 mm, face_width: 55 mm}

shafts:                         # in one level plane; the pinions are cut on their shafts
  input:
    <<: &shaft
      material: &steel AISI 4340 QT up to 100 mm
      loading: rotating
      finish: machined
      reliability: 99 %
    diameter: 20 mm
    supports: &gearbox {left: {at: 0 mm}, right: {at: 200 mm}}
    loads:
      pinion: {at: 35 mm, mesh: first, member: pinion, mate_angle: 90 deg, tangential_sense: positive}
    notches:
      coupling: {type: keyseat, at: 0 mm}
  second:
    <<: *shaft
    diameter: 25 mm
    supports: *gearbox
    loads:
      wheel: {at: 35 mm, mesh: first, member: wheel, mate_angle: 270 deg, tangential_sense: positive, mass: 3 kg}
      pinion: {at: 85 mm, mesh: second, member: pinion, mate_angle: 90 deg, tangential_sense: negative}
    notches:
      wheel: {type: keyseat, at: 35 mm}
  third:
    <<: *shaft
    diameter: 35 mm
    supports: *gearbox
    loads:
      wheel: {at: 85 mm, mesh: second, member: wheel, mate_angle: 270 deg, tangential_sense: negative, mass: 8 kg}
      pinion: {at: 150 mm, mesh: third, member: pinion, mate_angle: 90 deg, tangential_sense: positive}
    notches:
      wheel: {type: keyseat, at: 85 mm}
  drum:
    <<: *shaft
    diameter: 50 mm
    supports: {left: {at: 0 mm}, right: {at: 400 mm}}
    loads:
      wheel: {at: 60 mm, mesh: third, member: wheel, mate_angle: 270 deg, tangential_sense: positive, mass: 20 kg}
      drum: {at: 230 mm, force_y: = rope_force, mass: = drum.mass}
    notches:
      wheel: {type: keyseat, at: 60 mm}
      drum: {type: keyseat, at: 230 mm}

keys:
  coupling: &key
    {shaft: input, width: 6 mm, height: 6 mm, length: 25 mm, ends: round, material: AISI 1045 CD, hub_material: *steel}
  first_wheel: {<<: *key, shaft: second, width: 8 mm, height: 7 mm}
  second_wheel: {<<: *key, shaft: third, width: 10 mm, height: 8 mm, length: 36 mm}
  third_wheel: &drum_key {<<: *key, shaft: drum, width: 14 mm, height: 9 mm, length: 56 mm}
  drum: {<<: *drum_key, hub_material: S355}

bearings:
  input_left: {rating: 6204, shaft: input, at: 0 mm, preloaded: true}
  input_right: {rating: 6204, shaft: input, at: 200 mm, preloaded: true}
  second_left: {rating: 6205, shaft: second, at: 0 mm}
  second_right: {rating: 6205, shaft: second, at: 200 mm}
  third_left: {rating: 6207, shaft: third, at: 0 mm}
  third_right: {rating: 6207, shaft: third, at: 200 mm}
  drum_left: {rating: 6210, shaft: drum, at: 0 mm}
  drum_right: {rating: 6210, shaft: drum, at: 400 mm}

steel_method: asd
members:
  beam:
    section: IPE 200
    material: S275
    length: 3 m
    supports: pinned
    loads:
      winch: {force: = frame_load, at: 1.5 m}
      own_weight: {per_length: 0.22 kN/m}
    deflection_limit: 5 mm
    cycles: 64000
    fatigue_category: C
  legs:                         # each of the four pinned legs, with the load on the worst castor
    section: {shape: rectangular_tube, depth: 100 mm, width: 100 mm, design_wall: 4 mm, corner_radius: 8 mm}
    material: S275
    length: 2.5 m
    buckling_length: 5 m
    axial_force: = -castor_load
    moment_x: 0 N*m
    shear_y: 0 N
    cycles: 64000
    fatigue_category: E
