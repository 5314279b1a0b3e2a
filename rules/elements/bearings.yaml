# Checks rolling bearings against their maker's ratings.
format: 1

assumptions:
  bearing.required_factor: required_factor
  bearing.reliability: 90 %

tables:
  bearing_reliability_factor:
    title: {en: Life factor for reliability, es: Factor de vida por fiabilidad}
    source: Textbook values after ISO 281:1990; those of the 2007 edition are a little higher
    takes: "%"
    gives: ""
    interpolation: next
    rows: [[50, 1], [90, 1], [95, 0.62], [96, 0.53], [97, 0.44], [98, 0.33], [99, 0.21]]

quantities:
  bearing.static_factor:
    title: {en: Static factor of safety, es: Coeficiente de seguridad estático}
    symbol: s_0
    formula: bearing.rating.static / bearing.static_load
  bearing.life_exponent:
    title: {en: Life exponent, es: Exponente de vida}
    symbol: p
    formula: if(bearing.rating.type == "ball", 3, 10 / 3)
  bearing.rated_revolutions:
    title: {en: Revolutions under a load equal to the rating, es: Revoluciones con una carga igual a la capacidad}
    symbol: a_1 L_R
    formula: bearing_reliability_factor(bearing.reliability) * 1e6
  bearing.rating_life:
    title: {en: Rating life, es: Vida nominal}
    symbol: L_nh
    unit: h
    source: Shigley, section 11-3
    formula: bearing.rated_revolutions * (bearing.rating.dynamic / bearing.equivalent_load)^bearing.life_exponent * 1 rev / bearing.speed
  bearing.revolutions:
    title: {en: Revolutions in the life, es: Revoluciones en la vida}
    symbol: L
    formula: bearing.speed * bearing.life / (1 rev)
  bearing.required_rating:
    title: {en: Dynamic rating needed, es: Capacidad de carga dinámica necesaria}
    symbol: C_req
    unit: kN
    formula: bearing.equivalent_load * (bearing.revolutions / bearing.rated_revolutions)^(1 / bearing.life_exponent)
    figure: {when: bearing.speed > 0 rpm, cites: {shigley: {confirmed: secondary}}}

given:
  bearing:
    rating: {type: ball, dynamic: 20 kN, static: 10 kN}
    radial_load: 2 kN
    axial_load: 0 N
    speed: 1000 rpm
    life: 10000 h

