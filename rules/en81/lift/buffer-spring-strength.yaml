# Stress and stability of a buffer that is given as a coil spring. EN 81 has no method for either.
format: 1
kinds: [lift]

symbols:
  buffer.spring.tensile_strength: S_ut

tables:
  a401_strength:
    title: {en: Least tensile strength of A401 wire by diameter, es: Resistencia mínima del alambre A401 según su diámetro}
    source: ASTM A401, from a wire maker's table quoted second hand
    takes: in
    gives: ksi
    interpolation: linear
    rows: [[0.192, 260], [0.219, 255], [0.25, 250], [0.312, 245], [0.375, 240], [0.438, 235], [0.5, 230], [0.562, 228], [0.625, 226]]
  hinged_spring_factor:
    title: {en: Buckling factor of a spring with hinged ends, es: Factor de pandeo de un muelle de extremos articulados}
    source: Hall, Holowenko and Laughlin, quoted second hand
    takes: ""
    gives: ""
    interpolation: linear
    rows: [[1, 0.72], [2, 0.63], [3, 0.38], [4, 0.2], [5, 0.11], [6, 0.07], [7, 0.05], [8, 0.04]]
  fixed_spring_factor:
    title: {en: Buckling factor of a spring with fixed ends, es: Factor de pandeo de un muelle de extremos empotrados}
    source: Hall, Holowenko and Laughlin, quoted second hand
    takes: ""
    gives: ""
    interpolation: linear
    rows: [[1, 0.72], [2, 0.71], [3, 0.68], [4, 0.63], [5, 0.53], [6, 0.38], [7, 0.26], [8, 0.19]]

quantities:
  buffer.spring.fitted_strength:
    title: {en: Tensile strength by the constants of the grade, es: Resistencia a tracción según las constantes del grado}
    symbol: A/d^m
    unit: MPa
    source: Shigley
    valid:
      - if: >-
          buffer.spring.wire_diameter >= buffer.spring.wire.min_diameter
          and buffer.spring.wire_diameter <= buffer.spring.wire.max_diameter
        otherwise:
          en: The grade's constants hold from its min_diameter to its max_diameter only; state the tensile_strength.
          es: Las constantes del grado solo valen entre su min_diameter y su max_diameter; indique tensile_strength.
    formula: buffer.spring.wire.strength_constant / (buffer.spring.wire_diameter / (1 mm))^buffer.spring.wire.strength_exponent
  buffer.spring.allowable_shear:
    title: {en: Allowable shear over tensile strength, es: Cortante admisible entre resistencia a tracción}
    symbol: τ_adm/S_ut
    formula: if(given(buffer.spring.wire), buffer.spring.wire.allowable_shear, 0.45)
  buffer.spring.tensile_strength:
    title: {en: Tensile strength of the wire, es: Resistencia a tracción del alambre}
    symbol: S_ut
    formula:
      - when: given(buffer.spring.wire.strength_table) and buffer.spring.wire_diameter >= 0.192 in
        value: a401_strength(buffer.spring.wire_diameter)
      - {when: given(buffer.spring.wire), value: buffer.spring.fitted_strength}
  buffer.spring.index:
    title: {en: Spring index, es: Índice del muelle}
    symbol: C
    formula: buffer.spring.mean_diameter / buffer.spring.wire_diameter
  buffer.spring.wahl_factor:
    title: {en: Wahl factor, es: Factor de Wahl}
    symbol: K_W
    source: Shigley
    formula: (4 * buffer.spring.index - 1) / (4 * buffer.spring.index - 4) + 0.615 / buffer.spring.index
  buffer.spring.design_force:
    title: {en: Share of four times the static load, es: Parte de cuatro veces la carga estática}
    symbol: F
    unit: kN
    formula: 4 * g * buffer.stopped_mass / buffer.count
  buffer.spring.shear_stress:
    title: {en: Shear stress in the wire, es: Tensión cortante en el alambre}
    symbol: τ
    unit: MPa
    source: Shigley
    formula: >-
      buffer.spring.wahl_factor * 8 * buffer.spring.design_force * buffer.spring.mean_diameter / (pi * buffer.spring.wire_diameter^3)
  buffer.spring.slenderness:
    title: {en: Free length over mean diameter, es: Longitud libre entre diámetro medio}
    symbol: λ
    formula: buffer.spring.free_length / buffer.spring.mean_diameter
  buffer.spring.end_constant:
    title: {en: End condition constant, es: Constante de apoyo de los extremos}
    symbol: α
    source: Shigley
    formula: if(buffer.spring.seating == "fixed", 0.5, buffer.spring.seating == "hinged", 1, 2)
  buffer.spring.stable_slenderness:
    title: {en: Slenderness below which a steel spring cannot buckle, es: Esbeltez bajo la cual un muelle de acero no pandea}
    symbol: λ_0
    source: Shigley
    formula: 2.63 / buffer.spring.end_constant
  buffer.spring.buckling_factor:
    title: {en: Buckling factor, es: Factor de pandeo}
    symbol: K_L
    formula:
      - {when: buffer.spring.seating == "fixed", value: fixed_spring_factor(buffer.spring.slenderness)}
      # With its top free, a spring buckles like a hinged one of twice the length.
      - value: hinged_spring_factor(buffer.spring.end_constant * buffer.spring.slenderness)
  buffer.spring.critical_load:
    title: {en: Buckling load of one spring, es: Carga de pandeo de un muelle}
    symbol: F_cr
    unit: kN
    source: Hall, Holowenko and Laughlin
    formula: buffer.spring.rate * buffer.spring.free_length * buffer.spring.buckling_factor
  buffer.spring.greatest_force:
    title: {en: Force of the spring at the end of its stroke, es: Fuerza del muelle al final de su carrera}
    symbol: F_max
    unit: kN
    formula: buffer.spring.rate * min(buffer.stroke, buffer.spring.travel)

