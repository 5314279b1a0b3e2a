# Checks that a shaft's data are possible for its layout.
format: 1

quantities:
  shaft.thickest_step:
    title: {en: Thickest step that the shaft declares, es: Mayor escalón declarado del eje}
    symbol: d_max
    unit: mm
    formula: if(given(shaft.notches), shaft.greatest_diameter, shaft.diameter)
  shaft.thinnest_step:
    title: {en: Thinnest step that the shaft declares, es: Menor escalón declarado del eje}
    symbol: d_min
    unit: mm
    formula: if(given(shaft.notches), min(shaft.diameter, (notch.diameter for notch in shaft.notches)), shaft.diameter)
  shaft.has_supports:
    title: {en: Its supports are placed, es: Sus apoyos están situados}
    formula: given(shaft.supports) and any(true for support in shaft.supports) and all(given(support.at) for support in shaft.supports)
  shaft.has_loads:
    title: {en: Its supports and loads are placed, es: Sus apoyos y cargas están situados}
    formula: shaft.has_supports and given(shaft.loads) and not given(shaft.moment) and all(given(load.at) for load in shaft.loads)
  shaft.last_place:
    title: {en: "Place of the last support, load or notch", es: "Posición del último apoyo, carga o entalla"}
    unit: mm
    formula: >-
      max(if(given(shaft.supports), max(0 mm, (support.at for support in shaft.supports if given(support.at))), 0 mm),
      if(given(shaft.loads), max(0 mm, (load.at for load in shaft.loads if given(load.at))), 0 mm),
      if(given(shaft.notches), max(0 mm, (notch.at for notch in shaft.notches if given(notch.at))), 0 mm))
  # The last term keeps the solver's rounding at a support from counting as a moment.
  shaft_notch.least_moment:
    title: {en: Least moment that the loads leave here, es: Momento mínimo que las cargas dejan aquí}
    symbol: M_min
    unit: N*m
    formula: max(0 N*m, 0.8 * resultant_moment(shaft.beam_y, shaft.beam_z, shaft_notch.at, shaft_notch.at) - 0.1 N*m)

given: {shaft.diameter: 30 mm}

