# A listed member is checked for the load that it states. This file compares that load, for the legs of a frame, with
# the load that the legs carry.
format: 1
kinds: [rope_hoist]

quantities:
  member.is_plain_strut:
    title: {en: It states compression and no bending, es: Indica compresión y ninguna flexión}
    formula: >-
      given(member.axial_force) and given(member.moment_x) and member.axial_force < 0 N and member.moment_x == 0 N*m

rules:
  - id: hoist-frame.leg-loads
    since: 2
    title: {en: Forces in the frame's struts against the suspended load, es: Fuerzas en los puntales del bastidor frente a la carga suspendida}
    note:
      en: >-
        Where a standing frame has struts, one member has at least an eighth of the suspended load along it. That share is this
        checker's choice.
      es: >-
        Si un bastidor apoyado en el suelo tiene puntales, alguna barra lleva a lo largo al menos un octavo de la carga suspendida.
        Esa fracción es una elección de este programa.
    cites:
      consistency: {confirmed: unverified}
    subject: frame
    when: >-
      claimed(load_path_listed) and not given(stress_results) and given(frame.support) and frame.support != "fixed"
      and any(member.is_plain_strut for member in members)
    require: max(abs(member.axial_force) for member in members if given(member.axial_force)) >= suspended_load / 8
    remedy:
      en: "List the legs with their share of floor_load, such as axial_force: = -castor_load."
      es: "Declare las patas con su parte de floor_load, por ejemplo axial_force: = -castor_load."
    given: {load_path_listed: true, suspended_load: 8 kN, frame.support: feet, member: {axial_force: -0.99 kN, moment_x: 0 N*m}}
    examples:
      - {given: {member.axial_force: -1 kN}, expect: pass, limit: 1 kN}
      - {expect: fail}
      - {given: {members.leg: {axial_force: -3 kN, moment_x: 1 kNm}}, expect: pass, value: 3 kN}
      - {given: {member.axial_force: 0 N}, expect: not_applicable}
      - {given: {member.moment_x: 1 kNm}, expect: not_applicable}
      - {given: {frame.support: fixed}, expect: not_applicable}
