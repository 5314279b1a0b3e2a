# A rope hoist's rope, and all that the rope runs over or is fixed to.
kinds: [rope_hoist]
labels:
  reeving: {en: Reeving, es: Aparejo}
  reeving.falls: {en: Number of rope falls, es: Número de ramales}
  reeving.drum_ropes: {en: Number of rope ends on the drum, es: Número de extremos de cable en el tambor}
  reeving.guide_sheaves: {en: Number of guide sheaves, es: Número de poleas de desvío}
  reeving.sheave_bearings: {en: Type of sheave bearings, es: Tipo de cojinetes de las poleas}
  reeving.sheave_bearings=rolling: {en: Rolling bearings, es: Rodamientos}
  reeving.sheave_bearings=plain: {en: Plain bearings, es: Cojinetes de deslizamiento}
  reeving.efficiency: {en: Reeving efficiency, es: Rendimiento del aparejo}
  rope: {en: Hoist rope, es: Cable de elevación}
  rope.designation: {en: Rope designation, es: Designación del cable}
  rope.diameter: {en: Rope diameter, es: Diámetro del cable}
  rope.breaking_force: {en: Minimum breaking force of the rope, es: Carga mínima de rotura del cable}
  rope.mass_per_length: {en: Rope mass per length, es: Masa del cable por unidad de longitud}
  rope.metallic_area: {en: Metallic area of the rope, es: Sección metálica del cable}
  rope.grade: {en: Tensile grade of the rope, es: Clase de resistencia del cable}
  rope.grade=1180/1770: {en: Dual tensile 1180/1770, es: Doble resistencia 1180/1770}
  rope.grade=1370/1770: {en: Dual tensile 1370/1770, es: Doble resistencia 1370/1770}
  rope.grade=1570/1770: {en: Dual tensile 1570/1770, es: Doble resistencia 1570/1770}
  rope.grade=1570: {en: Grade 1570, es: Clase 1570}
  rope.grade=1770: {en: Grade 1770, es: Clase 1770}
  rope.grade=1960: {en: Grade 1960, es: Clase 1960}
  rope.grade=2160: {en: Grade 2160, es: Clase 2160}
  rope.length: {en: Cut length of the rope, es: Longitud de corte del cable}
  rope.unwound_length: {en: Rope length off the drum with the hook at its highest, es: Longitud de cable fuera del tambor con el gancho arriba}
  rope.outer_strands: {en: Number of outer strands of the rope, es: Número de cordones exteriores del cable}
  rope.rotation_resistant: {en: The rope is rotation-resistant, es: El cable es antigiratorio}
  rope.plastic_impregnated: {en: The rope is impregnated with plastic, es: El cable está impregnado de plástico}
  rope.required_factor: {en: Required factor on breaking of the rope, es: Coeficiente a rotura exigido al cable}
  rope.least_bending_ratio: {en: Least D/d ratio that the rope's maker allows, es: Relación D/d mínima que admite el fabricante del cable}
  rope.wire_diameter: {en: Diameter of the rope's outer wires, es: Diámetro de los alambres exteriores del cable}
  rope.modulus: {en: Elastic modulus of the rope, es: Módulo de elasticidad del cable}
  rope.wire_strength: {en: Tensile strength of the rope's wires, es: Resistencia a tracción de los alambres del cable}
  rope.fatigue_pressure_ratio: {en: Rope pressure ratio p/Su for the wanted life, es: Relación de presión p/Su del cable para la vida deseada}
  rope_end: {en: Rope termination, es: Terminal del cable}
  rope_end.type: {en: Type of rope termination, es: Tipo de terminal del cable}
  rope_end.type=wedge_socket: {en: Wedge socket, es: Terminal de cuña}
  rope_end.type=ferrule: {en: Ferrule-secured eye, es: Gaza con casquillo prensado}
  rope_end.type=swaged: {en: Swaged terminal, es: Terminal prensado}
  rope_end.type=filled_socket: {en: Metal- or resin-filled socket, es: Terminal relleno de metal o resina}
  rope_end.type=rope_grips: {en: Rope grips, es: Sujetacables}
  rope_end.type=splice: {en: Spliced eye, es: Gaza trenzada}
  rope_end.type=other: {en: Other termination, es: Otro terminal}
  rope_end.efficiency: {en: Efficiency of the rope termination, es: Eficacia del terminal del cable}
  rope_end.turn_back: {en: Rope length used in the termination, es: Longitud de cable consumida en el terminal}
  rope_end.grips: {en: Number of rope grips, es: Número de sujetacables}
  rope_end.least_grips: {en: Number of rope grips that their maker requires, es: Número de sujetacables que exige su fabricante}
  drum: {en: Drum, es: Tambor}
  drum.diameter: {en: Drum pitch diameter, es: Diámetro primitivo del tambor}
  drum.groove_radius: {en: Drum groove radius, es: Radio de la garganta del tambor}
  drum.mass: {en: Drum mass, es: Masa del tambor}
  drum.grooved: {en: The drum is grooved, es: El tambor es ranurado}
  drum.pitch: {en: Pitch of the turns on the drum, es: Paso de las vueltas en el tambor}
  drum.turns: {en: Turns per layer on the drum, es: Vueltas por capa en el tambor}
  drum.layers: {en: Number of rope layers on the drum, es: Número de capas de cable en el tambor}
  drum.wall: {en: Drum wall thickness, es: Espesor de la pared del tambor}
  drum.cast_iron: {en: The drum is of cast iron, es: El tambor es de fundición de hierro}
  drum.compressive_strength: {en: Compressive strength of the drum's barrel, es: Resistencia a compresión del cuerpo del tambor}
  drum.flange_diameter: {en: Drum flange diameter, es: Diámetro de la brida del tambor}
  drum.rope_guide: {en: The drum has a rope guide, es: El tambor tiene guiacables}
  drum.own_bearings: {en: The drum turns on its own axle or bearings, es: El tambor gira sobre su propio eje fijo o sus rodamientos}
  drum.fleet_angle: {en: Greatest fleet angle at the drum, es: Ángulo de desvío máximo en el tambor}
  anchorage: {en: Rope anchorage on the drum, es: Amarre del cable al tambor}
  anchorage.type: {en: Type of rope anchorage, es: Tipo de amarre del cable}
  anchorage.type=clamps: {en: Bolted clamps, es: Grapas atornilladas}
  anchorage.type=other: {en: Wedge or other fixing of known strength, es: Cuña u otro amarre de resistencia conocida}
  anchorage.strength: {en: Stated strength of the rope anchorage, es: Resistencia indicada del amarre del cable}
  anchorage.bolt_count: {en: Number of clamp bolts on one rope end, es: Número de tornillos de grapa en un extremo del cable}
  anchorage.bolt_diameter: {en: Clamp bolt diameter, es: Diámetro del tornillo de la grapa}
  anchorage.bolt_area: {en: Tensile stress area of a clamp bolt, es: Área resistente a tracción del tornillo de la grapa}
  anchorage.bolt_yield: {en: Yield strength of the clamp bolts, es: Límite elástico de los tornillos de la grapa}
  anchorage.friction: {en: Friction coefficient of the rope clamp, es: Coeficiente de rozamiento de la grapa del cable}
  anchorage.nut_factor: {en: Nut factor of the clamp bolts, es: Coeficiente de apriete de los tornillos de la grapa}
  anchorage.torque: {en: Tightening torque of the clamp bolts, es: Par de apriete de los tornillos de la grapa}
  sheave: {en: Smallest sheave, es: Polea más pequeña}
  sheave.diameter: {en: Sheave pitch diameter, es: Diámetro primitivo de la polea}
  sheave.groove_radius: {en: Sheave groove radius, es: Radio de la garganta de la polea}
  compensating_sheave: {en: Compensating sheave, es: Polea compensadora}
  compensating_sheave.diameter: {en: Compensating sheave pitch diameter, es: Diámetro primitivo de la polea compensadora}
  compensating_sheave.groove_radius: {en: Compensating sheave groove radius, es: Radio de la garganta de la polea compensadora}
  hook: {en: Hook, es: Gancho}
  hook.mass: {en: Mass of the hook and its block, es: Masa del gancho con su pasteca}
  hook.capacity: {en: Working load limit of the hook, es: Carga máxima de utilización del gancho}
  hook.breaking_force: {en: Breaking force of the hook, es: Carga de rotura del gancho}
  hook.latch: {en: A latch or the hook's shape retains the load, es: Un pestillo o la forma del gancho retiene la carga}

  # Derived quantities.
  least_drum_mass: {en: Least mass of the drum's bare barrel, es: Masa mínima del cuerpo del tambor}
  least_dead_turns: {en: Required number of dead turns, es: Número de vueltas muertas exigido}
  clamp_bolt_stress: {en: Equivalent stress in a clamp bolt while tightening, es: Tensión equivalente del tornillo de la grapa al apretar}
  rope_wire_grade: {en: Greatest possible strength of the rope's wires, es: Mayor resistencia posible de los alambres del cable}
  least_rope_mass: {en: Least rope mass for the breaking force, es: Masa mínima del cable para su carga de rotura}
  rope_bending_load: {en: Rope pull equivalent to the bending stress, es: Tiro del cable equivalente a la tensión de flexión}
  rope_after_turn_back: {en: Rope length left after making the termination, es: Longitud de cable que queda tras formar el terminal}
  dead_turns: {en: Dead turns with the hook at its lowest, es: Vueltas muertas con el gancho abajo}
