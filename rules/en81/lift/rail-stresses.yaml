# Bending, combined and flange stresses of a guide rail, in the worst load case.
format: 1
kinds: [lift]

symbols:
  rail.profile.neck_thickness: c
  rail.profile.height: h_1
  rail.profile.foot_thickness: f
  rail.lining_width: b_s
  rail.lining_length: l_s

quantities:
  rail.combined_stress:
    title: {en: Bending and axial stress, es: Tensión de flexión y axial}
    symbol: σ
    unit: MPa
    source: EN 81-1:1998 G.5.4; EN 81-50 5.10.4
    formula: rail.bending_stress + rail.vertical_force / rail.profile.area
  rail.free_height:
    title: {en: Height of the rail above its foot, es: Altura de la guía sobre el patín}
    symbol: h_f
    unit: mm
    formula: rail.profile.height - rail.profile.foot_thickness
  rail.lining_lever:
    title: {en: Distance from the foot to the middle of the lining, es: Distancia del patín al centro de la guarnición}
    symbol: a
    unit: mm
    formula: rail.free_height - rail.lining_width / 2
    valid:
      - if: rail.lining_width <= rail.free_height
        otherwise:
          en: the lining must be no wider than the rail stands above its foot
          es: la guarnición no puede ser más ancha que la altura de la guía sobre el patín
  rail.flange_stress:
    title: {en: Local bending stress at the neck, es: Tensión de flexión local en el cuello}
    symbol: σ_F
    unit: MPa
    source: EN 81-1:1998 G.5.5; EN 81-50 5.10.5
    formula:
      - {when: rail.is_sheet, value: rail.sheet_stress}
      - when: standard == "en81-20:2020" and rail.shoes == "sliding"
        value: >-
          6 * rail.force_x * rail.lining_lever / (rail.profile.neck_thickness^2 * (rail.lining_length + 2 * rail.free_height))
      - value: 1.85 * rail.force_x / rail.profile.neck_thickness^2

given:
  use: passenger
  rated_load: 640 kg
  car: {mass: 550 kg, width: 1.5 m, depth: 1 m, centre: {x: 0 mm, y: 0 mm}, suspension_point: {x: 0 mm, y: 0 mm}}
  safety_gear.type: progressive
  rails:
    car:
      <<: &line {count: 2, length: 20 m, tensile_strength: 400 MPa, elongation: 20 %, bracket_spacing: 3 m, shoes: roller}
      shoe_spacing: 3 m
      profile:
        <<: {area: 16.9 cm2, mass_per_length: 13.25 kg/m, modulus_x: 21.1 cm3, modulus_y: 12.8 cm3}
        neck_thickness: 8 mm
        height: 75 mm
        foot_thickness: 10 mm

