# A pin's span or lever must have room for the plates that bear on it: a shorter one would understate its bending.
format: 1

quantities:
  pin_plate.is_pair:
    title: {en: It is a pair of known thickness, es: Es un par de espesor conocido}
    formula: given(pin_plate.thickness) and given(pin_plate.arrangement) and pin_plate.arrangement == "pair"
  pin_plate.is_single:
    title: {en: It is a single plate of known thickness, es: Es una sola placa de espesor conocido}
    formula: given(pin_plate.thickness) and given(pin_plate.arrangement) and pin_plate.arrangement == "single"
  pin.pairs:
    title: {en: Number of pairs of plates, es: Número de pares de placas}
    formula: sum(1 for plate in pin.plates if plate.is_pair)
  pin.cheek:
    title: {en: Thickness of the thinnest cheek, es: Espesor de la oreja más delgada}
    symbol: t_c
    unit: mm
    formula: if(pin.pairs > 0, min(plate.thickness for plate in pin.plates if plate.is_pair), 0 mm)
  # Of two pairs, the thinner is put outside, which leaves the sum no larger than it can be either way.
  pin.least_gap:
    title: {en: Least gap between the supports, es: Hueco mínimo entre los apoyos}
    symbol: b
    unit: mm
    formula: >-
      max(if(given(pin.loaded_length), pin.loaded_length, 0 mm), (plate.thickness for plate in pin.plates if plate.is_single),
      if(pin.pairs > 1, pin.cheek + max(plate.thickness for plate in pin.plates if plate.is_pair), 0 mm))
  pin.plate_lever:
    title: {en: Least lever that the plates leave, es: Brazo mínimo que dejan las placas}
    symbol: a_p
    unit: mm
    formula: >-
      pin.cheek
      + if(any(plate.is_single for plate in pin.plates), min(plate.thickness for plate in pin.plates if plate.is_single) / 2, 0 mm)
      + max(0 mm, (plate.thickness / 2 for plate in pin.plates
      if given(plate.thickness) and given(plate.arrangement) and plate.arrangement == "clamping_pair"))
  # Whatever loads the pin, listed or not, needs some length to bear on.
  pin.least_lever:
    title: {en: Least lever, es: Brazo mínimo}
    symbol: a_min
    unit: mm
    formula: >-
      max(if(given(pin.plates), pin.plate_lever, 0 mm),
      if(given(pin.force) and given(pin.diameter) and given(pin.material.yield_strength),
      pin.force / (2 * pin.diameter * pin.material.yield_strength), 0 mm))

rules:
  - id: pin.span
    since: 2
    title: {en: Span of the pin against its plates, es: Luz del pasador frente a sus placas}
    note:
      en: The span runs between the middles of the supports, so it holds one cheek and all that lies between the two.
      es: La luz se mide entre los centros de los apoyos, así que abarca una oreja y todo lo que queda entre ambas.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: pin in pins if given(pin.span) and given(pin.plates)
    when: any(plate.is_pair or plate.is_single for plate in pin.plates)
    require: if(pin.least_gap > 0 mm, pin.span >= pin.cheek + pin.least_gap, pin.span > pin.cheek)
    remedy:
      en: The plates and the loaded length do not fit in the span. Measure it between the middles of the supports.
      es: Las placas y la longitud cargada no caben en la luz. Mídala entre los centros de los apoyos.
    given: {pin.plates.fork: {arrangement: pair, thickness: 6 mm}, pin.span: 20 mm}
    examples:
      - {given: {pin.span: 4 mm}, expect: fail, limit: 6 mm}
      - {given: {pin.span: 6 mm}, expect: fail}
      - {expect: pass, limit: 6 mm}
      - {given: {pin.plates.eye: {arrangement: single, thickness: 14 mm}}, expect: pass, limit: 20 mm}
      - {given: {pin.loaded_length: 15 mm}, expect: fail, limit: 21 mm}
      - {given: {pin.plates.tube: {arrangement: pair, thickness: 9 mm}}, expect: fail, limit: 21 mm}
      - {given: {pin.plates.fork: {arrangement: single, thickness: 21 mm}}, expect: fail, limit: 21 mm}
      - {given: {pin.plates.fork.thickness: ~}, expect: not_applicable}

  - id: pin.lever
    since: 2
    title: {en: Lever of the pin against its plates, es: Brazo del pasador frente a sus placas}
    note:
      en: A plate bears on the pin at its middle, even where it touches its neighbour, and over a length that does not crush the pin.
      es: Una placa apoya en el pasador por su centro, aunque toque a la contigua, y en una longitud que no lo aplaste.
    cites: *consistency
    for_each: pin in pins if given(pin.lever)
    when: pin.least_lever > 0 mm
    require: pin.lever >= pin.least_lever
    remedy:
      en: The plates do not fit in the lever. Measure it from the middle of the loaded plate.
      es: Las placas no caben en el brazo. Mídalo desde el centro de la placa cargada.
    given: {pin.plates.link: {arrangement: single, thickness: 20 mm}, pin.lever: 10 mm}
    examples:
      - {given: {pin.plates.boss: {arrangement: socket, thickness: 60 mm}}, expect: pass, limit: 10 mm}
      - {given: {pin.plates.tube: {arrangement: clamping_pair, thickness: 4 mm}}, expect: fail, limit: 12 mm}
      - {given: {pin.plates.tube: {arrangement: pair, thickness: 4 mm}}, expect: fail, limit: 14 mm}
      - {given: {pin.plates.link.arrangement: socket}, expect: not_applicable}
      - {given: {pin: {lever: 1 mm, force: 24 kN, diameter: 20 mm, material: {yield_strength: 300 MPa}}}, expect: fail, limit: 2 mm}

  - id: pin.wall-spacing
    since: 2
    title: {en: Spacing of the clamping walls against their thickness, es: Separación de las paredes de empotramiento frente a su espesor}
    cites: *consistency
    for_each: pin in pins if given(pin.plates) and any(given(plate.spacing) and given(plate.thickness) for plate in pin.plates)
    worst_of: pin_plate in pin.plates if given(pin_plate.spacing) and given(pin_plate.thickness)
    require: pin_plate.spacing >= pin_plate.thickness
    remedy:
      en: The two walls would overlap. Check their thickness and the spacing of their mid-planes.
      es: Las dos paredes se solaparían. Revise su espesor y la separación de sus planos medios.
    examples:
      - {given: {pin_plate: {spacing: 8 mm, thickness: 8 mm}}, expect: pass}
      - {given: {pin_plate: {spacing: 40 mm, thickness: 50 mm}}, expect: fail}
