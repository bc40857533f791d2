package org.porolith.problems.verify;

import static org.porolith.fem.model.Condition.fixed;
import static org.porolith.fem.model.Condition.normalPressure;
import static org.porolith.fem.model.Condition.porePressure;
import static org.porolith.problems.verify.Benchmark.solve;
import static org.porolith.problems.verify.ClassicBenchmarks.largestError;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.porolith.fem.Snapshot;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.materials.Elastic;
import org.porolith.materials.Material;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.problems.exact.Cui;
import org.porolith.problems.exact.DetournayCheng;
import org.porolith.problems.exact.Kirsch;
import org.porolith.problems.exact.Lame;
import org.porolith.problems.verify.Benchmark.Measure;

/** Tubes, tunnels and wells, each with a radius of 1 m. */
final class HoleBenchmarks {
    private static final double PORE_PRESSURE = 10e6;
    private static final double MUD = 14e6;
    private static final double TIME = 150;

    private HoleBenchmarks() {}

    static List<Benchmark> all() {
        List<Integer> divisions = List.of(8, 16, 32);
        Measure hoop = new Measure("hoop stress", 2);
        return List.of(
                new Benchmark(
                        "lame",
                        "A thick tube under pressure, in curved quad8 cells.",
                        divisions,
                        List.of(new Measure("displacement", 3), hoop),
                        n -> lame(n, CellType.QUAD8, 0.25)),
                new Benchmark(
                        "lame-incompressible",
                        "The same with a Poisson's ratio of 0.49999, in quad4 cells, which must not lock.",
                        divisions,
                        List.of(new Measure("displacement", 2)),
                        n -> lame(n, CellType.QUAD4, 0.49999)),
                new Benchmark(
                        "kirsch",
                        "A tunnel that is cut under unequal stresses, in curved quad9 cells.",
                        divisions,
                        List.of(new Measure("displacement", 3), hoop),
                        HoleBenchmarks::kirsch),
                new Benchmark(
                        "detournay-cheng",
                        "A vertical well with a permeable wall under unequal stresses, in quad9 cells; compared at points near it.",
                        divisions,
                        List.of(ClassicBenchmarks.PRESSURE, new Measure("hoop stress at the wall", 2)),
                        HoleBenchmarks::detournayCheng),
                new Benchmark(
                        "cui",
                        "An inclined well, in generalised plane strain and quad9 cells; its pressure is compared at points near it.",
                        List.of(8, 16, 24),
                        List.of(ClassicBenchmarks.PRESSURE, new Measure("axial displacement", 3)),
                        HoleBenchmarks::cui));
    }

    static Model.Builder quarter(double[] radii, int sectors, CellType type) {
        return Model.planeStrain(Meshes.sector(radii, Math.PI / 2, sectors, type))
                .boundary("start", fixed(Axis.Y))
                .boundary("end", fixed(Axis.X));
    }

    private static double[] lame(int n, CellType type, double poissonRatio) {
        Model model = quarter(Meshes.graded(1, 2, n, 1), n, type)
                .material(Material.of(new Elastic(10e9, poissonRatio)))
                .boundary("inner", normalPressure(3e6))
                .boundary("outer", normalPressure(1e6))
                .build();
        Lame exact = new Lame(model.medium(0), 1, 2, 3e6, 1e6);
        Snapshot found = solve(model, 1, 1);
        return new double[] {
            radialError(found, exact::displacement), hoopError(found, x -> exact.hoopStress(Math.hypot(x[0], x[1])))
        };
    }

    /** The error of the displacement, given the exact one along each radius. */
    static double radialError(Snapshot found, DoubleUnaryOperator exact) {
        return Benchmark.displacementError(found, x -> {
            double r = Math.hypot(x[0], x[1]);
            return new double[] {exact.applyAsDouble(r) * x[0] / r, exact.applyAsDouble(r) * x[1] / r};
        });
    }

