# Checks that the strengths of suspension, terminations and compensation are possible for their diameter, wires and
# mass.
format: 1
kinds: [traction_lift]

quantities:
  # This checker's choice; ropes in a plastic jacket have about 40 %.
  least_rope_fill:
    title: {en: Least mass of a rope over that of a solid bar, es: Menor masa de un cable respecto a la de una barra maciza}
    formula: 25 %
  suspension.rope.circle:
    title: {en: Area of the rope's circle, es: Área del círculo del cable}
    unit: mm2
    formula: pi / 4 * suspension.rope.diameter^2
  # The grade. Without one, this checker allows thin ropes and belts the finer wire of a steel cord.
  suspension.rope.wire_strength:
    title: {en: Strength of its strongest wires, es: Resistencia de sus alambres más fuertes}
    unit: MPa
    formula:
      - when: not given(suspension.rope.grade) and given(suspension.rope.diameter) and suspension.rope.diameter >= 8 mm
        value: strongest_wire
      - {when: not given(suspension.rope.grade), value: 3500 MPa}
      - {when: suspension.rope.grade == "1570", value: 1570 MPa}
      - {when: suspension.rope.grade == "1960", value: 1960 MPa}
      - {when: suspension.rope.grade == "2160", value: 2160 MPa}
      - {value: 1770 MPa}
  # Format 1 had no suspension.type, and its designs may still type a belt as a rope.
  suspension.rope.is_round:
    title: {en: It is a round rope and not a flat belt, es: Es un cable redondo y no una cinta plana}
    formula:
      - {when: not given(suspension.rope.diameter), value: false}
      - {when: given(suspension.type), value: suspension.type != "coated_belt"}
      - {when: given(format) and format >= 2, value: true}
      - value: suspension.rope.diameter > 5 mm or (given(suspension.rope.mass_per_length) and not suspension.rope.looks_flat)

load_cases:
  rope_strengths:
    each: rope_strength
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      force: {title: {en: Stated strength, es: Resistencia indicada}, unit: kN}
      most: {title: {en: Most that is possible, es: Máximo posible}, unit: kN}
    cases:
      diameter:
        title: {en: "the breaking force against the rope's diameter and grade", es: la carga de rotura frente al diámetro y el grado del cable}
        stated: given(suspension.rope.breaking_force) and suspension.rope.is_round
        force: suspension.rope.breaking_force
        most: greatest_rope_fill * suspension.rope.circle * suspension.rope.wire_strength
      mass:
        title: {en: "the breaking force against the steel in the rope's mass", es: la carga de rotura frente al acero que hay en la masa del cable}
        stated: given(suspension.rope.breaking_force) and given(suspension.rope.mass_per_length)
        force: suspension.rope.breaking_force
        most: suspension.rope.mass_per_length / steel_density * suspension.rope.wire_strength
      # Wires may be stronger than their grade, but lose more than that by being spun.
      metallic_area:
        title: {en: "the breaking force against the rope's metallic area", es: la carga de rotura frente a la sección metálica del cable}
        stated: given(suspension.rope.breaking_force) and given(suspension.rope.metallic_area)
        force: suspension.rope.breaking_force
        most: 1.1 * suspension.rope.metallic_area * suspension.rope.wire_strength
      # A socket is rated for the strongest rope that it takes.
      termination:
        title:
          en: the termination's strength against four times the rope's
          es: la resistencia del amarre frente al cuádruple de la del cable
        stated: given(suspension.termination.strength) and given(suspension.rope.breaking_force)
        force: suspension.termination.strength
        most: 4 * suspension.rope.breaking_force
      compensation:
        title:
          en: the compensation's strength against the steel in its mass
          es: la resistencia de la compensación frente al acero que hay en su masa
        stated: given(suspension.compensation_strength) and given(suspension.compensation)
        force: suspension.compensation_strength
        most: suspension.compensation / steel_density * strongest_wire
  rope_masses:
    each: rope_mass
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      lesser: {title: {en: The lesser mass, es: La masa menor}, unit: kg/m}
      greater: {title: {en: The greater mass, es: La masa mayor}, unit: kg/m}
    cases:
      heavy:
        title: {en: "the rope's mass against a solid bar of its diameter", es: la masa del cable frente a una barra maciza de su diámetro}
        stated: given(suspension.rope.mass_per_length) and suspension.rope.is_round
        <<: {lesser: suspension.rope.mass_per_length, greater: steel_density * suspension.rope.circle}
      light:
        title: {en: the lightest rope of this diameter against the stated mass, es: el cable más ligero de este diámetro frente a la masa indicada}
        stated: given(suspension.rope.mass_per_length) and suspension.rope.is_round
        lesser: least_rope_fill * steel_density * suspension.rope.circle
        greater: suspension.rope.mass_per_length
      metallic_area:
        title: {en: "the steel of the metallic area against the rope's mass", es: el acero de la sección metálica frente a la masa del cable}
        stated: given(suspension.rope.metallic_area) and given(suspension.rope.mass_per_length)
        lesser: steel_density * suspension.rope.metallic_area
        greater: 1.1 * suspension.rope.mass_per_length
      compensation:
        title:
          en: the lightest compensating rope of this diameter against the compensation's mass
          es: el cable de compensación más ligero de este diámetro frente a la masa de la compensación
        stated: given(suspension.tension_device.rope_diameter) and given(suspension.compensation)
        lesser: least_rope_fill * steel_density * pi / 4 * suspension.tension_device.rope_diameter^2
        greater: suspension.compensation

# A 10 mm rope has a circle of 78.54 mm2, and a solid bar of it weighs 0.6165 kg/m.
given: {suspension.rope.diameter: 10 mm}

rules:
  - id: suspension.strength-for-size
    since: 2
    title:
      en: Ropes, terminations and compensation can have the stated strength
      es: Los cables, los amarres y la compensación pueden tener la resistencia indicada
    note:
      en: >-
        A belt is bounded by its mass alone. In a design of format 1 with no suspension.type, what is 5 mm thick or less
        and heavier than a solid bar of that diameter is taken as a belt. The margins are this checker's choice. Fibre ropes are not covered.
      es: >-
        A una cinta solo la acota su masa. En un diseño de formato 1 sin suspension.type, lo que tiene 5 mm o menos y
        pesa más que una barra maciza de ese diámetro se toma por una cinta. Los márgenes son una elección de este programa. No se cubren los cables de fibra.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: suspension
    worst_of: rope_strength in rope_strengths if rope_strength.stated
    require: rope_strength.force <= rope_strength.most
    remedy:
      en: Check both against the maker's certificate. A rope's figures are those of one rope.
      es: Compare los dos con el certificado del fabricante. Las cifras del cable son las de un solo cable.
    examples:
      - {given: {suspension.rope.breaking_force: 44 kN}, expect: pass, limit: 135.72 kN, case: diameter}
      - {given: {suspension.rope: {diameter: 10 mm, breaking_force: 110 kN, grade: 1570}}, expect: fail, limit: 98.65 kN}
      - {given: {suspension.rope: {diameter: 10 mm, breaking_force: 440 kN, grade: 1370/1770}}, expect: fail, limit: 111.21 kN}
      - {given: {suspension.rope: {diameter: 8 mm, breaking_force: 150 kN, grade: 1960}}, expect: fail, limit: 78.82 kN}
      - {given: {suspension.rope: {diameter: 10 mm, breaking_force: 80 kN, grade: 2160}}, expect: pass, limit: 135.72 kN}
      - {given: {suspension.rope: {diameter: 8 mm, breaking_force: 40 kN}}, expect: pass, limit: 86.86 kN}
      - {given: {suspension.rope: {diameter: 5.05 mm, breaking_force: 200 kN}}, expect: fail, limit: 56.08 kN}
      - {given: {suspension.rope: {diameter: 4 mm, breaking_force: 120 kN, mass_per_length: 0.098 kg/m}}, expect: fail, limit: 35.19 kN}
      - {given: {suspension.rope: {diameter: 3 mm, breaking_force: 40 kN, mass_per_length: 0.22 kg/m}}, expect: pass, limit: 98.09 kN}
      - {given: {suspension.rope: {diameter: 3 mm, breaking_force: 400 kN, mass_per_length: 0.22 kg/m}}, expect: fail, case: mass}
      - {given: {suspension.rope: {breaking_force: 44 kN, metallic_area: 10 mm2, grade: 1770}}, expect: fail, limit: 19.47 kN}
      - {given: {suspension.rope.breaking_force: 44 kN, suspension.termination.strength: 176 kN}, expect: pass, limit: 176 kN}
      - {given: {suspension: {compensation: 1 kg/m, compensation_strength: 300 kN}}, expect: fail, limit: 275.16 kN}
      - {expect: not_applicable}

  - id: suspension.mass-for-size
    since: 2
    title: {en: The mass of the ropes agrees with their size, es: La masa de los cables concuerda con su tamaño}
    note:
      en: A rope in a plastic jacket has about 40 % of a solid bar's mass. The least of 25 % is this checker's choice.
      es: Un cable con funda de plástico tiene un 40 % de la masa de una barra maciza. El mínimo del 25 % es una elección de este programa.
    cites: *consistency
    subject: suspension
    worst_of: rope_mass in rope_masses if rope_mass.stated
    require: rope_mass.lesser <= rope_mass.greater
    remedy:
      en: The first cannot be more than the second. Check the maker's table, which may give the mass of 100 m.
      es: Lo primero no puede superar a lo segundo. Revise la tabla del fabricante, que puede dar la masa de 100 m.
    examples:
      - {given: {suspension.rope.mass_per_length: 0.34 kg/m}, expect: pass, limit: 0.6165 kg/m}
      - {given: {suspension.rope.mass_per_length: 3.4 kg/m}, expect: fail, case: heavy}
      - {given: {suspension.rope.mass_per_length: 0.034 kg/m}, expect: fail, value: 0.15413 kg/m, case: light}
      - {given: {suspension.rope: {metallic_area: 44 mm2, mass_per_length: 0.314 kg/m}}, expect: pass, limit: 0.3454 kg/m}
      - {given: {suspension: {tension_device: {rope_diameter: 20 mm}, compensation: 0.4 kg/m}}, expect: fail, value: 0.6165 kg/m}
      - {given: {suspension.rope: {diameter: 3 mm, mass_per_length: 0.22 kg/m}}, expect: not_applicable}
      - {given: {format: 2, suspension.rope: {diameter: 3 mm, mass_per_length: 0.22 kg/m}}, expect: fail, case: heavy}
      - {given: {suspension: {type: steel_rope, rope: {diameter: 3 mm, mass_per_length: 0.22 kg/m}}}, expect: fail, case: heavy}
      - {given: {format: 2, suspension: {type: coated_belt, rope: {diameter: 6 mm, mass_per_length: 0.5 kg/m}}}, expect: not_applicable}

  # Only EN 81-20 sets a safety factor for the compensation.
  - id: compensation.holds-weight
    since: 2
    title:
      en: The compensation is strong enough to hang in the well
      es: La compensación resiste lo suficiente para colgar en el hueco
    cites: *consistency
    when: given(suspension.compensation_strength) and given(suspension.compensation) and given(travel)
    require: >-
      suspension.compensation_strength > g * (suspension.compensation * travel
      + if(given(suspension.tension_device_mass), suspension.tension_device_mass / 2, 0 kg))
    remedy:
      en: It would break under its own weight and its tension. Check its strength and its mass.
      es: Rompería con su propio peso y su tensión. Revise su resistencia y su masa.
    given: {travel: 50 m, suspension.compensation: 4 kg/m}
    examples:
      - {given: {suspension.compensation_strength: 30 kN}, expect: pass, limit: 1.962 kN}
      - {given: {suspension.compensation_strength: 3.924 kN, suspension.tension_device_mass: 400 kg}, expect: fail, limit: 3.924 kN}
      - {expect: not_applicable}
