format: 2
name: Toy lift
kind: toy_lift
standards: [en81-20:2020]
rated_load: 400 kg
rated_speed: 0.5 m/s
car:
  mass: 600 kg
ram:
  rated_force: 10 kN
buffers:
  car:
    type: linear
    stroke: 60 mm
