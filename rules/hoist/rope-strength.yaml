format: 1
kinds: [rope_hoist]

sources:
  iso16625: {document: "ISO 16625:2013"}

tables:
  rope_coefficient:
    title: {en: Least Zp of a running rope by group, es: Zp mínimo de un cable móvil según el grupo}
    source: ISO 4308-1:2003 Table 1
    takes: ""
    gives: ""
    interpolation: previous
    rows: [[1, 3.15], [2, 3.35], [3, 3.55], [4, 4], [5, 4.5], [6, 5.6], [7, 7.1], [8, 9]]

quantities:
  hoist_rope_factor:
    title: {en: Factor of the rope on breaking, es: Coeficiente del cable a rotura}
    symbol: Z
    formula: rope.breaking_force / rope_force
  terminated_rope_strength:
    title: {en: Strength of the rope with its end, es: Resistencia del cable con su terminal}
    symbol: F_e
    unit: kN
    formula: rope.breaking_force * if(fitted(rope_end), rope_end.efficiency, 1)
  tightest_bend:
    title: {en: Smallest diameter that the rope runs over, es: Menor diámetro por el que pasa el cable}
    symbol: D_min
    unit: mm
    formula: if(has_sheaves, min(drum.diameter, sheave.diameter), drum.diameter)
  rope_bending_load:
    title: {en: Pull equivalent to the bending stress, es: Tiro equivalente a la tensión de flexión}
    symbol: F_b
    unit: kN
    source: Shigley
    formula: rope.modulus * rope.wire_diameter * rope.metallic_area / tightest_bend
  rope_fatigue_load:
    title: {en: Pull that the rope bears for its life, es: Tiro que el cable soporta durante su vida}
    symbol: F_f
    unit: kN
    source: Shigley
    formula: rope.fatigue_pressure_ratio * rope.wire_strength * rope.diameter * tightest_bend / 2

given: {rope_force: 10 kN, rated_rope_force: 8 kN, reeving.falls: 1, drum.diameter: 200 mm, rope.diameter: 10 mm}

