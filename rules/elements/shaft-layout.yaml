# Checks the positions of a shaft's gears and hubs against its bearings and the shafts that it meshes with.
format: 1

quantities:
  shaft_load.offset:
    title: {en: "Distance from the middle of the span, over the span", es: "Distancia al centro del vano, entre el vano"}
    symbol: S_1/S
    formula: >-
      abs((shaft_load.at - shaft.first_support) / (shaft.last_support - shaft.first_support) - 0.5)
  shaft_load.is_placed_gear:
    title: {en: It is a toothed wheel at a known place, es: Es una rueda dentada en una posición conocida}
    formula: >-
      shaft_load.is_gear and not shaft_load.is_worm and given(shaft_load.at) and shaft.has_supports
      and shaft.last_support > shaft.first_support
  shaft_load.face_is_between_supports:
    title: {en: Its teeth lie between the supports, es: Sus dientes están entre los apoyos}
    formula: shaft_load.is_placed_gear and given(shaft_load.mesh.face_width) and shaft_load.offset <= 0.5
  shaft_load.mounting_is_used:
    title: {en: It is a gear whose Km follows from its mounting, es: Es una rueda cuyo Km se deduce de su montaje}
    formula: >-
      shaft_load.is_placed_gear and shaft_load.mesh.type != "worm" and given(shaft_load.mesh.mounting)
      and shaft_load.mesh.mounting != "overhung" and not given(shaft_load.mesh.load_distribution_factor)
  shaft_load.is_aimed:
    title: {en: It is a spur gear whose mate's direction is known, es: Es una rueda recta con la dirección de su conjugada conocida}
    formula: shaft_load.is_gear and shaft_load.mesh.type == "spur" and given(shaft_load.mate_angle)
  # The sum is zero where each sees the other opposite, whichever end of its shaft each calls the left.
  shaft_load.mate_mismatch:
    title: {en: Sum of the cosines of the two mate angles, es: Suma de los cosenos de los dos ángulos de la conjugada}
    formula: >-
      min(2, (min(2, (abs(cos(shaft_load.mate_angle) + cos(mate.mate_angle)) for mate in other.loads if mate.is_aimed
      and mate.mesh == shaft_load.mesh and mate.on_wheel != shaft_load.on_wheel)) for other in shafts if given(other.loads)))
  shaft_load.has_mate:
    title: {en: Another shaft carries its mate, es: Otro eje lleva su conjugada}
    formula: >-
      shaft_load.is_aimed and any(any(mate.is_aimed and mate.mesh == shaft_load.mesh and mate.on_wheel != shaft_load.on_wheel
      for mate in other.loads) for other in shafts if given(other.loads))
  shaft.first_support:
    title: {en: Place of the first support, es: Posición del primer apoyo}
    unit: mm
    formula: min(support.at for support in shaft.supports)
  shaft.last_support:
    title: {en: Place of the last support, es: Posición del último apoyo}
    unit: mm
    formula: max(support.at for support in shaft.supports)
  # A place exactly at a support is a simplification, and an overhung wheel may be dished over its bearing.
  shaft.least_clearance:
    title: {en: Least distance of a load or keyseat from a support, es: Menor distancia de una carga o un chavetero a un apoyo}
    unit: mm
    formula: >-
      min(min(shaft.last_support - shaft.first_support,
      (abs(load.at - support.at) for load in shaft.loads
      if load.at > shaft.first_support and load.at < shaft.last_support and load.at != support.at),
      (abs(notch.at - support.at) for notch in shaft.notches
      if notch.is_keyseat and notch.is_between_supports and notch.at != support.at)) for support in shaft.supports)

given:
  gear: {type: spur, module: 2 mm, face_width: 30 mm, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}
  shaft: {diameter: 20 mm, supports: {a: {at: 100 mm}, b: {at: 300 mm}}}
  shaft_load: {at: 200 mm, mesh: example, member: pinion}

rules:
  - id: shaft.gear-room
    since: 2
    title: {en: Face of a gear against the nearest support, es: Ancho de un engranaje frente al apoyo más próximo}
    cites: &consistency
      consistency: {confirmed: unverified}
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

  - id: shaft.gear-mounting
    since: 2
    title: {en: Mounting of a gear against its place on the shaft, es: Montaje de un engranaje frente a su posición en el eje}
    note:
      en: A centred pinion is within 0.175 of the span from its middle, here rounded up. An offset one is between the supports.
      es: Un piñón centrado dista del centro menos de 0,175 del vano, aquí redondeado al alza. Uno descentrado está entre los apoyos.
    cites: *consistency
    for_each: shaft in shafts if given(shaft.loads) and any(load.mounting_is_used for load in shaft.loads)
    worst_of: shaft_load in shaft.loads if shaft_load.mounting_is_used
    valid:
      - if: not shaft_load.on_wheel or shaft_load.offset <= 0.5
        otherwise:
          en: Km is derived only for gears between bearings, and this wheel is overhung; state load_distribution_factor
          es: Km solo se calcula con las ruedas entre rodamientos, y esta va en voladizo; indique load_distribution_factor
    require: >-
      shaft_load.offset
      <= if(shaft_load.mesh.mounting == "centred" and not shaft_load.on_wheel and sum(1 for support in shaft.supports) == 2, 0.18, 0.5)
    remedy:
      en: Check the pinion's place and the supports, or correct the mounting of its mesh to offset or overhung.
      es: Revise la posición del piñón y los apoyos, o corrija el mounting de su engranaje a offset u overhung.
    given: {gear.mounting: centred}
    examples:
      - {given: {shaft_load.at: 236 mm}, expect: pass, value: 0.18, limit: 0.18}
      - {given: {shaft_load.at: 150 mm}, expect: fail, value: 0.25}
      - {given: {shaft_load.at: 150 mm, shaft.supports.c.at: 200 mm}, expect: pass}
      - {given: {shaft_load.at: 350 mm, gear.mounting: offset}, expect: fail, value: 0.75, limit: 0.5}
      - {given: {shaft_load.at: 150 mm, shaft_load.member: wheel}, expect: pass}
      - {given: {shaft_load.at: 301 mm, shaft_load.member: wheel}, expect: out_of_range}

  - id: shaft.mate-angles
    since: 2
    title: {en: Directions in which two gears see each other, es: Direcciones en que se ven dos ruedas conjugadas}
    note:
      en: >-
        If one gear has its mate below, the mate has it above. The angle matters only where a shaft has other loads. The
        bound, some ten degrees, is this checker's choice.
      es: >-
        Si una rueda tiene debajo a su conjugada, esta la tiene encima. El ángulo solo importa si el eje tiene otras cargas.
        El límite, unos diez grados, es criterio de este programa.
    cites: *consistency
    for_each: shaft in shafts if given(shaft.loads) and sum(1 for load in shaft.loads) > 1 and any(load.has_mate for load in shaft.loads)
    worst_of: shaft_load in shaft.loads if shaft_load.has_mate
    require: shaft_load.mate_mismatch <= 0.2
    remedy:
      en: The two gears of a mesh lie opposite each other. Check mate_angle on both shafts; 0 deg is below and 180 deg above.
      es: Las dos ruedas de un engranaje están enfrentadas. Revise mate_angle en ambos ejes; 0 deg es abajo y 180 deg arriba.
    given:
      shaft_load.mate_angle: 0 deg
      shaft.loads.drum: {at: 250 mm, force_y: 1 kN}
      shafts.next.loads.wheel: {mesh: example, member: wheel, mate_angle: 180 deg}
    examples:
      - {expect: pass}
      - {given: {shaft_load.mate_angle: 180 deg}, expect: fail, value: 2, limit: 0.2}
      - {given: {shaft_load.mate_mismatch: 0.2}, expect: pass}

  - id: shaft.bearing-room
    since: 2
    title: {en: Loads and keyseats against the nearest bearing, es: Cargas y chaveteros frente al rodamiento más próximo}
    note:
      en: A bearing and the hub beside it take up at least a quarter of the shaft's diameter. That bound is this checker's choice.
      es: Un rodamiento y el cubo contiguo ocupan al menos un cuarto del diámetro del eje. Ese límite es criterio de este programa.
    cites: *consistency
    for_each: >-
      shaft in shafts if shaft.has_loads and given(shaft.notches) and given(shaft.diameter)
      and given(shaft.loading) and shaft.loading == "rotating"
    require: shaft.least_clearance >= shaft.thinnest_step / 4
    remedy:
      en: A load or a keyseat lies inside a bearing. Check its place, and those of the supports.
      es: Una carga o un chavetero queda dentro de un rodamiento. Revise su posición y la de los apoyos.
    given: {shaft.loading: rotating, shaft.notches: {}}
    examples:
      - {given: {shaft_load.at: 105 mm}, expect: pass, value: 5 mm, limit: 5 mm}
      - {given: {shaft_load.at: 298 mm}, expect: fail, value: 2 mm}
      - {given: {shaft_load.at: 302 mm}, expect: pass}
      - {given: {shaft_notch: {type: keyseat, at: 103 mm}}, expect: fail, value: 3 mm}
      - {given: {shaft_notch: {type: keyseat, at: 100 mm}}, expect: pass}

examples:
  - {given: {shaft_load.mate_angle: 0 deg}, values: {shaft_load.has_mate: false}}
