# A short injection test. The fracture grows from a point, and runs on for a while after the pump stops.
problem: crack-flow
title: Injection and shut-in in a plane fracture (synthetic data)
material:
  solid: {model: elastic, youngs_modulus: 25 GPa, poisson_ratio: 0.25}
  strength: {fracture_toughness: 1.5 MPa*m^0.5}
fluid: {viscosity: 30 cP}
confining_pressure: 28 MPa
injection:
  rate: {table: [[0 s, 0.001 m^2/s], [120 s, 0.001 m^2/s], [125 s, 0 m^2/s]]}  # for each metre of height
times: [30 s, 1 min, 2 min, 5 min, 15 min]
