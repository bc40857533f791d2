/** Sparse matrices, and the linear solvers that a simulation can use. */
package org.porolith.fem.solver;
