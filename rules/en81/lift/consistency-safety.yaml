# Checks that the settings and ranges of governors and safety gears agree, and that the governor rope is plausible.
format: 1
kinds: [lift]

rules:
  - id: governor.switch-setting
    since: 2
    title:
      en: The governor's switch acts between the rated speed and the tripping speed
      es: El contacto del limitador actúa entre la velocidad nominal y la de disparo
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: device in governors if given(device.switch_speed)
    when: given(rated_speed)
    # The standards' own rule holds the car's switch below its tripping speed.
    require: >-
      device.switch_speed > rated_speed
      and (device == governor or device.switch_speed <= device.tripping_speed or not given(device.tripping_speed))
    remedy:
      en: Check the switch's speed against the governor's plate. Below the rated speed it would stop every run.
      es: Compare la velocidad del contacto con la placa del limitador. Por debajo de la nominal detendría todos los viajes.
    given: {rated_speed: 1 m/s}
    examples:
      - {given: {governor.switch_speed: 1.15 m/s}, expect: pass}
      - {given: {governor.switch_speed: 1 m/s}, expect: fail}
      - {given: {counterweight.governor: {switch_speed: 13 m/s, tripping_speed: 1.4 m/s}}, subject: counterweight.governor, expect: fail}
      - {given: {governor.switch_speed: 1 m/s, rated_speed: ~}, expect: not_applicable}

  - id: governor.ranges-agree
    since: 2
    title:
      en: The governor's range of tripping speeds agrees with its range of rated speeds
      es: La gama de velocidades de disparo del limitador concuerda con su gama de velocidades nominales
    note:
      en: >-
        Each tripping speed is above its rated speed. The greatest is taken as at most twice the rated speed and 1.5 m/s
        more, by this checker's choice.
      es: >-
        Cada velocidad de disparo supera a su nominal. La mayor se toma como mucho igual al doble de la nominal más
        1,5 m/s, por elección de este programa.
    cites: *consistency
    for_each: device in governors if given(device.min_rated_speed) or given(device.max_rated_speed)
    when: >-
      (given(device.min_rated_speed) and given(device.min_tripping_speed))
      or (given(device.max_rated_speed) and given(device.max_tripping_speed))
    require: >-
      (device.min_tripping_speed >= device.min_rated_speed
      or not (given(device.min_rated_speed) and given(device.min_tripping_speed)))
      and ((device.max_tripping_speed >= device.max_rated_speed
      and device.max_tripping_speed <= 2 * device.max_rated_speed + 1.5 m/s)
      or not (given(device.max_rated_speed) and given(device.max_tripping_speed)))
    remedy:
      en: Check both ranges against the governor's certificate.
      es: Compare las dos gamas con el certificado del limitador.
    examples:
      - {given: {governor: {max_rated_speed: 2 m/s, max_tripping_speed: 5.5 m/s}}, expect: pass, limit: 5.5 m/s}
      - {given: {governor: {max_rated_speed: 2 m/s, max_tripping_speed: 26 m/s}}, expect: fail}
      - {given: {governor: {max_rated_speed: 20 m/s, max_tripping_speed: 2.6 m/s}}, expect: fail}
      - {given: {governor: {min_rated_speed: 0.5 m/s, min_tripping_speed: 0.08 m/s}}, expect: fail}
      - {given: {governor.max_rated_speed: 2 m/s}, expect: not_applicable}

  - id: governor.rope-strength-for-size
    since: 2
    title:
      en: A governor rope of this diameter can have the stated breaking force
      es: Un cable de limitador de este diámetro puede tener la carga de rotura indicada
    cites: *consistency
    for_each: device in governors if given(device.rope_breaking_force)
    when: given(device.rope_diameter)
    require: device.rope_breaking_force <= greatest_rope_fill * pi / 4 * device.rope_diameter^2 * strongest_wire
    remedy:
      en: Check the force and the diameter against the rope's certificate.
      es: Compare la carga y el diámetro con el certificado del cable.
    given: {governor.rope_diameter: 6 mm}
    examples:
      # 0.8 * 28.274 mm2 * 2160 MPa
      - {given: {governor.rope_breaking_force: 230 kN}, expect: fail, limit: 48.858 kN}
      - {given: {governor.rope_breaking_force: 48.8580489486 kN}, expect: pass}
      - {given: {governor: {rope_breaking_force: 230 kN}}, expect: not_applicable}

  - id: governor.pull-for-tension
    since: 2
    title:
      en: The rope's tension and the groove can give the governor's pull
      es: La tensión del cable y la garganta pueden dar el esfuerzo del limitador
    note:
      en: A governor that clamps its rope has no such bound, and states rope_force in place of groove_angle.
      es: Un limitador que muerde el cable no tiene este límite, e indica rope_force en lugar de groove_angle.
    cites: *consistency
    for_each: device in governors if given(device.pull)
    when: given(device.rope_tension) and given(device.groove_angle)
    require: device.pull <= device.rope_tension * (exp(pi * governor_friction / sin(device.groove_angle / 2)) - 1)
    remedy:
      en: Check the pull and the tension against the certificate, or fit a heavier tension weight.
      es: Compare el esfuerzo y la tensión con el certificado, o monte una pesa tensora mayor.
    # exp(0.2 pi / sin 30) = 3.5136
    given: {governor: {rope_tension: 200 N, groove_angle: 60 deg}}
    examples:
      - {given: {governor.pull: 600 N}, expect: fail, limit: 502.72 N}
      - {given: {governor.pull: 502.717124857 N}, expect: pass}
      - {given: {governor: {pull: 600 N}}, expect: not_applicable}

  - id: governor.rope-force-for-tension
    since: 2
    title:
      en: The stated force in the governor's rope agrees with its tension, pull and groove
      es: La fuerza indicada en el cable del limitador concuerda con su tensión, su esfuerzo y su garganta
    note:
      en: The margin of 10 % is this checker's choice.
      es: El margen del 10 % es una elección de este programa.
    cites: *consistency
    for_each: device in governors if given(device.rope_force)
    when: (given(device.rope_tension) or given(device.tension_weight)) and (given(device.groove_angle) or given(device.pull))
    require: >-
      device.rope_force >= 0.9 * if(given(device.groove_angle),
      device.rope_tension * exp(pi * governor_friction / sin(device.groove_angle / 2)), device.rope_tension + device.pull)
    remedy:
      en: State the greatest force on tripping, or omit it so that it is derived from the groove.
      es: Indique la fuerza máxima en el disparo, u omítala para que se calcule con la garganta.
    given: {governor: {rope_tension: 400 N, pull: 600 N, rope_force: 900 N}}
    examples:
      - {expect: pass, limit: 900 N}
      - {given: {governor.groove_angle: 60 deg}, expect: fail, limit: 1264.9 N}
      - {given: {governor.rope_tension: ~}, expect: not_applicable}

  - id: safety-gear.setting-in-range
    since: 2
    title:
      en: The mass that the safety gear is set for lies in the maker's range
      es: La masa de ajuste del paracaídas está en la gama del fabricante
    note:
      en: A setting serves masses 7.5 % either side of it, so it may lie that far outside the range.
      es: Un ajuste sirve para masas un 7,5 % mayores o menores, y puede salirse de la gama otro tanto.
    cites: *consistency
    for_each: gear in safety_gears if given(gear.set_mass)
    when: given(gear.min_mass) or given(gear.max_mass)
    require: >-
      (0.925 * gear.set_mass <= gear.max_mass or not given(gear.max_mass))
      and (1.075 * gear.set_mass >= gear.min_mass or not given(gear.min_mass))
    remedy: &certificate
      en: Check both against the safety gear's certificate.
      es: Compare los dos con el certificado del paracaídas.
    given: {safety_gear.set_mass: 2000 kg}
    examples:
      - {given: {safety_gear.max_mass: 1850 kg}, expect: pass, value: 1850 kg}
      - {given: {safety_gear.max_mass: 1500 kg}, expect: fail}
      - {given: {safety_gear.min_mass: 2500 kg}, expect: fail, value: 2150 kg}
      - {expect: not_applicable}

  - id: safety-gear.force-for-setting
    since: 2
    title:
      en: The safety gear's braking force agrees with the mass that it is set for
      es: La fuerza de frenado del paracaídas concuerda con su masa de ajuste
    note:
      en: The certified mass is the braking force over 16 m/s2. The margin of 25 % either way is this checker's choice.
      es: La masa certificada es la fuerza de frenado entre 16 m/s2. El margen del 25 % en ambos sentidos es una elección de este programa.
    cites: *consistency
    for_each: gear in safety_gears if given(gear.braking_force)
    when: given(gear.set_mass)
    require: gear.braking_force >= 12 m/s2 * gear.set_mass and gear.braking_force <= 20 m/s2 * gear.set_mass
    remedy: *certificate
    given: {safety_gear.set_mass: 2000 kg}
    examples:
      - {given: {safety_gear.braking_force: 40 kN}, expect: pass, limit: 40 kN}
      - {given: {safety_gear.braking_force: 16 kN}, expect: fail, limit: 24 kN}
      - {given: {safety_gear: {braking_force: 16 kN}}, expect: not_applicable}

  # The standards' rules read a set mass for a progressive gear only.
  - id: safety-gear.stated-mass
    since: 2
    title:
      en: Mass on an instantaneous safety gear against its stated setting
      es: Masa sobre un paracaídas instantáneo frente a su ajuste indicado
    cites:
      maker: {confirmed: unverified}
    for_each: gear in safety_gears if given(gear.set_mass)
    when: given(gear.type) and gear.type != "progressive"
    require: gear.greatest_mass <= 1.075 * gear.set_mass
    remedy:
      en: Fit a gear for this mass. Only a progressive gear has a setting; for any other, state max_mass alone.
      es: Monte un paracaídas para esta masa. Solo el progresivo tiene ajuste; en los demás, indique solo max_mass.
    given: {safety_gear: {type: instantaneous, set_mass: 1000 kg}, rated_load: 450 kg, travel: 9 m}
    examples:
      - {given: {car.mass: 625 kg}, expect: pass, limit: 1075 kg}
      - {given: {car.mass: 800 kg}, expect: fail}
      - {given: {safety_gear.type: progressive}, expect: not_applicable}
