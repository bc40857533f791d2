# Cold water goes in at one well and comes out at the other. The flow carries the heat.
problem: model
title: A cold front between two geothermal wells (synthetic data)
geometry: plane-strain
mesh:
  rectangle: {size: [900 m, 400 m], cells: [72, 32], element: quad4, origin: [-450 m, 0 m]}
materials:
  all:
    pores:
      model: single-porosity
      porosity: 20 %
      permeability: 300 mD
      fluid: {viscosity: 0.5 cP, bulk_modulus: 2.3 GPa, volumetric_expansion: 5e-4 1/K, density: 990 kg/m^3, specific_heat: 4180 J/kg/K}
    heat: {conductivity: 2.5 W/m/K, density: 2300 kg/m^3, specific_heat: 1100 J/kg/K}
heat_advection: true
initial: {temperature: 80 degC, pore_pressure: 20 MPa}
boundaries:
  y_max: {pore_pressure: 20 MPa}
sources:    # half of each well, for each metre of the aquifer
  - {at: [-150 m, 0 m], fluid: 8 m^3/d, temperature: 35 degC}
  - {at: [150 m, 0 m], fluid: -8 m^3/d}
times: [2 yr, 10 yr, 25 yr]
time_tolerance: 0.005
probes:
  midway: [0 m, 0 m]
  producer: [150 m, 0 m]
