package org.porolith.problems.internal;

/** The {@code stabilization} of a case. */
public enum Stabilization {
    /** Lumps the storage, so that a short step makes no overshoot next to a drained face. */
    LUMPED,
    /** The plain Galerkin method. */
    NONE
}
