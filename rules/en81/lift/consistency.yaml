# Inputs that contradict each other in a way that could cause a false pass.
format: 1
kinds: [lift]

quantities:
  # This checker's choice; compacted ropes reach about 65 %.
  greatest_rope_fill:
    title: {en: Greatest share of a rope's circle that bears load, es: Mayor parte del círculo de un cable que soporta carga}
    formula: 80 %
  strongest_wire:
    title: {en: Highest grade of wire in a lift rope, es: Mayor grado de alambre en un cable de ascensor}
    unit: MPa
    formula: 2160 MPa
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

rules:
  - id: rail.length
    title: {en: The rails are longer than the travel, es: Las guías son más largas que el recorrido}
    cites: &consistency
      consistency: {confirmed: unverified}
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