given:
  rated_load: 400 kg
  car.mass: 600 kg
  buffer.count: 2
  buffer.spring:
    <<: {wire_diameter: 20 mm, mean_diameter: 100 mm, active_coils: 8, total_coils: 10, free_length: 350 mm}
    ends: squared_ground
    shear_modulus: 80 GPa
    seating: fixed

rules:
  - id: buffer.spring-stress
    title: {en: Shear stress in the buffer spring, es: Tensión cortante en el muelle del amortiguador}
    note:
      en: Taken at four times the static load, the most that a linear buffer is sized for, even if the coils close sooner.
      es: Se toma con cuatro veces la carga estática, la máxima de cálculo de un amortiguador lineal, aunque las espiras se junten antes.
    cites: &shigley
      shigley: {confirmed: unverified}
    severity: advisory
    for_each: buffer in buffers
    when: &is_spring fitted(buffer) and given(buffer.spring)
    require: buffer.spring.shear_stress <= buffer.spring.allowable_shear * buffer.spring.tensile_strength
    remedy:
      en: Use thicker or stronger wire, a smaller coil, or more springs.
      es: Use alambre más grueso o resistente, menor diámetro de espira o más muelles.
    examples:
      - {given: {buffer.spring.tensile_strength: 1900 MPa}, expect: pass, value: 818.4 MPa, limit: 855 MPa}
      - {given: {buffer.spring.wire: astm_a401, buffer.spring.wire_diameter: 0.5 in}, expect: fail, limit: 713.6 MPa}
      - {given: {buffer.spring.tensile_strength: 2000 MPa, buffer.spring.shear_stress: 900 MPa}, expect: pass}
      - {given: {buffer.spring.wire: astm_a401}, expect: out_of_range}
      - {given: {buffer.spring.wire: astm_a401, buffer.spring.wire_diameter: 0.192 in}, expect: fail, limit: 806.7 MPa}
      - {given: {buffer.spring.wire: astm_a401, buffer.spring.wire_diameter: 4.85 mm}, expect: fail, limit: 749.0 MPa}
      - {given: {buffer.spring.wire: astm_a313 up to 10 mm, buffer.spring.wire_diameter: 10 mm}, expect: fail, limit: 338.9 MPa}
      - {given: {buffer.spring.wire: astm_a313 up to 10 mm, buffer.spring.wire_diameter: 5 mm}, expect: fail, limit: 472.1 MPa}
      - {given: {buffer.spring.wire: astm_a313 up to 10 mm, buffer.spring.wire_diameter: 4.9 mm}, expect: out_of_range}
      - {given: {buffer.spring.wire: astm_a229, buffer.spring.wire_diameter: 12.8 mm}, expect: out_of_range}
      - {expect: missing, missing: [buffers.car.spring.tensile_strength]}

  - id: buffer.spring-index
    title: {en: Index of the buffer spring, es: Índice del muelle del amortiguador}
    cites:
      practice: {confirmed: secondary}
    severity: advisory
    for_each: buffer in buffers
    when: *is_spring
    require: buffer.spring.index >= 3 and buffer.spring.index <= 12
    remedy:
      en: Choose a mean diameter of 3 to 12 wire diameters.
      es: Elija un diámetro medio de 3 a 12 veces el del alambre.
    examples:
      - {given: {buffer.spring.mean_diameter: 60 mm}, expect: pass, limit: 3}
      - {given: {buffer.spring.mean_diameter: 59 mm}, expect: fail}
      - {given: {buffer.spring.mean_diameter: 240 mm}, expect: pass, limit: 12}
      - {given: {buffer.spring.mean_diameter: 241 mm}, expect: fail}

  - id: buffer.spring-slenderness
    title: {en: Slenderness of the buffer spring, es: Esbeltez del muelle del amortiguador}
    cites: *shigley
    severity: advisory
    for_each: buffer in buffers
    when: *is_spring
    require: buffer.spring.slenderness < buffer.spring.stable_slenderness
    remedy: &stockier
      en: Use a shorter or wider spring, or hold both its ends square.
      es: Use un muelle más corto o más ancho, o empotre sus dos extremos.
    examples:
      - {expect: pass, value: 3.5, limit: 5.26}
      - {given: {buffer.spring.free_length: 526 mm}, expect: fail}
      - {given: {buffer.spring.seating: hinged}, expect: fail, limit: 2.63}
      - {given: {buffer.spring.seating: free}, expect: fail, limit: 1.315}

  - id: buffer.spring-buckling
    title: {en: Buckling of the buffer spring, es: Pandeo del muelle del amortiguador}
    note:
      en: A spring that buckles within its stroke has failed, so this is a requirement although its method is a textbook's.
      es: Un muelle que pandea dentro de su carrera ha fallado; por eso es un requisito, aunque el método sea de libro.
    cites:
      practice: {confirmed: secondary}
    for_each: buffer in buffers
    when: *is_spring
    require: >-
      buffer.spring.greatest_force < buffer.spring.critical_load or buffer.spring.slenderness < buffer.spring.stable_slenderness
    remedy: *stockier
    examples:
      - {expect: pass, value: 30 kN, limit: 45.85 kN}
      - {given: {buffer.spring.seating: hinged}, expect: fail, limit: 20.3 kN}
      - {given: {buffer.spring.seating: hinged, buffer.stroke: 101.5 mm}, expect: fail, value: 20.3 kN}
      - {given: {buffer.spring.seating: free}, expect: fail, limit: 3.5 kN}
      - {given: {buffer.spring.mean_diameter: 400 mm}, expect: pass, value: 0.875}
      - {given: {buffer.spring.free_length: 850 mm}, expect: out_of_range}

