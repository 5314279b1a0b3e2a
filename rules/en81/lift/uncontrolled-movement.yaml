# Protection against movement with the doors open.
format: 1
kinds: [lift]

quantities:
  control.moves_with_doors_open:
    title:
      en: The lift states that it levels or re-levels with open doors
      es: El ascensor declara que nivela o renivela con las puertas abiertas
    formula: >-
      (given(control.levelling_speed) and control.levelling_speed > 0 m/s)
      or (given(control.relevelling_speed) and control.relevelling_speed > 0 m/s)

rules:
  - id: unintended-movement.fitted
    title: {en: Protection against unintended movement, es: Protección contra el movimiento incontrolado}
    cites:
      en81-1:1998: {clause: "9.11", confirmed: secondary}
      en81-20:2020: {clause: 5.6.7, confirmed: secondary}
    subject: unintended_movement
    require: fitted(unintended_movement)
    remedy:
      en: Fit a means that stops the car if it leaves a landing with the doors open.
      es: Monte un medio que detenga la cabina si abandona el piso con las puertas abiertas.
    examples:
      - {given: {unintended_movement.stopping_distance: 1 m}, expect: pass}
      - {given: {unintended_movement: none}, expect: fail}
      - {expect: missing}

  - id: unintended-movement.detection
    title: {en: Detection within the unlocking zone, es: Detección dentro de la zona de desenclavamiento}
    note:
      en: The exception of EN 81-20, for a lift that never moves with open doors, is unverified.
      es: La excepción de EN 81-20, para un ascensor que nunca se mueve con puertas abiertas, está sin verificar.
    cites:
      en81-1:1998: {clause: 9.11.7, confirmed: unverified}
      en81-20:2020:
        clause: 5.6.7.7
        confirmed: secondary
        require: >-
          unintended_movement.detects_in_unlocking_zone or (claimed(unintended_movement.no_movement_with_doors_open) and
          unintended_movement.uses_brake and not control.moves_with_doors_open)
    when: fitted(unintended_movement)
    require: unintended_movement.detects_in_unlocking_zone
    remedy:
      en: Detect the movement before the car leaves the unlocking zone.
      es: Detecte el movimiento antes de que la cabina salga de la zona de desenclavamiento.
    examples:
      - {given: {unintended_movement.detects_in_unlocking_zone: true}, expect: pass}
      - {given: {unintended_movement.detects_in_unlocking_zone: false}, expect: fail}
      - given: &exempt {unintended_movement: {detects_in_unlocking_zone: false, no_movement_with_doors_open: true, certified_brake: true}}
        under: [en81-20:2020]
        expect: pass
      - {given: *exempt, expect: fail, under: [en81-1:1998]}
      - {given: {<<: *exempt, control: {levelling_speed: 0 m/s, relevelling_speed: 0 m/s}}, expect: pass, under: [en81-20:2020]}
      - {given: {<<: *exempt, control.levelling_speed: 0.01 m/s}, expect: fail}
      - {given: {<<: *exempt, control.relevelling_speed: 0.01 m/s}, expect: fail}
      - {given: {unintended_movement: {detects_in_unlocking_zone: false, no_movement_with_doors_open: true, certified_brake: false}}, expect: fail}
      - {given: {unintended_movement: {detects_in_unlocking_zone: false, certified_brake: true}}, expect: fail}

  - id: unintended-movement.stopping-distance
    title: {en: Stopping distance from the landing, es: Distancia de parada desde el piso}
    cites:
      en81-1:1998: {clause: 9.11.5, confirmed: unverified}
      en81-20:2020: {clause: 5.6.7.5, confirmed: unverified, limit_confirmed: secondary}
    when: fitted(unintended_movement)
    require: unintended_movement.worst_distance <= 1.2 m
    remedy: {en: "Detect the movement sooner, or brake harder.", es: Detecte antes el movimiento o frene con más fuerza.}
    examples:
      - {given: {unintended_movement.stopping_distance: 1.2 m}, expect: pass}
      - {given: {unintended_movement.stopping_distance: 1.21 m}, expect: fail}

  - id: unintended-movement.apron-gap
    title: {en: Gap under the apron after the stop, es: Abertura bajo el faldón tras la parada}
    cites:
      en81-1:1998: {clause: 9.11.5, confirmed: unverified}
      en81-20:2020: {clause: 5.6.7.5, confirmed: unverified, limit_confirmed: secondary}
    when: fitted(unintended_movement)
    require: unintended_movement.worst_apron_gap <= 0.2 m
    remedy: {en: "Stop the car sooner, or lengthen the apron.", es: Detenga antes la cabina o alargue el faldón.}
    examples:
      - {given: {unintended_movement.apron_gap: 0.2 m}, expect: pass}
      - {given: {unintended_movement.apron_gap: 0.201 m}, expect: fail}

  - id: unintended-movement.free-opening
    title: {en: Opening left after the stop, es: Paso libre tras la parada}
    cites:
      en81-1:1998: {clause: 9.11.5, confirmed: unverified}
      en81-20:2020: {clause: 5.6.7.5, confirmed: unverified, limit_confirmed: secondary}
    when: fitted(unintended_movement)
    require: unintended_movement.worst_free_opening >= 1 m
    remedy: {en: "Detect the movement sooner, or brake harder.", es: Detecte antes el movimiento o frene con más fuerza.}
    examples:
      - {given: {unintended_movement.free_opening: 1 m}, expect: pass}
      - {given: {unintended_movement.free_opening: 0.99 m}, expect: fail}

  - id: unintended-movement.retardation
    title: {en: Retardation on stopping unintended movement, es: Deceleración al detener el movimiento incontrolado}
    cites:
      en81-1:1998: {clause: 9.11.6, confirmed: unverified}
      en81-20:2020: {clause: 5.6.7.6, confirmed: secondary}
    when: fitted(unintended_movement)
    require: unintended_movement.worst_retardation <= g
    remedy: {en: Reduce the braking force., es: Reduzca la fuerza de frenado.}
    examples:
      - {given: {unintended_movement.retardation: 9.81 m/s2}, expect: pass}
      - {given: {unintended_movement.retardation: 9.82 m/s2}, expect: fail}
