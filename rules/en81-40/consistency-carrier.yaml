# Checks that the sizes of the chair or platform and of its parts agree with one another.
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

  - id: stairlift.overhang
    title: {en: Overhang against the carrier's size, es: Voladizo frente al tamaño del soporte}
    note:
      en: >-
        Beside a rail, the user is half a platform or half a seat away. The carrier's own mass may lie nearer, so the
        bound is a quarter of the platform's width, or 100 mm for a chair. Both are this checker's choice.
      es: >-
        Junto a una guía, el usuario queda a media plataforma o a medio asiento. La masa del soporte puede estar más cerca,
        así que la cota es un cuarto de la anchura de la plataforma, o 100 mm en una silla. Ambas son criterio de este verificador.
    cites: *consistency
    since: 2
    when: given(overhang) and (given(platform.width) or (given(carrier) and carrier == "chair"))
    require: overhang >= if(given(platform.width), platform.width / 4, 100 mm) or guide_rail.under_carrier
    remedy:
      en: Measure overhang from the rail to the centre of mass of the laden chair or platform.
      es: Mida overhang desde la guía hasta el centro de masas de la silla o la plataforma cargada.
    given: {guide_rail.under_carrier: false}
    examples:
      - {given: {platform.width: 800 mm, overhang: 200 mm, guide_rail.under_carrier: ~}, expect: pass}
      - {given: {platform.width: 800 mm, overhang: 199 mm}, expect: fail}
      - {given: {platform.width: 800 mm, overhang: 0 mm, guide_rail.under_carrier: true}, expect: pass}
      - {given: {carrier: chair, overhang: 99 mm}, expect: fail, limit: 100 mm}
      - {given: {carrier: chair}, expect: not_applicable}

  - id: stairlift.carrier-mass
    title: {en: Mass of the carrier against its load, es: Masa del soporte frente a su carga}
    note:
      en: That no chair or platform carries over 40 times its own mass is this checker's choice.
      es: Que ninguna silla o plataforma lleve más de 40 veces su propia masa es criterio de este verificador.
    cites: *consistency
    since: 2
    when: given(carrier_mass) and given(rated_load)
    require: carrier_mass >= rated_load / 40
    remedy: {en: Check carrier_mass against rated_load., es: Compare carrier_mass con rated_load.}
    given: {rated_load: 120 kg}
    examples:
      - {given: {carrier_mass: 3 kg}, expect: pass, limit: 3 kg}
      - {given: {carrier_mass: 2.9 kg}, expect: fail}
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

  - id: stair-ramp.run
    title: {en: Run of a ramp against the platform's length, es: Longitud de la rampa frente a la de la plataforma}
    note:
      en: The ramp travels raised on the platform. That it is no longer than the platform is this checker's choice.
      es: La rampa viaja levantada en la plataforma. Que no sea más larga que ella es criterio de este verificador.
    cites: *consistency
    since: 2
    when: given(ramps.run) and given(platform.length)
    require: ramps.run <= platform.length
    remedy: {en: Check ramps.run against platform.length., es: Compare ramps.run con platform.length.}
    given: {platform.length: 900 mm}
    examples:
      - {given: {ramps.run: 900 mm}, expect: pass}
      - {given: {ramps.run: 901 mm}, expect: fail}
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
