# The rope, pull and switches of each governor.
format: 1
kinds: [lift]

quantities:
  governor_friction:
    title: {en: Greatest friction of a governor rope in its groove, es: Mayor rozamiento del cable del limitador en su garganta}
    symbol: μ_max
    formula: 0.2
  governor.in_use:
    title: {en: The lift has this governor, es: El ascensor lleva este limitador}
    formula: fitted(governor)
  # The rope slips over half a turn of a V groove. The force is never less than the stated pull makes it.
  governor.rope_force:
    title: {en: Greatest force in the governor rope on tripping, es: Mayor fuerza en el cable del limitador al disparar}
    symbol: T_max
    unit: N
    formula: >-
      max(governor.rope_tension * exp(pi * governor_friction / sin(governor.groove_angle / 2)), governor.rope_tension
      + governor.pull)
  governor.engaging_force:
    title: {en: Engaging force asked of the car's governor, es: Esfuerzo de actuación exigido al limitador de cabina}
    symbol: F_e
    unit: N
    formula: safety_gear.engaging_force

rules:
  - id: governor.pull
    title: {en: Pull of the governor on tripping, es: Esfuerzo del limitador al disparar}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.4, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.2.1.1 d), confirmed: secondary}
    for_each: device in governors if device.in_use
    when: device != governor or fitted(safety_gear)
    require: device.worst_pull >= max(300 N, 2 * device.engaging_force)
    remedy:
      en: Use a heavier tension weight, or a governor that grips its rope harder.
      es: Use una pesa tensora mayor o un limitador que retenga más el cable.
    given: {safety_gear.engaging_force: 100 N}
    examples:
      - {given: {device.pull: 300 N}, expect: pass}
      - {given: {device.pull: 299 N}, expect: fail}
      - {given: {safety_gear: none, device.pull: 300 N}, expect: not_applicable}
      - {given: {device.pull: 999 N, safety_gear.engaging_force: 500 N}, expect: fail, limit: 1000 N}
      - {given: {device.pull: 500 N, counterweight.safety_gear.engaging_force: 200 N}, expect: pass, subject: counterweight.governor, limit: 400 N}

  - id: governor.rope-safety-factor
    title: {en: Safety factor of the governor rope, es: Coeficiente de seguridad del cable del limitador}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.6.2, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.2.1.3 b), confirmed: secondary}
    for_each: device in governors if device.in_use
    require: device.rope_breaking_force / device.worst_rope_force >= 8
    remedy: {en: Use a stronger governor rope., es: Use un cable de limitador más resistente.}
    given: {device.rope_breaking_force: 20 kN, device.pull: 600 N}
    examples:
      - {given: {device.rope_force: 2500 N}, expect: pass}
      - {given: {device.rope_force: 2510 N}, expect: fail}
      - {given: {device.rope_tension: 300 N, device.groove_angle: 40 deg}, expect: pass, value: 10.62}
      - {given: {device.rope_tension: 300 N, device.groove_angle: 40 deg, device.pull: 2700 N}, expect: fail, value: 6.667}
      - {given: {device.rope_tension: 500 N, device.groove_angle: 40 deg, counterweight.safety_gear.type: progressive}, expect: fail, subject: counterweight.governor, value: 6.371}

  - id: governor.rope-diameter
    title: {en: Diameter of the governor rope, es: Diámetro del cable del limitador}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.6.3, confirmed: secondary}
    for_each: device in governors if device.in_use
    require: device.rope_diameter >= 6 mm
    remedy: {en: Use a governor rope of 6 mm or more., es: Use un cable de limitador de 6 mm o más.}
    examples:
      - {given: {device.rope_diameter: 6 mm}, expect: pass}
      - {given: {device.rope_diameter: 5.9 mm}, expect: fail}

  - id: governor.pulley-ratio
    title: {en: Governor pulley over rope diameter, es: Relación entre el diámetro de la polea del limitador y el del cable}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.6.4, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.2.1.3 c), confirmed: secondary}
    for_each: device in governors if device.in_use
    require: device.pulley_diameter / device.rope_diameter >= 30
    remedy: {en: Use a larger pulley or a thinner rope., es: Use una polea mayor o un cable más fino.}
    given: {device.rope_diameter: 6 mm}
    examples:
      - {given: {device.pulley_diameter: 180 mm}, expect: pass}
      - {given: {device.pulley_diameter: 179 mm}, expect: fail}

  - id: governor.tension-pulley
    title: {en: Tension pulley of the governor rope, es: Polea tensora del cable del limitador}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.6.5, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.2.1.3 d), confirmed: secondary}
    for_each: device in governors if device.in_use
    require: device.tension_pulley
    remedy: {en: Tension the rope with a guided pulley., es: Tense el cable con una polea guiada.}
    examples:
      - {given: {device.tension_pulley: true}, expect: pass}
      - {given: {device.tension_pulley: false}, expect: fail}

  - id: governor.slack-rope-switch
    title: {en: Switch for a broken or stretched governor rope, es: Contacto de rotura o alargamiento del cable del limitador}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.9.11.3, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.2.1.6, confirmed: secondary}
    for_each: device in governors if device.in_use
    require: device.slack_rope_switch
    remedy: {en: Fit a safety switch at the tension pulley., es: Monte un contacto de seguridad en la polea tensora.}
    examples:
      - {given: {device.slack_rope_switch: true}, expect: pass}
      - {given: {device.slack_rope_switch: false}, expect: fail}

  - id: governor.response
    title: {en: Rope travel between tripping points, es: Recorrido del cable entre puntos de disparo}
    cites:
      en81-20:2020: {clause: 5.6.2.2.1.2, confirmed: unverified}
    for_each: device in governors if device.in_use
    require: device.tripping_point_spacing <= 250 mm
    remedy: {en: Fit a governor with more tripping points to a turn., es: Monte un limitador con más puntos de disparo por vuelta.}
    examples:
      - {given: {device.tripping_point_spacing: 250 mm}, expect: pass}
      - {given: {device.tripping_point_spacing: 251 mm}, expect: fail}

  - id: governor.overspeed-switch
    title: {en: Speed at which the overspeed switch acts, es: Velocidad de actuación del contacto de sobrevelocidad}
    cites:
      en81-1:1985:
        clause: 9.9.11.1
        confirmed: secondary
        require: >-
          if(downward_speed > 1 m/s, governor.switch_speed < governor.tripping_speed, governor.switch_speed <=
          if(governor.variable_speed_drive, min(1.15 * downward_speed, governor.tripping_speed), governor.tripping_speed))
      en81-1:1998: {clause: 9.9.11.1, confirmed: secondary}
      en81-20:2020: {clause: 5.6.2.2.1.6 a), confirmed: secondary}
    subject: governor
    when: fitted(governor)
    require: >-
      if(downward_speed > 1 m/s, governor.switch_speed < governor.tripping_speed, governor.switch_speed <=
      governor.tripping_speed)
    remedy: {en: Set the switch to act at a lower speed., es: Regule el contacto para que actúe a menor velocidad.}
    given: {rated_speed: 1 m/s, governor: {tripping_speed: 1.4 m/s, variable_speed_drive: false}}
    examples:
      - {given: {governor.switch_speed: 1.4 m/s}, expect: pass}
      - {given: {governor.switch_speed: 1.41 m/s}, expect: fail}
      - {given: {rated_speed: 1.01 m/s, governor.switch_speed: 1.39 m/s}, expect: pass}
      - {given: {rated_speed: 1.01 m/s, governor.switch_speed: 1.4 m/s}, expect: fail}
      - {given: {governor.variable_speed_drive: true, governor.switch_speed: 1.15 m/s}, expect: pass, under: [en81-1:1985]}
      - {given: {governor.variable_speed_drive: true, governor.switch_speed: 1.16 m/s}, expect: fail, under: [en81-1:1985]}

not_checked:
  - topic: {en: Response time of the governor, es: Tiempo de respuesta del limitador}
    reason: {en: This edition gives no figure., es: Esta edición no da ninguna cifra.}
    cites:
      en81-1:1998: {clause: 9.9.7, confirmed: unverified}
