# Resilient mounts under a machine.
labels:
  mounts: {en: Sets of resilient mounts, es: Juegos de apoyos elásticos}
  mounts.*: {en: Set of resilient mounts, es: Juego de apoyos elásticos}
  mounts.*.count: {en: Number of resilient mounts, es: Número de apoyos elásticos}
  mounts.*.stiffness: {en: Vertical stiffness of one resilient mount, es: Rigidez vertical de un apoyo elástico}
  mounts.*.mass: {en: Mass on the resilient mounts, es: Masa sobre los apoyos elásticos}
  mounts.*.motor_speed: {en: Speed of the motor on the resilient mounts, es: Velocidad de giro del motor sobre los apoyos elásticos}
  mounts.*.mains_frequency: {en: Mains frequency, es: Frecuencia de la red eléctrica}

  # Derived quantities.
  mounts.*.sag: {en: Sag of the resilient mounts under the weight, es: Hundimiento de los apoyos elásticos bajo el peso}
  mounts.*.separation: {en: Higher over lower of the motor and natural frequencies, es: Mayor entre menor de las frecuencias propia y del motor}
  mounts.*.transmissibility: {en: Transmissibility of the resilient mounts, es: Transmisibilidad de los apoyos elásticos}
