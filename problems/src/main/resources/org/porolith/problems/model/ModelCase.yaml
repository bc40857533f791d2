problem: model
title: Consolidation under a strip footing (synthetic data)
geometry: plane-strain
mesh:
  rectangle: {size: [10 m, 6 m], cells: [30, 30], element: quad9, grading: [1, 0.1]}
materials:
  all:
    solid: {model: elastic, youngs_modulus: 40 MPa, poisson_ratio: 0.3}
    pores: {model: single-porosity, biot_coefficient: 1, biot_modulus: 5 GPa, permeability: 0.1 mD, fluid: {viscosity: 1 cP}}
boundaries:
  x_min: {displacement: {x: 0 m}}
  x_max: {displacement: {x: 0 m}}
  y_min: {displacement: {x: 0 m, y: 0 m}}
  y_max: {pore_pressure: 0 kPa}
  footing: {part_of: y_max, within: {x: [0 m, 2 m]}, normal_pressure: 100 kPa}
times: [1 h, 1 d, 30 d]
probes:
  surface: [0 m, 6 m]
  below: [0 m, 4 m]
