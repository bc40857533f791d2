package org.porolith.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.porolith.fem.model.Condition.fixed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.ModelException;
import org.porolith.fem.model.Source;
import org.porolith.fem.model.Stage;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.MeshBuilder;
import org.porolith.meshes.Meshes;

class LoadsTest {
    private static final Medium DRY = Medium.of(Column.ELASTIC);
    private static final double START = 300;
    /** 2 W/(m K), and 2 MJ/(m³ K). */
    private static final Medium CONDUCTOR =
            Medium.rigid().withField(Field.TEMPERATURE, Tensor.ZERO, 2e6 / START, Tensor.isotropic(2 / START));

    @ParameterizedTest
    @EnumSource(CellType.class)
    void supportsBalanceTheLoadsAndTheWeight(CellType type) {
        Mesh mesh = Blocks.mesh(type, 3, 3)
                .moved(p -> IntStream.range(0, p.length)
                        .mapToDouble(i -> p[i] * (i == 0 ? 2 : 1))
                        .toArray());
        Axis up = Blocks.up(type);
        Snapshot found = Simulation.of(Blocks.model(mesh)
                        .material(DRY.withDensity(2000))
                        .gravity(Blocks.down(type, 10))
                        .boundary(Blocks.base(type), fixed())
                        .boundary("x_min", fixed(Axis.X))
                        .boundary(
                                Blocks.top(type),
                                Condition.normalPressure(1e5),
                                new Condition.Total(Condition.traction(Axis.X, 7e3)))
                        .build())
                .runTo(1);
        assertEquals(-2e5, found.load(Blocks.top(type), up), 1e-6);
        assertEquals(2e5 + 6 * 2e4, found.force(Blocks.base(type), up), 1e-5);
        assertEquals(-7e3, found.force(Blocks.base(type), Axis.X) + found.force("x_min", Axis.X), 1e-5);
        assertEquals(0, found.force("x_min", up));
    }

    @Test
    void aLoadThatIsTakenOffLeavesNothing() {
        History pulse = History.table(new double[] {0, 1, 2}, new double[] {0, 1e6, 0});
        Simulation simulation = Simulation.of(Blocks.confined(Blocks.mesh(CellType.TRI6, 1, 2))
                .material(DRY)
                .stage(Stage.until(3).boundary("y_max", new Condition.NormalPressure(pulse)))
                .stage(Stage.until(4).boundary("y_max", Condition.rigidPlate(1e6)))
                .stage(Stage.until(5).boundary("y_max"))
                .build());
        for (int time = 1; time <= 5; time++) {
            Snapshot.Point top = simulation.runTo(time).at(0.3, 1);
            double load = time == 1 || time == 4 ? 1e6 : 0;
            assertEquals(-load / 12e9, top.displacement(Axis.Y), 1e-16);
            assertEquals(-load, top.stress().yy(), 1e-5);
        }
    }

    @Test
    void mixedCellsInEitherOrderCarryAPressureOnAReversedWall() {
        MeshBuilder builder = new MeshBuilder(2);
        int[] n = IntStream.range(0, 6)
                .map(i -> builder.node(i % 3 + (i == 4 ? 0.3 : 0), i < 3 ? 0 : 1))
                .toArray();
        builder.cell(CellType.QUAD4, n[0], n[3], n[4], n[1]);
        builder.cell(CellType.TRI3, n[1], n[2], n[5]);
        builder.cell(CellType.TRI3, n[1], n[4], n[5]);
        Mesh mesh = builder.addToBoundary("wall", n[3], n[4])
                .addToBoundary("wall", n[5], n[4])
                .addToBoundary("base", n[1], n[0])
                .addToBoundary("base", n[1], n[2])
                .addToBoundary("pin", n[0])
                .build();
        Snapshot found = Simulation.of(Model.of(mesh, Geometry.PLANE_STRESS)
                        .material(DRY)
                        .boundary("base", fixed(Axis.Y))
                        .boundary("pin", fixed(Axis.X))
                        .boundary("wall", Condition.normalPressure(2e6))
                        .build())
                .runTo(1);
        for (int node : n) {
            assertArrayEquals(
                    Tensor.diagonal(0, -2e6, 0).toArray(), found.stress(node).toArray(), 1e-6);
            assertEquals(0.25 * 2e-4 * mesh.coordinate(node, 0), found.displacement(node, Axis.X), 1e-16);
        }
    }

