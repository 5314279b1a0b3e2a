format: 1
kinds: [lift]

quantities:
  buffer.is_reduced:
    title: {en: The stroke is sized on a monitored slowdown, es: La carrera se dimensiona con ralentización controlada}
    formula: given(buffer.contact_speed) and claimed(control.slowdown_monitored) and buffer.type == "dissipating"
  buffer.earns_reduction:
    title: {en: The edition allows the reduction, es: La edición admite la reducción}
    formula: buffer.is_reduced and (standard != "en81-20:2020" or downward_speed > 2.5 m/s)
  buffer.design_speed:
    title: {en: Speed that the buffer is sized for, es: Velocidad de cálculo del amortiguador}
    symbol: v_b
    unit: m/s
    formula: if(buffer.earns_reduction, min(buffer.contact_speed, downward_speed), downward_speed)
  gravity_stroke:
    title: {en: Stopping distance at 1 g from 115 % of the rated speed, es: Distancia de parada a 1 g desde el 115 % de la velocidad nominal}
    symbol: s_g
    unit: mm
    formula: 0.0674 s2/m * downward_speed^2
  least_reduced_stroke:
    title: {en: Lower bound of a reduced stroke, es: Límite inferior de la carrera reducida}
    symbol: s_r
    unit: mm
    source: EN 81-1:1998 10.4.3.2; EN 81-20 5.8.2.2.2
    formula:
      - {when: standard == "en81-20:2020", value: 420 mm}
      - {when: downward_speed <= 4 m/s, value: "max(gravity_stroke / 2, 420 mm)"}
      - value: max(gravity_stroke / 3, 540 mm)
  buffer.least_stroke:
    title: {en: Least stroke, es: Carrera mínima}
    symbol: s_min
    unit: mm
    formula:
      # Sources differ on whether the contact speed is raised by 15 %. It is here, which is on the safe side.
      - when: buffer.earns_reduction
        value: min(gravity_stroke, max(0.0674 s2/m * buffer.design_speed^2, least_reduced_stroke))
      - {when: buffer.type == "dissipating", value: gravity_stroke}
      - value: max(0.135 s2/m * downward_speed^2, 65 mm)
  buffer.load_ratio:
    title: {en: Load that gives the least stroke over the static load, es: Carga que da la carrera mínima entre la carga estática}
    symbol: n_b
    formula: buffer.count * buffer.full_stroke_force * (buffer.least_stroke / buffer.stroke) / (g * buffer.stopped_mass)
  buffer.full_compression:
    title: {en: Compression that counts as full, es: Compresión que se considera total}
    symbol: s_c
    unit: mm
    formula: 90 % * buffer.height
    figure:
      when: buffer.type == "non_linear"
      cites:
        en81-1:1998: {clause: 10.4.1.2.2, confirmed: unverified}
        en81-20:2020: {clause: 5.8.2.1.2.2, confirmed: secondary}

