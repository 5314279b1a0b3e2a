kinds: [traction_lift]
labels:
  counterweight.height: {en: Counterweight height, es: Altura del contrapeso}
  counterweight.side: {en: Side of the well with the counterweight, es: Lado del hueco en que va el contrapeso}
  counterweight.side=left: {en: Left, es: Izquierda}
  counterweight.side=right: {en: Right, es: Derecha}
  counterweight.side=rear: {en: Rear, es: Fondo}
  counterweight.from_left: {en: Distance of the counterweight from the left wall, es: Distancia del contrapeso a la pared izquierda}
  counterweight.from_front: {en: Distance of the counterweight from the entrance wall, es: Distancia del contrapeso a la pared de acceso}
  sheave.car_fall: {en: Fall to the car, es: Ramal de cabina}
  sheave.car_fall.from_left: {en: Distance of the car's fall from the left wall, es: Distancia del ramal de cabina a la pared izquierda}
  sheave.car_fall.from_front: {en: Distance of the car's fall from the entrance wall, es: Distancia del ramal de cabina a la pared de acceso}
  sheave.counterweight_fall: {en: Fall to the counterweight, es: Ramal de contrapeso}
  sheave.counterweight_fall.from_left: {en: Distance of the counterweight's fall from the left wall, es: Distancia del ramal de contrapeso a la pared izquierda}
  sheave.counterweight_fall.from_front: {en: Distance of the counterweight's fall from the entrance wall, es: Distancia del ramal de contrapeso a la pared de acceso}
  machine.blocked_level: {en: Level of the car blocked for work on the machine, es: Cota de la cabina bloqueada para trabajar en la máquina}
  buffers.*.greatest_run_by: {en: Greatest run-by to the buffer, es: Mayor holgura hasta el amortiguador}
  typed_distances.*.excess: {en: By how much the drive's typed distance is better, es: Cuánto mejora la distancia indicada del accionamiento}
  headroom.least_height_rule=drawing.car-under-ceiling: {en: Car clear of the ceiling, es: Cabina sin tocar el techo del hueco}
  headroom.least_height_rule=drawing.counterweight-under-ceiling: {en: Counterweight clear of the ceiling, es: Contrapeso sin tocar el techo del hueco}
  headroom.least_height_rule=headroom.balustrade-clearance: {en: Clearance over the balustrade, es: Distancia libre sobre la barandilla}
  headroom.least_height_rule=headroom.balustrade-slant-clearance: {en: Slant clearance from the balustrade, es: Distancia oblicua desde la barandilla}
  headroom.least_height_rule=headroom.counterweight-guided-travel: {en: Guided travel of the counterweight, es: Recorrido guiado del contrapeso}
  headroom.least_height_rule=headroom.equipment-clearance: {en: Clearance over equipment, es: Distancia libre sobre los equipos}
  headroom.least_height_rule=headroom.refuge: {en: Refuge space, es: Espacio de refugio}
  headroom.least_height_rule=headroom.shoe-clearance: {en: Clearance over the guide shoes, es: Distancia libre sobre las guiaderas}
  headroom.least_height_rule=headroom.standing-clearance: {en: Height over the standing area, es: Altura sobre la zona pisable}
