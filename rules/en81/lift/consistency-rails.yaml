# Checks that a rail's section properties agree with its outline and one another, and that its steel is plausible.
format: 1
kinds: [lift]

load_cases:
  rail_axes:
    each: rail_axis
    columns:
      is_x: {title: {en: It is parallel to the foot, es: Es paralelo al patín}}
    cases:
      x: {title: {en: about the x axis, es: respecto al eje x}, is_x: true}
      y: {title: {en: about the y axis, es: respecto al eje y}, is_x: false}

quantities:
  rail.states_inertia:
    title: {en: Its inertia about this axis is stated, es: Se indica su inercia respecto a este eje}
    formula: if(rail_axis.is_x, given(rail.profile.inertia_x), given(rail.profile.inertia_y))
  rail.states_modulus:
    title: {en: Its section modulus about this axis is stated, es: Se indica su módulo resistente respecto a este eje}
    formula: if(rail_axis.is_x, given(rail.profile.modulus_x), given(rail.profile.modulus_y))
  rail.states_outline:
    title: {en: Its height and the width of its foot are stated, es: Se indican su altura y el ancho de su patín}
    formula: given(rail.profile.height) and given(rail.profile.foot_width)
  rail.axis_inertia:
    title: {en: Inertia about this axis, es: Inercia respecto a este eje}
    unit: cm4
    formula: if(rail_axis.is_x, rail.profile.inertia_x, rail.profile.inertia_y)
  rail.axis_depth:
    title: {en: Size of the section across this axis, es: Medida de la sección transversal a este eje}
    unit: mm
    formula: if(rail_axis.is_x, rail.profile.height, rail.profile.foot_width)
  rail.outer_fibre:
    title: {en: "Distance to the farthest fibre, inertia over modulus", es: "Distancia a la fibra más alejada, inercia entre módulo"}
    unit: mm
    formula: rail.axis_inertia / if(rail_axis.is_x, rail.profile.modulus_x, rail.profile.modulus_y)
  rail.axis_radius:
    title: {en: Radius of gyration from inertia and area, es: Radio de giro según la inercia y el área}
    unit: mm
    formula: sqrt(rail.axis_inertia / rail.profile.area)
  rail.outline_area:
    title: {en: Area within the outline, es: Área dentro del contorno}
    unit: cm2
    formula:
      - when: given(rail.profile.foot_thickness) and given(rail.profile.blade_thickness)
        value: rail.profile.foot_width * rail.profile.foot_thickness + rail.profile.blade_thickness * rail.free_height
      - {value: rail.profile.foot_width * rail.profile.height}

