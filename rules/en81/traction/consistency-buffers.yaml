# The least mass that each buffer is known to carry, and a check of its final limit switch against the accuracy of
# stopping.
format: 1
kinds: [traction_lift]

quantities:
  buffer.known_mass:
    title: {en: "Mass on one buffer, as far as stated", es: "Masa sobre un amortiguador, según lo indicado"}
    unit: kg
    formula: >-
      if(buffer == buffers.car and (given(car.mass) or car.lists_parts), car.mass + if(given(rated_load), rated_load, 0 kg),
      buffer == buffers.counterweight and given(counterweight.mass), counterweight.mass, 0 kg) / buffer.count

rules:
  - id: buffer.final-limit-min
    since: 2
    title:
      en: The final limit switch lies beyond where the car stops in service
      es: El final de carrera queda más allá de donde para la cabina en servicio
    cites:
      consistency: {confirmed: unverified}
    for_each: buffer in buffers
    when: given(buffer.final_limit_switch.overtravel) and control.states_accuracy
    require: buffer.final_limit_switch.overtravel >= control.landing_error
    remedy:
      en: The switch would act within the stopping or levelling accuracy. Check its overtravel.
      es: El interruptor actuaría dentro de la precisión de parada o de nivelación. Revise su sobrerrecorrido.
    given: {control: {stopping_accuracy: 5 mm, levelling_accuracy: 12 mm}}
    examples:
      - {given: {buffer.final_limit_switch.overtravel: 12 mm}, expect: pass, limit: 12 mm}
      - {given: {buffer.final_limit_switch.overtravel: 10 mm}, expect: fail}
      - {given: {buffer.final_limit_switch.overtravel: 10 mm, control: ~}, expect: not_applicable}
