problem: crack-flow
title: My injection
material:
  solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.25}
  strength: {fracture_toughness: 1.5 MPa*m^0.5}
fluid: {viscosity: 10 cP}
confining_pressure: 20 MPa
injection: {rate: 0.001 m^2/s}
times: [10 s, 1 min, 5 min]
