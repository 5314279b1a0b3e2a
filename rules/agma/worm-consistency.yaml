# Checks that the stated data of a worm mesh are possible for its size and speed.
format: 1

quantities:
  gear.worm.is_sized:
    title: {en: The worm's size is known, es: Se conoce el tamaño del sinfín}
    formula: given(gear.worm.diameter) and given(gear.module)
  gear.worm.has_sliding_speed:
    title: {en: Its sliding speed is known, es: Se conoce su velocidad de deslizamiento}
    formula: gear.worm.is_sized and given(gear.worm.starts) and gear.has_speed
  gear.worm.has_angle:
    title: {en: Its pressure angle is known, es: Se conoce su ángulo de presión}
    formula: given(gear.pressure_angle) or given(gear.worm.axial_pressure_angle)
  gear.worm.least_friction:
    title: {en: Least running friction, es: Menor rozamiento en marcha}
    symbol: f_min
    formula: 0.4 * gear.worm.usual_friction
  # Both efficiencies leave out the small term of the friction along the thread.
  gear.worm.best_efficiency:
    title: {en: Highest efficiency of this lead angle, es: Mayor rendimiento de este ángulo de hélice}
    symbol: e_max
    formula: 1 / (1 + if(given(gear.worm.friction), 0.8 * gear.worm.friction, gear.worm.least_friction) / tan(gear.worm.lead_angle))
  gear.worm.worst_efficiency:
    title: {en: Lowest efficiency of this lead angle, es: Menor rendimiento de este ángulo de hélice}
    symbol: e_min
    formula: 0.5 / (1 + max(0.15, gear.worm.friction) / tan(gear.worm.lead_angle))

given:
  gear: {type: worm, module: 4 mm, input_speed: 1000 rpm, worm: {starts: 1, diameter: 40 mm}, members: {wheel: {teeth: 40}}}

rules:
  - id: worm.size
    since: 2
    title: {en: Worm against its module and its wheel's face, es: Sinfín frente a su módulo y al ancho de su corona}
    note:
      en: The thread must leave a core, and the wheel is wider than a tooth is thick but wraps less than half the worm. The margins are this checker's choice.
      es: El filete debe dejar un núcleo, y la corona es más ancha que el espesor de un diente pero abraza menos de medio sinfín. Los márgenes son criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: gear in gears if gear.worm.is_sized
    require: >-
      gear.worm.diameter >= 3 * gear.module
      and if(given(gear.face_width), gear.face_width <= 3 * gear.worm.diameter and gear.face_width >= 1.5 * gear.module, true)
    remedy:
      en: Check worm.diameter against module and face_width.
      es: Revise worm.diameter frente a module y face_width.
    examples:
      - {given: {gear.worm.diameter: 12 mm}, expect: pass, limit: 12 mm}
      - {given: {gear.worm.diameter: 8 mm}, expect: fail}
      - {given: {gear.face_width: 250 mm}, expect: fail, limit: 120 mm}
      - {given: {gear.face_width: 3 mm}, expect: fail, limit: 6 mm}

  - id: worm.stated-friction
    since: 2
    title: {en: Stated friction against the sliding speed, es: Rozamiento indicado frente a la velocidad de deslizamiento}
    note:
      en: >-
        A low figure flatters the efficiency, and a high one the power to stop a load. The bounds of 0.4 and 2.5 times the
        usual friction are this checker's choice; the upper one applies where the mesh must stop its load.
      es: >-
        Una cifra baja favorece el rendimiento, y una alta la capacidad de parar la carga. Los límites de 0,4 y 2,5 veces el
        rozamiento habitual son criterio de este programa; el superior se aplica si el engranaje debe parar su carga.
    cites: *consistency
    for_each: gear in gears if given(gear.worm.friction) and gear.worm.has_sliding_speed
    require: >-
      gear.worm.friction >= gear.worm.least_friction
      and if(given(gear.worm.static_friction), gear.worm.friction <= gear.worm.static_friction, true)
      and (gear.worm.friction <= 2.5 * gear.worm.usual_friction or gear.worm.self_locking != "running")
    remedy:
      en: Check worm.friction against the speed and against static_friction, or remove it and it is derived.
      es: Revise worm.friction frente a la velocidad y a static_friction, o quítelo y se calculará.
    given: {gear.worm.usual_friction: 0.03, gear.worm.self_locking: running}
    examples:
      - {given: {gear.worm.friction: 0.012}, expect: pass, limit: 0.012}
      - {given: {gear.worm.friction: 0.005}, expect: fail}
      - {given: {gear.worm.friction: 0.15}, expect: fail, limit: 0.075}
      - {given: {gear.worm.friction: 0.15, gear.worm.self_locking: not_needed}, expect: pass}
      - {given: {gear.worm.friction: 0.05, gear.worm.static_friction: 0.04}, expect: fail, limit: 0.04}

  - id: worm.stated-efficiency
    since: 2
    title: {en: Stated efficiency against the lead angle, es: Rendimiento indicado frente al ángulo de hélice}
    note:
      en: It lies between what the least friction gives and half of what friction at rest gives. The margins are this checker's choice.
      es: Está entre el que da el menor rozamiento y la mitad del que da el rozamiento en reposo. Los márgenes son criterio de este programa.
    cites: *consistency
    for_each: gear in gears if given(gear.efficiency) and gear.worm.has_sliding_speed
    require: gear.efficiency <= gear.worm.best_efficiency and gear.efficiency >= gear.worm.worst_efficiency
    remedy:
      en: Check efficiency against the worm's starts, diameter and friction, or remove it and it is derived.
      es: Revise efficiency frente a las entradas, el diámetro y el rozamiento del sinfín, o quítelo y se calculará.
    # The tangent of the lead angle is 0.1.
    given: {gear.worm.usual_friction: 0.0625}
    examples:
      - {given: {gear.efficiency: 0.8}, expect: pass, limit: 0.8}
      - {given: {gear.efficiency: 0.8, gear.worm.friction: 0.125}, expect: fail, limit: 0.5}
      - {given: {gear.efficiency: 0.06}, expect: fail, limit: 0.2}

  - id: worm.stated-factors
    since: 2
    title: {en: Stated factors of the wheel against its casting and teeth, es: Factores indicados de la corona frente a su colada y sus dientes}
    note:
      en: The margins of 10 % on the materials factor and 30 % on the form factor are this checker's choice.
      es: Los márgenes del 10 % en el factor del material y del 30 % en el de forma son criterio de este programa.
    cites: *consistency
    for_each: >-
      gear in gears if (given(gear.worm.form_factor) and gear.worm.has_angle)
      or (given(gear.worm.materials_factor) and given(gear.worm.wheel_casting) and gear.worm.is_sized and given(gear.members.wheel.teeth))
    require: >-
      if(given(gear.worm.form_factor) and gear.worm.has_angle,
      gear.worm.form_factor <= 1.3 * worm_form_factor(min(30 deg, max(14.5 deg, gear.worm.nominal_angle))), true)
      and if(given(gear.worm.materials_factor) and given(gear.worm.wheel_casting) and gear.worm.is_sized and given(gear.members.wheel.teeth),
      gear.worm.materials_factor <= 1.1 * gear.worm.bronze_factor, true)
    remedy:
      en: Check materials_factor against wheel_casting and form_factor against the pressure angle, or remove them.
      es: Revise materials_factor frente a wheel_casting y form_factor frente al ángulo de presión, o quítelos.
    examples:
      - {given: {gear.pressure_angle: 12 deg, gear.worm.form_factor: 0.13}, expect: pass, limit: 0.13}
      - {given: {gear.pressure_angle: 35 deg, gear.worm.form_factor: 0.25}, expect: fail, limit: 0.2275}
      # 1190 - 477 log10(160 / 25.4) is 808.7.
      - {given: {gear.worm.wheel_casting: sand, gear.worm.materials_factor: 1000}, expect: fail, limit: 889.6}

  - id: worm.case-size
    since: 2
    title: {en: Area of the case against the centre distance, es: Superficie de la carcasa frente a la distancia entre ejes}
    note:
      en: The bound is a cube five centre distances wide, this checker's choice. Too large an area understates the oil's temperature.
      es: El límite es un cubo de cinco distancias entre ejes de lado, criterio de este programa. Una superficie excesiva subestima la temperatura del aceite.
    cites: *consistency
    for_each: gear in gears if given(gear.worm.case_area) and gear.worm.is_sized and given(gear.members.wheel.teeth)
    require: gear.worm.case_area <= 6 * (5 * gear.centre_distance)^2
    remedy:
      en: Check case_area against the size of the worm and its wheel.
      es: Revise case_area frente al tamaño del sinfín y de su corona.
    examples:
      - {given: {gear.worm.case_area: 1.5 m2}, expect: pass, limit: 1.5 m2}
      - {given: {gear.worm.case_area: 3 m2}, expect: fail}
