# A published design: undergraduate thesis, Universidad Nacional de Loja (Ecuador), 2013. Designed on paper, not built.
# It passes every check that its source makes, and does not conform. Where the source gives two values for one input,
# this file takes the one that its calculation or its final specification uses. What the source does not state is left out.
format: 1
name: Goods lift, 640 kg
kind: traction_lift
standards: [en81-1:1985]
use: passenger                  # titled a goods lift, but it carries eight people

rated_load: 640 kg
rated_speed: 1 m/s
travel: 15 m

car:
  mass: 550 kg
  width: 1.5 m
  depth: 1.0 m
  height: 2.2 m
  persons: 8

counterweight:
  mass: 870 kg
  width: 1.2 m
  depth: 0.25 m
  safety_gear: none

suspension:
  roping: 1:1
  count: 5
  rope:                         # 6x19, steel core, extra improved plough steel
    diameter: 8 mm
    breaking_force: 4662 kgf
    mass_per_length: 0.268 kg/m
    grade: 1960

sheave:
  diameter: 320 mm
  wrap_angle: 180 deg
  groove:
    type: u
    angle: 30 deg
    undercut: 80 deg

pulleys: {}

machine:                        # Permagsa ge300-320-135
  drive: gearless
  mass: 200 kg
  inertia: 1.11 kg*m2           # the source's estimate, without the real rotor
  well_efficiency: 80 %
  rated_load: 630 kg
  rated_torque: 600 Nm
  peak_torque: 1120 Nm
  rated_power: 3.86 kW
  rated_duty: 30 %
  rated_sheave_speed: 60 rpm
  rated_shaft_load: 4000 kgf

control:
  acceleration: 0.85 m/s2

brake:
  sets: 2
  torque_per_set: 725 Nm
  stopping_time: 1 s
  retardation: 0.5 m/s2         # the source gives none; this is the least that the standard allows

rails:
  car:
    count: 2
    profile:                    # a 90 x 16 tee, welded from plate
      area: 16.9 cm2
      mass_per_length: 13.25 kg/m
      inertia_x: 102 cm4
      inertia_y: 57.7 cm4
      modulus_x: 21.1 cm3
      modulus_y: 12.8 cm3
      radius_x: 2.45 cm
      radius_y: 1.83 cm
      blade_thickness: 16 mm
      blade_height: 42 mm
      finish: unmachined
    tensile_strength: 400 MPa
    elongation: 20 %            # not in the source; the least that its steel, A36, may have
    bracket_spacing: 3 m
    shoe_spacing: 3 m
    shoes: roller
  counterweight:
    count: 2
    profile:
      inertia_x: 8.27 cm4
      inertia_y: 4.42 cm4
      modulus_x: 2.54 cm3
      modulus_y: 1.96 cm3

buffers:
  car:
    type: linear
    count: 4
    spring:
      wire_diameter: 0.562 in
      mean_diameter: 4.5 in
      active_coils: 9
      total_coils: 11
      free_length: 12.11 in
      ends: squared_ground
      shear_modulus: 79.3 GPa
      wire: astm_a401
      seating: fixed
  counterweight:
    type: linear
    count: 2
    spring:
      wire_diameter: 0.625 in
      mean_diameter: 5 in
      active_coils: 7
      total_coils: 9
      free_length: 10.31 in
      ends: squared_ground
      shear_modulus: 79.3 GPa
      wire: astm_a401
      seating: fixed

safety_gear:
  type: progressive
  engaging_force: 500 N
  min_mass: 741 kg
  max_mass: 1700 kg
  max_tripping_speed: 2.5 m/s
  min_blade_thickness: 8 mm
  max_blade_thickness: 16 mm
  grip_width: 25 mm
  rail_finish: cold_drawn
  rail_lubrication: oiled

governor:
  tripping_speed: 1.4 m/s
  switch_speed: 1.4 m/s         # at tripping, at the latest
  pull: 300 N                   # the maker assures no more
  pulley_diameter: 200 mm
  rope_diameter: 6 mm
  min_rated_speed: 0.1 m/s
  max_rated_speed: 2.3 m/s
  min_tripping_speed: 0.8 m/s
  max_tripping_speed: 2.74 m/s

