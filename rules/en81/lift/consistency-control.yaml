# Checks that the speeds, times and settings of the control agree with the lift's speed and travel.
format: 1
kinds: [lift]

quantities:
  control.states_accuracy:
    title: {en: The stopping or levelling accuracy is stated, es: Se indica la precisión de parada o de nivelación}
    formula: given(control.stopping_accuracy) or given(control.levelling_accuracy)
  control.landing_error:
    title: {en: Farthest from a landing that the car stands in service, es: Mayor distancia al piso a la que queda la cabina en servicio}
    unit: mm
    formula: >-
      max(if(given(control.stopping_accuracy), control.stopping_accuracy, 0 mm),
      if(given(control.levelling_accuracy), control.levelling_accuracy, 0 mm))
  control.states_run:
    title: {en: The travel and the rated speed are stated, es: Se indican el recorrido y la velocidad nominal}
    formula: given(travel) and given(rated_speed)

load_cases:
  control_speeds:
    each: control_speed
    columns:
      stated: {title: &stated {en: Its values are stated, es: Sus valores están indicados}}
      slower: {title: {en: The lower speed, es: La velocidad menor}, unit: m/s}
      faster: {title: {en: The higher speed, es: La velocidad mayor}, unit: m/s}
    cases:
      actual:
        title: {en: 70 % of the rated speed against the actual speed, es: el 70 % de la velocidad nominal frente a la real}
        stated: given(control.actual_speed) and given(rated_speed)
        <<: {slower: 70 % * rated_speed, faster: control.actual_speed}
      slow_modes:
        title:
          en: the levelling, inspection or emergency speed against 105 % of the rated speed
          es: la velocidad de nivelación, inspección o emergencia frente al 105 % de la nominal
        stated: >-
          given(rated_speed) and (given(control.levelling_speed) or given(control.relevelling_speed)
          or given(control.inspection_speed) or given(control.emergency_operation.speed))
        slower: >-
          max(if(given(control.levelling_speed), control.levelling_speed, 0 m/s),
          if(given(control.relevelling_speed), control.relevelling_speed, 0 m/s),
          if(given(control.inspection_speed), control.inspection_speed, 0 m/s),
          if(given(control.emergency_operation.speed), control.emergency_operation.speed, 0 m/s))
        faster: 1.05 * rated_speed
      doors:
        title: {en: "the doors' nudging speed against their closing speed", es: la velocidad de cierre forzado de las puertas frente a la normal}
        stated: given(doors.nudging_speed) and given(doors.closing_speed)
        <<: {slower: doors.nudging_speed, faster: doors.closing_speed}

  control_times:
    each: control_time
    columns:
      stated: {title: *stated}
      shorter: {title: {en: The shorter time, es: El tiempo menor}, unit: s}
      longer: {title: {en: The longer time, es: El tiempo mayor}, unit: s}
    cases:
      quick_run:
        title: {en: the travel at 110 % of the rated speed against the stated time, es: el recorrido al 110 % de la velocidad nominal frente al tiempo indicado}
        stated: given(control.travel_time) and control.states_run
        <<: {shorter: travel / (1.1 * rated_speed), longer: control.travel_time}
      # At 90 % of the rated speed, with a gentle start and stop and a long creep to the landing.
      slow_run:
        title: {en: the stated time for the travel against the slowest normal run, es: el tiempo indicado del recorrido frente al viaje normal más lento}
        stated: given(control.travel_time) and control.states_run
        shorter: control.travel_time
        longer: travel / (0.9 * rated_speed) + rated_speed / (0.3 m/s2) + 10 s
      limiter:
        title: {en: a short normal run against the run time limit, es: un viaje normal corto frente al límite de tiempo de marcha}
        stated: given(control.run_time_limit) and control.states_run
        shorter: min(travel / rated_speed, 5 s)
        longer: control.run_time_limit
      busiest_hour:
        title: {en: the trips of the busiest hour against one hour, es: los viajes de la hora punta frente a una hora}
        stated: given(control.starts_per_hour) and given(control.mean_trip) and given(rated_speed)
        shorter: >-
          control.starts_per_hour * max(control.mean_trip / rated_speed,
          if(given(control.acceleration), 2 * sqrt(control.mean_trip / control.acceleration), 0 s))
        longer: 1 h

  control_distances:
    each: control_distance
    columns:
      stated: {title: *stated}
      part: {title: {en: The lesser distance, es: La distancia menor}, unit: m}
      whole: {title: {en: The distance that holds it, es: La distancia que la contiene}, unit: m}
    cases:
      mean_trip:
        title: {en: the mean trip against the travel, es: el viaje medio frente al recorrido}
        <<: {stated: given(control.mean_trip) and given(travel), part: control.mean_trip, whole: travel}
      slowdown:
        title: {en: the slowdown distance against the travel, es: la distancia de frenado frente al recorrido}
        <<: {stated: given(slowdown_distance) and given(travel), part: slowdown_distance, whole: travel}
      unlocking_zone:
        title: {en: the stopping or levelling accuracy against the unlocking zone, es: la precisión de parada o de nivelación frente a la zona de desenclavamiento}
        stated: given(doors.unlocking_zone) and control.states_accuracy
        <<: {part: control.landing_error, whole: doors.unlocking_zone}

