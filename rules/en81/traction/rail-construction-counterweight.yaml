# The impact factor on the counterweight's rails.
format: 1
kinds: [traction_lift]

rules:
  - id: rail.counterweight-impact
    title: {en: Impact factor of the counterweight on its rails, es: Coeficiente de impacto del contrapeso sobre sus guías}
    note:
      en: >-
        This edition leaves the factor to the maker. Until it is stated, the other rules take that of a running car.
        That it may not be less is this checker's choice.
      es: >-
        Esta edición deja el coeficiente al fabricante. Mientras no se indique, las demás reglas toman el de la cabina en
        marcha. Que no pueda ser menor es una elección de este programa.
    since: 2
    cites:
      en81-1:1998: {clause: G.4.3, confirmed: secondary, limit_confirmed: unverified}
    subject: counterweight
    require: counterweight.impact_factor >= running_impact
    remedy:
      en: State the maker's factor for the counterweight's bounce when the car stops at more than 1 g.
      es: Indique el coeficiente del fabricante para el rebote del contrapeso cuando la cabina se detiene a más de 1 g.
    examples:
      - {given: {counterweight.impact_factor: 1.2}, expect: pass}
      - {given: {counterweight.impact_factor: 1.19}, expect: fail}
      - {expect: missing}
