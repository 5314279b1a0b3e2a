kinds: [traction_lift]
labels:
  # What the counterweight and the machine add to the sections of any lift
  car.well_friction: {en: Least friction of the car in the well, es: Rozamiento mínimo de la cabina en el hueco}
  well.counterweight_clearance: {en: Clearance between car and counterweight, es: Distancia libre entre cabina y contrapeso}
  headroom.tension_pulley_travel: {en: Rise of the car that the anti-rebound pulley allows, es: Subida de cabina que permite la polea con antirrebote}
  pit.counterweight_guided_travel: {en: Further guided travel of the counterweight at the top, es: Recorrido guiado restante del contrapeso hacia arriba}
  pit.counterweight_screen: {en: Counterweight screen, es: Pantalla del contrapeso}
  pit.counterweight_screen.lower_edge: {en: Height of the counterweight screen's lower edge, es: Altura del borde inferior de la pantalla del contrapeso}
  pit.counterweight_screen.upper_edge: {en: Height of the counterweight screen's upper edge, es: Altura del borde superior de la pantalla del contrapeso}
  pit.counterweight_screen.width: {en: Width of the counterweight screen, es: Ancho de la pantalla del contrapeso}
  pit_floor.solid_pier: {en: A solid pier stands under the counterweight buffers, es: Hay un pilar macizo bajo los amortiguadores del contrapeso}
  rails.counterweight: {en: Counterweight guide rails, es: Guías del contrapeso}
  buffers.counterweight: {en: Counterweight buffer, es: Amortiguador del contrapeso}
  buffers.*.final_limit_switch: {en: Final limit switch, es: Final de carrera}
  buffers.*.final_limit_switch.overtravel: {en: Overtravel at which the final limit switch acts, es: Sobrerrecorrido al que actúa el final de carrera}
  machine_room.carries_machine: {en: The machine room floor or beams carry the machine, es: El suelo o las vigas del cuarto soportan la máquina}

  # Derived quantities
  car.carried_mass: {en: Empty car mass with compensation and travelling cable, es: Masa de cabina vacía con compensación y cordón de maniobra}
  headroom.free_jump: {en: Jump with no credit for a monitored slowdown, es: Salto sin reducción por ralentización controlada}
  well_distances.*.stated: {en: Both compared distances in the well are stated, es: Se indican las dos distancias del hueco que se comparan}
  well_distances.*.part: {en: Lesser of two compared distances in the well, es: Menor de dos distancias del hueco que se comparan}
  well_distances.*.whole: {en: Greater of two compared distances in the well, es: Mayor de dos distancias del hueco que se comparan}
  safety_gear.actual_rail_finish: {en: Finish of the rails that the car safety gear grips, es: Acabado real de las guías del paracaídas de cabina}
