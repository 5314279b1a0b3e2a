# The tension, pull and rope force that the tension weight gives the counterweight's governor.
format: 1
kinds: [traction_lift]

assumptions:
  counterweight.governor.rope_mass_per_length: 0 kg/m

quantities:
  counterweight.governor.weight_tension:
    title: {en: Rope tension from the counterweight's tension weight, es: Tensión que da la pesa del limitador del contrapeso}
    symbol: T_w
    unit: N
    source: Statics
    formula: g * (counterweight.governor.tension_weight / 2 + counterweight.governor.rope_mass_per_length * governor_rope_height)
  counterweight.governor.weight_pull:
    title: {en: Pull from the counterweight's tension weight, es: Esfuerzo que da la pesa del limitador del contrapeso}
    symbol: F_w
    unit: N
    source: Lift practice, with the greatest friction
    formula: >-
      min(counterweight.governor.rope_tension, counterweight.governor.weight_tension)
      * (exp(pi * governor_friction / sin(counterweight.governor.groove_angle / 2)) - 1)
  counterweight.governor.rope_tension:
    title: {en: Tension in each fall of the governor rope, es: Tensión en cada ramal del cable del limitador}
    unit: N
    formula:
      - {when: given(counterweight.governor.tension_weight), value: counterweight.governor.weight_tension}
  counterweight.governor.pull:
    title: {en: Pull of the governor on tripping, es: Esfuerzo del limitador al disparar}
    unit: N
    formula:
      - when: given(counterweight.governor.tension_weight) and given(counterweight.governor.groove_angle)
        value: counterweight.governor.weight_pull
  counterweight.governor.worst_pull:
    title: {en: Pull that counts for the counterweight's governor, es: Esfuerzo que cuenta para el limitador del contrapeso}
    unit: N
    formula:
      - when: given(counterweight.governor.tension_weight) and given(counterweight.governor.groove_angle)
        value: min(counterweight.governor.pull, counterweight.governor.weight_pull)
      - value: counterweight.governor.pull
  counterweight.governor.worst_rope_force:
    title: {en: Rope force that counts for the counterweight's governor, es: Fuerza que cuenta en el cable del limitador del contrapeso}
    unit: N
    formula:
      - {when: not given(counterweight.governor.tension_weight), value: counterweight.governor.rope_force}
      - when: given(counterweight.governor.groove_angle)
        value: >-
          max(counterweight.governor.rope_force,
          counterweight.governor.weight_tension * exp(pi * governor_friction / sin(counterweight.governor.groove_angle / 2)))
      - value: max(counterweight.governor.rope_force, counterweight.governor.weight_tension + counterweight.governor.pull)
  counterweight.governor.heaviest_tension:
    title: {en: Greatest credible tension of the counterweight's governor, es: Mayor tensión creíble del limitador del contrapeso}
    unit: N
    formula:
      - {when: given(counterweight.governor.rope_mass_per_length), value: counterweight.governor.weight_tension}
      - value: >-
          g * (counterweight.governor.tension_weight / 2
          + greatest_rope_fill * steel_density * pi / 4 * counterweight.governor.rope_diameter^2 * governor_rope_height)

# 70 kg gives 343.35 N in each fall. exp(0.2 pi / sin 20) = 6.2782. A full 6 mm rope weighs 0.17756 kg/m.
given: {travel: 21 m, counterweight.governor: {tension_weight: 70 kg, groove_angle: 40 deg, rope_diameter: 6 mm}}

examples:
  - values:
      counterweight.governor.rope_tension: 343.35 N
      counterweight.governor.worst_pull: 1812.3 N
      counterweight.governor.worst_rope_force: 2155.6 N
      counterweight.governor.heaviest_tension: 379.93 N
  # 9.81 * (35 + 0.2 * 26)
  - given: {counterweight.governor.rope_mass_per_length: 0.2 kg/m, pit.depth: 1.4 m, headroom.height: 3.6 m}
    values: {counterweight.governor.rope_tension: 394.36 N, counterweight.governor.heaviest_tension: 394.36 N}
  - given: {counterweight.governor.pull: 1900 N, counterweight.governor.rope_force: 2000 N}
    values: {counterweight.governor.worst_pull: 1812.3 N, counterweight.governor.worst_rope_force: 2155.6 N}
  - given: {counterweight.governor.pull: 600 N, counterweight.governor.rope_force: 3000 N}
    values: {counterweight.governor.worst_pull: 600 N, counterweight.governor.worst_rope_force: 3000 N}
  - given: {counterweight.governor.rope_tension: 300 N}
    values: {counterweight.governor.worst_pull: 1583.5 N, counterweight.governor.worst_rope_force: 2155.6 N}
  - given: {counterweight.governor: {tension_weight: 70 kg, pull: 1000 N, rope_force: 1100 N}}
    values: {counterweight.governor.worst_pull: 1000 N, counterweight.governor.worst_rope_force: 1343.35 N}
  - given: {counterweight.governor: {rope_tension: 300 N, groove_angle: 40 deg}}
    values: {counterweight.governor.pull: none}
