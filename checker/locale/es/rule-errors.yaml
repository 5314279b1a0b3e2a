the folder holds no catalog: la carpeta no contiene ningún catálogo
Catalog files end in .yaml.: Los archivos de catálogo terminan en .yaml.
unknown catalog {catalog}: 'catálogo desconocido: {catalog}'
the row needs {count} cells: la fila necesita {count} celdas
Write ~ for an empty one.: Escriba ~ en las vacías.
the row needs a designation: la fila necesita una designación
Name the part.: Dé un nombre a la pieza.
a catalog cannot hold a formula: un catálogo no puede contener una fórmula
Write the number.: Escriba el número.
'{designation} is already in {file}': '{designation} ya está en {file}'
Rename it.: Cámbiele el nombre.
'{{{size}}} is not in the designation': '{{{size}}} no está en la designación'
Name each size there.: Nombre en ella cada medida.
Run '{command}' for the list, or give the part's properties.: Ejecute '{command}' para ver la lista, o indique las propiedades de la pieza.
'Choose from: {names}.': 'Elija entre: {names}.'
Write it as {form}.: Escríbalo como {form}.
'{designation} is not in the catalog': '{designation} no está en el catálogo'
unknown standard {standard}: 'norma desconocida: {standard}'
already defined ({earlier}): ya está definido ({earlier})
a field or load case: un campo o un caso de carga
a function: una función
unknown field: campo desconocido
the name is in no section of the design: el nombre no está en ninguna sección del diseño
built in: nombre reservado
'quantities are defined in a circle: {names}': 'hay magnitudes definidas en círculo: {names}'
Base one of them on inputs.: Base una de ellas en datos de entrada.
the formula gives {found}, not {declared}: la fórmula da {found}, no {declared}
Check it, and the stated unit.: Revise la fórmula y la unidad indicada.
the subject is not in the design: el elemento comprobado no está en el diseño
Name a section or a field.: Nombre una sección o un campo.
for_each is for parts: for_each es para piezas
Use worst_of for load cases.: Use worst_of para los casos de carga.
the rule has no subject: la regla no dice qué elemento comprueba
'Add subject: and the section that it is about.': 'Añada subject: y la sección de la que trata.'
this depends on the load case '{variable}': esto depende del caso de carga '{variable}'
'Add worst_of: {variable} in ...': 'Añada worst_of: {variable} in ...'
already defined: ya está definido
unknown kind {kind}: 'tipo de máquina desconocido: {kind}'
the folder holds no rule file: la carpeta no contiene ningún archivo de reglas
Rule files end in .yaml.: Los archivos de reglas terminan en .yaml.
unknown rule {rule}: 'regla desconocida: {rule}'
Run 'liftcheck rules'.: Ejecute 'liftcheck rules'.
'Use one of: {names}.': 'Use una de estas opciones: {names}.'
'Loop over it: {item} in {parts}.': 'Recórralo con un bucle: {item} in {parts}.'
Use a field that holds a value.: Use un campo que contenga un valor.
'{name} has no value of its own': '{name} no tiene valor propio'
unknown name {name}: 'nombre desconocido: {name}'
It is neither a field of the design nor a quantity.: No es un campo del diseño ni una magnitud.
'{name} is not the same kind of value in each part': '{name} no es el mismo tipo de valor en todas las piezas'
Split the rule.: Divida la regla.
'{name} is not a field of the design': '{name} no es un campo del diseño'
Name a field.: Nombre un campo.
'{variable} already names something': '{variable} ya nombra otra cosa'
Call the variable something else.: Dé otro nombre a la variable.
'{name} holds no parts': '{name} no contiene piezas'
Loop over parts or load cases.: Recorra piezas o casos de carga.
'{variable} cannot be used here': '{variable} no puede usarse aquí'
Call it {name}.: Llámela {name}.
a piece has no 'when': un tramo no tiene 'when'
Only the last of several pieces may omit 'when'.: Solo el último de varios tramos puede omitir 'when'.
the rows are not in rising order: las filas no están en orden creciente
Sort them by their first number.: Ordénelas por su primer número.
'''{name}'' is not in both columns and case': '''{name}'' no está a la vez en columns y en el caso'
Give each case every column.: Dé a cada caso todas las columnas.
unknown source {name}: 'fuente desconocida: {name}'
'{text} is not a plain number': '{text} no es un número sin unidad'
A table's units go in 'takes' and 'gives'.: Las unidades de una tabla van en 'takes' y 'gives'.
a mapping: un conjunto de claves y valores
a list: una lista
'Inside { } a comma ends the value: put the text in quotes.': 'Dentro de { } una coma termina el valor: ponga el texto entre comillas.'
'''{key}'' is missing': falta '{key}'
Add it.: Añádalo.
'{shape} is needed here': aquí se necesita {shape}
Check the indentation and the brackets.: Revise la sangría, los corchetes y las llaves.
'{text} is not well formed': '{text} no tiene la forma correcta'
Write {form}.: Escriba {form}.
See the manual on writing rules.: Consulte el manual de redacción de reglas.
text: texto
the value does not meet '{keyword}' of the schema: el valor no cumple la condición '{keyword}' del esquema
a lower-case word such as rope_force: una palabra en minúsculas, como rope_force
a lower-case name such as rope_force or rail.slenderness: un nombre en minúsculas, como rope_force o rail.slenderness
group.name in lower case, such as buffer.stroke: grupo.nombre en minúsculas, como buffer.stroke
