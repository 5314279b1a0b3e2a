# Speeds and accuracy that the control system must keep.
format: 1
kinds: [lift]

rules:
  - id: control.stopping-accuracy
    title: {en: Stopping accuracy, es: Precisión de parada}
    cites:
      en81-1:1998: {clause: "12.12", confirmed: unverified, limit_confirmed: secondary}
      en81-20:2020: {clause: 5.12.1.1.4, confirmed: secondary}
    require: control.stopping_accuracy <= 10 mm
    remedy:
      en: Use a drive with closed-loop speed control.
      es: Use un accionamiento con control de velocidad en lazo cerrado.
    examples:
      - {given: {control.stopping_accuracy: 10 mm}, expect: pass, limit: 10 mm}
      - {given: {control.stopping_accuracy: 10.1 mm}, expect: fail}

  - id: control.levelling-accuracy
    title: {en: Levelling accuracy, es: Precisión de nivelación}
    cites:
      en81-1:1998: {clause: "12.12", confirmed: unverified, limit_confirmed: secondary}
      en81-20:2020: {clause: 5.12.1.1.4, confirmed: secondary}
    require: control.levelling_accuracy <= 20 mm
    remedy: {en: Add re-levelling or stiffen the suspension., es: Añada renivelación o rigidice la suspensión.}
    examples:
      - {given: {control.levelling_accuracy: 20 mm}, expect: pass, limit: 20 mm}
      - {given: {control.levelling_accuracy: 20.1 mm}, expect: fail}

  - id: control.levelling-speed
    title: {en: Levelling speed with open doors, es: Velocidad de nivelación con puertas abiertas}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 14.2.1.2, confirmed: unverified}
      en81-20:2020: {clause: 5.12.1.4, confirmed: secondary}
    require: control.levelling_speed <= 0.8 m/s
    remedy: {en: Slow the car further before the doors open., es: Reduzca más la velocidad antes de abrir las puertas.}
    examples:
      - {given: {control.levelling_speed: 0.8 m/s}, expect: pass, limit: 0.8 m/s}
      - {given: {control.levelling_speed: 0.81 m/s}, expect: fail}

  - id: control.relevelling-speed
    title: {en: Re-levelling speed, es: Velocidad de renivelación}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 14.2.1.2, confirmed: unverified}
      en81-20:2020: {clause: 5.12.1.4, confirmed: secondary}
    require: control.relevelling_speed <= 0.3 m/s
    remedy: {en: Lower the re-levelling speed., es: Reduzca la velocidad de renivelación.}
    examples:
      - {given: {control.relevelling_speed: 0.3 m/s}, expect: pass, limit: 0.3 m/s}
      - {given: {control.relevelling_speed: 0.31 m/s}, expect: fail}

  - id: control.inspection-speed
    title: {en: Inspection speed, es: Velocidad de inspección}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 14.2.1.3, confirmed: unverified}
      en81-20:2020: {clause: 5.12.1.5.2.1, confirmed: secondary}
    require: control.inspection_speed <= 0.63 m/s
    remedy: {en: Lower the inspection speed., es: Reduzca la velocidad de inspección.}
    examples:
      - {given: {control.inspection_speed: 0.63 m/s}, expect: pass, limit: 0.63 m/s}
      - {given: {control.inspection_speed: 0.64 m/s}, expect: fail}

  - id: control.inspection-end-speed
    title: {en: Inspection speed with 2 m of clearance or less, es: Velocidad de inspección con 2 m libres o menos}
    cites:
      en81-20:2020: {clause: 5.12.1.5.2.1, confirmed: secondary}
    require: control.inspection_end_speed <= 0.3 m/s or control.inspection_speed <= 0.3 m/s
    remedy: {en: Slow the car near the ends of the well., es: Reduzca la velocidad cerca de los extremos del hueco.}
    given: {control.inspection_speed: 0.6 m/s}
    examples:
      - {given: {control.inspection_end_speed: 0.3 m/s}, expect: pass, limit: 0.3 m/s}
      - {given: {control.inspection_end_speed: 0.31 m/s}, expect: fail}
      - {given: {control.inspection_speed: 0.3 m/s}, expect: pass}
      - {given: {control.inspection_speed: 0.301 m/s}, expect: missing}

  - id: control.emergency-speed
    title: {en: Speed in emergency electrical operation, es: Velocidad en la maniobra eléctrica de socorro}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 14.2.1.4, confirmed: unverified}
      en81-20:2020:
        clause: 5.12.1.6.1
        confirmed: secondary
        require: control.emergency_operation.speed <= 0.3 m/s
    when: fitted(control.emergency_operation)
    require: control.emergency_operation.speed <= 0.63 m/s
    remedy:
      en: Lower the speed of emergency electrical operation.
      es: Reduzca la velocidad de la maniobra eléctrica de socorro.
    examples:
      - {given: {control.emergency_operation.speed: 0.63 m/s}, expect: pass, limit: 0.63 m/s, under: [en81-1:1985, en81-1:1998]}
      - {given: {control.emergency_operation.speed: 0.64 m/s}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {control.emergency_operation.speed: 0.3 m/s}, expect: pass, limit: 0.3 m/s, under: [en81-20:2020]}
      - {given: {control.emergency_operation.speed: 0.31 m/s}, expect: fail, under: [en81-20:2020]}
      - {given: {control.emergency_operation: none}, expect: not_applicable}

  - id: control.intercom
    title: {en: Intercom to the rescue point, es: Interfono con el puesto de rescate}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 14.2.3.4, confirmed: unverified}
      en81-20:2020: {clause: 5.12.3.2, confirmed: secondary}
    when: travel > 30 m
    require: control.intercom
    remedy:
      en: Fit an intercom between the car and the rescue point.
      es: Instale un interfono entre la cabina y el puesto de rescate.
    given: {travel: 30.1 m}
    examples:
      - {given: {control.intercom: true}, expect: pass}
      - {given: {control.intercom: false}, expect: fail}
      - {given: {travel: 30 m}, expect: not_applicable}
