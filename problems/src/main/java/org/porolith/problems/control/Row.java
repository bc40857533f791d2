package org.porolith.problems.control;

import java.util.Optional;
import org.apache.commons.math3.linear.RealVector;

/**
 * One step of the loop.
 *
 * @param time s
 * @param inputs without their disturbances
 * @param outputs with theirs, and without noise or delay
 * @param state the plant's, unless it is a simulation
 * @param target the input that the controller aims at, if it has one
 */
record Row(
        int step,
        double time,
        RealVector inputs,
        RealVector outputs,
        RealVector setPoints,
        Optional<RealVector> state,
        Optional<Estimate> estimate,
        Optional<Double> target) {
    /**
     * What the estimator found.
     *
     * @param error the root mean square over the scaled states; empty if the plant does not have those states
     */
    record Estimate(RealVector state, RealVector outputs, Optional<Double> error) {}
}
