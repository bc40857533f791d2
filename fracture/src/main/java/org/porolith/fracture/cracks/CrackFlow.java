package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.fem.LumpedSimulation;
import org.porolith.fem.Statistics;
import org.porolith.fem.Stepping;
import org.porolith.fem.model.History;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.materials.Elastic;

/** A straight crack that is fed at its centre with a Newtonian fluid, without leak-off. Its pressure spreads, its fluid advances, or it grows. */
public final class CrackFlow {
    /** The cells along a wing that give about 0.1 %. */
    public static final int CELLS = 48;

    /** A step aims to change no opening by more than this share of the largest, nor the length. */
    private static final double CHANGE = 0.02;

    private static final double FILLED = 1 - 2e-5;
    private static final int MOST_STEPS = 200_000;
    private static final double LONGEST = 1e6;

    /**
     * What stays the same.
     *
     * @param solid the rock
     * @param toughness Pa √m; without one the crack never grows
     * @param viscosity Pa s
     * @param confiningPressure the compression across the crack
     * @param injection the rate into both wings in m²/s, or the fluid's pressure at the well
     * @param isRate which of the two
     */
    public record Setup(
            Elastic solid,
            Optional<Double> toughness,
            double viscosity,
            double confiningPressure,
            History injection,
            boolean isRate) {}

    /**
     * The crack at time 0. It must be open. Its front may be short of the tip only if there is neither a confining pressure nor a toughness.
     *
     * @param halfLength m
     * @param fluidFront m from the well
     * @param wellPressure the fluid's, which is linear from there
     * @param frontPressure to the front
     */
    public record Start(double halfLength, double fluidFront, double wellPressure, double frontPressure) {
        /** For growth from a point, at a rate: a crack so short that it is forgotten by a time in s. */
        public static Start point(Setup setup, double time) {
            if (!setup.isRate() || setup.toughness().isEmpty()) {
                throw new IllegalArgumentException("growth from a point needs an injection rate and a toughness");
            }
            double modulus = setup.solid().planeStrainModulus();
            double toughness = setup.toughness().orElseThrow();
            double rate = IntStream.rangeClosed(1, 1000)
                    .mapToDouble(i -> setup.injection().at(time * i / 1000))
                    .average()
                    .orElseThrow();
            rate = rate > 0
                    ? rate
                    : 1e-3 * setup.injection().rangeUntil(Double.MAX_VALUE).getMax();
            double length = 3e-4
                    * Math.min(
                            Math.pow(modulus * rate * time / (2 * Math.sqrt(Math.PI) * toughness), 2.0 / 3),
                            0.6
                                    * Math.pow(
                                            modulus * Math.pow(rate * time, 3) * time / (12 * setup.viscosity()),
                                            1.0 / 6));
            double pressure = setup.confiningPressure() + 0.99 * toughness / Math.sqrt(Math.PI * length);
            return new Start(length, length, pressure, pressure);
        }
    }

    /**
     * The crack at one time.
     *
     * @param time s
     * @param halfLength m
     * @param fluidFront m
     * @param wellPressure the fluid's
     * @param wellNetPressure that less the confining pressure
     * @param wellOpening m
     * @param fluidVolume in both wings, m²
     * @param injectionRate into both, m²/s
     * @param k1 Pa √m
     */
    public record Moment(
            double time,
            double halfLength,
            double fluidFront,
            double wellPressure,
            double wellNetPressure,
            double wellOpening,
            double fluidVolume,
            double injectionRate,
            double k1) {}

    /**
     * A place along a wing.
     *
     * @param x m from the well
     * @param netPressure Pa
     * @param opening m
     */
    public record Point(double x, double netPressure, double opening) {}

    private final Setup setup;
    private final Lubrication balances;
    private final LumpedSimulation simulation;
    private final NavigableSet<Double> kinks = new TreeSet<>();
    private Lubrication.State now;
    private double step;
    private Optional<Double> fillTime = Optional.empty();

