# The device that prevents starting on overload.
format: 1
kinds: [stairlift]

rules:
  - id: stairlift.load-control
    title: {en: Load control, es: Control de carga}
    cites: &cites
      en81-40:2008: {clause: "5.1.6", confirmed: secondary}
      en81-40:2020: {clause: "5.1.6.2", confirmed: primary, limit_confirmed: secondary}
    when: carrier == "wheelchair"
    require: fitted(load_control)
    remedy:
      en: Fit a device that prevents starting on overload.
      es: Monte un dispositivo que impida arrancar con sobrecarga.
    given: {carrier: wheelchair}
    examples:
      - {given: {load_control.signals: true}, expect: pass}
      - {given: {load_control: none}, expect: fail}
      - {expect: missing}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stairlift.load-control-setting
    title: {en: Setting of the load control, es: Ajuste del control de carga}
    cites: *cites
    when: fitted(load_control) and (carrier == "wheelchair" or (carrier == "standing" and given(load_control.trip_load)))
    require: load_control.trip_load <= 1.25 * rated_load
    remedy: {en: Set it to trip at 125 % of the rated load or less., es: Ajústelo al 125 % de la carga nominal o menos.}
    given: {carrier: wheelchair, rated_load: 200 kg}
    examples:
      - {given: {load_control.trip_load: 250 kg}, expect: pass}
      - {given: {load_control.trip_load: 251 kg}, expect: fail}
      - {given: {carrier: standing, load_control.trip_load: 251 kg}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {load_control: none}, expect: not_applicable}

  - id: stairlift.overload-signals
    title: {en: Overload signals, es: Señales de sobrecarga}
    cites: *cites
    when: fitted(load_control) and (carrier == "wheelchair" or (carrier == "standing" and given(load_control.signals)))
    require: load_control.signals
    remedy: {en: Give an audible and a visible signal., es: Dé una señal acústica y otra visible.}
    given: {carrier: wheelchair}
    examples:
      - {given: {load_control.signals: true}, expect: pass}
      - {given: {load_control.signals: false}, expect: fail}
      - {given: {carrier: standing, load_control.signals: false}, expect: fail}
      - {given: {carrier: chair}, expect: not_applicable}
      - {given: {load_control: none}, expect: not_applicable}

  - id: stairlift.standing-load-control
    title: {en: Load control of a standing platform, es: Control de carga de la plataforma de pie}
    cites: *cites
    since: 2
    # A stated setting or signal that is wrong fails under the two rules above.
    when: >-
      carrier == "standing" and not (given(load_control.trip_load) and load_control.trip_load > overload)
      and not (given(load_control.signals) and not load_control.signals)
    require: &complete fitted(load_control) and load_control.trip_load <= overload and load_control.signals
    remedy: &fit
      en: Fit a device that prevents starting at 125 % of the rated load or less, and gives an audible and a visible signal.
      es: Monte un dispositivo que impida arrancar al 125 % de la carga nominal o menos, y dé una señal acústica y otra visible.
    given: {carrier: standing, rated_load: 120 kg}
    examples:
      - {given: {load_control: {trip_load: 150 kg, signals: true}}, expect: pass}
      - {given: {load_control: {trip_load: 140 kg, signals: true}}, expect: pass}
      - {given: {load_control: {trip_load: 151 kg, signals: true}}, expect: not_applicable}
      - {given: {load_control: {trip_load: 150 kg, signals: false}}, expect: not_applicable}
      - {given: {load_control: none}, expect: fail}
      - {expect: missing}
      - {given: {carrier: wheelchair}, expect: not_applicable}

  - id: stairlift.chair-load-control
    title: {en: Load control of a chair, es: Control de carga de la silla}
    note:
      en: The clause excepts no carrier, but its figure shows platforms alone, so for a chair this is advice.
      es: El apartado no exceptúa ningún soporte, pero su figura solo muestra plataformas; para una silla es una recomendación.
    cites: *cites
    severity: advisory
    since: 2
    when: carrier == "chair"
    require: *complete
    remedy: *fit
    given: {carrier: chair, rated_load: 120 kg}
    examples:
      - {given: {load_control: {trip_load: 150 kg, signals: true}}, expect: pass}
      - {given: {load_control: {trip_load: 151 kg, signals: true}}, expect: fail}
      - {given: {load_control: {trip_load: 150 kg, signals: false}}, expect: fail}
      - {given: {load_control: none}, expect: fail}
      - {expect: missing}
      - {given: {carrier: wheelchair}, expect: not_applicable}

  - id: stairlift.load-control-range
    title: {en: Setting of the load control against the rated load, es: Ajuste del control de carga frente a la carga nominal}
    note:
      en: It must let the rated load start. That it guards nothing above twice that load is this checker's choice.
      es: Debe dejar arrancar con la carga nominal. Que por encima del doble de esa carga no protege nada es criterio de este verificador.
    cites:
      consistency: {confirmed: unverified}
    since: 2
    when: given(load_control.trip_load) and given(rated_load)
    # A platform's setting has a lower ceiling of its own.
    require: >-
      load_control.trip_load > rated_load
      and (load_control.trip_load <= 2 * rated_load or (given(carrier) and carrier != "chair"))
    remedy:
      en: Check load_control.trip_load and rated_load. The device should trip a little above the rated load.
      es: Revise load_control.trip_load y rated_load. El dispositivo debe actuar algo por encima de la carga nominal.
    given: {rated_load: 120 kg}
    examples:
      - {given: {load_control.trip_load: 121 kg}, expect: pass}
      - {given: {load_control.trip_load: 120 kg}, expect: fail}
      - {given: {load_control.trip_load: 240 kg}, expect: pass}
      - {given: {load_control.trip_load: 241 kg}, expect: fail}
      - {given: {load_control.trip_load: 241 kg, carrier: standing}, expect: pass}
      - {expect: not_applicable}
