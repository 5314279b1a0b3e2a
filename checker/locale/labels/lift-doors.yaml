kinds: [lift]
labels:
  doors: {en: Doors, es: Puertas}
  doors.landing: {en: Landing doors, es: Puertas de piso}
  doors.car: {en: Car door, es: Puerta de cabina}
  doors.landing.type: {en: Type of landing door, es: Tipo de puerta de piso}
  doors.landing.imperforate: {en: The landing door is imperforate, es: La puerta de piso es de superficie llena}
  doors.landing.glass: {en: The landing door has glass panels, es: La puerta de piso tiene hojas de vidrio}
  doors.landing.gap: {en: Greatest gap of the closed landing door, es: Holgura máxima de la puerta de piso cerrada}
  doors.landing.deflection: {en: Landing door deflection under 300 N, es: Flecha de la puerta de piso con 300 N}
  doors.landing.permanent_set: {en: Permanent set of the landing door after 300 N, es: Deformación permanente de la puerta de piso tras 300 N}
  doors.landing.withstands_heavy_push: {en: The landing door withstands 1000 N, es: La puerta de piso resiste 1000 N}
  doors.car.type: {en: Type of car door, es: Tipo de puerta de cabina}
  doors.car.imperforate: {en: The car door is imperforate, es: La puerta de cabina es de superficie llena}
  doors.car.glass: {en: The car door has glass panels, es: La puerta de cabina tiene hojas de vidrio}
  doors.car.gap: {en: Greatest gap of the closed car door, es: Holgura máxima de la puerta de cabina cerrada}
  doors.car.deflection: {en: Car door deflection under 300 N, es: Flecha de la puerta de cabina con 300 N}
  doors.car.permanent_set: {en: Permanent set of the car door after 300 N, es: Deformación permanente de la puerta de cabina tras 300 N}
  doors.car.withstands_heavy_push: {en: The car door withstands 1000 N, es: La puerta de cabina resiste 1000 N}
  "doors.{landing,car}.type=side_opening": {en: "Sliding, side opening", es: Corredera de apertura lateral}
  "doors.{landing,car}.type=centre_opening": {en: "Sliding, centre opening", es: Corredera de apertura central}
  "doors.{landing,car}.type=vertical_sliding": {en: Vertically sliding, es: Corredera vertical}
  "doors.{landing,car}.type=folding": {en: Folding, es: Plegable}
  "doors.{landing,car}.type=hinged": {en: Hinged, es: Batiente}

  doors.landing_height: {en: Clear height of the landing entrances, es: Altura libre de los accesos de piso}
  doors.car_height: {en: Clear height of the car entrance, es: Altura libre del acceso de cabina}
  doors.entrance_width: {en: Clear width of the widest landing entrance, es: Ancho libre del acceso de piso más ancho}
  doors.width_excess: {en: Excess width of a landing entrance over the car's, es: Exceso de ancho del acceso de piso sobre el de cabina}
  doors.worn: {en: Door gaps were measured on worn doors, es: Las holguras se midieron en puertas desgastadas}
  doors.forced_gap: {en: Landing door gap opened by 150 N, es: Holgura de la puerta de piso forzada con 150 N}
  doors.powered: {en: The doors close under power, es: Las puertas tienen cierre motorizado}
  doors.coupled: {en: Car and landing doors are driven together, es: Las puertas de cabina y de piso se accionan juntas}
  doors.closing_force: {en: Force needed to stop the door closing, es: Fuerza necesaria para impedir el cierre de la puerta}
  doors.moving_mass: {en: Moving mass of the doors, es: Masa móvil de las puertas}
  doors.closing_speed: {en: Mean door closing speed, es: Velocidad media de cierre de las puertas}
  doors.nudging_speed: {en: Door nudging speed, es: Velocidad de cierre forzado de las puertas}
  doors.reopening_device: {en: Door reopening device, es: Dispositivo de reapertura de las puertas}
  doors.reopening_device=none: {en: None, es: Ninguno}
  doors.reopening_device=contact: {en: Contact (safety edge), es: Por contacto (borde sensible)}
  doors.reopening_device=non_contact: {en: Non-contact (light curtain), es: Sin contacto (cortina fotoeléctrica)}
  doors.detection_bottom: {en: Lowest point covered by the reopening device, es: Punto más bajo que cubre el dispositivo de reapertura}
  doors.detection_top: {en: Highest point covered by the reopening device, es: Punto más alto que cubre el dispositivo de reapertura}
  doors.unlocking_zone: {en: Unlocking zone above or below the landing, es: Zona de desenclavamiento sobre o bajo el nivel de piso}
  doors.lock_engagement: {en: Engagement of the landing door lock, es: Penetración del cerrojo de la puerta de piso}
  doors.lock_strength: {en: Strength of the landing door lock, es: Resistencia de la cerradura de la puerta de piso}
  doors.car_door_locked: {en: The car door is locked outside the unlocking zones, es: La puerta de cabina va enclavada entre pisos}
  doors.restricted_opening: {en: Restricted opening of the car door from inside, es: Apertura restringida de la puerta de cabina desde dentro}

  # Derived quantities
  doors.nudging_energy: {en: Kinetic energy of the nudging doors, es: Energía cinética de las puertas en cierre forzado}
