# The load that a worm wheel can carry: surface durability under AGMA 6034, and the bending of its teeth.
format: 1

tables:
  worm_form_factor:
    title: {en: Lewis form factor of a worm wheel, es: Factor de forma de Lewis de una corona}
    source: Buckingham, as given by Shigley
    takes: deg
    gives: ""
    interpolation: previous
    rows: [[14.5, 0.100], [20, 0.125], [25, 0.150], [30, 0.175]]

quantities:
  gear.worm.nominal_angle:
    title: {en: Pressure angle as stated, es: Ángulo de presión indicado}
    symbol: φ_0
    unit: deg
    formula: if(given(gear.worm.axial_pressure_angle), gear.worm.axial_pressure_angle, gear.pressure_angle)
  gear.worm.factored_force:
    title: {en: Tangential force on the wheel with the overload, es: Fuerza tangencial en la corona con la sobrecarga}
    symbol: W
    unit: N
    formula: gear.overload_factor * gear.wheel_tangential_force
  gear.worm.effective_face:
    title: {en: Effective face of the wheel, es: Ancho eficaz de la corona}
    symbol: F_e
    unit: mm
    formula: min(gear.face_width, 2 * gear.worm.diameter / 3)
  gear.worm.casting_factor:
    title: {en: Materials factor by the casting, es: Factor del material según el método de colada}
    symbol: C_s0
    source: AGMA 6034, as Shigley's equations 15-33 to 15-35
    formula:
      - {when: gear.worm.wheel_casting == "sand", value: 1190 - 477 * log10(gear.wheel_diameter / (1 in))}
      - {when: gear.worm.wheel_casting == "chill", value: 1412 - 456 * log10(gear.wheel_diameter / (1 in))}
      - {value: 1251 - 180 * log10(gear.wheel_diameter / (1 in))}
  # The last term reaches 1000 at a centre distance of 3 in, and so governs only below it.
  gear.worm.bronze_factor:
    title: {en: Materials factor for this casting and size, es: Factor del material para esta colada y tamaño}
    symbol: C_s'
    source: AGMA 6034, as Shigley's equation 15-32
    formula: min(1000, gear.worm.casting_factor, 720 + 10.37 * (gear.centre_distance / (1 in))^3)
  gear.worm.materials_factor:
    title: {en: Materials factor, es: Factor del material}
    symbol: C_s
    formula: gear.worm.bronze_factor
  gear.worm.ratio_factor:
    title: {en: Ratio correction factor, es: Factor de corrección por la relación}
    symbol: C_m
    source: AGMA 6034, as Shigley's equation 15-36
    formula:
      - {when: gear.ratio <= 20, value: 0.02 * sqrt(40 * gear.ratio - gear.ratio^2 - 76) + 0.46}
      - {when: gear.ratio <= 76, value: 0.0107 * sqrt(56 * gear.ratio - gear.ratio^2 + 5145)}
      - {value: 1.1483 - 0.00658 * gear.ratio}
    valid:
      - if: gear.ratio > 3 and gear.ratio <= 100
        otherwise: {en: the rating covers ratios above 3 and up to 100, es: el método cubre relaciones mayores que 3 y de hasta 100}
  gear.worm.velocity_factor:
    title: {en: Velocity factor, es: Factor de velocidad}
    symbol: C_v
    source: AGMA 6034, as Shigley's equation 15-37
    formula:
      - {when: gear.worm.sliding_speed < 700 ft/min, value: 0.659 * exp(-0.0011 * gear.worm.sliding_speed / (1 ft/min))}
      - {when: gear.worm.sliding_speed < 3000 ft/min, value: 13.31 * (gear.worm.sliding_speed / (1 ft/min))^(-0.571)}
      - {value: 65.52 * (gear.worm.sliding_speed / (1 ft/min))^(-0.774)}
    valid:
      - if: gear.worm.sliding_speed <= 6000 ft/min
        otherwise: {en: the rating covers sliding speeds up to 30.5 m/s, es: "el método cubre deslizamientos de hasta 30,5 m/s"}
  gear.worm.rated_force:
    title: {en: Allowable tangential force on the wheel, es: Fuerza tangencial admisible en la corona}
    symbol: W_all
    unit: N
    source: AGMA 6034, as Shigley's equation 15-28
    formula: >-
      1 lbf * gear.worm.materials_factor * (gear.wheel_diameter / (1 in))^0.8 * gear.worm.effective_face / (1 in)
      * gear.worm.ratio_factor * gear.worm.velocity_factor
    valid:
      - if: gear.worm.hardened and gear.members.wheel.material.family == "bronze"
        otherwise:
          en: the rating covers a hardened steel worm on a bronze wheel
          es: el método cubre un sinfín de acero endurecido con corona de bronce
      - if: gear.pinion_turns * 1 rev / gear.input_speed <= 25000 h
        otherwise: {en: the rating covers a life of up to 25 000 h, es: el método cubre una vida de hasta 25 000 h}
  gear.worm.rating_factor:
    title: {en: Allowable over applied force, es: Fuerza admisible entre fuerza aplicada}
    symbol: n_w
    formula: gear.worm.rated_force / gear.worm.factored_force

  gear.worm.form_factor:
    title: {en: Lewis form factor of the wheel, es: Factor de forma de Lewis de la corona}
    symbol: y
    formula: worm_form_factor(gear.worm.nominal_angle)
  gear.worm.bending_stress:
    title: {en: Bending stress in the wheel's teeth, es: Tensión de flexión en los dientes de la corona}
    symbol: σ
    unit: MPa
    source: Buckingham, as Shigley's equation 15-53
    formula: >-
      gear.worm.factored_force
      / (pi * gear.module * cos(gear.worm.lead_angle) * gear.worm.effective_face * gear.worm.form_factor)
  gear.worm.yield_factor:
    title: {en: Factor of safety on yield of the wheel's teeth, es: Coeficiente de seguridad a fluencia de los dientes de la corona}
    symbol: n_y
    formula: gear.members.wheel.material.yield_strength / gear.worm.bending_stress

rules:
  - id: worm.rating
    title: {en: Surface durability of the worm wheel, es: Durabilidad superficial de la corona}
    cites:
      agma-6034: {confirmed: secondary}
    for_each: gear in gears if gear.type == "worm"
    require: gear.worm.rating_factor >= gear.required_pitting_factor
    remedy:
      en: Use a larger wheel, a wider face or a better casting.
      es: Use una corona mayor, más ancha o de mejor fundición.
    # Shigley's Example 15-3.
    given: &reducer
      gear:
        type: worm
        module: 0.25 in
        pressure_angle: 14.5 deg
        face_width: 2.5 in
        input_speed: 1800 rpm
        output_torque: 3081.6 lbf*in
        overload_factor: 1.25
        life: 25000 h
        worm: {starts: 1, diameter: 3 in, hardened: true, wheel_casting: chill}
        members: {wheel: {teeth: 24, material: {family: bronze, yield_strength: 20 ksi}}}
    examples:
      - {expect: pass, value: 1.134, limit: 1, values: {gear.worm.rated_force: 1456 lbf, gear.worm.factored_force: 1284 lbf}}
      - {given: {gear.face_width: 1.5 in}, expect: fail, value: 0.8505}
      - {given: {gear.worm.rating_factor: 1}, expect: pass}
      - {given: {gear.worm.hardened: false}, expect: out_of_range}
      - {given: {gear.members.wheel.material.family: cast_iron}, expect: out_of_range}
      - {given: {gear.life: 25100 h}, expect: out_of_range}
      - {given: {gear.worm.hardened: ~}, expect: missing}

  - id: worm.wheel-bending
    title: {en: Bending of the worm wheel's teeth, es: Flexión de los dientes de la corona}
    note:
      en: Buckingham's textbook stress, with the whole load on one tooth, against the yield strength.
      es: Tensión clásica de Buckingham, con toda la carga en un diente, frente al límite elástico.
    cites:
      strength: {confirmed: secondary}
    for_each: gear in gears if gear.type == "worm"
    require: gear.worm.yield_factor >= gear.required_bending_factor
    remedy:
      en: Use a larger module or pressure angle, or a stronger bronze.
      es: Use un módulo o un ángulo de presión mayor, o un bronce más resistente.
    given: *reducer
    examples:
      - {expect: pass, value: 2.438, values: {gear.worm.bending_stress: 8201 psi}}
      - {given: {required_factor: 2.5}, expect: fail}
      - {given: {gear.worm.yield_factor: 1}, expect: pass}
      - {given: {gear.pressure_angle: ~}, expect: missing, missing: [gears.example.pressure_angle]}

examples:
  - given: {gear.worm.wheel_casting: sand, gear.wheel_diameter: 7 in, gear.centre_distance: 4.25 in}
    values: {gear.worm.materials_factor: 786.9}
  - given: {gear.worm.wheel_casting: chill, gear.wheel_diameter: 20 in, gear.centre_distance: 12 in}
    values: {gear.worm.materials_factor: 818.73}
  - given: {gear.worm.wheel_casting: centrifugal, gear.wheel_diameter: 40 in, gear.centre_distance: 24 in}
    values: {gear.worm.materials_factor: 962.63}
  - given: {gear.worm.wheel_casting: chill, gear.wheel_diameter: 4 in, gear.centre_distance: 2.5 in}
    values: {gear.worm.materials_factor: 882.03}
  - {given: {gear.ratio: 3}, values: {gear.worm.ratio_factor: none}}
  - {given: {gear.ratio: 3.05}, values: {gear.worm.ratio_factor: 0.58116}}
  - {given: {gear.ratio: 20}, values: {gear.worm.ratio_factor: 0.82}}
  - {given: {gear.ratio: 20.3}, values: {gear.worm.ratio_factor: 0.81977}}
  - {given: {gear.ratio: 56}, values: {gear.worm.ratio_factor: 0.7675}}
  - {given: {gear.ratio: 76}, values: {gear.worm.ratio_factor: 0.64423}}
  - {given: {gear.ratio: 77.4}, values: {gear.worm.ratio_factor: 0.63901}}
  - {given: {gear.ratio: 100}, values: {gear.worm.ratio_factor: 0.4903}}
  - {given: {gear.ratio: 101}, values: {gear.worm.ratio_factor: none}}
  - {given: {gear.worm.sliding_speed: 690 ft/min}, values: {gear.worm.velocity_factor: 0.3085}}
  - {given: {gear.worm.sliding_speed: 700 ft/min}, values: {gear.worm.velocity_factor: 0.31596}}
  - {given: {gear.worm.sliding_speed: 2990 ft/min}, values: {gear.worm.velocity_factor: 0.1379}}
  - {given: {gear.worm.sliding_speed: 3000 ft/min}, values: {gear.worm.velocity_factor: 0.13338}}
  - {given: {gear.worm.sliding_speed: 6000 ft/min}, values: {gear.worm.velocity_factor: 0.077998}}
  - {given: {gear.worm.sliding_speed: 6010 ft/min}, values: {gear.worm.velocity_factor: none}}
  - {given: {gear.worm.axial_pressure_angle: 14.5 deg}, values: {gear.worm.form_factor: 0.1}}
  - {given: {gear.worm.axial_pressure_angle: 20 deg}, values: {gear.worm.form_factor: 0.125}}
  - {given: {gear.worm.axial_pressure_angle: 25 deg}, values: {gear.worm.form_factor: 0.15}}
  - {given: {gear.worm.axial_pressure_angle: 30 deg}, values: {gear.worm.form_factor: 0.175}}
  - {given: {gear.worm.axial_pressure_angle: 30.1 deg}, values: {gear.worm.form_factor: none}}

not_checked:
  - topic: {en: Momentary overload of a worm wheel, es: Sobrecarga momentánea de la corona}
    reason: {en: The standard's allowance is not confirmed., es: El margen de la norma no está confirmado.}
    cites: &standard
      agma-6034: {confirmed: unverified}
  - topic: {en: Lubricant and backlash of a worm mesh, es: Lubricante y juego de un sinfín}
    reason: {en: They follow the maker's instructions., es: Se rigen por las instrucciones del fabricante.}
    cites: *standard
