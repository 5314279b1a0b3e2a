kinds: [stairlift]
labels:
  drive: {en: Drive, es: Accionamiento}
  drive.type: {en: Type of drive, es: Tipo de accionamiento}
  drive.type=rack: {en: Rack and pinion, es: Piñón y cremallera}
  drive.type=rope: {en: Rope, es: Cable}
  drive.type=chain: {en: Chain, es: Cadena}
  drive.type=screw: {en: Screw and nut, es: Husillo y tuerca}
  drive.type=friction: {en: Friction, es: Fricción}
  drive.type=rope_and_ball: {en: Guided rope and ball, es: Cable guiado con bolas}
  drive.self_sustaining: {en: The drive is self-sustaining, es: El accionamiento es irreversible}
  drive.safety_nut: {en: The screw has a safety nut, es: El husillo tiene tuerca de seguridad}
  drive.safety_nut_switch: {en: A safety switch detects a failed driving nut, es: Un contacto detecta el fallo de la tuerca motriz}
  drive.controlled_both_ways: {en: The drive controls the travel in both directions, es: El accionamiento controla la marcha en ambos sentidos}
  drive.guarded: {en: The gearing is guarded, es: La transmisión tiene resguardos}
  drive.wheel_radius: {en: Pitch radius of the drive element, es: Radio primitivo del elemento motriz}

  drive.brake: {en: Brake, es: Freno}
  drive.brake.type: {en: Brake type, es: Tipo de freno}
  drive.brake.type=spring_applied: {en: "Mechanically applied, electrically released", es: De aplicación mecánica y apertura eléctrica}
  drive.brake.type=other: {en: Other, es: Otro}
  drive.brake.positively_coupled: {en: The brake is positively coupled to the drive element, es: El freno está acoplado sin fricción al elemento motriz}
  drive.brake.torque: {en: Brake torque at the drive element, es: Par del freno en el elemento motriz}
  drive.brake.stopping_distance: {en: Stopping distance of the brake, es: Distancia de parada del freno}

  drive.intermediate: {en: Intermediate drive stage, es: Etapa intermedia de transmisión}
  drive.intermediate.type: {en: Type of intermediate stage, es: Tipo de etapa intermedia}
  drive.intermediate.type=chain: {en: Chain, es: Cadena}
  drive.intermediate.type=belt: {en: Belt, es: Correa}
  drive.intermediate.count: {en: Number of chains or belts in the intermediate stage, es: Número de cadenas o correas de la etapa intermedia}
  drive.intermediate.gearing_on_load_side: {en: The output gearing is on the load side of the stage, es: El engranaje de salida está entre la etapa y la carga}
  drive.intermediate.brake_on_load_side: {en: The brake is on the load side of the intermediate stage, es: El freno está entre la etapa intermedia y la carga}
  drive.intermediate.breakage_monitor: {en: A broken intermediate stage cuts the supply, es: La rotura de la etapa intermedia corta la alimentación}
  drive.intermediate.slack_monitor: {en: A slack belt cuts the supply, es: Una correa floja corta la alimentación}

  drive.rescue: {en: Emergency operation, es: Maniobra de emergencia}
  drive.rescue.type: {en: Type of emergency operation, es: Tipo de maniobra de emergencia}
  drive.rescue.type=hand_winding: {en: Hand winding, es: Maniobra manual}
  drive.rescue.type=standby_power: {en: Standby power, es: Alimentación de reserva}
  drive.rescue.smooth_wheel: {en: The hand wheel is smooth, es: El volante de maniobra manual es liso}
  drive.rescue.instructions: {en: Emergency instructions and direction of travel are marked, es: Hay rótulos de maniobra de emergencia y sentido de marcha}

  drive.ropes: {en: Rope drive, es: Accionamiento por cables}
  drive.ropes.count: {en: Number of drive ropes, es: Número de cables de accionamiento}
  drive.ropes.equalised: {en: A device shares the load equally between the ropes, es: Un dispositivo reparte la carga por igual entre los cables}
  drive.ropes.termination_strength: {en: Strength of the weakest rope termination, es: Resistencia del amarre de cable más débil}
  drive.ropes.slack_switch: {en: A safety switch detects a slack or broken rope, es: Un contacto de seguridad detecta un cable flojo o roto}
  drive.ropes.rope: {en: Drive rope, es: Cable de accionamiento}
  drive.ropes.rope.designation: {en: Drive rope designation, es: Designación del cable de accionamiento}
  drive.ropes.rope.diameter: {en: Drive rope diameter, es: Diámetro del cable de accionamiento}
  drive.ropes.rope.breaking_force: {en: Minimum breaking force of one drive rope, es: Carga mínima de rotura de un cable de accionamiento}
  drive.ropes.rope.mass_per_length: {en: Mass per length of one drive rope, es: Masa lineal de un cable de accionamiento}
  drive.ropes.rope.metallic_area: {en: Metallic area of one drive rope, es: Sección metálica de un cable de accionamiento}
  drive.ropes.rope.grade: {en: Wire grade of the drive rope, es: Clase de resistencia de los alambres del cable}
  drive.ropes.drum_diameter: {en: Pitch diameter of the rope drum or drive wheel, es: Diámetro primitivo del tambor o la rueda motriz del cable}
  drive.ropes.pulley_diameter: {en: Pitch diameter of the smallest pulley, es: Diámetro primitivo de la polea más pequeña}
  drive.ropes.grooved_single_layer: {en: The drum is grooved and takes one layer of rope, es: El tambor es ranurado y recibe una sola capa de cable}
  drive.ropes.spare_turns: {en: Spare turns of rope left on the drum, es: Vueltas de reserva del cable en el tambor}

  drive.chain: {en: Chain drive, es: Accionamiento por cadena}
  drive.chain.count: {en: Number of drive chains, es: Número de cadenas de accionamiento}
  drive.chain.equalised: {en: A device shares the load equally between the chains, es: Un dispositivo reparte la carga por igual entre las cadenas}
  drive.chain.termination_strength: {en: Strength of the weakest chain fixing or joining link, es: Resistencia del amarre o eslabón de unión más débil}
  drive.chain.slack_switch: {en: A safety switch detects a slack or broken chain, es: Un contacto de seguridad detecta una cadena floja o rota}
  drive.chain.iso_606: {en: The chain is a roller chain to ISO 606, es: La cadena es de rodillos según ISO 606}
  drive.chain.pitch: {en: Chain pitch, es: Paso de la cadena}
  drive.chain.breaking_force: {en: Minimum breaking force of one chain, es: Carga mínima de rotura de una cadena}
  drive.chain.in_compression: {en: The chain runs in a guide and pushes the carriage, es: La cadena corre por una guía y empuja el carro}
  drive.chain.buckling_force: {en: Buckling force of one pushing chain, es: Carga de pandeo de una cadena de empuje}
  drive.chain.sprocket: {en: Driving sprocket, es: Piñón motriz de la cadena}
  drive.chain.sprocket.teeth: {en: Number of sprocket teeth, es: Número de dientes del piñón de la cadena}
  drive.chain.sprocket.wrap: {en: Angle of chain engagement on the sprocket, es: Ángulo de engrane de la cadena en el piñón}
  drive.chain.sprocket.machine_cut_metal: {en: "The sprocket is of metal, with machine-cut teeth", es: El piñón de la cadena es metálico y tallado a máquina}
  drive.chain.sprocket.jump_guard: {en: A guard keeps the chain on the sprocket, es: Una protección mantiene la cadena en el piñón}

  drive.screw: {en: Screw drive, es: Accionamiento por husillo}
  drive.screw.diameter: {en: Major diameter of the screw, es: Diámetro exterior del husillo}
  drive.screw.pitch: {en: Thread pitch of the screw, es: Paso de rosca del husillo}
  drive.screw.starts: {en: Number of thread starts of the screw, es: Número de entradas del husillo}
  drive.screw.thread_angle: {en: Thread angle of the screw, es: Ángulo entre flancos de la rosca del husillo}
  drive.screw.root_diameter: {en: Minor diameter of the screw, es: Diámetro del núcleo del husillo}
  drive.screw.friction: {en: Friction coefficient of the screw thread, es: Coeficiente de rozamiento de la rosca del husillo}
  drive.screw.collar_friction: {en: Friction coefficient of the screw's thrust bearing, es: Coeficiente de rozamiento del cojinete de empuje}
  drive.screw.collar_diameter: {en: Mean diameter of the screw's thrust bearing, es: Diámetro medio del cojinete de empuje del husillo}
  drive.screw.metal: {en: The screw is of metal, es: El husillo es metálico}
  drive.screw.in_compression: {en: The load can compress the screw, es: La carga puede comprimir el husillo}
  drive.screw.buckling_length: {en: Buckling length of the screw, es: Longitud de pandeo del husillo}
  drive.screw.steadies: {en: Number of steady supports of the screw, es: Número de apoyos laterales del husillo}
  drive.screw.material: {en: Screw material, es: Material del husillo}
  drive.screw.material.designation: {en: Screw material designation, es: Designación del material del husillo}
  drive.screw.material.family: {en: Family of the screw material, es: Familia del material del husillo}
  drive.screw.material.family=steel: {en: Carbon or low-alloy steel, es: Acero al carbono o de baja aleación}
  drive.screw.material.family=stainless_steel: {en: Stainless steel, es: Acero inoxidable}
  drive.screw.material.family=cast_iron: {en: Cast iron, es: Fundición}
  drive.screw.material.family=bronze: {en: Bronze, es: Bronce}
  drive.screw.material.family=aluminium: {en: Aluminium, es: Aluminio}
  drive.screw.material.family=other: {en: Other, es: Otro}
  drive.screw.material.yield_strength: {en: Yield strength of the screw, es: Límite elástico del husillo}
  drive.screw.material.tensile_strength: {en: Tensile strength of the screw, es: Resistencia a tracción del husillo}
  drive.screw.material.welded_yield_strength: {en: Yield strength of the screw beside a weld, es: Límite elástico del husillo junto a una soldadura}
  drive.screw.material.elastic_modulus: {en: Elastic modulus of the screw, es: Módulo de elasticidad del husillo}
  drive.screw.material.poisson_ratio: {en: Poisson's ratio of the screw, es: Coeficiente de Poisson del husillo}
  drive.screw.material.hardness: {en: Brinell hardness of the screw, es: Dureza Brinell del husillo}
  drive.screw.material.max_thickness: {en: Greatest thickness for the screw material's strengths, es: Espesor máximo para las resistencias del husillo}
  drive.screw.material.listed_max_thickness: {en: Catalog's greatest thickness of the screw material, es: Espesor máximo de catálogo del material del husillo}
  drive.screw.material.listed_welded_yield_strength: {en: Catalog yield strength of the screw beside a weld, es: Límite elástico de catálogo del husillo soldado}
  drive.screw.material.listed_yield_strength: {en: Catalog yield strength of the screw, es: Límite elástico de catálogo del husillo}
  drive.screw.material.listed_tensile_strength: {en: Catalog tensile strength of the screw, es: Resistencia a tracción de catálogo del husillo}

  drive.wheels: {en: Friction drive wheels, es: Ruedas motrices de fricción}
  drive.wheels.diameter: {en: Rolling diameter of a friction wheel, es: Diámetro de rodadura de una rueda de fricción}
  drive.wheels.normal_force: {en: Least force pressing the friction wheels on the rail, es: Menor fuerza de apriete de las ruedas contra la guía}
  drive.wheels.friction: {en: Least friction coefficient between wheel and rail, es: Coeficiente de rozamiento mínimo entre rueda y guía}
  drive.wheels.tested: {en: The friction wheels held the overload in a test, es: Las ruedas no patinaron en un ensayo con sobrecarga}
  drive.wheels.self_adjusting: {en: The friction wheels adjust their grip as they wear, es: El apriete de las ruedas se ajusta solo con el desgaste}

  rack: {en: Rack and pinion, es: Piñón y cremallera}
  rack.mesh: {en: Gear mesh that drives the carriage, es: Engranaje que mueve el carro}
  rack.length: {en: Toothed length of the rack, es: Longitud dentada de la cremallera}
  rack.pinion_fixed: {en: "A key, spline or pin fixes the pinion to its shaft", es: "El piñón se fija a su eje con chaveta, estriado o pasador"}
  rack.firmly_fixed: {en: The rack is firmly fixed to the rail, es: La cremallera está firmemente fijada a la guía}
  rack.joints_aligned: {en: The rack teeth are aligned across every joint, es: Los dientes de la cremallera están alineados en las juntas}
  rack.held_in_mesh: {en: Rollers or guides keep the pinion in mesh, es: Unos rodillos o guías mantienen el piñón engranado}
  rack.engaged_share: {en: Least share of the rack's width in mesh, es: Menor fracción engranada del ancho de la cremallera}
  rack.pitch_offset: {en: Greatest gap from pitch circle to rack pitch line, es: Mayor separación entre círculo y línea primitivos}

  gearmotor: {en: Gearmotor, es: Motorreductor}
  gearmotor.power: {en: Rated motor power, es: Potencia nominal del motor}
  gearmotor.efficiency: {en: Efficiency of the drive, es: Rendimiento del accionamiento}
  gearmotor.output_torque: {en: Rated output torque of the gearmotor, es: Par nominal de salida del motorreductor}

  # Derived quantities
  drive_rope_wire_strength: {en: Grade taken for the drive rope's strongest wires, es: Grado supuesto de los alambres más fuertes del cable}
  screw_efficiency_bound: {en: Efficiency of the screw with any stated thrust bearing, es: Rendimiento del husillo con el cojinete de empuje indicado}
  drive_element_radius: {en: Radius of the drive element from its sizes, es: Radio del elemento motriz según sus medidas}
  screw_mean_diameter: {en: Mean diameter of the screw thread, es: Diámetro medio de la rosca del husillo}
  screw_lead_slope: {en: Tangent of the screw's lead angle, es: Tangente del ángulo de avance del husillo}
  screw_thread_friction: {en: Friction on the inclined flanks of the screw, es: Rozamiento en los flancos inclinados del husillo}
  screw_raising_torque: {en: Screw torque to raise the overload, es: Par del husillo para subir la sobrecarga}
  screw_lowering_torque: {en: Screw torque to lower the overload, es: Par del husillo para bajar la sobrecarga}
  screw_buckling_force: {en: Buckling force of the screw, es: Carga de pandeo del husillo}
  gearmotor.climbing_speed: {en: Higher of the rated and the measured speed, es: Mayor de las velocidades nominal y medida}
  rack.pinion_bending_factor: {en: Drive pinion's factor on the endurance limit in bending, es: Coeficiente del piñón motriz a fatiga por flexión}
  rack.pinion_pitting_factor: {en: Drive pinion's factor on the endurance limit in pitting, es: Coeficiente del piñón motriz a fatiga por picadura}
