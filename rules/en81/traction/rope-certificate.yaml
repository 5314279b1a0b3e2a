# A notified body may certify ropes, wheels or belts that depart from the standard. The design is then held to the
# certificate's own limits, and a deviation is covered only while every rule of this file is met.
format: 1
kinds: [traction_lift]

quantities:
  suspension.certificate.min_pulley_diameter:
    title: {en: Least certified pulley diameter, es: Diámetro mínimo certificado de las demás poleas}
    formula: suspension.certificate.min_sheave_diameter

given: {suspension.certificate.number: A 1}

rules:
  - id: rope-certificate.valid
    since: 2
    title: {en: The certificate is named and has not expired, es: El certificado está identificado y no ha caducado}
    cites: &certificate
      certificate: {confirmed: unverified}
    limit_of: suspension.certificate
    subject: suspension.certificate
    require: >-
      declared(suspension.certificate.number) and declared(suspension.certificate.issuer)
      and in_date(suspension.certificate.expires)
    remedy:
      en: Ask the maker for the certificate that is in force, and copy its limits.
      es: Pida al fabricante el certificado en vigor y copie sus límites.
    given: {suspension.certificate.issuer: A notified body}
    examples:
      - {expect: pass}
      - {given: {suspension.certificate.expires: 2999-12-31}, expect: pass}
      - {given: {suspension.certificate.expires: 2018-06-30}, expect: fail}
      - {given: {suspension.certificate.issuer: ~}, expect: missing, missing: [suspension.certificate.issuer]}
      - {given: {suspension.certificate.number: ~}, expect: missing, missing: [suspension.certificate.number]}

  - id: rope-certificate.rope-diameter
    since: 2
    title: {en: The rope has the certified diameter, es: El cable tiene el diámetro certificado}
    cites: *certificate
    limit_of: suspension.certificate
    when: not given(suspension.type) or suspension.type != "coated_belt"
    require: >-
      suspension.rope.diameter >= suspension.certificate.rope_diameter
      and suspension.rope.diameter <= suspension.certificate.rope_diameter
    remedy:
      en: Use the rope that the certificate is for, or state the certificate of this rope.
      es: Use el cable al que se refiere el certificado, o indique el certificado de este cable.
    given: {suspension.certificate.rope_diameter: 6.5 mm}
    examples:
      - {given: {suspension.rope.diameter: 6.5 mm}, expect: pass}
      - {given: {suspension.rope.diameter: 6 mm}, expect: fail, limit: 6.5 mm}
      - {given: {suspension.rope.diameter: 7 mm, suspension.type: coated_rope}, expect: fail, limit: 6.5 mm}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}

  - id: rope-certificate.wheel-diameter
    since: 2
    title: {en: Sheave or pulley against the certified diameter, es: Diámetro de la polea frente al certificado}
    cites: *certificate
    limit_of: suspension.certificate
    for_each: wheel in [sheave, pulleys]
    require: >-
      wheel.diameter
      >= if(wheel == sheave, suspension.certificate.min_sheave_diameter, suspension.certificate.min_pulley_diameter)
    remedy: {en: Use a larger wheel., es: Use una polea mayor.}
    given: {suspension.certificate.min_sheave_diameter: 200 mm}
    examples:
      - {given: {sheave.diameter: 200 mm}, expect: pass}
      - {given: {sheave.diameter: 199 mm, suspension.certificate.min_pulley_diameter: 160 mm}, expect: fail, limit: 200 mm}
      - {given: {pulleys.first.diameter: 160 mm}, subject: pulleys.first, expect: fail, limit: 200 mm}
      - {given: {pulleys.first.diameter: 160 mm, suspension.certificate.min_pulley_diameter: 160 mm}, subject: pulleys.first, expect: pass}

  - id: rope-certificate.safety-factor
    since: 2
    title: {en: Safety factor against the certified one, es: Coeficiente de seguridad frente al certificado}
    cites: *certificate
    limit_of: suspension.certificate
    subject: suspension
    require: rope_safety_factor >= suspension.certificate.min_safety_factor
    remedy: {en: Add a rope or a belt., es: Añada un cable o una cinta.}
    given: {suspension.certificate.min_safety_factor: 14, rope_force: 2 kN}
    examples:
      - {given: {suspension.rope.breaking_force: 28 kN}, expect: pass, value: 14}
      - {given: {suspension.rope.breaking_force: 27.9 kN}, expect: fail, limit: 14}

  - id: rope-certificate.bending
    since: 2
    title:
      en: The certificate settles the bending of a coated rope or belt
      es: El certificado resuelve la flexión de un cable recubierto o de una cinta
    note:
      en: The standard's safety factor for bending cannot be worked out for a belt, so the certificate must replace it.
      es: El coeficiente de seguridad por flexión de la norma no puede calcularse para una cinta, y el certificado debe sustituirlo.
    cites: *certificate
    limit_of: suspension.certificate
    when: given(suspension.type) and suspension.type != "steel_rope"
    require: >-
      declared(suspension.certificate.replaces_bending_factor)
      and (suspension.certificate.replaces_bending_factor or suspension.type == "coated_rope")
    remedy:
      en: Use belts whose certificate sets their safety factor and their service life.
      es: Use cintas cuyo certificado fije su coeficiente de seguridad y su vida útil.
    examples:
      - {given: {suspension.type: coated_belt, suspension.certificate.replaces_bending_factor: true}, expect: pass}
      - {given: {suspension.type: coated_belt, suspension.certificate.replaces_bending_factor: false}, expect: fail}
      - {given: {suspension.type: coated_rope, suspension.certificate.replaces_bending_factor: false}, expect: pass}
      - {given: {suspension.type: coated_rope}, expect: missing}
      - {given: {suspension.type: steel_rope}, expect: not_applicable}

  - id: rope-certificate.trips
    since: 2
    title: {en: Trips in service against the certified number, es: Viajes en servicio frente al número certificado}
    cites: *certificate
    limit_of: suspension.certificate
    when: >-
      given(suspension.certificate.max_trips)
      or (claimed(suspension.certificate.replaces_bending_factor) and declared(suspension.certificate.max_trips))
    require: suspension.trip_limit <= suspension.certificate.max_trips
    remedy:
      en: Set the counter or the monitor to end the service of the ropes sooner.
      es: Ajuste el contador o el dispositivo de vigilancia para que ponga fin antes al servicio de los cables.
    given: {suspension.certificate.replaces_bending_factor: true, suspension.certificate.max_trips: 600000}
    examples:
      - {given: {suspension.trip_limit: 600000}, expect: pass}
      - {given: {suspension.trip_limit: 600001, suspension.certificate.replaces_bending_factor: false}, expect: fail}
      - {expect: missing, missing: [suspension.trip_limit]}
      - {given: {suspension.certificate.max_trips: ~}, expect: missing, missing: [suspension.certificate.max_trips]}
      - {given: {suspension.certificate.max_trips: none}, expect: not_applicable}
      - {given: {suspension.certificate.max_trips: ~, suspension.certificate.replaces_bending_factor: ~}, expect: not_applicable}

  - id: rope-certificate.speed
    since: 2
    title: {en: Rope speed against the certified one, es: Velocidad de los cables frente a la certificada}
    cites: *certificate
    limit_of: suspension.certificate
    subject: suspension
    when: given(suspension.certificate.max_rope_speed)
    require: rope_speed <= suspension.certificate.max_rope_speed
    remedy:
      en: Use ropes or belts that are certified for this speed, which is the rated speed times the roping.
      es: Use cables o cintas certificados para esta velocidad, que es la nominal por la relación de suspensión.
    given: {suspension.certificate.max_rope_speed: 3.2 m/s, suspension.roping: "2:1"}
    examples:
      - {given: {rated_speed: 1.6 m/s}, expect: pass, value: 3.2 m/s}
      - {given: {rated_speed: 1.75 m/s}, expect: fail, value: 3.5 m/s}
      - {given: {suspension.certificate.max_rope_speed: ~}, expect: not_applicable}

  - id: rope-certificate.groove
    since: 2
    title: {en: The groove is of the certified type, es: La garganta es del tipo certificado}
    cites: *certificate
    limit_of: suspension.certificate
    when: given(suspension.certificate.groove)
    require: sheave.groove.type == suspension.certificate.groove
    remedy:
      en: Use the type of groove that the certificate names.
      es: Use el tipo de garganta que indica el certificado.
    given: {suspension.certificate.groove: u}
    examples:
      - {given: {sheave.groove.type: u}, expect: pass}
      - {given: {sheave.groove.type: v}, expect: fail}
      - {given: {suspension.certificate.groove: ~}, expect: not_applicable}

  - id: rope-certificate.friction
    since: 2
    title:
      en: The certified friction for grip is not above that for slip
      es: El rozamiento certificado para el agarre no supera el del deslizamiento
    note:
      en: The traction rules use these factors in place of those of steel in a groove. A coated type needs all three.
      es: Las reglas de adherencia usan estos factores en lugar de los del acero en una garganta. Un tipo recubierto necesita los tres.
    cites: *certificate
    limit_of: suspension.certificate
    when: suspension.has_certified_friction
    require: >-
      max(suspension.certificate.friction_loading, suspension.certificate.friction_braking)
      <= suspension.certificate.friction_stalled
    remedy:
      en: Copy the least factors for loading and for braking, and the greatest one for a stalled car or counterweight.
      es: Copie los factores mínimos para la carga y el frenado, y el máximo para la cabina o el contrapeso retenidos.
    examples:
      - {given: {suspension.certificate: {friction_loading: 0.3, friction_braking: 0.25, friction_stalled: 0.3}}, expect: pass}
      - {given: {suspension.certificate: {friction_loading: 0.25, friction_braking: 0.4, friction_stalled: 0.3}}, expect: fail, value: 0.4}
      - {given: {suspension.type: coated_rope}, expect: missing}
      - {given: {suspension.certificate.friction_loading: 0.3}, expect: missing}
      - {given: {suspension.certificate.friction_braking: 0.3}, expect: missing}
      - {given: {suspension.certificate.friction_stalled: 0.3}, expect: missing}
      - {given: {suspension.type: steel_rope}, expect: not_applicable}
