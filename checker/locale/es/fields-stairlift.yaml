# The descriptions of the fields of a stairlift.
What the user rides on: Sobre qué viaja el usuario
How the carriage is driven: Cómo se acciona el carro
Number of persons carried at a time; 0 for goods alone: Número de personas transportadas a la vez; 0 si solo lleva cargas
The rail is fixed to a building, along a stair or a slope: La guía está fijada a un edificio, a lo largo de una escalera o una pendiente
The users are not known in advance: Los usuarios no se conocen de antemano
Some part of the lift is exposed to the weather: Alguna parte del salvaescaleras está a la intemperie
Steepest rail that the instructions allow: Mayor inclinación de la guía que admiten las instrucciones
The carriage shows the rated load and the limit of one person: El carro indica la carga nominal y el límite de una persona
A plate gives the maker, type, serial number and year: Una placa indica el fabricante, el tipo, el número de serie y el año
Instructions cover use, rescue and maintenance: Las instrucciones cubren el uso, el rescate y el mantenimiento
'Guide rail: how the rail guides the carriage': 'Guía: cómo guía al carro'
The rail is of metal, and holds and guides the carriage over the whole travel: La guía es metálica, y retiene y guía el carro en todo el recorrido
Mechanical stops stand wherever the carriage could run off: Hay topes mecánicos allí donde el carro podría salirse
The rail has a bend: La guía tiene alguna curva
The rail runs under the user or on both sides, not on one side: La guía discurre bajo el usuario o a ambos lados, no a un solo lado
Carriages on the same rail: Carros en la misma guía
A hinged section of the rail: Un tramo abatible de la guía
A safety switch keeps the carriage off the hinged section unless that section is in its running position: Un contacto de seguridad impide que el carro entre en el tramo abatible si este no está en su posición de marcha
How the hinged section folds; automatic has no limit on its force: Cómo se abate el tramo; automatic no tiene limitada su fuerza
Greatest kinetic energy of the hinged section while it folds, if it is force_limited: Mayor energía cinética del tramo mientras se abate, si es force_limited
If the hinged section is powered, it can also be moved by hand: Si el tramo abatible está motorizado, también puede moverse a mano
'Load control: prevents starting on overload': 'Control de carga: impide el arranque con sobrecarga'
Least load at which the load control prevents starting: Menor carga con la que el control de carga impide el arranque
An overload gives both an audible and a visible signal: Una sobrecarga produce tanto una señal acústica como una visual
The safety gear: El paracaídas
The safety gear is mounted on the carriage: El paracaídas va montado en el carro
Force along the rail that the safety gear is sure to exert and withstand: Fuerza a lo largo de la guía que el paracaídas ejerce y resiste con certeza
Stopping distance along the rail, from the tripping speed, with 125 % of the rated load: Distancia de parada a lo largo de la guía, desde la velocidad de disparo, con el 125 % de la carga nominal
Mean retardation along the rail, in a free-fall test with the rated load; needed if the stop takes over 150 mm: Deceleración media a lo largo de la guía, en un ensayo de caída libre con la carga nominal; necesaria si para en más de 150 mm
Change in the slope of the seat or floor when the safety gear acts: Cambio de inclinación del asiento o del suelo cuando actúa el paracaídas
The safety gear is tripped with no electric, hydraulic or pneumatic means: El paracaídas se dispara sin medios eléctricos, hidráulicos ni neumáticos
Only raising the carriage frees the safety gear: El paracaídas solo se desbloquea subiendo el carro
The safety gear can be reached for inspection and test: El paracaídas es accesible para su inspección y ensayo
A safety switch stops the drive when the safety gear acts: Un contacto de seguridad detiene el accionamiento cuando actúa el paracaídas
The safety gear and its overspeed device have passed the tests of Annex A: El paracaídas ha superado, con su limitador de velocidad, los ensayos del anexo A
'Overspeed device: trips the safety gear': 'Limitador de velocidad: dispara el paracaídas'
Speed of the carriage at which the device trips the safety gear: Velocidad del carro a la que el limitador dispara el paracaídas
What drives the device; positive is by teeth or a rope of its own, apart from the suspension: Qué arrastra el limitador; positive es mediante dientes o un cable propio, con independencia de la suspensión
If the suspension drives the device, a slack or broken rope or chain trips the gear: Si la suspensión arrastra el limitador, el aflojamiento o la rotura de un cable o una cadena dispara el paracaídas
If friction drives the device, the drive is cut when the device stops turning: Si el limitador se arrastra por fricción, el accionamiento se corta cuando deja de girar
Longest time for which the lift runs after the device stops turning: Mayor tiempo de marcha después de que el limitador deje de girar
Least force that friction passes to the device: Menor fuerza que la fricción transmite al limitador
Force needed to trip the safety gear, at the same place as friction_force: Fuerza necesaria para disparar el paracaídas, en el mismo punto que friction_force
Supply and protection: Alimentación y protección
What feeds the motor: Lo que alimenta el motor
Highest voltage of the control and safety circuits, as a bare number of volts: Mayor tensión de los circuitos de mando y de seguridad, en voltios y sin escribir la unidad
Rating of the residual-current device, as a bare number of milliamperes: Sensibilidad del interruptor diferencial, en miliamperios y sin escribir la unidad
Second digit of the lowest IP code among the enclosures that stand in the weather: Segunda cifra del menor código IP de las envolventes que están a la intemperie
First digit of the lowest IP code among the enclosures of live parts: Primera cifra del código IP más bajo entre las envolventes de las partes activas
Independent contactors in series that cut the supply of motor and brake: Contactores independientes en serie que cortan la alimentación del motor y del freno
A static drive cuts the supply of motor and brake by an equivalent, monitored arrangement: Un accionamiento estático corta la alimentación del motor y del freno con una disposición equivalente y supervisada
The motor is protected against overload: El motor está protegido contra sobrecargas
Voltage of the battery, as a bare number of volts: Tensión de la batería, en voltios y sin escribir la unidad
The battery has a fuse and an isolator: La batería tiene un fusible y un seccionador
The battery is charged wherever the carriage parks: La batería se carga en todos los puntos donde se estaciona el carro
Controls and switches: Mandos e interruptores
The carriage moves only while a control is held: El carro solo se mueve mientras se mantiene accionado un mando
Least time from a stop to a restart or a reversal: Tiempo mínimo desde una parada hasta un nuevo arranque o una inversión de marcha
The carriage has an emergency stop: El carro tiene parada de emergencia
Switches stop the carriage at both ends of its travel: Unos interruptores detienen el carro en ambos extremos de su recorrido
Further safety switches act before the carriage meets the mechanical stops: Otros contactos de seguridad actúan antes de que el carro llegue a los topes mecánicos
The user can raise an alarm from the carriage: El usuario puede dar la alarma desde el carro
Sensitive edges and surfaces: Bordes y superficies sensibles
Sensitive edges cover every leading edge, and stop travel towards an obstacle: Los bordes sensibles cubren todos los bordes de ataque y detienen la marcha hacia un obstáculo
A sensitive surface covers the underside, and stops downward travel: Una superficie sensible cubre la cara inferior y detiene el descenso
Greatest force needed to work an edge: Mayor fuerza necesaria para accionar un borde
Least further movement, once switched, before a rigid part meets the obstacle: Menor recorrido adicional, una vez accionado, antes de que una parte rígida toque el obstáculo
Longest run of the laden carriage after an edge switches: Mayor recorrido del carro cargado tras accionarse un borde
Greatest force needed to work the surface: Mayor fuerza necesaria para accionar la superficie
Area of the sensitive surface: Área de la superficie sensible
The chair: La silla
The chair has a backrest, armrests or handholds, and a footrest: La silla tiene respaldo, reposabrazos o asideros, y reposapiés
The chair has a safety belt: La silla tiene cinturón de seguridad
The chair turns for boarding: La silla gira para facilitar el acceso
The lift runs only with the swivel locked in its travelling position: El salvaescaleras solo funciona con el giro bloqueado en la posición de marcha
Height of the top of the backrest above the seat: Altura del borde superior del respaldo sobre el asiento
The chair has passed the tests of Annex A of the 2020 edition: La silla ha superado los ensayos del anexo A de la edición de 2020
The standing or wheelchair platform: La plataforma para ir de pie o en silla de ruedas
Clear length, in the direction of travel: Longitud libre, en la dirección de la marcha
Clear width, across the direction of travel: Anchura libre, transversal a la dirección de la marcha
The largest kind of wheelchair that the platform is meant for: El mayor tipo de silla de ruedas para el que está prevista la plataforma
The platform's floor resists slipping: El suelo de la plataforma es antideslizante
The platform folds when out of use: La plataforma se pliega cuando no se usa
Once folded, the platform cannot drop open: Una vez plegada, la plataforma no puede caer y abrirse
The lift runs only with the platform fully folded, or fully open and guarded: El salvaescaleras solo funciona con la plataforma totalmente plegada, o totalmente abierta y con sus protecciones
Lowest guard on the edges that are not for access: Reborde más bajo en los lados que no son de acceso
Height of the solid wall on the rail side: Altura de la pared de superficie llena del lado de la guía
Height of the handrail above the platform's floor: Altura del pasamanos sobre el suelo de la plataforma
A standing user has handholds and a barrier: Un usuario de pie dispone de asideros y de una barrera
Ramps of a wheelchair platform: Rampas de una plataforma para silla de ruedas
Each access edge has a ramp: Cada borde de acceso tiene una rampa
The lift cannot travel with a ramp lowered: El salvaescaleras no puede moverse con una rampa bajada
Height of the lowest raised ramp, above the platform's floor: Altura de la rampa levantada más baja, sobre el suelo de la plataforma
Step at the leading edge of a lowered ramp: Resalte en el borde de entrada de una rampa bajada
Height that the steepest lowered ramp climbs: Altura que salva la rampa bajada de mayor pendiente
Horizontal length of the steepest lowered ramp: Longitud horizontal de la rampa bajada de mayor pendiente
Greatest height of the platform's edge above the stair's nosings: Mayor altura del borde de la plataforma sobre los vuelos de los peldaños
Greatest gap from the platform's open side to the stair's wall: Mayor distancia del lado abierto de la plataforma a la pared de la escalera
Arms of a wheelchair or standing platform: Brazos de protección de una plataforma para silla de ruedas o de pie
The arms also guard at least half of the side opposite the rail: Los brazos protegen además al menos la mitad del lado opuesto a la guía
The arms guard each access side: Los brazos protegen cada lado de acceso
The arms are locked down during travel, and a safety switch proves it: Los brazos van bajados y bloqueados durante la marcha, y un contacto de seguridad lo comprueba
At the top landing the arm that faces down the stair stays locked: En la parada superior, el brazo que da a la bajada de la escalera permanece bloqueado
Height of a lowered arm above the platform's floor: Altura de un brazo bajado, sobre el suelo de la plataforma
Force applied at the worst point of an arm, in a linear analysis: Fuerza aplicada en el punto más desfavorable de un brazo, en un análisis lineal
Peak stress under the analysed force: Tensión máxima con la fuerza analizada
Greatest deflection under the analysed force: Flecha máxima con la fuerza analizada
Lesser of the horizontal and vertical forces that an arm withstands at mid-width: La menor de las fuerzas horizontal y vertical que resiste un brazo a media anchura
Yield strength of the arm's material: Límite elástico del material del brazo
Rated speed along the rail: Velocidad nominal a lo largo de la guía
Length of travel along the rail: Recorrido a lo largo de la guía
Highest speed found in a test, up or down, if any: Mayor velocidad medida en un ensayo, en subida o en bajada, si lo hay
Steepest angle of the rail to the horizontal: Mayor ángulo de la guía respecto a la horizontal
Mass of the empty carriage with its chair or platform: Masa del carro vacío con su silla o plataforma
Mass of the chair or platform alone; part of moving_mass: Masa de la silla o la plataforma sola; forma parte de moving_mass
Horizontal distance from the rail to the centre of mass of the laden chair or platform: Distancia horizontal de la guía al centro de masas de la silla o plataforma cargada
Drag of the guides, overhang included, over the weight's part normal to the rail: Resistencia al avance del guiado, incluido el efecto del voladizo, dividida por la componente del peso normal a la guía
Peak load as the safety gear grips or an end stop is hit, over the static load: Carga máxima al actuar el paracaídas o al chocar con un tope, dividida por la carga estática
Every load-bearing part is listed, with the overload placed off centre where that is worse: Se enumeran todas las piezas portantes, con la sobrecarga descentrada donde eso sea más desfavorable
The drive: El accionamiento
What moves the carriage: Lo que mueve el carro
The output gearing or screw alone keeps the carriage from running away, with no brake, belt or chain: El engranaje de salida o el husillo impiden por sí solos que el carro se embale, sin freno, correa ni cadena
A second nut takes the load if the driving nut fails: Una segunda tuerca recibe la carga si falla la tuerca motriz
A safety switch stops the drive if the driving nut fails: Un contacto de seguridad detiene el accionamiento si falla la tuerca motriz
The drive controls the travel downwards as well as upwards: El accionamiento controla la marcha tanto en bajada como en subida
The gearing is guarded as far as practicable, to EN ISO 13857: La transmisión tiene resguardos en la medida de lo posible, según EN ISO 13857
Pitch radius of the pinion, drum, sprocket or wheel; derived if omitted: Radio primitivo del piñón, tambor, piñón de cadena o rueda; se deduce si se omite
The brake: El freno
"spring_applied: a friction brake applied mechanically and held off electrically": "spring_applied: freno de fricción que se aplica mecánicamente y se mantiene abierto eléctricamente"
No friction coupling lies between the brake and the final drive element: No hay ningún acoplamiento por fricción entre el freno y el elemento motriz final
'Braking torque at the drive wheel or screw: the brake''s rating times the gear ratio between them': 'Par de frenado en la rueda motriz o el husillo: el par nominal del freno multiplicado por la relación de reducción entre ambos'
Stopping distance along the rail, going down at rated speed with the greatest load: Distancia de parada a lo largo de la guía, bajando a velocidad nominal con la carga máxima
A chain or belt stage between the motor and the final drive: Una etapa de cadena o correa entre el motor y el elemento motriz final
What the stage runs on: Con qué transmite la etapa
Independent chains or belts: Cadenas o correas independientes
The output gearing lies between this stage and the load: El engranaje de salida está entre esta etapa y la carga
The brake lies between this stage and the load: El freno está entre esta etapa y la carga
A breakage cuts the supply to the motor and the brake: Una rotura corta la alimentación del motor y del freno
A slack belt cuts the supply to the motor and the brake: Una correa floja corta la alimentación del motor y del freno
The means of emergency operation: Los medios para la maniobra de emergencia
How the carriage is moved when the supply fails: Cómo se mueve el carro cuando falla la alimentación
The hand wheel is smooth, with no spokes or crank: El volante es liso, sin radios ni manivela
Instructions and the direction of travel are marked: Hay rótulos con las instrucciones y el sentido de la marcha
The ropes of a rope drive, or a rope and ball drive: Los cables de un accionamiento por cables, o por cable guiado con bolas
Independent ropes or chains, not falls: Cables o cadenas independientes, no ramales
A device shares the load equally between the ropes or chains: Un dispositivo reparte la carga por igual entre los cables o las cadenas
Force that the weakest end fixing or joining link of one rope or chain withstands: Fuerza que resiste el amarre o eslabón de unión más débil de un cable o una cadena
A safety switch stops the drive if a rope or chain goes slack or breaks: Un contacto de seguridad detiene el accionamiento si un cable o una cadena se afloja o se rompe
One rope: Un cable
Diameter of the drum or drive wheel, to the rope's centre: Diámetro del tambor o la rueda motriz, medido al centro del cable
Diameter of the smallest pulley, to the rope's centre; the drum's if there is none: Diámetro de la polea más pequeña, medido al centro del cable; el del tambor si no hay ninguna
The drum is grooved and takes the rope in one layer: El tambor es ranurado y recibe el cable en una sola capa
Turns of rope left on the drum at the end of travel: Vueltas de cable que quedan en el tambor al final del recorrido
The chain of a chain drive: La cadena de un accionamiento por cadena
The chain is a roller chain to ISO 606: La cadena es de rodillos según ISO 606
Pitch of the chain, from pin to pin: Paso de la cadena, de pasador a pasador
Minimum breaking force of one chain: Carga mínima de rotura de una cadena
The chain runs in a guide and pushes the carriage: La cadena corre por una guía y empuja el carro
Buckling force of one pushing chain in its guide, at its longest: Carga de pandeo de una cadena de empuje en su guía, con su mayor longitud
The driving sprocket: El piñón motriz de la cadena
Number of teeth: Número de dientes
Angle over which the chain is engaged: Ángulo en el que engrana la cadena
The sprocket is of metal, with machine-cut teeth: El piñón es metálico, con dientes tallados a máquina
A guard keeps the chain from leaving or riding over the teeth: Una protección impide que la cadena se salga o se monte sobre los dientes
The screw of a screw drive: El husillo de un accionamiento por husillo
Major diameter: Diámetro exterior de la rosca
Threads side by side: Número de entradas de la rosca
'Angle between the flanks of the thread: 0 square, 29 Acme, 30 trapezoidal': 'Ángulo entre los flancos de la rosca: 0 cuadrada, 29 Acme, 30 trapezoidal'
Minor diameter; derived for a square thread: Diámetro del núcleo; se deduce para una rosca cuadrada
Coefficient of friction in the thread; self-locking needs the least that can occur: Coeficiente de rozamiento en la rosca; la irreversibilidad exige el menor que pueda darse
Coefficient of friction in the thrust bearing; 0 for a rolling one: Coeficiente de rozamiento en el cojinete de empuje; 0 si es un rodamiento
Mean diameter of the thrust bearing: Diámetro medio del cojinete de empuje
Material of the screw: Material del husillo
The screw is of metal: El husillo es metálico
The load can compress the screw: La carga puede comprimir el husillo
Supports that hold the screw sideways between its thrust bearing and the nut, if any: Apoyos que sujetan el husillo lateralmente entre su cojinete de empuje y la tuerca, si los hay
Greatest compressed length times its end-condition factor: Mayor longitud comprimida multiplicada por el coeficiente de sus condiciones de apoyo
The wheels of a friction drive: Las ruedas de un accionamiento por fricción
Rolling diameter of a driven wheel: Diámetro de rodadura de una rueda motriz
Least force pressing the driven wheels on the rail, all together: Menor fuerza que aprieta las ruedas motrices contra la guía, entre todas
Least coefficient of friction between wheel and rail, worn or soiled: Coeficiente de rozamiento mínimo entre rueda y guía, con desgaste o suciedad
A test with the overload has shown that the wheels do not slip: Un ensayo con la sobrecarga ha demostrado que las ruedas no patinan
The grip adjusts itself as the wheels wear: El apriete se ajusta solo a medida que se desgastan las ruedas
The rack and pinion, where drive.type is rack: El piñón y la cremallera, cuando drive.type es rack
The mesh that drives the carriage; its rack_force is derived: El engranaje que mueve el carro; su rack_force se deduce
Toothed length, along the rail: Longitud dentada, a lo largo de la guía
A key, spline or pin fixes the pinion to its shaft, not friction: El piñón se fija a su eje con chaveta, estriado o pasador, no por fricción
The rack is firmly fixed to the rail, above all at its ends: La cremallera está firmemente fijada a la guía, sobre todo en sus extremos
The teeth are aligned across every joint, or there is no joint: Los dientes están alineados en todas las juntas, o no hay juntas
Rollers or guides keep the pinion in mesh under every load: Unos rodillos o guías mantienen el piñón engranado con cualquier carga
Least share of the rack's width in mesh, with play: Menor fracción de la anchura de la cremallera que queda engranada, contando las holguras
Greatest gap from pitch circle to pitch line: Mayor separación entre el círculo primitivo y la línea primitiva
The motor with its reduction gear: El motor con su reductor
Rated power at the motor's shaft: Potencia nominal en el eje del motor
Efficiency from the motor's shaft to the rack's pinion; in other drives, to the carriage: Rendimiento del eje del motor al piñón de la cremallera; en otros accionamientos, hasta el carro
Rated torque at the pinion, drum, sprocket, screw or wheel that moves the carriage: Par nominal en el piñón, el tambor, la rueda dentada, el husillo o la rueda que mueve el carro
