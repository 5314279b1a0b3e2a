# Whether a gear fits the shaft that carries it.
format: 1

quantities:
  shaft_load.is_gear:
    title: {en: It is a gear that turns, es: Es un engranaje que gira}
    formula: >-
      given(shaft_load.mesh) and given(shaft_load.member) and given(shaft_load.mesh.type)
      and not (shaft_load.on_wheel and shaft_load.mesh.type == "rack")
  shaft_load.is_worm:
    title: {en: It is a worm, es: Es un sinfín}
    formula: shaft_load.mesh.type == "worm" and not shaft_load.on_wheel
  shaft_load.is_sized:
    title: {en: It is a gear of known diameter, es: Es un engranaje de diámetro conocido}
    formula: >-
      shaft_load.is_gear and given(shaft_load.mesh.module)
      and if(shaft_load.on_wheel, given(shaft_load.mesh.members.wheel.teeth),
      given(shaft_load.mesh.members.pinion.teeth) or given(shaft_load.mesh.worm.diameter))
  shaft_load.is_keyed:
    title: {en: A keyseat lies at its place, es: Hay un chavetero en su posición}
    formula: >-
      given(shaft_load.at) and given(shaft.notches)
      and any(notch.is_keyseat and given(notch.at) and notch.at == shaft_load.at for notch in shaft.notches)
  # Without the clearance at the root, which differs between tooth forms.
  shaft_load.core_diameter:
    title: {en: Diameter below the working depth of the teeth, es: Diámetro bajo la altura útil de los dientes}
    symbol: d_c
    unit: mm
    formula: >-
      if(shaft_load.on_wheel, shaft_load.mesh.wheel_diameter, shaft_load.mesh.pinion_diameter) - 2 * shaft_load.mesh.module
      * (1 - if(given(shaft_load.mesh.profile_shift), if(shaft_load.on_wheel, -1, 1) * shaft_load.mesh.profile_shift, 0))
  shaft_load.stated_rim:
    title: {en: "Rim that the gear states, if any", es: "Llanta que indica el engranaje, si la hay"}
    unit: mm
    formula: >-
      if(shaft_load.on_wheel, if(given(shaft_load.mesh.members.wheel.rim_thickness), shaft_load.mesh.members.wheel.rim_thickness, 0 mm),
      given(shaft_load.mesh.members.pinion.rim_thickness), shaft_load.mesh.members.pinion.rim_thickness, 0 mm)

given:
  gear: {type: spur, module: 2 mm, face_width: 30 mm, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
  shaft: {diameter: 20 mm, supports: {a: {at: 100 mm}, b: {at: 300 mm}}}
  shaft_load: {at: 200 mm, mesh: example, member: pinion}

rules:
  - id: shaft.gear-core
    since: 2
    title: {en: Shaft against the core of its gears, es: Eje frente al núcleo de sus engranajes}
    note:
      en: A keyed gear must hold the shaft and its own rim. Teeth cut into the shaft leave a thinner section, which the shaft must declare.
      es: Un engranaje enchavetado debe contener el eje y su llanta. Los dientes tallados en el eje dejan una sección menor, que el eje debe declarar.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: shaft in shafts if given(shaft.diameter) and given(shaft.loads) and any(load.is_sized for load in shaft.loads)
    worst_of: shaft_load in shaft.loads if shaft_load.is_sized
    require: shaft.thinnest_step + if(shaft_load.is_keyed, 2 * shaft_load.stated_rim, 0 mm) <= shaft_load.core_diameter
    remedy:
      en: The shaft does not fit inside the gear. Check its diameter against the gear's module, teeth and rim, or add the thinner section as a notch.
      es: El eje no cabe dentro del engranaje. Revise su diámetro frente al módulo, los dientes y la llanta, o añada la sección menor como entalla.
    examples:
      - {given: {shaft.diameter: 36 mm}, expect: pass, limit: 36 mm}
      - {given: {shaft.diameter: 40 mm, gear.profile_shift: 0.5}, expect: fail, limit: 38 mm}
      - {given: {shaft_load.member: wheel, gear.members.wheel.teeth: 20, gear.profile_shift: 0.8}, expect: pass, limit: 32.8 mm}
      - {given: {shaft_load.member: wheel, gear.profile_shift: 0.5}, expect: pass, limit: 114 mm}
      - {given: {gear.members.pinion.rim_thickness: 9 mm, shaft_notch: {type: keyseat, at: 200 mm}}, expect: fail, value: 38 mm}
      - {given: {gear.members.pinion.rim_thickness: 9 mm, shaft_notch: {type: keyseat, at: 100 mm}}, expect: pass, value: 20 mm}
      - {given: {gear: {type: worm, module: 2 mm, worm: {diameter: 22 mm}}, shaft_load.member: worm}, expect: fail, limit: 18 mm}
