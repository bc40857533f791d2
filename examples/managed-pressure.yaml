# Drill with as little mud pressure as the rock allows: the controller leans towards 26 MPa, but must keep the
# effective hoop stress behind the wall from passing 44 MPa in compression, while the mud heats the rock.
problem: control
title: Managed-pressure drilling under a stress limit (synthetic data)
sample_time: 1 min
duration: 60 min
plant:
  model: simulation
  case: heated-well.yaml
  inputs: {mud_pressure: wall.pressure}
  outputs: {hoop_stress: {probe: near, quantity: effective_stress_tt}}
design_model: {model: reduced, order: 8}
controller:
  method: newton-nmpc
  prediction_horizon: 10
  control_horizon: 10
  output_weight: 0          # the stress has a limit, and no set-point
  input_weight: 1
  input_reference: 26 MPa
limits:
  mud_pressure: {min: 26 MPa, max: 42 MPa, max_move: 0.5 MPa}
  hoop_stress: {min: -44 MPa}
