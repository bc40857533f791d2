package org.porolith.problems.exact;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Inverts Laplace transforms on the fixed Talbot contour (Abate and Valkó, 2004). */
final class Laplace {
    private static final int POINTS = 20;

    private Laplace() {}

    /** The responses at a time in s to a load that jumps to 1 at time 0, from their transfer functions. */
    static double[] steps(Function<Complex, Complex[]> transfer, double time) {
        if (!(time > 0)) {
            throw new IllegalArgumentException("the time must be positive, but is " + time);
        }
        double r = 2.0 * POINTS / (5 * time);
        double[] sum = {};
        for (int k = 0; k < POINTS; k++) {
            double angle = Math.PI * k / POINTS;
            double cot = 1 / Math.tan(angle);
            Complex s = k == 0 ? new Complex(r) : new Complex(r * angle * cot, r * angle);
            Complex weight = (k == 0 ? new Complex(0.5) : new Complex(1, angle + (angle * cot - 1) * cot))
                    .multiply(s.multiply(time).exp())
                    .divide(s)
                    .multiply(r / POINTS);
            Complex[] values = transfer.apply(s);
            sum = Arrays.copyOf(sum, values.length);
            for (int i = 0; i < values.length; i++) {
                sum[i] += values[i].multiply(weight).getReal();
            }
        }
        return sum;
    }

    static double step(UnaryOperator<Complex> transfer, double time) {
        return steps(s -> new Complex[] {transfer.apply(s)}, time)[0];
    }
}
