this field cannot be varied: este campo no se puede variar
Name a field of the machine, such as rated_load.: Indique un campo de la máquina, como rated_load.
'{text} is a formula': '{text} es una fórmula'
Vary the fields that the formula uses.: Varíe los campos que utiliza la fórmula.
'{field} is already varied by --vary {other}': '{field} ya se varía con --vary {other}'
nothing is varied: no se varía nada
Write a,b,c or start:stop:count.: Escriba a,b,c o inicio:fin:cantidad.
there are more than {most} combinations: hay más de {most} combinaciones
Take fewer values.: Tome menos valores.
--set gives it a value too: --set también le da un valor
a value is empty: un valor está vacío
the design gives this section as {text}: el diseño da esta sección como {text}
Write its fields out.: Escriba sus campos uno a uno.
only numbers have a range: solo los números admiten un intervalo
'List the values: a,b,c.': 'Enumere los valores: a,b,c.'
Write start:stop:count, with a count from 2 to {most}, as in 400:1000:7 kg.: Escriba inicio:fin:cantidad, con una cantidad de 2 a {most}, como en 400:1000:7 kg.
'{text} is not a range': '{text} no es un intervalo'
Give the unit once at the end, or with each limit.: Indique la unidad una vez al final, o con cada extremo.
the commas in {text} may separate values, or belong to a number: las comas de {text} pueden separar valores o formar parte de un número
Separate the values with semicolons, as in '1;1,6;2 m/s'.: Separe los valores con punto y coma, como en '1;1,6;2 m/s'.
conforms: cumple
incomplete: incompleto
refused as input: datos rechazados
'{count} evenly spaced values from {first} to {last}': '{count} valores equidistantes de {first} a {last}'
'{count} listed values from {first} to {last}': '{count} valores enumerados de {first} a {last}'
'{verdict} ({count} only with a failure waived)': '{verdict} ({count} solo con la dispensa de un incumplimiento)'
conforms only with a failure waived: cumple solo con la dispensa de un incumplimiento
Varied: Campos variados
Variants: Variantes
Variants that fail each rule: Variantes que incumplen cada regla
Variants in which a rule could not be checked: Variantes en las que no se pudo comprobar una regla
and {count} more: y {count} más
Governing rule: Regla determinante
Subject: Elemento
Map of the variants: Mapa de las variantes
Each cell stands for several variants and shows the worst of them.: Cada celda representa varias variantes y muestra la peor de ellas.
Point at a cell for its governing rule. Nothing between two values has been checked.: Señale una celda para ver su regla determinante. No se ha comprobado nada entre dos valores.
PATH=VALUES: RUTA=VALORES
'Give a field these values: a list a,b,c or a range start:stop:count (a count, not a step).': 'Da a un campo estos valores: una lista a,b,c o un intervalo inicio:fin:cantidad (de valores, no el paso).'
'Write to this file: a .csv of every variant, or an .html map of two fields.': 'Escribe en este archivo: un .csv con todas las variantes, o un mapa .html de dos campos.'
Check every combination of some values of a design's fields.: Comprueba todas las combinaciones de unos valores de los campos de un diseño.
Exits 0 if it ran, whatever the verdicts, and 2 for unusable input.: Termina con 0 si se ejecutó, sean cuales sean los dictámenes, y con 2 si la entrada no se puede usar.
a map needs two varied fields: un mapa necesita dos campos variados
Give --vary twice, or write a .csv file.: Indique --vary dos veces, o escriba un archivo .csv.
Write --vary rated_load=400:1000:7kg.: Escriba --vary rated_load=400:1000:7kg.
a range cannot be written with a dash: un intervalo no se puede escribir con un guion
