# How the ropes' ends are held, and how they share the load.
format: 1
kinds: [traction_lift]

rules:
  - id: rope.termination-strength
    title: {en: Strength of the rope terminations, es: Resistencia de los amarres de los cables}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.2.3, confirmed: unverified}
      en81-20:2020: {clause: 5.5.2.3, confirmed: secondary}
    require: suspension.termination.strength >= 0.80 * suspension.rope.breaking_force
    remedy:
      en: Use terminations rated for this rope.
      es: Use amarres adecuados para este cable.
    given: {suspension.rope.breaking_force: 50 kN}
    examples:
      - {given: {suspension.termination.strength: 40 kN}, expect: pass, limit: 40 kN}
      - {given: {suspension.termination.strength: 39.9 kN}, expect: fail}

  - id: rope.termination-type
    title: {en: Type of the rope terminations, es: Tipo de amarre de los cables}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.2.3.1, confirmed: unverified}
      en81-20:2020:
        clause: 5.5.2.3.1
        confirmed: unverified
        require: suspension.termination.type in ["wedge_socket", "ferrule", "swaged"]
    require: >-
      suspension.termination.type in ["wedge_socket", "ferrule", "filled_socket", "rope_grips", "splice"]
      or claimed(suspension.termination.proven_equivalent)
    remedy:
      en: Use wedge sockets or ferrule-secured eyes.
      es: Use terminales de cuña u ojales con casquillo prensado.
    examples:
      - {given: {suspension.termination.type: wedge_socket}, expect: pass}
      - {given: {suspension.termination.type: ferrule}, expect: pass}
      - {given: {suspension.termination.type: other}, expect: fail}
      - {given: {suspension.termination.type: rope_grips}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {suspension.termination.type: rope_grips}, expect: fail, under: [en81-20:2020]}
      - {given: {suspension.termination.type: swaged}, expect: pass, under: [en81-20:2020]}
      - {given: {suspension.termination: {type: other, proven_equivalent: true}}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {suspension.termination: {type: other, proven_equivalent: true}}, expect: fail, under: [en81-20:2020]}

  - id: rope.termination-grips
    title: {en: Number of rope grips, es: Número de sujetacables}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.2.3.1, confirmed: unverified}
    when: suspension.termination.type == "rope_grips"
    require: suspension.termination.grips >= 3
    remedy:
      en: Fit three grips or more at each end.
      es: Monte tres sujetacables o más en cada extremo.
    given: {suspension.termination.type: rope_grips}
    examples:
      - {given: {suspension.termination.grips: 3}, expect: pass}
      - {given: {suspension.termination.grips: 2}, expect: fail}
      - {given: {suspension.termination.type: splice}, expect: not_applicable}

  - id: rope.equaliser
    title: {en: Automatic equaliser of rope tensions, es: Igualador automático de la tensión de los cables}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.5.1, confirmed: unverified}
      en81-20:2020: {clause: 5.5.5.1, confirmed: unverified}
    require: suspension.equaliser != "none"
    remedy:
      en: Fit springs or another equaliser at one end of the ropes.
      es: Monte muelles u otro igualador en un extremo de los cables.
    examples:
      - {given: {suspension.equaliser: levers}, expect: pass}
      - {given: {suspension.equaliser: none}, expect: fail}
      - {expect: missing}

  - id: rope.equaliser-springs
    title: {en: Equalising springs in compression, es: Muelles igualadores a compresión}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.5.2, confirmed: unverified}
      en81-20:2020: {clause: 5.5.5.2, confirmed: unverified}
    when: suspension.equaliser in ["compression_springs", "tension_springs"]
    require: suspension.equaliser == "compression_springs"
    remedy:
      en: Use springs that work in compression.
      es: Use muelles que trabajen a compresión.
    examples:
      - {given: {suspension.equaliser: compression_springs}, expect: pass}
      - {given: {suspension.equaliser: tension_springs}, expect: fail}
      - {given: {suspension.equaliser: levers}, expect: not_applicable}

  - id: rope.stretch-switch
    title: {en: Switch for the stretch of one of two ropes, es: Contacto de alargamiento con dos cables}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.5.3, confirmed: secondary}
      en81-20:2020: {clause: 5.5.5.3 a), confirmed: secondary}
    when: suspension.count == 2
    require: suspension.stretch_switch
    remedy:
      en: Fit a safety switch that detects unequal stretch, or add a third rope.
      es: Monte un contacto de seguridad que detecte el alargamiento desigual, o añada un tercer cable.
    given: {suspension.count: 2}
    examples:
      - {given: {suspension.stretch_switch: true}, expect: pass}
      - {given: {suspension.stretch_switch: false}, expect: fail}
      - {given: {suspension.count: 3}, expect: not_applicable}
