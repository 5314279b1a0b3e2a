# The descriptions of the dimensions that are read off the drawing of a lift.
From the left wall of the well to its middle, seen from a landing: De la pared izquierda del hueco a su centro, mirando desde el rellano
From the entrance wall of the well to its middle: De la pared de acceso del hueco a su centro
Size in plan along the entrance wall: Medida en planta a lo largo de la pared de acceso
Size in plan square to the entrance wall: Medida en planta perpendicular a la pared de acceso
Height of its lowest point above the highest landing: Altura de su punto más bajo sobre la parada más alta
A buffer of the car, or any other equipment in the pit: Un amortiguador de cabina, o cualquier otro equipo del foso
Height of its highest point above the pit floor; not for a buffer: Altura de su punto más alto sobre el fondo del foso; no se indica en un amortiguador
What the part is; a crosshead or a pulley is equipment: Qué es la pieza; un travesaño o una polea cuentan como equipo
Height of its highest point above the car floor: Altura de su punto más alto sobre el suelo de la cabina
Least width of the well between finished walls, along the entrance wall: Ancho mínimo del hueco entre paredes acabadas, a lo largo de la pared de acceso
Least depth of the well between finished walls, from the entrance wall: Fondo mínimo del hueco entre paredes acabadas, desde la pared de acceso
Distance by which a lining stands off the entrance wall, all the way up: Distancia que un revestimiento sobresale de la pared de acceso, en toda su altura
Height from the highest landing to the ceiling of the well: Altura desde la parada más alta hasta el techo del hueco
"What hangs under the ceiling of the well, such as a machine, beam or hook; {} for none": "Lo que cuelga bajo el techo del hueco, como una máquina, una viga o un gancho; {} si no hay nada"
"What stands in the pit, such as a tension pulley or a buffer of the car; {} for none": "Lo que hay en el foso, como una polea tensora o un amortiguador de cabina; {} si no hay nada"
From the car floor down to its lowest part, except the apron and parts beside the rails: Del suelo de la cabina a su parte más baja, salvo el faldón y las piezas junto a las guías
From the car floor down to the face that meets the buffer: Del suelo de la cabina a la cara que toca el amortiguador
From the car floor down to the lowest part beside the rails: Del suelo de la cabina a la pieza más baja junto a las guías
A handrail runs along the left edge of the roof, seen from a landing: Hay un pasamanos en el borde izquierdo del techo, mirando desde el rellano
A handrail runs along the right edge of the roof, seen from a landing: Hay un pasamanos en el borde derecho del techo, mirando desde el rellano
A handrail runs along the rear edge of the roof, seen from a landing: Hay un pasamanos en el borde trasero del techo, mirando desde el rellano
A handrail runs along the front edge of the roof, seen from a landing: Hay un pasamanos en el borde delantero del techo, mirando desde el rellano
The edges of the roof that have a handrail; an edge left out has none: Los bordes del techo que tienen pasamanos; un borde omitido no lo tiene
Height from the car floor to the surface of the roof that people stand on: Altura desde el suelo de la cabina hasta la superficie pisable del techo
What rises above the car roof, except the balustrade; include the guide shoes: Lo que sobresale del techo de cabina, salvo la barandilla; incluya las guiaderas
From the inside face of a car wall to the edge of the roof: De la cara interior de una pared de la cabina al borde del techo
How far the parts of the car reach below its floor: Cuánto bajan las piezas de la cabina por debajo de su suelo
Free height of the unloaded buffer, without its fixings: Altura libre del amortiguador sin carga, sin sus fijaciones
Height from the pit floor to the foot of the buffer: Altura desde el fondo del foso hasta la base del amortiguador
From the edge of the sill back to the entrance wall, or to the outside of the car's front wall: Del borde de la pisadera a la pared de acceso, o a la cara exterior de la pared frontal de la cabina
From the edge of the sill back to the leading panel, or to the door frame if that is farther: Del borde de la pisadera a la hoja rápida, o al marco de la puerta si está más lejos
Clear width of the car entrance: Ancho libre de la embocadura de cabina
From the left wall of the well to the middle of the car entrance, seen from a landing: De la pared izquierda del hueco al centro de la embocadura de cabina, mirando desde el rellano
Worst offset of a landing entrance to the right of the car's; negative to the left: Mayor desplazamiento de un acceso de piso a la derecha del de cabina; negativo hacia la izquierda
Side to which side-opening doors open, seen from a landing: Lado hacia el que abren las puertas de apertura lateral, mirando desde el rellano
Number of panels of one door: Número de hojas de una puerta
Distance between the tips of the two rails' blades: Distancia entre las puntas de las cabezas de las dos guías
From the entrance wall of the well to the line of the rails: De la pared de acceso del hueco a la línea de las guías
From the face that meets the buffer to the top of its upper shoes or frame: De la cara que toca el amortiguador a lo más alto de sus guiaderas superiores o de su bastidor
Wall of the well along which it runs, seen from a landing: Pared del hueco junto a la que circula, mirando desde el rellano
Travel past the highest landing before the counterweight meets its buffer, with new or shortened ropes: Recorrido más allá de la parada más alta hasta tocar el amortiguador del contrapeso, con cables nuevos o recién acortados
Where the ropes hang towards the car, in plan: Punto en planta donde los cables bajan hacia la cabina
Where the ropes hang towards the counterweight, in plan: Punto en planta donde los cables bajan hacia el contrapeso
Floor of the car, blocked for work on a machine in the well, above the highest landing; negative below it: Suelo de la cabina, bloqueada para trabajar en una máquina en el hueco, sobre la parada más alta; negativo por debajo
