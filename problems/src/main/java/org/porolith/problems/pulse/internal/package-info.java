/** The physics of a pulse-decay test, which its driver and {@code verify} share. Not part of the API. */
package org.porolith.problems.pulse.internal;
