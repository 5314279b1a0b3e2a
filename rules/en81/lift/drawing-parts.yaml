# What hangs in the headroom, stands on the roof or stands in the pit, and the refuges, as boxes in plan.
format: 1
kinds: [lift]

assumptions:
  roof_part.kind: '"equipment"'
  pit_part.kind: '"equipment"'

quantities:
  headroom_part.is_placed:
    title: {en: The design places the headroom part in plan, es: El diseño sitúa en planta la pieza de la huida}
    formula: >-
      declared(headroom_part.from_left) and declared(headroom_part.from_front) and declared(headroom_part.width)
      and declared(headroom_part.depth)
  headroom_part.has_box:
    title: {en: The box of the headroom part is known, es: Se conoce el contorno de la pieza de la huida}
    formula: known(headroom_part.is_placed)
  headroom_part.may_be_anywhere:
    title: {en: The headroom part may be anywhere in the well, es: La pieza de la huida puede estar en todo el hueco}
    assumed: true
    formula: not headroom_part.has_box
  headroom_part.left:
    title: {en: Left edge of the headroom part, es: Borde izquierdo de la pieza de la huida}
    unit: mm
    formula: headroom_part.from_left - headroom_part.width / 2
  headroom_part.right:
    title: {en: Right edge of the headroom part, es: Borde derecho de la pieza de la huida}
    unit: mm
    formula: headroom_part.from_left + headroom_part.width / 2
  headroom_part.front:
    title: {en: Front edge of the headroom part, es: Borde delantero de la pieza de la huida}
    unit: mm
    formula: headroom_part.from_front - headroom_part.depth / 2
  headroom_part.rear:
    title: {en: Rear edge of the headroom part, es: Borde trasero de la pieza de la huida}
    unit: mm
    formula: headroom_part.from_front + headroom_part.depth / 2
  roof_part.is_placed:
    title: {en: The design places the roof part in plan, es: El diseño sitúa en planta la pieza del techo}
    formula: >-
      declared(roof_part.from_left) and declared(roof_part.from_front) and declared(roof_part.width)
      and declared(roof_part.depth)
  roof_part.has_box:
    title: {en: The box of the roof part is known, es: Se conoce el contorno de la pieza del techo}
    formula: known(roof_part.is_placed)
  roof_part.may_be_anywhere:
    title: {en: The roof part may be anywhere in the well, es: La pieza del techo puede estar en todo el hueco}
    assumed: true
    formula: not roof_part.has_box
  roof_part.left:
    title: {en: Left edge of the roof part, es: Borde izquierdo de la pieza del techo}
    unit: mm
    formula: roof_part.from_left - roof_part.width / 2
  roof_part.right:
    title: {en: Right edge of the roof part, es: Borde derecho de la pieza del techo}
    unit: mm
    formula: roof_part.from_left + roof_part.width / 2
  roof_part.front:
    title: {en: Front edge of the roof part, es: Borde delantero de la pieza del techo}
    unit: mm
    formula: roof_part.from_front - roof_part.depth / 2
  roof_part.rear:
    title: {en: Rear edge of the roof part, es: Borde trasero de la pieza del techo}
    unit: mm
    formula: roof_part.from_front + roof_part.depth / 2
  pit_part.is_placed:
    title: {en: The design places the pit part in plan, es: El diseño sitúa en planta la pieza del foso}
    formula: >-
      declared(pit_part.from_left) and declared(pit_part.from_front) and declared(pit_part.width)
      and declared(pit_part.depth)
  pit_part.has_box:
    title: {en: The box of the pit part is known, es: Se conoce el contorno de la pieza del foso}
    formula: known(pit_part.is_placed)
  pit_part.may_be_anywhere:
    title: {en: The pit part may be anywhere in the well, es: La pieza del foso puede estar en todo el hueco}
    assumed: true
    formula: not pit_part.has_box
  pit_part.left:
    title: {en: Left edge of the pit part, es: Borde izquierdo de la pieza del foso}
    unit: mm
    formula: pit_part.from_left - pit_part.width / 2
  pit_part.right:
    title: {en: Right edge of the pit part, es: Borde derecho de la pieza del foso}
    unit: mm
    formula: pit_part.from_left + pit_part.width / 2
  pit_part.front:
    title: {en: Front edge of the pit part, es: Borde delantero de la pieza del foso}
    unit: mm
    formula: pit_part.from_front - pit_part.depth / 2
  pit_part.rear:
    title: {en: Rear edge of the pit part, es: Borde trasero de la pieza del foso}
    unit: mm
    formula: pit_part.from_front + pit_part.depth / 2
  headroom.refuge.left:
    title: {en: Left edge of the roof's refuge, es: Borde izquierdo del refugio del techo}
    unit: mm
    formula: headroom.refuge.from_left - headroom.refuge.width / 2
  headroom.refuge.right:
    title: {en: Right edge of the roof's refuge, es: Borde derecho del refugio del techo}
    unit: mm
    formula: headroom.refuge.from_left + headroom.refuge.width / 2
  headroom.refuge.front:
    title: {en: Front edge of the roof's refuge, es: Borde delantero del refugio del techo}
    unit: mm
    formula: headroom.refuge.from_front - headroom.refuge.length / 2
  headroom.refuge.rear:
    title: {en: Rear edge of the roof's refuge, es: Borde trasero del refugio del techo}
    unit: mm
    formula: headroom.refuge.from_front + headroom.refuge.length / 2
  pit.refuge.left:
    title: {en: Left edge of the pit's refuge, es: Borde izquierdo del refugio del foso}
    unit: mm
    formula: pit.refuge.from_left - pit.refuge.width / 2
  pit.refuge.right:
    title: {en: Right edge of the pit's refuge, es: Borde derecho del refugio del foso}
    unit: mm
    formula: pit.refuge.from_left + pit.refuge.width / 2
  pit.refuge.front:
    title: {en: Front edge of the pit's refuge, es: Borde delantero del refugio del foso}
    unit: mm
    formula: pit.refuge.from_front - pit.refuge.length / 2
  pit.refuge.rear:
    title: {en: Rear edge of the pit's refuge, es: Borde trasero del refugio del foso}
    unit: mm
    formula: pit.refuge.from_front + pit.refuge.length / 2
