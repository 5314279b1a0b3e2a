# Checks that the fatigue data that a shaft states are possible for its material, finish, size and notches.
format: 1

quantities:
  shaft.is_steel:
    title: {en: It is known to be of steel, es: Consta que es de acero}
    formula: given(shaft.material.family) and shaft.material.family == "steel" and given(shaft.material.tensile_strength)
  shaft.has_finish:
    title: {en: Its finish gives a surface factor, es: Su acabado da un factor de superficie}
    formula: given(shaft.finish) and shaft.is_steel
  shaft.greatest_endurance:
    title: {en: Greatest endurance limit that its other data allow, es: Mayor límite de fatiga que admiten sus demás datos}
    symbol: S_e,max
    unit: MPa
    formula: >-
      0.6 * shaft.material.tensile_strength
      * if(given(shaft.surface_factor), shaft.surface_factor, shaft.has_finish, min(1, 1.3 * shaft.finish_factor), 1)
      * if(given(shaft.size_factor), shaft.size_factor, 1)
      * if(given(shaft.reliability_factor) or given(shaft.reliability), shaft.reliability_factor, 1)
      * if(given(shaft.environment_factor), shaft.environment_factor, 1)
  shaft_notch.least_kt:
    title: {en: Least stress concentration of such a notch, es: Menor concentración de tensiones de una entalla así}
    symbol: K_t,min
    formula: >-
      if(shaft_notch.type == "cross_hole", 1.7, shaft_notch.type == "keyseat", 1.3,
      shaft_notch.type == "shoulder" and given(shaft_notch.radius) and shaft_notch.radius <= 0.05 * shaft_notch.diameter, 1.3, 1)
  shaft_notch.least_sensitivity:
    title: {en: Least notch sensitivity, es: Menor sensibilidad a la entalla}
    symbol: q_min
    formula: >-
      if(not shaft.is_steel, 0, given(shaft_notch.radius) or given(shaft_notch.hole_diameter),
      0.5 / (1 + shaft.neuber_bending / sqrt(shaft_notch.root_radius / (1 in))), 0.3)
  shaft_notch.states_factors:
    title: {en: It states a factor of its own, es: Indica algún factor propio}
    formula: >-
      given(shaft_notch.type) and given(shaft.diameter) and (given(shaft_notch.kt) or given(shaft_notch.kts)
      or given(shaft_notch.kf) or given(shaft_notch.kfs) or given(shaft_notch.sensitivity))

given: {shaft: {diameter: 40 mm, material: {family: steel, tensile_strength: 600 MPa}}}

