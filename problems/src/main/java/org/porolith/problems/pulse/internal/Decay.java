package org.porolith.problems.pulse.internal;

import java.util.Arrays;
import java.util.Optional;
import org.porolith.fem.LumpedSimulation;
import org.porolith.fem.Statistics;
import org.porolith.fem.Stepping;
import org.porolith.fem.solver.SolveFailure;

/**
 * The two vessels' pressures through a simulated test. The steps are even in log(t + t1) and do not adapt, so that the
 * pressures change smoothly with every parameter of a fit.
 */
public final class Decay {
    /** t1, as a share of the first time that matters. */
    private static final double EARLY = 0.05;

    /** The least share of the last time that the first one counts as. */
    private static final double SPAN = 1e-9;

    /** The last time in s that it has, which is early if a step failed. */
    public final double end;

    public final Optional<String> failure;

    /** The mass that was gained or lost, over that which the pulse adds to its vessel. */
    public final double massError;

    public final Statistics work;

    private final Rig rig;
    private final double early;
    /** The vessels' shares of the pulse, against log(1 + t/t1). */
    private final Spline upstream;

    private final Spline downstream;

    /** Simulates a test from a first time in s to a last, with some cells along the core and half as many steps in each decade. */
    public Decay(Rig rig, int count, double first, double last) {
        this.rig = rig;
        early = EARLY * Math.max(first, SPAN * last);
        double step = 2 * Math.log(10) / count;
        int steps = (int) Math.ceil(Math.log1p(last / early) / step);
        Cells cells = new Cells(rig, count);
        LumpedSimulation simulation =
                new LumpedSimulation(cells, cells.start(), Stepping.sdirk().withStep(Double.MAX_VALUE));
        double[][] shares = new double[2][steps + 1];
        double[][] slopes = new double[2][steps + 1];
        shares[0][0] = 1;
        int done = 0;
        Optional<String> failed = Optional.empty();
        try {
            for (; done < steps; done++) {
                simulation.advanceTo(early * Math.expm1((done + 1) * step));
                for (int side = 0; side < 2; side++) {
                    double own = simulation.value(side * cells.downstream);
                    shares[side][done + 1] = own;
                    slopes[side][done + 1] = (simulation.time() + early)
                            * cells.rate(side == 0, own, simulation.value(side == 0 ? 1 : count));
                }
            }
        } catch (SolveFailure e) {
            failed = Optional.of(String.valueOf(e.getMessage()));
        }
        failure = failed;
        end = early * Math.expm1(done * step) * (1 + 1e-12);
        upstream = new Spline(0, steps * step, shares[0], slopes[0]);
        downstream = new Spline(0, steps * step, shares[1], slopes[1]);
        massError = mass(cells, simulation.values()) / mass(cells, cells.start()) - 1;
        work = simulation.statistics();
    }

    private static double mass(Cells cells, double[] x) {
        double[] content = new double[x.length];
        cells.content(x, content);
        return Arrays.stream(content).sum();
    }

    /** The pressures at a time in s. */
    public Pair at(double time) {
        double s = Math.log(1 + time / early);
        return new Pair(rig.start() + rig.pulse() * upstream.at(s), rig.start() + rig.pulse() * downstream.at(s));
    }

    /** How fast they change then. */
    public Pair ratesAt(double time) {
        double s = Math.log(1 + time / early);
        double scale = rig.pulse() / (time + early);
        return new Pair(scale * upstream.slope(s), scale * downstream.slope(s));
    }
}
