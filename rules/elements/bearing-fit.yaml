# Checks that a bearing's data are possible for its size and for the shaft that it carries.
format: 1

quantities:
  bearing.is_ball:
    title: {en: It is known to be a ball bearing, es: Consta que es un rodamiento de bolas}
    formula: given(bearing.rating.type) and bearing.rating.type == "ball"
  bearing.greatest_dynamic:
    title: {en: Greatest dynamic rating for the bore, es: Mayor capacidad dinámica para el diámetro interior}
    symbol: C_max
    unit: kN
    formula: if(bearing.is_ball, 700 N * (bearing.rating.bore / (1 mm))^1.4, 450 N * (bearing.rating.bore / (1 mm))^1.7)
  bearing.greatest_static:
    title: {en: Greatest static rating for the bore, es: Mayor capacidad estática para el diámetro interior}
    symbol: C_0,max
    unit: kN
    formula: if(bearing.is_ball, 150 N * (bearing.rating.bore / (1 mm))^1.7, 150 N * (bearing.rating.bore / (1 mm))^2)
  bearing.is_support:
    title: {en: It is placed on a shaft with supports, es: Está situado en un eje con apoyos}
    formula: given(bearing.shaft) and given(bearing.at) and bearing.shaft.has_supports

rules:
  - id: bearing.ratings
    since: 2
    title: {en: Ratings of the bearing against its bore, es: Capacidades del rodamiento frente a su diámetro interior}
    note:
      en: The bounds are this checker's choice, about half as much again as the heaviest series and the fastest bearings reach.
      es: Los límites son criterio de este programa, en torno a vez y media lo que alcanzan las series más pesadas y las más rápidas.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: >-
      bearing in bearings if given(bearing.rating.bore)
      and (given(bearing.rating.dynamic) or given(bearing.rating.static) or given(bearing.rating.speed_limit))
    require: >-
      if(given(bearing.rating.dynamic), bearing.rating.dynamic <= bearing.greatest_dynamic, true)
      and if(given(bearing.rating.static), bearing.rating.static <= bearing.greatest_static, true)
      and if(given(bearing.rating.speed_limit), bearing.rating.speed_limit <= 2000000 rpm * 1 mm / bearing.rating.bore, true)
    remedy:
      en: No bearing of this bore is so strong or so fast. Check dynamic, static, speed_limit and bore against the maker's table.
      es: Ningún rodamiento de este diámetro es tan resistente ni tan rápido. Revise dynamic, static, speed_limit y bore en la tabla del fabricante.
    given: {bearing.rating: {type: ball, bore: 20 mm}}
    examples:
      - {given: {bearing.rating.dynamic: 128 kN}, expect: fail, limit: 46.40 kN}
      - {given: {bearing.rating.static: 66 kN}, expect: fail, limit: 24.43 kN}
      - {given: {bearing.rating.speed_limit: 150000 rpm}, expect: fail, limit: 100000 rpm}
      - {given: {bearing.rating.dynamic: 47.5 kN, bearing.rating.type: cylindrical_roller}, expect: pass, limit: 73.28 kN}
      - {given: {bearing.rating.static: 60 kN, bearing.rating.type: tapered_roller}, expect: pass, limit: 60 kN}

  - id: bearing.rating-ratio
    since: 2
    title: {en: Static rating against the dynamic rating, es: Capacidad estática frente a la dinámica}
    note:
      en: Both follow from the same rolling elements. The bounds of a fifth and four times are this checker's choice.
      es: Ambas dependen de los mismos elementos rodantes. Los límites de un quinto y cuatro veces son criterio de este programa.
    cites: *consistency
    for_each: bearing in bearings if given(bearing.rating.dynamic) and given(bearing.rating.static)
    require: bearing.rating.static <= 4 * bearing.rating.dynamic and bearing.rating.static >= 0.2 * bearing.rating.dynamic
    remedy:
      en: Check dynamic and static against the maker's table.
      es: Revise dynamic y static en la tabla del fabricante.
    given: {bearing.rating.dynamic: 10 kN}
    examples:
      - {given: {bearing.rating.static: 40 kN}, expect: pass, limit: 40 kN}
      - {given: {bearing.rating.static: 50 kN}, expect: fail}
      - {given: {bearing.rating.static: 1 kN}, expect: fail, limit: 2 kN}

  - id: bearing.load-factors
    since: 2
    title: {en: "Factors e, X, Y and Y0 against each other", es: "Factores e, X, Y e Y0 entre sí"}
    note:
      en: >-
        The equivalent load has no step at e, so X + e Y is 1. A deep-groove bearing has Y of 1 or more and e below 0.6,
        and a tapered one has Y0 of 0.55 Y. The margins are this checker's choice.
      es: >-
        La carga equivalente no da un salto en e, así que X + e Y vale 1. Un rodamiento rígido de bolas tiene Y de 1 o más y
        e menor que 0,6, y uno cónico tiene Y0 de 0,55 Y. Los márgenes son criterio de este programa.
    cites: *consistency
    for_each: >-
      bearing in bearings if given(bearing.rating.type)
      and if(bearing.is_ball, given(bearing.rating.e) or given(bearing.rating.y), given(bearing.rating.e) and given(bearing.rating.y))
    require: >-
      if(not given(bearing.rating.e), bearing.rating.y >= 0.85, not given(bearing.rating.y), bearing.rating.e <= 0.6,
      bearing.rating.x + bearing.rating.e * bearing.rating.y >= 0.8 and bearing.rating.x + bearing.rating.e * bearing.rating.y <= 1.3
      and if(not bearing.is_ball and given(bearing.rating.y0), bearing.rating.y0 >= 0.4 * bearing.rating.y, true))
    remedy:
      en: Take e, x, y and y0 from one row of the maker's table.
      es: Tome e, x, y e y0 de una misma fila de la tabla del fabricante.
    given: {bearing.rating.type: tapered_roller}
    examples:
      - {given: {bearing.rating.e: 0.35, bearing.rating.y: 1.7}, expect: pass}
      - {given: {bearing.rating.e: 0.35, bearing.rating.y: 0.7}, expect: fail, value: 0.645, limit: 0.8}
      - {given: {bearing.rating.e: 1.35, bearing.rating.y: 1.7}, expect: fail, limit: 1.3}
      - {given: {bearing.rating.e: 0.35, bearing.rating.y: 1.7, bearing.rating.y0: 0.1}, expect: fail, limit: 0.68}
      - {given: {bearing.rating: {type: ball, e: 0.6}}, expect: pass, limit: 0.6}
      - {given: {bearing.rating: {type: ball, e: 1.6}}, expect: fail}
      - {given: {bearing.rating: {type: ball, y: 0.5}}, expect: fail, limit: 0.85}

  - id: bearing.bore
    since: 2
    title: {en: Bore of the bearing against the thickest step of its shaft, es: Diámetro interior del rodamiento frente al mayor escalón de su eje}
    note:
      en: A sleeve or an undeclared step may add a quarter to the diameter. That margin is this checker's choice.
      es: Un manguito o un escalón no declarado pueden añadir un cuarto al diámetro. Ese margen es criterio de este programa.
    cites: *consistency
    for_each: bearing in bearings if given(bearing.rating.bore) and given(bearing.shaft) and given(bearing.shaft.diameter)
    require: bearing.rating.bore <= 1.25 * bearing.shaft.thickest_step
    remedy:
      en: The bearing is too large for its shaft. Check it, or add its seat to the notches of the shaft.
      es: El rodamiento es demasiado grande para su eje. Revíselo o añada su asiento a las entallas del eje.
    given: {bearing.shaft: example, shaft.diameter: 20 mm}
    examples:
      - {given: {bearing.rating.bore: 25 mm}, expect: pass, limit: 25 mm}
      - {given: {bearing.rating.bore: 30 mm}, expect: fail}
      - {given: {bearing.rating.bore: 30 mm, shaft_notch.diameter: 30 mm}, expect: pass}

  - id: bearing.shaft-loads
    since: 2
    title: {en: Stated loads of a bearing against its shaft's, es: Cargas indicadas de un rodamiento frente a las de su eje}
    note:
      en: Two bearings may share one support. A further tenth is this checker's choice.
      es: Dos rodamientos pueden compartir un apoyo. Un décimo más es criterio de este programa.
    cites: *consistency
    for_each: >-
      bearing in bearings if bearing.is_support and bearing.shaft.has_loads
      and (given(bearing.radial_load) or (given(bearing.axial_load) and given(bearing.takes_thrust)))
    require: >-
      any(support.at == bearing.at for support in bearing.shaft.supports)
      and if(given(bearing.radial_load),
      bearing.radial_load >= 0.45 * sum(support.reaction for support in bearing.shaft.supports if support.at == bearing.at), true)
      and if(given(bearing.axial_load) and given(bearing.takes_thrust) and bearing.holds_shaft,
      bearing.axial_load >= 0.45 * abs(bearing.shaft.thrust), true)
    remedy:
      en: Place the bearing at a support of the shaft, and remove its radial_load and axial_load so that they are derived.
      es: Sitúe el rodamiento en un apoyo del eje y quite su radial_load y su axial_load para que se calculen.
    given:
      bearing: {shaft: example, at: 0 mm}
      shaft: {supports: {a: {at: 0 mm}, b: {at: 200 mm}}, loads: {hub: {at: 50 mm, force_y: 4 kN, axial_force: -1 kN}}}
    examples:
      - {given: {bearing.radial_load: 3 kN}, expect: pass}
      - {given: {bearing.radial_load: 300 N}, expect: fail, limit: 1350 N}
      - {given: {bearing.radial_load: 3 kN, bearing.at: 20 mm}, expect: fail}
      - {given: {bearing.axial_load: 450 N, bearing.takes_thrust: negative}, expect: pass}
      - {given: {bearing.axial_load: 0 N, bearing.takes_thrust: both}, expect: fail, limit: 450 N}
      - {given: {bearing.axial_load: 0 N, bearing.takes_thrust: positive}, expect: pass}

  - id: bearing.shaft-speed
    since: 2
    title: {en: Stated speed of a bearing against its shaft's, es: Velocidad indicada de un rodamiento frente a la de su eje}
    note:
      en: It applies to a bearing that is a support of the shaft. The 10 % is this checker's choice.
      es: Se aplica al rodamiento que es un apoyo del eje. El 10 % es criterio de este programa.
    cites: *consistency
    for_each: >-
      bearing in bearings if given(bearing.speed) and bearing.is_support
      and (given(bearing.shaft.speed) or bearing.shaft.has_driving_gear)
    require: >-
      bearing.speed >= 0.9 * if(given(bearing.shaft.speed), bearing.shaft.speed,
      max(load.gear_speed for load in bearing.shaft.loads if load.drives_shaft))
    remedy:
      en: A support turns with its shaft. Check the speeds of both, or remove the bearing's.
      es: Un apoyo gira con su eje. Revise las velocidades de ambos o quite la del rodamiento.
    given: {bearing: {shaft: example, at: 0 mm}, shaft_support.at: 0 mm, shaft.speed: 100 rpm}
    examples:
      - {given: {bearing.speed: 90 rpm}, expect: pass, limit: 90 rpm}
      - {given: {bearing.speed: 0 rpm}, expect: fail}
