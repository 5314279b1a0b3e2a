# Whole subjects of the standard that lie outside a check of the design. Narrower gaps stand beside their rules.
format: 1
kinds: [lift]

not_checked:
  - topic: {en: Electrical installation and safety circuits, es: Instalación eléctrica y circuitos de seguridad}
    reason:
      en: They are judged on wiring diagrams and fault analysis, which a design file does not hold.
      es: Se juzgan con esquemas y análisis de fallos, que el archivo de diseño no contiene.
    cites: &every_edition
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
  - topic: {en: "Notices, markings and instructions", es: "Rótulos, marcado e instrucciones"}
    reason: {en: They are inspected on the finished lift., es: Se inspeccionan en el ascensor terminado.}
    cites: *every_edition
  - topic: {en: Examinations and tests on site, es: Exámenes y ensayos en obra}
    reason: {en: They need the installed lift., es: Requieren el ascensor instalado.}
    cites: *every_edition
  - topic: {en: Type examination of safety components, es: Examen de tipo de los componentes de seguridad}
    reason:
      en: A test house does it. The rules only compare the design with the figures of a certificate.
      es: Lo realiza un laboratorio. Las reglas solo comparan el diseño con las cifras del certificado.
    cites: *every_edition
