# Advice on resilient mounts: one rigid mass that bounces on equal, linear, undamped springs.
format: 1

symbols:
  mount.count: n
  mount.stiffness: k
  mount.mass: m

quantities:
  mount.sag:
    title: {en: Sag under the weight, es: Hundimiento bajo el peso}
    symbol: δ
    unit: mm
    formula: mount.mass * g / (mount.count * mount.stiffness)
  mount.natural_frequency:
    title: {en: Natural frequency on the mounts, es: Frecuencia propia sobre los apoyos elásticos}
    symbol: f_n
    unit: Hz
    formula: sqrt(mount.count * mount.stiffness / mount.mass) / (2 * pi)
  mount.motor_frequency:
    title: {en: Turning frequency of the motor, es: Frecuencia de giro del motor}
    symbol: f_m
    unit: Hz
    formula: mount.motor_speed / (1 rev)
  mount.frequency_ratio:
    title: {en: Motor's frequency over the natural one, es: Frecuencia del motor entre la propia}
    symbol: r
    formula: mount.motor_frequency / mount.natural_frequency
  mount.separation:
    title: {en: Higher of the two frequencies over the lower, es: La mayor de las dos frecuencias entre la menor}
    symbol: r_s
    formula: max(mount.frequency_ratio, 1 / mount.frequency_ratio)
  mount.transmissibility:
    title: {en: Share of the motor's force passed on, es: Fracción transmitida de la fuerza del motor}
    symbol: T
    formula:
      - {when: mount.frequency_ratio != 1, value: 1 / abs(1 - mount.frequency_ratio^2)}
    valid:
      - if: mount.frequency_ratio != 1
        otherwise:
          en: at resonance only damping, which is left out, limits the force
          es: en resonancia solo el amortiguamiento, que no se considera, limita la fuerza

# Miravete and Larrodé, example 2.7.
given:
  mount: {count: 3, stiffness: 1000 kN/m, mass: 1150 kg, motor_speed: 1500 rpm, mains_frequency: 50 Hz}

rules:
  - id: mount.sag
    since: 2
    title: {en: Sag of the mounts under the machine, es: Hundimiento de los apoyos bajo la máquina}
    note:
      en: The softest air springs act as if they sank some 400 mm. The bound of 500 mm is this checker's choice.
      es: Los muelles neumáticos más blandos actúan como si se hundieran unos 400 mm. El límite de 500 mm es criterio de este programa.
    cites:
      consistency: {confirmed: unverified}
    # Sound mounts get no result, since a pass would make a design of mounts alone conform.
    for_each: mount in mounts if given(mount.mass) and given(mount.count) and given(mount.stiffness) and mount.sag >= 500 mm
    require: mount.sag <= 500 mm
    remedy:
      en: No mount is so soft for its load. Check stiffness, count and mass.
      es: Ningún apoyo es tan blando para su carga. Revise stiffness, count y mass.
    given: {mount.count: 4, mount.mass: 1000 kg}
    examples:
      - {given: {mount.stiffness: 4.905 kN/m}, expect: pass, limit: 500 mm}
      - {given: {mount.stiffness: 1 kN/m}, expect: fail, value: 2452.5 mm}

  - id: mount.resonance
    title: {en: Distance of the mounts from resonance, es: Alejamiento de la resonancia de los apoyos elásticos}
    cites: &miravete
      miravete: {confirmed: secondary}
    severity: advisory
    for_each: mount in mounts
    require: mount.separation > sqrt(2)
    remedy: &softer {en: Use softer or fewer mounts., es: Use apoyos más blandos o menos apoyos.}
    examples:
      - {expect: pass, value: 3.0754, limit: 1.41421}
      - {given: {mount.stiffness: 10000 kN/m}, expect: fail, value: 1.02823}
      - {given: {mount.stiffness: 25000 kN/m}, expect: pass, value: 1.62578}
      - {given: {mount.separation: 1.4142135623731}, expect: fail}

  - id: mount.mains-frequency
    title: {en: Natural frequency against the supply's, es: Frecuencia propia frente a la de la red}
    cites: *miravete
    severity: advisory
    for_each: mount in mounts
    require: mount.natural_frequency < mount.mains_frequency
    remedy: *softer
    examples:
      - {expect: pass, value: 8.1289 Hz}
      - {given: {mount.stiffness: 50000 kN/m}, expect: fail, value: 57.48 Hz}
      - {given: {mount.natural_frequency: 50 Hz}, expect: fail}

  - id: mount.transmissibility
    title: {en: Isolation given by the mounts, es: Aislamiento que dan los apoyos elásticos}
    note:
      en: Mounts tuned above the motor's frequency avoid resonance, but amplify its force.
      es: Los apoyos con frecuencia propia superior a la del motor evitan la resonancia, pero amplifican su fuerza.
    cites:
      practice: {confirmed: unverified}
    severity: advisory
    for_each: mount in mounts
    require: mount.transmissibility < 1
    remedy: *softer
    examples:
      - {expect: pass, value: 0.11823, limit: 1}
      - {given: {mount.stiffness: 25000 kN/m}, expect: fail, value: 1.6086}
      - {given: {mount.transmissibility: 1}, expect: fail}
      - {given: {mount.frequency_ratio: 1}, expect: out_of_range}
      - {given: {mount.frequency_ratio: 1.02}, expect: fail, value: 24.752}
