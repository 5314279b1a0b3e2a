# Checks that the lengths that a member states agree with its supports and with one another.
format: 1

quantities:
  member.first_support:
    title: {en: Place of the first support, es: Posición del primer apoyo}
    symbol: x_1
    unit: m
    formula: min(support.at for support in member.supports)
  member.last_support:
    title: {en: Place of the last support, es: Posición del último apoyo}
    symbol: x_n
    unit: m
    formula: max(support.at for support in member.supports)
  member_support.span:
    title: {en: Span to the next support, es: Luz hasta el apoyo siguiente}
    symbol: l
    unit: m
    formula: >-
      min(member.last_support, (other.at for other in member.supports if other.at > member_support.at)) - member_support.at
  # The rest of the member can at best clamp the ends of a span. It cannot clamp an outermost pin.
  member_support.least_length_factor:
    title: {en: Least K of that span, es: K mínimo de ese vano}
    symbol: K
    formula: >-
      if(member_support.at == member.first_support and member_support.type == "pinned"
      or member_support.at + member_support.span == member.last_support
      and any(other.at == member.last_support and other.type == "pinned" for other in member.supports), 0.7, 0.5)
  # On pins alone, equal spans are the strongest layout.
  member.least_buckling_length:
    title: {en: Least buckling length that the supports allow, es: Longitud de pandeo mínima que permiten los apoyos}
    symbol: L_min
    unit: m
    source: Euler's cases; AISC 360 E2, Appendix 7
    formula: >-
      max(2 * member.first_support, 2 * (member.length - member.last_support),
      (support.least_length_factor * support.span for support in member.supports),
      if(all(support.type == "pinned" for support in member.supports) and member.last_support > member.first_support,
      (member.last_support - member.first_support) / (sum(1 for support in member.supports) - 1), 0 m))

given: {member.axial_force: -1 kN, member.length: 4 m}

