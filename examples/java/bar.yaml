# The plug-in joint law, in a bar of 100 mm^2. It bears 1000 N, and breaking it takes 0.02 J.
problem: fdem
title: A bar pulled apart (synthetic data)
motion: quasi-static
mesh:
  box: {size: [20 mm, 10 mm, 10 mm], cells: [2, 1, 1], element: tet4}
materials:
  all:
    density: 2500 kg/m^3
    solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.2}
    joints: {model: linear, tensile_strength: 10 MPa, energy: 200 J/m^2}
boundaries:
  x_min: {displacement: {x: 0 mm}}
  y_min: {displacement: {y: 0 mm}}
  z_min: {displacement: {z: 0 mm}}
  x_max: {velocity: {x: 0.001 mm/s}}
times: [5 s, 25 s, 50 s]
