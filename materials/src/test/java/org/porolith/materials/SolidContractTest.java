package org.porolith.materials;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.porolith.fem.Observer;
import org.porolith.fem.Simulation;
import org.porolith.fem.Snapshot;
import org.porolith.fem.Stepping;
import org.porolith.fem.material.Axes;
import org.porolith.fem.material.MaterialPoint;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.MediumSource;
import org.porolith.fem.material.SolidLaw;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.Condition;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.History;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fem.solver.Solvers;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.Meshes;
import org.porolith.meshes.internal.Mapping;

/** What every registered solid must do. */
class SolidContractTest {
    private static final String ALL = "org.porolith.materials.Solids#names";
    private static final Tensor IN_SITU = new Tensor(-10e6, -14e6, -8e6, 1e6, -0.5e6, 1.5e6);
    private static final Axes FABRIC = Axes.MODEL.turnedAboutZ(0.4).turnedAboutY(0.9);
    private static final double CONFINEMENT = 10e6;

    @ParameterizedTest
    @MethodSource(ALL)
    void itsTangentIsTheDerivativeOfItsStress(String name) {
        SolidLaw law = Solids.named(name).law(FABRIC);
        Random random = new Random(1);
        double step = 1e-9;
        for (int path = 0; path < 40; path++) {
            MaterialPoint point = Solids.start(law, law.hasTangent() ? IN_SITU : Tensor.ZERO);
            for (int leg = 0; leg < (law.hasTangent() ? 4 : 1); leg++) {
                // Without a tangent the kernel takes the elastic stiffness, which must hold at least at the start.
                double[] increment = Solids.randomStrain(random, law.hasTangent() ? 4e-3 : 1e-8);
                MaterialPoint next = Solids.after(law, point, increment);
                double[] tangent =
                        law.hasTangent() ? next.tangent : law.elasticStiffness().toArray();
                double size = Math.max(law.elasticStiffness().constrainedModulus(), Mapping.length(tangent));
                for (int j = 0; j < 6; j++) {
                    double[] ahead = Solids.after(law, point, moved(increment, j, step)).stress;
                    double[] behind = Solids.after(law, point, moved(increment, j, -step)).stress;
                    for (int i = 0; i < 6; i++) {
                        assertEquals(
                                (ahead[i] - behind[i]) / (2 * step), tangent[6 * i + j], 1e-5 * size, "path " + path);
                        assertTrue(!law.hasSymmetricTangent()
                                || Math.abs(tangent[6 * i + j] - tangent[6 * j + i]) < 1e-6 * size);
                    }
                }
                point = next;
            }
        }
    }

