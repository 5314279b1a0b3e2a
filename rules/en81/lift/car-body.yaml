# Walls, linings, vents and apron of the car.
format: 1
kinds: [lift]

rules:
  - id: car.wall-deflection
    title: {en: Deflection of the car walls, es: Deformación elástica de las paredes de cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.3.2.1", confirmed: unverified}
      en81-20:2020: {clause: "5.4.3.2.2", confirmed: unverified}
    require: car.walls.deflection_300n <= 15 mm
    remedy: {en: "Use thicker panels, or add stiffeners.", es: Use paneles más gruesos o añada refuerzos.}
    examples:
      - {given: {car.walls.deflection_300n: 15 mm}, expect: pass, limit: 15 mm}
      - {given: {car.walls.deflection_300n: 15.1 mm}, expect: fail}

  - id: car.wall-set
    title: {en: Permanent deformation of the car walls, es: Deformación permanente de las paredes de cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.3.2.1", confirmed: unverified}
      en81-20:2020:
        clause: "5.4.3.2.2"
        confirmed: unverified
        require: max(car.walls.set_300n, car.walls.set_1000n) <= 1 mm
    require: car.walls.set_300n <= 0 mm
    remedy: {en: "Use thicker panels, or add stiffeners.", es: Use paneles más gruesos o añada refuerzos.}
    examples:
      - {given: {car.walls.set_300n: 0 mm}, under: [en81-1:1985, en81-1:1998], expect: pass, limit: 0 mm}
      - {given: {car.walls.set_300n: 0.1 mm}, under: [en81-1:1985, en81-1:1998], expect: fail}
      - {given: {car.walls.set_1000n: 1 mm, car.walls.set_300n: 0 mm}, under: [en81-20:2020], expect: pass, limit: 1 mm}
      - {given: {car.walls.set_1000n: 1.1 mm, car.walls.set_300n: 0 mm}, under: [en81-20:2020], expect: fail}
      - {given: {car.walls: {set_300n: 1.1 mm, set_1000n: 0.5 mm}}, under: [en81-20:2020], expect: fail}

  - id: car.fire-hazard
    title: {en: Fire hazard of the car's materials, es: Peligro de incendio de los materiales de cabina}
    cites:
      en81-1:1998: {clause: "8.3.3", confirmed: unverified}
    require: car.walls.low_fire_hazard
    remedy: {en: Choose a finish with a better reaction to fire., es: Elija un acabado con mejor reacción al fuego.}
    examples:
      - {given: {car.walls.low_fire_hazard: true}, expect: pass}
      - {given: {car.walls.low_fire_hazard: false}, expect: fail}
      - {expect: missing}

  - id: car.floor-fire-class
    title: {en: "Fire class of the flooring, Cfl-s2 or better", es: "Reacción al fuego del suelo, Cfl-s2 o mejor"}
    cites:
      en81-20:2020: {clause: "5.4.4", confirmed: unverified, limit_confirmed: secondary}
    require: car.walls.floor_fire_class in ["A1fl", "A2fl-s1", "A2fl-s2", "Bfl-s1", "Bfl-s2", "Cfl-s1", "Cfl-s2"]
    remedy: {en: Choose a finish with a better reaction to fire., es: Elija un acabado con mejor reacción al fuego.}
    examples:
      - {given: {car.walls.floor_fire_class: A1fl}, expect: pass}
      - {given: {car.walls.floor_fire_class: Cfl-s2}, expect: pass}
      - {given: {car.walls.floor_fire_class: Dfl-s1}, expect: fail}

  - id: car.wall-fire-class
    title: {en: "Fire class of the walls, C-s2,d1 or better", es: "Reacción al fuego de las paredes, C-s2,d1 o mejor"}
    cites:
      en81-20:2020: {clause: "5.4.4", confirmed: unverified, limit_confirmed: secondary}
    require: >-
      car.walls.wall_fire_class in ["A1", "A2-s1,d0", "A2-s1,d1", "A2-s2,d0", "A2-s2,d1", "B-s1,d0", "B-s1,d1",
      "B-s2,d0", "B-s2,d1", "C-s1,d0", "C-s1,d1", "C-s2,d0", "C-s2,d1"]
    remedy: {en: Choose a finish with a better reaction to fire., es: Elija un acabado con mejor reacción al fuego.}
    examples:
      - {given: {car.walls.wall_fire_class: A1}, expect: pass}
      - {given: {car.walls.wall_fire_class: "C-s2,d1"}, expect: pass}
      - {given: {car.walls.wall_fire_class: "D-s1,d0"}, expect: fail}
      - {given: {car.walls.wall_fire_class: "B-s3,d0"}, expect: fail}
      - {given: {car.walls.wall_fire_class: "B-s1,d2"}, expect: fail}

  - id: car.ceiling-fire-class
    title: {en: "Fire class of the ceiling, C-s2,d0 or better", es: "Reacción al fuego del techo, C-s2,d0 o mejor"}
    cites:
      en81-20:2020: {clause: "5.4.4", confirmed: unverified, limit_confirmed: secondary}
    require: >-
      car.walls.ceiling_fire_class in ["A1", "A2-s1,d0", "A2-s2,d0", "B-s1,d0", "B-s2,d0", "C-s1,d0", "C-s2,d0"]
    remedy: {en: Choose a finish with a better reaction to fire., es: Elija un acabado con mejor reacción al fuego.}
    examples:
      - {given: {car.walls.ceiling_fire_class: A1}, expect: pass}
      - {given: {car.walls.ceiling_fire_class: "C-s2,d0"}, expect: pass}
      - {given: {car.walls.ceiling_fire_class: "D-s1,d0"}, expect: fail}
      - {given: {car.walls.ceiling_fire_class: "B-s3,d0"}, expect: fail}
      - {given: {car.walls.ceiling_fire_class: "B-s1,d1"}, expect: fail}

  - id: car.upper-vents
    title: {en: Upper vents of the car, es: Ventilación superior de la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.16.2", confirmed: unverified}
      en81-20:2020: {clause: "5.4.9.2", confirmed: unverified}
    require: car.walls.upper_vent_area >= 1 % * car.available_area
    remedy: {en: Enlarge the vents., es: Amplíe las aberturas de ventilación.}
    given: {car.width: 1.1 m, car.depth: 1.4 m}
    examples:
      - {given: {car.walls.upper_vent_area: 154 cm2}, expect: pass, limit: 154 cm2}
      - {given: {car.walls.upper_vent_area: 153 cm2}, expect: fail}

  - id: car.lower-vents
    title: {en: Lower vents of the car, es: Ventilación inferior de la cabina}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.16.2", confirmed: unverified}
      en81-20:2020: {clause: "5.4.9.2", confirmed: unverified}
    require: car.walls.lower_vent_area >= 1 % * car.available_area
    remedy: {en: Enlarge the vents., es: Amplíe las aberturas de ventilación.}
    given: {car.width: 1.1 m, car.depth: 1.4 m}
    examples:
      - {given: {car.walls.lower_vent_area: 154 cm2}, expect: pass, limit: 154 cm2}
      - {given: {car.walls.lower_vent_area: 153 cm2}, expect: fail}

  - id: car.apron-height
    title: {en: Height of the apron, es: Altura del faldón}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.4.2", confirmed: unverified}
      en81-20:2020: {clause: "5.4.5.2", confirmed: secondary}
    require: car.apron.height >= 0.75 m
    remedy: {en: Fit an apron with a longer vertical part., es: Monte un faldón con la parte vertical más larga.}
    examples:
      - {given: {car.apron.height: 0.75 m}, expect: pass, limit: 0.75 m}
      - {given: {car.apron.height: 0.74 m}, expect: fail}
      - {given: {car.apron: none}, expect: fail}

  - id: car.apron-chamfer-angle
    title: {en: Angle of the apron's chamfer, es: Ángulo del chaflán del faldón}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.4.1", confirmed: unverified}
      en81-20:2020: {clause: "5.4.5.1", confirmed: secondary}
    when: fitted(car.apron)
    require: car.apron.chamfer_angle >= 60 deg
    remedy: {en: Make the chamfer steeper., es: Aumente la inclinación del chaflán.}
    examples:
      - {given: {car.apron.chamfer_angle: 60 deg}, expect: pass, limit: 60 deg}
      - {given: {car.apron.chamfer_angle: 59 deg}, expect: fail}
      - {given: {car.apron: none}, expect: not_applicable}

  - id: car.apron-chamfer-projection
    title: {en: Projection of the apron's chamfer, es: Proyección del chaflán del faldón}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.4.1", confirmed: unverified}
      en81-20:2020: {clause: "5.4.5.1", confirmed: secondary}
    when: fitted(car.apron)
    require: car.apron.chamfer_projection >= 20 mm
    remedy: {en: Lengthen the chamfer., es: Alargue el chaflán.}
    examples:
      - {given: {car.apron.chamfer_projection: 20 mm}, expect: pass, limit: 20 mm}
      - {given: {car.apron.chamfer_projection: 19 mm}, expect: fail}
      - {given: {car.apron: none}, expect: not_applicable}

  - id: car.apron-width
    title: {en: Width of the apron, es: Anchura del faldón}
    cites:
      en81-1:1985: {confirmed: unverified}
      en81-1:1998: {clause: "8.4.1", confirmed: unverified}
      en81-20:2020: {clause: "5.4.5.1", confirmed: unverified}
    when: fitted(car.apron)
    require: car.apron.width >= doors.entrance_width
    remedy: {en: Widen the apron to the whole landing entrance., es: Ensanche el faldón a todo el acceso de piso.}
    given: {doors.entrance_width: 0.9 m}
    examples:
      - {given: {car.apron.width: 0.9 m}, expect: pass, limit: 0.9 m}
      - {given: {car.apron.width: 0.89 m}, expect: fail}
      - {given: {car.apron: none}, expect: not_applicable}

  - id: car.apron-deflection
    title: {en: Deflection of the apron, es: Deformación elástica del faldón}
    cites:
      en81-20:2020: {clause: "5.4.5", confirmed: unverified}
    when: fitted(car.apron)
    require: car.apron.deflection_300n <= 35 mm
    remedy: {en: Brace the apron., es: Refuerce el faldón.}
    examples:
      - {given: {car.apron.deflection_300n: 35 mm}, expect: pass, limit: 35 mm}
      - {given: {car.apron.deflection_300n: 36 mm}, expect: fail}
      - {given: {car.apron: none}, expect: not_applicable}

  - id: car.apron-set
    title: {en: Permanent deformation of the apron, es: Deformación permanente del faldón}
    cites:
      en81-20:2020: {clause: "5.4.5", confirmed: unverified}
    when: fitted(car.apron)
    require: car.apron.set_300n <= 1 mm
    remedy: {en: Brace the apron., es: Refuerce el faldón.}
    examples:
      - {given: {car.apron.set_300n: 1 mm}, expect: pass, limit: 1 mm}
      - {given: {car.apron.set_300n: 1.1 mm}, expect: fail}
      - {given: {car.apron: none}, expect: not_applicable}
