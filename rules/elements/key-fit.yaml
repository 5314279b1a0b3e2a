# Whether a key fits the shaft that holds it, and carries what that shaft does.
format: 1

quantities:
  key.seat_is_known:
    title: {en: The diameter at the key is known, es: Se conoce el diámetro en la chaveta}
    formula: given(key.diameter) or (given(key.shaft) and given(key.shaft.diameter))
  # A key is not tied to one keyseat, so it may sit on the thickest step.
  key.thickest_seat:
    title: {en: Thickest seat that the key may have, es: Mayor asiento que puede tener la chaveta}
    symbol: d_max
    unit: mm
    formula: if(given(key.diameter), key.diameter, key.shaft.thickest_step)
  shaft_notch.is_keyseat:
    title: {en: It is a keyseat, es: Es un chavetero}
    formula: given(shaft_notch.type) and shaft_notch.type == "keyseat"
  shaft_notch.hub_room:
    title: {en: Distance between the supports on either side, es: Distancia entre los apoyos de ambos lados}
    unit: mm
    formula: >-
      min(support.at for support in shaft.supports if support.at > shaft_notch.at)
      - max(support.at for support in shaft.supports if support.at < shaft_notch.at)
  shaft_notch.is_between_supports:
    title: {en: It lies between two supports, es: Está entre dos apoyos}
    formula: >-
      given(shaft_notch.at) and shaft.has_supports
      and any(support.at < shaft_notch.at for support in shaft.supports) and any(support.at > shaft_notch.at for support in shaft.supports)
  shaft.keyseats_are_between_supports:
    title: {en: Every keyseat lies between two supports, es: Todos los chaveteros están entre dos apoyos}
    formula: >-
      given(shaft.notches) and any(notch.is_keyseat for notch in shaft.notches)
      and all(notch.is_between_supports for notch in shaft.notches if notch.is_keyseat)

given: {key: {width: 8 mm, height: 7 mm, length: 40 mm}}

