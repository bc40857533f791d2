problem: thermal-fracture
title: My cooled opening
material:
  solid: {model: elastic, youngs_modulus: 30 GPa, poisson_ratio: 0.25}
  heat: {conductivity: 2.5 W/m/K, density: 2600 kg/m^3, specific_heat: 850 J/kg/K, linear_expansion: 8e-6 1/K}
  strength: {tensile_strength: 8 MPa, fracture_toughness: 1.5 MPa*m^0.5}
initial: {temperature: 20 degC}
far_field_stress: {xx: -10 MPa, yy: -4 MPa}
openings:
  - circle: {centre: [0 m, 0 m], radius: 1 m}
    wall: {temperature: -25 degC}
initiation: {crack_length: 0.1 m}
growth: {increment: 0.1 m}
times: [1 d, 10 d]
probes: {shoulder: [0.9 m, 0.9 m], roof: [0 m, 1.2 m]}
