# A mobile jib that lifts car engines, from a mechanical engineering thesis (Escuela Politécnica Nacional, Quito, 2014).
# It does not conform: it has no brake, its worm does not stop the load, and the teeth of its worm wheel yield.
# What the source does not state is left out, and reported as missing.
format: 1
name: Workshop hoist, 500 kg
kind: rope_hoist
standards: [en14492-2:2006]

rated_load: 500 kg
rated_speed: 2.4 m/min
travel: 2 m
load_factor: 1.1
required_factor: 2
duty: {daily_time: 20 min, dangerous_loads: false, lifts_persons: false, guided_load: false}
reeving: {falls: 1}
rope:
  diameter: 8 mm
  breaking_force: 46.9 kN
  mass_per_length: 0.27 kg/m
  metallic_area: 24.32 mm2
  length: 3.5 m
  outer_strands: 6
  rotation_resistant: false
  required_factor: 6
  least_bending_ratio: 34
  wire_diameter: 0.5 mm
  modulus: 69.874 GPa
  wire_strength: 2059.4 MPa
  fatigue_pressure_ratio: 0.0035
# Efficiency, turn-back and least number are from the instructions of a maker of grips.
rope_end: {type: rope_grips, grips: 2, least_grips: 2, efficiency: 0.8, turn_back: 133 mm}
drum:
  diameter: 272 mm
  mass: 22.88 kg
  grooved: true
  groove_radius: 5 mm
  pitch: 10 mm
  turns: 6
  wall: 15 mm
  cast_iron: true
  compressive_strength: 572 MPa
anchorage:
  type: clamps
  bolt_count: 4
  bolt_diameter: 9.5 mm
  bolt_area: 50 mm2
  bolt_yield: 393 MPa
  friction: 0.18
  nut_factor: 0.2
  torque: 35.6 N*m
hook: {mass: 0.404 kg, capacity: 1000 kg, latch: true}
capacity_limiter: none
controls: {hold_to_run: false, upper_limit: false, lower_limit: false}
test_loads: {static: 500 kg, dynamic: 500 kg}

motor: {power: 0.56 kW, speed: 900 rpm}
brake: none
drive: {life: 1300 h, drum_efficiency: 0.98}
frame:
  support: castors
  winch_mass: 110.9 kg
  mass: 256.9 kg
  castor_count: 4
  castor_rating: 6672 N

gears:
  worm:
    stage: 1
    type: worm
    module: 2 mm
    face_width: 19.5 mm
    overload_factor: 1
    worm: {starts: 1, diameter: 28 mm, axial_pressure_angle: 14.5 deg, hardened: false}
    members:
      wheel: {teeth: 80, material: &bronze C83600 continuous cast}  # the source claims a yield of 380 MPa
  spur:
    stage: 2
    type: spur
    module: 3 mm
    pressure_angle: 20 deg
    face_width: 40 mm
    efficiency: 0.9604          # 0.98 for the teeth and 0.98 for the bearings
    overload_factor: 1
    load_distribution_factor: 1.3
    elastic_coefficient: 191.65
    required_pitting_factor: 1.414  # on stress; the source asks 2 on load
    quality: 6                  # assumed; the geometry factors are chart readings
    members:
      pinion: &teeth {teeth: 18, geometry_factor: 0.32, treatment: through_hardened, material: {hardness: 360}}
      wheel: {<<: *teeth, teeth: 72, geometry_factor: 0.41}

