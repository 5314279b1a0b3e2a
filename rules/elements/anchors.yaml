# Checks anchors against their maker's allowable loads. Those loads include the maker's factor of safety, so no other
# factor is applied.
format: 1

symbols:
  anchor.count: n
  anchor.tension: N
  anchor.shear: V
  anchor.product.allowable_tension: N_0
  anchor.product.allowable_shear: V_0

assumptions:
  # The safe side of every maker's curve.
  anchor.product.interaction: '"linear"'

quantities:
  anchor.tension_each:
    title: {en: Tension on one anchor, es: Tracción en un anclaje}
    symbol: N_1
    unit: N
    formula: anchor.tension / anchor.count
  anchor.shear_each:
    title: {en: Shear on one anchor, es: Cortante en un anclaje}
    symbol: V_1
    unit: N
    formula: anchor.shear / anchor.count
  anchor.thread_factor:
    title: {en: Factor for shear across the thread, es: Factor por cortante en la rosca}
    symbol: f_t
    formula: if(given(anchor.product.thread_factor) and not claimed(anchor.shank_in_shear), anchor.product.thread_factor, 1)
  # No factor is above 1, so min() fails a load above the unreduced one even while the factors are unknown.
  anchor.tension_capacity:
    title: {en: Allowable tension as installed, es: Tracción admisible en obra}
    symbol: N_a
    unit: N
    formula: >-
      min(anchor.product.allowable_tension,
      anchor.product.allowable_tension * anchor.tension_spacing_factor * anchor.tension_edge_factor)
  anchor.shear_capacity:
    title: {en: Allowable shear as installed, es: Cortante admisible en obra}
    symbol: V_a
    unit: N
    formula: >-
      min(anchor.product.allowable_shear,
      anchor.product.allowable_shear * anchor.thread_factor * anchor.shear_spacing_factor * anchor.shear_edge_factor)
  anchor.exponent:
    title: {en: Exponent of the interaction, es: Exponente de la interacción}
    symbol: k
    formula: if(anchor.product.interaction == "five_thirds", 5 / 3, 1)
  anchor.interaction:
    title: {en: Interaction of tension and shear, es: Interacción de tracción y cortante}
    symbol: I
    formula: >-
      (anchor.tension_each / anchor.tension_capacity)^anchor.exponent
      + (anchor.shear_each / anchor.shear_capacity)^anchor.exponent

given:
  anchor:
    product: {allowable_tension: 5 kN, allowable_shear: 10 kN}
    count: 2
    tension: 3600 N
    shear: 5600 N
    shear_path: anchors
    tension_spacing_factor: 0.8
    tension_edge_factor: 0.9
    shear_spacing_factor: 0.8
    shear_edge_factor: 0.7

