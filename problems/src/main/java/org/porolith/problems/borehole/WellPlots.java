package org.porolith.problems.borehole;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;
import org.porolith.materials.Strength;
import org.porolith.report.Contours;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Draws the states of a well. */
final class WellPlots {
    /** Half the width of a picture, in well radii. */
    static final double WINDOW = 2.5;

    /** How far a profile goes, in well radii. */
    private static final double PROFILE = 20;

    /** A quantity to draw, and the value at which the rock fails, if it has one. */
    record Shown(String name, Unit unit, ToDoubleFunction<Sample> si, OptionalDouble limit) {
        String label() {
            return unit.label(name);
        }

        double of(Sample sample) {
            return unit.fromSi(si.applyAsDouble(sample));
        }
    }

    private final List<WellState> states;
    private final WellState worst;
    private final Lattice lattice;
    private final DisplayUnits units;

    WellPlots(List<WellState> states, double worstTime, DisplayUnits units) {
        this.states = states;
        this.worst = states.stream()
                .filter(state -> state.time == worstTime)
                .findFirst()
                .orElseThrow();
        this.lattice = worst.lattice;
        this.units = units;
    }

    /** The axis is logarithmic because the first layers are far thinner than the last. */
    Html profile(Shown shown, double angle) {
        int ray = (int) Math.round(angle / lattice.angle(1));
        int rings = lattice.ringsWithin(PROFILE * lattice.radius(0));
        double[] depths = IntStream.range(0, rings)
                .mapToDouble(ring -> units.length().fromSi(lattice.radius(ring) - lattice.radius(0)))
                .toArray();
        LinePlot plot = new LinePlot(shown.name(), units.length().label("Distance behind the wall"), shown.label())
                .logarithmicX();
        for (WellState state : states) {
            plot.curve(
                    units.time(state.time),
                    depths,
                    IntStream.range(0, rings)
                            .mapToDouble(ring -> shown.of(state.at(ring, ray)))
                            .toArray());
        }
        shown.limit()
                .ifPresent(limit -> plot.limit(
                        "failure", new double[] {depths[1], depths[rings - 1]}, new double[] {limit, limit}));
        return plot.toHtml();
    }

    Html roundTheWall(Shown shown) {
        return byRay(shown.name() + " round the wall", shown.label(), (state, ray) -> shown.of(state.at(0, ray)));
    }

    Html yieldedDepths(String label) {
        return byRay(
                "The yielded zone round the well",
                label,
                (state, ray) -> units.length().fromSi(YieldedZone.radiusAlong(state, ray) - lattice.radius(0)));
    }

    private Html byRay(String title, String label, ToDoubleBiFunction<WellState, Integer> value) {
        double[] angles = halfTurn()
                .mapToDouble(ray -> DisplayUnits.DEGREES.fromSi(lattice.angle(ray)))
                .toArray();
        LinePlot plot = new LinePlot(title, "Angle [deg]; the other half repeats it", label).xAxis(0, 180, 30);
        for (WellState state : states) {
            plot.curve(
                    units.time(state.time),
                    angles,
                    halfTurn()
                            .mapToDouble(ray -> value.applyAsDouble(state, ray))
                            .toArray());
        }
        return plot.toHtml();
    }

