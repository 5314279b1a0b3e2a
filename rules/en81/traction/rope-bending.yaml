# From 1998 the ropes' safety factor also depends on how hard they are bent and pinched.
format: 1
kinds: [traction_lift]

assumptions:
  pulley.in_worst_section: true

tables:
  undercut_bends:
    title: {en: Equivalent pulleys of an undercut groove, es: Poleas equivalentes de una garganta con entalla}
    source: EN 81-1:1998 Table N.1; EN 81-50 Table 2
    takes: deg
    gives: ""
    interpolation: linear
    rows: [[75, 2.5], [80, 3.0], [85, 3.8], [90, 5.0], [95, 6.7], [100, 10.0], [105, 15.2]]
  v_groove_bends_1998:
    title: {en: Equivalent pulleys of a V groove, es: Poleas equivalentes de una garganta en V}
    source: EN 81-1:1998 Table N.1
    takes: deg
    gives: ""
    interpolation: linear
    rows: [[35, 18.5], [36, 15.2], [38, 10.5], [40, 7.1], [42, 5.6], [45, 4.0]]
  v_groove_bends_2020:
    title: {en: Equivalent pulleys of a V groove, es: Poleas equivalentes de una garganta en V}
    source: EN 81-50 Table 2
    takes: deg
    gives: ""
    interpolation: linear
    rows: [[35, 18.5], [36, 16], [38, 12], [40, 10], [42, 8], [45, 6.5], [50, 5]]

quantities:
  # Past the gentle end of a table its last value is held, which is on the safe side. Past the harsh end there is none.
  groove_bends_by_undercut:
    title: {en: Equivalent pulleys by the undercut, es: Poleas equivalentes según la entalla}
    symbol: N_β
    formula: undercut_bends(max(sheave.groove.undercut, 75 deg))
  groove_bends_by_angle:
    title: {en: Equivalent pulleys by the V angle, es: Poleas equivalentes según el ángulo de la V}
    symbol: N_γ
    formula:
      - {when: standard == "en81-20:2020", value: "v_groove_bends_2020(min(sheave.groove.angle, 50 deg))"}
      - value: v_groove_bends_1998(min(sheave.groove.angle, 45 deg))
  groove_bends:
    title: {en: Equivalent pulleys of one pass over the sheave, es: Poleas equivalentes de un paso por la polea de tracción}
    symbol: N_t
    source: EN 81-50 5.12.2.2
    formula:
      - {when: sheave.groove.type == "u" and sheave.groove.undercut == 0 deg, value: 1}
      - {when: sheave.groove.undercut == 0 deg, value: groove_bends_by_angle}
      - {when: sheave.groove.type == "u" or standard != "en81-20:2020", value: groove_bends_by_undercut}
      # EN 81-50 has no row for an undercut V: the worse of the two readings.
      - value: max(groove_bends_by_angle, groove_bends_by_undercut)
  pulley.reverses:
    title: {en: The layout makes a reverse bend, es: La disposición produce una flexión inversa}
    source: EN 81-1:1998 N.2.2; EN 81-50 5.12.2.3
    # EN 81-1 names no angle. There, any bend turned by more than a right angle is taken as opposed to the last.
    formula: >-
      if(standard == "en81-1:1998", pulley.contact_distance <= 200 * suspension.rope.diameter,
      pulley.contact_distance < 200 * suspension.rope.diameter)
      and pulley.bend_rotation > if(standard == "en81-20:2020", 120 deg, 90 deg)
  pulley.bend:
    title: {en: Kind of bend, es: Tipo de flexión}
    formula:
      - when: given(pulley.contact_distance) or given(pulley.bend_rotation)
        value: if(pulley.reverses, "reverse", "simple")
  pulley.bends:
    title: {en: Simple bends that the pulley counts for, es: Flexiones simples a las que equivale la polea}
    symbol: N_ps
    source: EN 81-50 5.12.2.3
    formula:
      # A bend stated as simple does not outweigh a layout that shows otherwise.
      - {when: given(pulley.contact_distance) and given(pulley.bend_rotation) and pulley.reverses, value: 4 * pulley.passes}
      - value: pulley.passes * if(pulley.bend == "reverse", 4, 1)
  mean_pulley_diameter:
    title: {en: Mean diameter of the pulleys, es: Diámetro medio de las poleas}
    symbol: D_p
    unit: mm
    # The mean may be read over all pulleys or over those of the worst section; the lesser is safe under both readings.
    formula: >-
      min(mean(pulley.diameter for pulley in pulleys),
      mean(pulley.diameter for pulley in pulleys if pulley.in_worst_section))
  pulley_bends:
    title: {en: Equivalent number of the other pulleys, es: Número equivalente de las demás poleas}
    symbol: N_p
    source: EN 81-50 5.12.2.3
    formula:
      - when: any(pulley.in_worst_section for pulley in pulleys)
        value: >-
          (sheave.diameter / mean_pulley_diameter)^4
          * sum(pulley.bends for pulley in pulleys if pulley.in_worst_section)
      - value: 0
  equivalent_bends:
    title: {en: Equivalent number of pulleys, es: Número equivalente de poleas}
    symbol: N_equiv
    formula:
      - {when: sheave.wrap == "double", value: 2 * groove_bends + pulley_bends}
      - value: groove_bends + pulley_bends
  sheave_ratio:
    title: {en: Sheave over rope diameter, es: Relación de diámetros de polea y cable}
    symbol: R
    formula: sheave.diameter / suspension.rope.diameter
  bending_safety_factor:
    title: {en: Safety factor that this bending calls for, es: Coeficiente de seguridad que exige esta flexión}
    symbol: S_f
    source: EN 81-1:1998 Annex N; EN 81-50 5.12.3
    formula: >-
      10^(2.6834 - log10(695.85e6 * equivalent_bends / sheave_ratio^8.567) / log10(77.09 * sheave_ratio^(-2.894)))
    valid:
      # Here the divisor passes through zero, and beyond it the formula would ask less of a smaller sheave.
      - if: 77.09 * sheave_ratio^(-2.894) < 1
        otherwise:
          en: the sheave is too small for the formula of the rope safety factor
          es: la polea de tracción es demasiado pequeña para la fórmula del coeficiente de seguridad

