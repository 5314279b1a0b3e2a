'cannot read the file: {why}': 'no se puede leer el archivo: {why}'
Check the path.: Revise la ruta.
the file is over {most} MB: el archivo supera los {most} MB
Check that it is a design.: Compruebe que es un diseño.
the key {key} is given twice, first on line {line}: la clave {key} aparece dos veces, la primera en la línea {line}
a key must be plain text: una clave debe ser texto simple
'Write it as name: value.': 'Escríbala como nombre: valor.'
the file holds more than {most} values: el archivo contiene más de {most} valores
Split it, or use fewer aliases.: Divídalo, o use menos alias.
the file is nested more than {most} deep: el archivo tiene más de {most} niveles de anidamiento
Check the brackets.: Revise los corchetes y las llaves.
<< needs a mapping: << necesita un conjunto de claves y valores
'Write <<: *anchor.': 'Escriba <<: *ancla.'
the file is not UTF-8; it was read as Windows-1252: el archivo no está en UTF-8; se ha leído como Windows-1252
the file is not text in a known encoding: el archivo no es texto en una codificación conocida
Save it in UTF-8.: Guárdelo en UTF-8.
Check the commas, quotes and brackets; JSON allows no comments.: Revise las comas, las comillas, los corchetes y las llaves; JSON no admite comentarios.
'not valid JSON: {why}': 'no es JSON válido: {why}'
'{text} is not path=value': '{text} no tiene la forma ruta=valor'
Write --set rated_load=800kg.: Escriba --set rated_load=800kg.
'{text} is not a field': '{text} no es un campo'
Write a path such as car.mass.: Escriba una ruta como car.mass.
'{field} cannot be removed: the design has no {part}': '{field} no se puede quitar: el diseño no tiene {part}'
Check the path, or give a value.: Revise la ruta, o indique un valor.
'Indent with spaces, put a space after each colon, and quote text that holds '': '' or starts with a sign.': 'Use espacios para la sangría, deje un espacio tras los dos puntos y entrecomille el texto que contenga '': '' o empiece por un signo.'
the text holds a control character: el texto contiene un carácter de control
Delete it.: Bórrelo.
YAML tags are not supported: no se admiten etiquetas de YAML
Remove the tag, or quote text that starts with !.: Quite la etiqueta, o entrecomille el texto que empiece por !.
'*{anchor} has no anchor': '*{anchor} no tiene ancla'
Define &{anchor} above it.: Defina &{anchor} más arriba.
the file holds more than one YAML document: el archivo contiene más de un documento YAML
Put each in a file of its own.: Ponga cada uno en su propio archivo.
syntax error: error de sintaxis
in what runs: en lo que viene
'{why} ({context} from line {line})': '{why} ({context} desde la línea {line})'
'not valid YAML: {why}': 'no es YAML válido: {why}'
'{first} and {second} are the same key, given twice': '{first} y {second} son la misma clave, que aparece dos veces'
the line holds a comment: la línea contiene un comentario
Remove it, or write the design in YAML.: Quítelo, o escriba el diseño en YAML.
a comma follows the last item: hay una coma tras el último elemento
the quotes are not straight double quotes: las comillas no son dobles y rectas
Write " on both sides of the text.: Escriba " a ambos lados del texto.
the line holds a non-breaking space: la línea contiene un espacio de no separación
Type an ordinary space in its place.: Escriba un espacio normal en su lugar.
tabs and spaces are mixed, so it is not clear which section this line is in: se mezclan tabuladores y espacios, y no queda claro a qué sección pertenece esta línea
Indent with spaces only.: Use solo espacios para la sangría.
Delete the comma.: Borre la coma.
