# Lifts that lie outside the model of a traction lift.
format: 1
kinds: [traction_lift]

not_checked:
  - topic: {en: Machine below the well; roping above 2:1, es: Máquina abajo; suspensión mayor que 2:1}
    reason:
      en: Their rope forces have terms that the formulas lack, so those results are out of range.
      es: Sus esfuerzos en los cables tienen términos que faltan en las fórmulas; esos resultados quedan fuera de rango.
    cites: &every_edition
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
  - topic: {en: "Drum, chain and hydraulic drives", es: "Accionamientos de tambor, de cadena e hidráulicos"}
    reason:
      en: The model is that of a traction lift on ropes or belts.
      es: El modelo es el de un ascensor de adherencia con cables o cintas.
    cites: *every_edition
