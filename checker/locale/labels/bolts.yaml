# Bolted joints.
labels:
  bolts: {en: Bolted joints, es: Uniones atornilladas}
  bolts.*: {en: Bolted joint, es: Unión atornillada}
  bolts.*.size: {en: Bolt thread, es: Rosca del tornillo}
  bolts.*.size.designation: {en: Bolt thread designation, es: Designación de la rosca del tornillo}
  bolts.*.size.system: {en: Bolt thread system, es: Sistema de rosca del tornillo}
  bolts.*.size.diameter: {en: Bolt diameter, es: Diámetro del tornillo}
  bolts.*.size.pitch: {en: Bolt thread pitch, es: Paso de rosca del tornillo}
  bolts.*.size.listed_diameter: {en: Catalog diameter of the bolt thread, es: Diámetro de catálogo de la rosca del tornillo}
  bolts.*.specified_size: {en: Specified bolt thread, es: Rosca prescrita del tornillo}
  bolts.*.specified_size.designation: {en: Specified bolt thread designation, es: Designación de la rosca prescrita}
  bolts.*.specified_size.system: {en: Specified bolt thread system, es: Sistema de la rosca prescrita}
  bolts.*.specified_size.diameter: {en: Specified bolt diameter, es: Diámetro prescrito del tornillo}
  bolts.*.specified_size.pitch: {en: Specified bolt thread pitch, es: Paso de la rosca prescrita}
  bolts.*.specified_size.listed_diameter: {en: Catalog diameter of the specified thread, es: Diámetro de catálogo de la rosca prescrita}
  "bolts.*.{size,specified_size}.system=metric": {en: ISO metric, es: Métrica ISO}
  "bolts.*.{size,specified_size}.system=unified": {en: Unified inch, es: Unificada en pulgadas}
  bolts.*.grade: {en: Bolt grade, es: Calidad del tornillo}
  bolts.*.specified_grade: {en: Specified bolt grade, es: Calidad prescrita del tornillo}

  bolts.*.grade.designation: {en: Grade designation of the bolt, es: Designación de la calidad del tornillo}
  bolts.*.grade.proof_strength: {en: Proof strength of the bolt, es: Tensión de prueba del tornillo}
  bolts.*.grade.yield_strength: {en: Yield strength of the bolt, es: Límite elástico del tornillo}
  bolts.*.grade.tensile_strength: {en: Tensile strength of the bolt, es: Resistencia a tracción del tornillo}
  bolts.*.grade.smallest_diameter: {en: Smallest diameter for the bolt's grade, es: Diámetro mínimo para la calidad del tornillo}
  bolts.*.grade.largest_diameter: {en: Largest diameter for the bolt's grade, es: Diámetro máximo para la calidad del tornillo}
  bolts.*.grade.step_diameter: {en: Diameter at which the bolt's strengths change, es: Diámetro de cambio de resistencia del tornillo}
  bolts.*.grade.small_proof: {en: Proof strength of the bolt in small sizes, es: "Tensión de prueba del tornillo, diámetro menor"}
  bolts.*.grade.small_yield: {en: Yield strength of the bolt in small sizes, es: "Límite elástico del tornillo, diámetro menor"}
  bolts.*.grade.small_tensile: {en: Tensile strength of the bolt in small sizes, es: "Resistencia del tornillo, diámetro menor"}
  bolts.*.grade.large_proof: {en: Proof strength of the bolt in large sizes, es: "Tensión de prueba del tornillo, diámetro mayor"}
  bolts.*.grade.large_yield: {en: Yield strength of the bolt in large sizes, es: "Límite elástico del tornillo, diámetro mayor"}
  bolts.*.grade.large_tensile: {en: Tensile strength of the bolt in large sizes, es: "Resistencia del tornillo, diámetro mayor"}
  bolts.*.grade.nominal_tension: {en: Nominal tensile stress Fnt of the bolt, es: Tensión nominal de tracción Fnt del tornillo}
  bolts.*.grade.nominal_thread_shear: {en: Nominal shear stress of the bolt in the thread, es: Tensión cortante nominal en rosca del tornillo}
  bolts.*.grade.nominal_shank_shear: {en: Nominal shear stress of the bolt in the shank, es: Tensión cortante nominal en caña del tornillo}
  bolts.*.grade.listed_yield_strength: {en: Catalog yield strength of the bolt, es: Límite elástico de catálogo del tornillo}
  bolts.*.grade.listed_tensile_strength: {en: Catalog tensile strength of the bolt, es: Resistencia de catálogo del tornillo}

  bolts.*.specified_grade.designation: {en: Grade designation of the specified bolt, es: Designación de la calidad del tornillo prescrito}
  bolts.*.specified_grade.proof_strength: {en: Proof strength of the specified bolt, es: Tensión de prueba del tornillo prescrito}
  bolts.*.specified_grade.yield_strength: {en: Yield strength of the specified bolt, es: Límite elástico del tornillo prescrito}
  bolts.*.specified_grade.tensile_strength: {en: Tensile strength of the specified bolt, es: Resistencia a tracción del tornillo prescrito}
  bolts.*.specified_grade.smallest_diameter: {en: Smallest diameter for the specified bolt's grade, es: Diámetro mínimo para la calidad del tornillo prescrito}
  bolts.*.specified_grade.largest_diameter: {en: Largest diameter for the specified bolt's grade, es: Diámetro máximo para la calidad del tornillo prescrito}
  bolts.*.specified_grade.step_diameter: {en: Diameter at which the specified bolt's strengths change, es: Diámetro de cambio de resistencia del tornillo prescrito}
  bolts.*.specified_grade.small_proof: {en: Proof strength of the specified bolt in small sizes, es: "Tensión de prueba del tornillo prescrito, diámetro menor"}
  bolts.*.specified_grade.small_yield: {en: Yield strength of the specified bolt in small sizes, es: "Límite elástico del tornillo prescrito, diámetro menor"}
  bolts.*.specified_grade.small_tensile: {en: Tensile strength of the specified bolt in small sizes, es: "Resistencia del tornillo prescrito, diámetro menor"}
  bolts.*.specified_grade.large_proof: {en: Proof strength of the specified bolt in large sizes, es: "Tensión de prueba del tornillo prescrito, diámetro mayor"}
  bolts.*.specified_grade.large_yield: {en: Yield strength of the specified bolt in large sizes, es: "Límite elástico del tornillo prescrito, diámetro mayor"}
  bolts.*.specified_grade.large_tensile: {en: Tensile strength of the specified bolt in large sizes, es: "Resistencia del tornillo prescrito, diámetro mayor"}
  bolts.*.specified_grade.nominal_tension: {en: Nominal tensile stress Fnt of the specified bolt, es: Tensión nominal de tracción Fnt del tornillo prescrito}
  bolts.*.specified_grade.nominal_thread_shear: {en: Nominal shear stress of the specified bolt in the thread, es: Tensión cortante nominal en rosca del tornillo prescrito}
  bolts.*.specified_grade.nominal_shank_shear: {en: Nominal shear stress of the specified bolt in the shank, es: Tensión cortante nominal en caña del tornillo prescrito}
  bolts.*.specified_grade.listed_yield_strength: {en: Catalog yield strength of the specified bolt, es: Límite elástico de catálogo del tornillo prescrito}
  bolts.*.specified_grade.listed_tensile_strength: {en: Catalog tensile strength of the specified bolt, es: Resistencia de catálogo del tornillo prescrito}
  bolts.*.specified_count: {en: Specified number of bolts, es: Número de tornillos prescrito}
  bolts.*.count: {en: Number of bolts, es: Número de tornillos}
  bolts.*.tension: {en: Tension on the bolt group, es: Tracción sobre el grupo de tornillos}
  bolts.*.shear: {en: Shear on the bolt group, es: Cortante sobre el grupo de tornillos}
  bolts.*.cycles: {en: Tension cycles of the bolts, es: Ciclos de tracción de los tornillos}
  bolts.*.tension_range: {en: Tension range on the bolt group, es: Rango de tracción sobre el grupo de tornillos}
  bolts.*.notch_factor: {en: Fatigue notch factor of the bolt thread, es: Factor de entalla a fatiga de la rosca del tornillo}
  bolts.*.shear_planes: {en: Shear planes of each bolt, es: Planos de corte de cada tornillo}
  bolts.*.threads_excluded: {en: The bolt threads are clear of the shear planes, es: La rosca del tornillo queda fuera de los planos de corte}
  bolts.*.shear_area: {en: Shear area of one bolt, es: Área a cortante de un tornillo}
  bolts.*.plate: {en: Bolted plates, es: Chapas atornilladas}
  bolts.*.plate.thickness: {en: Thickness of the thinnest bolted plate, es: Espesor de la chapa atornillada más delgada}
  bolts.*.plate.bearing_thickness: {en: Bearing thickness of the bolted plates, es: Espesor a aplastamiento de las chapas atornilladas}
  bolts.*.plate.total_thickness: {en: Total thickness of the bolted plates, es: Espesor total de las chapas atornilladas}
  bolts.*.plate.hole: {en: Bolt hole diameter, es: Diámetro del agujero del tornillo}
  bolts.*.plate.edge_distance: {en: Least edge distance of the bolt holes, es: Menor distancia de los tornillos al borde}
  bolts.*.plate.greatest_edge_distance: {en: Greatest edge distance of the bolt holes, es: Mayor distancia de los tornillos al borde}
  bolts.*.plate.spacing: {en: Least bolt spacing, es: Menor separación entre tornillos}
  bolts.*.plate.greatest_spacing: {en: Greatest bolt spacing, es: Mayor separación entre tornillos}
  bolts.*.plate.pattern_length: {en: Length of the bolt pattern, es: Longitud del grupo de tornillos}
  bolts.*.plate.separate_feet: {en: The bolts hold separate feet or lugs, es: Los tornillos sujetan patas u orejetas separadas}
  bolts.*.plate.edge_strength_shown: {en: The plate's edge is checked to AISC 360 J4, es: El borde de la chapa se ha comprobado según AISC 360 J4}
  bolts.*.preload: {en: Controlled tightening of the bolts, es: Apriete controlado de los tornillos}
  bolts.*.preload.force: {en: Bolt preload, es: Precarga del tornillo}
  bolts.*.preload.least_force: {en: Least bolt preload, es: Precarga mínima del tornillo}
  bolts.*.preload.grip: {en: Clamped thickness, es: Espesor apretado}
  bolts.*.preload.shank_length: {en: Plain shank length within the grip, es: Longitud de caña lisa dentro del apriete}
  bolts.*.preload.bolt_modulus: {en: Elastic modulus of the bolt, es: Módulo de elasticidad del tornillo}
  bolts.*.preload.clamped_modulus: {en: Elastic modulus of the clamped parts, es: Módulo de elasticidad de las piezas apretadas}
  bolts.*.preload.layer_thickness: {en: Thickness of the second clamped material, es: Espesor del segundo material apretado}
  bolts.*.preload.layer_modulus: {en: Elastic modulus of the second clamped material, es: Módulo de elasticidad del segundo material apretado}
  bolts.*.preload.cone_angle: {en: Half angle of the pressure cones, es: Semiángulo de los conos de presión}
  bolts.*.required_factor: {en: Required factor of safety of the bolts, es: Coeficiente de seguridad exigido a los tornillos}
  bolts.*.required_fatigue_factor: {en: Required fatigue factor of the bolts, es: Coeficiente a fatiga exigido a los tornillos}

  # Derived quantities.
  bolts.*.is_pretensioned: {en: The bolted joint is of steel and fully pretensioned, es: La unión atornillada es de acero y con pretensado completo}
  bolts.*.stress_range: {en: Stress range in the bolt thread, es: Rango de tensión en la rosca del tornillo}
  bolts.*.allowable_range: {en: Allowable stress range of the bolt, es: Rango de tensión admisible del tornillo}
  bolts.*.is_common: {en: The bolt is of grade A307, es: El tornillo es de calidad A307}
  bolts.*.least_stack: {en: Least total thickness of the bolted plates, es: Espesor total mínimo de las chapas atornilladas}
  bolts.*.is_structural_size: {en: The tables of AISC 360 cover the bolt's size, es: Las tablas de AISC 360 cubren el diámetro del tornillo}
  bolts.*.standard_hole: {en: Standard bolt hole diameter, es: Diámetro del agujero normal del tornillo}
  bolts.*.least_edge: {en: Required edge distance of the bolt holes, es: Distancia exigida de los tornillos al borde}
  bolts.*.available_share: {en: Available over nominal strength of the bolt, es: Resistencia disponible entre nominal del tornillo}
  bolts.*.nominal_tension: {en: Nominal tensile stress used for the bolt, es: Tensión nominal de tracción adoptada para el tornillo}
  bolts.*.listed_shear: {en: Nominal shear stress of a bolt in a short joint, es: Tensión cortante nominal del tornillo en una unión corta}
  bolts.*.nominal_shear: {en: Nominal shear stress used for the bolt, es: Tensión cortante nominal adoptada para el tornillo}
  bolts.*.reduced_tension: {en: Nominal tensile stress of the bolt with shear, es: Tensión nominal de tracción del tornillo con cortante}
  bolts.*.clear_distance: {en: Least clear distance from a bolt hole, es: Menor distancia libre desde el agujero de un tornillo}
  bolts.*.tension_factor: {en: Factor on the tension to yield the bolt, es: Coeficiente de la tracción hasta la fluencia del tornillo}
  bolts.*.shear_factor: {en: Factor of the bolt on yield in shear, es: Coeficiente del tornillo a fluencia por cortante}
  bolts.*.bearing_stress: {en: Bearing stress in the bolted plate, es: Tensión de aplastamiento en la chapa atornillada}
  bolts.*.stays_closed: {en: The preload keeps the bolted joint closed, es: La precarga mantiene cerrada la unión atornillada}
  bolts.*.goodman_tension: {en: Steady bolt tension equivalent to the cycle, es: Tracción constante del tornillo equivalente al ciclo}
  bolts.*.fatigue_factor: {en: Factor on the bolt tension for unlimited life, es: Coeficiente de la tracción del tornillo para vida ilimitada}
  bolts.*.specified_yield: {en: Bolt yield strength that the maker specifies, es: Límite elástico del tornillo que prescribe el fabricante}
  bolts.*.specified_tensile: {en: Bolt tensile strength that the maker specifies, es: Resistencia del tornillo que prescribe el fabricante}
  bolts.*.has_layer: {en: The bolts clamp a second material, es: Los tornillos aprietan un segundo material}
  bolts.*.shank_area: {en: Area of the bolt's plain shank, es: Área de la caña del tornillo}
  bolts.*.stress_area: {en: Tensile stress area of the bolt, es: Área resistente a tracción del tornillo}
  bolts.*.proof_strength: {en: Proof strength for the bolt's diameter, es: Tensión de prueba para el diámetro del tornillo}
  bolts.*.yield_strength: {en: Yield strength for the bolt's diameter, es: Límite elástico para el diámetro del tornillo}
  bolts.*.tensile_strength: {en: Tensile strength for the bolt's diameter, es: Resistencia a tracción para el diámetro del tornillo}
  bolts.*.is_cyclic: {en: The bolt's tension cycles call for a fatigue check, es: Los ciclos del tornillo exigen comprobar la fatiga}
  bolts.*.grade.greatest_yield: {en: Greatest bolt yield strength at any diameter, es: Mayor límite elástico del tornillo en cualquier diámetro}
  bolts.*.grade.raises_yield: {en: The bolt's yield strength is above the catalog's, es: El límite elástico del tornillo supera el del catálogo}
  bolts.*.grade.greatest_tensile: {en: Greatest bolt tensile strength at any diameter, es: Mayor resistencia del tornillo en cualquier diámetro}
  bolts.*.grade.raises_tensile: {en: The bolt's tensile strength is above the catalog's, es: La resistencia del tornillo supera la del catálogo}
  bolts.*.plate_strength: {en: Tensile strength of the bolted plate per unit width, es: Resistencia de la chapa atornillada por unidad de ancho}
  bolts.*.cone_term: {en: Compliance term of one pressure cone, es: Término de flexibilidad de un cono de presión}
  bolts.*.load_factor: {en: Factor on the bolt tension to reach the proof load, es: Coeficiente de la tracción hasta la carga de prueba}
