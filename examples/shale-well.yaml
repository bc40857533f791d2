# The rock yields by the microplane law, so the report gives a breakout in place of a mud window. It takes about a minute.
problem: borehole
title: Breakout of a heated, inclined well in dipping, fissured shale (synthetic data)
well: {diameter: 8.5 in, depth: 2500 m, inclination: 55 deg, azimuth: 30 deg}
in_situ:
  vertical_stress: 58 MPa
  max_horizontal_stress: 54 MPa
  min_horizontal_stress: 42 MPa
  pore_pressure: 25 MPa
  temperature: 70 degC
material:
  solid:
    model: spherocylindrical-microplane
    preset: tournemire  # a starting point, not a calibrated rock
    bedding: {dip: 20 deg, dip_direction: 120 deg}
  pores:
    model: dual-porosity
    grain_bulk_modulus: 36 GPa
    block_compressibility_ratio: 0.9
    matrix: {porosity: 12 %, permeability: 50 nD}
    fissures: {porosity: 1 %, permeability: 500 nD, spacing: 30 cm}
    fluid: {bulk_modulus: 2.3 GPa, viscosity: 0.5 cP, volumetric_expansion: 5e-4 1/K}
  heat: {conductivity: 2.2 W/m/K, density: 2350 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 9e-6 1/K}
wall: {pressure: 1.15 g/cm^3, temperature: 100 degC, drainage: sealed-matrix}
times: [1 min, 1 h, 1 d]
