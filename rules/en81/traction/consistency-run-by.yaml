# The two run-bys of the counterweight. The headroom rests on the greater, so it must not be typed too small.
format: 1
kinds: [traction_lift]

rules:
  - id: drawing.run-bys-in-order
    since: 2
    title: {en: The least run-by is not more than the greatest, es: El menor recorrido libre no supera al mayor}
    cites:
      consistency: {confirmed: unverified}
    when: given(buffers.counterweight.run_by) and given(buffers.counterweight.greatest_run_by)
    require: buffers.counterweight.run_by <= buffers.counterweight.greatest_run_by
    remedy:
      en: Check both. The greatest run-by is that with new or freshly shortened ropes.
      es: Revise los dos. El mayor recorrido libre es el que hay con cables nuevos o recién acortados.
    examples:
      - {given: {buffers.counterweight: {run_by: 130 mm, greatest_run_by: 130 mm}}, expect: pass}
      - {given: {buffers.counterweight: {run_by: 131 mm, greatest_run_by: 130 mm}}, expect: fail}
