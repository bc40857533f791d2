package org.porolith.fem.model;

/** A component of displacement. */
public enum Axis {
    /** The radius in axisymmetry. */
    X(0),
    /** The axis in axisymmetry. */
    Y(1),
    /** Out of the plane; only in generalised plane strain. */
    Z(2);

    private final int index;

    Axis(int index) {
        this.index = index;
    }

    /** The place of this component in a vector. */
    public int index() {
        return index;
    }
}
