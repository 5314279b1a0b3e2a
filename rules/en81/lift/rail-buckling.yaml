format: 1
kinds: [lift]

quantities:
  rail.gear_force_1985:
    title: {en: Braking force of the safety gear on one rail, es: Fuerza de frenado del paracaídas sobre una guía}
    symbol: F_k
    unit: N
    source: EN 81-1:1985, note 1 to clause 10
    # The edition's 10, 15 and 25 N per kg are k_1 times half of 10 m/s2. More rails than two earn no credit.
    formula: rail.gear_impact * 10 m/s2 * rail.guided_mass / min(rail.sharing, 2)
  # This edition has no load case for equipment on the rails. Adding it to the gear's force is this checker's choice.
  rail.vertical_force_1985:
    title: {en: Vertical force on one rail, es: Fuerza vertical sobre una guía}
    symbol: F_v
    unit: N
    formula: if(rail.is_gripped, rail.gear_force_1985, 0 N) + rail.equipment_force
  rail.buckling_stress_1985:
    title: {en: Buckling stress, es: Tensión de pandeo}
    symbol: σ_k
    unit: MPa
    source: EN 81-1:1985, note 1 to clause 10
    formula: rail.vertical_force_1985 * rail.omega / rail.profile.area
  rail.buckling_stress:
    title: {en: Buckling stress, es: Tensión de pandeo}
    symbol: σ_k
    unit: MPa
    source: EN 81-1:1998 G.5.3; EN 81-50 5.10.3
    formula: rail.vertical_force * rail.omega / rail.profile.area
  rail.buckles:
    title: {en: The loads that are known buckle the rail, es: Las cargas conocidas hacen pandear la guía}
    formula:
      - {when: rail.slenderness > greatest_rail_slenderness, value: true}
      - {when: standard == "en81-1:1985", value: rail.buckling_stress_1985 > buckling_stress_1985(rail.tensile_strength)}
      - value: rail.buckling_stress + 0.9 * rail.bending_stress > rail.permissible_stress
  rail.critical_load:
    title: {en: Critical load of one span, es: Carga crítica de un vano}
    symbol: F_cr
    unit: kN
    source: Euler, as given by Miravete
    formula: >-
      min(pi^2 * rail.elastic_modulus * min(rail.profile.inertia_x, rail.profile.inertia_y) / rail.bracket_spacing^2,
      rail.tensile_strength * rail.profile.area)
  rail.textbook_gear_force:
    title: {en: Textbook force of the safety gear on one rail, es: Fuerza clásica del paracaídas sobre una guía}
    symbol: R_v
    unit: N
    source: Miravete
    formula: >-
      g * (max(3.5, rail.gear_impact) * rail.guided_mass / rail.sharing + rail.profile.mass_per_length * rail.bracket_spacing)
      + rail.equipment_force

