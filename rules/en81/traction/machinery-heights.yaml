# The heights over a car that is blocked for work on the machine.
format: 1
kinds: [traction_lift]

quantities:
  machinery.least_work_height:
    title: {en: Least clear height for work on the machinery, es: Menor altura libre para trabajar en la maquinaria}
    unit: m
    formula: machinery.work_height
  machinery.least_exit_height:
    title: {en: Least height of the way out over the blocked car, es: Menor altura de la salida sobre la cabina bloqueada}
    unit: m
    formula: machinery.exit_height
