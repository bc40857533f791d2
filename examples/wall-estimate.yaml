# No gauge reaches into the rock. Estimate the pore pressure there from a caliper and a thermometer on the wall,
# while the mud cools by 20 K and its pressure surges by 2 MPa, and the estimator is told of neither.
problem: control
title: Pore pressure inside the wall, from measurements on it (synthetic data)
sample_time: 1 min
duration: 60 min
plant:
  model: simulation
  case: heated-well.yaml
  inputs: {mud_pressure: wall.pressure, mud_temperature: wall.temperature}
  outputs:
    closure: {probe: wall, quantity: displacement_r}
    wall_temperature: {probe: wall, quantity: temperature}
    pore_pressure: {probe: near, quantity: pore_pressure}
design_model: {model: reduced, order: 10}
estimator:
  method: mhe
  window: 5
  measured: [closure, wall_temperature]
  initial_variance: 1e-4
  process_variance: 1e-4
  input_variance: [4e12, 400]           # the mud may be off by 2 MPa and 20 K, squared
  measurement_variance: [1e-12, 0.01]   # in m^2 and K^2
disturbances:
  mud_temperature: {table: [[15 min, 0 K], [25 min, -20 K]]}
  mud_pressure: {steps: [[40 min, 2 MPa]]}
noise: {measurement: [0.001 mm, 0.1 K]}
