safe:
  - why: More cycles than the true number only lower the allowable stress range.
    slips:
      members.*.cycles: [x10, x1000]
  - why: A heavier load than the true one only raises the stresses and the deflection.
    slips:
      members.*.loads.own_weight.per_length: [x10]
  - why: A longer buckling length than the true one only lowers the strength.
    slips:
      members.rail.buckling_length: [x10]
  - why: A longer span under the same loads only raises the moments.
    slips:
      members.head_beam.length: [x10]
unrevealed:
  - why: >-
      A member may carry its load only now and then, as one under a buffer or in a test does, so the machine's own duty
      sets no floor for its cycles.
    slips:
      members.*.cycles: [/10, /1000]
  - why: >-
      A load may stand anywhere on a beam, even beside a support. The file does not say where the part that puts it
      there is mounted.
    slips:
      members.*.loads.*.at: [/10, /1000]
  - why: >-
      The name of a load means nothing to the rules, and a member may stand upright, so no load can be held against the
      weight of the section.
    slips:
      members.*.loads.own_weight.per_length: [/10, /1000]
  - why: >-
      An assembly has no rated load, and nothing says that the beam rests on the posts. A design that wants the two tied
      writes the posts' force as a formula of the beam's reaction.
    slips:
      members.beam.loads.chain_block.force: [/10, /1000]
      members.posts.axial_force: [/10, /1000]
  - why: The limit is the design's own choice, and AISC 360 sets none to compare it with.
    slips:
      members.*.deflection_limit: [x10]
  - why: >-
      A box of this size can be welded from plates, and the tube states no property to compare its sizes with. Its slender
      walls are rated as such.
    slips:
      members.*.section.depth: [x10]
      members.*.section.width: [x10]
  - why: A tube welded from plates has sharp corners. They add under 5 % to its area.
    slips:
      members.*.section.corner_radius: [/10, /1000]
  - why: >-
      With stated forces, a strut's strength rests on its buckling length, which is unchanged. That may be many times the
      length in a frame that sways, or half of it between clamps.
    slips:
      members.posts.length: [/10]
      members.legs.length: [/10]
  - why: The moment is a formula of this length, and a rail may have its feet this close together.
    slips:
      members.rail.length: [/10]
