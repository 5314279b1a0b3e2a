# A rope hoist's duty, safeguards, drive, brake and frame.
kinds: [rope_hoist]
labels:
  rated_speed: {en: Rated hoisting speed, es: Velocidad nominal de elevación}
  travel: {en: Height of lift, es: Altura de elevación}
  load_factor: {en: Dynamic factor on the rated load, es: Coeficiente dinámico sobre la carga nominal}
  load_path_listed: {en: Every load-bearing part is listed or has a maker's rating, es: Toda pieza portante está declarada o tiene capacidad nominal}
  duty: {en: Hoist duty, es: Servicio del polipasto}
  duty.group: {en: Mechanism group, es: Grupo del mecanismo}
  duty.spectrum: {en: Load spectrum, es: Espectro de cargas}
  duty.spectrum=light: {en: Light, es: Ligero}
  duty.spectrum=medium: {en: Medium, es: Medio}
  duty.spectrum=heavy: {en: Heavy, es: Pesado}
  duty.spectrum=very_heavy: {en: Very heavy, es: Muy pesado}
  duty.daily_time: {en: Mean daily running time, es: Tiempo medio diario de marcha}
  duty.dangerous_loads: {en: The hoist lifts dangerous loads, es: El polipasto eleva cargas peligrosas}
  duty.lifts_persons: {en: The hoist lifts persons, es: El polipasto eleva personas}
  duty.guided_load: {en: The load runs in guides, es: La carga va guiada}
  capacity_limiter: {en: Rated capacity limiter, es: Limitador de carga}
  capacity_limiter.type: {en: Type of capacity limiter, es: Tipo de limitador de carga}
  capacity_limiter.type=direct: {en: "Direct acting, such as a slip clutch", es: "De acción directa, como un embrague de fricción"}
  capacity_limiter.type=indirect: {en: "Indirect acting, by sensor and switch", es: "De acción indirecta, con sensor e interruptor"}
  capacity_limiter.setting: {en: Capacity limiter setting, es: Tarado del limitador de carga}
  controls: {en: Controls and travel limits, es: Mandos y finales de carrera}
  controls.hold_to_run: {en: The controls are hold-to-run, es: Los mandos son de acción mantenida}
  controls.emergency_stop: {en: An emergency stop is fitted, es: Hay parada de emergencia}
  controls.upper_limit: {en: An upper limit device stops the hook, es: Un final de carrera superior detiene el gancho}
  controls.lower_limit: {en: A lower limit device stops the hook, es: Un final de carrera inferior detiene el gancho}
  test_loads: {en: Test loads, es: Cargas de prueba}
  test_loads.static: {en: Static test load, es: Carga de la prueba estática}
  test_loads.dynamic: {en: Dynamic test load, es: Carga de la prueba dinámica}
  test_loads.to_fem: {en: The load tests follow FEM 1.001, es: Las pruebas de carga siguen FEM 1.001}
  motor: {en: Hoisting motor, es: Motor de elevación}
  motor.power: {en: Rated motor power, es: Potencia nominal del motor}
  motor.speed: {en: Motor speed at full load, es: Velocidad de giro del motor a plena carga}
  motor.starting_torque: {en: Motor starting torque, es: Par de arranque del motor}
  reducer: {en: Bought gearbox, es: Reductor comercial}
  reducer.ratio: {en: Gearbox ratio, es: Relación de transmisión del reductor}
  reducer.efficiency: {en: Gearbox running efficiency, es: Rendimiento del reductor en marcha}
  reducer.starting_efficiency: {en: Gearbox starting efficiency, es: Rendimiento del reductor en el arranque}
  reducer.rated_torque: {en: Rated output torque of the gearbox, es: Par nominal de salida del reductor}
  drive: {en: Hoisting drive, es: Accionamiento de elevación}
  drive.life: {en: Running life of the drive, es: Vida en marcha del accionamiento}
  drive.drum_efficiency: {en: Drum efficiency, es: Rendimiento del tambor}
  gears.*.stage: {en: Stage of the mesh in the hoisting drive, es: Etapa del engranaje en el accionamiento de elevación}
  brake: {en: Holding brake, es: Freno de retención}
  brake.torque: {en: Brake holding torque, es: Par de retención del freno}
  brake.position: {en: Shaft on which the brake acts, es: Eje sobre el que actúa el freno}
  brake.position=motor: {en: Motor shaft, es: Eje del motor}
  brake.position=intermediate: {en: Intermediate shaft, es: Eje intermedio}
  brake.position=drum: {en: Drum shaft, es: Eje del tambor}
  brake.stage: {en: Stage that the intermediate brake holds, es: Etapa que retiene el freno intermedio}
  brake.self_applying: {en: The brake closes by itself, es: El freno se cierra por sí solo}
  brake.required_factor: {en: Required factor on the brake torque, es: Coeficiente exigido al par del freno}
  frame: {en: Hoist frame, es: Bastidor del polipasto}
  frame.support: {en: Support of the frame, es: Apoyo del bastidor}
  frame.support=fixed: {en: Anchored or hung from a structure, es: Anclado o colgado de una estructura}
  frame.support=feet: {en: On feet, es: Sobre patas}
  frame.support=castors: {en: On castors, es: Sobre ruedas}
  frame.winch_mass: {en: Winch mass, es: Masa del cabrestante}
  frame.mass: {en: Mass of the unloaded machine, es: Masa de la máquina sin carga}
  frame.base_length: {en: Base length between supports, es: Longitud de la base entre apoyos}
  frame.base_width: {en: Base width between supports, es: Ancho de la base entre apoyos}
  frame.mass_x: {en: Offset of the centre of mass along the base, es: Excentricidad del centro de masas a lo largo de la base}
  frame.mass_y: {en: Offset of the centre of mass across the base, es: Excentricidad del centro de masas a lo ancho de la base}
  frame.hook_x: {en: Greatest offset of the hook along the base, es: Mayor excentricidad del gancho a lo largo de la base}
  frame.hook_y: {en: Greatest offset of the hook across the base, es: Mayor excentricidad del gancho a lo ancho de la base}
  frame.required_stability: {en: Required factor against overturning, es: Coeficiente exigido frente al vuelco}
  frame.castor_count: {en: Number of castors, es: Número de ruedas del bastidor}
  frame.castor_rating: {en: Load rating of one castor, es: Capacidad de carga de una rueda del bastidor}
  frame.required_castor_factor: {en: Required factor on the castor load, es: Coeficiente exigido a las ruedas del bastidor}

  # Derived quantities.
  least_lifts: {en: Number of full-height lifts in the drive's life, es: Elevaciones completas en la vida del accionamiento}
  shafts.*.applied_force: {en: "Forces across the shaft, less gears and weights", es: "Fuerzas transversales en el eje, sin engranajes ni pesos"}
  shafts.*.mesh_torque: {en: Greatest torque of the shaft's gears, es: Par máximo de los engranajes del eje}
  permitted_daily_time: {en: Daily running time that the mechanism group allows, es: Tiempo diario de marcha que admite el grupo del mecanismo}
  tipping_edge: {en: Distance from the base's middle to the tipping edge, es: Distancia del centro de la base a la arista de vuelco}
  hook_overhang: {en: Reach of the hook beyond the tipping edge, es: Vuelo del gancho fuera de la arista de vuelco}
  mass_setback: {en: Distance of the centre of mass inside the tipping edge, es: Distancia del centro de masas a la arista de vuelco}
  dynamic_test_torque: {en: Torque to start the dynamic test load, es: Par para arrancar con la carga de la prueba dinámica}
  members.*.is_plain_strut: {en: The member has stated compression and no bending, es: La barra tiene compresión indicada y ninguna flexión}
  tipping_cases.*.along: {en: Tipping direction along the base, es: Sentido del vuelco a lo largo de la base}
  tipping_cases.*.across: {en: Tipping direction across the base, es: Sentido del vuelco a lo ancho de la base}