rules:
  - id: key.size
    since: 2
    title: {en: Size of the key against its shaft, es: Tamaño de la chaveta frente a su eje}
    note:
      en: >-
        Standard keys are at most about a third of the diameter wide and high, and four diameters long, and no higher
        than wide. The bounds of 0.6 and 6 diameters and 1.5 widths are this checker's choice.
      es: >-
        Las chavetas normalizadas miden a lo sumo un tercio del diámetro de ancho y de alto, y cuatro diámetros de largo,
        y no son más altas que anchas. Los límites de 0,6 y 6 diámetros y de 1,5 anchos son criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: key in keys if key.seat_is_known and (given(key.height) or given(key.width) or given(key.length))
    require: >-
      if(given(key.height), key.height <= 0.6 * key.thickest_seat, true)
      and if(given(key.width), key.width <= 0.6 * key.thickest_seat, true)
      and if(given(key.length), key.length <= 6 * key.thickest_seat, true)
      and if(given(key.height) and given(key.width), key.height <= 1.5 * key.width, true)
    remedy:
      en: The key is too large for its shaft, or too high for its width. Check its height, width and length against the diameter.
      es: La chaveta es demasiado grande para su eje, o demasiado alta para su ancho. Revise su altura, ancho y longitud frente al diámetro.
    given: {key.diameter: 30 mm}
    examples:
      - {given: {key.height: 18 mm, key.width: 15 mm}, expect: pass, limit: 18 mm}
      - {given: {key.height: 13 mm}, expect: fail, limit: 12 mm}
      - {given: {key.height: 70 mm, key.width: ~, key.diameter: ~, key.shaft: example, shaft.diameter: 30 mm}, expect: fail, limit: 18 mm}
      - {given: {key.width: 19 mm}, expect: fail, limit: 18 mm}
      - {given: {key.length: 181 mm}, expect: fail, limit: 180 mm}

  - id: key.room
    since: 2
    title: {en: Length of the key against the room on its shaft, es: Longitud de la chaveta frente al espacio en su eje}
    cites: *consistency
    for_each: key in keys if given(key.length) and given(key.shaft) and (key.shaft.keyseats_are_between_supports or given(key.shaft.length))
    require: >-
      key.length <= if(key.shaft.keyseats_are_between_supports,
      max(notch.hub_room for notch in key.shaft.notches if notch.is_keyseat), key.shaft.length)
    remedy:
      en: The hub would not fit on the shaft, or between its supports. State only the length that lies inside the hub.
      es: El cubo no cabría en el eje, o entre sus apoyos. Indique solo la longitud que queda dentro del cubo.
    given:
      key.shaft: example
      shaft: {length: 200 mm, supports: {a: {at: 10 mm}, b: {at: 130 mm}, c: {at: 190 mm}}, notches: {hub: {type: keyseat, at: 60 mm}}}
    examples:
      - {given: {key.length: 120 mm}, expect: pass, limit: 120 mm}
      - {given: {key.length: 61 mm, shaft.notches.hub.at: 160 mm}, expect: fail, limit: 60 mm}
      - {given: {key.length: 201 mm, shaft.notches.hub.at: 0 mm}, expect: fail, limit: 200 mm}

  - id: key.shaft-diameter
    since: 2
    title: {en: Diameter at the key against its shaft, es: Diámetro en la chaveta frente al de su eje}
    note:
      en: A seat may be a quarter thicker than any step that the shaft declares. That margin is this checker's choice.
      es: Un asiento puede superar en un cuarto a todo escalón declarado del eje. Ese margen es criterio de este programa.
    cites: *consistency
    for_each: key in keys if given(key.diameter) and given(key.shaft) and given(key.shaft.diameter)
    require: key.diameter <= 1.25 * key.shaft.thickest_step and key.diameter >= 0.98 * key.shaft.thinnest_step
    remedy:
      en: The shaft has no step of this diameter. Check the key's diameter, or state it in the shaft's keyseat.
      es: El eje no tiene un escalón de este diámetro. Revise el de la chaveta o indíquelo en el chavetero del eje.
    given: {key.shaft: example, shaft.diameter: 40 mm}
    examples:
      - {given: {key.diameter: 50 mm}, expect: pass, limit: 50 mm}
      - {given: {key.diameter: 51 mm}, expect: fail}
      - {given: {key.diameter: 30 mm}, expect: fail, limit: 39.2 mm}
      - {given: {key.diameter: 30 mm, shaft_notch.diameter: 30 mm}, expect: pass}

  - id: key.shaft-torque
    since: 2
    title: {en: Torque through the key against the shaft's, es: Par en la chaveta frente al del eje}
    note:
      en: A hub in the middle of a shaft may drive both its ends, and so carry twice its torque.
      es: Un cubo en el centro de un eje puede mover sus dos extremos y transmitir así el doble de su par.
    cites: *consistency
    for_each: key in keys if given(key.torque) and given(key.shaft) and given(key.shaft.torque)
    require: key.torque <= 2.1 * key.shaft.torque
    remedy:
      en: The key carries more than its shaft can take from it. Check the torques of both.
      es: La chaveta transmite más de lo que su eje puede recibir de ella. Revise los pares de ambos.
    given: {key.shaft: example, shaft.torque: 100 N*m}
    examples:
      - {given: {key.torque: 210 N*m}, expect: pass, limit: 210 N*m}
      - {given: {key.torque: 211 N*m}, expect: fail}

  - id: key.material-thickness
    since: 2
    title: {en: Thickness for which the key's strengths hold, es: Espesor para el que valen las resistencias de la chaveta}
    cites: *consistency
    for_each: key in keys if given(key.material.max_thickness) and given(key.height) and given(key.width)
    require: min(key.height, key.width) <= key.material.max_thickness
    remedy:
      en: Name the grade for this thickness, or state its strengths and max_thickness.
      es: Elija el grado para este espesor, o indique sus resistencias y max_thickness.
    examples:
      - {given: {key.material.max_thickness: 7 mm}, expect: pass}
      - {given: {key.material.max_thickness: 6 mm}, expect: fail}

examples:
  - given: {shaft.supports: {a: {at: 0 mm}, b: {at: 100 mm}}, shaft_notch.at: 150 mm}
    values: {shaft_notch.is_between_supports: false}
