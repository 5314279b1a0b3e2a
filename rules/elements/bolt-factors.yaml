# The textbook's factors of safety on yield and fatigue.
format: 1
given: {bolt.size: M16, bolt.grade: "8.8", bolt.count: 2}

assumptions:
  bolt.notch_factor: 3
  bolt.required_fatigue_factor: bolt.required_factor

quantities:
  bolt.tension_factor:
    title: {en: Factor on the tension to yield the bolt, es: Coeficiente de la tracción hasta la fluencia}
    symbol: n_y
    source: Shigley
    formula: >-
      if(fitted(bolt.preload), min((bolt.yield_load - bolt.preload.force) / bolt.joint_constant, bolt.yield_load),
      bolt.yield_load) / bolt.tension_each
  bolt.shear_area:
    title: {en: Area in one shear plane, es: Área en un plano de corte}
    symbol: A_v
    formula: if(claimed(bolt.threads_excluded), bolt.shank_area, bolt.root_area)
  bolt.shear_stress:
    title: {en: Shear stress in the bolt, es: Tensión cortante en el tornillo}
    symbol: τ
    unit: MPa
    formula: bolt.shear_each / (bolt.shear_planes * bolt.shear_area)
  bolt.shear_factor:
    title: {en: Factor on shear yield, es: Coeficiente frente a fluencia por cortante}
    symbol: n_v
    source: Shigley
    formula: 0.577 * bolt.yield_strength / bolt.shear_stress
  bolt.bearing_stress:
    title: {en: Bearing stress in the plate, es: Tensión de aplastamiento en la chapa}
    symbol: σ_b
    unit: MPa
    formula: bolt.shear_each / (bolt.size.diameter * bolt.plate.bearing_thickness)
  bolt.endurance_limit:
    title: {en: Endurance limit of the thread, es: Límite de fatiga de la rosca}
    symbol: S_e
    unit: MPa
    source: Shigley, 4th edition
    formula: (19.2 ksi + 0.314 * bolt.tensile_strength) / bolt.notch_factor
    valid:
      - if: bolt.tensile_strength >= 300 MPa and bolt.tensile_strength <= 1400 MPa
        otherwise:
          en: the endurance limit is estimated for the classes of steel bolts, of 300 to 1400 MPa
          es: el límite de fatiga se estima para las calidades de tornillos de acero, de 300 a 1400 MPa
  bolt.stays_closed:
    title: {en: Whether preload keeps the joint closed, es: Si la precarga mantiene cerrada la unión}
    formula: fitted(bolt.preload) and bolt.separation_factor >= 1
  bolt.goodman_tension:
    title: {en: Steady tension as harmful as the cycle, es: Tracción constante equivalente al ciclo}
    symbol: P_eq
    unit: kN
    source: Goodman's line
    formula: bolt.tension_each + bolt.range_each / 2 * (bolt.tensile_strength / bolt.endurance_limit - 1)
  bolt.fatigue_factor:
    title: {en: Factor on the tension for unlimited life, es: Coeficiente de la tracción para vida ilimitada}
    symbol: n_f
    source: Shigley
    formula: >-
      if(bolt.stays_closed, (bolt.breaking_load - bolt.preload.force) / bolt.joint_constant, bolt.breaking_load)
      / bolt.goodman_tension

