# Fits a solid to the triaxial tests in calibration.csv, and gives each value with its interval.
problem: calibration
title: A bedded rock's strength from triaxial tests (synthetic data)
material:
  solid:
    model: weak-plane
    youngs_modulus: 22 GPa
    poisson_ratio: 0.25
    cohesion: 15 MPa
    friction_angle: 30 deg
    weak_plane: {cohesion: 5 MPa, friction_angle: 20 deg}
data: {strengths: calibration.csv, axial_shortening: 2 %}
fit:
  cohesion: {min: 5 MPa, max: 50 MPa}
  friction_angle: {min: 15 deg, max: 50 deg}
  weak_plane.cohesion: {min: 1 MPa, max: 30 MPa}
  weak_plane.friction_angle: {min: 5 deg, max: 45 deg}