    /** A locked block could not bulge: it would sink thousands of times less than one of quadratic cells. */
    @ParameterizedTest
    @CsvSource({"QUAD4, QUAD9", "HEX8, HEX27"})
    void linearCellsDoNotLock(CellType linear, CellType quadratic) {
        ToDoubleFunction<Mesh> settlement = mesh -> Simulation.of(Blocks.model(mesh)
                        .material(Medium.of(Stiffness.isotropic(1e9, 0.49999)))
                        .boundary(Blocks.base(linear), fixed())
                        .boundary(Blocks.top(linear), Condition.rigidPlate(1e6))
                        .build())
                .runTo(1)
                .at(Blocks.at(linear, 1))
                .displacement(Blocks.up(linear));
        BiFunction<CellType, Integer, Mesh> cube = (type, n) -> type.dimension() == 2
                ? Meshes.rectangle(1, 1).cells(n, n).of(type)
                : Meshes.box(1, 1, 1).cells(n, n, n).of(type);
        assertEquals(
                1,
                settlement.applyAsDouble(cube.apply(linear, 8)) / settlement.applyAsDouble(cube.apply(quadratic, 4)),
                0.05);
    }

    @Test
    void aPlateThickensWhenItIsHeatedInAFrame() {
        Medium medium = Medium.of(new StiffeningSolid(0))
                .withField(
                        Field.TEMPERATURE,
                        Column.ELASTIC.stressAt(Tensor.isotropic(1e-5)),
                        2e6 / START,
                        Tensor.isotropic(2 / START));
        Model.Builder model = Model.of(Blocks.mesh(CellType.QUAD8, 1, 2), Geometry.PLANE_STRESS)
                .material(medium)
                .initialTemperature(START)
                .steady(true);
        Stream.of("x_min", "x_max", "y_min", "y_max")
                .forEach(side -> model.boundary(side, fixed(), Condition.temperature(START + 40)));
        Snapshot.Point middle = Simulation.of(model.build()).runTo(1).at(0.4, 0.4);
        assertArrayEquals(
                Tensor.diagonal(-4e6 / 0.75, -4e6 / 0.75, 0).toArray(),
                middle.stress().toArray(),
                1e-3);
        assertEquals(4e-4 * 1.25 / 0.75, middle.strain().zz(), 1e-13);
    }

    @ParameterizedTest
    @EnumSource(CellType.class)
    void aSteadyWallPassesItsFluxOnToConvection(CellType type) {
        Snapshot found = Simulation.of(Blocks.model(Blocks.mesh(type, 2, 3))
                        .material(CONDUCTOR)
                        .initialTemperature(START)
                        .steady(true)
                        .boundary(Blocks.base(type), Condition.flux(Field.TEMPERATURE, 50))
                        .boundary(
                                Blocks.top(type),
                                new Condition.Convection(
                                        History.table(new double[] {0.5, 1, 2}, new double[] {0, 1, 10}),
                                        History.constant(280)))
                        .build())
                .runTo(1, 2);
        assertEquals(
                280 + 50 / 10.0 + 50 * 1.5 / 2,
                found.at(Blocks.at(type, 0.5)).value(Field.TEMPERATURE),
                type.name().matches("TET.*") ? 0.3 : 1e-9);
        assertEquals(50, found.outflow(Blocks.top(type), Field.TEMPERATURE), 1e-9);
        assertEquals(-50, found.outflow(Blocks.base(type), Field.TEMPERATURE), 1e-9);
    }

