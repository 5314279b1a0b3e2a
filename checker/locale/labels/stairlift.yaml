kinds: [stairlift]
labels:
  carrier: {en: Type of carrier, es: Tipo de vehículo}
  carrier=chair: {en: Chair, es: Silla}
  carrier=standing: {en: Standing platform, es: Plataforma para ir de pie}
  carrier=wheelchair: {en: Wheelchair platform, es: Plataforma para silla de ruedas}
  power: {en: Source of motive power, es: Fuente de energía motriz}
  power=electric: {en: Electric, es: Eléctrica}
  power=hydraulic: {en: Hydraulic, es: Hidráulica}
  power=manual: {en: Manual, es: Manual}
  persons: {en: Number of persons carried at a time, es: Número de personas transportadas a la vez}
  fixed_to_building: {en: The rail is fixed to a building, es: La guía está fijada a un edificio}
  public_use: {en: The stairlift is for public use, es: El salvaescaleras es de uso público}
  outdoors: {en: Part of the stairlift stands outdoors, es: Parte del salvaescaleras está a la intemperie}
  permitted_inclination: {en: Steepest rail inclination that the instructions allow, es: Mayor inclinación de guía que admiten las instrucciones}
  load_plate: {en: The carriage has a load plate, es: El carro tiene placa de carga}
  maker_plate: {en: The stairlift has a maker's plate, es: El salvaescaleras tiene placa del fabricante}
  instructions: {en: "Instructions cover use, rescue and maintenance", es: "Las instrucciones cubren uso, rescate y mantenimiento"}
  rated_speed: {en: Rated speed, es: Velocidad nominal}
  measured_speed: {en: Highest measured speed, es: Mayor velocidad medida}
  travel: {en: Travel along the rail, es: Recorrido a lo largo de la guía}
  inclination: {en: Steepest inclination of the rail, es: Mayor inclinación de la guía}
  moving_mass: {en: Mass of the empty carriage with its chair or platform, es: Masa del carro vacío con su silla o plataforma}
  carrier_mass: {en: Mass of the chair or platform alone, es: Masa de la silla o plataforma sola}
  overhang: {en: Overhang of the load from the rail, es: Voladizo de la carga respecto a la guía}
  guide_friction: {en: Friction coefficient of the carriage guides, es: Coeficiente de rozamiento del guiado del carro}
  impact_factor: {en: Impact factor of the safety gear or an end stop, es: Coeficiente de impacto del paracaídas o de un tope}
  load_path_listed: {en: Every load-bearing part is listed, es: Se enumeran todas las piezas portantes}

  guide_rail: {en: Guide rail, es: Guía}
  guide_rail.metal: {en: A metal rail holds the carriage over the whole travel, es: Una guía metálica retiene el carro en todo el recorrido}
  guide_rail.end_stops: {en: The rail has mechanical end stops, es: La guía tiene topes mecánicos}
  guide_rail.curved: {en: The rail has a bend, es: La guía tiene alguna curva}
  guide_rail.under_carrier: {en: The rail runs under the user or on both sides, es: La guía discurre bajo el usuario o a ambos lados}
  guide_rail.carriages: {en: Number of carriages on the rail, es: Número de carros en la guía}
  folding_rail: {en: Folding rail section, es: Tramo abatible de la guía}
  folding_rail.interlocked: {en: The folding rail is interlocked with the drive, es: El tramo abatible está enclavado con el accionamiento}
  folding_rail.operation: {en: Operation of the folding rail, es: Accionamiento del tramo abatible}
  folding_rail.operation=manual: {en: Manual, es: Manual}
  folding_rail.operation=hold_to_run: {en: "Powered, hold-to-run", es: "Motorizado, de pulsación mantenida"}
  folding_rail.operation=force_limited: {en: "Powered, with limited force", es: "Motorizado, con fuerza limitada"}
  folding_rail.operation=automatic: {en: "Automatic, with no force limit", es: "Automático, sin límite de fuerza"}
  folding_rail.kinetic_energy: {en: Kinetic energy of the folding rail, es: Energía cinética del tramo abatible}
  folding_rail.hand_operable: {en: The powered folding rail can be moved by hand, es: El tramo abatible motorizado puede moverse a mano}

  seat: {en: Chair, es: Silla}
  seat.supports: {en: "The chair has backrest, armrests or handholds, and footrest", es: "La silla tiene respaldo, reposabrazos o asas, y reposapiés"}
  seat.belt: {en: The chair has a safety belt, es: La silla tiene cinturón de seguridad}
  seat.swivels: {en: The chair swivels for boarding, es: La silla gira para facilitar el acceso}
  seat.swivel_interlocked: {en: The chair swivel is interlocked with the drive, es: El giro de la silla está enclavado con el accionamiento}
  seat.backrest_height: {en: Backrest height above the seat, es: Altura del respaldo sobre el asiento}
  seat.type_tested: {en: The chair has passed its type tests, es: La silla ha superado sus ensayos de tipo}

  platform: {en: Platform, es: Plataforma}
  platform.length: {en: Clear length of the platform, es: Largo libre de la plataforma}
  platform.width: {en: Clear width of the platform, es: Ancho libre de la plataforma}
  platform.wheelchair: {en: Largest type of wheelchair carried, es: Mayor tipo de silla de ruedas previsto}
  platform.wheelchair=manual: {en: Manual wheelchair, es: Silla de ruedas manual}
  platform.wheelchair=powered: {en: Powered wheelchair, es: Silla de ruedas eléctrica}
  platform.slip_resistant: {en: The platform floor is slip-resistant, es: El suelo de la plataforma es antideslizante}
  platform.folds: {en: The platform folds when out of use, es: La plataforma se pliega cuando no se usa}
  platform.held_folded: {en: The folded platform cannot drop open, es: La plataforma plegada no puede caer y abrirse}
  platform.fold_interlocked: {en: The platform's folding is interlocked with the drive, es: El plegado de la plataforma está enclavado con la marcha}
  platform.edge_guard_height: {en: Height of the platform's edge guards, es: Altura de los rebordes de la plataforma}
  platform.wall_height: {en: Height of the platform wall on the rail side, es: Altura de la pared de la plataforma del lado de la guía}
  platform.handrail_height: {en: Height of the platform handrail, es: Altura del pasamanos de la plataforma}
  platform.height_above_stair: {en: Height of the platform edge above the stair nosings, es: Altura del borde de la plataforma sobre los peldaños}
  platform.side_gap: {en: Gap from the platform's open side to the stair wall, es: Distancia del lado abierto de la plataforma a la pared}
  platform.standing_guards: {en: A standing user has handholds and a barrier, es: Un usuario de pie dispone de asideros y de una barrera}

  ramps: {en: Platform ramps, es: Rampas de la plataforma}
  ramps.every_access: {en: Each access edge has a ramp, es: Cada borde de acceso tiene una rampa}
  ramps.interlocked: {en: The stairlift cannot travel with a ramp lowered, es: El salvaescaleras no se mueve con una rampa bajada}
  ramps.raised_height: {en: Height of a raised ramp, es: Altura de una rampa levantada}
  ramps.lip: {en: Step at the leading edge of a lowered ramp, es: Resalte en el borde de entrada de una rampa bajada}
  ramps.rise: {en: Rise of the steepest ramp, es: Desnivel de la rampa de mayor pendiente}
  ramps.run: {en: Horizontal length of the steepest ramp, es: Longitud horizontal de la rampa de mayor pendiente}

  barrier_arms: {en: Barrier arms, es: Brazos de protección}
  barrier_arms.every_access: {en: Barrier arms guard each access side, es: Los brazos protegen cada lado de acceso}
  barrier_arms.open_side: {en: Barrier arms guard half the side opposite the rail, es: Los brazos protegen la mitad del lado opuesto a la guía}
  barrier_arms.interlocked: {en: The barrier arms are locked and monitored during travel, es: Los brazos van bloqueados y controlados durante la marcha}
  barrier_arms.stair_side_locked: {en: The arm facing down the stair stays locked at the top, es: El brazo que da a la escalera queda bloqueado arriba}
  barrier_arms.height: {en: Height of a lowered barrier arm, es: Altura de un brazo de protección bajado}
  barrier_arms.analysed_force: {en: Force applied in the analysis of a barrier arm, es: Fuerza aplicada en el análisis de un brazo de protección}
  barrier_arms.analysed_stress: {en: Peak stress in the analysis of a barrier arm, es: Tensión máxima en el análisis de un brazo de protección}
  barrier_arms.analysed_deflection: {en: Deflection in the analysis of a barrier arm, es: Flecha en el análisis de un brazo de protección}
  barrier_arms.withstood_force: {en: Force that a barrier arm withstands, es: Fuerza que resiste un brazo de protección}
  barrier_arms.yield_strength: {en: Yield strength of the barrier arm, es: Límite elástico del brazo de protección}

  # Derived quantities
  top_speed: {en: "Measured speed, or else the rated speed", es: "Velocidad medida o, en su defecto, la nominal"}
  running_speed: {en: "Measured speed, or else that of the pinion", es: "Velocidad medida o, en su defecto, la del piñón"}
  climbing_resistance: {en: Ratio of climbing force to weight, es: Relación entre la fuerza de subida y el peso}
  platform_load_density: {en: Rated load per clear platform area, es: Carga nominal por superficie útil de la plataforma}
  ramp_slope_limit: {en: Steepest slope allowed for the ramp's rise, es: Pendiente máxima admitida según el desnivel de la rampa}
  shafts.*.is_driving: {en: The shaft turns under a stated torque, es: El eje gira con un par indicado}
  shafts.*.stated_power: {en: Power from the shaft's torque and speed, es: Potencia que dan el par y la velocidad del eje}
  stairlift_factor: {en: Least factor of safety of a stairlift's parts, es: Coeficiente de seguridad mínimo del salvaescaleras}
  bolts.*.combined_yield_factor: {en: Bolt's factor on yield in tension and shear together, es: Coeficiente a fluencia del tornillo a tracción y cortante}
  pins.*.plates.*.lug_yield_factor: {en: Lug's factor on yield beside or behind the hole, es: Coeficiente a fluencia de la orejeta junto al agujero}
