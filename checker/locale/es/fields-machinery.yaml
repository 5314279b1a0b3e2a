# Machinery in the well or in a cabinet, the emergency panel, and rescue.
Least light on the devices of the emergency and test panel: Menor iluminancia en los dispositivos del panel de emergencia y ensayos
Where and how the machinery is worked on in a lift with no machine room: Dónde y cómo se trabaja en la maquinaria de un ascensor sin cuarto de máquinas
Clear width of the inspection door in the car wall: Ancho libre de la puerta de inspección de la pared de la cabina
Clear height of the inspection door in the car wall: Altura libre de la puerta de inspección de la pared de la cabina
"The door does not open outwards, and has a key lock and a safety switch": La puerta no abre hacia fuera y tiene cerradura con llave y contacto de seguridad
A barrier keeps people from falling through the open door: Una barrera impide caer por la puerta abierta
The car can be moved from inside while this door is open: La cabina puede moverse desde dentro con esta puerta abierta
An inspection control station is beside this door: Hay una botonera de inspección junto a esta puerta
Least horizontal distance from the opening to equipment in the well: Menor distancia horizontal de la abertura a los equipos del hueco
"The device is permanent, and stops the car at rated load and speed no harder than a buffer": El dispositivo es permanente y detiene la cabina con carga y velocidad nominales sin más brusquedad que un amortiguador
"Safety switches watch the device and the pit's door, and the lift is reset from outside the well": "Unos contactos de seguridad vigilan el dispositivo y la puerta del foso, y el ascensor se rearma desde fuera del hueco"
Free height from the pit floor to the car that rests on the device: Altura libre del fondo del foso a la cabina apoyada en el dispositivo
Height from the lowest landing up to the apron of the car that rests on the device: Altura de la parada más baja al faldón de la cabina apoyada en el dispositivo
"The stops set themselves with the platform, and have buffers and safety switches": Los topes se colocan solos con la plataforma y tienen amortiguadores y contactos de seguridad
Whether the stops hold the car above the platform or below it: Si los topes retienen la cabina por encima o por debajo de la plataforma
Free height from the platform to a descending car that the stops have halted: Altura libre de la plataforma a la cabina que los topes han detenido en bajada
A rising car is halted with the clearances of the headroom left under the platform: La cabina en subida se detiene dejando bajo la plataforma las distancias del recorrido libre superior
The working platform is permanently installed: La plataforma de trabajo está instalada de forma permanente
The platform in use stands in the path of the car or of another travelling mass: La plataforma en uso ocupa el recorrido de la cabina o de otra masa móvil
The working platform can be retracted: La plataforma de trabajo es retráctil
"Force that the platform bears from each of two persons, on 0.2 x 0.2 m each, without permanent deformation": "Fuerza que soporta la plataforma de cada una de dos personas, sobre 0,2 x 0,2 m cada una, sin deformación permanente"
The platform has a balustrade like that of a car roof: La plataforma tiene una balaustrada como la de un techo de cabina
Height of the step between the platform and the level from which it is entered: Altura del escalón entre la plataforma y el nivel desde el que se accede
Diameter of the largest ball that passes between the platform and the sill of its door: Diámetro de la mayor esfera que pasa entre la plataforma y la pisadera de su puerta
Horizontal gap from the platform to the panel of its open door; 0 m if it is guarded: Holgura horizontal de la plataforma a la hoja de su puerta abierta; 0 m si está protegida
"A safety switch proves the platform stowed, and it is worked from the pit or from outside the well": "Un contacto de seguridad comprueba que la plataforma está recogida, y esta se acciona desde el foso o desde fuera del hueco"
Effort by hand to set or stow the platform; 0 N if it is powered: Esfuerzo manual para colocar o recoger la plataforma; 0 N si es motorizada
Stops that keep a moving car from the platform; none if the car is blocked: Topes que separan de la plataforma la cabina en movimiento; none si la cabina se bloquea
Clear width of the door to the working area in the well: Ancho libre de la puerta de la zona de trabajo del hueco
Clear height of the door to the working area in the well: Altura libre de la puerta de la zona de trabajo del hueco
"The door does not open into the well, and has a key lock and a safety switch": La puerta no abre hacia el hueco y tiene cerradura con llave y contacto de seguridad
"The cabinet serves the lift alone and is imperforate, but for vents and openings to IP2X": "El armario sirve solo al ascensor y no tiene perforaciones, salvo rejillas y aberturas con IP2X"
The cabinet's door has a key lock and does not open inwards: La puerta del armario tiene cerradura con llave y no abre hacia dentro
"The panel is outside the well, behind a key-locked cover that does not open into the well": "El panel está fuera del hueco, tras una tapa con llave que no abre hacia el hueco"
Every rescue operation and dynamic test can be done from the panel: Todas las maniobras de rescate y los ensayos dinámicos pueden hacerse desde el panel
"A view of the machine or a display shows the car's direction, its speed and the unlocking zone": "La vista de la máquina o un indicador muestra el sentido de la cabina, su velocidad y la zona de desenclavamiento"
"Where one stands to work on the machine: outside is through a door in the well's wall, and cabinet is at a machine in a cabinet": "Dónde se está para trabajar en la máquina: outside es a través de una puerta en la pared del hueco, y cabinet ante una máquina en un armario"
Least clear height where one stands to work on the machinery: Menor altura libre donde se está para trabajar en la maquinaria
Width of the clear floor where moving parts are serviced: Ancho de la superficie libre donde se mantienen las partes móviles
Depth of the clear floor where moving parts are serviced: Fondo de la superficie libre donde se mantienen las partes móviles
Width of the control cabinet or emergency panel that has least room in front of it: Ancho del armario de maniobra o panel de emergencia que tiene menos espacio delante
Width of the clear floor in front of that cabinet or panel: Ancho de la superficie libre delante de ese armario o panel
Least depth of the clear floor in front of any control cabinet or emergency panel: Menor fondo de la superficie libre delante de cualquier armario de maniobra o panel de emergencia
Least clear height in front of any control cabinet or emergency panel: Menor altura libre delante de cualquier armario de maniobra o panel de emergencia
Least clear height on the way to the working areas and between them: Menor altura libre en el paso a las zonas de trabajo y entre ellas
Least clear width on the way to a working area outside the well: Menor ancho libre en el paso a una zona de trabajo fuera del hueco
No moving part or hot surface lies beside the way to the working area outside the well: No hay partes móviles ni superficies calientes junto al paso a la zona de trabajo fuera del hueco
Every rotating part of the machine is guarded: Todas las partes giratorias de la máquina están protegidas
Free height above the machine's unguarded rotating parts: Altura libre sobre las partes giratorias sin protección de la máquina
A beam or hook is there to hoist the heavy parts of the machinery: Hay una viga o un gancho para izar las piezas pesadas de la maquinaria
"Each working area has a socket outlet, and a light switch at its entrance": "Cada zona de trabajo tiene una toma de corriente, y un interruptor de luz en su acceso"
"Greatest distance from the machine, or from the emergency panel, to a stop switch or main switch": "Mayor distancia de la máquina, o del panel de emergencia, a un interruptor de parada o principal"
"A governor is reached from outside the well; or it trips by wired remote control, is reached from roof or pit and resets as the car rises": "Al limitador se llega desde fuera del hueco; o se dispara a distancia por cable, se alcanza desde el techo o el foso y se rearma al subir la cabina"
No maintenance or inspection of the machinery can set the car moving: Ningún mantenimiento ni inspección de la maquinaria puede poner la cabina en movimiento
"A mechanical device blocks the car, and a safety switch stops all movement while it is set": "Un dispositivo mecánico bloquea la cabina, y un contacto de seguridad impide todo movimiento mientras está puesto"
The way out of the well while the car is blocked: La salida del hueco mientras la cabina está bloqueada
Clear height of the landing door above the door gear of the blocked car: Altura libre de la puerta de piso sobre el operador de la cabina bloqueada
The door in the well's wall that leads to the machinery; none if only landing doors do: La puerta de la pared del hueco que da a la maquinaria; none si solo dan a ella puertas de piso
"An inspection door in the car wall, for work from inside the car": "Una puerta de inspección en la pared de la cabina, para trabajar desde su interior"
The device that stops the car above those who work on machinery in the pit: El dispositivo que detiene la cabina sobre quienes trabajan en la maquinaria del foso
A platform in the well from which machinery is worked on: Una plataforma en el hueco desde la que se trabaja en la maquinaria
A cabinet outside the well for the machine or the controller; none if there is none: Un armario fuera del hueco para la máquina o la maniobra; none si no lo hay
The panel outside the well for rescue and tests: El panel fuera del hueco para el rescate y los ensayos
"A retainer holds each pulley in the well, with its load, if the pulley's mounting fails": "Un retenedor sujeta cada polea del hueco, con su carga, si falla su montaje"
"No fixed pulley hangs over the car roof in the well, but for a deflector to the counterweight": "Ninguna polea fija cuelga en el hueco sobre el techo de la cabina, salvo una de desvío hacia el contrapeso"
Greatest speed of the car in a rescue on the lift's own supply: Mayor velocidad de la cabina en un rescate con alimentación propia
Time after a power failure for which that supply can still bring the car with rated load to a landing: Tiempo tras un corte de red durante el que esa alimentación aún puede llevar a una parada la cabina con carga nominal
"With the brake released by hand, gravity brings the car to a landing, even with a load within 10 % of the rated load from balance": "Con el freno abierto a mano, la gravedad lleva la cabina a una parada, incluso con una carga a menos del 10 % de la nominal del equilibrio"
the figures of a rescue supply are stated for a lift without one: se indican los datos de una alimentación de rescate en un ascensor que no la tiene
"Write powered_rescue: true, or remove them.": "Escriba powered_rescue: true, o elimínelos."
