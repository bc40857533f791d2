/**
 * Finite-discrete elements: tetrahedra tied by joints, which break and then meet in contact. Describe an {@link FdemModel}, step an
 * {@link Fdem}, and read its {@link Bodies}. All is SI, and stress is positive in tension.
 */
package org.porolith.fracture.fdem;
