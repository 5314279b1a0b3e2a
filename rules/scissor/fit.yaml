# Sizes, masses and heights of a scissor lift that must fit one another.
format: 1
kinds: [scissor_lift]

quantities:
  scissors.mass:
    title: {en: Mass of all the arms, es: Masa de todos los brazos}
    unit: kg
    formula: 2 * scissors.stages * scissors.frames * scissors.arm_mass
  scissors.has_masses:
    title: {en: The masses of platform and arms are stated, es: Se indican las masas de la plataforma y de los brazos}
    formula: given(platform.mass) and given(scissors.arm_mass) and given(scissors.stages) and given(scissors.frames)

rules:
  - id: scissor.frames-under-deck
    since: 2
    title: {en: Spacing of the frames against the platform's width, es: Separación de las tijeras frente al ancho de la plataforma}
    note:
      en: The frames of a low table stand beside its deck. The 0.5 m allowed for that is this checker's choice.
      es: En una mesa extraplana las tijeras van a los lados de la plataforma. Los 0,5 m que se admiten por ello son una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    when: given(scissors.frame_spacing) and given(platform.width)
    require: scissors.frame_spacing <= platform.width + 0.5 m
    remedy: {en: Check frame_spacing against the platform's width., es: Compare frame_spacing con el ancho de la plataforma.}
    given: {platform.width: 0.9 m}
    examples:
      - {given: {scissors.frame_spacing: 1.4 m}, expect: pass, limit: 1.4 m}
      - {given: {scissors.frame_spacing: 1.5 m}, expect: fail}
      - {expect: not_applicable}

  - id: scissor.frames-side-by-side
    since: 2
    title: {en: Spacing of the frames against their arms and gaps, es: Separación de las tijeras frente a sus brazos y holguras}
    cites: *consistency
    when: >-
      given(scissors.frame_spacing) and given(scissors.frames) and given(scissors.arm_gap) and given(arms)
      and all(given(each.section.width) for each in arms)
    require: scissors.frame_spacing >= (scissors.frames - 1) * (2 * mean(each.section.width for each in arms) + scissors.arm_gap)
    remedy:
      en: Check frame_spacing against the number of frames, the arms' width and arm_gap. The frames would overlap.
      es: Compare frame_spacing con el número de tijeras, el ancho de los brazos y arm_gap. Las tijeras se solaparían.
    given: {scissor_arm.section: RHS 120x60x6, scissors: {frames: 2, arm_gap: 30 mm, frame_spacing: 0.15 m}}
    examples:
      - {expect: pass, limit: 0.15 m}
      - {given: {scissors.frames: 3}, expect: fail, limit: 0.3 m}

  - id: scissor.base-for-deck
    since: 2
    title: {en: Size of the base against the platform, es: Tamaño de la base frente a la plataforma}
    note:
      en: To allow for outriggers, a side may be three times the deck's plus the raised height. That bound is this checker's choice.
      es: Para admitir estabilizadores, un lado puede medir el triple que el de la plataforma más la altura elevada. Esa cota es una elección de este programa.
    cites: *consistency
    subject: base
    when: given(platform.length) and given(platform.width) and given(scissors.raised_height) and (given(base.length) or given(base.width))
    require: >-
      (base.length <= 3 * platform.length + scissors.raised_height or not given(base.length))
      and (base.width <= 3 * platform.width + scissors.raised_height or not given(base.width))
    remedy:
      en: Check the base's length and width against the platform's.
      es: Compare la longitud y el ancho de la base con los de la plataforma.
    given: {platform: {length: 1.5 m, width: 1 m}, scissors.raised_height: 1 m}
    examples:
      - {given: {base.length: 5.5 m}, expect: pass, limit: 5.5 m}
      - {given: {base: {length: 1.3 m, width: 8 m}}, expect: fail, limit: 4 m}
      - {expect: not_applicable}

  - id: scissor.machine-mass
    since: 2
    title: {en: Mass of the machine against its platform and arms, es: Masa de la máquina frente a su plataforma y sus brazos}
    cites: *consistency
    when: given(base.machine_mass) and scissors.has_masses
    require: base.machine_mass >= platform.mass + scissors.mass
    remedy:
      en: Count the platform, the arms, the cylinders and the base in machine_mass, and check their masses.
      es: Cuente en machine_mass la plataforma, los brazos, los cilindros y la base, y revise sus masas.
    given: {platform.mass: 100 kg, scissors: {stages: 2, frames: 2, arm_mass: 25 kg}}
    examples:
      - {given: {base.machine_mass: 300 kg}, expect: pass, limit: 300 kg}
      - {given: {base.machine_mass: 299 kg}, expect: fail}
      - {expect: not_applicable}

  - id: scissor.mass-height
    since: 2
    title: {en: Height of the centre of mass against the raised parts, es: Altura del centro de masas frente a las partes elevadas}
    note:
      en: The rest of the machine is taken to lie on the floor. The margin of 10 % is this checker's choice.
      es: Se supone que el resto de la máquina está a ras de suelo. El margen del 10 % es una elección de este programa.
    cites: *consistency
    when: given(base.mass_height) and given(base.machine_mass) and given(scissors.raised_height) and scissors.has_masses
    require: base.mass_height >= 0.9 * scissors.raised_height * (platform.mass + scissors.mass / 2) / base.machine_mass
    remedy:
      en: State the height of the centre of mass with the platform raised.
      es: Indique la altura del centro de masas con la plataforma arriba.
    given: {platform.mass: 100 kg, base.machine_mass: 400 kg, scissors: {stages: 2, frames: 2, arm_mass: 25 kg, raised_height: 2 m}}
    examples:
      - {given: {base.mass_height: 0.9 m}, expect: pass, limit: 0.9 m}
      - {given: {base.mass_height: 0.3 m}, expect: fail}
      - {expect: not_applicable}

  - id: scissor.wind-area
    since: 2
    title: {en: Area and height in the wind against the raised arms, es: Área y altura al viento frente a los brazos elevados}
    note:
      en: The wind meets at least half the side of one frame's arms, centred at half the raised height.
      es: El viento incide al menos en la mitad del costado de los brazos de una tijera, centrado a media altura.
    cites: *consistency
    subject: base
    when: >-
      given(base.wind_area) and given(base.wind_height) and given(scissors.raised_height) and given(scissors.arm_length)
      and given(arms) and all(given(each.section.depth) for each in arms)
    require: >-
      base.wind_area * base.wind_height >= sum(each.section.depth for each in arms) * scissors.arm_length * scissors.raised_height / 4
    remedy:
      en: State the area of the raised machine with its load, and the height of that area's centre.
      es: Indique el área de la máquina elevada con su carga, y la altura del centro de esa área.
    given: {scissor_arm.section: FLAT 100x20, scissors: {arm_length: 2 m, raised_height: 1.6 m}, base.wind_height: 1 m}
    examples:
      - {given: {base.wind_area: 0.08 m2}, expect: pass, limit: 0.08 m3}
      - {given: {base.wind_area: 0.07 m2}, expect: fail}
      - {expect: not_applicable}

  - id: scissor.cylinder-above-floor
    since: 2
    title: {en: The cylinder's foot clears the floor, es: El pie del cilindro queda sobre el suelo}
    note:
      en: Only an anchored table may have its cylinder in a recess.
      es: Solo una mesa anclada puede tener el cilindro en un rebaje.
    cites: *consistency
    when: >-
      given(base.height) and given(base.mounting) and given(cylinder.foot.fixed_to) and given(cylinder.foot.offset)
      and base.mounting != "anchored" and cylinder.foot.fixed_to == "base" and cylinder.foot.offset < 0 m
    require: base.height >= -cylinder.foot.offset
    remedy:
      en: Check the height of the base pins against the offset of the cylinder's foot.
      es: Compare la altura de los pasadores de la base con el desplazamiento del pie del cilindro.
    given: {base: {mounting: mobile, height: 0.1 m}, cylinder.foot: {fixed_to: base, offset: -0.1 m}}
    examples:
      - {expect: pass, limit: 0.1 m}
      - {given: {base.height: 0.02 m}, expect: fail}
      - {given: {base.mounting: anchored}, expect: not_applicable}
