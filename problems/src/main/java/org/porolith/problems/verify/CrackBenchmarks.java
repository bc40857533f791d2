package org.porolith.problems.verify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.model.History;
import org.porolith.fracture.cracks.CrackFlow;
import org.porolith.fracture.cracks.Equilibrium;
import org.porolith.fracture.cracks.Ground;
import org.porolith.fracture.cracks.StaticCracks;
import org.porolith.fracture.cracks.Stress;
import org.porolith.fracture.cracks.ThermalFracture;
import org.porolith.fracture.cracks.Xy;
import org.porolith.materials.Elastic;
import org.porolith.materials.Material;
import org.porolith.problems.exact.Lame;
import org.porolith.problems.exact.PlaneCracks;
import org.porolith.problems.exact.PointHeater;
import org.porolith.problems.verify.Benchmark.Measure;

/** Boundary elements: cracks, heaters and linings. */
final class CrackBenchmarks {
    private static final Elastic ROCK = new Elastic(2e10, 0.25);
    private static final double LOAD = 1e6;
    private static final double RATE = 1e-3;
    private static final double PUMPED_FOR = 100;

    private CrackBenchmarks() {}

    static List<Benchmark> all() {
        return List.of(
                griffith(),
                collinear(),
                growth(
                        "growth-viscous",
                        "A plane fracture that a fluid drives, with almost no toughness; the divisions are cells along a wing.",
                        List.of(12, 24, 48),
                        2e4,
                        0.1,
                        PlaneCracks.viscousLength(ROCK, 0.1, RATE, PUMPED_FOR)),
                growth(
                        "growth-tough",
                        "The same with almost no viscosity.",
                        List.of(3, 6, 12),
                        2e7,
                        1e-6,
                        PlaneCracks.toughLength(ROCK, 2e7, RATE, PUMPED_FOR)),
                pointSource(),
                linedHole());
    }

    private static StaticCracks pressed(Stress far, List<List<Xy>> lines) {
        return new StaticCracks(
                new StaticCracks.Layer(ROCK, far),
                Optional.empty(),
                lines.stream().map(line -> new StaticCracks.Crack(line, LOAD)).toList());
    }

    private static double missed(double found, double exact) {
        return Math.abs(found / exact - 1);
    }

    private static Benchmark griffith() {
        StaticCracks crack =
                pressed(new Stress(-3 * LOAD, LOAD, LOAD / 2), List.of(List.of(new Xy(-3, 1), new Xy(1, 1))));
        return new Benchmark(
                "griffith",
                "A crack under pressure, tension and shear; the divisions are its elements.",
                List.of(4, 8, 16),
                List.of(new Measure("both intensities", 0), new Measure("volume", 0)),
                elements -> {
                    StaticCracks.Solution found = crack.solve(elements);
                    return new double[] {
                        found.tips().stream()
                                .mapToDouble(tip -> Math.max(
                                        missed(tip.k1(), PlaneCracks.intensity(2 * LOAD, 2)),
                                        missed(tip.k2(), PlaneCracks.intensity(LOAD / 2, 2))))
                                .max()
                                .orElseThrow(),
                        missed(found.volume(), PlaneCracks.volume(ROCK, 2 * LOAD, 2))
                    };
                });
    }

    private static Benchmark collinear() {
        double inner = 0.01;
        StaticCracks pair = pressed(
                Stress.ZERO,
                List.of(List.of(new Xy(-1, 0), new Xy(-inner, 0)), List.of(new Xy(inner, 0), new Xy(1, 0))));
        return new Benchmark(
                "collinear-cracks",
                "Two cracks in line, a fiftieth of their length apart.",
                List.of(6, 12, 24),
                List.of(Measure.within("K_I, inner and outer tips", 1e-4)),
                elements -> {
                    List<StaticCracks.Tip> tips = pair.solve(elements).tips();
                    return new double[] {
                        Math.max(
                                missed(tips.get(0).k1(), PlaneCracks.outerIntensity(LOAD, inner, 1)),
                                missed(tips.get(1).k1(), PlaneCracks.innerIntensity(LOAD, inner, 1)))
                    };
                });
    }

