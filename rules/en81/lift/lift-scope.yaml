# A lift that the standard does not cover cannot conform to it.
format: 1
kinds: [lift]

rules:
  - id: scope.speed
    title: {en: Rated speed within the scope of the standard, es: Velocidad nominal dentro del ámbito de la norma}
    cites:
      en81-1:1998: {clause: "1.3", confirmed: unverified, limit_confirmed: secondary}
      en81-20:2020: {clause: 1.3 a), confirmed: secondary}
    require: rated_speed > 0.15 m/s
    remedy:
      en: Assess so slow a machine as a lifting platform, under its own standard.
      es: Evalúe una máquina tan lenta como plataforma elevadora, con su propia norma.
    examples:
      - {given: {rated_speed: 0.151 m/s}, expect: pass}
      - {given: {rated_speed: 0.15 m/s}, expect: fail}

  - id: scope.inclination
    title: {en: Inclination within the scope of the standard, es: Inclinación dentro del ámbito de la norma}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "1.1", confirmed: secondary}
      en81-20:2020: {clause: "1.1", confirmed: unverified, limit_confirmed: secondary}
    require: inclination <= 15 deg
    remedy:
      en: Assess it as an inclined lift, under its own standard.
      es: Evalúelo como ascensor inclinado, con su propia norma.
    examples:
      - {given: {inclination: 15 deg}, expect: pass}
      - {given: {inclination: 15.1 deg}, expect: fail}
      - {expect: pass, value: 0 deg}
