# The design choices of a stairlift: what `liftcheck suggest` may change. The duty and test results are not among them.
format: 1
kinds: [stairlift]

changeable:
  safety_gear.capacity: {rating: true}
  overspeed_device.tripping_speed: {step: 0.01 m/s}
  load_control.trip_load: {step: 5 kg}
  seat.backrest_height: {step: 10 mm}
  platform.edge_guard_height: {step: 5 mm}
  platform.wall_height: {step: 10 mm}
  platform.handrail_height: {step: 10 mm}
  ramps.raised_height: {step: 5 mm}
  ramps.run: {step: 5 mm}
  barrier_arms.height: {step: 10 mm}
  drive.brake.torque: {rating: true}
  drive.ropes.count: {least: 2, most: 6}
  drive.ropes.rope: {by: [diameter, breaking_force]}
  drive.ropes.drum_diameter: {step: 5 mm}
  drive.ropes.pulley_diameter: {step: 5 mm}
  drive.chain.count: {least: drive.chain.count, most: 4}
  drive.chain.breaking_force: {rating: true}
  drive.chain.termination_strength: {rating: true}
  rack.length: {step: 50 mm}
  gearmotor.power: {step: 0.01 kW, rating: true}
  gearmotor.output_torque: {rating: true}
