# An estimate of what a push across the platform does to the arms. The real stress depends on the bracing.
format: 1
kinds: [scissor_lift]

quantities:
  scissor_arm.sway_stress:
    title: {en: Bending stress from a push across the platform, es: Tensión de flexión por un empuje transversal}
    symbol: σ_y
    unit: MPa
    source: The arms of a stage share the push, each held square at both ends
    formula: >-
      horizontal_force / (2 * scissors.frames) * (scissors.arm_length / 2)
      * if(scissor_arm.is_tube or scissor_arm.is_flat, scissor_arm.section.width / (2 * scissor_arm.section.inertia_y),
      1 / scissor_arm.section.modulus_y)

rules:
  - id: scissor-arm.sway
    title: {en: Stress in an arm with a push across the platform, es: Tensión en un brazo con un empuje transversal}
    note:
      en: It assumes stiff cross-members at both ends of each arm, and leaves out the load that the push moves to one frame.
      es: Supone travesaños rígidos en los dos extremos de cada brazo, y omite la carga que el empuje traslada a una tijera.
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    for_each: scissor_arm in arms
    require: >-
      scissor_arm.rated_stress + scissor_arm.sway_stress
      <= min(0.66 * scissor_arm.yield_strength, 0.5 * scissor_arm.material.tensile_strength)
    remedy: {en: "Use a wider section, or brace the frames.", es: Use un perfil más ancho o arriostre las tijeras.}
    given:
      horizontal_force: 800 N
      scissors: {frames: 2, arm_length: 1 m}
      scissor_arm: {material: A36, section: FLAT 60x20}
      scissor_arm.rated_stress: 140 MPa
    examples:
      - {expect: pass, value: 165 MPa, limit: 165 MPa}
      - given: {scissor_arm.section: {shape: channel, modulus_y: 1 cm3}, scissor_arm.material: A572-50}
        expect: fail
        value: 240 MPa
        limit: 224 MPa

  - id: scissor-arm.sway-yield
    since: 2
    title: {en: Yield of an arm under a push across the platform, es: Fluencia de un brazo por un empuje transversal}
    note:
      en: Stiff cross-members are the best that frames with no diagonals can have. The push alone must not yield the arm even then.
      es: Unos travesaños rígidos son lo mejor que pueden tener unas tijeras sin diagonales. Aun así, el empuje por sí solo no debe plastificar el brazo.
    cites:
      strength: {confirmed: unverified}
    for_each: scissor_arm in arms
    when: given(scissor_arm.section) and given(scissor_arm.material.yield_strength)
    require: scissor_arm.sway_stress <= scissor_arm.yield_strength or scissors.cross_braced
    remedy:
      en: Use a wider section, or brace the frames with diagonals and state scissors.cross_braced.
      es: Use un perfil más ancho, o arriostre las tijeras con diagonales e indique scissors.cross_braced.
    given: {scissor_arm: {material: A36, section: FLAT 60x20}, scissor_arm.sway_stress: 251 MPa}
    examples:
      - {given: {scissor_arm.sway_stress: 250 MPa}, expect: pass, limit: 250 MPa}
      - {given: {scissors.cross_braced: false}, expect: fail}
      - {given: {scissors.cross_braced: true}, expect: pass}
      - {expect: missing, missing: [scissors.cross_braced]}
