# Inputs that contradict each other in a way that would flatter another rule.
format: 1
kinds: [traction_lift]

quantities:
  # This checker's choice.
  drawing_margin:
    title: {en: Margin for rounding on a drawing, es: Margen por el redondeo de un plano}
    unit: mm
    formula: 10 mm
  steel_density:
    title: {en: Density of steel, es: Densidad del acero}
    symbol: ρ
    unit: kg/m3
    formula: 7850 kg/m3
  least_pulley_count:
    title: {en: Pulleys that this arrangement cannot do without, es: Poleas imprescindibles en esta disposición}
    formula: 2 * (suspension.roping - 1) + if(sheave.wrap == "double", 1, 0)

rules:
  - id: pulley.all-listed
    title: {en: The pulleys that the roping needs are listed, es: Se enumeran las poleas que la suspensión necesita}
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: pulleys
    when: least_pulley_count > 0
    require: >-
      sum(1 for pulley in pulleys) >= least_pulley_count and any(pulley.in_worst_section for pulley in pulleys)
    remedy:
      en: List the pulleys on car and counterweight, and the secondary pulley of a double wrap; the worst length of rope runs over one at least.
      es: Enumere las poleas de cabina y contrapeso, y la secundaria del doble abrazamiento; el tramo más fatigado pasa al menos por una.
    given: {suspension.roping: "2:1"}
    examples:
      - {given: {pulleys: {on_car: {}, on_counterweight: {}}}, expect: pass, value: 2, limit: 2}
      - {given: {pulleys: {}}, expect: fail}
      - {given: {pulleys: {on_car: {}}}, expect: fail, value: 1}
      - {given: {suspension.roping: "1:1", sheave.wrap: double, pulleys.second: {}}, expect: pass, limit: 1}
      - {given: {suspension.roping: "1:1", sheave.wrap: double, pulleys.second.in_worst_section: false}, expect: fail}
      - {given: {suspension.roping: "1:1"}, expect: not_applicable}

  - id: rail.length
    title: {en: The rails are longer than the travel, es: Las guías son más largas que el recorrido}
    cites: *consistency
    for_each: rail in rails
    when: given(rail.length)
    require: rail.length > travel
    remedy:
      en: State the whole length of one line of rail; its weight adds to the buckling load.
      es: Indique la longitud completa de una línea de guía; su peso se suma a la carga de pandeo.
    given: {travel: 18 m}
    examples:
      - {given: {rail.length: 23 m}, expect: pass}
      - {given: {rail.length: 18 m}, expect: fail}

  - id: rail.radius-of-gyration
    title: {en: A stated radius of gyration agrees with the section, es: El radio de giro indicado concuerda con la sección}
    note:
      en: Makers' tables agree with their own areas and inertias to 1 or 2 %. The margin of 3 % is this checker's choice.
      es: Las tablas de los fabricantes concuerdan con sus áreas e inercias al 1 o 2 %. El margen del 3 % es una elección de este programa.
    cites: *consistency
    severity: advisory
    for_each: rail in rails
    when: >-
      (given(rail.profile.radius_x) or given(rail.profile.radius_y))
      and given(rail.profile.area) and given(rail.profile.inertia_x) and given(rail.profile.inertia_y)
    require: >-
      min(rail.profile.radius_x, rail.profile.radius_y)
      <= 1.03 * sqrt(min(rail.profile.inertia_x, rail.profile.inertia_y) / rail.profile.area)
    remedy:
      en: Check the radii against the maker's table, or omit them so that they are derived.
      es: Compare los radios con la tabla del fabricante, u omítalos para que se calculen.
    given: {rail.profile: {area: 16 cm2, inertia_x: 100 cm4, inertia_y: 64 cm4}}
    examples:
      - {given: {rail.profile.radius_y: 2.06 cm}, expect: pass, limit: 2.06 cm}
      - {given: {rail.profile.radius_y: 2.1 cm}, expect: fail}
