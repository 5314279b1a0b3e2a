kinds: [stairlift]
safe:
  - why: A shorter stop raises the force that the safety gear must withstand and the least impact factor.
    slips:
      safety_gear.stopping_distance: [/10]
  - why: A higher control voltage is nearer its limit, and 240 V is allowed on a mains lift.
    slips:
      electrics.control_volts: [x10]
  - why: A smaller sensitive surface is held to the lower of the two operating forces.
    slips:
      sensitive_edges.surface_area: [/10]
unrevealed:
  - why: A stair may be three steps or several floors long, and the length of a pulling chain is not stated.
    slips:
      travel: [x10, /10]
  - why: >-
      Steel rollers on ball bearings drag under 1 %, and the file does not say what the guides run on. The whole drag
      is 8 % of this drive force, and holding takes no credit for it.
    slips:
      guide_friction: [/10, /1000]
  - why: A pawl may be far stronger than its lift needs, and none of the safety gear's sizes is stated.
    slips:
      safety_gear.capacity: [x10]
  - why: It is a test result, and a rigid carriage on a straight rail hardly tilts.
    slips:
      safety_gear.tilt: [/10, /1000]
  - why: Logic circuits run on a few volts, and the file holds nothing else about them.
    slips:
      electrics.control_volts: [/10]
  - why: A controller may be set to wait this long, and no other time in the file depends on it.
    slips:
      controls.restart_delay: [x10]
  - why: A light microswitch works with a few newtons, and the springs of the edges are not stated.
    slips:
      sensitive_edges.force: [/10]
      sensitive_edges.surface_force: [/10]
  - why: A hinged flap or bumper can give way this far, and the file has no size of the edge or the footrest.
    slips:
      sensitive_edges.stroke: [x10]
  - why: >-
      A motor may be oversized, and draws only what its load asks. A stated output torque would reveal its power, but a
      chain drive need not state one.
    slips:
      gearmotor.power: [x10]
