package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.fem.model.History;

/**
 * Turns solutions for some real Laplace parameters s into the solution at a time. Diffusion is a sum of modes that each follow a
 * load with a rate λ, and that show as λ/(s + λ). Weights that give every such mode give their sum, so they are fitted by least
 * squares over all λ. The fit is good to about 1e-4.
 */
final class Rates {
    /** The root of each s is so many steps of the {@link Bessel} table above the last. */
    static final int STRIDE = 30;

    private static final double SPACING = 2 * STRIDE * Bessel.STEP;
    private static final double SLOWEST = 0.05;
    private static final double FASTEST = 150;
    private static final int MOST = 70;
    private static final double MODE_SPACING = 0.25;
    private static final double DAMPING = 1e-7;

    final double least;
    final int count;

    /** For loads whose changes are from one age to another, in s. */
    Rates(double youngest, double oldest) {
        least = SLOWEST / oldest;
        count = Math.min(MOST, 1 + (int) Math.ceil(Math.log(FASTEST / youngest / least) / SPACING));
    }

    private double at(double index) {
        return least * Math.exp(SPACING * index);
    }

    /** By load, then by s. */
    double[][] weights(List<History> loads, double time) {
        double[][] weights = new double[loads.size()][count];
        if (time > 0) {
            int first = Math.max(0, Math.min(count - 14, (int) (Math.log(SLOWEST / time / least) / SPACING)));
            double[] modes = DoubleStream.iterate(
                            at(first - 10), rate -> rate < at(count + 12), rate -> rate * Math.exp(MODE_SPACING))
                    .toArray();
            RealMatrix shown = MatrixUtils.createRealMatrix(modes.length + count - first, count - first);
            RealMatrix reached = MatrixUtils.createRealMatrix(shown.getRowDimension(), loads.size());
            for (int i = 0; i < modes.length; i++) {
                // The slowest modes carry the heat that has gone in, so they count by their relative error.
                double weight = 1 / Math.min(1, modes[i] * time);
                for (int j = first; j < count; j++) {
                    shown.setEntry(i, j - first, weight * modes[i] / (at(j) + modes[i]));
                }
                for (int j = 0; j < loads.size(); j++) {
                    reached.setEntry(i, j, weight * followed(loads.get(j), modes[i], time));
                }
            }
            IntStream.range(0, count - first).forEach(j -> shown.setEntry(modes.length + j, j, DAMPING));
            RealMatrix fitted = new QRDecomposition(shown).getSolver().solve(reached);
            IntStream.range(0, loads.size())
                    .forEach(j -> System.arraycopy(fitted.getColumn(j), 0, weights[j], first, count - first));
        }
        return weights;
    }

    /** The y at a time, if dy/dt = rate (load - y) from 0. */
    private static double followed(History load, double rate, double time) {
        double value = 0;
        double from = 0;
        for (double to : DoubleStream.concat(
                        Arrays.stream(load.kinks()).filter(kink -> kink > 0 && kink < time), DoubleStream.of(time))
                .toArray()) {
            double x = rate * (to - from);
            double caught = -Math.expm1(-x);
            value += caught * (load.at(from) - value)
                    + (load.at(to) - load.at(from)) * (x < 1e-4 ? x / 2 - x * x / 6 : 1 - caught / x);
            from = to;
        }
        return value;
    }
}
