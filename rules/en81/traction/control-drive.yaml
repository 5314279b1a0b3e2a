# The speed that the machine must keep, and how long it may run.
format: 1
kinds: [traction_lift]

quantities:
  # The shortest that it can be, which is on the safe side.
  control.travel_time:
    title: {en: Time for the whole travel, es: Tiempo del recorrido completo}
    symbol: t_H
    unit: s
    assumed: true
    formula: travel / rated_speed

rules:
  - id: control.speed-max
    title: {en: "Actual speed, upper limit", es: "Velocidad real, límite superior"}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "12.6", confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.4, confirmed: secondary}
    require: control.actual_speed <= 1.05 * rated_speed
    remedy:
      en: Slow the drive, or design the lift for the higher speed.
      es: Reduzca la velocidad del accionamiento o proyecte el ascensor para la mayor.
    given: {rated_speed: 2 m/s}
    examples:
      - {given: {control.actual_speed: 2.1 m/s}, expect: pass, limit: 2.1 m/s}
      - {given: {control.actual_speed: 2.11 m/s}, expect: fail}

  - id: control.speed-min
    title: {en: "Actual speed, lower limit", es: "Velocidad real, límite inferior"}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    require: control.actual_speed >= 0.92 * rated_speed
    remedy:
      en: Speed up the drive, or declare a lower rated speed.
      es: Aumente la velocidad del accionamiento o declare una velocidad nominal menor.
    given: {rated_speed: 2 m/s}
    examples:
      - {given: {control.actual_speed: 1.84 m/s}, expect: pass, limit: 1.84 m/s}
      - {given: {control.actual_speed: 1.83 m/s}, expect: fail}

  - id: control.run-time
    title: {en: Motor run time limiter, es: Limitador del tiempo de marcha del motor}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 12.10.2, confirmed: unverified}
      en81-20:2020: {clause: 5.9.2.7.2, confirmed: secondary}
    require: control.run_time_limit <= min(45 s, max(20 s, control.travel_time + 10 s))
    remedy: {en: Set the limiter to a shorter time., es: Ajuste el limitador a un tiempo menor.}
    given: {travel: 30 m, rated_speed: 2 m/s}
    examples:
      - {given: {control.run_time_limit: 25 s}, expect: pass, limit: 25 s}
      - {given: {control.run_time_limit: 25.1 s}, expect: fail}
      - {given: {control.run_time_limit: 20 s, travel: 6 m}, expect: pass, limit: 20 s}
      - {given: {control.run_time_limit: 46 s, control.travel_time: 60 s}, expect: fail, limit: 45 s}
