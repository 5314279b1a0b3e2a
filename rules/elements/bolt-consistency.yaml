# Checks that a bolted joint's data are possible for the size of the bolt and its plies.
format: 1
given: {bolt.size: M16, bolt.count: 3}

rules:
  - id: bolt.grip-holds-plies
    since: 2
    title: {en: Grip against the thickness of the plies, es: Longitud de apriete frente al espesor de las chapas}
    note:
      en: The last ply is not counted, as the bolt may be screwed into it.
      es: No se cuenta la última chapa, porque el tornillo puede ir roscado en ella.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: bolt in bolts if given(bolt.plate.thickness) and (given(bolt.preload.grip) or given(bolt.plate.total_thickness))
    require: >-
      min(if(given(bolt.preload.grip), bolt.preload.grip, bolt.grip),
      if(given(bolt.plate.total_thickness), bolt.plate.total_thickness, bolt.grip)) >= bolt.shear_planes * bolt.plate.thickness
    remedy:
      en: Check plate.thickness and shear_planes against preload.grip and plate.total_thickness.
      es: Revise plate.thickness y shear_planes frente a preload.grip y plate.total_thickness.
    given: {bolt.plate.thickness: 8 mm}
    examples:
      - {given: {bolt.preload.grip: 8 mm}, expect: pass, limit: 8 mm}
      - {given: {bolt.preload.grip: 15 mm, bolt.shear_planes: 2}, expect: fail, limit: 16 mm}
      - {given: {bolt.preload.grip: 20 mm, bolt.plate.total_thickness: 7 mm}, expect: fail, value: 7 mm}

  - id: bolt.shank-in-shear
    since: 2
    title: {en: Plain shank against the shear planes, es: Caña lisa frente a los planos de corte}
    cites: *consistency
    for_each: bolt in bolts if claimed(bolt.threads_excluded) and given(bolt.preload.shank_length)
    require: >-
      if(given(bolt.plate.thickness), bolt.preload.shank_length >= bolt.shear_planes * bolt.plate.thickness,
      bolt.preload.shank_length > 0 mm)
    remedy:
      en: The plain shank ends before the last shear plane. Check preload.shank_length, or remove threads_excluded.
      es: La caña lisa termina antes del último plano de corte. Revise preload.shank_length o quite threads_excluded.
    given: {bolt.threads_excluded: true}
    examples:
      - {given: {bolt.preload.shank_length: 0 mm}, expect: fail}
      - {given: {bolt.preload.shank_length: 5 mm}, expect: pass}
      - {given: {bolt.preload.shank_length: 8 mm, bolt.plate.thickness: 8 mm}, expect: pass, limit: 8 mm}
      - {given: {bolt.preload.shank_length: 15 mm, bolt.plate.thickness: 8 mm, bolt.shear_planes: 2}, expect: fail}

  - id: bolt.thread-shear-area
    since: 2
    title: {en: Stated shear area against the thread, es: Área de corte indicada frente a la rosca}
    note:
      en: A cut across the thread is no larger than the circle of its pitch diameter.
      es: Un corte a través de la rosca no supera el círculo de su diámetro de flancos.
    cites: *consistency
    for_each: bolt in bolts if given(bolt.shear_area) and given(bolt.size.diameter) and given(bolt.size.pitch)
    when: >-
      (given(bolt.threads_excluded) and not bolt.threads_excluded)
      or (given(bolt.preload.shank_length) and bolt.preload.shank_length == 0 mm)
    require: bolt.shear_area <= pi / 4 * (bolt.size.diameter - 0.6495 * bolt.size.pitch)^2
    remedy:
      en: The shear plane crosses the thread. Remove shear_area, or state that of the thread.
      es: El plano de corte atraviesa la rosca. Quite shear_area o indique la de la rosca.
    examples:
      - {given: {bolt.shear_area: 201 mm2, bolt.threads_excluded: false}, expect: fail, limit: 169.74 mm2}
      - {given: {bolt.shear_area: 169.73978062 mm2, bolt.preload.shank_length: 0 mm}, expect: pass}
      - {given: {bolt.shear_area: 201 mm2, bolt.preload.shank_length: 20 mm}, expect: not_applicable}

  - id: bolt.pitch
    since: 2
    title: {en: Pitch against the diameter of the bolt, es: Paso frente al diámetro del tornillo}
    note:
      en: The bound is this checker's choice. It admits threads as fine as M100 x 1.5.
      es: El límite es criterio de este programa. Admite roscas tan finas como M100 x 1,5.
    cites: *consistency
    for_each: bolt in bolts if given(bolt.size.diameter) and given(bolt.size.pitch)
    require: bolt.size.diameter <= 68 * bolt.size.pitch
    remedy:
      en: No bolt has so fine a thread. Check size.diameter and size.pitch.
      es: Ningún tornillo tiene una rosca tan fina. Revise size.diameter y size.pitch.
    examples:
      - {given: {bolt.size: {diameter: 68 mm, pitch: 1 mm}}, expect: pass, limit: 68 mm}
      - {given: {bolt.size: {diameter: 16 mm, pitch: 0.2 mm}}, expect: fail}

  - id: bolt.nominal-stresses
    since: 2
    title: {en: Nominal stresses against the tensile strength, es: Tensiones nominales frente a la resistencia a tracción}
    note:
      en: AISC 360 takes 0.75, 0.450 and 0.563 of the tensile strength. The margin for rounded tables is this checker's choice.
      es: AISC 360 toma 0,75, 0,450 y 0,563 de la resistencia. El margen por redondeo de las tablas es criterio de este programa.
    cites: *consistency
    for_each: >-
      bolt in bolts if (given(bolt.grade.tensile_strength) or given(bolt.grade.step_diameter))
      and (given(bolt.grade.nominal_tension) or given(bolt.grade.nominal_thread_shear) or given(bolt.grade.nominal_shank_shear))
    require: >-
      if(given(bolt.grade.nominal_tension), bolt.grade.nominal_tension <= 0.8 * bolt.tensile_strength, true)
      and if(given(bolt.grade.nominal_thread_shear), bolt.grade.nominal_thread_shear <= 0.48 * bolt.tensile_strength, true)
      and if(given(bolt.grade.nominal_shank_shear), bolt.grade.nominal_shank_shear <= 0.6 * bolt.tensile_strength, true)
    remedy:
      en: Check the grade's nominal stresses against its tensile strength, or remove them and they are derived.
      es: Revise las tensiones nominales de la calidad frente a su resistencia, o quítelas y se calcularán.
    given: {bolt.grade.tensile_strength: 500 MPa}
    examples:
      - {given: {bolt.grade.nominal_tension: 400 MPa}, expect: pass, limit: 400 MPa}
      - {given: {bolt.grade.nominal_tension: 401 MPa}, expect: fail}
      - {given: {bolt.grade.nominal_thread_shear: 241 MPa}, expect: fail, limit: 240 MPa}
      - {given: {bolt.grade.nominal_shank_shear: 301 MPa}, expect: fail, limit: 300 MPa}

  - id: bolt.pattern
    since: 2
    title: {en: Length of the pattern against its spacing, es: Longitud del grupo frente a su separación}
    note:
      en: No pattern is longer than all its bolts in one line. The 2 % for rounding is this checker's choice.
      es: Ningún grupo es más largo que todos sus tornillos en línea. El 2 % por redondeo es criterio de este programa.
    cites: *consistency
    for_each: bolt in bolts if given(bolt.plate.pattern_length) and given(bolt.count)
    when: bolt.count > 1 and (given(bolt.plate.greatest_spacing) or (given(bolt.plate.spacing) and not claimed(bolt.plate.separate_feet)))
    require: bolt.plate.pattern_length <= 1.02 * (bolt.count - 1) * bolt.plate.greatest_spacing
    remedy:
      en: Check count and plate.pattern_length, or state plate.greatest_spacing.
      es: Revise count y plate.pattern_length, o indique plate.greatest_spacing.
    given: {bolt.plate: {spacing: 50 mm, pattern_length: 400 mm}}
    examples:
      - {expect: fail, limit: 102 mm}
      - {given: {bolt.plate.pattern_length: 102 mm}, expect: pass}
      - {given: {bolt.plate.greatest_spacing: 350 mm}, expect: pass}
      - {given: {bolt.plate.separate_feet: true}, expect: not_applicable}
      - {given: {bolt.count: 1}, expect: not_applicable}

  - id: bolt.clamped-modulus
    since: 2
    title: {en: Modulus of the clamped parts against the plate's, es: Módulo de las piezas apretadas frente al de la chapa}
    note:
      en: The 15 % is this checker's choice.
      es: El 15 % es criterio de este programa.
    cites: *consistency
    for_each: bolt in bolts if given(bolt.preload.clamped_modulus) and given(bolt.plate.material.elastic_modulus)
    require: >-
      min(bolt.preload.clamped_modulus, if(given(bolt.preload.layer_modulus), bolt.preload.layer_modulus, bolt.preload.clamped_modulus))
      <= 1.15 * bolt.plate.material.elastic_modulus
    remedy:
      en: The plate is softer than all that is said to be clamped. Check preload.clamped_modulus, or state the plate as a layer.
      es: La chapa es menos rígida que todo lo apretado. Revise preload.clamped_modulus o indique la chapa como capa.
    given: {bolt.plate.material.elastic_modulus: 100 GPa, bolt.preload.clamped_modulus: 207 GPa}
    examples:
      - {expect: fail, limit: 115 GPa}
      - {given: {bolt.preload.layer_modulus: 115 GPa}, expect: pass}

  - id: bolt.plate-material-thickness
    since: 2
    title: {en: Thickness for which the plate's strengths hold, es: Espesor para el que valen las resistencias de la chapa}
    cites: *consistency
    for_each: bolt in bolts if given(bolt.plate.thickness) and given(bolt.plate.material.max_thickness)
    # Only the checks of a joint in shear read the plate's strengths.
    when: given(bolt.shear) and bolt.shear > 0 N
    require: bolt.plate.thickness <= bolt.plate.material.max_thickness
    remedy:
      en: Name the grade for this thickness, or state its strengths and max_thickness.
      es: Elija el grado para este espesor, o indique sus resistencias y max_thickness.
    given: {bolt.plate.material.max_thickness: 16 mm, bolt.shear: 1 kN}
    examples:
      - {given: {bolt.plate.thickness: 16 mm}, expect: pass}
      - {given: {bolt.plate.thickness: 17 mm}, expect: fail}
      - {given: {bolt.plate.thickness: 17 mm, bolt.shear: 0 N}, expect: not_applicable}
