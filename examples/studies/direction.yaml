# Which way to drill: the lightest and the heaviest mud for every direction of the well, as polar plots.
title: Mud weight by the direction of the well (synthetic data)
case: well.yaml
grid:
  well.inclination: [0 deg, 15 deg, 30 deg, 45 deg, 60 deg, 75 deg, 90 deg]
  well.azimuth: [0 deg, 15 deg, 30 deg, 45 deg, 60 deg, 75 deg, 90 deg, 105 deg, 120 deg, 135 deg, 150 deg, 165 deg,
    180 deg, 195 deg, 210 deg, 225 deg, 240 deg, 255 deg, 270 deg, 285 deg, 300 deg, 315 deg, 330 deg, 345 deg]
collect: [mud_window.collapse_density in g/cm^3, mud_window.fracture_density in g/cm^3]
