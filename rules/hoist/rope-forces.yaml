# The forces from the rated load to the drum. Raising governs, with the hook at its lowest.
format: 1
kinds: [rope_hoist]

sources:
  iso4308-1: {document: "ISO 4308-1:2003"}
  fem1.001: {document: FEM 1.001}

symbols:
  reeving.falls: n
  rope.diameter: d
  drum.diameter: D

assumptions:
  reeving.drum_ropes: if(reeving.falls == 1, 1)
  # A design that describes a sheave has to say whether it is a guide sheave.
  reeving.guide_sheaves: if(not given(sheave), 0)
  # hoist-drum.capacity fails if the rope does not fit in one.
  drum.layers: 1

quantities:
  falls_per_rope:
    title: {en: Falls for each rope on the drum, es: Ramales por cada cable del tambor}
    symbol: i
    formula: reeving.falls / reeving.drum_ropes
  has_sheaves:
    title: {en: The rope runs over a sheave, es: El cable pasa por una polea}
    formula: falls_per_rope > 1 or reeving.guide_sheaves > 0 or given(sheave)
  sheave_efficiency:
    title: {en: Efficiency of one sheave, es: Rendimiento de una polea}
    symbol: e
    source: DIN 15020-1
    formula: if(reeving.sheave_bearings == "rolling", 0.98, 0.96)
  reeving.efficiency:
    title: {en: Efficiency of the reeving, es: Rendimiento del aparejo}
    symbol: eta
    source: DIN 15020-1
    formula:
      - {when: falls_per_rope == 1 and reeving.guide_sheaves == 0, value: 1}
      - when: falls_per_rope >= 1
        value: >-
          (1 - sheave_efficiency^falls_per_rope) / (falls_per_rope * (1 - sheave_efficiency))
          * sheave_efficiency^reeving.guide_sheaves
  hook_load:
    title: {en: Design load at the hook with its block, es: Carga de cálculo en el gancho con su pasteca}
    symbol: F_h
    unit: kN
    formula: g * (load_factor * rated_load + hook.mass)
    figure: &practice
      cites: {practice: {confirmed: unverified}}
  # All of the rope is taken to hang, which is on the safe side.
  hanging_rope_weight:
    title: {en: Weight of the rope, es: Peso del cable}
    symbol: W_r
    unit: N
    formula: g * rope.mass_per_length * rope.length * reeving.drum_ropes
  rated_hanging_load:
    title: {en: "Weight of rated load, hook and rope", es: "Peso de la carga nominal, el gancho y el cable"}
    symbol: W
    unit: kN
    formula: g * (rated_load + hook.mass) + hanging_rope_weight
  rope_force:
    title: {en: Greatest rope force, es: Tiro máximo del cable}
    symbol: S
    unit: kN
    source: FEM 1.001 4.2.2.1.1.1, with the design's load factor for acceleration
    formula: (hook_load + hanging_rope_weight) / (reeving.falls * reeving.efficiency)
    figure: *practice
  rated_rope_force:
    title: {en: Rope force without the load factor, es: Tiro del cable sin el coeficiente dinámico}
    symbol: S_0
    unit: kN
    formula: rated_hanging_load / (reeving.falls * reeving.efficiency)
  top_layer_diameter:
    title: {en: Pitch diameter of the top layer, es: Diámetro primitivo de la última capa}
    symbol: D_top
    unit: mm
    formula: drum.diameter + 2 * (drum.layers - 1) * rope.diameter
  drum_torque:
    title: {en: Torque of the rope on the drum when raising, es: Par del cable en el tambor al elevar}
    symbol: T_d
    unit: N*m
    formula: reeving.drum_ropes * rope_force * top_layer_diameter / 2
    figure: *practice
  # Friction helps to hold the load, and gets no credit.
  holding_torque:
    title: {en: Torque of the rated load at rest on the drum, es: Par de la carga nominal en reposo en el tambor}
    symbol: T_h
    unit: N*m
    formula: rated_hanging_load / falls_per_rope * top_layer_diameter / 2
    figure: *practice

given:
  rated_load: 1000 kg
  load_factor: 1.2
  hook.mass: 20 kg
  rope: {diameter: 10 mm, mass_per_length: 0.4 kg/m, length: 25 m}
  drum.diameter: 200 mm
examples:
  - given: {reeving.falls: 1}
    values: {hook_load: 11968.2 N, rope_force: 12066.3 N, drum_torque: 1206.63 N*m, holding_torque: 1010.43 N*m}
  - given: {reeving: {falls: 1, guide_sheaves: 2, sheave_bearings: plain}}
    values: {reeving.efficiency: 0.9216, rope_force: 13092.8 N, holding_torque: 1010.43 N*m}
  - given: {reeving: {falls: 4, drum_ropes: 1, sheave_bearings: rolling}, drum.layers: 3}
    values: {reeving.efficiency: 0.970398, rope_force: 3108.6 N, rated_rope_force: 2603.1 N, drum_torque: 373.03 N*m}
  - given: {reeving: {falls: 4, drum_ropes: 2, sheave_bearings: rolling}}
    values: {reeving.efficiency: 0.99, rope_force: 3071.8 N, drum_torque: 614.36 N*m, holding_torque: 510.12 N*m}
