# An invented 630 kg lift, stated only as far as its ropes, traction, rails and buffers need.
format: 1
name: Passenger lift, 630 kg, core fields
kind: traction_lift
standards: [en81-20:2020]
use: passenger

rated_load: 630 kg
rated_speed: 1 m/s
travel: 18 m

car:
  mass: 800 kg
  width: 1.1 m
  depth: 1.4 m
  height: 2.2 m

counterweight:
  mass: 1115 kg
  width: 0.8 m
  depth: 0.15 m
  safety_gear: none

suspension:
  roping: 1:1
  count: 5
  rope:
    diameter: 10 mm
    breaking_force: 44 kN
    mass_per_length: 0.34 kg/m
  overhead_length: 0 m
  compensation: 0 kg/m
  travelling_cable: 0.5 kg/m

sheave:
  diameter: 520 mm
  wrap_angle: 165 deg
  groove:
    type: u
    angle: 30 deg
    undercut: 100 deg
    hardened: false

pulleys:
  deflector:
    diameter: 400 mm
    bend: simple
    in_worst_section: true

brake:
  retardation: 0.5 m/s2

rails:
  car:
    count: 2
    profile:
      area: 15.77 cm2
      mass_per_length: 12.38 kg/m
      inertia_x: 59.83 cm4
      inertia_y: 52.41 cm4
      modulus_x: 14.35 cm3
      modulus_y: 11.78 cm3
      neck_thickness: 10 mm
    tensile_strength: 370 MPa
    elongation: 20 %
    length: 23 m
    bracket_spacing: 2.5 m
    shoe_spacing: 3 m
    shoes: roller
  counterweight:
    count: 2
    profile: T50/A
    tensile_strength: 370 MPa
    elongation: 20 %
    length: 23 m
    bracket_spacing: 2.5 m
    shoe_spacing: 2.5 m
    shoes: roller

buffers:
  car:
    type: linear
    count: 1
    stroke: 140 mm
    full_stroke_force: 42 kN
  counterweight:
    type: linear
    count: 1
    stroke: 140 mm
    full_stroke_force: 33 kN

safety_gear:
  type: progressive

governor:
  tripping_speed: 1.3 m/s
