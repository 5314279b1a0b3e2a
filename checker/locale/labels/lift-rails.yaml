kinds: [lift]
labels:
  rails: {en: Guide rails, es: Guías}
  rails.*: {en: Set of guide rails, es: Juego de guías}
  rails.car: {en: Car guide rails, es: Guías de cabina}
  rails.*.count: {en: Number of guide rails, es: Número de guías}
  rails.*.profile: {en: Guide rail profile, es: Perfil de la guía}
  rails.*.profile.designation: {en: Guide rail designation, es: Designación de la guía}
  rails.*.profile.finish: {en: Guide rail finish, es: Acabado de la guía}
  "{rails.*.profile.finish,safety_gear.rail_finish}=cold_drawn": {en: Cold drawn, es: Calibrada en frío}
  "{rails.*.profile.finish,safety_gear.rail_finish}=machined": {en: Machined, es: Mecanizada}
  "{rails.*.profile.finish,safety_gear.rail_finish}=unmachined": {en: Unmachined, es: Sin mecanizar}
  "{rails.*.profile.finish,safety_gear.rail_finish}=formed_sheet": {en: Formed sheet, es: De chapa conformada}
  rails.*.profile.area: {en: Cross-section of the guide rail, es: Sección transversal de la guía}
  rails.*.profile.mass_per_length: {en: Mass per length of the guide rail, es: Masa lineal de la guía}
  rails.*.profile.inertia_x: {en: Second moment of area of the rail about x, es: Momento de inercia de la guía respecto a x}
  rails.*.profile.inertia_y: {en: Second moment of area of the rail about y, es: Momento de inercia de la guía respecto a y}
  rails.*.profile.modulus_x: {en: Section modulus of the rail about x, es: Módulo resistente de la guía respecto a x}
  rails.*.profile.modulus_y: {en: Section modulus of the rail about y, es: Módulo resistente de la guía respecto a y}
  rails.*.profile.radius_x: {en: Radius of gyration of the rail about x, es: Radio de giro de la guía respecto a x}
  rails.*.profile.radius_y: {en: Radius of gyration of the rail about y, es: Radio de giro de la guía respecto a y}
  rails.*.profile.height: {en: Height of the rail profile, es: Altura del perfil de la guía}
  rails.*.profile.foot_width: {en: Width of the rail foot, es: Ancho del patín de la guía}
  rails.*.profile.foot_thickness: {en: Thickness of the rail foot, es: Espesor del patín de la guía}
  rails.*.profile.neck_thickness: {en: Thickness of the rail neck, es: Espesor del cuello de la guía}
  rails.*.profile.blade_thickness: {en: Thickness of the rail blade, es: Espesor de la cabeza de la guía}
  rails.*.profile.blade_height: {en: Height of the rail blade, es: Altura de la cabeza de la guía}
  rails.*.tensile_strength: {en: Tensile strength of the rail steel, es: Resistencia a tracción del acero de la guía}
  rails.*.elongation: {en: Elongation at fracture of the rail steel, es: Alargamiento de rotura del acero de la guía}
  rails.*.elastic_modulus: {en: Elastic modulus of the rail steel, es: Módulo de elasticidad del acero de la guía}
  rails.*.length: {en: Length of one line of guide rail, es: Longitud de una línea de guía}
  rails.*.bracket_spacing: {en: Greatest distance between rail brackets, es: Mayor distancia entre fijaciones de la guía}
  rails.*.shoe_spacing: {en: Distance between upper and lower guide shoes, es: Distancia entre guiaderas superiores e inferiores}
  rails.*.shoes: {en: Type of guide shoe, es: Tipo de guiadera}
  rails.*.shoes=roller: {en: Roller, es: De rodillos}
  rails.*.shoes=sliding: {en: Sliding, es: Deslizante}
  rails.*.lining_width: {en: Width of the guide shoe lining, es: Ancho de la guarnición de la guiadera}
  rails.*.lining_length: {en: Length of the guide shoe lining, es: Longitud de la guarnición de la guiadera}
  rails.*.gauge_variation: {en: Variation in the distance between guide rails, es: Variación de la distancia entre guías}
  rails.*.structure_deflection_x: {en: Structure deflection across the rail line, es: Flecha de la estructura transversal a la línea de guías}
  rails.*.structure_deflection_y: {en: Structure deflection along the rail line, es: Flecha de la estructura en la línea de guías}
  rails.*.clip_force: {en: Push-through force of all the clips of one rail, es: Fuerza de deslizamiento de todas las bridas de una guía}
  rails.*.auxiliary_force: {en: Force of auxiliary equipment on one rail, es: Fuerza de los equipos auxiliares sobre una guía}

  # Derived quantities
  rails.*.foot_area: {en: Area of a rail foot of even thickness, es: Área de un patín de guía de espesor uniforme}
  rails.*.blade_area: {en: Area of a rail blade with no neck, es: Área de una cabeza de guía sin cuello}
  rails.*.tee_inertia: {en: Second moment of area of the rail as a plain T, es: Momento de inercia de la guía como T simple}
  rails.*.tee_modulus: {en: Section modulus of the rail as a plain T, es: Módulo resistente de la guía como T simple}
  rails.*.states_inertia: {en: The rail's second moment about the axis is stated, es: Se indica la inercia de la guía respecto al eje}
  rails.*.states_modulus: {en: The rail's section modulus about the axis is stated, es: Se indica el módulo resistente de la guía respecto al eje}
  rails.*.states_outline: {en: The rail's height and foot width are stated, es: Se indican la altura de la guía y el ancho de su patín}
  rails.*.axis_inertia: {en: Second moment of the rail about the axis checked, es: Inercia de la guía respecto al eje comprobado}
  rails.*.axis_depth: {en: Size of the rail across the axis checked, es: Medida de la guía transversal al eje comprobado}
  rails.*.outer_fibre: {en: Distance to the farthest fibre of the rail, es: Distancia a la fibra más alejada de la guía}
  rails.*.axis_radius: {en: Rail's radius of gyration from inertia and area, es: Radio de giro de la guía según su inercia y su área}
  rails.*.outline_area: {en: Area within the outline of the rail, es: Área dentro del contorno de la guía}
  rail_axes.*.is_x: {en: The axis checked is parallel to the rail foot, es: El eje comprobado es paralelo al patín de la guía}
  rails.*.slenderness: {en: Slenderness of the rail about its weaker axis, es: Esbeltez de la guía respecto a su eje más débil}
  greatest_rail_slenderness: {en: Greatest slenderness of the rail buckling curves, es: Esbeltez máxima de las curvas de pandeo de las guías}
  rails.*.omega_370: {en: Buckling factor of a rail of 370 MPa steel, es: Coeficiente de pandeo de una guía de acero de 370 MPa}
  rails.*.omega_520: {en: Buckling factor of a rail of 520 MPa steel, es: Coeficiente de pandeo de una guía de acero de 520 MPa}
  rails.*.omega: {en: Buckling factor of the rail, es: Coeficiente de pandeo de la guía}
  rails.*.gear_force_1985: {en: "Safety gear force on one rail, 1985 edition", es: "Fuerza del paracaídas sobre una guía, edición de 1985"}
  rails.*.vertical_force_1985: {en: "Vertical force on one rail, 1985 edition", es: "Fuerza vertical sobre una guía, edición de 1985"}
  rails.*.buckling_stress_1985: {en: "Buckling stress in the rail, 1985 edition", es: "Tensión de pandeo en la guía, edición de 1985"}
  rails.*.buckling_stress: {en: Buckling stress in the rail, es: Tensión de pandeo en la guía}
  rails.*.critical_load: {en: Critical load of one span of rail, es: Carga crítica de un vano de guía}
  rails.*.flexibility_x: {en: Flexibility of a rail span across the rail line, es: Flexibilidad de un vano transversal a la línea de guías}
  rails.*.flexibility_y: {en: Flexibility of a rail span along the rail line, es: Flexibilidad de un vano en la línea de guías}
  rails.*.deflection_x: {en: Rail deflection across the rail line, es: Flecha de la guía transversal a la línea de guías}
  rails.*.deflection_y: {en: Rail deflection along the rail line, es: Flecha de la guía en la línea de guías}
  rails.*.quarter_force_x: {en: "Guiding force across the rails, load a quarter off centre", es: "Fuerza de guiado transversal, carga descentrada un cuarto"}
  rails.*.quarter_force_y: {en: "Guiding force along the rails, load a quarter off centre", es: "Fuerza en la línea de guías, carga descentrada un cuarto"}
  rails.*.quarter_deflection: {en: Rail deflection with the load a quarter off centre, es: Flecha de la guía con la carga descentrada un cuarto}
  rails.*.is_gripped: {en: A safety gear acts on the rails, es: Un paracaídas actúa sobre las guías}
  rails.*.gear_type: {en: Type of safety gear that acts on the rails, es: Tipo de paracaídas que actúa sobre las guías}
  rails.*.guided_mass: {en: Mass that the rails guide, es: Masa que conducen las guías}
  rails.*.bears_event: {en: The load case concerns the rails, es: El caso de carga afecta a las guías}
  rails.*.impact: {en: Impact factor on the rails, es: Coeficiente de impacto sobre las guías}
  rails.*.sharing: {en: Number of rails that share the load, es: Número de guías que se reparten la carga}
  rails.*.standing_force: {en: Permanent vertical force on one rail, es: Fuerza vertical permanente sobre una guía}
  rails.*.bending_stress: {en: Bending stress in the rail about both axes, es: Tensión de flexión en la guía en los dos ejes}
  rail_events.*.moment_x: {en: Static moment across the rail line, es: Momento estático transversal a la línea de guías}
  rail_events.*.kind: {en: Type of load case for the rails, es: Tipo de caso de carga de las guías}
  rail_events.*.kind=loading: {en: Loading, es: Carga de la cabina}
  rail_events.*.kind=gear: {en: Safety gear operation, es: Actuación del paracaídas}
  rail_events.*.kind=running: {en: Running, es: En marcha}
  rail_events.*.of_car: {en: The load case concerns the car, es: El caso de carga afecta a la cabina}
  rail_events.*.share_x: {en: Load offset as a share of the car depth, es: Excentricidad de la carga relativa al fondo de cabina}
  rail_events.*.share_y: {en: Load offset as a share of the car width, es: Excentricidad de la carga relativa al ancho de cabina}
  rails.*.is_ductile: {en: The rail steel counts as ductile, es: El acero de la guía se considera dúctil}
  rails.*.safety_factor: {en: Safety factor on the rail's tensile strength, es: Coeficiente de seguridad sobre la resistencia de la guía}
  rails.*.permissible_stress: {en: Permissible stress in the rail, es: Tensión admisible en la guía}
  rails.*.combined_stress: {en: Combined bending and axial stress in the rail, es: Tensión combinada de flexión y axial en la guía}
  rails.*.lining_lever: {en: Distance from the rail foot to the middle of the lining, es: Distancia del patín al centro de la guarnición}
  rails.*.flange_stress: {en: Local bending stress at the rail neck, es: Tensión de flexión local en el cuello de la guía}
