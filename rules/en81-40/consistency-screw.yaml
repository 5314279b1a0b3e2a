# Checks that the sizes, strength and losses of a drive screw agree with one another and with the travel.
format: 1
kinds: [stairlift]

quantities:
  screw_efficiency_bound:
    title:
      en: Efficiency of the thread, with its thrust bearing if that is stated
      es: Rendimiento de la rosca, con su cojinete de empuje si se indica
    symbol: e_max
    formula: >-
      screw_lead / pi / (screw_mean_diameter * tan(atan(screw_thread_friction) + atan(screw_lead_slope))
      + if(given(drive.screw.collar_friction) and given(drive.screw.collar_diameter),
      drive.screw.collar_friction * drive.screw.collar_diameter, 0 mm))

rules:
  - id: stair-screw.root-diameter
    title: {en: Root diameter against the thread, es: Diámetro del núcleo frente a la rosca}
    note:
      en: >-
        The shallowest sliding thread, a stub Acme, takes half a pitch off the diameter. A screw with a friction under 0.02
        is taken to run on balls, whose groove may be shallower.
      es: >-
        La rosca deslizante menos profunda, la Acme truncada, resta medio paso al diámetro. Con un rozamiento menor de 0,02
        se supone un husillo de bolas, cuya pista puede ser menos profunda.
    cites: &consistency
      consistency: {confirmed: unverified}
    since: 2
    when: >-
      given(drive.screw.root_diameter) and given(drive.screw.diameter) and given(drive.screw.pitch)
      and (not given(drive.screw.friction) or drive.screw.friction >= 0.02)
    require: drive.screw.root_diameter <= drive.screw.diameter - drive.screw.pitch / 2
    remedy: {en: Check root_diameter against the diameter and the pitch., es: Compare root_diameter con el diámetro y el paso.}
    given: {drive.screw.diameter: 30 mm, drive.screw.pitch: 6 mm}
    examples:
      - {given: {drive.screw.root_diameter: 27 mm}, expect: pass, limit: 27 mm}
      - {given: {drive.screw.root_diameter: 27.1 mm, drive.screw.friction: 0.02}, expect: fail}
      - {given: {drive.screw.root_diameter: 27.1 mm, drive.screw.friction: 0.019}, expect: not_applicable}

  - id: stair-screw.buckling-length
    title: {en: Buckling length against the travel, es: Longitud de pandeo frente al recorrido}
    note:
      en: At one end of the travel the screw is pressed over all of it. Even with both ends fixed it buckles over half a span.
      es: En un extremo del recorrido el husillo se comprime en todo él. Aun empotrado en ambos extremos, pandea en medio vano.
    cites: *consistency
    since: 2
    when: given(drive.screw.buckling_length) and given(travel)
    require: drive.screw.buckling_length >= travel / 2 / (1 + if(given(drive.screw.steadies), drive.screw.steadies, 0))
    remedy:
      en: Check buckling_length against the travel, or state the steadies that divide the screw.
      es: Compare buckling_length con el recorrido, o indique en steadies los apoyos que dividen el husillo.
    given: {travel: 6 m}
    examples:
      - {given: {drive.screw.buckling_length: 3 m}, expect: pass, limit: 3 m}
      - {given: {drive.screw.buckling_length: 2.99 m}, expect: fail}
      - {given: {drive.screw.buckling_length: 1 m, drive.screw.steadies: 2}, expect: pass, limit: 1 m}
      - {expect: not_applicable}

  - id: stair-screw.stated-thrust
    title: {en: Buckling of a screw said to be in tension, es: Pandeo de un husillo que se dice traccionado}
    note:
      en: Only a pressed screw has a buckling length, so one that is stated is held to the same factor of 3.
      es: Solo un husillo comprimido tiene longitud de pandeo; si se indica, se le exige el mismo coeficiente de 3.
    cites: *consistency
    since: 2
    subject: drive.screw
    when: given(drive.screw.buckling_length) and given(drive.screw.in_compression) and not drive.screw.in_compression
    require: screw_buckling_force / drive_force >= 3
    remedy:
      en: Use a thicker screw, or remove buckling_length if the screw is never pressed.
      es: Use un husillo más grueso, o quite buckling_length si el husillo nunca se comprime.
    given: {drive_force: 2 kN, drive.screw.in_compression: false, drive.screw.buckling_length: 3 m}
    examples:
      - {given: {screw_buckling_force: 6 kN}, expect: pass}
      - {given: {screw_buckling_force: 5.99 kN}, expect: fail}
      - {given: {drive.screw.buckling_length: ~}, expect: not_applicable}

  - id: stair-screw.efficiency
    title: {en: Efficiency of the drive against the thread's, es: Rendimiento del accionamiento frente al de la rosca}
    note:
      en: The whole drive cannot be more efficient than its thread. The margin of 10 % is this checker's choice.
      es: El accionamiento completo no puede rendir más que su rosca. El margen del 10 % es criterio de este verificador.
    cites: *consistency
    since: 2
    when: >-
      given(gearmotor.efficiency) and given(drive.screw.diameter) and given(drive.screw.pitch)
      and given(drive.screw.starts) and given(drive.screw.thread_angle) and given(drive.screw.friction)
    require: gearmotor.efficiency <= 110 % * screw_efficiency_bound
    remedy:
      en: Count the screw's losses in gearmotor.efficiency, and check the friction in the thread.
      es: Incluya las pérdidas del husillo en gearmotor.efficiency y revise el rozamiento en la rosca.
    # Shigley's example 8-1: 15.94 N*m in the thread and 26.18 N*m with the collar, to lift 6.4 kN by 8 mm a turn.
    given: {drive.screw: {diameter: 32 mm, pitch: 4 mm, starts: 2, thread_angle: 0 deg, friction: 0.08}}
    examples:
      - {given: {gearmotor.efficiency: 0.57}, expect: fail, limit: 0.5624}
      - given: {gearmotor.efficiency: 0.35, drive.screw.collar_friction: 0.08, drive.screw.collar_diameter: 40 mm}
        expect: fail
        limit: 0.3424
      - {given: {gearmotor.efficiency: 0.33, screw_efficiency_bound: 0.3}, expect: pass}
      - {expect: not_applicable}
