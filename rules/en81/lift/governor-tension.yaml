# The tension, pull and rope force that the tension weight gives the car's governor. Of these and stated ones, the worse count.
format: 1
kinds: [lift]

assumptions:
  # governor.rope-weight checks that this does not decide the rope's safety factor.
  governor.rope_mass_per_length: 0 kg/m

quantities:
  governor_rope_height:
    title: {en: Length of one fall of a governor rope, es: Longitud de un ramal del cable del limitador}
    symbol: L_g
    unit: m
    formula: travel + if(given(pit.depth), pit.depth, 0 m) + if(given(headroom.height), headroom.height, 0 m)
  governor.weight_tension:
    title: {en: Rope tension from the car's tension weight, es: Tensión que da la pesa del limitador de cabina}
    symbol: T_w
    unit: N
    source: Statics
    formula: g * (governor.tension_weight / 2 + governor.rope_mass_per_length * governor_rope_height)
  governor.weight_pull:
    title: {en: Pull from the car's tension weight, es: Esfuerzo que da la pesa del limitador de cabina}
    symbol: F_w
    unit: N
    source: Lift practice, with the greatest friction
    formula: >-
      min(governor.rope_tension, governor.weight_tension)
      * (exp(pi * governor_friction / sin(governor.groove_angle / 2)) - 1)
  governor.rope_tension:
    title: {en: Tension in each fall of the governor rope, es: Tensión en cada ramal del cable del limitador}
    unit: N
    formula:
      - {when: given(governor.tension_weight), value: governor.weight_tension}
  governor.pull:
    title: {en: Pull of the governor on tripping, es: Esfuerzo del limitador al disparar}
    unit: N
    formula:
      - when: given(governor.tension_weight) and given(governor.groove_angle)
        value: governor.weight_pull
  governor.worst_pull:
    title: {en: Pull that counts for the car's governor, es: Esfuerzo que cuenta para el limitador de cabina}
    unit: N
    formula:
      - when: given(governor.tension_weight) and given(governor.groove_angle)
        value: min(governor.pull, governor.weight_pull)
      - value: governor.pull
  governor.worst_rope_force:
    title: {en: Rope force that counts for the car's governor, es: Fuerza que cuenta en el cable del limitador de cabina}
    unit: N
    formula:
      - {when: not given(governor.tension_weight), value: governor.rope_force}
      - when: given(governor.groove_angle)
        value: >-
          max(governor.rope_force,
          governor.weight_tension * exp(pi * governor_friction / sin(governor.groove_angle / 2)))
      - value: max(governor.rope_force, governor.weight_tension + governor.pull)
  governor.heaviest_tension:
    title: {en: Greatest credible tension of the car's governor, es: Mayor tensión creíble del limitador de cabina}
    unit: N
    formula:
      - {when: given(governor.rope_mass_per_length), value: governor.weight_tension}
      - value: >-
          g * (governor.tension_weight / 2
          + greatest_rope_fill * steel_density * pi / 4 * governor.rope_diameter^2 * governor_rope_height)

# 70 kg gives 343.35 N in each fall. exp(0.2 pi / sin 20) = 6.2782. A full 6 mm rope weighs 0.17756 kg/m.
given: {travel: 21 m, governor: {tension_weight: 70 kg, groove_angle: 40 deg, rope_diameter: 6 mm}}

examples:
  - values:
      governor.rope_tension: 343.35 N
      governor.worst_pull: 1812.3 N
      governor.worst_rope_force: 2155.6 N
      governor.heaviest_tension: 379.93 N
  # 9.81 * (35 + 0.2 * 26)
  - given: {governor.rope_mass_per_length: 0.2 kg/m, pit.depth: 1.4 m, headroom.height: 3.6 m}
    values: {governor.rope_tension: 394.36 N, governor.heaviest_tension: 394.36 N}
  - given: {governor.pull: 1900 N, governor.rope_force: 2000 N}
    values: {governor.worst_pull: 1812.3 N, governor.worst_rope_force: 2155.6 N}
  - given: {governor.pull: 600 N, governor.rope_force: 3000 N}
    values: {governor.worst_pull: 600 N, governor.worst_rope_force: 3000 N}
  - given: {governor.rope_tension: 300 N}
    values: {governor.worst_pull: 1583.5 N, governor.worst_rope_force: 2155.6 N}
  - given: {governor: {tension_weight: 70 kg, pull: 1000 N, rope_force: 1100 N}}
    values: {governor.worst_pull: 1000 N, governor.worst_rope_force: 1343.35 N}
  - given: {governor: {rope_tension: 300 N, groove_angle: 40 deg}}
    values: {governor.pull: none}
