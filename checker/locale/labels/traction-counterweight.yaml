kinds: [traction_lift]
labels:
  counterweight: {en: Counterweight, es: Contrapeso}
  counterweight.mass: {en: Counterweight mass, es: Masa del contrapeso}
  counterweight.width: {en: Counterweight width, es: Ancho del contrapeso}
  counterweight.depth: {en: Counterweight depth, es: Fondo del contrapeso}
  counterweight.well_friction: {en: Least friction of the counterweight in the well, es: Rozamiento mínimo del contrapeso en el hueco}
  counterweight.impact_factor: {en: Impact factor of the counterweight, es: Coeficiente de impacto del contrapeso}
  counterweight.fillers: {en: Counterweight filler weights, es: Pesas del contrapeso}
  counterweight.fillers.held_by: {en: Retention of the filler weights, es: Sujeción de las pesas del contrapeso}
  counterweight.fillers.held_by=frame: {en: Frame, es: Bastidor}
  counterweight.fillers.held_by=tie_rods: {en: Tie rods, es: Tirantes}
  counterweight.fillers.held_by=none: {en: None, es: Ninguna}
  counterweight.fillers.tie_rods: {en: Number of counterweight tie rods, es: Número de tirantes del contrapeso}
  counterweight.fillers.metal: {en: The filler weights are of metal, es: Las pesas del contrapeso son metálicas}

  counterweight.safety_gear: {en: Counterweight safety gear, es: Paracaídas del contrapeso}
  counterweight.safety_gear.type: {en: Type of counterweight safety gear, es: Tipo de paracaídas del contrapeso}
  counterweight.safety_gear.sets: {en: Number of counterweight safety gear sets, es: Número de juegos del paracaídas del contrapeso}
  counterweight.safety_gear.set_mass: {en: Mass that the counterweight safety gear is set for, es: Masa de regulación del paracaídas del contrapeso}
  counterweight.safety_gear.braking_force: {en: Mean braking force of the counterweight safety gear, es: Fuerza media de frenado del paracaídas del contrapeso}
  counterweight.safety_gear.engaging_force: {en: Engaging force of the counterweight safety gear, es: Esfuerzo de actuación del paracaídas del contrapeso}
  counterweight.safety_gear.floor_tilt: {en: Car floor tilt after the counterweight safety gear acts, es: Inclinación del suelo por el paracaídas del contrapeso}
  counterweight.safety_gear.min_mass: {en: Least permissible mass of the counterweight safety gear, es: Masa mínima admisible del paracaídas del contrapeso}
  counterweight.safety_gear.max_mass: {en: Greatest permissible mass of the counterweight safety gear, es: Masa máxima admisible del paracaídas del contrapeso}
  counterweight.safety_gear.max_tripping_speed: {en: Certified tripping speed of the counterweight safety gear, es: Velocidad de disparo máxima del paracaídas del contrapeso}
  counterweight.safety_gear.min_blade_thickness: {en: Thinnest rail blade for the counterweight safety gear, es: Espesor mínimo de guía para el paracaídas del contrapeso}
  counterweight.safety_gear.max_blade_thickness: {en: Thickest rail blade for the counterweight safety gear, es: Espesor máximo de guía para el paracaídas del contrapeso}
  counterweight.safety_gear.grip_width: {en: Least gripping width of the counterweight safety gear, es: Ancho mínimo de frenado del paracaídas del contrapeso}
  counterweight.safety_gear.rail_finish: {en: Certified rail finish of the counterweight safety gear, es: Acabado de guía certificado del paracaídas del contrapeso}
  counterweight.safety_gear.rail_lubrication: {en: Certified rail lubrication of the counterweight safety gear, es: Lubricación certificada del paracaídas del contrapeso}
  counterweight.safety_gear.rails_oiled: {en: The counterweight safety gear grips oiled rails, es: El paracaídas del contrapeso actúa sobre guías lubricadas}
  counterweight.safety_gear.type=instantaneous: {en: Instantaneous, es: Instantáneo}
  counterweight.safety_gear.type=captive_roller: {en: "Instantaneous, captive roller", es: Instantáneo de rodillos}
  counterweight.safety_gear.type=buffered: {en: Instantaneous with buffered effect, es: Instantáneo con efecto amortiguado}
  counterweight.safety_gear.type=progressive: {en: Progressive, es: Progresivo}
  "{counterweight.safety_gear.rail_finish,counterweight.safety_gear.actual_rail_finish,safety_gear.actual_rail_finish}=cold_drawn": {en: Cold drawn, es: Calibrada en frío}
  "{counterweight.safety_gear.rail_finish,counterweight.safety_gear.actual_rail_finish,safety_gear.actual_rail_finish}=machined": {en: Machined, es: Mecanizada}
  "{counterweight.safety_gear.rail_finish,counterweight.safety_gear.actual_rail_finish,safety_gear.actual_rail_finish}=unmachined": {en: Unmachined, es: Sin mecanizar}
  "{counterweight.safety_gear.rail_finish,counterweight.safety_gear.actual_rail_finish,safety_gear.actual_rail_finish}=formed_sheet": {en: Formed sheet, es: De chapa conformada}
  counterweight.safety_gear.rail_finish=drawn_or_machined: {en: Cold drawn or machined, es: Calibrada en frío o mecanizada}
  counterweight.safety_gear.rail_lubrication=dry: {en: Dry, es: En seco}
  counterweight.safety_gear.rail_lubrication=oiled: {en: Oiled, es: Lubricada}
  counterweight.safety_gear.rail_lubrication=either: {en: Dry or oiled, es: En seco o lubricada}

  counterweight.governor: {en: Counterweight overspeed governor, es: Limitador de velocidad del contrapeso}
  counterweight.governor.tripping_speed: {en: Tripping speed of the counterweight governor, es: Velocidad de disparo del limitador del contrapeso}
  counterweight.governor.switch_speed: {en: Switching speed of the counterweight governor, es: Velocidad de corte eléctrico del limitador del contrapeso}
  counterweight.governor.variable_speed_drive: {en: The drive has variable speed (counterweight governor), es: La velocidad es variable (limitador del contrapeso)}
  counterweight.governor.tripping_point_spacing: {en: Tripping point spacing of the counterweight governor, es: Paso entre puntos de disparo del limitador del contrapeso}
  counterweight.governor.pull: {en: Least pull of the tripped counterweight governor, es: Esfuerzo mínimo de tiro del limitador del contrapeso}
  counterweight.governor.pulley_diameter: {en: Pulley diameter of the counterweight governor, es: Diámetro de polea del limitador del contrapeso}
  counterweight.governor.rope_diameter: {en: Rope diameter of the counterweight governor, es: Diámetro del cable del limitador del contrapeso}
  counterweight.governor.rope_breaking_force: {en: Rope breaking force of the counterweight governor, es: Carga de rotura del cable del limitador del contrapeso}
  counterweight.governor.rope_force: {en: Greatest rope force of the counterweight governor, es: Esfuerzo máximo en el cable del limitador del contrapeso}
  counterweight.governor.rope_tension: {en: Rope tension at rest of the counterweight governor, es: Tensión en reposo del cable del limitador del contrapeso}
  counterweight.governor.groove_angle: {en: Groove angle of the counterweight governor, es: Ángulo de la garganta del limitador del contrapeso}
  counterweight.governor.tension_pulley: {en: The counterweight governor has a tension pulley, es: El limitador del contrapeso tiene polea tensora}
  counterweight.governor.slack_rope_switch: {en: The counterweight governor has a slack rope switch, es: El limitador del contrapeso tiene contacto de cable flojo}
  counterweight.governor.min_rated_speed: {en: Least rated speed for the counterweight governor, es: Velocidad nominal mínima del limitador del contrapeso}
  counterweight.governor.max_rated_speed: {en: Greatest rated speed for the counterweight governor, es: Velocidad nominal máxima del limitador del contrapeso}
  counterweight.governor.min_tripping_speed: {en: Lowest tripping setting of the counterweight governor, es: Ajuste mínimo de disparo del limitador del contrapeso}
  counterweight.governor.max_tripping_speed: {en: Highest tripping setting of the counterweight governor, es: Ajuste máximo de disparo del limitador del contrapeso}

  # Derived quantities
  counterweight.safety_gear.greatest_mass: {en: Greatest mass that the counterweight safety gear stops, es: Mayor masa que detiene el paracaídas del contrapeso}
  counterweight.safety_gear.least_mass: {en: Least mass that the counterweight safety gear stops, es: Menor masa que detiene el paracaídas del contrapeso}
  counterweight.safety_gear.actual_rail_finish: {en: Finish of the rails that the counterweight safety gear grips, es: Acabado real de las guías del paracaídas del contrapeso}
  counterweight.governor.in_use: {en: The counterweight has an overspeed governor, es: El contrapeso lleva limitador de velocidad}
  counterweight.greatest_tripping_speed: {en: Upper limit of the counterweight governor's tripping speed, es: Límite superior de disparo del limitador del contrapeso}
  counterweight.carried_mass: {en: Counterweight mass with all the compensation, es: Masa del contrapeso con toda la compensación}
  counterweight.guided_mass: {en: Mass that the counterweight rails guide, es: Masa que conducen las guías del contrapeso}
  counterweight.is_braked: {en: Overspeed protection brakes the counterweight on its rails, es: La protección en subida frena el contrapeso en sus guías}
  counterweight_safety_gear_load: {en: Load on the counterweight frame as its safety gear grips, es: Carga del paracaídas en el bastidor del contrapeso}
