# The forces on one guide rail in each load case, and the stresses that they cause.
format: 1
kinds: [lift]

symbols:
  rail.count: n_r
  rail.bracket_spacing: l
  rail.shoe_spacing: h
  rail.elastic_modulus: E
  rail.tensile_strength: R_m
  rail.clip_force: F_p
  rail.auxiliary_force: F_aux
  rail.profile.area: A
  rail.profile.inertia_x: I_x
  rail.profile.inertia_y: I_y
  rail.profile.modulus_x: W_x
  rail.profile.modulus_y: W_y

assumptions:
  rail.elastic_modulus: 210 GPa
  rail.clip_force: 0 N
  rail.auxiliary_force: 0 N

quantities:
  rail.gear_impact:
    title: {en: Impact factor of the safety gear, es: Coeficiente de impacto del paracaídas}
    symbol: k_1
    source: EN 81-1:1998 Table G.2; EN 81-20 Table 14
    formula:
      - {when: rail.gear_type == "progressive", value: 2}
      - {when: rail.gear_type == "captive_roller", value: 3}
      - value: 5
  rail.bears_event:
    title: {en: The load case concerns these rails, es: El caso de carga afecta a estas guías}
    formula: event.of_car == (rail == rails.car) and (event.kind != "gear" or rail.is_gripped)
  rail.sharing:
    title: {en: Rails that share the load, es: Guías que se reparten la carga}
    symbol: n
    formula: rail.count
    # Every guiding and braking force goes through this quantity, so their range of validity stands here.
    valid:
      - if: inclination == 0 deg
        otherwise:
          en: the rail forces are worked out for vertical rails only
          es: los esfuerzos en las guías solo se calculan con guías verticales
      - if: rail.count >= 2
        otherwise: {en: the method needs two rails or more, es: el método requiere dos guías o más}
  rail.force_x:
    title: {en: Guiding force across the line of the rails, es: Fuerza de guiado transversal a la línea de guías}
    symbol: F_x
    unit: N
    formula: rail.impact * event.moment_x / (rail.sharing * rail.shoe_spacing)
  rail.force_y:
    title: {en: Guiding force along the line of the rails, es: Fuerza de guiado en la línea de guías}
    symbol: F_y
    unit: N
    formula: rail.impact * event.moment_y / (rail.sharing / 2 * rail.shoe_spacing)
  rail.gear_force:
    title: {en: Braking force of the safety gear on one rail, es: Fuerza de frenado del paracaídas sobre una guía}
    symbol: F_k
    unit: N
    formula: rail.gear_impact * g * rail.guided_mass / rail.sharing
  rail.weight:
    title: {en: Weight of one line of rail, es: Peso de una línea de guía}
    symbol: G_r
    unit: N
    formula: g * rail.profile.mass_per_length * rail.length
    valid:
      - if: inclination == 0 deg
        otherwise:
          en: the rail forces are worked out for vertical rails only
          es: los esfuerzos en las guías solo se calculan con guías verticales
  rail.standing_force:
    title: {en: Vertical force that is always there, es: Fuerza vertical permanente}
    symbol: F_0
    unit: N
    source: EN 81-1:1998 G.2.3; EN 81-20 5.7.2.3.5
    formula:
      - {when: standard == "en81-20:2020", value: rail.weight + rail.clip_force + rail.equipment_force}
      - value: rail.equipment_force
  rail.vertical_force:
    title: {en: Vertical force on one rail, es: Fuerza vertical sobre una guía}
    symbol: F_v
    unit: N
    formula: if(event.kind == "gear", rail.gear_force + rail.standing_force, rail.standing_force)
  rail.bending_stress:
    title: {en: Bending stress about both axes, es: Tensión de flexión en los dos ejes}
    symbol: σ_m
    unit: MPa
    source: EN 81-1:1998 G.5.2; EN 81-50 5.10.2
    formula: >-
      3 * rail.bracket_spacing / 16 * (rail.force_x / rail.profile.modulus_y + rail.force_y / rail.profile.modulus_x)
  rail.equipment_force:
    title: {en: Force of all that is fixed to one rail, es: Fuerza de todo lo que va fijado a una guía}
    symbol: F_e
    unit: N
    # The max lets a failure without the machine stand while its load is not known.
    formula: max(rail.top_force, 0 N) + rail.auxiliary_force

given:
  rated_load: 640 kg
  car: {mass: 550 kg, width: 1.5 m, depth: 1 m, centre: {x: 0 mm, y: 0 mm}, suspension_point: {x: 0 mm, y: 0 mm}}
  use: passenger
  safety_gear.type: progressive
  rails.car:
    count: 2
    length: 20 m
    bracket_spacing: 3 m
    shoe_spacing: 3 m
    profile: {modulus_x: 21.1 cm3, modulus_y: 12.8 cm3, mass_per_length: 10 kg/m}

examples:
  - {given: {inclination: 5 deg}, values: {rail.sharing: none, rail.weight: none}}
  - {case: gear_across, values: {rail.force_x: 261.6 N, rail.force_y: 0 N, rail.bending_stress: 11.496 MPa}}
  - {case: gear_along, values: {rail.force_y: 784.8 N, rail.bending_stress: 20.922 MPa, rail.gear_force: 11674 N}}
  - {case: running_along, values: {rail.bending_stress: 12.553 MPa}}
  - {case: loading, values: {rail.bending_stress: 9.197 MPa, rail.elastic_modulus: 210 GPa}}
  - {case: gear_along, under: [en81-1:1998], values: {rail.vertical_force: 11674 N, rail.standing_force: 0 N}}
  - {case: loading, under: [en81-20:2020], values: {rail.vertical_force: 1962 N}}
  - given: {rail.clip_force: 1000 N, rail.auxiliary_force: 500 N}
    case: gear_along
    under: [en81-20:2020]
    values: {rail.vertical_force: 15136 N}
  - {given: {safety_gear.type: captive_roller}, values: {rail.gear_impact: 3}}
  - {given: {safety_gear.type: buffered}, values: {rail.gear_impact: 5}}
  - {given: {rail.count: 1}, values: {rail.gear_force: none}}
  - given: {counterweight: {mass: 900 kg, safety_gear: {type: instantaneous}}, rails.counterweight.count: 2}
    subject: rails.counterweight
    case: counterweight_gear
    values: {rail.gear_force: 22073 N, rail.bears_event: true}
  - {given: {counterweight.safety_gear: none}, subject: rails.counterweight, case: counterweight_gear, values: {rail.bears_event: false}}
  - given: {counterweight: {mass: 900 kg, safety_gear: none}, rails.counterweight.count: 2, ascending_overspeed.acts_on: counterweight}
    subject: rails.counterweight
    case: counterweight_gear
    values: {rail.gear_force: 8829 N, rail.bears_event: true}
