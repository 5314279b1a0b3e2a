# The descriptions of the fields of a stairlift.
What the user rides on: Sobre qué viaja el usuario
How the carriage is driven: Cómo se acciona el carro
Carried at a time; 0 for goods alone: Transportadas a la vez; 0 si solo lleva cargas
Its rail is fixed to a building, along a stair or a slope: Su guía está fijada a un edificio, a lo largo de una escalera o una pendiente
Its users are not known in advance: Sus usuarios no se conocen de antemano
Some of it stands in the weather: Alguna de sus partes está a la intemperie
Steepest rail that the instructions allow: Mayor inclinación de la guía que admiten las instrucciones
The carriage shows the rated load and the limit of one person: El carro indica la carga nominal y el límite de una persona
A plate gives the maker, type, serial number and year: Una placa indica el fabricante, el tipo, el número de serie y el año
Instructions cover use, rescue and maintenance: Las instrucciones cubren el uso, el rescate y el mantenimiento
The rail as a guide: La guía en su función de guiado
It is of metal, and holds and guides the carriage over the whole travel: Es metálica, y retiene y guía el carro en todo el recorrido
Mechanical stops stand wherever the carriage could run off: Hay topes mecánicos allí donde el carro podría salirse
It has a bend: Tiene alguna curva
It runs under the user or on both sides, not on one side: Discurre bajo el usuario o a ambos lados, no a un solo lado
Carriages on the same rail: Carros en la misma guía
A hinged section of the rail: Un tramo abatible de la guía
A safety switch keeps the carriage off it unless it is in its running position: Un contacto de seguridad impide que el carro entre en él si no está en su posición de marcha
How it folds; automatic has no limit on its force: Cómo se abate; automatic no tiene limitada su fuerza
Greatest while it folds, if it is force_limited: La mayor mientras se abate, si es force_limited
If powered, it can also be moved by hand: Si está motorizado, también puede moverse a mano
Prevents starting on overload: Impide el arranque con sobrecarga
Least load with which it prevents starting: Menor carga con la que impide el arranque
An overload gives both an audible and a visible signal: Una sobrecarga produce tanto una señal acústica como una visual
The safety gear: El paracaídas
It is mounted on the carriage: Va montado en el carro
Force along the rail that it is sure to exert and withstand: Fuerza a lo largo de la guía que ejerce y resiste con certeza
Along the rail, from the tripping speed, with 125 % of the rated load: A lo largo de la guía, desde la velocidad de disparo, con el 125 % de la carga nominal
Mean along the rail, in a free-fall test with the rated load; needed if it stops in over 150 mm: Media a lo largo de la guía, en un ensayo de caída libre con la carga nominal; necesaria si para en más de 150 mm
Change in the slope of the seat or floor when it acts: Cambio de inclinación del asiento o del suelo cuando actúa
It is tripped with no electric, hydraulic or pneumatic means: Se dispara sin medios eléctricos, hidráulicos ni neumáticos
Only raising the carriage frees it: Solo se desbloquea subiendo el carro
It can be reached for inspection and test: Es accesible para su inspección y ensayo
A safety switch stops the drive when it acts: Un contacto de seguridad detiene el accionamiento cuando actúa
It and its overspeed device have passed the tests of Annex A: Ha superado, con su limitador de velocidad, los ensayos del anexo A
Trips the safety gear: Dispara el paracaídas
Speed of the carriage at which it trips the safety gear: Velocidad del carro a la que dispara el paracaídas
positive is by teeth or a rope of its own, apart from the suspension: positive es mediante dientes o un cable propio, con independencia de la suspensión
If the suspension drives it, a slack or broken rope or chain trips the gear: Si lo arrastra la suspensión, el aflojamiento o la rotura de un cable o una cadena dispara el paracaídas
If friction drives it, the drive is cut when it stops turning: Si se arrastra por fricción, el accionamiento se corta cuando deja de girar
Longest run after it stops turning: Mayor tiempo de marcha después de que deje de girar
Least force that friction passes to it: Menor fuerza que le transmite la fricción
Force needed at the same place to trip the safety gear: Fuerza necesaria en el mismo punto para disparar el paracaídas
Supply and protection: Alimentación y protección
What feeds the motor: Lo que alimenta el motor
Highest voltage of the control and safety circuits, as a bare number of volts: Mayor tensión de los circuitos de mando y de seguridad, en voltios y sin escribir la unidad
Rating of the residual-current device, as a bare number of milliamperes: Sensibilidad del interruptor diferencial, en miliamperios y sin escribir la unidad
Second digit of the lowest IP code among the enclosures that stand in the weather: Segunda cifra del menor código IP de las envolventes que están a la intemperie
First digit of the lowest IP code among the enclosures of live parts: Primera cifra del código IP más bajo entre las envolventes de las partes activas
Independent contactors in series that cut the supply of motor and brake: Contactores independientes en serie que cortan la alimentación del motor y del freno
A static drive cuts that supply by an equivalent, monitored arrangement: Un accionamiento estático corta esa alimentación con una disposición equivalente y supervisada
The motor is protected against overload: El motor está protegido contra sobrecargas
Voltage of the battery, as a bare number of volts: Tensión de la batería, en voltios y sin escribir la unidad
The battery has a fuse and an isolator: La batería tiene un fusible y un seccionador
The battery is charged wherever the carriage parks: La batería se carga en todos los puntos donde se estaciona el carro
Controls and switches: Mandos e interruptores
The carriage moves only while a control is held: El carro solo se mueve mientras se mantiene accionado un mando
Least time from a stop to a restart or a reversal: Tiempo mínimo desde una parada hasta un nuevo arranque o una inversión de marcha
The carriage has an emergency stop: El carro tiene parada de emergencia
Switches stop the carriage at both ends of its travel: Unos interruptores detienen el carro en ambos extremos de su recorrido
Further safety switches act before it meets the mechanical stops: Otros contactos de seguridad actúan antes de que llegue a los topes mecánicos
The user can raise an alarm from the carriage: El usuario puede dar la alarma desde el carro
Sensitive edges and surfaces: Bordes y superficies sensibles
They cover every leading edge, and stop travel towards an obstacle: Cubren todos los bordes de ataque y detienen la marcha hacia un obstáculo
A sensitive surface covers the underside, and stops downward travel: Una superficie sensible cubre la cara inferior y detiene el descenso
Greatest force needed to work an edge: Mayor fuerza necesaria para accionar un borde
Least further movement, once switched, before a rigid part meets the obstacle: Menor recorrido adicional, una vez accionado, antes de que una parte rígida toque el obstáculo
Longest run of the laden carriage after an edge switches: Mayor recorrido del carro cargado tras accionarse un borde
Greatest force needed to work the surface: Mayor fuerza necesaria para accionar la superficie
Of the sensitive surface: De la superficie sensible
The chair: La silla
It has a backrest, armrests or handholds, and a footrest: Tiene respaldo, reposabrazos o asideros, y reposapiés
It has a safety belt: Tiene cinturón de seguridad
It turns for boarding: Gira para facilitar el acceso
The lift runs only with the swivel locked in its travelling position: El salvaescaleras solo funciona con el giro bloqueado en la posición de marcha
Top of the backrest above the seat: Borde superior del respaldo sobre el asiento
It has passed the tests of Annex A of the 2020 edition: Ha superado los ensayos del anexo A de la edición de 2020
The standing or wheelchair platform: La plataforma para ir de pie o en silla de ruedas
Clear, in the direction of travel: Libre, en la dirección de la marcha
Clear, across the direction of travel: Libre, transversal a la dirección de la marcha
The largest kind of wheelchair that it is meant for: El mayor tipo de silla de ruedas para el que está prevista
Its floor resists slipping: Su suelo es antideslizante
It folds when out of use: Se pliega cuando no se usa
Once folded it cannot drop open: Una vez plegada, no puede caer y abrirse
The lift runs only with it fully folded, or fully open and guarded: El salvaescaleras solo funciona con ella totalmente plegada, o totalmente abierta y con sus protecciones
Lowest guard on the edges that are not for access: Reborde más bajo en los lados que no son de acceso
Of the solid wall on the rail side: De la pared de superficie llena del lado de la guía
Above its floor: Sobre su suelo
A standing user has handholds and a barrier: Un usuario de pie dispone de asideros y de una barrera
Ramps of a wheelchair platform: Rampas de una plataforma para silla de ruedas
Each access edge has one: Cada borde de acceso tiene una
The lift cannot travel with one lowered: El salvaescaleras no puede moverse con una de ellas bajada
Of the lowest raised ramp, above the platform's floor: De la rampa levantada más baja, sobre el suelo de la plataforma
Step at the leading edge of a lowered ramp: Resalte en el borde de entrada de una rampa bajada
Height that the steepest lowered ramp climbs: Altura que salva la rampa bajada de mayor pendiente
Horizontal length over which it does so: Longitud horizontal en la que la salva
Greatest, of its edge above the stair's nosings: La mayor de su borde sobre los vuelos de los peldaños
Greatest, from its open side to the stair's wall: La mayor desde su lado abierto hasta la pared de la escalera
Arms of a wheelchair or standing platform: Brazos de protección de una plataforma para silla de ruedas o de pie
They also guard at least half of the side opposite the rail: Protegen además al menos la mitad del lado opuesto a la guía
They guard each access side: Protegen cada lado de acceso
They are locked down during travel, and a safety switch proves it: Van bajados y bloqueados durante la marcha, y un contacto de seguridad lo comprueba
At the top landing the arm that faces down the stair stays locked: En la parada superior, el brazo que da a la bajada de la escalera permanece bloqueado
Of a lowered arm above the platform's floor: De un brazo bajado, sobre el suelo de la plataforma
Force applied at the worst point of an arm, in a linear analysis: Fuerza aplicada en el punto más desfavorable de un brazo, en un análisis lineal
Peak stress under that force: Tensión máxima con esa fuerza
Greatest deflection under that force: Flecha máxima con esa fuerza
Lesser of the horizontal and vertical forces that an arm withstands at mid-width: La menor de las fuerzas horizontal y vertical que resiste un brazo a media anchura
Of the arm's material: Del material del brazo
Along the rail: A lo largo de la guía
Highest found in a test, up or down, if any: La mayor medida en un ensayo, en subida o en bajada, si lo hay
Steepest angle of the rail to the horizontal: Mayor ángulo de la guía respecto a la horizontal
Empty carriage with its chair or platform: Carro vacío con su silla o plataforma
The chair or platform alone; part of moving_mass: Solo la silla o la plataforma; forma parte de moving_mass
Level, from the rail to the centre of mass of the laden chair or platform: En horizontal, de la guía al centro de masas de la silla o plataforma cargada
Drag of the guides, overhang included, over the weight's part normal to the rail: Resistencia al avance del guiado, incluido el efecto del voladizo, dividida por la componente del peso normal a la guía
Peak load as the safety gear grips or an end stop is hit, over the static load: Carga máxima al actuar el paracaídas o al chocar con un tope, dividida por la carga estática
Every load-bearing part is listed, with the overload placed off centre where that is worse: Se enumeran todas las piezas portantes, con la sobrecarga descentrada donde eso sea más desfavorable
The drive: El accionamiento
What moves the carriage: Lo que mueve el carro
Its output gearing or screw alone keeps it from running away, with no brake, belt or chain: Su engranaje de salida o su husillo impiden por sí solos que se embale, sin freno, correa ni cadena
A second nut takes the load if the driving nut fails: Una segunda tuerca recibe la carga si falla la tuerca motriz
A safety switch stops the drive if the driving nut fails: Un contacto de seguridad detiene el accionamiento si falla la tuerca motriz
The drive controls the travel downwards as well as upwards: El accionamiento controla la marcha tanto en bajada como en subida
The gearing is guarded as far as practicable, to EN ISO 13857: La transmisión tiene resguardos en la medida de lo posible, según EN ISO 13857
Pitch radius of the pinion, drum, sprocket or wheel; derived if omitted: Radio primitivo del piñón, tambor, piñón de cadena o rueda; se deduce si se omite
The brake: El freno
"spring_applied: a friction brake applied mechanically and held off electrically": "spring_applied: freno de fricción que se aplica mecánicamente y se mantiene abierto eléctricamente"
No friction coupling lies between it and the final drive element: No hay ningún acoplamiento por fricción entre él y el elemento motriz final
"At the drive wheel or screw: its own rating times the gear ratio between them": "En la rueda motriz o el husillo: su par nominal multiplicado por la relación de reducción entre ambos"
Along the rail, going down at rated speed with the greatest load: A lo largo de la guía, bajando a velocidad nominal con la carga máxima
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
Of a rope drive, or a rope and ball drive: De un accionamiento por cables, o por cable guiado con bolas
Independent ropes or chains, not falls: Cables o cadenas independientes, no ramales
A device shares the load equally between them: Un dispositivo reparte la carga por igual entre los cables o las cadenas
Force that the weakest end fixing or joining link of one withstands: Fuerza que resiste el amarre o eslabón de unión más débil de un cable o una cadena
A safety switch stops the drive if one goes slack or breaks: Un contacto de seguridad detiene el accionamiento si un cable o una cadena se afloja o se rompe
One rope: Un cable
Of the drum or drive wheel, to the rope's centre: Del tambor o la rueda motriz, medido al centro del cable
Of the smallest pulley, to the rope's centre; the drum's if there is none: De la polea más pequeña, medido al centro del cable; el del tambor si no hay ninguna
The drum is grooved and takes the rope in one layer: El tambor es ranurado y recibe el cable en una sola capa
Left on the drum at the end of travel: Las que quedan en el tambor al final del recorrido
Of a chain drive: De un accionamiento por cadena
It is a roller chain to ISO 606: Es una cadena de rodillos según ISO 606
From pin to pin: De pasador a pasador
Minimum breaking force of one chain: Carga mínima de rotura de una cadena
It runs in a guide and pushes the carriage: Corre por una guía y empuja el carro
Of one pushing chain in its guide, at its longest: De una cadena de empuje en su guía, con su mayor longitud
The driving sprocket: El piñón motriz de la cadena
Number of teeth: Número de dientes
Angle over which the chain is engaged: Ángulo en el que engrana la cadena
It is of metal, with machine-cut teeth: Es metálico, con dientes tallados a máquina
A guard keeps the chain from leaving or riding over the teeth: Una protección impide que la cadena se salga o se monte sobre los dientes
Of a screw drive: De un accionamiento por husillo
Major diameter: Diámetro exterior de la rosca
Threads side by side: Número de entradas de la rosca
"Between the flanks: 0 square, 29 Acme, 30 trapezoidal": "Entre los flancos: 0 cuadrada, 29 Acme, 30 trapezoidal"
Minor diameter; derived for a square thread: Diámetro del núcleo; se deduce para una rosca cuadrada
In the thread; self-locking needs the least that can occur: En la rosca; la irreversibilidad exige el menor que pueda darse
In the thrust bearing; 0 for a rolling one: En el cojinete de empuje; 0 si es un rodamiento
Mean diameter of the thrust bearing: Diámetro medio del cojinete de empuje
Of the screw: Del husillo
The screw is of metal: El husillo es metálico
The load can compress the screw: La carga puede comprimir el husillo
Supports that hold it sideways between its thrust bearing and the nut, if any: Apoyos que lo sujetan lateralmente entre su cojinete de empuje y la tuerca, si los hay
Greatest compressed length times its end-condition factor: Mayor longitud comprimida multiplicada por el coeficiente de sus condiciones de apoyo
Of a friction drive: De un accionamiento por fricción
Rolling diameter of a driven wheel: Diámetro de rodadura de una rueda motriz
Least force pressing the driven wheels on the rail, all together: Menor fuerza que aprieta las ruedas motrices contra la guía, entre todas
Least between wheel and rail, worn or soiled: Mínimo entre rueda y guía, con desgaste o suciedad
A test with the overload has shown that they do not slip: Un ensayo con la sobrecarga ha demostrado que no patinan
The grip adjusts itself as they wear: El apriete se ajusta solo a medida que se desgastan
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
Rated, at the motor's shaft: Nominal, en el eje del motor
From the motor's shaft to the rack's pinion; in other drives, to the carriage: Del eje del motor al piñón de la cremallera; en otros accionamientos, hasta el carro
Rated, at the pinion, drum, sprocket, screw or wheel that moves the carriage: Nominal, en el piñón, el tambor, la rueda dentada, el husillo o la rueda que mueve el carro
