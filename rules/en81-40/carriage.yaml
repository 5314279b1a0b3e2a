# Chairs, standing platforms, and the sensitive edges of every carriage.
format: 1
kinds: [stairlift]

rules:
  - id: stair-seat.supports
    title: {en: "Backrest, armrests and footrest", es: "Respaldo, reposabrazos y reposapiés"}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "chair"
    require: seat.supports
    remedy:
      en: Fit a backrest, armrests or handholds, and a footrest.
      es: Monte respaldo, reposabrazos o asideros, y reposapiés.
    given: {carrier: chair}
    examples:
      - {given: {seat.supports: true}, expect: pass}
      - {given: {seat.supports: false}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-seat.belt
    title: {en: Safety belt, es: Cinturón de seguridad}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "chair"
    require: seat.belt
    remedy: {en: Fit a safety belt., es: Monte un cinturón de seguridad.}
    given: {carrier: chair}
    examples:
      - {given: {seat.belt: true}, expect: pass}
      - {given: {seat.belt: false}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-seat.swivel
    title: {en: Interlock of a swivel seat, es: Enclavamiento del asiento giratorio}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "chair" and seat.swivels
    require: seat.swivel_interlocked
    remedy: {en: Allow travel only with the seat locked., es: Permita la marcha solo con el asiento bloqueado.}
    given: {carrier: chair, seat.swivels: true}
    examples:
      - {given: {seat.swivel_interlocked: true}, expect: pass}
      - {given: {seat.swivel_interlocked: false}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}
      - {given: {seat.swivels: false}, expect: not_applicable}

  - id: stair-seat.backrest
    title: {en: Height of the backrest, es: Altura del respaldo}
    cites:
      en81-40:2008: {clause: "5.6.2", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "chair"
    require: seat.backrest_height >= 300 mm
    remedy: {en: Raise the backrest., es: Eleve el respaldo.}
    given: {carrier: chair}
    examples:
      - {given: {seat.backrest_height: 300 mm}, expect: pass}
      - {given: {seat.backrest_height: 299 mm}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-seat.type-test
    title: {en: Type test of the seat, es: Ensayo de tipo del asiento}
    cites:
      en81-40:2020: {clause: Annex A, confirmed: primary}
    when: carrier == "chair"
    require: seat.type_tested
    remedy: {en: Have the seat tested to Annex A., es: Ensaye el asiento según el anexo A.}
    given: {carrier: chair}
    examples:
      - {given: {seat.type_tested: true}, expect: pass}
      - {given: {seat.type_tested: false}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-platform.standing-size
    title: {en: Size of a standing platform, es: Dimensiones de la plataforma de pie}
    cites:
      en81-40:2008: {clause: "5.6.3", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "standing"
    require: min(platform.width, platform.length) >= 325 mm and max(platform.width, platform.length) >= 350 mm
    remedy: {en: Enlarge the platform., es: Agrande la plataforma.}
    given: {carrier: standing}
    examples:
      - {given: {platform.width: 325 mm, platform.length: 350 mm}, expect: pass}
      - {given: {platform.width: 324 mm, platform.length: 350 mm}, expect: fail}
      - {given: {platform.width: 325 mm, platform.length: 349 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-platform.standing-use
    title: {en: Guards and use of a standing platform, es: Protecciones y uso de la plataforma de pie}
    cites:
      en81-40:2008: {clause: "5.6.3", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "standing"
    require: platform.standing_guards and not public_use
    remedy:
      en: Fit handholds and a barrier, and keep it to private use.
      es: Monte asideros y barrera, y resérvela al uso privado.
    given: {carrier: standing, platform.standing_guards: true, public_use: false}
    examples:
      - {expect: pass}
      - {given: {public_use: true}, expect: fail}
      - {given: {platform.standing_guards: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-platform.floor
    title: {en: Slip-resistant floor, es: Suelo antideslizante}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier != "chair"
    require: platform.slip_resistant
    remedy: {en: Use a slip-resistant floor., es: Use un suelo antideslizante.}
    given: {carrier: standing}
    examples:
      - {given: {platform.slip_resistant: true}, expect: pass}
      - {given: {platform.slip_resistant: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-platform.folding
    title: {en: Folding of the platform, es: Plegado de la plataforma}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier != "chair" and platform.folds
    require: platform.held_folded and platform.fold_interlocked
    remedy:
      en: Hold it when folded, and allow travel only fully folded or fully guarded.
      es: Reténgala plegada y permita la marcha solo plegada o protegida del todo.
    given: {carrier: standing, platform.folds: true, platform.held_folded: true, platform.fold_interlocked: true}
    examples:
      - {expect: pass}
      - {given: {platform.held_folded: false}, expect: fail}
      - {given: {platform.fold_interlocked: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {platform.folds: false}, expect: not_applicable}

  - id: stair-edges.fitted
    title: {en: Sensitive edges and surfaces, es: Bordes y superficies sensibles}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    require: sensitive_edges.leading_edges and sensitive_edges.underside
    remedy: {en: Cover the leading edges and the underside., es: Cubra los bordes de avance y la cara inferior.}
    examples:
      - {given: {sensitive_edges.leading_edges: true, sensitive_edges.underside: true}, expect: pass}
      - {given: {sensitive_edges.leading_edges: false, sensitive_edges.underside: true}, expect: fail}
      - {given: {sensitive_edges.leading_edges: true, sensitive_edges.underside: false}, expect: fail}
      - {given: {sensitive_edges: none}, expect: fail}
      - {expect: missing}

  - id: stair-edges.force
    title: {en: Force to work a sensitive edge, es: Fuerza de actuación del borde sensible}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: fitted(sensitive_edges)
    require: sensitive_edges.force <= 30 N
    remedy: {en: Use lighter springs or switches., es: Use muelles o contactos más suaves.}
    examples:
      - {given: {sensitive_edges.force: 30 N}, expect: pass}
      - {given: {sensitive_edges.force: 30.1 N}, expect: fail}
      - {given: {sensitive_edges: none}, expect: not_applicable}

  - id: stair-edges.surface-force
    title: {en: Force to work a sensitive surface, es: Fuerza de actuación de la superficie sensible}
    cites:
      en81-40:2008: {clause: "5.6.2", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: fitted(sensitive_edges)
    require: sensitive_edges.surface_force <= if(sensitive_edges.surface_area <= 0.15 m2, 50 N, 100 N)
    remedy: {en: Use lighter springs or switches., es: Use muelles o contactos más suaves.}
    examples:
      - {given: {sensitive_edges.surface_area: 0.15 m2, sensitive_edges.surface_force: 50 N}, expect: pass}
      - {given: {sensitive_edges.surface_area: 0.15 m2, sensitive_edges.surface_force: 50.5 N}, expect: fail}
      - {given: {sensitive_edges.surface_area: 0.151 m2, sensitive_edges.surface_force: 100 N}, expect: pass}
      - {given: {sensitive_edges.surface_area: 0.151 m2, sensitive_edges.surface_force: 101 N}, expect: fail}
      - {given: {sensitive_edges: none}, expect: not_applicable}

  - id: stair-edges.stroke
    title: {en: Stroke of the sensitive edges, es: Carrera de los bordes sensibles}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: fitted(sensitive_edges)
    require: sensitive_edges.stroke >= max(sensitive_edges.stopping_distance, drive.brake.stopping_distance)
    remedy: {en: Lengthen the stroke or stop sooner., es: Alargue la carrera o acorte la parada.}
    given: {sensitive_edges.stopping_distance: 15 mm, drive.brake.stopping_distance: 12 mm}
    examples:
      - {given: {sensitive_edges.stroke: 15 mm}, expect: pass}
      - {given: {sensitive_edges.stroke: 14.9 mm}, expect: fail}
      - {given: {sensitive_edges.stroke: 15 mm, drive.brake.stopping_distance: 16 mm}, expect: fail, limit: 16 mm}
