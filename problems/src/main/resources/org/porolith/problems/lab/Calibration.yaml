problem: calibration
title: My calibration
material:
  solid: {model: mohr-coulomb, youngs_modulus: 20 GPa, poisson_ratio: 0.25, cohesion: 15 MPa, friction_angle: 30 deg}
data: {strengths: strengths.csv, axial_shortening: 3 %}
fit:
  cohesion: {min: 1 MPa, max: 60 MPa}
  friction_angle: {min: 10 deg, max: 55 deg}
