# The panel outside the well from which a rescue and the tests are done. Its working area is in machinery-areas.yaml.
format: 1
kinds: [lift]

quantities:
  machinery.needs_emergency_panel:
    title:
      en: Rescue and tests are done from a panel outside the well
      es: El rescate y los ensayos se hacen desde un panel exterior
    formula: >-
      (machinery.is_outside_room and not (machinery.worked_from in ["outside", "cabinet"]))
      or machinery.is_worked_from_car or machinery.is_worked_from_pit or machinery.is_worked_from_platform
      or given(machinery.emergency_panel)

given: {machine_room: none, machinery.worked_from: car_roof}

rules:
  - id: emergency-panel.fitted
    since: 2
    title: {en: Emergency and test panel outside the well, es: Panel de emergencia y ensayos fuera del hueco}
    cites:
      en81-1:1998: {clause: "6.6.1, 6.6.2", confirmed: secondary}
      en81-20:2020: {clause: "5.2.6.6.1, 5.2.6.6.2", confirmed: secondary}
    subject: machinery.emergency_panel
    when: machinery.needs_emergency_panel
    require: >-
      machinery.emergency_panel.locked and machinery.emergency_panel.controls and
      machinery.emergency_panel.shows_movement
    remedy:
      en: Fit a locked panel outside the well for rescue and tests, which shows the car's movement.
      es: >-
        Instale fuera del hueco un panel con llave para el rescate y los ensayos, que muestre el movimiento de la
        cabina.
    given: {machinery.emergency_panel: {locked: true, controls: true, shows_movement: true}}
    examples:
      - {expect: pass}
      - {given: {machinery.emergency_panel.locked: false}, expect: fail}
      - {given: {machinery.emergency_panel.controls: false}, expect: fail}
      - {given: {machinery.emergency_panel.shows_movement: false}, expect: fail}
      - {given: {machinery.emergency_panel: none}, expect: fail}
      - {given: {machinery.emergency_panel: none, machinery.worked_from: pit}, expect: fail}
      - {given: {machinery.emergency_panel: none, machinery.worked_from: platform}, expect: fail}
      - {given: {machinery.emergency_panel: ~, machinery.worked_from: cabinet}, expect: not_applicable}
      - {given: {machinery.emergency_panel.locked: false, machinery.worked_from: cabinet}, expect: fail}

  - id: emergency-panel.intercom
    since: 2
    title: {en: Intercom at the emergency panel, es: Interfono en el panel de emergencia}
    cites:
      en81-1:1998: {clause: 6.6.2, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.6.2, confirmed: secondary}
    when: machinery.needs_emergency_panel
    require: control.intercom
    remedy: {en: Fit an intercom between the car and the panel., es: Instale un interfono entre la cabina y el panel.}
    examples:
      - {given: {control.intercom: true}, expect: pass}
      - {given: {control.intercom: false}, expect: fail}
      - {given: {control.intercom: false, machinery.worked_from: ~}, expect: missing, missing: [machinery.worked_from]}

  - id: emergency-panel.light
    since: 2
    title: {en: Light on the emergency panel, es: Alumbrado del panel de emergencia}
    cites:
      en81-1:1998: {clause: 6.6.3, confirmed: secondary}
      en81-20:2020: {clause: 5.2.6.6.3, confirmed: secondary}
    when: machinery.needs_emergency_panel
    require: lighting.emergency_panel >= if(standard == "en81-20:2020", 200 lx, 50 lx)
    remedy:
      en: Add a lamp at the panel, or fit a brighter one.
      es: Añada una lámpara en el panel o monte otra más potente.
    examples:
      - {given: {lighting.emergency_panel: 200 lx}, expect: pass, under: [en81-20:2020]}
      - {given: {lighting.emergency_panel: 199 lx}, expect: fail, under: [en81-20:2020]}
      - {given: {lighting.emergency_panel: 50 lx}, expect: pass, under: [en81-1:1998]}
      - {given: {lighting.emergency_panel: 49.9 lx}, expect: fail, under: [en81-1:1998]}
