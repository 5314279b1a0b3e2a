# The car in plan, as boxes. Left and right are measured from the left wall, and front and rear from the entrance wall,
# as seen from a landing.
format: 1
kinds: [lift]

assumptions:
  # No lining is the safe reading, except for a handrail that faces it.
  well.fascia: if(not claimed(car.roof.balustrade.sides.front), 0 mm)
  rail.gauge: if(rail == rails.car, car.width + 2 * car.wall_thickness)

load_cases:
  # A clearance is worked out twice where a safe default stands in for a field, to tell whether it fails on that alone.
  readings:
    each: reading
    columns:
      is_cautious: {title: {en: Omitted fields take their safe defaults, es: Los campos omitidos toman su valor seguro}}
    cases:
      cautious:
        title: {en: with the safe defaults, es: con los valores seguros por defecto}
        is_cautious: true
      favourable:
        title: {en: with omitted fields at their best, es: con los campos omitidos en su mejor valor}
        is_cautious: false
  roof_edges:
    each: roof_edge
    columns:
      has_handrail: {title: {en: The edge has a handrail, es: El borde tiene pasamanos}}
      wall_gap: {title: {en: Gap from this edge to the wall, es: Distancia de este borde a la pared}, unit: mm}
      left: {title: {en: Left edge of the handrail, es: Borde izquierdo del pasamanos}, unit: mm}
      right: {title: {en: Right edge of the handrail, es: Borde derecho del pasamanos}, unit: mm}
      front: {title: {en: Front edge of the handrail, es: Borde delantero del pasamanos}, unit: mm}
      rear: {title: {en: Rear edge of the handrail, es: Borde trasero del pasamanos}, unit: mm}
    cases:
      left:
        title: {en: left edge of the roof, es: borde izquierdo del techo}
        has_handrail: claimed(car.roof.balustrade.sides.left)
        wall_gap: car.body_left
        left: car.body_left + car.roof.balustrade.edge_distance
        right: car.body_left + car.roof.balustrade.inset
        front: car.body_front
        rear: car.body_rear
      right:
        title: {en: right edge of the roof, es: borde derecho del techo}
        has_handrail: claimed(car.roof.balustrade.sides.right)
        wall_gap: well.width - car.body_right
        left: car.body_right - car.roof.balustrade.inset
        right: car.body_right - car.roof.balustrade.edge_distance
        front: car.body_front
        rear: car.body_rear
      front:
        title: {en: front edge of the roof, es: borde delantero del techo}
        has_handrail: claimed(car.roof.balustrade.sides.front)
        wall_gap: car.body_front - well.fascia
        left: car.body_left
        right: car.body_right
        front: car.body_front + car.roof.balustrade.edge_distance
        rear: car.body_front + car.roof.balustrade.inset
      rear:
        title: {en: rear edge of the roof, es: borde trasero del techo}
        has_handrail: claimed(car.roof.balustrade.sides.rear)
        wall_gap: well.depth - car.body_rear
        left: car.body_left
        right: car.body_right
        front: car.body_rear - car.roof.balustrade.inset
        rear: car.body_rear - car.roof.balustrade.edge_distance
  car_rails:
    each: car_rail
    columns:
      left: {title: {en: Left edge of the car rail, es: Borde izquierdo de la guía de cabina}, unit: mm}
      right: {title: {en: Right edge of the car rail, es: Borde derecho de la guía de cabina}, unit: mm}
    cases:
      left:
        title: {en: left rail of the car, es: guía izquierda de cabina}
        left: car.from_left - rails.car.gauge / 2 - rails.car.profile.height
        right: car.from_left - rails.car.gauge / 2
      right:
        title: {en: right rail of the car, es: guía derecha de cabina}
        left: car.from_left + rails.car.gauge / 2
        right: car.from_left + rails.car.gauge / 2 + rails.car.profile.height

