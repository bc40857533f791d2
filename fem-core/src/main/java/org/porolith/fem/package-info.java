/** Runs a {@link org.porolith.fem.model.Model} through time. */
package org.porolith.fem;
