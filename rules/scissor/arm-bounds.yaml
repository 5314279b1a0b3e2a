# Checks that an arm's properties, mass, plates and hole are possible for its outline.
format: 1
kinds: [scissor_lift]

quantities:
  scissor_arm.has_outline:
    title: {en: Its depth and width are stated, es: Se indican su altura y su ancho}
    formula: given(scissor_arm.section.depth) and given(scissor_arm.section.width)
  scissor_arm.is_round:
    title: {en: It is a round tube or bar, es: Es un tubo o una barra redondos}
    formula: given(scissor_arm.section.shape) and scissor_arm.section.shape in ["round_tube", "round_bar"]
  scissor_arm.is_open:
    title: {en: It is an I or a channel of stated plates, es: Es un perfil en I o en U con espesores indicados}
    formula: >-
      given(scissor_arm.section.shape) and scissor_arm.section.shape in ["i_shape", "channel"]
      and given(scissor_arm.section.web_thickness) and given(scissor_arm.section.flange_thickness)
  # The outline is a solid less a void. With no wall stated there is no void, and the solid is the bound.
  scissor_arm.outline_wall:
    title: {en: "Wall of a tube, or flange", es: "Pared de un tubo, o ala"}
    unit: mm
    formula:
      - {when: scissor_arm.is_open, value: scissor_arm.section.flange_thickness}
      - {when: given(scissor_arm.section.wall), value: scissor_arm.section.wall}
      - {when: given(scissor_arm.section.design_wall), value: scissor_arm.section.design_wall}
      - {value: "min(scissor_arm.section.depth, scissor_arm.section.width) / 2"}
  scissor_arm.void_depth:
    title: {en: Depth of the void, es: Altura del hueco}
    unit: mm
    formula: scissor_arm.section.depth - 2 * scissor_arm.outline_wall
  scissor_arm.void_width:
    title: {en: Width of the void, es: Ancho del hueco}
    unit: mm
    formula: scissor_arm.section.width - if(scissor_arm.is_open, scissor_arm.section.web_thickness, 2 * scissor_arm.outline_wall)
  scissor_arm.outline_area:
    title: {en: Area of the outline, es: Área del contorno}
    unit: cm2
    formula: >-
      if(scissor_arm.is_round, pi / 4, 1)
      * (scissor_arm.section.depth * scissor_arm.section.width - scissor_arm.void_depth * scissor_arm.void_width)
  scissor_arm.outline_inertia_x:
    title: {en: Second moment of the outline about x, es: Momento de inercia del contorno respecto a x}
    unit: cm4
    formula: >-
      if(scissor_arm.is_round, pi / 64, 1 / 12)
      * (scissor_arm.section.width * scissor_arm.section.depth^3 - scissor_arm.void_width * scissor_arm.void_depth^3)
  # A channel's is taken about the middle of its width, which gives more than about its centroid.
  scissor_arm.outline_inertia_y:
    title: {en: Second moment of the outline about y, es: Momento de inercia del contorno respecto a y}
    unit: cm4
    formula:
      - when: scissor_arm.is_open
        value: >-
          scissor_arm.outline_wall * scissor_arm.section.width^3 / 6 + scissor_arm.void_depth * scissor_arm.section.web_thickness
          * (scissor_arm.section.web_thickness^2 / 12 + if(scissor_arm.section.shape == "channel", scissor_arm.void_width^2 / 4, 0 m2))
      - value: >-
          if(scissor_arm.is_round, pi / 64, 1 / 12)
          * (scissor_arm.section.depth * scissor_arm.section.width^3 - scissor_arm.void_depth * scissor_arm.void_width^3)
  # The distance over which the shear of torsion acts: across a plate of an open section, or across the whole of any other.
  scissor_arm.torsion_lever:
    title: {en: Greatest lever of the shear in torsion, es: Mayor brazo del cortante de torsión}
    unit: mm
    formula: >-
      if(scissor_arm.is_open, max(scissor_arm.section.flange_thickness, scissor_arm.section.web_thickness),
      min(scissor_arm.section.depth, scissor_arm.section.width))
  scissor_arm.bare_mass:
    title: {en: Mass of the bare section between the end pins, es: Masa del perfil solo entre los pasadores extremos}
    unit: kg
    formula: >-
      scissor_arm.section.area * scissors.arm_length
      * if(given(scissor_arm.material.family) and scissor_arm.material.family in ["steel", "stainless_steel"], 7850 kg/m3, 2700 kg/m3)
  thinnest_centre_pin:
    title: {en: Thinnest listed pin that bears the centre pins' force, es: Pasador declarado más delgado que soporta la fuerza de los centrales}
    unit: mm
    formula: min(pin.diameter for pin in pins if given(pin.diameter) and given(pin.force) and pin.force >= rated_centre_pin_force)

rules:
  - id: scissor-arm.section-for-outline
    since: 2
    title: {en: Stated properties of an arm against its outline, es: Propiedades indicadas de un brazo frente a su contorno}
    note:
      en: The outline has sharp corners and the nominal wall. The margin of 12 %, for root fillets, is this checker's choice.
      es: El contorno tiene esquinas vivas y la pared nominal. El margen del 12 %, por los radios de acuerdo, es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: scissor_arm in arms
    when: >-
      scissor_arm.has_outline
      and (given(scissor_arm.section.area) or given(scissor_arm.section.inertia_x) or given(scissor_arm.section.inertia_y)
      or given(scissor_arm.section.modulus_x) or given(scissor_arm.section.modulus_y))
    require: >-
      (scissor_arm.section.area <= 1.12 * scissor_arm.outline_area or not given(scissor_arm.section.area))
      and (scissor_arm.section.inertia_x <= 1.12 * scissor_arm.outline_inertia_x or not given(scissor_arm.section.inertia_x))
      and (scissor_arm.section.inertia_y <= 1.12 * scissor_arm.outline_inertia_y or not given(scissor_arm.section.inertia_y))
      and (scissor_arm.section.modulus_x <= 1.12 * scissor_arm.outline_inertia_x / (scissor_arm.section.depth / 2)
      or not given(scissor_arm.section.modulus_x))
      and (scissor_arm.section.modulus_y <= 1.12 * scissor_arm.outline_inertia_y / (scissor_arm.section.width / 2)
      or not given(scissor_arm.section.modulus_y))
    remedy: &properties
      en: Check the stated properties against the section's dimensions. After changing a dimension of a catalog section, state its properties too.
      es: Compare las propiedades indicadas con las medidas del perfil. Si cambia una medida de un perfil de catálogo, indique también sus propiedades.
    # Sharp-cornered, RHS 80x40x4 has 8.96 cm2, 71.134 cm4 and 23.006 cm4; CHS 60x5 has 8.639 cm2 and 32.938 cm4.
    # The plates of an IPE 200 have 184.56 cm3 about x and 141.93 cm4 about y; those of a UPN 100, 47.60 cm4 about its middle.
    examples:
      - {given: {scissor_arm.section: {designation: RHS 80x40x4, area: 10.0352 cm2}}, expect: pass, limit: 10.0352 cm2}
      - {given: {scissor_arm.section: {designation: RHS 80x40x4, inertia_x: 680 cm4}}, expect: fail, limit: 79.67 cm4}
      - {given: {scissor_arm.section: {designation: RHS 80x40x4, inertia_y: 68 cm4}}, expect: fail, limit: 25.767 cm4}
      - {given: {scissor_arm.section: {designation: CHS 60x5, area: 10 cm2}}, expect: fail, limit: 9.6761 cm2}
      - {given: {scissor_arm.section: {designation: CHS 60x5, inertia_x: 40 cm4}}, expect: fail, limit: 36.89 cm4}
      - {given: {scissor_arm.section: {designation: CHS 60x5, modulus_y: 13 cm3}}, expect: fail, limit: 12.297 cm3}
      - {given: {scissor_arm.section: {depth: 60 mm, width: 40 mm, design_wall: 5 mm, area: 11 cm2}}, expect: fail, limit: 10.08 cm2}
      - {given: {scissor_arm.section: {shape: other, depth: 60 mm, width: 10 mm, area: 7 cm2}}, expect: fail, limit: 6.72 cm2}
      - {given: {scissor_arm.section: IPE 200}, expect: pass}
      - {given: {scissor_arm.section: {designation: IPE 200, flange_thickness: 5 mm}}, expect: fail}
      - {given: {scissor_arm.section: {designation: IPE 200, modulus_x: 1940 cm3}}, expect: fail, limit: 206.71 cm3}
      - {given: {scissor_arm.section: {designation: IPE 200, inertia_y: 1420 cm4}}, expect: fail, limit: 158.97 cm4}
      - {given: {scissor_arm.section: {designation: UPN 100, inertia_y: 293 cm4}}, expect: fail, limit: 47.0 cm4}
      - given: {scissor_arm.section: {shape: i_shape, depth: 100 mm, width: 40 mm, web_thickness: 30 mm, flange_thickness: 5 mm, inertia_y: 30 cm4}}
        expect: fail
        limit: 28.653 cm4
      - {given: {scissor_arm.section: RHS 80x40x4}, expect: not_applicable}

  - id: scissor-arm.torsion-for-outline
    since: 2
    title: {en: Stated torsional properties of an arm against its outline, es: Propiedades a torsión indicadas de un brazo frente a su contorno}
    note:
      en: No section resists more torque than its whole area would at the greatest lever that its outline allows.
      es: Ningún perfil resiste más par que toda su área con el mayor brazo que permite su contorno.
    cites: *consistency
    for_each: scissor_arm in arms
    when: scissor_arm.has_outline and (given(scissor_arm.section.torsion_modulus) or given(scissor_arm.section.torsion_constant))
    require: >-
      (scissor_arm.section.torsion_modulus <= scissor_arm.outline_area * scissor_arm.torsion_lever
      or not given(scissor_arm.section.torsion_modulus))
      and (scissor_arm.section.torsion_constant <= scissor_arm.outline_area * scissor_arm.torsion_lever^2
      or not given(scissor_arm.section.torsion_constant))
    remedy: *properties
    examples:
      - {given: {scissor_arm.section: {designation: RHS 80x40x4, torsion_modulus: 35.84 cm3}}, expect: pass, limit: 35.84 cm3}
      - {given: {scissor_arm.section: {designation: IPE 200, torsion_modulus: 82 cm3}}, expect: fail, limit: 23.161 cm3}
      - {given: {scissor_arm.section: {designation: FLAT 60x10, torsion_constant: 18 cm4}}, expect: fail, limit: 6 cm4}
      - {given: {scissor_arm.section: RHS 80x40x4}, expect: not_applicable}

  - id: scissor-arm.mass-for-section
    since: 2
    title: {en: Mass of an arm against its section, es: Masa de un brazo frente a su perfil}
    note:
      en: An arm may taper towards its ends, so 0.6 of the section's mass is accepted. That margin is this checker's choice.
      es: Un brazo puede estrecharse hacia sus extremos, por lo que se acepta 0,6 de la masa del perfil. Ese margen es una elección de este programa.
    cites: *consistency
    when: given(scissors.arm_mass) and given(scissors.arm_length) and given(arms) and all(given(each.section) for each in arms)
    require: scissors.arm_mass >= 0.6 * mean(each.bare_mass for each in arms)
    remedy:
      en: Check arm_mass against the arms' sections and length.
      es: Compare arm_mass con los perfiles y la longitud de los brazos.
    # A metre of 100 by 10 mm weighs 7.85 kg in steel and 2.7 kg in aluminium.
    given: {scissors.arm_length: 1 m, scissor_arm: {section: FLAT 100x10, material: A36}}
    examples:
      - {given: {scissors.arm_mass: 4.71 kg}, expect: pass, limit: 4.71 kg}
      - {given: {scissors.arm_mass: 1.6 kg, scissor_arm.material: {family: aluminium}}, expect: fail, limit: 1.62 kg}
      - {expect: not_applicable}

  - id: scissor-arm.plates-for-section
    since: 2
    title: {en: Reinforcing plates against the arm that carries them, es: Platabandas frente al brazo que las lleva}
    note:
      en: The bounds are twice the section's longer side in width, and half its depth in thickness. They are this checker's choice.
      es: Las cotas son el doble del lado mayor del perfil en ancho, y la mitad de su altura en espesor. Son una elección de este programa.
    cites: *consistency
    for_each: scissor_arm in arms
    when: scissor_arm.has_outline and given(scissor_arm.reinforcement.width) and given(scissor_arm.reinforcement.thickness)
    require: >-
      scissor_arm.reinforcement.width <= 2 * max(scissor_arm.section.depth, scissor_arm.section.width)
      and scissor_arm.reinforcement.thickness <= scissor_arm.section.depth / 2
    remedy:
      en: Check the plates' width and thickness against the arm's section.
      es: Compare el ancho y el espesor de las platabandas con el perfil del brazo.
    given: {scissor_arm.section: RHS 60x40x3}
    examples:
      - {given: {scissor_arm.reinforcement: {width: 120 mm, thickness: 4 mm}}, expect: pass, limit: 120 mm}
      - {given: {scissor_arm.reinforcement: {width: 38 mm, thickness: 40 mm}}, expect: fail, limit: 30 mm}
      - {given: {scissor_arm.reinforcement: none}, expect: not_applicable}

  - id: scissor-arm.hole-for-pin
    since: 2
    title: {en: The centre pin fits the arm's hole, es: El pasador central cabe en el agujero del brazo}
    note:
      en: A stepped pin may be half as thick in one arm. That margin is this checker's choice.
      es: Un pasador escalonado puede tener la mitad de diámetro en un brazo. Ese margen es una elección de este programa.
    cites: *consistency
    subject: arms
    when: >-
      given(arms) and all(given(each.hole_diameter) for each in arms)
      and any(pin.force >= rated_centre_pin_force for pin in pins if given(pin.diameter) and given(pin.force))
    require: >-
      max(each.hole_diameter for each in arms) >= thinnest_centre_pin and min(each.hole_diameter for each in arms) >= thinnest_centre_pin / 2
    remedy:
      en: Check the arms' hole_diameter against the centre pin's diameter, with any bush.
      es: Compare hole_diameter de los brazos con el diámetro del pasador central, con su casquillo si lo lleva.
    given:
      rated_centre_pin_force: 10 kN
      pins: {centre: {diameter: 30 mm, force: 11 kN}, prop: {diameter: 10 mm, force: 2 kN}}
    examples:
      - {given: {scissor_arm.hole_diameter: 30 mm}, expect: pass, limit: 30 mm}
      - {given: {scissor_arm.hole_diameter: 29 mm}, expect: fail}
      - {given: {arms: {inner: {hole_diameter: 6 mm}, outer: {hole_diameter: 30 mm}}}, expect: fail, limit: 15 mm}
      - {given: {scissor_arm.hole_diameter: 29 mm, pins: {centre: {diameter: 30 mm, force: 9 kN}}}, expect: not_applicable}