    private static double[] moved(double[] strain, int index, double by) {
        double[] moved = strain.clone();
        moved[index] += by;
        return moved;
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void turningTheRockAndItsStrainTurnsItsStress(String name) {
        SolidLaw own = Solids.named(name).law(Axes.MODEL);
        SolidLaw turned = Solids.named(name).law(FABRIC);
        Random random = new Random(2);
        for (int path = 0; path < 10; path++) {
            MaterialPoint point = Solids.start(turned, IN_SITU);
            MaterialPoint onOwnAxes = Solids.start(own, FABRIC.componentsOf(IN_SITU));
            for (int leg = 0; leg < 4; leg++) {
                double[] increment = Solids.randomStrain(random, 4e-3);
                point = Solids.after(turned, point, increment);
                onOwnAxes = Solids.after(
                        own,
                        onOwnAxes,
                        MaterialPoint.engineering(FABRIC.componentsOf(MaterialPoint.strainTensor(increment, 0))));
                assertArrayEquals(
                        onOwnAxes.stress,
                        FABRIC.componentsOf(Tensor.of(point.stress, 0)).toArray(),
                        100);
            }
        }
    }

    static Stream<Arguments> everyWay() {
        return Solids.names()
                .flatMap(name -> Stream.of(Geometry.values()).map(geometry -> Arguments.of(name, geometry)));
    }

    /** A plate takes no pores, and no stress across it. */
    private static List<Material> combinations(Solid solid, Geometry geometry) {
        Material dry = Material.of(solid);
        return geometry == Geometry.PLANE_STRESS
                ? List.of(dry, dry.withHeat(Rocks.HEAT))
                : List.of(
                        dry,
                        dry.withPores(Rocks.SINGLE),
                        dry.withPores(Rocks.DUAL).withHeat(Rocks.HEAT),
                        dry.withPores(Rocks.JOINTED));
    }

    /** One cell on rollers, in balance under its initial stress. */
    private static Model.Builder block(Material material, Geometry geometry) {
        Mesh mesh = geometry.dimension() == 2
                ? Meshes.rectangle(0.01, 0.01).cells(1, 1).of(CellType.QUAD9)
                : Meshes.box(0.01, 0.01, 0.01).cells(1, 1, 1).of(CellType.HEX8);
        Model.Builder block = Model.of(mesh, geometry)
                .material(material)
                .initialTemperature(300)
                .initialPorePressure(2e6)
                .initialStress(Tensor.diagonal(-5e6, -7e6, geometry == Geometry.PLANE_STRESS ? 0 : -5e6))
                .boundary("x_min", Condition.fixed(Axis.X))
                .boundary("y_min", Condition.fixed(Axis.Y))
                .boundary("x_max", Condition.normalPressure(5e6));
        if (geometry.dimension() == 3) {
            return block.boundary("z_min", Condition.fixed(Axis.Z)).boundary("z_max", Condition.fixed(Axis.Z));
        }
        return geometry.displacements() == 3 ? block.boundary("y_min", Condition.fixed(Axis.Z)) : block;
    }

    @ParameterizedTest
    @MethodSource("everyWay")
    void aStartFromAnInSituStressMovesNothing(String name, Geometry geometry) {
        for (Material material : combinations(Solids.bedded(name, "[1, 2, 0]"), geometry)) {
            Model model = block(material, geometry)
                    .boundary("y_max", Condition.normalPressure(7e6))
                    .build();
            Snapshot found = Simulation.of(model, Stepping.sdirk().withStep(50), Solvers.direct(1))
                    .runTo(100);
            int corner = model.mesh().nodeCount() - 1;
            assertEquals(0, found.displacement(corner, Axis.Y), 1e-15);
            assertArrayEquals(
                    model.initialStress().toArray(), found.stress(corner).toArray(), 1e-2);
            assertEquals(0, found.yielding(corner).equivalentPlasticStrain(), 1e-12);
        }
    }

    /** Slowly enough to stay drained, pores and heat leave the solid's way in effective stress to the solid alone. */
    @ParameterizedTest
    @MethodSource("everyWay")
    void itYieldsInEveryGeometryWithEveryPoreModelAndHeat(String name, Geometry geometry) {
        for (Material material : combinations(Solids.named(name), geometry)) {
            Model.Builder block = block(material, geometry).boundary("y_max", ramp(Axis.Y, -1.2e-4, 1e9));
            material.pores().ifPresent(pores -> block.boundary("y_max", Condition.porePressure(2e6)));
            material.heat().ifPresent(heat -> block.boundary("y_max", Condition.temperature(320)));
            Model model = block.build();
            Snapshot found = Simulation.of(model, Stepping.backwardEuler().withStep(1e8), Solvers.direct(1))
                    .runTo(1e9);
            Snapshot.Point middle = found.at(0.005, 0.005, geometry.dimension() == 3 ? 0.005 : 0);
            assertEquals(-5e6, middle.stress().xx(), 2e4);
            assertEquals(model.yields(), middle.yielding().equivalentPlasticStrain() > 1e-4);
            if (Solids.named(name) instanceof MohrCoulomb rock && geometry != Geometry.PLANE_STRESS) {
                double[] s = middle.effectiveStress().principal();
                double limit = rock.cohesion() * Math.cos(rock.frictionAngle())
                        - (s[0] + s[2]) / 2 * Math.sin(rock.frictionAngle());
                assertEquals(limit, (s[0] - s[2]) / 2, 1e-6 * limit);
            }
        }
    }

    private static Condition ramp(Axis axis, double displacement, double time) {
        return new Condition.Displacement(axis, History.table(new double[] {0, time}, new double[] {0, displacement}));
    }

    /** A unit cube between smooth platens, which is free to shear. */
    private static Model cell(MediumSource material, double shortening) {
        Mesh cube = Meshes.box(1, 1, 1).cells(1, 1, 1).of(CellType.HEX8);
        Model.Builder cell = Model.of(
                        cube.withBoundary("pin", List.of(), 0).withBoundary("guide", List.of(), 1),
                        Geometry.THREE_DIMENSIONAL)
                .material(material)
                .initialStress(Tensor.isotropic(-CONFINEMENT))
                .boundary("pin", Condition.fixed())
                .boundary("guide", Condition.fixed(Axis.Y))
                .boundary("z_min", Condition.fixed(Axis.Z))
                .boundary("z_max", ramp(Axis.Z, -shortening, 1));
        Stream.of("x_min", "x_max", "y_min", "y_max")
                .forEach(side -> cell.boundary(side, Condition.normalPressure(CONFINEMENT)));
        return cell.build();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void oneCellReproducesTheSpecimen(String name) {
        double angle = Math.toRadians(50);
        Specimen specimen = new Specimen(Solids.named(name), CONFINEMENT, angle);
        // The layers dip obliquely to the cube, so the dip's lateral strain is along (0.6, 0.8).
        String normal = List.of(0.6 * Math.sin(angle), 0.8 * Math.sin(angle), Math.cos(angle))
                .toString();
        Simulation simulation = Simulation.of(
                cell(Material.of(Solids.bedded(name, normal)), 0.008),
                Stepping.sdirk().withStep(0.01),
                Solvers.direct(1));
        double share = Solids.named(name).law(Axes.MODEL).hasTangent() ? 1e-6 : 2e-3;
        for (double time : new double[] {0.25, 0.5, 1}) {
            specimen.strainTo(-0.008 * time, time < 1 ? 25 : 50);
            Snapshot.Point found = simulation.runTo(time).at(0.5, 0.5, 0.5);
            double[] dip = {0.6, 0.8, 0};
            assertEquals(specimen.stress().zz(), found.stress().zz(), share * specimen.deviatoricStress());
            assertEquals(specimen.strain().mean(), found.strain().mean(), share * 0.008);
            assertEquals(specimen.strain().xx(), found.strain().between(dip, dip), 10 * share * 0.008);
        }
    }

    /** Spoils a point and gives up if its step is long, as a law that does not converge may. */
    private record Fussy(SolidLaw law, double longest) implements SolidLaw {
        @Override
        public void update(MaterialPoint point) {
            boolean tooLong = Math.abs(point.strainIncrement[2]) > longest;
            law.update(point);
            if (tooLong) {
                Arrays.fill(point.state, Double.NaN);
                Arrays.fill(point.stress, Double.NaN);
                throw new SolveFailure("too long");
            }
        }

        @Override
        public Stiffness elasticStiffness() {
            return law.elasticStiffness();
        }

        @Override
        public int stateSize() {
            return law.stateSize();
        }

        @Override
        public void initialise(MaterialPoint point) {
            law.initialise(point);
        }

        @Override
        public boolean hasTangent() {
            return law.hasTangent();
        }

        @Override
        public boolean yields() {
            return law.yields();
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aCutStepLeavesNoTrace(String name) {
        SolidLaw law = Solids.named(name).law(FABRIC);
        Simulation cut = Simulation.of(
                cell(Medium.of(new Fussy(law, 6e-4)), 0.008), Stepping.sdirk().withStep(0.25), Solvers.direct(1));
        List<Double> times = new ArrayList<>();
        cut.observe(new Observer() {
            @Override
            public void output(Snapshot snapshot) {}

            @Override
            public void stepped(double time) {
                times.add(time);
            }
        });
        Tensor found = cut.runTo(1).stress(0);
        Tensor uncut = Simulation.of(
                        cell(Medium.of(new Fussy(law, 1)), 0.008),
                        Stepping.sdirk().withStep(1),
                        Solvers.direct(1))
                .runTo(times.stream().mapToDouble(Double::doubleValue).toArray())
                .stress(0);
        assertTrue(cut.statistics().rejectedSteps() >= 4);
        assertArrayEquals(uncut.toArray(), found.toArray(), law.hasTangent() ? 1 : 2e4);
    }
}
