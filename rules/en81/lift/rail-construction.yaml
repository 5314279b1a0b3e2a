# How accurately the guide rails are aligned.
format: 1
kinds: [lift]

rules:
  - id: rail.parallelism
    title: {en: Parallelism of the rails, es: Paralelismo de las guías}
    cites:
      miravete: {confirmed: secondary}
    severity: advisory
    for_each: rail in rails
    when: fitted(rail) and given(rail.gauge_variation)
    require: rail.gauge_variation <= 5 mm
    remedy: {en: Align the rails more closely., es: Alinee las guías con más precisión.}
    examples:
      - {given: {rail.gauge_variation: 5 mm}, expect: pass}
      - {given: {rail.gauge_variation: 5.05 mm}, expect: fail}

not_checked:
  - topic: {en: Rails of formed sheet, es: Guías de chapa conformada}
    reason:
      en: It is not known where this edition allows them.
      es: No se sabe dónde las admite esta edición.
    cites:
      en81-1:1985: {confirmed: unverified}
  - topic: {en: Wind on the car and the counterweight, es: Viento sobre la cabina y el contrapeso}
    reason:
      en: In an open well outdoors the wind loads the rails, by a figure agreed with the building's designer. The rules leave it out.
      es: En un hueco abierto a la intemperie el viento carga las guías, con un valor acordado con el proyectista del edificio. Las reglas no lo incluyen.
    cites:
      en81-1:1998: {clause: G.2.8, confirmed: secondary}
      en81-20:2020: {clause: 5.7.2.3.8, confirmed: secondary}
