# Pumps the schedule in fracturing.csv, and says how long, wide and well propped the fracture ends.
problem: fracturing
title: A gel job in tight sandstone (synthetic data)
material:
  solid: {model: elastic, youngs_modulus: 2.5e6 psi, poisson_ratio: 0.22}
fracture: {model: pkn, height: 80 ft, leak_off_coefficient: 0.001 ft/min^0.5}
fluid: {viscosity: 120 cP}
proppant: {density: 2.65 g/cm^3, diameter: 0.02 in}
schedule: fracturing.csv
zones: {half_length: 750 ft, count: 5}
design: {proppant_mass: 73000 lb, reservoir_permeability: 0.3 mD, pack_permeability: 60 D, pack_porosity: 35 %, drainage_area: 320000 m^2}
