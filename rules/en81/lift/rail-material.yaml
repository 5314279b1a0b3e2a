# What the steel of a guide rail may carry.
format: 1
kinds: [lift]

symbols:
  rail.elongation: A_5

tables:
  buckling_stress_1985:
    title: {en: Permissible buckling stress by tensile strength, es: Tensión de pandeo admisible según la resistencia}
    source: EN 81-1:1985, note 1 to clause 10
    takes: MPa
    gives: MPa
    interpolation: linear
    rows: [[370, 140], [520, 210]]

quantities:
  rail.is_ductile:
    title: {en: The steel counts as ductile, es: El acero se considera dúctil}
    formula: if(standard == "en81-20:2020", rail.elongation > 12 %, rail.elongation >= 12 %)
  rail.safety_factor:
    title: {en: Safety factor on the tensile strength, es: Coeficiente de seguridad sobre la resistencia a tracción}
    symbol: S_t
    source: EN 81-1:1998 10.1.2.1; EN 81-20 Table 15
    formula:
      - {when: rail.is_ductile, value: 'if(event.kind == "gear", 1.8, 2.25)'}
      - value: if(event.kind == "gear", 3.0, 3.75)
    valid:
      - if: rail.elongation >= 8 %
        otherwise:
          en: steel with under 8 % elongation has no permissible stress
          es: un acero con menos del 8 % de alargamiento no tiene tensión admisible
  rail.permissible_stress:
    title: {en: Permissible stress, es: Tensión admisible}
    symbol: σ_perm
    unit: MPa
    formula: rail.tensile_strength / rail.safety_factor

given: {rail.tensile_strength: 370 MPa}

examples:
  - {given: {rail.elongation: 12.1 %}, case: gear_along, values: {rail.permissible_stress: 205.6 MPa}}
  - {given: {rail.elongation: 12.1 %}, case: loading, values: {rail.permissible_stress: 164.4 MPa}}
  - {given: {rail.elongation: 12 %}, under: [en81-1:1998], case: loading, values: {rail.safety_factor: 2.25}}
  - {given: {rail.elongation: 12 %}, under: [en81-20:2020], case: loading, values: {rail.safety_factor: 3.75}}
  - {given: {rail.elongation: 11.9 %}, case: gear_along, values: {rail.safety_factor: 3}}
  - {given: {rail.elongation: 8 %}, case: gear_along, values: {rail.safety_factor: 3}}
  - {given: {rail.elongation: 7.9 %}, case: gear_along, values: {rail.safety_factor: none}}
  - values: {buckling_stress_1985(400 MPa): 154 MPa}
