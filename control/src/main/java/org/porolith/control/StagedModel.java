package org.porolith.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A model of a batch, whose plant changes as it goes: each sample has an output matrix of its own.
 *
 * @param dynamics how the state moves
 * @param outputs for the end of each sample
 * @param variances a row for each sample, of what the fit left of each output
 */
public record StagedModel(StateSpace dynamics, List<RealMatrix> outputs, RealMatrix variances) {
    /** Fits each sample's outputs to the states of a model, over experiments of one length. */
    public static StagedModel refit(StateSpace dynamics, List<Experiment> experiments) {
        List<RealMatrix> states =
                experiments.stream().map(one -> dynamics.states(one.inputs())).toList();
        List<RealMatrix> outputs = new ArrayList<>();
        RealMatrix variances = experiments.get(0).outputs().copy();
        for (int k = 0; k < variances.getRowDimension(); k++) {
            int sample = k;
            RealMatrix x = Matrices.ofRows(states.stream().map(one -> one.getRow(sample)));
            RealMatrix y = Matrices.ofRows(
                    experiments.stream().map(one -> one.outputs().getRow(sample)));
            RealMatrix fitted = Matrices.leastSquares(x, y);
            RealMatrix left = y.subtract(x.multiply(fitted));
            outputs.add(fitted.transpose());
            for (int j = 0; j < left.getColumnDimension(); j++) {
                variances.setEntry(k, j, Math.pow(left.getColumnVector(j).getNorm(), 2) / experiments.size());
            }
        }
        return new StagedModel(dynamics, List.copyOf(outputs), variances);
    }

    /** A row for the outputs at the end of each sample, from rest, given a row of inputs for each. */
    public RealMatrix respond(RealMatrix inputs) {
        RealMatrix states = dynamics.states(inputs);
        return Matrices.ofRows(IntStream.range(0, states.getRowDimension())
                .mapToObj(k -> outputs.get(k).operate(states.getRow(k))));
    }
}
