# The scissors and their arms.
kinds: [scissor_lift]
labels:
  scissors: {en: Scissor linkage, es: Mecanismo de tijera}
  scissors.stages: {en: Number of scissor stages, es: Número de etapas de la tijera}
  scissors.frames: {en: Number of scissor frames side by side, es: Número de tijeras en paralelo}
  scissors.frame_spacing: {en: Spacing of the outermost scissor frames, es: Separación entre las tijeras exteriores}
  scissors.arm_length: {en: Arm length between end pins, es: Longitud del brazo entre pasadores extremos}
  scissors.arm_mass: {en: Mean mass of one arm, es: Masa media de un brazo}
  scissors.lowered_height: {en: Scissor height when lowered, es: Altura de la tijera bajada}
  scissors.raised_height: {en: Scissor height when raised, es: Altura de la tijera elevada}
  scissors.arm_gap: {en: Clear gap between crossing arms, es: Separación libre entre brazos que se cruzan}
  scissors.cross_braced: {en: The scissor frames are cross-braced, es: Las tijeras están arriostradas entre sí con diagonales}
  scissors.max_angle: {en: Limit on the slope of the arms, es: Límite de inclinación de los brazos}
  scissors.dynamic_factor: {en: Dynamic factor for starting and stopping, es: Coeficiente dinámico de arranque y parada}
  scissors.cycles: {en: Loaded strokes in the design life, es: Carreras con carga en la vida de diseño}
  scissors.required_fatigue_factor: {en: Required fatigue factor of the arms, es: Coeficiente a fatiga exigido a los brazos}
  scissors.roller_rating: {en: Load rating of one roller, es: Capacidad de carga de un rodillo}
  scissors.rollers_held_down: {en: The tracks keep the rollers from lifting, es: Los carriles impiden que los rodillos se levanten}
  arms: {en: Scissor arms, es: Brazos de la tijera}
  arms.*: {en: Scissor arm, es: Brazo de la tijera}
  arms.*.stage: {en: Stage of the arm, es: Etapa del brazo}
  arms.*.lower_end: {en: Side of the arm's lower pin, es: Lado del pasador inferior del brazo}
  arms.*.lower_end=fixed_side: {en: Fixed side, es: Lado fijo}
  arms.*.lower_end=roller_side: {en: Roller side, es: Lado de los rodillos}
  arms.*.hole_diameter: {en: Diameter of the arm's centre hole, es: Diámetro del agujero central del brazo}
  arms.*.notch_factor: {en: Fatigue notch factor of the arm's centre hole, es: Factor de entalla a fatiga del agujero central del brazo}
  arms.*.fatigue_category: {en: Fatigue category of the arm's worst weld, es: Categoría de fatiga de la peor soldadura del brazo}
  arms.*.fatigue_category=unwelded: {en: Unwelded, es: Sin soldaduras}
  arms.*.fatigue_category=B: {en: Category B, es: Categoría B}
  arms.*.fatigue_category=B': {en: Category B', es: Categoría B'}
  arms.*.fatigue_category=C: {en: Category C, es: Categoría C}
  arms.*.fatigue_category=D: {en: Category D, es: Categoría D}
  arms.*.fatigue_category=E: {en: Category E, es: Categoría E}
  arms.*.fatigue_category=E': {en: Category E', es: Categoría E'}
  arms.*.reinforcement: {en: Reinforcing plates of the arm, es: Platabandas de refuerzo del brazo}
  arms.*.reinforcement.width: {en: Width of the arm's reinforcing plates, es: Ancho de las platabandas del brazo}
  arms.*.reinforcement.thickness: {en: Thickness of the arm's reinforcing plates, es: Espesor de las platabandas del brazo}
  arms.*.reinforcement.length: {en: Effective length of the arm's reinforcing plates, es: Longitud eficaz de las platabandas del brazo}

  arms.*.section: {en: Cross-section of the arm, es: Sección transversal del brazo}
  arms.*.section.designation: {en: Section designation of the arm, es: Designación del perfil del brazo}
  arms.*.section.shape: {en: Section shape of the arm, es: Forma de la sección del brazo}
  arms.*.section.shape=i_shape: {en: I shape, es: Perfil en I}
  arms.*.section.shape=channel: {en: Channel, es: Perfil en U}
  arms.*.section.shape=rectangular_tube: {en: Rectangular tube, es: Tubo rectangular}
  arms.*.section.shape=round_tube: {en: Round tube, es: Tubo redondo}
  arms.*.section.shape=flat_bar: {en: Flat bar, es: Pletina}
  arms.*.section.shape=round_bar: {en: Round bar, es: Barra redonda}
  arms.*.section.shape=other: {en: Other shape, es: Otra forma}
  arms.*.section.fabrication: {en: Fabrication of the arm's I shape, es: Fabricación del perfil en I del brazo}
  arms.*.section.fabrication=rolled: {en: Rolled, es: Laminado}
  arms.*.section.fabrication=welded: {en: Welded from plates, es: Armado con chapas soldadas}
  arms.*.section.flanges: {en: Flange faces of the arm, es: Caras de las alas del brazo}
  arms.*.section.flanges=parallel: {en: Parallel, es: Paralelas}
  arms.*.section.flanges=tapered: {en: Tapered, es: Inclinadas}
  arms.*.section.depth: {en: Section depth of the arm, es: Altura de la sección del brazo}
  arms.*.section.width: {en: Section width of the arm, es: Ancho de la sección del brazo}
  arms.*.section.wall: {en: Nominal wall thickness of the arm, es: Espesor nominal de la pared del brazo}
  arms.*.section.design_wall: {en: Design wall thickness of the arm, es: Espesor de cálculo de la pared del brazo}
  arms.*.section.corner_radius: {en: Outside corner radius of the arm's tube, es: Radio exterior de las esquinas del tubo del brazo}
  arms.*.section.web_thickness: {en: Web thickness of the arm, es: Espesor del alma del brazo}
  arms.*.section.flange_thickness: {en: Flange thickness of the arm, es: Espesor del ala del brazo}
  arms.*.section.flat_depth: {en: Flat depth between fillets of the arm, es: Altura plana entre radios de acuerdo del brazo}
  arms.*.section.flat_width: {en: Flat width between fillets of the arm, es: Ancho plano entre radios de acuerdo del brazo}
  arms.*.section.area: {en: Gross area of the arm's section, es: Área bruta del perfil del brazo}
  arms.*.section.mass_per_length: {en: Mass per length of the arm's section, es: Masa por unidad de longitud del perfil del brazo}
  arms.*.section.inertia_x: {en: Second moment of area of the arm about x, es: Momento de inercia del brazo respecto a x}
  arms.*.section.inertia_y: {en: Second moment of area of the arm about y, es: Momento de inercia del brazo respecto a y}
  arms.*.section.modulus_x: {en: Elastic section modulus of the arm about x, es: Módulo resistente elástico del brazo respecto a x}
  arms.*.section.modulus_y: {en: Elastic section modulus of the arm about y, es: Módulo resistente elástico del brazo respecto a y}
  arms.*.section.plastic_modulus_x: {en: Plastic section modulus of the arm about x, es: Módulo resistente plástico del brazo respecto a x}
  arms.*.section.plastic_modulus_y: {en: Plastic section modulus of the arm about y, es: Módulo resistente plástico del brazo respecto a y}
  arms.*.section.radius_x: {en: Radius of gyration of the arm about x, es: Radio de giro del brazo respecto a x}
  arms.*.section.radius_y: {en: Radius of gyration of the arm about y, es: Radio de giro del brazo respecto a y}
  arms.*.section.torsion_constant: {en: Torsion constant J of the arm, es: Módulo de torsión J del brazo}
  arms.*.section.torsion_modulus: {en: Torsional section modulus of the arm, es: Módulo resistente a torsión del brazo}
  arms.*.section.warping_constant: {en: Warping constant Cw of the arm, es: Módulo de alabeo Cw del brazo}
  arms.*.section.shear_centre: {en: Shear centre offset of the arm, es: Distancia al centro de esfuerzos cortantes del brazo}
  arms.*.section.listed_depth: {en: Catalog section depth of the arm, es: Altura de catálogo del perfil del brazo}
  arms.*.section.listed_width: {en: Catalog section width of the arm, es: Ancho de catálogo del perfil del brazo}
  arms.*.section.listed_wall: {en: Catalog wall thickness of the arm, es: Espesor de catálogo de la pared del brazo}
  arms.*.section.listed_web_thickness: {en: Catalog web thickness of the arm, es: Espesor de catálogo del alma del brazo}
  arms.*.section.listed_flange_thickness: {en: Catalog flange thickness of the arm, es: Espesor de catálogo del ala del brazo}
  arms.*.section.listed_torsion_constant: {en: Catalog torsion constant of the arm, es: Módulo de torsión de catálogo del brazo}

  arms.*.material: {en: Material of the arm, es: Material del brazo}
  arms.*.material.designation: {en: Material designation of the arm, es: Designación del material del brazo}
  arms.*.material.family: {en: Material family of the arm, es: Familia del material del brazo}
  arms.*.material.yield_strength: {en: Yield strength of the arm, es: Límite elástico del brazo}
  arms.*.material.tensile_strength: {en: Tensile strength of the arm, es: Resistencia a tracción del brazo}
  arms.*.material.welded_yield_strength: {en: As-welded yield strength of the arm, es: Límite elástico tras soldar del brazo}
  arms.*.material.elastic_modulus: {en: Elastic modulus of the arm, es: Módulo de elasticidad del brazo}
  arms.*.material.poisson_ratio: {en: Poisson's ratio of the arm, es: Coeficiente de Poisson del brazo}
  arms.*.material.hardness: {en: Brinell hardness of the arm, es: Dureza Brinell del brazo}
  arms.*.material.max_thickness: {en: Thickness limit for the strengths of the arm, es: Espesor límite del material del brazo}
  arms.*.material.listed_max_thickness: {en: Catalog thickness limit of the arm, es: Espesor límite de catálogo del brazo}
  arms.*.material.listed_welded_yield_strength: {en: Catalog as-welded yield strength of the arm, es: Fy de catálogo tras soldar del brazo}
  arms.*.material.listed_yield_strength: {en: Catalog yield strength of the arm, es: Límite elástico de catálogo del brazo}
  arms.*.material.listed_tensile_strength: {en: Catalog tensile strength of the arm, es: Resistencia de catálogo del brazo}

  arms.*.material.family=steel: {en: Carbon or low-alloy steel, es: Acero al carbono o de baja aleación}
  arms.*.material.family=stainless_steel: {en: Stainless steel, es: Acero inoxidable}
  arms.*.material.family=cast_iron: {en: Cast iron, es: Fundición de hierro}
  arms.*.material.family=bronze: {en: Bronze, es: Bronce}
  arms.*.material.family=aluminium: {en: Aluminium, es: Aluminio}
  arms.*.material.family=other: {en: Other material, es: Otro material}

  # Derived quantities.
  scissors.dead_mass: {en: "Own mass of the lift, referred to the platform", es: Masa propia reducida a la plataforma}
  scissors.reach: {en: Scissor height with the arms upright, es: Altura de la tijera con los brazos verticales}
  scissors.lowest_angle: {en: Slope of the arms when lowered, es: Inclinación de los brazos con la tijera bajada}
  scissors.highest_angle: {en: Slope of the arms when raised, es: Inclinación de los brazos con la tijera elevada}
  scissors.longest_span: {en: Distance from fixed pin to roller when lowered, es: Distancia del pasador fijo al rodillo con la tijera bajada}
  scissors.shortest_span: {en: Distance from fixed pin to roller when raised, es: Distancia del pasador fijo al rodillo con la tijera elevada}
  scissors.side_transfer: {en: Load transfer to an outer frame under a one-sided load, es: Transferencia a una tijera exterior con la carga a un lado}
  arms.*.has_outline: {en: The arm's depth and width are stated, es: Se indican la altura y el ancho del brazo}
  arms.*.is_round: {en: The arm is a round tube or bar, es: El brazo es un tubo o una barra redondos}
  arms.*.is_open: {en: The arm is an I shape or channel of stated thicknesses, es: El brazo es un perfil en I o en U con espesores indicados}
  arms.*.is_tube: {en: The arm is a rectangular tube, es: El brazo es un tubo rectangular}
  arms.*.is_flat: {en: The arm is a flat bar, es: El brazo es una pletina}
  arms.*.is_plated: {en: The arm has reinforcing plates, es: El brazo tiene platabandas de refuerzo}
  arms.*.outline_wall: {en: Wall or flange thickness of the arm's outline, es: Espesor de pared o de ala del contorno del brazo}
  arms.*.void_depth: {en: Depth of the void in the arm's outline, es: Altura del hueco del contorno del brazo}
  arms.*.void_width: {en: Width of the void in the arm's outline, es: Ancho del hueco del contorno del brazo}
  arms.*.outline_area: {en: Area of the arm's outline, es: Área del contorno del brazo}
  arms.*.outline_inertia_x: {en: Second moment of the arm's outline about x, es: Momento de inercia del contorno del brazo respecto a x}
  arms.*.outline_inertia_y: {en: Second moment of the arm's outline about y, es: Momento de inercia del contorno del brazo respecto a y}
  arms.*.torsion_lever: {en: Greatest lever of the torsional shear in the arm, es: Mayor palanca del cortante de torsión en el brazo}
  arms.*.bare_mass: {en: Mass of the arm's bare section between the end pins, es: Masa del perfil del brazo entre los pasadores extremos}
  arms.*.euler_load: {en: Euler load of the arm about the weaker axis, es: Carga de Euler del brazo respecto al eje débil}
  arms.*.yield_load: {en: Yield load of the arm, es: Carga de fluencia del brazo}
  arms.*.critical_load: {en: "Buckling load of the arm, by Euler or Johnson", es: "Carga de pandeo del brazo, según Euler o Johnson"}
  arms.*.lateral_buckling_stress: {en: Elastic lateral-torsional buckling stress of the arm, es: Tensión elástica de pandeo lateral del brazo}
  arms.*.flange_buckling_stress: {en: Elastic local buckling stress of the arm's flange, es: Tensión elástica de abolladura del ala del brazo}
  arms.*.buckling_ratio: {en: Load over buckling load of the arm, es: Carga entre carga de pandeo del brazo}
  arms.*.effective_diameter: {en: Equivalent diameter of the arm in bending, es: Diámetro equivalente del brazo a flexión}
  arms.*.specimen_limit: {en: Specimen endurance limit of the arm's material, es: Límite de fatiga de la probeta del material del brazo}
  arms.*.endurance_limit: {en: Endurance limit of the arm, es: Límite de fatiga del brazo}
  arms.*.short_life_strength: {en: Fatigue strength of the arm at 1000 cycles, es: Resistencia a fatiga del brazo a 1000 ciclos}
  arms.*.fatigue_strength: {en: Fatigue strength of the arm for its life, es: Resistencia a fatiga del brazo para su vida}
  arms.*.hole_amplitude: {en: Alternating stress at the arm's hole, es: Tensión alternante en el agujero del brazo}
  arms.*.hole_mean: {en: Mean stress at the arm's hole, es: Tensión media en el agujero del brazo}
  arms.*.plain_mean: {en: Mean stress away from the arm's hole, es: Tensión media fuera del agujero del brazo}
  arms.*.plain_amplitude: {en: Alternating stress away from the arm's hole, es: Tensión alternante fuera del agujero del brazo}
  arms.*.fatigue_factor: {en: Factor of safety of the arm in fatigue, es: Coeficiente de seguridad del brazo a fatiga}
  arms.*.weld_range: {en: Allowable stress range at the arm's welds, es: Rango de tensión admisible en las soldaduras del brazo}
  arms.*.hole_swing: {en: Stress swing at the arm's hole, es: Oscilación de la tensión en el agujero del brazo}
  arms.*.notched_swing: {en: "Stress swing at the arm's hole, with its notch", es: "Oscilación de tensión en el agujero del brazo, con entalla"}
  arms.*.plain_swing: {en: Stress swing away from the arm's hole, es: Oscilación de la tensión fuera del agujero del brazo}
  arms.*.hole_reversal: {en: Alternating stress from reversal at the arm's hole, es: Tensión alternante por inversión en el agujero del brazo}
  arms.*.plain_reversal: {en: Alternating stress from reversal away from the arm's hole, es: Tensión alternante por inversión fuera del agujero del brazo}
  arms.*.stress_range: {en: Greatest stress range of the arm in service, es: Mayor rango de tensión del brazo en servicio}
  arms.*.inner_depth: {en: Inside depth of the arm's section, es: Altura interior del perfil del brazo}
  arms.*.inner_width: {en: Inside width of the arm's section, es: Ancho interior del perfil del brazo}
  arms.*.inner_radius: {en: Inside corner radius of the arm's tube, es: Radio interior de las esquinas del tubo del brazo}
  arms.*.pierced_thickness: {en: Thickness that the arm's hole passes through, es: Espesor que atraviesa el agujero del brazo}
  arms.*.plate_area: {en: Area of both reinforcing plates of the arm, es: Área de las dos platabandas del brazo}
  arms.*.plate_thickness: {en: Reinforcing plate thickness used for the arm, es: Espesor de platabanda adoptado para el brazo}
  arms.*.plated_inertia: {en: Second moment of area of the arm with any plates, es: Momento de inercia del brazo con las platabandas}
  arms.*.plated_area: {en: Area of the arm with any plates, es: Área del brazo con las platabandas}
  arms.*.extreme_fibre: {en: Distance from the arm's centroid to its farther face, es: Distancia del centro de gravedad a la cara extrema del brazo}
  arms.*.plated_modulus: {en: Section modulus of the arm with any plates, es: Módulo resistente del brazo con las platabandas}
  arms.*.bare_modulus: {en: Section modulus of the arm without plates, es: Módulo resistente del brazo sin platabandas}
  arms.*.net_area: {en: Net area of the arm at the centre pin, es: Área neta del brazo en el pasador central}
  arms.*.net_modulus: {en: Net section modulus of the arm at the centre pin, es: Módulo resistente neto del brazo en el pasador central}
  arms.*.twist: {en: Centre pin's lever over the arm's torsional modulus, es: Palanca del pasador central entre módulo resistente torsor}
  arms.*.bare_length: {en: Arm length from an end pin to the plates or the centre, es: Longitud del pasador extremo a las platabandas o al centro}
  arms.*.at_hole: {en: Peak arm stress at the centre pin, es: Pico de tensión del brazo en el pasador central}
  arms.*.in_lower_part: {en: Peak stress in the arm's bare lower part, es: Pico de tensión en el tramo inferior sin refuerzo del brazo}
  arms.*.in_upper_part: {en: Peak stress in the arm's bare upper part, es: Pico de tensión en el tramo superior sin refuerzo del brazo}
  arms.*.in_plated_part: {en: Peak stress in the arm's plated part, es: Pico de tensión en el tramo reforzado del brazo}
  arms.*.in_bare_parts: {en: Peak stress in the arm's bare parts, es: Pico de tensión en los tramos sin refuerzo del brazo}
  arms.*.off_hole: {en: Peak stress away from the arm's hole, es: Pico de tensión fuera del agujero del brazo}
  arms.*.peak: {en: Peak stress over the arm and the stroke, es: Pico de tensión en todo el brazo y toda la carrera}
  arms.*.stress: {en: Greatest stress in the arm, es: Tensión máxima del brazo}
  arms.*.yield_strength: {en: Yield strength used for the arm, es: Límite elástico adoptado para el brazo}
  arms.*.factor: {en: Factor of safety of the arm on yield, es: Coeficiente de seguridad del brazo a fluencia}
  arms.*.rated_stress: {en: Greatest arm stress with the rated load on the cylinder, es: Tensión máxima del brazo con carga nominal sobre el cilindro}
  arms.*.yield_factor: {en: Arm's factor on yield with the rated load on the cylinder, es: "Coeficiente a fluencia del brazo, carga nominal en cilindro"}
  arms.*.locked_stress: {en: Greatest arm stress with the load on the lock, es: Tensión máxima del brazo con la carga sobre el bloqueo}
  arms.*.locked_yield_factor: {en: Arm's factor on yield with the load on the lock, es: Coeficiente a fluencia del brazo con la carga en el bloqueo}
  arms.*.governing_section: {en: Position of the greatest rated stress along the arm, es: Posición de la mayor tensión nominal a lo largo del brazo}
  arms.*.sway_stress: {en: Arm bending stress from a push across the platform, es: Tensión de flexión del brazo por un empuje transversal}
  thinnest_centre_pin: {en: Diameter of the thinnest pin fit to be a centre pin, es: Diámetro del pasador más delgado que puede ser central}
  rated_centre_pin_force: {en: Worst centre pin force with the rated load on the cylinder, es: "Mayor fuerza en pasador central, carga nominal en cilindro"}
  centre_pin_governing_height: {en: Scissor height at the worst centre pin force, es: Altura de la tijera con la mayor fuerza en pasador central}
  rated_end_pin_force: {en: Worst end pin force with the rated load on the cylinder, es: "Mayor fuerza en pasador extremo, carga nominal en cilindro"}
  rated_roller_force: {en: Worst roller force with the rated load on the cylinder, es: "Mayor fuerza en un rodillo, carga nominal en cilindro"}
  locked_centre_pin_force: {en: Worst centre pin force with the load on the lock, es: Mayor fuerza en pasador central con la carga en el bloqueo}
