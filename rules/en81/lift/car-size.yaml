format: 1
kinds: [lift]

tables:
  area_for_load:
    title: {en: Greatest car area for a rated load, es: Superficie máxima de cabina para una carga nominal}
    source: EN 81-1:1998 Table 1.1; EN 81-20 Table 6
    takes: kg
    gives: m2
    interpolation: linear
    rows:
      [[100, 0.37], [180, 0.58], [225, 0.70], [300, 0.90], [375, 1.10], [400, 1.17], [450, 1.30], [525, 1.45],
       [600, 1.60], [630, 1.66], [675, 1.75], [750, 1.90], [800, 2.00], [825, 2.05], [900, 2.20], [975, 2.35],
       [1000, 2.40], [1050, 2.50], [1125, 2.65], [1200, 2.80], [1250, 2.90], [1275, 2.95], [1350, 3.10],
       [1425, 3.25], [1500, 3.40], [1600, 3.56], [2000, 4.20], [2500, 5.00]]
  persons_for_area:
    title: {en: Persons that a car area holds, es: Personas que admite una superficie de cabina}
    source: EN 81-1:1998 Table 1.2; EN 81-20 Table 8
    takes: m2
    gives: ""
    interpolation: previous
    rows:
      [[0, 0], [0.28, 1], [0.49, 2], [0.60, 3], [0.79, 4], [0.98, 5], [1.17, 6], [1.31, 7], [1.45, 8], [1.59, 9],
       [1.73, 10], [1.87, 11], [2.01, 12], [2.15, 13], [2.29, 14], [2.43, 15], [2.57, 16], [2.71, 17], [2.85, 18],
       [2.99, 19], [3.13, 20]]

