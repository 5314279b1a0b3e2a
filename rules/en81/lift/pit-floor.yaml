# What the builder needs to know of the pit floor, and the load that it must bear over a space that people can reach.
format: 1
kinds: [lift]

quantities:
  buffer.pit_force:
    title: {en: Force on the pit floor under these buffers together, es: Fuerza sobre el fondo del foso bajo el conjunto de amortiguadores}
    symbol: F_b
    unit: kN
    formula: if(standard == "en81-1:1985", 40 m/s2, 4 * g) * buffer.stopped_mass
    figure: &under_buffers
      when: fitted(buffer)
      group: pit_floor
      direction: down
      load_case: if(buffer == buffers.car, "car_buffers", "counterweight_buffers")
      cites:
        en81-1:1985: {clause: notes to clause 5, confirmed: unverified}
        en81-1:1998: {clause: "5.3.2.2, 5.3.2.3", confirmed: unverified}
        en81-20:2020: {clause: "5.2.1.8.5, 5.2.1.8.6", confirmed: secondary}
  buffer.pit_force_each:
    title: {en: Force on the pit floor under one buffer, es: Fuerza sobre el fondo del foso bajo un amortiguador}
    symbol: F_b1
    unit: kN
    formula: buffer.pit_force / buffer.count
    figure: *under_buffers
  rail.pit_force:
    title: {en: Force on the pit floor under one rail, es: Fuerza sobre el fondo del foso bajo una guía}
    symbol: F_r
    unit: kN
    formula:
      - {when: standard == "en81-1:1985", value: "if(rail.is_gripped, rail.gear_force_1985, 0 N) + rail.auxiliary_force + rail.greatest_top_force"}
      - value: >-
          rail.weight + rail.auxiliary_force + rail.greatest_top_force + if(rail.is_gripped, rail.gear_force, 0 N)
          + if(standard == "en81-20:2020", rail.clip_force, 0 N)
    figure:
      # The 1985 edition leaves out the rail's own weight.
      when: fitted(rail) and (rail.is_gripped or rail.is_pressed or standard != "en81-1:1985")
      group: pit_floor
      direction: down
      load_case: if(not rail.is_gripped, "service", rail == rails.car, "car_gear", "counterweight_gear")
      cites:
        en81-1:1985: {confirmed: unverified}
        en81-1:1998: {clause: 5.3.2.1, confirmed: unverified}
        en81-20:2020: {clause: 5.2.1.8.4, confirmed: secondary}
  rail.service_pit_force:
    title: {en: "Force under one rail, with no safety gear acting", es: "Fuerza bajo una guía, sin que actúe un paracaídas"}
    symbol: F_r,0
    unit: kN
    formula: rail.weight + rail.auxiliary_force + rail.greatest_top_force + if(standard == "en81-20:2020", rail.clip_force, 0 N)
    figure:
      # Elsewhere rail.pit_force is the load in service.
      when: fitted(rail) and (rail.is_gripped or (standard == "en81-1:1985" and not rail.is_pressed))
      group: pit_floor
      direction: down
      load_case: '"service"'
      cites: {practice: {confirmed: unverified}}

rules:
  - id: pit-floor.imposed-load
    title: {en: Strength of a pit floor over an accessible space, es: Resistencia del fondo del foso sobre un espacio accesible}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.5", confirmed: unverified}
      en81-20:2020: {clause: 5.2.5.4, confirmed: secondary}
    when: pit_floor.accessible_below
    require: pit_floor.imposed_load >= 5000 N/m2
    remedy:
      en: Strengthen the pit floor, or close off the space under it.
      es: Refuerce el fondo del foso o condene el espacio que queda debajo.
    given: {pit_floor.accessible_below: true}
    examples:
      - {given: {pit_floor.imposed_load: 5 kN/m2}, expect: pass}
      - {given: {pit_floor.imposed_load: 4.95 kN/m2}, expect: fail}
      - {given: {pit_floor.accessible_below: false}, expect: not_applicable}
      - {given: {pit_floor.accessible_below: ~}, expect: missing}

given:
  rated_load: 600 kg
  car.mass: 800 kg
  safety_gear.type: progressive
  buffer.count: 2
  rail: {count: 2, length: 20 m, clip_force: 1 kN, auxiliary_force: 500 N, profile: {mass_per_length: 10 kg/m}}

examples:
  - {under: [en81-1:1985], values: {buffer.pit_force: 56 kN, buffer.pit_force_each: 28 kN, rail.pit_force: 14.5 kN}}
  - {given: {safety_gear.type: instantaneous}, under: [en81-1:1985], values: {rail.pit_force: 35.5 kN}}
  - {under: [en81-1:1998], values: {buffer.pit_force: 54936 N, rail.pit_force: 16196 N}}
  - {under: [en81-20:2020], values: {buffer.pit_force_each: 27468 N, rail.pit_force: 17196 N}}
  - {given: {counterweight: {mass: 1100 kg, safety_gear: none}}, subject: buffers.counterweight, under: [en81-20:2020], values: {buffer.pit_force: 43164 N}}
  - {given: {counterweight: {mass: 1100 kg, safety_gear: none}}, subject: rails.counterweight, under: [en81-20:2020], values: {rail.pit_force: 3462 N}}
  - {given: {counterweight: {mass: 1100 kg, safety_gear: none}}, subject: rails.counterweight, under: [en81-1:1985], values: {rail.pit_force: 500 N}}
  - {given: {rail.greatest_top_force: 20 kN}, under: [en81-1:1985], values: {rail.pit_force: 34.5 kN}}
  - {given: {rail.greatest_top_force: 20 kN}, under: [en81-20:2020], values: {rail.pit_force: 37196 N}}
  # 1962 N of rail and 500 N of equipment; in EN 81-20, 1000 N through the clips too.
  - {under: [en81-1:1985, en81-1:1998], values: {rail.service_pit_force: 2462 N}}
  - {given: {rail.greatest_top_force: 20 kN}, under: [en81-20:2020], values: {rail.service_pit_force: 23462 N}}
  - {given: {machine_room: none, machine.support: ~}, values: {rail.pit_force: none}}
