# Examples of the quantities of a drawing, on one invented lift with its machine in the well. The clearances were
# computed apart from the rules, by tests/workings/drawn_wells.py.
format: 1
kinds: [traction_lift]

given:
  headroom:
    parts:
      machine: {from_left: 180 mm, from_front: 900 mm, width: 300 mm, depth: 700 mm, underside: 2950 mm}
      anchor: {from_left: 1590 mm, from_front: 920 mm, width: 120 mm, depth: 240 mm, underside: 3000 mm}
      beam: {from_left: 825 mm, from_front: 920 mm, width: 1650 mm, depth: 100 mm, underside: 3450 mm}
    refuge: {type: crouching, width: 700 mm, length: 500 mm, from_left: 950 mm, from_front: 1300 mm}
    height: 3500 mm
  rated_speed: 1 m/s
  unintended_movement: {stopping_distance: 700 mm}
  well: {sill_gap: 30 mm, sill_spacing: 3000 mm, fascia: 0 mm, width: 1650 mm, depth: 1800 mm}
  car:
    width: 1100 mm
    depth: 1400 mm
    wall_thickness: 30 mm
    roof:
      balustrade: {height: 700 mm, handrail_width: 30 mm, edge_distance: 80 mm, sides: {left: true}}
      level: 2200 mm
      parts:
        operator: {from_left: 805 mm, from_front: 220 mm, width: 1400 mm, depth: 220 mm, kind: door_operator, top: 2400 mm}
        left_shoe: {from_left: 350 mm, from_front: 920 mm, width: 100 mm, depth: 100 mm, kind: shoe, top: 2450 mm}
        right_shoe: {from_left: 1530 mm, from_front: 920 mm, width: 100 mm, depth: 100 mm, kind: shoe, top: 2450 mm}
    height: 2100 mm
    from_left: 940 mm
    below_floor: {frame: 350 mm, striker: 200 mm, shoes: 400 mm}
    apron: {height: 750 mm, chamfer_angle: 60 deg, chamfer_projection: 20 mm}
  doors:
    panels: 2
    landing_offset: 0 mm
    entrance_width: 900 mm
    car_entrance_width: 900 mm
    landing: {type: side_opening, sill_depth: 80 mm, setback: 25 mm}
    car: {type: side_opening, sill_depth: 80 mm, setback: 25 mm}
    opens_to: left
    from_left: 1030 mm
    landing_height: 2000 mm
    car_height: 2000 mm
  rails:
    car:
      from_front: 920 mm
      profile: {height: 62 mm, foot_width: 89 mm}
      length: 19050 mm
      gauge: 1220 mm
    counterweight: {length: 19050 mm}
  pit:
    refuge: {type: lying, from_front: 900 mm, width: 700 mm, length: 1000 mm, from_left: 940 mm}
    depth: 1100 mm
    parts:
      tension_pulley: {from_left: 1535 mm, from_front: 1300 mm, width: 170 mm, depth: 300 mm, top: 250 mm}
      left_buffer: {from_left: 480 mm, from_front: 920 mm, width: 120 mm, depth: 120 mm, kind: buffer}
      right_buffer: {from_left: 1400 mm, from_front: 920 mm, width: 120 mm, depth: 120 mm, kind: buffer}
  travel: 15000 mm
  machine: {blocked_level: -1100 mm}
  counterweight: {from_left: 155 mm, from_front: 920 mm, width: 800 mm, depth: 150 mm, side: left, height: 2200 mm}
  buffers:
    car: {type: non_linear, pedestal: 720 mm, height: 80 mm}
    counterweight: {type: non_linear, pedestal: 300 mm, height: 80 mm, greatest_run_by: 130 mm}
  sheave:
    car_fall: {from_left: 310 mm, from_front: 1040 mm}
    counterweight_fall: {from_left: 155 mm, from_front: 857 mm}

