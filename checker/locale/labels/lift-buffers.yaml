kinds: [lift]
labels:
  slowdown_distance: {en: Least braking distance from rated speed to the buffer, es: Distancia mínima de frenado hasta el amortiguador}

  buffers: {en: Buffers, es: Amortiguadores}
  buffers.*: {en: Buffer, es: Amortiguador}
  buffers.car: {en: Car buffer, es: Amortiguador de cabina}
  buffers.*.type: {en: Buffer type, es: Tipo de amortiguador}
  buffers.*.type=linear: {en: Linear (spring), es: Lineal (de muelle)}
  buffers.*.type=non_linear: {en: Non-linear (elastomer), es: No lineal (de elastómero)}
  buffers.*.type=dissipating: {en: Energy dissipation (hydraulic), es: De disipación de energía (hidráulico)}
  buffers.*.count: {en: Number of buffers, es: Número de amortiguadores}
  buffers.*.stroke: {en: Buffer stroke, es: Carrera del amortiguador}
  buffers.*.full_stroke_force: {en: Force of one buffer at full stroke, es: Fuerza de un amortiguador al final de su carrera}
  buffers.*.contact_speed: {en: Buffer contact speed after a monitored slowdown, es: Velocidad de contacto tras la ralentización controlada}
  buffers.*.damped_return: {en: The buffer's return movement is damped, es: El amortiguador tiene retorno amortiguado}
  buffers.*.height: {en: Height of the unloaded buffer, es: Altura del amortiguador sin carga}
  buffers.*.run_by: {en: Run-by to the buffer, es: Holgura hasta el amortiguador}

  buffers.*.spring: {en: Buffer spring, es: Muelle del amortiguador}
  buffers.*.spring.wire_diameter: {en: Wire diameter of the buffer spring, es: Diámetro del alambre del muelle}
  buffers.*.spring.mean_diameter: {en: Mean coil diameter of the buffer spring, es: Diámetro medio de las espiras del muelle}
  buffers.*.spring.active_coils: {en: Active coils of the buffer spring, es: Espiras útiles del muelle}
  buffers.*.spring.total_coils: {en: Total coils of the buffer spring, es: Espiras totales del muelle}
  buffers.*.spring.free_length: {en: Free length of the buffer spring, es: Longitud libre del muelle}
  buffers.*.spring.ends: {en: End form of the buffer spring, es: Forma de los extremos del muelle}
  buffers.*.spring.ends=squared_ground: {en: Squared and ground, es: Cerrados y rectificados}
  buffers.*.spring.ends=squared: {en: Squared, es: Cerrados}
  buffers.*.spring.ends=plain_ground: {en: Plain and ground, es: Abiertos y rectificados}
  buffers.*.spring.ends=plain: {en: Plain, es: Abiertos}
  buffers.*.spring.shear_modulus: {en: Shear modulus of the spring wire, es: Módulo de elasticidad transversal del alambre del muelle}
  buffers.*.spring.wire: {en: Spring wire, es: Alambre del muelle}
  buffers.*.spring.wire.designation: {en: Spring wire designation, es: Designación del alambre del muelle}
  buffers.*.spring.wire.strength_constant: {en: Strength constant A of the spring wire, es: Constante de resistencia A del alambre del muelle}
  buffers.*.spring.wire.strength_exponent: {en: Strength exponent m of the spring wire, es: Exponente de resistencia m del alambre del muelle}
  buffers.*.spring.wire.min_diameter: {en: Thinnest spring wire that the constants cover, es: Diámetro mínimo de alambre que cubren las constantes}
  buffers.*.spring.wire.max_diameter: {en: Thickest spring wire that the constants cover, es: Diámetro máximo de alambre que cubren las constantes}
  buffers.*.spring.wire.allowable_shear: {en: Allowable shear ratio of the spring wire grade, es: Relación de cortante admisible del grado de alambre}
  buffers.*.spring.wire.strength_table: {en: Strength table for thick spring wire, es: Tabla de resistencias para alambre de muelle grueso}
  buffers.*.spring.wire.strength_table=a401: {en: ASTM A401, es: ASTM A401}
  buffers.*.spring.tensile_strength: {en: Tensile strength of the spring wire, es: Resistencia a tracción del alambre del muelle}
  buffers.*.spring.seating: {en: Seating of the buffer spring, es: Apoyo de los extremos del muelle}
  buffers.*.spring.seating=fixed: {en: Both ends held square, es: Ambos extremos sujetos a escuadra}
  buffers.*.spring.seating=hinged: {en: Both ends able to tilt, es: Ambos extremos articulados}
  buffers.*.spring.seating=free: {en: Top free to move sideways, es: Extremo superior libre}

  buffers.*.certificate: {en: Type test certificate of the buffer, es: Certificado de examen de tipo del amortiguador}
  buffers.*.certificate.min_mass: {en: Least certified mass on one buffer, es: Masa mínima certificada sobre un amortiguador}
  buffers.*.certificate.max_mass: {en: Greatest certified mass on one buffer, es: Masa máxima certificada sobre un amortiguador}
  buffers.*.certificate.impact_speed: {en: Certified impact speed of the buffer, es: Velocidad de impacto certificada del amortiguador}
  buffers.*.certificate.mean_retardation: {en: Mean retardation in the buffer tests, es: Deceleración media en los ensayos del amortiguador}
  buffers.*.certificate.peak_retardation: {en: Peak retardation in the buffer tests, es: Deceleración de pico en los ensayos del amortiguador}
  buffers.*.certificate.peak_duration: {en: Time above 2.5 g in the buffer tests, es: "Tiempo por encima de 2,5 g en los ensayos del amortiguador"}
  buffers.*.certificate.rebound_speed: {en: Rebound speed in the buffer tests, es: Velocidad de rebote en los ensayos del amortiguador}
  buffers.*.certificate.undeformed: {en: The buffer tests left no lasting deformation, es: Los ensayos no dejaron deformado el amortiguador}

  # Derived quantities
  buffers.*.impact_speed: {en: Speed of impact on the buffer, es: Velocidad de impacto sobre el amortiguador}
  buffers.*.is_reduced: {en: The buffer stroke is sized on a monitored slowdown, es: La carrera se dimensiona con ralentización controlada}
  buffers.*.earns_reduction: {en: The edition allows the reduced buffer stroke, es: La edición admite la carrera reducida del amortiguador}
  gravity_stroke: {en: Gravity stopping distance at 115 % of the rated speed, es: Distancia de parada por gravedad al 115 % de la velocidad}
  least_reduced_stroke: {en: Lower bound of a reduced buffer stroke, es: Límite inferior de la carrera reducida del amortiguador}
  buffers.*.least_stroke: {en: Least buffer stroke, es: Carrera mínima del amortiguador}
  buffers.*.load_ratio: {en: Buffer load at the least stroke over the static load, es: Carga que da la carrera mínima entre la carga estática}
  buffers.*.full_compression: {en: Buffer compression that counts as full, es: Compresión del amortiguador que se considera total}
  buffers.*.stopping_retardation: {en: Even retardation from the buffer's certified speed, es: Deceleración uniforme desde la velocidad certificada}
  buffers.*.spring_is_stated: {en: The travel of the buffer spring can be worked out, es: Puede calcularse el recorrido del muelle del amortiguador}
  buffers.*.overtravel: {en: Overtravel until the buffer is compressed, es: Sobrerrecorrido hasta comprimir el amortiguador}
  buffers.*.pit_force: {en: Force on the pit floor under a set of buffers, es: Fuerza en el fondo del foso bajo un juego de amortiguadores}
  buffers.*.spring.fitted_strength: {en: Spring wire strength by the constants of its grade, es: Resistencia del alambre según las constantes de su grado}
  buffers.*.spring.allowable_shear: {en: Allowable shear of the spring over its tensile strength, es: Cortante admisible del muelle entre su resistencia}
  buffers.*.spring.wahl_factor: {en: Wahl factor of the buffer spring, es: Factor de Wahl del muelle}
  buffers.*.spring.design_force: {en: Force on one spring at four times the static load, es: Fuerza en un muelle con cuatro veces la carga estática}
  buffers.*.spring.shear_stress: {en: Shear stress in the spring wire, es: Tensión cortante en el alambre del muelle}
  buffers.*.spring.slenderness: {en: Slenderness of the buffer spring, es: Esbeltez del muelle}
  buffers.*.spring.end_constant: {en: End condition constant of the buffer spring, es: Constante de apoyo de los extremos del muelle}
  buffers.*.spring.buckling_factor: {en: Buckling factor of the buffer spring, es: Factor de pandeo del muelle}
  buffers.*.spring.solid_length: {en: Solid length of the buffer spring, es: Longitud del muelle con las espiras juntas}
