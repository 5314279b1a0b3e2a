# The heights over a car that is blocked for work on the machine: of a stated and a drawn one, the worse counts.
format: 1
kinds: [traction_lift]

quantities:
  machinery.stands_on_blocked_car:
    title: {en: The drawing gives the heights over the blocked car, es: El plano da las alturas sobre la cabina bloqueada}
    formula: given(machine.blocked_level) and machinery.worked_from == "car_roof"
  machinery.least_work_height:
    title: {en: Least clear height for work on the machinery, es: Menor altura libre para trabajar en la maquinaria}
    unit: m
    formula:
      - {when: not machinery.stands_on_blocked_car, value: machinery.work_height}
      - {when: not given(machinery.work_height), value: machine.work_height}
      - value: min(machinery.work_height, machine.work_height)
  machinery.least_exit_height:
    title: {en: Least height of the way out over the blocked car, es: Menor altura de la salida sobre la cabina bloqueada}
    unit: m
    formula:
      - {when: not given(machine.blocked_level), value: machinery.exit_height}
      - {when: not given(machinery.exit_height), value: machine.exit_height}
      - value: min(machinery.exit_height, machine.exit_height)

given:
  machinery.worked_from: car_roof
  machine.blocked_level: -1100 mm
  machine.work_height: 2.3 m
  machine.exit_height: 0.7 m

examples:
  - values: {machinery.least_work_height: 2.3 m, machinery.least_exit_height: 0.7 m}
  - given: &taller {machinery.work_height: 2.5 m, machinery.exit_height: 0.9 m}
    values: {machinery.least_work_height: 2.3 m, machinery.least_exit_height: 0.7 m}
  - given: {machinery.work_height: 2.2 m, machinery.exit_height: 0.6 m}
    values: {machinery.least_work_height: 2.2 m, machinery.least_exit_height: 0.6 m}
  - given: {<<: *taller, machine.blocked_level: ~}
    values: {machinery.least_work_height: 2.5 m, machinery.least_exit_height: 0.9 m}
  - {given: {<<: *taller, machinery.worked_from: pit}, values: {machinery.least_work_height: 2.5 m}}

rules:
  - id: machinery.within-reach
    since: 2
    title: {en: A machine above is not worked on from the pit, es: En una máquina situada arriba no se trabaja desde el foso}
    cites:
      consistency: {confirmed: unverified}
    subject: machinery
    when: given(machinery.worked_from) and machinery.worked_from == "pit" and given(machine.position)
    require: machine.position == "below"
    remedy:
      en: Say where the machine itself is worked from, and describe pit_stop as well for machinery in the pit.
      es: Indique desde dónde se trabaja en la propia máquina, y describa además pit_stop para la maquinaria del foso.
    given: {machinery.worked_from: pit, machine.position: above}
    examples:
      - {given: {machine.position: below}, expect: pass}
      - {expect: fail}
      - {given: {machinery.worked_from: car_roof}, expect: not_applicable}
