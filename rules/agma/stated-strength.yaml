# Compares the strengths and life factors that spur teeth state with their material and their cycles.
format: 1

quantities:
  gear_member.has_steel_table:
    title: {en: Its treatment gives allowable stresses, es: Su tratamiento da tensiones admisibles}
    formula: given(gear_member.treatment) and gear_member.may_be_steel
  gear_member.rated_hardness:
    title: {en: "Hardness, or the highest that is rated", es: "Dureza, o la mayor que se contempla"}
    symbol: H_B
    formula: if(given(gear_member.material.hardness), gear_member.material.hardness, 450)
  gear_member.greatest_bending_stress:
    title: {en: Greatest allowable bending stress, es: Mayor tensión admisible de flexión}
    symbol: S_t,max
    unit: MPa
    formula:
      - {when: not gear_member.has_steel_table, value: 0.7 * gear_member.material.tensile_strength}
      - {when: gear_member.treatment == "through_hardened", value: 1.25 * (102 psi * gear_member.rated_hardness + 16400 psi)}
      - {when: gear_member.treatment == "carburized", value: 1.25 * 75 ksi}
      - {value: 1.25 * 61 ksi}
  gear_member.greatest_contact_stress:
    title: {en: Greatest allowable contact stress, es: Mayor tensión admisible de contacto}
    symbol: S_c,max
    unit: MPa
    formula:
      - {when: not gear_member.has_steel_table, value: 4 * gear_member.material.tensile_strength}
      - {when: gear_member.treatment == "through_hardened", value: 1.25 * (349 psi * gear_member.rated_hardness + 34300 psi)}
      - {when: gear_member.treatment == "carburized", value: 1.25 * 275 ksi}
      - {value: 1.25 * 216 ksi}
  # Steel with no stated treatment may have a hard case, which its core's strength says nothing of.
  gear_member.states_strength:
    title: {en: It states an allowable stress that can be bounded, es: Indica una tensión admisible que puede acotarse}
    formula: >-
      (given(gear_member.allowable_bending_stress) or given(gear_member.allowable_contact_stress))
      and (gear_member.has_steel_table or (not gear_member.may_be_steel and given(gear_member.material.tensile_strength)))
  gear_member.states_life_factor:
    title: {en: It states a life factor and has known cycles, es: Indica un factor de vida y se conocen sus ciclos}
    formula: >-
      (given(gear_member.bending_life_factor) or given(gear_member.pitting_life_factor)) and gear.has_spur_teeth
      and (given(gear_member.cycles) or given(gear.members.pinion.cycles) or (gear.has_speed and (given(gear.life) or not given(gear.input_speed))))

given: {gear: {type: spur, members: {pinion: {teeth: 20}, wheel: {teeth: 60}}}}

