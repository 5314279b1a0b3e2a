# Checks that an anchor's data are possible for its base material and its position.
format: 1

quantities:
  anchor.greatest_depth:
    title: {en: "Embedment, or else the thickness of the base", es: "Empotramiento o, en su defecto, espesor de la base"}
    symbol: h
    unit: mm
    formula: if(given(anchor.product.embedment), anchor.product.embedment, anchor.base_thickness)
  anchor.breakout_unit:
    title: {en: Load that breaks out a cone 1 mm deep, es: Carga que arranca un cono de 1 mm de profundidad}
    symbol: N_1
    unit: N
    source: Concrete capacity design method, mean load in uncracked concrete, not confirmed
    formula: >-
      15 N * sqrt(if(given(anchor.product.base_strength), anchor.product.base_strength,
      given(anchor.base_strength), anchor.base_strength, 120 MPa) / (1 MPa))
  anchor.cone_load:
    title: {en: Load that breaks out a cone of the base, es: Carga que arranca un cono de la base}
    symbol: N_u
    unit: kN
    formula: anchor.breakout_unit * (anchor.greatest_depth / (1 mm))^1.5
  anchor.has_method_data:
    title: {en: The maker's reductions can be derived, es: Pueden calcularse las reducciones del fabricante}
    formula: >-
      anchor.has_known_method and given(anchor.product.embedment) and given(anchor.product.min_embedment)
      and given(anchor.product.nominal_embedment)

rules:
  - id: anchor.embedment
    since: 2
    title: {en: Embedment against the thickness of the base, es: Empotramiento frente al espesor de la base}
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: anchor in anchors if given(anchor.product.embedment) and given(anchor.base_thickness)
    require: anchor.product.embedment <= anchor.base_thickness
    remedy:
      en: The anchor is set deeper than its base is thick. Check product.embedment and base_thickness.
      es: El anclaje entra más que el espesor de su base. Revise product.embedment y base_thickness.
    given: {anchor.product.embedment: 100 mm}
    examples:
      - {given: {anchor.base_thickness: 100 mm}, expect: pass}
      - {given: {anchor.base_thickness: 90 mm}, expect: fail}

  - id: anchor.allowable-loads
    since: 2
    title: {en: Allowable loads against the strength of the base, es: Cargas admisibles frente a la resistencia de la base}
    note:
      en: No working load reaches the load that breaks out a cone of concrete, or twice that in shear, which pries one out.
      es: Ninguna carga de servicio alcanza la que arranca un cono de hormigón, ni el doble en cortante, que lo saca por palanca.
    cites: *consistency
    for_each: >-
      anchor in anchors if (given(anchor.product.embedment) or given(anchor.base_thickness))
      and (given(anchor.product.allowable_tension) or given(anchor.product.allowable_shear))
    require: >-
      if(given(anchor.product.allowable_tension), anchor.product.allowable_tension <= anchor.cone_load, true)
      and if(given(anchor.product.allowable_shear), anchor.product.allowable_shear <= 2 * anchor.cone_load, true)
    remedy:
      en: The base would break first. Check the allowable loads against the embedment and the base, in the maker's table.
      es: La base rompería antes. Revise las cargas admisibles frente al empotramiento y la base, en la tabla del fabricante.
    given: {anchor.base_thickness: 100 mm, anchor.base_strength: 25 MPa}
    examples:
      - {given: {anchor.product.allowable_tension: 75 kN}, expect: pass, limit: 75 kN}
      - {given: {anchor.product: {allowable_tension: 75 kN, embedment: 64 mm, base_strength: 16 MPa}}, expect: fail, limit: 30.72 kN}
      - {given: {anchor.product.allowable_shear: 400 kN, anchor.base_strength: ~}, expect: fail, limit: 328.63 kN}

  - id: anchor.edge-breakout
    since: 2
    title: {en: Reduced allowable shear against the edge distance, es: Cortante admisible reducido frente a la distancia al borde}
    note:
      en: An edge breaks out under less than a whole cone as deep as the edge is far. That bound is this checker's choice.
      es: Un borde se rompe con menos carga que un cono entero tan profundo como la distancia al borde. Ese límite es criterio de este programa.
    cites: *consistency
    for_each: anchor in anchors if given(anchor.edge_distance) and given(anchor.shear_edge_factor) and given(anchor.product.allowable_shear)
    require: anchor.shear_edge_factor * anchor.product.allowable_shear <= anchor.breakout_unit * (anchor.edge_distance / (1 mm))^1.5
    remedy:
      en: The edge would break first. Take shear_edge_factor from the maker's table for this edge_distance.
      es: El borde rompería antes. Tome shear_edge_factor de la tabla del fabricante para esta edge_distance.
    given: {anchor: {base_strength: 25 MPa, edge_distance: 25 mm, product: {allowable_shear: 18.75 kN}}}
    examples:
      - {given: {anchor.shear_edge_factor: 0.5}, expect: pass, limit: 9.375 kN}
      - {given: {anchor.shear_edge_factor: 1}, expect: fail}

  - id: anchor.stated-spacing
    since: 2
    title: {en: Stated spacing factors against the spacing, es: Factores de separación indicados frente a la separación}
    note:
      en: The maker's rule for one neighbour is the bound. The 5 % for reading a table is this checker's choice.
      es: El límite es la regla del fabricante para un anclaje vecino. El 5 % por lectura de tablas es criterio de este programa.
    cites: *consistency
    for_each: >-
      anchor in anchors if anchor.has_method_data and given(anchor.spacing)
      and (given(anchor.tension_spacing_factor) or given(anchor.shear_spacing_factor))
    require: >-
      if(anchor.spacing < anchor.reference_depth, anchor.spacing >= anchor.reference_depth,
      max(if(given(anchor.tension_spacing_factor), anchor.tension_spacing_factor, 0), if(given(anchor.shear_spacing_factor), anchor.shear_spacing_factor, 0))
      <= 1.05 * anchor.neighbour_factor^if(given(anchor.neighbours), anchor.neighbours, 1))
    remedy:
      en: The maker allows less at this spacing. Move the anchors apart, or remove the factors and they are derived.
      es: El fabricante admite menos con esta separación. Separe los anclajes, o quite los factores y se calcularán.
    given: {anchor.product: KB-II 1/2x89 at 20.7 MPa, anchor.spacing: 89 mm}
    examples:
      - {given: {anchor.tension_spacing_factor: 0.735}, expect: pass, limit: 0.735}
      - {given: {anchor.shear_spacing_factor: 0.7, anchor.neighbours: 2}, expect: fail, limit: 0.5145}
      - {given: {anchor.tension_spacing_factor: 0.5, anchor.spacing: 50 mm}, expect: fail, limit: 89 mm}

  - id: anchor.stated-edge
    since: 2
    title: {en: Stated edge factors against the edge distance, es: Factores de borde indicados frente a la distancia al borde}
    note:
      en: The maker's rule for one edge is the bound. The 5 % for reading a table is this checker's choice.
      es: El límite es la regla del fabricante para un borde. El 5 % por lectura de tablas es criterio de este programa.
    cites: *consistency
    for_each: >-
      anchor in anchors if anchor.has_method_data and given(anchor.edge_distance)
      and (given(anchor.tension_edge_factor) or given(anchor.shear_edge_factor))
    require: >-
      if(not given(anchor.tension_edge_factor), true,
      anchor.edge_distance < anchor.reference_depth, anchor.edge_distance >= anchor.reference_depth,
      anchor.tension_edge_factor <= 1.05 * anchor.one_edge_tension_factor^if(given(anchor.edges), anchor.edges, 1))
      and if(not given(anchor.shear_edge_factor), true,
      anchor.edge_distance < 1.5 * anchor.product.min_embedment, anchor.edge_distance >= 1.5 * anchor.product.min_embedment,
      anchor.shear_edge_factor <= 1.05 * anchor.one_edge_shear_factor^if(given(anchor.edges), anchor.edges, 1))
    remedy:
      en: The maker allows less so near an edge. Move the anchors away from it, or remove the factors and they are derived.
      es: El fabricante admite menos tan cerca del borde. Aleje los anclajes de él, o quite los factores y se calcularán.
    given: {anchor.product: KB-II 1/2x89 at 20.7 MPa, anchor.edge_distance: 89 mm}
    examples:
      - {given: {anchor.tension_edge_factor: 0.84}, expect: pass, limit: 0.84}
      - {given: {anchor.tension_edge_factor: 0.84, anchor.edges: 2}, expect: fail, limit: 0.672}
      - {given: {anchor.tension_edge_factor: 0.5, anchor.edge_distance: 50 mm}, expect: fail, limit: 89 mm}
      - {given: {anchor.shear_edge_factor: 1, anchor.edge_distance: 85.5 mm}, expect: fail, limit: 0.5245}
      - {given: {anchor.shear_edge_factor: 0.3, anchor.edge_distance: 80 mm}, expect: fail, limit: 85.5 mm}
