kinds: [scissor_lift]
safe:
  - why: A higher deck gives the horizontal push a longer lever.
    slips:
      platform.deck_height: [x10]
  - why: A shorter footprint bends the deck more.
    slips:
      platform.load_length: [/10, /1000]
unrevealed:
  - why: The fixed pins may lie at the very end of the deck, and the rollers still stay under it.
    slips:
      platform.overhang: [/10, /1000]
  - why: The deck may lie level with its pins, as that of a low table does.
    slips:
      platform.deck_height: [/10, /1000]
  - why: A load that a fixture locates does stand at the middle of the deck.
    slips:
      platform.load_offset: [/10, /1000]
  - why: Two frames with this gap between their arms still fit in their spacing. The arms are checked for the greater twist.
    slips:
      scissors.arm_gap: [x10]
  - why: A table may be raised this seldom. The file gives no duty, and its parts take their cycles from this field.
    slips:
      scissors.cycles: [/10, /1000]
  - why: Rollers of this rating are made, and the file gives no size of them.
    slips:
      scissors.roller_rating: [x10]
  - why: A rod may move this slowly, and the file gives no flow of the pump or of the lowering valve.
    slips:
      operation.rod_speed_raising: [/10]
      operation.rod_speed_lowering: [/10]
  - why: A base frame or a wall may stand this far off, and the file places neither.
    slips:
      guarding.frame_gap: [x10]
      crushing_points.*.gap: [x10]
