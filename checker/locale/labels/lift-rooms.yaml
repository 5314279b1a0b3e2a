kinds: [lift]
labels:
  machine_room: {en: Machine room, es: Cuarto de máquinas}
  machine_room.height: {en: Clear height of the machine room, es: Altura libre del cuarto de máquinas}
  machine_room.panel_width: {en: Width of the control panels, es: Ancho de los cuadros de maniobra}
  machine_room.panel_area_width: {en: Width of the clear area in front of the panels, es: Ancho de la superficie libre delante de los cuadros}
  machine_room.panel_area_depth: {en: Depth of the clear area in front of the panels, es: Fondo de la superficie libre delante de los cuadros}
  machine_room.work_area_width: {en: Width of the working area at moving parts, es: Ancho de la zona de trabajo junto a las partes móviles}
  machine_room.work_area_depth: {en: Depth of the working area at moving parts, es: Fondo de la zona de trabajo junto a las partes móviles}
  machine_room.route_height: {en: Clear height of the route to the working areas, es: Altura libre del paso a las zonas de trabajo}
  machine_room.route_width: {en: Clear width of the route to the working areas, es: Ancho libre del paso a las zonas de trabajo}
  machine_room.route_clear_of_moving_parts: {en: No moving or hot part lies beside the access route, es: No hay partes móviles ni calientes junto al paso}
  machine_room.clearance_above_machine: {en: Clear height above the machine's rotating parts, es: Altura libre sobre las partes giratorias de la máquina}
  machine_room.access: {en: Means of access to the machine room, es: Medio de acceso al cuarto de máquinas}
  machine_room.access=door: {en: Door, es: Puerta}
  machine_room.access=trap: {en: Trap door, es: Trampilla}
  machine_room.access=door_and_trap: {en: Door and trap door, es: Puerta y trampilla}
  machine_room.door_width: {en: Clear width of the machine room door, es: Ancho libre de la puerta del cuarto de máquinas}
  machine_room.door_height: {en: Clear height of the machine room door, es: Altura libre de la puerta del cuarto de máquinas}
  machine_room.door_opens_inwards: {en: The machine room door opens inwards, es: La puerta del cuarto de máquinas abre hacia dentro}
  machine_room.trap_width: {en: Clear width of the machine room trap door, es: Ancho libre de la trampilla del cuarto de máquinas}
  machine_room.trap_length: {en: Clear length of the machine room trap door, es: Largo libre de la trampilla del cuarto de máquinas}
  machine_room.kerb_height: {en: Kerb height round the openings over the well, es: Altura del reborde de las aberturas sobre el hueco}
  machine_room.no_openings_over_well: {en: The machine room floor has no opening over the well, es: El cuarto de máquinas no tiene aberturas sobre el hueco}
  machine_room.min_temperature: {en: Lowest machine room temperature, es: Temperatura mínima del cuarto de máquinas}
  machine_room.max_temperature: {en: Highest machine room temperature, es: Temperatura máxima del cuarto de máquinas}
  machine_room.lifting_point: {en: The machine room has a lifting beam or hook, es: El cuarto de máquinas tiene viga o gancho de izado}

  pulley_room: {en: Pulley room, es: Cuarto de poleas}
  pulley_room.height: {en: Clear height of the pulley room, es: Altura libre del cuarto de poleas}
  pulley_room.door_width: {en: Clear width of the pulley room door, es: Ancho libre de la puerta del cuarto de poleas}
  pulley_room.door_height: {en: Clear height of the pulley room door, es: Altura libre de la puerta del cuarto de poleas}
  pulley_room.clearance_above_pulleys: {en: Clear height above the pulleys, es: Altura libre sobre las poleas}

  lighting: {en: Lighting, es: Alumbrado}
  lighting.machinery: {en: Illuminance at the machinery working areas, es: Iluminancia en las zonas de trabajo de la maquinaria}
  lighting.machinery_routes: {en: Illuminance between the machinery working areas, es: Iluminancia entre las zonas de trabajo de la maquinaria}
  lighting.car_roof: {en: Illuminance 1 m above the car roof, es: Iluminancia a 1 m sobre el techo de cabina}
  lighting.pit: {en: Illuminance 1 m above the pit floor, es: Iluminancia a 1 m sobre el fondo del foso}
  lighting.well: {en: Illuminance in the rest of the well, es: Iluminancia en el resto del hueco}
  lighting.landings: {en: Illuminance on the landing floors, es: Iluminancia en el suelo de los rellanos}
  lighting.car_floor: {en: Illuminance on the car floor, es: Iluminancia en el suelo de la cabina}
  lighting.car: {en: Illuminance 1 m above the car floor, es: Iluminancia a 1 m sobre el suelo de la cabina}
  lighting.car_controls: {en: Illuminance on the car controls, es: Iluminancia en los mandos de la cabina}
  lighting.emergency_car: {en: Emergency illuminance in the car, es: Iluminancia de emergencia en la cabina}
  lighting.emergency_roof: {en: Emergency illuminance on the car roof, es: Iluminancia de emergencia en el techo de cabina}
  lighting.emergency_power: {en: Lamp power of the emergency lighting, es: Potencia de lámpara del alumbrado de emergencia}
  lighting.emergency_duration: {en: Duration of the emergency lighting, es: Autonomía del alumbrado de emergencia}
  lighting.well_lamp_spacing: {en: Greatest distance between well lamps, es: Mayor distancia entre lámparas del hueco}
  lighting.well_lamp_end_distance: {en: Distance from an end of the well to its nearest lamp, es: Distancia de un extremo del hueco a la lámpara más próxima}
  lighting.car_lamps: {en: Number of car lamps wired in parallel, es: Número de lámparas de cabina en paralelo}
  lighting.incandescent: {en: The car lamps are incandescent, es: Las lámparas de la cabina son incandescentes}

  # Derived quantities
  car_lights.*.stated: {en: Both compared car illuminances are stated, es: Se indican las dos iluminancias de cabina que se comparan}
  car_lights.*.level: {en: First of two compared car illuminances, es: Primera de dos iluminancias de cabina que se comparan}
  car_lights.*.beside: {en: Second of two compared car illuminances, es: Segunda de dos iluminancias de cabina que se comparan}
