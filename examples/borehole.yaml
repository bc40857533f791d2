# Which mud keeps this well stable, from a minute to a day after drilling? The report gives the window and where the rock fails.
problem: borehole
title: Heated, inclined well in fissured shale (synthetic data)
well: {diameter: 8.5 in, depth: 2500 m, inclination: 55 deg, azimuth: 30 deg}
in_situ:
  vertical_stress: 58 MPa
  max_horizontal_stress: 54 MPa
  min_horizontal_stress: 47 MPa
  pore_pressure: 25 MPa
  temperature: 70 degC
material:
  solid: {model: elastic, youngs_modulus: 12 GPa, poisson_ratio: 0.25}
  pores:
    model: dual-porosity
    grain_bulk_modulus: 36 GPa
    block_compressibility_ratio: 0.9
    matrix: {porosity: 12 %, permeability: 50 nD}
    fissures: {porosity: 1 %, permeability: 500 nD, spacing: 30 cm}
    fluid: {bulk_modulus: 2.3 GPa, viscosity: 0.5 cP, volumetric_expansion: 5e-4 1/K}
  heat: {conductivity: 2.2 W/m/K, density: 2350 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 9e-6 1/K}
  strength: {criterion: mohr-coulomb, cohesion: 13 MPa, friction_angle: 30 deg, tensile_strength: 3 MPa}
wall: {pressure: 1.55 g/cm^3, temperature: 100 degC, drainage: sealed-matrix}
times: [1 min, 1 h, 1 d]
