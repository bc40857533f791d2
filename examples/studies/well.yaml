# The well that the two studies here vary. Its rock is dry and its wall is sealed, so a run takes a moment.
problem: borehole
title: A sealed well in a strike-slip field (synthetic data)
well: {diameter: 8.5 in, depth: 2500 m, inclination: 40 deg, azimuth: 60 deg}
in_situ: {vertical_stress: 56 MPa, max_horizontal_stress: 61 MPa, min_horizontal_stress: 45 MPa, pore_pressure: 25 MPa}
material:
  solid: {model: elastic, youngs_modulus: 18 GPa, poisson_ratio: 0.25}
  strength: {criterion: mohr-coulomb, cohesion: 10 MPa, friction_angle: 32 deg, tensile_strength: 3 MPa}
wall: {pressure: 1.58 g/cm^3}
