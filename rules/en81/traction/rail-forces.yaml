# What the rails of car and counterweight guide, what grips them, and with what impact.
format: 1
kinds: [traction_lift]

quantities:
  counterweight.is_braked:
    title:
      en: The protection against overspeed upwards brakes the counterweight on its rails
      es: La protección contra la sobrevelocidad en subida frena el contrapeso sobre sus guías
    formula: given(ascending_overspeed.acts_on) and ascending_overspeed.acts_on == "counterweight"
  rail.is_gripped:
    title: {en: A safety gear acts on these rails, es: Un paracaídas actúa sobre estas guías}
    formula: rail == rails.car or fitted(counterweight.safety_gear) or counterweight.is_braked
  rail.gear_type:
    title: {en: Type of the safety gear, es: Tipo de paracaídas}
    formula:
      - {when: rail == rails.car, value: safety_gear.type}
      # Such a brake may stop at 1 g at most, as a progressive gear does.
      - {when: counterweight.is_braked and not fitted(counterweight.safety_gear), value: '"progressive"'}
      - value: counterweight.safety_gear.type
  rail.guided_mass:
    title: {en: Mass that the rails guide, es: Masa guiada}
    symbol: M
    unit: kg
    formula: if(rail == rails.car, car.laden_mass, counterweight.carried_mass)
  rail.impact:
    title: {en: Impact factor, es: Coeficiente de impacto}
    symbol: k
    source: EN 81-1:1998 Table G.2; EN 81-20 Table 14
    formula:
      - {when: event.kind == "gear", value: rail.gear_impact}
      - when: event.kind == "running" and not event.of_car and given(counterweight.impact_factor)
        value: max(counterweight.impact_factor, running_impact)
      - {when: event.kind == "running", value: 1.2}
      - value: 1

given:
  rated_load: 640 kg
  car: {mass: 550 kg, width: 1.5 m, depth: 1 m}
  use: passenger
  safety_gear.type: progressive
  rails.car:
    count: 2
    length: 20 m
    bracket_spacing: 3 m
    shoe_spacing: 3 m
    profile: {modulus_x: 21.1 cm3, modulus_y: 12.8 cm3, mass_per_length: 10 kg/m}

examples:
  - {given: {counterweight.impact_factor: 2}, subject: rails.counterweight, case: counterweight_running, values: {rail.impact: 2}}
  - {given: {counterweight.impact_factor: 2}, case: running_along, values: {rail.impact: 1.2}}
