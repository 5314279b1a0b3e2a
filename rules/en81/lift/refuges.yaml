# Refuge spaces. EN 81-1 asks for a block that may lie on any face; EN 81-20 for a box of a stated posture.
format: 1
kinds: [lift]

quantities:
  headroom.refuge.least_width:
    title: {en: Least short side of the refuge, es: Lado menor mínimo del refugio}
    unit: m
    source: EN 81-20 Table 3
    formula: if(headroom.refuge.type == "upright", 0.40 m, 0.50 m)
  headroom.refuge.least_length:
    title: {en: Least long side of the refuge, es: Lado mayor mínimo del refugio}
    unit: m
    source: EN 81-20 Table 3
    formula: if(headroom.refuge.type == "upright", 0.50 m, 0.70 m)
  headroom.refuge.least_height:
    title: {en: Least height of the refuge, es: Altura mínima del refugio}
    unit: m
    source: EN 81-20 Table 3
    formula: if(headroom.refuge.type == "upright", 2.00 m, 1.00 m)
  headroom.refuge.middle_side:
    title: {en: Middle one of the refuge's three dimensions, es: Dimensión intermedia de las tres del refugio}
    unit: m
    formula: >-
      max(min(headroom.refuge.width, headroom.refuge.length),
      min(max(headroom.refuge.width, headroom.refuge.length), headroom.refuge.worst_height))
  pit.refuge.least_width:
    title: {en: Least short side of the refuge, es: Lado menor mínimo del refugio}
    unit: m
    source: EN 81-20 Table 4
    formula: if(pit.refuge.type == "upright", 0.40 m, pit.refuge.type == "crouching", 0.50 m, 0.70 m)
  pit.refuge.least_length:
    title: {en: Least long side of the refuge, es: Lado mayor mínimo del refugio}
    unit: m
    source: EN 81-20 Table 4
    formula: if(pit.refuge.type == "upright", 0.50 m, pit.refuge.type == "crouching", 0.70 m, 1.00 m)
  pit.refuge.least_height:
    title: {en: Least height of the refuge, es: Altura mínima del refugio}
    unit: m
    source: EN 81-20 Table 4
    formula: if(pit.refuge.type == "upright", 2.00 m, pit.refuge.type == "crouching", 1.00 m, 0.50 m)
  pit.refuge.middle_side:
    title: {en: Middle one of the refuge's three dimensions, es: Dimensión intermedia de las tres del refugio}
    unit: m
    formula: >-
      max(min(pit.refuge.width, pit.refuge.length),
      min(max(pit.refuge.width, pit.refuge.length), pit.refuge.worst_height))

given: {headroom.jump: 35 mm}

rules:
  - id: headroom.refuge
    title: {en: Refuge space on the car roof, es: Espacio de refugio sobre el techo de cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.1.1 d)", confirmed: unverified}
      en81-20:2020:
        clause: "5.2.5.7.1, Table 3"
        confirmed: secondary
        require: >-
          min(headroom.refuge.width, headroom.refuge.length) >= headroom.refuge.least_width
          and max(headroom.refuge.width, headroom.refuge.length) >= headroom.refuge.least_length
          and headroom.refuge.worst_height >= headroom.refuge.least_height + headroom.jump
          and headroom.refuge.type != "lying"
    subject: headroom.refuge
    require: >-
      min(headroom.refuge.width, headroom.refuge.length, headroom.refuge.worst_height) >= 0.5 m
      and headroom.refuge.middle_side >= 0.6 m
      and max(headroom.refuge.width, headroom.refuge.length, headroom.refuge.worst_height) >= 0.8 m
    remedy:
      en: Clear a larger space or raise the ceiling; EN 81-20 allows no lying refuge here.
      es: Despeje más espacio o eleve el techo del hueco; EN 81-20 no admite aquí el refugio tumbado.
    examples:
      - {given: {headroom.refuge: {width: 0.5 m, length: 0.6 m, height: 0.8 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {headroom.refuge: {width: 0.8 m, length: 0.5 m, height: 0.6 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {headroom.refuge: {width: 0.6 m, length: 0.8 m, height: 0.5 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {headroom.refuge: {width: 2 m, length: 2 m, height: 0.49 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, limit: 0.5 m}
      - {given: {headroom.refuge: {width: 0.59 m, length: 2 m, height: 0.55 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, value: 0.59 m, limit: 0.6 m}
      - {given: {headroom.refuge: {width: 0.7 m, length: 0.7 m, height: 0.79 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, limit: 0.8 m}
      - {given: {headroom.refuge: {type: upright, width: 0.5 m, length: 0.4 m, height: 2.035 m}}, under: [en81-20:2020], expect: pass}
      - {given: {headroom.refuge: {type: upright, width: 0.39 m, length: 2 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.4 m}
      - {given: {headroom.refuge: {type: upright, width: 0.49 m, length: 0.48 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.5 m}
      - {given: {headroom.refuge: {type: upright, width: 2 m, length: 2 m, height: 2.025 m}}, under: [en81-20:2020], expect: fail, limit: 2.035 m}
      - {given: {headroom.refuge: {type: crouching, width: 0.7 m, length: 0.5 m, height: 1.035 m}}, under: [en81-20:2020], expect: pass}
      - {given: {headroom.refuge: {type: crouching, width: 0.49 m, length: 2 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.5 m}
      - {given: {headroom.refuge: {type: crouching, width: 0.69 m, length: 0.68 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.7 m}
      - {given: {headroom.refuge: {type: crouching, width: 2 m, length: 2 m, height: 1.025 m}}, under: [en81-20:2020], expect: fail, limit: 1.035 m}
      - {given: {headroom.refuge: {type: lying, width: 2 m, length: 2 m, height: 3 m}}, under: [en81-20:2020], expect: fail}
      - {given: {headroom.refuge: none}, expect: fail}
      - {expect: missing}

  - id: headroom.refuge-count
    title: {en: One refuge per person on the car roof, es: Un refugio por persona sobre el techo de cabina}
    cites:
      en81-20:2020: {clause: "5.2.5.7.1", confirmed: unverified}
    when: fitted(headroom.refuge)
    require: headroom.refuge.count >= headroom.refuge.persons
    remedy: {en: "Add a refuge space, or allow fewer people.", es: Añada un espacio de refugio o admita menos personas.}
    examples:
      - {given: {headroom.refuge: {count: 2, persons: 2}}, expect: pass}
      - {given: {headroom.refuge: {count: 1, persons: 2}}, expect: fail}
      - {given: {headroom.refuge: none}, expect: not_applicable}

  - id: pit.refuge
    title: {en: Refuge space in the pit, es: Espacio de refugio en el foso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.7.3.3 a)", confirmed: unverified}
      en81-20:2020:
        clause: "5.2.5.8.1, Table 4"
        confirmed: secondary
        require: >-
          min(pit.refuge.width, pit.refuge.length) >= pit.refuge.least_width
          and max(pit.refuge.width, pit.refuge.length) >= pit.refuge.least_length
          and pit.refuge.worst_height >= pit.refuge.least_height
    subject: pit.refuge
    require: >-
      min(pit.refuge.width, pit.refuge.length, pit.refuge.worst_height) >= 0.5 m
      and pit.refuge.middle_side >= 0.6 m
      and max(pit.refuge.width, pit.refuge.length, pit.refuge.worst_height) >= 1.0 m
    remedy: {en: "Clear a larger space, or deepen the pit.", es: Despeje más espacio o profundice el foso.}
    examples:
      - {given: {pit.refuge: {width: 0.5 m, length: 0.6 m, height: 1 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {pit.refuge: {width: 1 m, length: 0.5 m, height: 0.6 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {pit.refuge: {width: 0.6 m, length: 1 m, height: 0.5 m}}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {pit.refuge: {width: 2 m, length: 2 m, height: 0.49 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, limit: 0.5 m}
      - {given: {pit.refuge: {width: 0.59 m, length: 2 m, height: 0.55 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, value: 0.59 m, limit: 0.6 m}
      - {given: {pit.refuge: {width: 0.7 m, length: 0.7 m, height: 0.99 m}}, under: [en81-1:1985, en81-1:1998], expect: fail, limit: 1.0 m}
      - {given: {pit.refuge: {type: upright, width: 0.5 m, length: 0.4 m, height: 2 m}}, under: [en81-20:2020], expect: pass}
      - {given: {pit.refuge: {type: upright, width: 0.39 m, length: 2 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.4 m}
      - {given: {pit.refuge: {type: upright, width: 0.49 m, length: 0.48 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.5 m}
      - {given: {pit.refuge: {type: upright, width: 2 m, length: 2 m, height: 1.99 m}}, under: [en81-20:2020], expect: fail, limit: 2 m}
      - {given: {pit.refuge: {type: crouching, width: 0.7 m, length: 0.5 m, height: 1 m}}, under: [en81-20:2020], expect: pass}
      - {given: {pit.refuge: {type: crouching, width: 0.49 m, length: 2 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.5 m}
      - {given: {pit.refuge: {type: crouching, width: 0.69 m, length: 0.68 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.7 m}
      - {given: {pit.refuge: {type: crouching, width: 2 m, length: 2 m, height: 0.99 m}}, under: [en81-20:2020], expect: fail, limit: 1 m}
      - {given: {pit.refuge: {type: lying, width: 1 m, length: 0.7 m, height: 0.5 m}}, under: [en81-20:2020], expect: pass}
      - {given: {pit.refuge: {type: lying, width: 0.69 m, length: 2 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 0.7 m}
      - {given: {pit.refuge: {type: lying, width: 0.99 m, length: 0.98 m, height: 3 m}}, under: [en81-20:2020], expect: fail, limit: 1 m}
      - {given: {pit.refuge: {type: lying, width: 2 m, length: 2 m, height: 0.49 m}}, under: [en81-20:2020], expect: fail, limit: 0.5 m}
      - {given: {pit.refuge: none}, expect: fail}
      - {expect: missing}

  - id: pit.refuge-count
    title: {en: One refuge per person in the pit, es: Un refugio por persona en el foso}
    cites:
      en81-20:2020: {clause: "5.2.5.8.1", confirmed: secondary, since: 2}
    when: fitted(pit.refuge)
    require: pit.refuge.count >= pit.refuge.persons
    remedy: {en: "Add a refuge space, or allow fewer people.", es: Añada un espacio de refugio o admita menos personas.}
    examples:
      - {given: {pit.refuge: {count: 2, persons: 2}}, expect: pass}
      - {given: {pit.refuge: {count: 1, persons: 2}}, expect: fail}
      - {given: {pit.refuge: none}, expect: not_applicable}
