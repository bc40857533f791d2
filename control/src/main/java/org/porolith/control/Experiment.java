package org.porolith.control;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * One run of a plant from rest, in deviations from that.
 *
 * @param inputs a row for each sample
 * @param outputs a row for each sample, read at its end
 */
public record Experiment(RealMatrix inputs, RealMatrix outputs) {
    /** Checks that the two have the same samples. */
    public Experiment {
        if (inputs.getRowDimension() != outputs.getRowDimension()) {
            throw new IllegalArgumentException("the inputs and the outputs must have a row for each sample");
        }
    }

    /** Drives a plant from its present state, and leaves it in that. */
    public static Experiment on(Plant plant, RealMatrix inputs) {
        Plant.Saved start = plant.save();
        RealVector rest = new ArrayRealVector(plant.outputs());
        RealMatrix outputs = MatrixUtils.createRealMatrix(inputs.getRowDimension(), rest.getDimension());
        for (int k = 0; k < inputs.getRowDimension(); k++) {
            plant.advance(inputs.getRow(k));
            outputs.setRowVector(k, new ArrayRealVector(plant.outputs()).subtract(rest));
        }
        start.restore();
        return new Experiment(inputs, outputs);
    }

    /** The number of samples. */
    public int samples() {
        return inputs.getRowDimension();
    }
}
