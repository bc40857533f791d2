problem: fracturing
title: My job
material:
  solid: {model: elastic, youngs_modulus: 12 GPa, poisson_ratio: 0.22}
fracture: {model: pkn, height: 25 m, leak_off_coefficient: 5e-5 m/s^0.5}
fluid: {viscosity: 250 cP}
proppant: {density: 2650 kg/m^3, diameter: 0.5 mm}
schedule:
  - {duration: 12 min, rate: 3 m^3/min}
  - {duration: 10 min, rate: 3 m^3/min, concentration: 300 kg/m^3}
  - {duration: 10 min, rate: 3 m^3/min, concentration: 500 kg/m^3}
zones: {half_length: 150 m, count: 5}
