# A machine that the standard does not cover cannot conform to it.
format: 1
kinds: [scissor_lift]

quantities:
  operation.raising_speed:
    title: {en: Greatest speed of the platform when raising, es: Velocidad máxima de la plataforma al subir}
    symbol: v_up
    unit: m/s
    formula: cylinder.speed_ratio * operation.rod_speed_raising
  operation.lowering_speed:
    title: {en: Greatest speed of the platform when lowering, es: Velocidad máxima de la plataforma al bajar}
    symbol: v_down
    unit: m/s
    formula: cylinder.speed_ratio * operation.rod_speed_lowering

rules:
  - id: scissor.use
    title: {en: Use within the scope of the standard, es: Uso dentro del ámbito de la norma}
    cites: &scope
      en1570-1:2011: {clause: "1", confirmed: primary}
    require: operation.use in ["goods", "goods_and_operator"]
    remedy:
      en: Assess it under its own standard, such as EN 280, EN 1493 or EN 81-41.
      es: Evalúela con su propia norma, como EN 280, EN 1493 o EN 81-41.
    examples:
      - {given: {operation.use: goods}, expect: pass}
      - {given: {operation.use: goods_and_operator}, expect: pass}
      - {given: {operation.use: passengers}, expect: fail}
      - {given: {operation.use: work_platform}, expect: fail}
      - {given: {operation.use: vehicle_service}, expect: fail}
      - {given: {operation.use: impaired_mobility}, expect: fail}

  - id: scissor.landings
    title: {en: Number of fixed landings, es: Número de niveles fijos}
    cites: *scope
    require: operation.landings <= 2
    remedy:
      en: Serve two landings at most, or assess a table for goods alone under EN 1570-2.
      es: Sirva dos niveles como máximo, o evalúe una mesa solo para cargas según EN 1570-2.
    examples:
      - {given: {operation.landings: 2}, expect: pass, limit: 2}
      - {given: {operation.landings: 3}, expect: fail}

  - id: scissor.passes-no-landing
    title: {en: No travel past a fixed landing, es: Recorrido sin rebasar un nivel fijo}
    cites: *scope
    when: operation.landings > 0
    require: not operation.passes_landing
    remedy: {en: End the travel at the landings., es: Haga terminar el recorrido en los niveles servidos.}
    examples:
      - {given: {operation: {landings: 1, passes_landing: false}}, expect: pass}
      - {given: {operation: {landings: 2, passes_landing: true}}, expect: fail}
      - {given: {operation.landings: 0}, expect: not_applicable}

  - id: scissor.raising-speed
    title: {en: Speed of the platform when raising, es: Velocidad de subida de la plataforma}
    note: &peak
      en: The peak over the stroke is judged, not the mean. A table that is safe by position and carries nobody is exempt.
      es: Se evalúa el máximo de la carrera, no la media. Queda exenta la mesa segura por su posición que no lleva personas.
    cites: *scope
    subject: operation
    require: operation.raising_speed <= 0.15 m/s or (claimed(guarding.safe_by_position) and operation.use == "goods")
    remedy: {en: Reduce the pump's flow or use a larger bore., es: Reduzca el caudal de la bomba o use un cilindro de más diámetro.}
    given: {cylinder.speed_ratio: 5, operation.rod_speed_raising: 0.031 m/s}
    examples:
      - {given: {operation.rod_speed_raising: 0.03 m/s}, expect: pass, value: 0.15 m/s, limit: 0.15 m/s}
      - {given: {operation.use: goods}, expect: fail, value: 0.155 m/s}
      - {given: {operation.use: goods, guarding.safe_by_position: true}, expect: pass}
      - {given: {operation.use: goods_and_operator, guarding.safe_by_position: true}, expect: fail}

  - id: scissor.lowering-speed
    title: {en: Speed of the platform when lowering, es: Velocidad de bajada de la plataforma}
    note: *peak
    cites: *scope
    subject: operation
    require: operation.lowering_speed <= 0.15 m/s or (claimed(guarding.safe_by_position) and operation.use == "goods")
    remedy: {en: Restrict the lowering flow with a flow control valve., es: Limite el caudal de bajada con una válvula reguladora.}
    given: {cylinder.speed_ratio: 5, operation.rod_speed_lowering: 0.031 m/s}
    examples:
      - {given: {operation.rod_speed_lowering: 0.03 m/s}, expect: pass, value: 0.15 m/s, limit: 0.15 m/s}
      - {given: {operation.use: goods}, expect: fail, value: 0.155 m/s}
      - {given: {operation.use: goods, guarding.safe_by_position: true}, expect: pass}
      - {given: {operation.use: goods_and_operator, guarding.safe_by_position: true}, expect: fail}

  - id: scissor.travel-speed
    title: {en: Travel speed of a self-propelled table, es: Velocidad de traslación de una mesa autopropulsada}
    note:
      en: The limit is in the scope of the 2006 draft, and is not confirmed for this edition.
      es: El límite figura en el ámbito del proyecto de 2006 y no está confirmado para esta edición.
    cites:
      en1570-1:2011: {clause: "1", confirmed: unverified}
    when: given(base.travel_speed) or base.mounting == "self_propelled"
    require: base.travel_speed <= 1.6 m/s
    remedy: {en: Limit the travel speed., es: Limite la velocidad de traslación.}
    given: {base.mounting: self_propelled}
    examples:
      - {given: {base.travel_speed: 1.6 m/s}, expect: pass}
      - {given: {base.travel_speed: 1.61 m/s}, expect: fail}
      - {given: {base.mounting: mobile, base.travel_speed: 3 m/s}, expect: fail}
      - {given: {base.mounting: mobile}, expect: not_applicable}