rules:
  - id: buffer.fitted
    title: {en: Buffers at the bottom of the travel, es: Amortiguadores al final del recorrido}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 10.3.1, confirmed: unverified}
      en81-20:2020: {clause: 5.8.1.1, confirmed: unverified}
    for_each: buffer in buffers
    require: fitted(buffer)
    remedy:
      en: Fit buffers under both car and counterweight.
      es: Monte amortiguadores bajo la cabina y bajo el contrapeso.
    examples:
      - {given: {buffer.type: linear}, expect: pass}
      - {given: {buffer: none}, expect: fail}
      - {expect: missing}

  - id: buffer.type-for-speed
    title: {en: Rated speed with buffers that store energy, es: Velocidad nominal con amortiguadores de acumulación de energía}
    note:
      en: Dissipating buffers serve at any speed. EN 81-20 has no class for a damped return.
      es: Los de disipación sirven a cualquier velocidad. EN 81-20 no contempla el retorno amortiguado.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "10.3.3, 10.3.4, 10.3.5", confirmed: unverified}
      en81-20:2020: {clause: "5.8.1.5, 5.8.1.6", confirmed: secondary, require: downward_speed <= 1 m/s}
    for_each: buffer in buffers
    when: fitted(buffer) and buffer.type != "dissipating"
    require: downward_speed <= if(claimed(buffer.damped_return), 1.6 m/s, 1 m/s)
    remedy:
      en: Fit dissipating buffers, or lower the rated speed.
      es: Monte amortiguadores de disipación de energía o reduzca la velocidad nominal.
    given: {buffer.type: linear}
    examples:
      - {given: {rated_speed: 1 m/s}, expect: pass}
      - {given: {rated_speed: 1.01 m/s, buffer.type: non_linear}, expect: fail}
      - {given: {rated_speed: 1.6 m/s, buffer.damped_return: true}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {rated_speed: 1.6 m/s, buffer.damped_return: true}, under: [en81-20:2020], expect: fail}
      - {given: {rated_speed: 1.61 m/s, buffer.damped_return: true}, expect: fail}
      - {given: {rated_speed: 6 m/s, buffer.type: dissipating}, expect: not_applicable}

  - id: buffer.stroke
    title: {en: Stroke of the buffer, es: Carrera del amortiguador}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "10.4.1.1.1, 10.4.3.1, 10.4.3.2", confirmed: unverified}
      en81-20:2020: {clause: "5.8.2.1.1.1, 5.8.2.2.1, 5.8.2.2.2", confirmed: secondary}
    for_each: buffer in buffers
    # Non-linear buffers have had a type test in place of a least stroke since 1998.
    when: buffer.type != "non_linear" or standard == "en81-1:1985"
    # A stated stroke cannot be longer than the spring's own travel.
    require: if(given(buffer.spring), min(buffer.stroke, buffer.spring.travel), buffer.stroke) >= buffer.least_stroke
    remedy:
      en: Fit a buffer with a longer stroke, or lower the rated speed.
      es: Monte un amortiguador de más carrera o reduzca la velocidad nominal.
    given: {buffer.type: linear, rated_speed: 1 m/s}
    examples:
      - {given: {buffer.stroke: 135 mm}, expect: pass}
      - {given: {buffer.stroke: 134 mm}, expect: fail}
      - {given: {buffer.stroke: 345.6 mm, rated_speed: 1.6 m/s}, expect: pass, limit: 345.6 mm}
      - {given: {buffer.stroke: 64 mm, rated_speed: 0.5 m/s}, expect: fail, limit: 65 mm}
      - {given: {buffer: {type: dissipating, stroke: 175 mm}, rated_speed: 1.6 m/s}, expect: pass, limit: 172.5 mm}
      - {given: {buffer.stroke: 140 mm, buffer.spring: {}, buffer.spring.travel: 120 mm}, expect: fail, value: 120 mm}
      - {given: {buffer.type: non_linear}, under: [en81-1:1998, en81-20:2020], expect: not_applicable}
      - {given: {buffer: {type: non_linear, stroke: 80 mm}}, under: [en81-1:1985], expect: fail, limit: 135 mm}
      - {given: {buffer: none}, expect: fail}
      - {expect: missing, missing: [buffers.car.stroke]}
      - given: {buffer: {type: dissipating, stroke: 450 mm, contact_speed: 2 m/s}, rated_speed: 3 m/s}
        expect: fail
        limit: 606.6 mm
      - given: {buffer: {type: dissipating, stroke: 420 mm, contact_speed: 2 m/s}, rated_speed: 3 m/s, control.slowdown_monitored: true}
        expect: pass
        limit: 420 mm
      - {given: {buffer: {type: linear, stroke: 1 m, contact_speed: 1 m/s}, rated_speed: 3 m/s, control.slowdown_monitored: true}, expect: fail}

  - id: buffer.load-range
    title: {en: Stiffness of a linear buffer, es: Rigidez del amortiguador lineal}
    note:
      en: The load is taken at the least stroke that the standard asks for, with force in proportion to compression.
      es: La carga se toma en la carrera mínima que pide la norma, con fuerza proporcional a la compresión.
    cites:
      en81-1:1998: {clause: 10.4.1.1.2, confirmed: unverified}
      en81-20:2020: {clause: 5.8.2.1.1.2, confirmed: secondary}
    for_each: buffer in buffers
    when: fitted(buffer) and buffer.type == "linear"
    require: buffer.load_ratio >= 2.5 and buffer.load_ratio <= 4
    remedy:
      en: Change the rate or the number of the springs, so that 2.5 to 4 times the static load gives the least stroke.
      es: Cambie la rigidez o el número de muelles para que de 2,5 a 4 veces la carga estática dé la carrera mínima.
    given:
      rated_speed: 1 m/s
      rated_load: 400 kg
      car.mass: 600 kg
      buffer: {type: linear, count: 2, stroke: 270 mm}
    examples:
      - {given: {buffer.full_stroke_force: 24525 N}, expect: pass, value: 2.5, limit: 2.5}
      - {given: {buffer.full_stroke_force: 24400 N}, expect: fail}
      - {given: {buffer.full_stroke_force: 39240 N}, expect: pass, value: 4, limit: 4}
      - {given: {counterweight.mass: 800 kg, buffer.full_stroke_force: 39240 N}, subject: buffers.counterweight, expect: fail, value: 5}
      - {given: {buffer.type: dissipating}, expect: not_applicable}

not_checked:
  - topic: {en: Stiffness of a linear buffer, es: Rigidez del amortiguador lineal}
    reason:
      en: The load at which this edition asks for the stroke is not known.
      es: No se conoce la carga con la que esta edición exige la carrera.
    cites:
      en81-1:1985: {confirmed: unverified}

examples:
  - {given: {<<: &slowed {buffer.type: dissipating, buffer.contact_speed: 2 m/s, control.slowdown_monitored: true}, rated_speed: 2.2 m/s}, values: {buffer.least_stroke: 326.2 mm}}
  - {given: {<<: *slowed, rated_speed: 4 m/s, buffer.contact_speed: 3.5 m/s}, values: {buffer.least_stroke: 825.7 mm}}
  - {given: {<<: *slowed, rated_speed: 3 m/s, buffer.contact_speed: 3.5 m/s}, values: {buffer.design_speed: 3 m/s}}
  - {given: {<<: *slowed, rated_speed: 4 m/s}, under: &before [en81-1:1985, en81-1:1998], values: {buffer.least_stroke: 539.2 mm}}
  - {given: {<<: *slowed, rated_speed: 4.05 m/s}, under: *before, values: {buffer.least_stroke: 540 mm}}
  - {given: {<<: *slowed, rated_speed: 6 m/s}, under: *before, values: {buffer.least_stroke: 808.8 mm}}
  - {given: {<<: *slowed, rated_speed: 2.5 m/s}, under: *before, values: {buffer.least_stroke: 420 mm}}
  - {given: {<<: *slowed, rated_speed: 2.5 m/s}, under: [en81-20:2020], values: {buffer.least_stroke: 421.25 mm}}
  - {given: {<<: *slowed, rated_speed: 2.52 m/s}, under: [en81-20:2020], values: {buffer.least_stroke: 420 mm}}
  - {given: {<<: *slowed, rated_speed: 6 m/s}, under: [en81-20:2020], values: {buffer.least_stroke: 420 mm}}
  - {given: {buffer.height: 80 mm}, values: {buffer.full_compression: 72 mm}}
