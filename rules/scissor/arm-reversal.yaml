# How far the stress of one fibre swings over the stroke, with the rated load at either end of its range.
# A swing counts in fatigue only where it exceeds the peak, which is where the stress reverses.
format: 1
kinds: [scissor_lift]

quantities:
  scissors.service_statics:
    title: {en: Scissors with the rated load at either end, es: Tijera con la carga nominal en uno u otro extremo}
    formula: >-
      scissor(scissors.stages, scissors.arm_length, scissors.lowest_angle, scissors.highest_angle,
      scissors.dynamic_factor * scissors.arm_weight, cylinder.foot.point, cylinder.head.point, deck_weight, platform.middle,
      (platform.middle + sense.sign * platform.load_offset for sense in senses), (0 m for sense in senses),
      (0 N for sense in senses), (deck_load for sense in senses))
  scissor_arm.hole_swing:
    title: {en: Swing of the stress at the hole, es: Oscilación de la tensión en el agujero}
    symbol: Δσ_h
    unit: MPa
    formula: >-
      scissor_arm_swing(scissors.service_statics, scissor_arm.number, scissors.arm_length / 2, scissors.arm_length / 2,
      scissors.frames * scissor_arm.net_area, scissors.frames * scissor_arm.net_modulus, scissor_arm.twist)
  # With the notch factor and the load factor of an axial stress, as the alternating stress at the hole has them.
  scissor_arm.notched_swing:
    title: {en: "Swing at the hole, with its notch", es: "Oscilación en el agujero, con su entalla"}
    symbol: Δσ_k
    unit: MPa
    formula: >-
      scissor_arm_swing(scissors.service_statics, scissor_arm.number, scissors.arm_length / 2, scissors.arm_length / 2,
      0.85 * scissors.frames * scissor_arm.net_area / scissor_arm.notch_factor, scissors.frames * scissor_arm.net_modulus,
      scissor_arm.twist)
  scissor_arm.plain_swing:
    title: {en: Swing of the stress away from the hole, es: Oscilación de la tensión fuera del agujero}
    symbol: Δσ'
    unit: MPa
    formula: >-
      max(scissor_arm_swing(scissors.service_statics, scissor_arm.number, 0 m, scissor_arm.bare_length,
      scissors.frames * scissor_arm.section.area, scissors.frames * scissor_arm.bare_modulus, scissor_arm.twist),
      scissor_arm_swing(scissors.service_statics, scissor_arm.number, scissors.arm_length - scissor_arm.bare_length,
      scissors.arm_length, scissors.frames * scissor_arm.section.area, scissors.frames * scissor_arm.bare_modulus, scissor_arm.twist),
      if(scissor_arm.is_plated, scissor_arm_swing(scissors.service_statics, scissor_arm.number, scissor_arm.bare_length,
      scissors.arm_length - scissor_arm.bare_length, scissors.frames * scissor_arm.plated_area,
      scissors.frames * scissor_arm.plated_modulus, scissor_arm.twist), 0 MPa))
  scissor_arm.hole_reversal:
    title: {en: Alternating stress that reversal adds at the hole, es: Tensión alternante que la inversión añade en el agujero}
    symbol: σ_r
    unit: MPa
    formula: max(0 MPa, scissor_arm.notched_swing / 2 - scissor_arm.hole_amplitude)
  scissor_arm.plain_reversal:
    title: {en: Alternating stress that reversal adds elsewhere, es: Tensión alternante que la inversión añade fuera del agujero}
    symbol: σ_r'
    unit: MPa
    formula: max(0 MPa, scissor_arm.plain_swing / 2 - scissor_arm.plain_mean)
  scissor_arm.stress_range:
    title: {en: Greatest stress range in service, es: Mayor rango de tensión en servicio}
    symbol: Δσ
    unit: MPa
    formula: max(scissor_arm.rated_stress, scissor_arm.hole_swing, scissor_arm.plain_swing)

# Weightless arms at 3-4-5, on a cylinder under the platform's middle. The load of 6 kN, 0.2 m to either side of it, puts
# 1.5 kN up on one arm's head and down on the other's: 1.5 kN x 0.4 m = 600 Nm at the centre pin, in either sense.
# The centre pin takes 3 kN upright, so the axial force is 0.9 kN. All are shared by two frames, and the swing is twice the peak.
given:
  deck_load: 6 kN
  deck_weight: 0 N
  scissors.arm_weight: 0 N
  scissors.lowest_angle: 36.8699 deg
  scissors.highest_angle: 36.8699 deg
  platform.middle: 0.4 m
  platform.load_offset: 0.2 m
  scissors: {stages: 1, frames: 2, arm_length: 1 m, dynamic_factor: 1}
  arms:
    example: {stage: 1, lower_end: fixed_side, section: FLAT 60x10, hole_diameter: 30 mm, notch_factor: 2}
    other: {stage: 1, lower_end: roller_side}
  cylinder: {foot: {fixed_to: base, at: 0.4 m, offset: 0 m}, head: {fixed_to: platform, at: 0.4 m, offset: 0 m}}
  scissor_arm.twist: 0 m^-2

examples:
  # Bare: 600 Nm / 6 cm3 + 0.9 kN / 6 cm2. At the hole: 600 Nm / 5.25 cm3 + 0.9 kN / 3 cm2, the last times 2 / 0.85 with the notch.
  - given: {scissor_arm.rated_stress: 58.64 MPa, scissor_arm.hole_amplitude: 30 MPa, scissor_arm.plain_mean: 25 MPa}
    values:
      scissor_arm.plain_swing: 101.5 MPa
      scissor_arm.stress_range: 117.29 MPa
      scissor_arm.notched_swing: 121.34 MPa
      scissor_arm.hole_reversal: 30.672 MPa
      scissor_arm.plain_reversal: 25.75 MPa
  # Beyond plates of 0.5 m the moment is half as much.
  - given: {scissor_arm.reinforcement: {width: 40 mm, thickness: 10 mm, length: 0.5 m}}
    values: {scissor_arm.plain_swing: 51.5 MPa}
  - given: {platform.load_offset: 0 m, scissor_arm.rated_stress: 10 MPa, scissor_arm.hole_amplitude: 5 MPa}
    values: {scissor_arm.stress_range: 10 MPa, scissor_arm.hole_reversal: 0 MPa}
