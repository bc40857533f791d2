problem: model
title: The foot of a heated well in fissured shale (synthetic data)
geometry: three-dimensional
mesh: {file: well.msh}
materials:
  rock:
    solid: {model: elastic, youngs_modulus: 9.5 GPa, poisson_ratio: 0.25}
    pores:
      model: dual-porosity
      grain_bulk_modulus: 10 GPa
      block_compressibility_ratio: 0.9
      matrix: {porosity: 0.15, permeability: 5e-20 m^2}
      fissures: {porosity: 0.015, permeability: 5e-19 m^2, spacing: 0.03 m, sets: 1}
      fluid: {bulk_modulus: 4.3 GPa, viscosity: 1 cP, volumetric_expansion: 4.5e-4 1/K}
    heat: {conductivity: 2.65 W/m/K, density: 1980 kg/m^3, specific_heat: 837 J/kg/K, linear_expansion: 6e-6 1/K}
initial:
  stress: {xx: -25 MPa, yy: -22 MPa, zz: -29 MPa}
  pore_pressure: 9.8 MPa
  temperature: 50 degC
boundaries:
  x_min: {displacement: {x: 0 m}}
  x_max: {displacement: {x: 0 m}}
  y_min: {displacement: {y: 0 m}}
  y_max: {displacement: {y: 0 m}}
  z_min: {displacement: {z: 0 m}}
  z_max: {displacement: {z: 0 m}}
  wall: {normal_pressure: 12 MPa, pore_pressure: 12 MPa, fissure_pressure: 12 MPa, temperature: 100 degC}
time_step: 1 h
times: [10 h]
probes:
  wall: [0.1 m, 0 m, 9 m]
  beside: [0.15 m, 0.15 m, 9 m]
  below: [0 m, 0 m, 6.8 m]
