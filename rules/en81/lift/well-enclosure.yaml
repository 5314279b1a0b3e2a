format: 1
kinds: [lift]

rules:
  - id: well.partition-height
    title: {en: Partition in a shared well, es: Separación en un hueco común}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.6.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.5.2", confirmed: unverified}
    when: well.shared
    require: well.partition.height >= 2.5 m
    remedy:
      en: Fit a partition from the pit to 2.5 m above the lowest landing.
      es: Monte una separación desde el foso hasta 2,5 m sobre el piso más bajo.
    given: {well.shared: true}
    examples:
      - {given: {well.partition.height: 2.5 m}, expect: pass, limit: 2.5 m}
      - {given: {well.partition.height: 2.49 m}, expect: fail}
      - {given: {well.partition: none}, expect: fail}
      - {given: {well.shared: false}, expect: not_applicable}
      - {given: {well.shared: ~}, expect: missing}

  - id: well.partition-full-height
    title:
      en: Distance to the next lift without a full partition
      es: Distancia al ascensor contiguo sin separación completa
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.6.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.5.2", confirmed: unverified}
    when: well.shared
    require: well.neighbour_distance >= if(standard == "en81-1:1985", 0.30 m, 0.50 m) or well.partition.full_height
    remedy: {en: Run the partition up the whole well., es: Prolongue la separación a toda la altura del hueco.}
    given: {well.shared: true, well.partition.full_height: false}
    examples:
      - {given: {well.neighbour_distance: 0.3 m}, under: [en81-1:1985], expect: pass, limit: 0.3 m}
      - {given: {well.neighbour_distance: 0.29 m}, under: [en81-1:1985], expect: fail}
      - {given: {well.neighbour_distance: 0.5 m}, under: [en81-1:1998, en81-20:2020], expect: pass, limit: 0.5 m}
      - {given: {well.neighbour_distance: 0.49 m}, under: [en81-1:1998, en81-20:2020], expect: fail}
      - {given: {well.neighbour_distance: 0.2 m, well.partition.full_height: true}, expect: pass}
      - {given: {well.neighbour_distance: 0.2 m, well.partition: none}, expect: fail}
      - {given: {well: {shared: false, partition: ~}}, expect: not_applicable}

  - id: well.wall-deflection
    title: {en: Deflection of the well walls, es: Deformación elástica de las paredes del hueco}
    cites:
      en81-1:1998: {clause: "5.3.1.1", confirmed: unverified}
      en81-20:2020:
        clause: "5.2.1.8.2"
        confirmed: unverified
        require: well.walls.deflection_1000n <= 15 mm
    require: well.walls.deflection_300n <= 15 mm
    remedy: {en: "Use thicker panels, or add stiffeners.", es: Use paneles más gruesos o añada refuerzos.}
    examples:
      - {given: {well.walls.deflection_300n: 15 mm}, under: [en81-1:1998], expect: pass, limit: 15 mm}
      - {given: {well.walls.deflection_300n: 15.1 mm}, under: [en81-1:1998], expect: fail}
      - {given: {well.walls.deflection_1000n: 15 mm}, under: [en81-20:2020], expect: pass, limit: 15 mm}
      - {given: {well.walls.deflection_1000n: 15.1 mm}, under: [en81-20:2020], expect: fail}

  - id: well.wall-set
    title: {en: Permanent deformation of the well walls, es: Deformación permanente de las paredes del hueco}
    cites:
      en81-1:1998: {clause: "5.3.1.1 a)", confirmed: secondary, since: 2}
      en81-20:2020:
        clause: "5.2.1.8.2"
        confirmed: unverified
        require: well.walls.set_1000n <= 1 mm
    require: well.walls.set_300n <= 0 mm
    remedy: {en: "Use thicker panels, or add stiffeners.", es: Use paneles más gruesos o añada refuerzos.}
    examples:
      - {given: {well.walls.set_300n: 0 mm}, under: [en81-1:1998], expect: pass, limit: 0 mm}
      - {given: {well.walls.set_300n: 0.1 mm}, under: [en81-1:1998], expect: fail}
      - {given: {well.walls.set_1000n: 1 mm}, under: [en81-20:2020], expect: pass, limit: 1 mm}
      - {given: {well.walls.set_1000n: 1.1 mm}, under: [en81-20:2020], expect: fail}

  - id: well.enclosure-height-at-doors
    title: {en: Height of a partial enclosure at the doors, es: Altura del cerramiento parcial en las puertas}
    cites:
      en81-1:1998: {clause: "5.2.1.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.2.3", confirmed: unverified}
    when: fitted(well.partial_enclosure)
    require: well.partial_enclosure.height_at_doors >= 3.5 m
    remedy: {en: Raise the enclosure., es: Eleve el cerramiento.}
    examples:
      - {given: {well.partial_enclosure.height_at_doors: 3.5 m}, expect: pass, limit: 3.5 m}
      - {given: {well.partial_enclosure.height_at_doors: 3.49 m}, expect: fail}
      - {given: {well.partial_enclosure: none}, expect: not_applicable}

  - id: well.enclosure-height
    title: {en: Height of a partial enclosure on other sides, es: Altura del cerramiento parcial en los demás lados}
    note:
      en: No credit is given for a distance to moving parts above the least.
      es: No se reduce la altura por una distancia a las partes móviles mayor que la mínima.
    cites:
      en81-1:1998: {clause: "5.2.1.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.2.3", confirmed: unverified}
    when: fitted(well.partial_enclosure)
    require: well.partial_enclosure.height_elsewhere >= 2.5 m
    remedy: {en: Raise the enclosure., es: Eleve el cerramiento.}
    examples:
      - {given: {well.partial_enclosure.height_elsewhere: 2.5 m}, expect: pass, limit: 2.5 m}
      - {given: {well.partial_enclosure.height_elsewhere: 2.49 m}, expect: fail}
      - {given: {well.partial_enclosure: none}, expect: not_applicable}

  - id: well.enclosure-distance
    title:
      en: Distance from a partial enclosure to moving parts
      es: Distancia del cerramiento parcial a las partes móviles
    cites:
      en81-1:1998: {clause: "5.2.1.2", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.2.3", confirmed: unverified}
    when: fitted(well.partial_enclosure)
    require: well.partial_enclosure.distance >= 0.5 m
    remedy:
      en: Move the enclosure outwards, or enclose the well fully.
      es: Aleje el cerramiento o cierre el hueco por completo.
    examples:
      - {given: {well.partial_enclosure.distance: 0.5 m}, expect: pass, limit: 0.5 m}
      - {given: {well.partial_enclosure.distance: 0.49 m}, expect: fail}
      - {given: {well.partial_enclosure: none}, expect: not_applicable}

not_checked:
  - topic:
      en: Strength of the well walls, and partly enclosed wells
      es: Resistencia de las paredes del hueco y huecos parcialmente cerrados
    reason: {en: What this edition asks is not known., es: No se conoce lo que exige esta edición.}
    cites:
      en81-1:1985: {confirmed: unverified}
