# The load on the sill, and the moments with which the car leans on its rails.
# x runs across the line of the rails and y along it, from the point midway between them.
format: 1
kinds: [lift]

symbols:
  car.centre.x: x_C
  car.centre.y: y_C
  car.mass_centre.x: x_P
  car.mass_centre.y: y_P
  car.suspension_point.x: x_S
  car.suspension_point.y: y_S
  car.sill.x: x_i
  car.sill.y: y_i

assumptions:
  car.mass_centre.x: if(car.lists_parts, car.parts_centre_x, car.centre.x)
  car.mass_centre.y: if(car.lists_parts, car.parts_centre_y, car.centre.y)
  # On the side that is worse for the rails.
  car.sill.x: if(car.leans_back, car.centre.x - car.depth / 2, car.centre.x + car.depth / 2)
  car.sill.y: car.centre.y

quantities:
  sill_force:
    title: {en: Force on the sill while loading, es: Fuerza sobre la pisadera durante la carga}
    symbol: F_s
    unit: N
    source: EN 81-1:1998 G.2.5; EN 81-20 5.7.2.3.6
    formula:
      - when: standard == "en81-20:2020" and given(car.handling_device_mass) and car.handling_device_mass > 0 kg
        value: 0.85 * g * rated_load
      - when: if(standard == "en81-20:2020", use == "passenger", rated_load < 2500 kg)
        value: 0.4 * g * rated_load
      - {when: use == "heavy_goods", value: 0.85 * g * rated_load}
      - value: 0.6 * g * rated_load
  car.leans_back:
    title:
      en: With the sill force at its centre, the car leans towards negative x
      es: Con la fuerza de pisadera en su centro, la cabina se inclina hacia x negativa
    formula: >-
      g * car.carried_mass * (if(car.lists_parts, car.parts_centre_x, car.mass_centre.x) - car.suspension_point.x)
      < sill_force * (car.suspension_point.x - car.centre.x)
  # The offset of the load is taken with the sign that adds to the moment.
  event.car_moment_x:
    title: {en: Moment of the car across the line of the rails, es: Momento de la cabina transversal a la línea de guías}
    symbol: M_x,car
    unit: N*m
    source: EN 81-1:1998 G.7; EN 81-50 Annex C
    formula:
      - when: event.kind == "gear"
        value: >-
          g * (abs(design_load * car.centre.x + car.carried_mass * event.mass_centre_x)
          + design_load * event.share_x * car.depth)
      - when: event.kind == "running"
        value: >-
          g * (abs(design_load * (car.centre.x - car.suspension_point.x)
          + car.carried_mass * (event.mass_centre_x - car.suspension_point.x)) + design_load * event.share_x * car.depth)
      - value: >-
          abs(g * car.carried_mass * (event.mass_centre_x - car.suspension_point.x)
          + sill_force * (car.sill.x - car.suspension_point.x))
  event.car_moment_y:
    title: {en: Moment of the car along the line of the rails, es: Momento de la cabina en la línea de guías}
    symbol: M_y,car
    unit: N*m
    source: EN 81-1:1998 G.7; EN 81-50 Annex C
    formula:
      - when: event.kind == "gear"
        value: >-
          g * (abs(design_load * car.centre.y + car.carried_mass * event.mass_centre_y)
          + design_load * event.share_y * car.width)
      - when: event.kind == "running"
        value: >-
          g * (abs(design_load * (car.centre.y - car.suspension_point.y)
          + car.carried_mass * (event.mass_centre_y - car.suspension_point.y)) + design_load * event.share_y * car.width)
      - value: >-
          abs(g * car.carried_mass * (event.mass_centre_y - car.suspension_point.y)
          + sill_force * (car.sill.y - car.suspension_point.y))

# A cantilevered car, computed apart from the engine.
given:
  use: passenger
  rated_load: 1000 kg
  car:
    mass: 800 kg
    width: 1.6 m
    depth: 1.2 m
    centre: {x: -700 mm, y: 100 mm}
    mass_centre: {x: -600 mm, y: -50 mm}
    suspension_point: {x: -100 mm, y: 20 mm}

examples:
  - {given: {car: {mass: 800 kg, depth: 1.4 m, centre: {x: 0 mm}, suspension_point: {x: 0 mm}, mass_centre: {x: -100 mm}}}, values: {car.sill.x: -700 mm}}
  - {given: {use: goods_passenger, rated_load: 2490 kg}, under: [en81-1:1998], values: {sill_force: 9770.8 N}}
  - {given: {rated_load: 2500 kg}, under: [en81-1:1998], values: {sill_force: 14715 N}}
  - {given: {rated_load: 2500 kg}, under: [en81-20:2020], values: {sill_force: 9810 N}}
  - {given: {use: goods_passenger}, under: [en81-20:2020], values: {sill_force: 5886 N}}
  - {given: {use: heavy_goods, rated_load: 3000 kg}, values: {sill_force: 25016 N}}
  - {given: {car.handling_device_mass: 0 kg}, values: {sill_force: 3924 N}}