shafts:
  drum:
    <<: &shaft
      material: &steel {family: steel, yield_strength: 686.5 MPa, tensile_strength: 882.6 MPa, elastic_modulus: 207 GPa}
      required_factor: 3
      loading: rotating
      criterion: elliptic
      finish: machined
      reliability: 50 %
    diameter: 35 mm
    supports: {a: {at: 0 mm}, b: {at: 354 mm}}
    loads:
      gear: {at: 67 mm, mesh: spur, member: wheel, mate_angle: 180 deg, tangential_sense: negative, mass: 9.55 kg}
      drum: {at: 267 mm, force_y: = rope_force, mass: = drum.mass}
    notches:
      gear: {type: keyseat, at: 67 mm, sensitivity: 0.8, kfs: 1}
      drum: {type: keyseat, at: 267 mm, sensitivity: 0.8, kfs: 1}
  middle:
    <<: *shaft
    diameter: 30 mm
    supports: {c: {at: 0 mm}, d: {at: 184 mm}}
    loads:
      pinion: {at: 66 mm, mesh: spur, member: pinion, mate_angle: 0 deg, tangential_sense: positive}
      wheel:
        {at: 103.8 mm, mesh: worm, member: wheel, mate_angle: 180 deg, tangential_sense: negative,
         axial_sense: positive, mass: 3.07 kg}
    notches:
      wheel: {type: keyseat, at: 103.8 mm, sensitivity: 0.8, kfs: 1}
  worm:
    <<: *shaft
    diameter: 20 mm
    supports: {f: {at: 0 mm}, h: {at: 400.4 mm}}
    loads:
      worm: {at: 200.2 mm, mesh: worm, member: worm, mate_angle: 0 deg, tangential_sense: positive, axial_sense: positive}
    notches:
      step: {type: shoulder, kt: 2.1, sensitivity: 0.8, kfs: 1}
      coupling: {type: keyseat, moment: 0 N*m}
    stiffness_diameter: 23.2 mm
    deflection_limit: 0.063 mm  # customary for a worm: 0.005 times the root of the axial pitch, in inches

keys:                           # square ends are assumed
  gear: &key
    {shaft: drum, width: 10 mm, height: 8 mm, length: 60 mm, ends: square, required_factor: 2.5,
     material: {yield_strength: 313.6 MPa}, hub_material: *steel}
  drum: {<<: *key, hub_material: {family: cast_iron}}
  wheel: {<<: *key, shaft: middle, width: 8 mm, height: 7 mm, length: 30 mm, required_factor: 3, hub_material: *bronze}
  coupling: {<<: *key, shaft: worm, width: 6 mm, height: 6 mm, length: 20 mm, required_factor: 4}

bearings:
  a: &drum_unit {rating: {type: ball, bore: 35 mm, static: 15.3 kN}, shaft: drum, at: 0 mm, required_factor: 1}
  b: {<<: *drum_unit, at: 354 mm}
  c: &middle_unit
    {rating: {type: ball, bore: 30 mm, static: 11.2 kN}, shaft: middle, at: 0 mm, takes_thrust: none, required_factor: 1}
  d: {<<: *middle_unit, at: 184 mm, takes_thrust: both}
  f: &taper
    {rating: {type: tapered_roller, bore: 20 mm, dynamic: 27.5 kN, e: 0.35, y: 1.7}, shaft: worm, at: 0 mm,
     takes_thrust: negative, opposite: h, life: 3000 h, required_factor: 1}
  h: {<<: *taper, at: 400.4 mm, takes_thrust: positive, opposite: f}

welds:
  gear_hub:
    outline: circle
    diameter: 60 mm
    count: 2
    leg: 5 mm
    electrode: E11018-G
    shear_force: = hypot(gears.spur.wheel_tangential_force, gears.spur.separating_force)
    torque: = gears.spur.wheel_torque
    part: {material: *steel, thickness: 40 mm, welded_faces: 2}
    support: {material: *steel, thickness: 12.5 mm, welded_faces: 1}

# The source gives no outreach, only the forces from its own analyses. They are scaled here from the loads
# that go with them: 6497 N on the frame, or 9960 N factored. Bolts and weld keep the source's service
# loads, which suit its factors of safety; only the members' forces are factored.
bolts:
  bearing_unit:                 # the worst tension and the worst shear of two joints
    <<: &bolts {grade: 8.8, count: 4, shear_area: = bolt.stress_area}
    size: M10
    tension: = gears.worm.pinion_axial_force
    shear: = shafts.drum.supports.a.reaction
    plate: {hole: 14 mm, thickness: 6 mm, material: A36}
    preload:
      <<: &preload
        force: = 0.9 * bolt.proof_load
        least_force: = 0.6 * bolt.proof_load
        shank_length: 0 mm
        bolt_modulus: 206 GPa
        clamped_modulus: 206 GPa
      grip: 19 mm
      layer_thickness: 13 mm
      layer_modulus: 102 GPa
  lid:
    <<: *bolts
    size: M8
    tension: = 4 * 112.7 N * frame_load / (6497 N)
    shear: = 4 * 79.2 N * frame_load / (6497 N)
    preload: {<<: *preload, grip: 12 mm}
  housing:
    <<: *bolts
    size: M16
    tension: = 4 * 5172 N * frame_load / (6497 N)
    shear: = 4 * 2540 N * frame_load / (6497 N)
    preload: {<<: *preload, grip: 16 mm}

