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
  shaft_load.offset:
    title: {en: "Distance from the middle of the span, over the span", es: "Distancia al centro del vano, entre el vano"}
    symbol: S_1/S
    formula: >-
      abs((shaft_load.at - min(support.at for support in shaft.supports))
      / (max(support.at for support in shaft.supports) - min(support.at for support in shaft.supports)) - 0.5)
  shaft_load.is_placed_gear:
    title: {en: It is a toothed wheel at a known place, es: Es una rueda dentada en una posición conocida}
    formula: >-
      shaft_load.is_gear and not shaft_load.is_worm and given(shaft_load.at) and shaft.has_supports
      and max(support.at for support in shaft.supports) > min(support.at for support in shaft.supports)
  shaft_load.face_is_between_supports:
    title: {en: Its teeth lie between the supports, es: Sus dientes están entre los apoyos}
    formula: shaft_load.is_placed_gear and given(shaft_load.mesh.face_width) and shaft_load.offset <= 0.5
  shaft_load.mounting_is_used:
    title: {en: It is a pinion whose Km follows from its mounting, es: Es un piñón cuyo Km se deduce de su montaje}
    formula: >-
      shaft_load.is_placed_gear and not shaft_load.on_wheel and given(shaft_load.mesh.mounting)
      and shaft_load.mesh.mounting != "overhung" and not given(shaft_load.mesh.load_distribution_factor)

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
      - {given: {shaft_load.member: wheel, gear.profile_shift: 0.5}, expect: pass, limit: 114 mm}
      - {given: {gear.members.pinion.rim_thickness: 9 mm, shaft_notch: {type: keyseat, at: 200 mm}}, expect: fail, value: 38 mm}
      - {given: {gear.members.pinion.rim_thickness: 9 mm, shaft_notch: {type: keyseat, at: 100 mm}}, expect: pass, value: 20 mm}
      - {given: {gear: {type: worm, module: 2 mm, worm: {diameter: 22 mm}}, shaft_load.member: worm}, expect: fail, limit: 18 mm}

  - id: shaft.gear-room
    since: 2
    title: {en: Face of a gear against the nearest support, es: Ancho de un engranaje frente al apoyo más próximo}
    cites: *consistency
    for_each: shaft in shafts if given(shaft.loads) and any(load.face_is_between_supports for load in shaft.loads)
    worst_of: shaft_load in shaft.loads if shaft_load.face_is_between_supports
    require: shaft_load.mesh.face_width / 2 <= min(abs(support.at - shaft_load.at) for support in shaft.supports)
    remedy:
      en: The gear would run into a bearing. Check its face_width, and place it by the middle of its face.
      es: El engranaje chocaría con un rodamiento. Revise su face_width y sitúelo por el centro de su ancho.
    examples:
      - {given: {shaft_load.at: 115 mm}, expect: pass, value: 15 mm, limit: 15 mm}
      - {given: {shaft_load.at: 290 mm}, expect: fail, limit: 10 mm}
      - {given: {shaft.loads.outer: {at: 301 mm, mesh: example, member: pinion}}, expect: pass, limit: 100 mm}

  - id: shaft.pinion-mounting
    since: 2
    title: {en: Mounting of a pinion against its place on the shaft, es: Montaje de un piñón frente a su posición en el eje}
    note:
      en: A centred pinion is within 0.175 of the span from its middle, here rounded up. An offset one is between the supports.
      es: Un piñón centrado dista del centro menos de 0,175 del vano, aquí redondeado al alza. Uno descentrado está entre los apoyos.
    cites: *consistency
    for_each: shaft in shafts if given(shaft.loads) and any(load.mounting_is_used for load in shaft.loads)
    worst_of: shaft_load in shaft.loads if shaft_load.mounting_is_used
    require: shaft_load.offset <= if(shaft_load.mesh.mounting == "centred" and sum(1 for support in shaft.supports) == 2, 0.18, 0.5)
    remedy:
      en: Check the pinion's place and the supports, or correct the mounting of its mesh to offset or overhung.
      es: Revise la posición del piñón y los apoyos, o corrija el mounting de su engranaje a offset u overhung.
    given: {gear.mounting: centred}
    examples:
      - {given: {shaft_load.at: 236 mm}, expect: pass, value: 0.18, limit: 0.18}
      - {given: {shaft_load.at: 150 mm}, expect: fail, value: 0.25}
      - {given: {shaft_load.at: 150 mm, shaft.supports.c.at: 200 mm}, expect: pass}
      - {given: {shaft_load.at: 350 mm, gear.mounting: offset}, expect: fail, value: 0.75, limit: 0.5}
