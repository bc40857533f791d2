package org.porolith.fracture.cracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.locationtech.jts.geom.Envelope;
import org.porolith.fem.Statistics;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fem.solver.internal.Dense;
import org.porolith.input.Rules;

/** Openings, heaters and cracks in unbounded rock, through time. Heat drives stress, and not the reverse. */
public final class ThermalFracture {
    /** It stops starting cracks at so many. */
    public static final int MOST_NEW_CRACKS = 100;

    /**
     * How cracks start.
     *
     * @param length that of a new one, m
     * @param stopsAtFirst whether the run then ends
     */
    public record Seeding(double length, boolean stopsAtFirst) {}

    /**
     * How they grow.
     *
     * @param increment the length of a leg, m
     * @param furthest m, after which a tip is halted
     */
    public record Extension(double increment, double furthest) {}

    /**
     * How it is run.
     *
     * @param times the outputs in s, increasing
     * @param steps about how many more the cracks are tested at
     * @param refinement a factor on the number of elements
     * @param seeding empty if no crack starts
     * @param extension empty if none grows
     */
    public record Options(
            List<Double> times,
            int steps,
            double refinement,
            Optional<Seeding> seeding,
            Optional<Extension> extension) {}

    /** How intact rock fails. */
    public enum Mode {
        /** Across the greatest tension. */
        TENSION,
        /** On one of Coulomb's two planes. */
        SHEAR
    }

    /**
     * A crack as it started.
     *
     * @param time s
     * @param mode why
     * @param x of its centre, m
     * @param y likewise
     * @param angle from the x axis, in (-π/2, π/2]
     */
    public record Seed(double time, Mode mode, double x, double y, double angle) {}

    /**
     * A free end.
     *
     * @param number from 0; it keeps that as it grows
     * @param place m
     * @param k1 Pa √m
     * @param k2 Pa √m
     * @param kink empty without a toughness
     */
    public record Tip(int number, Xy place, double k1, double k2, Optional<Kink> kink) {}

    /**
     * A tip that should grow, and may not.
     *
     * @param tip its number
     * @param place m
     * @param wouldLoosen whether that would cut a block loose; if not, it has gone as far as it may
     */
    public record Halt(int tip, Xy place, boolean wouldLoosen) {}

    private final Regions regions;
    private final Options options;
    private final double[] steps;
    private final Conduction conduction;

    /**
     * Checks the ground, and solves nothing.
     *
     * @throws Rules.Broken under the keys of the case file
     */
    public ThermalFracture(Ground ground, Options options) {
        this.options = options;
        regions = new Regions(ground);
        double end = options.times().get(options.times().size() - 1);
        boolean remembers = !ground.cracks().isEmpty() || options.seeding().isPresent();
        boolean changes = ground.isHeated() || ground.kinks().findAny().isPresent();
        int each = remembers && changes
                ? Math.max(1, options.steps() / options.times().size())
                : 1;
        // Heat spreads with the root of time, so the first steps are short.
        DoubleStream between = IntStream.range(0, each * options.times().size()).mapToDouble(i -> {
            int output = i / each;
            double share = (i % each + 1.0) / each;
            double from = output == 0 ? 0 : options.times().get(output - 1);
            return share == 1
                    ? options.times().get(output)
                    : Math.pow(
                            Math.sqrt(from) + share * (Math.sqrt(options.times().get(output)) - Math.sqrt(from)), 2);
        });
        steps = DoubleStream.concat(between, ground.kinks().filter(kink -> remembers && kink > 0 && kink < end))
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .toArray();
        double[] kinks = DoubleStream.concat(
                        DoubleStream.of(0),
                        ground.heatings().stream().flatMapToDouble(history -> Arrays.stream(history.kinks())))
                .sorted()
                .toArray();
        double youngest = Arrays.stream(steps)
                .flatMap(time -> Arrays.stream(kinks)
                        .filter(kink -> kink < time * (1 - 1e-9))
                        .map(kink -> time - kink))
                .min()
                .orElse(1);
        conduction = new Conduction(regions, new Rates(youngest, Math.max(youngest, end)), options.refinement());
        new Rules()
                .require(
                        unknowns() <= Fabric.MOST_UNKNOWNS,
                        "openings",
                        "the walls and linings need " + unknowns() + " unknowns, and may have " + Fabric.MOST_UNKNOWNS
                                + "; use fewer corners or linings, or a lower refinement")
                .require(
                        options.seeding().isEmpty()
                                || ground.host()
                                        .strength()
                                        .map(strength -> ground.stress().greatest() < strength.tension()
                                                && Initiation.shearRatio(ground.stress(), strength) < 1)
                                        .orElse(true),
                        "far_field_stress",
                        "this stress alone would break the rock everywhere; check it and the strength")
                .enforce();
    }

