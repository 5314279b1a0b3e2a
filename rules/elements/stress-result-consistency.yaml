# Finds values of one analysis that cannot all be true. Smaller differences are advice, in stress-result-models.yaml.
format: 1

rules:
  - id: stress-result.reactions
    since: 2
    title: {en: Reactions of the model against its loads, es: Reacciones del modelo frente a sus cargas}
    note:
      en: The bounds of 0.8 and 2 times the load are this checker's choice. The upper one leaves room for the model's own weight.
      es: Los límites de 0,8 y 2 veces la carga son criterio de este programa. El superior deja sitio al peso propio del modelo.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: >-
      stress_result in stress_results if (given(stress_result.reaction) and given(stress_result.analysed_load))
      or (given(stress_result.lateral_reaction) and given(stress_result.lateral_load))
    require: >-
      if(given(stress_result.reaction) and given(stress_result.analysed_load),
      stress_result.reaction >= 0.8 * stress_result.analysed_load and stress_result.reaction <= 2 * stress_result.analysed_load, true)
      and if(given(stress_result.lateral_reaction) and given(stress_result.lateral_load),
      stress_result.lateral_reaction >= 0.8 * stress_result.lateral_load and stress_result.lateral_reaction <= 2 * stress_result.lateral_load, true)
    remedy:
      en: The model did not carry the load that is stated. Check analysed_load and lateral_load against their reactions.
      es: El modelo no soportó la carga indicada. Revise analysed_load y lateral_load frente a sus reacciones.
    given: {stress_result: {analysed_load: 10 kN, lateral_load: 1 kN}}
    examples:
      - {given: {stress_result.reaction: 8 kN}, expect: pass, limit: 8 kN}
      - {given: {stress_result.reaction: 100 kN}, expect: fail, limit: 20 kN}
      - {given: {stress_result.lateral_reaction: 0.1 kN}, expect: fail, limit: 0.8 kN}
      - {given: {stress_result.lateral_reaction: 10 kN}, expect: fail, limit: 2 kN}

  - id: stress-result.stresses
    since: 2
    title: {en: Principal stress against the von Mises stress, es: Tensión principal frente a la de von Mises}
    note:
      en: At a free surface it is at most 1.155 times as high. The bound of 3, for restrained places, is this checker's choice.
      es: En una superficie libre es a lo sumo 1,155 veces mayor. El límite de 3, para zonas coaccionadas, es criterio de este programa.
    cites: *consistency
    for_each: stress_result in stress_results if given(stress_result.principal_stress) and given(stress_result.von_mises)
    require: stress_result.principal_stress <= 3 * stress_result.von_mises
    remedy:
      en: Take von_mises and principal_stress from the same analysis, in the same unit.
      es: Tome von_mises y principal_stress del mismo análisis y en la misma unidad.
    given: {stress_result.von_mises: 10 MPa}
    examples:
      - {given: {stress_result.principal_stress: 30 MPa}, expect: pass, limit: 30 MPa}
      - {given: {stress_result.principal_stress: 100 MPa}, expect: fail}

  - id: stress-result.magnitude
    since: 2
    title: {en: Peak stress against the strength of the part, es: Tensión máxima frente a la resistencia de la pieza}
    note:
      en: A factor of safety above 1000 means that a stress or a load is in the wrong unit. The bound is this checker's choice.
      es: Un coeficiente de seguridad mayor que 1000 indica una tensión o una carga en otra unidad. El límite es criterio de este programa.
    cites: *consistency
    for_each: >-
      stress_result in stress_results if given(stress_result.analysed_load) and given(stress_result.load)
      and (given(stress_result.brittle) or (given(stress_result.material.family) and stress_result.material.family != "other"))
      and if(stress_result.brittle, given(stress_result.principal_stress) and given(stress_result.material.tensile_strength),
      given(stress_result.von_mises) and given(stress_result.material.yield_strength))
    require: stress_result.static_factor <= 1000
    remedy:
      en: Check the units of the stress, of analysed_load and of load.
      es: Revise las unidades de la tensión, de analysed_load y de load.
    given: {stress_result: {material: {family: steel, yield_strength: 250 MPa}, analysed_load: 1 kN, load: 1 kN}}
    examples:
      - {given: {stress_result.von_mises: 0.25 MPa}, expect: pass, limit: 1000}
      - {given: {stress_result.von_mises: 75 MPa, stress_result.analysed_load: 1000 kN}, expect: fail}

  - id: stress-result.modulus
    since: 2
    title: {en: Modulus of the model against the material's, es: Módulo del modelo frente al del material}
    note:
      en: The bound of a quarter is this checker's choice. It admits a steel part analysed as aluminium.
      es: El límite de un cuarto es criterio de este programa. Admite una pieza de acero analizada como aluminio.
    cites: *consistency
    for_each: stress_result in stress_results if given(stress_result.analysed_modulus) and given(stress_result.material.elastic_modulus)
    require: stress_result.analysed_modulus >= stress_result.material.elastic_modulus / 4
    remedy:
      en: Check analysed_modulus against the material, or analyse the part in its own material.
      es: Revise analysed_modulus frente al material, o analice la pieza con su propio material.
    given: {stress_result.material.elastic_modulus: 200 GPa}
    examples:
      - {given: {stress_result.analysed_modulus: 50 GPa}, expect: pass, limit: 50 GPa}
      - {given: {stress_result.analysed_modulus: 20 GPa}, expect: fail}

  - id: stress-result.span-limit
    since: 2
    title: {en: Displacement against the span where a limit is stated too, es: Desplazamiento frente a la luz si además se indica un límite}
    note:
      en: A design that states both limits must meet both.
      es: Un diseño que indica ambos límites debe cumplir los dos.
    cites:
      own: {confirmed: secondary}
    for_each: >-
      stress_result in stress_results if given(stress_result.displacement_limit) and given(stress_result.span) and given(stress_result.span_ratio)
    require: stress_result.real_displacement <= stress_result.span / stress_result.span_ratio
    remedy:
      en: Stiffen the part, or remove span_ratio if displacement_limit replaces it.
      es: Rigidice la pieza, o quite span_ratio si displacement_limit lo sustituye.
    given: {stress_result: {displacement_limit: 20 mm, span: 2 m, span_ratio: 1000}}
    examples:
      - {given: {stress_result.real_displacement: 2 mm}, expect: pass, limit: 2 mm}
      - {given: {stress_result.real_displacement: 3 mm}, expect: fail}
