# Pins and axles, with the plates that bear on them.
labels:
  pins: {en: Pins and axles, es: Pasadores y ejes fijos}
  pins.*: {en: Pin, es: Pasador}
  pins.*.diameter: {en: Pin diameter, es: Diámetro del pasador}
  pins.*.force: {en: Force on the pin, es: Fuerza sobre el pasador}
  pins.*.shear_planes: {en: Shear planes of the pin, es: Planos de corte del pasador}
  pins.*.lever: {en: Lever of the force on an overhung pin, es: Brazo de la fuerza en un pasador en voladizo}
  pins.*.span: {en: Pin span, es: Luz del pasador}
  pins.*.loaded_length: {en: Loaded length of the pin, es: Longitud cargada del pasador}
  pins.*.plates: {en: Pin plates, es: Chapas del pasador}
  pins.*.plates.*: {en: Pin plate, es: Chapa del pasador}
  pins.*.plates.*.arrangement: {en: Arrangement of the pin plates, es: Disposición de las chapas del pasador}
  pins.*.plates.*.arrangement=single: {en: Single plate, es: Una sola chapa}
  pins.*.plates.*.arrangement=pair: {en: Pair of plates, es: Par de chapas}
  pins.*.plates.*.arrangement=clamping_pair: {en: Pair that clamps an overhung pin, es: Par que empotra un pasador en voladizo}
  pins.*.plates.*.arrangement=socket: {en: Socket, es: Alojamiento}
  pins.*.plates.*.thickness: {en: Pin plate thickness, es: Espesor de la chapa del pasador}
  pins.*.plates.*.spacing: {en: Spacing of the plates that clamp the pin, es: Separación de las chapas que empotran el pasador}
  pins.*.plates.*.bush_diameter: {en: Outside diameter of the pin's bush, es: Diámetro exterior del casquillo del pasador}
  pins.*.plates.*.lug: {en: Lug of the pin plate, es: Orejeta de la chapa del pasador}
  pins.*.plates.*.lug.hole_diameter: {en: Lug hole diameter, es: Diámetro del agujero de la orejeta}
  pins.*.plates.*.lug.width: {en: Lug width, es: Ancho de la orejeta}
  pins.*.plates.*.lug.end_distance: {en: Distance from the hole's edge to the lug's end, es: Distancia del borde del agujero al extremo de la orejeta}
  pins.*.turns_under_load: {en: The parts turn on the pin under load, es: Las piezas giran sobre el pasador con carga}
  pins.*.required_factor: {en: Required factor on yield of the pin, es: Coeficiente a fluencia exigido al pasador}
  pins.*.cycles: {en: Load cycles of the pin, es: Ciclos de carga del pasador}
  pins.*.load_ratio: {en: Least over greatest force in the pin's cycle, es: Fuerza mínima entre máxima en el ciclo del pasador}
  pins.*.surface: {en: Pin surface finish, es: Acabado superficial del pasador}
  pins.*.surface=ground: {en: Ground, es: Rectificado}
  pins.*.surface=machined: {en: Machined or cold-drawn, es: Mecanizado o estirado en frío}
  pins.*.surface=hot_rolled: {en: Hot-rolled, es: Laminado en caliente}
  pins.*.notch_factor: {en: Fatigue notch factor of the pin, es: Factor de entalla a fatiga del pasador}
  pins.*.required_fatigue_factor: {en: Required fatigue factor of the pin, es: Coeficiente a fatiga exigido al pasador}

  # Derived quantities.
  pins.*.plates.*.resistance_factor: {en: Available over nominal strength of the pin plate, es: Resistencia disponible entre nominal de la chapa del pasador}
  pins.*.plates.*.clearance: {en: Clearance of the pin's hole, es: Holgura del agujero del pasador}
  pins.*.plates.*.effective_width: {en: Effective width beside the lug's hole, es: Ancho eficaz junto al agujero de la orejeta}
  pins.*.plates.*.clearance_factor: {en: Reduction for the pin's clearance, es: Reducción por la holgura del pasador}
  pins.*.plates.*.rupture_strength: {en: Nominal strength of the lug across the hole, es: Resistencia nominal de la orejeta en la sección del agujero}
  pins.*.plates.*.tear_out_strength: {en: Nominal tear-out strength of the lug, es: Resistencia nominal de la orejeta al desgarro}
  pins.*.plates.*.gross_strength: {en: Nominal strength of the lug's gross section, es: Resistencia nominal de la sección bruta de la orejeta}
  pins.*.plates.*.bearing_strength: {en: Nominal bearing strength of the pin plate, es: Resistencia nominal al aplastamiento de la chapa del pasador}
  pins.*.plates.*.is_pair: {en: The pin plates are a pair of known thickness, es: Las chapas del pasador son un par de espesor conocido}
  pins.*.plates.*.is_single: {en: The pin plate is single and of known thickness, es: La chapa del pasador es única y de espesor conocido}
  pins.*.plates.*.force: {en: Force on the more loaded pin plate, es: Fuerza en la chapa más cargada del pasador}
  pins.*.plates.*.bearing_force: {en: Force that gives the pin's peak pressure, es: Fuerza equivalente a la presión máxima del pasador}
  pins.*.plates.*.bearing_diameter: {en: Diameter that bears on the pin plate, es: Diámetro que apoya en la chapa del pasador}
  pins.*.plates.*.bearing_stress: {en: Bearing stress on the pin plate, es: Tensión de aplastamiento en la chapa del pasador}
  pins.*.plates.*.bearing_factor: {en: Factor of the pin plate on yield in bearing, es: Coeficiente a aplastamiento de la chapa del pasador}
  pins.*.specimen_limit: {en: Specimen endurance limit of the pin's material, es: Límite de fatiga de la probeta del material del pasador}
  pins.*.surface_factor: {en: Surface factor of the pin, es: Factor de superficie del pasador}
  pins.*.size_factor: {en: Size factor of the pin, es: Factor de tamaño del pasador}
  pins.*.endurance_limit: {en: Endurance limit of the pin, es: Límite de fatiga del pasador}
  pins.*.fracture_stress: {en: True fracture stress of the pin, es: Tensión real de rotura del pasador}
  pins.*.short_life_strength: {en: Fatigue strength of the pin at 1000 cycles, es: Resistencia a fatiga del pasador a 1000 ciclos}
  pins.*.fatigue_strength: {en: Fatigue strength of the pin for its life, es: Resistencia a fatiga del pasador para su vida}
  pins.*.alternating_stress: {en: Alternating stress in the pin, es: Tensión alternante del pasador}
  pins.*.mean_stress: {en: Mean stress in the pin, es: Tensión media del pasador}
  pins.*.fatigue_factor: {en: Factor of safety of the pin in fatigue, es: Coeficiente de seguridad del pasador a fatiga}
  pins.*.pairs: {en: Number of pairs of pin plates, es: Número de pares de chapas del pasador}
  pins.*.cheek: {en: Thickness of the thinnest plate in the pin's pairs, es: Espesor de la chapa más delgada de los pares del pasador}
  pins.*.least_gap: {en: Least gap between the pin's supports, es: Hueco mínimo entre los apoyos del pasador}
  pins.*.plate_lever: {en: Least lever that the pin's plates leave, es: Brazo mínimo que dejan las chapas del pasador}
  pins.*.least_lever: {en: Least lever of the force on the pin, es: Brazo mínimo de la fuerza sobre el pasador}
  pins.*.shear_stress: {en: Mean shear stress in the pin, es: Tensión cortante media del pasador}
  pins.*.shear_factor: {en: Factor of the pin on yield in shear, es: Coeficiente del pasador a fluencia por cortante}
  pins.*.bending_moment: {en: Bending moment in the pin, es: Momento flector del pasador}
  pins.*.bending_stress: {en: Bending stress in the pin, es: Tensión de flexión del pasador}
  pins.*.equivalent_stress: {en: Equivalent stress in the pin, es: Tensión equivalente del pasador}
  pins.*.bending_factor: {en: Factor of the pin on yield in bending, es: Coeficiente del pasador a fluencia por flexión}
