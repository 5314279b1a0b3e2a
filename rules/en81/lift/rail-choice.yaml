# How many guide rails there are, and how they are made and fixed.
format: 1
kinds: [lift]

quantities:
  rail.is_sheet:
    title: {en: The rail is stated to be of formed sheet, es: La guía se declara de chapa conformada}
    formula: given(rail.profile.finish) and rail.profile.finish == "formed_sheet"

rules:
  - id: rail.count
    title: {en: Number of rigid steel rails, es: Número de guías rígidas de acero}
    note:
      en: A design can describe only rigid steel rails. For guide ropes or another material, write none.
      es: Un diseño solo puede describir guías rígidas de acero. Con cables guía u otro material, escriba none.
    cites:
      en81-1:1985: {confirmed: unverified, limit_confirmed: secondary}
      en81-1:1998: {clause: 10.2.1, confirmed: unverified}
      en81-20:2020: {clause: 5.7.1.1, confirmed: unverified}
    for_each: rail in rails
    require: rail.count >= 2
    remedy:
      en: Guide car and counterweight each on two rigid steel rails or more.
      es: Guíe la cabina y el contrapeso, cada uno, con dos guías rígidas de acero o más.
    examples:
      - {given: {rail.count: 2}, expect: pass}
      - {given: {rail.count: 1}, expect: fail}
      - {given: {rail: none}, expect: fail}
      - {given: {rail: none}, subject: rails.counterweight, expect: fail}

  - id: rail.finish
    title: {en: Drawn or machined running faces, es: Superficies de deslizamiento calibradas o mecanizadas}
    cites:
      en81-1:1985:
        confirmed: unverified
        when: fitted(rail) and (rated_speed > 0.4 m/s or (rail.is_gripped and rail.gear_type == "progressive"))
      en81-1:1998:
        clause: 10.2.2
        confirmed: unverified
        when: >-
          fitted(rail) and if(rail.is_gripped, rated_speed > 0.4 m/s or rail.gear_type == "progressive",
          rated_speed > 0.4 m/s and not rail.is_sheet)
      en81-20:2020: {clause: 5.7.1.2, confirmed: unverified}
    for_each: rail in rails
    when: fitted(rail) and (rail.is_gripped or not rail.is_sheet)
    valid:
      - if: not rail.is_sheet or rail.is_gripped
        otherwise:
          en: it is not known whether this edition allows formed sheet for a counterweight without safety gear
          es: no se sabe si esta edición admite chapa conformada para un contrapeso sin paracaídas
    require: rail.profile.finish in ["cold_drawn", "machined"]
    remedy:
      en: Use cold-drawn or machined rails.
      es: Use guías calibradas en frío o mecanizadas.
    given: {rated_speed: 0.405 m/s, safety_gear.type: instantaneous, rail.profile.finish: unmachined}
    examples:
      - {given: {rail.profile.finish: machined}, expect: pass}
      - {given: {rail.profile.finish: cold_drawn}, expect: pass}
      - {expect: fail}
      - {given: {counterweight.safety_gear: none}, subject: rails.counterweight, expect: fail}
      - {given: {rail.profile.finish: formed_sheet}, expect: fail}
      - {given: {rated_speed: 0.4 m/s}, under: &before [en81-1:1985, en81-1:1998], expect: not_applicable}
      - {given: {rated_speed: 0.4 m/s, counterweight.safety_gear: none}, subject: rails.counterweight, under: *before, expect: not_applicable}
      - {given: {rated_speed: 0.4 m/s}, under: [en81-20:2020], expect: fail}
      - {given: {rated_speed: 0.4 m/s, safety_gear.type: progressive}, expect: fail}
      - {given: &sheet {rail.profile.finish: formed_sheet, counterweight.safety_gear: none}, subject: rails.counterweight, under: [en81-1:1985], expect: out_of_range}
      - {given: *sheet, subject: rails.counterweight, under: [en81-1:1998, en81-20:2020], expect: not_applicable}

  - id: rail.formed-sheet
    title: {en: No formed sheet where a safety gear acts, es: Sin chapa conformada donde actúa un paracaídas}
    cites:
      en81-1:1998: {clause: 10.2.3, confirmed: unverified}
      en81-20:2020: {clause: 5.7.1.3, confirmed: unverified}
    for_each: rail in rails
    when: fitted(rail) and rail.is_gripped
    require: rail.profile.finish != "formed_sheet"
    remedy:
      en: Use solid rails; formed sheet may guide only a counterweight without safety gear.
      es: Use guías macizas; la chapa conformada solo puede guiar un contrapeso sin paracaídas.
    given: {rail.profile.finish: formed_sheet}
    examples:
      - {given: {rail.profile.finish: machined}, expect: pass}
      - {expect: fail}
      - {given: {counterweight.safety_gear.type: progressive}, subject: rails.counterweight, expect: fail}
      - {given: {counterweight.safety_gear: none}, subject: rails.counterweight, expect: not_applicable}

  - id: rail.elongation
    title: {en: Elongation of the rail steel, es: Alargamiento del acero de las guías}
    cites:
      en81-1:1998: {clause: 10.1.2.1, confirmed: unverified}
      en81-20:2020: {clause: "5.7.4.5, Table 15", confirmed: secondary}
    for_each: rail in rails
    when: fitted(rail)
    require: rail.elongation >= 8 %
    remedy: {en: Use a more ductile steel., es: Use un acero más dúctil.}
    examples:
      - {given: {rail.elongation: 8 %}, expect: pass}
      - {given: {rail.elongation: 7.9 %}, expect: fail}

  - id: rail.clip-force
    title: {en: Push of the clips on a long rail, es: Empuje de las bridas en una guía larga}
    cites:
      en81-20:2020: {clause: 5.7.2.3.5, confirmed: secondary}
    for_each: rail in rails
    when: fitted(rail) and travel > 40 m
    valid:
      - if: given(rail.clip_force)
        otherwise:
          en: above 40 m of travel clip_force must be stated; the other rules have taken it as zero
          es: con más de 40 m de recorrido hay que indicar clip_force; las demás reglas la han tomado nula
    require: rail.clip_force > 0 N
    remedy:
      en: State the force with which the clips push on the rail as the building settles.
      es: Indique la fuerza con que las bridas empujan la guía al asentarse el edificio.
    given: {travel: 40.5 m, rail.count: 2}
    examples:
      - {given: {rail.clip_force: 5 kN}, expect: pass}
      - {given: {rail.clip_force: 0 N}, expect: fail}
      - {expect: out_of_range}
      - {given: {travel: 40 m}, expect: not_applicable}
