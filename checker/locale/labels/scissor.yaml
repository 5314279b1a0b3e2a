# A scissor lift's use, platform, base, cylinder, hydraulics and guarding.
kinds: [scissor_lift]
labels:
  load_path_listed: {en: "Every load-bearing pin, beam and joint is listed", es: "Todo pasador, viga y unión portante está declarado"}
  operation: {en: "Use, drive and speeds", es: "Uso, accionamiento y velocidades"}
  operation.use: {en: Use of the lift, es: Uso de la mesa elevadora}
  operation.use=goods: {en: Goods only, es: Solo cargas}
  operation.use=goods_and_operator: {en: Goods and an operator, es: Cargas y un operador}
  operation.use=passengers: {en: Passengers, es: Pasajeros}
  operation.use=work_platform: {en: Work platform, es: Plataforma de trabajo}
  operation.use=vehicle_service: {en: Vehicle servicing, es: Mantenimiento de vehículos}
  operation.use=impaired_mobility: {en: Persons with impaired mobility, es: Personas con movilidad reducida}
  operation.landings: {en: Number of fixed landings served, es: Número de niveles fijos servidos}
  operation.passes_landing: {en: The platform can travel past a fixed landing, es: La plataforma puede rebasar un nivel fijo}
  operation.drive: {en: Type of drive, es: Tipo de accionamiento}
  operation.drive=hand: {en: By hand, es: Manual}
  operation.drive=foot: {en: By foot, es: De pedal}
  operation.drive=powered: {en: Powered, es: Motorizado}
  operation.operating_force: {en: Greatest force on the handle or pedal, es: Fuerza máxima en la palanca o el pedal}
  operation.rod_speed_raising: {en: Speed of the rod or nut when raising, es: Velocidad del vástago o de la tuerca al subir}
  operation.rod_speed_lowering: {en: Speed of the rod or nut when lowering, es: Velocidad del vástago o de la tuerca al bajar}
  platform: {en: Platform, es: Plataforma}
  platform.length: {en: Platform length, es: Longitud de la plataforma}
  platform.width: {en: Platform width, es: Ancho de la plataforma}
  platform.mass: {en: Platform mass, es: Masa de la plataforma}
  platform.overhang: {en: Platform overhang beyond the fixed pins, es: Voladizo de la plataforma desde los pasadores fijos}
  platform.deck_height: {en: Height of the deck above the platform's pins, es: Altura de la superficie de la plataforma sobre sus pasadores}
  platform.load_offset: {en: Greatest lengthwise offset of the rated load, es: Mayor excentricidad longitudinal de la carga nominal}
  platform.load_length: {en: Shortest footprint of the rated load, es: Menor longitud de apoyo de la carga nominal}
  base: {en: Base and stability, es: Base y estabilidad}
  base.mounting: {en: Mounting of the base, es: Instalación de la base}
  base.mounting=anchored: {en: Anchored, es: Anclada}
  base.mounting=free_standing: {en: Free-standing, es: Apoyada sin anclar}
  base.mounting=mobile: {en: Pushed or towed on wheels, es: Empujada o remolcada sobre ruedas}
  base.mounting=self_propelled: {en: Self-propelled, es: Autopropulsada}
  base.parking_brake: {en: A parking brake prevents unintended travel, es: Un freno de estacionamiento evita la traslación involuntaria}
  base.travel_speed: {en: Greatest travel speed along the floor, es: Velocidad máxima de traslación sobre el suelo}
  base.castor_rating: {en: Load rating of the weakest corner wheel, es: Capacidad de carga de la rueda de esquina menos resistente}
  base.length: {en: Base length between the tipping lines, es: Longitud de la base entre las aristas de vuelco}
  base.width: {en: Base width between the tipping lines, es: Ancho de la base entre las aristas de vuelco}
  base.height: {en: Height of the base pins above the floor, es: Altura de los pasadores de la base sobre el suelo}
  base.machine_mass: {en: Mass of the unloaded machine, es: Masa de la máquina sin carga}
  base.mass_offset_along: {en: Lengthwise offset of the machine's centre of mass, es: Excentricidad longitudinal del centro de masas de la máquina}
  base.mass_offset_across: {en: Sideways offset of the machine's centre of mass, es: Excentricidad transversal del centro de masas de la máquina}
  base.platform_offset_along: {en: Lengthwise offset of the raised platform, es: Excentricidad longitudinal de la plataforma elevada}
  base.platform_offset_across: {en: Sideways offset of the raised platform, es: Excentricidad transversal de la plataforma elevada}
  base.slope: {en: Steepest floor slope allowed, es: Mayor pendiente admisible del suelo}
  base.mass_height: {en: Height of the raised machine's centre of mass, es: Altura del centro de masas de la máquina elevada}
  base.load_height: {en: Height of the load's centre of mass above the deck, es: Altura del centro de masas de la carga sobre la plataforma}
  base.wind_pressure: {en: Greatest wind pressure in service, es: Presión máxima del viento en servicio}
  base.wind_area: {en: Effective wind area of machine and load, es: Área eficaz al viento de la máquina y la carga}
  base.wind_height: {en: Height of the wind area's centre above the floor, es: Altura del centro del área al viento sobre el suelo}
  cylinder: {en: Lifting cylinder, es: Cilindro de elevación}
  cylinder.count: {en: Number of cylinders, es: Número de cilindros}
  cylinder.rated_force: {en: Rated force of one cylinder, es: Fuerza nominal de un cilindro}
  cylinder.stroke: {en: Cylinder stroke, es: Carrera del cilindro}
  cylinder.closed_length: {en: Closed length of the cylinder, es: Longitud del cilindro recogido}
  cylinder.construction: {en: Type of cylinder, es: Tipo de cilindro}
  cylinder.construction=plain: {en: "Single stage, pinned at both ends", es: "De una etapa, articulado en ambos extremos"}
  cylinder.construction=telescopic: {en: Telescopic, es: Telescópico}
  cylinder.construction=trunnion: {en: Trunnion-mounted, es: Montado sobre muñones}
  cylinder.foot: {en: Lower pin of the cylinder, es: Pasador inferior del cilindro}
  cylinder.foot.fixed_to: {en: Part that carries the cylinder's lower pin, es: Pieza que sostiene el pasador inferior del cilindro}
  cylinder.foot.arm: {en: Arm that carries the cylinder's lower pin, es: Brazo que sostiene el pasador inferior del cilindro}
  cylinder.foot.at: {en: Position of the cylinder's lower pin along its part, es: Posición del pasador inferior del cilindro en su pieza}
  cylinder.foot.offset: {en: Offset of the cylinder's lower pin from its part, es: Excentricidad del pasador inferior del cilindro}
  cylinder.head: {en: Upper pin of the cylinder, es: Pasador superior del cilindro}
  cylinder.head.fixed_to: {en: Part that carries the cylinder's upper pin, es: Pieza que sostiene el pasador superior del cilindro}
  cylinder.head.arm: {en: Arm that carries the cylinder's upper pin, es: Brazo que sostiene el pasador superior del cilindro}
  cylinder.head.at: {en: Position of the cylinder's upper pin along its part, es: Posición del pasador superior del cilindro en su pieza}
  cylinder.head.offset: {en: Offset of the cylinder's upper pin from its part, es: Excentricidad del pasador superior del cilindro}
  "cylinder.{foot,head}.fixed_to=base": {en: Base, es: Base}
  "cylinder.{foot,head}.fixed_to=platform": {en: Platform, es: Plataforma}
  "cylinder.{foot,head}.fixed_to=arm": {en: Scissor arm, es: Brazo de la tijera}
  hydraulics: {en: Hydraulic circuit, es: Circuito hidráulico}
  hydraulics.bore: {en: Cylinder bore or plunger diameter, es: Diámetro interior del cilindro o del émbolo buzo}
  hydraulics.rod_diameter: {en: Outside diameter of the cylinder rod, es: Diámetro exterior del vástago}
  hydraulics.rod_bore: {en: Inside diameter of the cylinder rod, es: Diámetro interior del vástago}
  hydraulics.rod_yield_strength: {en: Yield strength of the cylinder rod, es: Límite elástico del vástago}
  hydraulics.rod_elastic_modulus: {en: Elastic modulus of the cylinder rod, es: Módulo de elasticidad del vástago}
  hydraulics.rated_pressure: {en: Lowest rated pressure of the hydraulic parts, es: Menor presión nominal de los componentes hidráulicos}
  hydraulics.proof_pressure: {en: "Proof pressure of cylinders, pipes and fittings", es: "Presión de prueba de cilindros, tubos y racores"}
  hydraulics.hoses: {en: Hydraulic hoses, es: Latiguillos hidráulicos}
  hydraulics.hoses.burst_pressure: {en: Burst pressure of the weakest hose, es: Presión de rotura del latiguillo menos resistente}
  hydraulics.relief_valve: {en: Pressure relief valve, es: Válvula limitadora de presión}
  hydraulics.relief_valve.setting: {en: Relief valve setting, es: Tarado de la válvula limitadora}
  hydraulics.non_return_valve: {en: A non-return valve holds the load, es: Una válvula antirretorno retiene la carga}
  hydraulics.burst_valve: {en: Each cylinder has a device against a burst line, es: Cada cilindro tiene protección contra rotura de conductos}
  lock: {en: Lock of the base rollers, es: Bloqueo de los rodillos de la base}
  lock.lowest_height: {en: Lowest scissor height at which the lock holds, es: Menor altura de la tijera a la que retiene el bloqueo}
  guarding: {en: Protection against crushing, es: Protección contra el aplastamiento}
  guarding.enclosed: {en: Guards enclose the scissors and the platform's underside, es: Hay resguardos en las tijeras y bajo la plataforma}
  guarding.safe_by_position: {en: The moving parts are out of reach where installed, es: Las piezas móviles quedan fuera de alcance en su ubicación}
  guarding.frame_gap: {en: Least gap between an arm and the base frame, es: Separación mínima entre un brazo y el bastidor de la base}
  guarding.trip_bar: {en: A trip bar under the platform stops the descent, es: Un marco de seguridad bajo la plataforma detiene el descenso}
  guarding.maintenance_prop: {en: A maintenance prop holds the raised platform, es: Un puntal de mantenimiento sostiene la plataforma elevada}
  crushing_points: {en: Crushing points, es: Puntos de aplastamiento}
  crushing_points.*: {en: Crushing point, es: Punto de aplastamiento}
  crushing_points.*.body_part: {en: Largest body part that can enter the gap, es: Mayor parte del cuerpo que puede entrar en el hueco}
  crushing_points.*.body_part=finger: {en: Finger, es: Dedo de la mano}
  crushing_points.*.body_part=toes: {en: Toes, es: Dedos del pie}
  crushing_points.*.body_part=hand: {en: Hand, es: Mano}
  crushing_points.*.body_part=arm: {en: Arm, es: Brazo}
  crushing_points.*.body_part=foot: {en: Foot, es: Pie}
  crushing_points.*.body_part=leg: {en: Leg, es: Pierna}
  crushing_points.*.body_part=head: {en: Head, es: Cabeza}
  crushing_points.*.body_part=body: {en: Body, es: Cuerpo}
  crushing_points.*.gap: {en: Least gap at the crushing point, es: Separación mínima en el punto de aplastamiento}
  tests: {en: Overload tests, es: Pruebas de sobrecarga}
  tests.static_load: {en: Static test load, es: Carga de la prueba estática}
  tests.dynamic_load: {en: Dynamic test load, es: Carga de la prueba dinámica}

  # Derived quantities.
  crushing_points.*.safe_gap: {en: Safe gap for the body part at the crushing point, es: Separación segura para la parte del cuerpo expuesta}
  cylinder.push: {en: Greatest cylinder push over the stroke, es: Mayor empuje del cilindro en la carrera}
  cylinder.pull: {en: Greatest cylinder pull over the stroke, es: Mayor tiro del cilindro en la carrera}
  cylinder.force: {en: "Greatest force in one cylinder, negative if it pulls", es: "Fuerza máxima en un cilindro, negativa si tira"}
  cylinder.governing_height: {en: Scissor height at the greatest cylinder force, es: Altura de la tijera con la fuerza máxima del cilindro}
  cylinder.buckling_demand: {en: Greatest cylinder push times its length squared, es: Mayor empuje del cilindro por el cuadrado de su longitud}
  cylinder.dynamic_test_force: {en: Cylinder force in the dynamic test, es: Fuerza del cilindro en la prueba dinámica}
  cylinder.static_test_force: {en: Cylinder force in the static test, es: Fuerza del cilindro en la prueba estática}
  hydraulics.customary_rod_factor: {en: Customary factor against buckling of the rod, es: Coeficiente habitual a pandeo del vástago}
  hydraulics.least_rod_diameter: {en: Solid rod diameter for the customary buckling factor, es: Diámetro de vástago macizo para el coeficiente habitual}
  head_load_along: {en: Load of all cylinders along the upper pin's part, es: Carga de los cilindros a lo largo del soporte superior}
  head_load_across: {en: Load of all cylinders square to the upper pin's part, es: Carga de los cilindros normal al soporte superior}
  foot_load_along: {en: Load of all cylinders along the lower pin's part, es: Carga de los cilindros a lo largo del soporte inferior}
  foot_load_across: {en: Load of all cylinders square to the lower pin's part, es: Carga de los cilindros normal al soporte inferior}
  platform.middle: {en: Distance from the fixed pins to the deck's middle, es: Distancia de los pasadores fijos al centro de la plataforma}
  platform.beam: {en: Platform as a beam, es: Plataforma como viga}
  members.*.may_carry_deck: {en: The member may be a beam of the platform, es: La barra puede ser una viga de la plataforma}
  members.*.is_steel_stringer: {en: The member is of steel and takes the platform's moment, es: La barra es de acero y recibe el momento de la plataforma}
