package org.porolith.control;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A linear-quadratic regulator from a step response alone: the best answer to a pulse on each input, fitted by gains on the
 * last few outputs.
 *
 * @param gains on the present departure of the outputs, and on those before it
 * @param mismatch the peak over frequency of what they leave of the best inputs; under 1 it proves the loop stable on the record
 * @param pulseCost that of the best answer
 */
public record DataLq(List<RealMatrix> gains, double mismatch, double pulseCost) {
    private static final int FREQUENCIES = 1024;

    /** The designs that look back 0, 1, 2 and more samples, for inputs that act over a horizon. */
    public static Stream<DataLq> designs(
            StepResponse response, int horizon, RealMatrix outputWeight, RealMatrix inputWeight) {
        int length = response.length();
        int m = inputWeight.getRowDimension();
        int q = outputWeight.getRowDimension();
        RealMatrix root = Matrices.root(outputWeight);
        RealMatrix effect = Matrices.ofBlocks(length, horizon, (k, j) -> root.multiply(response.pulse(k - j)));
        RealMatrix free = Matrices.ofBlocks(length, 1, (k, j) -> root.multiply(response.pulse(k + 1)));
        RealMatrix weights =
                Matrices.ofBlocks(horizon, horizon, (i, j) -> inputWeight.scalarMultiply(i.equals(j) ? 1 : 0));
        RealMatrix best = new LUDecomposition(
                        effect.transpose().multiply(effect).add(weights), 0)
                .getSolver()
                .solve(effect.transpose().multiply(free))
                .scalarMultiply(-1);
        double cost = Math.pow(free.add(effect.multiply(best)).getFrobeniusNorm(), 2)
                + best.transpose().multiply(weights).multiply(best).getTrace();
        RealMatrix outputs = Matrices.ofBlocks(horizon, 1, (k, j) -> response.pulse(k + 1))
                .add(Matrices.ofBlocks(horizon, horizon, (k, j) -> response.pulse(k - j))
                        .multiply(best));
        RealMatrix inputs = Matrices.ofBlocks(
                horizon,
                1,
                (k, j) -> best.getSubMatrix(k * m, k * m + m - 1, 0, m - 1).transpose());
        return IntStream.range(0, horizon).mapToObj(order -> {
            RealMatrix seen = Matrices.ofBlocks(
                    horizon,
                    order + 1,
                    (k, i) -> k < i
                            ? Matrices.zero(m, q)
                            : outputs.getSubMatrix((k - i) * q, (k - i + 1) * q - 1, 0, m - 1)
                                    .transpose());
            RealMatrix fitted = Matrices.leastNorm(seen, inputs, 1e-10);
            return new DataLq(
                    IntStream.rangeClosed(0, order)
                            .mapToObj(i -> fitted.getSubMatrix(i * q, (i + 1) * q - 1, 0, m - 1)
                                    .transpose())
                            .toList(),
                    peak(inputs.subtract(seen.multiply(fitted)).getData(), m),
                    cost);
        });
    }

    /** Of the transform of some square blocks, one under the other. */
    private static double peak(double[][] blocks, int m) {
        double[] squares = new double[FREQUENCIES];
        for (int entry = 0; entry < m * m; entry++) {
            int own = entry;
            double[] signal = IntStream.range(0, blocks.length / m)
                    .mapToDouble(k -> blocks[k * m + own / m][own % m])
                    .toArray();
            Complex[] spectrum = new FastFourierTransformer(DftNormalization.STANDARD)
                    .transform(Arrays.copyOf(signal, FREQUENCIES), TransformType.FORWARD);
            Arrays.setAll(squares, k -> squares[k] + Math.pow(spectrum[k].abs(), 2));
        }
        return Math.sqrt(Arrays.stream(squares).max().orElseThrow());
    }

    /** Its law, which has no integral action. */
    public LinearLaw law() {
        return new LinearLaw(
                List.of(), gains.stream().map(gain -> gain.scalarMultiply(-1)).toList(), false);
    }
}
