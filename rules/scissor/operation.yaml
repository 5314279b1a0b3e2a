format: 1
kinds: [scissor_lift]

rules:
  - id: scissor.operating-force
    title: {en: Force on the handle or pedal, es: Fuerza en la palanca o el pedal}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    when: operation.drive != "powered"
    require: operation.operating_force <= if(operation.drive == "hand", 200 N, 300 N)
    remedy: &longer {en: Use a longer lever or a smaller pump piston., es: Use una palanca más larga o un émbolo de bomba menor.}
    examples:
      - {given: {operation: {drive: hand, operating_force: 200 N}}, expect: pass}
      - {given: {operation: {drive: hand, operating_force: 236 N}}, expect: fail, limit: 200 N}
      - {given: {operation: {drive: foot, operating_force: 300 N}}, expect: pass, limit: 300 N}
      - {given: {operation.drive: powered}, expect: not_applicable}

  - id: scissor.operable
    since: 2
    title: {en: A person can work the handle or pedal, es: Una persona puede accionar la palanca o el pedal}
    note:
      en: Nobody presses down with more than their weight. The bound of 1000 N is this checker's choice.
      es: Nadie empuja hacia abajo con más que su peso. La cota de 1000 N es una elección de este programa.
    cites:
      consistency: {confirmed: unverified}
    when: given(operation.operating_force)
    require: operation.operating_force <= 1000 N
    remedy: *longer
    examples:
      - {given: {operation.operating_force: 1000 N}, expect: pass, limit: 1000 N}
      - {given: {operation.operating_force: 1800 N}, expect: fail}
      - {expect: not_applicable}

  - id: scissor.parking-brake
    title: {en: Parking brake, es: Freno de estacionamiento}
    cites:
      en1570-1:2011: {clause: "5.6", confirmed: unverified}
    when: base.mounting in ["mobile", "self_propelled"]
    require: base.parking_brake
    remedy: {en: Fit braked castors or a floor lock., es: Monte ruedas con freno o un bloqueo al suelo.}
    examples:
      - {given: {base: {mounting: mobile, parking_brake: true}}, expect: pass}
      - {given: {base: {mounting: self_propelled, parking_brake: false}}, expect: fail}
      - {given: {base.mounting: free_standing}, expect: not_applicable}

  - id: scissor.static-test
    title: {en: Load of the static test, es: Carga de la prueba estática}
    cites: &directive
      machinery-directive: {clause: 4.1.2.3, confirmed: secondary}
    require: tests.static_load >= if(operation.drive == "powered", 1.25, 1.5) * rated_load
    remedy:
      en: Test with 1.25 times the rated load, or 1.5 times if the drive is manual.
      es: Pruebe con 1,25 veces la carga nominal, o con 1,5 veces si el accionamiento es manual.
    given: {rated_load: 400 kg, tests.static_load: 500 kg}
    examples:
      - {given: {operation.drive: powered}, expect: pass, limit: 500 kg}
      - {given: {operation.drive: hand}, expect: fail, limit: 600 kg}
      - {given: {operation.drive: foot, tests.static_load: 600 kg}, expect: pass}

  - id: scissor.dynamic-test
    title: {en: Load of the dynamic test, es: Carga de la prueba dinámica}
    cites: *directive
    require: tests.dynamic_load >= 1.1 * rated_load
    remedy: {en: Test with 1.1 times the rated load., es: "Pruebe con 1,1 veces la carga nominal."}
    given: {rated_load: 400 kg}
    examples:
      - {given: {tests.dynamic_load: 440 kg}, expect: pass}
      - {given: {tests.dynamic_load: 439 kg}, expect: fail, limit: 440 kg}
