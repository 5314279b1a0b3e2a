# What every rule for a lift shares: the symbols of its inputs, the customary defaults, and the load.
format: 1
kinds: [lift]

symbols:
  rated_load: Q
  rated_speed: v
  travel: H
  car.mass: P
  car.width: D_y
  car.depth: D_x

assumptions:
  inclination: 0 deg
  # A lift that trucks drive into has to state their mass.
  car.handling_device_mass: if(not given(use) or use != "heavy_goods", 0 kg)

quantities:
  design_load:
    title: {en: Rated load with any handling device, es: Carga nominal con el medio de manutención que haya}
    symbol: Q_d
    unit: kg
    source: EN 81-20 5.4.2.2.1 b)
    # The max lets a failure under the rated load alone stand while the device's mass is not stated.
    formula:
      - {when: standard == "en81-20:2020", value: "rated_load + max(car.handling_device_mass, 0 kg)"}
      - value: rated_load
  car.laden_mass:
    title: {en: Car with its load, es: Cabina con su carga}
    symbol: M_car
    unit: kg
    formula: car.carried_mass + design_load

examples:
  - given: {use: heavy_goods}
    values: {car.handling_device_mass: none}
  - given: &with_truck {rated_load: 2000 kg, car: {mass: 1800 kg, handling_device_mass: 900 kg}}
    under: [en81-20:2020]
    values: {design_load: 2900 kg, car.laden_mass: 4700 kg}
  - {given: *with_truck, under: [en81-1:1985, en81-1:1998], values: {car.laden_mass: 3800 kg}}