    /** Those of the walls and interfaces, before any crack meets them. */
    public int unknowns() {
        return new Walls(regions, List.of(), options.refinement()).size;
    }

    /** Whether a point is in the solid, or on a wall. */
    public boolean holds(Xy point) {
        return regions.at(point) != Contour.VOID || regions.touched(point).isPresent();
    }

    /** The walls and interfaces, each as a closed polyline. */
    public List<List<Xy>> outlines() {
        return regions.contours.stream()
                .map(contour -> contour.sides.get(0) instanceof Curve.Arc ring
                        ? IntStream.rangeClosed(0, 120)
                                .mapToObj(i -> ring.at(i / 120.0))
                                .toList()
                        : Arrays.stream(contour.area.getCoordinates())
                                .map(Xy::of)
                                .toList())
                .toList();
    }

    /** Two opposite corners of a square round all that is given, with room for the heat and the cracks. */
    public List<Xy> window() {
        Envelope box = envelope();
        return List.of(new Xy(box.getMinX(), box.getMinY()), new Xy(box.getMaxX(), box.getMaxY()));
    }

    private Envelope envelope() {
        Envelope box = new Envelope();
        Ground ground = regions.ground;
        Stream.of(
                        outlines().stream().flatMap(List::stream),
                        ground.cracks().stream().flatMap(crack -> crack.points().stream()),
                        ground.sources().stream().flatMap(source -> Stream.of(source.from(), source.to())))
                .flatMap(part -> part)
                .forEach(point -> box.expandToInclude(point.coordinate()));
        double reach = ground.sources().isEmpty() || steps.length == 0
                ? 0
                : Math.sqrt(ground.host().heat().orElseThrow().diffusivity() * steps[steps.length - 1]);
        double half = Math.max(1.25 * box.maxExtent(), reach > 0 || box.maxExtent() > 0 ? 2 * reach : 1);
        box.expandBy(half - box.getWidth() / 2, half - box.getHeight() / 2);
        return box;
    }

    /**
     * Solves the heat, and the given cracks at time 0.
     *
     * @throws SolveFailure if it cannot
     */
    public Course start() {
        conduction.solve();
        return new Course();
    }

    /** One run. */
    public final class Course {
        private final Fabric fabric = new Fabric(
                regions,
                conduction,
                options.extension().map(Extension::increment).orElse(Double.POSITIVE_INFINITY),
                options.refinement());
        private final Optional<Growth> growth = options.extension().map(rule -> new Growth(fabric, rule));
        private final Optional<Initiation> initiation =
                options.seeding().map(rule -> new Initiation(fabric, rule.length(), envelope()));
        private final List<Seed> seeds = new ArrayList<>();
        private final Optional<Double> loadFactor;
        private int stepsTaken;
        private boolean begun;
        private boolean saturated;

        private Course() {
            Equilibrium first = fabric.at(options.times().get(0));
            loadFactor = fabric.tips.stream()
                    .flatMap(tip -> first.kink(tip.leg(), tip.isLast()).stream())
                    .map(Kink::criterion)
                    .max(Double::compare)
                    .map(most -> 1 / Math.sqrt(most))
                    .filter(factor -> factor < 1e9);
        }

