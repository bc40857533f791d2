/** The matrices that the kernel assembles and the built-in solvers take. Not part of the API. */
package org.porolith.fem.internal.sparse;
