package org.porolith.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

    /** The axis that a vector of three components lies along; empty if it is zero or slants. */
    public static Optional<Axis> along(double[] vector) {
        List<Axis> axes =
                Arrays.stream(values()).filter(axis -> vector[axis.index] != 0).toList();
        return axes.size() == 1 ? Optional.of(axes.get(0)) : Optional.empty();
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
