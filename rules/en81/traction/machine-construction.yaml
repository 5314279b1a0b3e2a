# How the brake and the drive are built, and how the car is moved in a rescue.
format: 1
kinds: [traction_lift]

quantities:
  machine.states_hand_rescue:
    title: {en: The rescue by hand is described, es: Se describe el rescate manual}
    formula: given(machine.hand_winding.rescue_effort) or not fitted(machine.hand_winding)
  # The supply's figures are not asked for while hand winding may yet be enough.
  machine.rescues_on_supply:
    title: {en: The rescue rests on the lift's own supply, es: El rescate depende de la alimentación propia}
    formula: >-
      claimed(machine.powered_rescue)
      and (known(machine.states_hand_rescue) or given(machine.rescue_speed))

rules:
  - id: brake.fitted
    title: {en: Brake on the machine, es: Freno en la máquina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.4.1, confirmed: secondary}
      en81-20:2020: {clause: 5.9.2.2.1, confirmed: secondary}
    subject: brake
    require: fitted(brake)
    remedy: {en: Fit an electromechanical brake., es: Monte un freno electromecánico.}
    examples:
      - {given: {brake.sets: 2}, expect: pass}
      - {given: {brake: none}, expect: fail}
      - {expect: missing}

  - id: brake.sets
    title: {en: Sets of mechanical brake parts, es: Juegos de piezas mecánicas del freno}
    cites:
      en81-1:1998: {clause: 12.4.2.1, confirmed: secondary}
      en81-20:2020: {clause: 5.9.2.2.2.1, confirmed: secondary}
    when: fitted(brake)
    require: brake.sets >= 2
    remedy: {en: Fit a brake with two independent sets., es: Monte un freno con dos juegos independientes.}
    examples:
      - {given: {brake.sets: 2}, expect: pass, limit: 2}
      - {given: {brake.sets: 1}, expect: fail}
      - {given: {brake: none}, expect: not_applicable}

  - id: brake.cut-off
    title: {en: Devices that cut the brake current, es: Dispositivos que cortan la corriente del freno}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.4.2.3.1, confirmed: unverified}
      en81-20:2020:
        clause: 5.9.2.2.2.3 a)
        confirmed: secondary
        require: brake.cut_off_devices >= 2 or claimed(brake.safety_circuit)
    when: fitted(brake)
    require: brake.cut_off_devices >= 2
    remedy:
      en: Cut the current with two independent devices.
      es: Corte la corriente con dos dispositivos independientes.
    examples:
      - {given: {brake.cut_off_devices: 2}, expect: pass, limit: 2}
      - {given: {brake.cut_off_devices: 1}, expect: fail}
      - {given: {brake: {cut_off_devices: 1, safety_circuit: true}}, expect: pass, under: [en81-20:2020]}
      - {given: {brake: {cut_off_devices: 1, safety_circuit: true}}, expect: fail, under: [en81-1:1985, en81-1:1998]}

  - id: brake.type
    title: {en: Type of brake, es: Tipo de freno}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.4.2, confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.2.2, confirmed: unverified}
    when: fitted(brake)
    require: brake.type != "band"
    remedy:
      en: Replace the band brake with a drum or disc brake.
      es: Sustituya el freno de cinta por uno de tambor o de disco.
    examples:
      - {given: {brake.type: disc}, expect: pass}
      - {given: {brake.type: band}, expect: fail}

  - id: brake.springs
    title: {en: Guided springs or weights on the brake, es: Muelles guiados o pesos en el freno}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.4.2, confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.2.2, confirmed: unverified}
    when: fitted(brake)
    require: brake.guided_springs
    remedy:
      en: Apply the brake with guided compression springs or weights.
      es: Aplique el freno con muelles de compresión guiados o con pesos.
    examples:
      - {given: {brake.guided_springs: true}, expect: pass}
      - {given: {brake.guided_springs: false}, expect: fail}

  - id: machine.belts
    title: {en: Belts between motor and brake, es: Correas entre el motor y el freno}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.2.2, confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.1.2, confirmed: unverified}
    when: machine.drive == "belt"
    require: machine.belts >= 2
    remedy: {en: Use two belts or more., es: Use dos correas o más.}
    given: {machine.drive: belt}
    examples:
      - {given: {machine.belts: 2}, expect: pass, limit: 2}
      - {given: {machine.belts: 1}, expect: fail}
      - {given: {machine.drive: geared}, expect: not_applicable}

  - id: machine.raising-effort
    title: {en: Hand effort to raise the laden car, es: Esfuerzo manual para subir la cabina cargada}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "12.5.1, 12.5.2", confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.3.3, confirmed: secondary}
    subject: machine
    require: >-
      (fitted(machine.hand_winding) and machine.hand_winding.raising_effort <= 400 N) or
      fitted(control.emergency_operation)
    remedy: {en: Provide emergency electrical operation., es: Instale la maniobra eléctrica de socorro.}
    given: {control.emergency_operation: none}
    examples:
      - {given: {machine.hand_winding.raising_effort: 400 N}, expect: pass, limit: 400 N}
      - {given: {machine.hand_winding.raising_effort: 401 N}, expect: fail}
      - {given: {machine.hand_winding: none}, expect: fail}
      - {given: {machine.hand_winding.raising_effort: 401 N, control.emergency_operation: {speed: 0.3 m/s}}, expect: pass}
      - {given: {machine.hand_winding: none, control.emergency_operation: {speed: 0.3 m/s}}, expect: pass}

  - id: machine.rescue-effort
    title: {en: Hand effort to bring the car to a landing, es: Esfuerzo manual para llevar la cabina a una parada}
    note:
      en: Gravity or a supply of the lift's own may take the place of hand winding.
      es: La gravedad o una alimentación propia del ascensor pueden sustituir a la maniobra manual.
    cites:
      en81-20:2020: {clause: "5.9.2.2.2.9, 5.9.2.3.1", confirmed: secondary}
    subject: machine
    require: >-
      (fitted(machine.hand_winding) and machine.hand_winding.rescue_effort <= 150 N) or claimed(machine.gravity_rescue)
      or (machine.rescues_on_supply and machine.rescue_speed <= 0.3 m/s and machine.rescue_standby >= 1 h)
    remedy:
      en: >-
        Provide a means of moving the car by hand, or gear it down. Or provide a supply that still brings the car to a
        landing after 1 h, at no more than 0.30 m/s.
      es: >-
        Instale un medio para mover la cabina a mano, o desmultiplíquelo. O instale una alimentación que aún lleve la
        cabina a una parada al cabo de 1 h, a 0,30 m/s como máximo.
    examples:
      - {given: {machine.hand_winding.rescue_effort: 150 N}, expect: pass, limit: 150 N}
      - {given: {machine.hand_winding.rescue_effort: 151 N}, expect: fail}
      - {given: {machine.hand_winding: none}, expect: fail}
      - {given: {machine.hand_winding: none, machine.gravity_rescue: true}, expect: pass}
      - {given: {machine.hand_winding: none, machine.powered_rescue: true}, expect: missing}
      - {given: {machine.hand_winding.rescue_effort: 151 N, machine.powered_rescue: true}, expect: missing}
      - {given: {machine.hand_winding.rescue_effort: 150 N, machine.powered_rescue: true}, expect: pass}
      - given: {machine: &supply {hand_winding: none, powered_rescue: true, rescue_speed: 0.3 m/s, rescue_standby: 1 h}}
        expect: pass
      - {given: {machine: {<<: *supply, rescue_speed: 0.301 m/s}}, expect: fail}
      - {given: {machine: {<<: *supply, rescue_standby: 0.99 h}}, expect: fail}
      - {given: {machine: {powered_rescue: true, rescue_speed: 0.3 m/s, rescue_standby: 1 h}}, expect: pass}

not_checked:
  - topic: {en: Hand winding where 400 N would do, es: Maniobra manual cuando bastan 400 N}
    reason:
      en: This edition then asks for hand winding. A lift without it states no effort, so emergency electrical operation is accepted.
      es: Esta edición exige entonces la maniobra manual. Un ascensor sin ella no indica esfuerzo, y se admite la maniobra eléctrica de emergencia.
    cites:
      en81-1:1998: {clause: 12.5.1, confirmed: secondary}
  - topic: {en: "Two brake sets, and braking with one failed", es: "Dos juegos de freno, y frenado si falla uno"}
    reason: {en: It is not known what this edition asks., es: No se sabe qué exige esta edición.}
    cites:
      en81-1:1985: {confirmed: unverified}
