# Size, ramps and guards of a wheelchair platform.
format: 1
kinds: [stairlift]

quantities:
  ramp_slope_limit:
    title: {en: Steepest slope for the ramp's rise, es: Pendiente máxima según el desnivel de la rampa}
    symbol: i_max
    formula: if(ramps.rise <= 50 mm, 1 / 4, 1 / 6)
    valid:
      - if: ramps.rise <= 75 mm
        otherwise: {en: No ramp may rise more than 75 mm., es: Ninguna rampa puede salvar más de 75 mm.}

rules:
  - id: stair-platform.size
    title: {en: Recommended size of the platform, es: Dimensiones recomendadas de la plataforma}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    severity: advisory
    when: carrier == "wheelchair"
    require: >-
      platform.width >= if(platform.wheelchair == "manual", 700 mm, 750 mm)
      and platform.length >= if(platform.wheelchair == "manual", 900 mm, 1000 mm)
    remedy: {en: Enlarge the platform., es: Agrande la plataforma.}
    given: {carrier: wheelchair}
    examples:
      - {given: {platform.wheelchair: manual, platform.width: 700 mm, platform.length: 900 mm}, expect: pass}
      - {given: {platform.wheelchair: manual, platform.width: 699 mm, platform.length: 900 mm}, expect: fail}
      - {given: {platform.wheelchair: manual, platform.width: 700 mm, platform.length: 899 mm}, expect: fail}
      - {given: {platform.wheelchair: powered, platform.width: 750 mm, platform.length: 1000 mm}, expect: pass}
      - {given: {platform.wheelchair: powered, platform.width: 749 mm, platform.length: 1000 mm}, expect: fail}
      - {given: {platform.wheelchair: powered, platform.width: 750 mm, platform.length: 999 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-platform.public-size
    title: {en: Size of a platform for public use, es: Dimensiones de la plataforma de uso público}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair" and public_use
    require: platform.width >= 750 mm and platform.length >= 1000 mm
    remedy: {en: Enlarge the platform., es: Agrande la plataforma.}
    given: {carrier: wheelchair, public_use: true}
    examples:
      - {given: {platform.width: 750 mm, platform.length: 1000 mm}, expect: pass}
      - {given: {platform.width: 749 mm, platform.length: 1000 mm}, expect: fail}
      - {given: {platform.width: 750 mm, platform.length: 999 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {public_use: false}, expect: not_applicable}

  - id: stair-platform.edge-guards
    title: {en: Height of the edge guards, es: Altura de los rebordes}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair"
    require: platform.edge_guard_height >= 75 mm
    remedy: {en: Raise the guards., es: Eleve los rebordes.}
    given: {carrier: wheelchair}
    examples:
      - {given: {platform.edge_guard_height: 75 mm}, expect: pass}
      - {given: {platform.edge_guard_height: 74 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-platform.side-wall
    title: {en: Height of the wall on the rail side, es: Altura de la pared del lado de la guía}
    cites:
      en81-40:2008: {clause: "5.6.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "wheelchair"
    require: platform.wall_height >= 1000 mm
    remedy: {en: Raise the wall., es: Eleve la pared.}
    given: {carrier: wheelchair}
    examples:
      - {given: {platform.wall_height: 1000 mm}, expect: pass}
      - {given: {platform.wall_height: 999 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-platform.handrail
    title: {en: Height of the handrail, es: Altura del pasamanos}
    cites:
      en81-40:2008: {clause: "5.6.4", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "wheelchair"
    require: platform.handrail_height >= 800 mm and platform.handrail_height <= 1000 mm
    remedy: {en: Set it 800 to 1000 mm above the floor., es: Sitúelo entre 800 y 1000 mm del suelo.}
    given: {carrier: wheelchair}
    examples:
      - {given: {platform.handrail_height: 800 mm}, expect: pass}
      - {given: {platform.handrail_height: 799 mm}, expect: fail}
      - {given: {platform.handrail_height: 1000 mm}, expect: pass}
      - {given: {platform.handrail_height: 1001 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-ramp.fitted
    title: {en: Ramps on the access edges, es: Rampas en los accesos}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair"
    require: ramps.every_access
    remedy: {en: Fit a ramp on each access edge., es: Monte una rampa en cada acceso.}
    given: {carrier: wheelchair}
    examples:
      - {given: {ramps.every_access: true}, expect: pass}
      - {given: {ramps.every_access: false}, expect: fail}
      - {given: {ramps: none}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-ramp.interlock
    title: {en: Interlock of the ramps, es: Enclavamiento de las rampas}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair" and fitted(ramps)
    require: ramps.interlocked
    remedy: {en: Prevent travel with a ramp lowered., es: Impida la marcha con una rampa bajada.}
    given: {carrier: wheelchair}
    examples:
      - {given: {ramps.interlocked: true}, expect: pass}
      - {given: {ramps.interlocked: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {ramps: none}, expect: not_applicable}

  - id: stair-ramp.raised-height
    title: {en: Height of a raised ramp, es: Altura de la rampa levantada}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair" and fitted(ramps)
    require: ramps.raised_height >= 100 mm
    remedy: {en: Lengthen the ramp or raise it further., es: Alargue la rampa o levántela más.}
    given: {carrier: wheelchair}
    examples:
      - {given: {ramps.raised_height: 100 mm}, expect: pass}
      - {given: {ramps.raised_height: 99 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {ramps: none}, expect: not_applicable}

  - id: stair-ramp.lip
    title: {en: Lip of a ramp, es: Resalte de la rampa}
    cites:
      en81-40:2008: {clause: "5.6", confirmed: unverified}
      en81-40:2020: {clause: "5.6", confirmed: unverified}
    when: carrier == "wheelchair" and fitted(ramps)
    require: ramps.lip <= 15 mm
    remedy: {en: Taper its leading edge., es: Achaflane su borde de entrada.}
    given: {carrier: wheelchair}
    examples:
      - {given: {ramps.lip: 15 mm}, expect: pass}
      - {given: {ramps.lip: 15.1 mm}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {ramps: none}, expect: not_applicable}

  - id: stair-ramp.slope
    title: {en: Slope of a ramp, es: Pendiente de la rampa}
    cites:
      en81-40:2008: {clause: "5.6.4", confirmed: secondary}
      en81-40:2020: {clause: "5.6", confirmed: unverified, limit_confirmed: secondary}
    when: carrier == "wheelchair" and fitted(ramps)
    require: if(ramps.rise <= 75 mm, ramps.rise / ramps.run <= ramp_slope_limit, ramps.rise <= 75 mm)
    remedy:
      en: Lengthen the ramp, and keep its rise to 75 mm or less.
      es: Alargue la rampa y limite su desnivel a 75 mm.
    given: {carrier: wheelchair}
    examples:
      - {given: {ramps.rise: 50 mm, ramps.run: 200 mm}, expect: pass, limit: 0.25}
      - {given: {ramps.rise: 50 mm, ramps.run: 199 mm}, expect: fail}
      - {given: {ramps.rise: 50.5 mm, ramps.run: 300 mm}, expect: fail}
      - {given: {ramps.rise: 75 mm, ramps.run: 450 mm}, expect: pass}
      - {given: {ramps.rise: 75 mm, ramps.run: 449 mm}, expect: fail}
      - {given: {ramps.rise: 76 mm, ramps.run: 900 mm}, expect: fail, value: 76 mm, limit: 75 mm}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {ramps: none}, expect: not_applicable}

examples:
  - {given: {ramps.rise: 76 mm}, values: {ramp_slope_limit: none}}
