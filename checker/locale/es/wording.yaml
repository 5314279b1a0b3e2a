'{value}, limit at least {limit}': '{value}, límite: como mínimo {limit}'
'{value}, limit at most {limit}': '{value}, límite: como máximo {limit}'
'{value}, limit over {limit}': '{value}, límite: más de {limit}'
'{value}, limit under {limit}': '{value}, límite: menos de {limit}'
read in the source: lectura directa de la fuente
from a secondary source: de una fuente secundaria
unverified: sin verificar
'{count} failed': '{count} no cumplen'
'{count} passed': '{count} cumplen'
'{count} not applicable': '{count} no aplican'
fail: no cumple
error: error
missing: faltan datos
pass: cumple
failed: no cumple
in error: con error
out of range: fuera de rango
missing input: sin datos
waived: con dispensa
passed: cumple
not applicable: no aplica
not known: no se conoce
clause {clause}, limit {limit}: 'apartado: {clause}; límite: {limit}'
the limit itself is not allowed: el propio límite no se admite
'{excess} over': excede en {excess}
'{excess} short': faltan {excess}
(utilisation {share}): (aprovechamiento {share})
'case: {case}': 'caso: {case}'
fitted: instalado
not fitted, and one is required: no está instalado, y se exige
'{name} is {value}': '{name} es {value}'
'{found}, must be {allowed}': '{found}, debe ser {allowed}'
'required: {condition}': 'se exige: {condition}'
CONFORMS to the 1 rule checked: 'CUMPLE: 1 regla comprobada'
CONFORMS to the {count} rules checked: CUMPLE las {count} reglas comprobadas
DOES NOT CONFORM: NO CUMPLE
'INCOMPLETE: not every requirement could be checked': 'INCOMPLETO: no se han podido comprobar todos los requisitos'
'INCOMPLETE: no requirement was evaluated': 'INCOMPLETO: no se ha evaluado ningún requisito'
liftcheck supports an engineer's review and certifies nothing.: liftcheck sirve de apoyo a la revisión de un ingeniero y no certifica nada.
'NOT CHECKED, because the input could not be used: {files}': 'SIN COMPROBAR, porque no se han podido usar los datos: {files}'
Failures: No conformidades
Advice: Recomendaciones
Could not be evaluated: No se ha podido evaluar
Passes: Cumplen
Not applicable: No aplica
'Remedy: {remedy}': 'Solución: {remedy}'
Figures: Valores calculados
top level: nivel superior
--all lists every field: --all muestra todos los campos
1 check not made: 1 comprobación sin hacer
'{count} checks not made': '{count} comprobaciones sin hacer'
Missing inputs: Datos que faltan
'{items} and {count} more': '{items} y {count} más'
zero: cero
--all lists every one: --all los muestra todos
Values assumed because the design does not state them: Valores supuestos, porque el diseño no los indica
none: ninguno
--all also shows the checks that pass and the figures ({count}).: --all muestra también las comprobaciones que cumplen y los valores calculados ({count}).
Checked with {options}: Comprobado con {options}
from the catalog: del catálogo
set by an option: fijado con una opción
assumed: supuesto
requirement: requisito
advisory: recomendación
Defined in {place}: Definida en {place}
For each: Para cada
Worst of: El peor caso de
when     {condition}: cuando   {condition}
require  {condition}: se exige {condition}
valid if {condition}: vale si  {condition}
Where: Donde
assumed if the design omits it: se supone si el diseño lo omite
'{value}  when {condition}': '{value}  cuando {condition}'
'{value}  otherwise': '{value}  en otro caso'
'governing case: {case}': 'caso determinante: {case}'
'{subject} under {document}': '{subject} según {document}'
line {line}: línea {line}
stated: indicado
Condition: Condición
Check: Comprobación
needs {fields}: necesita {fields}
(advice): (recomendación)
interpolation linear: interpolación lineal
interpolation previous: se toma la fila anterior
interpolation next: se toma la fila siguiente
solved: resuelto
