# What a falling counterweight calls for over a space that people can reach.
format: 1
kinds: [traction_lift]

given:
  rated_load: 600 kg
  car.mass: 800 kg
  counterweight: {mass: 1100 kg, safety_gear: none}
  safety_gear.type: progressive
  buffer.count: 2
  rail: {count: 2, length: 20 m, clip_force: 1 kN, auxiliary_force: 500 N, profile: {mass_per_length: 10 kg/m}}

rules:
  - id: pit-floor.falling-counterweight
    title: {en: Protection of a space under the counterweight, es: Protección del espacio situado bajo el contrapeso}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "5.5", confirmed: unverified}
      en81-20:2020: {clause: 5.2.5.4, confirmed: secondary}
    subject: pit_floor
    when: pit_floor.accessible_below
    require: fitted(counterweight.safety_gear) or (standard != "en81-20:2020" and claimed(pit_floor.solid_pier))
    remedy:
      en: Fit a safety gear to the counterweight. Before EN 81-20, a solid pier down to firm ground also serves.
      es: Monte un paracaídas en el contrapeso. Antes de EN 81-20 sirve también un pilar macizo hasta suelo firme.
    given: {pit_floor.accessible_below: true, counterweight.safety_gear: none}
    examples:
      - {given: {counterweight.safety_gear: {type: progressive}}, expect: pass}
      - {expect: fail}
      - {given: {pit_floor.solid_pier: true}, under: [en81-1:1985, en81-1:1998], expect: pass}
      - {given: {pit_floor.solid_pier: true}, under: [en81-20:2020], expect: fail}
      - {given: {pit_floor.accessible_below: false}, expect: not_applicable}