rules:
  - id: hoist-rope.group-factor
    title: {en: Rope factor for the mechanism group, es: Coeficiente del cable para el grupo del mecanismo}
    note:
      en: The selection factor C gives the same condition as a least diameter.
      es: El factor de selección C da la misma condición en forma de diámetro mínimo.
    cites:
      iso4308-1: {clause: Table 1, confirmed: secondary}
    subject: rope
    require: hoist_rope_factor >= rope_coefficient(rope_drive_group)
    remedy: &stronger {en: Use a stronger rope or more falls., es: Use un cable más resistente o más ramales.}
    given: {rope.breaking_force: 45 kN, duty.dangerous_loads: false}
    examples:
      - {given: {duty.group: M1}, expect: pass, limit: 3.15}
      - {given: {duty.group: M2}, expect: pass, limit: 3.35}
      - {given: {duty.group: M3}, expect: pass, limit: 3.55}
      - {given: {duty.group: M4}, expect: pass, limit: 4}
      - {given: {duty.group: M5}, expect: pass, value: 4.5, limit: 4.5}
      - {given: {duty.group: M6}, expect: fail, limit: 5.6}
      - {given: {duty.group: M7}, expect: fail, limit: 7.1}
      - {given: {duty.group: M8}, expect: fail, limit: 9}
      - {given: {duty.group: M8, duty.dangerous_loads: true}, expect: out_of_range}

  - id: hoist-rope.multilayer-factor
    title: {en: Rope factor in several layers, es: Coeficiente del cable en varias capas}
    cites:
      iso16625: {confirmed: unverified}
    subject: rope
    when: drum.layers >= 2
    require: hoist_rope_factor >= 3.55
    remedy: *stronger
    examples:
      - {given: {drum.layers: 2, rope.breaking_force: 35.5 kN}, expect: pass}
      - {given: {drum.layers: 2, rope.breaking_force: 35.4 kN}, expect: fail}
      - {given: {drum.layers: 1}, expect: not_applicable}

  - id: hoist-rope.working-coefficient
    title: {en: Working coefficient of the rope and its end, es: Coeficiente de utilización del cable y su terminal}
    cites:
      en14492-2:2006: {source: machinery-directive, clause: "4.1.2.4, 6.1.1", confirmed: secondary}
      asme-b30.16: {clause: Chapter 16-1, confirmed: unverified}
    subject: rope
    require: terminated_rope_strength / rated_rope_force >= if(duty.lifts_persons, 10, 5)
    remedy: &better_end
      en: Use a stronger rope, a more efficient end, or more falls.
      es: Use un cable más resistente, un terminal más eficaz o más ramales.
    given: {rope.breaking_force: 50 kN, rope_end.efficiency: 0.8, duty.lifts_persons: false}
    examples:
      - {expect: pass, value: 5, limit: 5}
      - {given: {duty.lifts_persons: true}, expect: fail, limit: 10}
      - {given: {rope_end.efficiency: ~}, expect: missing}

  - id: hoist-rope.own-factor
    title: {en: Rope factor set by the design, es: Coeficiente del cable fijado por el diseño}
    cites: &own {own: {confirmed: unverified}}
    subject: rope
    when: given(rope.required_factor)
    require: terminated_rope_strength / rope_force >= rope.required_factor
    remedy: *better_end
    given: {rope: {breaking_force: 60 kN, required_factor: 6}}
    examples:
      - {given: {rope_end: none, reeving: {falls: 4, drum_ropes: 2}}, expect: pass, value: 6}
      - {given: {rope_end.efficiency: 0.9}, expect: fail, value: 5.4}

  - id: hoist-rope.grips
    title: {en: Number of rope grips, es: Número de sujetacables}
    cites: &maker {maker: {confirmed: unverified}}
    when: (given(rope_end.grips) and given(rope_end.least_grips)) or (fitted(rope_end) and rope_end.type == "rope_grips")
    require: rope_end.grips >= rope_end.least_grips
    remedy: {en: Fit as many grips as their maker demands., es: Monte los sujetacables que exige su fabricante.}
    examples:
      - {given: {rope_end: {type: rope_grips, grips: 3, least_grips: 3}}, expect: pass}
      - {given: {rope_end: {type: rope_grips, grips: 2, least_grips: 3}}, expect: fail}
      - {given: {rope_end: {type: other, grips: 1, least_grips: 3}}, expect: fail}
      - {given: {rope_end.type: ferrule}, expect: not_applicable}

  - id: hoist-rope.bending-ratio
    title: {en: Bending ratio allowed by the rope's maker, es: Relación D/d admitida por el fabricante del cable}
    cites: *maker
    subject: rope
    when: given(rope.least_bending_ratio)
    require: tightest_bend / rope.diameter >= rope.least_bending_ratio
    remedy: &larger
      en: Use a larger drum and sheaves, or a more flexible rope.
      es: Use un tambor y poleas mayores, o un cable más flexible.
    given: {rope.least_bending_ratio: 20}
    examples:
      - {expect: pass, value: 20}
      - {given: {sheave.diameter: 180 mm}, expect: fail, value: 18}
      - {given: {reeving.guide_sheaves: 1}, expect: missing}
      - {given: {reeving: {falls: 2, drum_ropes: 1}}, expect: missing}

  - id: hoist-rope.factor-with-bending
    title: {en: Rope factor with bending deducted, es: Coeficiente del cable descontada la flexión}
    cites: &shigley {shigley: {confirmed: unverified}}
    severity: advisory
    when: given(rope.wire_diameter)
    require: (rope.breaking_force - rope_bending_load) / rope_force >= rope.required_factor
    remedy: *larger
    given: {rope: {wire_diameter: 0.5 mm, modulus: 80 GPa, metallic_area: 40 mm2, required_factor: 5}}
    examples:
      - {given: {rope.breaking_force: 58 kN}, expect: pass, value: 5}
      - {given: {rope.breaking_force: 57 kN}, expect: fail, value: 4.9}

  - id: hoist-rope.fatigue
    title: {en: Fatigue of the rope by bearing pressure, es: Fatiga del cable por presión de contacto}
    cites: *shigley
    severity: advisory
    subject: rope
    when: given(rope.fatigue_pressure_ratio)
    require: rope_fatigue_load / rope_force >= required_factor
    remedy: &thicker {en: Use a thicker rope or larger wheels., es: Use un cable más grueso o un tambor y poleas mayores.}
    given: {rope.fatigue_pressure_ratio: 0.005, rope.wire_strength: 2000 MPa}
    examples:
      - {expect: pass, value: 1}
      - {given: {required_factor: 2}, expect: fail, limit: 2}

  - id: hoist-rope.breaks-when-bent
    since: 2
    title: {en: Breaking of the rope under pull and bending, es: Rotura del cable por tiro y flexión}
    cites: &strength {strength: {confirmed: unverified}}
    subject: rope
    when: given(rope.wire_diameter) and given(rope.modulus) and given(rope.metallic_area)
    require: rope_force + rope_bending_load <= rope.breaking_force
    remedy: *larger
    given: {rope: {wire_diameter: 0.5 mm, modulus: 80 GPa, metallic_area: 40 mm2}}
    examples:
      - {given: {rope.breaking_force: 18 kN}, expect: pass, value: 18 kN}
      - {given: {rope.breaking_force: 17.9 kN}, expect: fail}
      - {given: {rope.modulus: ~}, expect: not_applicable}

  - id: hoist-rope.reaches-its-life
    since: 2
    title: {en: The rope reaches the life that the design wants, es: El cable alcanza la vida que pide el diseño}
    cites: *strength
    subject: rope
    when: given(rope.fatigue_pressure_ratio) and given(rope.wire_strength)
    require: rope_force <= rope_fatigue_load
    remedy: *thicker
    given: {rope.wire_strength: 2000 MPa}
    examples:
      - {given: {rope.fatigue_pressure_ratio: 0.005, required_factor: 2}, expect: pass, limit: 10 kN}
      - {given: {rope.fatigue_pressure_ratio: 0.0049}, expect: fail}
      - {expect: not_applicable}

not_checked:
  - topic: {en: Stationary ropes, es: Cables fijos}
    reason: {en: Only the running rope is described., es: Solo se describe el cable móvil.}
    cites:
      iso4308-1: {clause: Table 4, confirmed: secondary}
  - topic: {en: Extra pull in inclined falls, es: Tiro adicional en ramales inclinados}
    reason:
      en: The falls are taken as vertical. Beyond 22.5 deg, allow for it in load_factor.
      es: Los ramales se suponen verticales. Por encima de 22,5 grados, inclúyalo en load_factor.
    cites:
      fem1.001: {clause: 4.2.2.1.1.1, confirmed: secondary}
