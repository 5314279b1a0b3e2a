# The clearances over the car that the rules judge. An omitted field takes the drawn value, and a typed one counts only
# where it is worse. Where a safe default stands in for a dimension, the value that counts lies between the cautious and
# the favourable reading, so a rule that fails on the default alone asks for that dimension.
format: 1
kinds: [lift]

quantities:
  headroom.guided_travel:
    title: {en: Guided travel of the car, es: Recorrido guiado de la cabina}
    formula:
      - {when: well.is_drawn and car.roof.has_shoe, value: headroom.drawn_guided_travel}
  headroom.worst_guided_travel:
    title: {en: "Guided travel of the car, as counted", es: "Recorrido guiado de la cabina, valor que cuenta"}
    unit: mm
    formula:
      - when: given(headroom.guided_travel) and well.is_drawn and known(headroom.drawn_guided_travel)
        value: min(headroom.guided_travel, headroom.drawn_guided_travel)
      - value: headroom.guided_travel
  headroom.standing_clearance:
    title: {en: Height over the standing area, es: Altura sobre la zona pisable}
    formula:
      - when: well.is_drawn
        value: min(headroom.drawn_standing_clearance for reading in readings if reading.is_cautious)
  headroom.best_standing_clearance:
    title: {en: "Height over the standing area, at best", es: "Altura sobre la zona pisable, en el mejor caso"}
    unit: mm
    formula: min(headroom.drawn_standing_clearance for reading in readings if not reading.is_cautious)
  headroom.worst_standing_clearance:
    title: {en: "Height over the standing area, as counted", es: "Altura sobre la zona pisable, valor que cuenta"}
    unit: mm
    formula:
      - when: not well.is_drawn or (given(headroom.standing_clearance) and not known(headroom.best_standing_clearance))
        value: headroom.standing_clearance
      - when: given(headroom.standing_clearance)
        value: min(headroom.standing_clearance, headroom.best_standing_clearance)
      - {when: headroom.is_settled, value: headroom.standing_clearance}
      - value: headroom.best_standing_clearance
  headroom.equipment_clearance:
    title: {en: Clearance over roof equipment, es: Distancia sobre equipos del techo}
    formula:
      - when: well.is_drawn and car.roof.has_equipment
        value: min(headroom.drawn_equipment_clearance for reading in readings if reading.is_cautious)
  headroom.best_equipment_clearance:
    title: {en: "Clearance over roof equipment, at best", es: "Distancia sobre equipos del techo, en el mejor caso"}
    unit: mm
    formula: min(headroom.drawn_equipment_clearance for reading in readings if not reading.is_cautious)
  headroom.worst_equipment_clearance:
    title: {en: "Clearance over roof equipment, as counted", es: "Distancia sobre equipos del techo, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          not well.is_drawn or (given(headroom.equipment_clearance) and not known(headroom.best_equipment_clearance))
        value: headroom.equipment_clearance
      - when: given(headroom.equipment_clearance)
        value: min(headroom.equipment_clearance, headroom.best_equipment_clearance)
      - {when: headroom.is_settled, value: headroom.equipment_clearance}
      - value: headroom.best_equipment_clearance
  headroom.shoe_clearance:
    title: {en: Clearance over shoes and terminations, es: Distancia sobre guiaderas y amarres}
    formula:
      - when: well.is_drawn and car.roof.has_shoe
        value: min(headroom.drawn_shoe_clearance for reading in readings if reading.is_cautious)
  headroom.best_shoe_clearance:
    title: {en: "Clearance over shoes and terminations, at best", es: "Distancia sobre guiaderas y amarres, en el mejor caso"}
    unit: mm
    formula: min(headroom.drawn_shoe_clearance for reading in readings if not reading.is_cautious)
  headroom.worst_shoe_clearance:
    title: {en: "Clearance over shoes and terminations, as counted", es: "Distancia sobre guiaderas y amarres, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          not well.is_drawn or (not known(headroom.best_shoe_clearance) and (given(headroom.shoe_clearance) or not
          known(car.roof.has_shoe) or not car.roof.has_shoe))
        value: headroom.shoe_clearance
      - when: given(headroom.shoe_clearance)
        value: min(headroom.shoe_clearance, headroom.best_shoe_clearance)
      - {when: headroom.is_settled, value: headroom.shoe_clearance}
      - value: headroom.best_shoe_clearance
  headroom.balustrade_clearance:
    title: {en: Clearance over the balustrade, es: Distancia sobre la barandilla}
    formula:
      - when: well.is_drawn and (headroom.is_flat or car.roof.has_handrail)
        value: min(headroom.drawn_balustrade_clearance for reading in readings if reading.is_cautious)
  headroom.best_balustrade_clearance:
    title: {en: "Clearance over the balustrade, at best", es: "Distancia sobre la barandilla, en el mejor caso"}
    unit: mm
    formula: min(headroom.drawn_balustrade_clearance for reading in readings if not reading.is_cautious)
  headroom.worst_balustrade_clearance:
    title: {en: "Clearance over the balustrade, as counted", es: "Distancia sobre la barandilla, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          not well.is_drawn or (not known(headroom.best_balustrade_clearance) and (given(headroom.balustrade_clearance)
          or not known(car.roof.has_handrail) or not car.roof.has_handrail))
        value: headroom.balustrade_clearance
      - when: given(headroom.balustrade_clearance)
        value: min(headroom.balustrade_clearance, headroom.best_balustrade_clearance)
      - {when: headroom.parts_are_placed, value: headroom.balustrade_clearance}
      - value: headroom.best_balustrade_clearance
  headroom.balustrade_slant_clearance:
    title: {en: Slant distance from the handrail, es: Distancia oblicua del pasamanos}
    formula:
      - when: well.is_drawn and (headroom.is_flat or car.roof.has_handrail) and standard == "en81-20:2020"
        value: min(headroom.drawn_balustrade_slant_clearance for reading in readings if reading.is_cautious)
  headroom.best_balustrade_slant_clearance:
    title: {en: "Slant distance from the handrail, at best", es: "Distancia oblicua del pasamanos, en el mejor caso"}
    unit: mm
    formula: min(headroom.drawn_balustrade_slant_clearance for reading in readings if not reading.is_cautious)
  headroom.worst_balustrade_slant_clearance:
    title: {en: "Slant distance from the handrail, as counted", es: "Distancia oblicua del pasamanos, valor que cuenta"}
    unit: mm
    formula:
      - when: >-
          not well.is_drawn or (not known(headroom.best_balustrade_slant_clearance) and
          (given(headroom.balustrade_slant_clearance) or not known(car.roof.has_handrail) or not car.roof.has_handrail))
        value: headroom.balustrade_slant_clearance
      - when: given(headroom.balustrade_slant_clearance)
        value: min(headroom.balustrade_slant_clearance, headroom.best_balustrade_slant_clearance)
      - {when: headroom.parts_are_placed, value: headroom.balustrade_slant_clearance}
      - value: headroom.best_balustrade_slant_clearance
  headroom.refuge.height:
    title: {en: Height of the roof's refuge, es: Altura del refugio del techo}
    formula:
      - {when: well.is_drawn, value: min(headroom.refuge.drawn_height for reading in readings if reading.is_cautious)}
  headroom.refuge.best_height:
    title: {en: "Height of the roof's refuge, at best", es: "Altura del refugio del techo, en el mejor caso"}
    unit: mm
    formula: min(headroom.refuge.drawn_height for reading in readings if not reading.is_cautious)
  headroom.refuge.worst_height:
    title: {en: "Height of the roof's refuge, as counted", es: "Altura del refugio del techo, valor que cuenta"}
    unit: mm
    formula:
      - when: not well.is_drawn or (given(headroom.refuge.height) and not known(headroom.refuge.best_height))
        value: headroom.refuge.height
      - when: given(headroom.refuge.height)
        value: min(headroom.refuge.height, headroom.refuge.best_height)
      - {when: headroom.parts_are_placed and headroom.refuge.is_placed, value: headroom.refuge.height}
      - value: headroom.refuge.best_height
