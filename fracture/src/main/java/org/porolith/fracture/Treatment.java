package org.porolith.fracture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.LumpedSimulation;
import org.porolith.fem.Statistics;
import org.porolith.fem.Stepping;
import org.porolith.fem.solver.SolveFailure;

/** A {@link Pkn} fracture that is being pumped, stage by stage. Rates, volumes and masses are those of the whole well. */
public final class Treatment {
    /** The cells along a wing that give its length and width to about 0.1 %. */
    public static final int CELLS = 200;

    /** The steps of a whole job for each cell, and the fewest in a stage. */
    private static final int STEPS_PER_CELL = 3;

    private static final int FEWEST_STEPS = 8;

    /** A step is at most this share of the time so far, over the cells. */
    private static final double GROWTH = 10;

    /** The start, as a share of the first stage; it is earlier still if more than a share would have leaked off by then. */
    private static final double START = 1e-4;

    private static final double LEAKED_AT_START = 0.2;

    /**
     * A part of a schedule.
     *
     * @param duration s
     * @param rate of slurry, in m³/s
     * @param concentration kg of proppant for each m³ of clean fluid
     */
    public record Stage(double duration, double rate, double concentration) {
        /** Checks the signs. */
        public Stage {
            if (!(duration > 0 && rate > 0 && concentration >= 0)
                    || !Double.isFinite(duration + rate + concentration)) {
                throw new IllegalArgumentException(
                        "a stage needs a positive duration and rate, and no negative concentration");
            }
        }
    }

    /** In m³; each is summed on its own. The efficiency and the error are shares of what was injected. */
    public record Volumes(double injected, double fracture, double leaked, double efficiency, double balanceError) {}

    /** Masses in kg, each summed on its own; and in m, where the first of it has got to, and the bank's height at the well. */
    public record Placement(
            double injected,
            double suspended,
            double settled,
            double front,
            double wellboreBankHeight,
            double balanceError) {}

    /** The middle of a cell, its width at mid-height and its bank's height, all in m; and its concentration in kg/m³. */
    public record Point(double x, double width, double concentration, double bankHeight) {}

    private final Pkn pkn;
    private final int cells;
    private final double longestStep;
    private final double origin;
    private final Wing wing;
    private final Optional<Slurry> slurry;
    private final LumpedSimulation simulation;

    private double time;
    private double stageStart;
    private double fraction;
    private double injected;
    private double leaked;
    private double grains;

    /**
     * A job before its first stage, which must be pumped first.
     *
     * @param duration about that of the whole job in s, which sets the steps
     * @param cells along a wing; the steps shrink with them
     */
    public Treatment(Pkn pkn, Stage first, double duration, int cells) {
        if (cells < 10 || !(duration > 0)) {
            throw new IllegalArgumentException("it needs ten cells or more, and a positive duration");
        }
        this.pkn = pkn;
        this.cells = cells;
        longestStep = duration / (STEPS_PER_CELL * cells);
        double rate = first.rate() / 2;
        double start = START * first.duration();
        while (3 * pkn.height() * pkn.leakOffCoefficient() * Wing.lengthWithoutLeakOff(pkn, rate, start)
                > LEAKED_AT_START * rate * Math.sqrt(start)) {
            start /= 10;
        }
        origin = start;
        time = origin;
        wing = new Wing(pkn, cells, rate, origin, this::afterStep);
        slurry = pkn.proppant().map(proppant -> new Slurry(pkn, proppant, wing));
        simulation = new LumpedSimulation(
                wing, wing.unknowns(), Stepping.backwardEuler().withStep(Double.MAX_VALUE));
        fraction = fractionOf(first);
        take(origin);
    }

    /** Pumps a whole schedule, or as much of it as goes in before a screen-out. */
    public static Treatment of(Pkn pkn, List<Stage> schedule) {
        Treatment job = new Treatment(
                pkn,
                schedule.get(0),
                schedule.stream().mapToDouble(Stage::duration).sum(),
                CELLS);
        schedule.forEach(stage -> job.pump(stage, () -> {}));
        return job;
    }

