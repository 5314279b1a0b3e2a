'Capacity limiter: keeps the hoist from lifting an overload': 'Limitador de carga: impide elevar una sobrecarga'
Controls and travel limits: Mandos y finales de carrera
Loads of the tests before first use: Cargas de las pruebas previas a la puesta en servicio
Rated speed of the hook: Velocidad nominal del gancho
Height of lift: Altura de elevación
Dynamic allowance that multiplies the rated load: Coeficiente dinámico que multiplica la carga nominal
'Duty: what the hoist lifts, and how often': 'Servicio: qué eleva la máquina y con qué frecuencia'
'Reeving: how the rope runs from the drum to the hook': 'Aparejo: cómo pasa el cable del tambor al gancho'
The hoist rope: El cable de elevación
'Rope end: the end away from the drum; none if both ends are on the drum': 'Terminal del cable: el extremo opuesto al tambor; none si ambos extremos están en el tambor'
The rope drum: El tambor del cable
'Rope anchorage: what fixes the rope to the drum': 'Amarre del cable: lo que amarra el cable al tambor'
The smallest sheave that the rope runs over: La polea más pequeña por la que pasa el cable
'Compensating sheave: evens out two ropes on the drum; none for a rocker': 'Polea compensadora: iguala dos cables del tambor; none si es un balancín'
The hook: El gancho
The hoisting motor: El motor de elevación
A bought gearbox on the motor, ahead of any stages: Un reductor comercial acoplado al motor, antes de las etapas que haya
The drive as a whole: El accionamiento en conjunto
The holding brake: El freno de retención
'Frame: what carries the winch': 'Bastidor: lo que soporta el cabrestante'
Every load-bearing part is listed, or has a maker's rating: Todas las piezas portantes están declaradas, o tienen una capacidad nominal del fabricante
Rated power at the shaft, for the duty and the site: Potencia nominal en el eje, para el servicio y el emplazamiento
Speed of the motor at full load: Velocidad del motor a plena carga
Least starting torque, from standstill: Par de arranque mínimo, partiendo del reposo
Input speed over output speed: Velocidad de entrada dividida por la de salida
Efficiency while running: Rendimiento en marcha
Efficiency when starting from rest; much lower in a worm unit: Rendimiento partiendo del reposo; mucho menor en un reductor de sinfín
The maker's rated torque at the output, for the duty: Par nominal del fabricante a la salida, para el servicio previsto
Running time under load, for gears and bearings: Tiempo de marcha con carga, para engranajes y rodamientos
Efficiency of the drum and its bearings: Rendimiento del tambor y sus rodamientos o cojinetes
Least holding torque, at its own shaft: Par de retención mínimo, en su propio eje
The shaft on which the brake acts: El eje sobre el que actúa el freno
'For an intermediate brake: the stage whose pinion or worm it holds': 'En un freno intermedio: la etapa cuyo piñón o sinfín retiene'
The brake closes by itself when the control is released or power fails: El freno se cierra por sí solo al soltar el mando o al faltar la energía
Factor that the design sets itself, on the torque of the rated load: Coeficiente que fija el propio diseño, sobre el par de la carga nominal
How the frame is supported; fixed is anchored, or hung from a structure: Cómo se apoya el bastidor; fixed es anclado, o colgado de una estructura
Mass of the motor, gears, drum and housing: Masa del motor, engranajes, tambor y carcasa
Mass of the whole unloaded machine, with winch and ballast: Masa de toda la máquina sin carga, con el cabrestante y el lastre
Length of the base along x, between supports, with castors swivelled inwards: Longitud de la base según x, entre apoyos, con las ruedas giratorias orientadas hacia dentro
Width of the base along y, between supports, with castors swivelled inwards: Ancho de la base según y, entre apoyos, con las ruedas giratorias orientadas hacia dentro
Distance along x from the middle of the base to the unloaded machine's centre of mass: Distancia según x del centro de la base al centro de masas de la máquina sin carga
Distance along y from the middle of the base to the unloaded machine's centre of mass: Distancia según y del centro de la base al centro de masas de la máquina sin carga
Distance along y from the middle of the base to the hook at its furthest: Distancia según y del centro de la base al gancho en su posición más alejada
Distance along x from the middle of the base to the hook at its furthest: Distancia según x del centro de la base al gancho en su posición más alejada
Least restoring over overturning moment: Valor mínimo del momento estabilizador dividido por el de vuelco
Number of castors: Número de ruedas
The maker's load rating for one castor: Capacidad de carga del fabricante para una rueda
Least ratio of a castor's rating to its load: Valor mínimo de la capacidad de una rueda dividida por su carga
ISO mechanism group; FEM 1Am is M4, 2m is M5: Grupo ISO del mecanismo; FEM 1Am es M4 y 2m es M5
'Cubic mean of load over rated load: up to 0.5, 0.63, 0.8, 1': 'Media cúbica de la carga dividida por la carga nominal: hasta 0.5; 0.63; 0.8; 1'
Mean running time in a working day: Tiempo medio de marcha en un día de trabajo
Whether the hoist lifts molten metal or other dangerous loads: Si la máquina eleva metal fundido u otras cargas peligrosas
Whether the hoist lifts persons: Si la máquina eleva personas
Whether the load runs in guides, as a car or a platform does: Si la carga va guiada, como una cabina o una plataforma
Parts of rope that carry the hook: Ramales de cable que sostienen el gancho
'Rope ends that wind onto the drum: 1 in 4/1 reeving, 2 in 4/2': 'Extremos de cable que se enrollan en el tambor: 1 en un aparejo 4/1, 2 en uno 4/2'
Fixed sheaves between the drum and the first fall: Poleas fijas entre el tambor y el primer ramal
What the sheaves turn on: Sobre qué giran las poleas
Efficiency from the hook to the drum; derived if omitted: Rendimiento del gancho al tambor; se calcula si se omite
Cut length; half of it if both ends are on the drum: Longitud de corte; la mitad si ambos extremos están en el tambor
Part of the cut length off the drum with the hook at its highest, less turn-back: Parte de la longitud de corte que queda fuera del tambor con el gancho en su punto más alto, descontado turn_back
Strands in the outer layer: Cordones de la capa exterior
Whether the rope is rotation-resistant: Si el cable es antigiratorio
Whether the rope is impregnated with plastic: Si el cable está impregnado de plástico
Factor on breaking that the design sets itself: Coeficiente a rotura que fija el propio diseño
Least D/d that the rope's maker allows: D/d mínima que admite el fabricante del cable
Diameter of the outer wires, for the bending load: Diámetro de los alambres exteriores, para la carga de flexión
Elastic modulus of the rope on its metallic area, for the bending load: Módulo de elasticidad del cable, referido a su sección metálica, para la carga de flexión
Tensile strength of the wires, for fatigue: Resistencia a tracción de los alambres, para la fatiga
Bearing pressure over wire strength, p/Su, that gives the wanted life: Presión de contacto dividida por la resistencia del alambre, p/Su, que da la vida deseada
Strength of the rope end over the rope's breaking force: Resistencia del terminal dividida por la carga de rotura del cable
Length of rope used up in making the rope end: Longitud de cable que se consume al formar el terminal
Rope grips behind the thimble: Sujetacables tras el guardacabos
Grips that their maker demands for this rope: Sujetacables que su fabricante exige para este cable
Diameter to the centre of the rope: Diámetro medido al centro del cable
Radius at the bottom of the groove: Radio en el fondo de la garganta
Diameter to the centre of the rope in the first layer: Diámetro medido al centro del cable en la primera capa
Mass of the drum: Masa del tambor
Whether the barrel is grooved: Si el cuerpo del tambor es ranurado
Distance between turns; the rope's diameter on a plain barrel: Distancia entre vueltas; el diámetro del cable en un tambor liso
Turns of one rope that a layer has room for: Vueltas de un cable que caben en una capa
Layers of rope with the hook at its highest: Capas de cable con el gancho en su punto más alto
Thickness under the grooves: Espesor bajo las gargantas
Whether the barrel is of cast iron: Si el cuerpo del tambor es de fundición de hierro
'Compressive strength of the barrel: yield of steel, crushing strength of grey iron': 'Resistencia del cuerpo del tambor: límite elástico si es de acero, resistencia a compresión si es de fundición gris'
Outside diameter of the smaller flange: Diámetro exterior de la brida menor
A rope guide keeps the rope from running off the drum's ends: Un guiacables impide que el cable se salga por los extremos del tambor
The drum turns on an axle or bearings apart from the last wheel's shaft: El tambor gira sobre un eje fijo o unos rodamientos independientes del eje de la última rueda
Greatest angle between the rope and its groove, or the flange of a plain drum: Ángulo máximo entre el cable y su garganta, o la brida en un tambor liso
Bolted clamps, or a wedge or other fixing of known strength: Grapas atornilladas, o una cuña u otro amarre de resistencia conocida
Rope pull that the anchorage holds, without the dead turns: Tiro del cable que soporta el amarre, sin contar las vueltas muertas
Bolts that clamp one rope end; a U-bolt counts as two: Tornillos que aprietan un extremo del cable; un abarcón (perno en U) cuenta como dos
Tensile stress area of one bolt: Área resistente a tracción de un tornillo
Yield strength of the bolts: Límite elástico de los tornillos
Pull held over clamping force: Tiro retenido dividido por la fuerza de apriete
Tightening torque over preload and diameter: Par de apriete dividido por el producto de precarga y diámetro
Specified tightening torque of each bolt: Par de apriete especificado de cada tornillo
Mass of the hook with its block and sheaves: Masa del gancho con su pasteca y sus poleas
Working load limit given by its maker: Carga máxima de utilización que indica su fabricante
Ultimate load given by its maker: Carga de rotura que indica su fabricante
A latch, or the hook's shape, keeps the load from slipping off: Un pestillo, o la forma del gancho, impide que la carga se salga
A slip clutch is direct; a sensor and switch is indirect: Un embrague de fricción es direct; un sensor con interruptor es indirect
Load on the hook at which the limiter stops the lifting: Carga en el gancho a la que el limitador detiene la elevación
The hook moves only while a control is held: El gancho solo se mueve mientras se mantiene accionado un mando
An emergency stop is fitted: Dispone de parada de emergencia
A device stops the hook at its highest position: Un dispositivo detiene el gancho en su posición más alta
A device stops the hook at its lowest position: Un dispositivo detiene el gancho en su posición más baja
Load held in the static test: Carga sostenida en la prueba estática
Load raised and lowered in the dynamic test: Carga que se sube y se baja en la prueba dinámica
The tests follow FEM 1.001, whose loads are higher: Las pruebas siguen FEM 1.001, cuyas cargas son mayores
Place in the hoisting drive, from 1 at the motor; 0 for a mesh of another motion: Posición en el accionamiento de elevación, desde 1 junto al motor; 0 para un engranaje de otro movimiento
