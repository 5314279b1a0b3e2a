# Checks that the listed pulleys agree with the roping.
format: 1
kinds: [traction_lift]

quantities:
  least_pulley_count:
    title: {en: Pulleys that this arrangement cannot do without, es: Poleas imprescindibles en esta disposición}
    formula: 2 * (suspension.roping - 1) + if(sheave.wrap == "double", 1, 0) + if(machine.is_below, 2, 0)

rules:
  - id: pulley.all-listed
    title: {en: The pulleys that the roping needs are listed, es: Se enumeran las poleas que la suspensión necesita}
    cites:
      consistency: {confirmed: unverified}
    subject: pulleys
    when: least_pulley_count > 0
    require: >-
      sum(1 for pulley in pulleys) >= least_pulley_count and any(pulley.in_worst_section for pulley in pulleys)
    remedy:
      en: List the pulleys on car and counterweight, the head pulleys, and the secondary pulley of a double wrap; the worst length of rope runs over one at least.
      es: Enumere las poleas de cabina y contrapeso, las superiores y la secundaria del doble abrazamiento; el tramo más fatigado pasa al menos por una.
    given: {suspension.roping: "2:1"}
    examples:
      - {given: {pulleys: {on_car: {}, on_counterweight: {}}}, expect: pass, value: 2, limit: 2}
      - {given: {pulleys: {}}, expect: fail}
      - {given: {pulleys: {on_car: {}}}, expect: fail, value: 1}
      - {given: {suspension.roping: "1:1", sheave.wrap: double, pulleys.second: {}}, expect: pass, limit: 1}
      - {given: {suspension.roping: "1:1", sheave.wrap: double, pulleys.second.in_worst_section: false}, expect: fail}
      - {given: {machine.position: below, pulleys: {on_car: {}, on_counterweight: {}}}, expect: fail, limit: 4}
      - {given: {suspension.roping: "1:1"}, expect: not_applicable}
