# Hold the pore pressure behind the wall when the permeability is known only to lie from 50 to 200 nD.
# The controller is designed for the case's 100 nD, and the rock really has 180 nD.
problem: control
title: Robust control under an uncertain permeability (synthetic data)
sample_time: 1 min
duration: 60 min
plant:
  model: simulation
  case: heated-well.yaml
  set: {material.pores.permeability: 180 nD}
  inputs: {mud_pressure: wall.pressure}
  outputs: {pore_pressure: {probe: near, quantity: pore_pressure}}
design_model:
  model: reduced
  order: 8
  of: {model: simulation, case: heated-well.yaml}
controller:
  method: robust-fir
  control_horizon: 2
  input_weight: 0.1
  model_horizon: 12
  covers:
    - {model: simulation, case: heated-well.yaml, set: {material.pores.permeability: 50 nD}}
    - {model: simulation, case: heated-well.yaml, set: {material.pores.permeability: 200 nD}}
set_points: {pore_pressure: 34 MPa}
limits:
  mud_pressure: {min: 26 MPa, max: 42 MPa}
