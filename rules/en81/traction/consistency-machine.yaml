# Checks that the machine's ratings agree with one another, and that its inertia and the friction are plausible.
format: 1
kinds: [traction_lift]

quantities:
  sheave.states_lever:
    title: {en: The sheave's diameter and the roping are stated, es: Se indican el diámetro de la polea de tracción y la suspensión}
    formula: given(sheave.diameter) and given(suspension.roping)
  suspension.states_ropes:
    title: {en: The number and diameter of the ropes are stated, es: Se indican el número y el diámetro de los cables}
    formula: given(suspension.count) and given(suspension.rope.diameter)

load_cases:
  machine_ratings:
    each: machine_rating
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      ratio: {title: {en: The first over the second, es: Lo primero entre lo segundo}}
      most: {title: {en: Greatest credible ratio, es: Mayor relación creíble}}
    cases:
      power:
        title:
          en: rated power over rated torque times the greatest sheave speed
          es: potencia nominal entre el par nominal por la velocidad máxima de la polea
        stated: given(machine.rated_power) and given(machine.rated_torque) and given(machine.rated_sheave_speed)
        ratio: machine.rated_power / (machine.rated_torque * machine.rated_sheave_speed)
        # A worm gear can lose half of the motor's power.
        most: >-
          if(given(machine.gear_efficiency), 2 / machine.gear_efficiency, given(machine.drive) and machine.drive == "gearless", 2, 4)
      torque:
        title:
          en: rated torque times the sheave's speed over rated power
          es: par nominal por la velocidad de la polea entre la potencia nominal
        stated: given(machine.rated_power) and given(machine.rated_torque) and given(rated_speed) and sheave.states_lever
        ratio: machine.rated_torque * sheave_speed / machine.rated_power
        most: 2
      # One frame serves several speeds, and its power may be quoted at the lowest.
      speed:
        title:
          en: rated torque times the greatest sheave speed over rated power
          es: par nominal por la velocidad máxima de la polea entre la potencia nominal
        stated: given(machine.rated_power) and given(machine.rated_torque) and given(machine.rated_sheave_speed)
        ratio: machine.rated_torque * machine.rated_sheave_speed / machine.rated_power
        most: 5
      peak:
        title: {en: peak torque over rated torque, es: par máximo entre par nominal}
        stated: given(machine.peak_torque) and given(machine.rated_torque)
        <<: {ratio: machine.peak_torque / machine.rated_torque, most: 5}
      load:
        title:
          en: the torque of half the maker's greatest load over rated torque
          es: el par de media carga máxima del fabricante entre el par nominal
        stated: given(machine.rated_load) and given(machine.rated_torque) and sheave.states_lever
        <<: {ratio: g * machine.rated_load / 2 * car_lever / machine.rated_torque, most: 3}
      brake:
        title: {en: the torque of all the brake's sets over rated torque, es: el par de todos los juegos del freno entre el par nominal}
        stated: given(brake.sets) and brake.states_torque and given(machine.rated_torque)
        <<: {ratio: brake.torque / machine.rated_torque, most: 8}
      shaft_load:
        title: {en: "the greatest shaft load over the machine's own weight", es: la carga máxima en el eje entre el peso de la máquina}
        stated: given(machine.rated_shaft_load) and given(machine.mass)
        <<: {ratio: machine.rated_shaft_load / machine_weight, most: 50}
      motor_speed:
        title: {en: "the motor's speed over 3000 rpm", es: la velocidad del motor entre 3000 rpm}
        stated: given(machine.gear_ratio) and given(rated_speed) and sheave.states_lever
        <<: {ratio: machine.gear_ratio * sheave_speed / (3000 rpm), most: 2}
      reverse_efficiency:
        title: {en: "the gear's reverse efficiency over its forward one", es: el rendimiento inverso del reductor entre el directo}
        stated: given(machine.reverse_efficiency) and given(machine.gear_efficiency)
        <<: {ratio: machine.reverse_efficiency / machine.gear_efficiency, most: 1.05}
      sheave_inertia:
        title:
          en: the sheave's inertia over that of the machine's whole mass at the sheave's rim
          es: la inercia de la polea entre la de toda la masa de la máquina en la llanta de la polea
        stated: given(machine.sheave_inertia) and given(machine.mass) and given(sheave.diameter)
        <<: {ratio: machine.sheave_inertia / (machine.mass * (sheave.diameter / 2)^2), most: 1}
      # Behind a gear the rotor counts many times over, so only a gearless machine has this bound.
      great_inertia:
        title:
          en: the inertia over that of the machine's whole mass at twice the sheave's radius
          es: la inercia entre la de toda la masa de la máquina al doble del radio de la polea
        stated: >-
          given(machine.inertia) and given(machine.mass) and given(sheave.diameter)
          and given(machine.drive) and machine.drive == "gearless"
        <<: {ratio: machine.inertia / (machine.mass * sheave.diameter^2), most: 1}

rules:
  - id: machine.ratings-agree
    since: 2
    title: {en: The machine's ratings agree with one another, es: Los datos nominales de la máquina concuerdan entre sí}
    note:
      en: Each limit lies well beyond the machines on the market, and is this checker's choice.
      es: Cada límite queda muy lejos de las máquinas del mercado, y es una elección de este programa.
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: machine
    worst_of: machine_rating in machine_ratings if machine_rating.stated
    require: machine_rating.ratio <= machine_rating.most
    remedy:
      en: Check them against the data sheet. Torques, speed and inertia are those at the sheave shaft.
      es: Compárelos con la hoja de datos. Los pares, la velocidad y la inercia son los del eje de la polea.
    given: {machine.rated_torque: 1000 Nm, sheave.diameter: 400 mm, suspension.roping: "2:1"}
    examples:
      - {given: {machine.peak_torque: 5000 Nm}, expect: pass, limit: 5}
      - {given: {machine.peak_torque: 19000 Nm}, expect: fail, case: peak}
      # 1000 Nm at 100 rpm is 10.472 kW.
      - {given: &oversized {machine.rated_power: 100 kW, machine.rated_sheave_speed: 100 rpm}, expect: fail, value: 9.549, limit: 4}
      - {given: {<<: *oversized, machine.drive: gearless}, expect: fail, limit: 2}
      - {given: {<<: *oversized, machine.gear_efficiency: 80 %}, expect: fail, limit: 2.5}
      - {given: {machine.rated_power: 10 kW, machine.rated_sheave_speed: 1000 rpm}, expect: fail, value: 10.472, limit: 5}
      - {given: {machine.rated_power: 1 kW, rated_speed: 1 m/s}, expect: fail, value: 10, limit: 2}
      - {given: {machine.rated_load: 10000 kg}, expect: fail, value: 4.905, limit: 3}
      - {given: {brake: {sets: 2, torque_per_set: 6000 Nm}}, expect: fail, value: 12, limit: 8}
      - {given: {machine.mass: 100 kg, machine.rated_shaft_load: 2400 kgf}, expect: pass, value: 24, limit: 50}
      - {given: {machine: {drive: gearless, mass: 500 kg, inertia: 160 kg*m2}}, expect: fail, value: 2, limit: 1}
      - {given: {machine.gear_ratio: 100, rated_speed: 1 m/s}, expect: fail, value: 3.1831, limit: 2}
      - {given: {machine: {gear_efficiency: 60 %, reverse_efficiency: 72 %}}, expect: fail, value: 1.2, limit: 1.05}
      - {given: {machine: {mass: 500 kg, sheave_inertia: 25 kg*m2}}, expect: fail, value: 1.25, limit: 1}
      - {given: {machine: {drive: geared, mass: 500 kg, inertia: 160 kg*m2}}, expect: not_applicable}

  - id: machine.inertia-min
    since: 2
    title:
      en: The machine's inertia is at least that of the sheave's rim
      es: La inercia de la máquina es al menos la de la llanta de la polea
    note:
      en: The rim is taken as steel, as wide as the ropes side by side and as thick as one of them.
      es: La llanta se toma de acero, tan ancha como los cables juntos y tan gruesa como uno de ellos.
    cites: *consistency
    when: machine.states_inertia and given(sheave.diameter) and suspension.states_ropes
    require: machine.inertia >= steel_density * pi / 4 * sheave.diameter^3 * suspension.count * suspension.rope.diameter^2
    remedy:
      en: Add the sheave and the brake to the rotor, and multiply the motor shaft's inertia by the gear ratio squared.
      es: Sume la polea y el freno al rotor, y multiplique la inercia del eje del motor por el cuadrado de la reducción.
    given: {sheave.diameter: 500 mm, suspension: {count: 4, rope: {diameter: 10 mm}}}
    examples:
      # The rim weighs 7850 * pi * 0.5 * 0.04 * 0.01 = 4.932 kg, at a radius of 0.25 m.
      - {given: {machine.inertia: 0.06 kg*m2}, expect: fail, limit: 0.30827 kg*m2}
      - {given: {machine.inertia: 0.3082687791335 kg*m2}, expect: pass}
      - {expect: not_applicable}

  - id: machine.winding-efforts
    since: 2
    title:
      en: Winding to a landing takes no more effort than raising the rated load
      es: Llevar la cabina a un piso no cuesta más esfuerzo que subir la carga nominal
    cites: *consistency
    when: given(machine.hand_winding.rescue_effort) and given(machine.hand_winding.raising_effort)
    require: machine.hand_winding.rescue_effort <= machine.hand_winding.raising_effort
    remedy:
      en: Check both efforts; they may be swapped.
      es: Revise los dos esfuerzos; puede que estén intercambiados.
    given: {machine.hand_winding.rescue_effort: 90 N}
    examples:
      - {given: {machine.hand_winding.raising_effort: 90 N}, expect: pass}
      - {given: {machine.hand_winding.raising_effort: 22 N}, expect: fail}
      - {expect: not_applicable}

  - id: traction.well-friction
    since: 2
    title:
      en: The guaranteed friction in the well is a small part of the weight
      es: El rozamiento garantizado en el hueco es una parte pequeña del peso
    note:
      en: Sliding shoes on a cantilevered car give some 5 %. The limit of 15 % is this checker's choice.
      es: Las guiaderas deslizantes de una cabina en voladizo dan un 5 %. El límite del 15 % es una elección de este programa.
    cites: *consistency
    for_each: side in [car, counterweight] if given(side.well_friction)
    when: given(side.mass)
    require: side.well_friction <= 15 % * g * side.mass
    remedy:
      en: Friction helps traction, so state only what is always there, or omit it.
      es: El rozamiento ayuda a la adherencia; indique solo el que existe siempre, u omítalo.
    given: {car.mass: 1000 kg}
    examples:
      - {given: {car.well_friction: 1471.5 N}, expect: pass, limit: 1471.5 N}
      - {given: {car.well_friction: 4000 N}, expect: fail}
      - {given: {counterweight.well_friction: 4000 N}, subject: counterweight, expect: not_applicable}
