kinds: [lift]
labels:
  safety_gear: {en: Car safety gear, es: Paracaídas de cabina}
  safety_gear.type: {en: Type of car safety gear, es: Tipo de paracaídas de cabina}
  safety_gear.sets: {en: Number of car safety gear sets, es: Número de juegos del paracaídas de cabina}
  safety_gear.set_mass: {en: Mass that the car safety gear is set for, es: Masa de regulación del paracaídas de cabina}
  safety_gear.braking_force: {en: Mean braking force of the car safety gear, es: Fuerza media de frenado del paracaídas de cabina}
  safety_gear.engaging_force: {en: Engaging force of the car safety gear, es: Esfuerzo de actuación del paracaídas de cabina}
  safety_gear.floor_tilt: {en: Car floor tilt after the car safety gear acts, es: Inclinación del suelo por el paracaídas de cabina}
  safety_gear.min_mass: {en: Least permissible mass of the car safety gear, es: Masa mínima admisible del paracaídas de cabina}
  safety_gear.max_mass: {en: Greatest permissible mass of the car safety gear, es: Masa máxima admisible del paracaídas de cabina}
  safety_gear.max_tripping_speed: {en: Certified tripping speed of the car safety gear, es: Velocidad de disparo máxima del paracaídas de cabina}
  safety_gear.min_blade_thickness: {en: Thinnest rail blade for the car safety gear, es: Espesor mínimo de guía para el paracaídas de cabina}
  safety_gear.max_blade_thickness: {en: Thickest rail blade for the car safety gear, es: Espesor máximo de guía para el paracaídas de cabina}
  safety_gear.grip_width: {en: Least gripping width of the car safety gear, es: Ancho mínimo de frenado del paracaídas de cabina}
  safety_gear.rail_finish: {en: Certified rail finish of the car safety gear, es: Acabado de guía certificado del paracaídas de cabina}
  safety_gear.rail_lubrication: {en: Certified rail lubrication of the car safety gear, es: Lubricación certificada del paracaídas de cabina}
  safety_gear.rails_oiled: {en: The car safety gear grips oiled rails, es: El paracaídas de cabina actúa sobre guías lubricadas}
  "{safety_gear.type,rails.*.gear_type}=instantaneous": {en: Instantaneous, es: Instantáneo}
  "{safety_gear.type,rails.*.gear_type}=captive_roller": {en: "Instantaneous, captive roller", es: Instantáneo de rodillos}
  "{safety_gear.type,rails.*.gear_type}=buffered": {en: Instantaneous with buffered effect, es: Instantáneo con efecto amortiguado}
  "{safety_gear.type,rails.*.gear_type}=progressive": {en: Progressive, es: Progresivo}
  safety_gear.rail_finish=drawn_or_machined: {en: Cold drawn or machined, es: Calibrada en frío o mecanizada}
  safety_gear.rail_lubrication=dry: {en: Dry, es: En seco}
  safety_gear.rail_lubrication=oiled: {en: Oiled, es: Lubricada}
  safety_gear.rail_lubrication=either: {en: Dry or oiled, es: En seco o lubricada}

  governor: {en: Car overspeed governor, es: Limitador de velocidad de cabina}
  governor.tripping_speed: {en: Tripping speed of the car governor, es: Velocidad de disparo del limitador de cabina}
  governor.switch_speed: {en: Switching speed of the car governor, es: Velocidad de corte eléctrico del limitador de cabina}
  governor.variable_speed_drive: {en: The drive has variable speed (car governor), es: La velocidad es variable (limitador de cabina)}
  governor.tripping_point_spacing: {en: Tripping point spacing of the car governor, es: Paso entre puntos de disparo del limitador de cabina}
  governor.pull: {en: Least pull of the tripped car governor, es: Esfuerzo mínimo de tiro del limitador de cabina}
  governor.pulley_diameter: {en: Pulley diameter of the car governor, es: Diámetro de polea del limitador de cabina}
  governor.rope_diameter: {en: Rope diameter of the car governor, es: Diámetro del cable del limitador de cabina}
  governor.rope_breaking_force: {en: Rope breaking force of the car governor, es: Carga de rotura del cable del limitador de cabina}
  governor.rope_force: {en: Greatest rope force of the car governor, es: Esfuerzo máximo en el cable del limitador de cabina}
  governor.rope_tension: {en: Rope tension at rest of the car governor, es: Tensión en reposo del cable del limitador de cabina}
  governor.groove_angle: {en: Groove angle of the car governor, es: Ángulo de la garganta del limitador de cabina}
  governor.tension_pulley: {en: The car governor has a tension pulley, es: El limitador de cabina tiene polea tensora}
  governor.slack_rope_switch: {en: The car governor has a slack rope switch, es: El limitador de cabina tiene contacto de cable flojo}
  governor.min_rated_speed: {en: Least rated speed for the car governor, es: Velocidad nominal mínima del limitador de cabina}
  governor.max_rated_speed: {en: Greatest rated speed for the car governor, es: Velocidad nominal máxima del limitador de cabina}
  governor.min_tripping_speed: {en: Lowest tripping setting of the car governor, es: Ajuste mínimo de disparo del limitador de cabina}
  governor.max_tripping_speed: {en: Highest tripping setting of the car governor, es: Ajuste máximo de disparo del limitador de cabina}

  # Derived quantities
  safety_gear.greatest_mass: {en: Greatest mass that the car safety gear stops, es: Mayor masa que detiene el paracaídas de cabina}
  safety_gear.least_mass: {en: Least mass that the car safety gear stops, es: Menor masa que detiene el paracaídas de cabina}
  governor.in_use: {en: The car has an overspeed governor, es: La cabina lleva limitador de velocidad}
  greatest_tripping_speed: {en: Upper limit of the car governor's tripping speed, es: Límite superior de disparo del limitador de cabina}
