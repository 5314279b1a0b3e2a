# A linear buffer may be given as a coil spring, from which its stroke and its force follow.
format: 1
kinds: [lift]

symbols:
  buffer.spring.wire_diameter: d
  buffer.spring.mean_diameter: D
  buffer.spring.active_coils: N_a
  buffer.spring.total_coils: N_t
  buffer.spring.free_length: L_0
  buffer.spring.shear_modulus: G

quantities:
  buffer.spring.solid_length:
    title: {en: Length with the coils closed, es: Longitud con las espiras juntas}
    symbol: L_s
    unit: mm
    source: Shigley
    formula:
      - when: buffer.spring.ends in ["squared_ground", "plain_ground"]
        value: buffer.spring.total_coils * buffer.spring.wire_diameter
      - value: (buffer.spring.total_coils + 1) * buffer.spring.wire_diameter
  buffer.spring.travel:
    title: {en: Travel of the spring, es: Recorrido del muelle}
    symbol: s_s
    unit: mm
    formula: buffer.spring.free_length - buffer.spring.solid_length
  buffer.spring.rate:
    title: {en: Rate of one spring, es: Rigidez de un muelle}
    symbol: k
    unit: N/mm
    source: Shigley
    formula: >-
      buffer.spring.shear_modulus * buffer.spring.wire_diameter^4
      / (8 * buffer.spring.mean_diameter^3 * buffer.spring.active_coils)
  buffer.stroke:
    title: {en: Stroke, es: Carrera}
    symbol: s
    formula:
      - {when: given(buffer.spring), value: buffer.spring.travel}
  buffer.full_stroke_force:
    title: {en: Force of one buffer at full stroke, es: Fuerza de un amortiguador a fin de carrera}
    symbol: F_s
    formula:
      - {when: given(buffer.spring), value: buffer.spring.rate * buffer.stroke}

given:
  buffer.spring:
    wire_diameter: 20 mm
    mean_diameter: 100 mm
    active_coils: 8
    total_coils: 10
    free_length: 350 mm
    ends: squared_ground
    shear_modulus: 80 GPa

examples:
  - values: {buffer.stroke: 150 mm, buffer.spring.rate: 200 N/mm, buffer.full_stroke_force: 30 kN}
  - {given: {buffer.spring.ends: squared}, values: {buffer.stroke: 130 mm}}
  - {given: {buffer.stroke: 140 mm}, values: {buffer.full_stroke_force: 28 kN}}
