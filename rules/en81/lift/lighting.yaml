# Lighting of the machinery, the well, the landings and the car.
format: 1
kinds: [lift]

rules:
  - id: lighting.machinery
    title: {en: Light at the machinery, es: Alumbrado de la maquinaria}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.7, confirmed: unverified}
      en81-20:2020: {clause: 5.2.1.4.2, confirmed: secondary}
    require: lighting.machinery >= 200 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    examples:
      - {given: {lighting.machinery: 200 lx}, expect: pass}
      - {given: {lighting.machinery: 199 lx}, expect: fail}

  - id: lighting.machinery-routes
    title: {en: Light between the working areas, es: Alumbrado entre las zonas de trabajo}
    note:
      en: EN 81-1 asks for 200 lx over the whole floor of a machine room.
      es: EN 81-1 exige 200 lx en todo el suelo del cuarto de máquinas.
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 6.3.7, confirmed: unverified}
      en81-20:2020: {clause: 5.2.1.4.2, confirmed: secondary}
    when: standard == "en81-20:2020" or fitted(machine_room)
    require: lighting.machinery_routes >= if(standard == "en81-20:2020", 50 lx, 200 lx)
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    given: {machine_room.height: 2.2 m}
    examples:
      - {given: {lighting.machinery_routes: 200 lx}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting.machinery_routes: 199 lx}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting.machinery_routes: 50 lx}, expect: pass, under: [en81-20:2020]}
      - {given: {lighting.machinery_routes: 49 lx}, expect: fail, under: [en81-20:2020]}
      - {given: {machine_room: none}, expect: not_applicable, under: [en81-1:1985, en81-1:1998]}
      - {given: {machine_room: none, lighting.machinery_routes: 49 lx}, expect: fail, under: [en81-20:2020]}

  - id: lighting.car-roof
    title: {en: Light above the car roof, es: Alumbrado sobre el techo de la cabina}
    cites:
      en81-1:1998: {clause: "5.9", confirmed: unverified}
      en81-20:2020: {clause: 5.2.1.4.1, confirmed: secondary}
    require: lighting.car_roof >= 50 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    examples:
      - {given: {lighting.car_roof: 50 lx}, expect: pass}
      - {given: {lighting.car_roof: 49 lx}, expect: fail}

  - id: lighting.pit
    title: {en: Light in the pit, es: Alumbrado del foso}
    cites:
      en81-1:1998: {clause: "5.9", confirmed: unverified}
      en81-20:2020: {clause: 5.2.1.4.1, confirmed: secondary}
    require: lighting.pit >= 50 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    examples:
      - {given: {lighting.pit: 50 lx}, expect: pass}
      - {given: {lighting.pit: 49 lx}, expect: fail}

  - id: lighting.well
    title: {en: Light elsewhere in the well, es: Alumbrado del resto del hueco}
    cites:
      en81-20:2020: {clause: 5.2.1.4.1, confirmed: secondary}
    require: lighting.well >= 20 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    examples:
      - {given: {lighting.well: 20 lx}, expect: pass}
      - {given: {lighting.well: 19.9 lx}, expect: fail}

  - id: lighting.well-lamps
    title: {en: Spacing of the lamps in the well, es: Separación de las lámparas del hueco}
    note:
      en: Advice only, because no source confirms that the standard asks for it.
      es: Solo es una recomendación, porque ninguna fuente confirma que la norma lo exija.
    cites:
      en81-1:1985: {confirmed: unverified, source: practice, severity: advisory}
    require: lighting.well_lamp_spacing <= 7 m and lighting.well_lamp_end_distance <= 0.5 m
    remedy:
      en: Put a lamp within 0.5 m of each end of the well, and others at most 7 m apart.
      es: Ponga una lámpara a 0,5 m como máximo de cada extremo del hueco, y otras cada 7 m o menos.
    given: {lighting: {well_lamp_spacing: 5 m, well_lamp_end_distance: 0.3 m}}
    examples:
      - {given: {lighting.well_lamp_spacing: 7 m}, expect: pass}
      - {given: {lighting.well_lamp_spacing: 7.1 m}, expect: fail}
      - {given: {lighting.well_lamp_end_distance: 0.5 m}, expect: pass}
      - {given: {lighting.well_lamp_end_distance: 0.505 m}, expect: fail}

  - id: lighting.landings
    title: {en: Light at the landings, es: Alumbrado de los rellanos}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 7.6.1, confirmed: unverified}
      en81-20:2020: {clause: 5.3.7.1, confirmed: unverified}
    require: lighting.landings >= 50 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    examples:
      - {given: {lighting.landings: 50 lx}, expect: pass}
      - {given: {lighting.landings: 49 lx}, expect: fail}

  - id: lighting.car
    title: {en: Light in the car, es: Alumbrado de la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 8.17.1, confirmed: unverified}
      en81-20:2020:
        clause: 5.4.10.1
        confirmed: secondary
        require: lighting.car >= 100 lx
    require: min(lighting.car_floor, lighting.car_controls) >= 50 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    given: {lighting: {car: 150 lx, car_floor: 80 lx, car_controls: 150 lx}}
    examples:
      - {given: {lighting.car_floor: 50 lx}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting.car_floor: 49 lx}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting.car: 100 lx}, expect: pass, under: [en81-20:2020]}
      - {given: {lighting.car: 99 lx}, expect: fail, under: [en81-20:2020]}
      - {given: {lighting.car_controls: 49 lx}, expect: fail, under: [en81-1:1985, en81-1:1998]}

  - id: lighting.car-controls
    title: {en: Light on the car's controls, es: Alumbrado de los mandos de la cabina}
    cites:
      en81-20:2020: {clause: 5.4.10.1, confirmed: secondary, since: 2}
    require: lighting.car_controls >= 100 lx
    remedy: {en: "Add lamps, or fit brighter ones.", es: Añada lámparas o monte otras más potentes.}
    examples:
      - {given: {lighting.car_controls: 100 lx}, expect: pass}
      - {given: {lighting.car_controls: 99 lx}, expect: fail}

  - id: lighting.car-lamps
    title: {en: Number of lamps in the car, es: Número de lámparas de la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 8.17.2, confirmed: unverified}
      en81-20:2020:
        clause: 5.4.10.2
        confirmed: unverified
        require: lighting.car_lamps >= 2
    require: lighting.car_lamps >= 2 or not lighting.incandescent
    remedy: {en: Wire two lamps or more in parallel., es: Conecte dos o más lámparas en paralelo.}
    given: {lighting.incandescent: true}
    examples:
      - {given: {lighting.car_lamps: 2}, expect: pass}
      - {given: {lighting.car_lamps: 1}, expect: fail}
      - {given: {lighting: {car_lamps: 1, incandescent: false}}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting: {car_lamps: 1, incandescent: false}}, expect: fail, under: [en81-20:2020]}

  - id: lighting.emergency-duration
    title: {en: Duration of the emergency light, es: Autonomía del alumbrado de emergencia}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 8.17.4, confirmed: unverified}
      en81-20:2020: {clause: 5.4.10.4, confirmed: secondary}
    require: lighting.emergency_duration >= 1 h
    remedy: {en: Fit a larger battery., es: Monte una batería mayor.}
    examples:
      - {given: {lighting.emergency_duration: 1 h}, expect: pass}
      - {given: {lighting.emergency_duration: 59 min}, expect: fail}

  - id: lighting.emergency
    title: {en: Strength of the emergency light, es: Intensidad del alumbrado de emergencia}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: 8.17.4, confirmed: unverified}
      en81-20:2020:
        clause: 5.4.10.4
        confirmed: secondary
        require: min(lighting.emergency_car, lighting.emergency_roof) >= 5 lx
    require: lighting.emergency_power >= 1 W
    remedy: {en: Fit stronger emergency lamps., es: Monte lámparas de emergencia más potentes.}
    given: {lighting: {emergency_car: 8 lx, emergency_roof: 8 lx}}
    examples:
      - {given: {lighting.emergency_power: 1 W}, expect: pass, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting.emergency_power: 0.9 W}, expect: fail, under: [en81-1:1985, en81-1:1998]}
      - {given: {lighting.emergency_car: 5 lx}, expect: pass, under: [en81-20:2020]}
      - {given: {lighting.emergency_car: 4.9 lx}, expect: fail, under: [en81-20:2020]}
      - {given: {lighting.emergency_roof: 4.9 lx}, expect: fail, under: [en81-20:2020]}
