# Checks that the refuge in the pit fits the well, and that the tests of the well's walls agree with one another.
format: 1
kinds: [lift]

quantities:
  well.plan_is_bounded:
    title: {en: The gap round the car bounds the well, es: La distancia en torno a la cabina acota el hueco}
    formula: >-
      car.states_plan and given(car.roof.wall_gap) and not claimed(well.shared) and not well.is_divided
      and not (given(well.width) and given(pit.refuge.from_left))
  well.long_side:
    title: {en: Longer side of the well at the most, es: Lado mayor del hueco como máximo}
    unit: m
    formula: car.roof.long_side + 2 * car.roof.wall_gap
  well.short_side:
    title: {en: Shorter side of the well at the most, es: Lado menor del hueco como máximo}
    unit: m
    formula: car.roof.short_side + 2 * car.roof.wall_gap

load_cases:
  wall_tests:
    each: wall_test
    columns:
      stated: {title: {en: Its values are stated, es: Sus valores están indicados}}
      light: {title: {en: Under 300 N, es: Con 300 N}, unit: mm}
      heavy: {title: {en: Under 1000 N, es: Con 1000 N}, unit: mm}
    cases:
      deflection:
        title: {en: the deflection, es: la flecha}
        stated: given(well.walls.deflection_300n) and given(well.walls.deflection_1000n)
        <<: {light: well.walls.deflection_300n, heavy: well.walls.deflection_1000n}
      set:
        title: {en: the permanent set, es: la deformación permanente}
        stated: given(well.walls.set_300n) and given(well.walls.set_1000n)
        <<: {light: well.walls.set_300n, heavy: well.walls.set_1000n}

rules:
  - id: pit.refuge-fits
    since: 2
    title:
      en: The pit's refuges fit the well that the car and the gap round it leave
      es: Los refugios del foso caben en el hueco que dejan la cabina y la distancia que la rodea
    cites: &consistency
      consistency: {confirmed: unverified}
    subject: pit.refuge
    when: given(pit.refuge.width) and given(pit.refuge.length) and well.plan_is_bounded
    require: >-
      max(pit.refuge.width, pit.refuge.length) <= well.long_side
      and min(pit.refuge.width, pit.refuge.length) <= well.short_side
      and if(given(pit.refuge.count), pit.refuge.count, 1) * pit.refuge.width * pit.refuge.length
      <= well.long_side * well.short_side
    remedy:
      en: Check the refuges' sizes and number against the plan of the pit.
      es: Compare las medidas y el número de los refugios con la planta del foso.
    given: {car: {width: 1.1 m, depth: 1.4 m, roof: {wall_gap: 0.35 m}}}
    examples:
      - {given: {pit.refuge: {width: 2.1 m, length: 2.4 m}}, expect: pass}
      - {given: {pit.refuge: {width: 7 m, length: 1 m}}, expect: fail, limit: 2.4 m}
      - {given: {pit.refuge: {width: 2.2 m, length: 2.2 m}}, expect: fail, limit: 2.1 m}
      - {given: {pit.refuge: {width: 0.7 m, length: 1 m, count: 8}}, expect: fail, limit: 5.04 m2}
      - {expect: not_applicable}

  # Each edition reads one of the two tests only.
  - id: well.wall-tests
    since: 2
    title:
      en: The wall's deflection and set under 300 N agree with those under 1000 N
      es: La flecha y la deformación permanente de la pared con 300 N concuerdan con las de 1000 N
    note:
      en: The smaller force acts on a smaller area, so twice the other figure and 1 mm are accepted, by this checker's choice.
      es: La fuerza menor actúa sobre menos superficie, y este programa elige admitir el doble de la otra cifra más 1 mm.
    cites: *consistency
    subject: well.walls
    worst_of: wall_test in wall_tests if wall_test.stated
    require: wall_test.light <= 2 * wall_test.heavy + 1 mm
    remedy:
      en: Check the figures of both tests; they may be swapped.
      es: Revise las cifras de los dos ensayos; puede que estén intercambiadas.
    given: {well.walls: {deflection_1000n: 2 mm, set_1000n: 0 mm}}
    examples:
      - {given: {well.walls.deflection_300n: 5 mm}, expect: pass, limit: 5 mm}
      - {given: {well.walls.deflection_300n: 12 mm}, expect: fail}
      - {given: {well.walls.set_300n: 5 mm}, expect: fail, limit: 1 mm, case: set}
      - {expect: not_applicable}
