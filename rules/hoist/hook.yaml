format: 1
kinds: [rope_hoist]

given: {rated_load: 1000 kg}

rules:
  - id: hoist-hook.capacity
    title: {en: Working load limit of the hook, es: Carga máxima de utilización del gancho}
    cites:
      maker: {confirmed: unverified}
    require: hook.capacity >= load_factor * rated_load
    remedy: &larger {en: Use a larger hook., es: Use un gancho mayor.}
    examples:
      - {given: {hook.capacity: 1200 kg, load_factor: 1.2}, expect: pass}
      - {given: {hook.capacity: 1200 kg, load_factor: 1.3}, expect: fail, limit: 1300 kg}

  - id: hoist-hook.design-factor
    title: {en: Factor of the hook on breaking, es: Coeficiente del gancho a rotura}
    cites:
      asme-b30.16: {clause: Chapter 16-1, confirmed: unverified}
    require: hook.breaking_force / (g * rated_load) >= 5
    remedy: *larger
    examples:
      - {given: {hook.breaking_force: 49.05 kN}, expect: pass, value: 5}
      - {given: {hook.breaking_force: 49 kN}, expect: fail}

  - id: hoist-hook.breaking
    since: 2
    title: {en: Breaking of the hook, es: Rotura del gancho}
    note:
      en: The hook must bear its design load with required_factor, and the static test load.
      es: El gancho debe soportar su carga de cálculo con required_factor, y la carga de la prueba estática.
    cites:
      strength: {confirmed: unverified}
    when: given(hook.breaking_force) and given(rated_load)
    require: hook.breaking_force >= g * rated_load * max(required_factor * load_factor, static_test_ratio)
    remedy: *larger
    given: {load_factor: 1.1}
    examples:
      - {given: {hook.breaking_force: 12262.5 N}, expect: pass, limit: 12262.5 N}
      - {given: {hook.breaking_force: 21 kN, required_factor: 2}, expect: fail, limit: 21582 N}
      - {given: {hook.breaking_force: 12 kN, load_factor: ~}, expect: fail}
      - {expect: not_applicable}

  - id: hoist-hook.ratings
    since: 2
    title: {en: Breaking force of the hook against its working load limit, es: Carga de rotura del gancho frente a su carga máxima de utilización}
    note:
      en: Hooks break at four or five times their limit, and more for heavy duty. The bounds of 2 and 25 are this checker's choice.
      es: Los ganchos rompen a cuatro o cinco veces su límite, y más en servicio pesado. Las cotas de 2 y 25 son una elección de este programa.
    cites:
      consistency: {confirmed: unverified}
    when: given(hook.breaking_force) and given(hook.capacity)
    require: hook.breaking_force >= 2 * g * hook.capacity and hook.breaking_force <= 25 * g * hook.capacity
    remedy:
      en: Check the hook's breaking force and capacity against its maker's data.
      es: Compare la carga de rotura y la capacidad del gancho con los datos de su fabricante.
    given: {hook.capacity: 1000 kg}
    examples:
      - {given: {hook.breaking_force: 19.62 kN}, expect: pass, limit: 19.62 kN}
      - {given: {hook.breaking_force: 19 kN}, expect: fail}
      - {given: {hook.breaking_force: 490 kN}, expect: fail, limit: 245.25 kN}
      - {expect: not_applicable}

  - id: hoist-hook.latch
    title: {en: Safety latch of the hook, es: Pestillo de seguridad del gancho}
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    require: hook.latch
    remedy:
      en: Use a hook with a latch.
      es: Use un gancho con pestillo.
    examples:
      - {given: {hook.latch: true}, expect: pass}
      - {given: {hook.latch: false}, expect: fail}

not_checked:
  - topic: {en: Factor of 5 in the other load-bearing parts, es: Coeficiente 5 en las demás piezas portantes}
    reason:
      en: It is checked for the rope and the hook. Other parts are held to their own methods and required_factor.
      es: Se comprueba en el cable y el gancho. Las demás piezas siguen sus propios métodos y required_factor.
    cites:
      asme-b30.16: {clause: Chapter 16-1, confirmed: unverified}
  - topic: {en: Stresses in the hook, es: Tensiones en el gancho}
    reason: {en: The hook is taken at its maker's rating., es: Se acepta la carga que declara su fabricante.}
    cites:
      en14492-2:2006: {clause: "5.6", confirmed: primary}
