# The well that managed-pressure.yaml, robust-well.yaml and wall-estimate.yaml control. It also runs alone.
problem: borehole
title: Heated vertical well in shale (synthetic data)
well: {diameter: 8.5 in, inclination: 0 deg}
in_situ:
  vertical_stress: 58 MPa
  max_horizontal_stress: 48 MPa
  min_horizontal_stress: 48 MPa
  pore_pressure: 25 MPa
  temperature: 70 degC
material:
  solid: {model: elastic, youngs_modulus: 12 GPa, poisson_ratio: 0.25}
  pores:
    model: single-porosity
    biot_coefficient: 0.8
    biot_modulus: 12 GPa
    porosity: 12 %
    permeability: 100 nD
    fluid: {viscosity: 0.5 cP, volumetric_expansion: 5e-4 1/K}
  heat: {conductivity: 2.2 W/m/K, density: 2350 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 9e-6 1/K}
wall: {pressure: 32 MPa, temperature: 100 degC, drainage: permeable}
times: [1 min, 1 h]
probes:
  wall: {radius: 4.25 in}
  near: {radius: 4.75 in}
  deep: {radius: 6 in}
