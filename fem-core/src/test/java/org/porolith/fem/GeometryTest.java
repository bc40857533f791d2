package org.porolith.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.Field;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;

class GeometryTest {
    private static final Tensor SIX = new Tensor(-11e6, -22e6, -33e6, 4e6, 5e6, 6e6);

    /** The unit square with its inside warped, so that the cells are curved. */
    private static Mesh warped(CellType type) {
        return Meshes.rectangle(1, 1).cells(3, 3).of(type).moved(p -> {
            double bump = 0.08 * Math.sin(Math.PI * p[0]) * Math.sin(Math.PI * p[1]);
            return new double[] {p[0] + bump, p[1] - 0.7 * bump};
        });
    }

    private static void assertEverywhere(Mesh mesh, Tensor expected, IntFunction<Tensor> actual, double tolerance) {
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertArrayEquals(expected.toArray(), actual.apply(node).toArray(), tolerance, "node " + node);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "THREE_DIMENSIONAL", mode = EnumSource.Mode.EXCLUDE)
    void curvedCellsPassThePatchTest(Geometry geometry) {
        for (CellType type : CellType.values()) {
            if (type.dimension() == 3) {
                continue;
            }
            Mesh mesh = warped(type);
            Snapshot snapshot = Simulation.of(Model.of(mesh, geometry)
                            .material(Medium.of(Column.ELASTIC))
                            .boundary("x_min", Condition.fixed(Axis.X))
                            .boundary(
                                    "y_min",
                                    Condition.fixed(geometry.displacements() == 3 ? Axis.Z : Axis.Y),
                                    Condition.fixed(Axis.Y))
                            .boundary("x_max", Condition.normalPressure(1e6))
                            .boundary("y_max", Condition.normalPressure(3e6))
                            .build())
                    .runTo(1);
            // Out of the plane: the radial stress again round a cylinder, else Poisson's ratio times the other two.
            double across = geometry == Geometry.PLANE_STRESS ? 0 : -1e6;
            assertEverywhere(mesh, Tensor.diagonal(-1e6, -3e6, across), snapshot::stress, 1e-4);
            assertEverywhere(
                    mesh, Column.ELASTIC.strainUnder(Tensor.diagonal(-1e6, -3e6, across)), snapshot::strain, 1e-14);
        }
    }

    @Test
    void tensorsKeepTheirOrderAndHaveNoFactorOnShear() {
        Mesh mesh = warped(CellType.QUAD9);
        Model.Builder builder = Model.of(mesh, Geometry.GENERALIZED_PLANE_STRAIN)
                .material(Medium.of(Column.ELASTIC))
                .initialStress(SIX);
        Stream.of("x_min", "x_max", "y_min", "y_max").forEach(side -> builder.boundary(side, Condition.fixed()));
        assertArrayEquals(
                new double[] {-11e6, -22e6, -33e6, 4e6, 5e6, 6e6},
                Simulation.of(builder.build()).runTo(1).stress(24).toArray(),
                1e-4);

        Mesh strip = Meshes.rectangle(1, 1).cells(2, 2).of(CellType.QUAD9);
        Model.Builder sheared = Model.of(strip, Geometry.GENERALIZED_PLANE_STRAIN)
                .material(Medium.of(Column.ELASTIC))
                .boundary("y_min", Condition.fixed())
                .boundary(
                        "y_max",
                        Condition.fixed(),
                        new Condition.Displacement(Axis.X, History.constant(2e-3)),
                        new Condition.Displacement(Axis.Z, History.constant(6e-3)));
        IntStream.range(0, 5).forEach(row -> sheared.tie(5 * row + 4, 5 * row, 1));
        Snapshot snapshot = Simulation.of(sheared.build()).runTo(1);
        assertEverywhere(strip, new Tensor(0, 0, 0, 1e-3, 3e-3, 0), snapshot::strain, 1e-14);
        assertEverywhere(strip, new Tensor(0, 0, 0, 8e6, 24e6, 0), snapshot::stress, 1e-4);
    }

