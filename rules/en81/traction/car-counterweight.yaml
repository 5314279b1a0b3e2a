# The fillers of the counterweight.
format: 1
kinds: [traction_lift]

rules:
  - id: counterweight.fillers
    title: {en: Retention of the counterweight's fillers, es: Sujeción de las pesas del contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.18.1", confirmed: unverified}
      en81-20:2020:
        clause: "5.4.11.2"
        confirmed: unverified
        require: counterweight.fillers.held_by == "frame"
    when: fitted(counterweight.fillers)
    require: >-
      counterweight.fillers.held_by == "frame"
      or (counterweight.fillers.held_by == "tie_rods" and counterweight.fillers.metal
      and counterweight.fillers.tie_rods >= 2 and rated_speed <= 1 m/s)
    remedy: {en: Secure the fillers in a frame., es: Sujete las pesas en un bastidor.}
    given: {rated_speed: 1 m/s, counterweight.fillers: {held_by: tie_rods, tie_rods: 2, metal: true}}
    examples:
      - {given: {counterweight.fillers.held_by: frame}, expect: pass}
      - {given: {counterweight.fillers.held_by: none}, expect: fail}
      - {under: [en81-1:1985, en81-1:1998], expect: pass}
      - {under: [en81-20:2020], expect: fail}
      - {given: {rated_speed: 1.01 m/s}, expect: fail}
      - {given: {counterweight.fillers.tie_rods: 1}, expect: fail}
      - {given: {counterweight.fillers.metal: false}, expect: fail}
      - {given: {counterweight.fillers: none}, expect: not_applicable}
