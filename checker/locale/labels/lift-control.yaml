kinds: [lift]
labels:
  control: {en: Control system, es: Maniobra}
  control.slowdown_monitored: {en: The slowdown at the ends of travel is monitored, es: La ralentización en los extremos está controlada}
  control.acceleration: {en: Normal acceleration of the car, es: Aceleración normal de la cabina}
  control.starts_per_hour: {en: Starts in the busiest hour, es: Arranques en la hora punta}
  control.mean_trip: {en: Mean trip length in the busiest hour, es: Longitud media del viaje en la hora punta}
  control.actual_speed: {en: Actual car speed with half load, es: Velocidad real de la cabina con media carga}
  control.travel_time: {en: Time of a run over the whole travel, es: Tiempo de un viaje por todo el recorrido}
  control.run_time_limit: {en: Setting of the motor run time limiter, es: Ajuste del limitador de tiempo de marcha del motor}
  control.stopping_accuracy: {en: Stopping accuracy, es: Precisión de parada}
  control.levelling_accuracy: {en: Levelling accuracy, es: Precisión de nivelación}
  control.levelling_speed: {en: Levelling speed with the doors open, es: Velocidad de nivelación con las puertas abiertas}
  control.relevelling_speed: {en: Re-levelling speed with the doors open, es: Velocidad de renivelación con las puertas abiertas}
  control.inspection_speed: {en: Inspection speed, es: Velocidad de inspección}
  control.inspection_end_speed: {en: Inspection speed near the ends of the well, es: Velocidad de inspección cerca de los extremos del hueco}
  control.emergency_operation: {en: Emergency electrical operation, es: Maniobra eléctrica de socorro}
  control.emergency_operation.speed: {en: Car speed in emergency electrical operation, es: Velocidad de la cabina en la maniobra eléctrica de socorro}
  control.intercom: {en: An intercom joins the car and the rescue point, es: Un interfono une la cabina con el puesto de rescate}

  unintended_movement: {en: Unintended car movement protection, es: Protección contra el movimiento incontrolado de la cabina}
  unintended_movement.detects_in_unlocking_zone: {en: Unintended movement is detected in the unlocking zone, es: Se detecta el movimiento en la zona de desenclavamiento}
  unintended_movement.no_movement_with_doors_open: {en: The car never moves with the doors open, es: La cabina nunca se mueve con las puertas abiertas}
  unintended_movement.certified_brake: {en: A certified machine brake stops unintended movement, es: Un freno certificado detiene el movimiento incontrolado}
  unintended_movement.stopping_distance: {en: Stopping distance of an unintended movement, es: Distancia de parada del movimiento incontrolado}
  unintended_movement.apron_gap: {en: Gap under the apron after an unintended movement, es: Abertura bajo el faldón tras un movimiento incontrolado}
  unintended_movement.free_opening: {en: Free opening height after an unintended movement, es: Altura libre de paso tras un movimiento incontrolado}
  unintended_movement.retardation: {en: Retardation in stopping an unintended movement, es: Deceleración al detener un movimiento incontrolado}

  # Derived quantities
  unintended_movement.uses_brake: {en: Unintended movement is stopped by the machine brake, es: El freno de la máquina detiene el movimiento incontrolado}
  unintended_movement.least_distance: {en: Shortest possible stop of an unintended movement, es: Parada más corta posible de un movimiento incontrolado}
  control.landing_error: {en: Greatest distance of the stopped car from a landing, es: Mayor distancia de la cabina parada al nivel de piso}
  control.moves_with_doors_open: {en: The lift levels or re-levels with the doors open, es: El ascensor nivela o renivela con las puertas abiertas}
  control_speeds.*.stated: {en: Both compared speeds are stated, es: Se indican las dos velocidades que se comparan}
  control_speeds.*.slower: {en: Lower of two compared speeds, es: Menor de dos velocidades que se comparan}
  control_speeds.*.faster: {en: Higher of two compared speeds, es: Mayor de dos velocidades que se comparan}
  control_times.*.stated: {en: Both compared times are stated, es: Se indican los dos tiempos que se comparan}
  control_times.*.shorter: {en: Shorter of two compared times, es: Menor de dos tiempos que se comparan}
  control_times.*.longer: {en: Longer of two compared times, es: Mayor de dos tiempos que se comparan}
  control_distances.*.stated: {en: Both compared control distances are stated, es: Se indican las dos distancias de maniobra que se comparan}
  control_distances.*.part: {en: Lesser of two compared control distances, es: Menor de dos distancias de maniobra que se comparan}
  control_distances.*.whole: {en: Greater of two compared control distances, es: Mayor de dos distancias de maniobra que se comparan}
