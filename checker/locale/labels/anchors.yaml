# Anchors in concrete or masonry.
labels:
  anchors: {en: Anchors, es: Anclajes}
  anchors.*: {en: Anchor group, es: Grupo de anclajes}
  anchors.*.product: {en: Anchor maker's data, es: Datos del fabricante del anclaje}
  anchors.*.product.designation: {en: Anchor designation, es: Designación del anclaje}
  anchors.*.product.allowable_tension: {en: Maker's allowable tension of one anchor, es: Tracción admisible de un anclaje según el fabricante}
  anchors.*.product.allowable_shear: {en: Maker's allowable shear of one anchor, es: Cortante admisible de un anclaje según el fabricante}
  anchors.*.product.thread_factor: {en: Maker's factor for shear across the anchor's thread, es: Factor del fabricante por cortante en la rosca del anclaje}
  anchors.*.product.interaction: {en: Anchor's rule for combined tension and shear, es: Regla del anclaje para combinar tracción y cortante}
  anchors.*.product.interaction=linear: {en: Linear, es: Lineal}
  anchors.*.product.interaction=five_thirds: {en: Power of five thirds, es: Potencia de cinco tercios}
  anchors.*.product.base_strength: {en: Base strength for which the anchor is rated, es: Resistencia del material base de referencia del anclaje}
  anchors.*.product.min_base_thickness: {en: Least base thickness for the anchor, es: Espesor mínimo del material base para el anclaje}
  anchors.*.product.method: {en: Anchor maker's rule for spacing and edges, es: Regla del fabricante del anclaje para separación y bordes}
  anchors.*.product.method=kwik_bolt_ii: {en: Kwik Bolt II, es: Kwik Bolt II}
  anchors.*.product.embedment: {en: Anchor embedment depth, es: Profundidad de empotramiento del anclaje}
  anchors.*.product.min_embedment: {en: Least embedment depth of the anchor, es: Profundidad mínima de empotramiento del anclaje}
  anchors.*.product.nominal_embedment: {en: Standard embedment depth of the anchor, es: Profundidad estándar de empotramiento del anclaje}
  anchors.*.product.listed_allowable_tension: {en: Catalog allowable tension of the anchor, es: Tracción admisible de catálogo del anclaje}
  anchors.*.product.listed_allowable_shear: {en: Catalog allowable shear of the anchor, es: Cortante admisible de catálogo del anclaje}
  anchors.*.product.listed_base_strength: {en: Catalog base strength of the anchor, es: Resistencia de catálogo del material base del anclaje}
  anchors.*.product.listed_embedment: {en: Catalog embedment depth of the anchor, es: Profundidad de empotramiento de catálogo del anclaje}
  anchors.*.count: {en: Number of anchors, es: Número de anclajes}
  anchors.*.tension: {en: Tension on the anchor group, es: Tracción sobre el grupo de anclajes}
  anchors.*.shear: {en: Shear on the anchor group, es: Cortante sobre el grupo de anclajes}
  anchors.*.shear_path: {en: Shear path of the anchored part, es: Transmisión del cortante de la pieza anclada}
  anchors.*.shear_path=anchors: {en: Through the anchors, es: Por los anclajes}
  anchors.*.shear_path=bearing: {en: By bearing on a ledge or in a pocket, es: Por apoyo en un resalte o en un cajeado}
  anchors.*.shank_in_shear: {en: The shear plane crosses the anchor's plain shank, es: El plano de corte pasa por la caña lisa del anclaje}
  anchors.*.base_thickness: {en: Thickness of the anchors' slab or wall, es: Espesor de la losa o del muro de los anclajes}
  anchors.*.base_strength: {en: Compressive strength of the anchors' slab or wall, es: Resistencia a compresión de la losa o muro de los anclajes}
  anchors.*.spacing: {en: Anchor spacing, es: Separación entre anclajes}
  anchors.*.neighbours: {en: Number of neighbouring anchors, es: Número de anclajes vecinos}
  anchors.*.edge_distance: {en: Anchor edge distance, es: Distancia del anclaje al borde}
  anchors.*.edges: {en: Number of edges near one anchor, es: Número de bordes próximos a un anclaje}
  anchors.*.tension_spacing_factor: {en: Anchor spacing factor in tension, es: Factor de separación del anclaje a tracción}
  anchors.*.shear_spacing_factor: {en: Anchor spacing factor in shear, es: Factor de separación del anclaje a cortante}
  anchors.*.tension_edge_factor: {en: Anchor edge factor in tension, es: Factor de borde del anclaje a tracción}
  anchors.*.shear_edge_factor: {en: Anchor edge factor in shear, es: Factor de borde del anclaje a cortante}

  # Derived quantities.
  anchors.*.greatest_depth: {en: Greatest possible depth of the anchor, es: Mayor profundidad posible del anclaje}
  anchors.*.breakout_unit: {en: Breakout load of a cone of unit depth, es: Carga de arrancamiento de un cono de profundidad unidad}
  anchors.*.cone_load: {en: Cone breakout load of the anchor, es: Carga de arrancamiento del cono del anclaje}
  anchors.*.has_method_data: {en: The anchor maker's reductions can be derived, es: Pueden calcularse las reducciones del fabricante del anclaje}
  anchors.*.has_known_method: {en: The anchor maker's rule is known, es: Se conoce la regla del fabricante del anclaje}
  anchors.*.reference_depth: {en: Anchor depth that sets the distances, es: Profundidad del anclaje que fija las distancias}
  anchors.*.neighbour_factor: {en: Factor for one neighbouring anchor, es: Factor por un anclaje vecino}
  anchors.*.one_edge_tension_factor: {en: Factor on anchor tension for one edge, es: Factor de tracción del anclaje por un borde}
  anchors.*.one_edge_shear_factor: {en: Factor on anchor shear for one edge, es: Factor de cortante del anclaje por un borde}
  anchors.*.thread_factor: {en: Factor used for shear across the anchor's thread, es: Factor adoptado por cortante en la rosca del anclaje}
  anchors.*.tension_capacity: {en: Allowable tension of the anchor as installed, es: Tracción admisible del anclaje en obra}
  anchors.*.shear_capacity: {en: Allowable shear of the anchor as installed, es: Cortante admisible del anclaje en obra}
  anchors.*.exponent: {en: Exponent of the anchor's interaction, es: Exponente de la interacción del anclaje}
  anchors.*.interaction: {en: Interaction of tension and shear in the anchor, es: Interacción de tracción y cortante en el anclaje}
