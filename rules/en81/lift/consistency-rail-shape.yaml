# Compares a solid rail's stiffness and strength with those of the T that its foot and blade make.
format: 1
kinds: [lift]

quantities:
  rail.foot_area:
    title: {en: Area of a foot of even thickness, es: Área de un patín de espesor uniforme}
    unit: cm2
    formula: rail.profile.foot_width * rail.profile.foot_thickness
  rail.blade_area:
    title: {en: Area of a blade with no neck, es: Área de una cabeza sin cuello}
    unit: cm2
    formula: rail.profile.blade_thickness * rail.free_height
  # The centres of foot and blade lie half the rail's height apart.
  rail.tee_inertia:
    title: {en: Inertia of that T about this axis, es: Inercia de esa T respecto a este eje}
    unit: cm4
    formula:
      - when: rail_axis.is_x
        value: >-
          (rail.foot_area * rail.profile.foot_thickness^2 + rail.blade_area * rail.free_height^2) / 12
          + rail.foot_area * rail.blade_area / (rail.foot_area + rail.blade_area) * (rail.profile.height / 2)^2
      - value: (rail.foot_area * rail.profile.foot_width^2 + rail.blade_area * rail.profile.blade_thickness^2) / 12
  rail.tee_modulus:
    title: {en: Section modulus of that T about this axis, es: Módulo resistente de esa T respecto a este eje}
    unit: cm3
    formula: >-
      rail.tee_inertia / if(rail_axis.is_x,
      (rail.free_height + rail.profile.height * rail.foot_area / (rail.foot_area + rail.blade_area)) / 2,
      rail.profile.foot_width / 2)

rules:
  - id: rail.section-for-shape
    since: 2
    title:
      en: The rail's inertia and section modulus are possible with its foot and blade
      es: La inercia y el módulo resistente de la guía son posibles con su patín y su cabeza
    note:
      en: >-
        A real rail tapers and has a neck, so it has less than a T of two rectangles. The 20 % more for fillets and
        rounding is this checker's choice.
      es: >-
        Una guía real se afina y tiene cuello, y da menos que una T de dos rectángulos. El 20 % más por acuerdos y
        redondeo es una elección de este programa.
    cites:
      consistency: {confirmed: unverified}
    for_each: rail in rails
    when: >-
      rail.states_outline and given(rail.profile.foot_thickness) and given(rail.profile.blade_thickness)
      and not rail.is_sheet
    worst_of: rail_axis in rail_axes if rail.states_inertia or rail.states_modulus
    require: >-
      (rail.axis_inertia <= 1.2 * rail.tee_inertia or not rail.states_inertia)
      and (if(rail_axis.is_x, rail.profile.modulus_x, rail.profile.modulus_y) <= 1.2 * rail.tee_modulus
      or not rail.states_modulus)
    remedy:
      en: Check the figures against the maker's table, or name the rail that has them.
      es: Compare las cifras con la tabla del fabricante, o designe la guía que las tiene.
    # Computed from two rectangles, 60 x 10 and 10 x 60 mm. The centroid is 22.5 mm above the back of the foot, so
    # I_x = 55.25 cm4 and W_x = 55.25 / 4.75 cm3; I_y = 18.5 cm4 and W_y = 18.5 / 3 cm3.
    given: {rail.profile: {height: 70 mm, foot_width: 60 mm, foot_thickness: 10 mm, blade_thickness: 10 mm}}
    examples:
      - {given: {rail.profile.inertia_x: 66.3 cm4}, expect: pass, limit: 66.3 cm4}
      - {given: {rail.profile.inertia_y: 30 cm4}, expect: fail, limit: 22.2 cm4}
      - {given: {rail.profile.modulus_x: 20 cm3}, expect: fail, limit: 13.958 cm3}
      - {given: {rail.profile.modulus_y: 7.4 cm3}, expect: pass, limit: 7.4 cm3}
      - {given: {rail.profile: {inertia_y: 30 cm4, finish: formed_sheet}}, expect: not_applicable}
      - {expect: not_applicable}
