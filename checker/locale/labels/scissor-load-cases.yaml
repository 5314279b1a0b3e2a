# The quantities of a scissor lift's load cases.
kinds: [scissor_lift]
labels:
  senses.*.sign: {en: "Sign of a lengthwise direction, positive towards the rollers", es: "Signo del sentido longitudinal, positivo hacia los rodillos"}
  loadings.*.centre_pin: {en: Peak force over the centre pins, es: Pico de fuerza entre los pasadores centrales}
  loadings.*.is_rated: {en: "The rated load is on the cylinder, with no push", es: "La carga nominal está sobre el cilindro, sin empuje"}
  loadings.*.occurs: {en: The load case can occur, es: El caso de carga puede darse}
  loadings.*.place: {en: Distance from the fixed pins to the load's centre, es: Distancia de los pasadores fijos al centro de la carga}
  loadings.*.share: {en: Share of the rated load in the scissors' load case, es: Fracción de la carga nominal en el caso de la tijera}
  loadings.*.shift: {en: Load's shift towards the rollers in the scissors' case, es: Excentricidad hacia los rodillos en el caso de la tijera}
  loadings.*.pushed: {en: A horizontal force acts in the scissors' load case, es: Actúa una fuerza horizontal en el caso de la tijera}
  deck_cases.*.share: {en: Share of the rated load in the platform's load case, es: Fracción de la carga nominal en el caso de la plataforma}
  deck_cases.*.shift: {en: Load's shift towards the rollers in the platform's case, es: Excentricidad hacia los rodillos en el caso de la plataforma}
  deck_cases.*.footprint: {en: Loaded length of the platform, es: Longitud cargada de la plataforma}
  deck_levels.*.span: {en: Platform span from fixed pin to roller, es: Luz de la plataforma del pasador fijo al rodillo}
  deck_burdens.*.is_load: {en: "The weight is the load, not the platform's own", es: "El peso es la carga, no el propio de la plataforma"}
  tipping_cases.*.load: {en: Load on the deck in the tipping case, es: Carga en la plataforma en el caso de vuelco}
  tipping_cases.*.other_offset: {en: Greatest relative offset across the tipping direction, es: Mayor excentricidad relativa transversal al vuelco}
  tipping_cases.*.share: {en: Share of the rated load in the tipping case, es: Fracción de la carga nominal en el caso de vuelco}
  tipping_cases.*.shift: {en: Load's offset from the deck's middle in the tipping case, es: Excentricidad de la carga en el caso de vuelco}
  tipping_cases.*.lengthwise: {en: The lift tips lengthwise, es: La mesa vuelca en sentido longitudinal}
  tipping_cases.*.pushed: {en: A horizontal force acts in the tipping case, es: Actúa una fuerza horizontal en el caso de vuelco}
