# The forces in a member, as stated or solved from its supports and loads. They are those of all its sections together.
format: 1

symbols:
  member.count: n
  member.length: L
  member.material.yield_strength: F_y
  member.unbraced_length: L_b

assumptions:
  member.count: 1
  member.unbraced_length: member.length
  member.moment_y: 0 N*m
  # No shear is assumed beside a moment.
  member.shear_x: if(member.moment_y == 0 N*m, 0 N)
  member.torque: 0 N*m
  member_support.type: '"pinned"'
  member_load.along: '"y"'

quantities:
  member_load.start:
    title: {en: Start of the load, es: Inicio de la carga}
    symbol: a
    unit: m
    formula:
      - {when: given(member_load.per_length) and not given(member_load.at), value: 0 m}
      - value: member_load.at
  member_load.end:
    title: {en: End of the load, es: Final de la carga}
    symbol: b
    unit: m
    formula:
      - {when: given(member_load.to), value: member_load.to}
      - {when: given(member_load.per_length), value: member.length}
      - value: member_load.at
  member_load.total:
    title: {en: Force of the load, es: Fuerza de la carga}
    symbol: F
    unit: N
    formula:
      - {when: given(member_load.per_length), value: member_load.per_length * (member_load.end - member_load.start)}
      - {when: given(member_load.couple) and not given(member_load.force), value: 0 N}
      - value: member_load.force
    valid:
      - if: member_load.end >= member_load.start
        otherwise: {en: a load ends before it starts, es: una carga termina antes de empezar}
  member_load.moment:
    title: {en: Couple of the load, es: Par de la carga}
    symbol: C
    unit: N*m
    formula: if(given(member_load.couple), member_load.couple, 0 N*m)
  member.is_beam:
    title: {en: Its forces are solved from supports and loads, es: Sus esfuerzos se obtienen de apoyos y cargas}
    formula: given(member.supports) or given(member.loads)
  member.beam_y:
    title: {en: The beam under its loads along y, es: La viga con sus cargas según y}
    formula: >-
      beam(member.length, (support.at for support in member.supports), (support.type == "fixed" for support in
      member.supports), (load.start for load in member.loads if load.along == "y"), (load.end for load in member.loads
      if load.along == "y"), (load.total for load in member.loads if load.along == "y"), (load.moment for load in
      member.loads if load.along == "y"))
  member.beam_x:
    title: {en: The beam under its loads along x, es: La viga con sus cargas según x}
    formula: >-
      beam(member.length, (support.at for support in member.supports), (support.type == "fixed" for support in
      member.supports), (load.start for load in member.loads if load.along == "x"), (load.end for load in member.loads
      if load.along == "x"), (load.total for load in member.loads if load.along == "x"), (load.moment for load in
      member.loads if load.along == "x"))
  member_support.reaction:
    title: {en: Reaction along y, es: Reacción según y}
    symbol: R
    unit: N
    formula: beam_reaction(member.beam_y, member_support.at)
  member.unstated_axial_force:
    title: {en: Axial force in a beam that states none, es: Esfuerzo axil de una viga que no lo declara}
    unit: N
    assumed: true
    formula: 0 N
  member.axial:
    title: {en: "Axial force, positive in tension", es: "Esfuerzo axil, positivo a tracción"}
    symbol: P
    unit: kN
    formula:
      - {when: member.is_beam and not given(member.axial_force), value: member.unstated_axial_force}
      - value: member.axial_force
  member.compression:
    title: {en: Compressive force, es: Esfuerzo de compresión}
    symbol: P_r
    unit: kN
    formula: max(-member.axial, 0 N)
  member.peak_moment_x:
    title: {en: Greatest moment about x, es: Momento máximo respecto a x}
    symbol: M_x
    unit: N*m
    formula:
      - when: member.is_beam
        value: beam_moment(member.beam_y, 0 m, member.length)
      - value: abs(member.moment_x)
  member.peak_moment_y:
    title: {en: Greatest moment about y, es: Momento máximo respecto a y}
    symbol: M_y
    unit: N*m
    formula:
      - when: member.is_beam
        value: beam_moment(member.beam_x, 0 m, member.length)
      - value: abs(member.moment_y)
  member.peak_shear_y:
    title: {en: Greatest shear along y, es: Cortante máximo según y}
    symbol: V_y
    unit: kN
    formula:
      - when: member.is_beam
        value: beam_shear(member.beam_y, 0 m, member.length)
      - value: abs(member.shear_y)
  member.peak_shear_x:
    title: {en: Greatest shear along x, es: Cortante máximo según x}
    symbol: V_x
    unit: kN
    formula:
      - when: member.is_beam
        value: beam_shear(member.beam_x, 0 m, member.length)
      - value: abs(member.shear_x)
  member.peak_torque:
    title: {en: Greatest torque, es: Momento torsor máximo}
    symbol: T_r
    unit: N*m
    formula: abs(member.torque)
  member.is_one_span:
    title: {en: "It is supported at both ends, and only there", es: "Se apoya en ambos extremos, y solo en ellos"}
    formula: >-
      any(support.at == 0 m for support in member.supports) and any(support.at == member.length for support in
      member.supports) and all(support.at in [0 m, member.length] for support in member.supports)
  member.is_cantilever:
    title: {en: It is supported at one end only, es: Se apoya en un solo extremo}
    formula: >-
      all(support.at == 0 m for support in member.supports) or all(support.at == member.length for support in
      member.supports)
  member.span_gradient_factor:
    title: {en: Factor for the moment gradient over the span, es: Factor de gradiente de momentos en el vano}
    symbol: C_bs
    source: AISC 360 F1-1
    formula: >-
      12.5 * member.peak_moment_x / (2.5 * member.peak_moment_x + 3 * beam_moment(member.beam_y, member.length / 4,
      member.length / 4) + 4 * beam_moment(member.beam_y, member.length / 2, member.length / 2) + 3 *
      beam_moment(member.beam_y, 0.75 * member.length, 0.75 * member.length))
  # Where the code fixes the factor, a stated one can only lower it. Elsewhere 1 is on the safe side.
  member.gradient_factor:
    title: {en: Factor for the moment gradient, es: Factor de gradiente de momentos}
    symbol: C_b
    source: AISC 360 F1
    formula:
      - when: >-
          member.is_beam and member.is_one_span and member.unbraced_length == member.length and member.peak_moment_x >
          0 N*m
        value: >-
          if(given(member.moment_gradient_factor), min(member.moment_gradient_factor, member.span_gradient_factor),
          member.span_gradient_factor)
      - when: >-
          given(member.moment_gradient_factor) and member.is_beam and member.is_one_span
          and member.unbraced_length > member.length and member.peak_moment_x > 0 N*m
        value: min(member.moment_gradient_factor, member.span_gradient_factor)
      - {when: member.is_beam and member.is_cantilever and member.unbraced_length >= member.length, value: 1}
      - {when: given(member.moment_gradient_factor), value: member.moment_gradient_factor}
      - value: 1
  member.service_share:
    title: {en: Service load over stated load, es: Carga de servicio entre carga declarada}
    symbol: k_s
    formula:
      - {when: steel_method == "asd", value: 1}
      - value: 1 / member.load_factor

