Find the smallest changes that remedy a design's failures.: Busca los menores cambios que corrigen los fallos de un diseño.
"Exits 0 if it ran, 2 for unusable input. The design is never edited.": "Termina con 0 si se ejecutó y con 2 si la entrada no sirve. Nunca modifica el diseño."
Remedy only the failures of these rules. A change must still break no other rule.: Corrige solo los fallos de estas reglas. Un cambio sigue sin poder incumplir ninguna otra.
Let the search change this field too.: Permite cambiar también este campo.
"{name} is not a number, a choice or a catalog part that the design states": "{name} no es un número, una opción ni una pieza de catálogo que el diseño indique"
"Name a field that has a value, not a formula.": "Indique un campo que tenga un valor, no una fórmula."
"No design was edited. Whether a change can be built is for the engineer to judge.": "No se modificó ningún diseño. Corresponde al ingeniero juzgar si un cambio puede construirse."
No remedy found: No se ha encontrado solución
"Or:": "O bien:"
"Change:": "Cambie:"
"As above.": "Como arriba."
This also remedies {rules}.: También corrige {rules}.
"the part described": "la pieza descrita"
"{field}: from {old} to {new}.": "{field}: de {old} a {new}."
"Choose a part rated at least {value}, and enter all its data.": "Elija un componente de al menos {value} nominales e introduzca todos sus datos."
The next larger and the next smaller value do not pass.: Ni el valor inmediato superior ni el inferior cumplen.
Passes from {low} to {high}, the largest value tried.: Cumple de {low} a {high}, el mayor valor probado.
Passes from {low}, the smallest value tried, to {high}.: Cumple de {low}, el menor valor probado, a {high}.
"Passes from {low} to {high}.": "Cumple de {low} a {high}."
Choose a part whose maker states this value, and enter all its data.: Elija un componente cuyo fabricante declare este valor e introduzca todos sus datos.
'This makes existing failures worse: {rules}.': 'Empeora fallos que ya existen: {rules}.'
'These rules then no longer apply, which is not a remedy: {rules}.': 'Estas reglas dejan de aplicarse, lo que no es una solución: {rules}.'
'This goes against advice: {rules}.': 'Contradice recomendaciones: {rules}.'
"Tried without success: {fields}.": "Se probó sin éxito: {fields}."
This failure depends on none of the fields that the search may change.: Este fallo no depende de ninguno de los campos que la búsqueda puede cambiar.
'Changing {field} alone is not enough: the values that remedy this failure break other rules, mainly {rule}.': 'No basta con cambiar {field}: los valores que corrigen este fallo incumplen otras reglas, sobre todo {rule}.'
'Changing {field} alone is not enough: this rule needs {needed}, and {rule} allows {allowed}.': 'No basta con cambiar {field}: esta regla exige {needed} y {rule} admite {allowed}.'
"{value} or more": "{value} o más"
"{value} or less": "{value} o menos"
"between {low} and {high}": "entre {low} y {high}"
Together, these changes remedy {cured} of the {count} failures: Juntos, estos cambios corrigen {cured} de los {count} fallos
"Still failing: {rules}.": "Sigue fallando: {rules}."
"The design then conforms to the rules checked.": "El diseño cumple entonces las reglas comprobadas."
"Nothing then fails, but the check is still incomplete.": "Entonces nada falla, pero la comprobación sigue incompleta."
'Without any change: {verdict}': 'Sin ningún cambio: {verdict}'
"No requirement fails, so there is nothing to suggest.": "No falla ningún requisito, así que no hay nada que sugerir."
To try a suggestion, add its line of options to the same 'liftcheck check'. Each suggestion was checked in full and causes no new failure or missing input. Suggestions are not tested against rules with missing inputs.: Para probar una sugerencia, añada su línea de opciones al mismo 'liftcheck check'. Cada sugerencia se comprobó por completo y no causa fallos nuevos ni exige más datos. Las sugerencias no se comprueban con las reglas a las que les faltan datos.
"--allow PATH lets the search change another field.": "--allow permite que la búsqueda cambie otro campo."
