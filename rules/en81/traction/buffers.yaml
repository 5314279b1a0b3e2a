# The masses on the buffers of car and counterweight, and the final limit switch ahead of each.
format: 1
kinds: [traction_lift]

quantities:
  buffer.least_mass:
    title: {en: Least mass on one buffer, es: Masa mínima sobre un amortiguador}
    symbol: m_min
    unit: kg
    formula: if(buffer == buffers.car, car.mass, counterweight.mass) / buffer.count
  buffer.stopped_mass:
    title: {en: Mass that the buffers stop, es: Masa que detienen los amortiguadores}
    symbol: M
    unit: kg
    formula: if(buffer == buffers.car, car.carried_mass + rated_load, counterweight.mass)

rules:
  - id: buffer.final-limit
    title: {en: Final limit switch ahead of the buffer, es: Final de carrera antes del amortiguador}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 10.5.1, confirmed: unverified}
      en81-20:2020: {clause: 5.12.2.1, confirmed: secondary}
    for_each: buffer in buffers
    require: fitted(buffer.final_limit_switch) and buffer.final_limit_switch.overtravel < buffer.worst_run_by
    when: fitted(buffer)
    remedy:
      en: Fit a final limit switch that acts before the buffer is touched, or lengthen the run-by.
      es: Monte un final de carrera que actúe antes de tocar el amortiguador, o aumente la holgura hasta él.
    given: {buffer.run_by: 150 mm}
    examples:
      - {given: {buffer.final_limit_switch.overtravel: 149 mm}, expect: pass}
      - {given: {buffer.final_limit_switch.overtravel: 150 mm}, expect: fail}
      - {given: {buffer.final_limit_switch: none}, expect: fail}
      - {expect: missing}
