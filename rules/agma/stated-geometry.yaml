# Checks that the stated geometry of spur teeth is possible for their size and number.
format: 1

quantities:
  gear.has_spur_teeth:
    title: {en: Its spur teeth are counted, es: Se conoce el número de sus dientes rectos}
    formula: given(gear.type) and given(gear.members.pinion.teeth) and (gear.type == "rack" or given(gear.members.wheel.teeth))
  # Undercut only weakens a tooth, so undercut teeth are given the J of the fewest that are sound.
  gear_member.best_geometry_factor:
    title: {en: J of these teeth when they share the load, es: J de estos dientes cuando comparten la carga}
    symbol: J_max
    formula: >-
      spur_geometry_factor(max(gear_member.equivalent_teeth, gear_member.least_teeth),
      max(gear_member.mate_teeth, max(each.least_teeth for each in gear.members if each != gear_member)),
      gear_member.shift, gear.pressure_angle, true, 1.25, 0.25, 0.024)

given: {gear: {type: spur, module: 2 mm, members: {pinion: {teeth: 21}, wheel: {teeth: 55}}}}

rules:
  - id: gear.stated-j
    since: 2
    title: {en: Stated bending geometry factor against the teeth, es: Factor geométrico de flexión indicado frente a los dientes}
    note:
      en: Other tools and stub teeth give a higher J than the one computed. The 30 % for them is this checker's choice.
      es: Otras herramientas y los dientes cortos dan un J mayor que el calculado. El 30 % para ellos es criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: gear in gears if gear.has_spur_teeth and any(given(each.geometry_factor) for each in gear.members)
    when: gear.pressure_angle >= 14.5 deg and gear.pressure_angle <= 25 deg
    worst_of: gear_member in gear.members if given(gear_member.geometry_factor)
    require: gear_member.geometry_factor <= 1.3 * gear_member.best_geometry_factor
    remedy:
      en: Check geometry_factor against the number of teeth, or remove it and it is computed.
      es: Revise geometry_factor frente al número de dientes, o quítelo y se calculará.
    given: {gear_member.geometry_factor: 0.65}
    examples:
      - {given: {gear.members.pinion.teeth: 26}, expect: fail, limit: 0.47775}
      - {given: {gear_member.best_geometry_factor: 0.5}, expect: pass, limit: 0.65}
      - {given: {gear.members.pinion.teeth: 10, gear_member.geometry_factor: 0.2, gear.pressure_angle: 14.5 deg}, expect: pass}
      - {given: {gear.pressure_angle: 25.1 deg}, expect: not_applicable}

  - id: gear.stated-i
    since: 2
    title: {en: Stated pitting geometry factor against the teeth, es: Factor geométrico de picadura indicado frente a los dientes}
    note:
      en: The higher of the two methods is taken. The 15 % is this checker's choice.
      es: Se toma el mayor de los dos métodos. El 15 % es criterio de este programa.
    cites: *consistency
    for_each: gear in gears if gear.has_spur_teeth and given(gear.pitting_geometry_factor)
    require: >-
      gear.pitting_geometry_factor
      <= 1.15 * max(gear.pitting_geometry_pitch, if(gear.lowest_single_contact > 0, gear.pitting_geometry_908, 0))
    remedy:
      en: Check pitting_geometry_factor against the numbers of teeth, or remove it and it is derived.
      es: Revise pitting_geometry_factor frente a los números de dientes, o quítelo y se calculará.
    given: {gear.pitting_geometry_factor: 0.23}
    examples:
      - {expect: fail, limit: 0.13374}
      - {given: {gear.pitting_geometry_908: 0.2}, expect: pass, limit: 0.23}
      - {given: {gear.members.pinion.teeth: 5}, expect: fail}

  - id: gear.face-and-module
    since: 2
    title: {en: Face width against the module, es: Ancho del diente frente al módulo}
    note:
      en: Teeth narrower than they are thick are a plate in bending, not a beam. The bound of 1.5 modules is this checker's choice.
      es: Un diente más estrecho que grueso trabaja como placa, no como viga. El límite de 1,5 módulos es criterio de este programa.
    cites: *consistency
    for_each: gear in gears if given(gear.face_width) and given(gear.module) and given(gear.type) and gear.type != "worm"
    require: gear.face_width >= 1.5 * gear.module
    remedy:
      en: Check module and face_width. The module is the pitch diameter over the number of teeth.
      es: Revise module y face_width. El módulo es el diámetro primitivo dividido por el número de dientes.
    examples:
      - {given: {gear.face_width: 3 mm}, expect: pass, limit: 3 mm}
      - {given: {gear.face_width: 25 mm, gear.module: 20 mm}, expect: fail}

  - id: gear.rim
    since: 2
    title: {en: Rim against the size of the gear, es: Llanta frente al tamaño del engranaje}
    cites: *consistency
    for_each: gear in gears if gear.has_spur_teeth and given(gear.module) and any(given(each.rim_thickness) for each in gear.members)
    worst_of: gear_member in gear.members if given(gear_member.rim_thickness) and not gear_member.is_rack
    require: gear_member.rim_thickness <= gear.module * (gear_member.teeth / 2 - 1 + gear_member.shift)
    remedy:
      en: The rim would reach past the gear's centre. Check rim_thickness against the module and the teeth.
      es: La llanta pasaría del centro del engranaje. Revise rim_thickness frente al módulo y los dientes.
    examples:
      - {given: {gear_member.rim_thickness: 19 mm}, expect: pass, limit: 19 mm}
      - {given: {gear_member.rim_thickness: 40 mm, gear.profile_shift: 0.5}, expect: fail, limit: 20 mm}
      - {given: {gear.type: rack, gear.members.wheel.rim_thickness: 400 mm}, expect: not_applicable}

examples:
  - {given: {gear.type: rack, gear.members.wheel.teeth: ~}, values: {gear.has_spur_teeth: true}}
  - {given: {gear.members.wheel.teeth: ~}, values: {gear.has_spur_teeth: false}}