given: {sheave.diameter: 400 mm, suspension.rope.diameter: 10 mm, pulleys: {}}

examples:
  - {given: {sheave.groove: {type: u, undercut: 0 deg}}, values: {bending_safety_factor: 8.083}}
  - {given: {sheave.groove: {type: u, undercut: 90 deg}}, values: {bending_safety_factor: 14.52}}
  - {given: {sheave.groove: {type: u, undercut: 90 deg}, sheave.wrap: double}, values: {bending_safety_factor: 18.68}}
  - {given: {equivalent_bends: 20, sheave_ratio: 50}, values: {bending_safety_factor: 16.88}}
  - {given: {equivalent_bends: 1, sheave_ratio: 4.48}, values: {bending_safety_factor: none}}
  - {given: {sheave.groove: {type: u, undercut: 60 deg}}, values: {groove_bends: 2.5}}
  - {given: {sheave.groove: {type: u, undercut: 106 deg}}, values: {groove_bends: none}}
  - {given: {sheave.groove: {type: v, angle: 34 deg, undercut: 0 deg}}, values: {groove_bends: none}}
  - {given: {sheave.groove: {type: v, angle: 60 deg, undercut: 0 deg}}, under: [en81-1:1998], values: {groove_bends: 4}}
  - {given: {sheave.groove: {type: v, angle: 60 deg, undercut: 0 deg}}, under: [en81-20:2020], values: {groove_bends: 5}}
  - {given: {sheave.groove: {type: v, angle: 40 deg, undercut: 90 deg}}, under: [en81-1:1998], values: {groove_bends: 5}}
  - {given: {sheave.groove: {type: v, angle: 40 deg, undercut: 90 deg}}, under: [en81-20:2020], values: {groove_bends: 10}}
  - {given: {sheave.groove: {type: v, angle: 45 deg, undercut: 100 deg}}, values: {groove_bends: 10}}
  - {given: {pulley: {contact_distance: 1999 mm, bend_rotation: 121 deg}}, values: {pulley.bend: reverse, pulley.bends: 4}}
  - {given: {pulley: {contact_distance: 2000 mm}}, under: [en81-20:2020], values: {pulley.bends: 1}}
  - {given: {pulley: {contact_distance: 2000 mm, bend_rotation: 180 deg}}, under: [en81-1:1998], values: {pulley.bends: 4}}
  - {given: {pulley: {contact_distance: 2001 mm}}, values: {pulley.bends: 1}}
  - {given: {pulley: {contact_distance: 1999 mm}}, values: {pulley.bends: none}}
  - {given: {pulley: {bend_rotation: 90 deg}}, values: {pulley.bends: 1}}
  - {given: {pulley: {contact_distance: 1 m, bend_rotation: 91 deg}}, under: [en81-1:1998], values: {pulley.bends: 4}}
  - {given: {pulley: {contact_distance: 1 m, bend_rotation: 120 deg}}, under: [en81-20:2020], values: {pulley.bends: 1}}
  - {given: {pulley: {bend: simple, contact_distance: 1 m, bend_rotation: 180 deg}}, values: {pulley.bends: 4}}
  # (400 / 320)^4 * (1 + 4)
  - given:
      pulleys:
        first: {diameter: 300 mm, bend: simple}
        second: {diameter: 340 mm, bend: reverse}
        far: {diameter: 500 mm, in_worst_section: false}
    values: {pulley_bends: 12.207}
  - {given: {pulleys.far: {diameter: 300 mm, in_worst_section: false}}, values: {pulley_bends: 0}}
  - values:
      undercut_bends(77.5 deg): 2.75
      undercut_bends(87.5 deg): 4.4
      undercut_bends(97.5 deg): 8.35
      undercut_bends(105 deg): 15.2
      v_groove_bends_1998(35.5 deg): 16.85
      v_groove_bends_1998(39 deg): 8.8
      v_groove_bends_1998(43.5 deg): 4.8
      v_groove_bends_2020(35.5 deg): 17.25
      v_groove_bends_2020(39 deg): 11
      v_groove_bends_2020(43.5 deg): 7.25
