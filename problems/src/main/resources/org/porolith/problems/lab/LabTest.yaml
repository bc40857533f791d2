problem: lab-test
title: My tests
material:
  solid:
    model: weak-plane
    youngs_modulus: 25 GPa
    poisson_ratio: 0.22
    cohesion: 24 MPa
    friction_angle: 34 deg
    dilation_angle: 10 deg
    tensile_strength: 7 MPa
    weak_plane: {cohesion: 9 MPa, friction_angle: 25 deg, tensile_strength: 2 MPa}
tests:
  pull: {type: tension, bedding_angles: [0 deg, 90 deg], axial_extension: 0.05 %}
  confined:
    type: triaxial
    confining_pressures: [5 MPa, 25 MPa]
    bedding_angles: [0 deg, 15 deg, 30 deg, 45 deg, 60 deg, 75 deg, 90 deg]
    axial_shortening: 1 %
