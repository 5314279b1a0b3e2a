# Safety gear and overspeed device.
format: 1
kinds: [stairlift]

quantities:
  screw_exemption:
    title: {en: Self-sustaining screw with a safety nut, es: Husillo irreversible con tuerca de seguridad}
    formula: >-
      standard == "en81-40:2008" and claimed(drive.self_sustaining) and claimed(drive.safety_nut)
      and drive.type == "screw"
  stroke_retardation:
    title: {en: Mean retardation over the whole stopping distance, es: Deceleración media en toda la distancia de parada}
    symbol: a_d
    unit: m/s2
    formula: overspeed_device.tripping_speed^2 / (2 * safety_gear.stopping_distance)
  gear_retardation:
    title: {en: Mean retardation by the safety gear, es: Deceleración media del paracaídas}
    symbol: a_s
    unit: m/s2
    formula: max(stroke_retardation, if(given(safety_gear.retardation), safety_gear.retardation, 0 m/s2))
  gear_stopping_force:
    title: {en: Force to stop the overloaded carriage, es: Fuerza para detener el carro con sobrecarga}
    symbol: F_s
    unit: N
    formula:
      - when: given(safety_gear.retardation)
        value: >-
          max(holding_force + overload_mass * stroke_retardation,
          (moving_mass + rated_load) * (g * sin(inclination) + safety_gear.retardation))
      - value: holding_force + overload_mass * stroke_retardation

