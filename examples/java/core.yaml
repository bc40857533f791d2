# The plug-in solid, in a core whose change of volume has a closed form.
problem: model
title: A core squeezed from all sides (synthetic data)
geometry: axisymmetric
mesh:
  rectangle: {size: [25 mm, 50 mm], cells: [2, 4]}
materials:
  all:
    solid: {model: cracked-rock, bulk_modulus: 2 GPa, shear_modulus: 3 GPa, stiffening: 200}
boundaries:
  y_min: {displacement: {y: 0 m}}
  x_max: {normal_pressure: {table: [[0 s, 0 MPa], [60 s, 60 MPa]]}}
  y_max: {normal_pressure: {table: [[0 s, 0 MPa], [60 s, 60 MPa]]}}
times: [5 s, 10 s, 20 s, 40 s, 60 s]
probes:
  top: [0 mm, 50 mm]
