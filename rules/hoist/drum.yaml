# How the rope lies on the drum, and what holds it there.
format: 1
kinds: [rope_hoist]

quantities:
  rope_after_turn_back:
    title: {en: Rope left after making its end, es: Cable que queda tras formar el terminal}
    unit: m
    formula: rope.length - if(fitted(rope_end), rope_end.turn_back, 0 m)
  most_dead_turns:
    title: {en: Dead turns if the hook rose to the drum itself, es: Vueltas muertas si el gancho subiera hasta el tambor}
    formula: (rope_after_turn_back - falls_per_rope * travel) / (pi * drum.diameter)
  dead_turns:
    title: {en: Turns left with the hook at its lowest, es: Vueltas muertas con el gancho abajo}
    symbol: z_0
    formula: most_dead_turns - rope.unwound_length / (pi * drum.diameter)
  least_dead_turns:
    title: {en: Least dead turns, es: Mínimo de vueltas muertas}
    formula: if(standard == "asme-b30.16" and claimed(controls.lower_limit), 1, 2)
  rope_per_turn:
    title: {en: Rope in one turn of every layer, es: Cable en una vuelta de todas las capas}
    unit: m
    formula: pi * drum.layers * (drum.diameter + top_layer_diameter) / 2
  clamp_preload:
    title: {en: Preload of a clamp bolt, es: Precarga de un tornillo de la grapa}
    symbol: F_i
    unit: kN
    formula: anchorage.torque / (anchorage.nut_factor * anchorage.bolt_diameter)
  anchorage_hold:
    title: {en: Pull that the anchorage holds, es: Tiro que soporta el amarre}
    symbol: F_a
    unit: kN
    formula: if(anchorage.type == "clamps", anchorage.bolt_count * anchorage.friction * clamp_preload, anchorage.strength)
  # Turns beyond the two that are demanded get no credit.
  dead_turn_grip:
    title: {en: Gain from friction of the dead turns, es: Ganancia por el rozamiento de las vueltas muertas}
    source: FEM 1.001 4.2.3.3
    formula: exp(0.1 * 2 * pi * max(0, min(dead_turns, 2)))
  # The whole wrench torque is taken to twist the shank, which is on the safe side.
  clamp_bolt_stress:
    title: {en: Equivalent stress while tightening, es: Tensión equivalente durante el apriete}
    unit: MPa
    formula: >-
      sqrt((clamp_preload / anchorage.bolt_area)^2 + 3 * (16 * anchorage.torque / (pi * anchorage.bolt_diameter^3))^2)
  # Each further layer is taken to add its full pressure, which is on the safe side. With no grooves the turns close up.
  drum_hoop_stress:
    title: {en: Compression of the drum's wall, es: Compresión de la pared del tambor}
    unit: MPa
    formula: drum.layers * rope_force / (drum.wall * if(drum.grooved, drum.pitch, rope.diameter))

given: {rope_force: 10 kN, rope.diameter: 10 mm, drum.diameter: 200 mm, reeving: {falls: 2, drum_ropes: 1}, travel: 5 m}

rules:
  - id: hoist-drum.dead-turns
    title: {en: Dead turns on the drum, es: Vueltas muertas en el tambor}
    cites:
      en14492-2:2006: {clause: "5.7", confirmed: unverified, limit_confirmed: secondary}
      asme-b30.16: {clause: Chapter 16-1, confirmed: unverified}
    subject: drum
    # The second half fails a rope that is too short whatever its unwound length.
    require: dead_turns >= least_dead_turns and most_dead_turns >= least_dead_turns
    remedy: {en: Use a longer rope., es: Use un cable más largo.}
    given: {rope: {length: 12 m, unwound_length: 1 m}, rope_end.turn_back: 200 mm}
    examples:
      - {given: {most_dead_turns: 2, rope.unwound_length: 0 m}, expect: pass, value: 2, limit: 2}
      - {expect: fail, value: 1.2732}
      - {given: {controls.lower_limit: true}, under: [asme-b30.16], expect: pass, limit: 1}
      - {given: {controls.lower_limit: true}, under: [en14492-2:2006], expect: fail}
      - {given: {rope.unwound_length: ~}, expect: missing}
      - {given: {rope.unwound_length: ~, rope.length: 11 m}, expect: fail}

  - id: hoist-drum.capacity
    title: {en: Room on the drum for the lift, es: Capacidad del tambor para el recorrido}
    cites: &consistency {consistency: {confirmed: unverified}}
    subject: drum
    require: (falls_per_rope * travel + least_dead_turns * pi * drum.diameter) / rope_per_turn <= drum.turns
    remedy: {en: Use a longer or larger drum., es: Use un tambor más largo o de mayor diámetro.}
    examples:
      - {given: {drum.turns: 17}, expect: fail, value: 17.915}
      - {given: {drum.turns: 17, drum.layers: 2}, expect: pass, value: 8.531}
      - {given: {drum.turns: 12, travel: = pi * 1 m}, expect: pass, value: 12}

  - id: hoist-drum.rope-fits
    title: {en: Room on the drum for the rope as cut, es: Capacidad del tambor para el cable cortado}
    cites: *consistency
    subject: drum
    require: >-
      (rope_after_turn_back - rope.unwound_length) / rope_per_turn <= drum.turns
      or rope_after_turn_back / rope_per_turn <= drum.turns
    remedy: {en: Shorten the rope or lengthen the drum., es: Acorte el cable o alargue el tambor.}
    given: {rope_per_turn: 1 m, rope_after_turn_back: 21 m, drum.turns: 20}
    examples:
      - {given: {rope.unwound_length: 1 m}, expect: pass, value: 20}
      - {given: {rope.unwound_length: 0.5 m}, expect: fail}
      - {given: {drum.turns: 21}, expect: pass}

  - id: hoist-drum.flange
    title: {en: Flange above the top layer, es: Altura de la brida sobre la última capa}
    cites:
      en14492-2:2006: {clause: "5.7", confirmed: unverified, limit_confirmed: secondary}
      asme-b30.16: &customary {source: practice, confirmed: unverified, severity: advisory}
    when: not claimed(drum.rope_guide)
    require: (drum.flange_diameter - top_layer_diameter - rope.diameter) / 2 >= 1.5 * rope.diameter
    remedy: {en: Use larger flanges or a rope guide., es: Use bridas mayores o un guiacables.}
    examples:
      - {given: {drum.flange_diameter: 240 mm}, expect: pass, value: 15 mm, limit: 15 mm}
      - {given: {drum.flange_diameter: 240 mm, drum.layers: 2}, expect: fail, value: 5 mm}
      - {given: {drum.rope_guide: true}, expect: not_applicable}

  - id: hoist-drum.fleet-angle
    title: {en: Fleet angle, es: Ángulo de desvío del cable}
    cites:
      en14492-2:2006: {clause: "5.7", confirmed: unverified}
      asme-b30.16: *customary
    require: drum.fleet_angle <= if(rope.rotation_resistant, 2 deg, 4 deg)
    remedy:
      en: Use a shorter drum, or keep the first sheave further from it.
      es: Use un tambor más corto o aleje de él la primera polea.
    examples:
      - {given: {drum.fleet_angle: 4 deg, rope.rotation_resistant: false}, expect: pass, limit: 4 deg}
      - {given: {drum.fleet_angle: 2.1 deg, rope.rotation_resistant: true}, expect: fail, limit: 2 deg}

  - id: hoist-drum.wall-stress
    title: {en: Crushing of the drum's wall, es: Aplastamiento de la pared del tambor}
    cites: &strength {strength: {confirmed: unverified}}
    require: drum.compressive_strength / drum_hoop_stress >= required_factor
    remedy: &thicker {en: Thicken the drum's wall., es: Aumente el espesor de la pared del tambor.}
    given: {drum: {grooved: true, wall: 8 mm, pitch: 12.5 mm, compressive_strength: 200 MPa}, required_factor: 2}
    examples:
      - {expect: pass, value: 2}
      - {given: {drum.layers: 2}, expect: fail, value: 1}
      - {given: {drum.grooved: false}, expect: fail, value: 1.6}

  - id: hoist-drum.cast-wall
    title: {en: Wall of a cast-iron drum, es: Pared de un tambor de fundición}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    when: drum.cast_iron
    require: drum.wall >= 0.015 * drum.diameter + 10 mm
    remedy: *thicker
    examples:
      - {given: {drum.cast_iron: true, drum.wall: 13 mm}, expect: pass, limit: 13 mm}
      - {given: {drum.cast_iron: true, drum.wall: 12 mm}, expect: fail}

  - id: hoist-anchorage.strength
    title: {en: Hold of the rope on the drum, es: Resistencia del amarre del cable al tambor}
    cites:
      fem1.001: {clause: 4.2.3.3, confirmed: secondary}
    subject: anchorage
    require: anchorage_hold * dead_turn_grip >= 2.5 * rope_force or anchorage_hold >= 2.5 * rope_force
    remedy: {en: Add clamps or use a stronger anchorage., es: Añada grapas o use un amarre más resistente.}
    given: {anchorage.type: other}
    examples:
      - {given: {anchorage.strength: 25 kN, dead_turns: -1}, expect: pass, value: 25 kN, limit: 25 kN}
      - {given: {anchorage.strength: 25 kN}, expect: pass}
      - {given: {anchorage.strength: 7 kN, dead_turns: 3}, expect: fail, value: 24.595 kN}
      - given:
          anchorage: {type: clamps, bolt_count: 4, friction: 0.2, torque: 30 N*m, nut_factor: 0.2, bolt_diameter: 10 mm}
          dead_turns: 1
        expect: fail
        value: 22.493 kN

  - id: hoist-anchorage.bolt-tightening
    title: {en: Yield of the clamp bolts when tightened, es: Fluencia de los tornillos de la grapa al apretarlos}
    cites: *strength
    when: >-
      anchorage.type == "clamps" or (given(anchorage.torque) and given(anchorage.nut_factor) and given(anchorage.bolt_diameter)
      and given(anchorage.bolt_area) and given(anchorage.bolt_yield))
    require: anchorage.bolt_yield / clamp_bolt_stress >= 1
    remedy: {en: Use more or stronger bolts at a lower torque., es: Use más tornillos o de mayor clase con menos par.}
    given: {anchorage: {type: clamps, torque: 30 N*m, nut_factor: 0.2, bolt_diameter: 10 mm, bolt_area: 58 mm2}}
    examples:
      - {given: {anchorage.bolt_yield: 300 MPa}, expect: fail, value: 0.8108}
      - {given: {anchorage.bolt_yield: 300 MPa, anchorage.type: other}, expect: fail}
      - {given: {anchorage.type: other}, expect: not_applicable}
      - {given: {anchorage.bolt_yield: 640 MPa, clamp_bolt_stress: 640 MPa}, expect: pass, value: 1}

not_checked:
  - topic: {en: "Bending, torsion and buckling of the drum", es: "Flexión, torsión y abolladura del tambor"}
    reason:
      en: Only the compression of its wall is checked. A long or thin drum needs its own analysis.
      es: Solo se comprueba la compresión de la pared. Un tambor largo o delgado necesita su propio análisis.
    cites: *strength
