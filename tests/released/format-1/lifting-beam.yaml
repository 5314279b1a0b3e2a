# An invented design that conforms: a simply supported beam on two posts, with a chain block at its middle.
format: 1
name: Lifting beam, 3 m
kind: assembly
steel_method: asd

members:
  beam:
    section: IPE 200
    material: S275
    length: 3 m
    supports: pinned
    loads:
      chain_block: {force: 20 kN, at: 1.5 m}
      own_weight: {per_length: 0.22 kN/m}
    deflection_limit: 4 mm
    cycles: 64000
    fatigue_category: C
  posts:                        # each of the two, fixed at the foot and free to sway
    section: {shape: rectangular_tube, depth: 80 mm, width: 80 mm, design_wall: 4 mm, corner_radius: 8 mm}
    material: S275
    length: 2.5 m
    buckling_length: 5.25 m
    axial_force: -21 kN
    moment_x: 0 N*m
    shear_y: 0 N
    cycles: 64000
    fatigue_category: E
