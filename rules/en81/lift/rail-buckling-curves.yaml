# The slenderness of a guide rail, and the buckling factor that goes with it.
format: 1
kinds: [lift]

quantities:
  rail.profile.radius_x:
    title: {en: Radius of gyration about x, es: Radio de giro respecto a x}
    symbol: i_x
    formula: sqrt(rail.profile.inertia_x / rail.profile.area)
  rail.profile.radius_y:
    title: {en: Radius of gyration about y, es: Radio de giro respecto a y}
    symbol: i_y
    formula: sqrt(rail.profile.inertia_y / rail.profile.area)
  rail.slenderness:
    title: {en: Slenderness about the weaker axis, es: Esbeltez respecto al eje más débil}
    symbol: λ
    formula: rail.bracket_spacing / min(rail.profile.radius_x, rail.profile.radius_y)
  greatest_rail_slenderness:
    title: {en: End of the buckling curves, es: Final de las curvas de pandeo}
    symbol: λ_max
    formula: 250
  # The curves start at a slenderness of 20; a stockier rail is given that value, which is on the safe side.
  rail.omega_370:
    title: {en: Buckling factor of 370 MPa steel, es: Coeficiente de pandeo del acero de 370 MPa}
    symbol: ω_370
    source: EN 81-1:1998 G.5.3; EN 81-50 5.10.3
    formula:
      - {when: rail.slenderness <= 60, value: "0.00012920 * max(rail.slenderness, 20)^1.89 + 1"}
      - {when: rail.slenderness <= 85, value: 0.00004627 * rail.slenderness^2.14 + 1}
      - {when: rail.slenderness <= 115, value: 0.00001711 * rail.slenderness^2.35 + 1.04}
      - {when: rail.slenderness <= greatest_rail_slenderness, value: 0.00016887 * rail.slenderness^2}
  rail.omega_520:
    title: {en: Buckling factor of 520 MPa steel, es: Coeficiente de pandeo del acero de 520 MPa}
    symbol: ω_520
    source: EN 81-1:1998 G.5.3; EN 81-50 5.10.3
    formula:
      - {when: rail.slenderness <= 50, value: "0.00008240 * max(rail.slenderness, 20)^2.06 + 1.021"}
      - {when: rail.slenderness <= 70, value: 0.00001895 * rail.slenderness^2.41 + 1.05}
      - {when: rail.slenderness <= 89, value: 0.00002447 * rail.slenderness^2.36 + 1.03}
      - {when: rail.slenderness <= greatest_rail_slenderness, value: 0.00025330 * rail.slenderness^2}
  rail.omega:
    title: {en: Buckling factor, es: Coeficiente de pandeo}
    symbol: ω
    formula: rail.omega_370 + (rail.omega_520 - rail.omega_370) * (rail.tensile_strength - 370 MPa) / (150 MPa)
    valid:
      - if: rail.tensile_strength >= 370 MPa and rail.tensile_strength <= 520 MPa
        otherwise:
          en: the buckling curves cover steel of 370 to 520 MPa
          es: las curvas de pandeo cubren aceros de 370 a 520 MPa

examples:
  - given: {rail.profile: {area: 16 cm2, inertia_x: 100 cm4, inertia_y: 64 cm4}, rail.bracket_spacing: 2 m}
    values: {rail.slenderness: 100, rail.omega_370: 1.898, rail.omega_520: 2.533}
  - {given: {rail.slenderness: 10}, values: {rail.omega_370 - 1: 0.03717, rail.omega_520 - 1: 0.06045}}
  - {given: {rail.slenderness: 50}, values: {rail.omega_370: 1.2100, rail.omega_520: 1.2815}}
  - {given: {rail.slenderness: 50.5}, values: {rail.omega_520: 1.2913}}
  - {given: {rail.slenderness: 60}, values: {rail.omega_370 - 1: 0.2965, rail.omega_520: 1.416}}
  - {given: {rail.slenderness: 60.5}, values: {rail.omega_370 - 1: 0.3008}}
  - {given: {rail.slenderness: 70}, values: {rail.omega_520: 1.5800}}
  - {given: {rail.slenderness: 70.7}, values: {rail.omega_520: 1.5966}}
  - {given: {rail.slenderness: 85}, values: {rail.omega_370: 1.6227}}
  - {given: {rail.slenderness: 85.8}, values: {rail.omega_370: 1.6383}}
  - {given: {rail.slenderness: 89}, values: {rail.omega_520 - 2: 0.005426}}
  - {given: {rail.slenderness: 89.8}, values: {rail.omega_520: 2.0426}}
  - {given: {rail.slenderness: 115}, values: {rail.omega_370: 2.2309}}
  - {given: {rail.slenderness: 116}, values: {rail.omega_370: 2.2723}}
  - {given: {rail.slenderness: 150, rail.tensile_strength: 370 MPa}, values: {rail.omega: 3.800}}
  - {given: {rail.slenderness: 250, rail.tensile_strength: 520 MPa}, values: {rail.omega: 15.831}}