    /**
     * A crack at time 0, with some cells along a wing.
     *
     * @throws IllegalArgumentException if it is not open, is past its toughness, or has a dry end that cannot be followed
     */
    public CrackFlow(Setup setup, Start start, int cells) {
        if (start.fluidFront() < start.halfLength()
                && (setup.confiningPressure() != 0 || setup.toughness().isPresent())) {
            throw new IllegalArgumentException(
                    "a dry end is followed only without a confining pressure and without a toughness");
        }
        this.setup = setup;
        balances = new Lubrication(setup, start, cells);
        double[] x = balances.unknownsOf(start);
        now = balances.new State(x);
        if (!Arrays.stream(now.openings, 0, cells).allMatch(opening -> opening > 0)) {
            throw new IllegalArgumentException(
                    "the crack must be open at the start; give a pressure above the confining one");
        }
        if (now.intensity > setup.toughness().orElse(Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("this pressure gives "
                    + (float) (now.intensity / setup.toughness().orElseThrow())
                    + " times the toughness, so the crack would have grown already; lower it, or shorten the crack");
        }
        simulation = new LumpedSimulation(balances, x, Stepping.sdirk().withStep(Double.MAX_VALUE));
        Arrays.stream(setup.injection().kinks()).forEach(kinks::add);
        double spreading = 12
                * setup.viscosity()
                * Math.pow(now.front, 3)
                / (setup.solid().planeStrainModulus() * Math.pow(now.openings[0], 3));
        step = 1e-3 * Math.min(spreading, now.volumes[0] / Math.abs(now.inflow(0)));
    }

    /** Just ahead of a sharp front a cell may overlap a little. */
    private boolean isOpen() {
        return now.openings[0] > 0
                && IntStream.range(0, balances.cells)
                        .allMatch(cell -> now.meanOpening(cell) > -CHANGE * now.openings[0]);
    }

    /**
     * Advances to a time in s, and tells of each step.
     *
     * @throws SolveFailure if the crack closes or runs away
     */
    public void advanceTo(double time, Consumer<Moment> stepped) {
        while (simulation.time() < time) {
            double from = simulation.time();
            double stop = Math.min(
                    time, Optional.ofNullable(kinks.higher(from * (1 + 1e-12))).orElse(time));
            step = Math.max(1e-9 * from, Math.min(step, allowed(from, stop)));
            double end = stop - from <= step ? stop : from + Math.min(step, (stop - from) / 2);
            Lubrication.State before = now;
            balances.span = end - from;
            balances.volumeScale = now.volume() / balances.cells;
            try {
                simulation.advanceTo(end);
            } catch (SolveFailure failure) {
                now = balances.new State(simulation.values());
                throw now.inflow(end) < 0 ? closed() : failure;
            }
            now = balances.new State(simulation.values());
            if (!isOpen()) {
                throw closed();
            }
            if (now.halfLength > LONGEST || simulation.statistics().steps() > MOST_STEPS) {
                throw new SolveFailure("after t = " + (float) end + " s, the crack is " + (float) now.halfLength
                        + " m long and is running away; end earlier, or give a rate");
            }
            double change = Math.max(
                    MathArrays.distanceInf(now.openings, before.openings) / now.openings[0],
                    Math.abs(now.front / before.front - 1));
            step = Math.min(2 * step, (end - from) * CHANGE / change);
            if (!balances.isFilled && now.front > FILLED * now.halfLength) {
                balances.isFilled = true;
                fillTime = Optional.of(end);
                now = balances.new State(simulation.values());
            }
            stepped.accept(moment());
        }
    }

    private SolveFailure closed() {
        return new SolveFailure("after t = " + (float) simulation.time()
                + " s, the crack closes, and contact is not followed; draw off less, or keep the pressure higher");
    }

    /** The longest step that the front and the table allow, whatever the last one did. */
    private double allowed(double from, double stop) {
        double toFront = balances.isFilled
                ? Double.POSITIVE_INFINITY
                : 0.3 * (now.halfLength - now.front) / Math.abs(now.frontSpeed());
        double slope = Math.abs(setup.injection().at(stop) - setup.injection().at(from)) / (stop - from);
        double ofTable = setup.isRate()
                ? Math.min(
                        Math.sqrt(CHANGE * now.volume() / slope),
                        2 * CHANGE * now.volume() / Math.abs(setup.injection().at(from)))
                : CHANGE * Math.max(Math.abs(now.wellPressure(from)), Math.abs(now.pressures[0])) / slope;
        return Math.min(toFront, ofTable);
    }

    /** The crack now. */
    public Moment moment() {
        double time = simulation.time();
        return new Moment(
                time,
                now.halfLength,
                now.front,
                now.wellPressure(time) + setup.confiningPressure(),
                now.wellPressure(time),
                now.openings[0],
                now.volume(),
                2 * now.inflow(time),
                Math.min(now.intensity, setup.toughness().orElse(Double.POSITIVE_INFINITY)));
    }

    /** The wet part of a wing, from the well. The pressure at its end is the last cell's, or 0 at a front. */
    public List<Point> profile() {
        int cells = balances.cells;
        return IntStream.rangeClosed(0, cells)
                .mapToObj(k -> new Point(
                        balances.edges[k] * now.front,
                        k == 0
                                ? now.wellPressure(simulation.time())
                                : k < cells
                                        ? (now.pressures[k - 1] + now.pressures[k]) / 2
                                        : balances.isFilled ? now.pressures[k - 1] : 0,
                        now.passage(k)))
                .toList();
    }

    /** When a front reached the tip, in s. */
    public Optional<Double> fillTime() {
        return fillTime;
    }

    /** The work so far. */
    public Statistics statistics() {
        return simulation.statistics();
    }

    /** Both wings, with the crack along x and the well at the origin. */
    public List<Face> faces() {
        return Face.of(piece(), 0, jumps(piece()), 0);
    }

    /** The change of stress that the fluid makes round those. */
    public Function<Xy, Stress> stresses() {
        Piece piece = piece();
        double[] jumps = jumps(piece);
        Kernel kernel = new Kernel(setup.solid());
        return point -> {
            double[] sum = new double[Kernel.SIZE];
            Kernel.apply(kernel.near(piece, point, false), jumps, 0, sum);
            return Stress.of(sum[0], sum[1], sum[2]);
        };
    }

    private Piece piece() {
        return new Piece(new Curve.Line(new Xy(-now.halfLength, 0), new Xy(now.halfLength, 0)), balances.cells, false);
    }

    private double[] jumps(Piece piece) {
        double[] wet = MathArrays.scale(now.front / now.halfLength, balances.edges);
        return Arrays.stream(piece.points)
                .flatMapToDouble(point -> DoubleStream.of(
                        0,
                        MathArrays.linearCombination(
                                        Compliance.openings(Math.abs(point.x()) / now.halfLength, wet), now.pressures)
                                * now.halfLength
                                / setup.solid().planeStrainModulus()))
                .toArray();
    }
}
