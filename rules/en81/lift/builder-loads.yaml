# The headings of the loads for the builder, and the loads on the rail brackets.
format: 1
kinds: [lift]

builder_loads:
  groups:
    pit_floor:
      title: {en: Pit floor, es: Fondo del foso}
    rail_brackets:
      title: {en: Rail brackets, es: Fijaciones de las guías}
      note:
        en: >-
          Any bracket takes the whole force of a guide shoe, in either sense.
          Fx acts across the line of the rails and Fy along it; each is the greatest of its case.
        es: >-
          Cualquier fijación recibe toda la fuerza de una guiadera, en ambos sentidos.
          Fx es transversal a la línea de guías y Fy sigue esa línea; cada una es la mayor de su caso.
  directions:
    down: {title: {en: Down, es: Hacia abajo}}
    up: {title: {en: Up, es: Hacia arriba}}
    across: {title: {en: Crosswise, es: Transversal}}
    along: {title: {en: Rail to rail, es: De guía a guía}}
  load_cases:
    at_rest:
      title: {en: At rest, es: En reposo}
      note:
        en: Weights with no dynamic factor. The loads in service include them.
        es: Pesos sin coeficiente dinámico. Las cargas en servicio ya los incluyen.
    service:
      title: {en: In service, es: En servicio}
      note:
        en: Add these loads to each case below. Under a rail, the force of a safety gear's case takes their place.
        es: Sume estas cargas a cada caso siguiente. Bajo una guía, la fuerza de un caso de paracaídas las sustituye.
    running:
      title: {en: Running, es: En marcha}
      note:
        en: All the rails are loaded at once, each at an upper and a lower guide shoe.
        es: Todas las guías se cargan a la vez, cada una en una guiadera superior y otra inferior.
    loading:
      title: {en: Loading the car, es: Carga de la cabina}
      note:
        en: The car stands at a landing with a load on its sill, and leans on all its rails.
        es: La cabina está en una parada con carga en la pisadera, y se apoya en todas sus guías.
    car_gear:
      title: {en: Car's safety gear, es: Paracaídas de cabina}
      note: &gripping
        en: All its rails load the pit floor and their brackets at once. The buffers do not act.
        es: Todas sus guías cargan a la vez el fondo del foso y sus fijaciones. Los amortiguadores no actúan.
    counterweight_gear:
      title: {en: Counterweight's safety gear, es: Paracaídas del contrapeso}
      note: *gripping
    car_buffers:
      title: {en: Car on its buffers, es: Cabina en amortiguadores}
      note: &striking
        en: All its buffers act at once, and share the total. No safety gear acts.
        es: Todos sus amortiguadores actúan a la vez y se reparten el total. No actúa ningún paracaídas.
    counterweight_buffers:
      title: {en: Counterweight on its buffers, es: Contrapeso en amortiguadores}
      note: *striking

# A guide shoe that passes a bracket puts its whole force on it.
quantities:
  rail.running_bracket_force_x:
    title: {en: Force Fx on a bracket while running, es: Fuerza Fx en una fijación en marcha}
    symbol: F_x,run
    unit: kN
    formula: max(rail.force_x for event in rail_events if rail.bears_event and event.kind == "running")
    valid: &guiding_forces
      - if: standard != "en81-1:1985"
        otherwise:
          en: this edition gives no guiding forces; check against a later one too
          es: esta edición no da fuerzas de guiado; compruebe también con una posterior
    figure: &running
      when: fitted(rail)
      group: rail_brackets
      direction: across
      load_case: '"running"'
      cites: &practice {practice: {confirmed: unverified}}
  rail.running_bracket_force_y:
    title: {en: Force Fy on a bracket while running, es: Fuerza Fy en una fijación en marcha}
    symbol: F_y,run
    unit: kN
    formula: max(rail.force_y for event in rail_events if rail.bears_event and event.kind == "running")
    valid: *guiding_forces
    figure: {<<: *running, direction: along}
  rail.loading_bracket_force_x:
    title: {en: Force Fx on a bracket while loading, es: Fuerza Fx en una fijación durante la carga}
    symbol: F_x,load
    unit: kN
    formula: max(rail.force_x for event in rail_events if rail.bears_event and event.kind == "loading")
    valid: *guiding_forces
    figure: &loading
      when: fitted(rail) and rail == rails.car
      group: rail_brackets
      direction: across
      load_case: '"loading"'
      cites: *practice
  rail.loading_bracket_force_y:
    title: {en: Force Fy on a bracket while loading, es: Fuerza Fy en una fijación durante la carga}
    symbol: F_y,load
    unit: kN
    formula: max(rail.force_y for event in rail_events if rail.bears_event and event.kind == "loading")
    valid: *guiding_forces
    figure: {<<: *loading, direction: along}
  rail.gear_bracket_force_x:
    title: {en: Force Fx on a bracket as the safety gear grips, es: Fuerza Fx en una fijación al actuar el paracaídas}
    symbol: F_x,gear
    unit: kN
    formula: max(rail.force_x for event in rail_events if rail.bears_event and event.kind == "gear")
    valid: *guiding_forces
    figure: &gear
      when: fitted(rail) and rail.is_gripped
      group: rail_brackets
      direction: across
      load_case: if(rail == rails.car, "car_gear", "counterweight_gear")
      cites: *practice
  rail.gear_bracket_force_y:
    title: {en: Force Fy on a bracket as the safety gear grips, es: Fuerza Fy en una fijación al actuar el paracaídas}
    symbol: F_y,gear
    unit: kN
    formula: max(rail.force_y for event in rail_events if rail.bears_event and event.kind == "gear")
    valid: *guiding_forces
    figure: {<<: *gear, direction: along}

# Computed apart from the engine. The load is an eighth off centre: g * 640 kg * 125 mm over 2 rails and 3 m is 130.8 N,
# and g * 640 kg * 187.5 mm over 3 m is 392.4 N. The sill takes 0.4 g * 640 kg, at 500 mm and 300 mm.
given:
  use: passenger
  rated_load: 640 kg
  car:
    <<: {mass: 550 kg, width: 1.5 m, depth: 1 m, sill: {x: 500 mm, y: 300 mm}}
    centre: {x: 0 mm, y: 0 mm}
    suspension_point: {x: 0 mm, y: 0 mm}
  safety_gear.type: progressive
  rails.car: {count: 2, shoe_spacing: 3 m}

examples:
  - under: [en81-1:1998, en81-20:2020]
    values:
      rail.running_bracket_force_x: 156.96 N
      rail.running_bracket_force_y: 470.88 N
      rail.loading_bracket_force_x: 209.28 N
      rail.loading_bracket_force_y: 251.14 N
      rail.gear_bracket_force_x: 261.6 N
      rail.gear_bracket_force_y: 784.8 N
  - {under: [en81-1:1985], values: {rail.gear_bracket_force_x: none}}
