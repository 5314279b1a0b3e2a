# The clearances over the car that follow from the drawing. The car is at its highest position, before the jump.
format: 1
kinds: [lift]

quantities:
  car.roof.highest_level:
    title: {en: "Roof above the highest landing, at its highest", es: "Techo sobre la parada más alta, en lo más alto"}
    unit: mm
    formula: car.top_overtravel + car.roof.level
  roof_part.highest_level:
    title: {en: Top of the roof part above the highest landing, es: Cima de la pieza del techo sobre la parada más alta}
    unit: mm
    formula: car.top_overtravel + roof_part.top
  car.roof.balustrade.highest_level:
    title: {en: "Handrail above the highest landing, at its highest", es: "Pasamanos sobre la parada más alta, en lo más alto"}
    unit: mm
    formula: car.roof.highest_level + car.roof.balustrade.height
  roof_part.is_equipment:
    title: {en: The roof part counts as equipment, es: La pieza del techo cuenta como equipo}
    formula: roof_part.kind in ["equipment", "door_operator"]
  roof_part.is_surely_equipment:
    title: {en: The roof part is equipment in this reading, es: La pieza del techo es un equipo en esta lectura}
    formula: roof_part.is_equipment and (given(roof_part.kind) or reading.is_cautious)
  roof_part.can_be_stood_on:
    title: {en: One can stand on the roof part, es: La pieza del techo es pisable}
    formula: >-
      roof_part.is_surely_equipment and if(given(roof_part.width) and given(roof_part.depth), roof_part.width
      * roof_part.depth >= 0.12 m2 and min(roof_part.width, roof_part.depth) > 0.25 m, reading.is_cautious
      and roof_part.may_be_anywhere)
  car.roof.has_equipment:
    title: {en: Equipment may stand on the roof, es: Puede haber equipos sobre el techo}
    formula: >-
      given(headroom.equipment_clearance) or not given(car.roof.parts) or any(roof_part.is_equipment for roof_part
      in car.roof.parts)
  car.roof.has_shoe:
    title: {en: The roof parts include a guide shoe, es: Las piezas del techo incluyen una guiadera}
    formula: any(given(roof_part.kind) and roof_part.kind == "shoe" for roof_part in car.roof.parts)
  headroom.is_settled:
    title: {en: No safe default stands in for a part over the car, es: Ningún valor por defecto suple a una pieza sobre la cabina}
    formula: >-
      headroom.parts_are_placed and all(roof_part.is_placed and declared(roof_part.kind) for roof_part
      in car.roof.parts)
  roof_part.free_height:
    title: {en: Free height over the roof part, es: Altura libre sobre la pieza del techo}
    unit: mm
    formula: roof_part.lid - roof_part.highest_level
  # The true distance after the jump. The jump is put back, because the rules add it to their limits.
  roof_part.slant_clearance:
    title: {en: Distance from the roof part on a slant, es: Distancia oblicua desde la pieza del techo}
    unit: mm
    formula: >-
      min(roof_part.free_height, (hypot(hypot(max(roof_part.left - headroom_part.cut_right, headroom_part.cut_left
      - roof_part.right, 0 mm), max(roof_part.front - headroom_part.cut_rear, headroom_part.cut_front - roof_part.rear,
      0 mm)), max(headroom_part.underside - roof_part.highest_level - headroom.jump, 0 mm)) + headroom.jump
      for headroom_part in headroom.parts if headroom_part.is_over_car))
  roof_part.near_clearance:
    title: {en: Free height within 0.4 m of the roof part, es: "Altura libre a menos de 0,4 m de la pieza del techo"}
    unit: mm
    formula: >-
      min(roof_part.free_height, (headroom_part.underside - roof_part.highest_level for headroom_part in headroom.parts
      if headroom_part.is_over_car and hypot(max(roof_part.left - headroom_part.cut_right, headroom_part.cut_left
      - roof_part.right, 0 mm), max(roof_part.front - headroom_part.cut_rear, headroom_part.cut_front - roof_part.rear,
      0 mm)) <= 0.4 m))
  roof_edge.slant_clearance:
    title: {en: Distance from this handrail on a slant, es: Distancia oblicua desde este pasamanos}
    unit: mm
    formula: >-
      headroom.jump + min(hypot(roof_edge.zone_inwards, max(headroom.height - car.roof.balustrade.highest_level
      - headroom.jump, 0 mm)), (hypot(max(if(headroom_part.has_box, hypot(max(roof_edge.left - headroom_part.cut_right,
      headroom_part.cut_left - roof_edge.right, 0 mm), max(roof_edge.front - headroom_part.cut_rear,
      headroom_part.cut_front - roof_edge.rear, 0 mm)), 0 mm), roof_edge.zone_inwards), max(headroom_part.underside
      - car.roof.balustrade.highest_level - headroom.jump, 0 mm)) for headroom_part in headroom.parts
      if headroom_part.is_over_car or headroom_part.is_counted))
  headroom.drawn_guided_travel:
    title: {en: "Guided travel of the car, as drawn", es: "Recorrido guiado de la cabina, según el plano"}
    unit: mm
    formula:
      - when: car.roof.has_shoe
        value: >-
          rails.car.length - pit.depth - travel - max(roof_part.highest_level for roof_part in car.roof.parts
          if roof_part.kind == "shoe")
  headroom.drawn_standing_clearance:
    title: {en: "Height over the standing area, as drawn", es: "Altura sobre la zona pisable, según el plano"}
    unit: mm
    formula:
      - when: standard == "en81-20:2020"
        value: >-
          min(car.roof.standing_lid - car.roof.highest_level, (roof_part.free_height for roof_part in car.roof.parts
          if roof_part.can_be_stood_on))
      - value: car.lid - car.roof.highest_level
  headroom.drawn_equipment_clearance:
    title: {en: "Clearance over roof equipment, as drawn", es: "Distancia sobre equipos del techo, según el plano"}
    unit: mm
    formula:
      - when: any(roof_part.is_surely_equipment for roof_part in car.roof.parts)
        value: >-
          min(if(standard == "en81-20:2020" and roof_part.has_box, roof_part.slant_clearance, roof_part.free_height)
          for roof_part in car.roof.parts if roof_part.is_surely_equipment)
      - value: headroom.height - car.roof.highest_level
  headroom.drawn_shoe_clearance:
    title: {en: "Clearance over shoes and terminations, as drawn", es: "Distancia sobre guiaderas y amarres, según el plano"}
    unit: mm
    formula:
      - when: car.roof.has_shoe
        value: >-
          min(if(standard == "en81-20:2020" and roof_part.has_box, roof_part.near_clearance, roof_part.free_height)
          for roof_part in car.roof.parts if not roof_part.is_equipment)
  car.roof.has_handrail:
    title: {en: An edge of the roof has a handrail, es: Un borde del techo tiene pasamanos}
    formula: declared(car.roof.balustrade.sides) and any(roof_edge.has_handrail for roof_edge in roof_edges)
  # Under a flat ceiling it does not matter where the handrails run.
  headroom.is_flat:
    title: {en: Nothing hangs under the ceiling, es: Nada cuelga bajo el techo del hueco}
    formula: sum(1 for headroom_part in headroom.parts) == 0
  headroom.drawn_balustrade_clearance:
    title: {en: "Clearance over the balustrade, as drawn", es: "Distancia sobre la barandilla, según el plano"}
    unit: mm
    formula:
      - {when: headroom.is_flat, value: headroom.height - car.roof.balustrade.highest_level}
      - when: car.roof.has_handrail
        value: >-
          min(roof_edge.zone_lid for roof_edge in roof_edges if roof_edge.has_handrail)
          - car.roof.balustrade.highest_level
  headroom.drawn_balustrade_slant_clearance:
    title: {en: "Slant distance from the handrail, as drawn", es: "Distancia oblicua del pasamanos, según el plano"}
    unit: mm
    formula:
      - {when: headroom.is_flat, value: min(roof_edge.slant_clearance for roof_edge in roof_edges)}
      - when: car.roof.has_handrail
        value: min(roof_edge.slant_clearance for roof_edge in roof_edges if roof_edge.has_handrail)
  headroom.refuge.drawn_height:
    title: {en: "Height of the roof's refuge, as drawn", es: "Altura del refugio del techo, según el plano"}
    unit: mm
    formula: headroom.refuge.lid - car.roof.highest_level
