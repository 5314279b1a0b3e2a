# The descriptions of the fields that every design has, and of those of a traction lift.
Version of the design file format: Versión del formato del archivo de diseño
Name of the design, for reports: Nombre del diseño, para los informes
Project that the design belongs to, for reports: Proyecto al que pertenece el diseño, para los informes
Who made the design, for reports: Quién hizo el diseño, para los informes
Revision of the design, for reports: Revisión del diseño, para los informes
Kind of machine: Tipo de máquina
Editions to check against: Ediciones con las que se comprueba
Load for which the machine is built: Carga para la que se construye la máquina
Factor of safety that the design sets itself, for parts that state none: Coeficiente de seguridad que fija el propio diseño, para las piezas que no indican ninguno
"Method of AISC 360: members state service loads under asd, factored ones under lrfd": "Método de AISC 360: las barras indican cargas de servicio con asd y cargas mayoradas con lrfd"
Steel beams, columns and ties: Vigas, pilares y tirantes de acero
Least elastic section modulus about x: Menor módulo resistente elástico respecto a x
Least elastic section modulus about y: Menor módulo resistente elástico respecto a y
Groups of fillet welds: Grupos de soldaduras en ángulo
Bolted joints: Uniones atornilladas
Distance from one thread to the next: Distancia de un filete al siguiente
Anchors in concrete or masonry: Anclajes en hormigón o mampostería
Pins and axles: Pasadores y ejes fijos
Spur, rack and worm meshes: Engranajes rectos, de cremallera y de tornillo sin fin
Shafts: Ejes
Parallel keys: Chavetas paralelas
Rolling bearings: Rodamientos
Stresses from a finite-element analysis: Tensiones de un análisis por elementos finitos
Sets of resilient mounts under a machine: Juegos de apoyos elásticos bajo una máquina
What it carries; heavy_goods is loaded by fork-lift truck: Lo que transporta; heavy_goods se carga con carretilla elevadora
Speed of the car: Velocidad de la cabina
Lowest to highest landing: De la parada más baja a la más alta
Of the guide rails from the vertical: De las guías respecto a la vertical
"With reduced-stroke buffers: least braking distance from rated speed to the buffer": "Con amortiguadores de carrera reducida: menor distancia de frenado desde la velocidad nominal hasta el amortiguador"
The car with its frame: La cabina con su bastidor
Empty car with its frame, doors and fittings: Cabina vacía con su bastidor, puertas y accesorios
Inside, along the line of the rails: Interior, en la dirección de la línea de guías
Inside, across the line of the rails: Interior, transversal a la línea de guías
Clear inside height: Altura libre interior
Available floor area; state it if recesses add to width times depth: Superficie útil; indíquela si hay entrantes que se suman a width por depth
From the inside of the front wall to the shut door; the deepest panel: De la cara interior de la pared frontal a la puerta cerrada; la hoja más alejada
Between the uprights of the entrance; of all entrances together: Entre los montantes de la embocadura; de todas las embocaduras juntas
Number of persons shown in the car: Número de personas indicado en la cabina
Detects an overload: Detecta una sobrecarga
Load in the car at which it prevents a start: Carga en la cabina con la que impide el arranque
Truck that enters while loading and is not part of the rated load: Carretilla que entra durante la carga y no forma parte de la carga nominal
Least friction in the well that is guaranteed: Rozamiento mínimo garantizado en el hueco
Middle of the floor: Centro del suelo
Across the line of the rails, along the car's depth: Transversal a la línea de guías, en la dirección del fondo de la cabina
Along the line of the rails, from midway between them: En la dirección de la línea de guías, desde el punto medio entre ellas
Centre of gravity of the empty car: Centro de gravedad de la cabina vacía
Where the ropes carry the car: Punto en que los cables sostienen la cabina
Middle of the sill that is worst for the rails: Centro de la pisadera más desfavorable para las guías
Walls, linings and vents: Paredes, revestimientos y orificios de ventilación
Elastic, under 300 N on 5 cm2 at the worst point: Elástica, con 300 N sobre 5 cm2 en el punto más desfavorable
Permanent deformation left by that force: Deformación permanente que deja esa fuerza
Permanent deformation left by 1000 N on 100 cm2: Deformación permanente que dejan 1000 N sobre 100 cm2
No wall, floor or roof material is dangerous by its flammability or its fumes: Ningún material de paredes, suelo o techo es peligroso por su inflamabilidad o sus humos
Of the flooring, to EN 13501-1: Del revestimiento del suelo, según EN 13501-1
Of the worst wall finish, to EN 13501-1: Del peor acabado de las paredes, según EN 13501-1
Of the worst ceiling finish, to EN 13501-1: Del peor acabado del techo, según EN 13501-1
Effective, in the upper part of the car: Efectiva, en la parte alta de la cabina
Effective, in the lower part of the car: Efectiva, en la parte baja de la cabina
The apron under the sill: El faldón bajo la pisadera
Of the vertical part, without the chamfer: De la parte vertical, sin el chaflán
Along the sill: A lo largo de la pisadera
To the horizontal: Respecto a la horizontal
Of the chamfer on a horizontal plane: Del chaflán sobre un plano horizontal
Elastic, under 300 N on 5 cm2 at the foot of the vertical part: Elástica, con 300 N sobre 5 cm2 en el extremo inferior de la parte vertical
The roof: El techo
Borne without set on each of two areas of 0.2 x 0.2 m, anywhere: Soportada sin deformación permanente en cada una de dos superficies de 0.2 x 0.2 m, en cualquier lugar
Borne without set on one area of 0.3 x 0.3 m, anywhere: Soportada sin deformación permanente en una superficie de 0.3 x 0.3 m, en cualquier lugar
Of the clear area for standing: De la superficie libre para estar de pie
Greatest free distance from the roof's edge to the well wall: Mayor distancia libre del borde del techo a la pared del hueco
Above the roof; 0 mm if there is none: Sobre el techo; 0 mm si no lo hay
A balustrade can be fitted to it: Se le puede montar una barandilla
The balustrade: La barandilla
Roof to the top of the handrail: Del techo a la parte superior del pasamanos
Greatest free distance from the handrail's outer edge to the well wall: Mayor distancia libre del borde exterior del pasamanos a la pared del hueco
Outer edge to inner edge: Del borde exterior al borde interior
Least, horizontally, from its outer edge to any part in the well: Mínima, en horizontal, de su borde exterior a cualquier elemento del hueco
Greatest from the edge of the roof: Máxima desde el borde del techo
There is a bar at half its height: Hay una barra a media altura
Emergency trap door: Trampilla de socorro
Clear opening: Paso libre
The counterweight: El contrapeso
With its frame: Con su bastidor
Along the line of its rails: En la dirección de la línea de sus guías
Across the line of its rails: Transversal a la línea de sus guías
The counterweight's safety gear: El paracaídas del contrapeso
buffered is instantaneous with buffered effect: buffered es instantáneo con efecto amortiguado
Gears one above another; a pair of blocks is one set: Paracaídas situados uno sobre otro; un par de cajas de cuñas es un juego
Certified mass for the setting of a progressive gear, all sets together: Masa certificada para la regulación de un paracaídas progresivo, entre todos los juegos
Mean, of all sets together; derived from set_mass if omitted: Media, de todos los juegos juntos; si se omite, se deduce de set_mass
Pull of the governor rope that engages it: Esfuerzo del cable del limitador que lo hace actuar
Slope of the evenly loaded car's floor after the gear acts: Inclinación del suelo de la cabina, con la carga repartida uniformemente, tras actuar el paracaídas
Least total mass in the maker's range: Masa total mínima de la gama del fabricante
Greatest total mass in the maker's range, all sets together: Masa total máxima de la gama del fabricante, entre todos los juegos
Greatest tripping speed in its certificate: Velocidad máxima de disparo según su certificado
Thinnest rail blade in its certificate: Espesor mínimo de la cabeza de la guía según su certificado
Thickest rail blade in its certificate: Espesor máximo de la cabeza de la guía según su certificado
Least width of running face that its jaws need: Anchura mínima de superficie de deslizamiento que necesitan sus cuñas
Rails that it is certified for: Guías para las que está certificado
State of the rails that it is certified for: Estado de las guías para el que está certificado
The rails that it grips are oiled in service: Las guías sobre las que actúa van lubricadas en servicio
The governor of its safety gear: El limitador de velocidad de su paracaídas
Car speed at which it trips the safety gear: Velocidad de la cabina a la que dispara el paracaídas
Car speed at which its switch stops the machine: Velocidad de la cabina a la que su contacto detiene la máquina
The lift's speed is not tied to the mains frequency: La velocidad del ascensor no depende de la frecuencia de la red
Greatest travel of the rope between two points where it can trip: Mayor recorrido del cable entre dos puntos en los que puede disparar
Least pull that it is sure to put on the safety gear when it trips: Esfuerzo mínimo que ejerce con certeza sobre el paracaídas al disparar
Pitch diameter of the smaller of its pulley and the tension pulley: Diámetro primitivo de la menor entre su polea y la polea tensora
Nominal diameter of its rope: Diámetro nominal de su cable
Minimum breaking force of its rope: Carga mínima de rotura de su cable
Greatest on tripping; derived for a V groove that grips by friction alone: Máxima al disparar; se deduce para una garganta en V que agarra solo por rozamiento
In each fall at the governor at rest, with the rope's own weight: En cada ramal, junto al limitador y en reposo, con el peso propio del cable
Of the V groove, if it grips the rope by friction alone over half a turn: De la garganta en V, si agarra el cable solo por rozamiento a lo largo de media vuelta
A pulley tensions its rope: Una polea tensa su cable
A safety switch stops the machine if its rope breaks or stretches: Un contacto de seguridad detiene la máquina si su cable se rompe o se alarga
Least rated speed in the maker's range: Velocidad nominal mínima de la gama del fabricante
Greatest rated speed in the maker's range: Velocidad nominal máxima de la gama del fabricante
Least tripping speed in the maker's range: Velocidad de disparo mínima de la gama del fabricante
Greatest tripping speed in the maker's range: Velocidad de disparo máxima de la gama del fabricante
Filler weights; none if it is one piece: Pesas; none si es de una sola pieza
What keeps them in place: Lo que las mantiene en su sitio
Number of tie rods, if there is no frame: Número de tirantes, si no hay bastidor
The fillers are of metal: Las pesas son metálicas
Ropes and all else that hangs in the well: Los cables y todo lo demás que cuelga en el hueco
"Rope speed over car speed: 1:1, 2:1": "Velocidad de los cables dividida por la de la cabina: 1:1, 2:1"
Number of independent ropes, not of falls: Número de cables independientes, no de ramales
One suspension rope: Un cable de suspensión
The ropes' ends; the weaker if they differ: Los amarres de los cables; el más débil si son distintos
How the rope's end is held: Cómo se sujeta el extremo del cable
Rope grips behind the thimble, at each end: Sujetacables tras el guardacabos, en cada extremo
Force that the joint with one rope withstands: Fuerza que resiste la unión con un cable
Shown to be as safe as the types that EN 81-1 lists: Se ha demostrado que es tan seguro como los tipos que enumera EN 81-1
What evens out the ropes' tensions automatically, at one end at least: Lo que iguala automáticamente la tensión de los cables, al menos en un extremo
An electric safety device stops the lift if one rope stretches: Un dispositivo eléctrico de seguridad detiene el ascensor si un cable se alarga
Rope still hanging on a side that is at the top of its travel: Cable que aún cuelga en un lado cuando este está en lo alto de su recorrido
All compensating chains or ropes together: Todas las cadenas o cables de compensación juntos
Only chains and belts may be untensioned; ropes need a tension pulley: Solo las cadenas y las correas pueden ir sin tensar; los cables necesitan polea tensora
Untensioned compensation is guided near its loop: La compensación sin tensar va guiada cerca de su bucle
Breaking force of all the compensation together, or of its fixings if less: Carga de rotura de toda la compensación junta, o la de sus amarres si es menor
Tensions the compensating ropes: Tensa los cables de compensación
Pitch diameter of the tension pulley: Diámetro primitivo de la polea tensora
Nominal diameter of the compensating ropes: Diámetro nominal de los cables de compensación
The tension comes from a weight: La tensión la da un peso
An electric safety device monitors the tension: Un dispositivo eléctrico de seguridad controla la tensión
Guarded against injury, ropes leaving their grooves and foreign objects: Con protección contra lesiones, salida de los cables de sus gargantas y entrada de cuerpos extraños
The tension pulley has an anti-rebound device: La polea tensora tiene un dispositivo antirrebote
All travelling cables together: Todos los cordones de maniobra juntos
The traction sheave: La polea de tracción
Pitch diameter: Diámetro primitivo
"Rope retainers: one where the ropes enter, one where they leave, and any between": "Retenedores de los cables: uno a la entrada de los cables, otro a la salida y los intermedios que haya"
Part of the arc of contact below its axis: Parte del arco de contacto que queda por debajo de su eje
Whether the ropes pass over it once or twice: Si los cables pasan por ella una o dos veces
Arc of contact; both passes together in double wrap: Arco de contacto; con doble abrazamiento, la suma de los dos pasos
Horizontal, between the falls that hang to the car and the counterweight: En horizontal, entre los ramales que bajan a la cabina y al contrapeso
The grooves: Las gargantas
Round seat or V: Semicircular o en V
Opening angle, gamma; 180 deg less the arc of a round seat: Ángulo de abertura, gamma; en una garganta semicircular, 180 deg menos el arco del asiento
Undercut angle, beta; 0 deg for a plain groove: Ángulo de la entalla, beta; 0 deg en una garganta sin entalla
Whether the groove is hardened: Si la garganta está templada
Every pulley of the suspension ropes but the traction sheave; {} for none: Todas las poleas de los cables de suspensión salvo la de tracción; {} si no hay ninguna
Arc of contact: Arco de contacto
Of its axis below the sheave's, if it is the deflector or secondary pulley: De su eje por debajo del de la polea de tracción, si es la polea de desvío o la secundaria
Whether it bends the rope back against the previous bend: Si flexiona el cable en sentido contrario al de la flexión anterior
Free rope from the previous wheel, if that length is fixed: Cable libre desde la polea anterior, si esa longitud es fija
"Turn of the bend from the previous one: 0 deg the same way, 180 deg opposite": "Giro de la flexión respecto a la anterior: 0 deg en el mismo sentido, 180 deg en el contrario"
Whether the most worn length of rope runs over it: Si pasa por ella el tramo de cable que más se desgasta
Times that the rope runs over it; usually 2 in double wrap: Veces que el cable pasa por ella; normalmente 2 con doble abrazamiento
Moment of inertia: Momento de inercia
Riding on the car or the counterweight, or fixed on that side of the sheave: Montada en la cabina o en el contrapeso, o fija en ese lado de la polea de tracción
The driving machine: La máquina de tracción
Above or below the travel of the car: Por encima o por debajo del recorrido de la cabina
An electric safety device stops the machine if the car or the counterweight stalls: Un dispositivo eléctrico de seguridad detiene la máquina si la cabina o el contrapeso quedan retenidos
With its motor, brake, sheave and bedplate: Con su motor, freno, polea de tracción y bancada
How the motor turns the sheave; belt if belts lie between motor and brake: Cómo mueve el motor la polea de tracción; belt si hay correas entre el motor y el freno
Belts between the motor and the braked part: Correas entre el motor y el elemento frenado
Sheave, brake and rotor; the motor shaft's times the gear ratio squared: Polea de tracción, freno y rotor; la del eje del motor, multiplicada por el cuadrado de la relación de reducción
Of shoes, ropes and pulleys, without the gear: De guiaderas, cables y poleas, sin el reductor
Of the gear and any belts, with the motor driving: Del reductor y de las correas, si las hay, cuando el motor arrastra la carga
Greatest rated load that the maker allows with this roping: Carga nominal máxima que admite el fabricante con esta relación de suspensión
The motor's rated torque times the gear ratio: Par nominal del motor multiplicado por la relación de reducción
The motor's greatest starting torque times the gear ratio: Par máximo de arranque del motor multiplicado por la relación de reducción
Mechanical output of the motor: Potencia mecánica que entrega el motor
Share of the time for which the motor may give its rated torque: Fracción del tiempo durante la que el motor puede dar su par nominal
Greatest speed of the sheave that the maker allows: Velocidad máxima de la polea de tracción que admite el fabricante
Greatest static load on the sheave shaft that the maker allows: Carga estática máxima en el eje de la polea de tracción que admite el fabricante
Means of moving the car by hand: Medios para mover la cabina a mano
By hand, to raise the car with its rated load: A mano, para subir la cabina con su carga nominal
By hand, to bring the car to a landing: A mano, para llevar la cabina a una parada
An electrical means with its own supply brings the car to a landing: Un medio eléctrico con alimentación propia lleva la cabina a una parada
The machine's brake: El freno de la máquina
"For traction: enter the design figure, usually 0.5 m/s2, not the brake's own, which is derived": "Para la adherencia: indique el valor de cálculo, normalmente 0.5 m/s2, y no el propio del freno, que se calcula"
What the linings act on, or a band brake: Sobre qué actúan las guarniciones, o bien un freno de cinta
Guided compression springs or weights apply it: Lo aplican muelles de compresión guiados o pesos
Independent, equal sets of mechanical parts: Juegos de piezas mecánicas independientes e iguales
Of one set; on a motor shaft, times the gear ratio: De un juego; si está en el eje del motor, multiplicado por la relación de reducción
Longest stop from rated speed with 125 % load that the design allows itself: Mayor tiempo de parada desde la velocidad nominal, con el 125 % de carga, que admite el propio diseño
Independent electromechanical devices that cut its current: Dispositivos electromecánicos independientes que cortan su corriente
A safety circuit cuts its current: Un circuito de seguridad corta su corriente
Guide rails: Guías
Number of rails: Número de guías
The T section: El perfil en T
A rail of the catalog: Una guía del catálogo
How the running faces are made: Cómo se fabrican las superficies de deslizamiento
Cross-section: Sección transversal
Of one rail: De una guía
Resists forces in the plane of the rails: Resiste las fuerzas en el plano de las guías
Resists forces across the plane of the rails: Resiste las fuerzas perpendiculares al plano de las guías
Radius of gyration about x; derived if omitted: Radio de giro respecto a x; se deduce si se omite
Radius of gyration about y; derived if omitted: Radio de giro respecto a y; se deduce si se omite
Back of the foot to the tip of the blade: Del dorso del patín a la punta de la cabeza
Width of the foot: Anchura del patín
Of the foot where it meets the neck: Del patín en su unión con el cuello
Of the neck that joins blade and foot: Del cuello que une la cabeza y el patín
Between the running faces: Entre las superficies de deslizamiento
Of the running faces: De las superficies de deslizamiento
Of the steel, Rm: Del acero, Rm
Of the steel at fracture, A5: Del acero en la rotura, A5
Of the steel: Del acero
Of one line of rail: De una línea de guía, de extremo a extremo
Greatest distance between brackets: Mayor distancia entre fijaciones
Between upper and lower guide shoes: Entre las guiaderas superiores y las inferiores
Kind of guide shoe: Tipo de guiadera
Of a sliding shoe's lining where it bears on the side of the blade, tip to foot: De la guarnición de una guiadera deslizante, donde apoya en el flanco de la cabeza, medida de la punta hacia el patín
Of a sliding shoe's lining, along the rail: De la guarnición de una guiadera deslizante, a lo largo de la guía
Greatest less least distance between the rails over their height: Distancia máxima menos distancia mínima entre las guías en toda su altura
Of brackets and building, across the rails: De las fijaciones y el edificio, transversal a la línea de guías
Of brackets and building, along the rails: De las fijaciones y el edificio, en la dirección de la línea de guías
Push-through force of all the clips of one rail: Fuerza de deslizamiento de todas las bridas de una guía
On one rail from equipment that machine.support does not cover, with its impact factor: Sobre una guía, por los equipos que no cubre machine.support, con su coeficiente de impacto
Buffers in the pit: Amortiguadores del foso
Spring, elastomer or hydraulic, in the usual case: Por lo general, de muelle, de elastómero o hidráulico
Number of buffers that share the load: Número de amortiguadores que se reparten la carga
Total possible stroke; derived from a spring if omitted: Carrera total posible; si se omite, se deduce del muelle
Of one linear buffer at full stroke; derived from a spring if omitted: De un amortiguador lineal al final de su carrera; si se omite, se deduce del muelle
Speed at which it is hit, if a monitored slowdown allows a reduced stroke: Velocidad a la que recibe el impacto, si una ralentización controlada permite una carrera reducida
One coil spring of a linear buffer: Un muelle helicoidal de un amortiguador lineal
Of the round wire: Del alambre redondo
"Of the coils: outside diameter less one wire": "De las espiras: diámetro exterior menos un diámetro de alambre"
Coils that deflect: Espiras que se deforman
With the end coils: Con las espiras de los extremos
Unloaded: Sin carga
Form of the end coils: Forma de las espiras de los extremos
"Of the wire: G, not E": "Del alambre: G, no E"
Its grade, which gives its strength: Su grado, que determina su resistencia
A spring wire of the catalog: Un alambre para muelles del catálogo
A of the tensile strength A / d^m, d in mm: A de la resistencia a tracción A / d^m, con d en mm
m of the tensile strength A / d^m: m de la resistencia a tracción A / d^m
Thinnest wire for which A and m hold: Alambre más fino para el que valen A y m
Thickest wire for which A and m hold: Alambre más grueso para el que valen A y m
Static shear stress over the tensile strength: Tensión cortante estática dividida por la resistencia a tracción
A table of strengths that replaces A and m for thick wire: Una tabla de resistencias que sustituye a A y m para alambre grueso
Least, of wire of this diameter; derived from the grade if omitted: Mínima, del alambre de este diámetro; si se omite, se deduce del grado
Both ends held square, both able to tilt, or the top able to move sideways: Ambos extremos sujetos a escuadra, ambos libres de inclinarse, o el superior libre de desplazarse lateralmente
It stores energy, and its return movement is damped: Acumula energía y su movimiento de retorno está amortiguado
Of an unloaded non-linear buffer, without its fixings: De un amortiguador no lineal sin carga, sin sus fijaciones
Type test of a non-linear or dissipating buffer: Examen de tipo de un amortiguador no lineal o de disipación de energía
Least mass on one buffer: Masa mínima sobre un amortiguador
Greatest mass on one buffer: Masa máxima sobre un amortiguador
Greatest speed of impact, not the rated speed: Velocidad máxima de impacto, no la velocidad nominal
Greatest mean of the free-fall tests: Mayor valor medio de los ensayos de caída libre
Highest peak of those tests: Mayor pico de esos ensayos
Longest time above 2.5 g in those tests: Mayor tiempo por encima de 2.5 g en esos ensayos
Greatest of those tests, for a non-linear buffer: Máxima de esos ensayos, para un amortiguador no lineal
Those tests left no lasting deformation: Esos ensayos no dejaron deformación permanente
Least travel past the end landing before this buffer is touched: Menor recorrido más allá de la parada extrema antes de tocar este amortiguador
The lower one for the car's buffer, the upper for the counterweight's: El inferior para el amortiguador de la cabina, el superior para el del contrapeso
Travel past the end landing at which it acts: Recorrido más allá de la parada extrema al que actúa
The floor of the pit, and what lies under it: El fondo del foso y lo que hay debajo
People can reach a space under the pit: Hay un espacio accesible a personas bajo el foso
Spread load that the floor is designed for: Carga repartida para la que se calcula el fondo del foso
A solid pier runs from under the counterweight's buffers to firm ground: Un pilar macizo baja desde los amortiguadores del contrapeso hasta terreno firme
The car's safety gear: El paracaídas de la cabina
The car's overspeed governor: El limitador de velocidad de la cabina
Protection against overspeed upwards: Protección contra la sobrevelocidad en subida
What it brakes; motor_shaft is behind a gearbox or belt: Elemento que frena; motor_shaft queda tras un reductor o una correa
Upward speed of the car at which it acts: Velocidad de subida de la cabina a la que actúa
It stops the car, or slows it to the speed that the counterweight's buffer is made for: Detiene la cabina, o la frena hasta la velocidad para la que está diseñado el amortiguador del contrapeso
Greatest that it gives the empty car: Máxima que produce en la cabina vacía
Protection against movement with the doors open: Protección contra el movimiento con las puertas abiertas
It detects movement before the car leaves the unlocking zone: Detecta el movimiento antes de que la cabina salga de la zona de desenclavamiento
No levelling, re-levelling or preliminary operation with open doors: No hay nivelación, renivelación ni maniobra preliminar con las puertas abiertas
It stops the car with the machine's brake, certified and monitored for this duty: Detiene la cabina con el freno de la máquina, certificado y supervisado para esta función
Farthest from the landing that the car stops, with any load and handling device: Mayor distancia del piso a la que se detiene la cabina, con cualquier carga y medio de manutención
Landing sill to the foot of the apron once stopped going up; 0 if they overlap: De la pisadera de piso al borde inferior del faldón tras detenerse en subida; 0 si se solapan
Least height left open between a sill and the opposite lintel once stopped: Menor altura que queda libre entre una pisadera y el dintel opuesto tras detenerse
Greatest that it gives the car: Máxima que produce en la cabina
The control system: La maniobra
The slowdown at the ends of travel is monitored: La ralentización en los extremos del recorrido está controlada
Of the car in a normal start and stop: De la cabina en un arranque y una parada normales
In the busiest hour: En la hora punta
Mean distance between stops in the busiest hour: Distancia media entre paradas en la hora punta
Of the car with half load at mid travel: De la cabina con media carga a mitad del recorrido
Of a normal run over the whole travel: De un viaje normal por todo el recorrido
After which the limiter stops a motor that does not move the car: Tras el cual el limitador de tiempo de marcha detiene un motor que no mueve la cabina
Greatest step between the sills on stopping, up or down: Mayor desnivel entre las pisaderas al parar, hacia arriba o hacia abajo
Greatest step between the sills while loading, up or down: Mayor desnivel entre las pisaderas durante la carga, hacia arriba o hacia abajo
On approach with the doors open; 0 m/s if they stay shut: En la aproximación con las puertas abiertas; 0 m/s si permanecen cerradas
While re-levelling with the doors open; 0 m/s if it never does: Al renivelar con las puertas abiertas; 0 m/s si nunca lo hace
Greatest speed in inspection operation: Velocidad máxima en la maniobra de inspección
In inspection, with 2 m or less above a standing area on the roof or in the pit: En inspección, con 2 m libres o menos sobre una zona pisable del techo de cabina o del foso
Emergency electrical operation: Maniobra eléctrica de socorro
Greatest speed of the car: Velocidad máxima de la cabina
An intercom with emergency supply joins the car and the rescue point: Un interfono con alimentación de emergencia une la cabina con el puesto de rescate
The well: El hueco
Strength of the weakest wall, by test or calculation: Resistencia de la pared más débil, por ensayo o por cálculo
Elastic, under 1000 N on 0.3 x 0.3 m at the worst point: Elástica, con 1000 N sobre 0.3 x 0.3 m en el punto más desfavorable
Guards of a partly enclosed well; none if it is fully enclosed: Cerramiento de un hueco parcialmente cerrado; none si está totalmente cerrado
Least, on a side with landing doors: Mínima, en un lado con puertas de piso
Least, on the other sides that people can reach: Mínima, en los demás lados accesibles a personas
Least, horizontally, from those other sides to moving parts: Mínima, en horizontal, de esos otros lados a las partes móviles
Another lift runs in the same well: Otro ascensor circula por el mismo hueco
Least, horizontally, from the car roof's edge or balustrade to the next lift's moving parts: Mínima, en horizontal, del borde del techo de cabina o de su barandilla a las partes móviles del ascensor contiguo
Between the lifts of a shared well: Entre los ascensores de un hueco común
Of its top above the lowest landing: De su borde superior sobre la parada más baja
It runs the whole height of the well: Abarca toda la altura del hueco
Least between car and counterweight, with all that they carry: Mínima entre cabina y contrapeso, con todo lo que llevan montado
Greatest from the wall facing the entrance to the car's sill, door frame or door edge: Máxima de la pared situada frente a la embocadura a la pisadera, el marco o el borde de la puerta de cabina
Longest stretch of that wall where the gap is over 150 mm, if there is one: Tramo más largo de esa pared en que la distancia supera 150 mm, si lo hay
Greatest from the car sill to a landing sill: Máxima de la pisadera de cabina a una pisadera de piso
Greatest between car door and landing door that gives access to the well: Máxima entre la puerta de cabina y la de piso que deja acceso al hueco
Least height of the smooth, continuous wall under a landing sill: Altura mínima de la pared lisa y continua bajo una pisadera de piso
Greatest rise from one sill to the next, of landing or emergency doors: Mayor desnivel de una pisadera a la siguiente, de puertas de piso o de socorro
The smallest emergency door of the well: La menor de las puertas de socorro del hueco
"Clearances with the car at its highest position, without the jump: the rules add it": "Distancias libres con la cabina en su posición más alta, sin descontar el salto: las reglas lo añaden"
"Clearances with the counterweight on its compressed buffers, without the jump: the rules add it": "Distancias libres con el contrapeso sobre sus amortiguadores comprimidos, sin descontar el salto: las reglas lo añaden"
Further travel upwards that the car's rails allow, without the jump: Recorrido adicional hacia arriba que permiten las guías de cabina, sin descontar el salto
Least free height over any part of the roof where one can stand, without the jump: Menor altura libre sobre cualquier zona pisable del techo, sin descontar el salto
Free height over roof equipment but shoes, rope terminations and balustrade, without the jump: Altura libre sobre los equipos del techo, salvo guiaderas, amarres de cables y barandilla, sin descontar el salto
Free height over guide shoes and rope terminations, without the jump: Altura libre sobre guiaderas y amarres de cables, sin descontar el salto
Free height over the balustrade, without the jump: Altura libre sobre la barandilla, sin descontar el salto
On a slant, from the handrail to ceiling parts over 0.4 m inward of it, without the jump: En oblicuo, del pasamanos a los elementos del techo del hueco situados a más de 0.4 m de él hacia el interior, sin descontar el salto
Rise that an anti-rebound tension pulley allows the car: Subida que permite a la cabina una polea tensora con antirrebote
Refuge space on the car roof, without the jump: Espacio de refugio sobre el techo de cabina, sin descontar el salto
"Posture on its sign: type 1, 2 or 3 of EN 81-20": "Postura que muestra su señal: tipo 1, 2 o 3 de EN 81-20"
Of the clear box, in plan: Del volumen libre, en planta
Of the clear box: Del volumen libre
Separate spaces of at least this size: Espacios separados de al menos este tamaño
People that the sign allows there at once: Personas que la señal admite allí a la vez
The pit; clearances with the car on its compressed buffers: El foso; distancias libres con la cabina sobre sus amortiguadores comprimidos
Lowest landing to the pit floor: De la parada más baja al fondo del foso
Further travel upwards that the counterweight's rails allow, without the jump: Recorrido adicional hacia arriba que permiten las guías del contrapeso, sin descontar el salto
Floor to the lowest car part but the apron and parts beside the rails: Del fondo del foso a la parte más baja de la cabina, salvo el faldón y las piezas contiguas a las guías
Floor to the lower edge of the apron: Del fondo del foso al borde inferior del faldón
Horizontally, from that edge to the wall: En horizontal, de ese borde a la pared
Free height from the highest fixed parts but the buffers to the car: Altura libre desde las partes fijas más altas, salvo los amortiguadores, hasta la cabina
Refuge space on the pit floor: Espacio de refugio en el fondo del foso
An access door, or a ladder from the lowest landing: Una puerta de acceso, o una escala desde la parada más baja
The layout of the building allows no access door: La disposición del edificio no permite una puerta de acceso
A stop switch can be reached from the entrance and from the floor: Hay un interruptor de parada al alcance desde la entrada y desde el fondo del foso
The pit has a socket outlet: El foso tiene una toma de corriente
The well lighting can be switched from the entrance to the pit: El alumbrado del hueco puede accionarse desde la entrada al foso
The pit has a permanent inspection control station: El foso tiene una botonera de inspección permanente
From that station to a refuge space: De esa botonera a un espacio de refugio
Guards the run of the counterweight: Protege el recorrido del contrapeso
Above the pit floor: Sobre el fondo del foso
Twice the distance from the counterweight's middle to the screen's nearer side: El doble de la distancia del centro del contrapeso al lado más próximo de la pantalla
Landing and car doors: Puertas de piso y de cabina
The landing doors: Las puertas de piso
How it opens; the first two slide horizontally: Cómo se abre; las dos primeras opciones son correderas horizontales
Its panels have no openings: Sus hojas no tienen aberturas
Greatest between panels, or panel and frame or sill, when shut: Máxima entre hojas, o entre hoja y marco o pisadera, con la puerta cerrada
Elastic, under 300 N on 5 cm2: Elástica, con 300 N sobre 5 cm2
Left by 300 N on 5 cm2: La que dejan 300 N sobre 5 cm2
It stays safe and working after 1000 N on 100 cm2: Sigue siendo segura y funcionando tras 1000 N sobre 100 cm2
The car door: La puerta de cabina
Clear height of the landing entrances: Altura libre de los accesos de piso
Clear height of the car entrance: Altura libre del acceso de cabina
Clear width of the widest landing entrance: Anchura libre del acceso de piso más ancho
By which a landing entrance is wider than the car's, on the worse side: Lo que un acceso de piso excede en anchura al de cabina, en el lado más desfavorable
The gaps were measured on doors worn in service: Las holguras se midieron en puertas desgastadas por el uso
Opened by 150 N on the leading landing panel, at the worst point: La que abren 150 N sobre la hoja rápida de la puerta de piso, en el punto más desfavorable
The car door or the landing doors close under power: La puerta de cabina o las de piso tienen cierre motorizado
Car and landing doors are driven together: Las puertas de cabina y de piso se accionan juntas
Needed to stop the door closing, after the first third of its travel: Necesaria para impedir el cierre de la puerta, pasado el primer tercio de su recorrido
Panels and all rigidly joined to them; both doors if coupled: Las hojas y todo lo unido rígidamente a ellas; ambas puertas si van acopladas
Mean closing speed of the fastest panel: Velocidad media de cierre de la hoja más rápida
Mean closing speed with the reopening device off; 0 m/s if it never is: Velocidad media de cierre con el dispositivo de reapertura anulado; 0 m/s si nunca se anula
What reopens the door for a person in its way: Lo que reabre la puerta cuando hay una persona en su recorrido
Lowest point that the reopening device covers, above the car sill: Punto más bajo que cubre el dispositivo de reapertura, sobre la pisadera de cabina
Highest point that the reopening device covers, above the car sill: Punto más alto que cubre el dispositivo de reapertura, sobre la pisadera de cabina
Above or below the landing, whichever is greater: Por encima o por debajo del nivel de piso, la mayor de las dos
Of the landing lock before the car can start: De la cerradura de piso antes de que la cabina pueda arrancar
That the landing lock holds in the opening direction without permanent set: La que resiste la cerradura de piso en el sentido de apertura sin deformación permanente
The car door is locked mechanically outside the unlocking zones: La puerta de cabina queda enclavada mecánicamente fuera de las zonas de desenclavamiento
By which the car door can be opened from inside, outside the unlocking zone: Lo que puede abrirse la puerta de cabina desde dentro, fuera de la zona de desenclavamiento
The machine room; none if the machine is in the well: El cuarto de máquinas; none si la máquina está en el hueco
Least clear height at the working areas: Menor altura libre en las zonas de trabajo
Of the control panels and cabinets: De los cuadros y armarios de maniobra
Of the clear floor in front of the panels: De la superficie libre delante de los cuadros
Of the clear floor at moving parts and for hand winding: De la superficie libre junto a las partes móviles y para la maniobra manual
Least clear height on the way to the working areas: Menor altura libre en el paso a las zonas de trabajo
Least clear width on the way to the working areas: Menor anchura libre en el paso a las zonas de trabajo
No moving part or hot surface lies beside that way: No hay partes móviles ni superficies calientes junto a ese paso
Clear height above its rotating parts: Altura libre sobre sus partes giratorias
How people enter: Cómo entran las personas
Clear width of the access door: Anchura libre de la puerta de acceso
Clear height of the access door: Altura libre de la puerta de acceso
The access door swings into the room: La puerta de acceso abre hacia el interior del cuarto
Clear width of the access trap: Anchura libre de la trampilla de acceso
Clear length of the access trap: Longitud libre de la trampilla de acceso
Lowest kerb round an opening over the well: Reborde más bajo alrededor de una abertura sobre el hueco
The floor has no opening over the well: El suelo no tiene ninguna abertura sobre el hueco
Coldest air in service: Temperatura mínima del aire en servicio
Hottest air in service: Temperatura máxima del aire en servicio
A beam or hook is there to hoist heavy parts: Hay una viga o un gancho para izar piezas pesadas
A room for pulleys alone: Un cuarto solo para poleas
Least clear height: Menor altura libre
Clear height above the pulleys: Altura libre sobre las poleas
Lighting: Alumbrado
Least on the floor where people work on the machinery, in a room or in the well: Mínima en el suelo donde se trabaja en la maquinaria, en un cuarto o en el hueco
Least on the floor between those working areas: Mínima en el suelo entre esas zonas de trabajo
Least in the well 1 m above the car roof, over the whole travel: Mínima en el hueco a 1 m sobre el techo de cabina, en todo el recorrido
Least 1 m above the pit floor: Mínima a 1 m sobre el fondo del foso
Least elsewhere in the well, shadows aside: Mínima en el resto del hueco, sin contar las sombras
Least on the floor at a landing door: Mínima en el suelo junto a una puerta de piso
Least on the floor of the car: Mínima en el suelo de la cabina
Least in the car, 1 m above the floor: Mínima en la cabina, a 1 m sobre el suelo
Least on the car's controls: Mínima en los mandos de la cabina
From the emergency light in the car: Del alumbrado de emergencia de la cabina
From the emergency light on the car roof: Del alumbrado de emergencia del techo de cabina
Lamp power that the emergency supply can feed: Potencia de lámpara que puede suministrar la alimentación de emergencia
How long the emergency supply lasts: Cuánto dura la alimentación de emergencia
Greatest distance between lamps in the well: Mayor distancia entre lámparas en el hueco
Greater of the distances from the top and bottom of the well to a lamp: La mayor de las distancias de los extremos superior e inferior del hueco a una lámpara
Lamps wired in parallel in the car: Lámparas conectadas en paralelo en la cabina
The car's lamps are incandescent: Las lámparas de la cabina son incandescentes
The sheave shaft that it brakes rests on two bearings only: El eje de la polea sobre el que frena descansa solo en dos apoyos
Its panels are of glass: Sus hojas son de vidrio
There are two stop switches, one by the landing door and one near the pit floor: Hay dos interruptores de parada, uno junto a la puerta de piso y otro cerca del fondo del foso
That wall has at most one such stretch between two landings: Esa pared tiene como máximo uno de esos tramos entre dos pisos
What the compensation is made of: De qué está hecha la compensación
On its guiding forces, for its bounce when the car stops hard; the maker's k3: De sus esfuerzos de guiado, por su rebote en una parada brusca de la cabina; el k3 del fabricante
What carries it; never assumed without a machine room: Qué la soporta; nunca se supone si no hay cuarto de máquinas
Greatest share of its load on one rail, by the lever rule; bounded if omitted: Mayor parte de su carga sobre una guía, por la regla de la palanca; se acota si se omite
On what hangs from a machine or an anchor on the rails; the maker's k3: De lo que cuelga de una máquina o un amarre sobre las guías; el k3 del fabricante
What carries the fixed rope ends and the head pulleys of the reeving: Qué soporta los amarres fijos de los cables y las poleas superiores de la suspensión
Its floor or beams carry the machine; if not, state machine.support: Su suelo o sus vigas soportan la máquina; si no, indique machine.support
