# Drawings that cannot be built: the refuges against what stands round them.
format: 1
kinds: [lift]

quantities:
  pit.refuge.is_assumed_clear:
    title: {en: The pit's refuge is taken to stand clear, es: Se supone que el refugio del foso queda despejado}
    assumed: true
    formula: not given(pit.refuge.from_left) or not given(pit.refuge.from_front)
  pit.refuge.has_box:
    title: {en: The box of the pit's refuge is known, es: Se conoce el contorno del refugio del foso}
    formula: known(pit.refuge.left) and known(pit.refuge.front)

load_cases:
  pit_obstacles:
    each: pit_obstacle
    columns:
      is_in_refuge: {title: {en: It reaches into the refuge, es: Invade el refugio}}
    cases:
      walls:
        title: {en: walls of the well, es: paredes del hueco}
        is_in_refuge: >-
          max(pit.refuge.right, well.width - pit.refuge.left) > well.width or max(pit.refuge.rear, well.depth
          - pit.refuge.front) > well.depth
      parts:
        title: {en: parts in the pit, es: piezas del foso}
        is_in_refuge: >-
          any(pit.refuge.left < pit_part.right and pit_part.left < pit.refuge.right and pit.refuge.front < pit_part.rear
          and pit_part.front < pit.refuge.rear for pit_part in pit.parts if pit_part.has_box)
      rails:
        title: {en: the car's rails, es: guías de cabina}
        is_in_refuge: >-
          given(rails.car.gauge) and any(pit.refuge.left < car_rail.right and car_rail.left < pit.refuge.right
          and pit.refuge.front < car_rail.rear and car_rail.front < pit.refuge.rear for car_rail in car_rails)
      apron:
        title: {en: apron, es: faldón}
        is_in_refuge: >-
          pit.refuge.left < car.apron.right and car.apron.left < pit.refuge.right and pit.refuge.front < car.apron.rear
          and car.apron.front < pit.refuge.rear

# The body reaches from 400 to 1600 mm across, and from 200 to 1700 mm into the well.
given:
  well: {width: 2000 mm, depth: 2200 mm, sill_gap: 30 mm}
  car: {width: 1100 mm, depth: 1400 mm, wall_thickness: 50 mm, from_left: 1000 mm}
  doors: {landing: {sill_depth: 90 mm}, car: {sill_depth: 80 mm}}

rules:
  - id: drawing.roof-refuge
    since: 2
    title:
      en: The roof's refuge lies on the standing area, clear of the roof parts
      es: El refugio del techo queda en la zona pisable, libre de las piezas del techo
    cites:
      consistency: {confirmed: unverified}
    subject: headroom.refuge
    when: >-
      given(headroom.refuge.from_left) and known(headroom.refuge.left) and known(headroom.refuge.front)
      and known(car.roof.standing_left) and known(car.roof.standing_right) and known(car.roof.standing_front)
      and known(car.roof.standing_rear)
    require: >-
      headroom.refuge.left >= car.roof.standing_left and headroom.refuge.right <= car.roof.standing_right
      and headroom.refuge.front >= car.roof.standing_front and headroom.refuge.rear <= car.roof.standing_rear
      and (not given(car.roof.parts) or not any(headroom.refuge.left < roof_part.right and roof_part.left
      < headroom.refuge.right and headroom.refuge.front < roof_part.rear and roof_part.front < headroom.refuge.rear
      for roof_part in car.roof.parts if roof_part.has_box))
    remedy: {en: "Move the refuge, or the part that stands in it.", es: "Desplace el refugio, o la pieza que lo invade."}
    examples:
      - {given: {headroom.refuge: {from_left: 1000 mm, from_front: 950 mm, width: 1200 mm, length: 1500 mm}}, expect: pass}
      - {given: {headroom.refuge: {from_left: 749 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}}, expect: fail}
      - {given: {headroom.refuge: {from_left: 1251 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}}, expect: fail}
      - {given: {headroom.refuge: {from_left: 900 mm, from_front: 449 mm, width: 700 mm, length: 500 mm}}, expect: fail}
      - {given: {headroom.refuge: {from_left: 900 mm, from_front: 1451 mm, width: 700 mm, length: 500 mm}}, expect: fail}
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 1400 mm, width: 700 mm, length: 500 mm}, car.roof.balustrade: {sides: {rear: true}, edge_distance: 50 mm, handrail_width: 30 mm}}
        expect: fail
        limit: 1620 mm
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, car.roof.parts.box: {from_left: 600 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, car.roof.parts.box: {from_left: 1400 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, car.roof.parts.box: {from_left: 1000 mm, from_front: 600 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, car.roof.parts.box: {from_left: 1000 mm, from_front: 1200 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, car.roof.parts.box: {from_left: 601 mm, from_front: 601 mm, width: 100 mm, depth: 100 mm}}
        expect: fail
      - given: {headroom.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, car.roof.parts.box: {from_left: 1399 mm, from_front: 1199 mm, width: 100 mm, depth: 100 mm}}
        expect: fail
      - {expect: not_applicable}

  - id: drawing.pit-refuge
    since: 2
    title:
      en: The pit's refuge lies in the well, clear of all else
      es: El refugio del foso queda dentro del hueco, libre de todo lo demás
    cites:
      consistency: {confirmed: unverified}
    subject: pit.refuge
    when: well.is_drawn and given(pit.refuge) and (pit.refuge.has_box or not pit.refuge.is_assumed_clear)
    worst_of: pit_obstacle in pit_obstacles if known(pit_obstacle.is_in_refuge)
    require: not pit_obstacle.is_in_refuge
    remedy: {en: "Move the refuge, or the part that stands in it.", es: "Desplace el refugio, o la pieza que lo invade."}
    examples:
      - {given: {pit.refuge: {from_left: 1000 mm, from_front: 1100 mm, width: 2000 mm, length: 2200 mm}}, expect: pass}
      - {given: {pit.refuge: {from_left: 349 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}}, expect: fail, case: walls}
      - {given: {pit.refuge: {from_left: 1651 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}}, expect: fail, case: walls}
      - {given: {pit.refuge: {from_left: 900 mm, from_front: 249 mm, width: 700 mm, length: 500 mm}}, expect: fail, case: walls}
      - {given: {pit.refuge: {from_left: 900 mm, from_front: 1951 mm, width: 700 mm, length: 500 mm}}, expect: fail, case: walls}
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, pit.parts.box: {from_left: 600 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, pit.parts.box: {from_left: 1400 mm, from_front: 900 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, pit.parts.box: {from_left: 1000 mm, from_front: 600 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, pit.parts.box: {from_left: 1000 mm, from_front: 1200 mm, width: 100 mm, depth: 100 mm}}
        expect: pass
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, pit.parts.box: {from_left: 601 mm, from_front: 601 mm, width: 100 mm, depth: 100 mm}}
        expect: fail
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, pit.parts.box: {from_left: 1399 mm, from_front: 1199 mm, width: 100 mm, depth: 100 mm}}
        expect: fail
      - given: {pit.refuge: {from_left: 700 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {pit.refuge: {from_left: 1300 mm, from_front: 900 mm, width: 700 mm, length: 500 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {pit.refuge: {from_left: 699 mm, from_front: 606 mm, width: 700 mm, length: 500 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: fail
      - given: {pit.refuge: {from_left: 699 mm, from_front: 605 mm, width: 700 mm, length: 500 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {pit.refuge: {from_left: 1301 mm, from_front: 1194 mm, width: 700 mm, length: 500 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: fail
      - given: {pit.refuge: {from_left: 1301 mm, from_front: 1195 mm, width: 700 mm, length: 500 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 400 mm, width: 700 mm, length: 500 mm}, doors.from_left: 1000 mm, doors.entrance_width: 900 mm, car.apron.chamfer_projection: 30 mm}
        expect: pass
      - given: {pit.refuge: {from_left: 1000 mm, from_front: 399 mm, width: 700 mm, length: 500 mm}, doors.from_left: 1000 mm, doors.entrance_width: 900 mm, car.apron.chamfer_projection: 30 mm}
        expect: fail
      - {given: {pit.refuge.width: 700 mm}, expect: not_applicable}