    /** In the plane where the criterion is a straight line; without one, the centre and the radius of Mohr's circle. */
    Html stressPath(Probe place, Optional<Limits> limits) {
        Unit unit = units.pressure();
        Function<Sample, double[]> principal = sample -> limits.map(given -> given.tested(sample))
                .orElse(sample.effectiveStress())
                .principal();
        Optional<Strength> strength = limits.map(given -> given.strength);
        ToDoubleFunction<double[]> normal =
                s -> unit.fromSi(strength.map(given -> given.normalStress(s)).orElse(-(s[0] + s[2]) / 2));
        ToDoubleFunction<double[]> shear =
                s -> unit.fromSi(strength.map(given -> given.shearStress(s)).orElse((s[0] - s[2]) / 2));
        // The far edge of the mesh stays in the in-situ state.
        List<double[]> path = Stream.concat(
                        Stream.of(worst.at(lattice.rings() - 1, 0)),
                        states.stream().map(state -> state.at(place)))
                .map(principal)
                .toList();
        List<double[]> wall =
                halfTurn().mapToObj(ray -> worst.at(0, ray)).map(principal).toList();
        Strength.Criterion criterion = strength.map(Strength::criterion).orElse(Strength.Criterion.MOHR_COULOMB);
        String across = criterion == Strength.Criterion.DRUCKER_PRAGER
                ? "Mean effective compression"
                : "Mean of largest and least effective compression";
        String up = switch (criterion) {
            case MOHR_COULOMB -> "Largest shear stress";
            case DRUCKER_PRAGER -> "Shear stress √J2";
            case MOGI_COULOMB -> "Octahedral shear stress";
        };
        LinePlot plot = new LinePlot("Stress path", unit.label(across), unit.label(up));
        double[] wallNormal = wall.stream().mapToDouble(normal).toArray();
        double[] x = path.stream().mapToDouble(normal).toArray();
        double[] y = path.stream().mapToDouble(shear).toArray();
        plot.guide("the wall", wallNormal, wall.stream().mapToDouble(shear).toArray())
                .path(x, y);
        for (int i = 1; i < x.length; i++) {
            plot.point(units.time(states.get(i - 1).time), x[i], y[i]);
        }
        plot.point("in situ", x[0], y[0]);
        strength.ifPresent(given -> {
            double[] ends = {
                0,
                1.15
                        * DoubleStream.concat(Arrays.stream(x), Arrays.stream(wallNormal))
                                .map(Math::abs)
                                .max()
                                .orElseThrow()
            };
            plot.limit(
                    Spelling.choice(criterion),
                    ends,
                    Arrays.stream(ends)
                            .map(end -> unit.fromSi(given.shearLimit(unit.toSi(end))))
                            .toArray());
        });
        return plot.toHtml();
    }

    /** A row for each quantity: at the first time, the last, and between them the worst or else the middle one. */
    List<Html> pictures(List<Shown> quantities) {
        int at = states.indexOf(worst);
        int middle = at > 0 && at < states.size() - 1 ? at : states.size() / 2;
        List<WellState> drawn = IntStream.of(0, middle, states.size() - 1)
                .distinct()
                .mapToObj(states::get)
                .toList();
        int rings = Math.min(lattice.rings(), lattice.ringsWithin(Math.sqrt(2) * WINDOW * lattice.radius(0)) + 1);
        Contours contours = contours(rings);
        return quantities.parallelStream()
                .map(shown -> {
                    Map<String, double[]> pictures = new LinkedHashMap<>();
                    drawn.forEach(state -> pictures.put(
                            units.time(state.time),
                            IntStream.range(0, rings * lattice.rays())
                                    .mapToDouble(i -> shown.of(state.at(i % rings, i / rings)))
                                    .toArray()));
                    return contours.row(shown.label(), pictures, shown.limit());
                })
                .toList();
    }

    private Contours contours(int rings) {
        int nodes = rings * lattice.rays();
        double[] right = new double[nodes];
        double[] up = new double[nodes];
        IntStream.Builder triangles = IntStream.builder();
        for (int i = 0; i < nodes; i++) {
            right[i] = lattice.radius(i % rings) * Math.sin(lattice.angle(i / rings));
            up[i] = lattice.radius(i % rings) * Math.cos(lattice.angle(i / rings));
            int next = (i + rings) % nodes;
            if (i % rings < rings - 1) {
                triangles.add(i).add(i + 1).add(next + 1).add(i).add(next + 1).add(next);
            }
        }
        return new Contours(right, up, triangles.build().toArray(), WINDOW * lattice.radius(0));
    }

    private IntStream halfTurn() {
        return IntStream.rangeClosed(0, lattice.rays() / 2);
    }
}
