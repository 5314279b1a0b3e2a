# Compensating chains and ropes, and their tension device.
format: 1
kinds: [traction_lift]

quantities:
  suspension.is_compensated:
    title: {en: The lift has compensation, es: El ascensor tiene compensación}
    formula: if(given(suspension.compensation_type), suspension.compensation_type != "none", suspension.compensation > 0 kg/m)
  suspension.is_tensioned:
    title: {en: The compensation has a tension device, es: La compensación tiene dispositivo tensor}
    formula: >-
      given(suspension.tension_device) or claimed(suspension.anti_rebound) or suspension.tension_device_mass > 0 kg
      or (suspension.is_compensated and suspension.compensation_type == "tensioned_ropes")
  compensation_force:
    title:
      en: Static force in the compensation, at the top of the travel
      es: Esfuerzo estático en la compensación, en lo alto del recorrido
    symbol: T_comp
    unit: N
    formula: g * (suspension.compensation * travel + suspension.tension_device_mass / 2)

rules:
  - id: compensation.type
    title: {en: Tensioned compensating ropes at high speed, es: Cables de compensación tensados a alta velocidad}
    cites:
      en81-1:1985: {clause: 9.6.1, confirmed: unverified, when: rated_speed > 2.5 m/s}
      en81-20:2020: {clause: 5.5.6.1, confirmed: secondary}
    subject: suspension
    when: rated_speed > 3 m/s
    require: >-
      (not given(suspension.compensation) or suspension.compensation != 0 kg/m)
      and suspension.compensation_type == "tensioned_ropes"
    remedy:
      en: Fit compensating ropes with a tension pulley.
      es: Monte cables de compensación con polea tensora.
    given: {rated_speed: 3.01 m/s}
    examples:
      - {given: {suspension.compensation_type: tensioned_ropes, suspension.compensation: 4 kg/m}, expect: pass}
      - {given: {suspension.compensation_type: untensioned}, expect: fail}
      - {given: {suspension.compensation_type: none}, expect: fail}
      - {given: {suspension.compensation: 0 kg/m}, expect: fail}
      - {expect: missing}
      - {given: {rated_speed: 3 m/s}, expect: not_applicable, under: [en81-20:2020]}
      - {given: {rated_speed: 2.5 m/s}, expect: not_applicable}
      - {given: {rated_speed: 2.51 m/s, suspension.compensation_type: untensioned}, expect: fail, under: [en81-1:1985]}

  - id: compensation.ropes-tensioned
    title: {en: Compensating ropes have a tension pulley, es: Los cables de compensación llevan polea tensora}
    since: 2
    cites:
      en81-1:1998: {clause: 9.6.1 a), confirmed: secondary}
      en81-20:2020: {clause: 5.5.6.2 b), confirmed: secondary}
    subject: suspension
    when: suspension.is_compensated
    require: suspension.is_tensioned or suspension.compensation_means != "ropes"
    remedy:
      en: Fit a tension pulley to the ropes; only chains and belts may hang free.
      es: Monte una polea tensora en los cables; solo las cadenas y las correas pueden colgar libres.
    given: {suspension.compensation_type: untensioned}
    examples:
      - {given: {suspension.compensation_means: chains}, expect: pass}
      - {given: {suspension.compensation_means: ropes}, expect: fail}
      - {given: {suspension.compensation_type: tensioned_ropes}, expect: pass}
      - {expect: missing, missing: [suspension.compensation_means]}
      - {given: {suspension.compensation_type: none}, expect: not_applicable}

  - id: compensation.guided
    title: {en: Guiding of untensioned compensation, es: Guiado de la compensación sin tensar}
    cites:
      en81-20:2020: {clause: 5.5.6.1, confirmed: secondary}
    subject: suspension
    when: rated_speed > 1.75 m/s and suspension.is_compensated and not suspension.is_tensioned
    require: suspension.compensation_guided
    remedy:
      en: Guide the chains or belts near their loop.
      es: Guíe las cadenas o las correas cerca de su bucle.
    given: {rated_speed: 1.76 m/s, suspension.compensation_type: untensioned}
    examples:
      - {given: {suspension.compensation_guided: true}, expect: pass}
      - {given: {suspension.compensation_guided: false}, expect: fail}
      - {given: {rated_speed: 1.75 m/s}, expect: not_applicable}
      - {given: {suspension.compensation_type: none}, expect: not_applicable}
      - {given: {suspension.compensation_type: tensioned_ropes}, expect: not_applicable}
      - {given: {suspension.compensation_type: ~, suspension.compensation: 3 kg/m}, expect: missing}

  - id: compensation.pulley-ratio
    title: {en: Tension pulley over rope diameter, es: Relación entre el diámetro de la polea tensora y el del cable}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.6.1, confirmed: unverified}
      en81-20:2020: {clause: 5.5.6.2 c), confirmed: secondary}
    when: suspension.is_tensioned
    require: suspension.tension_device.pulley_diameter / suspension.tension_device.rope_diameter >= 30
    remedy:
      en: Use a larger tension pulley or thinner compensating ropes.
      es: Use una polea tensora mayor o cables de compensación más finos.
    examples:
      - {given: {suspension.tension_device: {pulley_diameter: 480 mm, rope_diameter: 16 mm}}, expect: pass, value: 30}
      - {given: {suspension.tension_device: {pulley_diameter: 479 mm, rope_diameter: 16 mm}}, expect: fail}
      - {given: {suspension.tension_device_mass: 200 kg}, expect: missing}
      - {expect: not_applicable}

  - id: compensation.gravity-tension
    title: {en: Tension by gravity, es: Tensado por gravedad}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.6.1, confirmed: unverified}
      en81-20:2020: {clause: 5.5.6.2, confirmed: unverified}
    when: suspension.is_tensioned
    require: suspension.tension_device.by_gravity
    remedy:
      en: Tension the compensating ropes with a weight.
      es: Tense los cables de compensación con un peso.
    examples:
      - {given: {suspension.tension_device.by_gravity: true}, expect: pass}
      - {given: {suspension.tension_device.by_gravity: false}, expect: fail}

  - id: compensation.tension-switch
    title: {en: Monitoring of the tension, es: Control del tensado}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.6.1, confirmed: unverified}
      en81-20:2020: {clause: 5.5.6.2, confirmed: unverified}
    when: suspension.is_tensioned
    require: suspension.tension_device.switch
    remedy:
      en: Fit a safety switch to the tension device.
      es: Monte un contacto de seguridad en el dispositivo tensor.
    examples:
      - {given: {suspension.tension_device.switch: true}, expect: pass}
      - {given: {suspension.tension_device.switch: false}, expect: fail}

  - id: compensation.pulley-guard
    title: {en: Guard of the tension pulley, es: Protección de la polea tensora}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "9.7", confirmed: unverified}
      en81-20:2020: {clause: 5.5.7.1, confirmed: secondary}
    when: suspension.is_tensioned
    require: suspension.tension_device.guarded
    remedy:
      en: Guard the pulley against injury, ropes leaving it and foreign objects.
      es: Proteja la polea contra lesiones, salida de cables y cuerpos extraños.
    examples:
      - {given: {suspension.tension_device.guarded: true}, expect: pass}
      - {given: {suspension.tension_device.guarded: false}, expect: fail}

  - id: compensation.anti-rebound
    title: {en: Anti-rebound device, es: Dispositivo antirrebote}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.6.2, confirmed: unverified}
      en81-20:2020: {clause: 5.5.6.1, confirmed: unverified}
    subject: suspension
    when: rated_speed > 3.5 m/s
    require: suspension.anti_rebound
    remedy:
      en: Fit a tension pulley with an anti-rebound device.
      es: Monte una polea tensora con dispositivo antirrebote.
    given: {rated_speed: 3.51 m/s}
    examples:
      - {given: {suspension.anti_rebound: true}, expect: pass}
      - {given: {suspension.anti_rebound: false}, expect: fail}
      - {given: {rated_speed: 3.5 m/s}, expect: not_applicable}

  - id: compensation.safety-factor
    title: {en: Safety factor of the compensation, es: Coeficiente de seguridad de la compensación}
    cites:
      en81-20:2020: {clause: 5.5.6.3, confirmed: unverified}
    when: suspension.is_compensated or suspension.is_tensioned
    require: suspension.compensation_strength / compensation_force >= 5
    remedy:
      en: Use stronger chains, ropes or fixings.
      es: Use cadenas, cables o fijaciones más resistentes.
    given: {travel: 50 m, suspension.compensation: 4 kg/m}
    examples:
      - {given: {suspension.compensation_strength: 9.81 kN}, expect: pass, value: 5}
      - {given: {suspension.compensation_strength: 9.81 kN, suspension.tension_device_mass: 400 kg}, expect: fail, value: 2.5}
      - {given: {suspension.compensation: ~}, expect: not_applicable}
