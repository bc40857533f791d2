# The lined cavern of Shen et al., with their sizes and temperatures. Their material data are not available,
# so all of those, and the ground stress, are assumed. The linings have no strength, and so cannot crack.
problem: thermal-fracture
title: Cracks from the corners of an LNG cavern (synthetic data)
material:
  solid: {model: elastic, youngs_modulus: 37.5 GPa, poisson_ratio: 0.25}
  heat: {conductivity: 2.7 W/m/K, density: 2650 kg/m^3, specific_heat: 800 J/kg/K, linear_expansion: 8e-6 1/K}
  strength:
    tensile_strength: 10 MPa
    cohesion: 40 MPa
    friction_angle: 35 deg
    fracture_toughness: 2 MPa*m^0.5
    shear_fracture_toughness: 6 MPa*m^0.5
initial: {temperature: 25 degC}
far_field_stress: {xx: -6 MPa, yy: -6 MPa}
openings:
  - polygon: [[-2.8 m, -2.8 m], [2.8 m, -2.8 m], [2.8 m, 2.8 m], [-2.8 m, 2.8 m]]
    linings:
      - name: concrete
        thickness: 0.4 m
        material:
          solid: {model: elastic, youngs_modulus: 25 GPa, poisson_ratio: 0.2}
          heat: {conductivity: 1.7 W/m/K, density: 2400 kg/m^3, specific_heat: 900 J/kg/K, linear_expansion: 1e-5 1/K}
      - name: insulation
        thickness: 0.4 m
        material:
          solid: {model: elastic, youngs_modulus: 0.1 GPa, poisson_ratio: 0.2}
          heat: {conductivity: 0.2 W/m/K, density: 400 kg/m^3, specific_heat: 1000 J/kg/K, linear_expansion: 1e-5 1/K}
    wall: {temperature: -160 degC}
initiation: {crack_length: 0.3 m}
growth: {increment: 0.2 m, max_extension: 12 m}
times: [30 d, 120 d, 240 d]
probes: {concrete: [2.6 m, 0 m], rock: [3.2 m, 0 m]}
