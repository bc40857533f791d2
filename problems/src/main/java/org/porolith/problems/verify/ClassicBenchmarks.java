package org.porolith.problems.verify;

import static org.porolith.fem.model.Condition.fixed;
import static org.porolith.fem.model.Condition.normalPressure;
import static org.porolith.fem.model.Condition.porePressure;
import static org.porolith.problems.verify.Benchmark.fieldError;
import static org.porolith.problems.verify.Benchmark.remembering;
import static org.porolith.problems.verify.Benchmark.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.Snapshot;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Physics;
import org.porolith.fem.model.Source;
import org.porolith.materials.Elastic;
import org.porolith.materials.Fluid;
import org.porolith.materials.Heat;
import org.porolith.materials.Material;
import org.porolith.materials.SinglePorosity;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Meshes;
import org.porolith.problems.exact.BookerSavvidou;
import org.porolith.problems.exact.Cryer;
import org.porolith.problems.exact.Mandel;
import org.porolith.problems.exact.McTigue;
import org.porolith.problems.exact.Terzaghi;
import org.porolith.problems.exact.Theis;
import org.porolith.problems.exact.WarrenRoot;
import org.porolith.problems.verify.Benchmark.Measure;

/** The classic problems of consolidation, wells and heat, in a synthetic sandstone and a synthetic clay rock. */
final class ClassicBenchmarks {
    static final Material DRY = Material.of(new Elastic(10e9, 0.25));
    static final Material SANDSTONE = DRY.withPores(SinglePorosity.of(0.8, 10e9, 1e-16, Fluid.WATER));
    static final Measure PRESSURE = new Measure("pore pressure", 2);

    private static final Material CLAY = Material.of(new Elastic(5e9, 0.3))
            .withPores(SinglePorosity.of(0.9, 10e9, 2e-19, Fluid.WATER).withPorosity(0.16))
            .withHeat(new Heat(1.64, 2290, 1000, 1.5e-5));
    private static final Measure TEMPERATURE = new Measure("temperature", 2);
    private static final double LOAD = 1e6;
    private static final double START = 290;
    /** m³/s, for each metre of a well. */
    private static final double RATE = 1e-6;

    private ClassicBenchmarks() {}

    static List<Benchmark> all() {
        List<Integer> few = List.of(8, 16, 32);
        List<Integer> many = List.of(32, 64, 128);
        return List.of(
                new Benchmark(
                        "terzaghi",
                        "A loaded column that drains at its top, in quad4 cells.",
                        List.of(16, 32, 64),
                        List.of(PRESSURE, new Measure("settlement", 2)),
                        ClassicBenchmarks::terzaghi),
                new Benchmark(
                        "mandel",
                        "A slab between rigid plates, in quad9 cells.",
                        List.of(16, 32, 64),
                        List.of(PRESSURE, new Measure("strain between the plates", 2)),
                        ClassicBenchmarks::mandel),
                new Benchmark(
                        "cryer",
                        "A loaded and drained sphere, in curved axisymmetric tri6 cells.",
                        few,
                        List.of(PRESSURE),
                        ClassicBenchmarks::cryer),
                new Benchmark(
                        "theis",
                        "Injection into a well, as flow alone in axisymmetric quad4 cells.",
                        many,
                        List.of(PRESSURE),
                        ClassicBenchmarks::theis),
                new Benchmark(
                        "warren-root",
                        "The same in fissured rock, while the blocks still lag behind the fissures.",
                        many,
                        List.of(PRESSURE, new Measure("fissure pressure", 2)),
                        ClassicBenchmarks::warrenRoot),
                new Benchmark(
                        "mctigue",
                        "A half-space that is heated at its drained surface, in hex20 cells.",
                        many,
                        List.of(PRESSURE, TEMPERATURE),
                        ClassicBenchmarks::mcTigue),
                new Benchmark(
                        "booker-savvidou",
                        "A point source of heat, in axisymmetric quad8 cells; compared at points along a radius.",
                        List.of(16, 32, 64),
                        List.of(PRESSURE, TEMPERATURE),
                        ClassicBenchmarks::bookerSavvidou));
    }