rules:
  - id: rail.modulus-for-area
    since: 2
    title:
      en: The rail's inertia, section modulus and area agree
      es: La inercia, el módulo resistente y el área de la guía concuerdan
    note:
      en: >-
        The farthest fibre of any section lies beyond its radius of gyration. In a T it lies at about 2.4 radii; the
        limit of 4 is this checker's choice.
      es: >-
        La fibra más alejada de toda sección queda más allá de su radio de giro. En una T queda a unos 2,4 radios; el
        límite de 4 es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: rail in rails
    when: given(rail.profile.area)
    worst_of: rail_axis in rail_axes if rail.states_inertia and rail.states_modulus
    require: rail.outer_fibre >= rail.axis_radius and rail.outer_fibre <= 4 * rail.axis_radius
    remedy: &table
      en: Check the section's figures and their units against the maker's table, or name a rail of the catalog.
      es: Compare las cifras de la sección y sus unidades con la tabla del fabricante, o nombre una guía del catálogo.
    given: {rail.profile: {area: 16 cm2, inertia_x: 64 cm4}}
    examples:
      - {given: {rail.profile.modulus_x: 8 cm3}, expect: pass, limit: 80 mm}
      - {given: {rail.profile.modulus_x: 1.6 cm3}, expect: fail, value: 400 mm}
      - {given: {rail.profile.modulus_x: 160 cm3}, expect: fail, limit: 20 mm}
      - {given: {rail.profile.inertia_y: 520 cm4, rail.profile.modulus_y: 12 cm3}, expect: fail, case: y}
      - {given: {rail.profile: T89/B}, expect: pass}
      - {expect: not_applicable}

  - id: rail.inertia-for-outline
    since: 2
    title:
      en: The rail's inertia and section modulus agree with its height and foot
      es: La inercia y el módulo resistente de la guía concuerdan con su altura y su patín
    note:
      en: >-
        The inertia is at most that of a solid bar. The farthest fibre lies between half the section and the whole of
        it; 45 % is accepted, by this checker's choice.
      es: >-
        La inercia es como mucho la de una barra maciza. La fibra más alejada queda entre la mitad de la sección y toda
        ella; este programa elige admitir el 45 %.
    cites: *consistency
    for_each: rail in rails
    when: rail.states_outline
    worst_of: rail_axis in rail_axes if rail.states_inertia
    require: >-
      rail.axis_inertia <= rail.profile.height * rail.profile.foot_width * rail.axis_depth^2 / 12
      and ((rail.outer_fibre >= 45 % * rail.axis_depth and rail.outer_fibre <= rail.axis_depth)
      or not rail.states_modulus)
    remedy: *table
    given: {rail.profile: {height: 60 mm, foot_width: 100 mm}}
    examples:
      - {given: {rail.profile.inertia_x: 180 cm4}, expect: pass, limit: 180 cm4}
      - {given: {rail.profile.inertia_y: 520 cm4}, expect: fail, limit: 500 cm4}
      - {given: {rail.profile.inertia_y: 50 cm4, rail.profile.modulus_y: 20 cm3}, expect: fail, limit: 45 mm}
      - {given: {rail.profile: {designation: T89/B, inertia_x: 120 cm4}}, expect: fail, limit: 62 mm, case: x}
      - {given: {rail.profile: T89/B}, expect: pass}
      - {expect: not_applicable}

  - id: rail.radius-for-inertia
    since: 2
    title:
      en: The rail's stated radius of gyration is possible with its inertia and area
      es: El radio de giro indicado de la guía es posible con su inercia y su área
    note: &tenth
      en: The margin of 10 % is this checker's choice.
      es: El margen del 10 % es una elección de este programa.
    cites: *consistency
    for_each: rail in rails
    when: given(rail.profile.area)
    worst_of: >-
      rail_axis in rail_axes
      if rail.states_inertia and if(rail_axis.is_x, given(rail.profile.radius_x), given(rail.profile.radius_y))
    require: if(rail_axis.is_x, rail.profile.radius_x, rail.profile.radius_y) <= 1.1 * rail.axis_radius
    remedy:
      en: Check the radii against the maker's table, or omit them so that they are derived.
      es: Compare los radios con la tabla del fabricante, u omítalos para que se calculen.
    given: {rail.profile: {area: 16 cm2, inertia_x: 100 cm4, inertia_y: 64 cm4}}
    examples:
      - {given: {rail.profile.radius_x: 2.75 cm}, expect: pass, limit: 2.75 cm}
      - {given: {rail.profile.radius_y: 2.5 cm}, expect: fail, limit: 2.2 cm}
      - {expect: not_applicable}

  - id: rail.area-for-outline
    since: 2
    title: {en: The rail's area fits within its outline, es: El área de la guía cabe en su contorno}
    note: *tenth
    cites: *consistency
    for_each: rail in rails
    when: given(rail.profile.area) and rail.states_outline
    require: rail.profile.area <= 1.1 * rail.outline_area
    remedy: *table
    examples:
      # 50 * 5 + 5 * 45 mm2
      - {given: {rail.profile: {designation: T50/A, area: 5.225 cm2}}, expect: pass, limit: 5.225 cm2}
      - {given: {rail.profile: {height: 50 mm, foot_width: 50 mm, area: 47.5 cm2}}, expect: fail, limit: 27.5 cm2}
      - {given: {rail.profile.area: 47.5 cm2}, expect: not_applicable}

  - id: rail.mass-for-area
    since: 2
    title: {en: The rail's mass agrees with its area, es: La masa de la guía concuerda con su área}
    note:
      en: The margin of 25 % either way is this checker's choice.
      es: El margen del 25 % en ambos sentidos es una elección de este programa.
    cites: *consistency
    for_each: rail in rails
    when: given(rail.profile.area) and given(rail.profile.mass_per_length)
    require: >-
      rail.profile.mass_per_length >= 0.75 * steel_density * rail.profile.area
      and rail.profile.mass_per_length <= 1.25 * steel_density * rail.profile.area
    remedy: *table
    given: {rail.profile.area: 16 cm2}
    examples:
      - {given: {rail.profile.mass_per_length: 9.42 kg/m}, expect: pass, limit: 9.42 kg/m}
      - {given: {rail.profile.mass_per_length: 1.2 kg/m}, expect: fail}
      - {given: {rail.profile.mass_per_length: 62 kg/m}, expect: fail, limit: 15.7 kg/m}
      - {expect: not_applicable}

  - id: rail.blade-fits
    since: 2
    title:
      en: The blade fits the rail's height, and the neck and the shoe's lining fit the blade
      es: El alma cabe en la altura de la guía, y el cuello y la guarnición de la guiadera caben en el alma
    note: *tenth
    cites: *consistency
    for_each: rail in rails
    when: >-
      (given(rail.profile.blade_height) and (given(rail.profile.height) or given(rail.lining_width)))
      or (given(rail.profile.neck_thickness) and given(rail.profile.blade_thickness))
    require: >-
      (rail.profile.blade_height <= rail.profile.height
      or not (given(rail.profile.blade_height) and given(rail.profile.height)))
      and (rail.profile.neck_thickness <= 1.1 * rail.profile.blade_thickness
      or not (given(rail.profile.neck_thickness) and given(rail.profile.blade_thickness)))
      and (rail.lining_width <= 1.1 * rail.profile.blade_height
      or not (given(rail.lining_width) and given(rail.profile.blade_height)))
    remedy:
      en: Check blade_height against height, neck_thickness against blade_thickness, and lining_width against blade_height.
      es: Compare blade_height con height, neck_thickness con blade_thickness y lining_width con blade_height.
    examples:
      - {given: {rail.profile: {designation: T89/B, blade_height: 70 mm}}, expect: fail, limit: 62 mm}
      - {given: {rail.profile: {neck_thickness: 30 mm, blade_thickness: 16 mm}}, expect: fail, limit: 17.6 mm}
      - {given: {rail: {profile: T89/B, lining_width: 37.4 mm}}, expect: pass, limit: 37.4 mm}
      - {given: {rail: {profile: T89/B, lining_width: 50 mm}}, expect: fail}
      - {given: {rail.lining_width: 30 mm}, expect: not_applicable}

  - id: rail.steel
    since: 2
    title:
      en: The rail's steel can have both this strength and this elongation
      es: El acero de la guía puede tener a la vez esta resistencia y este alargamiento
    note:
      en: >-
        Their product is under 16 000 MPa % in structural steels; the limit of 25 000 is this checker's choice. For a
        stainless steel state 20 %, as more earns nothing.
      es: >-
        Su producto no llega a 16 000 MPa % en los aceros de construcción; el límite de 25 000 es una elección de este
        programa. Para un inoxidable indique el 20 %, pues más no aporta nada.
    cites: *consistency
    for_each: rail in rails
    when: given(rail.tensile_strength) and given(rail.elongation)
    require: rail.elongation <= 250 MPa / rail.tensile_strength
    remedy:
      en: Check both against the certificate of the steel.
      es: Compare los dos con el certificado del acero.
    given: {rail.tensile_strength: 500 MPa}
    examples:
      - {given: {rail.elongation: 50 %}, expect: pass}
      - {given: {rail.elongation: 60 %}, expect: fail, limit: 50 %}
      - {expect: not_applicable}
