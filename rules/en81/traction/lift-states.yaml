# The states of load, position and motion in which ropes, brake and machine are checked.
format: 1
kinds: [traction_lift]

load_cases:
  lift_states:
    each: state
    columns:
      condition: {title: {en: Condition, es: Condición}}
      load: {title: {en: Load in the car, es: Carga en la cabina}, symbol: Q_s, unit: kg}
      at_top: {title: {en: The car is at the highest landing, es: La cabina está en la parada más alta}}
      direction:
        title: {en: "Direction being stopped: 1 down, -1 up", es: "Sentido que se frena: 1 bajada, -1 subida"}
        symbol: s
    cases:
      overloaded_bottom:
        title: {en: 125 % load at the lowest landing, es: 125 % de carga en la parada más baja}
        condition: '"loading"'
        load: loading_load
        at_top: false
        direction: 0
      overloaded_top:
        title: {en: 125 % load at the highest landing, es: 125 % de carga en la parada más alta}
        condition: '"loading"'
        load: loading_load
        at_top: true
        direction: 0
      laden_down_bottom:
        title: {en: rated load going down at the lowest landing, es: carga nominal bajando en la parada más baja}
        condition: '"braking"'
        load: design_load
        at_top: false
        direction: 1
      laden_down_top:
        title: {en: rated load going down at the highest landing, es: carga nominal bajando en la parada más alta}
        condition: '"braking"'
        load: design_load
        at_top: true
        direction: 1
      empty_up_bottom:
        title: {en: empty car going up at the lowest landing, es: cabina vacía subiendo en la parada más baja}
        condition: '"braking"'
        load: 0 kg
        at_top: false
        direction: -1
      empty_up_top:
        title: {en: empty car going up at the highest landing, es: cabina vacía subiendo en la parada más alta}
        condition: '"braking"'
        load: 0 kg
        at_top: true
        direction: -1
      empty_top:
        title: {en: empty car at the highest landing, es: cabina vacía en la parada más alta}
        condition: '"stalled"'
        load: 0 kg
        at_top: true
        direction: 0
      empty_bottom:
        title: {en: empty car at the lowest landing, es: cabina vacía en la parada más baja}
        condition: '"stalled"'
        load: 0 kg
        at_top: false
        direction: 0
      slack_top:
        title:
          en: empty car at the highest landing, with the ropes slack at the sheave
          es: cabina vacía en la parada más alta, con los cables flojos en la polea
        <<: {condition: '"stalled"', load: 0 kg, at_top: true, direction: 0}
      laden_bottom:
        title: {en: rated load at the lowest landing, es: carga nominal en la parada más baja}
        <<: {condition: '"standing"', load: design_load, at_top: false, direction: 0}
      laden_top:
        title: {en: rated load at the highest landing, es: carga nominal en la parada más alta}
        <<: {condition: '"standing"', load: design_load, at_top: true, direction: 0}
      # The motor works hardest when it lifts the heavier side. No handling device rides with the load.
      laden_up_bottom:
        title: {en: rated load going up at the lowest landing, es: carga nominal subiendo en la parada más baja}
        <<: {condition: '"driving"', load: rated_load, at_top: false, direction: 0}
      laden_up_top:
        title: {en: rated load going up at the highest landing, es: carga nominal subiendo en la parada más alta}
        <<: {condition: '"driving"', load: rated_load, at_top: true, direction: 0}
      empty_down_bottom:
        title: {en: empty car going down at the lowest landing, es: cabina vacía bajando en la parada más baja}
        <<: {condition: '"driving"', load: 0 kg, at_top: false, direction: 0}
      empty_down_top:
        title: {en: empty car going down at the highest landing, es: cabina vacía bajando en la parada más alta}
        <<: {condition: '"driving"', load: 0 kg, at_top: true, direction: 0}

given: {rated_load: 1000 kg, car.handling_device_mass: 400 kg}

examples:
  - {case: overloaded_bottom, under: [en81-20:2020], values: {state.load: 1650 kg, state.direction: 0, state.at_top: false}}
  - {case: overloaded_top, under: [en81-20:2020], values: {state.load: 1650 kg, state.direction: 0, state.at_top: true}}
  - {case: laden_down_bottom, under: [en81-20:2020], values: {state.load: 1400 kg, state.direction: 1, state.at_top: false}}
  - {case: laden_down_top, under: [en81-20:2020], values: {state.load: 1400 kg, state.direction: 1, state.at_top: true}}
  - {case: empty_up_bottom, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: -1, state.at_top: false}}
  - {case: empty_up_top, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: -1, state.at_top: true}}
  - {case: empty_bottom, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: 0, state.at_top: false}}
  - {case: empty_top, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: 0, state.at_top: true}}
  - {case: slack_top, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: 0, state.at_top: true}}
  - {case: laden_bottom, under: [en81-20:2020], values: {state.load: 1400 kg, state.direction: 0, state.at_top: false}}
  - {case: laden_top, under: [en81-20:2020], values: {state.load: 1400 kg, state.direction: 0, state.at_top: true}}
  - {case: laden_up_bottom, under: [en81-20:2020], values: {state.load: 1000 kg, state.direction: 0, state.at_top: false}}
  - {case: laden_up_top, under: [en81-20:2020], values: {state.load: 1000 kg, state.direction: 0, state.at_top: true}}
  - {case: empty_down_bottom, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: 0, state.at_top: false}}
  - {case: empty_down_top, under: [en81-20:2020], values: {state.load: 0 kg, state.direction: 0, state.at_top: true}}
