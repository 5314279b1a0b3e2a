# Checks that the pulleys' inertias and arcs, and the falls of rope, agree with the sizes of the wheels.
format: 1
kinds: [traction_lift]

rules:
  - id: pulley.inertia-for-size
    since: 2
    title:
      en: A pulley's inertia lies between those of a plastic rim and a solid steel disc
      es: La inercia de una polea está entre la de una llanta de plástico y la de un disco macizo de acero
    note:
      en: >-
        The rim is as wide as the ropes and as thick as one. The disc is three diameters wide for each rope and 100 mm
        more. Both are this checker's choice. An inertia of zero means that it is left out.
      es: >-
        La llanta es tan ancha como los cables y tan gruesa como uno. El disco tiene tres diámetros de ancho por cable y
        100 mm más. Ambos son una elección de este programa. Una inercia nula significa que no se cuenta.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: pulleys
    when: given(pulleys) and suspension.states_ropes and suspension.rope.is_round
    worst_of: pulley in pulleys if pulley.inertia > 0 kg*m2 and given(pulley.diameter)
    require: >-
      pulley.inertia
      <= steel_density * pi / 32 * pulley.diameter^4 * (3 * suspension.count * suspension.rope.diameter + 100 mm)
      and pulley.inertia >= 1100 kg/m3 * pi / 4 * pulley.diameter^3 * suspension.count * suspension.rope.diameter^2
    remedy:
      en: Check the inertia and its unit. A maker's GD2 is four times the inertia.
      es: Revise la inercia y su unidad. El GD2 de un fabricante es cuatro veces la inercia.
    given: {pulley.diameter: 500 mm, suspension: {count: 5, rope: {diameter: 10 mm}}}
    examples:
      # A disc 250 mm wide weighs 385.3 kg, and m r^2 / 2 is 12.04 kg*m2.
      - {given: {pulley.inertia: 24 kg*m2}, expect: fail, limit: 12.042 kg*m2}
      - {given: {pulley.inertia: 12.0417491849 kg*m2}, expect: pass}
      # A rim of 1100 * pi * 0.5 * 0.05 * 0.01 = 0.864 kg, at a radius of 0.25 m.
      - {given: {pulley.inertia: 0.002 kg*m2}, expect: fail, limit: 0.054 kg*m2}
      - {given: {pulley.inertia: 0 kg*m2}, expect: not_applicable}
      - {given: {pulley.inertia: 24 kg*m2, suspension.count: ~}, expect: not_applicable}

  - id: pulley.arc-below-axis
    since: 2
    title:
      en: The arc below the pulley's axis agrees with its wrap and position
      es: El arco bajo el eje de la polea concuerda con su abrazamiento y su posición
    note:
      en: >-
        At most half a turn lies above the axis. A pulley that car or counterweight hangs by has its arc below the
        axis; half of it is accepted, by this checker's choice.
      es: >-
        Sobre el eje cabe como mucho media vuelta. La polea de la que cuelga la cabina o el contrapeso tiene su arco
        bajo el eje; este programa elige admitir la mitad.
    cites: *consistency
    subject: pulleys
    when: given(pulleys)
    worst_of: pulley in pulleys if given(pulley.wrap_angle) and given(pulley.wrap_below_axis) and pulley.wrap_angle > 120 deg
    require: >-
      pulley.wrap_below_axis >= if(given(pulley.position) and pulley.position in ["car", "counterweight"],
      pulley.wrap_angle / 2, max(pulley.wrap_angle - 180 deg, 0 deg))
    remedy:
      en: Check wrap_below_axis, which decides how many rope retainers the pulley needs.
      es: Revise wrap_below_axis, que decide cuántos retenedores de cable necesita la polea.
    given: {pulley: {wrap_angle: 180 deg, wrap_below_axis: 90 deg, position: car}}
    examples:
      - {expect: pass, limit: 90 deg}
      - {given: {pulley.wrap_angle: 122 deg, pulley.wrap_below_axis: 0 deg}, expect: fail}
      - {given: {pulley: {wrap_angle: 250 deg, wrap_below_axis: 0 deg}}, expect: fail, limit: 70 deg}
      - {given: {pulley.wrap_angle: 120 deg}, expect: not_applicable}

  - id: sheave.rope-spacing
    since: 2
    title:
      en: With no fixed pulley, the falls hang about a sheave's diameter apart
      es: Sin polea fija, los ramales cuelgan separados cerca de un diámetro de la polea de tracción
    note:
      en: The falls may lean inwards, so half the diameter is accepted, by this checker's choice.
      es: Los ramales pueden inclinarse hacia dentro, y este programa elige admitir medio diámetro.
    cites: *consistency
    when: >-
      sheave.has_layout and given(sheave.diameter) and given(pulleys)
      and all(given(pulley.position) and pulley.position in ["car", "counterweight"] for pulley in pulleys)
    require: sheave.rope_spacing >= sheave.diameter / 2
    remedy:
      en: Check the spacing of the falls, or list the pulley that draws them together.
      es: Revise la separación de los ramales, o enumere la polea que los acerca.
    given: {sheave.diameter: 560 mm, pulleys: {}}
    examples:
      - {given: {sheave.rope_spacing: 280 mm}, expect: pass, limit: 280 mm}
      - {given: {sheave.rope_spacing: 56 mm}, expect: fail}
      - {given: {sheave.rope_spacing: 56 mm, pulleys.deflector.position: car_side}, expect: not_applicable}
