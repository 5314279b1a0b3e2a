kinds: [lift]
labels:
  rails.*.profile.sheet_thickness: {en: Sheet thickness of the rail, es: Espesor de la chapa de la guía}