rules:
  - id: rail.buckling
    title: {en: Buckling of the rails, es: Pandeo de las guías}
    note:
      en: >-
        The standard names buckling under the safety gear. A rail that a machine, an anchor, other equipment or its clips
        press is a strut too, so it is checked in every load case. A rail too slender for the buckling curves fails.
        The later curves stand in for the tables of 1985.
      es: >-
        La norma cita el pandeo al actuar el paracaídas. Una guía comprimida por una máquina, un amarre, otros equipos o
        sus bridas también puede pandear, y se comprueba en todos los casos de carga. Una guía demasiado esbelta para las
        curvas de pandeo no cumple. Las curvas posteriores sustituyen a las tablas de 1985.
    cites:
      en81-1:1985:
        clause: note 1 to clause 10
        confirmed: unverified
        limit_confirmed: secondary
        require: >-
          if(rail.slenderness > greatest_rail_slenderness, rail.slenderness <= greatest_rail_slenderness,
          rail.buckling_stress_1985 <= buckling_stress_1985(rail.tensile_strength))
      en81-1:1998: {clause: "10.1.2.1, G.5.3, G.5.4", confirmed: unverified}
      en81-20:2020: {clause: "5.7.4.5; EN 81-50 5.10.3, 5.10.4", confirmed: secondary}
    for_each: rail in rails
    when: rail.is_gripped or (fitted(rail) and rail.is_pressed)
    worst_of: event in rail_events if rail.bears_event and (event.kind == "gear" or rail.is_pressed)
    valid:
      - if: rail_loads_are_covered or rail.buckles
        otherwise: &machine_below
          en: the load on the rails is worked out for a machine above only
          es: la carga sobre las guías solo se calcula con la máquina arriba
    require: >-
      if(rail.slenderness > greatest_rail_slenderness, rail.slenderness <= greatest_rail_slenderness,
      rail.buckling_stress + 0.9 * rail.bending_stress <= rail.permissible_stress)
    remedy:
      en: Set the brackets closer, use a larger rail, or fit a progressive safety gear.
      es: Acerque las fijaciones, use una guía mayor o monte un paracaídas progresivo.
    given:
      rated_load: 640 kg
      car: {mass: 550 kg, width: 1.5 m, depth: 1 m, centre: {x: 0 mm, y: 0 mm}, suspension_point: {x: 0 mm, y: 0 mm}}
      safety_gear.type: progressive
      rails.car:
        count: 2
        length: 20 m
        tensile_strength: 400 MPa
        elongation: 20 %
        bracket_spacing: 3 m
        shoe_spacing: 3 m
        profile:
          {area: 16.9 cm2, mass_per_length: 13.25 kg/m, modulus_x: 21.1 cm3, modulus_y: 12.8 cm3, radius_x: 2.45 cm, radius_y: 1.83 cm}
    examples:
      - {under: [en81-1:1985], expect: pass, value: 35.15 MPa, limit: 154 MPa}
      - {given: {rail.count: 4}, under: [en81-1:1985], expect: pass, value: 35.15 MPa}
      - {under: [en81-1:1998], expect: pass, value: 53.31 MPa, limit: 222.2 MPa, case: gear_along}
      - {under: [en81-20:2020], expect: pass, value: 60.99 MPa}
      - {given: {safety_gear.type: instantaneous, rail.bracket_spacing: 4.5 m}, expect: fail}
      - {given: {rail.slenderness: 251}, expect: fail, value: 251, limit: 250}
      - {given: {rail.slenderness: 250}, under: [en81-1:1985], expect: pass, value: 81.75 MPa}
      - {given: {rail.slenderness: 250}, under: [en81-1:1998], expect: pass, value: 99.03 MPa}
      - {given: {rail.buckling_stress_1985: 154 MPa}, under: [en81-1:1985], expect: pass}
      - given: {rail.tensile_strength: 450 MPa, rail.buckling_stress: 160 MPa, rail.bending_stress: 100 MPa}
        under: [en81-1:1998, en81-20:2020]
        expect: pass
      - {given: {machine_room: none, suspension.roping: "2:1"}, expect: missing, missing: [machine.support]}
      - {given: {machine_room: none, machine.support: ~, safety_gear.type: instantaneous, rail.bracket_spacing: 4.5 m}, expect: fail}
      - {given: {machine_room: none, machine.support: ~, rail.slenderness: 251}, expect: fail}
      - {given: {machine_room: none, machine.support: ~, rail.slenderness: 250}, expect: missing}
      - {given: {machine_room: none, machine.support: ~, rail.buckling_stress_1985: 154 MPa}, under: [en81-1:1985], expect: missing}
      - given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.buckling_stress: 160 MPa, rail.bending_stress: 100 MPa}
        under: [en81-1:1998]
        expect: missing
      - given: {machine_room: none, machine.support: ~, rail.tensile_strength: 450 MPa, rail.buckling_stress: 160.1 MPa, rail.bending_stress: 100 MPa}
        under: [en81-1:1998]
        expect: fail
      - {given: {machine: {support: car_rails, position: below}}, expect: out_of_range}
      # (11 900 N + 10 kN) * 4.992 / 1690 mm2
      - {given: {rail.auxiliary_force: 10 kN}, under: [en81-1:1985], expect: pass, value: 64.69 MPa}
      # 60 kN * 4.992 / 1690 mm2 + 0.9 * 12.553 MPa
      - given: {rail.auxiliary_force: 60 kN, use: passenger}
        under: [en81-1:1998]
        expect: fail
        value: 188.53 MPa
        limit: 177.8 MPa
        case: running_along
      # A T50/A over 2.5 m has a slenderness of 237.8, and so a buckling factor of 9.55.
      - given: &pressed
          counterweight: {mass: 1700 kg, width: 1 m, depth: 0.15 m, safety_gear: none}
          rails.counterweight:
            <<: {count: 2, profile: T50/A, tensile_strength: 370 MPa, elongation: 20 %, length: 29.5 m}
            bracket_spacing: 2.5 m
            shoe_spacing: 2.5 m
            auxiliary_force: 8 kN
        subject: rails.counterweight
        under: [en81-20:2020]
        expect: fail
        value: 248.2 MPa
        limit: 164.4 MPa
      - {given: *pressed, subject: rails.counterweight, under: [en81-1:1985], expect: fail, value: 160.8 MPa, limit: 140 MPa}
      - {given: {rail.tensile_strength: 369 MPa}, expect: out_of_range}
      - {given: {rail.tensile_strength: 521 MPa}, expect: out_of_range}
      - {given: {counterweight.safety_gear: none}, subject: rails.counterweight, expect: not_applicable}

  - id: rail.slenderness
    title: {en: Slenderness of the rails, es: Esbeltez de las guías}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: G.5.3, confirmed: unverified}
      en81-20:2020: {clause: EN 81-50 5.10.3, confirmed: secondary}
    for_each: rail in rails
    when: fitted(rail) and (rail.is_gripped or rail.is_pressed)
    require: rail.slenderness <= greatest_rail_slenderness
    remedy: &closer
      en: Set the brackets closer, or use a larger rail.
      es: Acerque las fijaciones o use una guía mayor.
    given: {rail.profile: {radius_x: 2 cm, radius_y: 1 cm}}
    examples:
      - {given: {rail.bracket_spacing: 2.5 m}, expect: pass, value: 250}
      - {given: {rail.bracket_spacing: 2.51 m}, expect: fail}
      - {given: {counterweight.safety_gear: none, rail.bracket_spacing: 2.51 m, rail.auxiliary_force: 1 kN}, subject: rails.counterweight, expect: fail}
      - {given: {counterweight.safety_gear: none}, subject: rails.counterweight, expect: not_applicable}

  - id: rail.safety-factor-10
    title: {en: Textbook safety factor of the rails, es: Coeficiente de seguridad clásico de las guías}
    note:
      en: >-
        No edition of EN 81 gives this limit. The textbook takes 3.5 times the weight, a stop at 2.5 g; a gear with a
        higher impact factor is given its own. The Euler load of a stocky rail is capped at its breaking load.
      es: >-
        Ninguna edición de EN 81 da este límite. El libro toma 3,5 veces el peso, una parada a 2,5 g; si el paracaídas tiene
        un coeficiente de impacto mayor, se usa este. La carga de Euler de una guía poco esbelta se limita a la
        de rotura.
    cites:
      miravete: {confirmed: secondary}
    severity: advisory
    for_each: rail in rails
    when: fitted(rail) and rail.is_gripped
    require: rail.critical_load / rail.textbook_gear_force >= 10
    remedy: *closer
    given:
      rated_load: 640 kg
      car.mass: 550 kg
      safety_gear.type: progressive
      rails.car:
        count: 2
        tensile_strength: 400 MPa
        bracket_spacing: 3 m
        profile: {area: 16.9 cm2, mass_per_length: 13.25 kg/m, inertia_x: 102 cm4, inertia_y: 57.7 cm4}
    examples:
      - {expect: fail, value: 6.382, values: {rail.critical_load: 132.88 kN, rail.textbook_gear_force: 20819 N}}
      - {given: {rail.bracket_spacing: 2.4 m}, expect: pass, value: 10.01}
      - {given: {rail.bracket_spacing: 1 m}, expect: pass, values: {rail.critical_load: 676 kN}}
      - {given: {safety_gear.type: instantaneous}, expect: fail, values: {rail.textbook_gear_force: 29575 N}}
      - {given: {rail.critical_load: 200 kN, rail.textbook_gear_force: 20 kN}, expect: pass}
      - {given: {counterweight.safety_gear: none}, subject: rails.counterweight, expect: not_applicable}

examples:
  - given: {rail: {tensile_strength: 450 MPa, elongation: 20 %}, rail.slenderness: 100, rail.buckling_stress: 160 MPa, rail.bending_stress: 100 MPa}
    case: gear_along
    under: [en81-20:2020]
    values: {rail.buckles: false}
