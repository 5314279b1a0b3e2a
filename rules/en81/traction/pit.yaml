# The screen of the counterweight.
format: 1
kinds: [traction_lift]

rules:
  - id: pit.screen-height
    title: {en: Height of the counterweight screen, es: Altura de la pantalla del contrapeso}
    cites:
      en81-1:1998: {clause: "5.6.1", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.5.1", confirmed: secondary}
    require: pit.counterweight_screen.upper_edge >= if(standard == "en81-20:2020", 2.0 m, 2.5 m)
    remedy: {en: Fit a rigid screen that reaches higher., es: Monte una pantalla rígida que llegue más arriba.}
    examples:
      - {given: {pit.counterweight_screen.upper_edge: 2.5 m}, under: [en81-1:1998], expect: pass, limit: 2.5 m}
      - {given: {pit.counterweight_screen.upper_edge: 2.49 m}, under: [en81-1:1998], expect: fail}
      - {given: {pit.counterweight_screen.upper_edge: 2 m}, under: [en81-20:2020], expect: pass, limit: 2 m}
      - {given: {pit.counterweight_screen.upper_edge: 1.99 m}, under: [en81-20:2020], expect: fail}
      - {given: {pit.counterweight_screen: none}, expect: fail}

  - id: pit.screen-lower-edge
    title: {en: Gap under the counterweight screen, es: Abertura bajo la pantalla del contrapeso}
    cites:
      en81-1:1998: {clause: "5.6.1", confirmed: unverified}
      en81-20:2020: {clause: "5.2.5.5.1", confirmed: secondary}
    when: fitted(pit.counterweight_screen)
    require: pit.counterweight_screen.lower_edge <= 0.30 m
    remedy: {en: Extend the screen downwards., es: Prolongue la pantalla hacia abajo.}
    examples:
      - {given: {pit.counterweight_screen.lower_edge: 0.30 m}, expect: pass, limit: 0.30 m}
      - {given: {pit.counterweight_screen.lower_edge: 0.31 m}, expect: fail}
      - {given: {pit.counterweight_screen: none}, expect: not_applicable}

  - id: pit.screen-width
    title: {en: Width of the counterweight screen, es: Anchura de la pantalla del contrapeso}
    cites:
      en81-1:1998: {clause: "5.6.1", confirmed: unverified}
      en81-20:2020:
        clause: "5.2.5.5.1"
        confirmed: secondary
        require: pit.counterweight_screen.width >= counterweight.width
    when: fitted(pit.counterweight_screen)
    require: pit.counterweight_screen.width >= counterweight.width + 2 * 0.10 m
    remedy: {en: Widen the screen., es: Ensanche la pantalla.}
    given: {counterweight.width: 0.8 m}
    examples:
      - {given: {pit.counterweight_screen.width: 1 m}, under: [en81-1:1998], expect: pass, limit: 1 m}
      - {given: {pit.counterweight_screen.width: 0.99 m}, under: [en81-1:1998], expect: fail}
      - {given: {pit.counterweight_screen.width: 0.8 m}, under: [en81-20:2020], expect: pass, limit: 0.8 m}
      - {given: {pit.counterweight_screen.width: 0.79 m}, under: [en81-20:2020], expect: fail}
      - {given: {pit.counterweight_screen: none}, expect: not_applicable}
