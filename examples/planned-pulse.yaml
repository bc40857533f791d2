# Without a record, pulse-decay predicts one: use that to choose the reservoirs and the length of a test.
problem: pulse-decay
title: A planned methane test on shale (synthetic data)
temperature: 35 degC
sample: {length: 2 in, diameter: 1.5 in, porosity: 5.5 %, permeability: 4 µD, bulk_density: 2.45 g/cm^3}
fluid: {gas: methane}
sorption:
  model: unsteady
  langmuir_volume: 2.5 cm^3/g
  langmuir_pressure: 5 MPa
  adsorbed_density: 374 kg/m^3
  fracture_porosity: 0.8 %
  diffusion_coefficient: 4e-12 m^2/s
upstream: {volume: 8 cm^3, pressure: 3.3 MPa}
downstream: {volume: 6 cm^3, pressure: 3 MPa}
