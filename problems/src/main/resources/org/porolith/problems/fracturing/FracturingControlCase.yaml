problem: fracturing-control
title: My controlled job
material:
  solid: {model: elastic, youngs_modulus: 12 GPa, poisson_ratio: 0.22}
fracture: {model: pkn, height: 25 m, leak_off_coefficient: 5e-5 m/s^0.5}
fluid: {viscosity: 250 cP}
proppant: {density: 2650 kg/m^3, diameter: 0.5 mm}
pad: {duration: 16 min, rate: 3 m^3/min}
stages: {count: 8, duration: 3 min, rate: 3 m^3/min, max_step: 300 kg/m^3}
target: {concentration: 700 kg/m^3, half_length: 155 m, zones: 5, proppant_mass: 31 t}
controller: {method: mpc}
uncertainty: {youngs_modulus: 15 %, pad_rate: 10 %}
actual: {youngs_modulus: 11 GPa}
