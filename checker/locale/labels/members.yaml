# Steel beams, columns and ties, with their supports and loads.
labels:
  members: {en: Steel members, es: Barras de acero}
  members.*: {en: Member, es: Barra}
  members.*.count: {en: Number of sections side by side, es: Número de perfiles en paralelo}
  members.*.length: {en: Member length, es: Longitud de la barra}
  members.*.supports: {en: Member supports, es: Apoyos de la barra}
  members.*.supports=pinned: {en: Pinned at both ends, es: Biarticulada}
  members.*.supports=fixed: {en: Fixed at both ends, es: Biempotrada}
  members.*.supports=propped: {en: Propped cantilever, es: Empotrada y apoyada}
  members.*.supports=cantilever: {en: Cantilever, es: En voladizo}
  members.*.supports.*: {en: Member support, es: Apoyo de la barra}
  members.*.supports.*.at: {en: Position of the member's support, es: Posición del apoyo de la barra}
  members.*.supports.*.type: {en: Type of the member's support, es: Tipo de apoyo de la barra}
  members.*.supports.*.type=pinned: {en: Pinned, es: Articulado}
  members.*.supports.*.type=fixed: {en: Fixed, es: Empotrado}
  members.*.loads: {en: Member loads, es: Cargas de la barra}
  members.*.loads.*: {en: Member load, es: Carga de la barra}
  members.*.loads.*.force: {en: Transverse force on the member, es: Fuerza transversal sobre la barra}
  members.*.loads.*.per_length: {en: Uniform load on the member, es: Carga uniforme sobre la barra}
  members.*.loads.*.couple: {en: Couple applied to the member, es: Momento aplicado a la barra}
  members.*.loads.*.at: {en: Position of the member's load, es: Posición de la carga de la barra}
  members.*.loads.*.to: {en: End position of the member's spread load, es: Posición final de la carga repartida de la barra}
  members.*.loads.*.along: {en: Direction of the member's load, es: Dirección de la carga de la barra}
  members.*.loads.*.along=y: {en: Along the section's depth (y), es: Según la altura de la sección (y)}
  members.*.loads.*.along=x: {en: Along the section's width (x), es: Según el ancho de la sección (x)}
  members.*.axial_force: {en: Axial force in the member, es: Esfuerzo axil de la barra}
  members.*.moment_x: {en: Bending moment in the member about x, es: Momento flector de la barra respecto a x}
  members.*.moment_y: {en: Bending moment in the member about y, es: Momento flector de la barra respecto a y}
  members.*.shear_y: {en: Shear in the member along y, es: Cortante de la barra según y}
  members.*.shear_x: {en: Shear in the member along x, es: Cortante de la barra según x}
  members.*.torque: {en: Torque in the member, es: Momento torsor de la barra}
  members.*.second_order_included: {en: The member's moments include second-order effects, es: Los momentos de la barra incluyen efectos de segundo orden}
  members.*.load_factor: {en: Least LRFD load factor of the member, es: Menor coeficiente de mayoración LRFD de la barra}
  members.*.buckling_length: {en: Member buckling length about x, es: Longitud de pandeo de la barra respecto a x}
  members.*.buckling_length_y: {en: Member buckling length about y, es: Longitud de pandeo de la barra respecto a y}
  members.*.buckling_length_z: {en: Member buckling length in torsion, es: Longitud de pandeo por torsión de la barra}
  members.*.unbraced_length: {en: Unbraced length of the member, es: Longitud sin arriostrar de la barra}
  members.*.moment_gradient_factor: {en: Moment gradient factor Cb, es: Factor de gradiente de momentos Cb}
  members.*.net_area: {en: Net area of the member's section, es: Área neta del perfil de la barra}
  members.*.shear_lag: {en: Shear lag factor U, es: Factor de arrastre por cortante U}
  members.*.shear_area: {en: Shear area of the member, es: Área a cortante de la barra}
  members.*.required_factor: {en: Required factor on yield of the member, es: Coeficiente a fluencia exigido a la barra}
  members.*.deflection_limit: {en: Member deflection limit, es: Flecha admisible de la barra}
  members.*.cycles: {en: Load cycles of the member, es: Ciclos de carga de la barra}
  members.*.fatigue_category: {en: Fatigue category of the member, es: Categoría de fatiga de la barra}
  members.*.fatigue_category=A: {en: Category A, es: Categoría A}
  members.*.fatigue_category=B: {en: Category B, es: Categoría B}
  members.*.fatigue_category=B': {en: Category B', es: Categoría B'}
  members.*.fatigue_category=C: {en: Category C, es: Categoría C}
  members.*.fatigue_category=D: {en: Category D, es: Categoría D}
  members.*.fatigue_category=E: {en: Category E, es: Categoría E}
  members.*.fatigue_category=E': {en: Category E', es: Categoría E'}
  members.*.stress_ratio: {en: Least over greatest load in the member's cycle, es: Carga mínima entre máxima en el ciclo de la barra}

  # Derived quantities.
  members.*.is_open: {en: The member is an I shape or a channel, es: La barra es un perfil en I o en U}
  members.*.is_round: {en: The member is round, es: La barra es de sección circular}
  members.*.elastic_modulus: {en: Elastic modulus used for the member, es: Módulo de elasticidad adoptado para la barra}
  members.*.code_modulus: {en: Elastic modulus for the member's strengths, es: Módulo de elasticidad para las resistencias de la barra}
  members.*.is_structural_steel: {en: The member is of structural steel, es: La barra es de acero estructural}
  members.*.resistance_factor: {en: Available over nominal strength of the member, es: Resistencia disponible entre nominal de la barra}
  members.*.is_welded: {en: The member is an I shape welded from plates, es: La barra es un perfil en I armado con chapas soldadas}
  members.*.wall_ratio: {en: Diameter over wall thickness of the tube, es: Diámetro entre espesor del tubo}
  members.*.interaction: {en: Interaction ratio of the member, es: Índice de interacción de la barra}
  members.*.slenderness: {en: Member slenderness about the worse axis, es: Esbeltez de la barra respecto al eje más desfavorable}
  members.*.flexural_constant: {en: Flexural constant for flexural-torsional buckling, es: Constante de flexión para el pandeo por flexotorsión}
  members.*.euler_stress: {en: Elastic buckling stress of the member, es: Tensión crítica elástica de la barra}
  members.*.buckling_stress: {en: Nominal compressive stress of the member, es: Tensión nominal de compresión de la barra}
  members.*.buckles_inelastically: {en: The member buckles in the inelastic range, es: La barra pandea en régimen inelástico}
  members.*.effective_area: {en: Effective area of the member, es: Área eficaz de la barra}
  members.*.compression_capacity: {en: Available compressive strength of the member, es: Resistencia disponible de la barra a compresión}
  members.*.loads.*.start: {en: Point where the member's load starts, es: Punto donde empieza la carga de la barra}
  members.*.loads.*.end: {en: Point where the member's load ends, es: Punto donde termina la carga de la barra}
  members.*.loads.*.total: {en: Total force of the member's load, es: Fuerza total de la carga de la barra}
  members.*.loads.*.moment: {en: Couple of the member's load, es: Par de la carga de la barra}
  members.*.is_beam: {en: The member is solved from its supports and loads, es: La barra se resuelve a partir de sus apoyos y cargas}
  members.*.beam_y: {en: Member as a beam loaded along y, es: Barra como viga cargada según y}
  members.*.beam_x: {en: Member as a beam loaded along x, es: Barra como viga cargada según x}
  members.*.supports.*.reaction: {en: Reaction of the member's support along y, es: Reacción del apoyo de la barra según y}
  members.*.axial: {en: "Axial force used for the member, positive in tension", es: "Esfuerzo axil adoptado para la barra, positivo a tracción"}
  members.*.compression: {en: Compressive force in the member, es: Esfuerzo de compresión de la barra}
  members.*.peak_moment_x: {en: Greatest moment in the member about x, es: Momento máximo de la barra respecto a x}
  members.*.peak_moment_y: {en: Greatest moment in the member about y, es: Momento máximo de la barra respecto a y}
  members.*.peak_shear_y: {en: Greatest shear in the member along y, es: Cortante máximo de la barra según y}
  members.*.peak_shear_x: {en: Greatest shear in the member along x, es: Cortante máximo de la barra según x}
  members.*.peak_torque: {en: Greatest torque in the member, es: Momento torsor máximo de la barra}
  members.*.is_one_span: {en: The member is supported at its two ends only, es: La barra se apoya solo en sus dos extremos}
  members.*.is_cantilever: {en: The member is supported at one end only, es: La barra se apoya en un solo extremo}
  members.*.gradient_factor: {en: Moment gradient factor used for the member, es: Factor de gradiente de momentos adoptado para la barra}
  members.*.plastic_length: {en: Greatest unbraced length for full yielding, es: Mayor longitud sin arriostrar con plastificación total}
  members.*.elastic_length: {en: Least unbraced length for elastic buckling, es: Menor longitud sin arriostrar con pandeo elástico}
  members.*.first_support: {en: Position of the member's first support, es: Posición del primer apoyo de la barra}
  members.*.last_support: {en: Position of the member's last support, es: Posición del último apoyo de la barra}
  members.*.supports.*.least_length_factor: {en: Least buckling length factor K of the span, es: Menor coeficiente de pandeo K del vano}
  members.*.slender_flange: {en: "Slender flange limit in bending, over its scale", es: "Límite de ala esbelta a flexión, entre su escala"}
  members.*.lost_width_x: {en: Ineffective wall width in bending about x, es: Ancho no eficaz de la pared en flexión respecto a x}
  members.*.lost_width_y: {en: Ineffective wall width in bending about y, es: Ancho no eficaz de la pared en flexión respecto a y}
  members.*.deflection_y: {en: Greatest member deflection along y, es: Flecha máxima de la barra según y}
  members.*.deflection_x: {en: Greatest member deflection along x, es: Flecha máxima de la barra según x}
  members.*.deflection: {en: Greatest member deflection, es: Flecha máxima de la barra}
  members.*.service_stress: {en: Peak stress in the member under service loads, es: Tensión máxima de la barra con cargas de servicio}
  members.*.stress_range: {en: Stress range in the member, es: Rango de tensión de la barra}
  members.*.fatigue_constant: {en: Fatigue constant of the member's detail, es: Constante de fatiga del detalle de la barra}
  members.*.fatigue_threshold: {en: Fatigue threshold of the member's detail, es: Umbral de fatiga del detalle de la barra}
  members.*.allowable_range: {en: Allowable stress range of the member, es: Rango de tensión admisible de la barra}
  members.*.required_shear: {en: Required shear strength of the member, es: Resistencia a cortante requerida de la barra}
  members.*.torque_capacity: {en: Available torsional strength of the member, es: Momento torsor disponible de la barra}
  members.*.axial_stress: {en: Axial stress in the member, es: Tensión axial de la barra}
  members.*.bending_stress_x: {en: Bending stress in the member about x, es: Tensión de flexión de la barra respecto a x}
  members.*.bending_stress_y: {en: Bending stress in the member about y, es: Tensión de flexión de la barra respecto a y}
  members.*.normal_stress: {en: Greatest normal stress in the member, es: Tensión normal máxima de la barra}
  members.*.torsion_stress: {en: Torsional shear stress in the member, es: Tensión tangencial de torsión de la barra}
  members.*.peak_stress: {en: Von Mises stress at the member's outer fibre, es: Tensión de von Mises en la fibra extrema de la barra}
  members.*.yield_factor: {en: Factor of safety of the member on yield, es: Coeficiente de seguridad de la barra a fluencia}
  members.*.shear_stress: {en: Greatest shear stress in the member, es: Tensión tangencial máxima de la barra}
  members.*.shear_yield_factor: {en: Factor of the member on yield in shear, es: Coeficiente de la barra a fluencia por cortante}
  members.*.sharing: {en: Number of sections that share the member's load, es: Número de perfiles que se reparten la carga de la barra}
  members.*.axial_usage: {en: Required over available axial strength of the member, es: Axil requerido entre disponible de la barra}
  members.*.shear_usage: {en: Required over available shear of the member, es: Cortante requerido entre disponible de la barra}
  members.*.torsion_usage: {en: Required over available torque of the member, es: Torsor requerido entre disponible de la barra}
  members.*.moment_capacity_x: {en: Available moment of the member about x, es: Momento disponible de la barra respecto a x}
  members.*.moment_capacity_y: {en: Available moment of the member about y, es: Momento disponible de la barra respecto a y}
  members.*.shear_capacity_y: {en: Available shear of the member along y, es: Cortante disponible de la barra según y}
  members.*.shear_capacity_x: {en: Available shear of the member along x, es: Cortante disponible de la barra según x}
  members.*.shear_area_y: {en: Shear area for the peak stress along y, es: Área a cortante para la tensión máxima según y}
  members.*.shear_area_x: {en: Shear area for the peak stress along x, es: Área a cortante para la tensión máxima según x}
