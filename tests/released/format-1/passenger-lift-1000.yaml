# An invented lift, stated in full: gearless machine in a room above the well, 2:1 roping, compensating chains.
format: 1
name: Passenger lift, 1000 kg
kind: traction_lift
standards: [en81-20:2020]
use: passenger

rated_load: 1000 kg
rated_speed: 1.6 m/s
travel: 36 m

car:
  mass: 1200 kg
  width: 1.6 m
  depth: 1.4 m
  height: 2.2 m
  persons: 13
  overload_device: {trip_load: 1080 kg}
  walls:
    deflection_300n: 8 mm
    set_300n: 0 mm
    set_1000n: 0.4 mm
    low_fire_hazard: true
    floor_fire_class: Bfl-s1
    wall_fire_class: A2-s1,d0
    ceiling_fire_class: A2-s1,d0
    upper_vent_area: 280 cm2
    lower_vent_area: 280 cm2
  apron:
    height: 0.76 m
    width: 1.15 m
    chamfer_angle: 65 deg
    chamfer_projection: 25 mm
    deflection_300n: 18 mm
    set_300n: 0.3 mm
  roof:
    load_per_person: 1200 N
    patch_load: 2400 N
    standing_width: 0.5 m
    standing_length: 0.7 m
    wall_gap: 0.5 m
    toe_board_height: 110 mm
    trap_door: none
    balustrade:
      height: 1.1 m
      wall_gap: 0.55 m
      handrail_width: 30 mm
      handrail_clearance: 0.12 m
      edge_distance: 0.05 m
      mid_rail: true

counterweight:
  mass: 1680 kg
  width: 1 m
  depth: 0.2 m
  safety_gear: none
  fillers:
    held_by: frame

suspension:
  roping: 2:1
  count: 6
  rope: 10 mm 8x19 FC 1370/1770
  overhead_length: 1.5 m
  compensation: 4 kg/m
  compensation_type: untensioned
  compensation_strength: 30 kN
  termination: {type: wedge_socket, strength: 40 kN}
  equaliser: compression_springs
  travelling_cable: 0.8 kg/m

sheave:
  diameter: 560 mm
  wrap_angle: 180 deg
  rope_spacing: 560 mm
  guarded: true
  retainers: 2
  wrap_below_axis: 0 deg
  groove:
    type: v
    angle: 40 deg
    undercut: 0 deg
    hardened: true

pulleys:
  on_car:
    diameter: 520 mm
    bend: simple
    position: car
    wrap_angle: 180 deg
    guarded: true
    retainers: 3
    wrap_below_axis: 180 deg
    inertia: 2.4 kg*m2
  on_counterweight:
    diameter: 520 mm
    bend: simple
    position: counterweight
    wrap_angle: 180 deg
    guarded: true
    retainers: 3
    wrap_below_axis: 180 deg
    inertia: 2.4 kg*m2

rails:
  car:
    count: 2
    profile: T125/B
    tensile_strength: 440 MPa
    elongation: 20 %
    length: 42 m
    bracket_spacing: 2 m
    shoe_spacing: 3 m
    shoes: sliding
    lining_width: 30 mm
    lining_length: 120 mm
  counterweight:
    count: 2
    profile: T70/A
    tensile_strength: 370 MPa
    elongation: 14 %
    length: 42 m
    bracket_spacing: 2 m
    shoe_spacing: 2.5 m
    shoes: sliding
    lining_width: 30 mm
    lining_length: 120 mm

buffers:
  car:
    type: dissipating
    count: 1
    stroke: 175 mm
    run_by: 200 mm
    final_limit_switch: {overtravel: 100 mm}
    certificate:
      min_mass: 450 kg
      max_mass: 3000 kg
      impact_speed: 1.84 m/s
      mean_retardation: 9.7 m/s2
      peak_duration: 20 ms
  counterweight:
    type: dissipating
    count: 1
    stroke: 175 mm
    run_by: 200 mm
    final_limit_switch: {overtravel: 100 mm}
    certificate:
      min_mass: 450 kg
      max_mass: 3000 kg
      impact_speed: 1.84 m/s
      mean_retardation: 9.7 m/s2
      peak_duration: 20 ms

pit_floor:
  accessible_below: false

safety_gear:
  type: progressive
  set_mass: 2350 kg
  engaging_force: 200 N
  floor_tilt: 1 %
  min_mass: 700 kg
  max_mass: 3000 kg
  max_tripping_speed: 2.5 m/s
  min_blade_thickness: 9 mm
  max_blade_thickness: 16 mm
  grip_width: 25 mm
  rail_finish: machined
  rail_lubrication: oiled
  rails_oiled: true

governor:
  tripping_speed: 2 m/s
  switch_speed: 1.85 m/s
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
  acts_on: sheave_shaft
  tripping_speed: 2 m/s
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
  drive: gearless
  mass: 650 kg
  inertia: 22 kg*m2
  well_efficiency: 85 %
  rated_load: 1000 kg
  rated_torque: 1000 Nm
  peak_torque: 1900 Nm
  rated_power: 11.5 kW
  rated_duty: 50 %
  rated_sheave_speed: 110 rpm
  rated_shaft_load: 40 kN
  hand_winding:
    raising_effort: 900 N
    rescue_effort: 140 N
  powered_rescue: true

brake:
  retardation: 1 m/s2
  type: disc
  sets: 3
  torque_per_set: 420 Nm
  guided_springs: true
  cut_off_devices: 2

control:
  acceleration: 0.8 m/s2
  starts_per_hour: 180
  mean_trip: 11 m
  actual_speed: 1.6 m/s
  run_time_limit: 30 s
  stopping_accuracy: 5 mm
  levelling_accuracy: 12 mm
  levelling_speed: 0.3 m/s
  relevelling_speed: 0.05 m/s
  inspection_speed: 0.5 m/s
  inspection_end_speed: 0.25 m/s
  emergency_operation:
    speed: 0.25 m/s
  intercom: true

doors:
  landing:
    type: centre_opening
    imperforate: true
    gap: 5 mm
    deflection: 9 mm
    permanent_set: 0 mm
    withstands_heavy_push: true
  car:
    type: centre_opening
    imperforate: true
    gap: 5 mm
    deflection: 9 mm
    permanent_set: 0 mm
    withstands_heavy_push: true
  landing_height: 2.1 m
  car_height: 2.1 m
  entrance_width: 1.1 m
  width_excess: 0 mm
  forced_gap: 32 mm
  powered: true
  coupled: true
  closing_force: 130 N
  moving_mass: 130 kg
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
  sill_spacing: 3.6 m
  emergency_door: none

headroom:
  guided_travel: 0.45 m
  standing_clearance: 1.7 m
  equipment_clearance: 0.9 m
  shoe_clearance: 0.6 m
  balustrade_clearance: 0.5 m
  balustrade_slant_clearance: 0.8 m
  refuge: {type: crouching, width: 0.55 m, length: 0.8 m, height: 1.5 m, count: 1, persons: 1}

pit:
  depth: 1.6 m
  counterweight_guided_travel: 0.45 m
  car_clearance: 0.75 m
  apron_clearance: 0.35 m
  apron_wall_distance: 0.12 m
  equipment_clearance: 0.35 m
  refuge: {type: lying, width: 0.75 m, length: 1.05 m, height: 0.75 m, count: 1, persons: 1}
  access: ladder
  stop_switch: true
  socket: true
  light_switch: true
  inspection_station: true
  inspection_station_distance: 0.2 m
  counterweight_screen: {lower_edge: 0.25 m, upper_edge: 2.6 m, width: 1.25 m}