rules:
  - id: gear.stated-allowables
    since: 2
    title: {en: Stated allowable stresses against the material, es: Tensiones admisibles indicadas frente al material}
    note:
      en: >-
        Steel may be a quarter above the best grade of its treatment. Other metals may reach 0.7 of their tensile
        strength in bending and four times it in contact. These bounds are this checker's choice.
      es: >-
        El acero puede superar en un cuarto el mejor grado de su tratamiento. Otros metales pueden alcanzar 0,7 de su
        resistencia a flexión y cuatro veces en contacto. Estos límites son criterio de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: gear in gears if any(each.states_strength for each in gear.members)
    worst_of: gear_member in gear.members if gear_member.states_strength
    require: >-
      if(given(gear_member.allowable_bending_stress), gear_member.allowable_bending_stress <= gear_member.greatest_bending_stress, true)
      and if(given(gear_member.allowable_contact_stress), gear_member.allowable_contact_stress <= gear_member.greatest_contact_stress, true)
    remedy:
      en: Check the allowable stresses against the treatment and the hardness. They are AGMA's numbers, not those of ISO 6336.
      es: Revise las tensiones admisibles frente al tratamiento y la dureza. Son los valores de AGMA, no los de ISO 6336.
    given: {gear_member.treatment: through_hardened}
    examples:
      - {given: {gear_member.allowable_bending_stress: 60 ksi, gear_member.material.hardness: 200}, expect: fail, limit: 46 ksi}
      - {given: {gear_member.allowable_bending_stress: 77.875 ksi}, expect: pass, limit: 77.875 ksi}
      - {given: {gear_member.allowable_contact_stress: 200 ksi, gear_member.material.hardness: 200}, expect: fail, limit: 130.125 ksi}
      - given: {gear_member.allowable_bending_stress: 100 ksi, gear_member.treatment: carburized}
        expect: fail
        values: {gear_member.greatest_bending_stress: 93.75 ksi, gear_member.greatest_contact_stress: 343.75 ksi}
      - given: {gear_member.allowable_bending_stress: 50 ksi, gear_member.treatment: nitrided}
        expect: pass
        values: {gear_member.greatest_bending_stress: 76.25 ksi, gear_member.greatest_contact_stress: 270 ksi}
      - given: {gear_member.allowable_bending_stress: 350 MPa, gear_member.material: {family: cast_iron, tensile_strength: 200 MPa}}
        expect: fail
        values: {gear_member.greatest_bending_stress: 140 MPa, gear_member.greatest_contact_stress: 800 MPa}

  - id: gear.stated-life-factors
    since: 2
    title: {en: Stated life factors against the cycles, es: Factores de vida indicados frente a los ciclos}
    note:
      en: The bound is the highest of the standard's curves, and no less than 1. The 10 % above it is this checker's choice.
      es: El límite es la más alta de las curvas de la norma, y no menos de 1. El 10 % por encima es criterio de este programa.
    cites: *consistency
    for_each: gear in gears if any(each.states_life_factor for each in gear.members)
    worst_of: gear_member in gear.members if gear_member.states_life_factor
    require: >-
      if(given(gear_member.bending_life_factor),
      gear_member.bending_life_factor <= 1.1 * max(1, 9.4518 * gear_member.load_cycles^(-0.148)), true)
      and if(given(gear_member.pitting_life_factor),
      gear_member.pitting_life_factor <= 1.1 * max(1, 2.466 * gear_member.load_cycles^(-0.056)), true)
    remedy:
      en: Check the life factors against the cycles that life and speed give, or remove them and they are derived.
      es: Revise los factores de vida frente a los ciclos que dan la vida y la velocidad, o quítelos y se calcularán.
    given: {gear_member.cycles: 100000}
    examples:
      - {given: {gear_member.bending_life_factor: 3}, expect: fail, limit: 1.8919}
      - {given: {gear_member.pitting_life_factor: 1.6}, expect: fail, limit: 1.4236}
      - {given: {gear_member.bending_life_factor: 1.1, gear_member.cycles: 1e8}, expect: pass, limit: 1.1}
      - {given: {gear_member.pitting_life_factor: 1.1, gear_member.cycles: 1e8}, expect: pass, limit: 1.1}

  - id: gear.stated-hardness-ratio
    since: 2
    title: {en: Hardness ratio factor of the pinion, es: Factor de relación de durezas del piñón}
    note:
      en: A hard pinion work-hardens its wheel, and gains nothing itself.
      es: Un piñón duro endurece su rueda por deformación, pero él no gana nada.
    cites: *consistency
    for_each: gear in gears if given(gear.members.pinion.hardness_ratio_factor)
    require: gear.members.pinion.hardness_ratio_factor <= 1
    remedy:
      en: State hardness_ratio_factor for the wheel alone.
      es: Indique hardness_ratio_factor solo para la rueda.
    examples:
      - {given: {gear_member.hardness_ratio_factor: 1}, expect: pass, limit: 1}
      - {given: {gear_member.hardness_ratio_factor: 1.1}, expect: fail}
