package org.porolith.fem.model;

import java.util.List;
import java.util.Locale;

/** A component of displacement. */
public enum Axis {
    /** The radius in axisymmetry. */
    X(0),
    /** The axis in axisymmetry. */
    Y(1),
    /** In three dimensions, and out of the plane in generalised plane strain. */
    Z(2);

    private final int index;

    Axis(int index) {
        this.index = index;
    }

    /** The axis with an index from 0 to 2. */
    public static Axis of(int index) {
        return List.of(X, Y, Z).get(index);
    }

    /** The name as a case file has it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The place of this component in a vector. */
    public int index() {
        return index;
    }
}
