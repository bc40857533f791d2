/** Dense algebra for the built-in engines. Not part of the API. */
package org.porolith.fem.solver.internal;
