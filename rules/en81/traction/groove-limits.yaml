# The shapes of groove for which the friction formulas hold.
format: 1
kinds: [traction_lift]

rules:
  - id: groove.undercut
    title: {en: Undercut angle, es: Ángulo de la entalla}
    cites:
      en81-1:1998: {clause: M.2.2.1.1, confirmed: secondary, severity: advisory, require: sheave.groove.undercut <= 106 deg}
      en81-20:2020: {clause: EN 81-50 5.11.2.3.1, confirmed: secondary}
    when: not given(suspension.type) or suspension.type != "coated_belt"
    require: sheave.groove.undercut <= 105 deg
    remedy:
      en: Narrow the undercut, and gain traction from more wrap or compensation.
      es: Reduzca la entalla y gane adherencia con más abrazamiento o compensación.
    examples:
      - {given: {sheave.groove.undercut: 105 deg}, expect: pass}
      - {given: {sheave.groove.undercut: 106 deg}, expect: pass, under: [en81-1:1998]}
      - {given: {sheave.groove.undercut: 106 deg}, expect: fail, under: [en81-20:2020]}
      - {given: {sheave.groove.undercut: 106.1 deg}, expect: fail}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}

  - id: groove.u-angle
    title: {en: Angle of a round groove, es: Ángulo de una garganta semicircular}
    cites:
      en81-1:1998: {clause: M.2.2.1.1, confirmed: unverified}
      en81-20:2020: {clause: EN 81-50 5.11.2.3.1.1, confirmed: secondary}
    note:
      en: Some read this limit as a recommendation. It is kept as a requirement, as a smaller angle flatters the traction.
      es: Hay quien lee este límite como recomendación. Se mantiene como requisito, pues un ángulo menor sobrestima la adherencia.
    when: sheave.groove.type == "u" and (not given(suspension.type) or suspension.type != "coated_belt")
    require: sheave.groove.angle >= 25 deg
    remedy:
      en: Open the flanks of the groove.
      es: Abra los flancos de la garganta.
    given: {sheave.groove.type: u}
    examples:
      - {given: {sheave.groove.angle: 25 deg}, expect: pass}
      - {given: {sheave.groove.angle: 24.9 deg}, expect: fail}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
      - {given: {sheave.groove.type: v}, expect: not_applicable}

  - id: groove.v-angle
    title: {en: Angle of a V groove, es: Ángulo de una garganta en V}
    cites:
      en81-1:1998: {clause: M.2.2.1.2, confirmed: unverified}
      en81-20:2020: {clause: EN 81-50 5.11.2.3.1.2, confirmed: secondary}
    when: sheave.groove.type == "v" and (not given(suspension.type) or suspension.type != "coated_belt")
    require: sheave.groove.angle >= 35 deg
    remedy:
      en: Use a wider V.
      es: Use una V más abierta.
    given: {sheave.groove.type: v}
    examples:
      - {given: {sheave.groove.angle: 35 deg}, expect: pass}
      - {given: {sheave.groove.angle: 34.9 deg}, expect: fail}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
      - {given: {sheave.groove.type: u}, expect: not_applicable}

  - id: groove.v-hardened-or-undercut
    title: {en: Hardening or undercut of a V groove, es: Temple o entalla de una garganta en V}
    cites:
      en81-1:1998: {clause: M.2.2.1.2, confirmed: unverified}
      en81-20:2020: {clause: EN 81-50 5.11.2.3.1.2, confirmed: secondary}
    when: sheave.groove.type == "v" and (not given(suspension.type) or suspension.type != "coated_belt")
    require: sheave.groove.hardened or sheave.groove.undercut != 0 deg
    remedy:
      en: Harden the groove or undercut it, so that wear does not take its grip away.
      es: Temple la garganta o hágale una entalla, para que el desgaste no le quite agarre.
    given: {sheave.groove.type: v}
    examples:
      - {given: {sheave.groove.hardened: true, sheave.groove.undercut: 0 deg}, expect: pass}
      - {given: {sheave.groove.hardened: false, sheave.groove.undercut: 90 deg}, expect: pass}
      - {given: {sheave.groove.hardened: false, sheave.groove.undercut: 0 deg}, expect: fail}
      - {given: {sheave.groove.undercut: 0 deg}, expect: missing}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
      - {given: {sheave.groove.type: u}, expect: not_applicable}

not_checked:
  - topic: {en: Greatest undercut and least V angle, es: Entalla máxima y ángulo mínimo de la V}
    reason:
      en: It is not known whether this edition limits them.
      es: No se sabe si esta edición los limita.
    cites:
      en81-1:1985: {confirmed: unverified}