quantities:
  # A design that states none of these types its clearances, and is asked for no dimension.
  well.is_drawn:
    title: {en: The design gives dimensions of its drawing, es: El diseño da cotas de su plano}
    formula: >-
      given(well.width) or given(well.depth) or given(well.fascia) or given(headroom.height) or given(headroom.parts)
      or given(pit.parts) or given(car.from_left) or given(car.wall_thickness) or given(car.below_floor)
      or given(car.roof.level) or given(car.roof.parts) or given(car.roof.balustrade.sides) or given(doors.from_left)
      or given(doors.car_entrance_width) or given(doors.landing_offset) or given(doors.opens_to) or given(doors.panels)
      or given(doors.landing.sill_depth) or given(doors.landing.setback) or given(doors.car.sill_depth)
      or given(doors.car.setback) or given(buffers.car.pedestal) or given(rails.car.gauge)
      or given(rails.car.from_front) or given(headroom.refuge.from_left) or given(pit.refuge.from_left)
      or well.drive_is_drawn
  car.body_left:
    title: {en: Left edge of the car's body, es: Borde izquierdo de la caja de la cabina}
    unit: mm
    formula: car.from_left - car.width / 2 - car.wall_thickness
  car.body_right:
    title: {en: Right edge of the car's body, es: Borde derecho de la caja de la cabina}
    unit: mm
    formula: car.from_left + car.width / 2 + car.wall_thickness
  car.body_front:
    title: {en: Front edge of the car's body, es: Borde delantero de la caja de la cabina}
    unit: mm
    formula: doors.landing.sill_depth + well.sill_gap + doors.car.sill_depth
  car.body_rear:
    title: {en: Rear edge of the car's body, es: Borde trasero de la caja de la cabina}
    unit: mm
    formula: car.body_front + car.depth + 2 * car.wall_thickness
  car.roof.balustrade.inset:
    title: {en: From the roof's edge to the handrail's inner edge, es: Del borde del techo al borde interior del pasamanos}
    unit: mm
    formula: car.roof.balustrade.edge_distance + car.roof.balustrade.handrail_width
  car.roof.standing_left:
    title: {en: Left edge of the standing area, es: Borde izquierdo de la zona pisable}
    unit: mm
    formula: if(roof_edges.left.has_handrail, roof_edges.left.right, car.body_left)
  car.roof.standing_right:
    title: {en: Right edge of the standing area, es: Borde derecho de la zona pisable}
    unit: mm
    formula: if(roof_edges.right.has_handrail, roof_edges.right.left, car.body_right)
  car.roof.standing_front:
    title: {en: Front edge of the standing area, es: Borde delantero de la zona pisable}
    unit: mm
    formula: if(roof_edges.front.has_handrail, roof_edges.front.rear, car.body_front)
  car.roof.standing_rear:
    title: {en: Rear edge of the standing area, es: Borde trasero de la zona pisable}
    unit: mm
    formula: if(roof_edges.rear.has_handrail, roof_edges.rear.front, car.body_rear)
  car.assumed_rail_line:
    title: {en: Assumed line of the car's rails, es: Línea supuesta de las guías de cabina}
    unit: mm
    assumed: true
    formula: (car.body_front + car.body_rear) / 2
  car.rail_line:
    title: {en: From the entrance wall to the car's rails, es: De la pared de acceso a las guías de cabina}
    unit: mm
    formula:
      - {when: given(rails.car.from_front), value: rails.car.from_front}
      - {when: given(car.centre.x), value: (car.body_front + car.body_rear) / 2 - car.centre.x}
      - value: car.assumed_rail_line
  car.centre.drawn_x:
    title: {en: "Offset of the car from its rails, as drawn", es: Descentramiento de la cabina según el plano}
    unit: mm
    # Equality has a tolerance, so a centred car is left no rounding error that would count as an offset.
    formula: >-
      if((car.body_front + car.body_rear) / 2 == rails.car.from_front, 0 mm,
      (car.body_front + car.body_rear) / 2 - rails.car.from_front)
  car_rail.front:
    title: {en: Front edge of the car rail, es: Borde delantero de la guía de cabina}
    unit: mm
    formula: car.rail_line - rails.car.profile.foot_width / 2
  car_rail.rear:
    title: {en: Rear edge of the car rail, es: Borde trasero de la guía de cabina}
    unit: mm
    formula: car.rail_line + rails.car.profile.foot_width / 2
