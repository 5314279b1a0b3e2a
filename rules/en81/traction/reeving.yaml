# How fast the falls and the pulleys of a reeving run, at any roping.
format: 1
kinds: [traction_lift]

quantities:
  # Counted from the sheave, the falls run at r, r - 2, r - 2, r - 4 ... times the car's speed.
  falls_mean_square_speed:
    title: {en: Mean square of the falls' speeds over the car's, es: Media cuadrática de la velocidad relativa de los ramales}
    symbol: k_m
    formula: (suspension.roping^2 + 2) / 3
  falls_acceleration_factor:
    title: {en: Acceleration of the hanging ropes over the car's, es: Aceleración de los cables colgantes entre la de cabina}
    symbol: k
    source: EN 81-1:1998 M.3, unverified; EN 81-50 5.11.3
    formula: if(standard == "en81-1:1998" and suspension.roping >= 3, suspension.roping^2 / 2, falls_mean_square_speed)
  reeving_head_pulleys:
    title: {en: Fixed pulleys of the reeving on both sides, es: Poleas fijas del aparejo en los dos lados}
    formula: if(given(suspension.roping), 2 * floor((suspension.roping - 1) / 2), 0)
  # Counted from the ropes' dead end, the wheels turn at 1, 2 ... r - 1 times the car's speed, and then at r.
  pulley.greatest_speed_ratio:
    title: {en: Greatest speed ratio of a pulley in that position, es: Mayor relación de velocidad de una polea en esa posición}
    symbol: i_max
    formula: if(pulley.position in ["car", "counterweight"], max(1, suspension.roping - 1), suspension.roping)
  pulley.assumed_speed_ratio:
    title: {en: Speed ratio of a pulley taken at its greatest, es: Relación de velocidad de una polea supuesta máxima}
    symbol: i_max
    assumed: true
    formula: pulley.greatest_speed_ratio
  # Up to 2:1 a pulley's position leaves no choice.
  pulley.speed_ratio:
    title: {en: Rim speed over the car's speed, es: Velocidad de la llanta entre la de cabina}
    symbol: i
    formula: if(reeving_head_pulleys > 0, pulley.assumed_speed_ratio, pulley.greatest_speed_ratio)

rules:
  - id: pulley.speed-ratio
    since: 2
    title: {en: The pulley's speed ratio agrees with the roping, es: La relación de velocidad de la polea concuerda con la suspensión}
    note:
      en: No wheel runs faster than the ropes at the sheave. A ratio above the true one is on the safe side.
      es: Ninguna polea va más rápida que los cables en la de tracción. Una relación mayor que la real queda del lado de la seguridad.
    cites:
      consistency: {confirmed: unverified}
    subject: pulleys
    when: given(pulleys)
    worst_of: pulley in pulleys if given(pulley.speed_ratio)
    require: >-
      pulley.speed_ratio <= suspension.roping and (pulley.speed_ratio >= pulley.greatest_speed_ratio
      or pulley.greatest_speed_ratio - 2 * floor((pulley.greatest_speed_ratio - pulley.speed_ratio) / 2) == pulley.speed_ratio)
    remedy:
      en: Count 1, 2, 3 and so on from the ropes' dead end; travelling and fixed pulleys take turns. Or omit speed_ratio.
      es: Cuente 1, 2, 3, etc. desde el amarre de los cables; las poleas móviles y las fijas se alternan. O bien omita speed_ratio.
    given: {suspension.roping: "4:1", pulley.position: car_side}
    examples:
      - {given: {pulley.speed_ratio: 4}, expect: pass, limit: 4}
      - {given: {pulley.speed_ratio: 5}, expect: fail}
      - {given: {pulley.speed_ratio: 3}, expect: fail}
      - {given: {pulley.speed_ratio: 2}, expect: pass}
      - {given: {pulley.speed_ratio: 1, pulley.position: car}, expect: pass}
      - {given: {pulley.speed_ratio: 2, pulley.position: car}, expect: fail}
      - {given: {pulley.speed_ratio: 4, pulley.position: car}, expect: pass}
      - {expect: not_applicable}

# At 4:1 the falls run at 4, 2, 2 and 0 times the car's speed: (16 + 4 + 4) / 4 = 6. At 3:1, (9 + 1 + 1) / 3.
examples:
  - {given: {suspension.roping: "4:1"}, under: [en81-20:2020], values: {falls_acceleration_factor: 6, reeving_head_pulleys: 2}}
  - {given: {suspension.roping: "3:1"}, under: [en81-1:1998], values: {falls_acceleration_factor: 4.5, falls_mean_square_speed: 3.6667}}
  - {given: {suspension.roping: "1:1", pulley.position: car}, values: {falls_acceleration_factor: 1, pulley.speed_ratio: 1}}
  - {given: {suspension.roping: "2:1", pulley.position: car_side}, values: {pulley.speed_ratio: 2, reeving_head_pulleys: 0}}
  - {given: {suspension.roping: "3:1", pulley.position: counterweight}, values: {pulley.speed_ratio: 2, reeving_head_pulleys: 2}}
  - values: {reeving_head_pulleys: 0}
