# The basis of every strength of a member: the scope of the code, the method, and the slenderness of flanges and webs.
format: 1

quantities:
  member.is_open:
    title: {en: It is an I shape or a channel, es: Es un perfil en I o en U}
    formula: member.section.shape in ["i_shape", "channel"]
  member.is_round:
    title: {en: It is round, es: Es de sección circular}
    formula: member.section.shape in ["round_tube", "round_bar"]
  member.elastic_modulus:
    title: {en: Modulus of elasticity, es: Módulo de elasticidad}
    symbol: E_m
    unit: GPa
    formula:
      - {when: not given(member.material.elastic_modulus) and member.material.family == "steel", value: 200 GPa}
      - value: member.material.elastic_modulus
  # The code's formulas are calibrated with this modulus. Deflection takes the material's own.
  member.code_modulus:
    title: {en: Modulus of elasticity for the strengths, es: Módulo de elasticidad para las resistencias}
    symbol: E
    unit: GPa
    source: AISC 360 Table B4.1, E3, F2
    formula: min(member.elastic_modulus, 200 GPa)
  member.is_structural_steel:
    title: {en: Its material is a structural steel, es: Su material es un acero estructural}
    formula: member.material.family == "steel" and member.material.yield_strength <= 690 MPa
  # Every available strength goes through this quantity, so their scope stands here.
  member.sharing:
    title: {en: Sections that share the load, es: Perfiles que se reparten la carga}
    symbol: n
    formula: member.count
    valid:
      - if: member.is_structural_steel
        otherwise:
          en: AISC 360 covers carbon and low-alloy steel with a yield strength up to 690 MPa
          es: AISC 360 cubre aceros al carbono y de baja aleación con límite elástico de hasta 690 MPa
      - if: member.section.shape != "other"
        otherwise:
          en: the AISC strengths cover I shapes, channels, tubes and bars
          es: las resistencias de AISC cubren perfiles en I y en U, tubos y barras macizas
  member.resistance_factor:
    title: {en: "Available over nominal strength, φ or 1/Ω", es: "Resistencia disponible entre nominal, φ o 1/Ω"}
    symbol: φ
    source: AISC 360 D2, E1, F1, G1, H3.1
    formula: if(steel_method == "lrfd", 0.9, steel_method == "asd", 1 / 1.67)
  member.slenderness_scale:
    title: {en: Scale of the slenderness limits, es: Escala de los límites de esbeltez}
    symbol: q
    formula: sqrt(member.code_modulus / member.material.yield_strength)
  member.flange_ratio:
    title: {en: Slenderness of the flange, es: Esbeltez del ala}
    symbol: λ_f
    source: AISC 360 B4.1
    formula:
      - {when: member.section.shape == "i_shape", value: member.section.width / (2 * member.section.flange_thickness)}
      - {when: member.section.shape == "channel", value: member.section.width / member.section.flange_thickness}
      - when: member.section.shape == "rectangular_tube"
        value: member.section.flat_width / member.section.design_wall
  member.web_ratio:
    title: {en: Slenderness of the web, es: Esbeltez del alma}
    symbol: λ_w
    source: AISC 360 B4.1
    formula:
      - {when: member.is_open, value: member.section.flat_depth / member.section.web_thickness}
      - when: member.section.shape == "rectangular_tube"
        value: member.section.flat_depth / member.section.design_wall
  member.is_welded:
    title: {en: It is an I shape welded from plates, es: Es un perfil en I armado con chapas soldadas}
    formula: member.section.shape == "i_shape" and member.section.fabrication == "welded"
  member.flange_restraint:
    title: {en: Restraint of the flange by the web, es: Coacción del ala por el alma}
    symbol: k_c
    source: AISC 360 Table B4.1, F3.2
    formula: min(max(4 / sqrt(member.web_ratio), 0.35), 0.76)
  member.wall_ratio:
    title: {en: Diameter over wall, es: Diámetro entre espesor}
    symbol: λ_D
    source: AISC 360 B4.1
    formula: member.section.depth / member.section.design_wall
    valid:
      - if: >-
          member.section.depth / member.section.design_wall < 0.45 * member.code_modulus /
          member.material.yield_strength
        otherwise: {en: a round tube needs D/t below 0.45 E/Fy, es: "un tubo redondo requiere D/t menor que 0,45 E/Fy"}

