# Checks that the counterweight's mass is possible for its size.
format: 1
kinds: [traction_lift]

given: {car: {width: 1.2 m, depth: 1.6 m}}

rules:
  - id: counterweight.mass-for-size
    since: 2
    title: {en: A counterweight of this size can hold its mass, es: Un contrapeso de estas medidas puede contener su masa}
    note:
      en: The limit is solid lead, 1 m taller than the spacing of the shoes. That metre is this checker's choice.
      es: El límite es plomo macizo, 1 m más alto que la distancia entre guiaderas. Ese metro es una elección de este programa.
    cites:
      consistency: {confirmed: unverified}
    when: >-
      given(counterweight.mass) and given(counterweight.width) and given(counterweight.depth)
      and given(rails.counterweight.shoe_spacing)
    require: >-
      counterweight.mass
      <= 11340 kg/m3 * counterweight.width * counterweight.depth * (rails.counterweight.shoe_spacing + 1 m)
    remedy:
      en: Check the counterweight's mass, width and depth, and the spacing of its shoes.
      es: Revise la masa, el ancho y el fondo del contrapeso, y la distancia entre sus guiaderas.
    given: {counterweight: {width: 0.5 m, depth: 0.1 m}, rails.counterweight.shoe_spacing: 3 m}
    examples:
      - {given: {counterweight.mass: 2268 kg}, expect: pass, limit: 2268 kg}
      - {given: {counterweight.mass: 2400 kg}, expect: fail}
      - {expect: not_applicable}
