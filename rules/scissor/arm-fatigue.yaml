# Each loaded stroke takes an arm from no stress to its peak under the rated load.
# Where the stress reverses, part of the mean stress becomes alternating: see arm-reversal.yaml.
format: 1
kinds: [scissor_lift]

assumptions:
  scissors.required_fatigue_factor: required_factor

quantities:
  scissor_arm.effective_diameter:
    title: {en: Equivalent diameter in bending, es: Diámetro equivalente a flexión}
    symbol: d_e
    unit: mm
    source: Shigley, chapter 6
    formula: 0.808 * sqrt((scissor_arm.section.depth + 2 * scissor_arm.plate_thickness) * scissor_arm.section.width)
  scissor_arm.specimen_limit:
    title: {en: Endurance limit of a test specimen, es: Límite de fatiga de la probeta}
    symbol: S_e'
    unit: MPa
    formula: min(0.5 * scissor_arm.material.tensile_strength, 700 MPa)
    valid:
      - if: scissor_arm.material.family == "steel" and scissor_arm.effective_diameter <= 254 mm
        otherwise:
          en: the estimate covers carbon and low-alloy steel, up to an equivalent diameter of 254 mm
          es: la estimación cubre aceros al carbono y de baja aleación, hasta un diámetro equivalente de 254 mm
  scissor_arm.endurance_limit:
    title: {en: "Endurance limit, hot rolled, at 99 % reliability", es: "Límite de fatiga, laminado en caliente, con fiabilidad del 99 %"}
    symbol: S_e
    unit: MPa
    source: Shigley, chapter 6
    formula: >-
      0.814 * min(1, 57.7 * (scissor_arm.material.tensile_strength / (1 MPa))^(-0.718)) * scissor_arm.specimen_limit
      * if(scissor_arm.effective_diameter <= 51 mm, 1.24 * (scissor_arm.effective_diameter / (1 mm))^(-0.107),
      1.51 * (scissor_arm.effective_diameter / (1 mm))^(-0.157))
  scissor_arm.short_life_strength:
    title: {en: Fatigue strength at 1000 cycles, es: Resistencia a fatiga a 1000 ciclos}
    symbol: f·S_ut
    unit: MPa
    source: Shigley, chapter 6
    formula: >-
      min(0.9 * scissor_arm.material.tensile_strength, (scissor_arm.material.tensile_strength + 345 MPa)
      * (scissor_arm.specimen_limit / (scissor_arm.material.tensile_strength + 345 MPa))^(ln(2000) / ln(2000000)))
  scissor_arm.fatigue_strength:
    title: {en: Fatigue strength for the stated life, es: Resistencia a fatiga para la vida declarada}
    symbol: S_f
    unit: MPa
    formula: >-
      scissor_arm.short_life_strength
      * (scissor_arm.endurance_limit / scissor_arm.short_life_strength)^min(1, log10(scissors.cycles / 1000) / 3)
  # The hole lies on the neutral axis, so it raises the axial stress alone. 0.85 is the load factor of an axial stress.
  scissor_arm.hole_amplitude:
    title: {en: Alternating stress at the hole, es: Tensión alternante en el agujero}
    symbol: σ_a
    unit: MPa
    formula: >-
      peak_stress(scissor_arm_stress(loading.statics, scissor_arm.number, scissors.arm_length / 2, scissors.arm_length / 2,
      0.85 * scissors.frames * scissor_arm.net_area / scissor_arm.notch_factor, scissors.frames * scissor_arm.net_modulus,
      scissor_arm.twist)) / 2
  scissor_arm.hole_mean:
    title: {en: Mean stress at the hole, es: Tensión media en el agujero}
    symbol: σ_m
    unit: MPa
    formula: >-
      peak_stress(scissor_arm_stress(loading.statics, scissor_arm.number, scissors.arm_length / 2, scissors.arm_length / 2,
      scissors.frames * scissor_arm.net_area / scissor_arm.notch_factor, scissors.frames * scissor_arm.net_modulus,
      scissor_arm.twist)) / 2
  scissor_arm.plain_mean:
    title: {en: Mean stress away from the hole, es: Tensión media fuera del agujero}
    symbol: σ_m'
    unit: MPa
    formula: peak_stress(scissor_arm.off_hole) / 2
  scissor_arm.plain_amplitude:
    title: {en: Alternating stress away from the hole, es: Tensión alternante fuera del agujero}
    symbol: σ_a'
    unit: MPa
    formula: >-
      scissor_arm.plain_mean
      + (1 / 0.85 - 1) * abs(peak_axial_force(scissor_arm.off_hole)) / (2 * scissors.frames * scissor_arm.section.area)
  scissor_arm.fatigue_factor:
    title: {en: Factor in fatigue, es: Coeficiente de seguridad a fatiga}
    symbol: n_f
    source: Modified Goodman line
    formula: >-
      1 / max((scissor_arm.hole_amplitude + scissor_arm.hole_reversal) / scissor_arm.fatigue_strength
      + max(0 MPa, scissor_arm.hole_mean - scissor_arm.hole_reversal) / scissor_arm.material.tensile_strength,
      (scissor_arm.plain_amplitude + scissor_arm.plain_reversal) / scissor_arm.fatigue_strength
      + max(0 MPa, scissor_arm.plain_mean - scissor_arm.plain_reversal) / scissor_arm.material.tensile_strength)
  scissor_arm.weld_range:
    title: {en: Allowable stress range at the welds, es: Rango de tensión admisible en las soldaduras}
    symbol: F_SR
    unit: MPa
    source: AISC 360, equation A-3-1M and Table A-3.1
    formula:
      - {when: scissor_arm.fatigue_category == "B", value: "max(110 MPa, 6900 MPa * (12 / scissors.cycles)^0.333)"}
      - {when: scissor_arm.fatigue_category == "B'", value: "max(83 MPa, 6900 MPa * (6.1 / scissors.cycles)^0.333)"}
      - {when: scissor_arm.fatigue_category == "C", value: "max(69 MPa, 6900 MPa * (4.4 / scissors.cycles)^0.333)"}
      - {when: scissor_arm.fatigue_category == "D", value: "max(48 MPa, 6900 MPa * (2.2 / scissors.cycles)^0.333)"}
      - {when: scissor_arm.fatigue_category == "E", value: "max(31 MPa, 6900 MPa * (1.1 / scissors.cycles)^0.333)"}
      - {value: "max(18 MPa, 6900 MPa * (0.39 / scissors.cycles)^0.333)"}

