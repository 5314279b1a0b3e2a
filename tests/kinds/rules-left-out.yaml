# The shared rules that do not run under an edition. Either the edition lists the topic as not checked, or the rule
# is meant for other editions only. A rule that is neither cited nor entered here has been overlooked.

en81-1:1985:
  not_checked:
    Stiffness of a linear buffer: buffer.load-range
    Gap that 150 N opens in a sliding door: door.forced-gap
    Clearance over fixed parts in the pit, and the counterweight screen: pit.equipment-clearance
    Further rules for powered vertically sliding, folding and hinged doors: door.vertical-sliding
    Working areas for machinery in the well: >-
      machinery.access-door-size machinery.access-door-secured machinery.inspection-door-size machinery.route-width
      machinery.cabinet machinery.work-height machinery.work-area machinery.panel-area machinery.panel-height
      machinery.route-height machinery.above-machine machinery.lifting-point machinery.light-switch-and-socket
      machinery.stop-switch machinery.governor-access machinery.car-block machinery.exit machinery.exit-size
      machinery.car-door-secured machinery.car-door-size machinery.car-door-barrier machinery.car-door-station
      machinery.car-door-clearance machinery.pit-stop machinery.pit-stop-height machinery.pit-exit machinery.platform
      machinery.platform-in-path machinery.movable-stops machinery.stops-above machinery.stops-below
      machinery.platform-strength machinery.platform-step machinery.platform-sill-gap machinery.platform-door-gap
      machinery.platform-interlock machinery.platform-effort emergency-panel.fitted emergency-panel.intercom
      emergency-panel.light
    Rails of formed sheet: rail.formed-sheet
    Strength of the well walls, and partly enclosed wells: >-
      well.wall-deflection well.wall-set well.enclosure-height-at-doors well.enclosure-height well.enclosure-distance
  for_other_editions: >-
    buffer.peak-retardation buffer.rebound buffer.no-deformation buffer.dissipating-deformation car.fire-hazard
    car.floor-fire-class car.wall-fire-class car.ceiling-fire-class car.apron-deflection car.apron-set
    car.balustrade-height car.balustrade-position car.handrail-clearance car.balustrade-mid-rail car.toe-board
    car.overload-detection control.stopping-accuracy control.levelling-accuracy control.inspection-end-speed
    door.glass-gap door.strength door.restricted-opening governor.response headroom.balustrade-clearance
    headroom.balustrade-slant-clearance scope.speed lighting.car-roof lighting.pit lighting.well lighting.car-controls
    pit.second-stop-switch pit.inspection-station door.detection-range rail.elongation rail.clip-force rail.deflection
    rail.bending rail.combined-stress rail.flange-bending headroom.refuge-count pit.refuge-count
    unintended-movement.fitted unintended-movement.detection unintended-movement.stopping-distance
    unintended-movement.apron-gap unintended-movement.free-opening unintended-movement.retardation well.single-recess

en81-1:1998:
  not_checked:
    Response time of the governor: governor.response
  for_other_editions: >-
    machinery.inspection-door-size machinery.exit machinery.exit-size machinery.car-door-size machinery.car-door-barrier
    machinery.pit-exit machinery.platform-effort
    buffer.peak-retardation car.floor-fire-class car.wall-fire-class car.ceiling-fire-class car.apron-deflection
    car.apron-set control.inspection-end-speed door.glass-gap door.strength door.restricted-opening
    headroom.balustrade-slant-clearance lighting.well lighting.well-lamps lighting.car-controls pit.second-stop-switch
    pit.inspection-station door.detection-range rail.clip-force headroom.refuge-count pit.refuge-count
    well.single-recess

en81-20:2020:
  not_checked: {}
  for_other_editions: >-
    machinery.platform-door-gap
    car.fire-hazard car.roof-standing-area governor.rope-diameter lighting.well-lamps
