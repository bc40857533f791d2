# Fits a plug's permeability to the log in pulse-decay.csv, and gives its interval.
problem: pulse-decay
title: The permeability of a sandstone plug to nitrogen (synthetic data)
temperature: 24 degC
sample: {length: 48.6 mm, diameter: 25.3 mm, porosity: 6 %}
fluid: {gas: nitrogen}
upstream: {volume: 6.2 cm^3}
downstream: {volume: 5.8 cm^3}
record: pulse-decay.csv
fit: [permeability, porosity]
uncertainty: {length: 0.1 mm, diameter: 0.05 mm, upstream_volume: 0.1 cm^3, downstream_volume: 0.1 cm^3, relative_viscosity: 1 %}
