# The load cases of the guide rails, and the moments with which car and counterweight lean on them.
# x runs across the line of the rails and y along it, from the point midway between them.
format: 1
kinds: [traction_lift]

assumptions:
  car.centre.x: if(given(rails.car.from_front) and known(car.centre.drawn_x), car.centre.drawn_x, 0 mm)
  car.centre.y: 0 mm
  car.suspension_point.x: 0 mm
  car.suspension_point.y: 0 mm

load_cases:
  # The load on the worst three quarters of the floor lies an eighth off centre, along one axis at a time.
  rail_events:
    each: event
    columns:
      kind: {title: {en: Event, es: Situación}}
      of_car: {title: {en: It concerns the car, es: Afecta a la cabina}}
      share_x: {title: {en: Offset as a share of the depth, es: Excentricidad relativa al fondo}, symbol: e_x}
      share_y: {title: {en: Offset as a share of the width, es: Excentricidad relativa al ancho}, symbol: e_y}
    cases:
      gear_across:
        title: {en: "safety gear, load off centre in depth", es: "paracaídas, carga descentrada en fondo"}
        <<: {kind: '"gear"', of_car: true, share_x: 1 / 8, share_y: 0}
      gear_along:
        title: {en: "safety gear, load off centre in width", es: "paracaídas, carga descentrada en ancho"}
        <<: {kind: '"gear"', of_car: true, share_x: 0, share_y: 1 / 8}
      running_across:
        title: {en: "running, load off centre in depth", es: "en marcha, carga descentrada en fondo"}
        <<: {kind: '"running"', of_car: true, share_x: 1 / 8, share_y: 0}
      running_along:
        title: {en: "running, load off centre in width", es: "en marcha, carga descentrada en ancho"}
        <<: {kind: '"running"', of_car: true, share_x: 0, share_y: 1 / 8}
      loading:
        title: {en: load on the sill, es: carga sobre la pisadera}
        <<: {kind: '"loading"', of_car: true, share_x: 0, share_y: 0}
      counterweight_gear:
        title: {en: counterweight's safety gear, es: paracaídas del contrapeso}
        <<: {kind: '"gear"', of_car: false, share_x: 0.10, share_y: 0.05}
      counterweight_running:
        title: {en: counterweight running, es: contrapeso en marcha}
        <<: {kind: '"running"', of_car: false, share_x: 0.10, share_y: 0.05}

quantities:
  counterweight.guided_mass:
    title:
      en: Counterweight with the compensation and half its tension device
      es: Contrapeso con la compensación y la mitad de su dispositivo tensor
    symbol: M_cwt,g
    unit: kg
    source: EN 81-1:1998 G.2.6; EN 81-20 5.7.2.3.3
    formula: counterweight.carried_mass + suspension.tension_device_mass / 2
  event.moment_x:
    title: {en: Static moment across the line of the rails, es: Momento estático transversal a la línea de guías}
    symbol: M_x
    unit: N*m
    source: EN 81-1:1998 G.7; EN 81-50 Annex C
    formula:
      - {when: not event.of_car, value: g * counterweight.guided_mass * event.share_x * counterweight.depth}
      - value: event.car_moment_x
  event.moment_y:
    title: {en: Static moment along the line of the rails, es: Momento estático en la línea de guías}
    symbol: M_y
    unit: N*m
    source: EN 81-1:1998 G.7; EN 81-50 Annex C
    formula:
      - {when: not event.of_car, value: g * counterweight.guided_mass * event.share_y * counterweight.width}
      - value: event.car_moment_y

# A cantilevered car, computed apart from the engine.
given:
  use: passenger
  rated_load: 1000 kg
  counterweight: {mass: 1300 kg, width: 1 m, depth: 0.2 m}
  car:
    mass: 800 kg
    width: 1.6 m
    depth: 1.2 m
    centre: {x: -700 mm, y: 100 mm}
    mass_centre: {x: -600 mm, y: -50 mm}
    suspension_point: {x: -100 mm, y: 20 mm}

examples:
  - {case: gear_across, values: {event.moment_x: 13047 N*m, event.moment_y: 588.6 N*m}}
  - {case: gear_along, values: {event.moment_x: 11576 N*m, event.moment_y: 2550.6 N*m}}
  - {case: running_across, values: {event.moment_x: 11282 N*m, event.moment_y: 235.44 N*m}}
  - {case: running_along, values: {event.moment_x: 9810 N*m, event.moment_y: 2197.4 N*m}}
  - {case: loading, values: {event.moment_x: 8632.8 N*m, event.moment_y: 235.44 N*m, car.sill.x: -1300 mm}}
  - {case: counterweight_gear, values: {event.moment_x: 255.06 N*m, event.moment_y: 637.65 N*m}}
  - {case: counterweight_running, values: {event.moment_x: 255.06 N*m, event.moment_y: 637.65 N*m}}
  - given: {car: {depth: 1.4 m}}
    values: {car.sill.x: 700 mm, car.sill.y: 0 mm, car.mass_centre.x: 0 mm, car.suspension_point.x: 0 mm, car.suspension_point.y: 0 mm}
  - given: {use: goods_passenger, car.handling_device_mass: 500 kg}
    under: [en81-20:2020]
    case: gear_across
    values: {sill_force: 8338.5 N, event.moment_x: 17217 N*m, event.moment_y: 1079.1 N*m}
  # 1300 kg + 5 kg/m * 40 m + 400 kg / 2
  - given: {travel: 40 m, suspension: {compensation: 5 kg/m, tension_device_mass: 400 kg}}
    case: counterweight_running
    values: {event.moment_x: 333.54 N*m, event.moment_y: 833.85 N*m}
