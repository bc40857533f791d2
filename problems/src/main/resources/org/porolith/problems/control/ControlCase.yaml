problem: control
title: My loop
sample_time: 1 min
duration: 60 min
plant:
  model: transfer-function
  time_unit: 1 min
  inputs: [choke]
  outputs: [pressure]
  elements: [{from: choke, to: pressure, numerator: [2], denominator: [8, 1], delay: 2 min}]
controller: {method: dmc, prediction_horizon: 20, control_horizon: 4, model_horizon: 50, move_weight: 1}
set_points:
  pressure: {steps: [[5 min, 1]]}
limits:
  choke: {min: -1, max: 1, max_move: 0.25}
