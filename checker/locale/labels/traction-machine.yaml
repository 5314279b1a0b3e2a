kinds: [traction_lift]
labels:
  machine: {en: Lift machine, es: Máquina de tracción}
  machine.position: {en: Machine position, es: Posición de la máquina}
  machine.position=above: {en: Above, es: Arriba}
  machine.position=below: {en: Below, es: Abajo}
  machine.support: {en: Machine support, es: Apoyo de la máquina}
  machine.support=building: {en: Building, es: Edificio}
  machine.support=car_rails: {en: Car rails, es: Guías de cabina}
  machine.support=counterweight_rails: {en: Counterweight rails, es: Guías del contrapeso}
  machine.support=all_rails: {en: All the rails, es: Todas las guías}
  machine.support=one_car_and_counterweight_rails: {en: One car rail and the counterweight rails, es: Una guía de cabina y las del contrapeso}
  machine.rail_share: {en: Stated share of the machine's load on one rail, es: Parte indicada de la carga de la máquina sobre una guía}
  machine.impact_factor: {en: Impact factor of a machine or anchor on the rails, es: Coeficiente de impacto de máquina o amarre sobre las guías}
  machine.stall_switch: {en: A safety device detects a stalled car or counterweight, es: Un dispositivo detecta la cabina o el contrapeso retenidos}
  machine.mass: {en: Machine mass with its bedplate, es: Masa de la máquina con su bancada}
  machine.drive: {en: Type of machine transmission, es: Tipo de transmisión de la máquina}
  machine.drive=gearless: {en: Gearless, es: Sin reductor}
  machine.drive=geared: {en: Geared, es: Con reductor}
  machine.drive=belt: {en: Belt drive, es: Por correas}
  machine.belts: {en: Number of drive belts, es: Número de correas de transmisión}
  machine.inertia: {en: Machine inertia at the sheave shaft, es: Inercia de la máquina en el eje de la polea}
  machine.depth_below_pulleys: {en: Depth of the sheave below the head pulleys, es: Profundidad de la polea de tracción bajo las superiores}
  machine.gear_ratio: {en: Gear ratio of the machine, es: Relación de reducción de la máquina}
  machine.motor_inertia: {en: Inertia on the motor shaft, es: Inercia en el eje del motor}
  machine.sheave_inertia: {en: Inertia of the traction sheave and its gear wheel, es: Inercia de la polea de tracción y su corona}
  machine.reverse_efficiency: {en: Reverse efficiency of the machine's gear, es: Rendimiento inverso del reductor de la máquina}
  machine.well_efficiency: {en: Well efficiency, es: Rendimiento del hueco}
  machine.gear_efficiency: {en: Efficiency of the machine's reduction gear, es: Rendimiento del reductor de la máquina}
  machine.rated_load: {en: Greatest rated load that the machine allows, es: Carga nominal máxima que admite la máquina}
  machine.rated_torque: {en: Rated machine torque at the sheave, es: Par nominal de la máquina en la polea}
  machine.peak_torque: {en: Peak machine torque at the sheave, es: Par máximo de la máquina en la polea}
  machine.rated_power: {en: Rated motor power, es: Potencia nominal del motor}
  machine.rated_duty: {en: Rated duty factor of the motor, es: Factor de marcha nominal del motor}
  machine.rated_sheave_speed: {en: Greatest sheave speed that the machine allows, es: Velocidad máxima de la polea que admite la máquina}
  machine.rated_shaft_load: {en: Greatest sheave shaft load that the machine allows, es: Carga máxima en el eje de la polea que admite la máquina}
  machine.hand_winding: {en: Hand winding, es: Maniobra manual de socorro}
  machine.hand_winding.raising_effort: {en: Manual effort to raise the car with rated load, es: Esfuerzo manual para subir la cabina con carga nominal}
  machine.hand_winding.rescue_effort: {en: Manual effort to bring the car to a landing, es: Esfuerzo manual para llevar la cabina a una parada}
  machine.powered_rescue: {en: An electrical rescue means has its own supply, es: Hay un medio eléctrico de rescate con alimentación propia}

  brake: {en: Machine brake, es: Freno de la máquina}
  brake.retardation: {en: Design retardation for the traction calculation, es: Deceleración de cálculo para la adherencia}
  brake.type: {en: Brake type, es: Tipo de freno}
  brake.type=drum: {en: Drum, es: De tambor}
  brake.type=disc: {en: Disc, es: De disco}
  brake.type=band: {en: Band, es: De cinta}
  brake.guided_springs: {en: Guided compression springs or weights apply the brake, es: Muelles de compresión guiados o pesos aplican el freno}
  brake.sets: {en: Number of independent brake sets, es: Número de juegos independientes del freno}
  brake.torque_per_set: {en: Torque of one brake set at the sheave, es: Par de un juego del freno en la polea}
  brake.motor_torque_per_set: {en: Torque of one brake set at the motor, es: Par de un juego del freno en el motor}
  brake.stopping_time: {en: Longest braking time allowed with 125 % load, es: Tiempo máximo de frenado admitido con el 125 % de carga}
  brake.cut_off_devices: {en: Number of devices that cut the brake current, es: Número de dispositivos que cortan la corriente del freno}
  brake.safety_circuit: {en: A safety circuit cuts the brake current, es: Un circuito de seguridad corta la corriente del freno}

  ascending_overspeed: {en: Ascending car overspeed protection, es: Protección contra la sobrevelocidad en subida}
  ascending_overspeed.acts_on: {en: Part braked by the ascending overspeed protection, es: Elemento que frena la protección de sobrevelocidad en subida}
  ascending_overspeed.acts_on=car: {en: Car, es: Cabina}
  ascending_overspeed.acts_on=counterweight: {en: Counterweight, es: Contrapeso}
  ascending_overspeed.acts_on=ropes: {en: Ropes, es: Cables}
  ascending_overspeed.acts_on=sheave: {en: Traction sheave, es: Polea de tracción}
  ascending_overspeed.acts_on=sheave_shaft: {en: Sheave shaft, es: Eje de la polea de tracción}
  ascending_overspeed.acts_on=motor_shaft: {en: Motor shaft, es: Eje del motor}
  ascending_overspeed.shaft_on_two_supports: {en: The braked sheave shaft rests on two bearings only, es: El eje frenado de la polea descansa solo en dos apoyos}
  ascending_overspeed.tripping_speed: {en: Tripping speed of the ascending overspeed protection, es: Velocidad de disparo de la protección en subida}
  ascending_overspeed.slows_car: {en: The ascending overspeed protection slows the car enough, es: La protección en subida frena la cabina lo suficiente}
  ascending_overspeed.retardation: {en: Retardation by the ascending overspeed protection, es: Deceleración de la protección de sobrevelocidad en subida}

  # Derived quantities
  ascending_overspeed.uses_brake: {en: The ascending overspeed protection brakes the machine, es: La protección en subida frena la máquina}
  brake.overloaded_retardation: {en: "Least retardation by the brake, 125 % load going down", es: "Deceleración mínima del freno, bajando con 125 % de carga"}
  machine_ratings.*.stated: {en: Both compared machine ratings are stated, es: Se indican los dos datos de la máquina que se comparan}
  machine_ratings.*.ratio: {en: Ratio of two compared machine ratings, es: Relación entre dos datos de la máquina que se comparan}
  machine_ratings.*.most: {en: Greatest credible ratio of two machine ratings, es: Mayor relación creíble entre dos datos de la máquina}
  lift_states.*.well_inertia: {en: "Inertia of the moving parts in the well, at the sheave", es: "Inercia de las partes móviles del hueco, en la polea"}
  sheave_static_load: {en: Greatest weight that hangs from the sheave in service, es: Peso máximo colgado de la polea de tracción en servicio}
  suspended_load: {en: Greatest weight on sheave and hitches in service, es: Peso máximo colgado de polea y amarres en servicio}
  overhead_load: {en: Dynamic load on the beams of machine and rope hitches, es: Carga dinámica en las vigas de la máquina y los amarres}
  machine.least_rail_share: {en: "Share of the machine's load on each rail, if even", es: Parte de la máquina sobre cada guía con reparto uniforme}
  whole_rail_share: {en: Share of a rail that takes the whole machine, es: Parte de una guía que soporta toda la máquina}
  rails.*.carries_machine: {en: The machine stands on the rails, es: La máquina se apoya en las guías}
  rails.*.carries_anchor: {en: The ropes are anchored to the rails, es: Los cables se amarran a las guías}
  rails.*.bare_sheave_mass: {en: One rail's share of laden car and counterweight, es: Parte de una guía en la cabina cargada y el contrapeso}
  rails.*.bare_anchor_mass: {en: Mass that hangs from the rope anchors on a rail, es: Masa que cuelga de los amarres fijados a una guía}
  rails.*.bare_hanging_mass: {en: "Mass that hangs from one rail, without the ropes", es: "Masa que cuelga de una guía, sin los cables"}
  rails.*.greatest_top_force: {en: Greatest force of machine and anchors on one rail, es: Mayor fuerza de la máquina y los amarres sobre una guía}
