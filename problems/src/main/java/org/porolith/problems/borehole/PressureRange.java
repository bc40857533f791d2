package org.porolith.problems.borehole;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.porolith.fem.material.Tensor;
import org.porolith.problems.internal.FailureIndex;

/** The mud pressures, in Pa, at which the rock does not fail in one mode. Both ends are NaN if there are none. */
record PressureRange(double low, double high) {
    static final PressureRange NONE = new PressureRange(Double.NaN, Double.NaN);

    private static final int MAX_EVALUATIONS = 1000;
    private static final int HALVINGS = 44;

    /**
     * The range that is safe everywhere in the rock at one time; its upper end is infinite if nothing limits it.
     *
     * <p>In a linear rock each point's stress moves along a straight line with the mud pressure. The criteria are
     * convex, so a point that is safe at both ends of the range so far is safe all through it.
     *
     * @param held the solution under a constant mud pressure
     * @param heldPressure that pressure
     * @param perPascal what each further Pa adds to it
     * @param ceiling a pressure far above any that matters
     */
    static PressureRange safe(
            Limits limits,
            FailureIndex.Mode mode,
            WellState held,
            double heldPressure,
            WellState perPascal,
            double ceiling) {
        PressureRange range = new PressureRange(0, ceiling);
        for (int ring = 0; ring < held.lattice.rings(); ring++) {
            for (int ray = 0; ray < held.lattice.rays() / 2 && range.exists(); ray++) {
                Tensor stress = limits.tested(held.at(ring, ray));
                Tensor slope = limits.tested(perPascal.at(ring, ray));
                range = range.where(pressure -> limits.excess(mode, stress.plus(pressure - heldPressure, slope)));
            }
        }
        return range.high == ceiling ? new PressureRange(range.low, Double.POSITIVE_INFINITY) : range;
    }

    boolean exists() {
        return low <= high;
    }

    PressureRange intersect(PressureRange other) {
        PressureRange both = new PressureRange(Math.max(low, other.low), Math.min(high, other.high));
        return both.exists() ? both : NONE;
    }

    /** The part of this range in which a convex function is not positive. */
    private PressureRange where(UnivariateFunction excess) {
        boolean lowIsSafe = excess.value(low) <= 0;
        boolean highIsSafe = excess.value(high) <= 0;
        if (lowIsSafe && highIsSafe) {
            return this;
        }
        double safe = lowIsSafe ? low : highIsSafe ? high : safest(excess);
        if (!(excess.value(safe) <= 0)) {
            return NONE;
        }
        return new PressureRange(
                lowIsSafe ? low : edge(excess, safe, low), highIsSafe ? high : edge(excess, safe, high));
    }

    private double safest(UnivariateFunction excess) {
        return low == high
                ? low
                : new BrentOptimizer(1e-10, 1e-3)
                        .optimize(
                                new MaxEval(MAX_EVALUATIONS),
                                new UnivariateObjectiveFunction(excess),
                                GoalType.MINIMIZE,
                                new SearchInterval(low, high))
                        .getPoint();
    }

    /**
     * The last safe pressure on the way to one that fails. It bisects on safety itself: the safe end is often a limit
     * already, with an excess of exactly 0, and a root finder would return that end.
     */
    private static double edge(UnivariateFunction excess, double from, double towards) {
        double safe = from;
        double fails = towards;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (safe + fails) / 2;
            if (excess.value(middle) <= 0) {
                safe = middle;
            } else {
                fails = middle;
            }
        }
        return safe;
    }
}
