# The rock round a tunnel yields as its support is taken away.
problem: model
title: The yielded ring round a deep tunnel (synthetic data)
geometry: plane-strain
mesh:
  polygon:
    outline: [[-60 m, -60 m], [60 m, -60 m], [60 m, 60 m], [-60 m, 60 m]]
    cell_size: 20 m
    inclusions:
      tunnel: {centre: [0 m, 0 m], radius: 3 m, cell_size: 0.35 m}
materials:
  all:
    solid:
      model: mohr-coulomb
      youngs_modulus: 8 GPa
      poisson_ratio: 0.3
      cohesion: 4 MPa
      friction_angle: 32 deg
      dilation_angle: 10 deg
initial:
  stress: {xx: -20 MPa, yy: -26 MPa, zz: -20 MPa}
boundaries:
  outer: {displacement: {x: 0 m, y: 0 m}}
stages:
  - {name: excavation, until: 1 d, remove: [tunnel]}
probes:
  crown: [0 m, 3 m]
  wall: [3 m, 0 m]
view: {x: [-9 m, 9 m], y: [-9 m, 9 m]}
