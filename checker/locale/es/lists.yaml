Non-conformity list: Lista de no conformidades
Verdict: Dictamen
Summary: Resumen
Non-conformities: No conformidades
Not evaluated: Sin evaluar
List section: Sección
Note: Nota
"No.": N.º
Key: Clave
Design: Diseño
Component: Componente
Standard and clause: Norma y apartado
Requirement: Requisito
Recommendation: Recomendación
Found: Valor obtenido
Must be: Debe ser
Limit: Límite
Excess: Desvío
Field: Campo
Description: Descripción
Unit: Unidad
Severity: Gravedad
File: Archivo
Status: Estado
Remarks: Observaciones
Remedy: Solución
Line: Línea
Owner: Responsable
Action: Acción
Date: Fecha
Page {page} of {pages}: Página {page} de {pages}
Outside the method's range: Fuera del campo de validez
Calculation error: Error de cálculo
"{citation}, with the values of {edition}": "{citation}, con los valores de {edition}"
"Checks of requirements: {counts}.": "Comprobaciones de requisitos: {counts}."
"Checks of advice: {counts}.": "Comprobaciones de recomendaciones: {counts}."
"NOT CHECKED: the file could not be used": "SIN COMPROBAR: no se pudo usar el archivo"
The verdict on each design, and what it covers.: Dictamen de cada diseño y su alcance.
"Designs that do not conform: {failing}. Incomplete: {incomplete}. Not checked: {unusable}. Conforming to the rules checked: {conforming}.":
  "Diseños que no cumplen: {failing}. Incompletos: {incomplete}. Sin comprobar: {unusable}. Cumplen las reglas comprobadas: {conforming}."
"Requirements that could not be checked: {count}. There may be more non-conformities.":
  "Requisitos que no se pudieron comprobar: {count}. Puede haber más no conformidades."
Requirements that are not met. The excess is how far the value lies on the wrong side of its limit.:
  Requisitos que no se cumplen. El desvío es lo que le sobra o le falta al valor respecto de su límite.
No non-conformity was found by the rules checked.: No se ha encontrado ninguna no conformidad con las reglas comprobadas.
No non-conformity is listed, but the check is incomplete, so this does not show conformity.: No figura ninguna no conformidad, pero la comprobación está incompleta, así que esto no demuestra la conformidad.
The rules named cannot be checked until the design states these fields.:
  Las reglas indicadas no pueden comprobarse mientras el diseño no declare estos campos.
These checks gave no result that can be relied on. Each must be settled by other means.:
  Estas comprobaciones no dieron un resultado fiable. Cada una debe justificarse por otros medios.
Recommendations that are not met. They do not affect the verdict.: Recomendaciones que no se cumplen. No afectan al dictamen.
Made with liftcheck {version}, which supports an engineer's review and certifies nothing.:
  Elaborado con liftcheck {version}, que apoya la revisión de un ingeniero y no certifica nada.