rules:
  - id: shaft.places
    since: 2
    title: {en: "Supports, loads and notches within the shaft's length", es: "Apoyos, cargas y entallas dentro de la longitud del eje"}
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: shaft in shafts if given(shaft.length)
    require: shaft.last_place <= shaft.length
    remedy:
      en: Something lies beyond the end of the shaft. Check its length, and measure each place from its left end.
      es: Algo queda más allá del extremo del eje. Revise su longitud y mida cada posición desde su extremo izquierdo.
    given: {shaft.length: 200 mm}
    examples:
      - {given: {shaft_support.at: 200 mm}, expect: pass, value: 200 mm}
      - {given: {shaft_load.at: 201 mm}, expect: fail}
      - {given: {shaft_notch.at: 201 mm, shaft.moment: 10 N*m}, expect: fail}

  - id: shaft.steps
    since: 2
    title: {en: Diameter at a notch against the shaft's, es: Diámetro en una entalla frente al del eje}
    note:
      en: The bound of four diameters is this checker's choice.
      es: El límite de cuatro diámetros es criterio de este programa.
    cites: *consistency
    for_each: shaft in shafts if given(shaft.diameter) and shaft.thickest_step > shaft.diameter
    require: shaft.thickest_step <= 4 * shaft.diameter
    remedy:
      en: Check the diameters of the shaft and of its notches. At a shoulder, state the smaller one.
      es: Revise los diámetros del eje y de sus entallas. En un resalte, indique el menor.
    examples:
      - {given: {shaft_notch.diameter: 120 mm}, expect: pass, limit: 120 mm}
      - {given: {shaft_notch.diameter: 250 mm}, expect: fail}

  - id: shaft.stiffness-diameter
    since: 2
    title: {en: Diameter for stiffness against the shaft's steps, es: Diámetro para la rigidez frente a los escalones del eje}
    note:
      en: It may be that of a worm cut on the shaft, or half as large again as any declared step, a margin of this checker's choice.
      es: Puede ser el de un sinfín tallado en el eje, o vez y media el de cualquier escalón declarado, margen que fija este programa.
    cites: *consistency
    for_each: shaft in shafts if given(shaft.stiffness_diameter) and given(shaft.diameter)
    require: >-
      shaft.stiffness_diameter <= max(1.5 * shaft.thickest_step, if(given(shaft.loads),
      max(0 mm, (load.mesh.worm.diameter for load in shaft.loads if load.is_gear and not load.on_wheel and given(load.mesh.worm.diameter))), 0 mm))
    remedy:
      en: A shaft is no stiffer than its thickest step. Check stiffness_diameter against its diameters.
      es: Un eje no es más rígido que su mayor escalón. Revise stiffness_diameter frente a sus diámetros.
    examples:
      - {given: {shaft.stiffness_diameter: 45 mm}, expect: pass, limit: 45 mm}
      - given: {shaft.stiffness_diameter: 300 mm, gear: {type: worm, worm: {diameter: 60 mm}}, shaft_load: {mesh: example, member: worm}}
        expect: fail
        limit: 60 mm

  - id: shaft.notch-moment
    since: 2
    title: {en: Stated moment at a notch against the shaft's, es: Momento indicado en una entalla frente al del eje}
    note:
      en: A hub spreads its load, so the moment may be a fifth below that of point loads. That margin is this checker's choice.
      es: Un cubo reparte su carga, y el momento puede ser un quinto menor que con cargas puntuales. Ese margen es criterio de este programa.
    cites: *consistency
    for_each: shaft in shafts if shaft.has_loads and given(shaft.notches) and any(given(notch.moment) and given(notch.at) for notch in shaft.notches)
    # Past the last support and load there is no moment.
    worst_of: shaft_notch in shaft.notches if given(shaft_notch.moment) and given(shaft_notch.at) and shaft_notch.at < shaft.length
    require: shaft_notch.moment >= shaft_notch.least_moment
    remedy:
      en: The shaft's loads give a larger moment at this place. Remove the notch's moment, and it is derived.
      es: Las cargas del eje dan un momento mayor en este punto. Quite el momento de la entalla y se calculará.
    given: {shaft: {supports: {a: {at: 0 mm}, b: {at: 200 mm}}, loads: {hub: {at: 100 mm, force_y: 20 N}}}, shaft_notch.at: 100 mm}
    examples:
      - {given: {shaft_notch.moment: 0.7 N*m, shaft_notch.least_moment: 0.7 N*m}, expect: pass}
      - {given: {shaft_notch.moment: 0 N*m, shaft_notch.at: 0 mm}, expect: pass}
      - {given: {shaft_notch.moment: 0.1 N*m}, expect: fail, limit: 0.7 N*m}

  - id: shaft.greatest-loads
    since: 2
    title: {en: Moment and torque at a notch against the greatest, es: Momento y par en una entalla frente a los máximos}
    note:
      en: The 5 % for rounding is this checker's choice.
      es: El 5 % por redondeo es criterio de este programa.
    cites: *consistency
    for_each: >-
      shaft in shafts if given(shaft.notches)
      and any((given(notch.moment) and given(shaft.moment)) or (given(notch.torque) and given(shaft.torque)) for notch in shaft.notches)
    worst_of: shaft_notch in shaft.notches
    require: >-
      if(given(shaft_notch.moment) and given(shaft.moment), shaft_notch.moment <= 1.05 * shaft.moment, true)
      and if(given(shaft_notch.torque) and given(shaft.torque), shaft_notch.torque <= 1.05 * shaft.torque, true)
    remedy:
      en: The shaft's moment and torque are its greatest. Check them against those stated at the notch.
      es: El momento y el par del eje son sus máximos. Revíselos frente a los indicados en la entalla.
    given: {shaft: {moment: 100 N*m, torque: 200 N*m}}
    examples:
      - {given: {shaft_notch.moment: 105 N*m}, expect: pass, limit: 105 N*m}
      - {given: {shaft_notch.moment: 106 N*m}, expect: fail}
      - {given: {shaft_notch.torque: 211 N*m}, expect: fail, limit: 210 N*m}

  - id: shaft.turns
    since: 2
    title: {en: Turns of a shaft whose loading is called static, es: Vueltas de un eje cuya carga se declara estática}
    note:
      en: Each turn is a stress cycle, and fatigue counts from 1000 cycles. An axle with no torque may stand still in its bearings.
      es: Cada vuelta es un ciclo, y la fatiga cuenta desde 1000 ciclos. Un eje sin par puede estar quieto en sus rodamientos.
    cites: *consistency
    for_each: >-
      shaft in shafts if given(shaft.loading) and shaft.loading == "static"
      and (given(shaft.cycles) or (given(shaft.speed) and given(shaft.life) and given(shaft.torque)))
    when: given(shaft.cycles) or (shaft.torque > 0 N*m and shaft.moment > 0 N*m)
    require: if(given(shaft.cycles), shaft.cycles, shaft.speed * shaft.life / (1 rev)) <= 1000
    remedy:
      en: Its cycles, or its speed and life, are too many for a static loading. State how it is loaded, so that its fatigue is checked.
      es: Sus ciclos, o su velocidad y su vida, son demasiados para una carga estática. Indique cómo se carga para comprobar su fatiga.
    given: {shaft: {loading: static, torque: 10 N*m, moment: 10 N*m, speed: 1 rpm, life: 100 h}}
    examples:
      - {expect: fail, value: 6000, limit: 1000}
      - {given: {shaft.cycles: 1000}, expect: pass}
      - {given: {shaft.torque: 0 N*m}, expect: not_applicable}
      - {given: {shaft.moment: 0 N*m}, expect: not_applicable}

  - id: shaft.material-thickness
    since: 2
    title: {en: Diameter for which the shaft's strengths hold, es: Diámetro para el que valen las resistencias del eje}
    cites: *consistency
    for_each: shaft in shafts if given(shaft.material.max_thickness) and given(shaft.diameter)
    require: shaft.diameter <= shaft.material.max_thickness
    remedy:
      en: Name the grade for this diameter, or state its strengths and max_thickness.
      es: Elija el grado para este diámetro, o indique sus resistencias y max_thickness.
    examples:
      - {given: {shaft.material.max_thickness: 30 mm}, expect: pass}
      - {given: {shaft.material.max_thickness: 16 mm}, expect: fail}
