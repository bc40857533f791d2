package org.porolith.control;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * A linear limit, with a name for when it cannot be kept.
 *
 * @param name in the user's words
 * @param weights of the unknowns
 * @param least what their weighted sum must reach
 * @param exact whether it must equal that
 */
public record Limit(String name, RealVector weights, double least, boolean exact) {
    /** A weighted sum is at least a value. */
    public static Limit atLeast(String name, double[] weights, double value) {
        return new Limit(name, new ArrayRealVector(weights), value, false);
    }

    /** It is at most a value. */
    public static Limit atMost(String name, double[] weights, double value) {
        return new Limit(name, new ArrayRealVector(weights).mapMultiply(-1), -value, false);
    }

    /** It is a value. */
    public static Limit exactly(String name, double[] weights, double value) {
        return new Limit(name, new ArrayRealVector(weights), value, true);
    }
}
