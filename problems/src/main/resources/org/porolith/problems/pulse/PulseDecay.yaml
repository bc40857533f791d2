problem: pulse-decay
title: My planned test
temperature: 25 degC
sample: {length: 50 mm, diameter: 38 mm, porosity: 6 %, permeability: 500 nD}
fluid: {gas: nitrogen}
upstream: {volume: 10 cm^3, pressure: 7.3 MPa}
downstream: {volume: 10 cm^3, pressure: 7 MPa}
