# Its formulas, its claim and its waiver use the names of clashing-rules.yaml.
format: 1
kind: traction_lift
standards: [en81-20:2020]
rated_load: 630 kg
rated_speed: 1 m/s
travel: 18 m
car: {mass: 800 kg}
counterweight:
  mass: = design_load - scissor_arm_swing(travel)
buffers:
  car: {type: linear, stroke: 140 mm}
  counterweight:
    type: linear
    stroke: = max(car_fitting.top_force for car_fitting in rails) / (100 N/mm)
claims:
  load: {quantity: design_load, value: 1260 kg}
  force: {quantity: rails.car.top_force, value: 12.36 kN}
  rule: {rule: pit.depth, value: 1035 kg}
waivers:
  load: {rule: pit.depth, reason: Accepted by the chief engineer, value: 1035 kg}
