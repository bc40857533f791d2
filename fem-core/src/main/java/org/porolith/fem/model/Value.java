package org.porolith.fem.model;

/** A quantity that may vary from place to place and in time. A {@link History} is one that is the same everywhere. */
@FunctionalInterface
public interface Value {
    /** The value at x, y and z in m, and a time in s. It must not change the array. */
    double at(double[] position, double time);

    /** The times in s at which the slope may change. Steps land on them. */
    default double[] kinks() {
        return new double[0];
    }
}
