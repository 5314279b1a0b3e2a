format: 1
kinds: [lift]

assumptions:
  rail.structure_deflection_x: 0 mm
  rail.structure_deflection_y: 0 mm

quantities:
  rail.flexibility_x:
    title: {en: Flexibility of a span across the line of the rails, es: Flexibilidad de un vano transversal a la línea de guías}
    symbol: c_x
    unit: mm/kN
    formula: rail.bracket_spacing^3 / (48 * rail.elastic_modulus * rail.profile.inertia_y)
  rail.flexibility_y:
    title: {en: Flexibility of a span along the line of the rails, es: Flexibilidad de un vano en la línea de guías}
    symbol: c_y
    unit: mm/kN
    formula: rail.bracket_spacing^3 / (48 * rail.elastic_modulus * rail.profile.inertia_x)
  rail.deflection_x:
    title: {en: Deflection across the line of the rails, es: Flecha transversal a la línea de guías}
    symbol: δ_x
    unit: mm
    source: EN 81-1:1998 G.5.7; EN 81-50 5.10.6
    formula: 0.7 * rail.force_x * rail.flexibility_x + if(standard == "en81-20:2020", rail.structure_deflection_x, 0 mm)
  rail.deflection_y:
    title: {en: Deflection along the line of the rails, es: Flecha en la línea de guías}
    symbol: δ_y
    unit: mm
    source: EN 81-1:1998 G.5.7; EN 81-50 5.10.6
    formula: 0.7 * rail.force_y * rail.flexibility_y + if(standard == "en81-20:2020", rail.structure_deflection_y, 0 mm)

  # The textbook case: the rated load a quarter of the width and a quarter of the depth off centre.
  rail.quarter_force_y:
    title: {en: Guiding force along the line of the rails, es: Fuerza de guiado en la línea de guías}
    symbol: F_y
    unit: N
    source: Janovsky, as given by Miravete
    formula: g * rated_load * (car.width / 4) / rail.shoe_spacing
  rail.quarter_force_x:
    title:
      en: Guiding force across it, on the nearer rail, which takes three quarters
      es: Fuerza de guiado transversal en la guía más próxima, que toma tres cuartos
    symbol: F_x
    unit: N
    source: Janovsky, as given by Miravete
    formula: 3 / 4 * g * rated_load * (car.depth / 4) / rail.shoe_spacing
  rail.quarter_deflection:
    title: {en: Resultant deflection, es: Flecha resultante}
    symbol: δ
    unit: mm
    formula: hypot(rail.quarter_force_x * rail.flexibility_x, rail.quarter_force_y * rail.flexibility_y)

given:
  use: passenger
  rated_load: 640 kg
  car: {mass: 550 kg, width: 1.5 m, depth: 1 m, centre: {x: 0 mm, y: 0 mm}, suspension_point: {x: 0 mm, y: 0 mm}}
  safety_gear.type: progressive
  rails.car: {count: 2, bracket_spacing: 3 m, shoe_spacing: 3 m, profile: {inertia_x: 102 cm4, inertia_y: 57.7 cm4}}

rules:
  - id: rail.deflection
    title: {en: Deflection of the rails, es: Flecha de las guías}
    cites:
      en81-1:1998: {clause: "10.1.2.2, G.5.7", confirmed: unverified, limit_confirmed: secondary}
      en81-20:2020: {clause: 5.7.4.6; EN 81-50 5.10.6, confirmed: secondary}
    for_each: rail in rails
    worst_of: event in rail_events if rail.bears_event
    require: max(rail.deflection_x, rail.deflection_y) <= if(rail.is_gripped, 5 mm, 10 mm)
    remedy: &stiffer
      en: Set the brackets closer, use a stiffer rail, or set the guide shoes further apart.
      es: Acerque las fijaciones, use una guía más rígida o separe más las guiaderas.
    examples:
      - {expect: pass, value: 1.4427 mm, limit: 5 mm, case: gear_along}
      - {given: {car.depth: 2 m}, expect: pass, value: 1.7002 mm, case: gear_across}
      - given: &counterweight
          counterweight: &weight {mass: 870 kg, width: 1.2 m, depth: 0.25 m, safety_gear: none}
          rails.counterweight: {count: 2, bracket_spacing: 3 m, shoe_spacing: 1.3 m, profile: {inertia_x: 8.27 cm4, inertia_y: 4.42 cm4}}
        subject: rails.counterweight
        expect: fail
        value: 10.717 mm
        limit: 10 mm
      - {given: {<<: *counterweight, counterweight: {<<: *weight, safety_gear: {type: progressive}}}, subject: rails.counterweight, expect: fail, value: 17.862 mm, limit: 5 mm}
      - {given: {rail.structure_deflection_y: 4 mm}, under: [en81-20:2020], expect: fail, value: 5.4427 mm}
      - {given: {rail.structure_deflection_x: 5 mm}, under: [en81-20:2020], expect: fail, value: 5.8501 mm}
      - {given: {rail.structure_deflection_x: 5 mm, rail.structure_deflection_y: 4 mm}, under: [en81-1:1998], expect: pass}
      - {given: {rail.deflection_x: 5 mm}, expect: pass}

  - id: rail.deflection-3mm
    title: {en: Deflection of the car rails with the load off centre, es: Flecha de las guías de cabina con la carga descentrada}
    note:
      en: No edition of EN 81 gives this limit. It was national practice while the 1985 edition, which sets no figure, was in force.
      es: Ninguna edición de EN 81 da este límite. Era práctica nacional mientras regía la de 1985, que no fija ninguna cifra.
    cites:
      en81-1:1985: {source: miravete, confirmed: secondary}
      en81-1:1998: &as_advice {source: miravete, confirmed: secondary, severity: advisory}
      en81-20:2020: *as_advice
    for_each: rail in rails if rail == rails.car
    valid:
      - if: inclination == 0 deg
        otherwise:
          en: the rail forces are worked out for vertical rails only
          es: los esfuerzos en las guías solo se calculan con guías verticales
      - if: >-
          rail.count >= 2 and all(car.centre.x == 0 mm, car.centre.y == 0 mm, car.mass_centre.x == 0 mm,
          car.mass_centre.y == 0 mm, car.suspension_point.x == 0 mm, car.suspension_point.y == 0 mm)
        otherwise:
          en: the textbook formula is for a car that hangs centred between two rails
          es: la fórmula del libro es para una cabina suspendida y centrada entre dos guías
    require: rail.quarter_deflection <= 3 mm
    remedy: *stiffer
    examples:
      - {expect: pass, value: 2.7498 mm, values: {rail.quarter_force_y: 784.8 N, rail.quarter_force_x: 392.4 N}}
      - {given: {rail.bracket_spacing: 3.1 m}, expect: fail, value: 3.034 mm}
      - {given: {rail.quarter_deflection: 3 mm}, expect: pass}
      - {given: {car.centre.x: 600 mm}, expect: out_of_range}
      - {given: {rail.count: 1}, expect: out_of_range}
      - {given: {inclination: 5 deg}, expect: out_of_range}

examples:
  - {case: running_along, values: {rail.deflection_y: 0.8656 mm}}
  - {case: loading, values: {rail.deflection_x: 0.6801 mm}}
