# Checks that a rope's data are possible for its diameter, and how much of the rope stays off the drum.
format: 1
kinds: [rope_hoist]

quantities:
  rope_circle:
    title: {en: Area of the circle round the rope, es: Área del círculo que envuelve el cable}
    symbol: A_0
    unit: mm2
    formula: pi * rope.diameter^2 / 4
  rope_wire_grade:
    title: {en: "Strength of the strongest wires, or of the highest grade", es: "Resistencia de los alambres más fuertes, o del grado más alto"}
    symbol: R_r
    unit: MPa
    formula:
      - {when: not given(rope.grade) and given(rope.wire_strength), value: rope.wire_strength}
      - {when: not given(rope.grade) or rope.grade == "2160", value: 2160 MPa}
      - {when: rope.grade == "1960", value: 1960 MPa}
      - {when: rope.grade == "1570", value: 1570 MPa}
      - {value: 1770 MPa}
  least_rope_mass:
    title: {en: Mass of the least steel that bears the breaking force, es: Masa del mínimo de acero que soporta la carga de rotura}
    unit: kg/m
    formula: 7850 kg/m3 * rope.breaking_force / (1.1 * rope_wire_grade)

given: {rope.diameter: 10 mm}

rules:
  - id: hoist-rope.force-for-size
    since: 2
    title: {en: Breaking force of the rope against its size, es: Carga de rotura del cable frente a su tamaño}
    note:
      en: >-
        Even a compacted rope bears less than 0.8 of a solid bar of its grade, and none bears more than its wires, which may be
        10 % above their grade. Both margins are this checker's choice.
      es: >-
        Ni un cable compactado soporta 0,8 veces lo que una barra maciza de su grado, y ninguno soporta más que sus alambres, que
        pueden superar su grado en un 10 %. Ambos márgenes son una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(rope.breaking_force) and given(rope.diameter)
    require: >-
      rope.breaking_force
      <= rope_wire_grade * if(given(rope.metallic_area), min(0.8 * rope_circle, 1.1 * rope.metallic_area), 0.8 * rope_circle)
    remedy:
      en: Check the breaking force against the rope's diameter, grade and metallic area.
      es: Compare la carga de rotura con el diámetro, el grado y la sección metálica del cable.
    # The circle has 78.54 mm2, and 0.8 of it is 62.83 mm2.
    examples:
      - {given: {rope.breaking_force: 136 kN}, expect: fail, limit: 135.72 kN}
      - {given: {rope.breaking_force: 70 kN, rope.grade: "1960", rope.metallic_area: 70 mm2}, expect: pass, limit: 123.15 kN}
      - {given: {rope.breaking_force: 70 kN, rope.grade: "1570", rope.wire_strength: 1700 MPa}, expect: pass, limit: 98.646 kN}
      - {given: {rope.breaking_force: 70 kN, rope.grade: 1370/1770}, expect: pass, limit: 111.21 kN}
      - {given: {rope.breaking_force: 88 kN, rope.wire_strength: 2000 MPa, rope.metallic_area: 40 mm2}, expect: pass, limit: 88 kN}
      - {expect: not_applicable}

  - id: hoist-rope.mass-for-force
    since: 2
    title: {en: Mass of the rope against its breaking force, es: Masa del cable frente a su carga de rotura}
    note:
      en: A mass of zero is accepted where the rope would weigh no more than 1 % of the rated load.
      es: Se acepta una masa nula si el cable no pesaría más del 1 % de la carga nominal.
    cites: *consistency
    when: given(rope.mass_per_length) and given(rope.breaking_force)
    require: >-
      rope.mass_per_length >= least_rope_mass
      or (rope.mass_per_length == 0 kg/m and least_rope_mass * rope.length <= 0.01 * rated_load)
    remedy:
      en: Check the mass per length and the breaking force. So little steel cannot bear that force.
      es: Revise la masa por metro y la carga de rotura. Tan poco acero no soporta esa carga.
    # 88 kN needs 40 mm2 at 2200 MPa, which weigh 0.314 kg/m.
    given: {rope.breaking_force: 88 kN, rope.wire_strength: 2000 MPa, rope.length: 10 m, rated_load: 314 kg}
    examples:
      - {given: {rope.mass_per_length: 0.314 kg/m}, expect: pass, limit: 0.314 kg/m}
      - {given: {rope.mass_per_length: 0.04 kg/m}, expect: fail}
      - {given: {rope.mass_per_length: 0 kg/m}, expect: pass}
      - {given: {rope.mass_per_length: 0 kg/m, rated_load: 313 kg}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-rope.wires
    since: 2
    title: {en: Wires of the rope against its diameter and grade, es: Alambres del cable frente a su diámetro y su grado}
    note:
      en: >-
        Wires fill at most 0.9 of the circle, measure from a fiftieth to a third of the diameter, and are at most a quarter stronger
        than their grade. These margins are this checker's choice.
      es: >-
        Los alambres llenan como mucho 0,9 del círculo, miden entre 1/50 y 1/3 del diámetro y superan su grado en un cuarto como
        mucho. Estos márgenes son una elección de este programa.
    cites: *consistency
    subject: rope
    when: given(rope.diameter) and (given(rope.metallic_area) or given(rope.wire_diameter) or given(rope.wire_strength))
    require: >-
      (rope.metallic_area <= 0.9 * rope_circle or not given(rope.metallic_area))
      and ((rope.wire_diameter <= rope.diameter / 3 and rope.wire_diameter >= rope.diameter / 50) or not given(rope.wire_diameter))
      and (rope.wire_strength <= 1.25 * rope_wire_grade or not given(rope.wire_strength))
    remedy:
      en: Check the metallic area and the wires' diameter and strength against the rope's certificate.
      es: Compare la sección metálica, y el diámetro y la resistencia de los alambres, con el certificado del cable.
    examples:
      - {given: {rope.metallic_area: 40 mm2}, expect: pass}
      - {given: {rope.metallic_area: 71 mm2}, expect: fail, limit: 70.686 mm2}
      - {given: {rope.wire_diameter: 0.2 mm}, expect: pass}
      - {given: {rope.wire_diameter: 0.19 mm}, expect: fail, limit: 0.2 mm}
      - {given: {rope.wire_diameter: 5 mm}, expect: fail, limit: 3.3333 mm}
      - {given: {rope.wire_strength: 2460 MPa, rope.grade: "1960"}, expect: fail, limit: 2450 MPa}
      - {expect: not_applicable}

  - id: hoist-rope.unwound-length
    since: 2
    title: {en: Rope off the drum against the sheaves that it wraps, es: Cable fuera del tambor frente a las poleas que abraza}
    note:
      en: Between one fall and the next, the rope lies half way round a sheave.
      es: Entre un ramal y el siguiente, el cable da media vuelta a una polea.
    cites: *consistency
    when: given(rope.unwound_length) and given(sheave.diameter) and given(reeving.falls) and falls_per_rope > 1
    require: rope.unwound_length >= (falls_per_rope - 1) * pi * sheave.diameter / 2
    remedy:
      en: Check the sheave's diameter, and count in unwound_length all the rope that is off the drum with the hook at its highest.
      es: Revise el diámetro de la polea, y cuente en unwound_length todo el cable que queda fuera del tambor con el gancho arriba.
    given: {sheave.diameter: 200 mm, reeving: {falls: 2, drum_ropes: 1}}
    examples:
      - {given: {rope.unwound_length: = pi * 0.1 m}, expect: pass, limit: 0.31416 m}
      - {given: {rope.unwound_length: 0.9 m, reeving.falls: 4}, expect: fail, limit: 0.94248 m}
      - {given: {rope.unwound_length: 0 m, reeving.drum_ropes: 2}, expect: not_applicable}

  - id: hoist-rope.turn-back
    since: 2
    title: {en: Rope used in its end against its diameter, es: Cable empleado en el terminal frente a su diámetro}
    note:
      en: No end holds on less than four diameters, a margin of this checker's choice. Zero stands for a length measured with the end made.
      es: Ningún terminal sujeta con menos de cuatro diámetros, margen que elige este programa. Cero indica una longitud medida con el terminal hecho.
    cites: *consistency
    when: given(rope_end.turn_back) and given(rope.diameter) and rope_end.turn_back > 0 mm
    require: rope_end.turn_back >= 4 * rope.diameter
    remedy: {en: Check turn_back against the instructions for the rope's end., es: Compare turn_back con las instrucciones del terminal.}
    examples:
      - {given: {rope_end.turn_back: 40 mm}, expect: pass, limit: 40 mm}
      - {given: {rope_end.turn_back: 25 mm}, expect: fail}
      - {given: {rope_end.turn_back: 0 mm}, expect: not_applicable}

  - id: hoist-rope.end-efficiency
    since: 2
    title: {en: Efficiency of the rope's end against its type, es: Eficacia del terminal frente a su tipo}
    note:
      en: Grips and wedges crush the rope, and their makers give 0.8 to 0.9. The bound of 0.95 is this checker's choice.
      es: Los sujetacables y las cuñas aplastan el cable, y sus fabricantes dan de 0,8 a 0,9. La cota de 0,95 es una elección de este programa.
    cites: *consistency
    when: given(rope_end.efficiency) and given(rope_end.type) and rope_end.type in ["rope_grips", "wedge_socket"]
    require: rope_end.efficiency <= 0.95
    remedy: {en: State the efficiency that the end's maker gives., es: Indique la eficacia que da el fabricante del terminal.}
    examples:
      - {given: {rope_end: {type: wedge_socket, efficiency: 0.95}}, expect: pass, limit: 0.95}
      - {given: {rope_end: {type: rope_grips, efficiency: 1}}, expect: fail}
      - {given: {rope_end: {type: filled_socket, efficiency: 1}}, expect: not_applicable}

  - id: hoist-rope.reeving-efficiency
    since: 2
    title: {en: Stated efficiency of the reeving against its sheaves, es: Rendimiento indicado del aparejo frente a sus poleas}
    note:
      en: The best sheave loses 0.5 %, or 2 % on a plain bearing. These figures and a margin of 0.02 are this checker's choice.
      es: La mejor polea pierde un 0,5 %, o un 2 % con cojinete liso. Estos valores y un margen de 0,02 son una elección de este programa.
    cites: *consistency
    when: given(reeving.efficiency) and given(reeving.falls)
    # Each fall has passed one sheave more than the last, so the mean fall has passed half of them.
    require: >-
      reeving.efficiency <= 0.02 + if(given(reeving.sheave_bearings) and reeving.sheave_bearings == "plain", 0.98, 0.995)
      ^((falls_per_rope - 1) / 2 + if(given(reeving.guide_sheaves), reeving.guide_sheaves, 0))
    remedy:
      en: Remove reeving.efficiency, and it follows from the falls and the sheaves.
      es: Quite reeving.efficiency y se deducirá de los ramales y las poleas.
    given: {reeving: {falls: 5, drum_ropes: 1}}
    examples:
      - {given: {reeving.efficiency: 1}, expect: pass, limit: 1.010025}
      - {given: {reeving.efficiency: 0.9804, reeving.sheave_bearings: plain}, expect: pass, limit: 0.9804}
      - {given: {reeving.efficiency: 0.99, reeving.sheave_bearings: plain, reeving.guide_sheaves: 2}, expect: fail, limit: 0.94237}
      - {given: {reeving.efficiency: 0.9804, reeving.sheave_bearings: plain, reeving.falls: 1, reeving.guide_sheaves: 2}, expect: pass, limit: 0.9804}
      - {given: {reeving.efficiency: 0.9805, reeving.sheave_bearings: plain}, expect: fail}
      - {expect: not_applicable}
