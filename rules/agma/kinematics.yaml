# Speeds, torques and forces of every type of mesh. A worm counts as the pinion, a rack as the wheel.
format: 1

symbols:
  gear.module: m
  gear.face_width: F
  gear.input_speed: n_1
  gear.profile_shift: x
  gear.worm.starts: z_1
  gear.worm.diameter: d
  gear_member.teeth: z

assumptions:
  gear.worm.static_friction: 0.15

quantities:
  gear.customary_pressure_angle:
    title: {en: Customary pressure angle, es: Ángulo de presión habitual}
    unit: deg
    assumed: true
    formula: 20 deg
  gear.pressure_angle:
    title: {en: Normal pressure angle, es: Ángulo de presión normal}
    symbol: φ
    formula:
      - {when: gear.type != "worm", value: gear.customary_pressure_angle}
      - when: given(gear.worm.axial_pressure_angle)
        value: atan(tan(gear.worm.axial_pressure_angle) * cos(gear.worm.lead_angle))
  gear.ratio:
    title: {en: Gear ratio, es: Relación de transmisión}
    symbol: m_G
    formula: gear.members.wheel.teeth / if(gear.type == "worm", gear.worm.starts, gear.members.pinion.teeth)
    valid: &turns
      - if: gear.type != "rack"
        otherwise: {en: "a rack does not turn: use its pitch_speed and forces", es: "una cremallera no gira: use su pitch_speed y sus fuerzas"}
  gear.output_speed:
    title: {en: Speed of the wheel, es: Velocidad de giro de la rueda}
    symbol: n_2
    unit: rpm
    formula: gear.input_speed / gear.ratio
  gear.pinion_diameter:
    title: {en: Pitch diameter of the pinion or worm, es: Diámetro primitivo del piñón o del sinfín}
    symbol: d
    unit: mm
    formula: if(gear.type == "worm", gear.worm.diameter, gear.module * gear.members.pinion.teeth)
  gear.wheel_diameter:
    title: {en: Pitch diameter of the wheel, es: Diámetro primitivo de la rueda}
    symbol: D
    unit: mm
    formula: gear.module * gear.members.wheel.teeth
    valid: *turns
  gear.centre_distance:
    title: {en: Centre distance, es: Distancia entre ejes}
    symbol: C
    unit: mm
    formula: (gear.pinion_diameter + gear.wheel_diameter) / 2
  gear.pitch_speed:
    title: {en: Pitch-line speed of the pinion or worm, es: Velocidad tangencial del piñón o del sinfín}
    symbol: V
    unit: m/s
    formula: gear.input_speed * gear.pinion_diameter / 2

  gear.worm.lead_angle:
    title: {en: Lead angle, es: Ángulo de avance}
    symbol: λ
    unit: deg
    formula: atan(gear.worm.starts * gear.module / gear.worm.diameter)
  gear.worm.sliding_speed:
    title: {en: Sliding speed, es: Velocidad de deslizamiento}
    symbol: V_s
    unit: m/s
    formula: gear.pitch_speed / cos(gear.worm.lead_angle)
  gear.worm.usual_friction:
    title: {en: Usual friction at this sliding speed, es: Rozamiento habitual a esta velocidad de deslizamiento}
    symbol: f'
    source: AGMA 6034, as Shigley's equation 15-38
    formula:
      - {when: gear.worm.sliding_speed <= 10 ft/min, value: 0.124 * exp(-0.074 * (gear.worm.sliding_speed / (1 ft/min))^0.645)}
      - {value: 0.103 * exp(-0.110 * (gear.worm.sliding_speed / (1 ft/min))^0.450) + 0.012}
  gear.worm.friction:
    title: {en: Running friction, es: Rozamiento en marcha}
    symbol: f
    formula: gear.worm.usual_friction
  gear.worm.efficiency:
    title: {en: Efficiency with the worm driving, es: Rendimiento con el sinfín conductor}
    symbol: e_W
    source: Shigley, equation 15-54
    formula: >-
      (cos(gear.pressure_angle) - gear.worm.friction * tan(gear.worm.lead_angle))
      / (cos(gear.pressure_angle) + gear.worm.friction / tan(gear.worm.lead_angle))
    valid:
      - if: gear.worm.lead_angle <= 45 deg
        otherwise: {en: the method covers lead angles up to 45 degrees, es: el método cubre ángulos de avance de hasta 45 grados}
    figure: {when: gear.type == "worm", cites: {shigley: {confirmed: secondary}}}
  gear.customary_efficiency:
    title: {en: Customary efficiency of a spur mesh, es: Rendimiento habitual de un engranaje recto}
    assumed: true
    formula: 0.98
  gear.efficiency:
    title: {en: Efficiency of the stage, es: Rendimiento de la etapa}
    symbol: e
    formula: if(gear.type == "worm", gear.worm.efficiency, gear.customary_efficiency)

  gear.loaded_at_input:
    title: {en: The load is stated at the input, es: La carga se indica en la entrada}
    formula: given(gear.input_torque) or given(gear.input_power)
  gear.pinion_torque:
    title: {en: Torque on the pinion or worm, es: Par en el piñón o en el sinfín}
    symbol: T_1
    unit: N*m
    formula:
      - {when: given(gear.input_torque), value: gear.input_torque}
      - {when: given(gear.input_power), value: gear.input_power / gear.input_speed}
      - {when: gear.type == "rack", value: gear.rack_force * gear.pinion_diameter / 2 / gear.efficiency}
      - {value: gear.output_torque / gear.ratio / gear.efficiency}
  gear.wheel_torque:
    title: {en: Torque on the wheel, es: Par en la rueda}
    symbol: T_2
    unit: N*m
    formula: if(gear.loaded_at_input, gear.pinion_torque * gear.ratio * gear.efficiency, gear.output_torque)
    valid: *turns
  # Spur teeth carry the load as it is stated, at either end: the losses earn them no credit.
  gear.wheel_tangential_force:
    title: {en: Tangential force on the wheel or rack, es: Fuerza tangencial en la rueda o la cremallera}
    symbol: W_t
    unit: N
    formula:
      - {when: gear.type != "worm" and gear.loaded_at_input, value: 2 * gear.pinion_torque / gear.pinion_diameter}
      - {when: gear.type == "rack", value: gear.rack_force}
      - {value: 2 * gear.wheel_torque / gear.wheel_diameter}
  gear.pinion_tangential_force:
    title: {en: Tangential force on the pinion or worm, es: Fuerza tangencial en el piñón o el sinfín}
    symbol: W_t1
    unit: N
    formula: if(gear.type == "worm", 2 * gear.pinion_torque / gear.pinion_diameter, gear.wheel_tangential_force)
  gear.separating_force:
    title: {en: Separating force, es: Fuerza radial}
    symbol: W_r
    unit: N
    formula:
      - {when: gear.type != "worm", value: gear.wheel_tangential_force * tan(gear.pressure_angle)}
      - value: >-
          gear.wheel_tangential_force * sin(gear.pressure_angle)
          / (cos(gear.pressure_angle) * cos(gear.worm.lead_angle) - gear.worm.friction * sin(gear.worm.lead_angle))
  gear.pinion_axial_force:
    title: {en: Thrust on the pinion or worm, es: Empuje axial en el piñón o el sinfín}
    symbol: W_a1
    unit: N
    formula: if(gear.type == "worm", gear.wheel_tangential_force, 0 N)
  gear.wheel_axial_force:
    title: {en: Thrust on the wheel, es: Empuje axial en la rueda}
    symbol: W_a2
    unit: N
    formula: if(gear.type == "worm", gear.pinion_tangential_force, 0 N)

