package org.porolith.problems.pulse.internal;

/** How a core stores gas. */
public enum Storage {
    /** In its pores alone. */
    NONE,
    /** Also adsorbed, at once. */
    EQUILIBRIUM,
    /** In fractures, and in a matrix that follows them at a rate proportional to the difference. */
    PSEUDO_STEADY,
    /** In fractures, and in spheres of matrix that it diffuses into. */
    UNSTEADY;

    /** Whether there is a matrix with a pressure of its own. */
    public boolean hasMatrix() {
        return this == PSEUDO_STEADY || this == UNSTEADY;
    }
}