rules:
  - id: bearing.static
    title: {en: Static load on the bearing, es: Carga estática del rodamiento}
    cites: &maker
      maker: {confirmed: secondary}
    for_each: bearing in bearings
    when: bearing.static_load != 0 N
    require: bearing.static_factor >= bearing.required_factor
    remedy: &larger {en: Fit a larger bearing., es: Monte un rodamiento mayor.}
    examples:
      - {given: {bearing.radial_load: 0 N}, expect: not_applicable}
      - {expect: pass, value: 5, limit: 1}
      - {given: {required_factor: 5}, expect: pass}
      - {given: {bearing.radial_load: 10.1 kN}, expect: fail}
      - {given: {bearing.axial_load: ~}, expect: missing, missing: [bearings.example.axial_load]}

  - id: bearing.life
    title: {en: Life of the bearing, es: Vida del rodamiento}
    note:
      en: Textbook rating life, with no credit or penalty for lubrication and cleanliness.
      es: Vida nominal básica, sin corrección por lubricación ni limpieza.
    cites:
      shigley: {confirmed: secondary}
    for_each: bearing in bearings
    when: bearing.speed > 0 rpm and bearing.equivalent_load != 0 N
    valid:
      - if: bearing.equivalent_load <= 0.5 * bearing.rating.dynamic or bearing.rating_life < bearing.life
        otherwise:
          en: the life formula covers loads up to half the dynamic rating; ask the maker
          es: la fórmula de vida cubre cargas de hasta la mitad de la capacidad dinámica; consulte al fabricante
    require: bearing.rating_life >= bearing.life
    remedy: *larger
    examples:
      - {given: {bearing.radial_load: 0 N}, expect: not_applicable}
      - {expect: pass, value: 16667 h, values: {bearing.required_rating: 16.869 kN}}
      - {given: {bearing.rating.type: cylindrical_roller}, expect: pass, value: 35907 h}
      - {given: {bearing.reliability: 95 %, bearing.speed: 500 rpm, bearing.rating.dynamic: 12 kN}, expect: fail, value: 4464 h}
      - {given: {bearing.radial_load: 10 kN, bearing.speed: 10 rpm, bearing.reliability: 98 %, bearing.life: 4400 h}, expect: pass}
      - {given: {bearing.radial_load: 10.1 kN, bearing.speed: 10 rpm}, expect: out_of_range}
      - {given: {bearing.radial_load: 10.1 kN}, expect: fail}
      - {given: {bearing.reliability: 99.5 %}, expect: out_of_range}
      - {given: {bearing.speed: 0 rpm}, expect: not_applicable}
      - {given: {bearing.life: ~}, expect: missing, missing: [bearings.example.life]}

  - id: bearing.speed
    title: {en: Speed of the bearing, es: Velocidad del rodamiento}
    cites: *maker
    for_each: bearing in bearings
    when: given(bearing.rating.speed_limit)
    require: bearing.speed <= bearing.rating.speed_limit
    remedy: {en: Choose a bearing or lubricant rated for this speed., es: Elija un rodamiento o lubricante apto para esta velocidad.}
    examples:
      - {given: {bearing.rating.speed_limit: 1000 rpm}, expect: pass}
      - {given: {bearing.rating.speed_limit: 999 rpm}, expect: fail}

  - id: bearing.least-load
    title: {en: Least load on the bearing, es: Carga mínima del rodamiento}
    note:
      en: Rolling elements skid under too light a load.
      es: Con una carga demasiado ligera, los elementos rodantes deslizan.
    cites:
      practice: {confirmed: secondary}
    severity: advisory
    for_each: bearing in bearings
    when: bearing.speed > 0 rpm and not claimed(bearing.preloaded)
    require: bearing.radial_load >= if(bearing.rating.type == "ball", 0.01, 0.02) * bearing.rating.dynamic
    remedy: {en: "Preload the bearing, or fit a smaller one.", es: Precargue el rodamiento o monte uno menor.}
    examples:
      - {given: {bearing.radial_load: 200 N}, expect: pass, limit: 200 N}
      - {given: {bearing.radial_load: 399 N, bearing.rating.type: cylindrical_roller}, expect: fail, limit: 400 N}
      - {given: {bearing.preloaded: true}, expect: not_applicable}

  - id: bearing.seat
    title: {en: Bore of the bearing against its shaft, es: Diámetro interior del rodamiento frente a su eje}
    note:
      en: A seat thinner than every section that the shaft declares would go unchecked.
      es: Un asiento más delgado que todas las secciones declaradas del eje quedaría sin comprobar.
    cites:
      consistency: {confirmed: primary}
    for_each: bearing in bearings
    when: given(bearing.shaft) and given(bearing.rating.bore)
    require: bearing.rating.bore >= min(bearing.shaft.diameter, (notch.diameter for notch in bearing.shaft.notches))
    remedy: {en: Add the seat's shoulder to the notches of the shaft., es: Añada el resalte del asiento a las entallas del eje.}
    given: {bearing.shaft: example, bearing.rating.bore: 25 mm, shaft: {diameter: 30 mm, notches: {}}}
    examples:
      - {expect: fail, limit: 30 mm}
      - {given: {shaft_notch.diameter: 25 mm}, expect: pass}

not_checked:
  - topic: {en: "Lubrication, fits and misalignment of bearings", es: "Lubricación, ajustes y desalineación de los rodamientos"}
    reason:
      en: They need the maker's data for the lubricant, the clearance and the housing.
      es: Requieren los datos del fabricante sobre lubricante, juego y alojamiento.
    cites: {practice: {confirmed: unverified}}

examples:
  - values:
      bearing_reliability_factor(50 %): 1
      bearing_reliability_factor(91 %): 0.62
      bearing_reliability_factor(95.5 %): 0.53
      bearing_reliability_factor(96.5 %): 0.44
      bearing_reliability_factor(97.5 %): 0.33
      bearing_reliability_factor(99 %): 0.21
