# Bolts, pins, gears, shafts, keys, bearings and supplied stresses.
safe:
  - why: More hours or cycles than the true ones only ask more of the part.
    slips:
      shafts.*.life: [x10]
      bearings.*.life: [x10]
      pins.*.cycles: [x10, x1000]
      bolts.*.cycles: [x10, x1000]
  - why: Carburized teeth are rated by their grade, so their hardness changes no result.
    slips:
      gears.*.members.*.material.hardness: [/10]
unrevealed:
  - why: >-
      The life of a part is the designer's own requirement. A stairlift states no life for the whole machine, and its
      parts may be replaced at different times.
    slips:
      shafts.*.life: [/10, /1000]
      bearings.*.life: [/10, /1000]
      pins.*.cycles: [/10, /1000]
      bolts.*.cycles: [/10, /1000]
  - why: >-
      The file holds nothing of a gear's body. It may be spoked, or carry a flywheel or a brake drum, and its mass may be
      left out altogether. Its weight adds to the tooth force or relieves it, by their directions.
    slips:
      shafts.*.loads.*.mass: [x10, /10, /1000]
  - why: >-
      The rope pulls anywhere along the drum, and the drum's key may be at either end, so neither place fixes the other.
      Both stay clear of the bearing.
    slips:
      shafts.drum.loads.drum.at: [/10]
      shafts.drum.notches.drum.at: [/10]
  - why: A lug may run on far beyond its hole, and the file has no outline of the plate.
    slips:
      pins.*.plates.*.lug.end_distance: [x10]
  - why: The file has no outline of the plate, so forty bolts at the stated spacing could be there.
    slips:
      bolts.*.count: [x10]
  - why: Only the thinnest ply is stated. A bolt may also clamp a thick block or a sleeve.
    slips:
      bolts.*.preload.grip: [x10]
  - why: >-
      The analysis was made elsewhere, and the file holds neither the part's shape nor the model's reactions. A part may
      be ten times stronger than it needs, or be analysed under ten times its load.
    slips:
      stress_results.*.von_mises: [/10]
      stress_results.*.analysed_load: [x10]
