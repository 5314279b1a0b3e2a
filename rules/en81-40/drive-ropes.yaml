format: 1
kinds: [stairlift]

quantities:
  drive_rope_factor:
    title:
      en: Safety factor of the ropes with the overload
      es: Coeficiente de seguridad de los cables con sobrecarga
    symbol: S
    # The two ropes of a rope and ball drive have different duties, so one carries the whole load.
    formula: if(drive.type == "rope_and_ball", 1, drive.ropes.count) * drive.ropes.rope.breaking_force / drive_force

rules:
  - id: stair-rope.safety-factor
    title: {en: Safety factor of the ropes, es: Coeficiente de seguridad de los cables}
    cites:
      en81-40:2008: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
    subject: drive.ropes
    when: drive.type == "rope"
    require: drive_rope_factor >= 12
    remedy: {en: Use more or stronger ropes., es: Use más cables o cables más resistentes.}
    given: {drive.type: rope, drive_force: 2 kN, drive.ropes.count: 2}
    examples:
      - {given: {drive.ropes.rope.breaking_force: 12 kN}, expect: pass, value: 12, limit: 12}
      - {given: {drive.ropes.rope.breaking_force: 11.9 kN}, expect: fail}

  - id: stair-rope.count
    title: {en: Number of ropes, es: Número de cables}
    cites:
      en81-40:2008: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "rope"
    require: drive.ropes.count >= 2
    remedy: {en: Use two or more independent ropes., es: Use dos o más cables independientes.}
    given: {drive.type: rope}
    examples:
      - {given: {drive.ropes.count: 2}, expect: pass, value: 2, limit: 2}
      - {given: {drive.ropes.count: 1}, expect: fail}
      - {given: {drive.type: rack}, expect: not_applicable}

  - id: stair-rope.equaliser
    title: {en: Load equalising between the ropes, es: Igualación de la carga entre cables}
    cites:
      en81-40:2008: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "rope"
    require: drive.ropes.equalised
    remedy: {en: Fit a device that equalises the load., es: Monte un dispositivo que iguale la carga.}
    given: {drive.type: rope}
    examples:
      - {given: {drive.ropes.equalised: true}, expect: pass}
      - {given: {drive.ropes.equalised: false}, expect: fail}

  - id: stair-rope.termination
    title: {en: Strength of the rope terminations, es: Resistencia de los amarres de cables}
    cites:
      en81-40:2008: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.4.4, confirmed: primary, limit_confirmed: unverified}
    when: drive.type == "rope"
    require: drive.ropes.termination_strength >= 80 % * drive.ropes.rope.breaking_force
    remedy: {en: Use stronger terminations., es: Use amarres más resistentes.}
    given: {drive.type: rope, drive.ropes.rope.breaking_force: 20 kN}
    examples:
      - {given: {drive.ropes.termination_strength: 16 kN}, expect: pass, value: 16 kN, limit: 16 kN}
      - {given: {drive.ropes.termination_strength: 15.9 kN}, expect: fail}

  - id: stair-rope.slack-switch
    title: {en: Slack rope switch, es: Contacto de aflojamiento de cables}
    cites:
      en81-40:2008: {clause: 5.4.4, confirmed: unverified}
      en81-40:2020: {clause: 5.4.4, confirmed: unverified}
    when: drive.type == "rope"
    require: drive.ropes.slack_switch
    remedy:
      en: Fit a safety switch that stops the drive on slack or breakage.
      es: Monte un contacto de seguridad que pare la máquina por aflojamiento o rotura.
    given: {drive.type: rope}
    examples:
      - {given: {drive.ropes.slack_switch: true}, expect: pass}
      - {given: {drive.ropes.slack_switch: false}, expect: fail}

  - id: stair-rope.diameter
    title: {en: Diameter of the ropes, es: Diámetro de los cables}
    cites:
      en81-40:2008: {clause: "5.4.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.4", confirmed: secondary, since: 2}
    when: drive.type == "rope"
    require: drive.ropes.rope.diameter >= 6 mm
    remedy: {en: Use ropes of 6 mm or more., es: Use cables de 6 mm o más.}
    given: {drive.type: rope}
    examples:
      - {given: {drive.ropes.rope.diameter: 6 mm}, expect: pass, value: 6 mm, limit: 6 mm}
      - {given: {drive.ropes.rope.diameter: 5.9 mm}, expect: fail}

  - id: stair-rope.diameter-ratio
    title: {en: Drum or pulley over rope diameter, es: Relación entre el diámetro del tambor o polea y el del cable}
    note:
      en: The limit is 21 at the bottom of the groove, which is 22 at the rope's centre.
      es: El límite es 21 en el fondo de la garganta, que equivale a 22 en el eje del cable.
    cites:
      en81-40:2008: {clause: "5.4.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.4", confirmed: secondary, since: 2}
    when: drive.type == "rope"
    require: min(drive.ropes.drum_diameter, drive.ropes.pulley_diameter) / drive.ropes.rope.diameter >= 22
    remedy: {en: Use a larger drum or pulley., es: Use un tambor o una polea mayor.}
    given: {drive.type: rope, drive.ropes.rope.diameter: 6 mm,
      drive.ropes.drum_diameter: 200 mm, drive.ropes.pulley_diameter: 200 mm}
    examples:
      - {given: {drive.ropes.drum_diameter: 132 mm}, expect: pass, value: 22, limit: 22}
      - {given: {drive.ropes.drum_diameter: 131 mm}, expect: fail}
      - {given: {drive.ropes.pulley_diameter: 131 mm}, expect: fail}

  - id: stair-rope.drum
    title: {en: Grooved drum with one layer, es: Tambor ranurado de una sola capa}
    cites:
      en81-40:2008: {clause: "5.4.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.4", confirmed: secondary, since: 2}
    when: drive.type == "rope"
    require: drive.ropes.grooved_single_layer
    remedy:
      en: Wind the rope in one layer on a grooved drum.
      es: Enrolle el cable en una capa sobre un tambor ranurado.
    given: {drive.type: rope}
    examples:
      - {given: {drive.ropes.grooved_single_layer: true}, expect: pass}
      - {given: {drive.ropes.grooved_single_layer: false}, expect: fail}

  - id: stair-rope.spare-turns
    title: {en: Turns left on the drum, es: Vueltas de reserva en el tambor}
    cites:
      en81-40:2008: {clause: "5.4.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.4", confirmed: secondary, since: 2}
    when: drive.type == "rope"
    require: drive.ropes.spare_turns >= 1.5
    remedy: {en: Use a longer rope., es: Use un cable más largo.}
    given: {drive.type: rope}
    examples:
      - {given: {drive.ropes.spare_turns: 1.5}, expect: pass, value: 1.5, limit: 1.5}
      - {given: {drive.ropes.spare_turns: 1.49}, expect: fail}

  - id: stair-rope.ball-rope-factor
    title: {en: Safety factor of a guided rope with balls, es: Coeficiente de seguridad del cable guiado con bolas}
    cites:
      en81-40:2008: {clause: "5.4.9", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.4.8", confirmed: secondary, since: 2}
    subject: drive.ropes
    when: drive.type == "rope_and_ball"
    require: drive_rope_factor >= 12
    remedy: {en: Use a stronger rope., es: Use un cable más resistente.}
    given: {drive.type: rope_and_ball, drive_force: 2 kN, drive.ropes.count: 2}
    examples:
      - {given: {drive.ropes.rope.breaking_force: 24 kN}, expect: pass, value: 12, limit: 12}
      - {given: {drive.ropes.rope.breaking_force: 23.9 kN}, expect: fail}

  - id: stair-rope.ball-rope-strength
    title: {en: Breakage of a guided rope with balls, es: Rotura del cable guiado con bolas}
    cites:
      strength: {confirmed: unverified}
    subject: drive.ropes
    when: drive.type == "rope_and_ball"
    require: drive_rope_factor >= 1
    remedy: {en: Use a stronger rope., es: Use un cable más resistente.}
    given: {drive.type: rope_and_ball, drive_force: 2 kN, drive.ropes.count: 2}
    examples:
      - {given: {drive.ropes.rope.breaking_force: 2 kN}, expect: pass, value: 1, limit: 1}
      - {given: {drive.ropes.rope.breaking_force: 1.99 kN}, expect: fail}

  - id: stair-rope.ball-rope-termination
    title: {en: Terminations of a guided rope with balls, es: Amarres del cable guiado con bolas}
    cites:
      en81-40:2008: {clause: "5.4.9", confirmed: secondary}
      en81-40:2020: {clause: "5.4.8", confirmed: secondary}
    since: 2
    when: drive.type == "rope_and_ball"
    require: drive.ropes.termination_strength >= 80 % * drive.ropes.rope.breaking_force
    remedy: {en: Use stronger terminations., es: Use amarres más resistentes.}
    given: {drive.type: rope_and_ball, drive.ropes.rope.breaking_force: 20 kN}
    examples:
      - {given: {drive.ropes.termination_strength: 16 kN}, expect: pass}
      - {given: {drive.ropes.termination_strength: 15.9 kN}, expect: fail}

  - id: stair-rope.ball-rope-slack-switch
    title: {en: Slack switch of a guided rope with balls, es: Contacto de aflojamiento del cable guiado con bolas}
    cites:
      en81-40:2008: {clause: "5.4.9", confirmed: secondary}
      en81-40:2020: {clause: "5.4.8", confirmed: secondary}
    since: 2
    when: drive.type == "rope_and_ball"
    require: drive.ropes.slack_switch
    remedy:
      en: Fit a safety switch that stops the drive on slack or breakage.
      es: Monte un contacto de seguridad que pare la máquina por aflojamiento o rotura.
    given: {drive.type: rope_and_ball}
    examples:
      - {given: {drive.ropes.slack_switch: true}, expect: pass}
      - {given: {drive.ropes.slack_switch: false}, expect: fail}

  - id: stair-rope.ball-rope-sizes
    title: {en: Diameters of a guided rope and its drive wheel, es: Diámetros del cable guiado y de su rueda motriz}
    cites:
      en81-40:2008: {clause: "5.4.9", confirmed: secondary}
      en81-40:2020: {clause: "5.4.8", confirmed: secondary}
    since: 2
    when: drive.type == "rope_and_ball"
    require: drive.ropes.rope.diameter >= 5 mm and drive.ropes.drum_diameter / drive.ropes.rope.diameter >= 21
    remedy:
      en: Use a rope of 5 mm or more, on a wheel of at least 21 times its diameter.
      es: Use un cable de 5 mm o más, sobre una rueda de al menos 21 veces su diámetro.
    given: {drive.type: rope_and_ball, drive.ropes.rope.diameter: 5 mm, drive.ropes.drum_diameter: 105 mm}
    examples:
      - {expect: pass}
      - {given: {drive.ropes.rope.diameter: 4.95 mm}, expect: fail}
      - {given: {drive.ropes.drum_diameter: 104 mm}, expect: fail}

  - id: stair-rope.ball-rope-pulley
    title: {en: Pulley of a guided rope with balls, es: Polea del cable guiado con bolas}
    note:
      en: The clause sets this ratio for the drive wheel and the bends of the rail. It is applied to any pulley that is stated.
      es: El apartado fija esta relación para la rueda motriz y las curvas de la guía. Se aplica a toda polea que se indique.
    cites:
      en81-40:2008: {clause: "5.4.9", confirmed: secondary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.4.8", confirmed: secondary, limit_confirmed: unverified}
    since: 2
    when: given(drive.ropes.pulley_diameter) and drive.type == "rope_and_ball"
    require: drive.ropes.pulley_diameter / drive.ropes.rope.diameter >= 21
    remedy: {en: Use a larger pulley., es: Use una polea mayor.}
    given: {drive.type: rope_and_ball, drive.ropes.rope.diameter: 5 mm}
    examples:
      - {given: {drive.ropes.pulley_diameter: 105 mm}, expect: pass, limit: 21}
      - {given: {drive.ropes.pulley_diameter: 104 mm}, expect: fail}
      - {expect: not_applicable}

not_checked:
  - topic: {en: Balls and guides of a rope and ball drive, es: Bolas y guiado del accionamiento de cable con bolas}
    reason:
      en: The second rope, the fixing of the balls, the wrap and the bends of the rail are not checked.
      es: No se comprueban el segundo cable, la fijación de las bolas, el ángulo abrazado ni las curvas de la guía.
    cites:
      en81-40:2008: {clause: 5.4.9, confirmed: primary}
      en81-40:2020: {clause: 5.4.8, confirmed: primary}
