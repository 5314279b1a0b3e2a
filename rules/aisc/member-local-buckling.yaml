# Local buckling of the flanges, webs and walls of one section in bending.
format: 1

quantities:
  member.slender_flange:
    title: {en: "Slenderness from which a flange is slender in bending, over q", es: "Esbeltez desde la que el ala es esbelta a flexión, entre q"}
    symbol: λ_r
    source: AISC 360 Table B4.1b, cases 10 and 11
    formula:
      - {when: member.is_welded, value: 0.95 * sqrt(member.flange_restraint / 0.7)}
      - value: 1
  member.flange_moment_x:
    title: {en: Moment about x that buckles the flange, es: Momento respecto a x que abolla el ala}
    symbol: M_fx
    unit: N*m
    source: AISC 360 F3.2
    formula:
      - {when: member.flange_ratio <= 0.38 * member.slenderness_scale, value: member.plastic_moment_x}
      - when: member.flange_ratio <= member.slender_flange * member.slenderness_scale
        value: >-
          member.plastic_moment_x - (member.plastic_moment_x - member.limiting_moment) * (member.flange_ratio /
          member.slenderness_scale - 0.38) / (member.slender_flange - 0.38)
      - value: 0.9 * member.code_modulus * member.flange_restraint * member.section.modulus_x / member.flange_ratio^2
    valid:
      - if: member.web_ratio <= 3.76 * member.slenderness_scale
        otherwise:
          en: the web must be compact, with h/tw up to 3.76 sqrt(E/Fy)
          es: el alma debe ser compacta, con h/tw de hasta 3,76 sqrt(E/Fy)
      - if: member.section.shape == "i_shape" or member.flange_ratio <= 0.38 * member.slenderness_scale
        otherwise:
          en: a channel needs compact flanges, with b/tf up to 0.38 sqrt(E/Fy)
          es: un perfil en U requiere alas compactas, con b/tf de hasta 0,38 sqrt(E/Fy)
  member.flange_moment_y:
    title: {en: Moment about y that buckles the flanges, es: Momento respecto a y que abolla las alas}
    symbol: M_fy
    unit: N*m
    source: AISC 360 F6.2
    formula:
      - when: member.flange_ratio <= member.slenderness_scale
        value: >-
          member.plastic_moment_y - (member.plastic_moment_y - 0.7 * member.material.yield_strength *
          member.section.modulus_y) * max(0, member.flange_ratio / member.slenderness_scale - 0.38) / (1 - 0.38)
      - value: 0.7 * member.code_modulus * member.section.modulus_y / member.flange_ratio^2
  member.lost_width_x:
    title:
      en: Ineffective width of a slender wall, in bending about x
      es: Ancho no eficaz de una pared esbelta, en flexión respecto a x
    symbol: Δb_x
    unit: mm
    source: AISC 360 F7-4
    formula: >-
      max(0 mm, member.section.flat_width - 1.92 * member.section.design_wall * member.slenderness_scale * (1 - 0.38 *
      member.slenderness_scale / member.flange_ratio))
  # A slender wall loses its width on both faces, which is on the safe side.
  member.tube_flange_moment_x:
    title: {en: Moment about x that buckles the compressed wall, es: Momento respecto a x que abolla la pared comprimida}
    symbol: M_fx
    unit: N*m
    source: AISC 360 F7.2
    formula:
      - when: member.flange_ratio <= 1.4 * member.slenderness_scale
        value: >-
          member.plastic_moment_x - (member.plastic_moment_x - member.material.yield_strength *
          member.section.modulus_x) * max(0, member.flange_ratio / member.slenderness_scale - 1.12) / (1.4 - 1.12)
      - value: >-
          member.material.yield_strength * (member.section.modulus_x - member.lost_width_x *
          member.section.design_wall * ((member.section.depth - member.section.design_wall)^2 +
          member.section.design_wall^2 / 3) / member.section.depth)
  member.tube_web_moment_x:
    title: {en: Moment about x that buckles the side walls, es: Momento respecto a x que abolla las paredes laterales}
    symbol: M_wx
    unit: N*m
    source: AISC 360 F7.3
    formula: >-
      member.plastic_moment_x - (member.plastic_moment_x - member.material.yield_strength * member.section.modulus_x)
      * max(0, member.web_ratio / member.slenderness_scale - 2.42) / (5.7 - 2.42)
    valid:
      - if: member.web_ratio <= 5.7 * member.slenderness_scale
        otherwise:
          en: the side walls of a tube need h/t up to 5.70 sqrt(E/Fy)
          es: las paredes laterales de un tubo requieren h/t de hasta 5,70 sqrt(E/Fy)
  member.lost_width_y:
    title:
      en: Ineffective width of a slender wall, in bending about y
      es: Ancho no eficaz de una pared esbelta, en flexión respecto a y
    symbol: Δb_y
    unit: mm
    source: AISC 360 F7-4
    formula: >-
      max(0 mm, member.section.flat_depth - 1.92 * member.section.design_wall * member.slenderness_scale * (1 - 0.38 *
      member.slenderness_scale / member.web_ratio))
  member.tube_flange_moment_y:
    title: {en: Moment about y that buckles the compressed wall, es: Momento respecto a y que abolla la pared comprimida}
    symbol: M_fy
    unit: N*m
    source: AISC 360 F7.2
    formula:
      - when: member.web_ratio <= 1.4 * member.slenderness_scale
        value: >-
          member.plastic_moment_y - (member.plastic_moment_y - member.material.yield_strength *
          member.section.modulus_y) * max(0, member.web_ratio / member.slenderness_scale - 1.12) / (1.4 - 1.12)
      - value: >-
          member.material.yield_strength * (member.section.modulus_y - member.lost_width_y *
          member.section.design_wall * ((member.section.width - member.section.design_wall)^2 +
          member.section.design_wall^2 / 3) / member.section.width)
  member.tube_web_moment_y:
    title: {en: Moment about y that buckles the side walls, es: Momento respecto a y que abolla las paredes laterales}
    symbol: M_wy
    unit: N*m
    source: AISC 360 F7.3
    formula: >-
      member.plastic_moment_y - (member.plastic_moment_y - member.material.yield_strength * member.section.modulus_y)
      * max(0, member.flange_ratio / member.slenderness_scale - 2.42) / (5.7 - 2.42)
    valid:
      - if: member.flange_ratio <= 5.7 * member.slenderness_scale
        otherwise:
          en: the side walls of a tube need h/t up to 5.70 sqrt(E/Fy)
          es: las paredes laterales de un tubo requieren h/t de hasta 5,70 sqrt(E/Fy)
  member.wall_moment:
    title: {en: Moment that buckles the wall of a round tube, es: Momento que abolla la pared de un tubo redondo}
    symbol: M_D
    unit: N*m
    source: AISC 360 F8.2
    formula:
      - when: member.wall_ratio <= 0.07 * member.code_modulus / member.material.yield_strength
        value: member.plastic_moment_x
      - when: member.wall_ratio <= 0.31 * member.code_modulus / member.material.yield_strength
        value: >-
          (0.021 * member.code_modulus / member.wall_ratio + member.material.yield_strength) *
          member.section.modulus_x
      - value: 0.33 * member.code_modulus * member.section.modulus_x / member.wall_ratio