    private double fractionOf(Stage stage) {
        return stage.concentration() == 0
                ? 0
                : pkn.proppant()
                        .orElseThrow(
                                () -> new IllegalArgumentException("a stage has proppant, but the fracture has none"))
                        .fraction(stage.concentration());
    }

    /**
     * Pumps the next stage, and calls a listener after each step. It stops at a screen-out, and does nothing after one.
     *
     * @throws SolveFailure if a step fails; the listener has then seen the last that converged
     */
    public void pump(Stage stage, Runnable stepped) {
        double end = stageStart + stage.duration();
        stageStart = end;
        while (time < end && !hasScreenedOut()) {
            wing.rate = stage.rate() / 2;
            fraction = fractionOf(stage);
            double step = Math.min(GROWTH / cells * time, Math.min(longestStep, stage.duration() / FEWEST_STEPS));
            double steps = Math.ceil((end - time) / step - 1e-9);
            double next = steps <= 1 ? end : time + (end - time) / steps;
            simulation.advanceTo(next - origin);
            time = next;
            stepped.run();
        }
    }

    private void afterStep() {
        leaked += 2 * wing.leaked[cells];
        take(wing.path.time() - time);
        time = wing.path.time();
    }

    private void take(double seconds) {
        injected += 2 * wing.rate * seconds;
        grains += 2 * wing.rate * seconds * fraction;
        slurry.ifPresent(own -> own.follow(seconds, wing.rate * seconds, fraction));
    }

    /** In s. */
    public double time() {
        return time;
    }

    /** In m. */
    public double halfLength() {
        return wing.length;
    }

    /** At mid-height, in m. */
    public double wellboreWidth() {
        return wing.wellboreWidth();
    }

    /** At the well, over the stress that closes the fracture, in Pa. */
    public double netPressure() {
        return pkn.rock().planeStrainModulus() * wellboreWidth() / (2 * pkn.height());
    }

    /** Whether the slurry has somewhere reached 95 % of the packed fraction, or the bank 90 % of the height. */
    public boolean hasScreenedOut() {
        return slurry.isPresent() && slurry.get().hasScreenedOut();
    }

    /** The share of the length that has run dry, as it may after a cut in the rate. It still counts in the length. */
    public double closedShare() {
        return wing.closedShare();
    }

    /** The balance of the slurry. */
    public Volumes volumes() {
        double open = 2 * IntStream.range(0, cells).mapToDouble(wing::volume).sum();
        return new Volumes(injected, open, leaked, open / injected, Math.abs(1 - (open + leaked) / injected));
    }

    /** The balance of the proppant. */
    public Placement placement() {
        if (grains == 0) {
            return new Placement(0, 0, 0, 0, 0, 0);
        }
        Slurry own = slurry.orElseThrow();
        double density = pkn.proppant().orElseThrow().density();
        return new Placement(
                density * grains,
                2 * density * own.inSuspension(),
                2 * density * own.settled(),
                own.front(),
                own.bankHeight(0),
                Math.abs(1 - 2 * (own.inSuspension() + own.settled()) / grains));
    }

    /** The suspended concentration in kg/m³ between two places in m; 0 where the fracture has not reached. */
    public double concentration(double from, double to) {
        return grains == 0
                ? 0
                : pkn.proppant()
                        .orElseThrow()
                        .concentration(slurry.orElseThrow().fraction(from, to));
    }

    /** That in each of some equal zones, from the well to a distance in m. */
    public double[] zones(double halfLength, int count) {
        return IntStream.range(0, count)
                .mapToDouble(zone -> concentration(halfLength * zone / count, halfLength * (zone + 1) / count))
                .toArray();
    }

    /** The cells of a wing, from the well. */
    public List<Point> profile() {
        return IntStream.range(0, cells)
                .mapToObj(i -> {
                    double from = wing.faces[i] * wing.length;
                    double to = wing.faces[i + 1] * wing.length;
                    return new Point(
                            (from + to) / 2,
                            wing.widths[i],
                            concentration(from, to),
                            grains == 0 ? 0 : slurry.orElseThrow().bankHeight(i));
                })
                .toList();
    }

    /** The work so far. */
    public Statistics statistics() {
        return simulation.statistics();
    }
}
