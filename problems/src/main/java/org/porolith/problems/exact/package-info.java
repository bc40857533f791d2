/**
 * Exact solutions, to check a model against. Most take the {@link org.porolith.fem.material.Medium} of the model, as
 * {@code model.medium(0)} gives it, which must be linear and isotropic. They use none of the kernel's numerics.
 *
 * <p>All values are SI, and stress is positive in tension. Loads start at time 0 and then stay. Unless a class says
 * otherwise, its results are changes from the initial state. Those in time are Laplace transforms, inverted to about
 * eight digits.
 */
package org.porolith.problems.exact;