given: {scissor_arm: {material: A36, section: RHS 80x40x2}, scissors.cycles: 2e6}

rules:
  - id: scissor-arm.fatigue
    title: {en: Fatigue of an arm, es: Fatiga de un brazo}
    note:
      en: The standard asks for a fatigue check; the method is a textbook's (Shigley).
      es: La norma pide comprobar la fatiga; el método es de manual (Shigley).
    cites:
      en1570-1:2011: {clause: "5.1", confirmed: unverified}
    for_each: scissor_arm in arms
    when: scissors.cycles > 1000
    worst_of: loading in loadings if loading.is_rated
    require: scissor_arm.fatigue_factor >= scissors.required_fatigue_factor
    remedy: &larger {en: Use a larger section., es: Use un perfil mayor.}
    given:
      <<: {scissor_arm.hole_amplitude: 50 MPa, scissor_arm.hole_mean: 200 MPa}
      scissor_arm.plain_amplitude: 40 MPa
      scissor_arm.plain_mean: 40 MPa
      scissor_arm.notched_swing: 0 MPa
      scissor_arm.plain_swing: 0 MPa
    examples:
      # A swing of 140 MPa makes it 70 / 100 + 180 / 400; one of 240 MPa away from the hole, 120 / 100 with no mean.
      - {given: {scissor_arm.fatigue_strength: 100 MPa, scissor_arm.notched_swing: 140 MPa}, expect: fail, value: 0.86957}
      - {given: {scissor_arm.fatigue_strength: 100 MPa, scissor_arm.plain_swing: 240 MPa}, expect: fail, value: 0.83333}
      - {given: {scissor_arm.fatigue_strength: 100 MPa}, expect: pass, value: 1}
      - {given: {scissor_arm.plain_amplitude: 100 MPa}, expect: fail, value: 0.9483}
      - {given: {scissors.required_fatigue_factor: 1.5}, expect: fail, limit: 1.5}
      - {given: {scissors.cycles: 1000}, expect: not_applicable}
      - {given: {scissor_arm.material: AISI 304}, expect: out_of_range}

  - id: scissor-arm.weld-fatigue
    title: {en: Fatigue of an arm at its welds, es: Fatiga de un brazo en sus soldaduras}
    note:
      en: The worst weld is taken to lie at the arm's greatest stress range.
      es: Se supone que la peor soldadura está donde el rango de tensión del brazo es máximo.
    cites:
      aisc-360: {clause: Appendix 3, confirmed: unverified}
    for_each: scissor_arm in arms
    when: scissors.cycles > 20000 and scissor_arm.fatigue_category != "unwelded"
    valid:
      - if: scissor_arm.material.family == "steel"
        otherwise: {en: the categories are for structural steel, es: las categorías son para acero estructural}
    require: scissor_arm.stress_range <= scissor_arm.weld_range
    remedy: *larger
    given: {scissor_arm.stress_range: 69 MPa}
    examples:
      - {given: {scissor_arm.fatigue_category: C, scissors.cycles: 1e8}, expect: pass, limit: 69 MPa}
      - {given: {scissor_arm.fatigue_category: B}, expect: pass, limit: 125.88 MPa}
      - {given: {scissor_arm.fatigue_category: B'}, expect: pass, limit: 100.49 MPa}
      - {given: {scissor_arm.fatigue_category: C}, expect: pass, limit: 90.13 MPa}
      - {given: {scissor_arm.fatigue_category: D}, expect: pass, limit: 71.55 MPa}
      - {given: {scissor_arm.fatigue_category: E}, expect: fail, limit: 56.80 MPa}
      - {given: {scissor_arm.fatigue_category: E'}, expect: fail, limit: 40.22 MPa}
      - {given: {scissor_arm.fatigue_category: unwelded}, expect: not_applicable}
      - {given: {scissors.cycles: 20000}, expect: not_applicable}

examples:
  - values: {scissor_arm.fatigue_strength: 104.8 MPa}
  - {given: {scissor_arm.reinforcement.thickness: 3 mm}, values: {scissor_arm.endurance_limit: 104.4 MPa}}
  - {given: {scissor_arm.section: RHS 80x80x2}, values: {scissor_arm.endurance_limit: 99.8 MPa}}
  - {given: {scissors.cycles: 12000}, values: {scissor_arm.fatigue_strength: 230.9 MPa}}
