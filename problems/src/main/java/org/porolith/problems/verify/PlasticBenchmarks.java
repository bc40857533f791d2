package org.porolith.problems.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.porolith.fem.Snapshot;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.materials.Material;
import org.porolith.materials.ModifiedCamClay;
import org.porolith.materials.MohrCoulomb;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.problems.exact.Salencon;
import org.porolith.problems.exact.UndrainedCamClay;
import org.porolith.problems.verify.Benchmark.Measure;

/** Solids that yield. */
final class PlasticBenchmarks {
    private PlasticBenchmarks() {}

    static List<Benchmark> all() {
        return List.of(
                new Benchmark(
                        "salencon",
                        "A tunnel that is cut in Mohr-Coulomb rock with a friction of 30° and a dilation of 10°, in curved quad9 cells.",
                        List.of(8, 16, 32),
                        List.of(Measure.within("displacement", 0.005), Measure.within("hoop stress", 0.005)),
                        PlasticBenchmarks::salencon),
                new Benchmark(
                        "prandtl",
                        "A smooth rigid strip that is pushed into clay without friction, in graded quad9 cells; its pressure ends at (2 + π) c.",
                        List.of(3, 6, 12),
                        List.of(Measure.within("limit load", 0.03)),
                        PlasticBenchmarks::prandtl),
                new Benchmark(
                        "cam-clay-undrained",
                        "A sealed, saturated specimen of modified Cam clay in one axisymmetric cell; the divisions are steps, to q/p = 0.9 M.",
                        List.of(20, 40, 80),
                        List.of(new Measure("deviatoric stress", 1), new Measure("pore pressure", 1)),
                        PlasticBenchmarks::camClay));
    }

    /** The mesh ends in the elastic rock, under the exact pressure there. */
    private static double[] salencon(int n) {
        MohrCoulomb rock = new MohrCoulomb(7e9, 0.4, 3.45e6, Math.toRadians(30), Math.toRadians(10));
        Salencon exact = new Salencon(rock, 1, 30e6, 0);
        Model model = HoleBenchmarks.quarter(Meshes.graded(1, 3, n, 3), Math.max(2, n / 4), CellType.QUAD9)
                .material(Material.of(rock))
                .initialStress(Tensor.isotropic(-30e6))
                .boundary("outer", Condition.normalPressure(-exact.radialStress(3)))
                .build();
        Snapshot found = Benchmark.solve(model, 1, 1);
        return new double[] {
            HoleBenchmarks.radialError(found, exact::displacement),
            HoleBenchmarks.hoopError(found, x -> exact.hoopStress(Math.hypot(x[0], x[1])))
        };
    }

    /** Half of a strip 2 m wide. The cells shrink towards its edge, where the strain is singular. */
    private static double[] prandtl(int n) {
        double cohesion = 1e5;
        double[] x = DoubleStream.concat(
                        Arrays.stream(Meshes.graded(0, 1, n, 0.1)),
                        Arrays.stream(Meshes.graded(1, 5, n + n / 2, 30)).skip(1))
                .toArray();
        Mesh block = Meshes.rectangle(x, Meshes.graded(-3, 0, n + n / 2, 0.04)).of(CellType.QUAD9);
        Mesh mesh = block.withBoundary(
                "strip",
                block.boundary("y_max").stream()
                        .filter(face -> block.centre(face)[0] < 1)
                        .toList());
        Model model = Model.planeStrain(mesh)
                .material(Material.of(new MohrCoulomb(1000 * cohesion, 0.3, cohesion, 0, 0)))
                .boundary("x_min", Condition.fixed(Axis.X))
                .boundary("x_max", Condition.fixed())
                .boundary("y_min", Condition.fixed())
                .boundary("strip", new Condition.Displacement(Axis.Y, History.table(new double[] {0, 1}, new double[] {
                    0, -0.04
                })))
                .build();
        double pressure = -Benchmark.solve(model, 1, 10).force("strip", Axis.Y);
        return new double[] {Math.abs(pressure / ((2 + Math.PI) * cohesion) - 1)};
    }

    private static double[] camClay(int steps) {
        double start = 2e5;
        double ratio = 0.9 * 1.2;
        ModifiedCamClay clay = new ModifiedCamClay(1.2, 0.16, 0.03, 1, start, 0.3);
        UndrainedCamClay exact = new UndrainedCamClay(clay);
        Model model = Model.of(Meshes.rectangle(1, 1).cells(1, 1).of(CellType.QUAD9), Geometry.AXISYMMETRIC)
                .material(Medium.of(clay.law(Axes.MODEL))
                        .withField(Field.PORE_PRESSURE, Tensor.isotropic(1), 1e-14, Tensor.isotropic(1e-9)))
                .initialStress(Tensor.isotropic(-start))
                .boundary("y_min", Condition.fixed(Axis.Y))
                .boundary("x_max", Condition.normalPressure(start))
                .boundary("y_max", new Condition.Displacement(Axis.Y, History.table(new double[] {0, 1}, new double[] {
                    0, -exact.shortening(ratio)
                })))
                .build();
        Snapshot.Point found = Benchmark.solve(model, 1, steps).at(0.5, 0.5);
        double q = ratio * exact.pressure(ratio);
        return new double[] {
            Math.abs((found.stress().xx() - found.stress().yy()) / q - 1),
            Math.abs(found.value(Field.PORE_PRESSURE) / (start + q / 3 - exact.pressure(ratio)) - 1)
        };
    }
}
