# Supply and protection.
format: 1
kinds: [stairlift]

rules:
  - id: stair-electrics.control-voltage
    title: {en: Voltage of control and safety circuits, es: Tensión de los circuitos de mando y seguridad}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.5.1, 5.5.4, 5.5.11", confirmed: primary, limit_confirmed: unverified}
    when: electrics.supply == "mains" or given(electrics.control_volts)
    require: electrics.control_volts <= if(given(electrics.supply) and electrics.supply == "battery", 60, 250)
    remedy:
      en: Feed them at 250 V or less, and at 60 V or less on a battery lift.
      es: Aliméntelos a 250 V o menos, y a 60 V o menos si funciona con batería.
    given: {electrics.supply: mains}
    examples:
      - {given: {electrics.control_volts: 250}, expect: pass}
      - {given: {electrics.control_volts: 251}, expect: fail}
      - {given: {electrics.supply: battery, electrics.control_volts: 60}, expect: pass}
      - {given: {electrics.supply: battery, electrics.control_volts: 61}, expect: fail}
      - {given: {electrics.supply: battery}, expect: not_applicable}

  - id: stair-electrics.enclosure
    title: {en: Enclosure of live parts, es: Envolvente de las partes activas}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.5.1, 5.5.4, 5.5.11", confirmed: primary, limit_confirmed: unverified}
    when: electrics.supply == "mains" or given(electrics.ip_solids)
    require: electrics.ip_solids >= 2
    remedy: {en: Enclose them to IP2X or better., es: Protéjalas con IP2X o superior.}
    given: {electrics.supply: mains}
    examples:
      - {given: {electrics.ip_solids: 2}, expect: pass}
      - {given: {electrics.ip_solids: 1}, expect: fail}
      - {given: {electrics.supply: battery, electrics.ip_solids: 1}, expect: fail}
      - {given: {electrics.supply: battery}, expect: not_applicable}

  - id: stair-electrics.battery-circuits
    title: {en: Control voltage and enclosure of a battery lift, es: Tensión de mando y envolvente con batería}
    cites:
      en81-40:2008: {clause: "5.5.4, 5.5.12", confirmed: secondary}
      en81-40:2020: {clause: "5.5", confirmed: primary, limit_confirmed: secondary}
    since: 2
    when: electrics.supply == "battery"
    require: electrics.control_volts <= 60 and electrics.ip_solids >= 2
    remedy:
      en: Feed the control circuits at 60 V or less, and enclose live parts to IP2X or better.
      es: Alimente los circuitos de mando a 60 V o menos y proteja las partes activas con IP2X o superior.
    given: {electrics.supply: battery}
    examples:
      - {given: {electrics.control_volts: 60, electrics.ip_solids: 2}, expect: pass}
      - {given: {electrics.control_volts: 61, electrics.ip_solids: 2}, expect: fail}
      - {given: {electrics.control_volts: 24, electrics.ip_solids: 1}, expect: fail}
      - {expect: missing, missing: [electrics.control_volts, electrics.ip_solids]}
      - {given: {electrics.supply: mains}, expect: not_applicable}

  - id: stair-electrics.residual-current
    title: {en: Residual-current protection, es: Protección diferencial}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.5.1, 5.5.4, 5.5.11", confirmed: primary, limit_confirmed: unverified}
    when: electrics.supply == "mains" or given(electrics.residual_milliamps)
    require: electrics.residual_milliamps <= 30
    remedy: {en: Fit a device of 30 mA or less., es: Monte un diferencial de 30 mA o menos.}
    given: {electrics.supply: mains}
    examples:
      - {given: {electrics.residual_milliamps: 30}, expect: pass}
      - {given: {electrics.residual_milliamps: 30.5}, expect: fail}
      - {given: {electrics.supply: battery, electrics.residual_milliamps: 300}, expect: fail}
      - {given: {electrics.supply: battery}, expect: not_applicable}

  - id: stair-electrics.least-residual-current
    title: {en: Least rating of a residual-current device, es: Sensibilidad mínima del diferencial}
    note:
      en: The leakage of a sound drive would trip a more sensitive device. The 5 mA is this checker's choice.
      es: La fuga de un accionamiento en buen estado dispararía un diferencial más sensible. Los 5 mA son criterio de este verificador.
    cites:
      consistency: {confirmed: unverified}
    since: 2
    when: given(electrics.residual_milliamps)
    require: electrics.residual_milliamps >= 5
    remedy: {en: State the device's rating in milliamperes., es: Indique la sensibilidad del diferencial en miliamperios.}
    examples:
      - {given: {electrics.residual_milliamps: 5}, expect: pass}
      - {given: {electrics.residual_milliamps: 4.9}, expect: fail}
      - {expect: not_applicable}

  - id: stair-electrics.outdoors
    title: {en: Enclosure outdoors, es: Envolvente a la intemperie}
    note: &ip55
      en: IP55 was read in a national adoption and may be its own figure, so this is advice.
      es: IP55 se leyó en una adopción nacional y puede ser una cifra propia de ella; por eso es una recomendación.
    cites: &weather
      en81-40:2008: {clause: "5.1.8", confirmed: secondary}
      en81-40:2020: {clause: "5.1.8.2", confirmed: primary, limit_confirmed: secondary}
    severity: advisory
    when: outdoors
    require: electrics.ip_solids >= 5
    remedy: &enclose {en: Use enclosures of IP55 or better., es: Use envolventes IP55 o superiores.}
    given: {outdoors: true}
    examples:
      - {given: {electrics.ip_solids: 5}, expect: pass}
      - {given: {electrics.ip_solids: 4}, expect: fail}
      - {given: {outdoors: false}, expect: not_applicable}

  - id: stair-electrics.outdoors-water
    title: {en: Enclosure against water outdoors, es: Envolvente contra el agua a la intemperie}
    note: *ip55
    cites: *weather
    severity: advisory
    since: 2
    when: outdoors
    require: electrics.ip_water >= 5
    remedy: *enclose
    given: {outdoors: true}
    examples:
      - {given: {electrics.ip_water: 5}, expect: pass}
      - {given: {electrics.ip_water: 4}, expect: fail}
      - {given: {outdoors: false}, expect: not_applicable}

  - id: stair-electrics.contactors
    title: {en: Interruption of motor and brake supply, es: Corte de la alimentación de motor y freno}
    cites:
      en81-40:2008: {clause: "5.5.3", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.5.3", confirmed: primary, limit_confirmed: secondary}
    require: >-
      electrics.contactors >= 2
      or (claimed(electrics.monitored_static_drive) and (not given(electrics.contactors) or electrics.contactors >= 1))
    remedy:
      en: Use two independent contactors in series, or one with a monitored static drive.
      es: Use dos contactores independientes en serie, o uno con un accionamiento estático vigilado.
    examples:
      - {given: {electrics.contactors: 2}, expect: pass}
      - {given: {electrics.contactors: 1}, expect: fail}
      - {given: {electrics.contactors: 1, electrics.monitored_static_drive: true}, expect: pass}
      - {given: {electrics.contactors: 0, electrics.monitored_static_drive: true}, expect: fail}

  - id: stair-electrics.motor-protection
    title: {en: Overload protection of the motor, es: Protección del motor contra sobrecargas}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: unverified}
      en81-40:2020: {clause: "5.5.7, 5.5.8", confirmed: primary, limit_confirmed: unverified}
    require: electrics.motor_protection
    remedy: {en: Protect the motor against overload., es: Proteja el motor contra sobrecargas.}
    examples:
      - {given: {electrics.motor_protection: true}, expect: pass}
      - {given: {electrics.motor_protection: false}, expect: fail}

  - id: stair-electrics.battery-voltage
    title: {en: Battery voltage, es: Tensión de la batería}
    cites:
      stairlift-recalled: {confirmed: unverified}
    severity: advisory
    when: electrics.supply == "battery"
    require: electrics.battery_volts <= 60
    remedy: {en: Use 60 V or less., es: Use 60 V o menos.}
    given: {electrics.supply: battery}
    examples:
      - {given: {electrics.battery_volts: 60}, expect: pass}
      - {given: {electrics.battery_volts: 61}, expect: fail}
      - {given: {electrics.supply: mains}, expect: not_applicable}

  - id: stair-electrics.battery
    title: {en: Protection and charging of the battery, es: Protección y carga de la batería}
    cites:
      en81-40:2008: {clause: "5.5.12", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.5", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: electrics.supply == "battery"
    require: electrics.battery_protected and electrics.charges_at_stops
    remedy:
      en: Fit a fuse and an isolator, and charge at the stops.
      es: Monte fusible y seccionador, y cargue en las paradas.
    given: {electrics.supply: battery, electrics.battery_protected: true, electrics.charges_at_stops: true}
    examples:
      - {expect: pass}
      - {given: {electrics.battery_protected: false}, expect: fail}
      - {given: {electrics.charges_at_stops: false}, expect: fail}
      - {given: {electrics.supply: mains}, expect: not_applicable}

not_checked:
  - topic:
      en: Electrical faults, safety circuits and wiring
      es: Fallos eléctricos, circuitos de seguridad y cableado
    reason:
      en: They are judged on wiring diagrams and fault analysis.
      es: Se juzgan con esquemas y análisis de fallos.
    cites:
      en81-40:2008: {clause: "5.5", confirmed: primary}
      en81-40:2020: {clause: "5.5.2, 5.5.5, 5.5.6, 5.5.9, 5.5.10", confirmed: primary}
  - topic: {en: Mains side of a battery charger, es: Lado de red del cargador de baterías}
    reason:
      en: A battery lift's residual-current device is checked only where it is stated.
      es: Con batería, el diferencial solo se comprueba si se indica.
    cites:
      en81-40:2008: {clause: "5.5", confirmed: primary}
      en81-40:2020: {clause: "5.5", confirmed: primary}
  - topic: {en: Protection against the weather, es: Protección contra la intemperie}
    reason:
      en: It depends on the site. Only the electrical enclosures are checked, as advice.
      es: Depende del lugar. Solo se comprueban las envolventes eléctricas, como recomendación.
    cites:
      en81-40:2008: {clause: "5.1.8", confirmed: primary}
      en81-40:2020: {clause: "5.1.8.2", confirmed: primary}
