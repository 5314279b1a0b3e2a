kinds: [stairlift]
labels:
  load_control: {en: Load control, es: Control de carga}
  load_control.trip_load: {en: Load that trips the load control, es: Carga de actuación del control de carga}
  load_control.signals: {en: An overload gives an audible and a visible signal, es: Una sobrecarga da una señal acústica y otra visual}

  safety_gear: {en: Safety gear, es: Paracaídas}
  safety_gear.on_carriage: {en: The safety gear is mounted on the carriage, es: El paracaídas va montado en el carro}
  safety_gear.capacity: {en: Force capacity of the safety gear, es: Fuerza que ejerce y resiste el paracaídas}
  safety_gear.stopping_distance: {en: Stopping distance of the safety gear, es: Distancia de parada del paracaídas}
  safety_gear.retardation: {en: Mean retardation in the safety gear test, es: Deceleración media en el ensayo del paracaídas}
  safety_gear.tilt: {en: Tilt of the seat or floor when the safety gear acts, es: Inclinación del asiento o suelo al actuar el paracaídas}
  safety_gear.mechanical: {en: The safety gear is tripped by mechanical means alone, es: El paracaídas se dispara solo por medios mecánicos}
  safety_gear.released_upwards: {en: Only raising the carriage frees the safety gear, es: El paracaídas solo se desbloquea subiendo el carro}
  safety_gear.accessible: {en: The safety gear can be reached for inspection and test, es: El paracaídas es accesible para su inspección y ensayo}
  safety_gear.switch: {en: A safety switch stops the drive when the safety gear acts, es: Un contacto corta la marcha cuando actúa el paracaídas}
  safety_gear.type_tested: {en: The safety gear has passed its type tests, es: El paracaídas ha superado sus ensayos de tipo}

  overspeed_device: {en: Overspeed detection device, es: Limitador de velocidad}
  overspeed_device.tripping_speed: {en: Tripping speed of the overspeed device, es: Velocidad de disparo del limitador}
  overspeed_device.driven_by: {en: Drive of the overspeed device, es: Arrastre del limitador de velocidad}
  overspeed_device.driven_by=positive: {en: Teeth or a rope of its own, es: Dientes o un cable propio}
  overspeed_device.driven_by=suspension: {en: Suspension rope or chain, es: Cable o cadena de suspensión}
  overspeed_device.driven_by=friction: {en: Friction, es: Fricción}
  overspeed_device.trips_on_slack: {en: A slack or broken suspension trips the safety gear, es: Una suspensión floja o rota dispara el paracaídas}
  overspeed_device.rotation_monitored: {en: The rotation of the overspeed device is monitored, es: El giro del limitador de velocidad está controlado}
  overspeed_device.monitor_time: {en: Longest run after the overspeed device stops turning, es: Mayor tiempo de marcha tras dejar de girar el limitador}
  overspeed_device.friction_force: {en: Least friction force that drives the overspeed device, es: Menor fuerza de fricción que arrastra el limitador}
  overspeed_device.tripping_force: {en: Force needed to trip the safety gear, es: Fuerza necesaria para disparar el paracaídas}

  sensitive_edges: {en: Sensitive edges and surfaces, es: Bordes y superficies sensibles}
  sensitive_edges.leading_edges: {en: Every leading edge is a sensitive edge, es: Todos los bordes de ataque son bordes sensibles}
  sensitive_edges.underside: {en: A sensitive surface covers the underside, es: Una superficie sensible cubre la cara inferior}
  sensitive_edges.force: {en: Operating force of a sensitive edge, es: Fuerza de accionamiento de un borde sensible}
  sensitive_edges.stroke: {en: Overtravel of a sensitive edge, es: Sobrerrecorrido de un borde sensible}
  sensitive_edges.stopping_distance: {en: Stopping distance after a sensitive edge switches, es: Distancia de parada tras accionarse un borde sensible}
  sensitive_edges.surface_force: {en: Operating force of the sensitive surface, es: Fuerza de accionamiento de la superficie sensible}
  sensitive_edges.surface_area: {en: Area of the sensitive surface, es: Área de la superficie sensible}

  controls: {en: Controls and switches, es: Mandos e interruptores}
  controls.hold_to_run: {en: The controls are hold-to-run, es: Los mandos son de pulsación mantenida}
  controls.restart_delay: {en: Least delay before a restart or a reversal, es: Retardo mínimo antes de un nuevo arranque o una inversión}
  controls.emergency_stop: {en: The carriage has an emergency stop, es: El carro tiene parada de emergencia}
  controls.terminal_switches: {en: Terminal switches stop the carriage at both ends, es: Hay interruptores de parada en ambos extremos}
  controls.final_limits: {en: Final limit switches act before the end stops, es: Los finales de carrera actúan antes de los topes mecánicos}
  controls.alarm: {en: The carriage has an alarm, es: El carro tiene alarma}

  electrics: {en: Electrical supply and protection, es: Alimentación y protección eléctricas}
  electrics.supply: {en: Motor supply, es: Alimentación del motor}
  electrics.supply=mains: {en: Mains, es: Red eléctrica}
  electrics.supply=battery: {en: Battery, es: Batería}
  electrics.control_volts: {en: Highest voltage of the control and safety circuits, es: Mayor tensión de los circuitos de mando y de seguridad}
  electrics.residual_milliamps: {en: Rating of the residual-current device, es: Sensibilidad del interruptor diferencial}
  electrics.ip_solids: {en: IP rating against solids (first digit), es: Grado IP contra sólidos (primera cifra)}
  electrics.ip_water: {en: IP rating against water (second digit), es: Grado IP contra el agua (segunda cifra)}
  electrics.contactors: {en: Number of contactors in series for motor and brake, es: Número de contactores en serie del motor y el freno}
  electrics.monitored_static_drive: {en: A monitored static drive cuts the motor supply, es: Un accionamiento estático supervisado corta el motor}
  electrics.motor_protection: {en: The motor is protected against overload, es: El motor está protegido contra sobrecargas}
  electrics.battery_volts: {en: Battery voltage, es: Tensión de la batería}
  electrics.battery_protected: {en: The battery has a fuse and an isolator, es: La batería tiene un fusible y un seccionador}
  electrics.charges_at_stops: {en: The battery is charged wherever the carriage parks, es: La batería se carga dondequiera que se estaciona el carro}

  # Derived quantities
  screw_exemption: {en: The screw is self-sustaining and has a safety nut, es: El husillo es irreversible y tiene tuerca de seguridad}
  stroke_retardation: {en: Mean retardation over the safety gear's stopping distance, es: Deceleración media en la distancia de parada del paracaídas}
