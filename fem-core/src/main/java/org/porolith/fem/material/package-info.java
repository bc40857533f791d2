/**
 * What the kernel asks of a material: a point law for the solid, and the coefficients of the scalar fields.
 *
 * <p>Stress and strain are positive in tension, pore pressure in compression. All values are SI.
 */
package org.porolith.fem.material;