given: {rated_speed: 1 m/s, travel: 18 m}

rules:
  - id: control.speeds-agree
    since: 2
    title: {en: The stated speeds agree with one another, es: Las velocidades indicadas concuerdan entre sí}
    note: &choice
      en: The margins are this checker's choice.
      es: Los márgenes son una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: control
    worst_of: control_speed in control_speeds if control_speed.stated
    require: control_speed.slower <= control_speed.faster
    remedy: &remedy
      en: The first cannot be more than the second. Check both, and their units.
      es: Lo primero no puede superar a lo segundo. Revise los dos, y sus unidades.
    examples:
      - {given: {control.actual_speed: 0.7 m/s}, expect: pass, value: 0.7 m/s}
      - {given: {control.actual_speed: 0.1 m/s}, expect: fail, case: actual}
      - {given: {rated_speed: 0.2 m/s, control.inspection_speed: 0.5 m/s}, expect: fail, limit: 0.21 m/s}
      - {given: {doors: {nudging_speed: 0.18 m/s, closing_speed: 0.03 m/s}}, expect: fail, case: doors}
      - {expect: not_applicable}

  - id: control.times-agree
    since: 2
    title: {en: The stated times agree with the speed and the travel, es: Los tiempos indicados concuerdan con la velocidad y el recorrido}
    note: *choice
    cites: *consistency
    subject: control
    worst_of: control_time in control_times if control_time.stated
    require: control_time.shorter <= control_time.longer
    remedy: *remedy
    examples:
      - {given: {control.travel_time: 2 s}, expect: fail, value: 16.364 s}
      - {given: {control.travel_time: 200 s}, expect: fail, limit: 33.333 s}
      - {given: {control.travel_time: 21 s}, expect: pass}
      - {given: {control.run_time_limit: 2.5 s}, expect: fail, value: 5 s, case: limiter}
      - {given: {control: {starts_per_hour: 240, mean_trip: 15 m}}, expect: pass, limit: 3600 s}
      # Each trip takes 2 * sqrt(8 / 0.08) = 20 s.
      - {given: {control: {starts_per_hour: 240, mean_trip: 8 m, acceleration: 0.08 m/s2}}, expect: fail, value: 4800 s}
      - {expect: not_applicable}

  - id: control.distances-agree
    since: 2
    title: {en: The distances of the control fit within one another, es: Las distancias de la maniobra caben unas en otras}
    cites: *consistency
    subject: control
    worst_of: control_distance in control_distances if control_distance.stated
    require: control_distance.part <= control_distance.whole
    remedy: *remedy
    examples:
      - {given: {control.mean_trip: 18 m}, expect: pass}
      - {given: {control.mean_trip: 80 m}, expect: fail, case: mean_trip}
      - {given: {slowdown_distance: 40 m}, expect: fail, case: slowdown}
      - {given: {control.stopping_accuracy: 5 mm, doors.unlocking_zone: 0.25 mm}, expect: fail, case: unlocking_zone}
      - {expect: not_applicable}

  - id: car.overload-setting-min
    since: 2
    title: {en: The overload device lets the car carry its rated load, es: El detector de sobrecarga deja llevar la carga nominal}
    note:
      en: A device may be set a little low. The limit of 90 % is this checker's choice.
      es: Un detector puede ajustarse algo bajo. El límite del 90 % es una elección de este programa.
    cites: *consistency
    when: given(car.overload_device.trip_load) and given(rated_load)
    require: car.overload_device.trip_load >= 90 % * rated_load
    remedy:
      en: State the whole load in the car at which it acts, and not the excess over the rated load.
      es: Indique toda la carga en cabina con la que actúa, y no el exceso sobre la carga nominal.
    given: {rated_load: 1000 kg}
    examples:
      - {given: {car.overload_device.trip_load: 900 kg}, expect: pass, limit: 900 kg}
      - {given: {car.overload_device.trip_load: 100 kg}, expect: fail}
      - {expect: not_applicable}
