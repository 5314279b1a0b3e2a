# The cross-section of a steel member.
labels:
  members.*.section: {en: Cross-section of the member, es: Sección transversal de la barra}
  members.*.section.designation: {en: Section designation of the member, es: Designación del perfil de la barra}
  members.*.section.shape: {en: Section shape of the member, es: Forma de la sección de la barra}
  members.*.section.shape=i_shape: {en: I shape, es: Perfil en I}
  members.*.section.shape=channel: {en: Channel, es: Perfil en U}
  members.*.section.shape=rectangular_tube: {en: Rectangular tube, es: Tubo rectangular}
  members.*.section.shape=round_tube: {en: Round tube, es: Tubo redondo}
  members.*.section.shape=flat_bar: {en: Flat bar, es: Pletina}
  members.*.section.shape=round_bar: {en: Round bar, es: Barra redonda}
  members.*.section.shape=other: {en: Other shape, es: Otra forma}
  members.*.section.fabrication: {en: Fabrication of the member's I shape, es: Fabricación del perfil en I de la barra}
  members.*.section.fabrication=rolled: {en: Rolled, es: Laminado}
  members.*.section.fabrication=welded: {en: Welded from plates, es: Armado con chapas soldadas}
  members.*.section.flanges: {en: Flange faces of the member, es: Caras de las alas de la barra}
  members.*.section.flanges=parallel: {en: Parallel, es: Paralelas}
  members.*.section.flanges=tapered: {en: Tapered, es: Inclinadas}
  members.*.section.depth: {en: Section depth of the member, es: Altura de la sección de la barra}
  members.*.section.width: {en: Section width of the member, es: Ancho de la sección de la barra}
  members.*.section.wall: {en: Nominal wall thickness of the member, es: Espesor nominal de la pared de la barra}
  members.*.section.design_wall: {en: Design wall thickness of the member, es: Espesor de cálculo de la pared de la barra}
  members.*.section.corner_radius: {en: Outside corner radius of the member's tube, es: Radio exterior de las esquinas del tubo de la barra}
  members.*.section.web_thickness: {en: Web thickness of the member, es: Espesor del alma de la barra}
  members.*.section.flange_thickness: {en: Flange thickness of the member, es: Espesor del ala de la barra}
  members.*.section.flat_depth: {en: Flat depth between fillets of the member, es: Altura plana entre radios de acuerdo de la barra}
  members.*.section.flat_width: {en: Flat width between fillets of the member, es: Ancho plano entre radios de acuerdo de la barra}
  members.*.section.area: {en: Gross area of the member's section, es: Área bruta del perfil de la barra}
  members.*.section.mass_per_length: {en: Mass per length of the member's section, es: Masa por unidad de longitud del perfil de la barra}
  members.*.section.inertia_x: {en: Second moment of area of the member about x, es: Momento de inercia de la barra respecto a x}
  members.*.section.inertia_y: {en: Second moment of area of the member about y, es: Momento de inercia de la barra respecto a y}
  members.*.section.modulus_x: {en: Elastic section modulus of the member about x, es: Módulo resistente elástico de la barra respecto a x}
  members.*.section.modulus_y: {en: Elastic section modulus of the member about y, es: Módulo resistente elástico de la barra respecto a y}
  members.*.section.plastic_modulus_x: {en: Plastic section modulus of the member about x, es: Módulo resistente plástico de la barra respecto a x}
  members.*.section.plastic_modulus_y: {en: Plastic section modulus of the member about y, es: Módulo resistente plástico de la barra respecto a y}
  members.*.section.radius_x: {en: Radius of gyration of the member about x, es: Radio de giro de la barra respecto a x}
  members.*.section.radius_y: {en: Radius of gyration of the member about y, es: Radio de giro de la barra respecto a y}
  members.*.section.torsion_constant: {en: Torsion constant J of the member, es: Módulo de torsión J de la barra}
  members.*.section.torsion_modulus: {en: Torsional section modulus of the member, es: Módulo resistente a torsión de la barra}
  members.*.section.warping_constant: {en: Warping constant Cw of the member, es: Módulo de alabeo Cw de la barra}
  members.*.section.shear_centre: {en: Shear centre offset of the member, es: Distancia al centro de esfuerzos cortantes de la barra}
  members.*.section.listed_depth: {en: Catalog section depth of the member, es: Altura de catálogo del perfil de la barra}
  members.*.section.listed_width: {en: Catalog section width of the member, es: Ancho de catálogo del perfil de la barra}
  members.*.section.listed_wall: {en: Catalog wall thickness of the member, es: Espesor de catálogo de la pared de la barra}
  members.*.section.listed_web_thickness: {en: Catalog web thickness of the member, es: Espesor de catálogo del alma de la barra}
  members.*.section.listed_flange_thickness: {en: Catalog flange thickness of the member, es: Espesor de catálogo del ala de la barra}
  members.*.section.listed_torsion_constant: {en: Catalog torsion constant of the member, es: Módulo de torsión de catálogo de la barra}

  # Derived quantities.
  members.*.section.has_outline: {en: The section's shape and all its sizes are stated, es: Se indican la forma y todas las medidas del perfil}
  members.*.section.has_wall: {en: The section's wall thickness is stated, es: Se indica el espesor de pared del perfil}
  members.*.section.states_bending: {en: The section's area or a bending property is stated, es: Se indica el área o una propiedad de flexión del perfil}
  members.*.section.allowance: {en: Greatest ratio of a section property to the outline's, es: Relación máxima entre propiedad del perfil y del contorno}
  members.*.section.greatest_area: {en: Greatest possible area of the section, es: Mayor área posible del perfil}
  members.*.section.spread: {en: Greatest bending efficiency of the section's area, es: Eficacia máxima a flexión del área del perfil}
  members.*.section.outstand: {en: Flange outstand from the face of the web, es: Vuelo del ala desde la cara del alma}
  members.*.section.may_taper: {en: The section's flanges may be tapered, es: Las alas del perfil pueden ser inclinadas}
  members.*.section.centroid: {en: Distance from a channel's back to its centroid, es: Distancia del dorso de la U a su centro de gravedad}
  members.*.section.tapered_centroid: {en: Distance from a tapered channel's back to its centroid, es: Centro de gravedad de la U de alas inclinadas desde el dorso}
  members.*.section.outline_inertia_x: {en: Second moment of the section's outline about x, es: Momento de inercia del contorno del perfil respecto a x}
  members.*.section.outline_inertia_y: {en: Second moment of the section's outline about y, es: Momento de inercia del contorno del perfil respecto a y}
  members.*.section.inner_radius: {en: Inside corner radius of the member's tube, es: Radio interior de las esquinas del tubo de la barra}
  members.*.section.inner_depth: {en: Inside depth of the member's section, es: Altura interior del perfil de la barra}
  members.*.section.inner_width: {en: Inside width of the member's section, es: Ancho interior del perfil de la barra}
  members.*.section.outline_area: {en: Area of the section's outline, es: Área del contorno del perfil}
  members.*.section.nominal_area: {en: Section area with the nominal wall, es: Área del perfil con el espesor nominal}
  members.*.section.thickest_part: {en: Greatest thickness in the section, es: Espesor máximo del perfil}
  members.*.section.states_steel_mass: {en: The section is of steel and its mass is stated, es: El perfil es de acero y se indica su masa}
  members.*.section.gross_area: {en: "Gross area of the section, with a margin", es: "Área bruta del perfil, con un margen"}
  members.*.section.side_ratio: {en: Short side over long side of the section, es: Lado menor entre lado mayor del perfil}
  members.*.section.flange_reach: {en: Flange width of a channel from the middle of the web, es: Ancho del ala de la U desde el eje del alma}
  members.*.section.web_share: {en: Area of the web over that of one flange, es: Área del alma entre la de un ala}
