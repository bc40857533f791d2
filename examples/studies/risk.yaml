# How likely the well is to fail, given what is not known. It fails where its failure index passes 1.
title: The chance of a breakout (synthetic data)
case: well.yaml
sample:
  count: 200
  seed: 1
  inputs:
    in_situ.pore_pressure: {normal: {mean: 25 MPa, deviation: 1 MPa}}
    in_situ.max_horizontal_stress: {uniform: {min: 57 MPa, max: 65 MPa}}
    material.strength.cohesion: {log_uniform: {min: 7 MPa, max: 14 MPa}}
collect: [failure.index, mud_window.collapse_density in g/cm^3, mud_window.open]
limits: {failure.index: 1}
