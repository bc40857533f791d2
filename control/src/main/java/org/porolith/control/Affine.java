package org.porolith.control;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * A linear model about inputs and outputs that are not 0: the next state is A x + B (u - u0) + a drift, and y = y0 + C x.
 *
 * @param model A, B and C
 * @param inputOffset u0
 * @param outputOffset y0
 * @param drift what moves the state when the inputs stay at u0
 */
public record Affine(StateSpace model, RealVector inputOffset, RealVector outputOffset, RealVector drift)
        implements Dynamics {
    /** One with no offsets and no drift. */
    static Affine of(StateSpace model) {
        return new Affine(
                model,
                new ArrayRealVector(model.b().getColumnDimension()),
                new ArrayRealVector(model.c().getRowDimension()),
                new ArrayRealVector(model.order()));
    }

    @Override
    public double[] step(double[] state, double[] inputs) {
        return model.next(new ArrayRealVector(state, false), MathArrays.ebeSubtract(inputs, inputOffset.toArray()))
                .add(drift)
                .toArray();
    }

    @Override
    public RealMatrix c() {
        return model.c();
    }

    @Override
    public double[] outputs(double[] state) {
        return MathArrays.ebeAdd(model.c().operate(state), outputOffset.toArray());
    }

    @Override
    public StateSpace linearised(double[] state, double[] inputs) {
        return model;
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
