# The tests that the design itself names must not harm it. The test load is held at rest, at the worst height.
format: 1
kinds: [scissor_lift]

given: {rated_load: 1000 kg}

rules:
  - id: scissor.tests-for-rating
    since: 2
    title: {en: Test loads against the rated load, es: Cargas de prueba frente a la carga nominal}
    note:
      en: They are 1.1 to 1.5 times the rated load. The bound of three times is this checker's choice.
      es: Son de 1,1 a 1,5 veces la carga nominal. La cota de tres veces es una elección de este programa.
    cites:
      consistency: {confirmed: unverified}
    subject: tests
    when: given(rated_load) and (given(tests.static_load) or given(tests.dynamic_load))
    require: >-
      max(if(given(tests.static_load), tests.static_load, 0 kg), if(given(tests.dynamic_load), tests.dynamic_load, 0 kg)) <= 3 * rated_load
    remedy: {en: Check rated_load against the test loads., es: Compare rated_load con las cargas de prueba.}
    examples:
      - {given: {tests.static_load: 3000 kg}, expect: pass, limit: 3000 kg}
      - {given: {tests.dynamic_load: 11000 kg}, expect: fail}
      - {expect: not_applicable}

  - id: scissor-arm.yield-in-test
    since: 2
    title: {en: Yield of an arm in the static test, es: Fluencia de un brazo en la prueba estática}
    note:
      en: The stress under the rated load is scaled by the weight lifted, with no dynamic factor.
      es: La tensión con la carga nominal se escala con el peso elevado, sin coeficiente dinámico.
    cites: &strength
      strength: {confirmed: unverified}
    for_each: scissor_arm in arms
    when: given(tests.static_load)
    require: >-
      scissor_arm.rated_stress / scissors.dynamic_factor * (scissors.dead_mass + tests.static_load) / (scissors.dead_mass + rated_load)
      <= scissor_arm.yield_strength
    remedy: {en: "Check the static test load, or use a deeper section.", es: Revise la carga de la prueba estática o use un perfil más alto.}
    given: {scissor_arm.material: A36, scissor_arm.rated_stress: 150 MPa, scissors.dynamic_factor: 1.2, scissors.dead_mass: 200 kg}
    examples:
      - {given: {tests.static_load: 2200 kg}, expect: pass, value: 250 MPa}
      - {given: {tests.static_load: 2300 kg}, expect: fail}
      - {expect: not_applicable}

  - id: scissor-cylinder.holds-test-load
    since: 2
    title: {en: The cylinder and its rod bear the static test, es: El cilindro y su vástago soportan la prueba estática}
    cites: *strength
    when: given(tests.static_load) and given(hydraulics.proof_pressure) and given(hydraulics.bore) and given(hydraulics.rod_diameter)
    require: cylinder.static_test_force <= min(hydraulics.proof_pressure * hydraulics.piston_area, hydraulics.rod_critical_load)
    remedy:
      en: Check the static test load, or use a cylinder with a larger bore and a thicker rod.
      es: Revise la carga de la prueba estática, o use un cilindro de más diámetro y con vástago más grueso.
    given:
      tests.static_load: 1250 kg
      hydraulics: {bore: 80 mm, rod_diameter: 40 mm, proof_pressure: 200 bar}
      cylinder.static_test_force: 101 kN
    examples:
      - {given: {hydraulics.rod_critical_load: 101 kN, hydraulics.proof_pressure: 300 bar}, expect: pass, limit: 101 kN}
      - {given: {hydraulics.rod_critical_load: 200 kN}, expect: fail, limit: 100.53 kN}
      - {given: {tests.static_load: ~}, expect: not_applicable}
