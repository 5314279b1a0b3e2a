# Bending and pitting of spur gears and racks under AGMA 2001.
format: 1

assumptions:
  gear.required_bending_factor: required_factor
  gear.required_pitting_factor: required_factor

quantities:
  gear.factored_force:
    title: {en: Tangential force with the factors of the mesh, es: Fuerza tangencial con los factores del engranaje}
    symbol: W
    unit: N
    formula: gear.wheel_tangential_force * gear.overload_factor * gear.dynamic_factor * gear.load_distribution_factor
    valid:
      - if: gear.type != "worm" and gear.contact_ratio >= 1 and gear.contact_ratio <= 2
        otherwise:
          en: the method covers spur teeth with a contact ratio of 1 to 2
          es: el método cubre dientes rectos con un recubrimiento de 1 a 2
  gear_member.bending_stress:
    title: {en: Bending stress, es: Tensión de flexión}
    symbol: s_t
    unit: MPa
    source: AGMA 2001
    formula: >-
      gear.factored_force * gear_member.size_factor * gear_member.rim_factor
      / (gear.face_width * gear.module * gear_member.geometry_factor)
  gear_member.bending_strength:
    title: {en: Bending strength for the life, es: Resistencia a flexión para la vida}
    symbol: σ_FP
    unit: MPa
    source: AGMA 2001
    formula: >-
      gear_member.allowable_bending_stress * if(claimed(gear_member.reversed), 0.7, 1) * gear_member.bending_life_factor
      / (gear.temperature_factor * gear.reliability_factor)
  gear_member.bending_factor:
    title: {en: Factor of safety on bending, es: Coeficiente de seguridad a flexión}
    symbol: S_F
    formula: gear_member.bending_strength / gear_member.bending_stress

  gear.material_coefficient:
    title: {en: Elastic coefficient of these materials, es: Coeficiente elástico de estos materiales}
    symbol: C_p'
    formula: sqrt(1 / (pi * 1 MPa * sum((1 - each.material.poisson_ratio^2) / each.material.elastic_modulus for each in gear.members)))
  gear.elastic_coefficient:
    title: {en: "Elastic coefficient, in the root of MPa", es: "Coeficiente elástico, en raíz de MPa"}
    symbol: C_p
    formula: gear.material_coefficient
  gear_member.contact_stress:
    title: {en: Contact stress, es: Tensión de contacto}
    symbol: s_c
    unit: MPa
    source: AGMA 2001
    formula: >-
      gear.elastic_coefficient * sqrt(1 MPa * gear.factored_force * gear_member.size_factor * gear.surface_factor
      / (gear.pinion_diameter * gear.face_width * gear.pitting_geometry_factor))
  gear_member.contact_strength:
    title: {en: Contact strength for the life, es: Resistencia al contacto para la vida}
    symbol: σ_HP
    unit: MPa
    source: AGMA 2001
    formula: >-
      gear_member.allowable_contact_stress * gear_member.pitting_life_factor * gear_member.hardness_ratio_factor
      / (gear.temperature_factor * gear.reliability_factor)
  gear_member.pitting_factor:
    title: {en: Factor of safety on pitting, es: Coeficiente de seguridad a picadura}
    symbol: S_H
    formula: gear_member.contact_strength / gear_member.contact_stress

# Shigley's Example 14-4.
given:
  gear:
    type: spur
    module: 0.1 in
    face_width: 1.5 in
    input_power: 4 hp
    input_speed: 1800 rpm
    overload_factor: 1
    quality: 6
    enclosure: commercial
    mounting: centred
    reliability: 90 %
    critical_service: false
    size_method: shigley
    pitting_method: pitch_point
    elastic_coefficient: 190.98
    members:
      pinion: {teeth: 17, treatment: through_hardened, material: {hardness: 240}, geometry_factor: 0.3, cycles: 100000000}
      wheel: {teeth: 52, treatment: through_hardened, material: {hardness: 200}, geometry_factor: 0.4}

