/**
 * Cracks in plane strain, by dislocations: {@link StaticCracks}, {@link CrackFlow} and {@link ThermalFracture}. All is SI, and
 * stress is positive in tension. At a tip, a positive K_II turns the crack clockwise.
 */
package org.porolith.fracture.cracks;
