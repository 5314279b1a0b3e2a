# Rolling bearings.
labels:
  bearings: {en: Rolling bearings, es: Rodamientos}
  bearings.*: {en: Rolling bearing, es: Rodamiento}
  bearings.*.rating: {en: Bearing maker's data, es: Datos del fabricante del rodamiento}
  bearings.*.rating.designation: {en: Bearing designation, es: Designación del rodamiento}
  bearings.*.rating.type: {en: Type of bearing, es: Tipo de rodamiento}
  bearings.*.rating.type=ball: {en: Deep-groove or insert ball, es: Rígido de bolas o de inserción}
  bearings.*.rating.type=cylindrical_roller: {en: Cylindrical roller, es: De rodillos cilíndricos}
  bearings.*.rating.type=tapered_roller: {en: Tapered roller, es: De rodillos cónicos}
  bearings.*.rating.bore: {en: Bearing bore, es: Diámetro interior del rodamiento}
  bearings.*.rating.dynamic: {en: Dynamic load rating C of the bearing, es: Capacidad de carga dinámica C del rodamiento}
  bearings.*.rating.static: {en: Static load rating C0 of the bearing, es: Capacidad de carga estática C0 del rodamiento}
  bearings.*.rating.speed_limit: {en: Bearing speed limit, es: Velocidad límite del rodamiento}
  bearings.*.rating.e: {en: Limiting load ratio e of the bearing, es: Relación de cargas límite e del rodamiento}
  bearings.*.rating.x: {en: Radial factor X of the bearing, es: Factor radial X del rodamiento}
  bearings.*.rating.y: {en: Axial factor Y of the bearing, es: Factor axial Y del rodamiento}
  bearings.*.rating.y0: {en: Static axial factor Y0 of the bearing, es: Factor axial estático Y0 del rodamiento}
  bearings.*.rating.listed_bore: {en: Catalog bore of the bearing, es: Diámetro interior de catálogo del rodamiento}
  bearings.*.rating.listed_dynamic: {en: Catalog dynamic load rating of the bearing, es: Capacidad de carga dinámica de catálogo del rodamiento}
  bearings.*.rating.listed_static: {en: Catalog static load rating of the bearing, es: Capacidad de carga estática de catálogo del rodamiento}
  bearings.*.shaft: {en: Shaft that the bearing supports, es: Eje en el que va el rodamiento}
  bearings.*.at: {en: Position of the bearing on the shaft, es: Posición del rodamiento en el eje}
  bearings.*.takes_thrust: {en: Shaft thrust that the bearing holds, es: Empuje del eje que soporta el rodamiento}
  bearings.*.takes_thrust=none: {en: "None", es: Ninguno}
  bearings.*.takes_thrust=both: {en: In both senses, es: En ambos sentidos}
  bearings.*.takes_thrust=positive: {en: "Positive, along x", es: "Positivo, según x"}
  bearings.*.takes_thrust=negative: {en: "Negative, against x", es: "Negativo, contrario a x"}
  bearings.*.opposite: {en: Opposite bearing of the tapered pair, es: Rodamiento opuesto de la pareja de rodillos cónicos}
  bearings.*.radial_load: {en: Radial load on the bearing, es: Carga radial sobre el rodamiento}
  bearings.*.axial_load: {en: External axial load on the bearing, es: Carga axial exterior sobre el rodamiento}
  bearings.*.speed: {en: Bearing speed, es: Velocidad de giro del rodamiento}
  bearings.*.life: {en: Required life of the bearing, es: Vida exigida al rodamiento}
  bearings.*.reliability: {en: Required reliability of the bearing, es: Fiabilidad exigida al rodamiento}
  bearings.*.rotation_factor: {en: Rotation factor V of the bearing, es: Factor de rotación V del rodamiento}
  bearings.*.preloaded: {en: The bearing is preloaded, es: El rodamiento está precargado}
  bearings.*.required_factor: {en: Required static factor of the bearing, es: Coeficiente estático exigido al rodamiento}

  # Derived quantities.
  bearings.*.is_ball: {en: The bearing is known to be a ball bearing, es: Consta que el rodamiento es de bolas}
  bearings.*.is_support: {en: The bearing has a position on a shaft with supports, es: El rodamiento está situado en un eje con apoyos}
  bearings.*.thrust: {en: Total axial load on the bearing, es: Carga axial total sobre el rodamiento}
  bearings.*.ball_y: {en: Axial factor used for a ball bearing, es: Factor axial adoptado para un rodamiento de bolas}
  bearings.*.equivalent_load: {en: Equivalent dynamic load on the bearing, es: Carga dinámica equivalente del rodamiento}
  bearings.*.static_load: {en: Equivalent static load on the bearing, es: Carga estática equivalente del rodamiento}
  bearings.*.static_factor: {en: Static factor of safety of the bearing, es: Coeficiente de seguridad estático del rodamiento}
  bearings.*.life_exponent: {en: Life exponent of the bearing, es: Exponente de vida del rodamiento}
  bearings.*.rating_life: {en: Rating life of the bearing, es: Vida nominal del rodamiento}
  bearings.*.revolutions: {en: Revolutions in the bearing's life, es: Revoluciones en la vida del rodamiento}
  bearings.*.required_rating: {en: Dynamic rating that the bearing needs, es: Capacidad de carga dinámica necesaria del rodamiento}
  bearings.*.induced_thrust: {en: Thrust that the bearing's radial load induces, es: Empuje inducido por la carga radial del rodamiento}
  bearings.*.relative_thrust: {en: Axial load over static rating of the bearing, es: Carga axial entre capacidad estática del rodamiento}
  bearings.*.turning_load: {en: Radial load on the bearing with the rotation factor, es: Carga radial del rodamiento con el factor de rotación}
