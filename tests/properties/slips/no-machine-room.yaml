kinds: [traction_lift]

safe:
  - why: More inertia asks more of the motor, and the rope slips sooner. The stop after unintended movement is still short enough.
    slips:
      pulleys.*.inertia: [x10]
      machine.inertia: [x10]
  - why: A larger part is nearer to all that stands round it.
    slips:
      car.roof.parts.*.depth: [x10]
      headroom.parts.*.width: [x10]
      headroom.parts.*.depth: [x10]
      pit.parts.*.depth: [x10]
  - why: Rails drawn off the middle of the car take a greater moment.
    slips:
      rails.car.from_front: [/10]

unrevealed:
  - why: The part is then still in the well, and the file says nothing else of its place or size. The drawing of the well shows the slip.
    slips:
      car.roof.parts.*.from_front: [/10]
      car.roof.parts.*.width: [/10]
      car.roof.parts.*.depth: [/10]
      headroom.parts.*.from_left: [/10, /1000]
      headroom.parts.*.from_front: [/10, /1000]
      headroom.parts.*.width: [/10]
      headroom.parts.*.depth: [/10]
      pit.parts.*.from_left: [/10, /1000]
      pit.parts.*.from_front: [/10, /1000]
      pit.parts.*.width: [/10]
      pit.parts.*.depth: [/10]
      pit.parts.*.top: [/10, /1000]
      sheave.car_fall.from_left: [/10, /1000]
  - why: A dimension of the drawing that no other one bounds from below. The slip flatters a clearance.
    slips:
      car.wall_thickness: [/10]
      car.below_floor.frame: [/10]
      car.below_floor.shoes: [/10]
      buffers.counterweight.pedestal: [/10, /1000]
      doors.*.sill_depth: [/10, /1000]
      doors.*.setback: [/10, /1000]
  - why: The smooth wall may run the whole way down to the next sill.
    slips:
      well.sill_wall_height: [x10]
  - why: The drawing places one refuge only, and gives the screen no place. Neither is compared with the plan of the well.
    slips:
      pit.refuge.count: [x10]
      pit.counterweight_screen.width: [x10]
  - why: The file does not say how the ropes lie round the pulley, and with a quarter turn two retainers do either way.
    slips:
      pulleys.*.wrap_below_axis: [/10, /1000]
  - why: A figure from a data sheet or a type test. An electronic circuit may be this fast, and a buffer may not rebound.
    slips:
      unintended_movement.sensor_delay: [/10, /1000]
      unintended_movement.control_delay: [/10]
      buffers.*.certificate.rebound_speed: [/10, /1000]
  - why: A rescue may be this slow and a battery may last this long. The file does not describe the supply.
    slips:
      machine.rescue_speed: [/10]
      machine.rescue_standby: [x10]
  - why: The switch may be on the machine and on the panel themselves.
    slips:
      machinery.stop_switch_distance: [/10, /1000]
  - why: A lamp may be this bright, and the file holds nothing else about the lamps.
    slips:
      lighting.emergency_panel: [x10]
      lighting.car: [x10]
