kinds: [lift]
labels:
  use: {en: Use of the lift, es: Uso del ascensor}
  use=passenger: {en: Passenger lift, es: Ascensor de pasajeros}
  use=goods_passenger: {en: Goods passenger lift, es: Ascensor de pasajeros y cargas}
  use=heavy_goods: {en: Goods lift loaded by fork-lift truck, es: Ascensor de cargas con entrada de carretilla elevadora}
  rated_speed: {en: Rated speed, es: Velocidad nominal}
  travel: {en: Travel, es: Recorrido}
  inclination: {en: Inclination of the guide rails from the vertical, es: Inclinación de las guías respecto a la vertical}

  car: {en: Car, es: Cabina}
  car.mass: {en: Mass of the empty car, es: Masa de la cabina vacía}
  car.width: {en: Inside width of the car, es: Ancho interior de la cabina}
  car.depth: {en: Inside depth of the car, es: Fondo interior de la cabina}
  car.height: {en: Clear inside height of the car, es: Altura libre interior de la cabina}
  car.area: {en: Stated available car area, es: Superficie útil indicada de la cabina}
  car.entrance_recess_depth: {en: Depth of the car entrance recess, es: Profundidad del entrante de la embocadura}
  car.entrance_recess_width: {en: Total width of the car entrance recesses, es: Ancho total de los entrantes de las embocaduras}
  car.persons: {en: Number of persons shown in the car, es: Número de personas indicado en la cabina}
  car.overload_device: {en: Overload device, es: Dispositivo de control de carga}
  car.overload_device.trip_load: {en: Load that trips the overload device, es: Carga de actuación del control de carga}
  car.handling_device_mass: {en: Mass of the handling device, es: Masa del medio de manutención}
  car.centre: {en: Centre of the car floor, es: Centro del suelo de la cabina}
  car.centre.x: {en: Car centre across the rail line (x), es: "Centro de cabina, transversal a la línea de guías (x)"}
  car.centre.y: {en: Car centre along the rail line (y), es: "Centro de cabina, en la línea de guías (y)"}
  car.mass_centre: {en: Centre of gravity of the empty car, es: Centro de gravedad de la cabina vacía}
  car.mass_centre.x: {en: Car centre of gravity across the rail line (x), es: "Centro de gravedad de cabina, transversal a las guías (x)"}
  car.mass_centre.y: {en: Car centre of gravity along the rail line (y), es: "Centro de gravedad de cabina, en la línea de guías (y)"}
  car.suspension_point: {en: Suspension point of the car, es: Punto de suspensión de la cabina}
  car.suspension_point.x: {en: Suspension point across the rail line (x), es: "Punto de suspensión, transversal a la línea de guías (x)"}
  car.suspension_point.y: {en: Suspension point along the rail line (y), es: "Punto de suspensión, en la línea de guías (y)"}
  car.sill: {en: Centre of the car sill, es: Centro de la pisadera de cabina}
  car.sill.x: {en: Car sill centre across the rail line (x), es: "Centro de la pisadera, transversal a la línea de guías (x)"}
  car.sill.y: {en: Car sill centre along the rail line (y), es: "Centro de la pisadera, en la línea de guías (y)"}

  car.walls: {en: Car walls, es: Paredes de la cabina}
  car.walls.deflection_300n: {en: Car wall deflection under 300 N, es: Flecha de la pared de cabina con 300 N}
  car.walls.set_300n: {en: Permanent set of the car wall after 300 N, es: Deformación permanente de la pared de cabina tras 300 N}
  car.walls.set_1000n: {en: Permanent set of the car wall after 1000 N, es: Deformación permanente de la pared de cabina tras 1000 N}
  car.walls.low_fire_hazard: {en: Car materials are of low fire hazard, es: Los materiales de cabina no son peligrosos en un incendio}
  car.walls.floor_fire_class: {en: Fire class of the car flooring, es: Clase de reacción al fuego del suelo de cabina}
  car.walls.wall_fire_class: {en: Fire class of the car walls, es: Clase de reacción al fuego de las paredes de cabina}
  car.walls.ceiling_fire_class: {en: Fire class of the car ceiling, es: Clase de reacción al fuego del techo de cabina}
  car.walls.upper_vent_area: {en: Upper ventilation area of the car, es: Superficie de ventilación superior de la cabina}
  car.walls.lower_vent_area: {en: Lower ventilation area of the car, es: Superficie de ventilación inferior de la cabina}

  car.apron: {en: Car apron, es: Faldón de la cabina}
  car.apron.height: {en: Height of the apron's vertical part, es: Altura de la parte vertical del faldón}
  car.apron.width: {en: Apron width, es: Ancho del faldón}
  car.apron.chamfer_angle: {en: Angle of the apron chamfer to the horizontal, es: Ángulo del chaflán del faldón con la horizontal}
  car.apron.chamfer_projection: {en: Horizontal projection of the apron chamfer, es: Proyección horizontal del chaflán del faldón}
  car.apron.deflection_300n: {en: Apron deflection under 300 N, es: Flecha del faldón con 300 N}
  car.apron.set_300n: {en: Permanent set of the apron after 300 N, es: Deformación permanente del faldón tras 300 N}

  car.roof: {en: Car roof, es: Techo de cabina}
  car.roof.load_per_person: {en: Load per person that the car roof bears, es: Carga por persona que soporta el techo de cabina}
  car.roof.patch_load: {en: Load on one patch that the car roof bears, es: Carga concentrada que soporta el techo de cabina}
  car.roof.standing_width: {en: Width of the standing area on the car roof, es: Ancho de la zona para estar de pie en el techo de cabina}
  car.roof.standing_length: {en: Length of the standing area on the car roof, es: Largo de la zona para estar de pie en el techo de cabina}
  car.roof.wall_gap: {en: Gap from the car roof edge to the well wall, es: Distancia del borde del techo de cabina a la pared}
  car.roof.toe_board_height: {en: Height of the car roof toe board, es: Altura del rodapié del techo de cabina}
  car.roof.takes_balustrade: {en: A balustrade can be fitted to the car roof, es: El techo de cabina admite una barandilla}
  car.roof.balustrade: {en: Car roof balustrade, es: Barandilla del techo de cabina}
  car.roof.balustrade.height: {en: Balustrade height, es: Altura de la barandilla}
  car.roof.balustrade.wall_gap: {en: Gap from the handrail's outer edge to the well wall, es: Distancia del borde exterior del pasamanos a la pared}
  car.roof.balustrade.handrail_width: {en: Width of the balustrade handrail, es: Ancho del pasamanos de la barandilla}
  car.roof.balustrade.handrail_clearance: {en: Clearance from the handrail to parts in the well, es: Distancia libre del pasamanos a los elementos del hueco}
  car.roof.balustrade.edge_distance: {en: Distance from the balustrade to the car roof edge, es: Distancia de la barandilla al borde del techo de cabina}
  car.roof.balustrade.mid_rail: {en: The balustrade has a bar at half height, es: La barandilla tiene una barra a media altura}
  car.roof.trap_door: {en: Emergency trap door of the car, es: Trampilla de socorro de la cabina}
  car.roof.trap_door.width: {en: Clear width of the emergency trap door, es: Ancho libre de la trampilla de socorro}
  car.roof.trap_door.length: {en: Clear length of the emergency trap door, es: Largo libre de la trampilla de socorro}

  # Derived quantities
  car.roof.balustrade.fall_gap: {en: Handrail-to-wall gap that sets the balustrade height, es: Distancia a la pared que fija la altura de la barandilla}
  car.entrance_area: {en: Entrance area that counts as car area, es: Superficie computable de la embocadura}
  car.available_area: {en: Available car area, es: Superficie útil de la cabina}
  car.greatest_area: {en: Greatest car area for the rated load, es: Superficie máxima de cabina para la carga nominal}
  car.persons_by_area: {en: Number of persons by the car area, es: Número de personas según la superficie de cabina}
  car.wall_allowance: {en: Allowance for walls and entrances on a side of the car, es: Margen por paredes y accesos en un lado de la cabina}
  car.roof.long_side: {en: Upper bound on the longer side of the car roof, es: Cota superior del lado mayor del techo de cabina}
  car.roof.short_side: {en: Upper bound on the shorter side of the car roof, es: Cota superior del lado menor del techo de cabina}
  car.apron.drop: {en: Drop from the car sill to the foot of the apron, es: Distancia de la pisadera al borde inferior del faldón}
  car.laden_mass: {en: Mass of the car with its load, es: Masa de la cabina con su carga}
  car.leans_back: {en: The car leans towards negative x while loading, es: La cabina se inclina hacia x negativa durante la carga}
  roof_areas.*.stated: {en: The size of the area on the car roof is stated, es: Se indican las medidas de la zona del techo de cabina}
  roof_areas.*.width: {en: Width of an area on the car roof, es: Ancho de una zona del techo de cabina}
  roof_areas.*.length: {en: Length of an area on the car roof, es: Largo de una zona del techo de cabina}
  roof_areas.*.count: {en: Number of like areas on the car roof, es: Número de zonas iguales en el techo de cabina}
  car_fittings.*.stated: {en: The car fitting's size and its room are stated, es: Se indican la medida del elemento de cabina y su espacio}
  car_fittings.*.size: {en: Stated size of a car fitting, es: Medida indicada de un elemento de la cabina}
  car_fittings.*.room: {en: Room available for a car fitting, es: Espacio disponible para un elemento de la cabina}