        /**
         * Advances to one of the output times in s, unless the first crack ends the run. It tells of each step and each growth.
         *
         * @throws SolveFailure if it cannot; it then stays at its last equilibrium
         */
        public void advanceTo(double time, Runnable changed) {
            if (!begun) {
                begun = true;
                settle(changed);
            }
            while (stepsTaken < steps.length && steps[stepsTaken] <= time && !hasStopped()) {
                Equilibrium next = fabric.at(steps[stepsTaken]);
                if (seeds.isEmpty() && excess(next) >= 0) {
                    Equilibrium onset = onset(next);
                    fabric.accept(onset);
                    initiation.flatMap(own -> own.weakest(onset)).ifPresent(this::plant);
                } else {
                    fabric.accept(next);
                    stepsTaken++;
                }
                settle(changed);
            }
        }

        private double excess(Equilibrium state) {
            return initiation
                            .flatMap(own -> own.weakest(state))
                            .map(Initiation.Weakest::ratio)
                            .orElse(0.0)
                    - 1;
        }

        /** When within a step the strength is first reached. */
        private Equilibrium onset(Equilibrium end) {
            double from = fabric.now().time();
            return excess(fabric.at(from)) >= 0
                    ? end
                    : fabric.at(new BrentSolver(1e-5, 1e-6 * end.time(), 1e-6)
                            .solve(200, time -> excess(fabric.at(time)), from, end.time()));
        }

        private void plant(Initiation.Weakest weakest) {
            initiation.orElseThrow().plant(weakest, regions.ground.cracks().size() + seeds.size());
            seeds.add(weakest.seed());
        }

        private void settle(Runnable changed) {
            changed.run();
            while (!hasStopped()) {
                growth.ifPresent(own -> own.settle(changed));
                Optional<Initiation.Weakest> weakest = initiation
                        .filter(any -> !saturated)
                        .flatMap(own -> own.weakest(fabric.now()))
                        .filter(found -> found.ratio() >= 1);
                saturated |= weakest.isPresent() && seeds.size() == MOST_NEW_CRACKS;
                if (weakest.isEmpty() || saturated) {
                    return;
                }
                plant(weakest.get());
                changed.run();
            }
        }

        /** Whether the first crack has ended the run. */
        public boolean hasStopped() {
            return !seeds.isEmpty() && options.seeding().orElseThrow().stopsAtFirst();
        }

        /** Whether more cracks should have started than {@link #MOST_NEW_CRACKS}. */
        public boolean isSaturated() {
            return saturated;
        }

        /** The solution at the time reached. */
        public Equilibrium now() {
            return fabric.now();
        }

        /** The free ends now. */
        public List<Tip> tips() {
            return fabric.tips.stream()
                    .map(tip -> {
                        Xy k = now().intensity(tip.leg(), tip.isLast());
                        return new Tip(tip.number(), tip.place(), k.x(), k.y(), now().kink(tip.leg(), tip.isLast()));
                    })
                    .toList();
        }

        /** The cracks that have started, in their order. */
        public List<Seed> seeds() {
            return List.copyOf(seeds);
        }

        /** The tips that were halted. */
        public List<Halt> halts() {
            return growth.map(own -> List.copyOf(own.halted.values())).orElse(List.of());
        }

        /** By what all loads at the first output time could be multiplied before a given crack grows; empty if none would. */
        public Optional<Double> criticalLoadFactor() {
            return loadFactor;
        }

        /** The work so far. */
        public Statistics statistics() {
            return new Statistics(
                    "dense LU on " + Dense.library(),
                    fabric.unknowns(),
                    stepsTaken,
                    0,
                    fabric.factorizations(),
                    fabric.solves(),
                    fabric.solves(),
                    new Statistics.Seconds(0, 0, 0, 0, 0));
        }
    }
}
