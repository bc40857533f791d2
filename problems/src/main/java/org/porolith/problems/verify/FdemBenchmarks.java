package org.porolith.problems.verify;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.History;
import org.porolith.fracture.fdem.Bodies;
import org.porolith.fracture.fdem.Fdem;
import org.porolith.fracture.fdem.FdemModel;
import org.porolith.fracture.fdem.Load;
import org.porolith.fracture.fdem.Motion;
import org.porolith.fracture.fdem.Rock;
import org.porolith.materials.CohesiveJoint;
import org.porolith.materials.Elastic;
import org.porolith.materials.Heat;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.problems.verify.Benchmark.Measure;

/** Finite-discrete elements. */
final class FdemBenchmarks {
    private static final Elastic SOLID = new Elastic(2e10, 0.2);
    private static final double CONDUCTIVITY = 4;
    private static final double DIFFUSIVITY = 2e-6;
    private static final double EXPANSION = 1e-5;
    private static final Rock ROCK = Rock.of(2500, SOLID).withHeat(new Heat(CONDUCTIVITY, 2500, 800, EXPANSION));
    private static final double INITIAL = 300;
    private static final double RISE = 100;

    private FdemBenchmarks() {}

    static List<Benchmark> all() {
        return List.of(strip(), ring(), bar());
    }

    private static Load fixed(Axis axis) {
        return new Load.Displacement(axis, History.constant(0));
    }

    private static double[] atNodes(Mesh mesh, IntToDoubleFunction value) {
        return IntStream.range(0, mesh.nodeCount()).mapToDouble(value).toArray();
    }

    /** The root mean square of the difference, relative to that of the exact values. */
    private static double missed(double[] found, double[] exact) {
        return MathArrays.distance(found, exact) / MathArrays.safeNorm(exact);
    }

    private static Benchmark strip() {
        double time = 1e6;
        double reach = Math.sqrt(DIFFUSIVITY * time);
        double coefficient = 2;
        double biot = coefficient * reach / CONDUCTIVITY;
        return new Benchmark(
                "convective-strip",
                "Explicit conduction on tetrahedra, into a half-space that convection warms.",
                List.of(40, 80, 160),
                List.of(new Measure("temperature", 2)),
                cells -> {
                    Mesh mesh = Meshes.box(10, 10.0 / cells, 10.0 / cells)
                            .cells(cells, 1, 1)
                            .of(CellType.TET4);
                    Fdem fdem = new Fdem(
                                    new FdemModel(mesh, Motion.NONE)
                                            .material(Mesh.ALL, ROCK)
                                            .temperature(INITIAL)
                                            .boundary(
                                                    "x_min",
                                                    new Load.Convection(
                                                            History.constant(coefficient),
                                                            History.constant(INITIAL + RISE))),
                                    1)
                            .advanceTo(time);
                    return new double[] {
                        missed(atNodes(mesh, node -> fdem.temperature(node) - INITIAL), atNodes(mesh, node -> {
                            double depth = mesh.coordinate(node, 0) / (2 * reach);
                            return RISE
                                    * (Erf.erfc(depth)
                                            - Math.exp(2 * depth * biot + biot * biot) * Erf.erfc(depth + biot));
                        }))
                    };
                });
    }

    private static Benchmark ring() {
        double inner = 0.05;
        double outer = 0.15;
        double nu = SOLID.poissonRatio();
        DoubleUnaryOperator warming = r -> RISE * Math.log(outer / r) / Math.log(outer / inner);
        // The integral of r times the warming, from the hole.
        DoubleUnaryOperator held = r -> (r * r * warming.applyAsDouble(r) - inner * inner * RISE) / 2
                + RISE * (r * r - inner * inner) / (4 * Math.log(outer / inner));
        DoubleUnaryOperator moved = r -> (1 + nu)
                / (1 - nu)
                * EXPANSION
                / r
                * (held.applyAsDouble(r)
                        + ((1 - 2 * nu) * r * r + inner * inner)
                                / (outer * outer - inner * inner)
                                * held.applyAsDouble(outer));
        return new Benchmark(
                "steady-ring",
                "A quarter of a ring in plane strain with a hot hole, brought to rest by relaxation; the divisions are along a radius.",
                List.of(3, 6, 12),
                List.of(new Measure("displacement", 2)),
                cells -> {
                    Mesh mesh = Meshes.extruded(
                            Meshes.sector(Meshes.graded(inner, outer, cells, 1), Math.PI / 2, 2 * cells, CellType.TRI3),
                            new double[] {0, 0.1 / cells});
                    FdemModel model = new FdemModel(mesh, Motion.QUASI_STATIC)
                            .material(Mesh.ALL, ROCK)
                            .temperature(INITIAL)
                            .tolerance(1e-3)
                            .boundary("start", fixed(Axis.Y))
                            .boundary("end", fixed(Axis.X))
                            .boundary("z_min", fixed(Axis.Z))
                            .boundary("z_max", fixed(Axis.Z))
                            .boundary("inner", new Load.Temperature(History.constant(INITIAL + RISE)))
                            .boundary("outer", new Load.Temperature(History.constant(INITIAL)));
                    Bodies bodies = new Fdem(model, 1).advanceTo(1e4).bodies().orElseThrow();
                    return new double[] {
                        missed(
                                IntStream.range(0, mesh.cellCount())
                                        .mapToDouble(cell -> MathArrays.safeNorm(bodies.displacement(cell, 0)))
                                        .toArray(),
                                IntStream.range(0, mesh.cellCount())
                                        .map(cell -> mesh.node(cell, 0))
                                        .mapToDouble(node -> moved.applyAsDouble(
                                                Math.hypot(mesh.coordinate(node, 0), mesh.coordinate(node, 1))))
                                        .toArray())
                    };
                });
    }

    private static Benchmark bar() {
        double length = 0.02;
        double section = 1e-4;
        double strength = 1e7;
        double energy = 200;
        double speed = 1e-6;
        return new Benchmark(
                "pulled-bar",
                "A jointed bar that is pulled apart. The divisions are the joints' penalty, whose softness is the error.",
                List.of(20, 40, 80),
                List.of(new Measure("force before the peak", 1), new Measure("work of fracture", 1)),
                penalty -> {
                    FdemModel model = new FdemModel(
                                    Meshes.box(length, 0.01, 0.01)
                                            .cells(2, 1, 1)
                                            .of(CellType.TET4),
                                    Motion.QUASI_STATIC)
                            .material(
                                    Mesh.ALL,
                                    Rock.of(2500, SOLID)
                                            .withJoints(new CohesiveJoint(strength, 3e7, 0.6, energy, 2000, penalty)))
                            .boundary("x_min", fixed(Axis.X))
                            .boundary("y_min", fixed(Axis.Y))
                            .boundary("z_min", fixed(Axis.Z))
                            .boundary("x_max", new Load.Velocity(Axis.X, History.constant(speed)));
                    Fdem fdem = new Fdem(model, 1).advanceTo(5);
                    Bodies bodies = fdem.bodies().orElseThrow();
                    double force = bodies.force("x_max")[0];
                    fdem.advanceTo(70);
                    return new double[] {
                        Math.abs(force / (SOLID.youngsModulus() * section * 5 * speed / length) - 1),
                        Math.abs(bodies.energy().fracture() / (energy * section) - 1)
                    };
                });
    }
}
