# A slab is pressed between rough platens, through its peak and into fragments. Its joints vary in strength; another seed gives another specimen.
problem: fdem
title: Uniaxial compression into fragments (synthetic data)
motion: quasi-static
mesh:
  polygon: {outline: [[0 mm, 0 mm], [50 mm, 0 mm], [50 mm, 100 mm], [0 mm, 100 mm]], cell_size: 6 mm}
  extrusion: {thickness: 6 mm}
materials:
  all:
    density: 2500 kg/m^3
    solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.2}
    joints: {tensile_strength: 5 MPa, cohesion: 15 MPa, friction_angle: 30 deg, opening_energy: 10 J/m^2, sliding_energy: 100 J/m^2, penalty: 30}
    weibull: {modulus: 8, seed: 1}
contact: {friction_coefficient: 0.5}
boundaries:
  z_min: {displacement: {z: 0 mm}}  # a plane of symmetry
  y_min: {displacement: {x: 0 mm, y: 0 mm}}
  y_max: {displacement: {x: 0 mm}, velocity: {y: -0.001 mm/s}}
tolerance: 2 %
times: [150 s, 400 s]
