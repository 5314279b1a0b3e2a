# Groups of fillet welds.
labels:
  welds: {en: Fillet welds, es: Soldaduras en ángulo}
  welds.*: {en: Weld, es: Soldadura}
  welds.*.outline: {en: Weld outline, es: Contorno de la soldadura}
  welds.*.outline=line: {en: One line, es: Un cordón}
  welds.*.outline=two_sides: {en: Both sides, es: Ambos laterales}
  welds.*.outline=top_and_bottom: {en: Top and bottom, es: Lados superior e inferior}
  welds.*.outline=l: {en: "L: top and one side", es: "En L: lado superior y un lateral"}
  welds.*.outline=c: {en: "C: top, bottom and one side", es: "En C: lados superior e inferior y un lateral"}
  welds.*.outline=u: {en: "U: top and both sides", es: "En U: lado superior y ambos laterales"}
  welds.*.outline=box: {en: Rectangle, es: Rectángulo}
  welds.*.outline=circle: {en: Circle, es: Círculo}
  welds.*.depth: {en: Depth of the weld outline, es: Altura del contorno de la soldadura}
  welds.*.width: {en: Width of the weld outline, es: Ancho del contorno de la soldadura}
  welds.*.diameter: {en: Diameter of the weld outline, es: Diámetro del contorno de la soldadura}
  welds.*.count: {en: Number of weld outlines, es: Número de contornos de soldadura}
  welds.*.leg: {en: Fillet leg, es: Lado del cordón}
  welds.*.joint: {en: Type of welded joint, es: Tipo de unión soldada}
  welds.*.joint=tee: {en: Tee joint, es: Unión en T}
  welds.*.joint=lap: {en: Lap joint, es: Unión a solape}
  welds.*.electrode: {en: Filler metal, es: Metal de aporte}
  welds.*.electrode.designation: {en: Electrode designation, es: Designación del electrodo}
  welds.*.electrode.tensile_strength: {en: Tensile strength of the filler metal, es: Resistencia a tracción del metal de aporte}
  welds.*.electrode.yield_strength: {en: Yield strength of the filler metal, es: Límite elástico del metal de aporte}
  welds.*.electrode.low_hydrogen: {en: The electrode or process is low-hydrogen, es: El electrodo o el proceso es de bajo hidrógeno}
  welds.*.electrode.listed_tensile_strength: {en: Catalog tensile strength of the filler metal, es: Resistencia de catálogo del metal de aporte}
  welds.*.part: {en: Welded part, es: Pieza soldada}
  welds.*.part.thickness: {en: Thickness of the welded part, es: Espesor de la pieza soldada}
  welds.*.part.welded_faces: {en: Number of welded faces of the part, es: Número de caras soldadas de la pieza}
  welds.*.support: {en: Support of the weld, es: Soporte de la soldadura}
  welds.*.support.thickness: {en: Thickness of the weld's support, es: Espesor del soporte de la soldadura}
  welds.*.support.welded_faces: {en: Number of welded faces of the support, es: Número de caras soldadas del soporte}
  welds.*.shear_force: {en: Shear force on the weld, es: Fuerza cortante sobre la soldadura}
  welds.*.side_force: {en: Side force on the weld, es: Fuerza lateral sobre la soldadura}
  welds.*.axial_force: {en: Axial force on the weld, es: Fuerza axial sobre la soldadura}
  welds.*.bending_moment: {en: Bending moment on the weld, es: Momento flector sobre la soldadura}
  welds.*.side_moment: {en: Side moment on the weld, es: Momento lateral sobre la soldadura}
  welds.*.torque: {en: Torque on the weld, es: Momento torsor sobre la soldadura}
  welds.*.cycles: {en: Load cycles of the weld, es: Ciclos de carga de la soldadura}
  welds.*.load_ratio: {en: Least over greatest load in the weld's cycle, es: Carga mínima entre máxima en el ciclo de la soldadura}
  welds.*.fatigue_category: {en: Fatigue category of the weld's base metal, es: Categoría de fatiga del metal base de la soldadura}
  welds.*.fatigue_category=b: {en: Category B, es: Categoría B}
  welds.*.fatigue_category=b_prime: {en: Category B', es: Categoría B'}
  welds.*.fatigue_category=c: {en: Category C, es: Categoría C}
  welds.*.fatigue_category=d: {en: Category D, es: Categoría D}
  welds.*.fatigue_category=e: {en: Category E, es: Categoría E}
  welds.*.fatigue_category=e_prime: {en: Category E', es: Categoría E'}
  welds.*.toe_stress: {en: Nominal stress at the weld toe, es: Tensión nominal en el pie del cordón}
  welds.*.required_factor: {en: Required factor on yield of the weld, es: Coeficiente a fluencia exigido a la soldadura}
  welds.*.end_loaded: {en: The weld is end-loaded, es: La soldadura está cargada en su extremo}
  welds.*.shaped_part: {en: "The welded part is an angle, a channel or a tube", es: "La pieza soldada es un angular, un perfil en U o un tubo"}
  welds.*.intermittent: {en: The weld is intermittent, es: La soldadura es discontinua}
  welds.*.built_out: {en: The fillet is built out to the edge's full thickness, es: El cordón se recrece hasta todo el espesor del borde}
  welds.*.calculated_preheat: {en: The weld's preheat is calculated, es: El precalentamiento de la soldadura se calcula}

  # Derived quantities.
  welds.*.thinner_part: {en: Thickness of the thinner welded part, es: Espesor de la pieza soldada más delgada}
  welds.*.thicker_part: {en: Thickness of the thicker welded part, es: Espesor de la pieza soldada más gruesa}
  welds.*.governing_thickness: {en: Thickness that sets the least fillet leg, es: Espesor que fija el lado mínimo del cordón}
  welds.*.tabulated_leg: {en: Least fillet leg for the governing thickness, es: Lado mínimo del cordón para el espesor determinante}
  welds.*.strongest_yield: {en: Yield strength of the stronger welded steel, es: Límite elástico del acero soldado más resistente}
  welds.*.is_cyclic: {en: The weld's cycles call for a fatigue check, es: Los ciclos de la soldadura exigen comprobar la fatiga}
  welds.*.throat_stress_range: {en: Stress range on the weld throat, es: Rango de tensión en la garganta del cordón}
  welds.*.allowable_throat_range: {en: Allowable stress range on the weld throat, es: Rango de tensión admisible en la garganta del cordón}
  welds.*.fatigue_constant: {en: Fatigue constant of the weld's category, es: Constante de fatiga de la categoría de la soldadura}
  welds.*.fatigue_threshold: {en: Fatigue threshold of the weld's category, es: Umbral de fatiga de la categoría de la soldadura}
  welds.*.shear_per_length: {en: Force per length in the weld's plane, es: Fuerza por unidad de longitud en el plano de la soldadura}
  welds.*.bending_per_length: {en: Force per length of weld from bending, es: Fuerza por unidad de longitud de cordón por flexión}
  welds.*.inertia_xy: {en: Product of inertia of an L-shaped weld, es: Producto de inercia de una soldadura en L}
  welds.*.corner_x: {en: Position of the weld point along the width, es: Abscisa del punto de la soldadura}
  welds.*.corner_y: {en: Position of the weld point along the depth, es: Ordenada del punto de la soldadura}
  welds.*.corner_bending: {en: Bending force per length at the weld point, es: Fuerza unitaria de flexión en el punto de la soldadura}
  welds.*.corner_force: {en: Force per length at the weld point, es: Fuerza unitaria en el punto de la soldadura}
  welds.*.force_per_length: {en: Force per length at the weld's worst point, es: Fuerza unitaria en el punto crítico de la soldadura}
  welds.*.is_in_inches: {en: The fillet leg or a welded plate is an inch size, es: El lado del cordón o una chapa soldada se mide en pulgadas}
  welds.*.least_inch_leg: {en: Least fillet leg in inch sizes, es: Lado mínimo del cordón con medidas en pulgadas}
  welds.*.greatest_inch_leg: {en: Greatest fillet leg along an edge in inch sizes, es: Lado máximo del cordón en un borde con medidas en pulgadas}
  welds.*.meets_inch_sizes: {en: The welded joint meets all the inch sizes, es: La unión soldada cumple todas las medidas en pulgadas}
  welds.*.has_facing_lines: {en: The weld has two lines that face each other, es: La soldadura tiene dos cordones enfrentados}
  welds.*.gap: {en: Least distance between facing weld lines, es: Distancia mínima entre cordones enfrentados}
  welds.*.is_known_tee: {en: The weld is a tee of a stated outline and stem, es: La soldadura es una unión en T de contorno y alma indicados}
  welds.*.part_faces: {en: Welded faces counted for the part, es: Caras soldadas que se cuentan en la pieza}
  welds.*.normal_per_length: {en: Force per length square to the weld's plane, es: Fuerza unitaria normal al plano de la soldadura}
  welds.*.enclosed_area: {en: Area within the weld outlines, es: Área encerrada por los contornos de soldadura}
  welds.*.length: {en: Length of the weld outline, es: Longitud del contorno de la soldadura}
  welds.*.run_length: {en: Length of one unbroken weld run, es: Longitud de un cordón continuo}
  welds.*.longest_side: {en: Longest straight weld line, es: Cordón recto más largo}
  welds.*.reach_x: {en: "Reach of the weld from its centroid, across", es: Alcance lateral de la soldadura desde su centro de gravedad}
  welds.*.reach_y: {en: "Reach of the weld from its centroid, downwards", es: Alcance inferior de la soldadura desde su centro de gravedad}
  welds.*.inertia_x: {en: Second moment of the weld line about x, es: Momento de inercia de la línea de soldadura respecto a x}
  welds.*.inertia_y: {en: Second moment of the weld line about y, es: Momento de inercia de la línea de soldadura respecto a y}
  welds.*.section_modulus: {en: Least section modulus of the weld line, es: Módulo resistente mínimo de la línea de soldadura}
  welds.*.polar_moment: {en: Polar moment of the weld line, es: Momento polar de la línea de soldadura}
  welds.*.is_carbon_steel: {en: No welded part is of a metal other than carbon steel, es: Ninguna pieza soldada es de otro metal que acero al carbono}
  welds.*.is_thick_enough: {en: No welded part is thin sheet, es: Ninguna pieza soldada es chapa fina}
  welds.*.is_mild_enough: {en: No welded steel is too strong for AWS D1.1, es: Ningún acero soldado excede la resistencia de AWS D1.1}
  welds.*.effective_leg: {en: Effective fillet leg, es: Lado eficaz del cordón}
  welds.*.throat: {en: Effective throat of the weld, es: Garganta eficaz del cordón}
  welds.*.throat_stress: {en: Shear stress on the weld throat, es: Tensión cortante en la garganta del cordón}
  welds.*.allowable_stress: {en: Allowable stress on the weld throat, es: Tensión admisible en la garganta del cordón}
  welds.*.part_stress: {en: Shear stress through the welded part, es: Tensión cortante en la pieza soldada}
  welds.*.support_stress: {en: Shear stress through the weld's support, es: Tensión cortante en el soporte de la soldadura}
  welds.*.yield_factor: {en: Factor of the weld throat on yield, es: Coeficiente de la garganta del cordón a fluencia}
  weld_corners.*.across: {en: Weld point's position as a share of the width, es: Posición del punto de soldadura como fracción del ancho}
  weld_corners.*.down: {en: Weld point's position as a share of the depth, es: Posición del punto de soldadura como fracción de la altura}
