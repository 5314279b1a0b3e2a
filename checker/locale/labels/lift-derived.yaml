kinds: [lift]
labels:
  car.parts: {en: Parts of the empty car, es: Partes de la cabina vacía}
  car.parts.*: {en: Part of the car, es: Parte de la cabina}
  car.parts.*.mass: {en: Mass of the car part, es: Masa de la parte de cabina}
  car.parts.*.x: {en: Car part across the rail line (x), es: "Parte de cabina, transversal a la línea de guías (x)"}
  car.parts.*.y: {en: Car part along the rail line (y), es: "Parte de cabina, en la línea de guías (y)"}
  governor.tension_weight: {en: Tension weight of the car governor, es: Pesa tensora del limitador de cabina}
  governor.rope_mass_per_length: {en: Rope mass per metre of the car governor, es: Masa por metro del cable del limitador de cabina}
