# The fields from which a lift's stopping distance, centre of gravity and governor forces are derived.
Mass of this part of the empty car: Masa de esta parte de la cabina vacía
Its centre of gravity, across the line of the rails and measured from that line: Su centro de gravedad, en dirección transversal a la línea de guías y medido desde ella
Its centre of gravity, along the line of the rails from midway between them: Su centro de gravedad, en la línea de guías desde el punto medio entre ellas
All parts of the empty car, which give its mass and centre of gravity: Todas las partes de la cabina vacía, que dan su masa y su centro de gravedad
Mass that hangs in the governor rope's loop, with its pulley; on a lever, as felt at the pulley: Masa que cuelga del lazo del cable del limitador, con su polea; con palanca, la que resulta en la polea
Mass of one metre of the governor rope: Masa de un metro de cable del limitador
The machine's brake, certified and monitored for this duty, stops the overspeed: El freno de la máquina, certificado y vigilado para esta función, detiene la sobrevelocidad
From the landing to where the sensor detects the movement; the greater of up and down: Desde el piso hasta donde el sensor detecta el movimiento; la mayor de subida y bajada
Longest response time of the sensor that detects the movement: Mayor tiempo de respuesta del sensor que detecta el movimiento
Longest time from the sensor's signal until the contactors have cut off motor and brake: Mayor tiempo desde la señal del sensor hasta que los contactores cortan el motor y el freno
Longest time from cutting off the brake until it gives 90 % of its torque: Mayor tiempo desde el corte del freno hasta que da el 90 % de su par
Greatest that a faulty drive can give the car with open doors; 0 if the motor then has no power: La mayor que un accionamiento averiado puede dar a la cabina con las puertas abiertas; 0 si el motor queda entonces sin tensión
