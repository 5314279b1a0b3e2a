# Compares the load factors that a spur mesh states with those that its other data give. Each margin is liftcheck's own
# choice.
format: 1

quantities:
  # A hoist derives these for the meshes of its drive.
  gear.has_speed:
    title: {en: Its speed is known, es: Se conoce su velocidad}
    formula: given(gear.input_speed) or kind == "rope_hoist"
  gear.least_load_distribution:
    title: {en: Km of this face between bearings, es: Km de este ancho entre rodamientos}
    symbol: K_m,min
    formula: >-
      1 + if(claimed(gear.crowned), 0.8, 1)
      * (gear.proportion_factor + if(given(gear.enclosure), gear.alignment_factor * if(claimed(gear.adjusted), 0.8, 1), 0))
  gear_member.has_elasticity:
    title: {en: Its elastic constants are known, es: Se conocen sus constantes elásticas}
    formula: >-
      (given(gear_member.treatment) and gear_member.may_be_steel)
      or (given(gear_member.material.elastic_modulus) and given(gear_member.material.poisson_ratio))

given: {gear: {type: spur, module: 0.1 in, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}}

rules:
  - id: gear.stated-overload
    since: 2
    title: {en: Stated overload factor against the shocks, es: Factor de sobrecarga indicado frente a los choques}
    note:
      en: Tables differ. The 15 % is this checker's choice.
      es: Las tablas difieren. El 15 % es criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    # The makers of worm gears lower the factor for a short daily duty.
    for_each: gear in gears if given(gear.overload_factor) and given(gear.driver) and given(gear.driven) and given(gear.type) and gear.type != "worm"
    require: gear.overload_factor >= 0.85 * gear.shock_factor
    remedy:
      en: Check overload_factor against driver and driven, or remove it and it is derived.
      es: Revise overload_factor frente a driver y driven, o quítelo y se calculará.
    given: {gear.driver: uniform, gear.driven: heavy_shock, gear.overload_factor: 1}
    examples:
      - {expect: fail, limit: 1.4875}
      - {given: {gear.overload_factor: 1.4875}, expect: pass}

  - id: gear.stated-dynamic
    since: 2
    title: {en: Stated dynamic factor against quality and speed, es: Factor dinámico indicado frente a la calidad y la velocidad}
    note:
      en: An analysis may show less than the standard's curves. The 15 % is this checker's choice.
      es: Un análisis puede dar menos que las curvas de la norma. El 15 % es criterio de este programa.
    cites: *consistency
    for_each: >-
      gear in gears if given(gear.dynamic_factor) and given(gear.quality) and gear.has_speed
      and given(gear.module) and given(gear.members.pinion.teeth)
    when: gear.quality >= 5 and gear.quality <= 11
    require: gear.dynamic_factor >= 0.85 * gear.quality_factor
    remedy:
      en: Check dynamic_factor against the quality and the speed, or remove it and it is derived.
      es: Revise dynamic_factor frente a la calidad y la velocidad, o quítelo y se calculará.
    # Shigley's Example 14-4 has 1.377.
    given: {gear.members.pinion.teeth: 17, gear.input_speed: 1800 rpm, gear.quality: 6, gear.dynamic_factor: 1}
    examples:
      - {expect: fail, limit: 1.1705}
      - {given: {gear.quality: 5, gear.quality_factor: 2, gear.dynamic_factor: 1.7}, expect: pass}
      - {given: {gear.quality: 12}, expect: not_applicable}

  - id: gear.stated-distribution
    since: 2
    title: {en: Stated load distribution factor against the face, es: Factor de distribución indicado frente al ancho del diente}
    note:
      en: An analysis may show less than the empirical method. The 15 % is this checker's choice.
      es: Un análisis puede dar menos que el método empírico. El 15 % es criterio de este programa.
    cites: *consistency
    for_each: >-
      gear in gears if given(gear.load_distribution_factor) and given(gear.face_width) and given(gear.module)
      and given(gear.members.pinion.teeth)
    require: gear.load_distribution_factor >= 0.85 * gear.least_load_distribution
    remedy:
      en: Check load_distribution_factor against face_width, the pinion's diameter and the enclosure.
      es: Revise load_distribution_factor frente a face_width, el diámetro del piñón y enclosure.
    given: {gear.face_width: 8 in, gear.load_distribution_factor: 1}
    # Cpf is 0.4625, and Cma of open gearing 0.3757.
    examples:
      - {expect: fail, limit: 1.2431}
      - {given: {gear.enclosure: open, gear.crowned: true, gear.adjusted: true}, expect: fail, limit: 1.3689}
      - {given: {gear.enclosure: open, gear.load_distribution_factor: 1.6}, expect: pass, limit: 1.5625}
      - {given: {gear.load_distribution_factor: 1.243125}, expect: pass}

  - id: gear.stated-reliability
    since: 2
    title: {en: Stated reliability factor against the reliability, es: Factor de fiabilidad indicado frente a la fiabilidad}
    note:
      en: The 10 % is this checker's choice.
      es: El 10 % es criterio de este programa.
    cites: *consistency
    for_each: gear in gears if given(gear.reliability_factor) and given(gear.reliability)
    require: gear.reliability_factor >= 0.9 * gear_reliability_factor(min(4, -log10(1 - gear.reliability)))
    remedy:
      en: Check reliability_factor against reliability, or state only one of them.
      es: Revise reliability_factor frente a reliability, o indique solo uno de los dos.
    examples:
      - {given: {gear.reliability: 99 %, gear.reliability_factor: 0.9}, expect: pass, limit: 0.9}
      - {given: {gear.reliability: 99.999 %, gear.reliability_factor: 1}, expect: fail, limit: 1.35}

  - id: gear.stated-rim
    since: 2
    title: {en: Stated rim factor against the rim, es: Factor de llanta indicado frente a la llanta}
    note:
      en: The 10 % is this checker's choice. A rim below the range of the factor is held to the factor at its end.
      es: El 10 % es criterio de este programa. A una llanta por debajo del campo del factor se le exige el de su extremo.
    cites: *consistency
    for_each: gear in gears if given(gear.module) and any(given(each.rim_factor) and given(each.rim_thickness) for each in gear.members)
    worst_of: gear_member in gear.members if given(gear_member.rim_factor) and given(gear_member.rim_thickness)
    require: gear_member.rim_factor >= 0.9 * if(gear_member.rim_thickness < 1.125 * gear.module, 2.4, gear_member.thin_rim_factor)
    remedy:
      en: Check rim_factor against rim_thickness, or state only one of them.
      es: Revise rim_factor frente a rim_thickness, o indique solo uno de los dos.
    given: {gear.module: 4 mm, gear_member.rim_factor: 1}
    examples:
      - {given: {gear_member.rim_thickness: 4.55 mm}, expect: fail, limit: 2.1449}
      - {given: {gear_member.rim_thickness: 4 mm, gear_member.rim_factor: 2.16}, expect: pass, limit: 2.16}

  - id: gear.stated-elasticity
    since: 2
    title: {en: Stated elastic coefficient against the materials, es: Coeficiente elástico indicado frente a los materiales}
    note:
      en: The 10 % is this checker's choice.
      es: El 10 % es criterio de este programa.
    cites: *consistency
    for_each: gear in gears if given(gear.elastic_coefficient) and all(each.has_elasticity for each in gear.members)
    require: gear.elastic_coefficient >= 0.9 * gear.material_coefficient
    remedy:
      en: Check elastic_coefficient against the materials of both gears, or remove it and it is derived.
      es: Revise elastic_coefficient frente a los materiales de ambas ruedas, o quítelo y se calculará.
    given: {gear.members.pinion.treatment: carburized, gear.members.wheel.treatment: carburized}
    examples:
      - {given: {gear.elastic_coefficient: 150}, expect: fail, limit: 171.24}
      - {given: {gear.elastic_coefficient: 180, gear.material_coefficient: 200}, expect: pass}

  - id: gear.stage-efficiency
    since: 2
    title: {en: Stated efficiency of a spur mesh, es: Rendimiento indicado de un engranaje recto}
    note:
      en: Spur teeth lose a few per cent, and too low a figure understates the torque that they pass on. The bound is this checker's choice.
      es: Los dientes rectos pierden unas centésimas, y una cifra muy baja subestima el par que transmiten. El límite es criterio de este programa.
    cites: *consistency
    for_each: gear in gears if given(gear.efficiency) and given(gear.type) and gear.type != "worm"
    require: gear.efficiency >= 0.5
    remedy:
      en: State the efficiency of this mesh alone, with its bearings.
      es: Indique el rendimiento de este engranaje solo, con sus rodamientos.
    examples:
      - {given: {gear.efficiency: 0.5}, expect: pass, limit: 0.5}
      - {given: {gear.efficiency: 0.097}, expect: fail}

examples:
  - values: {gear.has_speed: false}
