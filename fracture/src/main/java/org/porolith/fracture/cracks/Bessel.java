package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** K0(x), x K1(x) and (1 - x K1(x)) / x², tabulated against ln x to about 1e-9. */
final class Bessel {
    static final double STEP = 0.01;
    static final double LEAST = -40;
    static final int COUNT = 7500;

    /** The three for each step. */
    static final double[] TABLE = IntStream.range(0, COUNT)
            .mapToObj(i -> at(Math.exp(LEAST + i * STEP)))
            .flatMapToDouble(Arrays::stream)
            .toArray();

    private Bessel() {}

    private static double[] at(double x) {
        double k0 = 0;
        if (x < 2) {
            double rest = 0;
            double term = 1;
            double weight = -Math.log(x / 2) - Gamma.GAMMA;
            for (int k = 1; term > 1e-20; weight += 1.0 / k, term *= x * x / (4 * k * k), k++) {
                k0 += term * weight;
                rest += term * (weight + 0.5 / k) / (2 * k);
            }
            return new double[] {k0, 1 - x * x * rest, rest};
        }
        // The trapezoidal rule on their integrals over cosh t.
        double k1 = 0;
        double step = 0.08;
        for (int i = 0; x * Math.cosh(i * step) < 60; i++) {
            double value = (i == 0 ? 0.5 : 1) * step * Math.exp(-x * Math.cosh(i * step));
            k0 += value;
            k1 += value * Math.cosh(i * step);
        }
        return new double[] {k0, x * k1, (1 - x * k1) / (x * x)};
    }
}
