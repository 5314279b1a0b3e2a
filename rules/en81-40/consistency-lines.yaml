# Checks that the strengths of ropes and chains are possible for their sizes.
format: 1
kinds: [stairlift]

quantities:
  drive_rope_circle:
    title: {en: Area of the circle round the rope, es: Área del círculo circunscrito al cable}
    symbol: A_0
    unit: mm2
    formula: pi * drive.ropes.rope.diameter^2 / 4
  drive_rope_wire_strength:
    title: {en: "Grade of the strongest wires, or else the highest grade", es: "Grado de los alambres más resistentes o, en su defecto, el mayor"}
    symbol: R_r
    unit: MPa
    formula:
      - {when: not given(drive.ropes.rope.grade) or drive.ropes.rope.grade == "2160", value: 2160 MPa}
      - {when: drive.ropes.rope.grade == "1960", value: 1960 MPa}
      - {when: drive.ropes.rope.grade == "1570", value: 1570 MPa}
      - value: 1770 MPa
  greatest_chain_force:
    title: {en: Greatest breaking force for the chain's pitch, es: Mayor carga de rotura para el paso de la cadena}
    symbol: F_max
    unit: kN
    formula: 500 MPa * drive.chain.pitch^2

rules:
  - id: stair-rope.force-for-size
    title: {en: Breaking force against the rope's size, es: Carga de rotura frente al tamaño del cable}
    note:
      en: The margins are this checker's choice. Wires fill at most 85 % of the rope's circle, and a stated area may be 20 % short.
      es: Los márgenes son criterio de este verificador. Los alambres llenan como mucho el 85 % del círculo del cable, y a la sección indicada se le añade un 20 %.
    cites: &consistency
      consistency: {confirmed: unverified}
    since: 2
    when: given(drive.ropes.rope.breaking_force) and given(drive.ropes.rope.diameter)
    require: >-
      drive.ropes.rope.breaking_force <= drive_rope_wire_strength * min(85 % * drive_rope_circle,
      if(given(drive.ropes.rope.metallic_area), 120 % * drive.ropes.rope.metallic_area, drive_rope_circle))
    remedy:
      en: Check the breaking force of one rope against its diameter, grade and metallic area.
      es: Compare la carga de rotura de un cable con su diámetro, su grado y su sección metálica.
    # 85 % of the circle is 24.033 mm2.
    given: {drive.ropes.rope.diameter: 6 mm, drive.ropes.rope.breaking_force: 40 kN}
    examples:
      - {expect: pass, limit: 51.91 kN}
      - {given: {drive.ropes.rope.grade: "1960"}, expect: pass, limit: 47.105 kN}
      - {given: {drive.ropes.rope.grade: 1370/1770}, expect: pass, limit: 42.539 kN}
      - {given: {drive.ropes.rope.grade: "1570"}, expect: fail, limit: 37.732 kN}
      - {given: {drive.ropes.rope.metallic_area: 15 mm2, drive.ropes.rope.breaking_force: 38.88 kN}, expect: pass, limit: 38.88 kN}
      - {given: {drive.ropes.rope.diameter: ~}, expect: not_applicable}

  - id: stair-rope.steel-for-size
    title: {en: Metallic area and mass against the rope's size, es: Sección metálica y masa frente al tamaño del cable}
    note:
      en: Neither can exceed that of a solid steel bar of the rope's diameter.
      es: Ninguna puede superar la de una barra maciza de acero del diámetro del cable.
    cites: *consistency
    since: 2
    subject: drive.ropes.rope
    when: given(drive.ropes.rope.diameter) and (given(drive.ropes.rope.metallic_area) or given(drive.ropes.rope.mass_per_length))
    require: >-
      max(if(given(drive.ropes.rope.metallic_area), drive.ropes.rope.metallic_area, 0 mm2),
      if(given(drive.ropes.rope.mass_per_length), drive.ropes.rope.mass_per_length / (7850 kg/m3), 0 mm2))
      <= drive_rope_circle
    remedy:
      en: Check the metallic area and the mass of one rope against its diameter.
      es: Compare la sección metálica y la masa de un cable con su diámetro.
    given: {drive.ropes.rope.diameter: 10 mm}
    examples:
      - {given: {drive.ropes.rope.metallic_area: 78.53981633974 mm2}, expect: pass, limit: 78.54 mm2}
      - {given: {drive.ropes.rope.metallic_area: 79 mm2}, expect: fail}
      - {given: {drive.ropes.rope.mass_per_length: 0.628 kg/m}, expect: fail, value: 80 mm2}
      - {expect: not_applicable}

  - id: stair-rope.termination-for-size
    title: {en: Strength of the terminations against the rope's, es: Resistencia de los amarres frente a la del cable}
    note:
      en: A fitting may be stronger than its rope. That none is five times as strong is this checker's choice.
      es: Un terminal puede resistir más que su cable. Que ninguno resista cinco veces más es criterio de este verificador.
    cites: *consistency
    since: 2
    when: given(drive.ropes.termination_strength) and given(drive.ropes.rope.breaking_force)
    require: drive.ropes.termination_strength <= 5 * drive.ropes.rope.breaking_force
    remedy:
      en: State the force at which one rope pulls out of its fitting or breaks there.
      es: Indique la fuerza con la que un cable se sale de su terminal o se rompe en él.
    given: {drive.ropes.rope.breaking_force: 20 kN}
    examples:
      - {given: {drive.ropes.termination_strength: 100 kN}, expect: pass}
      - {given: {drive.ropes.termination_strength: 101 kN}, expect: fail}
      - {expect: not_applicable}

  - id: stair-chain.force-for-pitch
    title: {en: Strengths of the chain against its pitch, es: Resistencias de la cadena frente a su paso}
    note:
      en: >-
        Pins and plates grow with the pitch, and end fixings and thrust pass through the same pins. A standard triple
        chain breaks at under 300 MPa times its pitch squared; 500 MPa is this checker's choice.
      es: >-
        Los pernos y las mallas crecen con el paso, y los amarres y el empuje cargan los mismos pernos. Una cadena triple
        normalizada rompe con menos de 300 MPa por su paso al cuadrado; 500 MPa es criterio de este verificador.
    cites: *consistency
    since: 2
    subject: drive.chain
    when: >-
      given(drive.chain.pitch) and (given(drive.chain.breaking_force) or given(drive.chain.termination_strength)
      or given(drive.chain.buckling_force))
    require: >-
      max(if(given(drive.chain.breaking_force), drive.chain.breaking_force, 0 N),
      if(given(drive.chain.termination_strength), drive.chain.termination_strength, 0 N),
      if(given(drive.chain.buckling_force), drive.chain.buckling_force, 0 N)) <= greatest_chain_force
    remedy:
      en: Check breaking_force, termination_strength and buckling_force, each for one chain, against the pitch.
      es: Compare breaking_force, termination_strength y buckling_force, cada una de una sola cadena, con el paso.
    given: {drive.chain.pitch: 10 mm}
    examples:
      - {given: {drive.chain.breaking_force: 50 kN}, expect: pass}
      - {given: {drive.chain.breaking_force: 50.5 kN}, expect: fail}
      - {given: {drive.chain.breaking_force: 10 kN, drive.chain.termination_strength: 51 kN}, expect: fail}
      - {given: {drive.chain.breaking_force: 10 kN, drive.chain.buckling_force: 51 kN}, expect: fail}
      - {expect: not_applicable}

  - id: stair-chain.stated-thrust
    title: {en: Buckling force of a chain said not to push, es: Carga de pandeo de una cadena que se dice que no empuja}
    note:
      en: Only a pushing chain has a buckling force, so one that is stated must carry the load.
      es: Solo una cadena de empuje tiene carga de pandeo; si se indica, debe soportar la carga.
    cites: *consistency
    since: 2
    subject: drive.chain
    when: >-
      given(drive.chain.buckling_force) and not claimed(drive.chain.in_compression)
      and given(drive.chain.count) and drive_force_is_stated
    require: chain_buckling_factor >= 1
    remedy:
      en: Use a stiffer chain, or remove buckling_force if the chain only pulls.
      es: Use una cadena más rígida, o quite buckling_force si la cadena solo tira.
    given: {rated_load: 120 kg, moving_mass: 50 kg, inclination: 30 deg, guide_friction: 0, drive.chain.count: 2,
      drive.chain.in_compression: false}
    examples:
      - {given: {drive.chain.buckling_force: 490.5 N}, expect: pass}
      - {given: {drive.chain.buckling_force: 490 N}, expect: fail}
      - {expect: not_applicable}
