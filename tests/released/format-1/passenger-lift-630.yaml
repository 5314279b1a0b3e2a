# An invented lift, stated in full: geared machine in a room above the well, 1:1 roping, spring buffers.
format: 1
name: Passenger lift, 630 kg
kind: traction_lift
standards: [en81-20:2020]
use: passenger

rated_load: 630 kg
rated_speed: 1 m/s
travel: 18 m

car:
  mass: 800 kg
  width: 1.1 m
  depth: 1.4 m
  height: 2.2 m
  persons: 8
  overload_device: {trip_load: 690 kg}
  walls:
    deflection_300n: 8 mm
    set_300n: 0 mm
    set_1000n: 0.4 mm
    low_fire_hazard: true
    floor_fire_class: Bfl-s1
    wall_fire_class: A2-s1,d0
    ceiling_fire_class: A2-s1,d0
    upper_vent_area: 200 cm2
    lower_vent_area: 200 cm2
  apron:
    height: 0.76 m
    width: 0.95 m
    chamfer_angle: 65 deg
    chamfer_projection: 25 mm
    deflection_300n: 18 mm
    set_300n: 0.3 mm
  roof:
    load_per_person: 1200 N
    patch_load: 2400 N
    standing_width: 0.5 m
    standing_length: 0.7 m
    wall_gap: 0.35 m
    toe_board_height: 110 mm
    trap_door: none
    balustrade:
      height: 0.7 m
      wall_gap: 0.4 m
      handrail_width: 30 mm
      handrail_clearance: 0.12 m
      edge_distance: 0.05 m
      mid_rail: true

counterweight:
  mass: 1100 kg
  width: 0.8 m
  depth: 0.15 m
  safety_gear: none
  fillers:
    held_by: frame

suspension:
  roping: 1:1
  count: 5
  rope: 10 mm 8x19 FC 1370/1770
  termination: {type: wedge_socket, strength: 40 kN}
  equaliser: compression_springs
  travelling_cable: 0.5 kg/m

sheave:
  diameter: 560 mm
  wrap_angle: 170 deg
  rope_spacing: 700 mm
  guarded: true
  retainers: 2
  wrap_below_axis: 0 deg
  groove:
    type: u
    angle: 25 deg
    undercut: 102 deg

pulleys:
  deflector:
    diameter: 480 mm
    bend: simple
    drop: 850 mm
    guarded: true
    retainers: 2
    wrap_below_axis: 0 deg

rails:
  car:
    count: 2
    profile: T89/B
    tensile_strength: 440 MPa
    elongation: 20 %
    length: 23 m
    bracket_spacing: 2 m
    shoe_spacing: 3 m
    shoes: roller
  counterweight:
    count: 2
    profile: T50/A
    tensile_strength: 370 MPa
    elongation: 14 %
    length: 23 m
    bracket_spacing: 2 m
    shoe_spacing: 2.5 m
    shoes: roller

buffers:
  car:
    type: linear
    count: 1
    stroke: 140 mm
    full_stroke_force: 44 kN
    run_by: 200 mm
    final_limit_switch: {overtravel: 100 mm}
  counterweight:
    type: linear
    count: 1
    stroke: 140 mm
    full_stroke_force: 34 kN
    run_by: 200 mm
    final_limit_switch: {overtravel: 100 mm}

pit_floor:
  accessible_below: false

safety_gear:
  type: progressive
  set_mass: 1430 kg
  engaging_force: 200 N
  floor_tilt: 1 %
  min_mass: 700 kg
  max_mass: 3000 kg
  max_tripping_speed: 2.5 m/s
  min_blade_thickness: 9 mm
  max_blade_thickness: 16 mm
  grip_width: 25 mm
  rail_finish: machined
  rail_lubrication: dry
  rails_oiled: false

governor:
  tripping_speed: 1.3 m/s
  switch_speed: 1.15 m/s
  variable_speed_drive: true
  tripping_point_spacing: 120 mm
  pull: 600 N
  pulley_diameter: 300 mm
  rope_diameter: 6.5 mm
  rope_breaking_force: 25 kN
  rope_tension: 350 N
  groove_angle: 40 deg
  tension_pulley: true
  slack_rope_switch: true
  min_rated_speed: 0.5 m/s
  max_rated_speed: 2 m/s
  min_tripping_speed: 0.8 m/s
  max_tripping_speed: 2.6 m/s

ascending_overspeed:
  acts_on: ropes
  tripping_speed: 1.3 m/s
  slows_car: true
  retardation: 4 m/s2

unintended_movement:
  detects_in_unlocking_zone: true
  stopping_distance: 0.7 m
  apron_gap: 0 m
  free_opening: 1.3 m
  retardation: 4 m/s2

