# Sizes of the drum, the sheaves and the rope's clamps that must fit one another.
format: 1
kinds: [rope_hoist]

quantities:
  barrel_diameter:
    title: {en: Diameter of the barrel under the rope, es: Diámetro del tambor bajo el cable}
    symbol: D_b
    unit: mm
    formula: drum.diameter - rope.diameter
  wound_width:
    title: {en: Length of barrel that the turns take, es: Longitud de tambor que ocupan las vueltas}
    symbol: L_d
    unit: mm
    formula: drum.turns * if(given(drum.pitch), drum.pitch, rope.diameter)
  least_drum_mass:
    title: {en: "Mass of the bare barrel, in aluminium unless it is cast iron", es: "Masa del tubo del tambor, en aluminio salvo que sea de fundición"}
    unit: kg
    formula: if(claimed(drum.cast_iron), 7000 kg/m3, 2700 kg/m3) * pi * (barrel_diameter - drum.wall) * drum.wall * wound_width
  clamp_bolt_shank:
    title: {en: Area of a clamp bolt's shank, es: Área de la caña de un tornillo de la grapa}
    unit: mm2
    formula: pi * anchorage.bolt_diameter^2 / 4

given: {rope.diameter: 10 mm, drum.diameter: 210 mm}

rules:
  - id: hoist-rope.fits-groove
    since: 2
    title: {en: Radius of a groove against the rope, es: Radio de una garganta frente al cable}
    note:
      en: A groove narrower than the rope pinches it. The bounds of 0.49 and 2 rope diameters are this checker's choice.
      es: Una garganta más estrecha que el cable lo pellizca. Las cotas de 0,49 y 2 diámetros del cable son una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: wheel in [drum, sheave, compensating_sheave] if given(wheel.groove_radius)
    when: given(rope.diameter)
    require: wheel.groove_radius >= 0.49 * rope.diameter and wheel.groove_radius <= 2 * rope.diameter
    remedy: {en: Check the groove's radius against the rope's diameter., es: Compare el radio de la garganta con el diámetro del cable.}
    examples:
      - {given: {drum.groove_radius: 4.9 mm}, expect: pass, limit: 4.9 mm}
      - {given: {sheave.groove_radius: 4 mm}, subject: sheave, expect: fail}
      - {given: {compensating_sheave.groove_radius: 21 mm}, subject: compensating_sheave, expect: fail, limit: 20 mm}

  - id: hoist-drum.pitch
    since: 2
    title: {en: Pitch of the drum against the rope, es: Paso del tambor frente al cable}
    note:
      en: A wide pitch lowers the stress worked out for the wall. Three diameters, this checker's choice, allow for a two-start groove.
      es: Un paso grande rebaja la tensión calculada en la pared. Tres diámetros, que elige este programa, admiten un ranurado de dos entradas.
    cites: *consistency
    when: given(drum.pitch) and given(rope.diameter)
    require: drum.pitch <= 3 * rope.diameter
    remedy: {en: Check the pitch against the rope's diameter., es: Compare el paso con el diámetro del cable.}
    examples:
      - {given: {drum.pitch: 30 mm}, expect: pass, limit: 30 mm}
      - {given: {drum.pitch: 31 mm}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-drum.barrel
    since: 2
    title: {en: Wall and length of the drum against its size and mass, es: Pared y longitud del tambor frente a su tamaño y su masa}
    note:
      en: The drum weighs at least what its barrel does. A mass of zero stands for a drum whose weight is not counted.
      es: El tambor pesa al menos lo que su tubo. Una masa nula indica que no se cuenta el peso del tambor.
    cites: *consistency
    subject: drum
    when: given(drum.wall) and given(drum.diameter) and given(rope.diameter)
    require: >-
      drum.wall <= barrel_diameter / 2
      and (drum.mass >= least_drum_mass or not (given(drum.mass) and given(drum.turns)) or drum.mass == 0 kg)
    remedy:
      en: Check the drum's wall, turns and mass against one another and its diameter.
      es: Compare entre sí la pared, las vueltas, la masa y el diámetro del tambor.
    given: {drum.wall: 10 mm}
    # A tube of 200 by 10 mm has 5969 mm2; 200 mm of it weigh 3.223 kg in aluminium, and 240 mm weigh 10.03 kg in iron.
    examples:
      - {given: {drum.wall: 100 mm}, expect: pass, limit: 100 mm}
      - {given: {drum.wall: 101 mm}, expect: fail}
      - {given: {drum.turns: 20, drum.mass: 3 kg}, expect: fail, limit: 3.2233 kg}
      - {given: {drum.turns: 20, drum.pitch: 12 mm, drum.cast_iron: true, drum.mass: 10 kg}, expect: fail, limit: 10.028 kg}
      - {given: {drum.turns: 20, drum.mass: 4 kg}, expect: pass}
      - {given: {drum.turns: 20, drum.mass: 0 kg}, expect: pass}

  - id: hoist-drum.on-its-shaft
    since: 2
    title: {en: The drum fits on its shaft, es: El tambor cabe en su eje}
    note:
      en: A drum may overhang, so its turns may take twice the shaft's length. That margin is this checker's choice.
      es: El tambor puede ir en voladizo, por lo que sus vueltas pueden ocupar el doble del eje. Ese margen es una elección de este programa.
    cites: *consistency
    for_each: shaft in shafts if not given(shaft.moment)
    when: >-
      given(shaft.diameter) and given(drum.diameter) and given(drum.turns) and given(rope.diameter)
      and shaft.wheel_stage > 0 and shaft.wheel_stage == last_stage and not claimed(drum.own_bearings)
    require: shaft.diameter <= barrel_diameter and wound_width <= 2 * shaft.length
    remedy:
      en: Check the shaft's diameter and length against the drum's diameter, turns and pitch.
      es: Compare el diámetro y la longitud del eje con el diámetro, las vueltas y el paso del tambor.
    given:
      drum.turns: 20
      gears.last: {stage: 1, type: spur}
      shaft: {diameter: 50 mm, length: 400 mm, loads: {wheel: {mesh: last, member: wheel}}}
    examples:
      - {given: {drum.turns: 80}, expect: pass, limit: 800 mm}
      - {given: {drum.turns: 81}, expect: fail}
      - {given: {shaft.diameter: 201 mm}, expect: fail, limit: 200 mm}
      - {given: {drum.own_bearings: true}, expect: not_applicable}
      - {given: {shaft.loads.wheel.member: pinion}, expect: not_applicable}

  - id: hoist-drum.flange-size
    since: 2
    title: {en: Flange of the drum against its barrel and layers, es: Brida del tambor frente a su tubo y sus capas}
    note:
      en: Upper layers fall off a flange that ends below their centre. The bound of five drum diameters is this checker's choice.
      es: Las capas superiores se salen si la brida no llega a su centro. La cota de cinco diámetros del tambor es una elección de este programa.
    cites: *consistency
    when: given(drum.flange_diameter) and given(drum.diameter) and given(rope.diameter)
    require: >-
      drum.flange_diameter >= if(drum.layers > 1, top_layer_diameter, barrel_diameter) and drum.flange_diameter <= 5 * drum.diameter
    remedy:
      en: Check the flange's diameter against the drum's diameter and the number of layers.
      es: Compare el diámetro de la brida con el del tambor y con el número de capas.
    examples:
      - {given: {drum.flange_diameter: 200 mm}, expect: pass, limit: 200 mm}
      - {given: {drum.flange_diameter: 229 mm, drum.layers: 2}, expect: fail, limit: 230 mm}
      - {given: {drum.flange_diameter: 2400 mm}, expect: fail, limit: 1050 mm}

  - id: hoist-drum.rope-spools
    since: 2
    title: {en: Fleet angle at which the rope can still spool, es: Ángulo de desvío con el que el cable aún se enrolla}
    note:
      en: The rope climbs out of its groove or over the turn beside it. The bound of 15 degrees is this checker's choice.
      es: El cable se sale de su garganta o monta sobre la vuelta vecina. La cota de 15 grados es una elección de este programa.
    cites:
      asme-b30.16: {source: consistency, confirmed: unverified}
    when: given(drum.fleet_angle)
    require: drum.fleet_angle <= 15 deg
    remedy:
      en: Check the fleet angle. Use a shorter drum, or keep the first sheave further from it.
      es: Revise el ángulo de desvío. Use un tambor más corto o aleje de él la primera polea.
    examples:
      - {given: {drum.fleet_angle: 15 deg}, expect: pass, limit: 15 deg}
      - {given: {drum.fleet_angle: 30 deg}, expect: fail}

  - id: hoist-anchorage.bolt-area
    since: 2
    title: {en: Stress area of a clamp bolt against its diameter, es: Área resistente de un tornillo de la grapa frente a su diámetro}
    note:
      en: A thread leaves less than the whole shank, and more than half of it.
      es: La rosca deja menos que la caña entera, y más de la mitad.
    cites: *consistency
    when: given(anchorage.bolt_area) and given(anchorage.bolt_diameter)
    require: anchorage.bolt_area <= clamp_bolt_shank and anchorage.bolt_area >= clamp_bolt_shank / 2
    remedy: {en: Check bolt_area against bolt_diameter., es: Compare bolt_area con bolt_diameter.}
    given: {anchorage.bolt_diameter: 10 mm}
    examples:
      - {given: {anchorage.bolt_area: 58 mm2}, expect: pass, limit: 78.54 mm2}
      - {given: {anchorage.bolt_area: = pi * 25 mm2}, expect: pass}
      - {given: {anchorage.bolt_area: 79 mm2}, expect: fail}
      - {given: {anchorage.bolt_area: 39 mm2}, expect: fail, limit: 39.27 mm2}
      - {expect: not_applicable}

  - id: hoist-anchorage.bolts-fit
    since: 2
    title: {en: Room round the drum for the clamp bolts, es: Espacio en el contorno del tambor para los tornillos de las grapas}
    note:
      en: Each bolt's head takes two diameters of the drum's circumference, a margin of this checker's choice.
      es: La cabeza de cada tornillo ocupa dos diámetros del contorno del tambor, margen que elige este programa.
    cites: *consistency
    when: given(anchorage.bolt_count) and given(anchorage.bolt_diameter) and given(drum.diameter)
    require: anchorage.bolt_count <= pi * drum.diameter / (2 * anchorage.bolt_diameter)
    remedy:
      en: Check the number and the diameter of the bolts against the drum's diameter.
      es: Compare el número y el diámetro de los tornillos con el diámetro del tambor.
    given: {anchorage.bolt_diameter: 10 mm}
    examples:
      - {given: {anchorage.bolt_count: 20, drum.diameter: = 400 mm / pi}, expect: pass, limit: 20}
      - {given: {anchorage.bolt_count: 33}, expect: fail, limit: 32.987}

  - id: hoist-anchorage.hold-for-rope
    since: 2
    title: {en: Stated hold of the anchorage against the rope, es: Resistencia indicada del amarre frente al cable}
    note:
      en: A fixing may also suit a stronger rope. The bound of five times this one's breaking force is this checker's choice.
      es: Un amarre puede servir también para un cable más fuerte. La cota de cinco veces la carga de rotura de este es una elección de este programa.
    cites: *consistency
    when: given(anchorage.strength) and given(rope.breaking_force)
    require: anchorage.strength <= 5 * rope.breaking_force
    remedy:
      en: State the pull that the anchorage holds with this rope.
      es: Indique el tiro que soporta el amarre con este cable.
    given: {rope.breaking_force: 50 kN}
    examples:
      - {given: {anchorage.strength: 250 kN}, expect: pass, limit: 250 kN}
      - {given: {anchorage.strength: 400 kN}, expect: fail}
      - {expect: not_applicable}
