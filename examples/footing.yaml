# A load on saturated ground, in three dimensions. The pore pressure bears it at first, and the ground settles as that drains.
problem: model
title: Consolidation under a square footing (synthetic data)
geometry: three-dimensional
mesh:
  box: {size: [10 m, 10 m, 10 m], cells: [12, 12, 12], element: hex27}
materials:
  all:
    solid: {model: elastic, youngs_modulus: 10 GPa, poisson_ratio: 0.25}
    pores: {model: single-porosity, biot_coefficient: 0.8, biot_modulus: 10 GPa, permeability: 1e-16 m^2, fluid: {viscosity: 1 cP}}
boundaries:
  x_min: {displacement: {x: 0 m}}
  x_max: {displacement: {x: 0 m}}
  y_min: {displacement: {y: 0 m}}
  y_max: {displacement: {y: 0 m}}
  z_min: {displacement: {x: 0 m, y: 0 m, z: 0 m}}
  z_max: {pore_pressure: 0 Pa}
  footing: {part_of: z_max, within: {x: [0 m, 2.5 m], y: [0 m, 2.5 m]}, normal_pressure: 1 MPa}
time_step: 250 s
time_scheme: backward-euler
times: [5000 s]
probes:
  surface: [0 m, 0 m, 10 m]
  below: [0 m, 0 m, 7.5 m]
