# Parallel keys.
labels:
  keys: {en: Parallel keys, es: Chavetas paralelas}
  keys.*: {en: Parallel key, es: Chaveta paralela}
  keys.*.shaft: {en: Shaft that carries the key, es: Eje en el que va la chaveta}
  keys.*.torque: {en: Torque through the key, es: Par que transmite la chaveta}
  keys.*.diameter: {en: Shaft diameter at the key, es: Diámetro del eje en la chaveta}
  keys.*.width: {en: Key width, es: Ancho de la chaveta}
  keys.*.height: {en: Key height, es: Altura de la chaveta}
  keys.*.length: {en: Key length, es: Longitud de la chaveta}
  keys.*.ends: {en: Shape of the key's ends, es: Forma de los extremos de la chaveta}
  keys.*.ends=square: {en: Square, es: Rectos}
  keys.*.ends=round: {en: Round, es: Redondeados}
  keys.*.required_factor: {en: Required factor on yield of the key, es: Coeficiente a fluencia exigido a la chaveta}

  # Derived quantities.
  keys.*.bearing_length: {en: Load-carrying length of the key, es: Longitud útil de la chaveta}
  keys.*.shear_stress: {en: Shear stress in the key, es: Tensión cortante de la chaveta}
  keys.*.crushing_stress: {en: Pressure on the key's flank, es: Presión en el flanco de la chaveta}
  keys.*.shear_factor: {en: Factor of safety of the key in shear, es: Coeficiente de seguridad de la chaveta a cortadura}
  keys.*.crushing_factor: {en: Factor of safety of the key on crushing, es: Coeficiente de seguridad de la chaveta a aplastamiento}
