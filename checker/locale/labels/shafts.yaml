# Shafts, with their supports, loads and notches.
labels:
  shafts: {en: Shafts, es: Ejes}
  shafts.*: {en: Shaft, es: Eje}
  shafts.*.diameter: {en: Shaft diameter, es: Diámetro del eje}
  shafts.*.torque: {en: Shaft torque, es: Par del eje}
  shafts.*.speed: {en: Shaft speed, es: Velocidad de giro del eje}
  shafts.*.life: {en: Running life of the shaft, es: Vida en marcha del eje}
  shafts.*.length: {en: Shaft length, es: Longitud del eje}
  shafts.*.supports: {en: Shaft supports, es: Apoyos del eje}
  shafts.*.supports.*: {en: Shaft support, es: Apoyo del eje}
  shafts.*.supports.*.at: {en: Position of the shaft's support, es: Posición del apoyo del eje}
  shafts.*.moment: {en: Greatest bending moment in the shaft, es: Momento flector máximo del eje}
  shafts.*.axial_force: {en: Axial force in the shaft, es: Esfuerzo axil del eje}
  shafts.*.required_factor: {en: Required factor on yield of the shaft, es: Coeficiente a fluencia exigido al eje}
  shafts.*.loading: {en: Type of shaft loading, es: Tipo de solicitación del eje}
  shafts.*.loading=rotating: {en: Rotating under fixed loads, es: Giratoria con cargas fijas}
  shafts.*.loading=zero_to_peak: {en: From zero to peak, es: Pulsatoria de cero al máximo}
  shafts.*.loading=reversed: {en: Fully reversed, es: Alternada}
  shafts.*.loading=static: {en: Static, es: Estática}
  shafts.*.criterion: {en: Fatigue criterion of the shaft, es: Criterio de fatiga del eje}
  shafts.*.criterion=goodman: {en: Goodman, es: Goodman}
  shafts.*.criterion=soderberg: {en: Soderberg, es: Soderberg}
  shafts.*.criterion=gerber: {en: Gerber, es: Gerber}
  shafts.*.criterion=elliptic: {en: Elliptic, es: Elíptico}
  shafts.*.cycles: {en: Stress cycles of the shaft, es: Ciclos de tensión del eje}
  shafts.*.finish: {en: Shaft surface finish, es: Acabado superficial del eje}
  shafts.*.finish=ground: {en: Ground, es: Rectificado}
  shafts.*.finish=machined: {en: Machined or cold-drawn, es: Mecanizado o estirado en frío}
  shafts.*.finish=hot_rolled: {en: Hot-rolled, es: Laminado en caliente}
  shafts.*.finish=forged: {en: As forged, es: En bruto de forja}
  shafts.*.reliability: {en: Required fatigue reliability of the shaft, es: Fiabilidad a fatiga exigida al eje}
  shafts.*.surface_factor: {en: Shaft surface factor ka, es: Factor de superficie ka del eje}
  shafts.*.size_factor: {en: Shaft size factor kb, es: Factor de tamaño kb del eje}
  shafts.*.reliability_factor: {en: Shaft reliability factor ke, es: Factor de fiabilidad ke del eje}
  shafts.*.environment_factor: {en: "Shaft factor for heat, corrosion and other effects", es: "Factor del eje por calor, corrosión y otros efectos"}
  shafts.*.endurance_limit: {en: Endurance limit of the unnotched shaft, es: Límite de fatiga del eje sin entalla}
  shafts.*.strength_fraction: {en: Shaft fatigue strength fraction at 1000 cycles, es: Fracción de resistencia a fatiga del eje a 1000 ciclos}
  shafts.*.required_fatigue_factor: {en: Required fatigue factor of the shaft, es: Coeficiente a fatiga exigido al eje}
  shafts.*.deflection_limit: {en: Shaft deflection limit, es: Flecha admisible del eje}
  shafts.*.stiffness_diameter: {en: Equivalent shaft diameter for stiffness, es: Diámetro equivalente del eje para la rigidez}
  shafts.*.loads: {en: Shaft loads, es: Cargas del eje}
  shafts.*.loads.*: {en: Shaft load, es: Carga del eje}
  shafts.*.loads.*.at: {en: Position of the shaft's load, es: Posición de la carga del eje}
  shafts.*.loads.*.force_y: {en: Downward force on the shaft, es: Fuerza hacia abajo sobre el eje}
  shafts.*.loads.*.force_z: {en: Horizontal force across the shaft, es: Fuerza horizontal transversal al eje}
  shafts.*.loads.*.couple_y: {en: Couple on the shaft in the vertical plane, es: Momento aplicado al eje en el plano vertical}
  shafts.*.loads.*.couple_z: {en: Couple on the shaft in the horizontal plane, es: Momento aplicado al eje en el plano horizontal}
  shafts.*.loads.*.axial_force: {en: Axial force of the shaft's load, es: Fuerza axial de la carga del eje}
  shafts.*.loads.*.mass: {en: Mass of the gear or drum on the shaft, es: Masa de la rueda dentada o del tambor sobre el eje}
  shafts.*.loads.*.mesh: {en: Gear mesh that loads the shaft, es: Engranaje que carga el eje}
  shafts.*.loads.*.member: {en: Member of the mesh on the shaft, es: Elemento del engranaje montado en el eje}
  shafts.*.loads.*.member=pinion: {en: Pinion, es: Piñón}
  shafts.*.loads.*.member=worm: {en: Worm, es: Sinfín}
  shafts.*.loads.*.member=wheel: {en: Wheel, es: Rueda o corona}
  shafts.*.loads.*.mate_angle: {en: Direction of the mating gear, es: Dirección de la rueda conjugada}
  shafts.*.loads.*.tangential_sense: {en: Sense of the tangential tooth force on the shaft, es: Sentido de la fuerza tangencial del diente sobre el eje}
  shafts.*.loads.*.tangential_sense=positive: {en: "Positive, turning y towards z", es: "Positivo, gira y hacia z"}
  shafts.*.loads.*.tangential_sense=negative: {en: "Negative, turning z towards y", es: "Negativo, gira z hacia y"}
  shafts.*.loads.*.axial_sense: {en: Sense of the gear's thrust on the shaft, es: Sentido del empuje del engranaje sobre el eje}
  shafts.*.loads.*.axial_sense=positive: {en: "Positive, along x", es: "Positivo, según x"}
  shafts.*.loads.*.axial_sense=negative: {en: "Negative, against x", es: "Negativo, contrario a x"}
  shafts.*.notches: {en: Shaft notches, es: Entallas del eje}
  shafts.*.notches.*: {en: Shaft notch, es: Entalla del eje}
  shafts.*.notches.*.type: {en: Type of shaft notch, es: Tipo de entalla del eje}
  shafts.*.notches.*.type=keyseat: {en: End-milled keyseat, es: Chavetero hecho con fresa de mango}
  shafts.*.notches.*.type=shoulder: {en: Shoulder, es: Resalte}
  shafts.*.notches.*.type=cross_hole: {en: Cross hole, es: Taladro transversal}
  shafts.*.notches.*.type=other: {en: Other notch, es: Otra entalla}
  shafts.*.notches.*.at: {en: Position of the shaft's notch, es: Posición de la entalla del eje}
  shafts.*.notches.*.diameter: {en: Shaft diameter at the notch, es: Diámetro del eje en la entalla}
  shafts.*.notches.*.hole_diameter: {en: Diameter of the shaft's cross hole, es: Diámetro del taladro transversal del eje}
  shafts.*.notches.*.radius: {en: Root radius of the notch, es: Radio del fondo de la entalla}
  shafts.*.notches.*.moment: {en: Bending moment at the notch, es: Momento flector en la entalla}
  shafts.*.notches.*.torque: {en: Torque at the notch, es: Par en la entalla}
  shafts.*.notches.*.kt: {en: Stress concentration factor in bending Kt, es: Factor de concentración de tensiones a flexión Kt}
  shafts.*.notches.*.kts: {en: Stress concentration factor in torsion Kts, es: Factor de concentración de tensiones a torsión Kts}
  shafts.*.notches.*.sensitivity: {en: Notch sensitivity q, es: Sensibilidad a la entalla q}
  shafts.*.notches.*.kf: {en: Fatigue notch factor in bending Kf, es: Factor de entalla a fatiga en flexión Kf}
  shafts.*.notches.*.kfs: {en: Fatigue notch factor in torsion Kfs, es: Factor de entalla a fatiga en torsión Kfs}

  # Derived quantities.
  shafts.*.notches.*.is_keyseat: {en: The notch is a keyseat, es: La entalla es un chavetero}
  shafts.*.notches.*.hub_room: {en: Distance between the supports beside the notch, es: Distancia entre los apoyos a ambos lados de la entalla}
  shafts.*.notches.*.is_between_supports: {en: The notch lies between two supports, es: La entalla está entre dos apoyos}
  shafts.*.notches.*.is_under_gear: {en: The notch is the keyseat of a gear, es: La entalla es el chavetero de una rueda dentada}
  shafts.*.notches.*.is_usual_keyseat: {en: The keyseat is no sharper than the textbook's, es: El chavetero no es más agudo que el del método clásico}
  shafts.*.notches.*.root_radius: {en: Root radius used for the notch, es: Radio adoptado para el fondo de la entalla}
  shafts.*.notches.*.follows_neuber: {en: The notch sensitivity can be estimated, es: La sensibilidad a la entalla puede estimarse}
  shafts.*.notches.*.least_moment: {en: Least moment that the loads leave at the notch, es: Momento mínimo que las cargas dejan en la entalla}
  shafts.*.notches.*.least_kt: {en: Least stress concentration for the type of notch, es: Menor concentración de tensiones para el tipo de entalla}
  shafts.*.notches.*.states_factors: {en: A factor is stated for the notch, es: Se indica algún factor para la entalla}
  shafts.*.notches.*.direct_stress: {en: Axial stress on the notch's net section, es: Tensión axial en la sección neta de la entalla}
  shafts.*.notches.*.bending_stress: {en: Bending stress on the notch's net section, es: Tensión de flexión en la sección neta de la entalla}
  shafts.*.notches.*.torsion_stress: {en: Torsion stress on the notch's net section, es: Tensión de torsión en la sección neta de la entalla}
  shafts.*.notches.*.stress: {en: Equivalent stress on the notch's net section, es: Tensión equivalente en la sección neta de la entalla}
  shafts.*.loads.*.drives_shaft: {en: The load is a gear that turns with the shaft, es: La carga es una rueda dentada que gira con el eje}
  shafts.*.loads.*.gear_torque: {en: Torque of the gear on the shaft, es: Par de la rueda dentada montada en el eje}
  shafts.*.loads.*.gear_speed: {en: Speed of the gear on the shaft, es: Velocidad de giro de la rueda dentada montada en el eje}
  shafts.*.loads.*.is_gear: {en: The shaft's load is a gear that turns, es: La carga del eje es un elemento dentado que gira}
  shafts.*.loads.*.is_worm: {en: The shaft's load is a worm, es: La carga del eje es un sinfín}
  shafts.*.loads.*.is_sized: {en: The shaft's load is a gear of known diameter, es: La carga del eje es una rueda dentada de diámetro conocido}
  shafts.*.loads.*.is_keyed: {en: A keyseat lies at the shaft's load, es: Hay un chavetero en la posición de la carga del eje}
  shafts.*.loads.*.stated_rim: {en: Stated rim thickness of the gear on the shaft, es: Espesor de llanta indicado de la rueda montada en el eje}
  shafts.*.loads.*.offset: {en: "Load's offset from mid-span, over the shaft's span", es: "Distancia de la carga al centro del vano, entre el vano"}
  shafts.*.loads.*.is_placed_gear: {en: The shaft's load is a gear at a known position, es: La carga del eje es una rueda dentada en posición conocida}
  shafts.*.loads.*.face_is_between_supports: {en: The gear's teeth lie between the shaft's supports, es: Los dientes de la rueda están entre los apoyos del eje}
  shafts.*.loads.*.mounting_is_used: {en: The gear's Km follows from its mounting, es: El Km de la rueda dentada se deduce de su montaje}
  shafts.*.loads.*.is_aimed: {en: The direction of the spur gear's mate is known, es: Se conoce la dirección de la conjugada de la rueda recta}
  shafts.*.loads.*.has_mate: {en: Another shaft carries the mating gear, es: Otro eje lleva la rueda conjugada}
  shafts.*.loads.*.on_wheel: {en: The shaft's load is the wheel of the mesh, es: La carga del eje es la rueda del engranaje}
  shafts.*.loads.*.tangential_force: {en: Tangential force of the mesh on the shaft, es: Fuerza tangencial del engranaje sobre el eje}
  shafts.*.loads.*.is_stated: {en: A component of the shaft's load is stated, es: Se indica alguna componente de la carga del eje}
  shafts.*.loads.*.total_x: {en: Total axial force of the shaft's load, es: Fuerza axial total de la carga del eje}
  shafts.*.loads.*.total_y: {en: Total downward force of the shaft's load, es: Fuerza total hacia abajo de la carga del eje}
  shafts.*.loads.*.total_z: {en: Total horizontal force of the shaft's load, es: Fuerza horizontal total de la carga del eje}
  shafts.*.loads.*.total_couple_y: {en: Total couple of the shaft's load in the vertical plane, es: Momento total de la carga del eje en el plano vertical}
  shafts.*.loads.*.total_couple_z: {en: Total couple of the shaft's load in the horizontal plane, es: Momento total de la carga del eje en el plano horizontal}
  shafts.*.is_driven_through_keys: {en: The shaft's only keyseats are at its one or two loads, es: "El eje solo tiene chaveteros en sus cargas, una o dos"}
  shafts.*.specimen_limit: {en: Specimen endurance limit of the shaft's material, es: Límite de fatiga de la probeta del material del eje}
  shafts.*.finish_factor: {en: Surface factor for the shaft's finish, es: Factor de superficie para el acabado del eje}
  shafts.*.greatest_diameter: {en: Greatest shaft diameter checked, es: Mayor diámetro comprobado del eje}
  shafts.*.fracture_strength: {en: True fracture stress of the shaft, es: Tensión real de rotura del eje}
  shafts.*.fatigue_strength: {en: Fatigue strength of the shaft for its life, es: Resistencia a fatiga del eje para su vida}
  shafts.*.neuber_strength: {en: Tensile strength for Neuber's constant, es: Resistencia a tracción para la constante de Neuber}
  shafts.*.fatigue_usage: {en: Share of the fatigue strength used in the plain shaft, es: Fracción de la resistencia a fatiga usada en el eje liso}
  shafts.*.fatigue_factor: {en: Factor of safety of the shaft in fatigue, es: Coeficiente de seguridad del eje a fatiga}
  shafts.*.has_supports: {en: The shaft's supports have positions, es: Los apoyos del eje están situados}
  shafts.*.has_loads: {en: The shaft's supports and loads have positions, es: Los apoyos y las cargas del eje están situados}
  shafts.*.last_place: {en: "Position of the shaft's last support, load or notch", es: "Posición del último apoyo, carga o entalla del eje"}
  shafts.*.first_support: {en: Position of the shaft's first support, es: Posición del primer apoyo del eje}
  shafts.*.last_support: {en: Position of the shaft's last support, es: Posición del último apoyo del eje}
  shafts.*.beam_y: {en: Shaft as a beam in the vertical plane, es: Eje como viga en el plano vertical}
  shafts.*.beam_z: {en: Shaft as a beam in the horizontal plane, es: Eje como viga en el plano horizontal}
  shafts.*.supports.*.reaction_y: {en: Upward reaction of the shaft's support, es: Reacción hacia arriba del apoyo del eje}
  shafts.*.supports.*.reaction_z: {en: Horizontal reaction of the shaft's support, es: Reacción horizontal del apoyo del eje}
  shafts.*.supports.*.reaction: {en: Radial reaction of the shaft's support, es: Reacción radial del apoyo del eje}
  shafts.*.thrust: {en: Net thrust on the shaft, es: Empuje axial neto sobre el eje}
  shafts.*.no_axial_force: {en: Axial force assumed with the shaft's stated moment, es: Esfuerzo axil supuesto con el momento indicado del eje}
  shafts.*.shear_force: {en: Greatest shear force in the shaft, es: Esfuerzo cortante máximo del eje}
  shafts.*.deflection: {en: Greatest shaft deflection, es: Flecha máxima del eje}
  shafts.*.is_steel: {en: The shaft is known to be of steel, es: Consta que el eje es de acero}
  shafts.*.has_finish: {en: The shaft's finish gives a surface factor, es: El acabado del eje da un factor de superficie}
  shafts.*.greatest_endurance: {en: Greatest endurance limit that the shaft's data allow, es: Mayor límite de fatiga que admiten los datos del eje}
  shafts.*.direct_stress: {en: Axial stress in the shaft, es: Tensión axial del eje}
  shafts.*.bending_stress: {en: Bending stress in the shaft, es: Tensión de flexión del eje}
  shafts.*.torsion_stress: {en: Torsion stress in the shaft, es: Tensión de torsión del eje}
  shafts.*.surface_stress: {en: Equivalent stress in the shaft's outer fibre, es: Tensión equivalente en la fibra extrema del eje}
  shafts.*.neutral_stress: {en: Equivalent stress on the shaft's neutral axis, es: Tensión equivalente en la fibra neutra del eje}
  shafts.*.stress: {en: Greatest equivalent stress in the shaft, es: Tensión equivalente máxima del eje}
  shafts.*.yield_factor: {en: Factor of safety of the shaft on yield, es: Coeficiente de seguridad del eje a fluencia}
