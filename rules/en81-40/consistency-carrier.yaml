# The sizes of the chair or platform and of its parts, against each other.
format: 1
kinds: [stairlift]

rules:
  - id: stairlift.carrier-parts
    title: {en: Parts that suit a chair, es: Piezas propias de una silla}
    note:
      en: No rule for platforms runs on a chair, so a wrong carrier would leave their parts unchecked.
      es: Las reglas de plataformas no se aplican a una silla; con un soporte equivocado, sus piezas quedarían sin comprobar.
    cites: &consistency
      consistency: {confirmed: unverified}
    since: 2
    when: given(carrier) and carrier == "chair"
    require: not given(platform.length) and not given(platform.width) and not given(barrier_arms)
    remedy:
      en: Set carrier to standing or wheelchair, or remove platform and barrier_arms.
      es: Ponga carrier en standing o wheelchair, o quite platform y barrier_arms.
    given: {carrier: chair}
    examples:
      - {expect: pass}
      - {given: {barrier_arms: none}, expect: pass}
      - {given: {platform.length: 900 mm}, expect: fail}
      - {given: {platform.width: 700 mm}, expect: fail}
      - {given: {barrier_arms.height: 900 mm}, expect: fail}
      - {given: {carrier: standing}, expect: not_applicable}

  - id: stair-platform.overhang
    title: {en: Overhang against the platform's width, es: Voladizo frente a la anchura de la plataforma}
    note:
      en: >-
        Beside a rail, the load stands at least half the width away. The platform's own mass may lie nearer, so a quarter
        is the bound, which is this checker's choice.
      es: >-
        Junto a una guía, la carga queda al menos a media anchura. La masa de la plataforma puede estar más cerca, así que
        la cota es un cuarto, que es criterio de este verificador.
    cites: *consistency
    since: 2
    subject: platform
    when: given(overhang) and given(platform.width)
    require: overhang >= platform.width / 4 or guide_rail.under_carrier
    remedy:
      en: Measure overhang from the rail to the centre of mass of the laden platform.
      es: Mida overhang desde la guía hasta el centro de masas de la plataforma cargada.
    given: {platform.width: 800 mm, guide_rail.under_carrier: false}
    examples:
      - {given: {overhang: 200 mm, guide_rail.under_carrier: ~}, expect: pass}
      - {given: {overhang: 199 mm}, expect: fail}
      - {given: {overhang: 0 mm, guide_rail.under_carrier: true}, expect: pass}
      - {expect: not_applicable}

  - id: stair-ramp.length
    title: {en: Raised height against the ramp's length, es: Altura levantada frente a la longitud de la rampa}
    note:
      en: A raised ramp stands no higher than it is long. Half as much again, for its hinge and flap, is this checker's choice.
      es: Una rampa levantada no es más alta que larga. El 50 % añadido, por su bisagra y su solapa, es criterio de este verificador.
    cites: *consistency
    since: 2
    when: given(ramps.raised_height) and given(ramps.run) and given(ramps.rise)
    require: ramps.raised_height <= 1.5 * hypot(ramps.run, ramps.rise)
    remedy: {en: Check raised_height against the run and the rise., es: Compare raised_height con run y rise.}
    given: {ramps.run: 120 mm, ramps.rise: 50 mm}
    examples:
      - {given: {ramps.raised_height: 195 mm}, expect: pass}
      - {given: {ramps.raised_height: 196 mm}, expect: fail}
      - {expect: not_applicable}

  - id: stair-edges.surface-area
    title: {en: Sensitive surface against the carrier's size, es: Superficie sensible frente al tamaño del soporte}
    note:
      en: >-
        A large surface may take a higher force. The bounds are this checker's choice: 0.6 m2 under a chair, and under a
        platform twice its floor and 0.25 m2 for its ramps and carriage.
      es: >-
        Una superficie grande admite más fuerza. Las cotas son criterio de este verificador: 0,6 m2 bajo una silla y, bajo una
        plataforma, el doble de su suelo más 0,25 m2 por las rampas y el carro.
    cites: *consistency
    since: 2
    when: >-
      given(sensitive_edges.surface_area) and given(carrier)
      and (carrier == "chair" or (given(platform.length) and given(platform.width)))
    require: >-
      sensitive_edges.surface_area <= if(carrier == "chair", 0.6 m2, 2 * platform.length * platform.width + 0.25 m2)
    remedy:
      en: Check surface_area against the underside of the chair or platform.
      es: Compare surface_area con la cara inferior de la silla o la plataforma.
    examples:
      - {given: {carrier: chair, sensitive_edges.surface_area: 0.6 m2}, expect: pass}
      - {given: {carrier: chair, sensitive_edges.surface_area: 0.61 m2}, expect: fail}
      - given: {carrier: standing, platform: {length: 400 mm, width: 350 mm}, sensitive_edges.surface_area: 0.54 m2}
        expect: fail
        limit: 0.53 m2
      - {given: {carrier: standing, sensitive_edges.surface_area: 1 m2}, expect: not_applicable}
