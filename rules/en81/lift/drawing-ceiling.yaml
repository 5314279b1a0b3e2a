# The lowest thing over each part of the car, above the highest landing: the ceiling, or a part that hangs under it.
format: 1
kinds: [lift]

quantities:
  headroom_part.is_counted:
    title: {en: The unplaced headroom part counts everywhere, es: La pieza de la huida sin situar cuenta en todas partes}
    formula: not headroom_part.has_box and reading.is_cautious and headroom_part.may_be_anywhere
  headroom.parts_are_placed:
    title: {en: Every headroom part is placed in plan, es: Todas las piezas de la huida están situadas en planta}
    formula: all(headroom_part.is_placed for headroom_part in headroom.parts)
  headroom_part.is_over_car:
    title: {en: The headroom part hangs over the car, es: La pieza de la huida cuelga sobre la cabina}
    formula: >-
      headroom_part.has_box and headroom_part.left < car.body_right and car.body_left < headroom_part.right
      and headroom_part.front < car.body_rear and car.body_front < headroom_part.rear
  headroom_part.cut_left:
    title: {en: Left edge of what hangs over the car, es: Borde izquierdo de lo que cuelga sobre la cabina}
    unit: mm
    formula: max(headroom_part.left, car.body_left)
  headroom_part.cut_right:
    title: {en: Right edge of what hangs over the car, es: Borde derecho de lo que cuelga sobre la cabina}
    unit: mm
    formula: min(headroom_part.right, car.body_right)
  headroom_part.cut_front:
    title: {en: Front edge of what hangs over the car, es: Borde delantero de lo que cuelga sobre la cabina}
    unit: mm
    formula: max(headroom_part.front, car.body_front)
  headroom_part.cut_rear:
    title: {en: Rear edge of what hangs over the car, es: Borde trasero de lo que cuelga sobre la cabina}
    unit: mm
    formula: min(headroom_part.rear, car.body_rear)
  car.lid:
    title: {en: Lowest level over the car's body, es: Cota más baja sobre la caja de la cabina}
    unit: mm
    formula: >-
      min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
      headroom_part.left < car.body_right and car.body_left < headroom_part.right and headroom_part.front
      < car.body_rear and car.body_front < headroom_part.rear, headroom_part.is_counted)))
  car.roof.standing_lid:
    title: {en: Lowest level over the standing area, es: Cota más baja sobre la zona pisable}
    unit: mm
    formula: >-
      min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
      headroom_part.left < car.roof.standing_right and car.roof.standing_left < headroom_part.right
      and headroom_part.front < car.roof.standing_rear and car.roof.standing_front < headroom_part.rear,
      headroom_part.is_counted)))
  roof_part.lid:
    title: {en: Lowest level over the roof part, es: Cota más baja sobre la pieza del techo}
    unit: mm
    formula:
      - when: roof_part.has_box
        value: >-
          min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
          headroom_part.left < roof_part.right and roof_part.left < headroom_part.right and headroom_part.front
          < roof_part.rear and roof_part.front < headroom_part.rear, headroom_part.is_counted)))
      - when: reading.is_cautious and roof_part.may_be_anywhere
        value: min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts))
      - value: headroom.height
  roof_edge.lid:
    title: {en: Lowest level over the handrail, es: Cota más baja sobre el pasamanos}
    unit: mm
    formula: >-
      min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
      headroom_part.left < roof_edge.right and roof_edge.left < headroom_part.right and headroom_part.front
      < roof_edge.rear and roof_edge.front < headroom_part.rear, headroom_part.is_counted)))
  # EN 81-20 keeps a zone clear on both sides of the handrail. Its widths are recalled.
  roof_edge.zone_outwards:
    title: {en: Reach of the zone outside a handrail, es: Alcance de la zona por fuera de un pasamanos}
    unit: mm
    formula: if(standard == "en81-20:2020", 0.1 m, 0 m)
  roof_edge.zone_inwards:
    title: {en: Reach of the zone inside a handrail, es: Alcance de la zona por dentro de un pasamanos}
    unit: mm
    formula: if(standard == "en81-20:2020", 0.4 m, 0 m)
  roof_edge.zone_left:
    title: {en: Left edge of the handrail's zone, es: Borde izquierdo de la zona del pasamanos}
    unit: mm
    formula: >-
      roof_edge.left - if(roof_edge == roof_edges.left, roof_edge.zone_outwards, roof_edge == roof_edges.right,
      roof_edge.zone_inwards, 0 m)
  roof_edge.zone_right:
    title: {en: Right edge of the handrail's zone, es: Borde derecho de la zona del pasamanos}
    unit: mm
    formula: >-
      roof_edge.right + if(roof_edge == roof_edges.right, roof_edge.zone_outwards, roof_edge == roof_edges.left,
      roof_edge.zone_inwards, 0 m)
  roof_edge.zone_front:
    title: {en: Front edge of the handrail's zone, es: Borde delantero de la zona del pasamanos}
    unit: mm
    formula: >-
      roof_edge.front - if(roof_edge == roof_edges.front, roof_edge.zone_outwards, roof_edge == roof_edges.rear,
      roof_edge.zone_inwards, 0 m)
  roof_edge.zone_rear:
    title: {en: Rear edge of the handrail's zone, es: Borde trasero de la zona del pasamanos}
    unit: mm
    formula: >-
      roof_edge.rear + if(roof_edge == roof_edges.rear, roof_edge.zone_outwards, roof_edge == roof_edges.front,
      roof_edge.zone_inwards, 0 m)
  roof_edge.zone_lid:
    title: {en: Lowest level over the handrail's zone, es: Cota más baja sobre la zona del pasamanos}
    unit: mm
    formula: >-
      min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
      headroom_part.left < roof_edge.zone_right and roof_edge.zone_left < headroom_part.right and headroom_part.front
      < roof_edge.zone_rear and roof_edge.zone_front < headroom_part.rear, headroom_part.is_counted)))
  headroom.refuge.is_placed:
    title: {en: The design places the roof's refuge in plan, es: El diseño sitúa en planta el refugio del techo}
    formula: declared(headroom.refuge.from_left) and declared(headroom.refuge.from_front)
  headroom.refuge.may_be_anywhere:
    title: {en: The refuge may be anywhere on the roof, es: El refugio puede estar en todo el techo}
    assumed: true
    formula: not known(headroom.refuge.is_placed)
  headroom.refuge.lid:
    title: {en: Lowest level over the roof's refuge, es: Cota más baja sobre el refugio del techo}
    unit: mm
    formula:
      - when: known(headroom.refuge.is_placed)
        value: >-
          min(headroom.height, (headroom_part.underside for headroom_part in headroom.parts if if(headroom_part.has_box,
          headroom_part.left < headroom.refuge.right and headroom.refuge.left < headroom_part.right
          and headroom_part.front < headroom.refuge.rear and headroom.refuge.front < headroom_part.rear,
          headroom_part.is_counted)))
      - {when: reading.is_cautious and headroom.refuge.may_be_anywhere, value: car.lid}
      - value: headroom.height