machine_room:
  height: 2.3 m
  panel_width: 0.8 m
  panel_area_width: 1 m
  panel_area_depth: 0.9 m
  work_area_width: 0.7 m
  work_area_depth: 0.8 m
  route_height: 2.1 m
  route_width: 0.6 m
  clearance_above_machine: 0.8 m
  access: door
  door_width: 0.8 m
  door_height: 2.05 m
  door_opens_inwards: false
  kerb_height: 60 mm
  min_temperature: 10 degC
  max_temperature: 35 degC
  lifting_point: true

pulley_room: none

lighting:
  machinery: 250 lx
  machinery_routes: 210 lx
  car_roof: 70 lx
  pit: 70 lx
  well: 30 lx
  well_lamp_spacing: 5 m
  well_lamp_end_distance: 0.4 m
  landings: 100 lx
  car_floor: 110 lx
  car: 160 lx
  car_controls: 150 lx
  car_lamps: 4
  emergency_car: 8 lx
  emergency_roof: 8 lx
  emergency_power: 3 W
  emergency_duration: 2 h

machine:
  position: above
  drive: geared                 # worm gear, 43:1; torques and inertia are at the sheave shaft
  mass: 420 kg
  inertia: 480 kg*m2
  well_efficiency: 85 %
  gear_efficiency: 72 %
  rated_load: 630 kg
  rated_torque: 2100 Nm
  peak_torque: 4200 Nm
  rated_power: 7.5 kW
  rated_duty: 40 %
  rated_sheave_speed: 35 rpm
  rated_shaft_load: 32 kN
  hand_winding:
    raising_effort: 220 N
    rescue_effort: 90 N

brake:
  retardation: 0.8 m/s2
  type: drum
  sets: 2
  torque_per_set: 1250 Nm
  guided_springs: true
  cut_off_devices: 2

control:
  acceleration: 0.6 m/s2
  starts_per_hour: 120
  mean_trip: 8 m
  actual_speed: 1 m/s
  run_time_limit: 25 s
  stopping_accuracy: 5 mm
  levelling_accuracy: 12 mm
  levelling_speed: 0 m/s
  relevelling_speed: 0 m/s
  inspection_speed: 0.5 m/s
  inspection_end_speed: 0.25 m/s
  emergency_operation:
    speed: 0.25 m/s

doors:
  landing:
    type: side_opening
    imperforate: true
    gap: 5 mm
    deflection: 9 mm
    permanent_set: 0 mm
    withstands_heavy_push: true
  car:
    type: side_opening
    imperforate: true
    gap: 5 mm
    deflection: 9 mm
    permanent_set: 0 mm
    withstands_heavy_push: true
  landing_height: 2.1 m
  car_height: 2.1 m
  entrance_width: 0.9 m
  width_excess: 0 mm
  forced_gap: 22 mm
  powered: true
  coupled: true
  closing_force: 130 N
  moving_mass: 110 kg
  closing_speed: 0.3 m/s
  nudging_speed: 0.18 m/s
  reopening_device: non_contact
  detection_bottom: 20 mm
  detection_top: 1800 mm
  unlocking_zone: 250 mm
  lock_engagement: 8 mm
  lock_strength: 1500 N
  restricted_opening: 30 mm

well:
  walls: {deflection_300n: 0.1 mm, set_300n: 0 mm, deflection_1000n: 0.1 mm, set_1000n: 0 mm}
  partial_enclosure: none
  shared: false
  counterweight_clearance: 70 mm
  entrance_wall_gap: 130 mm
  sill_gap: 30 mm
  door_gap: 90 mm
  sill_wall_height: 0.45 m
  sill_spacing: 3 m
  emergency_door: none

headroom:
  guided_travel: 0.35 m
  standing_clearance: 1.3 m
  equipment_clearance: 0.75 m
  shoe_clearance: 0.4 m
  balustrade_clearance: 0.45 m
  balustrade_slant_clearance: 0.7 m
  refuge: {type: crouching, width: 0.55 m, length: 0.8 m, height: 1.2 m, count: 1, persons: 1}

pit:
  depth: 1.3 m
  counterweight_guided_travel: 0.35 m
  car_clearance: 0.65 m
  apron_clearance: 0.2 m
  apron_wall_distance: 0.12 m
  equipment_clearance: 0.35 m
  refuge: {type: lying, width: 0.75 m, length: 1.05 m, height: 0.65 m, count: 1, persons: 1}
  access: ladder
  stop_switch: true
  socket: true
  light_switch: true
  inspection_station: true
  inspection_station_distance: 0.2 m
  counterweight_screen: {lower_edge: 0.25 m, upper_edge: 2.6 m, width: 1.05 m}
