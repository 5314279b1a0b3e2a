# Coated ropes and belts: the standard knows only steel wire ropes, and its friction is that of steel in a groove.
format: 1
kinds: [traction_lift]

quantities:
  suspension.has_certified_friction:
    title: {en: The friction must come from a certificate, es: El rozamiento debe tomarse de un certificado}
    formula: >-
      (given(suspension.type) and suspension.type != "steel_rope") or given(suspension.certificate.friction_loading)
      or given(suspension.certificate.friction_braking) or given(suspension.certificate.friction_stalled)
  state.certified_friction:
    title: {en: Certified friction factor, es: Factor de rozamiento certificado}
    symbol: f_c
    formula:
      - {when: state.condition == "loading", value: suspension.certificate.friction_loading}
      - {when: state.condition == "braking", value: suspension.certificate.friction_braking}
      - value: suspension.certificate.friction_stalled
  # A belt that is typed as a rope has its thickness as the diameter.
  suspension.rope.looks_flat:
    title: {en: The rope is thin and heavier than a solid round bar, es: El cable es fino y pesa más que una barra redonda maciza}
    formula: >-
      given(suspension.rope.diameter) and given(suspension.rope.mass_per_length) and suspension.rope.diameter <= 5 mm
      and suspension.rope.mass_per_length > steel_density * suspension.rope.circle

rules:
  - id: rope.type
    since: 2
    title: {en: The car hangs from steel wire ropes, es: La cabina cuelga de cables de acero}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {confirmed: unverified}
      en81-20:2020: {confirmed: unverified}
    when: given(suspension.type)
    require: suspension.type in ["steel_rope"]
    covered_by: {certificate: suspension.certificate}
    remedy:
      en: Use steel wire ropes, or state a notified body's certificate under suspension.certificate and keep to its limits.
      es: Use cables de acero, o indique en suspension.certificate el certificado de un organismo notificado y respete sus límites.
    examples:
      - {given: {suspension.type: steel_rope}, expect: pass}
      - {given: {suspension.type: coated_rope}, expect: fail}
      - {given: {suspension.type: coated_belt}, expect: fail}
      - {expect: not_applicable}

examples:
  - given: &certified {suspension.certificate: {friction_loading: 0.3, friction_braking: 0.25, friction_stalled: 0.6}}
    case: overloaded_bottom
    values: {state.groove_friction: 0.3, groove_friction_1985: 0.25}
  - {given: *certified, case: empty_up_top, values: {state.groove_friction: 0.25}}
  - {given: *certified, case: empty_top, values: {state.groove_friction: 0.6}}
  - given: {suspension.type: coated_rope, sheave.groove: {type: v, angle: 40 deg, hardened: true}}
    case: empty_top
    values: {state.groove_friction: none, groove_friction_1985: none, groove_wear_factor: 1.2}
  - {given: {suspension.type: coated_belt}, values: {groove_wear_factor: 1}}
  # A solid bar of 5 mm weighs 7850 kg/m3 * 19.635 mm2 = 0.154134 kg/m.
  - {given: {suspension.rope: {diameter: 5 mm, mass_per_length: 0.155 kg/m}}, values: {suspension.rope.looks_flat: true}}
  - {given: {suspension.rope: {diameter: 5 mm, mass_per_length: 0.15413438956675 kg/m}}, values: {suspension.rope.looks_flat: false}}
  - {given: {suspension.rope: {diameter: 5.05 mm, mass_per_length: 1 kg/m}}, values: {suspension.rope.looks_flat: false}}
