Use, drive and speeds: Uso, accionamiento y velocidades
Hydraulic circuit; none for a screw drive: Circuito hidráulico; none si el accionamiento es de husillo
'Base: how the machine stands, and the data for its stability unless it is anchored': 'Base: cómo se apoya la máquina, y los datos para su estabilidad si no está anclada'
Protection against crushing: Protección contra el aplastamiento
Closing gaps within reach, other than those of the arms: Huecos accesibles que se cierran, aparte de los de los brazos
Overload tests: Pruebas de sobrecarga
The deck and where its load stands: La plataforma y dónde se sitúa su carga
The linkage as a whole: El mecanismo de tijera en conjunto
'Arms: every arm of one frame, two for each stage': 'Brazos: todos los de una tijera, dos por etapa'
The lifting cylinder and where it acts: El cilindro de elevación y dónde actúa
'Lock: a catch that holds the base rollers, and so the loaded platform': 'Bloqueo: retiene los rodillos de la base y, con ello, la plataforma cargada'
Every load-bearing pin, beam and joint is listed, with the design load that it takes: Todos los pasadores, vigas y uniones portantes están declarados, con la carga de cálculo que reciben
What the machine lifts; goods means that nobody rides: Qué eleva la máquina; goods significa que no viaja nadie
Number of fixed landings that the machine serves: Número de niveles fijos a los que sirve la máquina
The platform can travel past a fixed landing: La plataforma puede rebasar un nivel fijo
What works the pump or the screw: Qué acciona la bomba o el husillo
Greatest force on the handle or pedal, raising the rated load: Fuerza máxima en la palanca o el pedal al elevar la carga nominal
Greatest speed of the cylinder's rod, or of the screw's nut, when raising: Velocidad máxima del vástago del cilindro, o de la tuerca del husillo, al subir
Greatest speed of the cylinder's rod, or of the screw's nut, when lowering the rated load: Velocidad máxima del vástago del cilindro, o de la tuerca del husillo, al bajar la carga nominal
Pressure at which the valve passes the pump's whole flow: Presión a la que la válvula deja pasar todo el caudal de la bomba
Burst pressure of the weakest hose, with its end fittings: Presión de rotura del latiguillo menos resistente, con sus racores
Bore of one cylinder; for a plunger, the plunger's diameter: Diámetro interior de un cilindro; si es de émbolo buzo, el diámetro del émbolo
Outside diameter of the rod: Diámetro exterior del vástago
Inside diameter of the rod; 0 mm if it is solid: Diámetro interior del vástago; 0 mm si es macizo
Least specified yield strength of the rod's steel: Límite elástico mínimo especificado para el acero del vástago
Elastic modulus E of the rod's steel: Módulo de elasticidad E del acero del vástago
Lowest of the makers' working pressures for cylinder, pump, valves and lines: La menor de las presiones de servicio que dan los fabricantes de cilindro, bomba, válvulas y conductos
Pressure that cylinders, rigid pipes and fittings all bear with no permanent set: Presión que soportan todos los cilindros, tubos rígidos y racores sin deformación permanente
Flexible pressure lines: Conductos flexibles de presión
Valve that limits the pump's pressure: Válvula que limita la presión de la bomba
A non-return valve holds the load when the pump stops: Una válvula antirretorno retiene la carga cuando la bomba se para
A device at each cylinder stops or slows the descent if a line bursts: Un dispositivo en cada cilindro detiene o frena el descenso si se rompe un conducto
A mobile table is pushed or towed on wheels: Una mesa mobile se empuja o se remolca sobre ruedas
A brake or an equal device prevents unintended travel: Un freno o un dispositivo equivalente impide la traslación involuntaria
Greatest speed along the floor, if self-propelled: Velocidad máxima sobre el suelo, si es autopropulsada
The maker's load rating of the weakest corner wheel: Capacidad de carga del fabricante de la rueda de esquina menos resistente
Distance between the tipping lines, along the platform, with castors swivelled inwards: Distancia entre las aristas de vuelco, a lo largo de la plataforma, con las ruedas giratorias orientadas hacia dentro
Distance between the tipping lines, across the platform, with castors swivelled inwards: Distancia entre las aristas de vuelco, a lo ancho de la plataforma, con las ruedas giratorias orientadas hacia dentro
Distance across the platform from midway between the tipping lines to the raised machine's centre of mass: Distancia a lo ancho de la plataforma del punto medio entre las aristas de vuelco al centro de masas de la máquina elevada
Distance across the platform from midway between the tipping lines to the centre of the raised deck: Distancia a lo ancho de la plataforma del punto medio entre las aristas de vuelco al centro de la plataforma elevada
Height of the scissors' base pins above the floor: Altura de los pasadores de la base de la tijera sobre el suelo
Mass of the whole machine, without load: Masa de toda la máquina, sin carga
Distance along the platform from midway between the tipping lines to the raised machine's centre of mass: Distancia a lo largo de la plataforma del punto medio entre las aristas de vuelco al centro de masas de la máquina elevada
Distance along the platform from midway between the tipping lines to the centre of the raised deck: Distancia a lo largo de la plataforma del punto medio entre las aristas de vuelco al centro de la plataforma elevada
Steepest floor on which the platform may be raised: Mayor pendiente del suelo sobre la que se permite elevar la plataforma
Height of the raised machine's centre of mass above the floor; needed on a slope: Altura del centro de masas de la máquina elevada sobre el suelo; necesaria en pendiente
Height of the load's centre of mass above the deck; needed on a slope: Altura del centro de masas de la carga sobre la superficie de la plataforma; necesaria en pendiente
Greatest wind pressure in service; 0 Pa indoors: Presión del viento máxima en servicio; 0 Pa en interiores
Wind areas of the raised machine and its load, times their force coefficients: Áreas expuestas al viento de la máquina elevada y de su carga, multiplicadas por sus coeficientes de fuerza
Height of the centre of the wind area above the floor: Altura del centro del área expuesta al viento sobre el suelo
Largest part of the body that can enter the gap: Mayor parte del cuerpo que puede entrar en el hueco
Least gap over the travel: Distancia mínima en todo el recorrido
Guards keep people from the scissors and from under the platform's edge: Unos resguardos impiden el acceso a las tijeras y bajo el borde de la plataforma
Where the machine is installed, nobody can reach a moving part: Donde está instalada la máquina, nadie puede alcanzar una pieza móvil
Least gap between an arm and the base frame: Distancia mínima entre un brazo y el bastidor de la base
A bar under every reachable edge of the platform stops the descent: Un marco de seguridad bajo todos los bordes accesibles de la plataforma detiene el descenso
A mechanical prop holds the raised platform for work beneath it: Un puntal mecánico sostiene la plataforma elevada para trabajar debajo
Length of the deck, along the arms: Longitud de la plataforma, a lo largo de los brazos
Width of the deck, across the arms: Ancho de la plataforma, en dirección transversal a los brazos
Mass of the deck with all that is fixed to it; taken at the deck's middle: Masa de la plataforma con todo lo que lleva fijado; se supone en su centro
Distance from the fixed pins to the nearer end of the deck: Distancia de los pasadores fijos al extremo más próximo de la plataforma
Height of the deck's surface above the platform's pins: Altura de la superficie de la plataforma sobre sus pasadores
Farthest that the rated load's centre lies from the deck's middle, lengthwise: Mayor distancia longitudinal del centro de la carga nominal al centro de la plataforma
Shortest footprint of the rated load; 0 m for a point: Menor longitud de apoyo de la carga nominal; 0 m si es puntual
Crossed pairs of arms, one above another: Pares de brazos cruzados, uno sobre otro
Number of identical sets of scissors side by side: Número de tijeras iguales en paralelo
Distance between the middles of the outermost frames: Distancia entre los planos medios de las tijeras exteriores
Distance between an arm's end pins; arms cross midway: Distancia entre los pasadores extremos de un brazo; los brazos se cruzan en su punto medio
Mean mass of one arm, with its share of cross-members and cylinder: Masa media de un brazo, con su parte de travesaños y cilindro
Height from base pins to platform pins, fully lowered: Altura de los pasadores de la base a los de la plataforma, totalmente bajada
Height from base pins to platform pins, fully raised: Altura de los pasadores de la base a los de la plataforma, totalmente elevada
Clear sideways gap between two arms that cross: Distancia libre, en dirección lateral, entre dos brazos que se cruzan
The design's own limit on the arms' slope: Límite propio del diseño para la inclinación de los brazos
Dynamic factor on all weights, for starting and stopping: Coeficiente dinámico sobre todos los pesos, por el arranque y la parada
Loaded strokes in the design life: Carreras con carga en la vida de diseño
The maker's load rating for one roller: Capacidad de carga del fabricante para un rodillo
The tracks of base and platform keep the rollers from lifting: Los carriles de la base y de la plataforma impiden que los rodillos se levanten
Width of each plate, across the arm: Ancho de cada platabanda, en dirección transversal al brazo
Thickness of each plate: Espesor de cada platabanda
Length over which the plates are fully effective: Longitud en la que las platabandas son plenamente eficaces
The arm's stage, counted from the base: Etapa del brazo, contada desde la base
Side of the lift on which the arm's lower pin lies: Lado de la mesa en el que está el pasador inferior del brazo
Cross-section of the arm; its depth is in the frame's plane: Sección del brazo; su altura está en el plano de la tijera
Material of the arm and its plates: Material del brazo y de sus platabandas
Diameter of the hole for the centre pin or its bush: Diámetro del agujero para el pasador central o su casquillo
Notch factor Kf of the centre hole, on the axial stress: Factor de entalla Kf del agujero central, sobre la tensión axial
Fatigue category of the worst weld on the arm, by AISC Table A-3.1: Categoría de fatiga de la soldadura más desfavorable del brazo, según la tabla A-3.1 de AISC
Two identical plates, on top and underneath, centred on the centre pin: Dos platabandas iguales, arriba y abajo, centradas en el pasador central
What carries this end's pin: La pieza que sostiene el pasador de este extremo
The arm that carries this end's pin: El brazo que sostiene el pasador de este extremo
Distance along the arm from its lower pin; if not on an arm, from the fixed pin towards the roller: Distancia a lo largo del brazo desde su pasador inferior; si no va en un brazo, desde el pasador fijo hacia el rodillo
Offset square to the arm, positive on its upper side; if not on an arm, height above the fixed pin: Desplazamiento perpendicular al brazo, positivo en su lado superior; si no va en un brazo, por encima del pasador fijo
Number of identical cylinders side by side, which share the force equally: Número de cilindros iguales en paralelo, que se reparten la fuerza por igual
The maker's rated force for one cylinder as it lifts: Fuerza nominal del fabricante para un cilindro al elevar
The most that the rod can travel: Recorrido máximo del vástago
The maker's length between pins with the rod in: Longitud que da el fabricante entre pasadores con el vástago recogido
The lower pin: El pasador inferior
The upper pin: El pasador superior
Height from base pins to platform pins, at the lowest place where the lock holds: Altura de los pasadores de la base a los de la plataforma, en la posición más baja en la que retiene el bloqueo
A plain cylinder has one stage, and a pin at each end: Un cilindro simple (plain) tiene una sola etapa y un pasador en cada extremo
Diagonals between the frames take a push across the platform: Unas diagonales entre las tijeras toman el empuje transversal de la plataforma
