package org.porolith.materials;

import org.porolith.input.Family;

/**
 * What ties two tetrahedra of a finite-discrete model. Inside Coulomb's line and its tension cut-off a joint is a spring. Once one
 * of its points has left those, {@link #update} gives all its stresses. Its energy is counted as if it unloaded towards no
 * opening, and with its first stiffness in shear.
 */
@Family(value = "model", otherwise = "cohesive")
public interface JointLaw {
    /** Pa, as a magnitude. */
    double tensileStrength();

    /** Pa. */
    double cohesion();

    /** rad. */
    double frictionAngle();

    /** The spring's stiffness over that of the rock beside it. */
    double penalty();

    /** How many numbers it keeps at a point. They start as zeros. */
    int stateSize();

    /** Advances a point's state to its new gap, and sets its stresses and its damage. It runs on many threads, and should not allocate. */
    void update(JointPoint point);

    /** The law between a region with this one and a region with another. */
    default JointLaw beside(JointLaw other) {
        return other.tensileStrength() < tensileStrength() ? other : this;
    }
}
