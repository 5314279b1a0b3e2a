Use one of {extensions}, or --format.: Use una de {extensions}, o --format.
the extension names no format: la extensión no corresponde a ningún formato
this format cannot be shown in a terminal: este formato no puede mostrarse en un terminal
Name a file with -o.: Indique un archivo con -o.
the file exists and is not a liftcheck report, or has been edited: el archivo ya existe y no es un informe de liftcheck, o se ha editado
the file exists: el archivo ya existe
Choose another name.: Elija otro nombre.
"cannot write: {why}": "no se puede escribir: {why}"
Check the folder.: Revise la carpeta.
Designs end in {extensions}.: Los diseños terminan en {extensions}.
no design was found there: no se encontró ningún diseño
"cannot read the folder: {why}": "no se puede leer la carpeta: {why}"
"cannot remove the earlier report: {why}": "no se puede eliminar el informe anterior: {why}"
"cannot write a temporary file: {why}": "no se puede escribir un archivo temporal: {why}"
Set TMPDIR to a folder with more room.: Indique en TMPDIR una carpeta con más espacio.
Check where the output is sent.: Revise adónde se envía la salida.
an internal error stopped the run, so there is no verdict ({why}). Set {name}=1 to see where it happened.: un error interno detuvo la ejecución, así que no hay dictamen ({why}). Defina {name}=1 para ver dónde ocurrió.
"this saved report is an input of the command, so it cannot be its output too": "este informe guardado es una entrada del comando, y no puede ser también su salida"
