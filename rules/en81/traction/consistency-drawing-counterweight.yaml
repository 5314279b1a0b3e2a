# Drawings that cannot be built: the counterweight. Each rule applies where its dimensions are stated.
format: 1
kinds: [traction_lift]

quantities:
  counterweight.has_box:
    title: {en: The box of the counterweight is known, es: Se conoce el contorno del contrapeso}
    formula: given(counterweight.side) and known(counterweight.left) and known(counterweight.front)
  counterweight.best_top_clearance:
    title: {en: "Clearance over the counterweight, at best", es: "Distancia libre sobre el contrapeso, en el mejor caso"}
    unit: mm
    formula: min(counterweight.free_height for reading in readings if not reading.is_cautious)

load_cases:
  counterweight_neighbours:
    each: counterweight_neighbour
    columns:
      is_hit: {title: {en: The counterweight runs into it, es: El contrapeso choca con ello}}
    cases:
      walls:
        title: {en: walls of the well, es: paredes del hueco}
        is_hit: >-
          max(counterweight.right, well.width - counterweight.left) > well.width or max(counterweight.rear, well.depth
          - counterweight.front) > well.depth
      car:
        title: {en: car, es: cabina}
        is_hit: min(counterweight.body_gap, well.best_counterweight_clearance) < 0.01 mm
      rails:
        title: {en: the car's rails, es: guías de cabina}
        is_hit: >-
          given(rails.car.gauge) and any(counterweight.left < car_rail.right and car_rail.left < counterweight.right
          and counterweight.front < car_rail.rear and car_rail.front < counterweight.rear for car_rail in car_rails)
      landing_door:
        title: {en: landing door, es: puerta de piso}
        is_hit: >-
          known(doors.run_is_stated) and counterweight.left < doors.landing.right and doors.landing.left
          < counterweight.right and counterweight.front < doors.landing.rear and doors.landing.front
          < counterweight.rear
      refuge:
        title: {en: the pit's refuge, es: refugio del foso}
        is_hit: >-
          counterweight.left < pit.refuge.right and pit.refuge.left < counterweight.right and counterweight.front
          < pit.refuge.rear and pit.refuge.front < counterweight.rear

# The body reaches from 400 to 1600 mm across, and from 200 to 1700 mm into the well.
given:
  well: {width: 2000 mm, depth: 2200 mm, sill_gap: 30 mm}
  car: {width: 1100 mm, depth: 1400 mm, wall_thickness: 50 mm, from_left: 1000 mm}
  doors: {landing: {sill_depth: 90 mm}, car: {sill_depth: 80 mm}}

rules:
  - id: drawing.counterweight-clear
    since: 2
    title:
      en: The counterweight runs in the well, clear of all else
      es: El contrapeso circula dentro del hueco, libre de todo lo demás
    cites:
      consistency: {confirmed: unverified}
    subject: counterweight
    when: counterweight.has_box
    worst_of: counterweight_neighbour in counterweight_neighbours if known(counterweight_neighbour.is_hit)
    require: not counterweight_neighbour.is_hit
    remedy:
      en: Check the side, the position and the size of the counterweight.
      es: Compruebe el lado, la posición y las medidas del contrapeso.
    examples:
      - {given: {counterweight: {side: rear, from_left: 400 mm, from_front: 2125 mm, width: 800 mm, depth: 150 mm}}, expect: pass}
      - {given: {counterweight: {side: rear, from_left: 399 mm, from_front: 2000 mm, width: 800 mm, depth: 150 mm}}, expect: fail, case: walls}
      - {given: {counterweight: {side: rear, from_left: 1000 mm, from_front: 2126 mm, width: 800 mm, depth: 150 mm}}, expect: fail}
      - {given: {counterweight: {side: rear, from_left: 1000 mm, from_front: 1776 mm, width: 800 mm, depth: 150 mm}}, expect: pass}
      - {given: {counterweight: {side: rear, from_left: 1000 mm, from_front: 1775 mm, width: 800 mm, depth: 150 mm}}, expect: fail, case: car}
      - given: {counterweight: {side: left, from_left: 215 mm, from_front: 900 mm, width: 800 mm, depth: 150 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {counterweight: {side: left, from_left: 216 mm, from_front: 900 mm, width: 800 mm, depth: 150 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: fail
        case: rails
      - given: {counterweight: {side: right, from_left: 1785 mm, from_front: 900 mm, width: 800 mm, depth: 150 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {counterweight: {side: right, from_left: 1784 mm, from_front: 900 mm, width: 800 mm, depth: 150 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: fail
      - given: {counterweight: {side: left, from_left: 216 mm, from_front: 1345 mm, width: 800 mm, depth: 150 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {counterweight: {side: left, from_left: 216 mm, from_front: 455 mm, width: 800 mm, depth: 150 mm}, rails.car: {gauge: 1300 mm, from_front: 900 mm, profile: {height: 60 mm, foot_width: 90 mm}}}
        expect: pass
      - given: {counterweight: {side: left, from_left: 150 mm, from_front: 490 mm, width: 800 mm, depth: 150 mm}, doors.from_left: 1000 mm, doors.entrance_width: 900 mm, doors.opens_to: left, doors.panels: 2}
        expect: pass
      - given: {counterweight: {side: left, from_left: 150 mm, from_front: 489 mm, width: 800 mm, depth: 150 mm}, doors.from_left: 1000 mm, doors.entrance_width: 900 mm, doors.opens_to: left, doors.panels: 2}
        expect: fail
        case: landing_door
      - given: {counterweight: {side: rear, from_left: 1000 mm, from_front: 2000 mm, width: 800 mm, depth: 150 mm}, pit.refuge: {from_left: 1000 mm, from_front: 1675 mm, width: 700 mm, length: 500 mm}}
        expect: pass
      - given: {counterweight: {side: rear, from_left: 1000 mm, from_front: 2000 mm, width: 800 mm, depth: 150 mm}, pit.refuge: {from_left: 1000 mm, from_front: 1676 mm, width: 700 mm, length: 500 mm}}
        expect: fail
        case: refuge
      - {expect: not_applicable}

  - id: drawing.counterweight-under-ceiling
    since: 2
    title: {en: The counterweight clears the ceiling after its jump, es: El contrapeso no toca el techo del hueco tras el salto}
    cites:
      consistency: {confirmed: unverified}
    subject: counterweight
    when: given(headroom.height) and known(counterweight.best_top_clearance) and known(headroom.jump)
    require: counterweight.best_top_clearance > headroom.jump
    remedy:
      en: Raise the ceiling, or shorten the counterweight or its pedestal.
      es: Eleve el techo del hueco, o acorte el contrapeso o su pedestal.
    given:
      rated_speed: 1 m/s
      travel: 10 m
      pit.depth: 1000 mm
      headroom.parts: {}
      counterweight.highest_level: 14 m
    examples:
      - {given: {headroom.height: 3036 mm}, expect: pass, value: 36 mm}
      - {given: {headroom.height: 3035 mm}, expect: fail}
      - {expect: not_applicable}
