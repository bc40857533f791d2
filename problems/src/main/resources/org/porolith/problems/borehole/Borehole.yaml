problem: borehole
title: My well
well: {diameter: 8.5 in, depth: 2500 m, inclination: 30 deg, azimuth: 45 deg}
in_situ:
  vertical_stress: 58 MPa
  max_horizontal_stress: 52 MPa
  min_horizontal_stress: 46 MPa
  pore_pressure: 25 MPa
  temperature: 90 degC
material:
  solid: {model: elastic, youngs_modulus: 15 GPa, poisson_ratio: 0.25}
  pores:
    model: single-porosity
    permeability: 50 nD
    porosity: 10 %
    grain_bulk_modulus: 38 GPa
    fluid: {viscosity: 0.5 cP, bulk_modulus: 2.3 GPa, volumetric_expansion: 5e-4 1/K}
  heat: {conductivity: 2 W/m/K, density: 2400 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 1e-5 1/K}
  strength: {criterion: mohr-coulomb, cohesion: 11 MPa, friction_angle: 30 deg, tensile_strength: 3 MPa}
wall: {pressure: 1.5 g/cm^3, temperature: 70 degC, drainage: permeable}
times: [1 min, 1 h, 1 d]
probes:
  side: {radius: 4.25 in, angle: 90 deg}
