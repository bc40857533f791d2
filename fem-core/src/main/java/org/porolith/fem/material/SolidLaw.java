package org.porolith.fem.material;

/**
 * The skeleton's effective stress at one point. The kernel takes off thermal strain and adds the pore pressures.
 *
 * <p>A law keeps nothing itself: its history is in the point, which the kernel restores when a step is cut. Several
 * threads call it at once, each with a point of its own. A model
 * whose laws are all plain {@link Stiffness}es is linear, and is assembled only once.
 */
public interface SolidLaw {
    /** The stiffness for small changes from the initial state. */
    Stiffness elasticStiffness();

    /** Advances the point's stress and state, which arrive as they were at the start of the step, and sets its tangent. */
    void update(MaterialPoint point);

    /** How many numbers the law keeps at a point. */
    default int stateSize() {
        return 0;
    }

    /** Sets the state, which arrives as zeros, to suit the point's initial effective stress. */
    default void initialise(MaterialPoint point) {}

    /** Whether the tangent is always symmetric, which halves the work of solving. */
    default boolean hasSymmetricTangent() {
        return false;
    }

    /** Whether {@link #update} sets the tangent. If not, the kernel iterates on the elastic stiffness, and accelerates that. */
    default boolean hasTangent() {
        return true;
    }

    /** Whether it is the same in every direction, which can spare a driver a dimension. */
    default boolean isIsotropic() {
        return false;
    }

    /**
     * Whether it can yield. The kernel then applies loads in increments, searches along Newton's steps, and keeps the cells
     * from locking. The results show what {@link #yielding} gives.
     */
    default boolean yields() {
        return false;
    }

    /** What the results show of a point's state. */
    default Yielding yielding(double[] state) {
        return Yielding.NONE;
    }
}
