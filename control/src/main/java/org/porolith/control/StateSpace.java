package org.porolith.control;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A linear model in samples: the next state is A x + B u, and the outputs are C x.
 *
 * @param a A
 * @param b B
 * @param c C
 */
public record StateSpace(RealMatrix a, RealMatrix b, RealMatrix c) {
    /** Checks that the sizes fit. */
    public StateSpace {
        if (!a.isSquare()
                || b.getRowDimension() != a.getRowDimension()
                || c.getColumnDimension() != a.getRowDimension()) {
            throw new IllegalArgumentException("A must be square, with as many rows as B has, and as C has columns");
        }
    }

    /** The number of states. */
    public int order() {
        return a.getRowDimension();
    }

    /** The state after a sample. */
    public RealVector next(RealVector state, double... inputs) {
        return a.operate(state).add(new ArrayRealVector(b.operate(inputs), false));
    }

    /** A row for the state at the end of each sample, from rest, given a row of inputs for each. */
    public RealMatrix states(RealMatrix inputs) {
        RealMatrix states = MatrixUtils.createRealMatrix(inputs.getRowDimension(), order());
        RealVector state = new ArrayRealVector(order());
        for (int k = 0; k < inputs.getRowDimension(); k++) {
            state = next(state, inputs.getRow(k));
            states.setRowVector(k, state);
        }
        return states;
    }

    /** This model, taken as continuous, with its inputs held over samples of some units of time. */
    public StateSpace sampled(double sample) {
        int n = order();
        RealMatrix both = Matrices.zero(n + b.getColumnDimension(), n + b.getColumnDimension());
        both.setSubMatrix(a.getData(), 0, 0);
        both.setSubMatrix(b.getData(), 0, n);
        RealMatrix held = Matrices.exponential(both.scalarMultiply(sample));
        return new StateSpace(
                held.getSubMatrix(0, n - 1, 0, n - 1),
                held.getSubMatrix(0, n - 1, n, held.getColumnDimension() - 1),
                c);
    }

    /** The size of the largest pole. Under 1, the model is stable. */
    public double spectralRadius() {
        return Matrices.spectralRadius(a);
    }

    /** This model as a plant, at rest. */
    public Plant plant() {
        return Design.of(this).plant();
    }
}