stress_results:
  housing: &analysed
    {material: A36, analysis: linear, von_mises: 215.5 MPa, analysed_load: 6497 N, load: = frame_load, dynamic_factor: 1}
  lid: {<<: *analysed, von_mises: 74.2 MPa}
  worm_support:
    {material: A48 class 40, analysis: linear, principal_stress: 34.9 MPa, analysed_load: 6497 N, load: = frame_load,
     dynamic_factor: 1}

steel_method: lrfd
members:
  column:
    section: HEB 100
    material: &a36 {family: steel, yield_strength: 248.211 MPa, tensile_strength: 400 MPa, elastic_modulus: 199948 MPa}
    length: 2 m
    buckling_length: 1 m
    unbraced_length: 1 m
    axial_force: = -(factored_frame_load + 833 N)
    moment_x: = 5242 N*m * factored_frame_load / (9960 N)
    moment_y: = 363 N*m * factored_frame_load / (9960 N)
    shear_y: = 365 N * factored_frame_load / (9960 N)
    second_order_included: true
  brace:                        # bought with a 3 mm wall, though analysed with 4 mm
    section: {shape: rectangular_tube, depth: 60 mm, width: 60 mm, design_wall: 3 mm, corner_radius: 0 mm}
    material: *a36
    length: 781 mm
    buckling_length: 781 mm
    axial_force: = -14573 N * factored_frame_load / (9960 N)
    moment_x: = 547 N*m * factored_frame_load / (9960 N)
    moment_y: = 222 N*m * factored_frame_load / (9960 N)
    second_order_included: true

# The figures that the source publishes, right or wrong, with its own digits. They change no result.
claims:
  - {rule: hoist-drive.hook-speed, value: 2.4 m/min}
  - {quantity: rope_force, value: 5400 N, tolerance: 0.2 %}  # the source takes g as 9.8 m/s2 and leaves out the hook
  - {quantity: drum_torque, value: 734.4 Nm, tolerance: 0.2 %}
  - {rule: hoist-rope.factor-with-bending, value: 8.1}
  - {rule: hoist-rope.bending-ratio, value: 34}
  - {rule: hoist-rope.fatigue, value: 1.45}
  - {quantity: drum_hoop_stress, value: 36 MPa}
  - {quantity: gears.spur.pitch_speed, value: 0.2 m/s}
  - {quantity: gears.spur.members.pinion.load_cycles, value: 87672}
  - {quantity: gears.worm.worm.sliding_speed, value: 1.323 m/s}
  - {quantity: gears.worm.worm.efficiency, value: 0.734}
  - {quantity: gears.worm.worm.bending_stress, value: 235 MPa}
  - {rule: worm.wheel-bending, subject: gears.worm, value: 1.62}
  - {rule: worm.stops-when-running, subject: gears.worm, value: 0.18}  # the friction on which it does without a brake
  - {rule: hoist-drive.motor-power, value: 553.4 W}
  - {rule: shaft.fatigue, subject: shafts.worm, value: 1.15}
  - {quantity: welds.gear_hub.throat_stress, value: 39.05 MPa}
  - {quantity: bearings.a.static_load, value: 3906.6 N}
  - {quantity: bearings.h.equivalent_load, value: 4035 N}
  - {rule: bearing.least-load, subject: bearings.h, limit: 371.9 N}
  - {rule: bolt.load-factor, subject: bolts.housing, value: 13.15}
  - {rule: stress-result.static-factor, subject: stress_results.housing, value: 1.16}
  - {rule: stress-result.static-factor, subject: stress_results.lid, value: 5.87}
  - {rule: member.combined, subject: members.column, value: 0.267}
  - {rule: member.combined, subject: members.brace, value: 0.221}