rules:
  - id: stair-gear.fitted
    title: {en: Safety gear on the carriage, es: Paracaídas en el carro}
    note:
      en: The exemption of a self-sustaining screw with a safety nut, under 2008 alone, is unverified.
      es: La exención del husillo irreversible con tuerca de seguridad, solo en 2008, no está verificada.
    cites:
      en81-40:2008: {clause: "5.3.1", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.3.1", confirmed: primary, limit_confirmed: secondary}
    subject: safety_gear
    require: safety_gear.on_carriage or screw_exemption
    remedy:
      en: Fit a safety gear on the carriage; a motor brake does not replace it.
      es: Monte un paracaídas en el carro; el freno del motor no lo sustituye.
    examples:
      - {given: {safety_gear.on_carriage: true}, expect: pass}
      - {given: {safety_gear.on_carriage: false}, expect: fail}
      - {given: {safety_gear: none}, expect: fail}
      - {expect: missing}
      - given: {safety_gear: none, drive: {type: screw, self_sustaining: true, safety_nut: true}}
        expect: pass
        under: [en81-40:2008]
      - given: {safety_gear: none, drive: {type: screw, self_sustaining: true, safety_nut: true}}
        expect: fail
        under: [en81-40:2020]
      - {given: {safety_gear: none, drive: {type: rack, self_sustaining: true, safety_nut: true}}, expect: fail}
      - {given: {safety_gear: none, drive: {type: screw, self_sustaining: true}}, expect: fail}
      - {given: {safety_gear: none, drive: {type: screw, safety_nut: true}}, expect: fail}

  - id: stair-gear.capacity
    title: {en: Capacity of the safety gear, es: Capacidad del paracaídas}
    cites:
      en81-40:2008: {clause: "5.3.1", confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: "5.3.1", confirmed: unverified}
    subject: safety_gear
    when: fitted(safety_gear)
    require: gear_stopping_force <= safety_gear.capacity
    remedy: {en: Fit a stronger safety gear., es: Monte un paracaídas de más capacidad.}
    given:
      holding_force: 1500 N
      overload_mass: 300 kg
      overspeed_device.tripping_speed: 0.3 m/s
      safety_gear.stopping_distance: 20 mm
    examples:
      - {given: {safety_gear.capacity: 2175 N}, expect: pass, value: 2175 N}
      - {given: {safety_gear.capacity: 2170 N}, expect: fail}
      # 260 kg x (9.81 x 0.5 + 5) m/s2
      - given: {safety_gear.capacity: 2500 N, safety_gear.retardation: 5 m/s2, moving_mass: 100 kg, rated_load: 160 kg,
          inclination: 30 deg}
        expect: fail
        value: 2575.3 N

  - id: stair-gear.stopping-distance
    title: {en: Stopping distance or retardation of the safety gear, es: Distancia de parada o deceleración del paracaídas}
    note:
      en: >-
        Either limit is enough. The carriage falls freely until the gear grips, so a long stop does not show a gentle one:
        above 150 mm the retardation must come from a test.
      es: >-
        Basta con uno de los dos límites. El carro cae libremente hasta que el paracaídas agarra, así que una parada larga
        no demuestra que sea suave: por encima de 150 mm la deceleración debe proceder de un ensayo.
    cites:
      en81-40:2008: {clause: "5.3.1", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.3.1", confirmed: secondary, since: 2}
    when: fitted(safety_gear)
    require: >-
      safety_gear.stopping_distance <= 150 mm or (safety_gear.retardation <= g and gear_retardation <= g
      and gear_retardation * cos(inclination) <= 0.25 * g)
    remedy:
      en: Stop within 150 mm, or with a mean retardation of at most 1 g along the rail and 0.25 g horizontally.
      es: "Detenga el carro en 150 mm, o con una deceleración media de hasta 1 g a lo largo de la guía y 0,25 g en horizontal."
    given: {overspeed_device.tripping_speed: 0.3 m/s, inclination: 60 deg, safety_gear.stopping_distance: 151 mm}
    examples:
      - {given: {safety_gear.stopping_distance: 150 mm, safety_gear.retardation: 20 m/s2}, expect: pass}
      - {expect: missing, missing: [safety_gear.retardation]}
      - {given: {safety_gear.retardation: 4.905 m/s2}, expect: pass}
      - {given: {safety_gear.retardation: 4.92 m/s2}, expect: fail}
      - {given: {safety_gear.retardation: 9.81 m/s2, inclination: 80 deg}, expect: pass}
      - {given: {safety_gear.retardation: 9.9 m/s2, inclination: 80 deg}, expect: fail}
      - {given: {overspeed_device.tripping_speed: 1.5 m/s}, expect: fail}
      - {given: {safety_gear.stopping_distance: ~, safety_gear: none}, expect: not_applicable}

  - id: stair-gear.retardation
    title: {en: Retardation along the rail, es: Deceleración a lo largo de la guía}
    note:
      en: It is the higher of that stated and that worked out with overload; a lighter user is stopped harder.
      es: Es la mayor entre la indicada y la calculada con sobrecarga; un usuario más ligero sufre más deceleración.
    cites:
      stairlift-recalled: {confirmed: unverified}
    severity: advisory
    subject: safety_gear
    when: fitted(safety_gear)
    require: gear_retardation <= g
    remedy: {en: Let it stop over a longer distance., es: Alargue la distancia de parada.}
    examples:
      - {given: {safety_gear.switch: true, gear_retardation: 9.81 m/s2}, expect: pass}
      - given: {overspeed_device.tripping_speed: 0.3 m/s, safety_gear.stopping_distance: 4.5 mm}
        expect: fail
        value: 10 m/s2
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.horizontal-retardation
    title: {en: Horizontal retardation, es: Deceleración horizontal}
    note:
      en: It is worked out with overload on the steepest rail; check flatter stretches too.
      es: Se calcula con sobrecarga en el tramo más inclinado; compruebe también los más tendidos.
    cites:
      stairlift-recalled: {confirmed: unverified}
    severity: advisory
    subject: safety_gear
    when: fitted(safety_gear)
    require: gear_retardation * cos(inclination) <= 0.25 * g
    remedy: {en: Let it stop over a longer distance., es: Alargue la distancia de parada.}
    given: {inclination: 60 deg}
    examples:
      - {given: {safety_gear.switch: true, gear_retardation: 4.905 m/s2}, expect: pass}
      - {given: {safety_gear.switch: true, gear_retardation: 4.92 m/s2}, expect: fail, value: 2.46 m/s2}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.tilt
    title: {en: Tilt when the safety gear acts, es: Inclinación al actuar el paracaídas}
    cites:
      en81-40:2008: {clause: "5.3.1", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.3.1", confirmed: secondary, since: 2}
    when: fitted(safety_gear)
    require: safety_gear.tilt <= if(carrier == "chair", 10 deg, 5 deg)
    remedy: {en: Stiffen the carriage or its levelling., es: Rigidice el carro o su nivelación.}
    examples:
      - {given: {carrier: chair, safety_gear.tilt: 10 deg}, expect: pass}
      - {given: {carrier: chair, safety_gear.tilt: 10.1 deg}, expect: fail}
      - {given: {carrier: standing, safety_gear.tilt: 5 deg}, expect: pass}
      - {given: {carrier: wheelchair, safety_gear.tilt: 5.05 deg}, expect: fail}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.actuation
    title: {en: Mechanical tripping, es: Disparo mecánico}
    cites:
      en81-40:2008: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
    when: fitted(safety_gear)
    require: safety_gear.mechanical
    remedy: {en: Trip it by mechanical means alone., es: Dispárelo solo por medios mecánicos.}
    examples:
      - {given: {safety_gear.mechanical: true}, expect: pass}
      - {given: {safety_gear.mechanical: false}, expect: fail}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.release
    title: {en: Release of the safety gear, es: Desbloqueo del paracaídas}
    cites:
      en81-40:2008: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
    when: fitted(safety_gear)
    require: safety_gear.released_upwards
    remedy: {en: Let only raising the carriage free it., es: Haga que solo se libere subiendo el carro.}
    examples:
      - {given: {safety_gear.released_upwards: true}, expect: pass}
      - {given: {safety_gear.released_upwards: false}, expect: fail}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.access
    title: {en: Access to the safety gear, es: Acceso al paracaídas}
    cites:
      en81-40:2008: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
    when: fitted(safety_gear)
    require: safety_gear.accessible
    remedy: {en: Make it accessible for inspection., es: Hágalo accesible para su inspección.}
    examples:
      - {given: {safety_gear.accessible: true}, expect: pass}
      - {given: {safety_gear.accessible: false}, expect: fail}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.switch
    title: {en: Switch of the safety gear, es: Contacto del paracaídas}
    cites:
      en81-40:2008: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
      en81-40:2020: {clause: 5.3.2 to 5.3.5, confirmed: primary, limit_confirmed: unverified}
    when: fitted(safety_gear)
    require: safety_gear.switch
    remedy: {en: Stop the drive with a safety switch., es: Detenga el accionamiento con un contacto de seguridad.}
    examples:
      - {given: {safety_gear.switch: true}, expect: pass}
      - {given: {safety_gear.switch: false}, expect: fail}
      - {given: {safety_gear: none}, expect: not_applicable}

  - id: stair-gear.type-test
    title: {en: Type test of safety gear and overspeed device, es: Ensayo de tipo de paracaídas y limitador}
    cites:
      en81-40:2008: {clause: Annex A, confirmed: primary}
      en81-40:2020: {clause: Annex A, confirmed: primary}
    when: fitted(safety_gear)
    require: safety_gear.type_tested
    remedy: {en: Have them tested to Annex A., es: Ensáyelos según el anexo A.}
    examples:
      - {given: {safety_gear.type_tested: true}, expect: pass}
      - {given: {safety_gear.type_tested: false}, expect: fail}
      - {given: {safety_gear: none}, expect: not_applicable}
