kinds: [traction_lift]
labels:
  counterweight.governor.tension_weight: {en: Tension weight of the counterweight governor, es: Pesa tensora del limitador del contrapeso}
  counterweight.governor.rope_mass_per_length: {en: Rope mass per metre of the counterweight governor, es: Masa por metro del cable del limitador del contrapeso}
  ascending_overspeed.certified_brake: {en: A certified machine brake stops ascending overspeed, es: Un freno certificado detiene la sobrevelocidad en subida}
  unintended_movement.detection_distance: {en: Distance at which unintended movement is detected, es: Distancia de detección del movimiento incontrolado}
  unintended_movement.sensor_delay: {en: Sensor delay in an unintended movement, es: Retardo del sensor en un movimiento incontrolado}
  unintended_movement.control_delay: {en: Control delay in an unintended movement, es: Retardo de la maniobra en un movimiento incontrolado}
  unintended_movement.brake_delay: {en: Brake delay in an unintended movement, es: Retardo del freno en un movimiento incontrolado}
  unintended_movement.drive_acceleration: {en: Acceleration by a faulty drive with open doors, es: Aceleración por un accionamiento averiado}
