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
What the lift carries; heavy_goods is loaded by fork-lift truck: Lo que transporta el ascensor; heavy_goods se carga con carretilla elevadora
Speed of the car: Velocidad de la cabina
Height from the lowest landing to the highest: Altura de la parada más baja a la más alta
Inclination of the guide rails from the vertical: Inclinación de las guías respecto a la vertical
"With reduced-stroke buffers: least braking distance from rated speed to the buffer": "Con amortiguadores de carrera reducida: menor distancia de frenado desde la velocidad nominal hasta el amortiguador"
The car with its frame: La cabina con su bastidor
Mass of the empty car with its frame, doors and fittings: Masa de la cabina vacía con su bastidor, puertas y accesorios
Inside width of the car, along the line of the rails: Anchura interior de la cabina, en la dirección de la línea de guías
Inside depth of the car, across the line of the rails: Fondo interior de la cabina, transversal a la línea de guías
Clear inside height: Altura libre interior
Available floor area; state it if recesses add to width times depth: Superficie útil; indíquela si hay entrantes que se suman a width por depth
Depth of the entrance recess, from the inside of the front wall to the deepest panel of the shut door: Profundidad del entrante de la embocadura, de la cara interior de la pared frontal a la hoja más alejada de la puerta cerrada
Width between the uprights of the entrance, for all entrances together: Anchura entre los montantes de la embocadura, sumando todas las embocaduras
Number of persons shown in the car: Número de personas indicado en la cabina
Device that detects an overload: Dispositivo que detecta una sobrecarga
Load in the car at which the overload device prevents a start: Carga en la cabina con la que el control de carga impide el arranque
Mass of a truck that enters while loading and is not part of the rated load: Masa de la carretilla que entra durante la carga y no forma parte de la carga nominal
Least friction in the well that is guaranteed: Rozamiento mínimo garantizado en el hueco
Middle of the floor: Centro del suelo
Position across the line of the rails, along the car's depth: Posición transversal a la línea de guías, en la dirección del fondo de la cabina
Position along the line of the rails, from midway between them: Posición en la dirección de la línea de guías, desde el punto medio entre ellas
Centre of gravity of the empty car: Centro de gravedad de la cabina vacía
Where the ropes carry the car: Punto en que los cables sostienen la cabina
Middle of the sill that is worst for the rails: Centro de la pisadera más desfavorable para las guías
Walls, linings and vents: Paredes, revestimientos y orificios de ventilación
Elastic deflection under 300 N on 5 cm2 at the worst point: Deformación elástica con 300 N sobre 5 cm2 en el punto más desfavorable
Permanent deformation left by 1000 N on 0.3 x 0.3 m: Deformación permanente que dejan 1000 N sobre 0.3 x 0.3 m
Permanent deformation left by 1000 N on 100 cm2: Deformación permanente que dejan 1000 N sobre 100 cm2
No wall, floor or roof material is dangerous by its flammability or its fumes: Ningún material de paredes, suelo o techo es peligroso por su inflamabilidad o sus humos
Fire class of the flooring, to EN 13501-1: Clase de reacción al fuego del revestimiento del suelo, según EN 13501-1
Fire class of the worst wall finish, to EN 13501-1: Clase de reacción al fuego del peor acabado de las paredes, según EN 13501-1
Fire class of the worst ceiling finish, to EN 13501-1: Clase de reacción al fuego del peor acabado del techo, según EN 13501-1
Effective area of the vents in the upper part of the car: Superficie efectiva de ventilación en la parte alta de la cabina
Effective area of the vents in the lower part of the car: Superficie efectiva de ventilación en la parte baja de la cabina
The apron under the sill: El faldón bajo la pisadera
Height of the apron's vertical part, without the chamfer: Altura de la parte vertical del faldón, sin el chaflán
Width of the apron, along the sill: Anchura del faldón, a lo largo de la pisadera
Angle of the apron's chamfer to the horizontal: Ángulo del chaflán del faldón respecto a la horizontal
Projection of the chamfer on a horizontal plane: Proyección del chaflán sobre un plano horizontal
Elastic deflection under 300 N on 5 cm2 at the foot of the vertical part: Deformación elástica con 300 N sobre 5 cm2 en el extremo inferior de la parte vertical
The roof: El techo
Load that the roof bears without permanent deformation on each of two areas of 0.2 x 0.2 m, anywhere: Carga soportada sin deformación permanente en cada una de dos superficies de 0.2 x 0.2 m, en cualquier lugar
Load that the roof bears without permanent deformation on one area of 0.3 x 0.3 m, anywhere: Carga soportada sin deformación permanente en una superficie de 0.3 x 0.3 m, en cualquier lugar
Width of the clear area for standing: Anchura de la superficie libre para estar de pie
Length of the clear area for standing: Longitud de la superficie libre para estar de pie
Greatest free distance from the roof's edge to the well wall: Mayor distancia libre del borde del techo a la pared del hueco
Height of the toe board above the roof; 0 mm if there is none: Altura del rodapié sobre el techo; 0 mm si no lo hay
A balustrade can be fitted to the roof: Se puede montar una barandilla en el techo
The balustrade: La barandilla
Height from the roof to the top of the handrail: Altura del techo a la parte superior del pasamanos
Greatest free distance from the handrail's outer edge to the well wall: Mayor distancia libre del borde exterior del pasamanos a la pared del hueco
Width of the handrail, from its outer edge to its inner edge: Anchura del pasamanos, del borde exterior al borde interior
Least horizontal distance from the handrail's outer edge to any part in the well: Distancia horizontal mínima del borde exterior del pasamanos a cualquier elemento del hueco
Greatest distance of the balustrade from the edge of the roof: Distancia máxima de la barandilla al borde del techo
The balustrade has a bar at half its height: La barandilla tiene una barra a media altura
Emergency trap door: Trampilla de socorro
Clear width of the opening: Anchura libre de paso
Clear length of the opening: Longitud libre de paso
Clear height of the opening: Altura libre de paso
The counterweight: El contrapeso
Mass of the counterweight with its frame: Masa del contrapeso con su bastidor
Width of the counterweight, along the line of its rails: Anchura del contrapeso, en la dirección de la línea de sus guías
Depth of the counterweight, across the line of its rails: Fondo del contrapeso, transversal a la línea de sus guías
The counterweight's safety gear: El paracaídas del contrapeso
Kind of safety gear; buffered is instantaneous with buffered effect: Tipo de paracaídas; buffered es instantáneo con efecto amortiguado
Number of safety gears one above another; a pair of blocks is one set: Número de paracaídas situados uno sobre otro; un par de cajas de cuñas es un juego
Certified mass for the setting of a progressive gear, all sets together: Masa certificada para la regulación de un paracaídas progresivo, entre todos los juegos
Mean braking force of all sets together; derived from set_mass if omitted: Fuerza de frenado media de todos los juegos juntos; si se omite, se deduce de set_mass
Pull of the governor rope that engages the safety gear: Esfuerzo del cable del limitador que hace actuar el paracaídas
Slope of the evenly loaded car's floor after the gear acts: Inclinación del suelo de la cabina, con la carga repartida uniformemente, tras actuar el paracaídas
Least total mass in the maker's range: Masa total mínima de la gama del fabricante
Greatest total mass in the maker's range, all sets together: Masa total máxima de la gama del fabricante, entre todos los juegos
Greatest tripping speed in the safety gear's certificate: Velocidad máxima de disparo según el certificado del paracaídas
Thinnest rail blade in the safety gear's certificate: Espesor mínimo de la cabeza de la guía según el certificado del paracaídas
Thickest rail blade in the safety gear's certificate: Espesor máximo de la cabeza de la guía según el certificado del paracaídas
Least width of running face that the safety gear's jaws need: Anchura mínima de superficie de deslizamiento que necesitan las cuñas del paracaídas
Finish of the rails that the safety gear is certified for: Acabado de las guías para el que está certificado el paracaídas
Lubrication of the rails that the safety gear is certified for: Lubricación de las guías para la que está certificado el paracaídas
The rails that the safety gear grips are oiled in service: Las guías sobre las que actúa el paracaídas van lubricadas en servicio
The governor of the counterweight's safety gear: El limitador de velocidad del paracaídas del contrapeso
Car speed at which the governor trips the safety gear: Velocidad de la cabina a la que el limitador dispara el paracaídas
Car speed at which the governor's switch stops the machine: Velocidad de la cabina a la que el contacto del limitador detiene la máquina
The lift's speed is not tied to the mains frequency: La velocidad del ascensor no depende de la frecuencia de la red
Greatest travel of the rope between two points where the governor can trip: Mayor recorrido del cable entre dos puntos en los que puede disparar el limitador
Least pull that the governor is sure to put on the safety gear when it trips: Esfuerzo mínimo que el limitador ejerce con certeza sobre el paracaídas al disparar
Pitch diameter of the smaller of the governor's pulley and the tension pulley: Diámetro primitivo de la menor entre la polea del limitador y la polea tensora
Nominal diameter of the governor rope: Diámetro nominal del cable del limitador
Minimum breaking force of the governor rope: Carga mínima de rotura del cable del limitador
Greatest force in the governor rope on tripping; derived for a V groove that grips by friction alone: Fuerza máxima en el cable del limitador al disparar; se deduce para una garganta en V que agarra solo por rozamiento
Tension in each fall at the governor at rest, with the rope's own weight: Tensión en cada ramal, junto al limitador y en reposo, con el peso propio del cable
Angle of the V groove, if it grips the rope by friction alone over half a turn: Ángulo de la garganta en V, si agarra el cable solo por rozamiento a lo largo de media vuelta
A pulley tensions the governor rope: Una polea tensa el cable del limitador
A safety switch stops the machine if the governor rope breaks or stretches: Un contacto de seguridad detiene la máquina si el cable del limitador se rompe o se alarga
Least rated speed in the maker's range: Velocidad nominal mínima de la gama del fabricante
Greatest rated speed in the maker's range: Velocidad nominal máxima de la gama del fabricante
Least tripping speed in the maker's range: Velocidad de disparo mínima de la gama del fabricante
Greatest tripping speed in the maker's range: Velocidad de disparo máxima de la gama del fabricante
Filler weights; none if the counterweight is one piece: Pesas; none si el contrapeso es de una sola pieza
What keeps the filler weights in place: Lo que mantiene las pesas en su sitio
Number of tie rods, if there is no frame: Número de tirantes, si no hay bastidor
The fillers are of metal: Las pesas son metálicas
'Suspension: the ropes, and everything else that hangs in the well': 'Suspensión: los cables y todo lo demás que cuelga en el hueco'
"Rope speed over car speed: 1:1, 2:1": "Velocidad de los cables dividida por la de la cabina: 1:1, 2:1"
Number of independent ropes, not of falls: Número de cables independientes, no de ramales
One suspension rope: Un cable de suspensión
The ropes' ends; the weaker if they differ: Los amarres de los cables; el más débil si son distintos
How the rope's end is held: Cómo se sujeta el extremo del cable
Rope grips behind the thimble, at each end: Sujetacables tras el guardacabos, en cada extremo
Force that the joint with one rope withstands: Fuerza que resiste la unión con un cable
The termination has been shown to be as safe as the types that EN 81-1 lists: Se ha demostrado que el amarre es tan seguro como los tipos que enumera EN 81-1
What evens out the ropes' tensions automatically, at one end at least: Lo que iguala automáticamente la tensión de los cables, al menos en un extremo
An electric safety device stops the lift if one rope stretches: Un dispositivo eléctrico de seguridad detiene el ascensor si un cable se alarga
Length of rope still hanging on a side that is at the top of its travel: Longitud de cable que aún cuelga en un lado cuando este está en lo alto de su recorrido
Mass per length of all compensating chains or ropes together: Masa por unidad de longitud de todas las cadenas o cables de compensación juntos
Only chains and belts may be untensioned; ropes need a tension pulley: Solo las cadenas y las correas pueden ir sin tensar; los cables necesitan polea tensora
Untensioned compensation is guided near its loop: La compensación sin tensar va guiada cerca de su bucle
Breaking force of all the compensation together, or of its fixings if less: Carga de rotura de toda la compensación junta, o la de sus amarres si es menor
Device that tensions the compensating ropes: Dispositivo que tensa los cables de compensación
Mass of the device that tensions the compensating ropes: Masa del dispositivo que tensa los cables de compensación
Pitch diameter of the tension pulley: Diámetro primitivo de la polea tensora
Nominal diameter of the compensating ropes: Diámetro nominal de los cables de compensación
The tension comes from a weight: La tensión la da un peso
An electric safety device monitors the tension: Un dispositivo eléctrico de seguridad controla la tensión
The wheel is guarded against injury, ropes leaving their grooves and foreign objects: La polea tiene protección contra lesiones, salida de los cables de sus gargantas y entrada de cuerpos extraños
The tension pulley has an anti-rebound device: La polea tensora tiene un dispositivo antirrebote
Mass per length of all travelling cables together: Masa por unidad de longitud de todos los cordones de maniobra juntos
The traction sheave: La polea de tracción
Pitch diameter: Diámetro primitivo
"Rope retainers: one where the ropes enter, one where they leave, and any between": "Retenedores de los cables: uno a la entrada de los cables, otro a la salida y los intermedios que haya"
Part of the arc of contact that lies below the axis: Parte del arco de contacto que queda por debajo del eje
Whether the ropes pass over the sheave once or twice: Si los cables pasan por la polea una o dos veces
Arc of contact; both passes together in double wrap: Arco de contacto; con doble abrazamiento, la suma de los dos pasos
Horizontal distance between the falls that hang to the car and the counterweight: Distancia horizontal entre los ramales que bajan a la cabina y al contrapeso
The grooves: Las gargantas
'Form of the groove: a round seat or a V': 'Forma de la garganta: semicircular o en V'
Opening angle, gamma; 180 deg less the arc of a round seat: Ángulo de abertura, gamma; en una garganta semicircular, 180 deg menos el arco del asiento
Undercut angle, beta; 0 deg for a plain groove: Ángulo de la entalla, beta; 0 deg en una garganta sin entalla
Whether the groove is hardened: Si la garganta está templada
'Pulleys: every pulley of the suspension ropes but the traction sheave; {} for none': 'Poleas: todas las de los cables de suspensión salvo la de tracción; {} si no hay ninguna'
Arc of contact: Arco de contacto
Distance of the pulley's axis below the sheave's, if it is the deflector or secondary pulley: Distancia del eje de la polea por debajo del de la polea de tracción, si es la polea de desvío o la secundaria
Whether the pulley bends the rope back against the previous bend: Si la polea flexiona el cable en sentido contrario al de la flexión anterior
Length of free rope from the previous wheel, if that length is fixed: Longitud de cable libre desde la polea anterior, si esa longitud es fija
"Turn of the bend from the previous one: 0 deg the same way, 180 deg opposite": "Giro de la flexión respecto a la anterior: 0 deg en el mismo sentido, 180 deg en el contrario"
Whether the most worn length of rope runs over the pulley: Si pasa por la polea el tramo de cable que más se desgasta
Times that the rope runs over the pulley; usually 2 in double wrap: Veces que el cable pasa por la polea; normalmente 2 con doble abrazamiento
Moment of inertia: Momento de inercia
Whether the pulley rides on the car or the counterweight, or is fixed on that side of the sheave: Si la polea va montada en la cabina o en el contrapeso, o está fija en ese lado de la polea de tracción
The driving machine: La máquina de tracción
Whether the machine is above or below the travel of the car: Si la máquina está por encima o por debajo del recorrido de la cabina
An electric safety device stops the machine if the car or the counterweight stalls: Un dispositivo eléctrico de seguridad detiene la máquina si la cabina o el contrapeso quedan retenidos
Mass of the machine with its motor, brake, sheave and bedplate: Masa de la máquina con su motor, freno, polea de tracción y bancada
How the motor turns the sheave; belt if belts lie between motor and brake: Cómo mueve el motor la polea de tracción; belt si hay correas entre el motor y el freno
Number of belts between the motor and the braked part: Número de correas entre el motor y el elemento frenado
Moment of inertia of sheave, brake and rotor; multiply that of the motor shaft by the gear ratio squared: Momento de inercia de polea de tracción, freno y rotor; el del eje del motor se multiplica por el cuadrado de la relación de reducción
Efficiency of shoes, ropes and pulleys, without the gear: Rendimiento de guiaderas, cables y poleas, sin el reductor
Efficiency of the gear and any belts, with the motor driving: Rendimiento del reductor y de las correas, si las hay, cuando el motor arrastra la carga
Greatest rated load that the maker allows with this roping: Carga nominal máxima que admite el fabricante con esta relación de suspensión
The motor's rated torque times the gear ratio: Par nominal del motor multiplicado por la relación de reducción
The motor's greatest starting torque times the gear ratio: Par máximo de arranque del motor multiplicado por la relación de reducción
Mechanical output of the motor: Potencia mecánica que entrega el motor
Share of the time for which the motor may give its rated torque: Fracción del tiempo durante la que el motor puede dar su par nominal
Greatest speed of the sheave that the maker allows: Velocidad máxima de la polea de tracción que admite el fabricante
Greatest static load on the sheave shaft that the maker allows: Carga estática máxima en el eje de la polea de tracción que admite el fabricante
Means of moving the car by hand: Medios para mover la cabina a mano
Effort by hand to raise the car with its rated load: Esfuerzo a mano para subir la cabina con su carga nominal
Effort by hand to bring the car to a landing: Esfuerzo a mano para llevar la cabina a una parada
An electrical means with its own supply brings the car to a landing: Un medio eléctrico con alimentación propia lleva la cabina a una parada
The machine's brake: El freno de la máquina
'Retardation for the traction check: enter the design value, usually 0.5 m/s2, not the brake''s own, which is derived': 'Deceleración para comprobar la adherencia: indique el valor de cálculo, normalmente 0.5 m/s2, y no el propio del freno, que se calcula'
What the linings act on, or a band brake: Sobre qué actúan las guarniciones, o bien un freno de cinta
Guided compression springs or weights apply the brake: El freno lo aplican muelles de compresión guiados o pesos
Number of independent, equal sets of mechanical parts: Número de juegos de piezas mecánicas independientes e iguales
Braking torque of one set; on a motor shaft, multiply it by the gear ratio: Par de frenado de un juego; si está en el eje del motor, multiplicado por la relación de reducción
Longest stop from rated speed with 125 % load that the design allows itself: Mayor tiempo de parada desde la velocidad nominal, con el 125 % de carga, que admite el propio diseño
Number of independent electromechanical devices that cut the brake's current: Número de dispositivos electromecánicos independientes que cortan la corriente del freno
A safety circuit cuts the brake's current: Un circuito de seguridad corta la corriente del freno
Guide rails: Guías
Number of rails: Número de guías
The T section: El perfil en T
A rail of the catalog: Una guía del catálogo
How the running faces are made: Cómo se fabrican las superficies de deslizamiento
Area of the cross-section: Área de la sección transversal
Mass per length of one rail: Masa por unidad de longitud de una guía
Second moment of area that resists forces in the plane of the rails: Momento de inercia que resiste las fuerzas en el plano de las guías
Second moment of area that resists forces across the plane of the rails: Momento de inercia que resiste las fuerzas perpendiculares al plano de las guías
Radius of gyration about x; derived if omitted: Radio de giro respecto a x; se deduce si se omite
Radius of gyration about y; derived if omitted: Radio de giro respecto a y; se deduce si se omite
Height from the back of the foot to the tip of the blade: Altura del dorso del patín a la punta de la cabeza
Width of the foot: Anchura del patín
Thickness of the foot where it meets the neck: Espesor del patín en su unión con el cuello
Thickness of the neck that joins blade and foot: Espesor del cuello que une la cabeza y el patín
Thickness of the blade, between the running faces: Espesor de la cabeza, entre las superficies de deslizamiento
Height of the running faces: Altura de las superficies de deslizamiento
Tensile strength of the steel, Rm: Resistencia a tracción del acero, Rm
Elongation of the steel at fracture, A5: Alargamiento del acero en la rotura, A5
Elastic modulus of the steel: Módulo de elasticidad del acero
Length of one line of rail: Longitud de una línea de guía, de extremo a extremo
Greatest distance between brackets: Mayor distancia entre fijaciones
Distance between upper and lower guide shoes: Distancia entre las guiaderas superiores y las inferiores
Kind of guide shoe: Tipo de guiadera
Width of a sliding shoe's lining where it bears on the side of the blade, tip to foot: Anchura de la guarnición de una guiadera deslizante, donde apoya en el flanco de la cabeza, medida de la punta hacia el patín
Length of a sliding shoe's lining, along the rail: Longitud de la guarnición de una guiadera deslizante, a lo largo de la guía
Greatest less least distance between the rails over their height: Distancia máxima menos distancia mínima entre las guías en toda su altura
Deflection of brackets and building, across the line of the rails: Flecha de las fijaciones y el edificio, transversal a la línea de guías
Deflection of brackets and building, along the line of the rails: Flecha de las fijaciones y el edificio, en la dirección de la línea de guías
Push-through force of all the clips of one rail: Fuerza de deslizamiento de todas las bridas de una guía
Force on one rail from equipment that machine.support does not cover, with its impact factor: Fuerza sobre una guía, por los equipos que no cubre machine.support, con su coeficiente de impacto
Buffers in the pit: Amortiguadores del foso
'Kind of buffer: usually spring, elastomer or hydraulic': 'Tipo de amortiguador: por lo general, de muelle, de elastómero o hidráulico'
Number of buffers that share the load: Número de amortiguadores que se reparten la carga
Total possible stroke; derived from a spring if omitted: Carrera total posible; si se omite, se deduce del muelle
Force of one linear buffer at full stroke; derived from a spring if omitted: Fuerza de un amortiguador lineal al final de su carrera; si se omite, se deduce del muelle
Speed at which the buffer is hit, if a monitored slowdown allows a reduced stroke: Velocidad a la que el amortiguador recibe el impacto, si una ralentización controlada permite una carrera reducida
One coil spring of a linear buffer: Un muelle helicoidal de un amortiguador lineal
Diameter of the round wire: Diámetro del alambre redondo
'Mean diameter of the coils: outside diameter less one wire': 'Diámetro medio de las espiras: diámetro exterior menos un diámetro de alambre'
Number of coils that deflect: Número de espiras que se deforman
Number of coils, with the end coils: Número de espiras, contando las de los extremos
Length of the unloaded spring: Longitud del muelle sin carga
Form of the end coils: Forma de las espiras de los extremos
'Shear modulus of the wire: G, not E': 'Módulo de elasticidad transversal del alambre: G, no E'
Grade of the wire, which gives its strength: Grado del alambre, que determina su resistencia
A spring wire of the catalog: Un alambre para muelles del catálogo
Constant A of the tensile strength A / d^m, d in mm: Constante A de la resistencia a tracción A / d^m, con d en mm
Exponent m of the tensile strength A / d^m: Exponente m de la resistencia a tracción A / d^m
Thinnest wire for which A and m hold: Alambre más fino para el que valen A y m
Thickest wire for which A and m hold: Alambre más grueso para el que valen A y m
Static shear stress over the tensile strength: Tensión cortante estática dividida por la resistencia a tracción
A table of strengths that replaces A and m for thick wire: Una tabla de resistencias que sustituye a A y m para alambre grueso
Least tensile strength of wire of this diameter; derived from the grade if omitted: Resistencia a tracción mínima del alambre de este diámetro; si se omite, se deduce del grado
Both ends held square, both able to tilt, or the top able to move sideways: Ambos extremos sujetos a escuadra, ambos libres de inclinarse, o el superior libre de desplazarse lateralmente
The buffer stores energy, and its return movement is damped: El amortiguador acumula energía y su movimiento de retorno está amortiguado
Type test of a non-linear or dissipating buffer: Examen de tipo de un amortiguador no lineal o de disipación de energía
Least mass on one buffer: Masa mínima sobre un amortiguador
Greatest mass on one buffer: Masa máxima sobre un amortiguador
Greatest speed of impact, not the rated speed: Velocidad máxima de impacto, no la velocidad nominal
Greatest mean retardation in the free-fall tests: Mayor deceleración media en los ensayos de caída libre
Highest peak retardation in the free-fall tests: Mayor pico de deceleración en los ensayos de caída libre
Longest time above 2.5 g in the free-fall tests: Mayor tiempo por encima de 2.5 g en los ensayos de caída libre
Greatest rebound speed in the free-fall tests, for a non-linear buffer: Velocidad máxima de rebote en los ensayos de caída libre, para un amortiguador no lineal
The free-fall tests left no lasting deformation: Los ensayos de caída libre no dejaron deformación permanente
Least travel past the end landing before this buffer is touched: Menor recorrido más allá de la parada extrema antes de tocar este amortiguador
'Final limit switch: the lower one for the car''s buffer, the upper for the counterweight''s': 'Final de carrera: el inferior para el amortiguador de la cabina, el superior para el del contrapeso'
Travel past the end landing at which the switch acts: Recorrido más allá de la parada extrema al que actúa el final de carrera
The floor of the pit, and what lies under it: El fondo del foso y lo que hay debajo
People can reach a space under the pit: Hay un espacio accesible a personas bajo el foso
Spread load that the floor is designed for: Carga repartida para la que se calcula el fondo del foso
A solid pier runs from under the counterweight's buffers to firm ground: Un pilar macizo baja desde los amortiguadores del contrapeso hasta terreno firme
The car's safety gear: El paracaídas de la cabina
The car's overspeed governor: El limitador de velocidad de la cabina
Protection against overspeed upwards: Protección contra la sobrevelocidad en subida
What the protection brakes; motor_shaft is behind a gearbox or belt: Elemento sobre el que frena la protección; motor_shaft queda tras un reductor o una correa
Upward speed of the car at which the protection acts: Velocidad de subida de la cabina a la que actúa la protección
The protection stops the car, or slows it to the speed that the counterweight's buffer is made for: La protección detiene la cabina, o la frena hasta la velocidad para la que está diseñado el amortiguador del contrapeso
Greatest retardation that the protection gives the empty car: Deceleración máxima que la protección produce en la cabina vacía
Protection against movement with the doors open: Protección contra el movimiento con las puertas abiertas
The protection detects movement before the car leaves the unlocking zone: La protección detecta el movimiento antes de que la cabina salga de la zona de desenclavamiento
No levelling, re-levelling or preliminary operation with open doors: No hay nivelación, renivelación ni maniobra preliminar con las puertas abiertas
The protection stops the car with the machine's brake, certified and monitored for this duty: La protección detiene la cabina con el freno de la máquina, certificado y supervisado para esta función
Farthest from the landing that the car stops, with any load and handling device: Mayor distancia del piso a la que se detiene la cabina, con cualquier carga y medio de manutención
Gap from the landing sill to the foot of the apron once stopped going up; 0 if they overlap: Distancia de la pisadera de piso al borde inferior del faldón tras detenerse en subida; 0 si se solapan
Least height left open between a sill and the opposite lintel once stopped: Menor altura que queda libre entre una pisadera y el dintel opuesto tras detenerse
Greatest retardation that the protection gives the car: Deceleración máxima que la protección produce en la cabina
The control system: La maniobra
The slowdown at the ends of travel is monitored: La ralentización en los extremos del recorrido está controlada
Acceleration of the car in a normal start and stop: Aceleración de la cabina en un arranque y una parada normales
Number of starts in the busiest hour: Número de arranques en la hora punta
Mean distance between stops in the busiest hour: Distancia media entre paradas en la hora punta
Speed of the car with half load at mid travel: Velocidad de la cabina con media carga a mitad del recorrido
Duration of a normal run over the whole travel: Duración de un viaje normal por todo el recorrido
Time after which the limiter stops a motor that does not move the car: Tiempo tras el cual el limitador de tiempo de marcha detiene un motor que no mueve la cabina
Greatest step between the sills on stopping, up or down: Mayor desnivel entre las pisaderas al parar, hacia arriba o hacia abajo
Greatest step between the sills while loading, up or down: Mayor desnivel entre las pisaderas durante la carga, hacia arriba o hacia abajo
Speed on approach with the doors open; 0 m/s if they stay shut: Velocidad en la aproximación con las puertas abiertas; 0 m/s si permanecen cerradas
Speed while re-levelling with the doors open; 0 m/s if the car never re-levels: Velocidad al renivelar con las puertas abiertas; 0 m/s si nunca lo hace
Greatest speed in inspection operation: Velocidad máxima en la maniobra de inspección
Speed in inspection, with 2 m or less above a standing area on the roof or in the pit: Velocidad en inspección, con 2 m libres o menos sobre una zona pisable del techo de cabina o del foso
Emergency electrical operation: Maniobra eléctrica de socorro
Greatest speed of the car: Velocidad máxima de la cabina
An intercom with emergency supply joins the car and the rescue point: Un interfono con alimentación de emergencia une la cabina con el puesto de rescate
The well: El hueco
Strength of the weakest wall, by test or calculation: Resistencia de la pared más débil, por ensayo o por cálculo
Elastic deflection under 1000 N on 0.3 x 0.3 m at the worst point: Deformación elástica con 1000 N sobre 0.3 x 0.3 m en el punto más desfavorable
Guards of a partly enclosed well; none if it is fully enclosed: Cerramiento de un hueco parcialmente cerrado; none si está totalmente cerrado
Least height of the enclosure on a side with landing doors: Altura mínima del cerramiento en un lado con puertas de piso
Least height of the enclosure on the other sides that people can reach: Altura mínima del cerramiento en los demás lados accesibles a personas
Least horizontal distance to moving parts from the sides that have no landing doors: Distancia horizontal mínima de los lados sin puertas de piso a las partes móviles
Another lift runs in the same well: Otro ascensor circula por el mismo hueco
Least horizontal distance from the car roof's edge or balustrade to the next lift's moving parts: Distancia horizontal mínima del borde del techo de cabina o de su barandilla a las partes móviles del ascensor contiguo
Partition between the lifts of a shared well: Separación entre los ascensores de un hueco común
Height of the partition's top above the lowest landing: Altura del borde superior de la separación sobre la parada más baja
The partition runs the whole height of the well: La separación abarca toda la altura del hueco
Least distance between car and counterweight, with all that they carry: Distancia mínima entre cabina y contrapeso, con todo lo que llevan montado
Greatest distance from the wall facing the entrance to the car's sill, door frame or door edge: Distancia máxima de la pared situada frente a la embocadura a la pisadera, el marco o el borde de la puerta de cabina
Longest stretch of the wall facing the entrance where the gap is over 150 mm, if there is one: Tramo más largo de la pared situada frente a la embocadura en que la distancia supera 150 mm, si lo hay
Greatest gap from the car sill to a landing sill: Distancia máxima de la pisadera de cabina a una pisadera de piso
Greatest gap between car door and landing door that gives access to the well: Distancia máxima entre la puerta de cabina y la de piso que deja acceso al hueco
Least height of the smooth, continuous wall under a landing sill: Altura mínima de la pared lisa y continua bajo una pisadera de piso
Greatest rise from one sill to the next, of landing or emergency doors: Mayor desnivel de una pisadera a la siguiente, de puertas de piso o de socorro
The smallest emergency door of the well: La menor de las puertas de socorro del hueco
"Clearances with the car at its highest position, without the jump: the rules add it": "Distancias libres con la cabina en su posición más alta, sin descontar el salto: las reglas lo añaden"
'Headroom: clearances with the counterweight on its compressed buffers, without the jump, which the rules add': 'Huida: distancias libres con el contrapeso sobre sus amortiguadores comprimidos. No descuente el salto de la cabina: las reglas lo añaden'
Further travel upwards that the car's rails allow, without the jump: Recorrido adicional hacia arriba que permiten las guías de cabina, sin descontar el salto
Least free height over any part of the roof where one can stand, without the jump: Menor altura libre sobre cualquier zona pisable del techo, sin descontar el salto
Free height over roof equipment other than shoes, rope terminations and balustrade, without the jump: Altura libre sobre los equipos del techo, salvo guiaderas, amarres de cables y barandilla, sin descontar el salto
Free height over guide shoes and rope terminations, without the jump: Altura libre sobre guiaderas y amarres de cables, sin descontar el salto
Free height over the balustrade, without the jump: Altura libre sobre la barandilla, sin descontar el salto
Slanting distance from the handrail to ceiling parts over 0.4 m inward of it, without the jump: Distancia en oblicuo del pasamanos a los elementos del techo del hueco situados a más de 0.4 m de él hacia el interior, sin descontar el salto
Rise that an anti-rebound tension pulley allows the car: Subida que permite a la cabina una polea tensora con antirrebote
Refuge space on the car roof, without the jump: Espacio de refugio sobre el techo de cabina, sin descontar el salto
'Posture shown on the sign of the refuge space: type 1, 2 or 3 of EN 81-20': 'Postura que muestra la señal del espacio de refugio: tipo 1, 2 o 3 de EN 81-20'
Width of the clear space, in plan: Anchura del volumen libre, en planta
Length of the clear space, in plan: Longitud del volumen libre, en planta
Height of the clear space: Altura del volumen libre
Number of separate spaces of at least this size: Número de espacios separados de al menos este tamaño
Number of people that the sign allows there at once: Número de personas que la señal admite allí a la vez
The pit; clearances with the car on its compressed buffers: El foso; distancias libres con la cabina sobre sus amortiguadores comprimidos
Depth from the lowest landing to the pit floor: Profundidad de la parada más baja al fondo del foso
Further travel upwards that the counterweight's rails allow, without the jump: Recorrido adicional hacia arriba que permiten las guías del contrapeso, sin descontar el salto
Free height from the pit floor to the lowest part of the car, except the apron and parts beside the rails: Altura libre del fondo del foso a la parte más baja de la cabina, salvo el faldón y las piezas contiguas a las guías
Free height from the pit floor to the lower edge of the apron: Altura libre del fondo del foso al borde inferior del faldón
Horizontal distance from the lower edge of the apron to the wall: Distancia horizontal del borde inferior del faldón a la pared
Free height from the highest fixed parts, except the buffers, to the car: Altura libre desde las partes fijas más altas, salvo los amortiguadores, hasta la cabina
Refuge space on the pit floor: Espacio de refugio en el fondo del foso
'Means of access to the pit: a door, or a ladder from the lowest landing': 'Medio de acceso al foso: una puerta, o una escala desde la parada más baja'
The layout of the building allows no access door: La disposición del edificio no permite una puerta de acceso
A stop switch can be reached from the entrance and from the floor: Hay un interruptor de parada al alcance desde la entrada y desde el fondo del foso
The pit has a socket outlet: El foso tiene una toma de corriente
The well lighting can be switched from the entrance to the pit: El alumbrado del hueco puede accionarse desde la entrada al foso
The pit has a permanent inspection control station: El foso tiene una botonera de inspección permanente
Distance from the inspection control station to a refuge space: Distancia de la botonera de inspección a un espacio de refugio
Screen that guards the run of the counterweight: Pantalla que protege el recorrido del contrapeso
Height of the screen's lower edge above the pit floor: Altura del borde inferior de la pantalla sobre el fondo del foso
Height of the screen's upper edge above the pit floor: Altura del borde superior de la pantalla sobre el fondo del foso
Twice the distance from the counterweight's middle to the screen's nearer side: El doble de la distancia del centro del contrapeso al lado más próximo de la pantalla
Landing and car doors: Puertas de piso y de cabina
The landing doors: Las puertas de piso
How the door opens; the first two choices slide horizontally: Cómo se abre la puerta; las dos primeras opciones son correderas horizontales
The door panels have no openings: Las hojas de la puerta no tienen aberturas
Greatest gap between panels, or between a panel and the frame or sill, with the door shut: Holgura máxima entre hojas, o entre hoja y marco o pisadera, con la puerta cerrada
Elastic deflection under 300 N on 5 cm2: Deformación elástica con 300 N sobre 5 cm2
Permanent deformation left by 300 N on 5 cm2: Deformación permanente que dejan 300 N sobre 5 cm2
The door stays safe and working after 1000 N on 100 cm2: La puerta sigue siendo segura y funcionando tras 1000 N sobre 100 cm2
The car door: La puerta de cabina
Clear height of the landing entrances: Altura libre de los accesos de piso
Clear height of the car entrance: Altura libre del acceso de cabina
Clear width of the widest landing entrance: Anchura libre del acceso de piso más ancho
Amount by which a landing entrance is wider than the car's, on the worse side: Lo que un acceso de piso excede en anchura al de cabina, en el lado más desfavorable
The gaps were measured on doors worn in service: Las holguras se midieron en puertas desgastadas por el uso
Gap opened by 150 N on the leading landing panel, at the worst point: Holgura que abren 150 N sobre la hoja rápida de la puerta de piso, en el punto más desfavorable
The car door or the landing doors close under power: La puerta de cabina o las de piso tienen cierre motorizado
Car and landing doors are driven together: Las puertas de cabina y de piso se accionan juntas
Force needed to stop the door closing, after the first third of its travel: Fuerza necesaria para impedir el cierre de la puerta, pasado el primer tercio de su recorrido
Mass of the panels and everything rigidly joined to them; both doors if coupled: Masa de las hojas y todo lo unido rígidamente a ellas; ambas puertas si van acopladas
Mean closing speed of the fastest panel: Velocidad media de cierre de la hoja más rápida
Mean closing speed with the reopening device off; 0 m/s if the device is never off: Velocidad media de cierre con el dispositivo de reapertura anulado; 0 m/s si nunca se anula
What reopens the door for a person in its way: Lo que reabre la puerta cuando hay una persona en su recorrido
Lowest point that the reopening device covers, above the car sill: Punto más bajo que cubre el dispositivo de reapertura, sobre la pisadera de cabina
Highest point that the reopening device covers, above the car sill: Punto más alto que cubre el dispositivo de reapertura, sobre la pisadera de cabina
Extent of the unlocking zone above or below the landing, whichever is greater: Extensión de la zona de desenclavamiento por encima o por debajo del nivel de piso, la mayor de las dos
Engagement of the landing lock before the car can start: Longitud de encaje de la cerradura de piso antes de que la cabina pueda arrancar
Force that the landing lock holds in the opening direction without permanent set: Fuerza que resiste la cerradura de piso en el sentido de apertura sin deformación permanente
The car door is locked mechanically outside the unlocking zones: La puerta de cabina queda enclavada mecánicamente fuera de las zonas de desenclavamiento
Width by which the car door can be opened from inside, outside the unlocking zone: Lo que puede abrirse la puerta de cabina desde dentro, fuera de la zona de desenclavamiento
The machine room; none if the machine is in the well: El cuarto de máquinas; none si la máquina está en el hueco
Least clear height at the working areas: Menor altura libre en las zonas de trabajo
Width of the control panels and cabinets: Anchura de los cuadros y armarios de maniobra
Width of the clear floor in front of the panels: Anchura de la superficie libre delante de los cuadros
Depth of the clear floor in front of the panels: Profundidad de la superficie libre delante de los cuadros
Width of the clear floor at moving parts and for hand winding: Anchura de la superficie libre junto a las partes móviles y para la maniobra manual
Depth of the clear floor at moving parts and for hand winding: Profundidad de la superficie libre junto a las partes móviles y para la maniobra manual
Least clear height on the way to the working areas: Menor altura libre en el paso a las zonas de trabajo
Least clear width on the way to the working areas: Menor anchura libre en el paso a las zonas de trabajo
No moving part or hot surface lies beside the way to the working areas: No hay partes móviles ni superficies calientes junto al paso a las zonas de trabajo
Clear height above the machine's rotating parts: Altura libre sobre las partes giratorias de la máquina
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
Least illuminance on the floor where people work on the machinery, in a room or in the well: Iluminancia mínima en el suelo donde se trabaja en la maquinaria, en un cuarto o en el hueco
Least illuminance on the floor between the working areas of the machinery: Iluminancia mínima en el suelo entre las zonas de trabajo de la maquinaria
Least illuminance in the well 1 m above the car roof, over the whole travel: Iluminancia mínima en el hueco a 1 m sobre el techo de cabina, en todo el recorrido
Least illuminance 1 m above the pit floor: Iluminancia mínima a 1 m sobre el fondo del foso
Least illuminance elsewhere in the well, shadows aside: Iluminancia mínima en el resto del hueco, sin contar las sombras
Least illuminance on the floor at a landing door: Iluminancia mínima en el suelo junto a una puerta de piso
Least illuminance on the floor of the car: Iluminancia mínima en el suelo de la cabina
Least illuminance in the car, 1 m above the floor: Iluminancia mínima en la cabina, a 1 m sobre el suelo
Least illuminance on the car's controls: Iluminancia mínima en los mandos de la cabina
Illuminance from the emergency light in the car: Iluminancia del alumbrado de emergencia de la cabina
Illuminance from the emergency light on the car roof: Iluminancia del alumbrado de emergencia del techo de cabina
Lamp power that the emergency supply can feed: Potencia de lámpara que puede suministrar la alimentación de emergencia
How long the emergency supply lasts: Cuánto dura la alimentación de emergencia
Greatest distance between lamps in the well: Mayor distancia entre lámparas en el hueco
Greater of the distances from the top and bottom of the well to a lamp: La mayor de las distancias de los extremos superior e inferior del hueco a una lámpara
Number of lamps wired in parallel in the car: Número de lámparas conectadas en paralelo en la cabina
The car's lamps are incandescent: Las lámparas de la cabina son incandescentes
The sheave shaft that the protection brakes rests on two bearings only: El eje de la polea sobre el que frena la protección descansa solo en dos apoyos
The door panels are of glass: Las hojas de la puerta son de vidrio
There are two stop switches, one by the landing door and one near the pit floor: Hay dos interruptores de parada, uno junto a la puerta de piso y otro cerca del fondo del foso
The wall facing the entrance has at most one stretch with a gap over 150 mm between two landings: La pared situada frente a la embocadura tiene como máximo un tramo a más de 150 mm entre dos pisos
What the compensation is made of: De qué está hecha la compensación
Factor on the counterweight's guiding forces, for its bounce when the car stops hard; the maker's k3: Coeficiente sobre los esfuerzos de guiado del contrapeso, por su rebote en una parada brusca de la cabina; el k3 del fabricante
What carries the machine; never assumed without a machine room: Qué soporta la máquina; nunca se supone si no hay cuarto de máquinas
Greatest share of the machine's load on one rail, by the lever rule; if omitted, the rules try both extremes: Mayor parte de la carga de la máquina sobre una guía, por la regla de la palanca; si se omite, las reglas prueban ambos extremos
Impact factor on what hangs from a machine or an anchor on the rails; the maker's k3: Coeficiente de impacto de lo que cuelga de una máquina o un amarre sobre las guías; el k3 del fabricante
What carries the fixed rope ends and the head pulleys of the reeving: Qué soporta los amarres fijos de los cables y las poleas superiores de la suspensión
The room's floor or beams carry the machine; if not, state machine.support: El suelo o las vigas del cuarto soportan la máquina; si no, indique machine.support
