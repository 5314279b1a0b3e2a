# The least headroom. What hangs under the ceiling moves with it, and the rails may reach it. Each need restates the
# limit of the rule that it names. A need that does not apply asks for no headroom at all.
format: 1
kinds: [traction_lift]

load_cases:
  headroom_needs:
    each: headroom_need
    columns:
      shortfall: {title: {en: By how much this need is short in the headroom, es: Cuánto le falta a la huida para esta exigencia}, unit: mm}
    cases:
      standing:
        title: {en: over the standing area, es: sobre la zona pisable}
        shortfall: >-
          if(standard == "en81-20:2020", headroom.refuge.least_height, 1.0 m) + headroom.jump
          - if(given(headroom.standing_clearance), headroom.worst_standing_clearance, headroom.standing_clearance)
      equipment:
        title: {en: over equipment on the roof, es: sobre los equipos del techo}
        shortfall: >-
          if(not car.roof.has_equipment, -headroom.height, standard == "en81-20:2020",
          max(if(given(headroom.equipment_clearance), 0.5 m + headroom.jump - headroom.equipment_clearance,
          -headroom.height), headroom.equipment_shortfall), 0.3 m + headroom.jump
          - if(given(headroom.equipment_clearance), headroom.worst_equipment_clearance, headroom.equipment_clearance))
      shoes:
        title: {en: over shoes and terminations, es: sobre guiaderas y amarres}
        shortfall: >-
          0.1 m + headroom.jump - if(given(headroom.shoe_clearance), headroom.worst_shoe_clearance,
          headroom.shoe_clearance)
      balustrade:
        title: {en: over the balustrade, es: sobre la barandilla}
        shortfall: >-
          if(standard != "en81-1:1985" and fitted(car.roof.balustrade), 0.3 m + headroom.jump
          - if(given(headroom.balustrade_clearance), headroom.worst_balustrade_clearance,
          headroom.balustrade_clearance), -headroom.height)
      slant:
        title: {en: on a slant from the handrail, es: en oblicuo desde el pasamanos}
        shortfall: >-
          if(standard == "en81-20:2020" and fitted(car.roof.balustrade),
          max(if(given(headroom.balustrade_slant_clearance), 0.5 m + headroom.jump
          - headroom.balustrade_slant_clearance, -headroom.height), (roof_edge.slant_shortfall for roof_edge
          in roof_edges if roof_edge.has_handrail)), -headroom.height)
      refuge:
        title: {en: the roof's refuge, es: refugio del techo}
        shortfall: >-
          if(standard == "en81-20:2020", headroom.refuge.least_height + headroom.jump
          - if(given(headroom.refuge.height), headroom.refuge.worst_height, headroom.refuge.height), -headroom.height)
      counterweight_rails:
        title: {en: "the counterweight's rails, up to the ceiling", es: "guías de contrapeso, hasta el techo del hueco"}
        shortfall: counterweight.highest_level + 0.1 m + headroom.jump - pit.depth - travel - headroom.height
      counterweight:
        title: {en: over the counterweight, es: sobre el contrapeso}
        shortfall: headroom.jump + 0.01 mm - counterweight.top_clearance
      car:
        title: {en: over any part of the car, es: sobre cualquier parte de la cabina}
        shortfall: headroom.jump + 0.01 mm - min(car_top.clearance for car_top in car_tops if known(car_top.clearance))

quantities:
  # A distance of 0.5 m on a slant, solved for its height.
  roof_part.slant_shortfall:
    title: {en: Rise that the roof part needs on a slant, es: Subida que necesita en oblicuo la pieza del techo}
    unit: mm
    formula: >-
      max(-headroom.height, (sqrt((0.5 m)^2 - hypot(max(roof_part.left - headroom_part.cut_right, headroom_part.cut_left
      - roof_part.right, 0 mm), max(roof_part.front - headroom_part.cut_rear, headroom_part.cut_front - roof_part.rear,
      0 mm))^2) + headroom.jump + roof_part.highest_level - headroom_part.underside for headroom_part in headroom.parts
      if headroom_part.is_over_car and roof_part.has_box and hypot(max(roof_part.left - headroom_part.cut_right,
      headroom_part.cut_left - roof_part.right, 0 mm), max(roof_part.front - headroom_part.cut_rear,
      headroom_part.cut_front - roof_part.rear, 0 mm)) < 0.5 m))
  headroom.equipment_shortfall:
    title: {en: Rise that the roof equipment needs, es: Subida que necesitan los equipos del techo}
    unit: mm
    formula: >-
      max(max(-headroom.height, (max(0.5 m + headroom.jump - roof_part.free_height, roof_part.slant_shortfall)
      for roof_part in car.roof.parts if roof_part.is_equipment)) for reading in readings if reading.is_cautious)
  # Towards the ceiling itself, the slant needs no more than the clearance over the balustrade.
  roof_edge.slant_shortfall:
    title: {en: Rise that this handrail needs on a slant, es: Subida que necesita en oblicuo este pasamanos}
    unit: mm
    formula: >-
      max(-headroom.height, (sqrt((0.5 m)^2 - max(hypot(max(roof_edge.left - headroom_part.cut_right,
      headroom_part.cut_left - roof_edge.right, 0 mm), max(roof_edge.front - headroom_part.cut_rear,
      headroom_part.cut_front - roof_edge.rear, 0 mm)), roof_edge.zone_inwards)^2) + headroom.jump
      + car.roof.balustrade.highest_level - headroom_part.underside for headroom_part in headroom.parts
      if headroom_part.is_over_car and hypot(max(roof_edge.left - headroom_part.cut_right, headroom_part.cut_left
      - roof_edge.right, 0 mm), max(roof_edge.front - headroom_part.cut_rear, headroom_part.cut_front - roof_edge.rear,
      0 mm)) < 0.5 m))
  headroom.shortfall:
    title: {en: By how much the headroom is too low, es: Cuánto le falta a la huida}
    unit: mm
    formula: max(headroom_need.shortfall for headroom_need in headroom_needs)
  headroom.least_height:
    title: {en: Least headroom that this lift needs, es: Huida mínima que necesita este ascensor}
    unit: mm
    figure:
      headline: true
      when: given(headroom.height)
      cites: {practice: {confirmed: unverified}}
    formula: ceil((headroom.height + headroom.shortfall) / (1 mm)) * 1 mm
  headroom.least_height_rule:
    title: {en: Rule that governs the least headroom, es: Regla que determina la huida mínima}
    figure:
      headline: true
      when: given(headroom.height)
      cites: {practice: {confirmed: unverified}}
    formula:
      - when: headroom_needs.standing.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.standing-clearance"'
      - when: headroom_needs.equipment.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.equipment-clearance"'
      - when: headroom_needs.shoes.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.shoe-clearance"'
      - when: headroom_needs.balustrade.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.balustrade-clearance"'
      - when: headroom_needs.slant.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.balustrade-slant-clearance"'
      - when: headroom_needs.refuge.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.refuge"'
      - when: headroom_needs.counterweight_rails.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"headroom.counterweight-guided-travel"'
      - when: headroom_needs.counterweight.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"drawing.counterweight-under-ceiling"'
      - when: headroom_needs.car.shortfall + headroom.height >= headroom.shortfall + headroom.height
        value: '"drawing.car-under-ceiling"'
