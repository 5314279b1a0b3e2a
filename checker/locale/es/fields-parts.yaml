A rope of the catalog: Un cable del catálogo
Nominal diameter: Diámetro nominal
Minimum breaking force of one rope: Carga mínima de rotura de un cable
Mass per length of one rope: Masa por unidad de longitud de un solo cable
Cross-section of all the wires of one rope: Sección de todos los alambres de un cable
Tensile grade of the wires in MPa; outer/inner for dual tensile: Clase de resistencia de los alambres en MPa; exteriores/interiores si es de doble resistencia
Kind of mesh: Tipo de engranaje
Pitch diameter over teeth; the axial module of a worm: Diámetro primitivo dividido por el número de dientes; en un sinfín, el módulo axial
Pressure angle, normal to the tooth: Ángulo de presión en el plano normal al diente
Width in contact; of the wheel in a worm mesh: Ancho en contacto; el de la corona en un engranaje de sinfín
Profile shift of the pinion, in modules; its mate has the opposite shift: Desplazamiento de perfil del piñón, en módulos; la rueda conjugada tiene el desplazamiento opuesto
The two gears; a rack or worm wheel is the wheel: Las dos ruedas dentadas; una cremallera o una corona se indica como wheel
The worm of a worm mesh, in place of a pinion: El sinfín de un engranaje de sinfín y corona, en lugar del piñón
Speed of the pinion or worm: Velocidad del piñón o del sinfín
Greatest running torque on the wheel: Par máximo en marcha sobre la rueda
Greatest running force along the rack: Fuerza máxima en marcha a lo largo de la cremallera
Torque on the pinion or worm, in place of the output: Par sobre el piñón o el sinfín, en lugar del valor de salida
Power at the pinion or worm, in place of the output: Potencia en el piñón o el sinfín, en lugar del valor de salida
Running time under load: Tiempo de marcha con carga
Efficiency of the stage; derived for a worm: Rendimiento de la etapa; en un sinfín se calcula
Least factor of safety on tooth bending: Coeficiente de seguridad mínimo a flexión del diente
Least factor on the contact stress, or on the rated force of a worm wheel: Coeficiente mínimo sobre la tensión de contacto, o sobre la fuerza admisible de una corona
Character of the power source; an electric motor is uniform: Carácter de la fuente de potencia; un motor eléctrico es uniform
Character of the driven load: Carácter de la carga accionada
AGMA Qv of the coarser member, about 17 less Av: Qv de AGMA del elemento menos preciso, aproximadamente 17 menos Av
The teeth are accurate enough to share load; if not, J is at the tip: Los dientes tienen precisión suficiente para compartir la carga; si no, J se toma con la carga en la cabeza
Open gearing, or class of unit: Engranaje abierto, o clase de reductor
Position of the pinion; offset means that it is 0.175 of the bearing span or more from the middle: Posición del piñón; offset significa que dista del centro del vano entre rodamientos 0.175 veces ese vano o más
The teeth are crowned or have lead correction: Los dientes tienen abombado o corrección longitudinal
The mesh is adjusted at assembly, or lapped: El engrane se ajusta en el montaje, o está lapeado
Wanted chance of survival: Probabilidad de supervivencia deseada
Use the lower stress-cycle curves: Usar las curvas inferiores del factor de ciclos
Highest temperature of spur gears or their oil: Temperatura máxima de los engranajes rectos o de su aceite
'Where the pitting geometry factor I is taken: lowest point of single tooth contact, or pitch point': 'Dónde se toma el factor geométrico I: en el punto inferior de contacto único o en el punto primitivo'
Whether the size factor Ks is 1, or Shigley's estimate: Si el factor de tamaño Ks vale 1, o es la estimación de Shigley
Overload factor Ko, or Ka of a worm; derived from driver and driven: Factor de sobrecarga Ko, o Ka en un sinfín; se obtiene de driver y driven
Dynamic factor Kv, as a multiplier; derived if omitted: Factor dinámico Kv, como multiplicador; se calcula si se omite
Load distribution factor Km; derived if omitted: Factor de distribución de carga Km; se calcula si se omite
Reliability factor KR; derived if omitted: Factor de fiabilidad KR; se calcula si se omite
Temperature factor KT; 1 up to 120 degC: Factor de temperatura KT; 1 hasta 120 degC
Surface condition factor Cf; above 1 for a poor finish: Factor de estado superficial Cf; mayor que 1 si el acabado es deficiente
Elastic coefficient Cp in the square root of MPa; derived if omitted: Coeficiente elástico Cp en raíz cuadrada de MPa; se calcula si se omite
Geometry factor for pitting, I; derived if omitted: Factor geométrico a picadura I; se calcula si se omite
An anchor of the catalog: Un anclaje del catálogo
Allowable tension of one anchor, before any reduction: Tracción admisible de un anclaje, sin reducciones
Allowable shear of one anchor, before any reduction: Cortante admisible de un anclaje, sin reducciones
Factor on the allowable shear, if the maker reduces it for shear across the thread: Factor sobre el cortante admisible, si el fabricante lo reduce cuando el corte pasa por la rosca
How the maker lets tension and shear be combined: Cómo permite el fabricante combinar tracción y cortante
Strength of the base material for which the loads are given: Resistencia del material base para el que se dan las cargas
Least thickness of base material that the maker allows: Espesor mínimo del material base que admite el fabricante
The maker's rule for spacing, edges and base thickness: Regla del fabricante para separación, bordes y espesor del material base
Depth for which the loads are given: Profundidad para la que se dan las cargas
The maker's least depth, h_min: Profundidad mínima del fabricante, h_min
The maker's standard depth, h_nom: Profundidad estándar del fabricante, h_nom
The maker's data: Datos del fabricante
Anchors that share the loads equally; else 1, for the worst: Anclajes que se reparten las cargas por igual; si no, 1, para el más desfavorable
Tension on all the anchors together, with prying and any dynamic factor: Tracción sobre el conjunto de anclajes, con el efecto palanca y el coeficiente dinámico que haya
Shear on all the anchors together, with any dynamic factor: Cortante sobre el conjunto de anclajes, con el coeficiente dinámico que haya
'What takes the shear: bearing if the part rests on a ledge or in a pocket': 'Qué recibe el cortante: bearing si la pieza apoya en un resalte o en un cajeado'
The shear plane crosses the plain shank, clear of the thread: El plano de corte pasa por la caña lisa, fuera de la rosca
Thickness of the slab or wall: Espesor de la losa o del muro
Least compressive strength of the slab or wall: Resistencia mínima a compresión de la losa o del muro
Distance to the nearest other anchor, centre to centre: Distancia hasta el anclaje más próximo, entre centros
Most anchors close enough to one anchor to reduce its load: Mayor número de anclajes tan próximos a uno que reducen su carga admisible
Distance from an anchor's centre to the nearest edge: Distancia del centro de un anclaje al borde más próximo
Most edges close enough to one anchor to reduce its load: Mayor número de bordes tan próximos a un anclaje que reducen su carga admisible
The maker's spacing factor for tension, for all neighbours together: Factor de separación a tracción del fabricante, para todos los anclajes vecinos en conjunto
The maker's spacing factor for shear, for all neighbours together: Factor de separación a cortante del fabricante, para todos los anclajes vecinos en conjunto
The maker's edge factor for tension, for all edges together: Factor de borde a tracción del fabricante, para todos los bordes en conjunto
The maker's edge factor for shear, for all edges together: Factor de borde a cortante del fabricante, para todos los bordes en conjunto
A bearing of the catalog: Un rodamiento del catálogo
Kind of bearing; ball is deep-groove, or an insert: Tipo de rodamiento; ball es un rodamiento rígido de bolas o de inserción
Bore diameter, d: Diámetro interior, d
Basic dynamic load rating C, for 1e6 revolutions: Capacidad de carga dinámica básica C, para 1e6 revoluciones
Basic static load rating C0: Capacidad de carga estática básica C0
The maker's speed limit, for the lubricant and seals: Velocidad límite del fabricante, para el lubricante y las obturaciones
Axial over radial load up to which thrust does not count: Relación de carga axial a radial hasta la que no cuenta el empuje
Radial factor X above e; derived if omitted: Factor radial X por encima de e; se calcula si se omite
Axial factor Y above e; derived for a ball bearing: Factor axial Y por encima de e; en un rodamiento de bolas se calcula
Static axial factor Y0; derived if omitted: Factor axial estático Y0; se calcula si se omite
The shaft that gives the loads, the speed and the life: El eje del que se toman las cargas, la velocidad y la vida
Place of the shaft's support that this bearing is: Posición del apoyo del eje que corresponde a este rodamiento
Which thrust of the shaft the bearing holds; positive is along x: Qué empuje del eje soporta el rodamiento; positive es en el sentido de x
The other bearing of a tapered pair: El otro rodamiento de una pareja de rodillos cónicos
Greatest radial load, if not the shaft's reaction: Carga radial máxima, si no es la reacción del eje
External axial load, without the thrust that a pair induces: Carga axial exterior, sin el empuje que induce una pareja de rodamientos
Speed of the bearing, if not the shaft's; 0 for a bearing at rest: Velocidad del rodamiento, si no es la del eje; 0 para un rodamiento en reposo
Running time wanted, if not the shaft's: Tiempo de marcha deseado, si no es el del eje
Wanted chance of reaching the required life: Probabilidad deseada de alcanzar la vida exigida
Rotation factor V; older practice takes 1.2 where the outer ring turns: Factor de rotación V; la práctica antigua toma 1.2 si gira el aro exterior
A spring or an adjustment keeps the rolling elements loaded: Un muelle o un reglaje mantiene cargados los elementos rodantes
Least static factor s0: Coeficiente de seguridad estático mínimo s0
A thread of the catalog: Una rosca del catálogo
ISO metric or unified inch thread: Rosca métrica ISO o unificada en pulgadas
A class or grade of the catalog: Una clase o un grado del catálogo
Least specified proof strength, Sp; holds at every diameter: Tensión de prueba mínima especificada, Sp; vale para todos los diámetros
Least specified yield strength, Sy; holds at every diameter: Límite elástico mínimo especificado, Sy; vale para todos los diámetros
Least specified tensile strength, Fu; holds at every diameter: Resistencia a tracción mínima especificada, Fu; vale para todos los diámetros
Smallest diameter for which the grade is specified: Menor diámetro para el que está especificada la calidad
Largest diameter for which the grade is specified: Mayor diámetro para el que está especificada la calidad
Diameter above which the strengths change: Diámetro por encima del cual cambian las resistencias
Proof strength up to the step diameter: Tensión de prueba hasta el diámetro step_diameter
Yield strength up to the step diameter: Límite elástico hasta el diámetro step_diameter
Tensile strength up to the step diameter: Resistencia a tracción hasta el diámetro step_diameter
Proof strength above the step diameter: Tensión de prueba por encima del diámetro step_diameter
Yield strength above the step diameter: Límite elástico por encima del diámetro step_diameter
Tensile strength above the step diameter: Resistencia a tracción por encima del diámetro step_diameter
Nominal tensile stress Fnt, for a grade that AISC 360 lists: Tensión nominal de tracción Fnt, para una calidad que figure en AISC 360
Nominal shear stress Fnv with threads in the shear plane, for a grade that AISC 360 lists: Tensión nominal de cortante Fnv con la rosca en el plano de corte, para una calidad que figure en AISC 360
Nominal shear stress Fnv with threads excluded, for a grade that AISC 360 lists: Tensión nominal de cortante Fnv con la rosca fuera del plano de corte, para una calidad que figure en AISC 360
Thickness of all the plies together; over five diameters it weakens an A307 bolt: Espesor de todas las chapas juntas; por encima de cinco diámetros debilita un tornillo A307
Thickness of the thinnest steel ply: Espesor de la chapa de acero más delgada
'Bearing thickness in double shear: the lesser of the middle ply and the outer plies together': 'Espesor de aplastamiento a doble cortadura: el menor entre el de la chapa central y la suma de las exteriores'
The weakest steel of the plies: El acero menos resistente de las chapas
Diameter of the round holes: Diámetro de los agujeros redondos
Least distance from a hole's centre to any edge: Distancia mínima del centro de un agujero a cualquier borde
Greatest distance from an outer hole's centre to its nearest edge: Distancia máxima del centro de un agujero exterior a su borde más próximo
Least distance between the centres of holes: Distancia mínima entre centros de agujeros
Greatest distance between neighbouring holes: Distancia máxima entre agujeros contiguos
Distance from the first bolt to the last, along the shear: Distancia del primer tornillo al último, en la dirección del cortante
The bolts hold feet or lugs, not plates in continuous contact: Los tornillos sujetan patas u orejetas, no chapas en contacto continuo
The plate has been checked to AISC 360 J4, so that a shorter edge distance is allowed: La chapa se ha comprobado según AISC 360 J4, por lo que se admite una distancia al borde menor
Preload in one bolt after tightening; the greatest, if it varies: Precarga en un tornillo tras el apriete; la máxima, si varía
Least preload in one bolt, after scatter and settling: Precarga mínima en un tornillo, descontados la dispersión y el asentamiento
Thickness of all that is clamped, with washers: Espesor de todo lo que se aprieta, con las arandelas
Unthreaded length within the grip; 0 if fully threaded: Longitud sin roscar, dentro de la longitud de apriete; 0 si es todo rosca
Elastic modulus of the bolt: Módulo de elasticidad del tornillo
Elastic modulus of the clamped parts: Módulo de elasticidad de las piezas apretadas
Thickness of a second material within the grip, next to the head or the nut: Espesor de un segundo material dentro de la longitud de apriete, junto a la cabeza o a la tuerca
Elastic modulus of the second material within the grip: Módulo de elasticidad del segundo material dentro de la longitud de apriete
Half the apex angle of the pressure cones: Semiángulo en el vértice de los conos de presión
The thread, such as M16 or 3/4-10 UNC: La rosca, como M16 o 3/4-10 UNC
Grade of the bolt, such as 8.8, SAE 5 or A325: Calidad del tornillo, por ejemplo 8.8, SAE 5 o A325
Bolts that share the load equally: Tornillos que se reparten la carga por igual
Greatest tension on the group, with prying, without preload: Tracción máxima sobre el grupo, con el efecto palanca y sin la precarga
Greatest shear on the group: Cortante máximo sobre el grupo
Cycles of the tension, in the design's life: Ciclos de la tracción, en la vida de diseño
Greatest tension less least tension on the group, in service: Tracción máxima menos la mínima sobre el grupo, en servicio
'Notch factor of the thread in fatigue, Kf: 3 rolled, 3.8 cut': 'Factor de entalla de la rosca a fatiga, Kf: 3 si es laminada, 3.8 si es tallada'
Number of shear planes that cross each bolt: Número de planos de corte que atraviesan cada tornillo
Every shear plane crosses the plain shank: Todos los planos de corte pasan por la caña lisa
Shear area of one bolt in one plane, for the factor on yield: Área a cortante de un tornillo en un plano, para el coeficiente a fluencia
The plies and their holes: Las chapas y sus agujeros
Controlled tightening; none if snug-tight: Apriete controlado; none si el apriete es solo a tope, sin pretensar
Required factor of safety on yield, proof load and separation: Coeficiente de seguridad exigido frente a fluencia, carga de prueba y apertura de la unión
Required factor of safety on the textbook's fatigue strength: Coeficiente de seguridad exigido sobre la resistencia a fatiga del método clásico
The thread that the maker of the fixed part specifies: La rosca que prescribe el fabricante de la pieza fijada
The grade that the maker specifies: La calidad que prescribe el fabricante
The number of bolts that the maker specifies: El número de tornillos que prescribe el fabricante
Number of teeth; a rack needs none: Número de dientes; una cremallera no lo necesita
Module of a bought part, to check it against the mesh's: Módulo de una pieza comercial, para compararlo con el del engranaje
Material of the teeth; the hardness of nitrided steel is the core's: Material de los dientes; en un acero nitrurado, la dureza es la del núcleo
Heat treatment of steel teeth. surface_hardened is by flame or induction to 50 HRC, root included; flank_hardened leaves the root soft; nitrided is AISI 4140 or 4340: Tratamiento térmico de los dientes de acero. surface_hardened es temple a la llama o por inducción a 50 HRC, raíz incluida; flank_hardened deja la raíz sin templar; nitrided es AISI 4140 o 4340
AGMA grade of the steel, if certified above 1: Grado AGMA del acero, si está certificado uno superior a 1
Loadings of one tooth in the life; derived from life: Veces que se carga un diente en la vida; se obtiene de life
Each tooth is loaded on both flanks in every cycle, as an idler's is: Cada diente se carga por ambos flancos en cada ciclo, como en una rueda loca
Thickness of the rim below the root, to the bore, keyway or back: Espesor de la llanta bajo el fondo del diente, hasta el agujero, el chavetero o el dorso
Geometry factor J; computed if omitted: Factor geométrico J; se calcula si se omite
Size factor Ks; derived if omitted: Factor de tamaño Ks; se calcula si se omite
Rim thickness factor KB; derived if omitted: Factor de espesor de llanta KB; se calcula si se omite
Allowable bending stress St at 1e7 cycles and 99 %; derived if omitted: Tensión admisible de flexión St a 1e7 ciclos y 99 %; se calcula si se omite
Allowable contact stress Sc at 1e7 cycles and 99 %; derived if omitted: Tensión admisible de contacto Sc a 1e7 ciclos y 99 %; se calcula si se omite
Life factor for bending, YN; derived if omitted: Factor de vida a flexión YN; se calcula si se omite
Life factor for pitting, ZN; derived if omitted: Factor de vida a picadura ZN; se calcula si se omite
Hardness ratio factor CH; derived if omitted: Factor de relación de durezas CH; se calcula si se omite
Number of threads: Número de entradas
Pitch diameter of the worm: Diámetro primitivo del sinfín
Axial pressure angle, in place of the normal pressure_angle: Ángulo de presión axial, en lugar de pressure_angle, que es el del plano normal
The worm is of surface-hardened steel, ground or polished: El sinfín es de acero endurecido superficialmente, rectificado o pulido
How the wheel's bronze is cast: Método de colada del bronce de la corona
Whether the design relies on the mesh to hold its load, or to stop it: Si el diseño confía en el engranaje para retener su carga, o para detenerla
Coefficient of friction while running; derived from the sliding speed if omitted: Coeficiente de rozamiento en marcha; si se omite, se obtiene de la velocidad de deslizamiento
Coefficient of friction at rest: Coeficiente de rozamiento en reposo
Materials factor Cs; derived if omitted: Factor de materiales Cs; se calcula si se omite
Lewis y of the wheel; derived if omitted: Factor y de Lewis de la corona; se calcula si se omite
Outside area of the case, without its base and fins: Superficie exterior de la carcasa, sin la base ni las aletas
A fan on the worm shaft cools the case: Un ventilador en el eje del sinfín refrigera la carcasa
Highest temperature of the air round the case: Temperatura máxima del aire que rodea la carcasa
Highest temperature that the lubricant allows: Temperatura máxima que admite el lubricante
The shaft that gives the torque, the diameter and the shaft's material: El eje del que se toman el par, el diámetro y el material
Greatest torque through this key, if not the shaft's: Par máximo que transmite esta chaveta, si no es el del eje
Diameter of the shaft at the key, if not the named shaft's: Diámetro del eje en la chaveta, si no es el del eje indicado
Width b, round the shaft: Ancho b, en dirección tangencial al eje
Height h, along the radius: Altura h, en dirección radial
Overall length, but no more than lies inside the hub: Longitud total, pero no más de lo que queda dentro del cubo
Shape of the key's ends; round ends carry no load: Forma de los extremos de la chaveta; los redondeados no transmiten carga
Material of the key: Material de la chaveta
Material of the hub: Material del cubo
Material of the shaft, if no shaft is named: Material del eje, si no se indica ningún eje
Least factor of safety on yield: Coeficiente de seguridad mínimo a fluencia
A material of the catalog: Un material del catálogo
Family of the material; steel is carbon or low-alloy steel: Familia del material; steel es acero al carbono o de baja aleación
Least specified yield strength, Fy: Límite elástico mínimo especificado, Fy
Least specified tensile strength, Fu: Resistencia a tracción mínima especificada, Fu
Elastic modulus, E: Módulo de elasticidad, E
Lateral over axial strain: Deformación transversal dividida por la axial
Brinell number: Dureza Brinell
Greatest thickness or diameter for which these strengths hold: Mayor espesor o diámetro para el que valen estas resistencias
Position of the support, from the left end: Posición del apoyo, desde el extremo izquierdo
A fixed support stops rotation, in both planes: Un apoyo fixed (empotramiento) impide el giro en ambos planos
Downward force; the total, if the load is spread: Fuerza hacia abajo; la total, si está repartida
Even load; over the whole length unless placed: Carga uniforme; en toda la longitud, salvo que se indique su posición
Applied moment, positive clockwise: Momento aplicado, positivo en sentido horario
Where the load acts or starts, from the left end: Dónde actúa o empieza la carga, desde el extremo izquierdo
Where a spread load ends, from the left end: Dónde termina una carga repartida, desde el extremo izquierdo
Direction of the load; y is along the section's depth, and bends the member about x: Dirección de la carga; y es la de la altura de la sección, y flecta la barra respecto a x
Cross-section of the member: Sección transversal de la barra
Steel of the member: Acero de la barra
Steel of the part: Acero de la pieza
Identical sections side by side, which share the loads equally: Perfiles idénticos en paralelo, que se reparten las cargas por igual
Overall length, with any overhang: Longitud total, con los voladizos que haya
'The supports, each by name, or one word: pinned, fixed, propped or cantilever': 'Los apoyos, cada uno por nombre, o con una palabra: pinned, fixed, propped o cantilever'
Loads across the member, own weight included: Cargas transversales, incluido el peso propio
Axial force; tension is positive, compression negative: Esfuerzo axil; la tracción es positiva y la compresión, negativa
Greatest bending moment about x: Momento flector máximo respecto a x
Greatest bending moment about y: Momento flector máximo respecto a y
Greatest shear along the depth; goes with moment_x: Cortante máximo en la dirección de la altura; acompaña a moment_x
Greatest shear along the width; goes with moment_y: Cortante máximo en la dirección del ancho; acompaña a moment_y
Greatest torque, about the shear centre: Momento torsor máximo, respecto al centro de esfuerzos cortantes
The stated moments come from a second-order analysis: Los momentos indicados proceden de un análisis de segundo orden
Under LRFD, the least ratio of stated to service load: Con LRFD, el menor valor de la carga indicada dividida por la de servicio
Buckling length K L about x, and about y unless stated: Longitud de pandeo K L respecto a x, y también respecto a y si esta no se indica
Buckling length K L about y: Longitud de pandeo K L respecto a y
Buckling length K L for twisting: Longitud K L para el pandeo por torsión
Length between braces against twist or sway of the compression flange; 0 if continuous: Longitud entre arriostramientos que impiden la torsión o el desplazamiento lateral del ala comprimida; 0 si el arriostramiento es continuo
Moment gradient factor Cb of the governing unbraced length: Factor de gradiente de momentos Cb de la longitud sin arriostrar determinante
Net area of one section, less each hole taken 2 mm larger: Área neta de un perfil, descontando cada agujero aumentado en 2 mm
Shear lag factor U; 1 if the end joint grips every part of the section: Factor de arrastre por cortante U; 1 si la unión del extremo sujeta todas las partes de la sección
'Shear area of a section of shape other: the shear force over its peak stress': 'Área a cortante para shape other: el cortante dividido por la tensión máxima que produce'
Factor of safety on yield that the design sets itself, under the stated loads: Coeficiente de seguridad a fluencia que fija el propio diseño, con las cargas indicadas
Deflection limit that the design sets itself, under service loads: Flecha límite que fija el propio diseño, con las cargas de servicio
Applications of the load in the member's life: Aplicaciones de la carga en la vida de la barra
Fatigue category of the member's worst detail, by AISC Table A-3.1: Categoría de fatiga del detalle más desfavorable de la barra, según la tabla A-3.1 de AISC
Least over greatest load in a cycle; -1 if reversed: Carga mínima dividida por la máxima en un ciclo; -1 si se invierte
Number of mounts: Número de apoyos elásticos
Vertical stiffness of one mount; the dynamic stiffness if known: Rigidez de un apoyo elástico, en vertical; la dinámica, si se conoce
Mass of the machine and frame that vibrate on the mounts: Masa de la máquina y la bancada que vibran sobre los apoyos elásticos
Speed of the motor at rated speed: Velocidad del motor a la velocidad nominal
Frequency of the electric supply: Frecuencia de la red eléctrica
Diameter of the hole in the plate: Diámetro del agujero de la chapa
Twice the distance from the hole's centre to the nearer side: El doble de la distancia del centro del agujero al lado más próximo
Distance from the edge of the hole to the end, along the force: Distancia del borde del agujero al extremo, en la dirección de la fuerza
One plate takes the force, or a pair shares it equally; clamping_pair and socket also hold an overhung pin's moment: Una chapa recibe la fuerza, o un par se la reparte por igual; clamping_pair y socket resisten además el momento de un pasador en voladizo
Material of the plate: Material de la chapa
Thickness of one plate or wall, where it bears on the pin: Espesor de una chapa o pared, donde apoya en el pasador
Distance between the mid-planes of a clamping pair: Distancia entre los planos medios de las chapas de un clamping_pair
Outside diameter of a bush in the hole, if there is one: Diámetro exterior del casquillo del agujero, si lo hay
The end that the pin pulls towards; none if it pushes into the member: El extremo hacia el que tira el pasador; none si empuja hacia el interior de la barra
Diameter of the solid pin; at the root of any loaded groove: Diámetro del pasador macizo; en el fondo de la ranura, si hay alguna cargada
Material of the pin: Material del pasador
Greatest whole force across the pin; factored under lrfd: Fuerza transversal total máxima sobre el pasador; mayorada con lrfd
'Number of shear planes: 1 for an overhung pin; 2 for one loaded midway between supports': 'Número de planos de corte: 1 para un pasador en voladizo; 2 para uno cargado en el punto medio entre apoyos'
'With one shear plane: distance from the force to the near clamping wall, socket''s face or pair''s middle': 'Con un plano de corte: distancia de la fuerza a la pared de empotramiento más próxima, a la cara del alojamiento o al centro del par de chapas'
'With two shear planes: distance between the middles of the supports': 'Con dos planos de corte: distancia entre los centros de los apoyos'
'With two shear planes: length over which the force is spread evenly': 'Con dos planos de corte: longitud en la que la fuerza se reparte uniformemente'
What bears on the pin, on each side of the joint: Lo que apoya en el pasador, en cada lado de la unión
The joined parts turn on the pin while loaded: Las piezas unidas giran sobre el pasador con carga
The design's own factor on yield: Coeficiente propio del diseño a fluencia
Load cycles in the design life: Ciclos de carga en la vida de diseño
'Least over greatest force: 0 if it is taken off, -1 if it reverses or rotates': 'Fuerza mínima dividida por la máxima: 0 si se retira, -1 si se invierte o gira'
Surface finish of the pin; cold-drawn bar counts as machined: Acabado superficial del pasador; una barra estirada en frío cuenta como machined
Notch factor Kf of a groove, shoulder or hole; 1 for a plain pin: Factor de entalla Kf de una ranura, un resalte o un agujero; 1 para un pasador liso
The design's own factor in fatigue: Coeficiente propio del diseño a fatiga
A section of the catalog: Un perfil del catálogo
Form of the section: Forma de la sección
Overall depth; the outside diameter of a round section: Altura total; el diámetro exterior en una sección circular
Overall width, or the width of the flange: Ancho total, o ancho del ala
Nominal wall of a tube: Espesor nominal de la pared de un tubo
Wall thickness used in calculations; 0.93 of the nominal if omitted: Espesor de cálculo; 0.93 veces el nominal si se omite
Outside corner radius of a rectangular tube; 0 if sharp, two design walls if omitted: Radio exterior de esquina de un tubo rectangular; 0 si la esquina es viva, dos veces el espesor de cálculo si se omite
Web thickness of an I shape or a channel: Espesor del alma de un perfil en I o en U
Mean flange thickness; if the flange tapers, state the section's properties too: Espesor medio del ala; si es variable, indique también las propiedades de la sección
Flat depth of the web or the side of a tube, between fillets: Altura plana del alma o de la pared lateral de un tubo, entre radios de acuerdo
Flat width of the top of a tube, between fillets: Ancho plano de la pared superior de un tubo, entre radios de acuerdo
Gross area of the section: Área bruta de la sección
Mass per length of one section: Masa por unidad de longitud de un solo perfil
Second moment of area about x: Momento de inercia de la sección respecto a x
Second moment of area about y: Momento de inercia de la sección respecto a y
Plastic section modulus about x: Módulo resistente plástico respecto a x
Plastic section modulus about y: Módulo resistente plástico respecto a y
Radius of gyration about x: Radio de giro respecto a x
Radius of gyration about y: Radio de giro respecto a y
St Venant's torsion constant, J: Constante de torsión de Saint-Venant, J
Torque over the greatest shear stress: Momento torsor dividido por la tensión tangencial máxima
Warping constant, Cw: Constante de alabeo, Cw
Distance from a channel's centroid to its shear centre: Distancia del centro de gravedad de un perfil en U a su centro de esfuerzos cortantes
Distance from the left end of the shaft: Distancia desde el extremo izquierdo del eje
Downward force: Fuerza hacia abajo
Horizontal force, across the shaft: Fuerza horizontal, transversal al eje
Moment in the plane of force_y; positive turns x towards y: Momento en el plano de force_y; el positivo gira x hacia y
Moment in the plane of force_z; positive turns x towards z: Momento en el plano de force_z; el positivo gira x hacia z
Axial force, along x: Fuerza axial, según x
Mass of the gear or drum; its weight is added along y: Masa de la rueda dentada o del tambor; su peso se añade según y
The mesh whose forces act here, in place of components: El engranaje cuyas fuerzas actúan aquí, en lugar de las componentes
Which member of the mesh is on this shaft: Qué elemento del engranaje va en este eje
'Direction of the mating gear, from y towards z: 0 below, 180 above': 'Dirección de la rueda conjugada, desde y hacia z: 0 debajo, 180 encima'
'positive: the tooth force on this member turns y towards z': 'positive: la fuerza del diente sobre este elemento gira y hacia z'
'positive: the thrust on this member is along x': 'positive: el empuje sobre este elemento va en el sentido de x'
Kind of notch; keyseat is end-milled: Tipo de entalla; keyseat es un chavetero hecho con fresa de mango
Position of the notch, from the left end; if omitted, at the greatest moment: Posición de la entalla, desde el extremo izquierdo; si se omite, donde el momento es máximo
Diameter at the notch, if not the shaft's; the smaller at a shoulder: Diámetro en la entalla, si no es el del eje; el menor en un resalte
Diameter of a cross hole: Diámetro de un taladro transversal
Radius at the root of the notch: Radio en el fondo de la entalla
Bending moment at the notch; derived if omitted: Momento flector en la entalla; se calcula si se omite
Torque at the notch, if not the shaft's: Par en la entalla, si no es el del eje
Stress concentration in bending, on the net section: Concentración de tensiones a flexión, sobre la sección neta
Stress concentration in torsion, on the net section: Concentración de tensiones a torsión, sobre la sección neta
Notch sensitivity q; derived from the radius if omitted, or else 1: Sensibilidad a la entalla q; si se omite, se obtiene del radio o, a falta de este, vale 1
Fatigue notch factor in bending; derived if omitted: Factor de entalla a fatiga en flexión; se calcula si se omite
Fatigue notch factor in torsion; derived if omitted: Factor de entalla a fatiga en torsión; se calcula si se omite
Diameter of the plain shaft; a thinner place is a notch: Diámetro del eje liso; un punto más delgado es una entalla
Material of the shaft: Material del eje
Greatest torque; taken to act over the whole length: Par máximo; se supone que actúa en toda la longitud
Speed of the shaft, for its bearings: Velocidad del eje, para sus rodamientos
Running time under load, for its bearings: Tiempo de marcha con carga, para sus rodamientos
Length of the shaft; to the last support or load if omitted: Longitud del eje; hasta el último apoyo o la última carga si se omite
Bearings, as simple supports: Rodamientos o cojinetes, como apoyos simples
Loads, each at one place: Cargas, cada una en un punto
Greatest bending moment, in place of loads: Momento flector máximo, en lugar de loads
Axial force that goes with a stated moment: Fuerza axial que acompaña a un momento indicado
Every keyseat, shoulder, hole and groove: Todos los chaveteros, resaltes, taladros y ranuras
? 'rotating: it turns under fixed loads and a steady torque. zero_to_peak, reversed: all loads cycle together. static: too few cycles for fatigue'
: 'rotating: gira con cargas fijas y par constante. zero_to_peak, reversed: todas las cargas varían a la vez en cada ciclo. static: demasiado pocos ciclos para que haya fatiga'
How mean stress counts in fatigue: Cómo cuenta la tensión media en la fatiga
Stress cycles in the life; unlimited if omitted: Ciclos de tensión en la vida; ilimitados si se omite
Surface finish of the shaft; cold-drawn counts as machined: Acabado superficial del eje; el estirado en frío cuenta como machined
Wanted chance of surviving fatigue: Probabilidad deseada de no fallar por fatiga
Surface factor ka; derived if omitted: Factor de superficie ka; se calcula si se omite
Size factor kb; derived if omitted: Factor de tamaño kb; se calcula si se omite
Reliability factor ke; derived if omitted: Factor de fiabilidad ke; se calcula si se omite
'Factor for heat, corrosion, plating and fretting: kd times kf': 'Factor por calor, corrosión, recubrimiento metálico y corrosión por frotamiento: kd por kf'
Endurance limit Se of the unnotched part; derived if omitted: Límite de fatiga Se de la pieza sin entalla; se calcula si se omite
f, fatigue strength at 1000 cycles over tensile strength; derived if omitted: f, resistencia a fatiga a 1000 ciclos dividida por la resistencia a tracción; se calcula si se omite
Least factor of safety in fatigue: Coeficiente de seguridad mínimo a fatiga
Greatest deflection that the design allows: Flecha máxima que admite el diseño
Diameter of a plain shaft as stiff as this one, such as a worm's root diameter: Diámetro de un eje liso tan rígido como este, por ejemplo el diámetro de fondo de un sinfín
Material of the part as built: Material de la pieza tal como se fabrica
The material breaks without yielding; if omitted, true of cast iron alone: El material rompe sin plastificar; si se omite, solo es cierto para la fundición de hierro
Kind of analysis; nonlinear with contact, yielding or large movement: Tipo de análisis; nonlinear si hay contacto, plastificación o grandes desplazamientos
Peak von Mises stress under the analysed load: Tensión de von Mises máxima con la carga analizada
Peak displacement under the analysed load: Desplazamiento máximo con la carga analizada
Greatest principal stress in tension under the analysed load, for a brittle material: Tensión principal máxima de tracción con la carga analizada, para un material frágil
Main load applied to the model: Carga principal aplicada al modelo
Value of the analysed load in the real machine: Valor de la carga analizada en la máquina real
Dynamic factor still to be applied to the load; 1 if the load includes it or is truly static: Coeficiente dinámico que falta por aplicar a la carga; 1 si la carga ya lo incluye o es realmente estática
Factor of safety that this part must reach: Coeficiente de seguridad que debe alcanzar esta pieza
Allowable stress over yield strength, or over tensile strength if brittle: Tensión admisible dividida por el límite elástico, o por la resistencia a tracción si es frágil
Elastic modulus given to the model: Módulo de elasticidad dado al modelo
Greatest displacement allowed; if omitted, span over span_ratio: Desplazamiento máximo admisible; si se omite, span dividido por span_ratio
Distance between the supports: Distancia entre los apoyos
Span over the displacement allowed, such as 360: Luz dividida por el desplazamiento admisible, por ejemplo 360
Sum of the model's reactions against the main load: Suma de las reacciones del modelo opuestas a la carga principal
Load applied to the model across the main load: Carga aplicada al modelo en dirección transversal a la carga principal
Sum of the reactions against the lateral load: Suma de las reacciones opuestas a la carga lateral
An electrode or wire of the catalog: Un electrodo o un hilo del catálogo
Classification strength, FEXX: Resistencia de clasificación, FEXX
Least specified yield strength of the weld metal: Límite elástico mínimo especificado del metal de aporte
A low-hydrogen electrode, or a wire process (GMAW, FCAW, SAW): Un electrodo de bajo hidrógeno, o un proceso con hilo (GMAW, FCAW, SAW)
Thickness of the plate or wall at the weld: Espesor de la chapa o la pared en la soldadura
2 where fillets on opposite faces load the same thickness, as on a tee's stem; else 1: 2 si hay cordones en caras opuestas que cargan el mismo espesor, como en el alma de una unión en T; si no, 1
'Shape of the weld group: line is one side; l is the top and one side; c is top, bottom and one side; u is the top and both sides': 'Forma del grupo de cordones: line es un lateral; l, el lado superior y un lateral; c, el superior, el inferior y un lateral; u, el superior y ambos laterales'
Depth of the outline, along shear_force: Altura del contorno, en la dirección de shear_force
Width of the outline, across shear_force: Ancho del contorno, en dirección transversal a shear_force
Diameter of a circular outline, at the root of the weld: Diámetro de un contorno circular, en la raíz de la soldadura
Number of identical outlines that share each load equally: Número de contornos iguales que se reparten cada carga por igual
Leg of the fillet, not its throat; both legs are equal: Lado del cordón en ángulo, no su garganta; ambos lados son iguales
In a lap joint the fillet runs along an edge of the part: En una unión a solape (lap), el cordón sigue un borde de la pieza
The filler metal: El metal de aporte
'What is welded on: a tee''s stem, the upper plate of a lap': 'La pieza que se suelda: el alma de una unión en T, la chapa superior de un solape'
What the part is welded to: Aquello a lo que se suelda la pieza
Service load along the depth; 0 N if none: Carga de servicio en la dirección de la altura; 0 N si no hay
Service load along the width: Carga de servicio en la dirección del ancho
Service load square to the outline's plane: Carga de servicio perpendicular al plano del contorno
Service moment about the centroid that pulls the top or bottom off: Momento de servicio respecto al centro de gravedad que tiende a arrancar el lado superior o el inferior
Service moment about the centroid that pulls one side off: Momento de servicio respecto al centro de gravedad que tiende a arrancar un lateral
Service moment about the centroid, in the plane: Momento de servicio respecto al centro de gravedad, en el plano
'Least over greatest load in a cycle: 0 if it is taken off, -1 if it reverses': 'Carga mínima dividida por la máxima en un ciclo: 0 si se retira, -1 si se invierte'
Fatigue category of the base metal at the weld, by AWS D1.1 Table 4.5: Categoría de fatiga del metal base en la soldadura, según la tabla 4.5 de AWS D1.1
Nominal stress in the base metal at the weld under the greatest load: Tensión nominal en el metal base junto a la soldadura, con la carga máxima
The lines are pieces of an intermittent weld; needed for lines under 38 mm long: Los cordones son tramos de una soldadura discontinua; se pide en cordones de menos de 38 mm
The drawing has the fillet built out to the full thickness of the edge: El plano indica que el cordón se recrece hasta todo el espesor del borde
Preheat is calculated to prevent hydrogen cracking: El precalentamiento se calcula para evitar la fisuración por hidrógeno
