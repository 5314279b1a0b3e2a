format: 1
kinds: [traction_lift]

quantities:
  rope_safety_factor:
    title: {en: Safety factor of the ropes, es: Coeficiente de seguridad de los cables}
    symbol: S
    formula: suspension.rope.breaking_force / rope_force
  least_rope_factor:
    title: {en: Least factor for this number of ropes, es: Coeficiente mínimo para este número de cables}
    symbol: S_min
    formula: if(suspension.count >= 3, 12, 16)

rules:
  - id: rope.diameter
    title: {en: Diameter of the suspension ropes, es: Diámetro de los cables de suspensión}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.1.2 a), confirmed: unverified}
      en81-20:2020: {clause: 5.5.1.2 a), confirmed: secondary}
    when: not given(suspension.type) or suspension.type != "coated_belt"
    valid: &round
      - if: given(suspension.type) or not suspension.rope.looks_flat
        unless_waived: true
        otherwise:
          en: "no round rope this thin is so heavy; if it is a belt, write suspension.type: coated_belt"
          es: "ningún cable redondo tan fino pesa tanto; si es una cinta, escriba suspension.type: coated_belt"
    require: suspension.rope.diameter >= 8 mm
    covered_by: {certificate: suspension.certificate}
    remedy:
      en: Use ropes of 8 mm or more; thinner ones need a notified body's separate approval.
      es: Use cables de 8 mm o más; los más finos requieren la aprobación aparte de un organismo notificado.
    examples:
      - {given: {suspension.rope.diameter: 8 mm}, expect: pass}
      - {given: {suspension.rope.diameter: 5/16 in}, expect: fail, value: 7.9375 mm}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
      - {given: {suspension.rope: {diameter: 3 mm, mass_per_length: 0.22 kg/m}}, expect: out_of_range}
      - {given: {suspension: {type: steel_rope, rope: {diameter: 3 mm, mass_per_length: 0.22 kg/m}}}, expect: fail}

  - id: rope.count
    title: {en: Number of suspension ropes, es: Número de cables de suspensión}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "9.1.3, 9.1.4", confirmed: unverified}
      en81-20:2020: {clause: 5.5.1.3, confirmed: secondary}
    require: suspension.count >= 2
    remedy: {en: Use two or more independent ropes., es: Use dos o más cables independientes.}
    examples:
      - {given: {suspension.count: 2}, expect: pass}
      - {given: {suspension: {count: 1, roping: "2:1"}}, expect: fail}

  - id: rope.grade
    title: {en: Tensile grade of the wires, es: Clase de resistencia de los alambres}
    note:
      en: EN 81-20 refers to EN 12385-5. The grades accepted under it are unverified; check any other against that standard.
      es: EN 81-20 remite a EN 12385-5. Las clases aceptadas no están verificadas; compruebe cualquier otra en esa norma.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 9.1.2 b), confirmed: unverified}
      en81-20:2020:
        source: practice
        confirmed: unverified
        severity: advisory
        require: suspension.rope.grade in ["1570", "1770", "1180/1770", "1370/1770", "1570/1770"]
    when: not given(suspension.type) or suspension.type != "coated_belt"
    require: suspension.rope.grade in ["1570", "1770", "1370/1770"]
    remedy:
      en: Use a lift rope of grade 1570, 1770 or 1370/1770.
      es: Use un cable de ascensor de clase 1570, 1770 o 1370/1770.
    examples:
      - {given: {suspension.rope.grade: 1570}, expect: pass}
      - {given: {suspension.rope.grade: 1770}, expect: pass}
      - {given: {suspension.rope.grade: 1370/1770}, expect: pass}
      - {given: {suspension.rope.grade: 1960}, expect: fail}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
      - {given: {suspension.rope.grade: 1570/1770}, under: [en81-1:1985, en81-1:1998], expect: fail}
      - {given: {suspension.rope.grade: 1570/1770}, under: [en81-20:2020], expect: pass}
      - {given: {suspension.rope.grade: 1180/1770}, under: [en81-20:2020], expect: pass}

  - id: rope.safety-factor
    title: {en: Safety factor of the suspension ropes, es: Coeficiente de seguridad de los cables de suspensión}
    cites:
      en81-1:1985: {clause: 9.2.2, confirmed: unverified, require: rope_safety_factor >= least_rope_factor}
      en81-1:1998: {clause: "9.2.2, Annex N", confirmed: unverified}
      en81-20:2020: {clause: 5.5.2.2; EN 81-50 5.12.3, confirmed: secondary}
    subject: suspension
    # The formula for bending is for round ropes. That a belt lacks it is part of the deviation of rope.type.
    require: >-
      if(given(suspension.type) and suspension.type == "coated_belt", rope_safety_factor >= least_rope_factor,
      rope_safety_factor >= max(least_rope_factor, bending_safety_factor))
    covered_by:
      certificate: suspension.certificate
      when: claimed(suspension.certificate.replaces_bending_factor) and rope_safety_factor >= least_rope_factor
    remedy:
      en: Add a rope, use stronger ropes, or ease their bending with larger wheels or a gentler groove.
      es: Añada un cable, use cables más resistentes o reduzca su flexión con poleas mayores o una garganta más suave.
    given: {rope_force: 2 kN, suspension.count: 3, bending_safety_factor: 8}
    examples:
      - {given: {suspension.rope.breaking_force: 24 kN}, expect: pass, value: 12, limit: 12}
      - {given: {suspension.rope.breaking_force: 23.9 kN}, expect: fail}
      - {given: {suspension.rope.breaking_force: 31.9 kN, suspension.count: 2}, expect: fail, limit: 16}
      - {given: {suspension.rope.breaking_force: 28 kN, bending_safety_factor: 14.5}, under: [en81-1:1985], expect: pass}
      - given: {suspension.rope.breaking_force: 28 kN, bending_safety_factor: 14.5}
        under: [en81-1:1998, en81-20:2020]
        expect: fail
        limit: 14.5
      - {given: {suspension.rope.breaking_force: 24 kN, bending_safety_factor: ~, suspension.type: coated_belt}, expect: pass}
      - {given: {suspension.rope.breaking_force: 23.9 kN, suspension.type: coated_belt}, expect: fail, limit: 12}
      - given:
          bending_safety_factor: 14.5
          suspension.rope: {diameter: 6 mm, breaking_force: 24 kN}
          suspension.certificate:
            {number: A 1, issuer: A notified body, rope_diameter: 6 mm, min_sheave_diameter: 160 mm, min_safety_factor: 12,
             replaces_bending_factor: true, max_trips: none}
          sheave.diameter: 160 mm
          pulleys: {}
        under: [en81-1:1998, en81-20:2020]
        expect: waived
        limit: 14.5
      # Under 12 it fails, whatever the sheave turns out to be.
      - {given: {suspension.rope.breaking_force: 20 kN, bending_safety_factor: ~}, expect: fail}
      - {given: {suspension.rope.breaking_force: 40 kN, bending_safety_factor: ~}, under: [en81-20:2020], expect: missing}

  - id: sheave.diameter-ratio
    title: {en: Sheave or pulley over rope diameter, es: Relación entre el diámetro de la polea y el del cable}
    cites:
      en81-1:1985: {confirmed: unverified, limit_confirmed: secondary}
      en81-1:1998: {clause: 9.2.1, confirmed: unverified}
      en81-20:2020: {clause: 5.5.2.1, confirmed: secondary}
    for_each: wheel in [sheave, pulleys]
    when: not given(suspension.type) or suspension.type != "coated_belt"
    valid: *round
    require: wheel.diameter / suspension.rope.diameter >= 40
    covered_by: {certificate: suspension.certificate}
    remedy:
      en: Use a larger wheel, or more and thinner ropes.
      es: Use una polea mayor, o más cables y más finos.
    given: {suspension.rope.diameter: 9 mm}
    examples:
      - {given: {sheave.diameter: 360 mm}, expect: pass, value: 40}
      - {given: {sheave.diameter: 359 mm}, expect: fail}
      - {given: {pulleys.deflector.diameter: 320 mm}, subject: pulleys.deflector, expect: fail, value: 35.56}
      - {given: {suspension.type: coated_belt}, expect: not_applicable}
      - {subject: pulleys, expect: missing, missing: [pulleys]}

not_checked:
  - topic: {en: Tensile grade of the wires as a requirement, es: Clase de resistencia de los alambres como requisito}
    reason:
      en: This edition refers to EN 12385-5, whose list of grades is not confirmed. rope.grade gives advice.
      es: Esta edición remite a EN 12385-5, cuya lista de clases no está confirmada. rope.grade da una recomendación.
    cites:
      en81-20:2020: {clause: 5.5.1.2 b), confirmed: unverified}
