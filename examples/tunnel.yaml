# A tunnel is dug, lined a day later, and left to drain for a year.
problem: model
title: A lined tunnel under the water table (synthetic data)
geometry: plane-strain
mesh:
  polygon:
    outline: [[-60 m, -80 m], [60 m, -80 m], [60 m, 0 m], [-60 m, 0 m]]
    cell_size: 8 m
    inclusions:
      lining: {centre: [0 m, -30 m], radius: 4.4 m, cell_size: 0.4 m}
      core: {centre: [0 m, -30 m], radius: 4 m, cell_size: 0.4 m}
gravity: [0 m/s^2, -9.81 m/s^2]
materials:
  all:
    density: 2200 kg/m^3
    solid: {model: elastic, youngs_modulus: 800 MPa, poisson_ratio: 0.3}
    pores:
      model: single-porosity
      biot_coefficient: 0.95
      biot_modulus: 6 GPa
      permeability: {xx: 0.02 mD, yy: 0.005 mD}
      fluid: {viscosity: 1 cP, density: 1000 kg/m^3}
    strength: {cohesion: 250 kPa, friction_angle: 28 deg, tensile_strength: 100 kPa}
  lining:
    density: 2400 kg/m^3
    solid: {model: elastic, youngs_modulus: 25 GPa, poisson_ratio: 0.2}
initial:
  geostatic: {ground_level: 0 m, water_level: 0 m, lateral_stress_ratio: 0.7}
boundaries:
  x_min: {displacement: {x: 0 m}, water_level: 0 m}
  x_max: {displacement: {x: 0 m}, water_level: 0 m}
  y_min: {displacement: {x: 0 m, y: 0 m}}
  y_max: {pore_pressure: 0 kPa}
stages:
  - {name: excavation, until: 1 d, remove: [core, lining], boundaries: {lining: {pore_pressure: 0 kPa}}}
  - {name: lining, until: 2 d, add: [lining]}
  - {name: drainage, until: 365 d}
probes:
  surface: [0 m, 0 m]
  crown: [0 m, -25.5 m]
  side: [7 m, -30 m]
view: {x: [-20 m, 20 m], y: [-48 m, -12 m]}