    private static Benchmark growth(
            String name,
            String description,
            List<Integer> divisions,
            double toughness,
            double viscosity,
            double exactLength) {
        CrackFlow.Setup setup =
                new CrackFlow.Setup(ROCK, Optional.of(toughness), viscosity, 0, History.constant(RATE), true);
        return new Benchmark(name, description, divisions, List.of(Measure.within("length", 0.003)), cells -> {
            CrackFlow flow = new CrackFlow(setup, CrackFlow.Start.point(setup, PUMPED_FOR), cells);
            flow.advanceTo(PUMPED_FOR, moment -> {});
            return new double[] {missed(flow.moment().halfLength(), exactLength)};
        });
    }

    private static Equilibrium solved(Ground ground, double time, double refinement) {
        ThermalFracture.Course course = new ThermalFracture(
                        ground,
                        new ThermalFracture.Options(List.of(time), 1, refinement, Optional.empty(), Optional.empty()))
                .start();
        course.advanceTo(time, () -> {});
        return course.now();
    }

    private static Ground.Rock plain(Elastic solid, Optional<Ground.Thermal> heat) {
        return new Ground.Rock(solid, heat, Optional.empty(), Optional.empty());
    }

    private static Benchmark pointSource() {
        Ground.Thermal heat = new Ground.Thermal(2.5, 1e-6, 1e-5);
        double power = 500;
        double time = 1e6;
        PointHeater exact = new PointHeater(ROCK, heat, power);
        return new Benchmark(
                "point-heat-source",
                "A heater in the plane, seen from 0.5 to 2 m. It is a line 1/n m long, which tends to the point.",
                List.of(2, 4, 8),
                List.of(new Measure("temperature", 2), new Measure("stress", 2)),
                shortness -> {
                    Xy end = new Xy(0, 0.5 / shortness);
                    Equilibrium found = solved(
                            new Ground(
                                    plain(ROCK, Optional.of(heat)),
                                    Stress.ZERO,
                                    List.of(),
                                    List.of(new Ground.Source(end.times(-1), end, History.constant(power))),
                                    List.of()),
                            time,
                            1);
                    double[] errors = new double[2];
                    for (double radius : new double[] {0.5, 1, 2}) {
                        Equilibrium.Point point = found.at(new Xy(radius, 0)).orElseThrow();
                        errors[0] = Math.max(
                                errors[0],
                                Math.abs(point.warming() - exact.warming(radius, time)) / exact.warming(0.5, time));
                        errors[1] = Math.max(
                                errors[1],
                                Math.hypot(
                                                point.stress().xx() - exact.radialStress(radius, time),
                                                point.stress().yy() - exact.hoopStress(radius, time))
                                        / -exact.radialStress(radius, time));
                    }
                    return errors;
                });
    }

    private static Medium medium(Elastic solid) {
        return Material.of(solid).medium(new MediumSource.Setting(OptionalDouble.empty(), Axes.MODEL));
    }

    private static Benchmark linedHole() {
        Elastic lining = new Elastic(5e10, 0.15);
        double inner = 0.9;
        // The rock is a tube without an outer end. It and the lining move together at a radius of 1 m.
        Medium layer = medium(lining);
        Medium host = medium(ROCK);
        double between = new Lame(layer, inner, 1, LOAD, 0).displacement(1)
                / (new Lame(host, 1, 1e8, 1, 0).displacement(1) - new Lame(layer, inner, 1, 0, 1).displacement(1));
        Lame inLining = new Lame(layer, inner, 1, LOAD, between);
        Lame inRock = new Lame(host, 1, 1e8, between, 0);
        Ground ground = new Ground(
                plain(ROCK, Optional.empty()),
                Stress.ZERO,
                List.of(new Ground.Opening(
                        new Ground.Circle(new Xy(0, 0), 1),
                        List.of(new Ground.Lining(1 - inner, plain(lining, Optional.empty()))),
                        History.constant(LOAD),
                        Optional.empty(),
                        Optional.empty())),
                List.of(),
                List.of());
        return new Benchmark(
                "lined-hole",
                "A pressure in a thin, stiff lining, seen on its wall, inside it and in the rock. The default elements are 4 divisions.",
                List.of(1, 2, 4),
                List.of(Measure.within("hoop stress", 0.002)),
                quarters -> {
                    Equilibrium found = solved(ground, 0, quarters / 4.0);
                    return new double[] {
                        DoubleStream.of(inner, 0.95, 1.05, 2)
                                .map(radius -> missed(
                                        found.at(new Xy(radius, 0))
                                                .orElseThrow()
                                                .stress()
                                                .yy(),
                                        (radius < 1 ? inLining : inRock).hoopStress(radius)))
                                .max()
                                .orElseThrow()
                    };
                });
    }
}
