kinds: [traction_lift]
labels:
  sheave: {en: Traction sheave, es: Polea de tracción}
  sheave.diameter: {en: Traction sheave diameter, es: Diámetro de la polea de tracción}
  sheave.guarded: {en: The traction sheave is guarded, es: La polea de tracción está protegida}
  sheave.retainers: {en: Number of rope retainers on the traction sheave, es: Número de retenedores de cables de la polea de tracción}
  sheave.wrap_below_axis: {en: Wrap angle below the traction sheave's axis, es: Abrazamiento bajo el eje de la polea de tracción}
  sheave.wrap: {en: Type of wrap on the traction sheave, es: Tipo de abrazamiento de la polea de tracción}
  sheave.wrap=single: {en: Single wrap, es: Abrazamiento simple}
  sheave.wrap=double: {en: Double wrap, es: Doble abrazamiento}
  sheave.wrap_angle: {en: Wrap angle on the traction sheave, es: Ángulo de abrazamiento de la polea de tracción}
  sheave.rope_spacing: {en: Distance between car and counterweight rope falls, es: Distancia entre los ramales de cabina y de contrapeso}
  sheave.groove: {en: Traction sheave groove, es: Garganta de la polea de tracción}
  sheave.groove.type: {en: Type of sheave groove, es: Tipo de garganta de la polea de tracción}
  sheave.groove.type=u: {en: Semicircular (U), es: Semicircular (en U)}
  sheave.groove.type=v: {en: V groove, es: En V}
  sheave.groove.angle: {en: Sheave groove angle (gamma), es: Ángulo de la garganta de la polea de tracción (gamma)}
  sheave.groove.undercut: {en: Undercut angle of the sheave groove (beta), es: Ángulo de la entalla de la garganta (beta)}
  sheave.groove.hardened: {en: The sheave groove is hardened, es: La garganta de la polea de tracción está templada}

  pulleys: {en: Diverting pulleys, es: Poleas de desvío y de reenvío}
  pulleys.*: {en: Pulley, es: Polea}
  pulleys.*.diameter: {en: Pulley diameter, es: Diámetro de la polea}
  pulleys.*.guarded: {en: The pulley is guarded, es: La polea está protegida}
  pulleys.*.retainers: {en: Number of rope retainers on the pulley, es: Número de retenedores de cables de la polea}
  pulleys.*.wrap_below_axis: {en: Wrap angle below the pulley's axis, es: Abrazamiento bajo el eje de la polea}
  pulleys.*.wrap_angle: {en: Wrap angle on the pulley, es: Ángulo de abrazamiento de la polea}
  pulleys.*.drop: {en: Drop of the pulley's axis below the sheave's, es: Descenso del eje de la polea bajo el de la de tracción}
  pulleys.*.bend: {en: Type of rope bend at the pulley, es: Tipo de flexión del cable en la polea}
  pulleys.*.bend=simple: {en: Simple bend, es: Flexión simple}
  pulleys.*.bend=reverse: {en: Reverse bend, es: Flexión inversa}
  pulleys.*.contact_distance: {en: Free rope length from the previous pulley, es: Longitud de cable libre desde la polea anterior}
  pulleys.*.bend_rotation: {en: Turn of the bending plane from the previous pulley, es: Giro del plano de flexión respecto a la polea anterior}
  pulleys.*.in_worst_section: {en: The most worn length of rope runs over the pulley, es: El tramo de cable más desgastado pasa por la polea}
  pulleys.*.passes: {en: Number of rope passes over the pulley, es: Número de pasos del cable por la polea}
  pulleys.*.inertia: {en: Moment of inertia of the pulley, es: Momento de inercia de la polea}
  pulleys.*.speed_ratio: {en: Rim speed of the pulley over the car's speed, es: Velocidad de la llanta de la polea entre la de cabina}
  pulleys.*.position: {en: Pulley position, es: Posición de la polea}
  pulleys.*.position=car: {en: On the car, es: En la cabina}
  pulleys.*.position=counterweight: {en: On the counterweight, es: En el contrapeso}
  pulleys.*.position=car_side: {en: "Fixed, on the car side", es: "Fija, del lado de cabina"}
  pulleys.*.position=counterweight_side: {en: "Fixed, on the counterweight side", es: "Fija, del lado de contrapeso"}

  # Derived quantities
  pulleys.*.offset: {en: Horizontal distance from the pulley to the sheave, es: Distancia horizontal de la polea a la de tracción}
  pulleys.*.sheave_wrap: {en: Wrap that the pulley leaves on the sheave, es: Abrazamiento que la polea deja en la de tracción}
  pulleys.*.may_bend_back: {en: The pulley may bend the ropes against the sheave, es: La polea puede doblar los cables en sentido inverso}
  fixed_pulley_count: {en: Number of fixed pulleys, es: Número de poleas fijas}
  least_pulley_count: {en: Least number of pulleys for the arrangement, es: Número mínimo de poleas de la disposición}
  sheave.states_lever: {en: The sheave diameter and the roping are stated, es: Se indican el diámetro de la polea y la suspensión}
  ropes_may_bend_back: {en: A pulley may add wrap by a reverse bend, es: Una polea puede añadir abrazamiento con flexión inversa}
  least_double_wrap: {en: Least total angle of a double wrap, es: Ángulo total mínimo de un doble abrazamiento}
  wrap_taken_as_stated: {en: "Stated wrap angle, not checked against a layout", es: "Abrazamiento indicado, sin comprobar con la disposición"}
  worn_seat_grip: {en: Grip of a groove seat that holds half the rope, es: Agarre de una garganta que abraza medio cable}
  round_seat_grip: {en: Grip of a semicircular or undercut groove, es: Agarre de una garganta semicircular con o sin entalla}
  v_seat_grip: {en: Grip of a V groove, es: Agarre de una garganta en V}
  round_seat_pressure_factor: {en: Pressure factor of a semicircular or undercut groove, es: Factor de presión de una garganta semicircular}
  v_seat_pressure_factor: {en: Pressure factor of a V groove, es: Factor de presión de una garganta en V}
  permissible_groove_pressure: {en: Permissible pressure in the groove, es: Presión admisible en la garganta}
  least_braking_factor: {en: Least braking factor for the rated speed (C1), es: Factor de frenado mínimo para la velocidad nominal (C1)}
  braking_factor: {en: Braking factor for traction (C1), es: Factor de frenado para la adherencia (C1)}
  groove_wear_factor: {en: Groove wear factor for traction (C2), es: Factor de desgaste de la garganta para la adherencia (C2)}
  groove_friction_1985: {en: "Friction factor of the groove, 1985 edition", es: "Factor de rozamiento de la garganta, edición de 1985"}
  traction_capacity_1985: {en: "Rope force ratio that the sheave holds, 1985 edition", es: "Relación de esfuerzos que sostiene la polea, edición de 1985"}
  buffers.*.slowdown_retardation: {en: Retardation that reaches the buffer's design speed, es: Deceleración hasta la velocidad de cálculo del amortiguador}
  lift_states.*.counterweight_side_mass: {en: "Rope force per unit of acceleration, counterweight side", es: Esfuerzo por unidad de aceleración del lado de contrapeso}
  lift_states.*.friction: {en: Coefficient of friction between rope and sheave, es: Coeficiente de rozamiento entre cable y polea}
  lift_states.*.capacity: {en: Rope force ratio that the sheave holds, es: Relación de esfuerzos que sostiene la polea}
  lift_states.*.stalled_ratio: {en: Rope force ratio with car or counterweight stalled, es: Relación de esfuerzos con cabina o contrapeso retenidos}
