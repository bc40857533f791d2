# The ring of Yan et al. (2019), warmed at its rim by 0.01 K each second. The hole is then in tension, and cracks run outwards from it.
# They stop short of the hot rim, which is in compression, and one breaks through when the heat is turned down.
# The strengths in shear, the energies and the friction are assumed. It takes some minutes.
problem: fdem
title: A ring heated from outside (synthetic data)
motion: quasi-static
mesh:
  polygon: {radius: 150 mm, cell_size: 9.5 mm, holes: {inner: {centre: [0 mm, 0 mm], radius: 20 mm, cell_size: 4 mm}}}
  extrusion: {thickness: 25 mm, layers: 3}
materials:
  all:
    solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.2}
    heat: {conductivity: 4.2 W/m/K, density: 2500 kg/m^3, specific_heat: 880 J/kg/K, linear_expansion: 1e-5 1/K}
    joints: {tensile_strength: 10 MPa, cohesion: 30 MPa, friction_angle: 35 deg, opening_energy: 10 J/m^2, sliding_energy: 100 J/m^2}
contact: {friction_coefficient: 0.7}
initial: {temperature: 25 degC}
boundaries:
  z_min: {displacement: {z: 0 mm}}
  z_max: {displacement: {z: 0 mm}}
  inner: {temperature: 25 degC}
  outer: {temperature: {table: [[0 s, 25 degC], [20000 s, 225 degC], [23000 s, 125 degC]]}}
tolerance: 3 %
times: [8000 s, 20000 s, 23000 s]
