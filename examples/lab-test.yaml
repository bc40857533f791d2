# Triaxial tests on one material point, to see what a solid does before it goes into a well or a model.
problem: lab-test
title: The Longmaxi preset of the microplane model
material:
  solid: {model: spherocylindrical-microplane, preset: longmaxi}  # a starting point, not a calibrated rock
tests:
  confined:
    type: triaxial
    confining_pressures: [0 MPa, 60 MPa]
    bedding_angles: [0 deg, 15 deg, 30 deg, 45 deg, 60 deg, 75 deg, 90 deg]
    axial_shortening: 3 %
  cycles: {type: uniaxial, axial_shortening: [0.6 %, 0.3 %, 1.2 %]}
  pull:
    type: tension
    bedding_angles: [0 deg, 15 deg, 30 deg, 45 deg, 60 deg, 75 deg, 90 deg]
    axial_extension: 0.15 %
  squeeze: {type: hydrostatic, pressure: [300 MPa, 0 MPa]}