ascending_overspeed:
  acts_on: sheave_shaft

# The source multiplies each load by a factor, takes the ends as fixed and compares the stress with yield.
steel_method: lrfd
members:
  machine_beams:
    section: HEB 220
    count: 2
    material: &frame_steel {family: steel, yield_strength: 245 MPa, tensile_strength: 400 MPa}  # A36
    length: 2.15 m
    supports: fixed
    loads:
      machine:
        force: = 5 * (car.laden_mass + counterweight.mass + machine.mass) * g
        at: = member.length / 2
    load_factor: 5
    required_factor: 1
  crosshead:
    section: UPN 120
    count: 2
    material: *frame_steel
    length: 1.7 m
    supports: fixed
    loads:
      ropes:                    # with the friction of the shoes
        force: = (7 * car.laden_mass + 0.01 * (rated_load / 2 + 2 * car.mass)) * g
        at: = member.length / 2
    load_factor: 7
    required_factor: 1
  plank_running:
    section: UPN 120
    count: 2
    material: *frame_steel
    length: 1.7 m
    supports: fixed
    loads:
      car: {force: = 7 * car.laden_mass * g, at: 0 m, to: = member.length}
    load_factor: 7
    required_factor: 1
  plank_on_safety_gear:
    section: UPN 120
    count: 2
    material: *frame_steel
    length: 1.7 m
    supports: fixed
    loads:
      car: {force: = 7 * rails.car.gear_impact * car.laden_mass * g, at: 0 m, to: = member.length}
    load_factor: 7
    required_factor: 1
  plank_on_buffers:
    section: UPN 120
    count: 2
    material: *frame_steel
    length: 1.7 m
    supports:
      left: {at: = member.length / 3, type: pinned}
      right: {at: = 2 * member.length / 3, type: pinned}
    loads:
      car: {force: = 4 * car.laden_mass * g, at: 0 m, to: = member.length}
    required_factor: 1
  upright:                      # the source bends it about its strong axis
    section: UPN 140
    material: *frame_steel
    length: 3 m
    axial_force: = members.crosshead.loads.ropes.force / 2
    moment_x: = members.crosshead.peak_moment_x
    load_factor: 7
    required_factor: 1
  counterweight_frame:
    section: UPN 120
    material: *frame_steel
    length: 1.3 m
    supports: fixed
    loads:
      ropes: {force: = 4 * counterweight.mass * g, at: = member.length / 2}
    load_factor: 4
    required_factor: = 5 / 4    # 5 in all, of which the load carries 4

welds:
  floor_bracket:                # a flat bar welded all round; the source loads it with 960 kg, so 320 kg when empty
    outline: box
    width: 25.4 mm
    depth: 120 mm
    leg: 1 in
    joint: tee
    electrode: E7018
    part:
      material: {designation: A36, yield_strength: 245 MPa}
      thickness: 25.4 mm
      welded_faces: 2
    support:
      material: {designation: A36, yield_strength: 245 MPa}
    shear_force: = (rated_load + 320 kg) * g
    bending_moment: = (rated_load + 320 kg) * g * 0.43 m
    cycles: 1e7
    load_ratio: = 320 kg / (rated_load + 320 kg)

