notice: aviso
'For {kinds}:': 'Para {kinds}:'
The rule has nothing to check in this design under {standards}.: La regla no tiene nada que comprobar en este diseño con {standards}.
'{passed} passed, {failed} failed': 'correctos: {passed}, fallidos: {failed}'
Check the design of a lift against rules that cite their clauses.: Comprueba el diseño de un ascensor o elevador con reglas que citan sus apartados.
'Language of reports and messages. Default: en.': 'Idioma de los informes y los mensajes. Por defecto: en.'
'Decimal mark of reports. Default: point.': 'Separador decimal de los informes. Por defecto: point.'
List the catalogs, show one, or show a part.: Lista los catálogos, o muestra uno o una pieza.
'[CATALOG] [DESIGNATION]': '[CATÁLOGO] [DESIGNACIÓN]'
DESIGN...: DISEÑO...
ID_OR_GROUP: ID_O_GRUPO
FILE: ARCHIVO
RULE: REGLA
ID: ID
DIR: CARPETA
PATH=VALUE: RUTA=VALOR
'[FILE_OR_DIR]...': '[ARCHIVO_O_CARPETA]...'
'[DESIGN]': '[DISEÑO]'
Check only these rules.: Comprueba solo estas reglas.
Leave these rules out.: Omite estas reglas.
Treat advice as requirements.: Trata las recomendaciones como requisitos.
Also show passes, figures and rules that do not apply.: Muestra también lo que cumple, los valores calculados y las reglas que no se aplican.
'Format of the report. Default: text.': 'Formato del informe. Por defecto: text.'
'Write to this file: a non-conformity list (.xlsx, .csv, .md), a dossier (.html, .pdf), or .txt, .json, .sarif or .xml.': 'Escribe en este archivo: una lista de no conformidades (.xlsx, .csv, .md), una memoria de cálculo (.html, .pdf), o bien .txt, .json, .sarif o .xml.'
Write the report to this .txt or .json file.: Escribe el informe en este archivo .txt o .json.
Write the design to this .yaml, .xlsx or .csv file.: Escribe el diseño en este archivo .yaml, .xlsx o .csv.
'-o is given more than once': '-o aparece más de una vez'
Run the command once for each file.: Ejecute el comando una vez por cada archivo.
'Start with: liftcheck new traction_lift -o lift.xlsx': 'Empiece con: liftcheck new traction_lift -o ascensor.xlsx --lang es'
RULE is an id that a report or 'liftcheck rules' shows, such as traction.ratio.: REGLA es un identificador de los que muestran los informes o 'liftcheck rules', como traction.ratio.
'{file} is a file, not a rule': '{file} es un archivo, no una regla'
'Name the rule first: liftcheck explain RULE {file}': 'Indique primero la regla: liftcheck explain REGLA {file}'
Wrote {file}.: Se escribió {file}.
'Use at most N processes. Default: one per core.': 'Usa como máximo N procesos. Por defecto: uno por núcleo.'
Check designs (files, folders or globs) against their standards.: Comprueba diseños (archivos, carpetas o patrones) según sus normas.
Exits 0 if all conform, 1 if a requirement fails, 2 for unusable input, 3 if the check is incomplete.: Termina con 0 si todos cumplen, 1 si un requisito no se cumple, 2 si los datos no se pueden usar y 3 si la comprobación queda incompleta.
List only this edition or source.: Lista solo esta edición o fuente.
List the clauses that are checked, and the known topics that are not.: Lista los apartados que se comprueban y los temas conocidos que no.
Show a rule, and its worked calculation if a design is given.: Muestra una regla y, si se indica un diseño, su cálculo paso a paso.
Use this edition, not the design's own.: Usa esta edición en lugar de la del diseño.
Override one field, as in car.mass=800kg.: Sustituye el valor de un campo, como en car.mass=800kg.
Add these rule files.: Añade estos archivos de reglas.
Add these catalogs.: Añade estos catálogos.
List only the rules that run under this edition, with their clauses.: Lista solo las reglas que se aplican con esta edición, con sus apartados.
List the rules.: Lista las reglas.
'Validate rule files and run their examples: those that are named, or else all.': 'Valida archivos de reglas y ejecuta sus ejemplos: los que se nombren o, si no, todos.'
Exits 0 if every example passes, 1 if an example fails or is missing, 2 if a file is not valid.: Termina con 0 si todos los ejemplos son correctos, 1 si un ejemplo falla o falta y 2 si un archivo no es válido.
A topic that is on neither list is not checked either.: Un tema que no figure en ninguna de las dos listas tampoco se comprueba.
Clause: Apartado
Rule: Regla
Title: Título
Confidence: Fiabilidad
Source: Fuente
Catalog: Catálogo
Parts: Piezas
Table: Tabla
any: cualquiera
primary: de primera mano
secondary: de segunda mano
'{clause}; limit {limit}': '{clause}; límite {limit}'
'Rules: {rules} ({grades}). Topics not checked: {topics}.': 'Reglas: {rules} ({grades}). Temas que no se comprueban: {topics}.'
Not checked: No se comprueba
'Source ({grade}): {source}': 'Fuente ({grade}): {source}'
