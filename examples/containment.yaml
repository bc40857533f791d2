# Will the fracture stay in its layer? Its lower tip has entered a softer shale, which is pressed harder.
# Compare the two tips: that in the shale has the lower K_I, so the fracture grows upwards.
problem: cracks
title: A hydraulic fracture that has entered the shale below (synthetic data)
material:
  solid: {model: elastic, youngs_modulus: 30 GPa, poisson_ratio: 0.2}
far_field_stress: {xx: -30 MPa, yy: -45 MPa}
lower_half_plane:
  interface_y: 0 m
  material:
    solid: {model: elastic, youngs_modulus: 12 GPa, poisson_ratio: 0.3}
  far_field_stress: {xx: -32 MPa}
cracks:
  - {points: [[0 m, -1 m], [0 m, 19 m]], pressure: 30.7 MPa}
