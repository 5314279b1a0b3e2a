# Controls and switches.
format: 1
kinds: [stairlift]

rules:
  - id: stair-controls.restart-delay
    title: {en: Delay before a restart, es: Retardo antes de un nuevo arranque}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: unverified}
      en81-40:2020: {clause: "5.5.7, 5.5.8", confirmed: primary, limit_confirmed: unverified}
    require: controls.restart_delay >= 1 s
    remedy: {en: Wait 1 s or more after a stop., es: Espere 1 s o más tras una parada.}
    examples:
      - {given: {controls.restart_delay: 1 s}, expect: pass}
      - {given: {controls.restart_delay: 0.99 s}, expect: fail}

  - id: stair-controls.hold-to-run
    title: {en: Hold-to-run controls, es: Mandos de pulsación mantenida}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: primary, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.5", confirmed: primary, limit_confirmed: secondary}
    require: controls.hold_to_run
    remedy: {en: Move only while a control is held., es: Permita la marcha solo mientras se pulse el mando.}
    examples:
      - {given: {controls.hold_to_run: true}, expect: pass}
      - {given: {controls.hold_to_run: false}, expect: fail}

  - id: stair-controls.emergency-stop
    title: {en: Emergency stop on a platform, es: Parada de emergencia en la plataforma}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: unverified, limit_confirmed: secondary}
      en81-40:2020: {clause: "5.5", confirmed: unverified, limit_confirmed: secondary}
    when: carrier != "chair"
    require: controls.emergency_stop
    remedy: {en: Fit an emergency stop on the carriage., es: Monte una parada de emergencia en el carro.}
    given: {carrier: standing}
    examples:
      - {given: {controls.emergency_stop: true}, expect: pass}
      - {given: {controls.emergency_stop: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stair-controls.chair-emergency-stop
    title: {en: Emergency stop on a chair, es: Parada de emergencia en la silla}
    cites:
      en81-40:2008: {clause: "5.5.14", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.5", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "chair"
    require: controls.emergency_stop
    remedy: {en: Fit an emergency stop on the carriage., es: Monte una parada de emergencia en el carro.}
    given: {carrier: chair}
    examples:
      - {given: {controls.emergency_stop: true}, expect: pass}
      - {given: {controls.emergency_stop: false}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-controls.limit-switches
    title: {en: Terminal and final limit switches, es: Interruptores de parada y finales de carrera}
    cites:
      en81-40:2008: {clause: "5.5", confirmed: unverified}
      en81-40:2020: {clause: "5.5", confirmed: unverified}
    require: controls.terminal_switches and controls.final_limits
    remedy:
      en: Fit both, acting before the mechanical stops.
      es: Monte ambos, de modo que actúen antes de los topes.
    given: {controls.terminal_switches: true, controls.final_limits: true}
    examples:
      - {expect: pass}
      - {given: {controls.terminal_switches: false}, expect: fail}
      - {given: {controls.final_limits: false}, expect: fail}

  - id: stair-controls.alarm
    title: {en: Alarm in a public place, es: Alarma en lugar público}
    cites:
      en81-40:2008: {clause: "5.5.16", confirmed: secondary, since: 2}
      en81-40:2020: {clause: "5.5", confirmed: unverified, limit_confirmed: secondary, since: 2}
    when: carrier == "wheelchair" and public_use
    require: controls.alarm
    remedy: {en: Fit an alarm on the platform., es: Monte una alarma en la plataforma.}
    given: {carrier: wheelchair, public_use: true}
    examples:
      - {given: {controls.alarm: true}, expect: pass}
      - {given: {controls.alarm: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {public_use: false}, expect: not_applicable}
