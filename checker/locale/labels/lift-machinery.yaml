kinds: [lift]
labels:
  lighting.emergency_panel: {en: Illuminance on the emergency and test panel, es: Iluminancia en el panel de emergencia y ensayos}
  machinery: {en: Machinery without a machine room, es: Maquinaria sin cuarto de máquinas}
  machinery.car_wall_door.width: {en: Width of the inspection door in the car wall, es: Ancho de la puerta de inspección de la cabina}
  machinery.car_wall_door.height: {en: Height of the inspection door in the car wall, es: Altura de la puerta de inspección de la cabina}
  machinery.car_wall_door.secured: {en: The car's inspection door is locked and monitored, es: La puerta de inspección de la cabina está asegurada}
  machinery.car_wall_door.barrier: {en: The car's inspection door has a barrier, es: La puerta de inspección de la cabina tiene barrera}
  machinery.car_wall_door.car_moves: {en: The car can move with its inspection door open, es: La cabina se mueve con su puerta de inspección abierta}
  machinery.car_wall_door.inspection_station: {en: An inspection station is beside the car's inspection door, es: Hay botonera junto a la puerta de inspección de la cabina}
  machinery.car_wall_door.clearance: {en: Clearance outside the car's inspection door, es: Distancia libre fuera de la puerta de inspección de cabina}
  machinery.pit_stop.stops_car: {en: The pit's stopping device stops the laden car, es: El tope del foso detiene la cabina cargada}
  machinery.pit_stop.interlocked: {en: The pit's stopping device is interlocked, es: El tope del foso está enclavado}
  machinery.pit_stop.clear_height: {en: Free height under the car on the pit's stopping device, es: Altura libre bajo la cabina sobre el tope del foso}
  machinery.pit_stop.exit_gap: {en: Gap under the apron for leaving the pit, es: Paso bajo el faldón para salir del foso}
  machinery.platform.movable_stops.equipped: {en: The movable stops have buffers and switches, es: Los topes móviles tienen amortiguadores y contactos}
  machinery.platform.movable_stops.car_side: {en: Side of the platform on which the car is stopped, es: Lado de la plataforma en que se detiene la cabina}
  machinery.platform.movable_stops.clear_height: {en: Free height from the platform to the stopped car, es: Altura libre de la plataforma a la cabina detenida}
  machinery.platform.movable_stops.keeps_headroom: {en: The headroom clearances are kept under the platform, es: Se guardan las distancias superiores bajo la plataforma}
  machinery.platform.permanent: {en: The working platform is permanent, es: La plataforma de trabajo es permanente}
  machinery.platform.in_travel_path: {en: The working platform is in the travel path, es: La plataforma de trabajo invade el recorrido}
  machinery.platform.retractable: {en: The working platform is retractable, es: La plataforma de trabajo es retráctil}
  machinery.platform.load_per_person: {en: Load per person that the working platform bears, es: Carga por persona que soporta la plataforma de trabajo}
  machinery.platform.balustrade: {en: The working platform has a balustrade, es: La plataforma de trabajo tiene balaustrada}
  machinery.platform.step: {en: Step to the working platform, es: Escalón de acceso a la plataforma de trabajo}
  machinery.platform.sill_gap: {en: Gap between the working platform and the sill, es: Holgura entre la plataforma de trabajo y la pisadera}
  machinery.platform.door_gap: {en: Gap between the working platform and its open door, es: Holgura entre la plataforma de trabajo y su puerta abierta}
  machinery.platform.interlocked: {en: The retractable platform is interlocked, es: La plataforma retráctil está enclavada}
  machinery.platform.effort: {en: Effort to move the retractable platform, es: Esfuerzo para mover la plataforma retráctil}
  machinery.platform.movable_stops: {en: Movable stops of the working platform, es: Topes móviles de la plataforma de trabajo}
  machinery.access_door.width: {en: Width of the door to the working area in the well, es: Ancho de la puerta de la zona de trabajo del hueco}
  machinery.access_door.height: {en: Height of the door to the working area in the well, es: Altura de la puerta de la zona de trabajo del hueco}
  machinery.access_door.secured: {en: The door to the working area is locked and monitored, es: La puerta de la zona de trabajo está asegurada}
  machinery.cabinet.enclosed: {en: The cabinet is imperforate and for the lift alone, es: El armario es ciego y exclusivo del ascensor}
  machinery.cabinet.locked: {en: The cabinet's door locks and does not open inwards, es: La puerta del armario tiene llave y no abre hacia dentro}
  machinery.emergency_panel.locked: {en: The emergency panel is locked and outside the well, es: El panel de emergencia está bajo llave y fuera del hueco}
  machinery.emergency_panel.controls: {en: Rescue and tests are done from the emergency panel, es: El rescate y los ensayos se hacen desde el panel}
  machinery.emergency_panel.shows_movement: {en: The emergency panel shows the car's movement, es: El panel de emergencia muestra el movimiento de la cabina}
  machinery.worked_from: {en: Place from which the machine is worked on, es: Lugar desde el que se trabaja en la máquina}
  machinery.work_height: {en: Clear height at the machinery without a room, es: Altura libre en la maquinaria sin cuarto}
  machinery.work_area_width: {en: Width of the working area without a machine room, es: Ancho de la zona de trabajo sin cuarto de máquinas}
  machinery.work_area_depth: {en: Depth of the working area without a machine room, es: Fondo de la zona de trabajo sin cuarto de máquinas}
  machinery.panel_width: {en: Width of the cabinet or emergency panel, es: Ancho del armario o del panel de emergencia}
  machinery.panel_area_width: {en: Clear width in front of the cabinet or panel, es: Ancho libre delante del armario o del panel}
  machinery.panel_area_depth: {en: Clear depth in front of the cabinet or panel, es: Fondo libre delante del armario o del panel}
  machinery.panel_area_height: {en: Clear height in front of the cabinet or panel, es: Altura libre delante del armario o del panel}
  machinery.route_height: {en: Height of the route without a machine room, es: Altura del paso sin cuarto de máquinas}
  machinery.route_width: {en: Width of the route to the area outside the well, es: Ancho del paso a la zona exterior al hueco}
  machinery.route_clear_of_moving_parts: {en: No moving or hot part lies by the route outside the well, es: No hay partes móviles ni calientes en el paso exterior}
  machinery.rotating_parts_guarded: {en: The machine's rotating parts are all guarded, es: Todas las partes giratorias de la máquina están protegidas}
  machinery.clearance_above_machine: {en: Free height above unguarded rotating parts, es: Altura libre sobre las partes giratorias sin protección}
  machinery.lifting_point: {en: The machinery without a room has a lifting point, es: La maquinaria sin cuarto tiene punto de izado}
  machinery.light_switch_and_socket: {en: Each working area has a light switch and a socket, es: Cada zona de trabajo tiene interruptor de luz y enchufe}
  machinery.stop_switch_distance: {en: Distance from machine or panel to a stop switch, es: Distancia de la máquina o del panel a un botón de parada}
  machinery.governor_access: {en: Access to the overspeed governor, es: Acceso al limitador de velocidad}
  machinery.work_cannot_move_car: {en: Work on the machinery cannot set the car moving, es: El trabajo en la maquinaria no puede mover la cabina}
  machinery.car_block: {en: A monitored mechanical device blocks the car, es: Un dispositivo mecánico vigilado bloquea la cabina}
  machinery.exit: {en: Way out while the car is blocked, es: Salida con la cabina bloqueada}
  machinery.exit_height: {en: Height of the way out over the blocked car, es: Altura de la salida sobre la cabina bloqueada}
  machinery.access_door: {en: Door in the well's wall to the machinery, es: Puerta de la pared del hueco hacia la maquinaria}
  machinery.car_wall_door: {en: Inspection door in the car wall, es: Puerta de inspección en la pared de la cabina}
  machinery.pit_stop: {en: Stopping device for work in the pit, es: Tope para trabajar en el foso}
  machinery.platform: {en: Working platform in the well, es: Plataforma de trabajo en el hueco}
  machinery.cabinet: {en: Machinery cabinet, es: Armario de maquinaria}
  machinery.emergency_panel: {en: Emergency and test panel, es: Panel de emergencia y ensayos}
  machinery.worked_from=car_roof: {en: Car roof, es: Techo de la cabina}
  machinery.worked_from=car: {en: Inside the car, es: Interior de la cabina}
  machinery.worked_from=pit: {en: Pit, es: Foso}
  machinery.worked_from=platform: {en: Platform in the well, es: Plataforma en el hueco}
  machinery.worked_from=outside: {en: Outside the well, es: Fuera del hueco}
  machinery.worked_from=cabinet: {en: In front of a cabinet, es: Delante de un armario}
  machinery.governor_access=outside: {en: From outside the well, es: Desde fuera del hueco}
  machinery.governor_access=remote: {en: Tripped by remote control, es: Disparo a distancia}
  machinery.governor_access=neither: {en: Neither of the two, es: Ninguno de los dos}
  machinery.exit=landing_door: {en: Landing door, es: Puerta de piso}
  machinery.exit=roof_trap_with_steps: {en: Roof trap with steps, es: Trampilla del techo con peldaños}
  machinery.exit=emergency_door: {en: Emergency door, es: Puerta de socorro}
  machinery.exit=none: {en: No way out, es: Sin salida}
  machinery.platform.movable_stops.car_side=above: {en: Above the platform, es: Por encima de la plataforma}
  machinery.platform.movable_stops.car_side=below: {en: Below the platform, es: Por debajo de la plataforma}
