Use, drive and speeds: Uso, accionamiento y velocidades
Hydraulic circuit; none for a screw drive: Circuito hidráulico; none si el accionamiento es de husillo
How it stands, and what its stability needs unless it is anchored: Cómo se apoya, y los datos para su estabilidad si no está anclada
Protection against crushing: Protección contra el aplastamiento
Closing gaps within reach, other than those of the arms: Huecos accesibles que se cierran, aparte de los de los brazos
Overload tests: Pruebas de sobrecarga
The deck and where its load stands: La plataforma y dónde se sitúa su carga
The linkage as a whole: El mecanismo de tijera en conjunto
'Every arm of one frame: two a stage': 'Todos los brazos de una tijera: dos por etapa'
The lifting cylinder and where it acts: El cilindro de elevación y dónde actúa
A catch that holds the base rollers, and so the loaded platform: Un bloqueo que retiene los rodillos de la base y, con ello, la plataforma cargada
Every load-bearing pin, beam and joint is listed, with the design load that it takes: Todos los pasadores, vigas y uniones portantes están declarados, con la carga de cálculo que reciben
What it lifts; goods means that nobody rides: Qué eleva; goods significa que no viaja nadie
Fixed landings that it serves: Niveles fijos a los que sirve
The platform can travel past a fixed landing: La plataforma puede rebasar un nivel fijo
What works the pump or the screw: Qué acciona la bomba o el husillo
Greatest force on the handle or pedal, raising the rated load: Fuerza máxima en la palanca o el pedal al elevar la carga nominal
Greatest speed of the cylinder's rod, or of the screw's nut, when raising: Velocidad máxima del vástago del cilindro, o de la tuerca del husillo, al subir
The same when lowering the rated load: La misma al bajar la carga nominal
Pressure at which it passes the pump's whole flow: Presión a la que deja pasar todo el caudal de la bomba
Of the weakest hose, with its end fittings: Del latiguillo menos resistente, con sus racores
Of one cylinder; for a plunger, the plunger's diameter: De un cilindro; si es de émbolo buzo, el diámetro del émbolo
Outside diameter of the rod: Diámetro exterior del vástago
Inside diameter of the rod; 0 mm if it is solid: Diámetro interior del vástago; 0 mm si es macizo
Least specified for the rod's steel: Valor mínimo especificado para el acero del vástago
E of the rod's steel: E del acero del vástago
Lowest of the makers' working pressures for cylinder, pump, valves and lines: La menor de las presiones de servicio que dan los fabricantes de cilindro, bomba, válvulas y conductos
That cylinders, rigid pipes and fittings all bear with no permanent set: La que soportan todos los cilindros, tubos rígidos y racores sin deformación permanente
Flexible pressure lines: Conductos flexibles de presión
Valve that limits the pump's pressure: Válvula que limita la presión de la bomba
A non-return valve holds the load when the pump stops: Una válvula antirretorno retiene la carga cuando la bomba se para
A device at each cylinder stops or slows the descent if a line bursts: Un dispositivo en cada cilindro detiene o frena el descenso si se rompe un conducto
A mobile table is pushed or towed on wheels: Una mesa mobile se empuja o se remolca sobre ruedas
A brake or an equal device prevents unintended travel: Un freno o un dispositivo equivalente impide la traslación involuntaria
Greatest along the floor, if self-propelled: La máxima sobre el suelo, si es autopropulsada
Maker's, of the weakest corner wheel: La del fabricante, de la rueda de esquina menos resistente
Between the tipping lines, along the platform, with castors swivelled inwards: Entre las aristas de vuelco, a lo largo de la plataforma, con las ruedas giratorias orientadas hacia dentro
The same across the platform: Lo mismo a lo ancho de la plataforma
Of the scissors' base pins above the floor: De los pasadores de la base de la tijera sobre el suelo
Of the whole machine, without load: De toda la máquina, sin carga
From midway between the tipping lines to the raised machine's centre of mass: Del punto medio entre las aristas de vuelco al centro de masas de la máquina elevada
From midway between the tipping lines to the centre of the raised deck: Del punto medio entre las aristas de vuelco al centro de la plataforma elevada
Steepest floor on which it may be raised: Mayor pendiente del suelo sobre la que se permite elevarla
Of the raised machine's centre of mass above the floor; needed on a slope: Del centro de masas de la máquina elevada sobre el suelo; necesaria en pendiente
Of the load's centre of mass above the deck; needed on a slope: Del centro de masas de la carga sobre la superficie de la plataforma; necesaria en pendiente
Greatest in service; 0 Pa indoors: La máxima en servicio; 0 Pa en interiores
Of the raised machine and its load, times their force coefficients: De la máquina elevada y de su carga, multiplicadas por sus coeficientes de fuerza
Of the centre of that area above the floor: Del centro de esa área sobre el suelo
Largest part of the body that can enter it: Mayor parte del cuerpo que puede entrar en el hueco
Least over the travel: La mínima en todo el recorrido
Guards keep people from the scissors and from under the platform's edge: Unos resguardos impiden el acceso a las tijeras y bajo el borde de la plataforma
Where it is installed, nobody can reach a moving part: Donde está instalada, nadie puede alcanzar una pieza móvil
Least between an arm and the base frame: La mínima entre un brazo y el bastidor de la base
A bar under every reachable edge of the platform stops the descent: Un marco de seguridad bajo todos los bordes accesibles de la plataforma detiene el descenso
A mechanical prop holds the raised platform for work beneath it: Un puntal mecánico sostiene la plataforma elevada para trabajar debajo
Held in the static test: Sostenida en la prueba estática
Raised and lowered in the dynamic test: Se sube y se baja en la prueba dinámica
Of the deck, along the arms: De la plataforma, a lo largo de los brazos
Of the deck, across the arms: De la plataforma, en dirección transversal a los brazos
With all that is fixed to it; taken at the deck's middle: Con todo lo que lleva fijado; se supone en el centro de la plataforma
From the fixed pins to the nearer end of the deck: De los pasadores fijos al extremo más próximo de la plataforma
Of the deck's surface above the platform's pins: De la superficie de la plataforma sobre sus pasadores
Farthest that the rated load's centre lies from the deck's middle, lengthwise: Mayor distancia longitudinal del centro de la carga nominal al centro de la plataforma
Shortest footprint of the rated load; 0 m for a point: Menor longitud de apoyo de la carga nominal; 0 m si es puntual
Crossed pairs of arms, one above another: Pares de brazos cruzados, uno sobre otro
Like sets of scissors side by side: Tijeras iguales en paralelo
Between the middles of the outermost frames: Entre los planos medios de las tijeras exteriores
Between an arm's end pins; arms cross midway: Entre los pasadores extremos de un brazo; los brazos se cruzan en su punto medio
Mean of one arm, with its share of cross-members and cylinder: Media de un brazo, con su parte de travesaños y cilindro
From base pins to platform pins, fully lowered: De los pasadores de la base a los de la plataforma, totalmente bajada
From base pins to platform pins, fully raised: De los pasadores de la base a los de la plataforma, totalmente elevada
Clear, sideways between two arms that cross: Libre, en dirección lateral, entre dos brazos que se cruzan
The design's own limit on the arms' slope: Límite propio del diseño para la inclinación de los brazos
On all weights, for starting and stopping: Sobre todos los pesos, por el arranque y la parada
Loaded strokes in the design life: Carreras con carga en la vida de diseño
The maker's, for one roller: La del fabricante, para un rodillo
The tracks of base and platform keep the rollers from lifting: Los carriles de la base y de la plataforma impiden que los rodillos se levanten
Of each plate, across the arm: De cada platabanda, en dirección transversal al brazo
Of each plate: De cada platabanda
Over which the plates are fully effective: Aquella en la que las platabandas son plenamente eficaces
Counted from the base: Contada desde la base
Side of the lift on which its lower pin lies: Lado de la mesa en el que está su pasador inferior
Its depth is in the frame's plane: Su altura está en el plano de la tijera
Of the arm and its plates: Del brazo y de sus platabandas
Of the hole for the centre pin or its bush: Del agujero para el pasador central o su casquillo
Kf of that hole, on the axial stress: Kf de ese agujero, sobre la tensión axial
Of the worst weld on the arm, by AISC Table A-3.1: De la soldadura más desfavorable del brazo, según la tabla A-3.1 de AISC
Two like plates, on top and underneath, centred on the centre pin: Dos platabandas iguales, arriba y abajo, centradas en el pasador central
What carries this end's pin: La pieza que sostiene el pasador de este extremo
Which arm: Qué brazo
Along the arm from its lower pin; else from the fixed pin towards the roller: A lo largo del brazo desde su pasador inferior; si no va en un brazo, desde el pasador fijo hacia el rodillo
Square to the arm, positive on its upper side; else above the fixed pin: Perpendicular al brazo, positivo en su lado superior; si no va en un brazo, por encima del pasador fijo
Like cylinders side by side, which share the force equally: Cilindros iguales en paralelo, que se reparten la fuerza por igual
The maker's, for one cylinder as it lifts: La del fabricante, para un cilindro al elevar
The most that the rod can travel: Recorrido máximo del vástago
The maker's, between pins with the rod in: La del fabricante, entre pasadores con el vástago recogido
The lower pin: El pasador inferior
The upper pin: El pasador superior
From base pins to platform pins, at the lowest place where it holds: De los pasadores de la base a los de la plataforma, en la posición más baja en la que retiene
A plain cylinder has one stage, and a pin at each end: Un cilindro simple (plain) tiene una sola etapa y un pasador en cada extremo
Diagonals between the frames take a push across the platform: Unas diagonales entre las tijeras toman el empuje transversal de la plataforma
