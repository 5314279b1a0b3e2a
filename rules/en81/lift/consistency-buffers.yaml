# Checks that a buffer's data agree with its spring, its certificate and its load.
format: 1
kinds: [lift]

quantities:
  buffer.stopping_retardation:
    title:
      en: Even retardation that stops the certified speed within the buffer
      es: Deceleración uniforme que anula la velocidad certificada dentro del amortiguador
    unit: m/s2
    formula: buffer.certificate.impact_speed^2 / (2 * if(given(buffer.stroke), buffer.stroke, buffer.height))

rules:
  - id: buffer.stroke-of-spring
    since: 2
    title: {en: The spring can close by the buffer's stroke, es: El muelle puede comprimirse la carrera del amortiguador}
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: buffer in buffers
    when: buffer.spring_is_stated
    require: >-
      buffer.spring.solid_length + if(given(buffer.stroke), buffer.stroke, 0 mm)
      <= buffer.spring.free_length + drawing_margin
    remedy:
      en: The closed coils and the stroke add to more than the free length. Check them, or omit the stroke so that it is derived.
      es: Las espiras juntas y la carrera suman más que la longitud libre. Revíselas, u omita la carrera para que se calcule.
    given: {buffer.spring: {free_length: 300 mm, total_coils: 10, wire_diameter: 15 mm, ends: squared_ground}}
    examples:
      - {given: {buffer.stroke: 160 mm}, expect: pass, value: 310 mm}
      - {given: {buffer.stroke: 170 mm}, expect: fail}
      - {given: {buffer.spring.total_coils: 25}, expect: fail, value: 375 mm}
      - {given: {buffer.spring.ends: ~}, expect: not_applicable}

  - id: buffer.force-of-spring
    since: 2
    title:
      en: The stated force at full stroke agrees with the spring
      es: La fuerza indicada a plena carrera concuerda con el muelle
    note:
      en: The margin of 20 % either way is this checker's choice.
      es: El margen del 20 % en ambos sentidos es una elección de este programa.
    cites: *consistency
    for_each: buffer in buffers
    when: >-
      given(buffer.full_stroke_force) and (given(buffer.stroke) or buffer.spring_is_stated)
      and given(buffer.spring.shear_modulus) and given(buffer.spring.wire_diameter)
      and given(buffer.spring.mean_diameter) and given(buffer.spring.active_coils)
    require: >-
      buffer.full_stroke_force <= 1.2 * buffer.spring.rate * buffer.stroke
      and buffer.full_stroke_force >= 0.8 * buffer.spring.rate * buffer.stroke
    remedy:
      en: Check the force against the spring's rate and stroke, or omit it so that it is derived.
      es: Compare la fuerza con la rigidez y la carrera del muelle, u omítala para que se calcule.
    # 80 000 * 20^4 / (8 * 100^3 * 8) = 200 N/mm, so 30 kN at 150 mm.
    given:
      buffer.stroke: 150 mm
      buffer.spring: {shear_modulus: 80 GPa, wire_diameter: 20 mm, mean_diameter: 100 mm, active_coils: 8}
    examples:
      - {given: {buffer.full_stroke_force: 36 kN}, expect: pass, limit: 36 kN}
      - {given: {buffer.full_stroke_force: 44 kN}, expect: fail}
      - {given: {buffer.full_stroke_force: 20 kN}, expect: fail, limit: 24 kN}
      - {expect: not_applicable}

  - id: buffer.force-for-weight
    since: 2
    title:
      en: The force at full stroke carries the weight that rests on the buffer
      es: La fuerza a plena carrera soporta el peso que descansa en el amortiguador
    note:
      en: A buffer that this weight closes at rest has no stroke left to stop it with.
      es: Un amortiguador que este peso cierra en reposo no tiene carrera para detenerlo.
    cites: *consistency
    for_each: buffer in buffers
    when: given(buffer.full_stroke_force) and given(buffer.count) and buffer.known_mass > 0 kg
    require: buffer.full_stroke_force >= g * buffer.known_mass
    remedy:
      en: Check the force and the number of buffers, or fit stiffer ones.
      es: Revise la fuerza y el número de amortiguadores, o móntelos más rígidos.
    given: {car.mass: 1200 kg, rated_load: 800 kg, buffer.count: 2}
    examples:
      - {given: {buffer.full_stroke_force: 9.81 kN}, expect: pass, limit: 9.81 kN}
      - {given: {buffer.full_stroke_force: 4 kN}, expect: fail, limit: 9.81 kN}
      - {given: {counterweight.mass: 1600 kg, buffer.full_stroke_force: 4 kN}, subject: buffers.counterweight, expect: fail, limit: 7.848 kN}
      - {given: {buffer.full_stroke_force: 4 kN, car.mass: ~}, expect: not_applicable}

  - id: buffer.retardation-for-stroke
    since: 2
    title:
      en: The certificate's retardation can stop its impact speed within the stroke
      es: La deceleración del certificado puede anular su velocidad de impacto dentro de la carrera
    note:
      en: >-
        A mean over time is lower than an even retardation if the stop ends slowly, so half of that is accepted.
        The half is this checker's choice.
      es: >-
        Una media en el tiempo es menor que la deceleración uniforme si la parada acaba despacio, por lo que se admite
        la mitad. La mitad es una elección de este programa.
    cites: *consistency
    for_each: buffer in buffers
    when: >-
      given(buffer.certificate.impact_speed) and given(buffer.certificate.mean_retardation)
      and (given(buffer.stroke) or given(buffer.height))
    require: buffer.certificate.mean_retardation >= buffer.stopping_retardation / 2
    remedy:
      en: Check the impact speed, the mean retardation and the stroke against the certificate.
      es: Compare con el certificado la velocidad de impacto, la deceleración media y la carrera.
    given: {buffer.certificate: {impact_speed: 2 m/s, mean_retardation: 5 m/s2}}
    examples:
      - {given: {buffer.stroke: 200 mm}, expect: pass, limit: 5 m/s2}
      - {given: {buffer.height: 100 mm}, expect: fail, limit: 10 m/s2}
      - {expect: not_applicable}

  # The standards ask no certificate of a linear buffer, so their rules do not read one.
  - id: buffer.linear-rating
    since: 2
    title:
      en: Mass and impact speed within the certificate of a linear buffer
      es: Masa y velocidad de impacto dentro del certificado de un amortiguador lineal
    cites:
      maker: {confirmed: unverified}
    for_each: buffer in buffers
    when: >-
      given(buffer.type) and buffer.type == "linear" and (given(buffer.certificate.max_mass)
      or given(buffer.certificate.min_mass) or given(buffer.certificate.impact_speed))
    require: >-
      (buffer.greatest_mass <= buffer.certificate.max_mass or not given(buffer.certificate.max_mass))
      and (buffer.least_mass >= buffer.certificate.min_mass or not given(buffer.certificate.min_mass))
      and (buffer.impact_speed <= buffer.certificate.impact_speed or not given(buffer.certificate.impact_speed))
    remedy:
      en: Fit a buffer whose certificate covers this mass and speed, or change the number of buffers.
      es: Monte un amortiguador cuyo certificado cubra esta masa y esta velocidad, o cambie el número de amortiguadores.
    given: {car.mass: 800 kg, rated_load: 600 kg, rated_speed: 1 m/s, travel: 10 m, buffer: {type: linear, count: 2}}
    examples:
      - {given: {buffer.certificate.max_mass: 700 kg}, expect: pass, value: 700 kg}
      - {given: {buffer.certificate.max_mass: 600 kg}, expect: fail}
      - {given: {buffer.certificate.min_mass: 500 kg}, expect: fail, value: 400 kg}
      - {given: {buffer.certificate.impact_speed: 1 m/s}, expect: fail, value: 1.15 m/s}
      - {expect: not_applicable}
