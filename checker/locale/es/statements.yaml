# Claims and waivers: their fields, their errors and their place in the reports.
Numbers from the designer's own report, to be audited: Valores de la memoria de cálculo del proyectista, que se han de auditar
The rule whose value or limit the report gives: Regla cuyo valor o límite da la memoria
Which part, if the rule checks several: Qué pieza, si la regla comprueba varias
The derived quantity that the report gives, in place of a rule: Magnitud derivada que da la memoria, en lugar de una regla
The claimed value, with the digits that the report prints: El valor declarado, con las cifras con que figura en la memoria
The limit that the report compares the value with: Límite con el que la memoria compara el valor
Difference to accept, if more than the printed rounding: Diferencia admisible, si es mayor que el redondeo impreso
The page of the report that gives the value: Página de la memoria en la que figura el valor
Failures that have been accepted: Incumplimientos que se han aceptado
The rule whose failure is accepted: Regla cuyo incumplimiento se acepta
Why the failure is accepted: Motivo por el que se acepta el incumplimiento
The certificate or decision that accepts the failure: Certificado o resolución que acepta el incumplimiento
The last day on which the waiver is valid: Último día de vigencia de la dispensa
The limit against which the failure was accepted; a stricter limit ends the waiver: Límite frente al que se aceptó el incumplimiento; con otro más estricto la dispensa caduca
'given against a limit of {limit}, which does not cover the present failure': 'concedida frente a un límite de {limit}, lo que no cubre el incumplimiento actual'
'{scope}, against a limit of {limit}': '{scope}, frente a un límite de {limit}'
'{scope}, even if the limit changes': '{scope}, aunque cambie el límite'
The value that was accepted; any other is not waived: Valor aceptado; la dispensa no cubre ningún otro

a claim names one rule or one quantity: un valor declarado se refiere a una sola regla o a una sola magnitud
Give rule or quantity.: Indique rule o quantity.
a quantity has no limit or subject: una magnitud no lleva limit ni subject
Give its whole path, and its value.: Indique su ruta completa y su valor.
the claim has no value: falta la cifra del valor declarado
Give its value.: Indíquela en value.
a waiver needs a rule and a reason: una dispensa necesita una regla (rule) y un motivo (reason)
Give both.: Indique ambos.
'{text} is not a date': '{text} no es una fecha'
Write it as 2027-12-31.: Escríbala como 2027-12-31.
'{rule} does not check {subject}': '{rule} no comprueba {subject}'
'{rule} checks each part on its own': '{rule} comprueba cada pieza por separado'
Add the subject that the report shows.: Añada en subject la pieza que muestra el informe.
Leave the subject out.: Omita subject.
Name a step that 'liftcheck check --format json' shows.: Indique un paso de los que muestra 'liftcheck check --format json'.
'{name} is not a derived quantity of this design': '{name} no es una magnitud derivada de este diseño'
'{name} is not one number': '{name} no es un único número'
Claim the rule's value instead.: Declare en su lugar el valor de la regla.
'{rule} compares no numbers': '{rule} no compara números'
Leave the value and the limit out.: Omita el valor y el límite.

Claims: Valores declarados
Claimed: Declarado
Computed: Calculado
Hides a failure: Oculta un incumplimiento
On the unsafe side: Del lado de la inseguridad
On the safe side: Del lado de la seguridad
Differs, but changes no check: Difiere, pero no altera ninguna comprobación
Could not be recomputed: No se ha podido recalcular
Agrees: Coincide
claimed {value}: declarado {value}
computed {value}: calculado {value}
'{title} (limit)': '{title} (límite)'
the claimed value would pass {rules}: el valor declarado daría por cumplido {rules}
page {page}: pág. {page}
'differing: {count}': 'difieren: {count}'
'hiding a failure: {count}': 'ocultan un incumplimiento: {count}'
'not recomputed: {count}': 'sin recalcular: {count}'
'agreeing: {count}': 'coinciden: {count}'
--all lists the claims that agree: --all muestra los que coinciden
Claims ({counts}) do not affect the verdict.: Los valores declarados ({counts}) no afectan al dictamen.
Each claim is a number from the designer's own report, compared here with the computed value. Claims do not affect the verdict.: Cada valor declarado procede de la memoria de cálculo del proyectista y se compara aquí con el calculado. Los valores declarados no afectan al dictamen.

Waiver: Dispensa
'Waiver: {reason} ({terms})': 'Dispensa: {reason} ({terms})'
Waived failures: Incumplimientos con dispensa
Waivers not applied: Dispensas no aplicadas
Finding and waiver: Resultado y dispensa
expired on {day}: venció el {day}
given for {value}, which does not cover the present failure: concedida para {value}, lo que no cubre el incumplimiento actual
the check could not be made in full, and only a known failure can be waived: la comprobación no se ha podido completar, y solo cabe dispensar un incumplimiento conocido
'unused: there is no such failure': 'sin uso: no existe tal incumplimiento'
for {value} only: solo para {value}
for any value: para cualquier valor
valid until {day}: vigente hasta el {day}
no expiry: sin vencimiento
'{verdict}, but only with 1 failure waived': '{verdict}, pero solo con la dispensa de 1 incumplimiento'
'{verdict}, but only with {count} failures waived': '{verdict}, pero solo con la dispensa de {count} incumplimientos'
The design states these waivers, but they have no effect.: El diseño declara estas dispensas, pero no surten efecto.
These checks fail. The design says that each failure was accepted; that has not been verified.: Estas comprobaciones no cumplen. El diseño declara que se aceptó cada incumplimiento, lo cual no se ha verificado.
The waived failures are listed separately.: Los incumplimientos con dispensa figuran aparte.
None, except the waived failures, which are listed separately.: Ninguna, salvo los incumplimientos con dispensa, que figuran aparte.
'Requirements that fail and are waived: {count}.': 'Requisitos que no cumplen y tienen dispensa: {count}.'
the computed value is only a bound, so the difference may be greater: el valor calculado es solo una cota, por lo que la diferencia puede ser mayor
