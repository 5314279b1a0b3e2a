Calculation dossier: Memoria de cálculo
Contents: Índice
Utilisation: Aprovechamiento
Calculations: Cálculos
Each quantity is calculated once. D marks a design input, C marks a check, and a number in brackets marks a calculation step.: Cada magnitud se calcula una sola vez. D señala un dato, C una comprobación y un número entre paréntesis un paso del cálculo.
Uses: Emplea
Show in the calculations: Mostrar en los cálculos

Fails: No cumple
In error: Con error
Out of range: Fuera de rango
Lacks an input: Falta un dato
Waived: Con dispensa
Complies: Cumple
Does not apply: No es aplicable
"{status} (advice)": "{status} (recomendación)"

Unnamed design: Diseño sin nombre
Project: Proyecto
Author: Autor
Revision: Revisión
Design file: Archivo de diseño
Checked against: Comprobado según
Record of this check: Registro de esta comprobación
Program: Programa
SHA-256 of the design file: SHA-256 del archivo de diseño
SHA-256 of the design's data: SHA-256 de los datos del diseño
SHA-256 of the rules and catalogs: SHA-256 de las reglas y los catálogos

Designs that could not be checked: Diseños que no se pudieron comprobar
Designs in this dossier: Diseños de esta memoria
The whole machine: Máquina en su conjunto
Further derived values: Otros valores calculados
Advice not followed: Recomendaciones no seguidas
Checks that could not be evaluated: Comprobaciones que no se pudieron evaluar
Derived values: Valores calculados
Design inputs: Datos del diseño
Catalog sources: Fuentes de los catálogos
Assumptions: Hipótesis
Not checked for lack of an input: Sin comprobar por falta de datos
Rules that do not apply: Reglas que no son aplicables
Topics that no rule checks: Aspectos que ninguna regla comprueba

None among the requirements that could be checked.: Ninguna entre los requisitos que se pudieron comprobar.
These values are calculated for information, such as the loads on the building. They have no limit and do not count as passes.: Estos valores se calculan a título informativo, como las cargas sobre el edificio. No tienen límite y no cuentan como cumplimientos.
The results are based on these values. Line numbers refer to the design file.: Los resultados se basan en estos valores. Los números de línea son los del archivo de diseño.
The design does not state these values. The results are valid only if the machine really has them.: El diseño no indica estos valores. Los resultados solo son válidos si se dan en la máquina.
These checks were not made. None of them counts as a pass.: Estas comprobaciones no se realizaron. Ninguna cuenta como cumplimiento.
The verdict does not cover topics that no rule checks. This list of such topics may be incomplete.: El dictamen no abarca los aspectos que ninguna regla comprueba. Esta lista puede estar incompleta.

Fault: Fallo
Ref.: Ref.
Finding and remedy: Resultado y solución
Quantity: Magnitud
Value: Valor
Symbol: Símbolo
Origin: Origen
Designation: Designación
Inputs needed: Datos necesarios
Reason and clause: Motivo y apartado
Topic: Aspecto
Reason: Motivo
Line {line}: Línea {line}
Stated: Indicado
