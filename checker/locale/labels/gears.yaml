# Spur, rack and worm meshes.
labels:
  gears: {en: Gear meshes, es: Engranajes}
  gears.*: {en: Gear mesh, es: Engranaje}
  gears.*.type: {en: Type of gear mesh, es: Tipo de engranaje}
  gears.*.type=spur: {en: Spur gears, es: Engranaje recto}
  gears.*.type=rack: {en: Rack and pinion, es: Piñón y cremallera}
  gears.*.type=worm: {en: Worm and wheel, es: Sinfín y corona}
  gears.*.module: {en: Module of the mesh, es: Módulo del engranaje}
  gears.*.pressure_angle: {en: Normal pressure angle, es: Ángulo de presión normal}
  gears.*.face_width: {en: Face width of the mesh, es: Ancho del diente del engranaje}
  gears.*.profile_shift: {en: Profile shift coefficient of the pinion, es: Coeficiente de desplazamiento del perfil del piñón}
  gears.*.input_speed: {en: Input speed of the mesh, es: Velocidad de entrada del engranaje}
  gears.*.output_torque: {en: Output torque of the mesh, es: Par de salida del engranaje}
  gears.*.rack_force: {en: Force along the rack of the mesh, es: Fuerza a lo largo de la cremallera del engranaje}
  gears.*.input_torque: {en: Input torque of the mesh, es: Par de entrada del engranaje}
  gears.*.input_power: {en: Input power of the mesh, es: Potencia de entrada del engranaje}
  gears.*.life: {en: Running life of the mesh, es: Vida en marcha del engranaje}
  gears.*.efficiency: {en: Efficiency of the mesh, es: Rendimiento del engranaje}
  gears.*.required_bending_factor: {en: Required factor on tooth bending, es: Coeficiente exigido a flexión del diente}
  gears.*.required_pitting_factor: {en: Required factor on tooth pitting, es: Coeficiente exigido a picadura del diente}
  gears.*.driver: {en: Shock from the mesh's power source, es: Choques de la máquina motriz del engranaje}
  gears.*.driver=uniform: {en: Uniform, es: Marcha uniforme}
  gears.*.driver=light_shock: {en: Light shock, es: Choques ligeros}
  gears.*.driver=medium_shock: {en: Medium shock, es: Choques medios}
  gears.*.driven: {en: Shock from the mesh's driven load, es: Choques de la carga accionada por el engranaje}
  gears.*.driven=uniform: {en: Uniform, es: Marcha uniforme}
  gears.*.driven=moderate_shock: {en: Moderate shock, es: Choques moderados}
  gears.*.driven=heavy_shock: {en: Heavy shock, es: Choques fuertes}
  gears.*.quality: {en: AGMA gear quality number Qv, es: Número de calidad AGMA Qv del engranaje}
  gears.*.shares_load: {en: The teeth are accurate enough to share the load, es: Los dientes tienen precisión para compartir la carga}
  gears.*.enclosure: {en: Gear enclosure, es: Tipo de carcasa del engranaje}
  gears.*.enclosure=open: {en: Open gearing, es: Engranaje abierto}
  gears.*.enclosure=commercial: {en: Commercial enclosed unit, es: Reductor comercial}
  gears.*.enclosure=precision: {en: Precision enclosed unit, es: Reductor de precisión}
  gears.*.enclosure=extra_precision: {en: Extra-precision enclosed unit, es: Reductor de alta precisión}
  gears.*.mounting: {en: Pinion mounting, es: Montaje del piñón}
  gears.*.mounting=centred: {en: Centred between bearings, es: Centrado entre rodamientos}
  gears.*.mounting=offset: {en: Off centre between bearings, es: Descentrado entre rodamientos}
  gears.*.mounting=overhung: {en: Overhung, es: En voladizo}
  gears.*.crowned: {en: The teeth are crowned or have lead correction, es: Los dientes tienen abombado o corrección longitudinal}
  gears.*.adjusted: {en: "The mesh is adjusted at assembly, or lapped", es: "El engrane se ajusta en el montaje, o está lapeado"}
  gears.*.reliability: {en: Required reliability of the mesh, es: Fiabilidad exigida al engranaje}
  gears.*.critical_service: {en: The mesh is in critical service, es: El engranaje trabaja en servicio crítico}
  gears.*.oil_temperature: {en: Highest temperature of the spur gears or their oil, es: Temperatura máxima de los engranajes rectos o de su aceite}
  gears.*.pitting_method: {en: Method for the pitting geometry factor, es: Método del factor geométrico de picadura}
  gears.*.pitting_method=agma_908: {en: Lowest point of single tooth contact (AGMA 908), es: Punto inferior de contacto único (AGMA 908)}
  gears.*.pitting_method=pitch_point: {en: Pitch point, es: Punto primitivo}
  gears.*.size_method: {en: Method for the gear size factor, es: Método del factor de tamaño del engranaje}
  gears.*.size_method=unity: {en: Equal to 1, es: Igual a 1}
  gears.*.size_method=shigley: {en: Shigley's estimate, es: Estimación de Shigley}
  gears.*.overload_factor: {en: Gear overload factor Ko, es: Factor de sobrecarga Ko del engranaje}
  gears.*.dynamic_factor: {en: Gear dynamic factor Kv, es: Factor dinámico Kv del engranaje}
  gears.*.load_distribution_factor: {en: Gear load distribution factor Km, es: Factor de distribución de carga Km del engranaje}
  gears.*.reliability_factor: {en: Gear reliability factor KR, es: Factor de fiabilidad KR del engranaje}
  gears.*.temperature_factor: {en: Gear temperature factor KT, es: Factor de temperatura KT del engranaje}
  gears.*.surface_factor: {en: Gear surface condition factor Cf, es: Factor de estado superficial Cf del engranaje}
  gears.*.elastic_coefficient: {en: Gear elastic coefficient Cp, es: Coeficiente elástico Cp del engranaje}
  gears.*.pitting_geometry_factor: {en: Pitting geometry factor I, es: Factor geométrico de picadura I}
  gears.*.members: {en: Gears of the mesh, es: Ruedas dentadas del engranaje}
  gears.*.members.*: {en: Gear, es: Rueda dentada}
  gears.*.members.pinion: {en: Pinion of the mesh, es: Piñón del engranaje}
  gears.*.members.wheel: {en: Wheel or rack of the mesh, es: "Rueda, corona o cremallera del engranaje"}
  gears.*.members.*.teeth: {en: Number of teeth of the gear, es: Número de dientes de la rueda dentada}
  gears.*.members.*.module: {en: Module of the bought gear, es: Módulo de la rueda dentada comercial}
  gears.*.members.*.treatment: {en: Heat treatment of the teeth, es: Tratamiento térmico de los dientes}
  gears.*.members.*.treatment=through_hardened: {en: Through-hardened, es: Temple total}
  gears.*.members.*.treatment=surface_hardened: {en: "Surface-hardened, root included", es: "Temple superficial, raíz incluida"}
  gears.*.members.*.treatment=flank_hardened: {en: Hardened on the flanks only, es: Temple solo en los flancos}
  gears.*.members.*.treatment=carburized: {en: Carburized, es: Cementación}
  gears.*.members.*.treatment=nitrided: {en: Nitrided, es: Nitruración}
  gears.*.members.*.grade: {en: AGMA grade of the gear steel, es: Grado AGMA del acero de la rueda dentada}
  gears.*.members.*.cycles: {en: Stated load cycles of one tooth, es: Ciclos de carga indicados de un diente}
  gears.*.members.*.reversed: {en: The teeth are loaded on both flanks, es: Los dientes se cargan por ambos flancos}
  gears.*.members.*.rim_thickness: {en: Gear rim thickness, es: Espesor de la llanta de la rueda dentada}
  gears.*.members.*.geometry_factor: {en: Bending geometry factor J, es: Factor geométrico de flexión J}
  gears.*.members.*.size_factor: {en: Gear size factor Ks, es: Factor de tamaño Ks de la rueda dentada}
  gears.*.members.*.rim_factor: {en: Rim thickness factor KB, es: Factor de espesor de llanta KB}
  gears.*.members.*.allowable_bending_stress: {en: Allowable bending stress of the teeth, es: Tensión admisible de flexión de los dientes}
  gears.*.members.*.allowable_contact_stress: {en: Allowable contact stress of the teeth, es: Tensión admisible de contacto de los dientes}
  gears.*.members.*.bending_life_factor: {en: Bending life factor YN, es: Factor de vida a flexión YN}
  gears.*.members.*.pitting_life_factor: {en: Pitting life factor ZN, es: Factor de vida a picadura ZN}
  gears.*.members.*.hardness_ratio_factor: {en: Hardness ratio factor CH, es: Factor de relación de durezas CH}
  gears.*.worm: {en: Worm of the mesh, es: Sinfín del engranaje}
  gears.*.worm.starts: {en: Number of worm starts, es: Número de entradas del sinfín}
  gears.*.worm.diameter: {en: Worm pitch diameter, es: Diámetro primitivo del sinfín}
  gears.*.worm.axial_pressure_angle: {en: Axial pressure angle of the worm, es: Ángulo de presión axial del sinfín}
  gears.*.worm.hardened: {en: The worm is surface-hardened and ground or polished, es: El sinfín está endurecido y rectificado o pulido}
  gears.*.worm.wheel_casting: {en: Casting method of the worm wheel, es: Método de colada de la corona}
  gears.*.worm.wheel_casting=sand: {en: Sand cast, es: En arena}
  gears.*.worm.wheel_casting=chill: {en: Chill cast, es: En coquilla}
  gears.*.worm.wheel_casting=centrifugal: {en: Centrifugally cast, es: Centrífuga}
  gears.*.worm.self_locking: {en: Self-locking required of the worm, es: Irreversibilidad exigida al sinfín}
  gears.*.worm.self_locking=not_needed: {en: Not needed, es: No es necesaria}
  gears.*.worm.self_locking=at_rest: {en: To hold the load at rest, es: Para retener la carga en reposo}
  gears.*.worm.self_locking=running: {en: To stop the moving load, es: Para detener la carga en marcha}
  gears.*.worm.friction: {en: Running friction coefficient of the worm, es: Coeficiente de rozamiento del sinfín en marcha}
  gears.*.worm.static_friction: {en: Static friction coefficient of the worm, es: Coeficiente de rozamiento del sinfín en reposo}
  gears.*.worm.materials_factor: {en: Worm wheel materials factor Cs, es: Factor del material Cs de la corona}
  gears.*.worm.form_factor: {en: Lewis form factor of the worm wheel, es: Factor de forma de Lewis de la corona}
  gears.*.worm.case_area: {en: Outside area of the worm gear case, es: Superficie exterior de la carcasa del sinfín}
  gears.*.worm.fan: {en: A fan on the worm shaft cools the case, es: Un ventilador en el eje del sinfín refrigera la carcasa}
  gears.*.worm.ambient_temperature: {en: Highest air temperature round the worm gear case, es: Temperatura máxima del aire junto a la carcasa del sinfín}
  gears.*.worm.oil_temperature_limit: {en: Oil temperature limit of the worm gear, es: Temperatura admisible del aceite del sinfín}

  # Derived quantities.
  gears.*.worm.lead_angle: {en: Worm lead angle, es: Ángulo de avance del sinfín}
  gears.*.worm.sliding_speed: {en: Worm sliding speed, es: Velocidad de deslizamiento del sinfín}
  gears.*.worm.usual_friction: {en: Usual friction at the worm's sliding speed, es: Rozamiento habitual a la velocidad de deslizamiento}
  gears.*.worm.has_sliding_speed: {en: The worm's sliding speed is known, es: Se conoce la velocidad de deslizamiento del sinfín}
  gears.*.worm.has_angle: {en: The worm's pressure angle is known, es: Se conoce el ángulo de presión del sinfín}
  gears.*.worm.least_friction: {en: Least running friction of the worm, es: Menor rozamiento del sinfín en marcha}
  gears.*.worm.best_efficiency: {en: Highest efficiency for the worm's lead angle, es: Mayor rendimiento para el ángulo de avance del sinfín}
  gears.*.worm.worst_efficiency: {en: Lowest efficiency for the worm's lead angle, es: Menor rendimiento para el ángulo de avance del sinfín}
  gears.*.worm.nominal_angle: {en: Stated pressure angle of the worm, es: Ángulo de presión indicado del sinfín}
  gears.*.worm.bronze_factor: {en: Materials factor for the wheel's casting and size, es: Factor del material según la colada y el tamaño de la corona}
  gears.*.worm.ratio_factor: {en: Ratio correction factor of the worm gear, es: Factor de corrección por la relación del sinfín}
  gears.*.worm.velocity_factor: {en: Velocity factor of the worm gear, es: Factor de velocidad del sinfín}
  gears.*.worm.rating_factor: {en: Allowable over applied force on the worm wheel, es: Fuerza admisible entre aplicada en la corona}
  gears.*.worm.yield_factor: {en: Factor of the worm wheel's teeth on yield, es: Coeficiente a fluencia de los dientes de la corona}
  gears.*.worm.static_locking: {en: Static friction over that which locks the worm, es: Rozamiento en reposo entre el que bloquea el sinfín}
  gears.*.worm.running_locking: {en: Running friction over that which locks the worm, es: Rozamiento en marcha entre el que bloquea el sinfín}
  gears.*.worm.heat_loss: {en: Power lost as heat in the worm gear, es: Potencia perdida en calor en el sinfín}
  gears.*.ratio: {en: Ratio of the mesh, es: Relación de transmisión del engranaje}
  gears.*.output_speed: {en: Output speed of the mesh, es: Velocidad de salida del engranaje}
  gears.*.wheel_diameter: {en: Pitch diameter of the mesh's wheel, es: Diámetro primitivo de la rueda del engranaje}
  gears.*.centre_distance: {en: Centre distance of the mesh, es: Distancia entre ejes del engranaje}
  gears.*.loaded_at_input: {en: The mesh's load is stated at the input, es: La carga del engranaje se indica en la entrada}
  gears.*.wheel_torque: {en: Torque on the mesh's wheel, es: Par en la rueda del engranaje}
  gears.*.separating_force: {en: Separating force of the mesh, es: Fuerza radial del engranaje}
  gears.*.wheel_axial_force: {en: Thrust on the mesh's wheel, es: Empuje axial en la rueda del engranaje}
  gears.*.shock_factor: {en: Overload factor for the stated shocks, es: Factor de sobrecarga para los choques indicados}
  gears.*.quality_factor: {en: Dynamic factor for the mesh's quality and speed, es: Factor dinámico para la calidad y velocidad del engranaje}
  gears.*.contact_ratio: {en: Contact ratio of the mesh, es: Coeficiente de recubrimiento del engranaje}
  gears.*.lowest_single_contact: {en: Pinion's curvature radius at the lowest single contact, es: Radio de curvatura del piñón en el contacto único inferior}
  gears.*.pitting_geometry_908: {en: Geometry factor I at the lowest single contact, es: Factor geométrico I en el contacto único inferior}
  gears.*.pitting_geometry_pitch: {en: Geometry factor I at the pitch point, es: Factor geométrico I en el punto primitivo}
  gears.*.material_coefficient: {en: Elastic coefficient of the gears' materials, es: Coeficiente elástico de los materiales del engranaje}
  gears.*.has_spur_teeth: {en: The mesh has spur teeth of known number, es: El engranaje tiene dientes rectos en número conocido}
  gears.*.has_speed: {en: The mesh's speed is known, es: Se conoce la velocidad del engranaje}
  gears.*.least_load_distribution: {en: Least load distribution factor for the face width, es: Menor factor de distribución de carga para el ancho}
  gears.*.members.*.thin_rim_factor: {en: Rim factor for the stated rim thickness, es: Factor de llanta para el espesor indicado}
  gears.*.members.*.is_pinion: {en: The gear is the pinion, es: La rueda dentada es el piñón}
  gears.*.members.*.is_rack: {en: The gear is a rack, es: El elemento dentado es una cremallera}
  gears.*.members.*.equivalent_teeth: {en: Equivalent number of teeth, es: Número equivalente de dientes}
  gears.*.members.*.mate_teeth: {en: Number of teeth of the mating gear, es: Número de dientes de la rueda conjugada}
  gears.*.members.*.shift: {en: Profile shift of the gear, es: Desplazamiento del perfil de la rueda dentada}
  gears.*.members.*.tip_roll: {en: Radius of curvature at the tooth tip, es: Radio de curvatura en la cabeza del diente}
  gears.*.members.*.bending_stress: {en: Tooth bending stress, es: Tensión de flexión del diente}
  gears.*.members.*.bending_strength: {en: Tooth bending strength for the life, es: Resistencia del diente a flexión para la vida}
  gears.*.members.*.bending_factor: {en: Factor of safety on tooth bending, es: Coeficiente de seguridad del diente a flexión}
  gears.*.members.*.contact_stress: {en: Tooth contact stress, es: Tensión de contacto del diente}
  gears.*.members.*.contact_strength: {en: Tooth contact strength for the life, es: Resistencia del diente al contacto para la vida}
  gears.*.members.*.pitting_factor: {en: Factor of safety on tooth pitting, es: Coeficiente de seguridad del diente a picadura}
  gears.*.members.*.best_geometry_factor: {en: Geometry factor J when the teeth share the load, es: Factor geométrico J cuando los dientes comparten la carga}
  gears.*.members.*.has_elasticity: {en: The gear's elastic constants are known, es: Se conocen las constantes elásticas de la rueda dentada}
  gears.*.members.*.has_steel_table: {en: The teeth's treatment gives allowable stresses, es: El tratamiento de los dientes da tensiones admisibles}
  gears.*.members.*.rated_hardness: {en: Tooth hardness used for the rating, es: Dureza del diente adoptada para el cálculo}
  gears.*.members.*.greatest_bending_stress: {en: Greatest allowable bending stress of the teeth, es: Mayor tensión admisible de flexión de los dientes}
  gears.*.members.*.greatest_contact_stress: {en: Greatest allowable contact stress of the teeth, es: Mayor tensión admisible de contacto de los dientes}
  gears.*.members.*.states_strength: {en: The gear's stated allowable stress can be bounded, es: La tensión admisible indicada de la rueda puede acotarse}
  gears.*.members.*.states_life_factor: {en: The gear has a stated life factor and known cycles, es: La rueda tiene un factor de vida indicado y ciclos conocidos}
  gears.*.members.*.may_be_steel: {en: The gear is not stated to be other than steel, es: Para la rueda dentada no se indica otro material que acero}
  gears.*.members.*.exceeds_its_row: {en: The non-steel gear is stronger than the catalog says, es: La rueda no es de acero y supera la resistencia del catálogo}
  gears.*.worm.factored_force: {en: Tangential force on the worm wheel with the overload, es: Fuerza tangencial en la corona con la sobrecarga}
  gears.*.worm.effective_face: {en: Effective face width of the worm wheel, es: Ancho eficaz de la corona}
  gears.*.worm.rated_force: {en: Allowable tangential force on the worm wheel, es: Fuerza tangencial admisible en la corona}
  gears.*.worm.bending_stress: {en: Bending stress in the worm wheel's teeth, es: Tensión de flexión en los dientes de la corona}
  gears.*.worm.back_efficiency: {en: Efficiency with the worm wheel driving, es: Rendimiento con la corona conductora}
  gears.*.worm.heat_transfer: {en: Heat transfer coefficient of the worm gear case, es: Coeficiente de transmisión de calor de la carcasa del sinfín}
  gears.*.worm.sump_temperature: {en: Worm gear oil temperature in continuous running, es: Temperatura del aceite del sinfín en marcha continua}
