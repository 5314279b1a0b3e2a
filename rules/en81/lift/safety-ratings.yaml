# Checks the safety gear and the governor against their certificates.
format: 1
kinds: [lift]

given: {car.mass: 600 kg, rated_load: 400 kg, travel: 20 m}

quantities:
  safety_gear.actual_rail_finish:
    title: {en: Finish of the rails that the gear grips, es: Acabado de las guías sobre las que actúa el paracaídas}
    formula: rails.car.profile.finish
  safety_gear.has_governor:
    title: {en: A governor trips the car's safety gear, es: Un limitador acciona el paracaídas de cabina}
    formula: fitted(governor)
  safety_gear.actual_tripping_speed:
    title: {en: Speed at which the car's safety gear is tripped, es: Velocidad de actuación del paracaídas de cabina}
    symbol: v_t
    unit: m/s
    formula: governor.tripping_speed
  safety_gear.actual_blade_thickness:
    title: {en: Blade thickness at the car's safety gear, es: Espesor de la cabeza de guía en el paracaídas de cabina}
    unit: mm
    formula: rails.car.profile.blade_thickness
  safety_gear.actual_blade_height:
    title: {en: Blade height at the car's safety gear, es: Altura de la cabeza de guía en el paracaídas de cabina}
    unit: mm
    formula: rails.car.profile.blade_height

rules:
  - id: safety-gear.mass-max
    title: {en: Greatest mass for the safety gear, es: Masa máxima del paracaídas}
    note:
      en: A progressive gear that states no range is judged by its setting, in safety-gear.set-mass.
      es: Un paracaídas progresivo sin gama indicada se juzga por su regulación, en safety-gear.set-mass.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.1.1, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.1.1, confirmed: unverified}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.max_mass) or gear.type != "progressive"
    require: gear.greatest_mass <= gear.max_mass
    remedy: {en: Fit a gear certified for this mass., es: Monte un paracaídas certificado para esta masa.}
    examples:
      - {given: {gear.max_mass: 1000 kg}, expect: pass}
      - {given: {gear.max_mass: 999 kg}, expect: fail}
      - {given: {gear.type: instantaneous}, expect: missing}
      - {given: {counterweight.safety_gear.max_mass: 830 kg, counterweight.mass: 800 kg, suspension.compensation: 2 kg/m}, expect: fail, subject: counterweight.safety_gear, value: 840 kg}
      - {given: {gear.type: progressive}, expect: not_applicable}

  - id: safety-gear.mass-min
    title: {en: Least mass for the safety gear, es: Masa mínima del paracaídas}
    cites: {maker: {confirmed: unverified}}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.min_mass)
    require: gear.least_mass >= gear.min_mass
    remedy: {en: Fit a gear made for a lighter mass., es: Monte un paracaídas previsto para una masa menor.}
    examples:
      - {given: {gear.min_mass: 1000 kg}, expect: pass}
      - {given: {gear.min_mass: 1001 kg}, expect: fail}
      - {given: {counterweight.safety_gear.min_mass: 900 kg, counterweight.mass: 800 kg}, expect: fail, subject: counterweight.safety_gear, value: 800 kg}

  - id: safety-gear.tripping-speed
    title: {en: Tripping speed against the gear's certificate, es: Velocidad de disparo frente al certificado del paracaídas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.8.1.1, confirmed: unverified}
      en81-20:2020: {clause: 5.6.2.1.1.1, confirmed: unverified}
    for_each: gear in safety_gears if fitted(gear)
    when: gear.has_governor
    require: gear.actual_tripping_speed <= gear.max_tripping_speed
    remedy: {en: Fit a gear certified for this tripping speed., es: Monte un paracaídas certificado para esta velocidad de disparo.}
    given: {governor.tripping_speed: 1.4 m/s}
    examples:
      - {given: {gear.max_tripping_speed: 1.4 m/s}, expect: pass}
      - {given: {gear.max_tripping_speed: 1.39 m/s}, expect: fail}
      - {given: {counterweight.safety_gear.max_tripping_speed: 1.4 m/s, counterweight.governor.tripping_speed: 1.5 m/s}, expect: fail, subject: counterweight.safety_gear, value: 1.5 m/s}

  - id: safety-gear.blade-min
    title: {en: Thinnest rail blade for the safety gear, es: Espesor mínimo de guía para el paracaídas}
    cites: {maker: {confirmed: unverified}}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.min_blade_thickness)
    require: gear.actual_blade_thickness >= gear.min_blade_thickness
    remedy: {en: Match the gear to the blade of the rail., es: Elija el paracaídas según el espesor de la guía.}
    given: {rails.car.profile: T89/B}
    examples:
      - {given: {gear.min_blade_thickness: 16 mm}, expect: pass}
      - {given: {gear.min_blade_thickness: 16.1 mm}, expect: fail}
      - {given: {counterweight.safety_gear.min_blade_thickness: 9 mm, rails.counterweight.profile: T70/A}, expect: pass, subject: counterweight.safety_gear, value: 9 mm}

  - id: safety-gear.blade-max
    title: {en: Thickest rail blade for the safety gear, es: Espesor máximo de guía para el paracaídas}
    cites: {maker: {confirmed: unverified}}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.max_blade_thickness)
    require: gear.actual_blade_thickness <= gear.max_blade_thickness
    remedy: {en: Match the gear to the blade of the rail., es: Elija el paracaídas según el espesor de la guía.}
    given: {rails.car.profile: T89/B}
    examples:
      - {given: {gear.max_blade_thickness: 16 mm}, expect: pass}
      - {given: {gear.max_blade_thickness: 15.9 mm}, expect: fail}
      - {given: {counterweight.safety_gear.max_blade_thickness: 9 mm, rails.counterweight.profile: T70/A}, expect: pass, subject: counterweight.safety_gear, value: 9 mm}

  - id: safety-gear.grip-width
    title: {en: Running face for the jaws, es: Anchura de guía para las cuñas}
    cites: {maker: {confirmed: unverified}}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.grip_width)
    require: gear.actual_blade_height >= gear.grip_width
    remedy:
      en: Use a rail with a taller blade, or a gear with narrower jaws.
      es: Use una guía de cabeza más alta o un paracaídas de cuñas más estrechas.
    given: {rails.car.profile: T89/B}
    examples:
      - {given: {gear.grip_width: 34 mm}, expect: pass}
      - {given: {gear.grip_width: 35 mm}, expect: fail}
      - {given: {counterweight.safety_gear.grip_width: 41 mm, rails.counterweight.profile: T45/A}, expect: fail, subject: counterweight.safety_gear, value: 40 mm}

  - id: safety-gear.rail-finish
    title: {en: Finish of the rails against the gear's certificate, es: Acabado de las guías frente al certificado del paracaídas}
    cites: {maker: {confirmed: unverified}}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.rail_finish)
    require: >-
      if(gear.rail_finish == "drawn_or_machined", gear.actual_rail_finish in ["cold_drawn", "machined"],
      gear.actual_rail_finish == gear.rail_finish)
    remedy:
      en: Use the kind of rail that the gear was certified on.
      es: Use el tipo de guía con el que se certificó el paracaídas.
    given: {rails.car.profile: T89/B}
    examples:
      - {given: {gear.rail_finish: machined}, expect: pass}
      - {given: {gear.rail_finish: cold_drawn}, expect: fail}
      - {given: {gear.rail_finish: drawn_or_machined}, expect: pass}
      - {given: {gear.rail_finish: drawn_or_machined, rails.car.profile: {finish: unmachined}}, expect: fail}
      - {given: {counterweight.safety_gear.rail_finish: machined, rails.counterweight.profile: T70/A}, expect: fail, subject: counterweight.safety_gear}
      - {given: {counterweight.safety_gear.rail_finish: drawn_or_machined, rails.counterweight.profile: T70/A, rails.car.profile: {finish: unmachined}}, expect: pass, subject: counterweight.safety_gear}

  - id: safety-gear.rail-lubrication
    title:
      en: Oiling of the rails against the gear's certificate
      es: Lubricación de las guías frente al certificado del paracaídas
    cites: {maker: {confirmed: unverified}}
    for_each: gear in safety_gears if fitted(gear)
    when: given(gear.rail_lubrication)
    require: gear.rail_lubrication == "either" or gear.rail_lubrication == if(gear.rails_oiled, "oiled", "dry")
    remedy:
      en: Keep the rails dry or oiled, as the certificate says.
      es: Mantenga las guías secas o lubricadas, según el certificado.
    given: {gear.rails_oiled: true}
    examples:
      - {given: {gear.rail_lubrication: oiled}, expect: pass}
      - {given: {gear.rail_lubrication: dry}, expect: fail}
      - {given: {gear.rail_lubrication: either}, expect: pass}
      - {given: {gear.rail_lubrication: oiled, gear.rails_oiled: false}, expect: fail}

  - id: governor.rated-speed-min
    title: {en: Least rated speed in the governor's range, es: Velocidad nominal mínima de la gama del limitador}
    cites: {maker: {confirmed: unverified}}
    for_each: device in governors if device.in_use
    when: given(device.min_rated_speed)
    require: downward_speed >= device.min_rated_speed
    remedy: {en: Fit a governor made for this speed., es: Monte un limitador previsto para esta velocidad.}
    given: {rated_speed: 1.4 m/s}
    examples:
      - {given: {device.min_rated_speed: 1.4 m/s}, expect: pass}
      - {given: {device.min_rated_speed: 1.41 m/s}, expect: fail}

  - id: governor.setting-min
    title: {en: Least tripping speed in the governor's range, es: Velocidad de disparo mínima de la gama del limitador}
    cites: {maker: {confirmed: unverified}}
    for_each: device in governors if device.in_use
    when: given(device.min_tripping_speed)
    require: device.tripping_speed >= device.min_tripping_speed
    remedy: {en: Fit a governor made for this speed., es: Monte un limitador previsto para esta velocidad.}
    given: {device.tripping_speed: 1.4 m/s}
    examples:
      - {given: {device.min_tripping_speed: 1.4 m/s}, expect: pass}
      - {given: {device.min_tripping_speed: 1.41 m/s}, expect: fail}

  - id: governor.rated-speed-max
    title: {en: Greatest rated speed in the governor's range, es: Velocidad nominal máxima de la gama del limitador}
    cites: {maker: {confirmed: unverified}}
    for_each: device in governors if device.in_use
    when: given(device.max_rated_speed)
    require: downward_speed <= device.max_rated_speed
    remedy: {en: Fit a governor made for this speed., es: Monte un limitador previsto para esta velocidad.}
    given: {rated_speed: 1.4 m/s}
    examples:
      - {given: {device.max_rated_speed: 1.4 m/s}, expect: pass}
      - {given: {device.max_rated_speed: 1.39 m/s}, expect: fail}

  - id: governor.setting-max
    title: {en: Greatest tripping speed in the governor's range, es: Velocidad de disparo máxima de la gama del limitador}
    cites: {maker: {confirmed: unverified}}
    for_each: device in governors if device.in_use
    when: given(device.max_tripping_speed)
    require: device.tripping_speed <= device.max_tripping_speed
    remedy: {en: Fit a governor made for this speed., es: Monte un limitador previsto para esta velocidad.}
    given: {device.tripping_speed: 1.4 m/s}
    examples:
      - {given: {device.max_tripping_speed: 1.4 m/s}, expect: pass}
      - {given: {device.max_tripping_speed: 1.39 m/s}, expect: fail}
