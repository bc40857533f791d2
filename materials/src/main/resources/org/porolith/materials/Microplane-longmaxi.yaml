# Longmaxi shale after Li, Caner, Chau and Bažant (2017). A starting point: the values that are not the paper's were tuned to
# the ranges in its figures, not to measurements. The manual's page on solids says which they are.
youngs_modulus_parallel: 28.2 GPa
youngs_modulus_normal: 24.2 GPa
poisson_ratio_parallel: 0.11
poisson_ratio_normal: 0.138
shear_modulus_normal: 13.5 GPa
sphere_fraction: 0.5
tension_scale: 1
strain_scale: 2.55e-4
normal_tension: {strength: 0.2, plateau: 2.5, softening: 2.5, confinement_ductility: 70}
deviatoric_tension: {strength: 3.7, plateau: 1.3, softening_ratio: 0.35}
deviatoric_compression: {strength: 8, plateau: 1.2, softening: 50}
friction: {coefficient: 1.25, cohesion: 0.28, cohesion_loss: 5, limit: 260}
volumetric: {strength: 7.1, hardening: 28.2}
cylinder:
  compression_ratio: 6
  compression_plateau: 3.1
  compression_hardening: 9.5
  tension_plateau_scale: 1
  friction_scale: 0.05
  cohesion_scale: 1
unloading: {volumetric_strain: 0.02, volumetric_stress: 0.01, secant_share: 0.4}
orientation: {tension: [1, 0.7], compression: [1.15, 0, 0.25, 2.4], shear: 0}