rules:
  - id: shaft.stated-endurance
    since: 2
    title: {en: Stated endurance limit against the shaft's other data, es: Límite de fatiga indicado frente a los demás datos del eje}
    note:
      en: >-
        A polished specimen reaches at most 0.6 of its tensile strength, and the stated finish, reliability and
        factors lower that. The 30 % on the finish is this checker's choice.
      es: >-
        Una probeta pulida alcanza a lo sumo 0,6 de su resistencia, y el acabado, la fiabilidad y los factores indicados
        la reducen. El 30 % sobre el acabado es criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: shaft in shafts if given(shaft.endurance_limit) and given(shaft.material.tensile_strength)
    require: shaft.endurance_limit <= shaft.greatest_endurance
    remedy:
      en: State the endurance limit of the finished shaft, with every factor applied, or remove it and it is derived.
      es: Indique el límite de fatiga del eje terminado, con todos los factores aplicados, o quítelo y se calculará.
    given: {shaft.endurance_limit: 360 MPa}
    examples:
      - {expect: pass, limit: 360 MPa}
      - {given: {shaft.finish: machined}, expect: pass, limit: 360 MPa}
      # 360 x 1.3 x 272 x 600^-0.995 x 0.814
      - {given: {shaft.finish: forged, shaft.reliability: 99 %}, expect: fail, limit: 178.31 MPa}
      - {given: {shaft.surface_factor: 0.5, shaft.size_factor: 0.8, shaft.environment_factor: 0.5}, expect: fail, limit: 72 MPa}

  - id: shaft.stated-factors
    since: 2
    title: {en: "Stated factors against the finish, size and reliability", es: "Factores indicados frente al acabado, el tamaño y la fiabilidad"}
    note:
      en: Textbooks differ. The margins of 30, 20 and 10 % over Shigley's factors are this checker's choice.
      es: Los manuales difieren. Los márgenes del 30, 20 y 10 % sobre los factores de Shigley son criterio de este programa.
    cites: *consistency
    for_each: >-
      shaft in shafts if (given(shaft.surface_factor) and shaft.has_finish) or (given(shaft.size_factor) and given(shaft.diameter))
      or (given(shaft.reliability_factor) and given(shaft.reliability))
    require: >-
      if(given(shaft.surface_factor) and shaft.has_finish, shaft.surface_factor <= 1.3 * shaft.finish_factor, true)
      and if(given(shaft.size_factor) and given(shaft.diameter), shaft.size_factor <= 1.2 * (shaft.diameter / (7.62 mm))^(-0.107), true)
      and if(given(shaft.reliability_factor) and given(shaft.reliability),
      shaft.reliability_factor <= 1.1 * marin_reliability_factor(shaft.reliability), true)
    remedy:
      en: Check surface_factor against finish, size_factor against diameter and reliability_factor against reliability, or remove the factor.
      es: Revise surface_factor frente a finish, size_factor frente a diameter y reliability_factor frente a reliability, o quite el factor.
    examples:
      - {given: {shaft.finish: forged, shaft.surface_factor: 0.9}, expect: fail, limit: 0.6085}
      - {given: {shaft.size_factor: 1.1}, expect: fail, limit: 1.0049}
      - {given: {shaft.reliability: 99 %, shaft.reliability_factor: 0.8954}, expect: pass, limit: 0.8954}
      - {given: {shaft.reliability: 99 %, shaft.reliability_factor: 1}, expect: fail}

  - id: shaft.notch-factors
    since: 2
    title: {en: Stated factors of a notch against its shape, es: Factores indicados de una entalla frente a su forma}
    note:
      en: >-
        A hole, a keyseat and a sharp shoulder always raise the stress, and steel always feels it. The floors are this
        checker's choice, below the charts and at half of Neuber's sensitivity. Torsion counts only where the torque cycles.
      es: >-
        Un agujero, un chavetero y un resalte agudo siempre elevan la tensión, y el acero siempre lo acusa. Los mínimos son criterio
        de este programa, por debajo de los gráficos y con la mitad de la sensibilidad de Neuber. La torsión solo cuenta si el par oscila.
    cites: *consistency
    for_each: shaft in shafts if given(shaft.notches) and any(notch.states_factors for notch in shaft.notches)
    when: not given(shaft.loading) or shaft.loading != "static"
    worst_of: shaft_notch in shaft.notches if shaft_notch.states_factors
    require: >-
      if(given(shaft_notch.kt), shaft_notch.kt >= shaft_notch.least_kt, true)
      and if(given(shaft_notch.sensitivity), shaft_notch.sensitivity >= shaft_notch.least_sensitivity, true)
      and if(given(shaft_notch.kf),
      shaft_notch.kf >= 1 + shaft_notch.least_sensitivity * (if(given(shaft_notch.kt), shaft_notch.kt, shaft_notch.least_kt) - 1), true)
      and if(given(shaft.loading) and shaft.loading != "rotating" and shaft_notch.type in ["keyseat", "cross_hole"],
      if(given(shaft_notch.kts), shaft_notch.kts >= 1.3, true) and if(given(shaft_notch.kfs),
      shaft_notch.kfs >= 1 + shaft_notch.least_sensitivity * (if(given(shaft_notch.kts), shaft_notch.kts, 1.3) - 1), true), true)
    remedy:
      en: Check the notch's kt, kts, kf, kfs and sensitivity against its type and radius, or remove them where they can be derived.
      es: Revise kt, kts, kf, kfs y sensitivity de la entalla frente a su tipo y su radio, o quítelos si pueden calcularse.
    given: {shaft_notch.type: keyseat, shaft.loading: rotating}
    examples:
      - {given: {shaft_notch.kt: 1.3}, expect: pass, limit: 1.3}
      - {given: {shaft_notch: {type: cross_hole, kt: 1.5}}, expect: fail, limit: 1.7}
      - {given: {shaft_notch: {type: shoulder, radius: 2 mm, kt: 1.1}}, expect: fail, limit: 1.3}
      - {given: {shaft_notch: {type: shoulder, radius: 2.01 mm, kt: 1.1}}, expect: pass, limit: 1}
      - {given: {shaft_notch.sensitivity: 0.1}, expect: fail, limit: 0.3}
      - {given: {shaft_notch.sensitivity: 0.1, shaft.material.family: cast_iron}, expect: pass}
      # 0.5 / (1 + 0.1 / sqrt(0.04))
      - {given: {shaft_notch: {type: keyseat, radius: 0.04 in, sensitivity: 0.2}, shaft.neuber_bending: 0.1}, expect: fail, limit: 0.33333}
      - {given: {shaft_notch.kf: 1}, expect: fail, limit: 1.09}
      - {given: {shaft_notch.kf: 1.2, shaft_notch.kt: 3}, expect: fail, limit: 1.6}
      - {given: {shaft_notch.kfs: 1}, expect: pass}
      - {given: {shaft_notch.kfs: 1, shaft.loading: reversed}, expect: fail, limit: 1.09}
      - {given: {shaft_notch.kts: 1, shaft.loading: reversed}, expect: fail, limit: 1.3}
      - {given: {shaft_notch.kt: 1, shaft.loading: static}, expect: not_applicable}
