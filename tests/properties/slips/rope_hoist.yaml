kinds: [rope_hoist]
safe:
  - why: A heavier hook block adds to every load.
    slips:
      hook.mass: [x10]
  - why: A smaller base tips more easily, and puts more on the worst castor.
    slips:
      frame.base_length: [/10]
      frame.base_width: [/10]
  - why: A hook or a centre of mass further from the middle is nearer the tipping edge, and puts more on the worst castor.
    slips:
      frame.mass_y: [x10]
      frame.hook_x: [x10]
      frame.hook_y: [x10]
unrevealed:
  - why: A hoist may be built for a heavier group than its use needs, and last longer than its owner runs it.
    slips:
      duty.daily_time: [/10]
  - why: A rope can run almost true to its groove, and the file does not place the first sheave.
    slips:
      drum.fleet_angle: [/10, /1000]
  - why: A hook's mass may be counted in the rated load and stated as nothing, and the file gives no size of the hook.
    slips:
      hook.mass: [/10, /1000]
  - why: A gantry may be this large, and the listed members do not say which of them span the base.
    slips:
      frame.base_length: [x10]
      frame.base_width: [x10]
  - why: The hook and the centre of mass of a symmetrical gantry do lie at its middle.
    slips:
      frame.mass_y: [/10, /1000]
      frame.hook_x: [/10, /1000]
      frame.hook_y: [/10, /1000]
  - why: Castors of this rating are made, and the file gives no size of them.
    slips:
      frame.castor_rating: [x10]
