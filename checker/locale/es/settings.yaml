Read the settings from this file instead of the nearest liftcheck.toml.: Lee la configuración de este archivo en lugar del liftcheck.toml más cercano.
Do not read any liftcheck.toml.: No lee ningún liftcheck.toml.
--config and --no-config contradict each other: --config y --no-config se contradicen
Give one of them.: Indique solo una de las dos.
'Remove the heading: the keys stand at the top of the file.': 'Quite el encabezado: las claves van al principio del archivo.'
Save it as plain text in UTF-8.: Guárdelo como texto sin formato en UTF-8.
'this is not TOML: {why}': 'no es TOML válido: {why}'
the line cannot be read: no se puede leer la línea
Write each key once, as in rules = ["company/rules"], with straight quotes and / in paths.: Escriba cada clave una sola vez, como en rules = ["empresa/reglas"], con comillas rectas y / en las rutas.
a name or a list of names is needed here: aquí se necesita un nombre o una lista de nombres
Write it as ["first", "second"].: Escríbalo como ["primero", "segundo"].
Write true or false, without quotes.: Escriba true o false, sin comillas.
Paths start from the folder of this file. Write them with /.: Las rutas parten de la carpeta de este archivo. Escríbalas con /.
there is no file or folder {path}: no existe el archivo o la carpeta {path}
End its name in .yaml, or move it out of the folder.: Termine su nombre en .yaml o sáquelo de la carpeta.
the file would be skipped for its extension: el archivo se omitiría por su extensión
"Remove 'kinds' from the source: rules that cite it then hold under every edition.": "Quite 'kinds' de la fuente: las reglas que la citen regirán con todas las ediciones."
added rules cannot declare an edition: las reglas añadidas no pueden declarar una edición
Cite {source}, or name your own document.: Cite {source} o nombre su propio documento.
liftcheck has this document already: liftcheck ya tiene este documento
Give your rule an id of its own. Both are then checked.: Dé a su regla un identificador propio. Así se comprueban las dos.
the file defines nothing: el archivo no define nada
Write a rule in it, or remove it.: Escriba una regla en él o elimínelo.
the rule cites no edition for {kinds}, so it would never run: la regla no cita ninguna edición para {kinds}, así que nunca se aplicaría
Correct the file's 'kinds', or cite your own document.: Corrija 'kinds' en el archivo o cite su propio documento.
'{name} would never be used: {first} holds under every edition': '{name} nunca se usaría: {first} rige con todas las ediciones'
Write a rule for each document.: Escriba una regla para cada documento.
"added rules cannot supply a field of the design: liftcheck's own rules would use the value": 'las reglas añadidas no pueden dar valor a un campo del diseño: las reglas de liftcheck usarían ese valor'
State it in the design, or give your quantity another name.: Indíquelo en el diseño o dé otro nombre a su magnitud.
this value already has the symbol {symbol}: este valor ya tiene el símbolo {symbol}
Remove the symbol.: Quite el símbolo.
these files hold no example: estos archivos no contienen ningún ejemplo
Name the files that hold the rules.: Indique los archivos que contienen las reglas.
no added rule is for this kind of machine and its standards: ninguna regla añadida corresponde a este tipo de máquina y a sus normas
