# The arc of contact on the traction sheave, from the layout of the wheels.
format: 1
kinds: [traction_lift]

symbols:
  sheave.rope_spacing: L

quantities:
  pulley.is_fixed:
    title: {en: The pulley does not travel, es: La polea no se desplaza}
    formula: given(pulley.drop) or pulley.position in ["car_side", "counterweight_side"] or suspension.roping == 1
  fixed_pulley_count:
    title: {en: Fixed pulleys, es: Poleas fijas}
    formula: sum(1 for pulley in pulleys if pulley.is_fixed)
  # The sheave of a machine below does not lie between the two falls, so their spacing says nothing of its wrap.
  sheave.has_layout:
    title: {en: The spacing of the falls bears on the wrap, es: La separación de los ramales determina el abrazamiento}
    formula: >-
      sheave.has_spacing and not machine.is_below
  deflector_count:
    title: {en: Fixed pulleys that are no part of the reeving, es: Poleas fijas que no forman parte del aparejo}
    formula: >-
      if(reeving_head_pulleys == 0, fixed_pulley_count,
      max(fixed_pulley_count - reeving_head_pulleys, sum(1 for pulley in pulleys if given(pulley.drop))))
  fall_offset:
    title: {en: Distance by which each fall leans out, es: Distancia que se abre cada ramal}
    symbol: e
    unit: mm
    formula: (sheave.worst_rope_spacing - sheave.diameter) / 2
  short_fall_lean:
    title: {en: Lean of a fall at its shortest, es: Inclinación de un ramal con su longitud mínima}
    symbol: θ
    unit: deg
    formula: atan2(fall_offset, suspension.overhead_length)
  # Within 1 %, which allows for rounding, the falls hang plumb. The forces take them so up to 5 deg, which is this
  # checker's choice and errs by under 0.4 %.
  falls_are_splayed:
    title: {en: The falls lean out a little, es: Los ramales se abren ligeramente}
    formula: sheave.worst_rope_spacing > 1.01 * sheave.diameter and short_fall_lean <= 5 deg
  pulley.offset:
    title: {en: Horizontal distance from the sheave's axis, es: Distancia horizontal al eje de la polea de tracción}
    symbol: l
    unit: mm
    formula: sheave.worst_rope_spacing - (sheave.diameter + pulley.diameter) / 2
  pulley.taper:
    title: {en: Angle between the rope and the line of centres, es: Ángulo entre el cable y la línea de centros}
    symbol: δ
    unit: deg
    formula: asin((sheave.diameter - pulley.diameter) / (2 * hypot(pulley.offset, pulley.drop)))
  pulley.sheave_wrap:
    title: {en: Wrap that this pulley leaves on the sheave, es: Abrazamiento que esta polea deja en la de tracción}
    symbol: α_p
    unit: deg
    # The second pass of a double wrap goes round the sheave like an open belt.
    formula: >-
      pi - atan2(pulley.offset, pulley.drop) + pulley.taper + if(sheave.wrap == "double", pi + 2 * pulley.taper, 0)
    valid:
      - if: sheave.rope_spacing >= sheave.diameter and hypot(pulley.offset, pulley.drop) > abs(sheave.diameter - pulley.diameter) / 2
        otherwise:
          en: the wrap is worked out only for a separate pulley that holds the falls a sheave's diameter or more apart
          es: el abrazamiento solo se calcula con una polea aparte que separe los ramales al menos el diámetro de la de tracción
  layout_wrap:
    title: {en: Wrap angle that the layout gives, es: Ángulo de abrazamiento que da la disposición}
    symbol: α_g
    unit: deg
    formula:
      # With the car at an end of its travel, one fall is at its shortest and the other at its longest.
      - when: deflector_count == 0 and falls_are_splayed
        value: pi - short_fall_lean - atan2(fall_offset, suspension.overhead_length + travel)
      - {when: deflector_count == 0, value: pi}
      - when: reeving_head_pulleys > 0 and any(given(pulley.drop) for pulley in pulleys)
        value: min(pulley.sheave_wrap for pulley in pulleys if given(pulley.drop))
      - value: min(pulley.sheave_wrap for pulley in pulleys if pulley.is_fixed)
    valid:
      - if: machine.position == "above" and deflector_count <= 1
        otherwise:
          en: the wrap is worked out only for a machine above with at most one fixed pulley; state wrap_angle alone
          es: el abrazamiento solo se calcula con la máquina arriba y una polea fija como máximo; indique solo wrap_angle
      - if: >-
          deflector_count > 0
          or (sheave.wrap == "single" and (sheave.worst_rope_spacing <= 1.01 * sheave.diameter or falls_are_splayed))
        otherwise:
          en: >-
            a double wrap, or falls that lean out by more than 5 deg over suspension.overhead_length, need a fixed
            pulley, and none is listed
          es: >-
            un doble abrazamiento, o unos ramales que se abren más de 5 deg en suspension.overhead_length, requieren una
            polea fija, y no hay ninguna
  sheave.wrap_angle:
    title: {en: Wrap angle, es: Ángulo de abrazamiento}
    formula:
      - {when: sheave.has_layout, value: layout_wrap}
    figure:
      cites: {practice: {confirmed: unverified}}
  # A bend counts as simple for wear once the wheels are far apart, so its stated rotation is read first.
  pulley.may_bend_back:
    title: {en: The pulley may bend the ropes against the sheave, es: La polea puede doblar los cables al contrario que la de tracción}
    formula:
      - {when: 'given(pulley.position) and pulley.position in ["car", "counterweight"]', value: false}
      - {when: given(pulley.bend_rotation), value: pulley.bend_rotation > 90 deg}
      - value: not given(pulley.bend) or pulley.bend == "reverse"
  ropes_may_bend_back:
    title:
      en: The design leaves room for a pulley that adds wrap by a reverse bend
      es: El diseño admite una polea que añada abrazamiento con una flexión inversa
    formula: not given(pulleys) or any(pulley.may_bend_back for pulley in pulleys)
  # In a double wrap the second pass is an open belt, which wraps most when the two wheels touch.
  greatest_plain_wrap:
    title: {en: Most wrap without a reverse bend, es: Mayor abrazamiento sin flexión inversa}
    symbol: α_0
    unit: deg
    formula:
      - {when: sheave.wrap == "single", value: pi}
      - when: given(sheave.diameter) and given(pulleys) and all(given(pulley.diameter) for pulley in pulleys)
        value: >-
          2 * pi + 2 * max(0 deg,
          (asin((sheave.diameter - pulley.diameter) / (sheave.diameter + pulley.diameter)) for pulley in pulleys))
      - value: 3 * pi
  # The second pass wraps about 180 deg and the first at least 90 deg. The margin for a larger pulley is this checker's choice.
  least_double_wrap:
    title: {en: Least that the two passes of a double wrap make, es: Mínimo que suman los dos pasos de un doble abrazamiento}
    unit: deg
    formula: 240 deg
  wrap_taken_as_stated:
    title: {en: "Wrap angle as stated, with no layout to check it by", es: "Ángulo de abrazamiento indicado, sin disposición con que comprobarlo"}
    symbol: α
    unit: deg
    assumed: true
    formula: sheave.wrap_angle
    valid:
      - if: &wrap_is_possible >-
          if(sheave.wrap == "double" and sheave.wrap_angle < least_double_wrap, sheave.wrap_angle >= least_double_wrap,
          sheave.wrap_angle <= greatest_plain_wrap + 0.5 deg or ropes_may_bend_back)
        otherwise:
          en: the stated wrap angle contradicts the kind of wrap or the pulleys; see sheave.wrap-passes
          es: el ángulo de abrazamiento indicado contradice el tipo de abrazamiento o las poleas; véase sheave.wrap-passes
  # Where a design states both the angle and the layout, each condition takes the one that is worse for it.
  least_wrap:
    title: {en: Wrap angle for grip, es: Ángulo de abrazamiento para el agarre}
    symbol: α_min
    unit: deg
    formula: if(sheave.has_layout, min(sheave.wrap_angle, layout_wrap), wrap_taken_as_stated)
  greatest_wrap:
    title: {en: Wrap angle for slip, es: Ángulo de abrazamiento para el deslizamiento}
    symbol: α_max
    unit: deg
    formula: if(sheave.has_layout, max(sheave.wrap_angle, layout_wrap), wrap_taken_as_stated)

given:
  suspension.roping: "1:1"
  sheave: {diameter: 560 mm, rope_spacing: 860 mm}
  pulleys.deflector: {diameter: 560 mm, drop: 800 mm}

rules:
  - id: sheave.wrap-angle
    title: {en: Stated wrap angle against the layout, es: Ángulo de abrazamiento indicado frente a la disposición}
    note:
      en: Half a degree is allowed for rounding. With a deflector whose place is not stated, the angle is taken as stated.
      es: Se admite medio grado por redondeo. Si no se indica dónde está la polea de desvío, se toma el ángulo indicado.
    cites:
      consistency: {confirmed: unverified}
    subject: sheave
    when: >-
      given(sheave.wrap_angle) and not machine.is_below and (sheave.has_layout or any(given(pulley.drop) for pulley in pulleys)
      or all(given(pulley.position) and pulley.position in ["car", "counterweight"] for pulley in pulleys))
    require: sheave.wrap_angle <= layout_wrap + 0.5 deg
    remedy:
      en: Omit wrap_angle so that it is derived, or lower the deflector to gain wrap.
      es: Omita wrap_angle para que se calcule, o baje la polea de desvío para ganar abrazamiento.
    examples:
      - {given: {sheave.wrap_angle: 159 deg}, expect: pass, limit: 159.944 deg}
      - {given: {sheave.wrap_angle: 165 deg}, expect: fail}
      - {given: {sheave.wrap_angle: 180.5 deg, sheave.rope_spacing: 565 mm, pulleys: {}}, expect: pass, limit: 180.5 deg}
      - {given: {sheave.wrap_angle: 180.505 deg, sheave.rope_spacing: 560 mm, pulleys: {}}, expect: fail}
      - {given: {sheave.wrap_angle: 180 deg, sheave.rope_spacing: 566 mm, pulleys: {}}, expect: out_of_range}
      - {given: {sheave.wrap_angle: 180 deg, sheave.rope_spacing: ~, pulleys: {}}, expect: missing}
      - {given: {sheave.wrap_angle: 165 deg, sheave.rope_spacing: ~, pulleys.deflector.drop: ~}, expect: not_applicable}
      - {expect: not_applicable}

  - id: sheave.wrap-passes
    title: {en: Stated wrap angle against the kind of wrap, es: Ángulo de abrazamiento indicado frente al tipo de abrazamiento}
    note:
      en: Half a degree is allowed for rounding, which is this checker's choice.
      es: Se admite medio grado por redondeo, lo que es una elección de este programa.
    since: 2
    cites:
      consistency: {confirmed: unverified}
    subject: sheave
    when: given(sheave.wrap_angle)
    require: *wrap_is_possible
    remedy:
      en: >-
        For a double wrap, add both passes together: they make 240 deg or more. A pass gains more than half a turn
        only from a pulley that bends the ropes back; state its bend as reverse, or its bend_rotation.
      es: >-
        En un doble abrazamiento sume los dos pasos: dan 240 deg o más. Un paso solo supera la media vuelta con una
        polea que doble los cables al revés; indique su bend como reverse, o su bend_rotation.
    given: {pulleys.deflector.bend: simple, sheave.wrap_angle: 270 deg}
    examples:
      - {given: {sheave.wrap_angle: 180.5 deg}, expect: pass, limit: 180.5 deg}
      - {given: {sheave.wrap_angle: 180.505 deg}, expect: fail}
      - {given: {pulleys.deflector.bend: reverse}, expect: pass}
      - {given: {pulleys.deflector.bend_rotation: 91 deg}, expect: pass}
      - {given: {pulleys.deflector.bend_rotation: 90 deg}, expect: fail}
      - {given: {pulleys.on_car: {position: car, bend: reverse}}, expect: fail}
      - {given: {pulleys: ~}, expect: pass}
      - {given: {sheave.wrap: double, sheave.wrap_angle: 180 deg}, expect: fail, limit: 240 deg}
      - {given: {sheave.wrap: double, sheave.wrap_angle: 239 deg}, expect: fail, limit: 240 deg}
      - {given: {sheave.wrap: double, sheave.wrap_angle: 240 deg}, expect: pass}
      - {given: {sheave.wrap: double, sheave.wrap_angle: 361 deg}, expect: fail, limit: 360.5 deg}
      # 360 deg + 2 asin(280 / 840) + 0.5 deg
      - {given: {sheave.wrap: double, sheave.wrap_angle: 390 deg, pulleys.deflector.diameter: 280 mm}, expect: pass, limit: 399.44 deg}
      - {given: {sheave.wrap: double, sheave.wrap_angle: 500 deg, sheave.diameter: ~}, expect: pass, limit: 540.5 deg}
      - {given: {sheave.wrap_angle: ~}, expect: not_applicable}

# Computed apart from the engine, from the common tangent of the two wheels.
examples:
  - values: {sheave.wrap_angle: 159.444 deg}
  - given: {sheave: {diameter: 610 mm, rope_spacing: 805 mm}, pulleys.deflector.diameter: 400 mm}
    values: {sheave.wrap_angle: 166.503 deg}
  - {given: {sheave.rope_spacing: 1060 mm, pulleys.deflector.drop: 0 mm}, values: {sheave.wrap_angle: 90 deg}}
  - given: {sheave: {diameter: 400 mm, rope_spacing: 1080 mm}, pulleys.deflector.drop: 0 mm}
    values: {sheave.wrap_angle: 82.338 deg}
  - {given: {sheave.wrap: double, sheave.rope_spacing: 560 mm}, values: {sheave.wrap_angle: 360 deg}}
  - given: {sheave: {wrap: double, diameter: 610 mm, rope_spacing: 805 mm}, pulleys.deflector.diameter: 400 mm}
    values: {sheave.wrap_angle: 360.621 deg, pulleys.deflector.taper: 7.059 deg}
  - {given: {sheave.wrap_angle: 170 deg}, values: {least_wrap: 159.444 deg, greatest_wrap: 170 deg}}
  - {given: {sheave.wrap_angle: 150 deg}, values: {least_wrap: 150 deg, greatest_wrap: 159.444 deg}}
  - {given: {suspension.roping: "2:1", pulleys.on_car.position: car}, values: {sheave.wrap_angle: 159.444 deg}}
  - {given: {pulleys.deflector.drop: ~}, values: {fixed_pulley_count: 1, sheave.wrap_angle: none}}
  - {given: {pulleys.second: {diameter: 560 mm, drop: 1 m}}, values: {sheave.wrap_angle: none}}
  - {given: {sheave.rope_spacing: 550 mm}, values: {sheave.wrap_angle: none}}
  - {given: {machine.position: below}, values: {sheave.wrap_angle: none}}
  - given: {sheave.wrap: double, sheave.diameter: 800 mm, sheave.rope_spacing: 1200 mm, pulleys.deflector: {diameter: 200 mm, drop: 0 mm}}
    values: {sheave.wrap_angle: 346.13 deg}
  - {given: {machine.position: below, sheave.wrap_angle: 170 deg}, values: {least_wrap: 170 deg, greatest_wrap: 170 deg}}
  - {given: {pulleys: {}, travel: 3 m, suspension.overhead_length: 0.1 m, sheave.rope_spacing: 570 mm}, values: {sheave.wrap_angle: 177.045 deg}}
  # 180 deg - atan(150 / 1720) - atan(150 / 4720)
  - {given: {pulleys: {}, travel: 3 m, suspension.overhead_length: 1.72 m}, values: {sheave.wrap_angle: 173.196 deg}}
  - {given: {pulleys: {}, travel: 3 m, suspension.overhead_length: 1.71 m}, values: {sheave.wrap_angle: none}}
  - given: {suspension.roping: "4:1", pulleys.head_1.position: car_side, pulleys.head_2.position: counterweight_side}
    values: {sheave.wrap_angle: 159.444 deg, deflector_count: 1}
  - given: {suspension.roping: "3:1", sheave.rope_spacing: 560 mm, pulleys: {head_1: {position: car_side}, head_2: {position: counterweight_side}}}
    values: {sheave.wrap_angle: 180 deg}
  - {given: {suspension.roping: "3:1", pulleys.head_1.position: car_side}, values: {sheave.wrap_angle: 159.444 deg}}
  - {given: {sheave: {wrap: double, wrap_angle: 180 deg}}, values: {least_wrap: none, greatest_wrap: none}}
  - {given: {sheave: {wrap_angle: 200 deg}, pulleys.deflector.bend: simple}, values: {least_wrap: none}}
  - {given: {sheave: {wrap_angle: 200 deg}, pulleys.deflector.bend: reverse}, values: {least_wrap: 200 deg}}
  - {given: {sheave: {wrap: double, wrap_angle: 239 deg}}, values: {least_wrap: none}}
  - {given: {sheave: {wrap: double, wrap_angle: 240 deg}}, values: {least_wrap: 240 deg}}
  - {given: {sheave: {wrap_angle: 180.505 deg}, pulleys.deflector.bend: simple}, values: {least_wrap: none}}
