Thickness of the sheet of a formed-sheet rail: Espesor de la chapa de una guía de chapa conformada
Loads for the builder: Cargas para la obra
Load cases for the builder: Casos de carga para la obra
Lift part: Elemento
Load: Carga
Direction: Dirección
Case: Caso
Event: Situación
What acts together: Qué actúa a la vez
? Loads of one case act together. Two cases do not act at once, unless it says so below. The values include the lift's impact factors, but no partial factor of the building code.
: Las cargas de un caso actúan a la vez. Dos casos no coinciden, salvo que se indique abajo. Los valores incluyen los coeficientes de impacto del ascensor, pero no los de mayoración de la norma de edificación.
load_case does not give the name of a load case: load_case no da el nombre de un caso de carga
Write the name in double quotation marks.: Escriba el nombre entre comillas dobles.
"{name} is not declared under {key}": "{name} no está declarado en {key}"
Practice, borrowed from solid rails: Práctica, tomada de las guías macizas