rules:
  - id: anchor.tension
    title: {en: Tension on an anchor, es: Tracción en un anclaje}
    cites: &maker
      maker: {confirmed: secondary}
    for_each: anchor in anchors
    require: anchor.tension_each <= anchor.tension_capacity
    remedy: &stronger
      en: Use more, larger or deeper anchors, further apart and further from the edges.
      es: Use más anclajes, mayores o más profundos, más separados y más lejos de los bordes.
    examples:
      - {expect: pass, value: 1800 N, limit: 3600 N}
      - {given: {anchor.tension: 7200 N}, expect: pass}
      - {given: {anchor.tension: 7250 N}, expect: fail}
      - {given: {anchor.tension_edge_factor: ~}, expect: missing, missing: [anchors.example.tension_edge_factor]}
      - {given: {anchor.tension_edge_factor: ~, anchor.tension: 11 kN}, expect: fail}

  - id: anchor.shear
    title: {en: Shear on an anchor, es: Cortante en un anclaje}
    note: &shear_path
      en: Anchors that could carry the whole shear pass. If they could not, the design must say what carries it.
      es: Cumplen los anclajes capaces de resistir todo el cortante. Si no lo son, el diseño debe indicar qué lo resiste.
    cites: *maker
    for_each: anchor in anchors
    when: &may_take_shear not given(anchor.shear_path) or anchor.shear_path == "anchors"
    require: anchor.shear_each <= anchor.shear_capacity or anchor.shear_path == "bearing"
    remedy:
      en: Use more or larger anchors, or rest the part on a ledge or in a pocket.
      es: Use más anclajes o mayores, o apoye la pieza en una ménsula o en un mechinal.
    examples:
      - {expect: pass, value: 2800 N, limit: 5600 N}
      - {given: {anchor.shear: 11200 N}, expect: pass}
      - {given: {anchor.shear: 11250 N}, expect: fail}
      - {given: {anchor.product.thread_factor: 0.8}, expect: pass, limit: 4480 N}
      - {given: {anchor.product.thread_factor: 0.8, anchor.shank_in_shear: true}, expect: pass, limit: 5600 N}
      - {given: {anchor.shear_path: ~}, expect: pass}
      - {given: {anchor.shear_path: ~, anchor.shear: 12 kN}, expect: missing, missing: [anchors.example.shear_path]}
      - {given: {anchor.shear_path: bearing, anchor.shear: 12 kN}, expect: not_applicable}
      - {given: {anchor.shear_edge_factor: ~, anchor.shear: 21 kN}, expect: fail}

  - id: anchor.interaction
    title: {en: Tension and shear together on an anchor, es: Tracción y cortante combinados en un anclaje}
    note: *shear_path
    cites: *maker
    for_each: anchor in anchors
    when: *may_take_shear
    require: anchor.interaction <= 1 or anchor.shear_path == "bearing"
    remedy: *stronger
    examples:
      - {expect: pass, value: 1, limit: 1}
      - {given: {anchor.tension: 3700 N}, expect: fail, value: 1.01389}
      - {given: {anchor.product.interaction: five_thirds}, expect: pass, value: 0.62996}
      - {given: {anchor.tension: 0 N, anchor.product.interaction: five_thirds}, expect: pass, value: 0.31498}
      - {given: {anchor.tension: 3700 N, anchor.shear_path: ~}, expect: missing}
      - {given: {anchor.shear_path: bearing}, expect: not_applicable}

  - id: anchor.base-thickness
    title: {en: Thickness of the base at an anchor, es: Espesor del material base en un anclaje}
    cites: *maker
    for_each: anchor in anchors
    require: anchor.base_thickness >= anchor.product.min_base_thickness
    remedy:
      en: Use a shallower anchor, or bolt through the slab or wall.
      es: Use un anclaje menos profundo o un tornillo pasante.
    given: {anchor.product.min_base_thickness: 120 mm}
    examples:
      - {given: {anchor.base_thickness: 120 mm}, expect: pass}
      - {given: {anchor.base_thickness: 119 mm}, expect: fail}
      - {expect: missing, missing: [anchors.example.base_thickness]}

  - id: anchor.base-strength
    title: {en: Strength of the base at an anchor, es: Resistencia del material base en un anclaje}
    cites: *maker
    for_each: anchor in anchors
    # Skipped only for loads that are typed in with no word of a base strength, as for a masonry unit.
    when: >-
      given(anchor.product.base_strength) or given(anchor.base_strength) or given(anchor.product.designation)
      or given(anchor.product.method) or not given(anchor.product.allowable_tension)
    require: anchor.base_strength >= anchor.product.base_strength
    remedy:
      en: Take the maker's loads for a base no stronger than the real one.
      es: Tome las cargas del fabricante para un material base no más resistente que el real.
    given: {anchor.product.base_strength: 20 MPa}
    examples:
      - {given: {anchor.base_strength: 20 MPa}, expect: pass}
      - {given: {anchor.base_strength: 19.9 MPa}, expect: fail}
      - {expect: missing, missing: [anchors.example.base_strength]}
      - {given: {anchor.product.base_strength: ~, anchor.base_strength: 20 MPa}, expect: missing}
      - {given: {anchor.product.base_strength: ~}, expect: not_applicable}
      - {given: {anchor.product.base_strength: ~, anchor.product.method: kwik_bolt_ii}, expect: missing}
      - {given: {anchor.product.base_strength: ~, anchor.product.allowable_tension: ~}, expect: missing}

not_checked:
  - topic:
      en: Anchors in cracked concrete or under fatigue, fire or earthquake; their setting; the slab, wall or ledge itself
      es: Anclajes en hormigón fisurado o bajo fatiga, fuego o sismo; su colocación; la propia losa, muro o ménsula
    reason:
      en: Allowable loads do not cover them. They need the maker's approval document and the building's design.
      es: Las cargas admisibles no los cubren. Requieren la homologación del fabricante y el proyecto del edificio.
    cites: *maker
