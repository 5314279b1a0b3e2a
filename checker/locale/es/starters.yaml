worked out if omitted: se calcula si se omite
a value is assumed if omitted: se supone un valor si se omite
'if omitted: {value}': 'si se omite: {value}'
yes | no: sí | no
a name under {section}: un nombre de {section}
'see: liftcheck catalog {catalog}': 'vea: liftcheck catalog {catalog}'
or write {words}: o escriba {words}
'Start here: these give a first result': 'Empiece aquí: estos datos dan un primer resultado'
'Next: what a full check usually needs': 'Después: lo que suele pedir una comprobación completa'
Less often needed: Datos menos frecuentes
'Optional parts: rename one, and copy it for each further part': 'Piezas opcionales: cambie el nombre de una y cópiela para cada pieza más'
'liftcheck: an invented {kind} that conforms': 'liftcheck: un diseño inventado de tipo {kind}, que es conforme'
'liftcheck: a new {kind}': 'liftcheck: un diseño nuevo de tipo {kind}'
Replace every value with your own, or delete it. Any value left here counts as stated.: Sustituya cada valor por el suyo, o bórrelo. Todo valor que quede aquí cuenta como declarado.
Fill in what you know and run liftcheck check on this file. It names what is still missing.: Rellene lo que sepa y ejecute liftcheck check con este archivo. Le dirá lo que falta.
Write each quantity with its unit, as in 630 kg.: Escriba cada magnitud con su unidad, como en 630 kg.
To use a line that starts with '# ', delete the '# ' from that line and from the lines it is nested in.: Para usar una línea que empieza por '# ', borre esa marca en ella y en las líneas de las que depende.
Notes: Notas
Lists: Listas
The machine as a whole: La máquina en conjunto
liftcheck design: Diseño de liftcheck
Write a number and its unit, such as {unit}.: Escriba un número y su unidad, por ejemplo {unit}.
KIND: TIPO
Fill the file with an invented design that conforms.: Rellena el archivo con un diseño inventado que es conforme.
Start a design, as YAML, a workbook (.xlsx) or CSV.: Empieza un diseño, en YAML, en un libro (.xlsx) o en CSV.
KIND is {machines} or {parts_alone}. No file is ever replaced.: TIPO es {machines} o {parts_alone}. Nunca se sobrescribe un archivo.
'Wrote {file}. To check it: liftcheck check {file}': 'Se escribió {file}. Para comprobarlo: liftcheck check {file} --lang es'
Describe only designs of this kind.: Describe solo los diseños de este tipo.
Write the schema to this new file.: Escribe el esquema en este archivo nuevo.
Print a JSON Schema, with which an editor completes and checks a file.: Muestra un JSON Schema, con el que un editor completa y comprueba un archivo.
only the schema of a design has a kind: solo el esquema de un diseño tiene tipo
Leave out --kind.: Quite --kind.
'For the rarer fields and the optional parts: liftcheck new {kind} --all': 'Para los datos menos frecuentes y las piezas opcionales: liftcheck new {kind} --all --lang es'
'only with {key}: above it': 'active antes la línea {key}: de arriba'
In a blank YAML design, also list the rarer fields and the optional parts.: En un diseño YAML en blanco, incluye también los datos menos frecuentes y las piezas opcionales.