quantities:
  car.entrance_area:
    title: {en: Area of the entrance that counts, es: Superficie computable de la embocadura}
    symbol: A_e
    unit: m2
    source: EN 81-1:1998 8.2.1; EN 81-20 5.4.2.1.3
    formula:
      - {when: standard == "en81-20:2020" and car.entrance_recess_depth <= 100 mm, value: 0 m2}
      - value: car.entrance_recess_depth * car.entrance_recess_width
  car.measured_area:
    title: {en: Area from the car's dimensions, es: Superficie según las dimensiones de la cabina}
    symbol: A_m
    unit: m2
    formula:
      - when: given(car.entrance_recess_depth) or given(car.entrance_recess_width)
        value: car.width * car.depth + car.entrance_area
      - value: car.width * car.depth
  car.area:
    title: {en: Floor area of a car with no other recesses, es: Superficie de una cabina sin otros entrantes}
    symbol: A
    assumed: true
    formula: car.measured_area
  car.available_area:
    title: {en: Available area, es: Superficie útil}
    symbol: A_u
    unit: m2
    # A stated area adds recesses. It cannot take away from the rectangle.
    formula: if(given(car.area) and given(car.width) and given(car.depth), max(car.area, car.measured_area), car.area)
  car.greatest_area:
    title: {en: Greatest area for the rated load, es: Superficie máxima para la carga nominal}
    symbol: A_max
    unit: m2
    formula:
      - {when: rated_load < 2500 kg, value: area_for_load(rated_load)}
      - value: area_for_load(2500 kg) + (rated_load - 2500 kg) / (100 kg) * 0.16 m2
  car.persons_by_area:
    title: {en: Persons by the area, es: Personas según la superficie}
    symbol: N_A
    formula:
      - {when: car.area < 3.13 m2, value: persons_for_area(car.area)}
      - value: 20 + floor((car.area - 3.13 m2) / (0.115 m2))
  car.greatest_persons:
    title: {en: Greatest number of persons, es: Número máximo de personas}
    symbol: N_max
    formula: min(floor(rated_load / (75 kg)), car.persons_by_area)
    figure:
      cites: &persons
        en81-1:1985: {confirmed: unverified}
        en81-1:1998: {clause: "8.2.3, Table 1.2", confirmed: unverified}
        en81-20:2020: {clause: "5.4.2.3.1, Table 8", confirmed: secondary}

rules:
  - id: car.area
    title: {en: Car area for the rated load, es: Superficie de cabina para la carga nominal}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.2.1, Table 1.1", confirmed: unverified}
      en81-20:2020: {clause: "5.4.2.1.1, Table 6", confirmed: secondary}
    require: car.available_area <= car.greatest_area
    remedy:
      en: Make the car smaller, or design the lift for a higher rated load.
      es: Reduzca la cabina o dimensione el ascensor para una carga nominal mayor.
    examples:
      - {given: {rated_load: 640 kg, car.width: 1.2 m, car.depth: 1.4 m}, expect: pass, value: 1.68 m2, limit: 1.68 m2}
      - {given: {rated_load: 630 kg, car.area: 1.67 m2}, expect: fail}
      - {given: {rated_load: 630 kg, car: {area: 1.5 m2, width: 1.6 m, depth: 1.4 m}}, expect: fail, value: 2.24 m2}
      - {given: {rated_load: 2520 kg, car.area: 5 m2}, expect: pass, limit: 5.032 m2}
      - {given: {rated_load: 4000 kg, car.area: 7.5 m2}, expect: fail, limit: 7.4 m2}
      - {given: {rated_load: 90 kg, car.area: 0.3 m2}, expect: out_of_range}
      - {given: {use: goods_passenger, rated_load: 630 kg, car.area: 1.67 m2}, expect: fail}
      - given: &recessed
          rated_load: 630 kg
          car: {width: 1.15 m, depth: 1.4 m, entrance_recess_depth: 100 mm, entrance_recess_width: 0.8 m}
        under: [en81-1:1985, en81-1:1998]
        expect: fail
        value: 1.69 m2
      - {given: *recessed, under: [en81-20:2020], expect: pass, value: 1.61 m2}
      - given:
          rated_load: 630 kg
          car: {area: 1.61 m2, width: 1.15 m, depth: 1.4 m, entrance_recess_depth: 101 mm, entrance_recess_width: 0.8 m}
        expect: fail
        value: 1.6908 m2

  - id: car.persons
    title: {en: Number of persons, es: Número de personas}
    cites: *persons
    require: car.persons <= car.greatest_persons
    remedy:
      en: Show fewer persons in the car, or raise its area and rated load.
      es: Indique menos personas en la cabina, o aumente su superficie y su carga nominal.
    given: {rated_load: 600 kg, car: {area: 1.45 m2, persons: 8}}
    examples:
      - {expect: pass, limit: 8}
      - {given: {rated_load: 599 kg}, expect: fail, limit: 7}
      - {given: {car.area: 1.44 m2}, expect: fail, limit: 7}

  - id: car.height
    title: {en: Clear height of the car, es: Altura libre de la cabina}
    cites:
      en81-1:1985: {clause: 8.1.1, confirmed: secondary}
      en81-1:1998: {clause: 8.1.1, confirmed: unverified}
      en81-20:2020: {clause: 5.4.1, confirmed: secondary}
    require: car.height >= 2 m
    remedy: {en: Raise the ceiling of the car., es: Eleve el techo de la cabina.}
    examples:
      - {given: {car.height: 2 m}, expect: pass}
      - {given: {car.height: 1.99 m}, expect: fail}

  - id: car.overload-detection
    title: {en: Load at which overload is detected, es: Carga a la que se detecta la sobrecarga}
    cites:
      en81-1:1998: {clause: 14.2.5.2, confirmed: unverified}
      en81-20:2020: {clause: 5.12.1.2.2, confirmed: secondary}
    subject: car
    require: car.overload_device.trip_load <= rated_load + max(0.10 * rated_load, 75 kg)
    remedy:
      en: Fit a load-weighing device, or set it to a lower load.
      es: Monte un pesacargas o ajústelo a una carga menor.
    examples:
      - {given: {rated_load: 630 kg, car.overload_device.trip_load: 705 kg}, expect: pass, limit: 705 kg}
      - {given: {rated_load: 1000 kg, car.overload_device.trip_load: 1101 kg}, expect: fail, limit: 1100 kg}
      - {given: {rated_load: 630 kg, car.overload_device: none}, expect: fail}
      - {given: {rated_load: 630 kg}, expect: missing}

examples:
  # Between rows, so that each reading tests two of them.
  - values:
      area_for_load(140 kg): 0.475 m2
      area_for_load(262.5 kg): 0.80 m2
      area_for_load(387.5 kg): 1.135 m2
      area_for_load(487.5 kg): 1.375 m2
      area_for_load(615 kg): 1.63 m2
      area_for_load(712.5 kg): 1.825 m2
      area_for_load(812.5 kg): 2.025 m2
      area_for_load(937.5 kg): 2.275 m2
      area_for_load(1025 kg): 2.45 m2
      area_for_load(1162.5 kg): 2.725 m2
      area_for_load(1262.5 kg): 2.925 m2
      area_for_load(1387.5 kg): 3.175 m2
      area_for_load(1550 kg): 3.48 m2
      area_for_load(2250 kg): 4.60 m2
  - values:
      persons_for_area(0.27 m2): 0
      persons_for_area(0.28 m2): 1
      persons_for_area(0.49 m2): 2
      persons_for_area(0.60 m2): 3
      persons_for_area(0.79 m2): 4
      persons_for_area(0.98 m2): 5
      persons_for_area(1.17 m2): 6
      persons_for_area(1.31 m2): 7
      persons_for_area(1.45 m2): 8
      persons_for_area(1.59 m2): 9
      persons_for_area(1.73 m2): 10
      persons_for_area(1.87 m2): 11
      persons_for_area(2.01 m2): 12
      persons_for_area(2.15 m2): 13
      persons_for_area(2.29 m2): 14
      persons_for_area(2.43 m2): 15
      persons_for_area(2.57 m2): 16
      persons_for_area(2.71 m2): 17
      persons_for_area(2.85 m2): 18
      persons_for_area(2.99 m2): 19
      persons_for_area(3.13 m2): 20
  - {given: {car.area: 3.12 m2}, values: {car.persons_by_area: 19}}
  - {given: {car.area: 3.14 m2}, values: {car.persons_by_area: 20}}
  - {given: {car.area: 3.244 m2}, values: {car.persons_by_area: 20}}
  - {given: {car.area: 3.245 m2}, values: {car.persons_by_area: 21}}
  - {given: {car.area: 4.28 m2}, values: {car.persons_by_area: 30}}

not_checked:
  - topic: {en: Handling devices in the design loads, es: Medios de manutención en las cargas de cálculo}
    reason:
      en: What this edition asks is not confirmed, so the mass of a truck outside the rated load is left out.
      es: No está confirmado lo que exige esta edición, y no se cuenta la masa de una carretilla ajena a la carga nominal.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 8.2.2, confirmed: unverified}