rules:
  - id: rail.bending
    title: {en: Bending stress in the rails, es: Tensión de flexión en las guías}
    cites:
      en81-1:1998: {clause: "10.1.2.1, G.5.2, G.5.4", confirmed: unverified}
      en81-20:2020: {clause: "5.7.4.5; EN 81-50 5.10.2, 5.10.4", confirmed: secondary}
    for_each: rail in rails
    when: fitted(rail)
    worst_of: event in rail_events if rail.bears_event
    # No stress passes until it is known what carries the machine. A failure stands whatever does.
    valid:
      - if: rail_loads_are_covered or rail.bending_stress > rail.permissible_stress
        otherwise: &machine_below
          en: the load on the rails is worked out for a machine above only
          es: la carga sobre las guías solo se calcula con la máquina arriba
    require: rail.bending_stress <= rail.permissible_stress
    remedy: &stronger
      en: Set the brackets closer, use a larger rail, or set the guide shoes further apart.
      es: Acerque las fijaciones, use una guía mayor o separe más las guiaderas.
    examples:
      - {expect: pass, value: 20.922 MPa, limit: 222.2 MPa, case: gear_along}
      - given: &counterweight
          counterweight: {mass: 870 kg, width: 1.2 m, depth: 0.25 m, safety_gear: none}
          rails.counterweight: &light_rails {<<: *line, shoe_spacing: 1.3 m, profile: {modulus_x: 2.54 cm3, modulus_y: 1.96 cm3, neck_thickness: 5 mm}}
        subject: rails.counterweight
        expect: pass
        value: 132.96 MPa
        limit: 177.8 MPa
      - {given: {<<: *counterweight, rails.counterweight: {<<: *light_rails, elongation: 10 %}}, subject: rails.counterweight, expect: fail, limit: 106.67 MPa}
      - {given: {car.centre.x: 1 m}, expect: pass, value: 191.93 MPa, case: gear_along}
      - {given: {car.centre.x: 1.3 m}, expect: fail, value: 243.23 MPa}
      - {given: {car.suspension_point.x: 500 mm}, expect: pass, value: 63.85 MPa, limit: 177.8 MPa, case: running_along}
      - {given: {machine_room: none, suspension.roping: "2:1"}, expect: missing, missing: [machine.support]}
      - {given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.bending_stress: 200 MPa}, expect: missing}
      - {given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.bending_stress: 201 MPa}, expect: fail}
      - {given: {rail.tensile_strength: 450 MPa, rail.bending_stress: 200 MPa}, expect: pass, limit: 200 MPa}

  - id: rail.combined-stress
    title: {en: Bending and axial stress in the rails, es: Tensión de flexión y axial en las guías}
    cites:
      en81-1:1998: {clause: "10.1.2.1, G.5.4", confirmed: unverified}
      en81-20:2020: {clause: 5.7.4.5; EN 81-50 5.10.4, confirmed: secondary}
    for_each: rail in rails
    when: fitted(rail)
    worst_of: event in rail_events if rail.bears_event
    valid:
      - if: rail_loads_are_covered or rail.combined_stress > rail.permissible_stress
        otherwise: *machine_below
    require: rail.combined_stress <= rail.permissible_stress
    remedy: *stronger
    examples:
      - {under: [en81-1:1998], expect: pass, value: 27.83 MPa, case: gear_along}
      - {under: [en81-20:2020], expect: pass, value: 29.37 MPa}
      - {given: {rail.auxiliary_force: 300 kN}, under: [en81-1:1998], expect: fail, value: 190.07 MPa, case: running_along}
      - {given: {rail.clip_force: 300 kN}, under: [en81-20:2020], expect: fail, value: 191.61 MPa}
      - {given: {machine_room: none, suspension.roping: "2:1"}, expect: missing, missing: [machine.support]}
      - {given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.combined_stress: 200 MPa}, expect: missing}
      - {given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.combined_stress: 201 MPa}, expect: fail}
      - {given: {rail.tensile_strength: 450 MPa, rail.combined_stress: 200 MPa}, expect: pass, limit: 200 MPa}

  - id: rail.flange-bending
    title: {en: Flange bending of the rails, es: Flexión local del patín de las guías}
    cites:
      en81-1:1998: {clause: "10.1.2.1, G.5.5", confirmed: unverified}
      en81-20:2020: {clause: 5.7.4.5; EN 81-50 5.10.5, confirmed: secondary}
    for_each: rail in rails
    when: fitted(rail)
    worst_of: event in rail_events if rail.bears_event
    valid:
      - if: rail_loads_are_covered or rail.flange_stress > rail.permissible_stress
        otherwise: *machine_below
    require: rail.flange_stress <= rail.permissible_stress
    remedy:
      en: Use a rail with a thicker neck, or set the guide shoes further apart.
      es: Use una guía de cuello más grueso o separe más las guiaderas.
    examples:
      - {expect: pass, value: 7.562 MPa, case: gear_across}
      - {given: *counterweight, subject: rails.counterweight, expect: pass, value: 7.287 MPa}
      - {given: {car.centre.x: 1 m, rail.profile.neck_thickness: 5 mm}, expect: fail, value: 307.3 MPa}
      - given: &sliding {rail.shoes: sliding, rail.lining_width: 30 mm, rail.lining_length: 120 mm}
        under: [en81-20:2020]
        expect: pass
        value: 4.905 MPa
      - {given: *sliding, under: [en81-1:1998], expect: pass, value: 7.562 MPa}
      - {given: {<<: *sliding, rail.lining_width: 66 mm}, under: [en81-20:2020], expect: out_of_range}
      - {given: {rail.shoes: sliding}, under: [en81-20:2020], expect: missing, missing: [rails.car.lining_width, rails.car.lining_length]}
      - {given: {rail.profile.finish: formed_sheet}, expect: missing}
      # 1.85 * 261.6 N / (2 mm)^2: the neck's 8 mm do not count.
      - {given: {rail.profile.finish: formed_sheet, rail.profile.sheet_thickness: 2 mm}, expect: pass, value: 120.99 MPa}
      - {given: {machine_room: none, suspension.roping: "2:1"}, expect: missing, missing: [machine.support]}
      - {given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.flange_stress: 200 MPa}, expect: missing}
      - {given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.flange_stress: 201 MPa}, expect: fail}
      - {given: {rail.tensile_strength: 450 MPa, rail.flange_stress: 200 MPa}, expect: pass, limit: 200 MPa}