bolts:
  frame_corner:                 # the source's load factor of 7, on top of the safety gear's impact
    size: 3/4-10 UNC
    grade: SAE 8                # the source's "AISI 1020 grade 8" does not exist
    count: 4
    tension: 0 N
    shear: = 7 * rails.car.gear_impact * car.laden_mass * g / 2
    plate: &bolted_channel {thickness: 7 mm, material: {yield_strength: 245 MPa, tensile_strength: 400 MPa}}
    preload:
      force: 34.775 kip
      grip: 0.925 in
      shank_length: 0.925 in
      bolt_modulus: 29.7e6 psi
      clamped_modulus: 29.7e6 psi
      cone_angle: 45 deg
    required_factor: 3
  counterweight_corner:
    size: 3/4-10 UNC
    grade: SAE 8
    count: 2
    tension: 0 N
    shear: = 4 * counterweight.mass * g / 2
    plate: *bolted_channel
    preload:
      force: 36.681 kip
      grip: 0.925 in
      shank_length: 0.925 in
      bolt_modulus: 29.7e6 psi
      clamped_modulus: 29.7e6 psi
      cone_angle: 45 deg
    required_factor: 3
  hitch:
    size: 3/4-10 UNC
    grade: SAE 8
    count: 6
    tension: = (7 * car.laden_mass + 0.01 * (rated_load / 2 + 2 * car.mass)) * g
    shear: 0 N
    plate: *bolted_channel
    preload:
      force: 32.638 kip
      grip: 0.925 in
      shank_length: 0.925 in
      bolt_modulus: 29.7e6 psi
      clamped_modulus: 29.7e6 psi
      cone_angle: 45 deg
    required_factor: 3
  machine:
    size: 3/4-10 UNC
    grade: SAE 8
    count: 4
    tension: = machine.peak_torque / (0.27 m)
    specified_size: M16
    specified_grade: 8.8
    specified_count: 4
    required_factor: 3

anchors:                        # Simpson screw anchors in hollow concrete block
  rail_bracket:
    product: {allowable_tension: 645 N, allowable_shear: 1112 N}    # 3/8 in, 44 mm deep
    count: 2
    tension: = rails.car.quarter_force_x
    shear: = rails.car.quarter_force_y
    shear_path: anchors
    tension_spacing_factor: 0.66    # for 65 mm; the maker gives both for a deeper anchor, so they are indicative
    shear_spacing_factor: 0.82
    tension_edge_factor: 1          # the source reduces nothing for edges
    shear_edge_factor: 1
  machine_beams:                # the source does not say whether the beams bear on the wall or hang on these
    product: {allowable_tension: 778 N, allowable_shear: 1112 N}    # the maker's table; the source rounds up to 800 N
    count: 8
    shear: = (car.laden_mass + counterweight.mass + machine.mass) * g

# The figures that the source publishes, right or wrong, with its own digits. They change no result.
claims:
  - {rule: car.area, value: 1.5 m2}
  - {rule: counterweight.balance, value: 0.5}
  - {rule: buffer.stroke, subject: buffers.car, value: 4.56 in}
  - {rule: buffer.stroke, subject: buffers.counterweight, value: 135 mm}
  - {quantity: buffers.car.load_ratio, value: 4}
  - {rule: buffer.spring-stress, subject: buffers.car, limit: 1379 MPa}
  - {quantity: rails.car.textbook_gear_force, value: 20819 N}
  - {quantity: rails.car.critical_load, value: 234.9 kN}
  - {rule: rail.safety-factor-10, subject: rails.car, value: 11.28}
  - {rule: rail.slenderness, subject: rails.car, value: 122.44}
  - {quantity: rails.car.omega, value: 4.39}
  - {quantity: rails.car.quarter_force_y, value: 523.2 N}
  - {rule: rail.deflection-3mm, subject: rails.car, value: 2.77 mm}
  - {quantity: members.crosshead.peak_moment_x, value: 17394 Nm, tolerance: 0.1 %}
  - {rule: member.yield-factor, subject: members.crosshead, value: 3.72}
  - {quantity: members.plank_running.peak_moment_x, value: 11576.6 Nm}
  - {quantity: members.plank_on_safety_gear.peak_moment_x, value: 12387 Nm}
  - {quantity: members.plank_on_buffers.peak_moment_x, value: 7175 Nm}
  - {rule: member.yield-factor, subject: members.upright, value: 2.43}
  - {rule: sheave.diameter-ratio, subject: sheave, value: 40}
  - {rule: rope.safety-factor, value: 9.79}
  - {rule: traction.ratio, value: 1.81, limit: 1.9}
  - {quantity: groove_friction_1985, value: 0.2}
  - {rule: machine.running-torque, value: 617.5 Nm}
  - {rule: machine.power, value: 3.84 kW}  # the first of its three figures for the power
  - {rule: machine.starting-torque, value: 497.74 Nm}
  - {rule: brake.stopping-time, value: 1126.5 Nm}