    private static double[] terzaghi(int n) {
        Model model = Model.planeStrain(Meshes.rectangle(0.1, 1).cells(1, n).of(CellType.QUAD4))
                .material(SANDSTONE)
                .boundary("x_min", fixed(Axis.X))
                .boundary("x_max", fixed(Axis.X))
                .boundary("y_min", fixed(Axis.Y))
                .boundary("y_max", normalPressure(LOAD), porePressure(0))
                .build();
        Terzaghi exact = new Terzaghi(model.medium(0), 1, LOAD);
        Snapshot found = solve(model, 200, n);
        return new double[] {
            fieldError(found, Field.PORE_PRESSURE, x -> exact.pressure(x[1], 200)),
            Math.abs(found.at(0, 1).displacement(Axis.Y) / exact.settlement(200) + 1)
        };
    }

    private static double[] mandel(int n) {
        Model model = Model.planeStrain(Meshes.rectangle(1, 0.5).cells(n, 2).of(CellType.QUAD9))
                .material(SANDSTONE)
                .boundary("x_min", fixed(Axis.X))
                .boundary("y_min", fixed(Axis.Y))
                .boundary("x_max", porePressure(0))
                .boundary("y_max", Condition.rigidPlate(LOAD))
                .build();
        Mandel exact = new Mandel(model.medium(0), 1, LOAD);
        Snapshot found = solve(model, 100, n);
        return new double[] {
            fieldError(found, Field.PORE_PRESSURE, x -> exact.pressure(x[0], 100)),
            Math.abs(found.at(0, 0.5).displacement(Axis.Y) / 0.5 / exact.verticalStrain(100) - 1)
        };
    }

    /** The mesh has a hole at its centre, of a billionth of the volume. */
    private static double[] cryer(int n) {
        Model model = Model.of(
                        Meshes.sector(Meshes.graded(1e-3, 1, n, 1), Math.PI / 2, n, CellType.TRI6),
                        Geometry.AXISYMMETRIC)
                .material(SANDSTONE)
                .boundary("start", fixed(Axis.Y))
                .boundary("outer", normalPressure(LOAD), porePressure(0))
                .build();
        Cryer exact = new Cryer(model.medium(0), 1, LOAD);
        DoubleUnaryOperator pressure = remembering(r -> exact.pressure(r, 100));
        return new double[] {
            fieldError(solve(model, 100, n), Field.PORE_PRESSURE, x -> pressure.applyAsDouble(Math.hypot(x[0], x[1])))
        };
    }

    /** A layer 1 m thick round a well that is thin enough to be a line, out to where nothing has changed. */
    private static Model well(int n, MediumSource rock, Field fed) {
        double[] radii = IntStream.rangeClosed(0, n)
                .mapToDouble(i -> 1e-3 * Math.pow(2e4, (double) i / n))
                .toArray();
        return Model.of(Meshes.rectangle(radii, new double[] {0, 1}).of(CellType.QUAD4), Geometry.AXISYMMETRIC)
                .material(rock)
                .physics(Physics.FLOW_ONLY)
                .boundary("x_min", new Condition.Total(Condition.flux(fed, RATE)))
                .build();
    }

    private static double[] theis(int n) {
        Model model = well(n, SANDSTONE, Field.PORE_PRESSURE);
        Theis exact = new Theis(model.medium(0), RATE);
        DoubleUnaryOperator pressure = remembering(r -> exact.pressure(r, 3000));
        return new double[] {fieldError(solve(model, 3000, n), Field.PORE_PRESSURE, x -> pressure.applyAsDouble(x[0]))};
    }