examples:
  - given:
      gear: &spur {type: spur, module: 3 mm, members: {pinion: {teeth: 18}, wheel: {teeth: 72}}, input_speed: 100 rpm}
      gear.output_torque: 540 N*m
    values:
      gear.ratio: 4
      gear.output_speed: 25 rpm
      gear.centre_distance: 135 mm
      gear.pitch_speed: 0.28274 m/s
      gear.pinion_torque: 137.76 N*m
      gear.pinion_tangential_force: 5000 N
      gear.separating_force: 1819.9 N
      gear.pinion_axial_force: 0 N
      gear.wheel_axial_force: 0 N
  - given: {gear: *spur, gear.input_torque: 135 N*m}
    values: {gear.wheel_torque: 529.2 N*m, gear.wheel_tangential_force: 5000 N}
  - {given: {gear: *spur, gear.input_power: 1 kW}, values: {gear.pinion_torque: 95.49 N*m, gear.wheel_tangential_force: 3536.8 N}}
  - given: {gear: {type: rack, module: 4 mm, members: {pinion: {teeth: 12}}, rack_force: 2000 N, efficiency: 0.9}}
    values: {gear.pinion_torque: 53.33 N*m, gear.pinion_tangential_force: 2000 N, gear.ratio: none, gear.wheel_torque: none}
  - given:
      gear: &worm
        type: worm
        module: 2 mm
        worm: {starts: 1, diameter: 28 mm, axial_pressure_angle: 14.5 deg}
        members: {wheel: {teeth: 80}}
        input_speed: 900 rpm
      gear.output_torque: 195.4 N*m
    values:
      gear.pressure_angle: 14.465 deg
      gear.worm.sliding_speed: 1.323 m/s
      gear.worm.friction: 0.03888
      gear.worm.static_friction: 0.15
      gear.efficiency: 0.6383
      gear.pinion_torque: 3.826 N*m
      gear.pinion_axial_force: 2442.5 N
      gear.wheel_axial_force: 273.3 N
      gear.separating_force: 633.5 N
  - {given: {gear: *worm, gear.input_power: 360.6 W}, values: {gear.wheel_tangential_force: 2442.5 N}}
  - {given: {gear.worm.sliding_speed: 10 ft/min}, values: {gear.worm.friction: 0.08943}}
  - {given: {gear.worm.sliding_speed: 10.1 ft/min}, values: {gear.worm.friction: 0.08744}}
  - given: {gear.pressure_angle: 30 deg, gear.worm.friction: 0.1, gear.worm.lead_angle: 45 deg}
    values: {gear.worm.efficiency: 0.7930}
  - given: {gear.pressure_angle: 30 deg, gear.worm.friction: 0.1, gear.worm.lead_angle: 45.1 deg}
    values: {gear.worm.efficiency: none}
