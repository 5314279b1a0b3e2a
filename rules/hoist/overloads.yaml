# Loads above the rated one that the design itself names: its tests and its limiter's setting.
format: 1
kinds: [rope_hoist]

quantities:
  greatest_overload:
    title: {en: Greatest of the test loads and the limiter's setting, es: La mayor de las cargas de prueba y el tarado del limitador}
    unit: kg
    formula: >-
      max(if(given(test_loads.static), test_loads.static, 0 kg), if(given(test_loads.dynamic), test_loads.dynamic, 0 kg),
      if(given(capacity_limiter.setting), capacity_limiter.setting, 0 kg))
  dynamic_test_torque:
    title: {en: Torque to start the dynamic test load, es: Par necesario para arrancar con la carga de la prueba dinámica}
    unit: N*m
    formula: breakaway_torque * (rated_hanging_load + g * (test_loads.dynamic - rated_load)) / suspended_load

given: {rated_load: 1000 kg}

rules:
  - id: hoist-limiter.lifts-rated-load
    since: 2
    title: {en: The capacity limiter lets the rated load be lifted, es: El limitador de carga deja elevar la carga nominal}
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(capacity_limiter.setting) and given(rated_load)
    require: capacity_limiter.setting >= rated_load
    remedy:
      en: Check the setting against rated_load. It is the load on the hook, not the pull in one fall.
      es: Compare el tarado con rated_load. Es la carga en el gancho, no el tiro de un ramal.
    examples:
      - {given: {capacity_limiter.setting: 1000 kg}, expect: pass, limit: 1000 kg}
      - {given: {capacity_limiter.setting: 999 kg}, expect: fail}
      - {given: {capacity_limiter: none}, expect: not_applicable}

  - id: hoist-test.loads-for-rating
    since: 2
    title: {en: Test loads and limiter's setting against the rated load, es: Cargas de prueba y tarado del limitador frente a la carga nominal}
    note:
      en: They are 1.1 to 1.6 times the rated load. The bound of three times is this checker's choice.
      es: Son de 1,1 a 1,6 veces la carga nominal. La cota de tres veces es una elección de este programa.
    cites: *consistency
    subject: rated_load
    when: given(rated_load) and greatest_overload > 0 kg
    require: greatest_overload <= 3 * rated_load
    remedy:
      en: Check rated_load against the test loads and the limiter's setting.
      es: Compare rated_load con las cargas de prueba y el tarado del limitador.
    examples:
      - {given: {test_loads.static: 3000 kg}, expect: pass, limit: 3000 kg}
      - {given: {test_loads: {static: 1250 kg, dynamic: 11000 kg}}, expect: fail, value: 11000 kg}
      - {given: {capacity_limiter.setting: 3001 kg}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-test.motor-starts
    since: 2
    title: {en: The motor starts the dynamic test load, es: El motor arranca con la carga de la prueba dinámica}
    cites: *consistency
    subject: motor
    when: given(test_loads.dynamic) and given(motor.starting_torque)
    require: dynamic_test_torque <= motor.starting_torque
    remedy:
      en: Check the dynamic test load, or fit a motor with more starting torque.
      es: Revise la carga de la prueba dinámica, o monte un motor con más par de arranque.
    # 200 kg more weigh 1962 N, so the motor starts 11 962 N where 11 000 N take 11 Nm.
    given: {breakaway_torque: 11 N*m, suspended_load: 11 kN, rated_hanging_load: 10 kN, test_loads.dynamic: 1200 kg}
    examples:
      - {given: {motor.starting_torque: 11.962 N*m}, expect: pass, value: 11.962 N*m}
      - {given: {motor.starting_torque: 11.9 N*m}, expect: fail}
      - {expect: not_applicable}
