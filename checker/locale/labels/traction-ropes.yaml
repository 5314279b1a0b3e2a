kinds: [traction_lift]
labels:
  suspension: {en: Suspension, es: Suspensión}
  suspension.roping: {en: Roping ratio, es: Relación de suspensión}
  suspension.count: {en: Number of suspension ropes, es: Número de cables de suspensión}
  suspension.rope: {en: Suspension rope, es: Cable de suspensión}
  suspension.rope.designation: {en: Suspension rope designation, es: Designación del cable de suspensión}
  suspension.rope.diameter: {en: Suspension rope diameter, es: Diámetro del cable de suspensión}
  suspension.rope.breaking_force: {en: Minimum breaking force of one suspension rope, es: Carga mínima de rotura de un cable de suspensión}
  suspension.rope.mass_per_length: {en: Mass per length of one suspension rope, es: Masa lineal de un cable de suspensión}
  suspension.rope.metallic_area: {en: Metallic area of one suspension rope, es: Sección metálica de un cable de suspensión}
  suspension.rope.grade: {en: Wire grade of the suspension rope, es: Clase de resistencia de los alambres del cable}
  suspension.termination: {en: Rope termination, es: Amarre de los cables}
  suspension.termination.type: {en: Type of rope termination, es: Tipo de amarre de los cables}
  suspension.termination.type=wedge_socket: {en: Wedge socket, es: Terminal de cuña}
  suspension.termination.type=ferrule: {en: Ferrule-secured eye, es: Gaza con casquillo}
  suspension.termination.type=swaged: {en: Swaged terminal, es: Terminal prensado}
  suspension.termination.type=filled_socket: {en: Metal- or resin-filled socket, es: Terminal relleno de metal o resina}
  suspension.termination.type=rope_grips: {en: Thimble with rope grips, es: Guardacabos con sujetacables}
  suspension.termination.type=splice: {en: Spliced eye, es: Gaza trenzada}
  suspension.termination.type=other: {en: Other, es: Otro}
  suspension.termination.grips: {en: Number of rope grips at each end, es: Número de sujetacables en cada extremo}
  suspension.termination.strength: {en: Strength of one rope termination, es: Resistencia del amarre de un cable}
  suspension.termination.proven_equivalent: {en: The rope termination is proven to be equally safe, es: El amarre tiene una seguridad equivalente demostrada}
  suspension.anchors: {en: Support of the rope anchors and head pulleys, es: Apoyo de los amarres fijos y las poleas superiores}
  suspension.anchors=building: {en: Building, es: Edificio}
  suspension.anchors=rails: {en: Guide rails, es: Guías}
  suspension.equaliser: {en: Rope tension equaliser, es: Igualador de la tensión de los cables}
  suspension.equaliser=compression_springs: {en: Compression springs, es: Muelles de compresión}
  suspension.equaliser=tension_springs: {en: Tension springs, es: Muelles de tracción}
  suspension.equaliser=levers: {en: Levers, es: Balancines}
  suspension.equaliser=hydraulic: {en: Hydraulic, es: Hidráulico}
  suspension.equaliser=none: {en: None, es: Ninguno}
  suspension.stretch_switch: {en: A safety switch detects a stretched rope, es: Un contacto de seguridad detecta un cable alargado}
  suspension.overhead_length: {en: Rope length still hanging at the top of the travel, es: Longitud de cable que aún cuelga en lo alto del recorrido}
  suspension.travelling_cable: {en: Mass per length of all the travelling cables, es: Masa lineal de todos los cordones de maniobra}

  suspension.compensation: {en: Mass per length of all the compensation, es: Masa lineal de toda la compensación}
  suspension.compensation_type: {en: Type of compensation, es: Tipo de compensación}
  suspension.compensation_type=none: {en: None, es: Ninguna}
  suspension.compensation_type=untensioned: {en: Untensioned, es: Sin tensar}
  suspension.compensation_type=tensioned_ropes: {en: Tensioned ropes, es: Cables tensados}
  suspension.compensation_means: {en: Means of compensation, es: Medio de compensación}
  suspension.compensation_means=chains: {en: Chains, es: Cadenas}
  suspension.compensation_means=belts: {en: Belts, es: Correas}
  suspension.compensation_means=ropes: {en: Ropes, es: Cables}
  suspension.compensation_guided: {en: The compensation is guided near its loop, es: La compensación va guiada cerca de su bucle}
  suspension.compensation_strength: {en: Breaking force of all the compensation, es: Carga de rotura de toda la compensación}
  suspension.tension_device: {en: Tension device of the compensation, es: Dispositivo tensor de la compensación}
  suspension.tension_device.pulley_diameter: {en: Diameter of the compensation tension pulley, es: Diámetro de la polea tensora de la compensación}
  suspension.tension_device.rope_diameter: {en: Diameter of the compensating ropes, es: Diámetro de los cables de compensación}
  suspension.tension_device.by_gravity: {en: The compensation is tensioned by gravity, es: La compensación se tensa por gravedad}
  suspension.tension_device.switch: {en: A safety switch monitors the compensation's tension, es: Un contacto controla la tensión de la compensación}
  suspension.tension_device.guarded: {en: The compensation tension pulley is guarded, es: La polea tensora de la compensación está protegida}
  suspension.tension_device_mass: {en: Mass of the compensation tension device, es: Masa del dispositivo tensor de la compensación}
  suspension.anti_rebound: {en: The tension pulley has an anti-rebound device, es: La polea tensora tiene un dispositivo antirrebote}

  # Derived quantities
  suspension.rope.wire_strength: {en: Strength of the rope's strongest wires, es: Resistencia de los alambres más fuertes del cable}
  suspension.rope.is_round: {en: "The suspension is a round rope, not a flat belt", es: La suspensión es un cable redondo y no una cinta plana}
  rope_strengths.*.stated: {en: The rope strength and its bound are stated, es: Se indican la resistencia del cable y su cota}
  rope_strengths.*.force: {en: "Stated strength of a rope, termination or compensation", es: "Resistencia indicada de un cable, amarre o compensación"}
  rope_strengths.*.most: {en: "Upper bound on a rope, termination or compensation strength", es: "Cota de resistencia de un cable, amarre o compensación"}
  rope_masses.*.stated: {en: Both compared rope masses are stated, es: Se indican las dos masas de cable que se comparan}
  rope_masses.*.lesser: {en: Lesser of two compared rope masses, es: Menor de dos masas de cable que se comparan}
  rope_masses.*.greater: {en: Greater of two compared rope masses, es: Mayor de dos masas de cable que se comparan}
  ropes_mass_per_length: {en: Mass per length of all the suspension ropes, es: Masa lineal de todos los cables de suspensión}
  compensation_force: {en: Static force in the compensation at the top of the travel, es: Esfuerzo estático en la compensación en lo alto}
  rope_force: {en: Static force in one rope with rated load at the bottom, es: Esfuerzo estático en un cable con carga nominal abajo}
  car.rope_tension: {en: Greatest static rope force on the car side, es: Mayor esfuerzo estático de los cables del lado de cabina}
  counterweight.rope_tension: {en: Greatest static rope force on the counterweight side, es: Mayor esfuerzo estático de los cables del lado de contrapeso}
  least_rope_factor: {en: Least safety factor for the number of ropes, es: Coeficiente de seguridad mínimo según el número de cables}
  bending_safety_factor: {en: Safety factor that the rope bending calls for, es: Coeficiente de seguridad que exige la flexión de los cables}
  groove_bends_by_undercut: {en: Equivalent pulleys by the groove's undercut, es: Poleas equivalentes según la entalla de la garganta}
  pulley_bends: {en: Equivalent number of deflection pulleys, es: Número equivalente de poleas de desvío}
  sheave_ratio: {en: Ratio of sheave diameter to rope diameter, es: Relación de diámetros de polea de tracción y cable}
  pulleys.*.reverses: {en: The pulley's layout makes a reverse bend, es: La disposición de la polea produce una flexión inversa}
  loading_load: {en: Load in the car for the loading condition, es: Carga en la cabina en la condición de carga}
  car.pulley_mass: {en: Reduced mass of the pulleys on the car side, es: Masa reducida de las poleas del lado de cabina}
  counterweight.pulley_mass: {en: Reduced mass of the pulleys on the counterweight side, es: Masa reducida de las poleas del lado de contrapeso}
  lift_states.*.condition: {en: Operating condition of the lift, es: Condición de funcionamiento del ascensor}
  lift_states.*.condition=stalled: {en: Car or counterweight stalled, es: Cabina o contrapeso retenidos}
  lift_states.*.condition=driving: {en: Driving, es: En marcha}
  lift_states.*.condition=braking: {en: Emergency braking, es: Frenado de emergencia}
  lift_states.*.condition=loading: {en: Loading, es: Carga de la cabina}
  lift_states.*.condition=standing: {en: At rest, es: En reposo}
  lift_states.*.direction: {en: "Direction of the car: 1 down, -1 up", es: "Sentido de la cabina: 1 bajada, -1 subida"}
  lift_states.*.car_ropes: {en: Mass of the ropes hanging on the car side, es: Masa de los cables que cuelgan del lado de cabina}
  lift_states.*.counterweight_ropes: {en: Mass of the ropes hanging on the counterweight side, es: Masa de los cables que cuelgan del lado de contrapeso}
  lift_states.*.car_mass: {en: "Mass of car, load, compensation and travelling cable", es: "Masa de cabina, carga, compensación y cordón de maniobra"}
  lift_states.*.counterweight_mass: {en: Mass of the counterweight and its share of compensation, es: Masa del contrapeso con su parte de compensación}
  lift_states.*.force_ratio: {en: Ratio of the greater rope force to the lesser, es: Cociente entre el esfuerzo mayor y el menor de los cables}