    /** The mesh ends near the tunnel, and takes the exact displacement there. */
    private static double[] kirsch(int n) {
        Medium rock = Medium.of(Stiffness.isotropic(10e9, 0.25));
        Kirsch exact = new Kirsch(rock, 1, -30e6, -15e6);
        Model.Builder model = quarter(Meshes.graded(1, 2, n, 1), n, CellType.QUAD9)
                .material(rock)
                .initialStress(Tensor.diagonal(-30e6, -15e6, -20e6));
        IntStream.range(0, 2)
                .forEach(axis -> model.boundary(
                        "outer",
                        new Condition.Displacement(Axis.of(axis), (x, t) -> exact.displacement(x[0], x[1])[axis])));
        Snapshot found = solve(model.build(), 1, 1);
        return new double[] {
            Benchmark.displacementError(found, x -> exact.displacement(x[0], x[1])),
            hoopError(found, x -> exact.hoopStress(Math.hypot(x[0], x[1]), Math.atan2(x[1], x[0])))
        };
    }

    private static double[] detournayCheng(int n) {
        Tensor stress = Tensor.diagonal(-30e6, -20e6, -25e6);
        Model model = drilled(quarter(farRadii(n), n, CellType.QUAD9), stress).build();
        DetournayCheng exact = new DetournayCheng(model.medium(0), 1, stress, PORE_PRESSURE, MUD);
        Snapshot found = solve(model, TIME, n);
        return new double[] {
            pressureError(found, exact),
            largestError(
                    Meshes.graded(0, Math.PI / 2, 8, 1),
                    angle -> hoopStress(found.at(Math.cos(angle), Math.sin(angle))),
                    angle -> exact.hoopStress(1, angle, TIME))
        };
    }

    private static double[] cui(int n) {
        Tensor stress = new Tensor(-30e6, -20e6, -25e6, 2e6, -3e6, 4e6);
        Mesh mesh = Meshes.ring(farRadii(n), 2 * n, CellType.QUAD9);
        Model.Builder model = drilled(Model.of(mesh, Geometry.GENERALIZED_PLANE_STRAIN), stress);
        Cui exact = new Cui(model.build().medium(0), 1, stress, PORE_PRESSURE, MUD);
        ToDoubleFunction<double[]> axial = x -> exact.axialDisplacement(Math.hypot(x[0], x[1]), Math.atan2(x[1], x[0]));
        model.boundary("outer", new Condition.Displacement(Axis.Z, (x, t) -> axial.applyAsDouble(x)));
        Snapshot found = solve(model.build(), TIME, n);
        return new double[] {
            pressureError(found, exact.inPlane()),
            Benchmark.error(mesh, at -> found.at(at).displacement(Axis.Z), axial)
        };
    }

    private static Model.Builder drilled(Model.Builder model, Tensor stress) {
        return model.material(ClassicBenchmarks.SANDSTONE)
                .initialStress(stress)
                .initialPorePressure(PORE_PRESSURE)
                .boundary("inner", normalPressure(MUD), porePressure(MUD))
                .boundary("outer", fixed());
    }

    /** Four rings for each division, out to 1000 radii. */
    private static double[] farRadii(int n) {
        return IntStream.rangeClosed(0, 4 * n)
                .mapToDouble(i -> 1 + 0.25 * Math.expm1(8.3 * i / (4 * n)))
                .toArray();
    }

    /** At nodes of the coarsest mesh, along x. */
    private static double pressureError(Snapshot found, DetournayCheng exact) {
        return largestError(
                Arrays.copyOfRange(farRadii(8), 1, 10),
                r -> found.at(r, 0).value(Field.PORE_PRESSURE) - PORE_PRESSURE,
                r -> exact.pressure(r, 0, TIME) - PORE_PRESSURE);
    }

    static double hoopError(Snapshot found, ToDoubleFunction<double[]> exact) {
        return Benchmark.error(found.model().mesh(), at -> hoopStress(found.at(at)), exact);
    }

    private static double hoopStress(Snapshot.Point point) {
        double[] x = point.location().position();
        return Axes.MODEL
                .turnedAboutZ(Math.atan2(x[1], x[0]))
                .componentsOf(point.stress())
                .yy();
    }
}
