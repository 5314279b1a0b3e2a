# What every design file has: its heading, its claimed figures and its waivers.
labels:
  format: {en: File format version, es: Versión del formato del archivo}
  decimal_mark: {en: Decimal mark, es: Separador decimal}
  decimal_mark=point: {en: Point, es: Punto}
  decimal_mark=comma: {en: Comma, es: Coma}
  name: {en: Design name, es: Nombre del diseño}
  project: {en: Project, es: Proyecto}
  author: {en: Author, es: Autor}
  revision: {en: Design revision, es: Revisión del diseño}
  kind: {en: Kind of machine, es: Tipo de máquina}
  kind=assembly: {en: Assembly of parts, es: Conjunto de piezas}
  kind=traction_lift: {en: Traction lift, es: Ascensor de tracción}
  kind=stairlift: {en: Stairlift, es: Salvaescaleras}
  kind=rope_hoist: {en: Rope hoist, es: Polipasto de cable}
  kind=scissor_lift: {en: Scissor lift, es: Mesa elevadora de tijera}
  standards: {en: Standards to check against, es: Normas con las que se comprueba}
  rated_load: {en: Rated load, es: Carga nominal}
  required_factor: {en: Required factor of safety of the design, es: Coeficiente de seguridad exigido al diseño}
  steel_method: {en: Steel design method, es: Método de cálculo del acero}
  steel_method=asd: {en: Allowable strength design (ASD), es: Resistencias admisibles (ASD)}
  steel_method=lrfd: {en: Load and resistance factor design (LRFD), es: Factores de carga y resistencia (LRFD)}
  claims: {en: Claimed figures, es: Valores declarados}
  claims.*: {en: Claimed figure, es: Valor declarado}
  claims.*.rule: {en: Rule of the claimed figure, es: Regla del valor declarado}
  claims.*.subject: {en: Part of the claimed figure, es: Pieza del valor declarado}
  claims.*.quantity: {en: Quantity of the claimed figure, es: Magnitud del valor declarado}
  claims.*.value: {en: Value in the designer's report, es: Valor en la memoria de cálculo}
  claims.*.limit: {en: Limit in the designer's report, es: Límite en la memoria de cálculo}
  claims.*.tolerance: {en: Tolerance on the claimed figure, es: Tolerancia del valor declarado}
  claims.*.page: {en: Page of the designer's report, es: Página de la memoria de cálculo}
  waivers: {en: Waivers, es: Dispensas}
  waivers.*: {en: Waiver, es: Dispensa}
  waivers.*.rule: {en: Waived rule, es: Regla dispensada}
  waivers.*.subject: {en: Part that the waiver covers, es: Pieza que cubre la dispensa}
  waivers.*.reason: {en: Reason for the waiver, es: Motivo de la dispensa}
  waivers.*.reference: {en: Document that grants the waiver, es: Documento que concede la dispensa}
  waivers.*.expires: {en: Expiry date of the waiver, es: Fecha de caducidad de la dispensa}
  waivers.*.value: {en: Value that the waiver accepts, es: Valor que acepta la dispensa}
  waivers.*.limit: {en: Limit against which the waiver was granted, es: Límite frente al que se concedió la dispensa}
