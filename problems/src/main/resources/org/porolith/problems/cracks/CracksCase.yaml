problem: cracks
title: My crack
material:
  solid: {model: elastic, youngs_modulus: 20 GPa, poisson_ratio: 0.25}
far_field_stress: {xx: -20 MPa, yy: -30 MPa}
cracks:
  - {points: [[0 m, -5 m], [0 m, 5 m]], pressure: 21 MPa}
