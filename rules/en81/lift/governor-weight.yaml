# What must hold where a governor's forces are derived from its tension weight.
format: 1
kinds: [lift]

# 70 kg gives 343.35 N in each fall, and 379.93 N with 21 m of the heaviest 6 mm rope. exp(0.2 pi / sin 20) = 6.2782.
given:
  travel: 21 m
  safety_gear.engaging_force: 200 N
  governor: {tension_weight: 70 kg, groove_angle: 40 deg, rope_diameter: 6 mm, rope_breaking_force: 23.1 kN}

rules:
  - id: governor.pull-low-friction
    since: 2
    title: {en: Derived pull of the governor with low friction, es: Esfuerzo calculado del limitador con poco rozamiento}
    note:
      en: >-
        The pull is customarily worked out with a friction of 0.2, which is the greatest and so flatters it. This rule
        repeats the check with 0.09, the customary friction of a steel rope that slides in a cast-iron groove.
      es: >-
        El esfuerzo suele calcularse con un rozamiento de 0,2, que es el mayor y por tanto lo favorece. Esta regla repite
        la comprobación con 0,09, el rozamiento habitual de un cable de acero que desliza en una garganta de fundición.
    cites: &practice
      practice: {confirmed: unverified}
    for_each: device in governors if given(device.tension_weight) and device.in_use
    when: given(device.groove_angle) and not given(device.pull) and (device != governor or fitted(safety_gear))
    require: >-
      min(device.rope_tension, device.weight_tension) * (exp(pi * 0.09 / sin(device.groove_angle / 2)) - 1)
      >= max(300 N, 2 * device.engaging_force)
    remedy:
      en: State the pull that the governor's certificate gives for this tension weight, or use a heavier weight.
      es: Indique el esfuerzo que da el certificado del limitador con esta pesa tensora, o use una pesa mayor.
    # exp(0.09 pi / sin 20) = 2.28573
    examples:
      - {expect: pass, value: 441.46 N, limit: 400 N}
      - {given: {governor.tension_weight: 40 kg, safety_gear.engaging_force: 100 N}, expect: fail, value: 252.26 N, limit: 300 N}
      - {given: {safety_gear.engaging_force: 220.7279999029 N}, expect: pass}
      - {given: {governor.pull: 600 N}, expect: not_applicable}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: governor.rope-weight
    since: 2
    title:
      en: Safety factor of the governor rope if its own weight is not stated
      es: Coeficiente de seguridad del cable del limitador si no se indica su peso
    note:
      en: The rope's weight adds to its tension, so the factor must also hold with the heaviest rope of this diameter.
      es: El peso del cable aumenta su tensión, y el coeficiente debe cumplirse también con el cable más pesado de ese diámetro.
    cites: *practice
    for_each: device in governors if given(device.tension_weight) and device.in_use
    when: given(device.groove_angle) and not given(device.rope_mass_per_length)
    require: >-
      device.rope_breaking_force / (device.heaviest_tension * exp(pi * governor_friction / sin(device.groove_angle / 2))) >= 8
    remedy:
      en: State the governor's rope_mass_per_length, or use a stronger rope.
      es: Indique rope_mass_per_length del limitador, o use un cable más resistente.
    examples:
      - {expect: pass, value: 9.6845, limit: 8}
      - {given: {travel: 100 m}, expect: fail, value: 7.1094}
      - {given: {governor.rope_breaking_force: 19082.14392846 N}, expect: pass}
      - {given: {governor.rope_mass_per_length: 0.129 kg/m}, expect: not_applicable}

  - id: governor.tension-for-weight
    since: 2
    title:
      en: The stated tension of the governor rope agrees with the tension weight
      es: La tensión indicada del cable del limitador concuerda con la pesa tensora
    note: &margin
      en: The margin of 10 % is this checker's choice.
      es: El margen del 10 % es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: device in governors if given(device.tension_weight)
    when: given(device.rope_tension)
    require: device.rope_tension >= 0.9 * device.weight_tension and device.rope_tension <= 1.1 * device.heaviest_tension
    remedy:
      en: Each fall holds half of the weight. Check both, or omit the tension so that it is derived.
      es: Cada ramal sostiene la mitad de la pesa. Revise ambos valores, u omita la tensión para que se calcule.
    examples:
      - {given: {governor.rope_tension: 309.015 N}, expect: pass, limit: 309.015 N}
      - {given: {governor.rope_tension: 687 N}, expect: fail, limit: 417.92 N}
      - {given: {governor.rope_tension: 440 N, governor.heaviest_tension: 400 N}, expect: pass}
      - {expect: not_applicable}

  - id: governor.pull-for-weight
    since: 2
    title:
      en: The tension weight and the groove can give the governor's stated pull
      es: La pesa tensora y la garganta pueden dar el esfuerzo indicado del limitador
    note: *margin
    cites: *consistency
    for_each: device in governors if given(device.tension_weight)
    when: given(device.pull) and given(device.groove_angle)
    require: device.pull <= 1.1 * device.weight_pull
    remedy:
      en: Check the pull and the weight against the certificate, and state the governor's rope_mass_per_length.
      es: Compare el esfuerzo y la pesa con el certificado, e indique rope_mass_per_length del limitador.
    examples:
      - {given: {governor.pull: 2000 N}, expect: fail, limit: 1993.5 N}
      - {given: {governor.pull: 1100 N, governor.weight_pull: 1000 N}, expect: pass}
      - {expect: not_applicable}

  - id: governor.rope-mass-for-size
    since: 2
    title:
      en: A governor rope of this diameter can have the stated mass
      es: Un cable de limitador de este diámetro puede tener la masa indicada
    note:
      en: A rope weighs less than a steel bar of its diameter, and by this checker's choice at least 30 % as much.
      es: Un cable pesa menos que una barra de acero de su diámetro y, por elección de este programa, al menos el 30 %.
    cites: *consistency
    for_each: device in governors if given(device.rope_mass_per_length)
    when: given(device.rope_diameter)
    require: >-
      device.rope_mass_per_length >= 30 % * steel_density * pi / 4 * device.rope_diameter^2
      and device.rope_mass_per_length <= steel_density * pi / 4 * device.rope_diameter^2
    remedy:
      en: Check the mass and the diameter against the rope's data sheet.
      es: Compare la masa y el diámetro con la ficha del cable.
    # 7850 kg/m3 * 28.274 mm2 = 0.22195 kg/m
    examples:
      - {given: {governor.rope_mass_per_length: 0.0129 kg/m}, expect: fail, limit: 0.066586 kg/m}
      - {given: {governor.rope_mass_per_length: 1.29 kg/m}, expect: fail, limit: 0.22195 kg/m}
      - {given: {governor.rope_mass_per_length: 0.221953520976 kg/m}, expect: pass}
      - {given: {governor.rope_mass_per_length: 0.0665860562928 kg/m}, expect: pass}
