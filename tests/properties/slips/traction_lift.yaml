kinds: [traction_lift]

safe:
  - why: A longer rail weighs more, which adds to its buckling load.
    slips:
      rails.*.length: [x10]
  - why: Shoes closer together press harder on the rails.
    slips:
      rails.car.shoe_spacing: [/10]
  - why: A heavier machine only adds to the loads on what carries it.
    slips:
      machine.mass: [x10]
  - why: A lower duty raises the torque that the motor's heating is judged at.
    slips:
      machine.rated_duty: [/10]
  - why: A greater effort calls for emergency electrical operation, which these lifts have.
    slips:
      machine.hand_winding.raising_effort: [x10]
  - why: The stated wrap is less than the one that this drop gives, so it still governs the grip, and stalling is judged on the greater.
    slips:
      pulleys.deflector.drop: [x10]
  - why: A wall that deflects more is nearer to its limit.
    slips:
      well.walls.deflection_300n: [x10]
      well.walls.deflection_1000n: [x10]
  - why: Only the earlier editions ask for these, and there the slipped value is the less favourable. Under EN 81-20 it earns nothing.
    slips:
      car.roof.load_per_person: [/10, /1000]
      car.roof.standing_width: [/10, /1000]
      car.roof.standing_length: [/10, /1000]
      lighting.emergency_power: [/10, /1000]
      lighting.well_lamp_end_distance: [x10]

unrevealed:
  - why: A test result of the part itself. The file holds no thickness or stiffness of the panel to work it out from.
    slips:
      car.walls.deflection_300n: [/10, /1000]
      car.walls.set_1000n: [/10, /1000]
      car.apron.deflection_300n: [/10, /1000]
      car.apron.set_300n: [/10, /1000]
      car.roof.load_per_person: [x10]
      car.roof.patch_load: [x10]
      doors.*.deflection: [/10, /1000]
      doors.forced_gap: [/10, /1000]
      doors.lock_strength: [x10]
      well.walls.deflection_300n: [/10, /1000]
      well.walls.deflection_1000n: [/10, /1000]
      safety_gear.floor_tilt: [/10, /1000]
  - why: A gap or an offset that has an upper limit alone, may be next to nothing, and is part of no other stated distance.
    slips:
      car.roof.balustrade.edge_distance: [/10, /1000]
      doors.*.gap: [/10, /1000]
      doors.detection_bottom: [/10, /1000]
      doors.restricted_opening: [/10, /1000]
      pit.inspection_station_distance: [/10, /1000]
      pit.counterweight_screen.lower_edge: [/10, /1000]
  - why: The gaps that contain the sill gap bound it from above only. The file has no running clearance to bound it from below.
    slips:
      well.sill_gap: [/10, /1000]
  - why: Vents of a fifth of a square metre fit in the car's walls.
    slips:
      car.walls.upper_vent_area: [x10]
      car.walls.lower_vent_area: [x10]
  - why: The toe board is then as tall as the balustrade, which is a solid parapet.
    slips:
      car.roof.toe_board_height: [x10]
  - why: The file has no plan of the machine room, so its floor and kerbs may be this large.
    slips:
      machine_room.panel_area_width: [x10]
      machine_room.panel_area_depth: [x10]
      machine_room.work_area_width: [x10]
      machine_room.work_area_depth: [x10]
      machine_room.route_width: [x10]
      machine_room.kerb_height: [x10]
  - why: The screen is then still lower than the counterweight's rails, and a screen may be that tall.
    slips:
      pit.counterweight_screen.upper_edge: [x10]
  - why: Each place has lamps of its own, and the file holds neither their output nor their supply.
    slips:
      lighting.machinery: [x10]
      lighting.machinery_routes: [x10]
      lighting.car_roof: [x10]
      lighting.pit: [x10]
      lighting.well: [x10]
      lighting.landings: [x10]
      lighting.car_lamps: [x10]
      lighting.emergency_car: [x10]
      lighting.emergency_roof: [x10]
      lighting.emergency_power: [x10]
      lighting.emergency_duration: [x10]
  - why: A strip of lamps may run the whole height of the well.
    slips:
      lighting.well_lamp_spacing: [/10]
      lighting.well_lamp_end_distance: [/10, /1000]
  - why: The file does not count the brackets, and a rail may be held all along a steel tower.
    slips:
      rails.*.bracket_spacing: [/10]
  - why: The file says nothing else of the cables. Their mass may be omitted, and is then assumed to be nil.
    slips:
      suspension.travelling_cable: [x10, /10, /1000]
  - why: The file has no height of the sheave above the car. The length may be omitted, and is then assumed to be nil.
    slips:
      suspension.overhead_length: [x10, /10, /1000]
  - why: Steel of this mass per metre can have this strength.
    slips:
      suspension.compensation_strength: [x10]
  - why: A plastic pulley of this size has about this inertia.
    slips:
      pulleys.*.inertia: [/10]
  - why: The inertia is still more than that of the sheave's rim, and the file has no rotor, flywheel or gear ratio.
    slips:
      machine.inertia: [/10]
  - why: The file has no gear ratio or handwheel, and a nearly balanced car takes little effort.
    slips:
      machine.hand_winding.rescue_effort: [/10, /1000]
  - why: A limit of a maker's range, read from a certificate. The range still holds the design, and no size of the part is stated.
    slips:
      safety_gear.min_mass: [/10]
      safety_gear.max_mass: [x10]
      safety_gear.max_tripping_speed: [x10]
      governor.min_rated_speed: [/10]
      buffers.*.certificate.min_mass: [/10, /1000]
      buffers.*.certificate.max_mass: [x10]
  - why: A figure of the part's mechanism or of its type test, which the file does not describe further.
    slips:
      safety_gear.engaging_force: [/10]
      governor.tripping_point_spacing: [/10, /1000]
      buffers.*.certificate.peak_duration: [/10, /1000]
      doors.lock_engagement: [x10]
  - why: The distance is still beyond the levelling accuracy, and the file has no point of detection and no delays.
    slips:
      unintended_movement.stopping_distance: [/10]
  - why: Traction is then judged at the standard's least retardation, which a design may choose. The brake's own figure is advice.
    slips:
      brake.retardation: [/10]
  - why: A setting of the drive or of the doors. It may be this slow, gentle or exact, and the lift still runs.
    slips:
      control.acceleration: [/10]
      control.stopping_accuracy: [/10, /1000]
      control.levelling_accuracy: [/10, /1000]
      control.levelling_speed: [/10, /1000]
      control.relevelling_speed: [/10, /1000]
      control.inspection_end_speed: [/10, /1000]
      control.emergency_operation.speed: [/10]
      doors.closing_force: [/10]
      doors.nudging_speed: [/10, /1000]
  - why: The zone is still longer than the levelling accuracy, so the doors can open.
    slips:
      doors.unlocking_zone: [/10]
  - why: An estimate of the traffic, which only the advice on the motor's heating reads. The file does not list the landings.
    slips:
      control.starts_per_hour: [/10]
      control.mean_trip: [/10]
