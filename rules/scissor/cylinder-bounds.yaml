# Checks that the data of the cylinder and its circuit agree with one another.
format: 1
kinds: [scissor_lift]

assumptions:
  # A linkage that opens the cylinder to more than twice its closed length cannot have a plain one, and must say what it has.
  cylinder.construction: if(cylinder.longest <= 2 * cylinder.closed_length, "plain")

quantities:
  hydraulics.piston_area:
    title: {en: Area of the piston, es: Área del émbolo}
    symbol: A_c
    unit: cm2
    formula: pi * hydraulics.bore^2 / 4

given: {hydraulics.bore: 80 mm, hydraulics.piston_area: 50 cm2}

rules:
  - id: scissor-cylinder.stroke-for-length
    since: 2
    title: {en: Stroke of the cylinder against its closed length, es: Carrera del cilindro frente a su longitud cerrado}
    note:
      en: The whole stroke of a plain cylinder lies between its pins when it is closed.
      es: Toda la carrera de un cilindro simple queda entre sus pasadores cuando está cerrado.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(cylinder.stroke) and given(cylinder.closed_length) and fitted(hydraulics)
    require: cylinder.stroke < cylinder.closed_length or cylinder.construction != "plain"
    remedy:
      en: Check the stroke and the closed length, or state the construction of a telescopic or trunnion-mounted cylinder.
      es: Revise la carrera y la longitud cerrado, o indique construction si el cilindro es telescópico o de muñones.
    given: {cylinder.closed_length: 0.5 m, cylinder.longest: 1 m}
    examples:
      - {given: {cylinder.stroke: 0.35 m}, expect: pass, limit: 0.5 m}
      - {given: {cylinder.stroke: 0.5 m}, expect: fail}
      - {given: {cylinder.stroke: 0.8 m, cylinder.construction: telescopic}, expect: pass}
      - {given: {cylinder.stroke: 0.8 m, cylinder.longest: 1.01 m}, expect: missing, missing: [cylinder.construction]}
      - {given: {cylinder.stroke: 0.8 m, hydraulics.bore: ~, hydraulics.piston_area: ~, hydraulics: none}, expect: not_applicable}

  - id: scissor-cylinder.rating-for-bore
    since: 2
    title: {en: Rated force of the cylinder against its bore, es: Fuerza nominal del cilindro frente a su diámetro}
    note:
      en: A cylinder may be rated above the rest of its circuit. The bound of 800 bar, that of a jack, is this checker's choice.
      es: Un cilindro puede admitir más presión que el resto de su circuito. La cota de 800 bar, la de un gato, es una elección de este programa.
    cites: *consistency
    when: given(cylinder.rated_force) and given(hydraulics.bore)
    require: >-
      cylinder.rated_force <= hydraulics.piston_area * max(800 bar, if(given(hydraulics.rated_pressure), hydraulics.rated_pressure, 0 bar))
    remedy:
      en: Check the rated force against the bore and the cylinder's working pressure.
      es: Compare la fuerza nominal con el diámetro y la presión de trabajo del cilindro.
    examples:
      - {given: {cylinder.rated_force: 400 kN}, expect: pass, limit: 400 kN}
      - {given: {cylinder.rated_force: 510 kN, hydraulics.rated_pressure: 1000 bar}, expect: fail, limit: 500 kN}
      - {expect: not_applicable}

  - id: scissor-cylinder.force-at-relief
    since: 2
    title: {en: Push at the relief setting against the cylinder's rating, es: Empuje al tarado de la limitadora frente a la fuerza nominal del cilindro}
    note:
      en: Under an overload the pump drives the cylinder to this push. The margin of 25 %, for friction, is this checker's choice.
      es: Con sobrecarga la bomba lleva el cilindro a este empuje. El margen del 25 %, por el rozamiento, es una elección de este programa.
    cites: *consistency
    subject: cylinder
    when: given(cylinder.rated_force) and given(hydraulics.bore) and given(hydraulics.relief_valve.setting)
    require: hydraulics.relief_valve.setting * hydraulics.piston_area <= 1.25 * cylinder.rated_force
    remedy:
      en: Check the bore against the cylinder's rated force, or lower the relief setting.
      es: Compare el diámetro del cilindro con su fuerza nominal, o baje el tarado de la limitadora.
    given: {cylinder.rated_force: 40 kN}
    examples:
      - {given: {hydraulics.relief_valve.setting: 100 bar}, expect: pass, limit: 50 kN}
      - {given: {hydraulics.relief_valve.setting: 101 bar}, expect: fail}
      - {given: {hydraulics.relief_valve: none}, expect: not_applicable}

  - id: scissor-hydraulics.rating-below-proof
    since: 2
    title: {en: Working pressure against the proof and burst pressures, es: Presión de trabajo frente a las de prueba y de rotura}
    cites: *consistency
    when: given(hydraulics.rated_pressure) and (given(hydraulics.proof_pressure) or given(hydraulics.hoses.burst_pressure))
    require: >-
      (hydraulics.rated_pressure <= hydraulics.proof_pressure or not given(hydraulics.proof_pressure))
      and (hydraulics.rated_pressure <= hydraulics.hoses.burst_pressure or not given(hydraulics.hoses.burst_pressure))
    remedy:
      en: Check these pressures. No maker rates a part above the pressure that deforms or bursts it.
      es: Revise estas presiones. Ningún fabricante admite más presión que la que deforma o revienta la pieza.
    given: {hydraulics.rated_pressure: 300 bar}
    examples:
      - {given: {hydraulics.proof_pressure: 300 bar}, expect: pass}
      - {given: {hydraulics.proof_pressure: 290 bar}, expect: fail}
      - {given: {hydraulics.hoses.burst_pressure: 290 bar}, expect: fail, limit: 290 bar}
      - {expect: not_applicable}

  - id: scissor-hydraulics.proof-for-rod
    since: 2
    title: {en: Proof pressure against the strength of the rod, es: Presión de prueba frente a la resistencia del vástago}
    note:
      en: The piston's push at that pressure must leave the rod unharmed. The margin of 50 % is this checker's choice.
      es: El empuje del émbolo a esa presión no debe dañar el vástago. El margen del 50 % es una elección de este programa.
    cites: *consistency
    when: >-
      given(hydraulics.proof_pressure) and given(hydraulics.bore) and given(hydraulics.rod_diameter) and given(hydraulics.rod_bore)
      and given(hydraulics.rod_yield_strength)
    require: hydraulics.proof_pressure <= 1.5 * hydraulics.rod_yield_load / hydraulics.piston_area
    remedy:
      en: Check the proof pressure against the bore and the rod.
      es: Compare la presión de prueba con el diámetro del cilindro y con el vástago.
    # The rod has a quarter of the piston's area.
    given: {hydraulics.piston_area: ~, hydraulics.rod_diameter: 40 mm, hydraulics.rod_bore: 0 mm, hydraulics.rod_yield_strength: 400 MPa}
    examples:
      - {given: {hydraulics.proof_pressure: 1500 bar}, expect: pass, limit: 1500 bar}
      - {given: {hydraulics.proof_pressure: 3200 bar}, expect: fail}
      - {expect: not_applicable}