    @Test
    void porePressureSwellsAFreeCylinder() {
        Mesh mesh = warped(CellType.QUAD9);
        Snapshot snapshot = Simulation.of(Model.of(mesh, Geometry.AXISYMMETRIC)
                        .material(Column.STANDARD.medium(Column.ELASTIC))
                        .boundary("y_min", Condition.fixed(Axis.Y))
                        .boundary("x_max", Condition.porePressure(5e6))
                        .build())
                .runTo(1e7);
        double strain = Column.BIOT * 5e6 / (3 * 10e9 / 1.5);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertEquals(strain * mesh.coordinate(node, 0), snapshot.displacement(node, Axis.X), 1e-12);
        }
        assertEverywhere(mesh, Tensor.ZERO, snapshot::stress, 1e-2);
        assertEverywhere(mesh, Tensor.isotropic(strain), snapshot::strain, 1e-12);
    }

    /** Thiem's steady flow to a well. */
    @Test
    void axisymmetricRatesCountTheFullCircle() {
        double[] radii = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> Math.pow(10, i / 100.0))
                .toArray();
        Snapshot snapshot = Simulation.of(Model.of(
                                Meshes.rectangle(radii, new double[] {0, 2}).of(CellType.QUAD9), Geometry.AXISYMMETRIC)
                        .material(Column.STANDARD.medium(Column.ELASTIC))
                        .boundary("y_min", Condition.fixed(Axis.Y))
                        .boundary("x_min", Condition.porePressure(0))
                        .boundary("x_max", Condition.porePressure(1e6))
                        .build())
                .runTo(1e9);
        double rate = 2 * Math.PI * 2 * 1e-13 * 1e6 / Math.log(10);
        assertEquals(rate, snapshot.outflow("x_min", Field.PORE_PRESSURE), 1e-4 * rate);
        assertEquals(-rate, snapshot.outflow("x_max", Field.PORE_PRESSURE), 1e-4 * rate);
    }

    /** Lamé's thick tube: the traction is exact, and the hoop stress converges as fast as the displacement. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.48})
    void stressesAreAccurateAtAWall(double poissonRatio) {
        DoubleUnaryOperator error = cells -> {
            double[] radii = IntStream.rangeClosed(0, (int) cells)
                    .mapToDouble(i -> 1 + i / cells)
                    .toArray();
            Tensor wall = Simulation.of(
                            Model.planeStrain(Meshes.sector(radii, Math.PI / 2, 2 * (int) cells, CellType.QUAD9))
                                    .material(Medium.of(Stiffness.isotropic(1e10, poissonRatio)))
                                    .boundary("start", Condition.fixed(Axis.Y))
                                    .boundary("end", Condition.fixed(Axis.X))
                                    .boundary("inner", Condition.normalPressure(3e6))
                                    .build())
                    .runTo(1)
                    .stress(radii.length * 2 - 1);
            Tensor polar = Axes.MODEL.turnedAboutZ(Math.PI / 8 / cells).componentsOf(wall);
            assertEquals(-3e6, polar.xx(), 1e-3);
            return Math.abs(polar.yy() / 5e6 - 1);
        };
        assertEquals(0, error.applyAsDouble(16), 5e-4);
        assertTrue(error.applyAsDouble(8) > 3.5 * error.applyAsDouble(16));
    }

    @Test
    void aDryRegionBesideASaturatedOneHasNoPressure() {
        Mesh mesh = Meshes.rectangle(1, 2).cells(1, 2).of(CellType.QUAD9).withRegion("cap", cell -> cell == 1);
        Snapshot snapshot = Simulation.of(Model.planeStrain(mesh)
                        .material(Column.STANDARD.medium(Column.ELASTIC))
                        .material("cap", Medium.of(Column.ELASTIC))
                        .boundary("x_min", Condition.fixed(Axis.X))
                        .boundary("x_max", Condition.fixed(Axis.X))
                        .boundary("y_min", Condition.fixed())
                        .boundary("y_max", Condition.normalPressure(Column.LOAD))
                        .build())
                .runTo(1e6);
        assertEquals(Column.STANDARD.undrainedPressure(), snapshot.value(7, Field.PORE_PRESSURE), 1e-3);
        assertTrue(Double.isNaN(snapshot.value(14, Field.PORE_PRESSURE)));
    }

    @Test
    void refusesModelsThatMakeNoSense() {
        Mesh mesh = Meshes.rectangle(1, 1).of(CellType.QUAD9);
        Medium dry = Medium.of(Column.ELASTIC);
        Map<String, Model.Builder> models = Map.of(
                "cannot be negative",
                Model.of(mesh.moved(p -> new double[] {p[0] - 0.1, p[1]}), Geometry.AXISYMMETRIC)
                        .material(dry),
                "has no material",
                Model.planeStrain(mesh),
                "no material with pore_pressure",
                Model.planeStrain(mesh).material(dry).boundary("x_min", Condition.porePressure(0)),
                "along z",
                Model.planeStrain(mesh).material(dry).boundary("x_min", Condition.fixed(Axis.Z)),
                "mesh of 3 dimensions",
                Model.of(mesh, Geometry.THREE_DIMENSIONAL).material(dry),
                "dry solids",
                Model.of(mesh, Geometry.PLANE_STRESS).material(Column.STANDARD.medium(Column.ELASTIC)),
                "materials.all.density",
                Model.planeStrain(mesh).material(dry).gravity(0, -9.8),
                "has no faces; the boundaries are x_min",
                Model.planeStrain(mesh.withBoundary("none", List.of()))
                        .material(dry)
                        .boundary("none", Condition.fixed()),
                "hold the whole plate",
                Model.planeStrain(mesh)
                        .material(dry)
                        .boundary("x_min", Condition.fixed())
                        .boundary("y_max", Condition.rigidPlate(1)));
        models.forEach((cause, builder) -> assertTrue(
                assertThrows(IllegalArgumentException.class, () -> Simulation.of(builder.build()))
                        .getMessage()
                        .contains(cause),
                cause));
    }
}
