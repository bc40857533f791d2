package org.porolith.problems.fracturing;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.control.QuadraticProgram;
import org.porolith.control.ShrinkingHorizon;
import org.porolith.fracture.Treatment;
import org.porolith.problems.internal.Sharing;

/** The schedules that are chosen before the job, for the rock that is expected. */
final class FixedSchedules {
    private static final double[] NONE = {};
    private static final double DIFFERENCE = 1e-3;
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_DAMPINGS = 5;

    /** The search ends when a round gains under this share of the error. */
    private static final double WORTHWHILE = 0.01;

    /** What a job that screens out at once counts as, in targets. */
    private static final double SCREEN_OUT_COST = 30;

    private FixedSchedules() {}

    /** Nolte's (1986) power law, from the efficiency with clean fluid. It ignores the limit on the steps. */
    static double[] nolte(Brief brief) {
        int n = brief.count();
        double efficiency = new Well(brief, 1, 1, Treatment.CELLS)
                .pump(new double[n])
                .job()
                .volumes()
                .efficiency();
        double power = 1 + (1 - efficiency) / (1 + efficiency);
        double total = new Ramp(brief).left(NONE);
        return IntStream.range(0, n)
                .mapToDouble(k -> Math.min(
                        brief.proppant().maxVolumeFraction(),
                        total * (Math.pow((k + 1.0) / n, power) - Math.pow((double) k / n, power))))
                .toArray();
    }

    /** By damped Gauss-Newton steps from a start. The errors are the full simulator's, and only their slopes the coarse grid's. */
    static double[] optimal(Brief brief, double[] start, int threads) {
        Ramp ramp = new Ramp(brief);
        int n = brief.count();
        double[] plan = step(
                ramp,
                ramp.even(),
                MatrixUtils.createRealIdentityMatrix(n),
                new ArrayRealVector(MathArrays.ebeSubtract(ramp.even(), start)),
                1e-9);
        RealVector errors = errors(brief, plan, Treatment.CELLS);
        double damping = 1;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            RealMatrix slope = slope(brief, plan, threads);
            double before = errors.getNorm();
            for (int tries = 0; tries < MOST_DAMPINGS && errors.getNorm() >= before; tries++) {
                double[] trial = step(ramp, plan, slope, errors, damping);
                RealVector found = errors(brief, trial, Treatment.CELLS);
                damping *= found.getNorm() < before ? 0.3 : 10;
                plan = found.getNorm() < before ? trial : plan;
                errors = found.getNorm() < before ? found : errors;
            }
            if (errors.getNorm() > (1 - WORTHWHILE) * before) {
                break;
            }
        }
        return plan;
    }

    private static double[] step(Ramp ramp, double[] plan, RealMatrix slope, RealVector errors, double damping) {
        return MathArrays.ebeAdd(
                plan,
                ShrinkingHorizon.settle(
                        new double[plan.length],
                        at -> QuadraticProgram.leastSquares(
                                slope,
                                errors,
                                damping,
                                new ArrayRealVector(plan.length),
                                ramp.limits(NONE, plan, at))));
    }

    /** The zones' in ppga, and then one for the part of the job that a screen-out cuts off. */
    private static RealVector errors(Brief brief, double[] plan, int cells) {
        Well well = new Well(brief, 1, 1, cells).pump(plan);
        double target = brief.target().concentration();
        return new ArrayRealVector(well.zones())
                .mapSubtract(target)
                .append(
                        well.job().hasScreenedOut()
                                ? target
                                        * (1 + SCREEN_OUT_COST * (1 - well.job().time() / brief.duration()))
                                : 0)
                .mapDivide(Brief.PPGA);
    }

    private static RealMatrix slope(Brief brief, double[] plan, int threads) {
        RealVector[] moved = new RealVector[plan.length + 1];
        // A screen-out is found to a whole step, so only a large change moves it.
        double difference =
                (new Well(brief, 1, 1, Brief.COARSE).pump(plan).job().hasScreenedOut() ? 20 : 1) * DIFFERENCE;
        Sharing.work(
                threads,
                moved.length,
                k -> moved[k] = errors(
                        brief,
                        IntStream.range(0, plan.length)
                                .mapToDouble(i -> plan[i] + (i == k ? difference : 0))
                                .toArray(),
                        Brief.COARSE));
        RealMatrix slope = MatrixUtils.createRealMatrix(moved[0].getDimension(), plan.length);
        for (int k = 0; k < plan.length; k++) {
            slope.setColumnVector(k, moved[k].subtract(moved[plan.length]).mapDivide(difference));
        }
        return slope;
    }
}
