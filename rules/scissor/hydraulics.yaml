format: 1
kinds: [scissor_lift]

given: {cylinder.force: 50 kN, hydraulics.bore: 80 mm}

quantities:
  hydraulics.working_pressure:
    title: {en: Pressure that lifts the rated load, es: Presión que eleva la carga nominal}
    symbol: p
    unit: bar
    valid:
      - if: cylinder.force > 0 N
        otherwise: {en: The cylinder must push to raise the platform., es: El cilindro debe empujar para subir la plataforma.}
    formula: cylinder.force / hydraulics.piston_area
  hydraulics.greatest_pressure:
    title: {en: Greatest pressure in service, es: Presión máxima de servicio}
    symbol: p_max
    unit: bar
    formula: max(hydraulics.working_pressure, if(fitted(hydraulics.relief_valve), hydraulics.relief_valve.setting, 0 bar))

rules:
  - id: scissor-hydraulics.proof-pressure
    title: {en: "Proof pressure of cylinders, pipes and fittings", es: "Presión de prueba de cilindros, tubos y racores"}
    cites: &hydraulic
      en1570-1:2011: {clause: "5.8", confirmed: unverified}
    when: fitted(hydraulics)
    require: hydraulics.proof_pressure >= 2 * hydraulics.greatest_pressure
    remedy: &lower
      en: Use parts for a higher pressure, or lower the pressure with a larger bore.
      es: Use componentes para más presión, o redúzcala con un cilindro de más diámetro.
    given: {hydraulics.relief_valve.setting: 105 bar}
    examples:
      - {given: {hydraulics.proof_pressure: 210 bar}, expect: pass}
      - {given: {hydraulics.proof_pressure: 209 bar}, expect: fail, limit: 210 bar}
      - {given: {hydraulics.proof_pressure: 190 bar, hydraulics.relief_valve.setting: 90 bar}, expect: fail, limit: 198.94 bar}
      - {given: {hydraulics.proof_pressure: 400 bar, hydraulics.relief_valve.setting: ~}, expect: missing}
      - {given: {hydraulics.proof_pressure: 400 bar, cylinder.force: -50 kN}, expect: out_of_range}

  - id: scissor-hydraulics.hose-burst
    title: {en: Burst pressure of the hoses, es: Presión de rotura de los latiguillos}
    cites: *hydraulic
    when: fitted(hydraulics) and fitted(hydraulics.hoses)
    require: hydraulics.hoses.burst_pressure >= 3 * hydraulics.greatest_pressure
    remedy: *lower
    given: {hydraulics.relief_valve.setting: 105 bar}
    examples:
      - {given: {hydraulics.hoses.burst_pressure: 315 bar}, expect: pass}
      - {given: {hydraulics.hoses.burst_pressure: 314 bar}, expect: fail, limit: 315 bar}
      - {given: {hydraulics.hoses: none}, expect: not_applicable}
      - {expect: missing}

  - id: scissor-hydraulics.rated-pressure
    title: {en: Pressure within the makers' rating, es: Presión dentro del valor nominal del fabricante}
    cites:
      maker: {confirmed: unverified}
    when: fitted(hydraulics)
    require: hydraulics.greatest_pressure <= hydraulics.rated_pressure
    remedy: *lower
    examples:
      - {given: {hydraulics.rated_pressure: 105 bar, hydraulics.relief_valve.setting: 105 bar}, expect: pass}
      - {given: {hydraulics.rated_pressure: 99 bar, hydraulics.relief_valve: none}, expect: fail, value: 99.472 bar}
      - {given: {hydraulics.relief_valve: none}, expect: missing, missing: [hydraulics.rated_pressure]}
      - {given: {hydraulics: none}, expect: not_applicable}

  - id: scissor-hydraulics.relief-valve
    title: {en: Pressure relief valve, es: Válvula limitadora de presión}
    cites: *hydraulic
    when: fitted(hydraulics)
    require: fitted(hydraulics.relief_valve)
    remedy: {en: Fit a relief valve after the pump., es: Monte una válvula limitadora a la salida de la bomba.}
    examples:
      - {given: {hydraulics.relief_valve.setting: 105 bar}, expect: pass}
      - {given: {hydraulics.relief_valve: none}, expect: fail}
      - {given: {hydraulics: none}, expect: not_applicable}
      - {expect: missing}

  - id: scissor-hydraulics.relief-setting-min
    title: {en: Relief setting that lifts the rated load, es: Tarado de la limitadora que eleva la carga nominal}
    cites:
      consistency: {confirmed: unverified}
    when: &relieved fitted(hydraulics) and fitted(hydraulics.relief_valve)
    require: hydraulics.relief_valve.setting >= hydraulics.working_pressure
    remedy: {en: Raise the setting or use a larger bore., es: Suba el tarado o use un cilindro de más diámetro.}
    examples:
      - {given: {hydraulics.relief_valve.setting: 100 bar, hydraulics.working_pressure: 100 bar}, expect: pass}
      - {given: {hydraulics.relief_valve.setting: 99 bar}, expect: fail, limit: 99.472 bar}
      - {given: {hydraulics.relief_valve: none}, expect: not_applicable}

  - id: scissor-hydraulics.relief-setting-max
    title: {en: Highest setting of the relief valve, es: Tarado máximo de la válvula limitadora}
    note:
      en: Friction in the seals and pins is not counted, so the measured pressure will be somewhat higher.
      es: No se cuenta el rozamiento de juntas y bulones, por lo que la presión medida será algo mayor.
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    when: *relieved
    require: hydraulics.relief_valve.setting <= 1.1 * hydraulics.working_pressure
    remedy: {en: Lower the setting., es: Baje el tarado.}
    examples:
      - {given: {hydraulics.relief_valve.setting: 110 bar, hydraulics.working_pressure: 100 bar}, expect: pass}
      - {given: {hydraulics.relief_valve.setting: 110 bar}, expect: fail, limit: 109.42 bar}
      - {given: {hydraulics.relief_valve: none}, expect: not_applicable}

  - id: scissor-hydraulics.non-return-valve
    title: {en: Non-return valve, es: Válvula antirretorno}
    cites: *hydraulic
    valid:
      - if: fitted(hydraulics)
        otherwise:
          en: only hydraulic drives are covered; check a screw's buckling and its hold on the load separately
          es: solo se cubren accionamientos hidráulicos; compruebe aparte el pandeo del husillo y que sostiene la carga
    require: not fitted(hydraulics) or hydraulics.non_return_valve
    remedy: {en: Fit a non-return valve that holds the load., es: Monte una válvula antirretorno que sostenga la carga.}
    examples:
      - {given: {hydraulics.non_return_valve: true}, expect: pass}
      - {given: {hydraulics.non_return_valve: false}, expect: fail}
      - {given: {hydraulics: none}, expect: out_of_range}

  - id: scissor-hydraulics.burst-valve
    title: {en: Protection against a burst line, es: Protección contra la rotura de un conducto}
    cites: *hydraulic
    when: fitted(hydraulics)
    require: hydraulics.burst_valve
    remedy:
      en: Fit a burst valve or a restrictor in the port of each cylinder.
      es: Monte una válvula paracaídas o un estrangulador en la toma de cada cilindro.
    examples:
      - {given: {hydraulics.burst_valve: true}, expect: pass}
      - {given: {hydraulics.burst_valve: false}, expect: fail}
