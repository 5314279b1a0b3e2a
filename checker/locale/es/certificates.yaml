# Certificates that let a component depart from a standard.
"Nominal diameter of the rope that the certificate is for": "Diámetro nominal del cable al que se refiere el certificado"
"Least diameter of the traction sheave that the certificate allows": "Diámetro mínimo de la polea de tracción que admite el certificado"
"Least diameter of the other pulleys that the certificate allows; the sheave's if omitted": "Diámetro mínimo de las demás poleas que admite el certificado; si se omite, el de la polea de tracción"
"Least safety factor of the ropes or belts that the certificate allows": "Coeficiente de seguridad mínimo de los cables o las cintas que admite el certificado"
"The certificate's safety factor replaces the one that the standard derives from the bending": "El coeficiente de seguridad del certificado sustituye al que la norma deduce de la flexión"
"Most trips that the certificate allows the ropes or belts; none if it sets no limit": "Número máximo de viajes que el certificado admite para los cables o las cintas; none si no fija ningún límite"
"Greatest speed of the ropes or belts that the certificate allows, if it sets one": "Velocidad máxima de los cables o las cintas que admite el certificado, si fija alguna"
"The only type of groove that the certificate allows, if it names one: round seat or V": "Único tipo de garganta que admite el certificado, si indica alguno: semicircular o en V"
"Least certified friction factor f on the sheave while the car is loaded": "Factor de rozamiento f mínimo certificado en la polea de tracción durante la carga de la cabina"
"Least certified friction factor f on the sheave in an emergency stop": "Factor de rozamiento f mínimo certificado en la polea de tracción en un frenado de emergencia"
"Greatest certified friction factor f on the sheave with the car or the counterweight stalled": "Factor de rozamiento f máximo certificado en la polea de tracción con la cabina o el contrapeso retenidos"
"What the car hangs from; steel wire ropes if omitted. For belts, rope describes one belt": "De qué cuelga la cabina; si se omite, de cables de acero. Con cintas, rope describe una cinta"
"A notified body's certificate for thin ropes, small wheels, coated ropes or belts": "Certificado de un organismo notificado para cables finos, poleas pequeñas, cables recubiertos o cintas"
"Trips after which a counter or a monitor ends the service of the ropes or belts": "Viajes tras los que un contador o un dispositivo de vigilancia pone fin al servicio de los cables o las cintas"
Number of the certificate, as it is printed on it: Número del certificado, tal como figura en él
The notified body that issued the certificate: Organismo notificado que expidió el certificado
The last day on which the certificate is valid: Último día de validez del certificado
'{text} does not identify a certificate': '{text} no identifica un certificado'
Copy it from the certificate. If there is no certificate, remove the whole section.: Cópielo del certificado. Si no hay certificado, quite toda la sección.
deviation covered by certificate: desviación certificada
Deviations covered by certificate: Desviaciones certificadas
Covered by certificate: Desviación certificada
? These checks do not meet the standard. The design keeps to the limits that it quotes from a certificate; the certificate itself has not been verified.
: Estas comprobaciones no cumplen la norma. El diseño respeta los límites que cita de un certificado; el certificado mismo no se ha verificado.
'Status: {status}': 'Estado: {status}'
the certificate itself was not verified: el certificado mismo no se ha verificado
1 deviation covered by certificate: 1 desviación certificada
'{count} deviations covered by certificate': '{count} desviaciones certificadas'
'{verdict}, with {deviations}': '{verdict}, con {deviations}'
'{verdict}, and with {deviations}': '{verdict}, y con {deviations}'
Certificate: Certificado
Finding and certificate: Resultado y certificado
Waived or covered by certificate: Con dispensa o desviación certificada
The deviations covered by certificate are listed apart.: Las desviaciones certificadas figuran aparte.
'Requirements that are not met and are covered by certificate: {count}.': 'Requisitos que no se cumplen y son desviaciones certificadas: {count}.'
'{verdict} ({count} with a deviation covered by certificate)': '{verdict} ({count} con una desviación certificada)'
conforms with a deviation covered by certificate: cumple con una desviación certificada
New deviations covered by certificate: Nuevas desviaciones certificadas
is declared: está declarado
is in date: está en vigor
'{name} is not a certificate': '{name} no es un certificado'
Name a section that has the fields number, issuer and expires.: Indique una sección que tenga los campos number, issuer y expires.
no rule checks the limits of {name}: ninguna regla comprueba los límites de {name}
'Add a rule with limit_of: {name}.': 'Añada una regla con limit_of: {name}.'
a limit of a certificate cannot be covered by a certificate: un límite de un certificado no puede quedar cubierto por un certificado
Remove covered_by or limit_of.: Quite covered_by o limit_of.
A failure is covered by the certificate in {section}, if the design keeps to all its limits.: El certificado de {section} cubre un incumplimiento si el diseño respeta todos sus límites.
covered only if {condition}: cubierto solo si {condition}
This is a limit of the certificate in {section}, and is checked only if the design states one.: Es un límite del certificado de {section}, y solo se comprueba si el diseño lo indica.
certified deviation: desv. certificada
The notified body's certificate: El certificado del organismo notificado
Certified deviations: Desviaciones certificadas
the day in {field} has passed: la fecha de {field} ya ha pasado
'These rules then do not pass, but are covered by certificate: {rules}.': 'Estas reglas siguen sin cumplirse, pero pasan a ser desviaciones certificadas: {rules}.'