    /** Carslaw and Jaeger's half-space: the surface rises as 1 - exp(β²) erfc(β). */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.667, 2})
    void convectionWarmsAHalfSpace(double theta) {
        Mesh mesh = Meshes.rectangle(Meshes.graded(0, 3, 60, 20), new double[] {0, 1})
                .of(CellType.QUAD4);
        Model model = Model.planeStrain(mesh)
                .material(CONDUCTOR)
                .initialTemperature(START)
                .boundary("x_min", Condition.convection(5, START + 100))
                .build();
        Snapshot found = Simulation.of(model, theta > 1 ? Stepping.sdirk() : Stepping.theta(theta))
                .runTo(1e5);
        double beta = 5 * Math.sqrt(1e-6 * 1e5) / 2;
        assertEquals(
                100 * (1 - Math.exp(beta * beta) * Erf.erfc(beta)), found.value(0, Field.TEMPERATURE) - START, 0.1);
    }

    @ParameterizedTest
    @EnumSource(names = {"AXISYMMETRIC", "PLANE_STRAIN"})
    void whatSourcesPutInIsStored(Geometry geometry) {
        Mesh mesh = Blocks.withLayer(Blocks.mesh(CellType.TRI6, 2, 4), "heater", 1, 2);
        Model model = Model.of(mesh, geometry)
                .material(CONDUCTOR)
                .initialTemperature(START)
                .source(new Source.Point(
                        List.of(0.3, 0.2),
                        Field.TEMPERATURE,
                        History.table(new double[] {0, 1e4, 2e4}, new double[] {0, 600, 0}),
                        Optional.empty()))
                .source(new Source.Volume("heater", Field.TEMPERATURE, History.constant(100), true))
                .source(new Source.Volume("heater", Field.TEMPERATURE, History.constant(-10), false))
                .build();
        Snapshot found = Simulation.of(model).runTo(5e4);
        boolean round = geometry == Geometry.AXISYMMETRIC;
        double stored = 2e6
                * mesh.integrate(at ->
                        (found.at(at).value(Field.TEMPERATURE) - START) * (round ? 2 * Math.PI * at.position()[0] : 1));
        assertEquals(600 * 1e4 + (100 - 10 * (round ? Math.PI : 1)) * 5e4, stored, 1e-3);
    }

    @Test
    void thePeakAtAPointSourceDoesNotLoosenTheSteps() {
        double[] lines = Meshes.graded(0, 10, 30, 3000);
        Model model = Model.of(Meshes.rectangle(lines, lines).of(CellType.QUAD4), Geometry.AXISYMMETRIC)
                .material(CONDUCTOR)
                .initialTemperature(START)
                .source(Source.at(Field.TEMPERATURE, 100, 0, 0))
                .build();
        ToDoubleFunction<Stepping> rise =
                stepping -> Simulation.of(model, stepping).runTo(2e5).at(0.5, 0).value(Field.TEMPERATURE) - START;
        assertEquals(
                1,
                rise.applyAsDouble(Stepping.sdirk())
                        / rise.applyAsDouble(Stepping.sdirk().withStep(500)),
                2e-3);
    }

    @Test
    void aTotalOnTheAxisIsALineSourceAndNothingElseActsThere() {
        Mesh mesh = Meshes.rectangle(Meshes.graded(0, 1, 100, 100), new double[] {0, 2})
                .of(CellType.QUAD4);
        Supplier<Model.Builder> rod = () -> Model.of(mesh, Geometry.AXISYMMETRIC)
                .material(DRY.withField(Field.TEMPERATURE, Tensor.ZERO, 1, Tensor.isotropic(2 / START)))
                .initialTemperature(START)
                .steady(true)
                .boundary("x_max", fixed(), Condition.temperature(START));
        Snapshot found = Simulation.of(rod.get()
                        .boundary("x_min", new Condition.Total(Condition.flux(Field.TEMPERATURE, 80)))
                        .build())
                .runTo(1);
        assertEquals(40 / (4 * Math.PI) * Math.log(2), found.at(0.5, 1).value(Field.TEMPERATURE) - START, 2e-3);
        for (Condition lost : List.of(
                Condition.flux(Field.TEMPERATURE, 1),
                Condition.normalPressure(1),
                Condition.displacement(Axis.X, 1e-3))) {
            assertTrue(assertThrows(
                            ModelException.class,
                            () -> rod.get().boundary("x_min", lost).build())
                    .getMessage()
                    .contains("this is the axis"));
        }
    }

    @Test
    void convectionStopsWhereTheWallIsCovered() {
        Mesh grid = Blocks.withLayer(Blocks.mesh(CellType.QUAD4, 2, 2), "cover", 1, 2);
        Simulation simulation =
                Simulation.of(Model.planeStrain(grid.withBoundary("wall", List.of(new Face(0, 2), new Face(1, 2))))
                        .material(CONDUCTOR)
                        .initialTemperature(START)
                        .steady(true)
                        .boundary("y_min", Condition.temperature(START + 10))
                        .boundary("wall", Condition.convection(2, START))
                        .stage(Stage.until(1))
                        .stage(Stage.until(2).add("cover"))
                        .build());
        assertEquals(10, simulation.runTo(1).outflow("wall", Field.TEMPERATURE), 1e-10);
        assertEquals(START + 10, simulation.runTo(2).at(0.5, 1).value(Field.TEMPERATURE), 1e-10);
    }

    @Test
    void anAnisotropicFlowTurnsAndCornersAreCountedOnce() {
        Medium medium = Medium.rigid()
                .withField(Field.PORE_PRESSURE, Tensor.ZERO, 1e-9, new Tensor(3e-12, 1e-12, 0, 1e-12, 0, 0));
        Model.Builder model = Model.planeStrain(
                        Meshes.rectangle(2, 1).cells(4, 3).of(CellType.QUAD4))
                .material(medium)
                .steady(true);
        List<String> sides = List.of("x_min", "x_max", "y_min", "y_max");
        sides.forEach(side ->
                model.boundary(side, new Condition.FieldValue(Field.PORE_PRESSURE, (x, t) -> -1e6 * x[0])));
        Snapshot found = Simulation.of(model.build()).runTo(1);
        assertArrayEquals(new double[] {3e-6, 1e-6, 0}, found.at(0.7, 0.4).flux(Field.PORE_PRESSURE), 1e-18);
        assertEquals(
                0,
                sides.stream()
                        .mapToDouble(side -> found.outflow(side, Field.PORE_PRESSURE))
                        .sum(),
                1e-18);
    }

    @Test
    void whatIsFreeOrUnfixedIsNamed() {
        Mesh square = Blocks.mesh(CellType.QUAD4, 3, 3);
        Mesh cube = Meshes.box(1, 1, 1).of(CellType.HEX8);
        Map<String, Model.Builder> models = Map.of(
                "free to slide along x and y", Model.planeStrain(square).material(DRY),
                "free to slide along z",
                        Model.of(square, Geometry.GENERALIZED_PLANE_STRAIN)
                                .material(DRY)
                                .boundary("y_min", fixed(Axis.X), fixed(Axis.Y)),
                "free to turn about z",
                        Model.planeStrain(square)
                                .material(DRY)
                                .boundary("y_min", fixed(Axis.X))
                                .boundary("x_min", fixed(Axis.Y)),
                "free to turn about x",
                        Blocks.model(cube.withBoundary("hinge", List.of(), 0, 1))
                                .material(DRY)
                                .boundary("hinge", fixed()),
                "in stage 2 of 2, the part round (0, 2) is free",
                        Model.planeStrain(Blocks.withLayer(square, "middle", 1, 2))
                                .material(DRY)
                                .boundary("y_min", fixed())
                                .stage(Stage.until(1))
                                .stage(Stage.until(2).remove("middle")),
                "no boundary fixes the pore_pressure",
                        Blocks.confined(square)
                                .material(Column.STANDARD.medium(Column.ELASTIC))
                                .steady(true));
        models.forEach((cause, model) -> {
            String message = assertThrows(SolveFailure.class, () -> Simulation.of(model.build()))
                    .getMessage();
            assertTrue(message.contains(cause), message);
        });
    }

    @Property(tries = 20, seed = "1")
    void aHingeInsideTheBodyIsFound(@ForAll @DoubleRange(min = 0.3, max = 3) double width) {
        Mesh grid = Meshes.rectangle(width, 1).cells(6, 6).of(CellType.QUAD9);
        Model model = Model.planeStrain(grid.withRegion("gaps", cell -> (cell % 6 < 3) != (cell < 18)))
                .material(DRY)
                .boundary("y_min", fixed())
                .boundary("y_max", Condition.normalPressure(1e6))
                .stage(Stage.until(1).remove("gaps"))
                .build();
        assertTrue(assertThrows(SolveFailure.class, () -> Simulation.of(model).runTo(1))
                .getMessage()
                .contains("is free to turn about z"));
    }
}