# Expected values are computed separately.
examples:
  - given: {member.length: 4 m, member.supports: pinned, member.loads.a: {per_length: 2 kN/m}}
    values: {member.peak_moment_x: 4 kNm, member.peak_shear_y: 4 kN, member.gradient_factor: 1.1364,
        member.peak_moment_y: 0 Nm, member.axial: 0 N, member.count: 1}
  - given: {member.length: 4 m, member.supports: pinned, member.loads.a: {force: 2 kN, at: 2 m}}
    values: {member.peak_moment_x: 2 kNm, member.gradient_factor: 1.3158}
  - given: {member.length: 4 m, member.supports: pinned, member.loads.a: {force: 2 kN, at: 2 m},
        member.unbraced_length: 2 m}
    values: {member.gradient_factor: 1}
  - given: {member.length: 4 m, member.supports: pinned, member.loads.a: {couple: 2 kNm, at: 0 m}}
    values: {member.peak_shear_y: 0.5 kN, member.gradient_factor: 1.6667}
  - given: {member.length: 4 m, member.supports: fixed, member.loads.a: {force: 12 kN, at: 0 m, to: 4 m}}
    values: {member.peak_moment_x: 4 kNm, member.gradient_factor: 2.381}
  - given: {member.length: 4 m, member.supports: propped, member.loads.a: {per_length: 2 kN/m}}
    values: {member.peak_moment_x: 4 kNm, member.peak_shear_y: 5 kN}
  - given: {member.length: 4 m, member.supports: cantilever, member.loads.a: {per_length: 2 kN/m, at: 3 m}}
    values: {member.peak_moment_x: 7 kNm, member.gradient_factor: 1}
  - given: {member.length: 4 m, member.supports: pinned, member.loads.a: {force: 2 kN, at: 2 m, along: x}}
    values: {member.peak_moment_y: 2 kNm, member.peak_shear_x: 1 kN, member.peak_moment_x: 0 Nm,
        member.gradient_factor: 1}
  - given: {member.length: 4 m, member.supports: {example: {at: 0 m}, b: {at: 3 m}}, member.loads.a: {force: 3 kN,
        at: 4 m}}
    values: {member.peak_moment_x: 3 kNm, member_support.reaction: -1 kN, member.gradient_factor: 1}
  - given: {member.moment_x: -2 kNm, member.axial_force: -3 kN}
    values: {member.peak_moment_x: 2 kNm, member.compression: 3 kN, member.peak_shear_x: 0 N, member.peak_shear_y: none}
  - given: {member.length: 4 m, member.supports: {b: {at: 4 m, type: fixed}}, member.loads.a: {force: 3 kN, at: 0
        m}}
    values: {member.peak_moment_x: 12 kNm, member.gradient_factor: 1}
  - given: {member.length: 4 m, member.supports: pinned, member.loads.a: {force: 2 kN, at: 1 m}}
    values: {member.gradient_factor: 1.3636}
  - {given: {member.moment_y: 1 kNm}, values: {member.peak_shear_x: none, member.axial: none}}
  - given: &stated {member.length: 4 m, member.supports: pinned, member.loads.a: {per_length: 2 kN/m},
        member.moment_gradient_factor: 2}
    values: {member.gradient_factor: 1.1364}
  - {given: {<<: *stated, member.moment_gradient_factor: 1}, values: {member.gradient_factor: 1}}
  - {given: {<<: *stated, member.unbraced_length: 4.1 m}, values: {member.gradient_factor: 1.1364}}
  - {given: {<<: *stated, member.unbraced_length: 2 m}, values: {member.gradient_factor: 2}}
  - {given: {<<: *stated, member.supports: cantilever}, values: {member.gradient_factor: 1}}
  - {given: {<<: *stated, member.supports: {b: {at: 4 m, type: fixed}}}, values: {member.gradient_factor: 1}}
  - {given: {<<: *stated, member.supports: cantilever, member.unbraced_length: 2 m}, values: {member.gradient_factor: 2}}
