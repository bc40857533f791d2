package org.porolith.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Finds a state-space model from experiments, by the subspace method of Verhaegen and Dewilde (1992). */
public final class Moesp {
    private Moesp() {}

    /**
     * Fits one model to all the experiments. Inputs and outputs should be scaled to spreads that are alike.
     *
     * @param window the samples in a column of the Hankel matrices, which never straddles two experiments. One less than it,
     *     times the outputs, must reach the order
     */
    public static StateSpace identify(List<Experiment> experiments, int order, int window) {
        int outputs = experiments.get(0).outputs().getColumnDimension();
        int columns = experiments.stream()
                .mapToInt(one -> Math.max(0, one.samples() - window + 1))
                .sum();
        if (order < 1 || (window - 1) * outputs < order || columns <= order) {
            throw new IllegalArgumentException("a model of order " + order + " needs a longer window, or more samples");
        }
        // A window's first outputs follow its first inputs, so those count as part of its state. An effect that
        // lasts one sample, as an elastic one does, would otherwise not be seen.
        RealMatrix all = hankel(experiments, Experiment::inputs, window);
        RealMatrix u =
                all.getSubMatrix(0, columns - 1, all.getColumnDimension() / window, all.getColumnDimension() - 1);
        RealMatrix y = hankel(experiments, Experiment::outputs, window);
        // What the inputs do not explain is the free response. Unlike an LQ factorisation, this lets
        // an input be constant.
        RealMatrix free = y.subtract(u.multiply(Matrices.leastSquares(u, y)));
        RealMatrix observed =
                new SingularValueDecomposition(free).getV().getSubMatrix(0, window * outputs - 1, 0, order - 1);
        RealMatrix a = Matrices.leastSquares(
                observed.getSubMatrix(0, (window - 1) * outputs - 1, 0, order - 1),
                observed.getSubMatrix(outputs, window * outputs - 1, 0, order - 1));
        RealMatrix c = observed.getSubMatrix(0, outputs - 1, 0, order - 1);
        return new StateSpace(a, inputMatrix(experiments, a, c), c);
    }

    /** Its transpose: a row for each place of the window. */
    private static RealMatrix hankel(
            List<Experiment> experiments, Function<Experiment, RealMatrix> signals, int window) {
        return Matrices.ofRows(experiments.stream()
                .map(signals)
                .flatMap(one -> IntStream.rangeClosed(0, one.getRowDimension() - window)
                        .mapToObj(first -> IntStream.range(first, first + window)
                                .mapToObj(one::getRow)
                                .flatMapToDouble(Arrays::stream)
                                .toArray())));
    }

    /** From rest, the outputs are linear in the entries of B. The normal equations are small however many samples there are. */
    private static RealMatrix inputMatrix(List<Experiment> experiments, RealMatrix a, RealMatrix c) {
        int order = a.getRowDimension();
        int inputs = experiments.get(0).inputs().getColumnDimension();
        RealMatrix normal = MatrixUtils.createRealMatrix(order * inputs, order * inputs);
        RealVector right = new ArrayRealVector(order * inputs);
        for (Experiment experiment : experiments) {
            RealMatrix statePerEntry = MatrixUtils.createRealMatrix(order, order * inputs);
            for (int k = 0; k < experiment.samples(); k++) {
                statePerEntry = a.multiply(statePerEntry);
                for (int entry = 0; entry < order * inputs; entry++) {
                    statePerEntry.addToEntry(
                            entry / inputs, entry, experiment.inputs().getEntry(k, entry % inputs));
                }
                RealMatrix outputPerEntry = c.multiply(statePerEntry);
                normal = normal.add(outputPerEntry.transpose().multiply(outputPerEntry));
                right = right.add(
                        outputPerEntry.preMultiply(experiment.outputs().getRowVector(k)));
            }
        }
        RealVector entries = new SingularValueDecomposition(normal).getSolver().solve(right);
        return Matrices.ofRows(IntStream.range(0, order)
                .mapToObj(i -> entries.getSubVector(i * inputs, inputs).toArray()));
    }
}
