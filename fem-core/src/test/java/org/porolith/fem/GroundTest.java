package org.porolith.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Geostatic;
import org.porolith.fem.model.Model;
import org.porolith.fem.model.Stage;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.Outline;

/** Gravity, ground at rest, and stages. The solid's constrained modulus is 12 GPa. */
class GroundTest {
    private static final Medium DRY = Medium.of(Column.ELASTIC).withDensity(1800);
    private static final Medium WET =
            Column.STANDARD.medium(Column.ELASTIC).withDensity(2200).withFluid(1000, 0);

    @ParameterizedTest
    @EnumSource(CellType.class)
    void layersAtRestStayAtRest(CellType type) {
        for (SolidLaw solid : List.of(Stiffness.isotropic(5e7, 0.47), new StiffeningSolid(100))) {
            // Dry ground from 8 to 10 m, wet from 0 to 8 m, and the water at 6 m.
            Mesh mesh = Blocks.withLayer(Blocks.mesh(type, 10, 5), "dry", 8, 10);
            Snapshot found = Simulation.of(Blocks.confined(mesh)
                            .material(Column.STANDARD
                                    .medium(solid)
                                    .withDensity(2200)
                                    .withFluid(1000, 0))
                            .material("dry", DRY)
                            .gravity(Blocks.down(type, 10))
                            .geostatic(new Geostatic(10, 6, 0.6))
                            .build())
                    .runTo(1e7);
            for (double height : new double[] {0, 1.3, 7.9, 8.1}) {
                Snapshot.Point point = found.at(Blocks.at(type, height));
                double weight = 18e3 * Math.min(2, 10 - height) + 22e3 * Math.max(0, 8 - height);
                double pressure = height < 8 ? 1e4 * (6 - height) : 0;
                assertEquals(0, point.displacement(Blocks.up(type)), 1e-13);
                assertEquals(-weight, Blocks.vertical(type, point.stress()), 1e-4);
                assertEquals(
                        0.6 * (0.8 * pressure - weight), point.effectiveStress().xx(), 1e-4);
                assertEquals(height < 8 ? pressure : Double.NaN, point.value(Field.PORE_PRESSURE), 1e-4);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(CellType.class)
    void aWaterTableInsideACellStaysUntilTheTopIsFlooded(CellType type) {
        Model.Builder model = Blocks.confined(Blocks.mesh(type, 10, 2))
                .material(WET)
                .gravity(Blocks.down(type, 10))
                .geostatic(new Geostatic(10, 7.3, 0.5));
        Snapshot found = Simulation.of(model.build()).runTo(1e7);
        Snapshot flooded = Simulation.of(model.boundary(Blocks.top(type), Condition.porePressure(0))
                        .steady(true)
                        .build())
                .runTo(1);
        assertEquals(80e3, flooded.at(Blocks.at(type, 2)).value(Field.PORE_PRESSURE), 1e-5);
        assertEquals(0, found.at(Blocks.at(type, 8)).displacement(Axis.X), 1e-15);
        assertEquals(53e3, found.at(Blocks.at(type, 2)).value(Field.PORE_PRESSURE), 1e-5);
    }

    @Test
    void theSeaAndTheGroundAboveTheMeshWeighOnIt() {
        Mesh mesh = Blocks.mesh(CellType.QUAD8, 10, 2).moved(p -> new double[] {p[0], 110 - p[1]});
        // Depth is positive: the sea's surface is at 0, its bed at 40 m, and the mesh starts at 100 m.
        double overhead = 1e4 * 40 + 22e3 * 60;
        Snapshot found = Simulation.of(Blocks.confined(mesh)
                        .material(WET)
                        .gravity(0, 10)
                        .geostatic(new Geostatic(40, 0, 1))
                        .boundary("y_max", Condition.normalPressure(overhead), Condition.porePressure(1e6))
                        .build())
                .runTo(1e7);
        assertEquals(0, found.at(0.5, 100).displacement(Axis.Y), 1e-14);
        assertEquals(1.05e6, found.at(0.5, 105).value(Field.PORE_PRESSURE), 1e-4);
    }

    @ParameterizedTest
    @EnumSource(names = {"TRI6", "QUAD9", "TET10", "HEX20"})
    void suddenGravitySettlesToHydrostatic(CellType type) {
        Model.Builder model = Blocks.confined(Blocks.mesh(type, 10, 4))
                .material(WET)
                .gravity(Blocks.down(type, 10))
                .boundary(Blocks.top(type), Condition.porePressure(0));
        for (boolean steady : new boolean[] {false, true}) {
            Snapshot found = Simulation.of(model.steady(steady).build()).runTo(1e9);
            assertEquals(7e4, found.at(Blocks.at(type, 3)).value(Field.PORE_PRESSURE), 1e-3);
            assertEquals(
                    -(22e3 - 0.8 * 1e4) * 50 / 12e9,
                    found.at(Blocks.at(type, 10)).displacement(Blocks.up(type)),
                    1e-13);
            assertArrayEquals(new double[3], found.at(Blocks.at(type, 3)).flux(Field.PORE_PRESSURE), 1e-17);
        }
    }

    @ParameterizedTest
    @EnumSource(CellType.class)
    void diggingHeavesEvenlyOverItsStageAndRefillingUndoesIt(CellType type) {
        Mesh mesh = Blocks.withLayer(Blocks.mesh(type, 10, 5), "pit", 6, 10);
        Simulation simulation = Simulation.of(Blocks.confined(mesh)
                .material(DRY)
                .gravity(Blocks.down(type, 10))
                .geostatic(new Geostatic(10, 0, 0.5))
                .stage(Stage.until(10))
                .stage(Stage.until(20).remove("pit"))
                .stage(Stage.until(30).add("pit"))
                .build());
        double heave = 18e3 * 4 * 6 / 12e9;
        for (double[] expected : new double[][] {{10, 0}, {12.5, 0.25}, {20, 1}, {27.5, 0.25}, {30, 0}, {99, 0}}) {
            Snapshot found = simulation.runTo(expected[0]);
            assertEquals(
                    expected[1] * heave,
                    found.at(Blocks.at(type, 6)).displacement(Blocks.up(type)),
                    type == CellType.TET4 || type == CellType.WEDGE6 || type == CellType.TRI3 ? 0.02 * heave : 1e-15);
            assertEquals(
                    expected[0] == 12.5 || expected[0] == 20,
                    Double.isNaN(found.displacement(mesh.nodeCount() - 1, Axis.X)));
            assertEquals(18e3 * (10 - 4 * expected[1]), found.force(Blocks.base(type), Blocks.up(type)), 1e-5);
        }
    }

    @Test
    void anAddedRegionFeelsOnlyWhatHappensAfterIt() {
        Mesh grid = Blocks.mesh(CellType.QUAD9, 1, 2);
        Simulation simulation =
                Simulation.of(Model.of(grid.withRegion("prop", cell -> cell % 2 == 1), Geometry.PLANE_STRESS)
                        .material(Medium.of(Stiffness.isotropic(1e10, 0)))
                        .boundary("x_min", Condition.fixed(Axis.X))
                        .boundary("y_min", Condition.fixed(Axis.Y))
                        .boundary("y_max", new Condition.Total(Condition.rigidPlate(1e6)))
                        .stage(Stage.until(1))
                        .stage(Stage.until(2).add("prop"))
                        .stage(Stage.until(3).boundary("y_max", new Condition.Total(Condition.rigidPlate(4e6))))
                        .build());
        assertEquals(-2e6, simulation.runTo(1).at(0.2, 0.5).stress().yy(), 1e-4);
        Snapshot placed = simulation.runTo(2);
        Snapshot loaded = simulation.runTo(3);
        for (double x : new double[] {0.2, 0.49, 0.51, 0.8}) {
            assertEquals(
                    -3e6,
                    loaded.at(x, 0.5).stress().yy() - placed.at(x, 0.5).stress().yy(),
                    1e-3);
        }
        assertEquals(
                loaded.at(0.8, 0.5).stress().yy() / 1e10,
                loaded.at(0.8, 0.5).strain().yy(),
                1e-13);
        assertEquals(1e6, placed.force("y_min", Axis.Y), 1e-4);
    }

    @Test
    void aSupportPressureComesOnAsTheTunnelIsDug() {
        Mesh disc = Meshes.polygon(Outline.circle(0, 0, 60), 15)
                .inclusion("tunnel", Outline.circle(0, 0, 1), 0.2)
                .of(CellType.TRI6);
        Simulation simulation = Simulation.of(Model.planeStrain(disc)
                .material(DRY)
                .initialStress(Tensor.isotropic(-10e6))
                .boundary("outer", Condition.fixed())
                .stage(Stage.until(1).remove("tunnel").boundary("tunnel", Condition.normalPressure(4e6)))
                .build());
        for (double share : new double[] {0.25, 1}) {
            Snapshot.Point wall = simulation.runTo(share).at(1, 0);
            assertEquals(-share * 6e6 / (2 * 4e9), wall.displacement(Axis.X), 2e-3 * 7.5e-4);
            assertEquals(-10e6 - share * 6e6, wall.stress().yy(), 1e5);
        }
    }

    @Test
    void nothingJumpsWhenCellsGoFromUnderATractionOrAPlate() {
        Mesh grid = Blocks.mesh(CellType.QUAD8, 2, 2)
                .withRegion("upper", cell -> cell >= 2)
                .withRegion("right", cell -> cell % 2 == 1);
        Mesh mesh = grid.withBoundary("cut", List.of(new Face(0, 2), new Face(1, 2)));
        Model cut = Blocks.confined(mesh)
                .material(DRY)
                .initialStress(Tensor.isotropic(-1e6))
                .boundary("y_max", Condition.normalPressure(1e6))
                .stage(Stage.until(1).remove("upper").boundary("cut", Condition.traction(Axis.Y, -3e6)))
                .build();
        assertEquals(
                -1.5e6, Simulation.of(cut).runTo(0.25).at(0.5, 0.5).stress().yy(), 1e-3);
        Simulation pressed = Simulation.of(Blocks.confined(mesh)
                .material(Medium.of(Stiffness.isotropic(1e9, 0)))
                .material("right", Medium.of(Stiffness.isotropic(3e9, 0)))
                .boundary("y_max", Condition.rigidPlate(1e6))
                .stage(Stage.until(1))
                .stage(Stage.until(2).remove("right"))
                .build());
        for (double time : new double[] {1, 1.2, 2}) {
            assertEquals(-0.5e6 * time, pressed.runTo(time).at(0.2, 1).stress().yy(), 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"y_max", "top"})
    void twoLoadsOnAPlateActAsTheirSumWhenCellsGo(String second) {
        Mesh grid = Blocks.mesh(CellType.QUAD8, 2, 2).withRegion("right", cell -> cell % 2 == 1);
        Mesh mesh = grid.withBoundary("top", grid.boundary("y_max"));
        Simulation pressed = Simulation.of(Blocks.confined(mesh)
                .material(Medium.of(Stiffness.isotropic(1e9, 0)))
                .material("right", Medium.of(Stiffness.isotropic(3e9, 0)))
                .boundary("y_max", Condition.rigidPlate(0.4e6))
                .boundary(second, Condition.rigidPlate(0.6e6))
                .stage(Stage.until(1))
                .stage(Stage.until(2).remove("right"))
                .build());
        for (double time : new double[] {1, 1.2, 2}) {
            assertEquals(-0.5e6 * time, pressed.runTo(time).at(0.2, 1).stress().yy(), 1e-3);
        }
    }

    @Test
    void aRegionIsPlacedWhereItsSupportHasMovedTo() {
        Model model = Model.planeStrain(Blocks.withLayer(Blocks.mesh(CellType.QUAD4, 2, 2), "upper", 1, 2))
                .material(DRY)
                .boundary("x_min", Condition.displacement(Axis.X, 0.01))
                .boundary("y_min", Condition.fixed(Axis.Y))
                .stage(Stage.until(1))
                .stage(Stage.until(2).add("upper"))
                .build();
        assertArrayEquals(
                new double[6],
                Simulation.of(model).runTo(2).at(0.2, 1.5).stress().toArray(),
                1e-3);
    }

    @Test
    void aFillConsolidatesTheGroundUnderIt() {
        Mesh mesh = Blocks.withLayer(Blocks.mesh(CellType.QUAD9, 12, 6), "fill", 10, 12);
        mesh = mesh.withBoundary(
                "ground",
                mesh.surface(cell -> cell >= 10).stream()
                        .filter(face -> face.side() == 0)
                        .toList());
        Simulation simulation = Simulation.of(Blocks.confined(mesh)
                .material(WET)
                .material("fill", DRY)
                .gravity(0, -10)
                .geostatic(new Geostatic(10, 10, 0.6))
                .boundary("ground", Condition.porePressure(0))
                .stage(Stage.until(1e-3).add("fill"))
                .build());
        double load = 18e3 * 2;
        assertEquals(
                1e5 + Column.STANDARD.undrainedPressure() * load / Column.LOAD,
                simulation.runTo(1e-3).at(0.5, 0).value(Field.PORE_PRESSURE),
                1);
        assertEquals(-load * 10 / 12e9, simulation.runTo(1e8).at(0.5, 10).displacement(Axis.Y), 1e-12);
    }
}
