problem: control
title: A reduced model of the cooled inclined well in fissured shale
sample_time: 20 s
duration: 1200 s
plant:
  model: simulation
  case: cases/cooled-inclined-fissured.yaml
  inputs: {mud_pressure: wall.pressure, mud_temperature: wall.temperature}
  outputs:
    hoop_stress: {probe: r1.05-a40, quantity: effective_stress_tt}
    pore_pressure: {probe: r1.2-a0, quantity: pore_pressure}
    fissure_pressure: {probe: r1.2-a130, quantity: fissure_pressure}
    temperature: {probe: r1.2-a0, quantity: temperature}
design_model: {model: reduced, order: 16}
