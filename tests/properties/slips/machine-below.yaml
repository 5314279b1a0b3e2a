kinds: [traction_lift]

unrevealed:
  - why: A machine may stand beside the well at any floor, and the file does not say at which.
    slips:
      machine.depth_below_pulleys: [/10]
  - why: The file does not say how the ropes lie round a head pulley, and two retainers do for either arc.
    slips:
      pulleys.*.wrap_angle: [/10]
  - why: The shoe is then still in the well, and the file does not say which rail it runs on. The drawing of the well shows the slip.
    slips:
      car.roof.parts.right_shoe.from_left: [/10]
  - why: A sensor may detect the movement this near the landing.
    slips:
      unintended_movement.detection_distance: [/10]
