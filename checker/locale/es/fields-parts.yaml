A rope of the catalog: Un cable del catálogo
Nominal diameter: Diámetro nominal
Minimum breaking force of one rope: Carga mínima de rotura de un cable
Of one rope: De un solo cable
Cross-section of all the wires of one rope: Sección de todos los alambres de un cable
Tensile grade of the wires in MPa; outer/inner for dual tensile: Clase de resistencia de los alambres en MPa; exteriores/interiores si es de doble resistencia
Kind of mesh: Tipo de engranaje
Pitch diameter over teeth; the axial module of a worm: Diámetro primitivo dividido por el número de dientes; en un sinfín, el módulo axial
Normal to the tooth: En el plano normal al diente
Width in contact; of the wheel in a worm mesh: Ancho en contacto; el de la corona en un engranaje de sinfín
Of the pinion, in modules; its mate has the opposite shift: Del piñón, en módulos; la rueda conjugada tiene el desplazamiento opuesto
The two gears; a rack or worm wheel is the wheel: Las dos ruedas dentadas; una cremallera o una corona se indica como wheel
The worm of a worm mesh, in place of a pinion: El sinfín de un engranaje de sinfín y corona, en lugar del piñón
Of the pinion or worm: Del piñón o del sinfín
Greatest running torque on the wheel: Par máximo en marcha sobre la rueda
Greatest running force along the rack: Fuerza máxima en marcha a lo largo de la cremallera
On the pinion or worm, in place of the output: Sobre el piñón o el sinfín, en lugar del valor de salida
At the pinion or worm, in place of the output: En el piñón o el sinfín, en lugar del valor de salida
Running time under load: Tiempo de marcha con carga
Of the stage; derived for a worm: De la etapa; en un sinfín se calcula
Least factor of safety on tooth bending: Coeficiente de seguridad mínimo a flexión del diente
Least factor on the contact stress, or on the rated force of a worm wheel: Coeficiente mínimo sobre la tensión de contacto, o sobre la fuerza admisible de una corona
An electric motor is uniform: Un motor eléctrico es uniform
Character of the driven load: Carácter de la carga accionada
AGMA Qv of the coarser member, about 17 less Av: Qv de AGMA del elemento menos preciso, aproximadamente 17 menos Av
The teeth are accurate enough to share load; if not, J is at the tip: Los dientes tienen precisión suficiente para compartir la carga; si no, J se toma con la carga en la cabeza
Open gearing, or class of unit: Engranaje abierto, o clase de reductor
'offset: the pinion is 0.175 of the bearing span or more from its middle': 'offset: el piñón dista del centro del vano entre rodamientos 0.175 veces ese vano o más'
The teeth are crowned or have lead correction: Los dientes tienen abombado o corrección longitudinal
The mesh is adjusted at assembly, or lapped: El engrane se ajusta en el montaje, o está lapeado
Wanted chance of survival: Probabilidad de supervivencia deseada
Use the lower stress-cycle curves: Usar las curvas inferiores del factor de ciclos
Highest, of spur gears or their oil: La máxima, de los engranajes rectos o de su aceite
'Where I is taken: lowest point of single tooth contact, or pitch point': 'Dónde se toma I: en el punto inferior de contacto único o en el punto primitivo'
Ks is 1, or Shigley's estimate: Ks vale 1, o es la estimación de Shigley
Ko, or Ka of a worm; derived from driver and driven: Ko, o Ka en un sinfín; se obtiene de driver y driven
Kv, as a multiplier; derived if omitted: Kv, como multiplicador; se calcula si se omite
Km; derived if omitted: Km; se calcula si se omite
KR; derived if omitted: KR; se calcula si se omite
KT; 1 up to 120 degC: KT; 1 hasta 120 degC
Cf; above 1 for a poor finish: Cf; mayor que 1 si el acabado es deficiente
Cp in the square root of MPa; derived: Cp en raíz cuadrada de MPa; se calcula
I; derived if omitted: I; se calcula si se omite
An anchor of the catalog: Un anclaje del catálogo
Working load of one anchor, unreduced: Carga admisible de un anclaje, sin reducciones
On the allowable shear, if the maker reduces it for shear across the thread: Sobre el cortante admisible, si el fabricante lo reduce cuando el corte pasa por la rosca
How the maker lets tension and shear be combined: Cómo permite el fabricante combinar tracción y cortante
Of the base for which the loads are given: Del material base para el que se dan las cargas
Least that the maker allows: El mínimo que admite el fabricante
The maker's rule for spacing, edges and base thickness: Regla del fabricante para separación, bordes y espesor del material base
Depth for which the loads are given: Profundidad para la que se dan las cargas
The maker's least depth, h_min: Profundidad mínima del fabricante, h_min
The maker's standard depth, h_nom: Profundidad estándar del fabricante, h_nom
The maker's data: Datos del fabricante
Anchors that share the loads equally; else 1, for the worst: Anclajes que se reparten las cargas por igual; si no, 1, para el más desfavorable
On them all, with prying and any dynamic factor: Sobre el conjunto, con el efecto palanca y el coeficiente dinámico que haya
On them all, with any dynamic factor: Sobre el conjunto, con el coeficiente dinámico que haya
'What takes the shear: bearing if the part rests on a ledge or in a pocket': 'Qué recibe el cortante: bearing si la pieza apoya en un resalte o en un cajeado'
The shear plane crosses the plain shank, clear of the thread: El plano de corte pasa por la caña lisa, fuera de la rosca
Of the slab or wall: De la losa o del muro
Least compressive strength of the slab or wall: Resistencia mínima a compresión de la losa o del muro
To the nearest other anchor, centre to centre: Hasta el anclaje más próximo, entre centros
Most anchors close enough to one anchor to reduce its load: Mayor número de anclajes tan próximos a uno que reducen su carga admisible
From an anchor's centre to the nearest edge: Del centro de un anclaje al borde más próximo
Most edges close enough to one anchor to reduce its load: Mayor número de bordes tan próximos a un anclaje que reducen su carga admisible
The maker's, for all neighbours together: El del fabricante, para todos los anclajes vecinos en conjunto
The maker's, for all edges together: El del fabricante, para todos los bordes en conjunto
A bearing of the catalog: Un rodamiento del catálogo
ball is deep-groove, or an insert: ball es un rodamiento rígido de bolas o de inserción
d: d
Basic dynamic load rating C, for 1e6 revolutions: Capacidad de carga dinámica básica C, para 1e6 revoluciones
Basic static load rating C0: Capacidad de carga estática básica C0
The maker's, for the lubricant and seals: La del fabricante, para el lubricante y las obturaciones
Axial over radial load up to which thrust does not count: Relación de carga axial a radial hasta la que no cuenta el empuje
Radial factor X above e; derived if omitted: Factor radial X por encima de e; se calcula si se omite
Axial factor Y above e; derived for a ball bearing: Factor axial Y por encima de e; en un rodamiento de bolas se calcula
Static axial factor Y0; derived if omitted: Factor axial estático Y0; se calcula si se omite
Gives the loads, the speed and the life: De él se toman las cargas, la velocidad y la vida
Place of the shaft's support that this bearing is: Posición del apoyo del eje que corresponde a este rodamiento
Which thrust of the shaft it holds; positive is along x: Qué empuje del eje soporta; positive es en el sentido de x
The other bearing of a tapered pair: El otro rodamiento de una pareja de rodillos cónicos
Greatest, if not the shaft's reaction: La máxima, si no es la reacción del eje
From outside, without the thrust that a pair induces: Exterior, sin el empuje que induce una pareja de rodamientos
If not the shaft's; 0 for a bearing at rest: Si no es la del eje; 0 para un rodamiento en reposo
Running time wanted, if not the shaft's: Tiempo de marcha deseado, si no es el del eje
Wanted chance of reaching that life: Probabilidad deseada de alcanzar esa vida
V; older practice takes 1.2 where the outer ring turns: V; la práctica antigua toma 1.2 si gira el aro exterior
A spring or an adjustment keeps the rolling elements loaded: Un muelle o un reglaje mantiene cargados los elementos rodantes
Least static factor s0: Coeficiente de seguridad estático mínimo s0
A thread of the catalog: Una rosca del catálogo
ISO metric or unified inch thread: Rosca métrica ISO o unificada en pulgadas
A class or grade of the catalog: Una clase o un grado del catálogo
Least specified, Sp; holds at every diameter: Valor mínimo especificado, Sp; vale para todos los diámetros
Least specified, Sy; holds at every diameter: Valor mínimo especificado, Sy; vale para todos los diámetros
Least specified, Fu; holds at every diameter: Valor mínimo especificado, Fu; vale para todos los diámetros
For which the grade is specified: Para el que está especificada la calidad
Above which the strengths change: Por encima del cual cambian las resistencias
Proof strength up to the step diameter: Tensión de prueba hasta el diámetro step_diameter
Yield strength up to the step diameter: Límite elástico hasta el diámetro step_diameter
Tensile strength up to the step diameter: Resistencia a tracción hasta el diámetro step_diameter
Proof strength above the step diameter: Tensión de prueba por encima del diámetro step_diameter
Yield strength above the step diameter: Límite elástico por encima del diámetro step_diameter
Tensile strength above the step diameter: Resistencia a tracción por encima del diámetro step_diameter
Fnt, for a grade that AISC 360 lists: Fnt, para una calidad que figure en AISC 360
Fnv with threads in the shear plane, likewise: Fnv con la rosca en el plano de corte, para una calidad que figure en AISC 360
Fnv with threads excluded, likewise: Fnv con la rosca fuera del plano de corte, para una calidad que figure en AISC 360
Of all the plies together; over five diameters it weakens an A307 bolt: De todas las chapas juntas; por encima de cinco diámetros debilita un tornillo A307
Of the thinnest steel ply: De la chapa de acero más delgada
'In double shear: the lesser of the middle ply and the outer plies together': 'A doble cortadura: el menor entre el de la chapa central y la suma de las exteriores'
The weakest steel of the plies: El acero menos resistente de las chapas
Diameter of the round holes: Diámetro de los agujeros redondos
Least, from a hole's centre to any edge: La mínima, del centro de un agujero a cualquier borde
Greatest, from an outer hole's centre to its nearest edge: La máxima, del centro de un agujero exterior a su borde más próximo
Least, between the centres of holes: La mínima, entre centros de agujeros
Greatest, between neighbouring holes: La máxima, entre agujeros contiguos
First bolt to last, along the shear: Del primer tornillo al último, en la dirección del cortante
The bolts hold feet or lugs, not plates in continuous contact: Los tornillos sujetan patas u orejetas, no chapas en contacto continuo
The plate has been checked to AISC 360 J4, so that a shorter edge distance is allowed: La chapa se ha comprobado según AISC 360 J4, por lo que se admite una distancia al borde menor
In one bolt after tightening; the greatest, if it varies: En un tornillo tras el apriete; la máxima, si varía
In one bolt, after scatter and settling: En un tornillo, descontados la dispersión y el asentamiento
Thickness of all that is clamped, with washers: Espesor de todo lo que se aprieta, con las arandelas
Unthreaded, within the grip; 0 if fully threaded: Sin roscar, dentro de la longitud de apriete; 0 si es todo rosca
Elastic modulus of the bolt: Módulo de elasticidad del tornillo
Elastic modulus of the clamped parts: Módulo de elasticidad de las piezas apretadas
Of a second material within the grip, next to the head or the nut: De un segundo material dentro de la longitud de apriete, junto a la cabeza o a la tuerca
Elastic modulus of that second material: Módulo de elasticidad de ese segundo material
Half the apex angle of the pressure cones: Semiángulo en el vértice de los conos de presión
The thread, such as M16 or 3/4-10 UNC: La rosca, como M16 o 3/4-10 UNC
Such as 8.8, SAE 5 or A325: Por ejemplo 8.8, SAE 5 o A325
Bolts that share the load equally: Tornillos que se reparten la carga por igual
Greatest on the group, with prying, without preload: La máxima sobre el grupo, con el efecto palanca y sin la precarga
Greatest on the group: El máximo sobre el grupo
Of the tension, in the design's life: De la tracción, en la vida de diseño
Greatest less least on the group, in service: La máxima menos la mínima sobre el grupo, en servicio
'Of the thread in fatigue, Kf: 3 rolled, 3.8 cut': 'De la rosca a fatiga, Kf: 3 si es laminada, 3.8 si es tallada'
That cross each bolt: Los que atraviesan cada tornillo
Every shear plane crosses the plain shank: Todos los planos de corte pasan por la caña lisa
Of one bolt in one plane, for the factor on yield: De un tornillo en un plano, para el coeficiente a fluencia
The plies and their holes: Las chapas y sus agujeros
Controlled tightening; none if snug-tight: Apriete controlado; none si el apriete es solo a tope, sin pretensar
On yield, proof load and separation: Frente a fluencia, carga de prueba y apertura de la unión
On the textbook's fatigue strength: Sobre la resistencia a fatiga del método clásico
The thread that the maker of the fixed part specifies: La rosca que prescribe el fabricante de la pieza fijada
The grade that the maker specifies: La calidad que prescribe el fabricante
The number of bolts that the maker specifies: El número de tornillos que prescribe el fabricante
Number of teeth; a rack needs none: Número de dientes; una cremallera no lo necesita
Of a bought part, to check it against the mesh's: De una pieza comercial, para compararlo con el del engranaje
Of the teeth; the hardness of nitrided steel is the core's: De los dientes; en un acero nitrurado, la dureza es la del núcleo
? Of steel teeth. surface_hardened is by flame or induction to 50 HRC, root included; flank_hardened leaves the root soft; nitrided is AISI 4140 or 4340
: De los dientes de acero. surface_hardened es temple a la llama o por inducción a 50 HRC, raíz incluida; flank_hardened deja la raíz sin templar; nitrided es AISI 4140 o 4340
AGMA grade of the steel, if certified above 1: Grado AGMA del acero, si está certificado uno superior a 1
Loadings of one tooth in the life; derived from life: Veces que se carga un diente en la vida; se obtiene de life
Each tooth is loaded on both flanks in every cycle, as an idler's is: Cada diente se carga por ambos flancos en cada ciclo, como en una rueda loca
Below the root, to the bore, keyway or back: Bajo el fondo del diente, hasta el agujero, el chavetero o el dorso
J; computed if omitted: J; se calcula si se omite
Ks; derived if omitted: Ks; se calcula si se omite
KB; derived if omitted: KB; se calcula si se omite
St at 1e7 cycles and 99 %; derived: St a 1e7 ciclos y 99 %; se calcula
Sc at 1e7 cycles and 99 %; derived: Sc a 1e7 ciclos y 99 %; se calcula
YN; derived if omitted: YN; se calcula si se omite
ZN; derived if omitted: ZN; se calcula si se omite
CH; derived if omitted: CH; se calcula si se omite
Number of threads: Número de entradas
Pitch diameter of the worm: Diámetro primitivo del sinfín
In place of the normal pressure_angle: En lugar de pressure_angle, que es el del plano normal
The worm is of surface-hardened steel, ground or polished: El sinfín es de acero endurecido superficialmente, rectificado o pulido
How the wheel's bronze is cast: Método de colada del bronce de la corona
Whether the design relies on the mesh to hold its load, or to stop it: Si el diseño confía en el engranaje para retener su carga, o para detenerla
Running; derived from the sliding speed if omitted: En marcha; si se omite, se obtiene de la velocidad de deslizamiento
At rest: En reposo
Cs; derived if omitted: Cs; se calcula si se omite
Lewis y of the wheel; derived if omitted: Factor y de Lewis de la corona; se calcula si se omite
Outside of the case, without its base and fins: Superficie exterior de la carcasa, sin la base ni las aletas
A fan on the worm shaft cools the case: Un ventilador en el eje del sinfín refrigera la carcasa
Highest, of the air round the case: La máxima, del aire que rodea la carcasa
Highest that the lubricant allows: La máxima que admite el lubricante
Gives the torque, the diameter and the shaft's material: De él se toman el par, el diámetro y el material del eje
Greatest through this key, if not the shaft's: El máximo que transmite esta chaveta, si no es el del eje
Of the shaft at the key, if not the named shaft's: Del eje en la chaveta, si no es el del eje indicado
b, round the shaft: b, en dirección tangencial al eje
h, along the radius: h, en dirección radial
Overall, but no more than lies inside the hub: Total, pero no más de lo que queda dentro del cubo
Round ends carry nothing: Los extremos redondeados no transmiten carga
Of the key: De la chaveta
Of the hub: Del cubo
If no shaft is named: Si no se indica ningún eje
Least factor of safety on yield: Coeficiente de seguridad mínimo a fluencia
A material of the catalog: Un material del catálogo
steel is carbon or low-alloy steel: steel es acero al carbono o de baja aleación
Least specified, Fy: Valor mínimo especificado, Fy
Least specified, Fu: Valor mínimo especificado, Fu
E: E
Lateral over axial strain: Deformación transversal dividida por la axial
Brinell number: Dureza Brinell
Greatest thickness or diameter for which these strengths hold: Mayor espesor o diámetro para el que valen estas resistencias
From the left end: Desde el extremo izquierdo
A fixed support stops rotation, in both planes: Un apoyo fixed (empotramiento) impide el giro en ambos planos
Downwards; the total, if it is spread: Hacia abajo; la total, si está repartida
Even load; over the whole length unless placed: Carga uniforme; en toda la longitud, salvo que se indique su posición
Clockwise: En sentido horario
Where it acts or starts, from the left end: Dónde actúa o empieza, desde el extremo izquierdo
Where a spread load ends, from the left end: Dónde termina una carga repartida, desde el extremo izquierdo
y is along the section's depth, and bends it about x: La dirección y es la de la altura de la sección, y la flecta respecto a x
Its cross-section: Su sección transversal
Its steel: Su acero
Identical sections side by side, which share the loads equally: Perfiles idénticos en paralelo, que se reparten las cargas por igual
Overall, with any overhang: Total, con los voladizos que haya
'By name, or one word: pinned, fixed, propped or cantilever': 'Por nombre, o con una palabra: pinned, fixed, propped o cantilever'
Across it, own weight included: Transversales, incluido el peso propio
Tension is positive, compression negative: La tracción es positiva y la compresión, negativa
Greatest bending moment about x: Momento flector máximo respecto a x
Greatest bending moment about y: Momento flector máximo respecto a y
Greatest shear along the depth; goes with moment_x: Cortante máximo en la dirección de la altura; acompaña a moment_x
Greatest shear along the width; goes with moment_y: Cortante máximo en la dirección del ancho; acompaña a moment_y
Greatest, about the shear centre: El máximo, respecto al centro de esfuerzos cortantes
The stated moments come from a second-order analysis: Los momentos indicados proceden de un análisis de segundo orden
Under LRFD, the least ratio of stated to service load: Con LRFD, el menor valor de la carga indicada dividida por la de servicio
K L about x, and about y unless stated: K L respecto a x, y también respecto a y si esta no se indica
K L about y: K L respecto a y
K L for twisting: K L para el pandeo por torsión
Between braces against twist or sway of the compression flange; 0 if continuous: Entre arriostramientos que impiden la torsión o el desplazamiento lateral del ala comprimida; 0 si el arriostramiento es continuo
Cb of the governing unbraced length: Cb de la longitud sin arriostrar determinante
Of one section, less each hole taken 2 mm larger: De un perfil, descontando cada agujero aumentado en 2 mm
U; 1 if the end joint grips every part of the section: U; 1 si la unión del extremo sujeta todas las partes de la sección
'For shape other: shear over its peak stress': 'Para shape other: el cortante dividido por la tensión máxima que produce'
The design's own, on yield under the stated loads: El propio del diseño, a fluencia con las cargas indicadas
The design's own, under service loads: La propia del diseño, con las cargas de servicio
Applications of the load in its life: Aplicaciones de la carga en su vida
Of its worst detail, by AISC Table A-3.1: De su detalle más desfavorable, según la tabla A-3.1 de AISC
Least over greatest load in a cycle; -1 if reversed: Carga mínima dividida por la máxima en un ciclo; -1 si se invierte
Number of mounts: Número de apoyos elásticos
Of one mount, vertically; dynamic if known: De un apoyo elástico, en vertical; la dinámica, si se conoce
Of the machine and frame that vibrate on the mounts: De la máquina y la bancada que vibran sobre los apoyos elásticos
At rated speed: A la velocidad nominal
Of the electric supply: De la red eléctrica
Of the hole in the plate: Del agujero de la chapa
Twice the distance from the hole's centre to the nearer side: El doble de la distancia del centro del agujero al lado más próximo
Edge of the hole to the end, along the force: Del borde del agujero al extremo, en la dirección de la fuerza
One plate takes the force, or a pair shares it equally; the last two also hold an overhung pin's moment: Una chapa recibe la fuerza, o un par se la reparte por igual; clamping_pair y socket resisten además el momento de un pasador en voladizo
Of the plate: De la chapa
Of one plate or wall, where it bears on the pin: De una chapa o pared, donde apoya en el pasador
Between the mid-planes of a clamping pair: Entre los planos medios de las chapas de un clamping_pair
Outside of a bush in the hole, if there is one: Exterior del casquillo del agujero, si lo hay
The end that the pin pulls towards; none if it pushes into the member: El extremo hacia el que tira el pasador; none si empuja hacia el interior de la barra
Of the solid pin; at the root of any loaded groove: Del pasador macizo; en el fondo de la ranura, si hay alguna cargada
Of the pin: Del pasador
Greatest whole force across the pin; factored under lrfd: Fuerza transversal total máxima sobre el pasador; mayorada con lrfd
1 for an overhung pin; 2 for one loaded midway between supports: 1 para un pasador en voladizo; 2 para uno cargado en el punto medio entre apoyos
'One plane: from the force to the near clamping wall, socket''s face or pair''s middle': 'Con un plano: de la fuerza a la pared de empotramiento más próxima, a la cara del alojamiento o al centro del par de chapas'
'Two planes: between the middles of the supports': 'Con dos planos: entre los centros de los apoyos'
'Two planes: over which the force is spread evenly': 'Con dos planos: aquella en la que la fuerza se reparte uniformemente'
What bears on the pin, on each side of the joint: Lo que apoya en el pasador, en cada lado de la unión
The joined parts turn on the pin while loaded: Las piezas unidas giran sobre el pasador con carga
The design's own factor on yield: Coeficiente propio del diseño a fluencia
Load cycles in the design life: Ciclos de carga en la vida de diseño
'Least over greatest force: 0 if it is taken off, -1 if it reverses or rotates': 'Fuerza mínima dividida por la máxima: 0 si se retira, -1 si se invierte o gira'
Cold-drawn bar counts as machined: Una barra estirada en frío cuenta como machined
Kf of a groove, shoulder or hole; 1 for a plain pin: Kf de una ranura, un resalte o un agujero; 1 para un pasador liso
The design's own factor in fatigue: Coeficiente propio del diseño a fatiga
A section of the catalog: Un perfil del catálogo
Form of the section: Forma de la sección
Overall; the outside diameter of a round section: Total; el diámetro exterior en una sección circular
Overall, or of the flange: Total, o del ala
Nominal wall of a tube: Espesor nominal de la pared de un tubo
Wall that counts; 0.93 of the nominal if omitted: Espesor de cálculo; 0.93 veces el nominal si se omite
Outside, of a rectangular tube; 0 if sharp, two design walls if omitted: Exterior, de un tubo rectangular; 0 si la esquina es viva, dos veces el espesor de cálculo si se omite
Of an I shape or a channel: De un perfil en I o en U
Mean; if it tapers, state the properties too: Medio; si es variable, indique también las propiedades de la sección
Of the web or the side of a tube, between fillets: Del alma o de la pared lateral de un tubo, entre radios de acuerdo
Of the top of a tube, between fillets: De la pared superior de un tubo, entre radios de acuerdo
Gross: Bruta
Of one section: De un solo perfil
Second moment of area about x: Momento de inercia de la sección respecto a x
Second moment of area about y: Momento de inercia de la sección respecto a y
About x: Respecto a x
About y: Respecto a y
Radius of gyration about x: Radio de giro respecto a x
Radius of gyration about y: Radio de giro respecto a y
St Venant's, J: La de Saint-Venant, J
Torque over the greatest shear stress: Momento torsor dividido por la tensión tangencial máxima
Cw: Cw
Of a channel, from its centroid: De un perfil en U, desde su centro de gravedad
From the left end of the shaft: Desde el extremo izquierdo del eje
Downwards: Hacia abajo
Level, across the shaft: Horizontal, transversal al eje
In the plane of force_y; positive turns x towards y: En el plano de force_y; el positivo gira x hacia y
In the plane of force_z; positive turns x towards z: En el plano de force_z; el positivo gira x hacia z
Along x: Según x
Of the gear or drum; its weight is added along y: De la rueda dentada o del tambor; su peso se añade según y
The mesh whose forces act here, in place of components: El engranaje cuyas fuerzas actúan aquí, en lugar de las componentes
Which member of the mesh is on this shaft: Qué elemento del engranaje va en este eje
'Direction of the mating gear, from y towards z: 0 below, 180 above': 'Dirección de la rueda conjugada, desde y hacia z: 0 debajo, 180 encima'
'positive: the tooth force on this member turns y towards z': 'positive: la fuerza del diente sobre este elemento gira y hacia z'
'positive: the thrust on this member is along x': 'positive: el empuje sobre este elemento va en el sentido de x'
keyseat is end-milled: keyseat es un chavetero hecho con fresa de mango
From the left end; if omitted, at the greatest moment: Desde el extremo izquierdo; si se omite, donde el momento es máximo
Here, if not the shaft's; the smaller at a shoulder: En este punto, si no es el del eje; el menor en un resalte
Of a cross hole: De un taladro transversal
At the root of the notch: En el fondo de la entalla
Bending moment here; derived if omitted: Momento flector en este punto; se calcula si se omite
Here, if not the shaft's: En este punto, si no es el del eje
Stress concentration in bending, on the net section: Concentración de tensiones a flexión, sobre la sección neta
Stress concentration in torsion, on the net section: Concentración de tensiones a torsión, sobre la sección neta
q; derived from the radius if omitted, or else 1: q; si se omite, se obtiene del radio o, a falta de este, vale 1
Fatigue notch factor in bending; derived if omitted: Factor de entalla a fatiga en flexión; se calcula si se omite
Fatigue notch factor in torsion; derived if omitted: Factor de entalla a fatiga en torsión; se calcula si se omite
Of the plain shaft; a thinner place is a notch: Del eje liso; un punto más delgado es una entalla
Of the shaft: Del eje
Greatest; taken to act over the whole length: El máximo; se supone que actúa en toda la longitud
For its bearings: Para sus rodamientos
Running time under load, for its bearings: Tiempo de marcha con carga, para sus rodamientos
To the last support or load if omitted: Hasta el último apoyo o la última carga si se omite
Bearings, as simple supports: Rodamientos o cojinetes, como apoyos simples
Loads, each at one place: Cargas, cada una en un punto
Greatest bending moment, in place of loads: Momento flector máximo, en lugar de loads
That goes with a stated moment: La que acompaña a un momento indicado
Every keyseat, shoulder, hole and groove: Todos los chaveteros, resaltes, taladros y ranuras
? 'rotating: it turns under fixed loads and a steady torque. zero_to_peak, reversed: all loads cycle together. static: too few cycles for fatigue'
: 'rotating: gira con cargas fijas y par constante. zero_to_peak, reversed: todas las cargas varían a la vez en cada ciclo. static: demasiado pocos ciclos para que haya fatiga'
How mean stress counts in fatigue: Cómo cuenta la tensión media en la fatiga
Stress cycles in the life; unlimited if omitted: Ciclos de tensión en la vida; ilimitados si se omite
Cold-drawn counts as machined: El estirado en frío cuenta como machined
Wanted chance of surviving fatigue: Probabilidad deseada de no fallar por fatiga
ka; derived if omitted: ka; se calcula si se omite
kb; derived if omitted: kb; se calcula si se omite
ke; derived if omitted: ke; se calcula si se omite
'kd times kf: heat, corrosion, plating, fretting': 'kd por kf: calor, corrosión, recubrimiento metálico, corrosión por frotamiento'
Se of the unnotched part; derived if omitted: Se de la pieza sin entalla; se calcula si se omite
f, fatigue strength at 1000 cycles over tensile strength; derived if omitted: f, resistencia a fatiga a 1000 ciclos dividida por la resistencia a tracción; se calcula si se omite
Least factor of safety in fatigue: Coeficiente de seguridad mínimo a fatiga
Greatest that the design allows: La máxima que admite el diseño
Of a plain shaft as stiff as this one, such as a worm's root diameter: De un eje liso tan rígido como este, por ejemplo el diámetro de fondo de un sinfín
Of the part as built: De la pieza tal como se fabrica
It breaks without yielding; if omitted, true of cast iron alone: Rompe sin plastificar; si se omite, solo es cierto para la fundición de hierro
nonlinear with contact, yielding or large movement: nonlinear si hay contacto, plastificación o grandes desplazamientos
Peak, under the analysed load: Valor de pico, con la carga analizada
Greatest in tension under the analysed load, for a brittle material: La máxima de tracción con la carga analizada, para un material frágil
Main load applied to the model: Carga principal aplicada al modelo
What that same load is in the real machine: Valor de esa misma carga en la máquina real
Still to be applied to the load; 1 if the load includes it or is truly static: El que falta por aplicar a la carga; 1 si la carga ya lo incluye o es realmente estática
Factor of safety that this part must reach: Coeficiente de seguridad que debe alcanzar esta pieza
Allowable stress over yield strength, or over tensile strength if brittle: Tensión admisible dividida por el límite elástico, o por la resistencia a tracción si es frágil
Elastic modulus given to the model: Módulo de elasticidad dado al modelo
If omitted, span over span_ratio: Si se omite, span dividido por span_ratio
Between the supports: Entre los apoyos
Span over the displacement allowed, such as 360: Luz dividida por el desplazamiento admisible, por ejemplo 360
Sum of the model's reactions against the main load: Suma de las reacciones del modelo opuestas a la carga principal
Applied to the model across the main load: Aplicada al modelo en dirección transversal a la carga principal
Sum of the reactions against the lateral load: Suma de las reacciones opuestas a la carga lateral
An electrode or wire of the catalog: Un electrodo o un hilo del catálogo
Classification strength, FEXX: Resistencia de clasificación, FEXX
Least specified, of the weld metal: Valor mínimo especificado, del metal de aporte
A low-hydrogen electrode, or a wire process (GMAW, FCAW, SAW): Un electrodo de bajo hidrógeno, o un proceso con hilo (GMAW, FCAW, SAW)
Of the plate or wall at the weld: De la chapa o la pared en la soldadura
2 where fillets on opposite faces load the same thickness, as on a tee's stem; else 1: 2 si hay cordones en caras opuestas que cargan el mismo espesor, como en el alma de una unión en T; si no, 1
A line is one side; l is the top and one side; c is top, bottom and one side; u is the top and both sides: line es un lateral; l, el lado superior y un lateral; c, el superior, el inferior y un lateral; u, el superior y ambos laterales
Of the outline, along shear_force: Del contorno, en la dirección de shear_force
Of the outline, across shear_force: Del contorno, en dirección transversal a shear_force
Of a circle, at the root of the weld: De un contorno circular, en la raíz de la soldadura
Like outlines that share each load equally: Contornos iguales que se reparten cada carga por igual
Of the fillet, not its throat; both legs are equal: Lado del cordón en ángulo, no su garganta; ambos lados son iguales
In a lap joint the fillet runs along an edge of the part: En una unión a solape (lap), el cordón sigue un borde de la pieza
The filler metal: El metal de aporte
'What is welded on: a tee''s stem, the upper plate of a lap': 'La pieza que se suelda: el alma de una unión en T, la chapa superior de un solape'
What it is welded to: Aquello a lo que se suelda
Service load along the depth; 0 N if none: Carga de servicio en la dirección de la altura; 0 N si no hay
Service load along the width: Carga de servicio en la dirección del ancho
Service load square to the outline's plane: Carga de servicio perpendicular al plano del contorno
Service moment about the centroid that pulls the top or bottom off: Momento de servicio respecto al centro de gravedad que tiende a arrancar el lado superior o el inferior
Service moment about the centroid that pulls one side off: Momento de servicio respecto al centro de gravedad que tiende a arrancar un lateral
Service moment about the centroid, in the plane: Momento de servicio respecto al centro de gravedad, en el plano
'Least over greatest load in a cycle: 0 if it is taken off, -1 if it reverses': 'Carga mínima dividida por la máxima en un ciclo: 0 si se retira, -1 si se invierte'
Of the base metal at the weld, by AWS D1.1 Table 4.5: Del metal base en la soldadura, según la tabla 4.5 de AWS D1.1
Nominal stress in the base metal at the weld under the greatest load: Tensión nominal en el metal base junto a la soldadura, con la carga máxima
The lines are pieces of an intermittent weld; asked under 38 mm: Los cordones son tramos de una soldadura discontinua; se pide por debajo de 38 mm
The drawing has the fillet built out to the full thickness of the edge: El plano indica que el cordón se recrece hasta todo el espesor del borde
Preheat is calculated to prevent hydrogen cracking: El precalentamiento se calcula para evitar la fisuración por hidrógeno
