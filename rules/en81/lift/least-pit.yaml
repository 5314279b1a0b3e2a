# The least depth of pit. The car keeps its run-by, so its buffers' pedestal takes up the change, and what stands in the
# pit moves with the floor. Each need restates the limit of the rule that it names. A need that does not apply asks for
# no pit at all.
format: 1
kinds: [lift]

load_cases:
  pit_needs:
    each: pit_need
    columns:
      shortfall: {title: {en: By how much this need is short in the pit, es: Cuánto le falta al foso para esta exigencia}, unit: mm}
    cases:
      frame:
        title: {en: under the car, es: bajo la cabina}
        shortfall: 0.50 m - pit.worst_car_clearance
      apron:
        title: {en: under the apron, es: bajo el faldón}
        shortfall: >-
          if(fitted(car.apron), if(pit.worst_apron_wall_distance <= 0.15 m, 0.10 m, 0.50 m) - pit.worst_apron_clearance,
          -pit.depth)
      equipment:
        title: {en: over equipment in the pit, es: sobre los equipos del foso}
        shortfall: >-
          if(standard != "en81-1:1985" and pit.has_equipment, 0.30 m - if(given(pit.equipment_clearance),
          pit.worst_equipment_clearance, pit.equipment_clearance), -pit.depth)
      refuge:
        title: {en: the pit's refuge, es: refugio del foso}
        shortfall: pit.refuge.needed_height - pit.refuge.worst_height
      shoes:
        title: {en: under the parts beside the rails, es: bajo las piezas junto a las guías}
        shortfall: if(given(car.below_floor.shoes), 0.01 mm - pit.rail_zone_clearance, -pit.depth)
      buffer:
        title: {en: the car's buffer with no pedestal, es: amortiguador de cabina sin pedestal}
        shortfall: >-
          if(given(car.below_floor.striker), car.below_floor.striker, 0 mm) + car.greatest_run_by
          + if(given(buffers.car.height), buffers.car.height, buffers.car.compression) - pit.depth

quantities:
  # A car that meets its buffer above the landing has no run-by to keep, so it is given the least.
  car.lacking_run_by:
    title: {en: Run-by that the car lacks, es: Holgura que le falta a la cabina}
    unit: mm
    formula:
      - {when: car.greatest_run_by >= 1 mm, value: 0 mm}
      - value: 1 mm - car.greatest_run_by
  # The block of EN 81-1 may lie on any face.
  pit.refuge.needed_height:
    title: {en: Height that the pit's refuge needs, es: Altura que necesita el refugio del foso}
    unit: mm
    formula:
      - {when: standard == "en81-20:2020", value: pit.refuge.least_height}
      - when: max(pit.refuge.width, pit.refuge.length) < 1.0 m
        value: 1.0 m
      - when: min(pit.refuge.width, pit.refuge.length) < 0.6 m
        value: 0.6 m
      - value: 0.5 m
  pit.shortfall:
    title: {en: By how much the pit is too shallow, es: Cuánto le falta al foso}
    unit: mm
    formula: max(pit_need.shortfall for pit_need in pit_needs)
  pit.least_depth:
    title: {en: Least pit depth that this lift needs, es: Profundidad mínima de foso que necesita este ascensor}
    unit: mm
    figure:
      headline: true
      when: well.is_drawn
      cites: {practice: {confirmed: unverified}}
    formula: ceil((pit.depth + car.lacking_run_by + pit.shortfall) / (1 mm)) * 1 mm
  pit.least_depth_rule:
    title: {en: Rule that governs the least pit depth, es: Regla que determina la profundidad mínima del foso}
    figure:
      headline: true
      when: well.is_drawn
      cites: {practice: {confirmed: unverified}}
    formula:
      - when: >-
          pit_needs.frame.shortfall + pit.depth >= pit.shortfall + pit.depth
        value: '"pit.car-clearance"'
      - when: >-
          pit_needs.apron.shortfall + pit.depth >= pit.shortfall + pit.depth
        value: '"pit.apron-clearance"'
      - when: >-
          pit_needs.equipment.shortfall + pit.depth >= pit.shortfall + pit.depth
          + car.lacking_run_by
        value: '"pit.equipment-clearance"'
      - when: >-
          pit_needs.refuge.shortfall + pit.depth >= pit.shortfall + pit.depth
        value: '"pit.refuge"'
      - when: >-
          pit_needs.shoes.shortfall + pit.depth >= pit.shortfall + pit.depth
        value: '"drawing.car-above-floor"'
      - when: >-
          pit_needs.buffer.shortfall + pit.depth >= pit.shortfall + pit.depth
        value: '"drawing.buffer-in-pit"'