rules:
  - id: member.buckling-length
    since: 2
    title: {en: Buckling length against the supports, es: Longitud de pandeo frente a los apoyos}
    note:
      en: >-
        K is at least 2 for a free end, 1 between pins, 0.7 between a pin and a clamp and 0.5 between clamps. Only x is
        bounded, since y may have braces of its own. The 2 % for rounding is this checker's choice.
      es: >-
        K vale al menos 2 con un extremo libre, 1 entre articulaciones, 0,7 entre articulación y empotramiento y 0,5
        entre empotramientos. Solo se acota x, pues y puede tener arriostramientos propios. El 2 % por redondeo es una
        elección de este verificador.
    cites: &consistency
      consistency: {confirmed: unverified}
    for_each: >-
      member in members if given(member.buckling_length) and given(member.length) and given(member.supports)
      and any(given(support.at) for support in member.supports) and all(given(support.at) for support in member.supports)
    when: member.axial < 0 N
    require: member.buckling_length >= 0.98 * member.least_buckling_length
    remedy:
      en: These supports cannot hold the member to so short a buckling length. State K times the length, or add the supports that are missing.
      es: Estos apoyos no permiten una longitud de pandeo tan corta. Indique K por la longitud, o añada los apoyos que faltan.
    given: {member.buckling_length: 3.92 m}
    examples:
      - {given: {member.supports: pinned}, expect: pass, limit: 3.92 m}
      - {given: {member.supports: cantilever}, expect: fail, limit: 7.84 m}
      - {given: {member.supports: {a: {at: 4 m, type: fixed}}}, expect: fail, limit: 7.84 m}
      - {given: {member.supports: fixed}, expect: pass, limit: 1.96 m}
      - {given: {member.supports: propped}, expect: pass, limit: 2.744 m}
      - {given: {member.supports: {a: {at: 0 m}, b: {at: 4 m, type: fixed}}}, expect: pass, limit: 2.744 m}
      - {given: {member.supports: {a: {at: 0 m}, b: {at: 2 m}, c: {at: 4 m}}}, expect: pass, limit: 1.96 m}
      - {given: {member.supports: {a: {at: 0 m}, b: {at: 0.5 m}, c: {at: 4 m}}}, expect: pass, limit: 2.401 m}
      - {given: {member.supports: {a: {at: 0 m, type: fixed}, b: {at: 3.5 m}, c: {at: 4 m}}}, expect: pass, limit: 1.715 m}
      - {given: {member.supports: {a: {at: 0.5 m}, b: {at: 3.5 m}}}, expect: pass, limit: 2.94 m}
      - {given: {member.supports: cantilever, member.axial_force: 0 N}, expect: not_applicable}

  - id: member.braced-length
    since: 2
    title: {en: Buckling length against the distance between braces, es: Longitud de pandeo frente a la distancia entre arriostramientos}
    note:
      en: Even with both ends clamped, a strut buckles over half the distance between its braces.
      es: Aun con ambos extremos empotrados, una barra pandea en la mitad de la distancia entre sus arriostramientos.
    cites: *consistency
    for_each: >-
      member in members if given(member.buckling_length)
      and (given(member.unbraced_length) or given(member.length) and not given(member.supports))
    when: member.axial < 0 N
    valid:
      - if: given(member.unbraced_length) or member.buckling_length_z >= member.length / 2
        otherwise:
          en: a buckling length under half the member's length needs braces along it; check both lengths, or state unbraced_length
          es: una longitud de pandeo menor que media barra requiere arriostramientos intermedios; revise ambas longitudes o indique unbraced_length
    require: >-
      member.buckling_length_z >= if(given(member.length), min(member.unbraced_length, member.length), member.unbraced_length) / 2
    remedy:
      en: The buckling length is too short for braces so far apart. Check it, and unbraced_length.
      es: La longitud de pandeo es demasiado corta para arriostramientos tan separados. Revísela, y también unbraced_length.
    examples:
      - {given: {member.buckling_length: 2 m}, expect: pass, limit: 2 m}
      - {given: {member.buckling_length: 1.99 m}, expect: out_of_range}
      - {given: {member.buckling_length: 1 m, member.unbraced_length: 1 m}, expect: pass, limit: 0.5 m}
      - {given: {member.buckling_length: 1 m, member.unbraced_length: 3 m, member.length: ~}, expect: fail, limit: 1.5 m}

  - id: member.spread-load
    since: 2
    title: {en: A load per length has a length, es: Una carga por unidad de longitud tiene longitud}
    cites: *consistency
    for_each: >-
      member in members if given(member.loads) and given(member.length)
      and any(given(load.per_length) and (given(load.at) or given(load.to)) for load in member.loads)
    require: all(load.end != load.start for load in member.loads if given(load.per_length))
    remedy:
      en: A load per length ends where it starts, so it weighs nothing. Check its at and to.
      es: Una carga por unidad de longitud termina donde empieza, así que no pesa nada. Revise sus at y to.
    examples:
      - {given: {member.loads.a: {per_length: 1 kN/m, at: 3 m}}, expect: pass}
      - {given: {member.loads.a: {per_length: 1 kN/m, at: 4 m}}, expect: fail}

  - id: member.shear-with-moment
    since: 2
    title: {en: A stated shear has its moment, es: Un cortante declarado tiene su momento}
    note:
      en: Shear is the slope of the moment, so over any length the two come together.
      es: El cortante es la pendiente del momento, así que en cualquier longitud van juntos.
    cites: *consistency
    for_each: >-
      member in members if given(member.length)
      and (given(member.shear_y) and given(member.moment_x) and member.shear_y != 0 N or given(member.shear_x) and
      member.shear_x != 0 N)
    require: >-
      if(given(member.shear_y) and given(member.moment_x), member.shear_y == 0 N or member.moment_x != 0 N*m, true)
      and (not given(member.shear_x) or member.shear_x == 0 N or member.moment_y != 0 N*m)
    remedy:
      en: "State the greatest moment that goes with the shear: moment_x with shear_y, and moment_y with shear_x."
      es: "Indique el momento máximo que acompaña al cortante: moment_x con shear_y, y moment_y con shear_x."
    examples:
      - {given: {member.shear_y: 1 kN, member.moment_x: 1 kNm}, expect: pass}
      - {given: {member.shear_y: 1 kN, member.moment_x: 0 kNm}, expect: fail}
      - {given: {member.shear_x: 1 kN, member.moment_y: 1 kNm}, expect: pass}
      - {given: {member.shear_x: 1 kN}, expect: fail}
