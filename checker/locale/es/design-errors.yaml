Declare it under {section}.: Declárelo en {section}.
'Start with format: 2, kind and standards.': 'Empiece por format: 2, kind y standards.'
This version of liftcheck reads format {format}; a later format needs a later version.: Esta versión de liftcheck lee el formato {format}; un formato posterior necesita una versión posterior.
This version of liftcheck reads formats up to {format}; a later format needs a later version.: Esta versión de liftcheck lee los formatos hasta el {format}; un formato posterior necesita una versión posterior.
format {version} is not known: el formato {version} no se conoce
the kind of machine is not stated: no se indica el tipo de máquina
'Add kind: {kinds}.': 'Añada kind: {kinds}.'
Check the value.: Revise el valor.
unknown key: clave desconocida
'Inside { } a comma ends the value: use a decimal point.': 'Dentro de { } una coma termina el valor: use el punto decimal.'
the stages of gears skip or repeat a number: las etapas de engranajes saltan o repiten un número
Number them 1, 2, 3 from the motor.: Numérelas 1, 2, 3 desde el motor.
the brake is on a stage that the drive does not have: el freno está en una etapa que el accionamiento no tiene
Check brake.stage.: Revise brake.stage.
a brake on the {position} has no stage: un freno en la posición {position} no tiene etapa
Remove it, or write intermediate.: Quítela, o escriba intermediate.
the winch is heavier than the whole machine: el cabrestante pesa más que la máquina completa
Include the winch in mass.: Incluya el cabrestante en mass.
castors are described, but support is {support}: se describen ruedas giratorias, pero support es {support}
Write castors.: Escriba castors.
two ropes cannot share an odd number of falls: dos cables no pueden repartirse un número impar de ramales
Check falls and drum_ropes.: Revise falls y drum_ropes.
the wall is thicker than the drum's radius: el espesor de la pared supera el radio del tambor
Check wall and diameter.: Revise wall y diameter.
a plain drum has no groove radius: un tambor liso no tiene radio de garganta
Check grooved, or remove groove_radius.: Revise grooved, o quite groove_radius.
the strength of clamps is derived from their bolts: la resistencia de las grapas se calcula a partir de sus tornillos
'Remove strength, or write type: other.': 'Quite strength, o escriba type: other.'
a single rope has an end away from the drum, which must be described: un cable único tiene un extremo fuera del tambor, que debe describirse
Describe it under rope_end.: Descríbalo en rope_end.
two ropes with no compensating sheave have ends away from the drum, which must be described: dos cables sin polea compensadora tienen extremos fuera del tambor, que deben describirse
Describe them under rope_end.: Descríbalos en rope_end.
the sheave of a single fall is a guide sheave: la polea de un ramal único es una polea de desvío
Count it in reeving.guide_sheaves.: Cuéntela en reeving.guide_sheaves.
the rope is thicker than the drum's pitch: el diámetro del cable supera el paso del tambor
Check rope.diameter and drum.pitch.: Revise rope.diameter y drum.pitch.
a rack cannot drive a drum: una cremallera no puede accionar un tambor
Give it stage 0.: Asígnele la etapa 0.
the {name} of a hoisting stage is derived: en una etapa de elevación, {name} se calcula
Remove it.: Quite ese dato.
only the catalog gives this value: solo el catálogo da este valor
the cycles of a hoisting stage are derived: los ciclos de una etapa de elevación se calculan
Remove them, and give drive.life.: Quítelos, e indique drive.life.
the least diameter is above the greatest: el diámetro mínimo supera al máximo
Check min_diameter and max_diameter.: Revise min_diameter y max_diameter.
there are more active coils than coils: hay más espiras activas que espiras totales
Check active_coils and total_coils.: Revise active_coils y total_coils.
the wire is thicker than the coil: el alambre es más grueso que la espira
Check wire_diameter and mean_diameter.: Revise wire_diameter y mean_diameter.
the least mass is above the greatest: la masa mínima supera a la máxima
Check min_mass and max_mass.: Revise min_mass y max_mass.
the mean is above the peak: el valor medio supera al de pico
Check mean_retardation and peak_retardation.: Revise mean_retardation y peak_retardation.
the stroke is longer than the buffer: la carrera es más larga que el amortiguador
Check stroke and height.: Revise stroke y height.
a coil spring is a linear buffer: un resorte helicoidal es un amortiguador lineal
'Write type: linear, or remove the spring.': 'Escriba type: linear, o quite el resorte.'
the least distance from the handrail is more than the greatest: la distancia mínima al pasamanos supera a la máxima
Check handrail_clearance and wall_gap.: Revise handrail_clearance y wall_gap.
inspection_end_speed is above inspection_speed: inspection_end_speed supera a inspection_speed
Check both; they may be swapped.: Revise ambos valores; pueden estar intercambiados.
the doors are coupled, but the car has none: las puertas están acopladas, pero la cabina no tiene puerta
Remove coupled, or describe the car door.: Quite coupled, o describa la puerta de cabina.
the car door is locked, but the car has none: la puerta de cabina tiene enclavamiento, pero la cabina no tiene puerta
Remove car_door_locked, or describe the car door.: Quite car_door_locked, o describa la puerta de cabina.
manual doors have a closing speed or force: unas puertas manuales tienen velocidad o fuerza de cierre
'Remove it, or write powered: true.': 'Quite ese dato, o escriba powered: true.'
detection_bottom is above detection_top: detection_bottom queda por encima de detection_top
a gearless machine has no gear losses: una máquina sin reductor no tiene pérdidas en el reductor
Remove gear_efficiency, or change drive.: Quite gear_efficiency, o cambie drive.
belts are stated for a machine without them: se indican correas para una máquina que no las tiene
'Remove belts, or write drive: belt.': 'Quite belts, o escriba drive: belt.'
the peak torque is below the rated torque: el par máximo es menor que el par nominal
access is by a trap, yet a door is described: el acceso es por trampilla, pero se describe una puerta
'Write access: door_and_trap.': 'Escriba access: door_and_trap.'
access is by a door, yet a trap is described: el acceso es por puerta, pero se describe una trampilla
a floor with no openings has no kerbs: un suelo sin aberturas no tiene manguitos
Remove one of the two statements.: Quite uno de los dos datos.
min_temperature is more than max_temperature: min_temperature supera a max_temperature
Check both.: Revise ambos valores.
'{lesser} is more than {greater}': '{lesser} supera a {greater}'
Check both against the maker's data.: Coteje ambos valores con los datos del fabricante.
the undercut is so wide that the rope has no seat: la entalla es tan ancha que el cable no tiene asiento
Angle and undercut must add to under 180 deg.: El ángulo y la entalla deben sumar menos de 180 deg.
one pass cannot wrap more than 300 deg: una sola pasada no puede abrazar más de 300 deg
'Check wrap_angle, or add wrap: double.': 'Revise wrap_angle, o añada wrap: double.'
a pulley that travels has no fixed drop: una polea móvil no tiene un desnivel fijo
Check position, or remove drop.: Revise position, o quite drop.
part of the arc exceeds the whole: una parte del arco supera al arco completo
Check wrap_angle and wrap_below_axis.: Revise wrap_angle y wrap_below_axis.
the mass of the compensation contradicts its type: la masa de la compensación contradice su tipo
Check compensation and compensation_type.: Revise compensation y compensation_type.
a tension device needs tensioned ropes: un dispositivo tensor necesita cables tensados
'Write compensation_type: tensioned_ropes, or remove the tension and anti-rebound devices.': 'Escriba compensation_type: tensioned_ropes, o quite el tensor y el dispositivo antirrebote.'
a well that is not shared has no neighbouring lift: un hueco no compartido no tiene ascensor contiguo
'Write shared: true, or remove partition and neighbour_distance.': 'Escriba shared: true, o quite partition y neighbour_distance.'
the screen ends below where it starts: la pantalla termina por debajo de donde empieza
Check lower_edge and upper_edge.: Revise lower_edge y upper_edge.
'{name} is not less than the depth of the pit': '{name} no es menor que la profundidad del foso'
Measure it with the car on its compressed buffers.: Mida con la cabina sobre sus amortiguadores comprimidos.
an embedment is below the maker's least: una profundidad de anclaje es menor que la mínima del fabricante
Check the three depths.: Revise las tres profundidades.
a tapered bearing takes thrust one way: un rodamiento cónico soporta carga axial en un solo sentido
Write positive or negative.: Escriba positive o negative.
a {kind} bearing has no opposite: un rodamiento de tipo {kind} no tiene opuesto
Remove it, or change the type.: Quite ese dato, o cambie el tipo.
Check both values.: Revise los dos valores.
the pitch is over a third of the diameter: el paso supera un tercio del diámetro
the proof strength is above the yield strength: la tensión de prueba supera el límite elástico
the yield strength is above the tensile strength: el límite elástico supera la resistencia a la tracción
a nominal stress is above the tensile strength: una tensión nominal supera la resistencia a la tracción
'the holes overlap: their diameter is above their spacing': 'los agujeros se solapan: su diámetro supera su separación'
the hole breaks through the edge: el agujero rompe el borde
the spacing is above the greatest spacing: la separación supera la separación máxima
the edge distance is above the greatest: la distancia al borde supera la máxima
the least preload is above the greatest: la precarga mínima supera a la máxima
the shank within the grip is longer than the grip: la caña dentro de la longitud de apriete es más larga que esta
the layer is thicker than the grip: el espesor de la capa supera la longitud de apriete
the range of tension is above the greatest tension: el rango de tracción supera la tracción máxima
the bolt is wider than its hole: el tornillo es más ancho que su agujero
in single shear the bearing thickness is above that of the thinnest ply: en cortadura simple, el espesor de aplastamiento supera el de la chapa más delgada
the shear area is above that of the shank: el área a cortante supera la de la caña
the load is given as both {first} and {second}: la carga se indica a la vez como {first} y como {second}
Keep one of them.: Deje solo uno.
both life and the pinion's cycles are given: se indican a la vez life y los ciclos del piñón
a {type} mesh has no {name}: un engranaje de tipo {type} no tiene {name}
a worm mesh has no {name}: un engranaje de tornillo sin fin no tiene {name}
a worm mesh has no pinion teeth: un engranaje de tornillo sin fin no tiene dientes de piñón
Give worm.starts.: Indique worm.starts.
the pinion has more teeth than the wheel: el piñón tiene más dientes que la rueda
Call the smaller gear the pinion.: Llame piñón al engranaje menor.
both the normal and the axial pressure angle are given: se indican a la vez el ángulo de presión normal y el axial
both shaft and shaft_material are given: se indican a la vez shaft y shaft_material
the key is as wide as its shaft: la chaveta es tan ancha como su eje
Check the width and the diameter.: Revise el ancho y el diámetro.
per_length is mixed with a force or a couple: per_length se mezcla con una fuerza o un momento
Make them separate loads.: Sepárelos en cargas distintas.
the load ends before it starts: la carga termina antes de empezar
Swap at and to.: Intercambie at y to.
loads is empty: loads está vacío
Name a load, or state the forces in place of supports and loads.: Nombre una carga, o indique los esfuerzos en lugar de supports y loads.
moments or shears are stated beside supports and loads: se indican momentos o cortantes además de supports y loads
Give one of the two.: Indique solo una de las dos cosas.
moments calculated from supports and loads do not include second-order effects: los momentos calculados a partir de supports y loads no incluyen efectos de segundo orden
Remove second_order_included.: Quite second_order_included.
'{name} lies beyond the member''s end': '{name} queda más allá del extremo de la barra'
Check its place, and length.: Revise su posición y length.
the net area is above the section's area: el área neta supera el área de la sección
Give net_area for one section.: Indique net_area para una sola sección.
the hole is as wide as the lug: el agujero es tan ancho como la orejeta
Check hole_diameter and width.: Revise hole_diameter y width.
only a clamping pair has a spacing: solo un par de placas de empotramiento tiene separación
Check arrangement, or remove spacing.: Revise arrangement, o quite spacing.
a lever, socket or clamping pair belongs to a pin with one shear plane: un brazo, un alojamiento o un par de placas de empotramiento corresponden a un bulón con un solo plano de corte
Check shear_planes.: Revise shear_planes.
a pin with one shear plane has no span or loaded_length: un bulón con un solo plano de corte no tiene span ni loaded_length
Give its lever.: Indique su brazo en lever.
the loaded length is more than the span: la longitud cargada supera la luz
the pin has no plate to bear on: el bulón no tiene ninguna placa en la que apoyarse
Name at least one plate.: Nombre al menos una placa.
the pin does not fit in {name}: el bulón no cabe en {name}
Check the diameters of pin, bush and hole.: Revise los diámetros del bulón, del casquillo y del agujero.
the wall is too thick for the size of the tube: la pared es demasiado gruesa para el tamaño del tubo
Check the wall against the depth and the width.: Compare el espesor de la pared con la altura y el ancho.
the design wall is thicker than the wall: el espesor de cálculo supera el de la pared
Check design_wall and wall.: Revise design_wall y wall.
the corner radius is more than half a side: el radio de la esquina supera la mitad de un lado
Check corner_radius.: Revise corner_radius.
the flanges are so thick that they leave no web: las alas son tan gruesas que no dejan alma
Check flange_thickness and depth.: Revise flange_thickness y depth.
the web is as wide as the flanges: el alma es tan ancha como las alas
Check web_thickness and width.: Revise web_thickness y width.
a flat is longer than its side: una parte plana es más larga que su lado
Check flat_depth and flat_width.: Revise flat_depth y flat_width.
both {first} and {second} are given: se indican a la vez {first} y {second}
Make them two loads.: Sepárelos en dos cargas.
'{name} is given without a mesh': se indica {name} sin un engranaje
Name one of the gears as mesh.: Nombre uno de los engranajes en mesh.
a notch of type {type} has no hole_diameter: una entalla de tipo {type} no tiene hole_diameter
Make it a cross_hole.: Cámbiela a cross_hole.
both loads and {name} are given: se indican a la vez loads y {name}
the endurance limit is above the tensile strength: el límite de fatiga supera la resistencia a la tracción
a {outline} outline has no {size}: un contorno de tipo {outline} no tiene {size}
Give its {sizes}.: Indique {sizes}.
the two lines lie on opposite faces of the part: los dos cordones están en caras opuestas de la pieza
Give the part 2 welded_faces.: 'Indique welded_faces: 2 en la pieza.'
Give each stage one arm from the fixed side and one from the roller side.: Dé a cada etapa un brazo desde el lado fijo y otro desde el lado del rodillo.
two arms are in the same place: hay dos brazos en el mismo lugar
the arms do not match the number of stages: los brazos no concuerdan con el número de etapas
the cylinder's pin lies beyond its arm: el bulón del cilindro queda fuera de su brazo
Measure from the arm's lower pin.: Mida desde el bulón inferior del brazo.
the plates are longer than arm {name}: las chapas son más largas que el brazo {name}
Check the reinforcement's length.: Revise la longitud del refuerzo.
the lock holds only above the raised height: el bloqueo solo actúa por encima de la altura en posición elevada
Check lock.lowest_height.: Revise lock.lowest_height.
the rod is wider than the bore: el vástago es más ancho que el interior del cilindro
Check rod_diameter and bore.: Revise rod_diameter y bore.
the rod has no wall: el vástago no tiene pared
rod_bore must be less than rod_diameter.: rod_bore debe ser menor que rod_diameter.
the overhang is as long as the deck: el voladizo es tan largo como la plataforma
Check overhang and length.: Revise overhang y length.
the load's centre lies off the deck: el centro de la carga queda fuera de la plataforma
Measure load_offset from the deck's middle.: Mida load_offset desde el centro de la plataforma.
the load's footprint runs off the deck: la huella de la carga se sale de la plataforma
Check load_length and load_offset.: Revise load_length y load_offset.
the lowered height is not below the raised one: la altura en posición baja no es menor que en posición elevada
the arms cannot reach that height: los brazos no alcanzan esa altura
Check stages, arm_length and the heights.: Revise stages, arm_length y las alturas.
the hole cuts through the arm's web: el agujero corta el alma del brazo
Check hole_diameter and the section.: Revise hole_diameter y la sección.
an arm with reinforcing plates has welds, so it needs a fatigue category: un brazo reforzado con chapas tiene soldaduras, así que necesita una categoría de fatiga
Give the fatigue category of the plates' ends.: Indique la categoría de fatiga de los extremos de las chapas.
an end on the {fixed_to} has no arm: un extremo fijado a {fixed_to} no tiene brazo
Check fixed_to, or remove arm.: Revise fixed_to, o quite arm.
a section is needed here, not {text}: aquí se necesita una sección, no {text}
Indent {names} below it.: Escriba {names} debajo, con sangría.
Give each one a name, or write {} for none.: Dé un nombre a cada una, o escriba {} si no hay ninguna.
named parts are needed here: aquí se necesitan piezas con nombre
carrier_mass is above moving_mass: carrier_mass supera a moving_mass
Count the carrier in the moving mass.: Incluya el vehículo en la masa móvil.
a {type} drive has no rack: un accionamiento de tipo {type} no tiene cremallera
Remove rack, or change drive.type.: Quite rack, o cambie drive.type.
a {type} drive has no {part}: un accionamiento de tipo {type} no tiene {part}
Change the type, or remove {part}.: Cambie el tipo, o quite {part}.
the pitch or the root diameter is not below the diameter: el paso o el diámetro del núcleo no es menor que el diámetro
Check all three.: Revise los tres valores.
a {carrier} carrier takes no wheelchair: un vehículo de tipo {carrier} no lleva silla de ruedas
a chair has no ramps: una silla no tiene rampas
a single value is needed here: aquí se necesita un único valor
Write it on the key's own line, without brackets.: Escríbalo en la misma línea que la clave, sin corchetes ni llaves.
'{text} has no unit': '{text} no tiene unidad'
Write it with one, as in {number} {unit}.: Escriba la unidad, como en {number} {unit}.
Give the value in {unit} or another unit of the same kind.: Indique el valor en {unit} o en una unidad equivalente.
Give it without a unit.: Indique el valor sin unidad.
'{cure} For the weight of a mass, write kgf or lbf.': '{cure} Para el peso de una masa, escriba kgf o lbf.'
'{low} to {high}': de {low} a {high}
'{shown} is outside the plausible range, {span}': '{shown} está fuera del rango verosímil, {span}'
Check the number and its unit.: Revise el número y su unidad.
'{text} is not a whole number': '{text} no es un número entero'
Give a count.: Indique una cantidad entera.
'{text} is not a roping': '{text} no es una relación de suspensión'
Write 1:1, 2:1 and so on, as text.: Escriba 1:1, 2:1, etc., como texto.
'{text} is neither true nor false': '{text} no es ni verdadero ni falso'
Write true or false.: Escriba true o false (también valen sí y no).
'{text} is not a known choice': '{text} no es una opción conocida'
Did you mean '{name}'?: ¿Quiso decir '{name}'?
the design is empty: el diseño está vacío
the design is not a mapping of fields: el diseño no es un conjunto de campos con sus valores
the value is not valid: el valor no es válido
Indent its fields below it, or write none.: Escriba sus campos debajo, con sangría, o escriba none.
Indent its fields below it.: Escriba sus campos debajo, con sangría.
Set carrier to wheelchair, or remove {part}.: 'Escriba carrier: wheelchair, o quite {part}.'
'Name no standard: each part is checked against its own.': 'No nombre ninguna norma: cada pieza se comprueba con la suya.'
'{name} is not a standard for kind {kind}': '{name} no es una norma para el tipo {kind}'
no standard is named, and liftcheck does not guess one: no se nombra ninguna norma, y liftcheck no supone ninguna
'{name} matches no rule': '{name} no corresponde a ninguna regla'
--select {name} finds nothing to check here: --select {name} no encuentra aquí nada que comprobar