    private static double[] warrenRoot(int n) {
        Medium fissured = Medium.rigid()
                .withField(Field.PORE_PRESSURE, Tensor.ZERO, 2e-10, Tensor.ZERO)
                .withField(Field.FISSURE_PRESSURE, Tensor.ZERO, 4e-11, Tensor.isotropic(1e-13))
                .withExchange(Field.PORE_PRESSURE, Field.FISSURE_PRESSURE, 1e-13);
        WarrenRoot exact = new WarrenRoot(fissured, RATE);
        Snapshot found = solve(well(n, fissured, Field.FISSURE_PRESSURE), 2000, n);
        DoubleUnaryOperator matrix = remembering(r -> exact.matrixPressure(r, 2000));
        DoubleUnaryOperator fissures = remembering(r -> exact.fissurePressure(r, 2000));
        return new double[] {
            fieldError(found, Field.PORE_PRESSURE, x -> matrix.applyAsDouble(x[0])),
            fieldError(found, Field.FISSURE_PRESSURE, x -> fissures.applyAsDouble(x[0]))
        };
    }

    private static double[] mcTigue(int n) {
        Model.Builder builder = Model.of(
                        Meshes.box(0.1, 0.1, 3).cells(1, 1, n).of(CellType.HEX20), Geometry.THREE_DIMENSIONAL)
                .material(CLAY)
                .initialTemperature(START)
                .boundary("z_min", porePressure(0), Condition.temperature(START + 50))
                .boundary("z_max", fixed(Axis.Z));
        Stream.of("_min", "_max")
                .forEach(end -> builder.boundary("x" + end, fixed(Axis.X)).boundary("y" + end, fixed(Axis.Y)));
        Model model = builder.build();
        McTigue exact = new McTigue(model.medium(0), 50);
        Snapshot found = solve(model, 1e5, n);
        DoubleUnaryOperator pressure = remembering(depth -> exact.pressure(depth, 1e5));
        DoubleUnaryOperator temperature = remembering(depth -> exact.temperature(depth, 1e5));
        return new double[] {
            fieldError(found, Field.PORE_PRESSURE, x -> pressure.applyAsDouble(x[2])),
            fieldError(found, Field.TEMPERATURE, x -> temperature.applyAsDouble(x[2]))
        };
    }

    /** Half the body, so half the power. The exact values are infinite at the source, so it is left out. */
    private static double[] bookerSavvidou(int n) {
        double[] lines = IntStream.rangeClosed(0, n)
                .mapToDouble(i -> 0.2 * Math.sinh(6.0 * i / n))
                .toArray();
        Model model = Model.of(Meshes.rectangle(lines, lines).of(CellType.QUAD8), Geometry.AXISYMMETRIC)
                .material(CLAY)
                .initialTemperature(START)
                .boundary("y_min", fixed(Axis.Y))
                .source(Source.at(Field.TEMPERATURE, 150, 0, 0))
                .build();
        BookerSavvidou exact = new BookerSavvidou(model.medium(0), 300, START);
        Snapshot found = solve(model, 1e6, n / 2);
        double[] radii =
                IntStream.rangeClosed(4, 8).mapToDouble(i -> lines[i * n / 16]).toArray();
        return new double[] {
            largestError(radii, r -> found.at(r, 0).value(Field.PORE_PRESSURE), r -> exact.pressure(r, 1e6)),
            largestError(radii, r -> found.at(r, 0).value(Field.TEMPERATURE) - START, r -> exact.temperature(r, 1e6))
        };
    }

    /** Over some places, relative to the largest exact value. */
    static double largestError(double[] places, DoubleUnaryOperator found, DoubleUnaryOperator exact) {
        return Arrays.stream(places)
                        .map(at -> Math.abs(found.applyAsDouble(at) - exact.applyAsDouble(at)))
                        .max()
                        .orElseThrow()
                / Arrays.stream(places).map(exact).map(Math::abs).max().orElseThrow();
    }
}
