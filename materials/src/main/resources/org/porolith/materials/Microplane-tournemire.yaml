# Tournemire shale after Li, Caner, Chau and Bažant (2017), where it differs from Longmaxi. It too is a starting point.
preset: longmaxi
youngs_modulus_parallel: 19.3 GPa
youngs_modulus_normal: 10 GPa
poisson_ratio_parallel: 0.15
poisson_ratio_normal: 0.24
shear_modulus_normal: 5.5 GPa
strain_scale: 2.9e-4
friction: {limit: 140}
volumetric: {strength: 6.5, hardening: 36}
cylinder: {compression_ratio: 0.5}
