package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.porolith.control.Limit;
import org.porolith.fracture.Proppant;

/** The limits on a schedule: it pumps the whole mass, and each stage exceeds the one before by at most a step. */
final class Ramp {
    /** A stage keeps this share under the fraction that screens out. */
    private static final double MARGIN = 0.999;

    private final Brief brief;
    private final Proppant grains;
    private final double thickest;

    /** What the fractions must add up to. */
    private final double total;

    Ramp(Brief brief) {
        this.brief = brief;
        grains = brief.proppant();
        thickest = MARGIN * grains.screenOutFraction();
        total = brief.target().proppantMass() / massPerFraction();
    }

    private double massPerFraction() {
        return grains.density() * brief.stages().rate() * brief.stages().duration();
    }

    /** The fraction after a share of the largest step. */
    private double raised(double fraction, double share) {
        return grains.fraction(
                grains.concentration(fraction) + share * brief.stages().maxStep());
    }

    /** Some stages after one, each a share of the largest step higher. */
    private double[] rising(double previous, int stages, double share) {
        return DoubleStream.iterate(previous, u -> Math.min(thickest, raised(u, share)))
                .skip(1)
                .limit(stages)
                .toArray();
    }

    /** In kg. */
    double mostMass() {
        return massPerFraction() * StatUtils.sum(rising(0, brief.count(), 1));
    }

    boolean isReachable() {
        return brief.target().proppantMass() <= mostMass() * (1 + 1e-12);
    }

    boolean isHeldByScreenOut() {
        return rising(0, brief.count(), 1)[brief.count() - 1] >= thickest;
    }

    /** What the stages after some must add up to. */
    double left(double[] past) {
        return total - Arrays.stream(past).sum();
    }

    private static double last(double[] past) {
        return past.length == 0 ? 0 : past[past.length - 1];
    }

    /** The root of a rising function, or the end that comes nearest. */
    private static double root(UnivariateFunction function, double from, double to) {
        return function.value(from) >= 0
                ? from
                : function.value(to) <= 0 ? to : new BrentSolver(1e-15, 1e-15, 0).solve(300, function, from, to);
    }

    /** The rest of a schedule in equal steps, which keeps the limits if any does. */
    double[] even(double... past) {
        int stages = brief.count() - past.length;
        return rising(
                last(past), stages, root(share -> StatUtils.sum(rising(last(past), stages, share)) - left(past), 0, 1));
    }

    /** The nearest fraction to a wanted one that the next stage can have, and leave the rest possible. */
    double clip(double[] past, double wanted) {
        int later = brief.count() - past.length - 1;
        double most = Math.max(last(past), Math.min(rising(last(past), 1, 1)[0], left(past) / (later + 1)));
        double least = root(u -> u + Arrays.stream(rising(u, later, 1)).sum() - left(past), last(past), most);
        return Math.max(least, Math.min(most, wanted));
    }

    /**
     * The limits on how far the rest of a schedule lies from an origin. The step's is linearised at some such distance. It is
     * convex, so a plan that keeps the linear limit keeps the true one.
     */
    List<Limit> limits(double[] past, double[] origin, double[] at) {
        int stages = origin.length;
        double[] ones = DoubleStream.generate(() -> 1).limit(stages).toArray();
        // Round-off must not empty a set that is a single point.
        double slack = 1e-12;
        List<Limit> limits = new ArrayList<>(
                List.of(Limit.exactly("target.proppant_mass", ones, left(past) - StatUtils.sum(origin))));
        for (int k = 0; k < stages; k++) {
            String stage = " in stage " + (past.length + k + 1);
            double before = k == 0 ? last(past) : origin[k - 1];
            double moved = k == 0 ? 0 : at[k - 1];
            double next = raised(before + moved, 1);
            double slope = Math.pow((1 - next) / (1 - before - moved), 2);
            limits.add(Limit.atLeast("no fall" + stage, pair(stages, k, 1), before - origin[k] - slack));
            limits.add(Limit.atMost(
                    "stages.max_step" + stage, pair(stages, k, slope), next - slope * moved - origin[k] + slack));
        }
        limits.add(Limit.atMost(
                "no screen-out at the well", pair(stages, stages - 1, 0), thickest - origin[stages - 1] + slack));
        return limits;
    }

    /** The weights of one stage less a multiple of the one before. */
    private static double[] pair(int stages, int stage, double multiple) {
        double[] weights = new double[stages];
        Arrays.setAll(weights, k -> k == stage ? 1 : k == stage - 1 ? -multiple : 0);
        return weights;
    }
}
