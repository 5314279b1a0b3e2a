# Non-linear and dissipating buffers are type tested. These rules check the lift against the certificate, and the test
# against the standard.
format: 1
kinds: [lift]

quantities:
  buffer.needs_certificate:
    title: {en: The buffer needs a type test, es: El amortiguador requiere examen de tipo}
    formula: fitted(buffer) and buffer.type != "linear"
  buffer.has_certificate:
    title: {en: The buffer needs a type test and has one, es: El amortiguador requiere examen de tipo y lo tiene}
    formula: buffer.needs_certificate and fitted(buffer.certificate)
  buffer.greatest_mass:
    title: {en: Greatest mass on one buffer, es: Masa máxima sobre un amortiguador}
    symbol: m_max
    unit: kg
    formula: buffer.stopped_mass / buffer.count
  buffer.impact_speed:
    title: {en: Speed of impact, es: Velocidad de impacto}
    symbol: v_i
    unit: m/s
    formula: 1.15 * buffer.design_speed

given:
  rated_speed: 1 m/s
  rated_load: 600 kg
  car.mass: 800 kg
  buffer: {type: non_linear, count: 2}

rules:
  - id: buffer.certificate
    title: {en: Type test of the buffer, es: Examen de tipo del amortiguador}
    cites: &certified
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: F.5, confirmed: unverified}
      en81-20:2020: {clause: 5.8.1.7; EN 81-50 5.5, confirmed: secondary}
    for_each: buffer in buffers
    when: buffer.needs_certificate
    require: fitted(buffer.certificate)
    remedy:
      en: Fit a buffer with a type examination certificate.
      es: Monte un amortiguador con certificado de examen de tipo.
    examples:
      - {given: {buffer.certificate.max_mass: 900 kg}, expect: pass}
      - {given: {buffer.certificate: none}, expect: fail}
      - {expect: missing}
      - {given: {buffer.type: linear}, expect: not_applicable}

  - id: buffer.certified-mass-max
    title: {en: Greatest mass on the buffer, es: Masa máxima sobre el amortiguador}
    cites: *certified
    for_each: buffer in buffers
    when: buffer.has_certificate
    require: buffer.greatest_mass <= buffer.certificate.max_mass
    remedy:
      en: Fit more buffers, or ones certified for a greater mass.
      es: Monte más amortiguadores, u otros certificados para más masa.
    examples:
      - {given: {buffer.certificate.max_mass: 700 kg}, expect: pass}
      - {given: {buffer.certificate.max_mass: 699 kg}, expect: fail}
      - {given: {counterweight.mass: 1100 kg, buffer.certificate.max_mass: 600 kg}, expect: pass, subject: buffers.counterweight, value: 550 kg}
      - {given: {buffer.certificate: none}, expect: not_applicable}

  - id: buffer.certified-mass-min
    title: {en: Least mass on the buffer, es: Masa mínima sobre el amortiguador}
    cites: *certified
    for_each: buffer in buffers
    when: buffer.has_certificate
    require: buffer.least_mass >= buffer.certificate.min_mass
    remedy:
      en: Fit fewer buffers, or ones certified for a smaller mass.
      es: Monte menos amortiguadores, u otros certificados para menos masa.
    examples:
      - {given: {buffer.certificate.min_mass: 400 kg}, expect: pass}
      - {given: {buffer.certificate.min_mass: 401 kg}, expect: fail}
      - {given: {counterweight.mass: 1100 kg, buffer.certificate.min_mass: 500 kg}, expect: pass, subject: buffers.counterweight, value: 550 kg}

  - id: buffer.certified-speed
    title: {en: Speed of impact on the buffer, es: Velocidad de impacto en el amortiguador}
    cites: *certified
    for_each: buffer in buffers
    when: buffer.has_certificate
    require: buffer.impact_speed <= buffer.certificate.impact_speed
    remedy:
      en: Fit a buffer certified for a higher speed.
      es: Monte un amortiguador certificado para más velocidad.
    examples:
      - {given: {buffer.certificate.impact_speed: 1.15 m/s}, expect: pass}
      - {given: {buffer.certificate.impact_speed: 1.14 m/s}, expect: fail}
      - given:
          rated_speed: 4 m/s
          control.slowdown_monitored: true
          buffer: {type: dissipating, contact_speed: 3 m/s, certificate: {impact_speed: 3.5 m/s}}
        expect: pass
        value: 3.45 m/s

  - id: buffer.mean-retardation
    title: {en: Mean retardation on the buffer, es: Deceleración media en el amortiguador}
    cites: &retardation
      en81-1:1985: {confirmed: unverified, when: buffer.has_certificate and buffer.type == "dissipating"}
      en81-1:1998: {clause: "10.4.1.2.1, 10.4.3.3", confirmed: unverified}
      en81-20:2020: {clause: "5.8.2.1.2.1, 5.8.2.2.3", confirmed: unverified}
    for_each: buffer in buffers
    when: buffer.has_certificate
    require: buffer.certificate.mean_retardation <= g
    remedy: &retest
      en: Fit a buffer whose type test meets this limit over the lift's range of mass.
      es: Monte un amortiguador cuyo examen de tipo cumpla este límite en el intervalo de masas del ascensor.
    given: {buffer.type: dissipating}
    examples:
      - {given: {buffer.certificate.mean_retardation: 9.81 m/s2}, expect: pass}
      - {given: {buffer.certificate.mean_retardation: 9.9 m/s2}, expect: fail}
      - {given: &elastomer {buffer.type: non_linear, buffer.certificate: {mean_retardation: 11 m/s2, peak_duration: 50 ms}}, under: [en81-1:1985], expect: not_applicable}
      - {given: *elastomer, under: [en81-1:1998, en81-20:2020], expect: fail}

  - id: buffer.peak-duration
    title: {en: Time above 2.5 g on the buffer, es: "Tiempo por encima de 2,5 g en el amortiguador"}
    cites: *retardation
    for_each: buffer in buffers
    when: buffer.has_certificate
    require: buffer.certificate.peak_duration <= 0.04 s
    remedy: *retest
    given: {buffer.type: dissipating}
    examples:
      - {given: {buffer.certificate.peak_duration: 40 ms}, expect: pass}
      - {given: {buffer.certificate.peak_duration: 40.5 ms}, expect: fail}
      - {given: *elastomer, under: [en81-1:1985], expect: not_applicable}
      - {given: *elastomer, under: [en81-1:1998, en81-20:2020], expect: fail}

  - id: buffer.peak-retardation
    title: {en: Peak retardation on a non-linear buffer, es: Deceleración de pico en el amortiguador no lineal}
    cites:
      en81-20:2020: {clause: 5.8.2.1.2.1, confirmed: secondary}
    for_each: buffer in buffers
    when: buffer.has_certificate and buffer.type == "non_linear"
    require: buffer.certificate.peak_retardation <= 6 * g
    remedy: *retest
    examples:
      - {given: {buffer.certificate.peak_retardation: 58.86 m/s2}, expect: pass}
      - {given: {buffer.certificate.peak_retardation: 59 m/s2}, expect: fail}
      - {given: {buffer.type: dissipating, buffer.certificate: {}}, expect: not_applicable}

  - id: buffer.rebound
    title: {en: Rebound from a non-linear buffer, es: Rebote en el amortiguador no lineal}
    cites: &non_linear
      en81-1:1998: {clause: 10.4.1.2.1, confirmed: unverified}
      en81-20:2020: {clause: 5.8.2.1.2.1, confirmed: secondary}
    for_each: buffer in buffers
    when: buffer.has_certificate and buffer.type == "non_linear"
    require: buffer.certificate.rebound_speed <= 1 m/s
    remedy: *retest
    examples:
      - {given: {buffer.certificate.rebound_speed: 1 m/s}, expect: pass}
      - {given: {buffer.certificate.rebound_speed: 1.01 m/s}, expect: fail}
      - {given: {buffer.type: dissipating, buffer.certificate: {}}, expect: not_applicable}

  - id: buffer.no-deformation
    title: {en: No lasting deformation of a non-linear buffer, es: Sin deformación permanente del amortiguador no lineal}
    cites: *non_linear
    for_each: buffer in buffers
    when: buffer.has_certificate and buffer.type == "non_linear"
    require: buffer.certificate.undeformed
    remedy: *retest
    examples:
      - {given: {buffer.certificate.undeformed: true}, expect: pass}
      - {given: {buffer.certificate.undeformed: false}, expect: fail}
      - {given: {buffer.type: dissipating, buffer.certificate: {}}, expect: not_applicable}

  - id: buffer.dissipating-deformation
    title: {en: No lasting deformation of a dissipating buffer, es: Sin deformación permanente del amortiguador de disipación}
    since: 2
    cites:
      en81-1:1998: {clause: 10.4.3.3 c), confirmed: secondary}
      en81-20:2020: {clause: 5.8.2.2.3 c), confirmed: secondary}
    for_each: buffer in buffers
    when: buffer.has_certificate and buffer.type == "dissipating"
    require: buffer.certificate.undeformed
    remedy: *retest
    given: {buffer.type: dissipating}
    examples:
      - {given: {buffer.certificate.undeformed: true}, expect: pass}
      - {given: {buffer.certificate.undeformed: false}, expect: fail}
      - {given: {buffer.type: non_linear, buffer.certificate: {}}, expect: not_applicable}
