# The gaps round the car roof that follow from the drawing.
format: 1
kinds: [lift]

quantities:
  car.roof.drawn_wall_gap:
    title: {en: "Gap from the roof to the wall, as drawn", es: "Distancia del techo a la pared, según el plano"}
    unit: mm
    formula: >-
      max(roof_edge.wall_gap for roof_edge in roof_edges if roof_edge != roof_edges.front or given(well.fascia)
      or reading.is_cautious)
  car.roof.balustrade.drawn_wall_gap:
    title: {en: "Gap from the handrail to the wall, as drawn", es: "Distancia del pasamanos a la pared, según el plano"}
    unit: mm
    formula:
      - when: car.roof.has_handrail
        value: >-
          max(roof_edge.wall_gap for roof_edge in roof_edges if roof_edge.has_handrail)
          + car.roof.balustrade.edge_distance
  roof_edge.rail_gap:
    title: {en: Gap from the handrail to the car's rails, es: Distancia del pasamanos a las guías de cabina}
    unit: mm
    formula: >-
      min(hypot(max(roof_edge.left - car_rail.right, car_rail.left - roof_edge.right, 0 mm), max(roof_edge.front
      - car_rail.rear, car_rail.front - roof_edge.rear, 0 mm)) for car_rail in car_rails)
  car.roof.balustrade.drawn_handrail_clearance:
    title: {en: "Clearance beside the handrail, as drawn", es: "Holgura junto al pasamanos, según el plano"}
    unit: mm
    formula:
      - when: car.roof.has_handrail
        value: >-
          min((min(roof_edge.wall_gap + car.roof.balustrade.edge_distance, roof_edge.drive_gap) for roof_edge
          in roof_edges if roof_edge.has_handrail), (roof_edge.rail_gap for roof_edge in roof_edges
          if roof_edge.has_handrail and (given(rails.car.gauge) or reading.is_cautious)))
  car.roof.open_side_gap:
    title: {en: Widest gap at a side or the rear with no handrail, es: Mayor distancia sin pasamanos en un lado o detrás}
    unit: mm
    formula: >-
      max(0 mm, (roof_edge.wall_gap for roof_edge in roof_edges if not roof_edge.has_handrail and roof_edge !=
      roof_edges.front))
  # A lining that the design omits may close this gap.
  car.roof.open_front_gap:
    title: {en: Gap at the front with no handrail, es: Distancia sin pasamanos por delante}
    unit: mm
    formula:
      - {when: roof_edges.front.has_handrail, value: 0 mm}
      - {when: declared(well.fascia), value: roof_edges.front.wall_gap}
      - value: 0 mm
  car.roof.unguarded_gap:
    title: {en: Widest gap that no handrail guards, es: Mayor distancia que no protege un pasamanos}
    unit: mm
    formula:
      - {when: not given(car.roof.balustrade.sides) or not car.roof.has_handrail, value: car.roof.worst_wall_gap}
      - value: min(max(car.roof.open_side_gap, car.roof.open_front_gap), car.roof.worst_wall_gap)
