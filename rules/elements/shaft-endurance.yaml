# Fatigue strength of a steel shaft by Marin's factors, and the factors of its notches. Textbook methods.
format: 1

assumptions:
  shaft.environment_factor: 1
  # First estimates from Shigley's table 7-1. A sharper shoulder or keyseat, and any other notch, has to state its own.
  shaft_notch.kt: >-
    if(shaft_notch.is_usual_keyseat, 2.14, shaft_notch.is_well_rounded, 1.7, shaft_notch.is_filleted, 2.7)
  shaft_notch.kts: >-
    if(shaft_notch.is_usual_keyseat, 3.0, shaft_notch.is_well_rounded, 1.5, shaft_notch.is_filleted, 2.2)

tables:
  marin_reliability_factor:
    title: {en: Reliability factor of the endurance limit, es: Factor de fiabilidad del límite de fatiga}
    source: Shigley, table 6-5
    takes: "%"
    gives: ""
    interpolation: next
    rows: [[50, 1], [90, 0.897], [95, 0.868], [99, 0.814], [99.9, 0.753], [99.99, 0.702], [99.999, 0.659], [99.9999, 0.620]]

quantities:
  shaft.specimen_limit:
    title: {en: Endurance limit of a polished specimen, es: Límite de fatiga de la probeta pulida}
    symbol: S'_e
    unit: MPa
    source: Shigley, equation 6-8
    formula: min(0.5 * shaft.material.tensile_strength, 700 MPa)
    valid:
      - if: shaft.material.family == "steel"
        otherwise:
          en: the estimate covers carbon and low-alloy steel; state endurance_limit, and strength_fraction with cycles
          es: la estimación cubre aceros al carbono y de baja aleación; indique endurance_limit, y strength_fraction con cycles
  shaft.finish_factor:
    title: {en: Surface factor that the finish gives, es: Factor de superficie que da el acabado}
    symbol: k_a'
    source: Shigley, table 6-2
    formula: >-
      min(1, if(
      shaft.finish == "ground", 1.58 * (shaft.material.tensile_strength / (1 MPa))^(-0.085),
      shaft.finish == "machined", 4.51 * (shaft.material.tensile_strength / (1 MPa))^(-0.265),
      shaft.finish == "hot_rolled", 57.7 * (shaft.material.tensile_strength / (1 MPa))^(-0.718),
      272 * (shaft.material.tensile_strength / (1 MPa))^(-0.995)))
  shaft.surface_factor:
    title: {en: Surface factor, es: Factor de superficie}
    symbol: k_a
    formula: shaft.finish_factor
  shaft.greatest_diameter:
    title: {en: Greatest diameter checked, es: Mayor diámetro comprobado}
    symbol: d_max
    unit: mm
    formula: max(shaft.diameter, (notch.diameter for notch in shaft.notches))
  # That of a rotating shaft at its thickest, which is on the safe side for any other section or loading.
  shaft.size_factor:
    title: {en: Size factor, es: Factor de tamaño}
    symbol: k_b
    source: Shigley, equation 6-20
    formula:
      - {when: shaft.greatest_diameter <= 51 mm, value: (shaft.greatest_diameter / (7.62 mm))^(-0.107)}
      - {value: 1.51 * (shaft.greatest_diameter / (1 mm))^(-0.157)}
    valid:
      - if: shaft.greatest_diameter <= 254 mm
        otherwise: {en: the size factor covers diameters up to 254 mm, es: el factor de tamaño cubre diámetros de hasta 254 mm}
  shaft.reliability_factor:
    title: {en: Reliability factor, es: Factor de fiabilidad}
    symbol: k_e
    formula: marin_reliability_factor(shaft.reliability)
  shaft.endurance_limit:
    title: {en: Endurance limit, es: Límite de fatiga}
    symbol: S_e
    source: Shigley, equation 6-18
    formula: shaft.surface_factor * shaft.size_factor * shaft.reliability_factor * shaft.environment_factor * shaft.specimen_limit
  shaft.fracture_strength:
    title: {en: True stress at fracture, es: Tensión real de rotura}
    symbol: σ'_F
    unit: MPa
    formula: shaft.material.tensile_strength + 345 MPa
  shaft.strength_fraction:
    title: {en: Share of the tensile strength left at 1000 cycles, es: Fracción de la resistencia a tracción a 1000 ciclos}
    symbol: f
    source: Shigley, equations 6-10 to 6-12
    formula: >-
      min(0.9, shaft.fracture_strength / shaft.material.tensile_strength
      * (shaft.specimen_limit / shaft.fracture_strength)^(log10(2e3) / log10(2e6)))
  # Fewer than 1000 cycles are given the strength at 1000, which is on the safe side.
  shaft.fatigue_strength:
    title: {en: Fatigue strength for the life, es: Resistencia a fatiga para la vida prevista}
    symbol: S_f
    unit: MPa
    source: Shigley, equations 6-13 to 6-15
    formula:
      - {when: not given(shaft.cycles) or shaft.cycles >= 1e6, value: shaft.endurance_limit}
      - value: >-
          shaft.endurance_limit * (shaft.strength_fraction * shaft.material.tensile_strength / shaft.endurance_limit)
          ^(log10(1e6 / max(shaft.cycles, 1e3)) / 3)
    valid:
      - if: >-
          not (given(shaft.cycles) and given(shaft.speed) and given(shaft.life) and shaft.loading == "rotating")
          or shaft.cycles >= min(1e6, shaft.speed * shaft.life / (1 rev))
        otherwise:
          en: the cycles are fewer than the turns that speed and life give
          es: los ciclos son menos que las vueltas que resultan de la velocidad y la vida

  # A smaller radius lowers the sensitivity, so with the same kt a sharper keyseat would seem the stronger.
  shaft_notch.is_usual_keyseat:
    title: {en: Keyseat no sharper than the textbook's, es: Chavetero no más agudo que el del método clásico}
    formula: shaft_notch.type == "keyseat" and (not given(shaft_notch.radius) or shaft_notch.radius >= 0.02 * shaft_notch.diameter)
  shaft_notch.is_well_rounded:
    title: {en: The shoulder is well rounded, es: El resalte está bien redondeado}
    formula: shaft_notch.type == "shoulder" and shaft_notch.radius >= 0.1 * shaft_notch.diameter
  shaft_notch.is_filleted:
    title: {en: The shoulder has a usual fillet, es: El resalte tiene un radio de acuerdo habitual}
    formula: shaft_notch.type == "shoulder" and shaft_notch.radius >= 0.02 * shaft_notch.diameter
  shaft_notch.root_radius:
    title: {en: Radius of the notch, es: Radio de la entalla}
    symbol: r
    unit: mm
    formula: if(shaft_notch.type == "cross_hole", shaft_notch.hole_diameter / 2, shaft_notch.radius)
  shaft_notch.follows_neuber:
    title: {en: The sensitivity can be estimated, es: La sensibilidad puede estimarse}
    formula: (given(shaft_notch.radius) or shaft_notch.type == "cross_hole") and shaft.material.family == "steel"
  # The fits start at 50 ksi. A weaker steel is less sensitive, so that value is on the safe side.
  shaft.neuber_strength:
    title: {en: Tensile strength in ksi, es: Resistencia a tracción en ksi}
    symbol: S
    formula: max(shaft.material.tensile_strength / (1 ksi), 50)
  shaft.neuber_bending:
    title: {en: Neuber's constant in bending, es: Constante de Neuber a flexión}
    symbol: √a
    source: Shigley, equation 6-35a
    formula: max(0, 0.246 - 3.08e-3 * shaft.neuber_strength + 1.51e-5 * shaft.neuber_strength^2 - 2.67e-8 * shaft.neuber_strength^3)
  shaft.neuber_torsion:
    title: {en: Neuber's constant in torsion, es: Constante de Neuber a torsión}
    symbol: √a_s
    source: Shigley, equation 6-35b
    formula: max(0, 0.190 - 2.51e-3 * shaft.neuber_strength + 1.35e-5 * shaft.neuber_strength^2 - 2.67e-8 * shaft.neuber_strength^3)
  # A notch of unknown sensitivity is given its full stress concentration.
  shaft_notch.kf:
    title: {en: Fatigue notch factor in bending, es: Factor de entalla a flexión}
    symbol: K_f
    source: Shigley, equations 6-32 and 6-33
    formula:
      - {when: given(shaft_notch.sensitivity), value: 1 + shaft_notch.sensitivity * (shaft_notch.kt - 1)}
      - when: shaft_notch.follows_neuber
        value: 1 + (shaft_notch.kt - 1) / (1 + shaft.neuber_bending / sqrt(shaft_notch.root_radius / (1 in)))
      - {value: shaft_notch.kt}
  shaft_notch.kfs:
    title: {en: Fatigue notch factor in torsion, es: Factor de entalla a torsión}
    symbol: K_fs
    source: Shigley, equations 6-32 and 6-33
    formula:
      - {when: given(shaft_notch.sensitivity), value: 1 + shaft_notch.sensitivity * (shaft_notch.kts - 1)}
      - when: shaft_notch.follows_neuber
        value: 1 + (shaft_notch.kts - 1) / (1 + shaft.neuber_torsion / sqrt(shaft_notch.root_radius / (1 in)))
      - {value: shaft_notch.kts}

given:
  shaft: {diameter: 30 mm, material: {family: steel, tensile_strength: 800 MPa}, finish: machined, reliability: 99 %, notches: {}}

examples:
  - {given: {shaft.notches: ~, shaft_notch: {type: keyseat, radius: 0.6 mm}}, values: {shaft_notch.kt: 2.14, shaft_notch.kts: 3}}
  - {given: {shaft.notches: ~, shaft_notch: {type: keyseat, radius: 0.59 mm}}, values: {shaft_notch.kf: none, shaft_notch.kfs: none}}
  - values: {shaft.endurance_limit: 215.7 MPa, shaft.fatigue_strength: 215.7 MPa}
  - {given: {shaft.environment_factor: 0.8}, values: {shaft.endurance_limit: 172.56 MPa}}
  - {given: {shaft.finish: ground}, values: {shaft.surface_factor: 0.89515}}
  - {given: {shaft.finish: hot_rolled}, values: {shaft.surface_factor: 0.47507}}
  - {given: {shaft.finish: forged}, values: {shaft.surface_factor: 0.35156}}
  - {given: {shaft.material.tensile_strength: 250 MPa}, values: {shaft.surface_factor: 1, shaft.strength_fraction: 0.9, shaft.neuber_strength: 50}}
  - {given: {shaft.material.tensile_strength: 1900 MPa}, values: {shaft.specimen_limit: 700 MPa, shaft.neuber_bending: 0, shaft.neuber_torsion: 0}}
  - {given: {shaft.material.family: aluminium}, values: {shaft.endurance_limit: none}}
  - {given: {shaft.diameter: 51 mm}, values: {1 - shaft.size_factor: 0.18406}}
  - {given: {shaft_notch.diameter: 52 mm}, values: {1 - shaft.size_factor: 0.18798}}
  - {given: {shaft.diameter: 254 mm}, values: {shaft.size_factor: 0.63302}}
  - {given: {shaft.diameter: 255 mm}, values: {shaft.size_factor: none}}
  - values:
      marin_reliability_factor(50 %): 1
      marin_reliability_factor(50.5 %): 0.897
      marin_reliability_factor(90 %): 0.897
      marin_reliability_factor(91 %): 0.868
      marin_reliability_factor(96 %): 0.814
      marin_reliability_factor(99.9 %): 0.753
      marin_reliability_factor(99.99 %): 0.702
      marin_reliability_factor(99.999 %): 0.659
      marin_reliability_factor(99.9999 %): 0.620
      marin_reliability_factor(100 %): none
  - {given: {shaft.cycles: 2e4}, values: {1 - shaft.strength_fraction: 0.17504, shaft.fatigue_strength: 406.35 MPa}}
  - {given: {shaft.cycles: 10}, values: {shaft.fatigue_strength: 659.97 MPa}}
  - {given: {shaft.cycles: 1.015e6}, values: {shaft.fatigue_strength: 215.7 MPa}}
  - given: {shaft.cycles: 6e4, shaft.loading: rotating, shaft.speed: 10 rpm, shaft.life: 100 h}
    values: {shaft.fatigue_strength: 340.14 MPa}
  - {given: {shaft.cycles: 5.95e4, shaft.loading: rotating, shaft.speed: 10 rpm, shaft.life: 100 h}, values: {shaft.fatigue_strength: none}}
  - {given: {shaft.cycles: 1e6, shaft.loading: rotating, shaft.speed: 900 rpm, shaft.life: 100 h}, values: {shaft.fatigue_strength: 215.7 MPa}}
  - {given: {shaft_notch.type: keyseat}, values: {shaft_notch.kf: 2.14, shaft_notch.kfs: 3}}
  - {given: {shaft_notch: {type: keyseat, sensitivity: 0.8}}, values: {shaft_notch.kf: 1.912, shaft_notch.kfs: 2.6}}
  - given: {shaft_notch: {type: shoulder, radius: 3 mm}}
    values: {shaft_notch.kt: 1.7, shaft_notch.kts: 1.5, shaft.neuber_bending: 0.05021, shaft.neuber_torsion: 0.038806}
  - {given: {shaft_notch: {type: shoulder, radius: 2.97 mm}}, values: {shaft_notch.kt: 2.7}}
  - given: {shaft_notch: {type: shoulder, radius: 0.6 mm}}
    values: {shaft_notch.kf - 1: 1.2814, shaft_notch.kfs - 1: 0.95809}
  - {given: {shaft_notch: {type: shoulder, radius: 0.59 mm}}, values: {shaft_notch.kf: none}}
  - given: {shaft_notch: {type: cross_hole, hole_diameter: 4 mm, kt: 2}}
    values: {shaft_notch.root_radius: 2 mm, shaft_notch.kf: 1.8482, shaft_notch.kfs: none}