examples:
  - {given: {buffer.spring.index: 2}, values: {buffer.spring.wahl_factor: 2.0575}}
  - values: {a401_strength(0.2055 in) - 220 ksi: 37.5 ksi}
  - values: {a401_strength(0.2345 in) - 220 ksi: 32.5 ksi}
  - values: {a401_strength(0.281 in) - 220 ksi: 27.5 ksi}
  - values: {a401_strength(0.3435 in) - 220 ksi: 22.5 ksi}
  - values: {a401_strength(0.4065 in) - 220 ksi: 17.5 ksi}
  - values: {a401_strength(0.469 in) - 220 ksi: 12.5 ksi}
  - values: {a401_strength(0.531 in) - 220 ksi: 9 ksi}
  - values: {a401_strength(0.5935 in) - 220 ksi: 7 ksi}
  - values: {hinged_spring_factor(1.5): 0.675, fixed_spring_factor(1.5): 0.715}
  - values: {hinged_spring_factor(2.5): 0.505, fixed_spring_factor(2.5): 0.695}
  - values: {hinged_spring_factor(3.5): 0.29, fixed_spring_factor(3.5): 0.655}
  - values: {hinged_spring_factor(4.5): 0.155, fixed_spring_factor(4.5): 0.58}
  - values: {hinged_spring_factor(5.5): 0.09, fixed_spring_factor(5.5): 0.455}
  - values: {hinged_spring_factor(6.5): 0.06, fixed_spring_factor(6.5): 0.32}
  - values: {hinged_spring_factor(7.5): 0.045, fixed_spring_factor(7.5): 0.225}
  - values: {fixed_spring_factor(1): 0.72, fixed_spring_factor(2) - 0.7: 0.01}