rules:
  - id: gear.pinion-bending
    title: {en: Bending of the pinion's teeth, es: Flexión de los dientes del piñón}
    note: &hardened
      en: The allowable bending stresses of carburized, flame- and induction-hardened steel are not confirmed.
      es: Las tensiones admisibles a flexión del acero cementado o templado a la llama o por inducción no están confirmadas.
    cites: &bending
      agma-2001: {clause: "5.2", confirmed: unverified, limit_confirmed: secondary}
    for_each: gear in gears if gear.type != "worm"
    require: gear.members.pinion.bending_factor >= gear.required_bending_factor
    remedy: &stronger
      en: Use a larger module, a wider face or a harder steel.
      es: Use un módulo mayor, un diente más ancho o un acero más duro.
    examples:
      - {expect: pass, value: 5.615, limit: 1, values: {gear_member.bending_stress: 6417 psi}}
      - {given: {gear_member.reversed: true, required_factor: 4}, expect: fail, value: 3.931, limit: 4}
      - {given: {gear_member.bending_factor: 2, gear.required_bending_factor: 2}, expect: pass}
      - {given: {gear_member.rim_factor: 1.25, gear.temperature_factor: 1.6}, expect: pass, value: 2.8075}
      - {given: {gear_member.material.hardness: 555}, expect: out_of_range}
      - {given: {gear.mounting: overhung}, expect: out_of_range}
      - {given: {gear.contact_ratio: 1}, expect: pass}
      - {given: {gear.contact_ratio: 0.99}, expect: out_of_range}
      - {given: {gear.contact_ratio: 2.01}, expect: out_of_range}
      - {given: {gear.input_power: ~}, expect: missing, missing: [gears.example.output_torque]}
      - {given: {gear_member.cycles: ~}, expect: missing, missing: [gears.example.life]}

  - id: gear.wheel-bending
    title: {en: Bending of the teeth of the wheel or rack, es: Flexión de los dientes de la rueda o la cremallera}
    note: *hardened
    cites: *bending
    for_each: gear in gears if gear.type != "worm"
    require: gear.members.wheel.bending_factor >= gear.required_bending_factor
    remedy: *stronger
    examples:
      - {expect: pass, value: 6.827}
      - {given: {gear.input_power: 28 hp}, expect: fail}
      - {given: {gear.members.wheel.bending_factor: 1}, expect: pass}

  - id: gear.pinion-pitting
    title: {en: Pitting of the pinion's teeth, es: Picadura de los dientes del piñón}
    note: &on_stress
      en: The factor is on stress. The margin on load is its square.
      es: El coeficiente se refiere a la tensión. El margen sobre la carga es su cuadrado.
    cites: &pitting
      agma-2001: {clause: "5.1", confirmed: unverified, limit_confirmed: secondary}
    for_each: gear in gears if gear.type != "worm"
    require: gear.members.pinion.pitting_factor >= gear.required_pitting_factor
    remedy: &harder
      en: Use harder flanks, a larger pinion or a wider face.
      es: Use flancos más duros, un piñón mayor o un diente más ancho.
    examples:
      - {expect: pass, value: 1.688, limit: 1, values: {gear_member.contact_stress: 70330 psi}}
      - {given: {gear.surface_factor: 1.44, required_factor: 1.5}, expect: fail, value: 1.407, limit: 1.5}
      - {given: {gear_member.pitting_factor: 1.4, gear.required_pitting_factor: 1.4}, expect: pass}
      - {given: {gear.elastic_coefficient: ~}, expect: pass, values: {gear.elastic_coefficient: 190.27}}

  - id: gear.wheel-pitting
    title: {en: Pitting of the teeth of the wheel or rack, es: Picadura de los dientes de la rueda o la cremallera}
    note: *on_stress
    cites: *pitting
    for_each: gear in gears if gear.type != "worm"
    require: gear.members.wheel.pitting_factor >= gear.required_pitting_factor
    remedy: *harder
    examples:
      - {expect: pass, value: 1.524}
      - {given: {gear.input_power: 10 hp}, expect: fail}
      - {given: {gear.members.wheel.pitting_factor: 1}, expect: pass}

not_checked:
  - topic: {en: Yielding of spur teeth under a peak load, es: Fluencia de los dientes rectos bajo una carga de pico}
    reason:
      en: The standard's yield allowables are not confirmed. Rate a stall or an emergency stop as a mesh of its own, with few cycles.
      es: Los valores de fluencia de la norma no están confirmados. Calcule un bloqueo o una parada de emergencia como otro engranaje, con pocos ciclos.
    cites: &standard
      agma-2001: {confirmed: unverified}
  - topic: {en: Helical and internal gears, es: Engranajes helicoidales e interiores}
    reason: {en: Only external spur teeth and racks are modelled., es: Solo se modelan dientes rectos exteriores y cremalleras.}
    cites: *standard
  - topic: {en: "Wear, scuffing and lubrication of spur teeth", es: "Desgaste, gripado y lubricación de los dientes rectos"}
    reason: {en: The method assumes lubricated metal teeth and rates neither., es: El método supone dientes metálicos lubricados y no los evalúa.}
    cites: *standard
  - topic: {en: Metallurgy and case depth of gear steel, es: Metalurgia y capa endurecida del acero de los engranajes}
    reason: {en: They are shown by the maker's certificate., es: Se acreditan con el certificado del fabricante.}
    cites: *standard
