problem: fdem
title: My specimen
motion: quasi-static
mesh:
  polygon: {outline: [[0 mm, 0 mm], [40 mm, 0 mm], [40 mm, 20 mm], [0 mm, 20 mm]], cell_size: 4 mm}
  extrusion: {thickness: 4 mm}
materials:
  all:
    density: 2500 kg/m^3
    solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.2}
    joints: {tensile_strength: 5 MPa, cohesion: 20 MPa, friction_angle: 30 deg, opening_energy: 15 J/m^2, sliding_energy: 150 J/m^2}
    weibull: {modulus: 10}
contact: {friction_coefficient: 0.6}
boundaries:
  x_min: {displacement: {x: 0 mm, y: 0 mm, z: 0 mm}}
  x_max: {velocity: {x: 0.001 mm/s}}
times: [5 s, 25 s]