# Expected values are computed separately.
examples:
  - given: {member.material: {family: steel, yield_strength: 500 MPa}, member.section.design_wall: 1 mm,
        member.section.depth: 179 mm}
    values: {member.wall_ratio: 179, member.slenderness_scale: 20}
  - given: {member.material: {family: steel, yield_strength: 500 MPa}, member.section.design_wall: 1 mm,
        member.section.depth: 180 mm}
    values: {member.wall_ratio: none}
  - {given: {member.section: {shape: i_shape, width: 100 mm, flange_thickness: 10 mm}}, values: {member.flange_ratio: 5}}
  - {given: {member.material.family: aluminium}, values: {member.elastic_modulus: none}}
  - {given: {member.material: S275}, values: {member.elastic_modulus: 210 GPa, member.code_modulus: 200 GPa}}
  - {given: {member.material: AISI 304}, values: {member.code_modulus: 190 GPa}}

not_checked:
  - topic:
      en: Web crippling and other effects of concentrated forces
      es: Abolladura del alma y otros efectos de cargas concentradas
    reason:
      en: They need the bearing length and the stiffeners, which a design does not state.
      es: Requieren la longitud de apoyo y los rigidizadores, que el diseño no declara.
    cites:
      aisc-360: {clause: "J10", confirmed: unverified}
  - topic:
      en: Angles, tees, girders with slender webs and built-up columns
      es: Angulares, tes, vigas de alma esbelta y soportes compuestos
    reason:
      en: They are out of range. Sections side by side are taken as acting alone.
      es: Quedan fuera de rango. Los perfiles en paralelo se toman como independientes.
    cites:
      aisc-360: {clause: "E5, E6, F4, F5, F9, F10", confirmed: unverified}
  - topic: {en: Torsion of open sections and bars, es: Torsión de perfiles abiertos y barras macizas}
    reason:
      en: A stated torque is out of range. Loads are taken through the shear centre, so a channel must be held against twist.
      es: "Un torsor declarado queda fuera de rango. Las cargas pasan por el centro de esfuerzos cortantes: un perfil en U debe tener impedido el giro."
    cites:
      aisc-360: {clause: "H3.3", confirmed: unverified}
  - topic: {en: Holes in the flanges of a beam, es: Agujeros en las alas de una viga}
    reason:
      en: Flexure uses the section as stated; net_area serves axial force alone.
      es: La flexión usa la sección declarada; net_area solo afecta al esfuerzo axil.
    cites:
      aisc-360: {clause: "F13.1", confirmed: unverified}
  - topic:
      en: Load combinations, frame stability and bracing
      es: Combinaciones de cargas, estabilidad del pórtico y arriostramiento
    reason:
      en: The design states the loads, own weight included, and the buckling lengths.
      es: El diseño declara las cargas, con el peso propio, y las longitudes de pandeo.
    cites:
      aisc-360: {clause: "B2, C, Appendix 6", confirmed: unverified}
  - topic: {en: Approval of the steel grade, es: Aprobación del tipo de acero}
    reason:
      en: The code lists ASTM grades. Any carbon or low-alloy steel up to 690 MPa is accepted here.
      es: La norma enumera aceros ASTM. Aquí se admite cualquier acero al carbono o de baja aleación de hasta 690 MPa.
    cites:
      aisc-360: {clause: "A3.1", confirmed: unverified}
  - topic: {en: Fatigue above 150 °C or with corrosion, es: Fatiga por encima de 150 °C o con corrosión}
    reason: {en: The curves hold for mild atmospheres only., es: Las curvas solo valen en ambientes poco agresivos.}
    cites:
      aisc-360: {clause: "Appendix 3.1", confirmed: unverified}