examples:
  - under: [en81-20:2020]
    values: {buffers.car.run_by: 100 mm, pit.car_clearance: 578 mm, pit.refuge.height: 578 mm,
      pit.rail_zone_clearance: 528 mm, pit.apron_clearance: 143.359 mm, pit.apron_wall_distance: 130 mm,
      pit.counterweight_guided_travel: 1168 mm, counterweight.top_clearance: 1168 mm,
      headroom.guided_travel: 298 mm, headroom.standing_clearance: 1048 mm,
      headroom.equipment_clearance: 898 mm, headroom.shoe_clearance: 298 mm,
      headroom.balustrade_clearance: 348 mm, headroom.refuge.height: 1098 mm, car.roof.wall_gap: 360 mm,
      car.roof.balustrade.wall_gap: 440 mm, car.roof.balustrade.handrail_clearance: 110 mm,
      well.counterweight_clearance: 70 mm, well.entrance_wall_gap: 135 mm, well.door_gap: 80 mm,
      doors.width_excess: 0 mm, sheave.rope_spacing: 239.821 mm, unintended_movement.apron_gap: 0 mm,
      unintended_movement.free_opening: 1300 mm, pit.equipment_clearance: 328 mm,
      headroom.balustrade_slant_clearance: 542.906 mm, machine.work_height: 2350 mm,
      machine.exit_height: 700 mm, headroom_needs.standing.shortfall: -13 mm,
      headroom_needs.equipment.shortfall: -363 mm, headroom_needs.shoes.shortfall: -163 mm,
      headroom_needs.balustrade.shortfall: -13 mm}
  - under: [en81-1:1998]
    values: {headroom.standing_clearance: 1048 mm, headroom.equipment_clearance: 898 mm,
      headroom.shoe_clearance: 298 mm, headroom.balustrade_clearance: 348 mm,
      headroom_needs.standing.shortfall: -13 mm, headroom_needs.equipment.shortfall: -563 mm,
      headroom_needs.shoes.shortfall: -163 mm, headroom_needs.balustrade.shortfall: -13 mm}
  # Each box is its middle less and plus half its size. The doors run 450 mm to the left, and 25 mm past each end.
  - values: {car.body_left: 360 mm, car.body_right: 1520 mm, car.body_front: 190 mm, car.body_rear: 1650 mm,
      car.roof.standing_left: 470 mm, car.roof.standing_right: 1520 mm, car.roof.standing_front: 190 mm,
      car.roof.standing_rear: 1650 mm, counterweight.left: 80 mm, counterweight.right: 230 mm,
      counterweight.front: 520 mm, counterweight.rear: 1320 mm, doors.car.left: 105 mm,
      doors.car.right: 1505 mm, doors.car.front: 110 mm, doors.car.rear: 190 mm, doors.landing.left: 105 mm,
      doors.landing.right: 1505 mm, doors.landing.front: 0 mm, doors.landing.rear: 80 mm,
      car.apron.left: 580 mm, car.apron.right: 1480 mm, car.apron.front: 110 mm, car.apron.rear: 130 mm,
      car_rails.left.left: 268 mm, car_rails.left.right: 330 mm, car_rails.left.front: 875.5 mm,
      car_rails.left.rear: 964.5 mm, car_rails.right.left: 1550 mm, car_rails.right.right: 1612 mm,
      headroom.refuge.left: 600 mm, headroom.refuge.right: 1300 mm, headroom.refuge.front: 1050 mm,
      headroom.refuge.rear: 1550 mm, pit.refuge.left: 590 mm, pit.refuge.right: 1290 mm,
      pit.refuge.front: 400 mm, pit.refuge.rear: 1400 mm, headroom.parts.machine.left: 30 mm,
      headroom.parts.machine.right: 330 mm, headroom.parts.machine.front: 550 mm,
      headroom.parts.machine.rear: 1250 mm, pit.parts.tension_pulley.left: 1450 mm,
      pit.parts.tension_pulley.right: 1620 mm, pit.parts.tension_pulley.front: 1150 mm,
      pit.parts.tension_pulley.rear: 1450 mm, car.roof.parts.operator.left: 105 mm,
      car.roof.parts.operator.right: 1505 mm, car.roof.parts.operator.front: 110 mm,
      car.roof.parts.operator.rear: 330 mm}
  - under: [en81-20:2020]
    values: {roof_edges.left.zone_left: 340 mm, roof_edges.left.zone_right: 870 mm, roof_edges.left.zone_front: 190 mm,
      roof_edges.left.zone_rear: 1650 mm, roof_edges.right.zone_left: 1010 mm,
      roof_edges.right.zone_right: 1540 mm, roof_edges.right.zone_front: 190 mm,
      roof_edges.right.zone_rear: 1650 mm, roof_edges.front.zone_left: 360 mm,
      roof_edges.front.zone_right: 1520 mm, roof_edges.front.zone_front: 170 mm,
      roof_edges.front.zone_rear: 700 mm, roof_edges.rear.zone_left: 360 mm,
      roof_edges.rear.zone_right: 1520 mm, roof_edges.rear.zone_front: 1140 mm,
      roof_edges.rear.zone_rear: 1670 mm}
  # Each need is its limit less the clearance.
  - under: [en81-20:2020]
    values: {pit.least_depth: 1072 mm, pit.least_depth_rule: pit.equipment-clearance, pit_needs.frame.shortfall: -78 mm,
      pit_needs.apron.shortfall: -43.359 mm, pit_needs.refuge.shortfall: -78 mm,
      pit_needs.buffer.shortfall: -720 mm, headroom.least_height: 3487 mm,
      headroom.least_height_rule: headroom.standing-clearance, headroom_needs.refuge.shortfall: -63 mm,
      headroom_needs.counterweight_rails.shortfall: -1583 mm}
  # A low slab over the whole well.
  - given: {headroom.parts.hook: {from_left: 825 mm, from_front: 900 mm, width: 1650 mm, depth: 1800 mm, underside: 3300 mm}}
    under: [en81-20:2020]
    values: {headroom.standing_clearance: 898 mm, headroom.equipment_clearance: 698 mm, headroom.shoe_clearance: 298 mm,
      headroom.balustrade_clearance: 198 mm, headroom.balustrade_slant_clearance: 466.936 mm,
      headroom.refuge.height: 898 mm, machine.work_height: 2200 mm, headroom_needs.slant.shortfall: 137 mm}
  # A hook 430 mm inside the handrail, and one 400 and 405 mm from a shoe.
  - given: {headroom.parts.hook: {from_left: 1000 mm, from_front: 1300 mm, width: 200 mm, depth: 200 mm, underside: 3150 mm}}
    under: [en81-20:2020]
    values: {headroom.balustrade_clearance: 348 mm, headroom.balustrade_slant_clearance: 465.196 mm,
      headroom_needs.slant.shortfall: 242.147 mm}
  - given: {headroom.parts.hook: {from_left: 900 mm, from_front: 920 mm, width: 200 mm, depth: 200 mm, underside: 2900 mm}}
    under: [en81-20:2020]
    values: {headroom.shoe_clearance: 248 mm}
  - given: {headroom.parts.hook: {from_left: 905 mm, from_front: 920 mm, width: 200 mm, depth: 200 mm, underside: 2900 mm}}
    under: [en81-20:2020]
    values: {headroom.shoe_clearance: 298 mm}
  # A hook 300 and 495 mm behind the door operator.
  - given: {headroom.parts.hook: {from_left: 900 mm, from_front: 730 mm, width: 200 mm, depth: 200 mm, underside: 2900 mm}}
    under: [en81-20:2020]
    values: {headroom.equipment_clearance: 433.96 mm, headroom_needs.equipment.shortfall: 137 mm}
  - given: {headroom.parts.hook: {from_left: 900 mm, from_front: 925 mm, width: 200 mm, depth: 200 mm, underside: 2600 mm}}
    under: [en81-20:2020]
    values: {headroom.equipment_clearance: 530 mm, headroom_needs.equipment.shortfall: 107.534 mm}
  # A hook 505 mm from both needs nothing on a slant.
  - given: {headroom.parts.hook: {from_left: 1075 mm, from_front: 935 mm, width: 200 mm, depth: 200 mm, underside: 2600 mm},
      headroom.parts.beam: {from_left: 825 mm, from_front: 50 mm, width: 1650 mm, depth: 100 mm, underside: 3450 mm}}
    under: [en81-20:2020]
    values: {car.roof.parts.operator.slant_shortfall: -3500 mm, roof_edges.left.slant_shortfall: -3500 mm}
  # Equipment that one can just stand on, and just not.
  - given: {car.roof.parts.box: {from_left: 900 mm, from_front: 600 mm, width: 400 mm, depth: 300 mm, kind: equipment, top: 2500 mm}}
    under: [en81-20:2020]
    values: {headroom.standing_clearance: 798 mm}
  - given: {car.roof.parts.box: {from_left: 900 mm, from_front: 600 mm, width: 500 mm, depth: 252 mm, kind: equipment, top: 2500 mm}}
    under: [en81-20:2020]
    values: {headroom.standing_clearance: 798 mm}
  - given: {car.roof.parts.box: {from_left: 900 mm, from_front: 600 mm, width: 500 mm, depth: 250 mm, kind: equipment, top: 2500 mm}}
    under: [en81-20:2020]
    values: {headroom.standing_clearance: 1048 mm}
  # Other handrails, doors and stops.
  - given: {car.roof.balustrade.sides.front: true, car.roof.balustrade.sides.right: true, well.fascia: 40 mm,
      doors.car_entrance_width: 800 mm, doors.landing_offset: -20 mm,
      unintended_movement.stopping_distance: 1100 mm, buffers.car.stroke: 75 mm,
      machine.blocked_level: -2000 mm}
    under: [en81-20:2020]
    values: {car.roof.balustrade.handrail_clearance: 110 mm, doors.width_excess: 70 mm,
      unintended_movement.apron_gap: 315.359 mm, pit.car_clearance: 575 mm, machine.exit_height: 1600 mm}
  - given: {doors.car.type: centre_opening, doors.panels: ~, rails.car.gauge: ~, rails.car.from_front: ~}
    values: {doors.car.right: 1955 mm, doors.landing.right: 1955 mm, rails.car.gauge: 1160 mm, car.rail_line: 920 mm,
      car.roof.unguarded_gap: 190 mm}
  - given: {rails.car.from_front: ~, car.centre.x: 100 mm, well.depth: 2000 mm}
    values: {car.rail_line: 820 mm, car.roof.unguarded_gap: 350 mm}
  - given: {rails.car.from_front: 820 mm, well.fascia: ~}
    values: {car.centre.x: 100 mm, car.roof.best_wall_gap: 360 mm, well.best_entrance_wall_gap: 55 mm}
  # The worse of the typed and the drawn value counts.
  - given: {buffers.car.run_by: 90 mm, pit.car_clearance: 570 mm, well.door_gap: 90 mm}
    values: {buffers.car.worst_run_by: 90 mm, car.bottom_overtravel: 172 mm, pit.worst_car_clearance: 570 mm,
      well.worst_door_gap: 90 mm}
  - given: {buffers.car.run_by: 110 mm, headroom.equipment_clearance: 500 mm,
      headroom.balustrade_slant_clearance: 520 mm}
    under: [en81-20:2020]
    values: {buffers.car.worst_run_by: 100 mm, headroom_needs.equipment.shortfall: 35 mm,
      headroom_needs.slant.shortfall: 15 mm}
  # A car that meets its buffer 50 mm early is given 1 mm of run-by.
  - given: {buffers.car.pedestal: 870 mm}
    under: [en81-20:2020]
    values: {car.lacking_run_by: 51 mm, pit.least_depth: 973 mm}
  - given: {buffers.car.pedestal: 819 mm}
    values: {car.lacking_run_by: 0 mm}
  - given: {buffers.car.pedestal: 820 mm}
    values: {car.lacking_run_by: 1 mm}
  # An apron over 150 mm from the wall needs 500 mm under it.
  - given: {pit.apron_wall_distance: 152 mm}
    under: [en81-20:2020]
    values: {pit.least_depth: 1457 mm, pit.least_depth_rule: pit.apron-clearance}
  - under: [en81-1:1998]
    values: {pit.refuge.needed_height: 500 mm}
  - given: {pit.refuge.width: 600 mm}
    under: [en81-1:1998]
    values: {pit.refuge.needed_height: 500 mm}
  - given: {pit.refuge.width: 595 mm}
    under: [en81-1:1998]
    values: {pit.refuge.needed_height: 600 mm}
  - given: {pit.refuge.length: 990 mm}
    under: [en81-1:1998]
    values: {pit.refuge.needed_height: 1000 mm}
  - given: {pit.refuge.type: crouching}
    under: [en81-20:2020]
    values: {pit.least_depth_rule: pit.refuge}
  - given: {pit.car_clearance: 400 mm}
    under: [en81-20:2020]
    values: {pit.least_depth_rule: pit.car-clearance}
  - given: {car.below_floor.shoes: 928 mm}
    under: [en81-20:2020]
    values: {pit.least_depth_rule: drawing.car-above-floor, pit_needs.shoes.shortfall: 0.01 mm}
  - given: {buffers.car.pedestal: 0 mm, car.below_floor.striker: 920 mm}
    under: [en81-20:2020]
    values: {pit.least_depth_rule: drawing.buffer-in-pit}
  - given: {headroom.equipment_clearance: 100 mm}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: headroom.equipment-clearance}
  - given: {headroom.shoe_clearance: 50 mm}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: headroom.shoe-clearance}
  - given: {headroom.balustrade_clearance: 100 mm}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: headroom.balustrade-clearance}
  - given: {headroom.balustrade_slant_clearance: 100 mm}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: headroom.balustrade-slant-clearance}
  - given: {headroom.refuge.height: 900 mm}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: headroom.refuge}
  - given: {counterweight.height: 3900 mm, headroom.parts.machine: {underside: 3499 mm}}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: headroom.counterweight-guided-travel}
  - given: {counterweight.height: 3333 mm}
    under: [en81-20:2020]
    values: {headroom.least_height_rule: drawing.counterweight-under-ceiling,
      headroom_needs.counterweight.shortfall: 0.01 mm}
  - given: {car.roof.balustrade.height: 1013 mm}
    under: [en81-1:1985]
    values: {headroom.least_height_rule: drawing.car-under-ceiling, headroom_needs.car.shortfall: 0.01 mm}
