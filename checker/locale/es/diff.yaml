OLD: ANTERIOR
'[NEW]': '[NUEVO]'
Use this edition for both designs. Give the option twice to name the old edition, then the new one.: Usa esta edición para los dos diseños. Indique la opción dos veces para dar la edición anterior y después la nueva.
Compare two designs or saved JSON reports, or one design under two editions.: Compara dos diseños o informes JSON guardados, o un diseño según dos ediciones.
Exits 0 if nothing is worse, 1 if a failure is new or worse, 2 for unusable input, 3 if a check cannot be compared.: Termina con 0 si nada empeora, 1 si aparece o se agrava una no conformidad, 2 si la entrada no se puede usar y 3 si una comprobación no se puede comparar.
the report is cut short or is not valid JSON: el informe está truncado o no es JSON válido
Save it again with 'liftcheck check DESIGN -o FILE.json'.: Guárdelo de nuevo con 'liftcheck check DISEÑO -o ARCHIVO.json'.
the report has the key {key} twice: el informe repite la clave {key}
A design states its kind; 'liftcheck check DESIGN -o FILE.json' saves a report.: Un diseño indica su tipo en kind; 'liftcheck check DISEÑO -o ARCHIVO.json' guarda un informe.
the file is neither a design nor a report of liftcheck check: el archivo no es un diseño ni un informe de liftcheck check
this entry of the report is missing or not valid: esta entrada del informe falta o no es válida
the report holds no design: el informe no contiene ningún diseño
the report records a design that could not be checked ({error}): el informe recoge un diseño que no se pudo comprobar ({error})
Correct that design and save the report again.: Corrija ese diseño y guarde de nuevo el informe.
the verdict does not follow from the results: el veredicto no corresponde a los resultados
Give OLD and NEW, or one design with --standard OLD --standard NEW.: Indique ANTERIOR y NUEVO, o un diseño con --standard ANTERIOR --standard NUEVA.
a comparison needs exactly two sides: una comparación necesita exactamente dos lados
the report was not made under {edition} alone: el informe no se hizo únicamente según {edition}
Give the design itself.: Indique el propio diseño.
'{name} matches no rule of either report': '{name} no corresponde a ninguna regla de los dos informes'
'no design can be paired by its file or its name: {old} against {new}': 'ningún diseño se puede emparejar por su archivo ni por su nombre: {old} frente a {new}'
Save a report for each design, and compare them one by one.: Guarde un informe por diseño y compárelos uno a uno.
a design of kind {new} cannot be compared with one of kind {old}: un diseño de tipo {new} no se puede comparar con uno de tipo {old}
Give two versions of one machine.: Indique dos versiones de una misma máquina.
This comparison supports an engineer's review and certifies nothing.: Esta comparación sirve de apoyo a la revisión de un ingeniero y no certifica nada.
Non-conformities opened: No conformidades abiertas
Non-conformities changed: No conformidades que cambian
Earlier failures not shown to be fixed: No conformidades anteriores cuya corrección no está demostrada
Requirements that can no longer be checked: Requisitos que ya no se pueden comprobar
Non-conformities closed: No conformidades cerradas
New failures that are waived: Nuevos incumplimientos con dispensa
Advice that is no longer followed: Recomendaciones que ya no se siguen
Requirements that are no longer applied: Requisitos que ya no se aplican
Non-conformities unchanged: No conformidades sin cambios
left out by --select or --ignore: se omite por --select o --ignore
the design does not have this part: el diseño no tiene esta pieza
no such check under this edition: no hay tal comprobación con esta edición
'no result: the rule was not loaded, or does not cover this part': 'sin resultado: la regla no se cargó, o no abarca esta pieza'
the report does not hold this design: el informe no contiene este diseño
'WORSE: a non-conformity opened or grew': 'EMPEORA: se abre o se agrava una no conformidad'
'INCOMPLETE: nothing opened or grew, but not everything can be compared': 'INCOMPLETO: nada se abre ni se agrava, pero no todo se puede comparar'
'NO WORSE: nothing opened or grew': 'NO EMPEORA: nada se abre ni se agrava'
conforms to the rules checked: cumple las reglas comprobadas
does not conform: no cumple
its check is incomplete: su comprobación está incompleta
'Also in the report, and not compared: {files}': 'También en el informe, sin comparar: {files}'
'Opened: {opened}. Closed: {closed}. Changed: {changed}. Not shown to be fixed: {not_mended}. Unchanged: {unchanged}. No longer checked: {unchecked}.': 'Abiertas: {opened}. Cerradas: {closed}. Cambian: {changed}. Sin corrección demostrada: {not_mended}. Sin cambios: {unchanged}. Ya no se comprueban: {unchecked}.'
'Old: {design}': 'Anterior: {design}'
'New: {design}': 'Nuevo: {design}'
No requirement was evaluated for the new design.: No se ha evaluado ningún requisito del diseño nuevo.
'{old}: renamed to {new}': '{old}: ahora se llama {new}'
Inputs changed: Datos que cambian
worse: empeora
'was: {outcome}': 'antes: {outcome}'
'now: {outcome}': 'ahora: {outcome}'
'This result uses assumed values for inputs that were removed: {names}': 'Este resultado usa valores supuestos para datos que se han quitado: {names}'
'{name}: added, {value}': '{name}: se añade, {value}'
'{name}: removed, was {value}': '{name}: se quita, era {value}'
'not checked: the rule is newer than the design''s format, and could not be decided': 'sin comprobar: la regla es posterior al formato del diseño y no se ha podido decidir'
'WORSE: a claim now hides a failure': 'EMPEORA: un valor declarado pasa a ocultar un incumplimiento'
"Claims changed: {count}.": "Valores declarados que cambian: {count}."
Claims changed: Valores declarados que cambian
not claimed: no se declara
