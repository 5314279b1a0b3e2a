# The arms that keep the user on a wheelchair or standing platform.
format: 1
kinds: [stairlift]

rules:
  - id: stair-arm.fitted
    title: {en: Barrier arms, es: Brazos de protección}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair"
    require: barrier_arms.every_access
    remedy: {en: Guard each access side with an arm., es: Proteja cada acceso con un brazo.}
    given: {carrier: wheelchair}
    examples:
      - {given: {barrier_arms.every_access: true}, expect: pass}
      - {given: {barrier_arms.every_access: false}, expect: fail}
      - {given: {barrier_arms: none}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-arm.open-side
    title: {en: Barrier arm on the open side, es: Brazo de protección en el lado abierto}
    cites:
      en81-40:2008: {clause: "5.6.4", confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    since: 2
    when: carrier == "wheelchair" and fitted(barrier_arms)
    require: >-
      barrier_arms.open_side
      or (not guide_rail.curved and (platform.height_above_stair <= 300 mm or platform.side_gap <= 100 mm))
    remedy:
      en: Guard at least half of the side opposite the rail with an arm.
      es: Proteja con un brazo al menos la mitad del lado opuesto a la guía.
    given: {carrier: wheelchair, barrier_arms.open_side: false, guide_rail.curved: false,
      platform.height_above_stair: 301 mm, platform.side_gap: 101 mm}
    examples:
      - {expect: fail}
      - {given: {barrier_arms.open_side: true, guide_rail.curved: true}, expect: pass}
      - {given: {platform.height_above_stair: 300 mm}, expect: pass}
      - {given: {platform.side_gap: 100 mm}, expect: pass}
      - {given: {platform.height_above_stair: 200 mm, platform.side_gap: 50 mm, guide_rail.curved: true}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-arm.locking
    title: {en: Locking of the barrier arms, es: Bloqueo de los brazos}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair" and fitted(barrier_arms)
    require: barrier_arms.interlocked and barrier_arms.stair_side_locked
    remedy:
      en: Lock and monitor them in travel, and keep the stair side locked at the top.
      es: Bloquéelos y contrólelos en marcha; arriba, mantenga bloqueado el de la escalera.
    given: {carrier: wheelchair, barrier_arms.interlocked: true, barrier_arms.stair_side_locked: true}
    examples:
      - {expect: pass}
      - {given: {barrier_arms.interlocked: false}, expect: fail}
      - {given: {barrier_arms.stair_side_locked: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-arm.height
    title: {en: Height of the barrier arms, es: Altura de los brazos}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair" and fitted(barrier_arms)
    require: barrier_arms.height >= 800 mm and barrier_arms.height <= 1100 mm
    remedy: {en: Set them 800 to 1100 mm above the floor., es: Sitúelos entre 800 y 1100 mm del suelo.}
    given: {carrier: wheelchair}
    examples:
      - {given: {barrier_arms.height: 800 mm}, expect: pass}
      - {given: {barrier_arms.height: 799 mm}, expect: fail}
      - {given: {barrier_arms.height: 1100 mm}, expect: pass}
      - {given: {barrier_arms.height: 1101 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {barrier_arms: none}, expect: not_applicable}

  - id: stair-arm.advised-height
    title: {en: Advised height of the barrier arms, es: Altura recomendada de los brazos}
    note:
      en: The 1000 mm was read in a national adoption and may be its own figure, so this is advice.
      es: Los 1000 mm se leyeron en una adopción nacional y pueden ser una cifra propia de ella; por eso es una recomendación.
    cites:
      en81-40:2008: {clause: "5.6.4", confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    severity: advisory
    since: 2
    when: carrier == "wheelchair" and fitted(barrier_arms)
    require: barrier_arms.height <= 1000 mm
    remedy: {en: Set them no more than 1000 mm above the floor., es: Sitúelos a no más de 1000 mm del suelo.}
    given: {carrier: wheelchair}
    examples:
      - {given: {barrier_arms.height: 1000 mm}, expect: pass}
      - {given: {barrier_arms.height: 1001 mm}, expect: fail}

  - id: stair-arm.standing
    title: {en: Barrier arm of a standing platform, es: Brazo de protección de la plataforma de pie}
    cites:
      en81-40:2008: {clause: "5.6.3", confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    since: 2
    when: carrier == "standing"
    require: barrier_arms.height >= 900 mm and barrier_arms.height <= 1100 mm and barrier_arms.interlocked
    remedy:
      en: Fit an interlocked arm on the downhill side, 900 to 1100 mm above the floor, and describe it under barrier_arms.
      es: Monte un brazo enclavado en el lado de bajada, entre 900 y 1100 mm del suelo, y descríbalo en barrier_arms.
    given: {carrier: standing}
    examples:
      - {given: {barrier_arms: {height: 900 mm, interlocked: true}}, expect: pass}
      - {given: {barrier_arms: {height: 899 mm, interlocked: true}}, expect: fail}
      - {given: {barrier_arms: {height: 1100 mm, interlocked: true}}, expect: pass}
      - {given: {barrier_arms: {height: 1101 mm, interlocked: true}}, expect: fail}
      - {given: {barrier_arms: {height: 1000 mm, interlocked: false}}, expect: fail}
      - {given: {barrier_arms: none}, expect: fail}

  - id: stair-arm.strength
    title: {en: Stress in a barrier arm under 300 N, es: Tensión en el brazo con 300 N}
    cites:
      en81-40:2008: {clause: "5.6.3, 5.6.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier != "chair" and fitted(barrier_arms)
    require: barrier_arms.analysed_stress * 300 N / barrier_arms.analysed_force <= barrier_arms.yield_strength
    remedy: {en: Use a stronger tube., es: Use un tubo más resistente.}
    given: {carrier: wheelchair, barrier_arms.analysed_force: 100 N, barrier_arms.yield_strength: 240 MPa}
    examples:
      - {given: {barrier_arms.analysed_stress: 80 MPa}, expect: pass, value: 240 MPa}
      - {given: {barrier_arms.analysed_stress: 81 MPa}, expect: fail}
      - {given: {barrier_arms.analysed_stress: 81 MPa, carrier: standing}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-arm.deflection
    title: {en: Deflection of a barrier arm under 300 N, es: Flecha del brazo con 300 N}
    cites: &tests
      en81-40:2008: {clause: "5.6.3, 5.6.4", confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    since: 2
    when: carrier != "chair" and fitted(barrier_arms)
    require: barrier_arms.analysed_deflection * 300 N / barrier_arms.analysed_force <= 10 mm
    remedy: {en: Use a stiffer tube or a shorter arm., es: Use un tubo más rígido o un brazo más corto.}
    given: {carrier: wheelchair, barrier_arms.analysed_force: 150 N}
    examples:
      - {given: {barrier_arms.analysed_deflection: 5 mm}, expect: pass, value: 10 mm}
      - {given: {barrier_arms.analysed_deflection: 5.05 mm, carrier: standing}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-arm.withstood-force
    title: {en: Force that a barrier arm withstands, es: Fuerza que resiste el brazo}
    note:
      en: An arm that does not yield under 1000 N at its worst point needs no other proof.
      es: Un brazo que no fluye con 1000 N en su punto más desfavorable no necesita otra prueba.
    cites: *tests
    since: 2
    when: carrier != "chair" and fitted(barrier_arms)
    require: >-
      barrier_arms.withstood_force >= 1000 N or (not given(barrier_arms.withstood_force)
      and barrier_arms.analysed_stress * 1000 N / barrier_arms.analysed_force <= barrier_arms.yield_strength)
    remedy:
      en: Strengthen the arm and its hinge for 1000 N at mid-width, both horizontal and vertical.
      es: Refuerce el brazo y su articulación para 1000 N a media anchura, tanto en horizontal como en vertical.
    given: {carrier: wheelchair, barrier_arms.analysed_force: 100 N, barrier_arms.yield_strength: 240 MPa}
    examples:
      - {given: {barrier_arms.withstood_force: 1000 N}, expect: pass}
      - {given: {barrier_arms.withstood_force: 990 N, barrier_arms.analysed_stress: 10 MPa, carrier: standing}, expect: fail}
      - {given: {barrier_arms.analysed_stress: 24 MPa}, expect: pass}
      - {given: {barrier_arms.analysed_stress: 24.2 MPa}, expect: missing, missing: [barrier_arms.withstood_force]}
      - {given: {carrier: chair}, expect: not_applicable}

not_checked:
  - topic: {en: Gap between barrier arms, es: Hueco entre los brazos}
    reason: {en: The limit is not known to this project., es: Este proyecto no conoce el límite.}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
