# What a machine and rope anchors that are fixed to the guide rails press on them. The rails stand on the pit floor.
# EN 81-20 asks for these loads and gives no shares, so the method is derived from statics.
format: 1
kinds: [traction_lift]

symbols:
  machine.impact_factor: k_3
  machine.rail_share: s_r

assumptions:
  # A part declared none has no defaults, so without a machine room nothing is assumed of what carries the machine.
  machine_room.carries_machine: true
  machine.impact_factor: 2
  suspension.anchors: if(machine.is_on_building, "building", "rails")

quantities:
  machine.is_on_building:
    title: {en: The building carries the machine, es: El edificio soporta la máquina}
    formula:
      - {when: machine.support == "building", value: true}
      - value: not given(machine.support) and not given(machine.rail_share) and machine_room.carries_machine
  machine.support_is_covered:
    title: {en: The method covers what carries the machine, es: El método cubre la forma de apoyo de la máquina}
    formula:
      - {when: machine.is_on_building, value: suspension.anchors == "building" or machine.position == "above"}
      - value: given(machine.support) and machine.position == "above"
  rail.carries_machine:
    title: {en: The machine stands on these rails, es: La máquina se apoya en estas guías}
    formula: not machine.is_on_building and machine.support != if(rail == rails.car, "counterweight_rails", "car_rails")
  rail.carries_anchor:
    title: {en: The ropes are anchored to these rails, es: Los cables se amarran a estas guías}
    formula: suspension.anchors == "rails" and suspension.roping > 1
  machine.least_rail_share:
    title: {en: Share of each rail if all take the same, es: Parte de cada guía si todas soportan lo mismo}
    symbol: s_min
    formula: if(machine.support == "all_rails", 1 / 4, machine.support == "one_car_and_counterweight_rails", 1 / 3, 1 / 2)
  # An omitted share lies between these bounds. A rule then passes if it holds at 1, and fails if it fails at the least.
  machine.bounded_rail_share:
    title: {en: Share of the machine's load on the worst rail, es: Parte de la carga de la máquina sobre la guía más cargada}
    symbol: s
    formula: min(1, max(machine.rail_share, machine.least_rail_share))
  machine.rail_load:
    title: {en: Load of the machine on all its rails, es: Carga de la máquina sobre el conjunto de sus guías}
    symbol: F_m
    unit: N
    source: EN 81-20 5.7.2.3.7
    formula: machine_weight + machine.impact_factor * sheave_static_load
  rail.anchor_force:
    title: {en: "Pull of the rope anchors, all on one rail", es: "Tiro de los amarres de los cables, todo sobre una guía"}
    symbol: F_a
    unit: N
    source: EN 81-20 5.7.2.3.7
    formula:
      - {when: not rail.carries_anchor, value: 0 N}
      - value: >-
          machine.impact_factor * (suspension.roping - 1) * max(if(rail == rails.car, state.car_force, state.counterweight_force)
          for state in lift_states if state.condition == "standing")
  # The same loads from car and counterweight alone, so that a failure stands though the design omits the ropes.
  rail.bare_sheave_mass:
    title: {en: This rail's share of laden car and counterweight, es: Parte de esta guía en la cabina cargada y el contrapeso}
    symbol: M_s
    unit: kg
    formula: if(rail.carries_machine, machine.bounded_rail_share * (car.mass + design_load + counterweight.mass), 0 kg)
  rail.bare_anchor_mass:
    title: {en: Mass on the side whose anchors this rail carries, es: Masa del lado cuyos amarres soporta esta guía}
    symbol: M_a
    unit: kg
    formula: if(suspension.anchors == "building", 0 kg, rail == rails.car, car.mass + design_load, counterweight.mass)
  rail.bare_hanging_mass:
    title: {en: "Mass that hangs from this rail, without the ropes", es: "Masa que cuelga de esta guía, sin los cables"}
    symbol: M_h
    unit: kg
    # It is a weighted mean of the two, so at any roping it is no less than the lesser.
    formula:
      - when: given(suspension.roping)
        value: (rail.bare_sheave_mass + if(suspension.roping > 1, (suspension.roping - 1) * rail.bare_anchor_mass, 0 kg)) / suspension.roping
      - value: min(rail.bare_sheave_mass, rail.bare_anchor_mass)
  rail.bare_top_force:
    title: {en: "Force of machine and anchors, without the ropes", es: "Fuerza de la máquina y los amarres, sin los cables"}
    symbol: F_top,0
    unit: N
    formula: >-
      if(rail.carries_machine, machine.bounded_rail_share * max(machine_weight, 0 N), 0 N)
      + machine.impact_factor * g * max(rail.bare_hanging_mass, 0 kg)
  rail.top_force:
    title: {en: Force of machine and anchors on one rail, es: Fuerza de la máquina y los amarres sobre una guía}
    symbol: F_top
    unit: N
    formula:
      - {when: not rail.carries_machine and not rail.carries_anchor, value: 0 N}
      - {when: not rail.carries_machine, value: "max(rail.anchor_force, rail.bare_top_force)"}
      - value: max(machine.bounded_rail_share * machine.rail_load + rail.anchor_force, rail.bare_top_force)
    valid: &covered
      - if: machine.support_is_covered
        otherwise:
          en: the load on the rails is worked out for a machine above only
          es: la carga sobre las guías solo se calcula con la máquina arriba
  rail.is_pressed:
    title: {en: More than its own weight presses on the rail, es: La guía está comprimida por algo más que su peso}
    formula: >-
      rail.auxiliary_force > 0 N or (standard == "en81-20:2020" and rail.clip_force > 0 N)
      or rail.carries_machine or rail.carries_anchor
  whole_rail_share:
    title: {en: The whole machine taken on one rail, es: Toda la máquina supuesta sobre una guía}
    symbol: s_max
    assumed: true
    formula: 1
  rail.greatest_top_force:
    title: {en: Most that machine and anchors can put on one rail, es: Mayor fuerza posible de la máquina y los amarres sobre una guía}
    symbol: F_top,max
    unit: N
    formula:
      - when: rail.carries_machine and not given(machine.rail_share)
        value: whole_rail_share * machine.rail_load + rail.anchor_force
      - value: rail.top_force
    valid: *covered
  rail_loads_are_covered:
    title: {en: The loads of the drive on the rails are known, es: Se conocen las cargas del accionamiento sobre las guías}
    formula: machine.support_is_covered

not_checked:
  - topic:
      en: The bedplate of a machine on the rails, and the moment of an eccentric bedplate or anchor
      es: La bancada de una máquina sobre las guías, y el momento de una bancada o un amarre excéntricos
    reason:
      en: Their load is taken along the axis of rails that stand on the pit floor. Check the bedplate as a member.
      es: Su carga se toma en el eje de unas guías apoyadas en el fondo del foso. Compruebe la bancada como una barra.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {clause: 5.7.2.3.7, confirmed: secondary}

# Computed apart from the engine. The sheave bears 12 663 N, the car's anchor 7194 N and the counterweight's 5649 N.
given:
  rated_load: 630 kg
  travel: 18 m
  car.mass: 800 kg
  counterweight.mass: 1115 kg
  machine.mass: 200 kg
  machine_room: none
  suspension: {roping: "2:1", count: 3, rope: {mass_per_length: 0.34 kg/m}}

examples:
  - values: {rail.top_force: none, rail.is_pressed: none, machine.support_is_covered: none}
  - {given: {machine.support: building}, values: {rail.top_force: 0 N, rail.is_pressed: false}}
  - {given: {machine_room: ~}, values: {rail.top_force: 0 N, rail.is_pressed: false, machine.support_is_covered: true}}
  - {given: {machine_room: {carries_machine: false}}, values: {rail.top_force: none}}
  - {given: {machine_room: {}, machine.rail_share: 0.5}, values: {rail.top_force: none}}
  - given: {machine.support: car_rails, machine.rail_share: 0.5}
    values: {machine.rail_load: 27289 N, rails.car.top_force: 28033 N, rails.counterweight.top_force: 11298 N}
  - given: {machine.support: counterweight_rails, machine.rail_share: 0.5}
    values: {rails.car.top_force: 14389 N, rails.counterweight.top_force: 24943 N, machine.least_rail_share: 0.5}
  - given: {machine.support: all_rails, machine.rail_share: 0.25}
    values: {rails.car.top_force: 21211 N, rails.counterweight.greatest_top_force: 18121 N, machine.least_rail_share: 0.25}
  - given: {machine.support: one_car_and_counterweight_rails, machine.rail_share: 0.33}
    values: {rails.car.top_force: 23485 N, rails.counterweight.top_force: 20395 N}
  - given: {machine.support: all_rails}
    values: {rail.top_force: none, rails.car.greatest_top_force: 41677 N, rails.counterweight.greatest_top_force: 38587 N}
  - given: {machine.support: all_rails, machine.rail_share: 1, machine.impact_factor: 1.5, suspension.anchors: building}
    values: {rail.top_force: 20957 N, rail.bare_top_force: 20687 N}
  - given: {machine.support: building, suspension.anchors: rails, rail.auxiliary_force: 1 kN}
    values: {rail.equipment_force: 15389 N, rail.bare_top_force: 14028 N}
  - given: {machine.support: car_rails, machine.rail_share: 0.5, suspension.roping: "1:1"}
    values: {rails.car.top_force: 26128 N, rails.car.bare_top_force: 25947 N, rails.counterweight.is_pressed: false, rail.anchor_force: 0 N}
  - given: {machine.support: car_rails, machine.rail_share: 0.5, suspension.roping: ~}
    values: {rail.bare_hanging_mass: 1272.5 kg, rails.counterweight.bare_hanging_mass: 0 kg}
  - {given: {machine.support: car_rails, machine.position: below}, values: {machine.support_is_covered: false, rail.greatest_top_force: none}}
  - {given: {machine.support: building, machine.position: below}, values: {machine.support_is_covered: true}}
  - {given: {machine.support: building, machine.position: below, suspension.anchors: rails}, values: {machine.support_is_covered: false}}
  - {given: {machine.support: building, rail.auxiliary_force: 1 N}, values: {rail.is_pressed: true}}
  - {given: {machine.support: building, rail.clip_force: 1 N}, under: [en81-20:2020], values: {rail.is_pressed: true}}
  - {given: {machine.support: car_rails}, values: {machine.bounded_rail_share <= 1: true, machine.bounded_rail_share >= 0.5: true}}