rules:
  - id: bolt.tension-yield
    title: {en: Factor on yield of the bolts in tension, es: Coeficiente de fluencia de los tornillos a tracción}
    cites:
      shigley: {confirmed: unverified}
      strength: {confirmed: unverified}
    for_each: bolt in bolts
    when: bolt.tension > 0 N
    require: bolt.tension_factor >= bolt.required_factor
    remedy:
      en: Use more bolts, larger ones or a higher grade.
      es: Use más tornillos, de mayor diámetro o de mayor calidad.
    given: {bolt.yield_load: 100 kN, bolt.preload.force: 80 kN, bolt.joint_constant: 0.25, bolt.tension: 80 kN}
    examples:
      - {given: {bolt.required_factor: 2}, expect: pass, value: 2}
      - {given: {bolt.preload.force: 95 kN}, expect: fail, value: 0.5}
      - {given: {bolt.preload.force: 20 kN}, expect: pass, value: 2.5}
      - {given: {bolt.preload: none}, expect: pass, value: 2.5}
      - {given: {bolt.tension: 0 N}, expect: not_applicable}

  - id: bolt.shear-yield
    title: {en: Factor on yield of the bolts in shear, es: Coeficiente de fluencia de los tornillos a cortante}
    note:
      en: Friction between the plies is not counted.
      es: No se cuenta el rozamiento entre las chapas.
    cites:
      shigley: {confirmed: unverified}
      strength: {confirmed: unverified}
    for_each: bolt in bolts
    when: bolt.shear > 0 N
    require: bolt.shear_factor >= bolt.required_factor
    remedy:
      en: Use more bolts, larger ones or a higher grade.
      es: Use más tornillos, de mayor diámetro o de mayor calidad.
    given: {bolt.shear: 40 kN}
    examples:
      - {expect: pass, value: 2.6611}
      - {given: {required_factor: 3}, expect: fail}
      - {given: {bolt.threads_excluded: true, bolt.shear_planes: 2}, expect: pass, value: 7.4248}
      - {given: {bolt.shear_area: 100 mm2, bolt.shear: 73.856 kN}, expect: pass, value: 1}
      - {given: {bolt.shear: 0 N}, expect: not_applicable}

  - id: bolt.bearing-yield
    title: {en: Bearing stress against the yield of the plate, es: Aplastamiento frente al límite elástico de la chapa}
    cites:
      shigley: {confirmed: unverified}
    severity: advisory
    for_each: bolt in bolts
    when: bolt.shear > 0 N
    require: bolt.bearing_stress <= bolt.plate.material.yield_strength
    remedy:
      en: Use a thicker plate, or more or larger bolts.
      es: Use una chapa más gruesa, o más tornillos o de mayor diámetro.
    given: {bolt.plate.thickness: 5 mm, bolt.plate.material.yield_strength: 250 MPa}
    examples:
      - {given: {bolt.shear: 40 kN}, expect: pass, value: 250 MPa}
      - {given: {bolt.shear: 41 kN}, expect: fail}
      - {given: {bolt.shear: 0 N}, expect: not_applicable}

  - id: bolt.fatigue-factor
    title: {en: Textbook fatigue factor of the bolts, es: Coeficiente clásico de fatiga de los tornillos}
    cites:
      shigley: {confirmed: unverified}
      strength: {confirmed: unverified}
    for_each: bolt in bolts
    when: bolt.is_cyclic
    require: bolt.fatigue_factor >= bolt.required_fatigue_factor
    remedy:
      en: Use more or larger bolts, or longer ones with preload.
      es: Use más tornillos o de mayor diámetro, o más largos y precargados.
    given: {bolt.preload.force: 60 kN, bolt.joint_constant: 0.25, bolt.tension: 80 kN, bolt.cycles: 1e6}
    examples:
      - {expect: pass, value: 1.8006}
      - {given: {bolt.tension_range: 20 kN}, expect: pass, value: 3.9427}
      - {given: {bolt.preload: none}, expect: fail, value: 0.86356}
      - {given: {bolt.preload.force: 30 kN}, expect: pass, value: 2.6274}
      - {given: {bolt.preload.force: 29 kN}, expect: fail, value: 0.86356}
      - {given: {bolt.fatigue_factor: 2, bolt.required_factor: 2}, expect: pass, limit: 2}
      - {given: {bolt.required_fatigue_factor: 3}, expect: fail}
      - {given: {bolt.cycles: ~}, expect: missing}
      - {given: {bolt.cycles: 100}, expect: not_applicable}

not_checked:
  - topic: {en: Stripping and loosening of threads, es: Arrancamiento y aflojamiento de las roscas}
    reason:
      en: The nut or tapped hole is taken to be as strong as the bolt, and secured.
      es: Se supone que la tuerca o el agujero roscado resiste tanto como el tornillo y está asegurado.
    cites:
      shigley: {confirmed: unverified}

examples:
  - {given: {bolt.grade: {tensile_strength: 300 MPa}}, values: {bolt.endurance_limit: 75.53 MPa}}
  - {given: {bolt.grade: {tensile_strength: 299 MPa}}, values: {bolt.endurance_limit: none}}
  - {given: {bolt.grade: {tensile_strength: 1401 MPa}}, values: {bolt.endurance_limit: none}}
