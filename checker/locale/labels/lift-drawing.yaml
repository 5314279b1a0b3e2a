kinds: [lift]
labels:
  well.width: {en: Well width, es: Ancho del hueco}
  well.depth: {en: Well depth, es: Fondo del hueco en planta}
  well.fascia: {en: Stand-off of the lining of the entrance wall, es: Saliente del revestimiento de la pared de acceso}
  headroom.height: {en: Headroom height, es: Altura de la huida}
  headroom.parts: {en: Parts in the headroom, es: Piezas de la huida}
  headroom.parts.*: {en: Headroom part, es: Pieza de la huida}
  headroom.parts.*.from_left: {en: Distance of the headroom part from the left wall, es: Distancia de la pieza de la huida a la pared izquierda}
  headroom.parts.*.from_front: {en: Distance of the headroom part from the entrance wall, es: Distancia de la pieza de la huida a la pared de acceso}
  headroom.parts.*.width: {en: Width of the headroom part, es: Ancho de la pieza de la huida}
  headroom.parts.*.depth: {en: Depth of the headroom part, es: Fondo de la pieza de la huida}
  headroom.parts.*.underside: {en: Underside of the headroom part, es: Cota inferior de la pieza de la huida}
  headroom.refuge.from_left: {en: Distance of the roof's refuge from the left wall, es: Distancia del refugio del techo a la pared izquierda}
  headroom.refuge.from_front: {en: Distance of the roof's refuge from the entrance wall, es: Distancia del refugio del techo a la pared de acceso}

  pit.parts: {en: Parts in the pit, es: Piezas del foso}
  pit.parts.*: {en: Pit part, es: Pieza del foso}
  pit.parts.*.from_left: {en: Distance of the pit part from the left wall, es: Distancia de la pieza del foso a la pared izquierda}
  pit.parts.*.from_front: {en: Distance of the pit part from the entrance wall, es: Distancia de la pieza del foso a la pared de acceso}
  pit.parts.*.width: {en: Width of the pit part, es: Ancho de la pieza del foso}
  pit.parts.*.depth: {en: Depth of the pit part, es: Fondo de la pieza del foso}
  pit.refuge.from_left: {en: Distance of the pit's refuge from the left wall, es: Distancia del refugio del foso a la pared izquierda}
  pit.refuge.from_front: {en: Distance of the pit's refuge from the entrance wall, es: Distancia del refugio del foso a la pared de acceso}
  pit.parts.*.kind: {en: Kind of pit part, es: Tipo de pieza del foso}
  pit.parts.*.kind=equipment: {en: Equipment, es: Equipo}
  pit.parts.*.kind=buffer: {en: Buffer of the car, es: Amortiguador de cabina}
  pit.parts.*.top: {en: Height of the pit part, es: Altura de la pieza del foso}
  pit.least_depth_rule=drawing.buffer-in-pit: {en: Room for the buffer, es: Sitio para el amortiguador}
  pit.least_depth_rule=drawing.car-above-floor: {en: Car clear of the pit floor, es: Cabina sin tocar el fondo del foso}
  pit.least_depth_rule=pit.apron-clearance: {en: Clearance under the apron, es: Distancia libre bajo el faldón}
  pit.least_depth_rule=pit.car-clearance: {en: Clearance under the car, es: Distancia libre bajo la cabina}
  pit.least_depth_rule=pit.equipment-clearance: {en: Clearance over fixed parts, es: Distancia libre sobre las partes fijas}
  pit.least_depth_rule=pit.refuge: {en: Refuge space, es: Espacio de refugio}
  buffers.*.pedestal: {en: Height of the buffer's pedestal, es: Altura del pedestal del amortiguador}
  rails.*.gauge: {en: Distance between the rails, es: Distancia entre guías}
  rails.*.from_front: {en: Distance of the rails from the entrance wall, es: Distancia de las guías a la pared de acceso}

  car.wall_thickness: {en: Thickness of the car's walls, es: Espesor de las paredes de la cabina}
  car.from_left: {en: Distance of the car from the left wall, es: Distancia de la cabina a la pared izquierda}
  car.below_floor: {en: Parts below the car floor, es: Piezas bajo el suelo de la cabina}
  car.below_floor.frame: {en: Reach of the frame below the car floor, es: Saliente del bastidor bajo el suelo de la cabina}
  car.below_floor.striker: {en: Reach of the buffer plate below the car floor, es: Saliente de la placa de choque bajo el suelo de la cabina}
  car.below_floor.shoes: {en: Reach of the lower shoes below the car floor, es: Saliente de las guiaderas bajo el suelo de la cabina}
  car.roof.level: {en: Height of the roof above the car floor, es: Altura del techo sobre el suelo de la cabina}
  car.roof.parts: {en: Parts on the car roof, es: Piezas del techo de cabina}
  car.roof.parts.*: {en: Roof part, es: Pieza del techo}
  car.roof.parts.*.from_left: {en: Distance of the roof part from the left wall, es: Distancia de la pieza del techo a la pared izquierda}
  car.roof.parts.*.from_front: {en: Distance of the roof part from the entrance wall, es: Distancia de la pieza del techo a la pared de acceso}
  car.roof.parts.*.width: {en: Width of the roof part, es: Ancho de la pieza del techo}
  car.roof.parts.*.depth: {en: Depth of the roof part, es: Fondo de la pieza del techo}
  car.roof.parts.*.kind: {en: Kind of roof part, es: Tipo de pieza del techo}
  car.roof.parts.*.kind=equipment: {en: Equipment, es: Equipo}
  car.roof.parts.*.kind=door_operator: {en: Door operator, es: Operador de puertas}
  car.roof.parts.*.kind=shoe: {en: Guide shoe, es: Guiadera}
  car.roof.parts.*.kind=termination: {en: Rope termination, es: Amarre de cables}
  car.roof.parts.*.top: {en: Top of the roof part above the car floor, es: Cima de la pieza del techo sobre el suelo de la cabina}
  car.roof.balustrade.sides: {en: Edges of the roof with a handrail, es: Bordes del techo con pasamanos}
  car.roof.balustrade.sides.left: {en: The left edge has a handrail, es: El borde izquierdo tiene pasamanos}
  car.roof.balustrade.sides.right: {en: The right edge has a handrail, es: El borde derecho tiene pasamanos}
  car.roof.balustrade.sides.rear: {en: The rear edge has a handrail, es: El borde trasero tiene pasamanos}
  car.roof.balustrade.sides.front: {en: The front edge has a handrail, es: El borde delantero tiene pasamanos}

  doors.landing.sill_depth: {en: Depth of the landing sill, es: Fondo de la pisadera de piso}
  doors.landing.setback: {en: Setback of the landing door from its sill's edge, es: Retranqueo de la puerta de piso desde su pisadera}
  doors.car.sill_depth: {en: Depth of the car sill, es: Fondo de la pisadera de cabina}
  doors.car.setback: {en: Setback of the car door from its sill's edge, es: Retranqueo de la puerta de cabina desde su pisadera}
  doors.car_entrance_width: {en: Clear width of the car entrance, es: Ancho libre de la embocadura de cabina}
  doors.from_left: {en: Distance of the car entrance from the left wall, es: Distancia de la embocadura a la pared izquierda}
  doors.landing_offset: {en: Offset of the landing entrance, es: Desplazamiento del acceso de piso}
  doors.opens_to: {en: Side to which the doors open, es: Lado hacia el que abren las puertas}
  doors.opens_to=left: {en: Left, es: Izquierda}
  doors.opens_to=right: {en: Right, es: Derecha}
  doors.panels: {en: Number of panels of a door, es: Número de hojas de una puerta}
  pit_obstacles.*.is_in_refuge: {en: The obstacle reaches into the pit's refuge, es: El obstáculo invade el refugio del foso}
