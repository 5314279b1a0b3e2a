Give one of them as a number.: Indique una de ellas como número.
'these formulas depend on each other in a circle: {circle}': 'estas fórmulas dependen unas de otras en círculo: {circle}'
the rule does not run under {standard}: la regla no se aplica con {standard}
Add an example.: Añada un ejemplo.
the rule gives no result for {subject}: la regla no da ningún resultado para {subject}
Give that part, or name another subject.: Indique esa pieza, o nombre otro elemento.
expected {expected}, got {found}: se esperaba {expected} y se obtuvo {found}
expected {expected} to be missing, got {found}: se esperaba que faltara {expected} y falta {found}
expected the case {expected} to govern, got {found}: se esperaba que el caso determinante fuera {expected} y es {found}
expected {name} = {expected}, got {found}: se esperaba {name} = {expected} y se obtuvo {found}
too many formulas depend on one another: demasiadas fórmulas dependen unas de otras
Put each formula below the formulas that it uses.: Ponga cada fórmula debajo de las fórmulas que utiliza.
'the formula has no value: {why}': 'la fórmula no tiene valor: {why}'
Check the formula.: Revise la fórmula.
by its formula, {message}: según su fórmula, {message}
the formula uses a quantity of a load case: la fórmula utiliza una magnitud de un caso de carga
Take its max() over the cases.: Tome su max() sobre los casos.
Declare it, or check its name.: Declárelo, o revise su nombre.
the design has no {part}: el diseño no tiene {part}
Check the formula; every constant carries its unit, as in 65 mm or 0.135 s2/m.: Revise la fórmula; toda constante lleva su unidad, como en 65 mm o 0.135 s2/m.
'{text} is {found} where {wanted} is needed': '{text} es {found} donde se necesita {wanted}'
a number: un número
a single value: un único valor
'{left} is never {right}': '{left} nunca es {right}'
'{text} raises {base} to a power that is not a small constant': '{text} eleva {base} a una potencia que no es una constante pequeña'
Divide it by its unit first, as in (speed / (1 m/s))^n.: Divida antes por su unidad, como en (speed / (1 m/s))^n.
Check the constants.: Revise las constantes.
unknown function or table {function}: 'función o tabla desconocida: {function}'
Check the commas; decimals in a formula take a point.: Revise las comas; en una fórmula los decimales llevan punto.
if() has no value: if() no tiene valor
Write if(condition, value, value otherwise).: Escriba if(condición, valor, valor en otro caso).
'{function}() takes the name of a field': '{function}() recibe el nombre de un campo'
Give a name, not a formula.: Indique un nombre, no una fórmula.
division by zero: división por cero
'''{name}'' has no real value for these numbers': '''{name}'' no tiene valor real con estos números'
'''{name}'' gives a number too large to hold': '''{name}'' da un número demasiado grande'
'''{name}'' of an empty list': '''{name}'' de una lista vacía'
loops are nested more than {most} deep: hay más de {most} niveles de bucles anidados
Split the formula into named quantities.: Divida la fórmula en magnitudes con nombre.
the formula is nested more than {most} deep: la fórmula tiene más de {most} niveles de anidamiento
an operator: un operador
a name: un nombre
the end of the formula: el final de la fórmula
It is not a known unit; to multiply, write *.: No es una unidad conocida; para multiplicar, escriba *.
Check the operators and brackets.: Revise los operadores y los paréntesis.
expected {wanted} but found {found}: se esperaba {wanted}, pero aparece {found}
a^b^c can be read in two ways: a^b^c puede leerse de dos maneras
Add brackets.: Añada paréntesis.
comparisons cannot be chained: las comparaciones no pueden encadenarse
Write a <= x and x <= b.: Escriba a <= x and x <= b.
a number, a name or '(': un número, un nombre o '('
a power after a unit can be read in two ways: una potencia tras una unidad puede leerse de dos maneras
Write 2 m^2, or else (2 m)^2.: Escriba 2 m^2, o bien (2 m)^2.
'{variable} cannot name a loop''s variable': '{variable} no sirve como nombre de la variable de un bucle'
Use one plain word.: Use una sola palabra.
the formula is longer than {most} characters: la fórmula tiene más de {most} caracteres
Check that it is a formula.: Compruebe que es una fórmula.
the formula is longer than {most} terms: la fórmula tiene más de {most} términos
'{text} is not part of the rule language': '{text} no forma parte del lenguaje de las reglas'
Use numbers with units, names, + - * / ^, comparisons (== for equality) and "choices" in quotes.: Use números con unidades, nombres, + - * / ^, comparaciones (== para la igualdad) y "opciones" entre comillas.
'{text} is too large': '{text} es demasiado grande'
Check the exponent.: Revise el exponente.
a yes-or-no value: un valor de sí o no
a choice: una opción
a part: una pieza
a list, each {element}: una lista en la que cada elemento es {element}
a solved {problem}: un problema resuelto de tipo {problem}
the rule has no formula for a design like this one: la regla no tiene ninguna fórmula para un diseño como este
The design's own formula: Fórmula del propio diseño
some values could not be calculated, but they cannot change this result: algunos valores no se han podido calcular, pero no pueden cambiar este resultado
there is no {part}: no hay {part}
applies only when {condition}: solo se aplica cuando {condition}
'{found} is outside the table ''{title}'', {first} to {last}': '{found} queda fuera de la tabla ''{title}'', de {first} a {last}'
'{fault} under {standard}': '{fault} con {standard}'
no {kinds} example: falta un ejemplo de tipo {kinds}
on-the-limit: en el límite
'{function}() takes {wanted} arguments, not {given}': '{function}() recibe {wanted} argumentos, no {given}'
'{function}() takes {wanted} argument, not {given}': '{function}() recibe {wanted} argumento, no {given}'