# Expected values are computed separately.
examples:
  - given:
      <<: &ipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: i_shape, depth: 200 mm, width: 100 mm, web_thickness: 5.6 mm,
          flange_thickness: 8.5 mm, flat_depth: 159 mm, area: 28.5 cm2, inertia_x: 1943 cm4, inertia_y: 142 cm4,
          modulus_x: 194 cm3, modulus_y: 28.5 cm3, plastic_modulus_x: 221 cm3, plastic_modulus_y: 46 cm3,
          radius_x: 82.6 mm, radius_y: 22.4 mm, torsion_constant: 6.98 cm4, warping_constant: 13000 cm6}
    values: {member.flange_moment_x: 110500 Nm, member.flange_moment_y: 22800 Nm}
  - {given: {<<: *ipe, member.flange_ratio: 15}, values: {member.flange_moment_x: 85077 Nm, member.flange_moment_y: 15146 Nm}}
  - given: {<<: *ipe, member.flange_ratio: 25, member.web_ratio: 20}
    values: {member.flange_moment_x: 42463 Nm, member.flange_moment_y: 6384 Nm}
  - given: {<<: *ipe, member.flange_ratio: 25, member.web_ratio: 75}
    values: {member.flange_moment_x: 25806 Nm, member.flange_moment_y: 6384 Nm}
  - {given: {<<: *ipe, member.flange_ratio: 7.75}, values: {member.flange_moment_x: 109985 Nm}}
  # Welded, with kc = 0.5: the flange is slender from 0.8029 q.
  - given: {<<: *ipe, member.is_welded: true, member.flange_ratio: 15, member.web_ratio: 64}
    values: {member.flange_moment_x: 73228 Nm}
  - given: {<<: *ipe, member.is_welded: true, member.flange_ratio: 18, member.web_ratio: 64}
    values: {member.flange_moment_x: 53889 Nm}
  - {given: {<<: *ipe, member.web_ratio: 75.5}, values: {member.flange_moment_x: none}}
  - given:
      <<: &upn
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: channel, depth: 120 mm, width: 55 mm, web_thickness: 7 mm, flange_thickness: 9 mm,
          flat_depth: 82 mm, area: 17 cm2, inertia_x: 364 cm4, inertia_y: 43.2 cm4, modulus_x: 60.7 cm3,
          modulus_y: 11.1 cm3, plastic_modulus_x: 72.6 cm3, plastic_modulus_y: 21.2 cm3, radius_x: 46.2 mm,
          radius_y: 15.9 mm, torsion_constant: 4.15 cm4, warping_constant: 900 cm6, shear_centre: 30.3 mm}
      member.flange_ratio: 7.6
    values: {member.flange_moment_x: 36300 Nm, member.flange_moment_y: 8880 Nm}
  - {given: {<<: *upn, member.flange_ratio: 7.7}, values: {member.flange_moment_x: none}}
  - given: {member.section: {shape: i_shape, modulus_x: 194 cm3}, member.material: {family: steel,
        yield_strength: 125 MPa}, member.flange_ratio: 50, member.web_ratio: 140}
    values: {member.flange_moment_x: 4888.8 Nm}
  - given:
      <<: &tube
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: rectangular_tube, depth: 100 mm, width: 50 mm, design_wall: 3 mm, flat_depth: 91 mm,
          flat_width: 41 mm, area: 8.41 cm2, inertia_x: 106 cm4, inertia_y: 36.1 cm4, modulus_x: 21.3 cm3,
          modulus_y: 14.4 cm3, plastic_modulus_x: 26.7 cm3, plastic_modulus_y: 16.4 cm3, radius_x: 35.6 mm,
          radius_y: 20.7 mm, torsion_constant: 88.6 cm4}
      member.flange_ratio: 26
      member.web_ratio: 100
    values: {member.tube_flange_moment_x: 11614 Nm, member.tube_web_moment_x: 11226 Nm}
  - given: {<<: *tube, member.web_ratio: 26, member.flange_ratio: 100}
    values: {member.tube_flange_moment_y: 7557.1 Nm, member.tube_web_moment_y: 7413.4 Nm}
  - given: {<<: *tube, member.flange_ratio: 28.3, member.web_ratio: 28.3}
    values: {member.tube_flange_moment_x: 10650 Nm, member.tube_flange_moment_y: 6752.9 Nm}
  - given:
      <<: &thin_tube
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: rectangular_tube, depth: 100 mm, width: 50 mm, design_wall: 1 mm, flat_depth: 91 mm,
          flat_width: 41 mm, area: 8.41 cm2, inertia_x: 106 cm4, inertia_y: 36.1 cm4, modulus_x: 21.3 cm3,
          modulus_y: 14.4 cm3, plastic_modulus_x: 26.7 cm3, plastic_modulus_y: 16.4 cm3, radius_x: 35.6 mm,
          radius_y: 20.7 mm, torsion_constant: 88.6 cm4}
      member.flange_ratio: 41
    values: {member.tube_flange_moment_x: 10174 Nm}
  - {given: {<<: *thin_tube}, values: {member.tube_flange_moment_y: 5859.9 Nm}}
  - given: {<<: *tube, member.flange_ratio: 115, member.web_ratio: 115}
    values: {member.tube_web_moment_x: none, member.tube_web_moment_y: none}
  - given:
      <<: &pipe
        member.material: {family: steel, yield_strength: 500 MPa}
        member.section: {shape: round_tube, depth: 100 mm, design_wall: 2 mm, area: 6.16 cm2, inertia_x: 74 cm4,
          modulus_x: 14.8 cm3, plastic_modulus_x: 19.4 cm3, radius_x: 34.7 mm, radius_y: 34.7 mm}
      member.wall_ratio: 28
    values: {member.wall_moment: 9700 Nm}
  - {given: {<<: *pipe, member.wall_ratio: 28.3}, values: {member.wall_moment: 9596.5 Nm}}
  - {given: {<<: *pipe, member.wall_ratio: 124}, values: {member.wall_moment: 7901.3 Nm}}
  - {given: {<<: *pipe, member.wall_ratio: 125}, values: {member.wall_moment: 7814.4 Nm}}
  - {given: {<<: *thin_tube}, values: {member.lost_width_x: 9.718 mm}}
