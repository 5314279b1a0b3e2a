kinds: [lift]
labels:
  well: {en: Well, es: Hueco}
  well.walls: {en: Well walls, es: Paredes del hueco}
  well.walls.deflection_300n: {en: Well wall deflection under 300 N, es: Flecha de la pared del hueco con 300 N}
  well.walls.set_300n: {en: Permanent set of the well wall after 300 N, es: Deformación permanente de la pared del hueco tras 300 N}
  well.walls.deflection_1000n: {en: Well wall deflection under 1000 N, es: Flecha de la pared del hueco con 1000 N}
  well.walls.set_1000n: {en: Permanent set of the well wall after 1000 N, es: Deformación permanente de la pared del hueco tras 1000 N}
  well.partial_enclosure: {en: Partial enclosure of the well, es: Cerramiento parcial del hueco}
  well.partial_enclosure.height_at_doors: {en: Partial enclosure height on a landing door side, es: Altura del cerramiento parcial en el lado de las puertas}
  well.partial_enclosure.height_elsewhere: {en: Partial enclosure height on the other sides, es: Altura del cerramiento parcial en los demás lados}
  well.partial_enclosure.distance: {en: Distance from the partial enclosure to moving parts, es: Distancia del cerramiento parcial a las partes móviles}
  well.shared: {en: Another lift runs in the same well, es: Otro ascensor circula por el mismo hueco}
  well.neighbour_distance: {en: Distance from the car roof to the next lift, es: Distancia del techo de cabina al ascensor contiguo}
  well.partition: {en: Partition between lifts, es: Separación entre ascensores}
  well.partition.height: {en: Partition height above the lowest landing, es: Altura de la separación sobre la parada más baja}
  well.partition.full_height: {en: The partition runs the full height of the well, es: La separación abarca toda la altura del hueco}
  well.entrance_wall_gap: {en: Gap from the car entrance to the facing wall, es: Distancia de la embocadura de cabina a la pared de acceso}
  well.recess_height: {en: Height of the recess in the entrance wall, es: Altura del entrante de la pared de acceso}
  well.single_recess: {en: At most one wall recess lies between two landings, es: Hay como máximo un entrante de pared entre dos pisos}
  well.sill_gap: {en: Gap between car sill and landing sill, es: Holgura entre las pisaderas de cabina y de piso}
  well.door_gap: {en: Gap between car door and landing door, es: Holgura entre las puertas de cabina y de piso}
  well.sill_wall_height: {en: Height of the smooth wall under a landing sill, es: Altura de la pared lisa bajo una pisadera de piso}
  well.sill_spacing: {en: Greatest rise between consecutive sills, es: Mayor desnivel entre pisaderas consecutivas}
  well.emergency_door: {en: Emergency door of the well, es: Puerta de socorro del hueco}
  well.emergency_door.height: {en: Clear height of the emergency door, es: Altura libre de la puerta de socorro}
  well.emergency_door.width: {en: Clear width of the emergency door, es: Ancho libre de la puerta de socorro}

  headroom: {en: Headroom, es: Huida (parte superior del hueco)}
  headroom.guided_travel: {en: Further guided travel of the car at the top, es: Recorrido guiado restante de la cabina hacia arriba}
  headroom.standing_clearance: {en: Free height over the standing area of the car roof, es: Altura libre sobre la zona pisable del techo de cabina}
  headroom.equipment_clearance: {en: Free height over the car roof equipment, es: Altura libre sobre los equipos del techo de cabina}
  headroom.shoe_clearance: {en: Free height over guide shoes and rope terminations, es: Altura libre sobre guiaderas y amarres de cables}
  headroom.balustrade_clearance: {en: Free height over the balustrade, es: Altura libre sobre la barandilla}
  headroom.balustrade_slant_clearance: {en: Slant distance from the handrail to the well ceiling, es: Distancia oblicua del pasamanos al techo del hueco}
  headroom.refuge: {en: Refuge space on the car roof, es: Espacio de refugio sobre el techo de cabina}

  pit: {en: Pit, es: Foso}
  pit.depth: {en: Pit depth, es: Profundidad del foso}
  pit.car_clearance: {en: Clearance from the pit floor to the car, es: Distancia libre del fondo del foso a la cabina}
  pit.apron_clearance: {en: Clearance from the pit floor to the apron, es: Distancia libre del fondo del foso al faldón}
  pit.apron_wall_distance: {en: Distance from the apron's lower edge to the wall, es: Distancia del borde inferior del faldón a la pared}
  pit.equipment_clearance: {en: Clearance from the pit equipment to the car, es: Distancia libre de los equipos del foso a la cabina}
  pit.access: {en: Means of access to the pit, es: Medio de acceso al foso}
  pit.access=door: {en: Access door, es: Puerta de acceso}
  pit.access=ladder: {en: Ladder, es: Escala}
  pit.access=none: {en: None, es: Ninguno}
  pit.door_impracticable: {en: The building allows no pit access door, es: El edificio no permite una puerta de acceso al foso}
  pit.stop_switch: {en: The pit has a stop switch within reach, es: El foso tiene un interruptor de parada al alcance}
  pit.second_stop_switch: {en: The pit has an upper and a lower stop switch, es: El foso tiene un interruptor de parada arriba y otro abajo}
  pit.socket: {en: The pit has a socket outlet, es: El foso tiene una toma de corriente}
  pit.light_switch: {en: The pit entrance has a well lighting switch, es: La entrada al foso tiene interruptor de luz del hueco}
  pit.inspection_station: {en: The pit has an inspection control station, es: El foso tiene una botonera de inspección}
  pit.inspection_station_distance: {en: Distance from the pit control station to a refuge, es: Distancia de la botonera del foso a un refugio}
  pit.refuge: {en: Refuge space in the pit, es: Espacio de refugio en el foso}

  headroom.refuge.type: {en: Type of car roof refuge, es: Tipo de refugio del techo de cabina}
  headroom.refuge.width: {en: Width of the car roof refuge, es: Ancho del refugio del techo de cabina}
  headroom.refuge.length: {en: Length of the car roof refuge, es: Largo del refugio del techo de cabina}
  headroom.refuge.height: {en: Height of the car roof refuge, es: Altura del refugio del techo de cabina}
  headroom.refuge.count: {en: Number of car roof refuge spaces, es: Número de espacios de refugio del techo de cabina}
  headroom.refuge.persons: {en: Persons allowed in the car roof refuge spaces, es: Personas admitidas en el refugio del techo de cabina}
  pit.refuge.type: {en: Type of pit refuge, es: Tipo de refugio del foso}
  pit.refuge.width: {en: Width of the pit refuge, es: Ancho del refugio del foso}
  pit.refuge.length: {en: Length of the pit refuge, es: Largo del refugio del foso}
  pit.refuge.height: {en: Height of the pit refuge, es: Altura del refugio del foso}
  pit.refuge.count: {en: Number of pit refuge spaces, es: Número de espacios de refugio del foso}
  pit.refuge.persons: {en: Persons allowed in the pit refuge spaces, es: Personas admitidas en el refugio del foso}
  "{headroom,pit}.refuge.type=upright": {en: Upright (type 1), es: De pie (tipo 1)}
  "{headroom,pit}.refuge.type=crouching": {en: Crouching (type 2), es: Agachado (tipo 2)}
  "{headroom,pit}.refuge.type=lying": {en: Lying (type 3), es: Tumbado (tipo 3)}

  pit_floor: {en: Pit floor, es: Fondo del foso}
  pit_floor.accessible_below: {en: People can reach a space under the pit, es: Hay un espacio accesible a personas bajo el foso}
  pit_floor.imposed_load: {en: Imposed load that the pit floor is designed for, es: Sobrecarga de cálculo del fondo del foso}

  # Derived quantities
  headroom.refuge.least_width: {en: Least short side of the car roof refuge, es: Lado menor mínimo del refugio del techo de cabina}
  headroom.refuge.least_length: {en: Least long side of the car roof refuge, es: Lado mayor mínimo del refugio del techo de cabina}
  headroom.refuge.least_height: {en: Least height of the car roof refuge, es: Altura mínima del refugio del techo de cabina}
  headroom.refuge.middle_side: {en: Middle dimension of the car roof refuge, es: Dimensión intermedia del refugio del techo de cabina}
  pit.refuge.least_width: {en: Least short side of the pit refuge, es: Lado menor mínimo del refugio del foso}
  pit.refuge.least_length: {en: Least long side of the pit refuge, es: Lado mayor mínimo del refugio del foso}
  pit.refuge.least_height: {en: Least height of the pit refuge, es: Altura mínima del refugio del foso}
  pit.refuge.middle_side: {en: Middle dimension of the pit refuge, es: Dimensión intermedia del refugio del foso}
  headroom.over_handrail: {en: Height from the car roof to what is over the handrail, es: Altura del techo de cabina a lo que hay sobre el pasamanos}
  headroom.lowest_cover: {en: Height from the car roof to the lowest part over it, es: Altura del techo de cabina al elemento más bajo sobre él}
  headroom_heights.*.stated: {en: The height in the headroom is stated, es: Se indica la altura en la parte superior del hueco}
  headroom_heights.*.height: {en: Stated height in the headroom, es: Altura indicada en la parte superior del hueco}
  pit.needed_apron_clearance: {en: Required part of the clearance under the apron, es: Parte exigida de la distancia libre bajo el faldón}
  pit_stacks.*.stated: {en: The heights that add up in the pit are stated, es: Se indican las alturas que se suman en el foso}
  pit_stacks.*.height: {en: Pit depth that the stated heights need, es: Profundidad de foso que necesitan las alturas indicadas}
  well.long_side: {en: Upper bound on the longer side of the well, es: Cota superior del lado mayor del hueco}
  well.short_side: {en: Upper bound on the shorter side of the well, es: Cota superior del lado menor del hueco}
  wall_tests.*.stated: {en: Both deformations of the well wall are stated, es: Se indican las dos deformaciones de la pared del hueco}
  wall_tests.*.light: {en: Compared deformation of the well wall at 300 N, es: Deformación comparada de la pared del hueco con 300 N}
  wall_tests.*.heavy: {en: Compared deformation of the well wall at 1000 N, es: Deformación comparada de la pared del hueco con 1000 N}
