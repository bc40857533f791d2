package org.porolith.control;

import org.apache.commons.math3.linear.RealMatrix;

/** A model with a state: what a controller or an estimator believes. Its outputs are linear in the state. */
public interface Dynamics {
    /** The state after a sample with some inputs held. It changes neither array. */
    double[] step(double[] state, double[] inputs);

    /** The derivatives of the outputs by the state. */
    RealMatrix c();

    /** The outputs in a state. */
    default double[] outputs(double[] state) {
        return c().operate(state);
    }

    /** How small departures from a state and some inputs behave; by central differences, unless it knows better. */
    default StateSpace linearised(double[] state, double[] inputs) {
        return new StateSpace(
                Matrices.slope(x -> step(x, inputs), state), Matrices.slope(u -> step(state, u), inputs), c());
    }

    /** Whether {@link #linearised} is the same everywhere. */
    default boolean isLinear() {
        return false;
    }
}
