# A listed part is checked for the load and the cycles that it states. These rules compare those values with the load
# and the cycles of the linkage.
# A load that was typed and rounded may be 5 % low.
format: 1
kinds: [scissor_lift]

quantities:
  # A cross-beam is too short to reach from the fixed pins to the rollers, and states loads instead of a moment.
  member.may_carry_deck:
    title: {en: It may be a beam of the platform, es: Puede ser una viga de la plataforma}
    formula: given(member.moment_x) or (given(member.loads) and member.length >= 0.9 * scissors.longest_span)
  member.is_steel_stringer:
    title: {en: It is of steel and states the platform's moment, es: Es de acero e indica el momento de la plataforma}
    formula: >-
      given(member.moment_x) and given(member.material.family) and (given(member.section.area) or given(member.section.width))
      and member.material.family == "steel" and abs(member.moment_x) == platform_moment
  platform.is_analysed:
    title: {en: A listed analysis bears the rated load, es: Un análisis declarado soporta la carga nominal}
    formula: any(stress_result.load >= 0.95 * rated_load * g for stress_result in stress_results)
  lightest_joint_force:
    title: {en: Least of the worst forces on the pins and rollers, es: La menor de las fuerzas máximas en pasadores y rodillos}
    symbol: F_j
    unit: kN
    formula: min(rated_centre_pin_force, rated_end_pin_force, rated_roller_force, cylinder_load)

given: {load_path_listed: true}

rules:
  - id: scissor.platform-loads
    since: 2
    title: {en: Moment and shear of the platform's beams against the load, es: Momento y cortante de las vigas de la plataforma frente a la carga}
    note:
      en: >-
        The members that state a moment, or that reach from the fixed pins to the rollers, must take the platform's moment between
        them, and half the load in shear. A platform under stress_results needs none.
      es: >-
        Las barras que indican un momento, o que llegan de los pasadores fijos a los rodillos, deben tomar entre todas el momento de
        la plataforma, y media carga a cortante. Una plataforma declarada en stress_results no las necesita.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: platform
    when: claimed(load_path_listed) and given(members) and platform.is_clear_of_cylinder and not platform.is_analysed
    require: >-
      sum(member.peak_moment_x * if(given(member.load_factor), member.service_share, 1)
      for member in members if member.may_carry_deck) >= 0.95 * platform_moment
      and sum(member.peak_shear_y * if(given(member.load_factor), member.service_share, 1)
      for member in members if member.may_carry_deck) >= 0.95 * deck_load / 2
    remedy:
      en: "List the platform's beams under members, with moment_x: = platform_moment and shear_y: = platform_shear."
      es: "Declare las vigas de la plataforma en members, con moment_x: = platform_moment y shear_y: = platform_shear."
    given:
      rated_load: 400 kg
      platform_moment: 2 kNm
      deck_load: 4 kN
      scissors.longest_span: 1 m
      cylinder: {foot: {fixed_to: base}, head: {fixed_to: arm}}
      member: {moment_x: 1 kNm, shear_y: 3 kN}
    examples:
      - {given: {member.moment_x: 1.9 kNm}, expect: pass, limit: 1.9 kNm}
      - {given: {member.moment_x: 2 kNm, member.shear_y: 0.4 kN}, expect: fail, value: 0.4 kN, limit: 1.9 kN}
      - {given: {member.moment_x: 2 kNm, member.load_factor: 1.6, steel_method: lrfd}, expect: fail, value: 1.25 kNm}
      # 8 kN at the middle give 1.8 kNm on 0.9 m. The shorter beam is a cross-beam, and does not count.
      - {given: {members.other: {length: 0.9 m, supports: pinned, loads: {a: {force: 8 kN, at: 0.45 m}}}}, expect: pass, value: 2.8 kNm}
      - {given: {members.other: {length: 0.89 m, supports: pinned, loads: {a: {force: 8 kN, at: 0.45 m}}}}, expect: fail, value: 1 kNm}
      - {given: {stress_result.load: 3.73 kN}, expect: not_applicable}
      - {given: {stress_result.load: 3.7 kN}, expect: fail}
      - {given: {load_path_listed: ~}, expect: not_applicable}

  - id: scissor.platform-mass
    since: 2
    title: {en: Mass of the platform against its beams, es: Masa de la plataforma frente a sus vigas}
    note:
      en: The steel beams that take the platform's moment reach at least from the fixed pins to the lowered rollers.
      es: Las vigas de acero que toman el momento de la plataforma llegan al menos de los pasadores fijos a los rodillos con la mesa abajo.
    cites: *consistency
    subject: platform
    when: >-
      given(platform.mass) and given(members) and platform.is_clear_of_cylinder
      and any(member.is_steel_stringer for member in members)
    require: >-
      platform.mass
      >= 7850 kg/m3 * scissors.longest_span * min(member.count * member.section.area for member in members if member.is_steel_stringer)
    remedy:
      en: Count the beams, the deck plate and all that is fixed to them in the platform's mass.
      es: Cuente en la masa de la plataforma las vigas, la chapa y todo lo que va fijado a ellas.
    given:
      platform_moment: 2 kNm
      scissors.longest_span: 1 m
      platform.mass: 15.7 kg
      cylinder: {foot: {fixed_to: base}, head: {fixed_to: arm}}
      member: {count: 2, section: FLAT 100x10, material: A36, moment_x: 2 kNm}
    examples:
      - {expect: pass, limit: 15.7 kg}
      - {given: {platform.mass: 15 kg}, expect: fail}
      - {given: {member.moment_x: 2.1 kNm}, expect: not_applicable}
      - {given: {member.material: {family: aluminium}}, expect: not_applicable}

  - id: scissor.heaviest-pin
    since: 2
    title: {en: A listed pin takes the load of the end pins and the cylinder, es: Algún pasador declarado recibe la carga de los extremos y del cilindro}
    note:
      en: Each trunnion of a cylinder takes half its force.
      es: Cada muñón de un cilindro toma la mitad de su fuerza.
    cites: *consistency
    subject: scissors
    when: claimed(load_path_listed) and given(pins)
    require: >-
      max(pin.force for pin in pins) >= 0.95 * max(rated_end_pin_force,
      cylinder_load / if(given(cylinder.construction) and cylinder.construction == "trunnion", 2, 1))
    remedy:
      en: "List the end pins with force: = end_pin_load, and the cylinder's pins with force: = cylinder_load."
      es: "Declare los pasadores extremos con force: = end_pin_load, y los del cilindro con force: = cylinder_load."
    given: {rated_end_pin_force: 10 kN, cylinder_load: 30 kN}
    examples:
      - {given: {pin.force: 28.5 kN}, expect: pass, limit: 28.5 kN}
      - {given: {pin.force: 14 kN, cylinder.construction: trunnion}, expect: fail, limit: 14.25 kN}
      - {given: {pin.force: 9 kN, cylinder_load: 5 kN}, expect: fail, limit: 9.5 kN}
      - {expect: not_applicable}

  - id: scissor.turning-pins
    since: 2
    title: {en: Loads of the turning pins against the linkage's, es: Cargas de los pasadores que giran frente a las del mecanismo}
    note:
      en: >-
        The centre, the ends and the cylinder each have a pin. So three of the pins that turn under load, or all if there are
        fewer, take at least half the force of the lightest joint. That share is this checker's choice.
      es: >-
        El centro, los extremos y el cilindro tienen cada uno un pasador. Por eso tres de los pasadores que giran con carga, o todos
        si son menos, toman al menos la mitad de la fuerza de la articulación menos cargada. Esa fracción es una elección de este programa.
    cites: *consistency
    subject: scissors
    when: claimed(load_path_listed) and any(claimed(pin.turns_under_load) for pin in pins)
    require: >-
      sum(1 for pin in pins if pin.force >= lightest_joint_force / 2)
      >= min(3, sum(1 for pin in pins if claimed(pin.turns_under_load)))
    remedy:
      en: "List one pin with force: = centre_pin_load, one with end_pin_load and one with cylinder_load."
      es: "Declare un pasador con force: = centre_pin_load, otro con end_pin_load y otro con cylinder_load."
    given: {rated_centre_pin_force: 8 kN, rated_end_pin_force: 17 kN, rated_roller_force: 6 kN, cylinder_load: 22 kN}
    examples:
      - {given: {pin: &light {force: 3 kN, turns_under_load: true}}, expect: pass, limit: 1}
      - {given: {pin: &too_light {force: 2.97 kN, turns_under_load: true}}, expect: fail}
      - {given: {pins: {centre: *too_light, ends: *light, cylinder: *light}}, expect: fail, value: 2, limit: 3}
      - {given: {pins: {centre: *light, ends: *light, cylinder: *light, flap: *too_light}}, expect: pass, limit: 3}
      - {given: {pin.force: 1 kN}, expect: not_applicable}

  - id: scissor.part-cycles
    since: 2
    title: {en: Cycles of the pins and beams against the loaded strokes, es: Ciclos de los pasadores y las vigas frente a las carreras con carga}
    note:
      en: At least one pin and one beam bear every load, which may stay on for a stroke up and a stroke down.
      es: Al menos un pasador y una viga soportan todas las cargas, que pueden seguir puestas en una subida y una bajada.
    cites: *consistency
    subject: scissors
    when: >-
      claimed(load_path_listed) and given(scissors.cycles) and given(pins) and given(members)
      and all(given(pin.cycles) for pin in pins) and all(given(member.cycles) for member in members)
    require: min(max(pin.cycles for pin in pins), max(member.cycles for member in members)) >= scissors.cycles / 2
    remedy:
      en: "Give the pins and the beams that work in every stroke cycles: = scissors.cycles."
      es: "Indique cycles: = scissors.cycles en los pasadores y las vigas que trabajan en cada carrera."
    given: {scissors.cycles: 1e5, pins: {centre: {cycles: 1e5}, prop: {cycles: 0}}}
    examples:
      - {given: {member.cycles: 5e4}, expect: pass, limit: 5e4}
      - {given: {member.cycles: 1e5, pins: {centre: {cycles: 1e4}}}, expect: fail, value: 1e4}
      - {expect: not_applicable}
