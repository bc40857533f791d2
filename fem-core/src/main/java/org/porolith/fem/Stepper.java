package org.porolith.fem;

import java.util.function.DoubleConsumer;
import org.porolith.fem.internal.Integrator;
import org.porolith.fem.solver.SolveFailure;

/**
 * Chooses the steps. The time between two stops is halved again and again, so that steps land on the stops and take
 * few different sizes: each size costs a linear model one factorisation.
 *
 * <p>Diffusion forgets: an error made early on has mostly died away by the next output. So a step's bend is weighted
 * by how far it has come towards that output. That also passes the jump at time 0, which no step can resolve.
 */
final class Stepper {
    /** A step can be halved this often. */
    private static final int LEVELS = 60;

    private static final long WHOLE = 1L << LEVELS;

    /** Newton's method is given up after the step has been cut by about a million without success. */
    private static final int MAX_CUTS = 10;

    private static final int MAX_STEPS = 1_000_000;
    private static final double SAFETY = 0.8;

    private final Integrator integrator;
    private final Stepping stepping;
    private final boolean adaptive;
    private double lastStep = Double.NaN;
    private double lastBend = Double.POSITIVE_INFINITY;
    private int steps;
    private int rejected;

    Stepper(Integrator integrator, Stepping stepping, boolean diffuses) {
        this.integrator = integrator;
        this.stepping = stepping;
        this.adaptive = diffuses && stepping.step().isEmpty();
    }

    int steps() {
        return steps;
    }

    int rejected() {
        return rejected;
    }

    /** Advances to a stop, on the way to an output time, and reports the time after each step. */
    void advance(double stop, double output, DoubleConsumer stepped) {
        double start = integrator.time();
        double pieces =
                Math.max(1, Math.ceil((stop - start) / stepping.step().orElse(Double.POSITIVE_INFINITY) - 1e-9));
        if (pieces > MAX_STEPS) {
            throw new SolveFailure("the time step is so short that the run would take over " + MAX_STEPS + " steps");
        }
        double length = (stop - start) / pieces;
        for (int piece = 1; piece <= pieces; piece++) {
            cross(length, piece == pieces ? stop : start + piece * length, output, stepped);
        }
    }

    /** Crosses one span, counting in ticks of 1/WHOLE of it. A step always starts at a multiple of its own size. */
    private void cross(double length, double stop, double output, DoubleConsumer stepped) {
        double start = integrator.time();
        double tick = length / WHOLE;
        double horizon = (output - start) / tick;
        int limit = steps + rejected + MAX_STEPS;
        long done = 0;
        long size = fitting(WHOLE, done, tick, horizon, SAFETY);
        int cuts = 0;
        while (done < WHOLE) {
            double end = done + size == WHOLE ? stop : start + (done + size) * tick;
            if (size == 0 || end <= integrator.time() || steps + rejected > limit) {
                throw new SolveFailure("no step is short enough to meet the time tolerance");
            }
            try {
                lastBend = attempt(size * tick, end);
                lastStep = size * tick;
            } catch (SolveFailure failure) {
                if (integrator.isLinear() || ++cuts > MAX_CUTS || size * tick < 1e-9 * end) {
                    throw failure;
                }
                rejected++;
                size /= 4;
                continue;
            }
            if (adaptive && lastBend * (done + size) / horizon > stepping.allowedBend()) {
                rejected++;
                size = fitting(size / 2, done, tick, horizon, SAFETY);
                continue;
            }
            integrator.accept();
            steps++;
            done += size;
            stepped.accept(end);
            long room = Math.min(Long.lowestOneBit(done), cuts > 0 ? size : size * (adaptive ? 4 : 2));
            // Growing needs a margin and staying does not, so that the size does not flicker.
            long longer = fitting(room, done, tick, horizon, SAFETY);
            size = longer > size ? longer : fitting(size, done, tick, horizon, 1);
            cuts = 0;
        }
    }

    /** The longest step up to a size that is expected to use at most a share of the tolerance. */
    private long fitting(long most, long done, double tick, double horizon, double share) {
        long size = most;
        while (adaptive
                && size > 1
                && expectedBend(size * tick) * (done + size) / horizon > share * stepping.allowedBend()) {
            size /= 2;
        }
        return size;
    }

    /** A field cannot bend by much more than its own size, whatever the step. */
    private double expectedBend(double step) {
        double ratio = step / lastStep;
        return Double.isNaN(ratio) ? 1 : Math.min(lastBend * ratio * ratio, Math.max(1, lastBend));
    }

    /** Tries a step, and returns its bend if it has one. */
    private double attempt(double step, double end) {
        if (stepping.theta().isEmpty()) {
            // The scheme undershoots after a jump unless the step is tiny. One damped first step keeps its order.
            return !adaptive && steps == 0 ? integrator.tryThetaInHalves(1, step, end) : integrator.trySdirk(step, end);
        }
        if (adaptive) {
            return integrator.tryThetaInHalves(stepping.theta().getAsDouble(), step, end);
        }
        integrator.tryTheta(stepping.theta().getAsDouble(), step, end);
        return 0;
    }
}
