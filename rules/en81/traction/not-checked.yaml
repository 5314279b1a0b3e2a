# Lifts that lie outside the model of a traction lift.
format: 1
kinds: [traction_lift]

not_checked:
  - topic: {en: Car and counterweight with different ropings, es: Cabina y contrapeso con suspensiones distintas}
    reason:
      en: The rope forces take the same roping on both sides of the sheave.
      es: Los esfuerzos en los cables toman la misma suspensión a los dos lados de la polea de tracción.
    cites: &every_edition
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
  - topic: {en: "Drum, chain and hydraulic drives", es: "Accionamientos de tambor, de cadena e hidráulicos"}
    reason:
      en: The model is that of a traction lift on ropes or belts.
      es: El modelo es el de un ascensor de adherencia con cables o cintas.
    cites: *every_edition
