package org.porolith.fracture.fdem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.*;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.porolith.fem.model.Axis;
import org.porolith.fem.model.History;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Rules;
import org.porolith.materials.CohesiveJoint;
import org.porolith.materials.Elastic;
import org.porolith.materials.Heat;
import org.porolith.materials.Material;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Face;
import org.porolith.meshes.Mesh;
import org.porolith.meshes.MeshBuilder;
import org.porolith.meshes.Meshes;

class FdemTest {
    private static final Elastic SOLID = new Elastic(2e10, 0.2);
    private static final Rock WHOLE = Rock.of(2500, SOLID);
    private static final Rock JOINTED = WHOLE.withJoints(new CohesiveJoint(5e6, 1e7, 0.5, 10, 50, 20));

    private static Load fixed(Axis axis) {
        return new Load.Displacement(axis, History.constant(0));
    }

    private static Load[] clamped() {
        return new Load[] {fixed(Axis.X), fixed(Axis.Y), fixed(Axis.Z)};
    }

    private static History table(double... rows) {
        return History.table(
                IntStream.range(0, rows.length / 2)
                        .mapToDouble(i -> rows[2 * i])
                        .toArray(),
                IntStream.range(0, rows.length / 2)
                        .mapToDouble(i -> rows[2 * i + 1])
                        .toArray());
    }

    private static Mesh box(double x, double y, double z, int... cells) {
        return Meshes.box(x, y, z).cells(cells[0], cells[1], cells[2]).of(CellType.TET4);
    }

    /** Two bodies that share no node: the regions first and second. */
    private static Mesh both(Mesh first, Mesh second) {
        MeshBuilder builder = new MeshBuilder(3);
        for (Mesh body : List.of(first, second)) {
            int[] nodes = IntStream.range(0, body.nodeCount())
                    .map(node -> builder.node(body.position(node)))
                    .toArray();
            IntStream.range(0, body.cellCount())
                    .forEach(cell -> builder.addToRegion(
                            body.equals(first) ? "first" : "second",
                            builder.cell(
                                    CellType.TET4,
                                    Arrays.stream(body.nodes(cell))
                                            .map(node -> nodes[node])
                                            .toArray())));
        }
        return builder.build();
    }

    private static FdemModel onRollers(Mesh mesh, Rock rock) {
        return new FdemModel(mesh, Motion.QUASI_STATIC)
                .material(Mesh.ALL, rock)
                .boundary("x_min", fixed(Axis.X))
                .boundary("y_min", fixed(Axis.Y))
                .boundary("z_min", fixed(Axis.Z));
    }

    private static Bodies solved(FdemModel model, double time) {
        return new Fdem(model, 1).advanceTo(time).bodies().orElseThrow();
    }

    /** The momentum, or the angular momentum about the origin. */
    private static Vector3D momentum(Mesh mesh, Bodies bodies, boolean angular) {
        return IntStream.range(0, 4 * mesh.cellCount())
                .mapToObj(copy -> {
                    Vector3D own =
                            new Vector3D(bodies.velocity(copy / 4, copy % 4)).scalarMultiply(bodies.mass(copy / 4) / 4);
                    return angular
                            ? new Vector3D(mesh.position(mesh.node(copy / 4, copy % 4)))
                                    .add(new Vector3D(bodies.displacement(copy / 4, copy % 4)))
                                    .crossProduct(own)
                            : own;
                })
                .reduce(Vector3D.ZERO, Vector3D::add);
    }

    private static FdemModel collision(long seed, Rock rock, double speed, int cells) {
        Random random = new Random(seed);
        double angle = 0.6 * random.nextDouble();
        double aside = 0.005 * random.nextGaussian();
        Mesh cube = box(0.02, 0.02, 0.02, cells, cells, cells);
        Mesh mesh = both(cube, cube.moved(p -> new double[] {
            0.02001 + p[0] * Math.cos(angle) + p[1] * Math.sin(angle),
            0.004 - p[0] * Math.sin(angle) + p[1] * Math.cos(angle),
            p[2] + aside
        }));
        return new FdemModel(mesh, Motion.DYNAMIC)
                .material(Mesh.ALL, rock)
                .friction(0.5)
                .velocity("first", speed, 0.3 * speed * random.nextGaussian(), 0.3 * speed * random.nextGaussian());
    }

    @Property(tries = 6, seed = "7")
    void aGlancingBlowKeepsBothMomentaAndItsBooks(@ForAll long seed, @ForAll boolean breaks) {
        FdemModel model = collision(seed, breaks ? JOINTED : WHOLE, 15, 2);
        Fdem fdem = new Fdem(model, 1);
        Bodies bodies = fdem.bodies().orElseThrow();
        Vector3D linear = momentum(model.mesh, bodies, false);
        Vector3D angular = momentum(model.mesh, bodies, true);
        fdem.advanceTo(6e-5);
        assertEquals(0, linear.distance(momentum(model.mesh, bodies, false)), 1e-12 * linear.getNorm());
        assertEquals(
                0, angular.distance(momentum(model.mesh, bodies, true)), (breaks ? 1e-3 : 1e-11) * angular.getNorm());
        assertEquals(0, bodies.energy().imbalance(), 0.005);
        assertTrue(bodies.energy().friction() > 0);
        assertEquals(breaks, bodies.brokenJoints() > 0);
    }

    @Test
    void neitherThreadsNorARestartChangeABit() {
        Fdem alone = new Fdem(collision(1, JOINTED, 30, 5), 1).advanceTo(6e-6);
        Fdem stopped = new Fdem(collision(1, JOINTED, 30, 5), 2);
        while (stopped.bodies().orElseThrow().brokenJoints() < 3) {
            assertFalse(stopped.advanceTowards(6e-6));
        }
        Fdem resumed = new Fdem(collision(1, JOINTED, 30, 5), 2);
        resumed.restore(stopped.save());
        Map<String, double[]> end = resumed.advanceTo(6e-6).save();
        alone.save().forEach((name, values) -> assertArrayEquals(values, end.get(name), name));
    }

    @Test
    void theLastMaterialGivenHolds() {
        Mesh mesh = box(1, 1, 1, 1, 1, 1).withRegion("rock", cell -> true);
        FdemModel model = new FdemModel(mesh, Motion.DYNAMIC)
                .material("rock", WHOLE)
                .material("all", WHOLE)
                .material("rock", JOINTED);
        assertTrue(new Fdem(model, 1).bodies().orElseThrow().joints() > 0);
        assertThrows(IllegalArgumentException.class, () -> mesh.withRegion(Mesh.ALL, cell -> cell == 0));
    }

    @Test
    void aDensityInTheWrongUnitIsRefused() {
        assertThrows(Rules.Broken.class, () -> Rock.of(2.5, SOLID));
        assertThrows(Rules.Broken.class, () -> Material.of(SOLID).withDensity(2.5));
    }

    @Test
    void aBodyThatIsTurnedRoundIsFreeOfStress() {
        Mesh mesh = box(0.1, 0.1, 0.1, 1, 1, 1);
        Lattice lattice = new Lattice(mesh, List.of(WHOLE), new int[6]);
        Tetrahedra tetrahedra = new Tetrahedra(lattice, false, new double[8], new double[8]);
        double[] u = new double[24];
        // A stretch of a thousandth along x, and then a quarter turn about z.
        for (int at = 0; at < 24; at += 3) {
            u[at] = -lattice.places[at + 1] - lattice.places[at];
            u[at + 1] = 1.001 * lattice.places[at] - lattice.places[at + 1];
        }
        double green = (1.001 * 1.001 - 1) / 2;
        assertEquals(
                2e10 * 0.8 / (1.2 * 0.6) * green * 1.001,
                tetrahedra.stress(0, u).yy(),
                1);
        assertEquals(0, tetrahedra.stress(0, u).xy(), 1e-3);
        Tally tally = new Tally();
        double[] forces = new double[24];
        tetrahedra.addForces(0, u, forces, 0, 0, tally);
        for (int i = 0; i < 24; i++) {
            Tally moved = new Tally();
            double[] nearby = u.clone();
            nearby[i] += 1e-9;
            tetrahedra.addForces(0, nearby, new double[24], 0, 0, moved);
            assertEquals(-forces[i], (moved.strain - tally.strain) / 1e-9, 5);
        }
    }

    @Test
    void aJointThatBreaksUnderPressureHandsOverToContactWithoutAJump() {
        // Two cells whose common face is y = 0. All their other nodes are driven, so the joint takes the whole slip.
        MeshBuilder builder = new MeshBuilder(3);
        Stream.of(
                        new double[] {0, 0, 0},
                        new double[] {0.01, 0, 0},
                        new double[] {0, 0, 0.01},
                        new double[] {0.003, -0.002, 0.003},
                        new double[] {0.003, 0.002, 0.003})
                .forEach(builder::node);
        builder.cell(CellType.TET4, 0, 1, 2, 3);
        builder.cell(CellType.TET4, 0, 1, 2, 4);
        FdemModel model = new FdemModel(builder.build(), Motion.DYNAMIC)
                .material(Mesh.ALL, JOINTED)
                .friction(Math.tan(0.5));
        Mechanics mechanics = new Mechanics(model, model.materialOfCells(), Optional.empty(), 1);
        Nodes nodes = mechanics.nodes;
        double pressing = 2e10 * 20 / 0.002 * 1e-7 * 5e-5;
        for (int step = 0; step < 3000; step++) {
            double[] before = new double[24];
            for (int corner = 4; corner < 8; corner++) {
                before[3 * mechanics.lattice.node[corner]] = 1e-8;
                nodes.displacements[3 * mechanics.lattice.node[corner]] = 1e-8 * step;
                nodes.displacements[3 * mechanics.lattice.node[corner] + 1] = -1e-7;
            }
            System.arraycopy(before, 0, nodes.velocities, 0, 24);
            nodes.lastDrift = 1;
            Arrays.fill(nodes.forces, 0);
            Tally tally = new Tally();
            mechanics.contacts.addForces(step, tally);
            mechanics.joints.addForces(
                    0, nodes.displacements, nodes.forces, step, 0, mechanics.joints.new Bench(), tally);
            if (tally.failures > 0) {
                assertTrue(mechanics.contacts.takeFailures(step));
            }
            IntToDoubleFunction force = axis -> IntStream.range(4, 8)
                    .mapToDouble(corner -> nodes.forces[3 * mechanics.lattice.node[corner] + axis])
                    .sum();
            assertEquals(pressing, force.applyAsDouble(1), 0.02 * pressing, "at step " + step);
            if (mechanics.joints.isBroken(0)) {
                assertEquals(-Math.tan(0.5) * pressing, force.applyAsDouble(0), 0.05 * pressing, "at step " + step);
            }
        }
        assertEquals(1, mechanics.joints.handedOver(0, 3000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7})
    void aBlockOnASlopeSlidesOnlyPastItsFriction(double friction) {
        Mesh both =
                both(box(0.3, 0.2, 0.05, 3, 2, 1), box(0.1, 0.1, 0.03, 1, 1, 1).moved(p ->
                        new double[] {p[0] + 0.04, p[1] + 0.03, p[2] + 0.05}));
        Mesh mesh = both.withBoundary(
                "base",
                both.surface(cell -> true).stream()
                        .filter(face -> both.centre(face)[2] == 0)
                        .toList());
        // Sudden gravity would make a block that should stick ring, and so creep.
        Bodies bodies = solved(
                new FdemModel(mesh, friction < 0.5 ? Motion.DYNAMIC : Motion.QUASI_STATIC)
                        .material(Mesh.ALL, Rock.of(2500, new Elastic(2e7, 0.25)))
                        .friction(friction)
                        .gravity(5, 0, -10)
                        .boundary("base", clamped()),
                0.15);
        assertEquals(
                Math.max(0, 5 - 10 * friction) * 0.15 * 0.15 / 2,
                bodies.displacement(mesh.region("second")[0], 0)[0],
                friction < 0.5 ? 5e-4 : 5e-5);
    }

    @Test
    void aGivenCrackCarriesPressureAndNoTension() {
        Mesh mesh = box(0.02, 0.01, 0.01, 2, 1, 1);
        List<Face> middle = mesh.surface(cell -> mesh.centre(cell)[0] < 0.01).stream()
                .filter(face -> mesh.opposite(face).isPresent())
                .toList();
        Fdem fdem = new Fdem(
                        onRollers(mesh, JOINTED)
                                .cracks(middle)
                                .boundary("x_max", new Load.Displacement(Axis.X, table(0, 0, 1, -4e-6, 2, 4e-6))),
                        1)
                .advanceTo(1);
        Bodies bodies = fdem.bodies().orElseThrow();
        assertEquals(
                solved(
                                onRollers(mesh, JOINTED)
                                        .boundary("x_max", new Load.Displacement(Axis.X, History.constant(-4e-6))),
                                0)
                        .force("x_max")[0],
                bodies.force("x_max")[0],
                8);
        fdem.advanceTo(2);
        assertEquals(0, bodies.force("x_max")[0], 1);
        assertEquals(0, bodies.brokenJoints());
        assertEquals(1, Arrays.stream(bodies.fragments()).max().orElseThrow());
    }

    @Test
    void aPeakBetweenOutputsIsSeenWithoutItsDrag() {
        Bodies bodies = solved(
                onRollers(box(0.02, 0.01, 0.01, 2, 1, 1), WHOLE)
                        .boundary("x_max", new Load.Velocity(Axis.X, table(0, 2e-6, 2, -2e-6))),
                2);
        assertEquals(2e10 * 1e-4 * 1e-6 / 0.02, bodies.peakForce("x_max"), 1);
        assertEquals(0, bodies.force("x_max")[0], 0.2);
    }

    @Test
    void pressureWeightAndHeatAddUp() {
        Rock warm = WHOLE.withHeat(new Heat(3, 2500, 800, 1e-5));
        FdemModel model = onRollers(box(1, 1, 1, 2, 2, 2), warm)
                .tolerance(1e-3)
                .temperature(300)
                .gravity(0, 0, -10)
                .boundary("z_max", new Load.Pressure(History.constant(1e5)), new Load.HeatFlux(table(0, 200, 1e5, 0)))
                .boundary("x_max", new Load.Traction(Axis.X, table(0, 0, 10, 3e4)));
        Fdem fdem = new Fdem(model, 1).advanceTo(3e6);
        Bodies bodies = fdem.bodies().orElseThrow();
        assertEquals(305, fdem.temperature(0), 1e-3);
        assertEquals(1.25e5, bodies.force("z_min")[2], 200);
        assertEquals(-3e4, bodies.force("x_min")[0], 200);
        assertEquals(0, bodies.energy().imbalance(), 0.02);
    }

    @Test
    void aSlenderBeamComesToRestWhereItsClampBearsTheLoad() {
        FdemModel model = new FdemModel(box(0.2, 0.01, 0.01, 12, 1, 1), Motion.QUASI_STATIC)
                .material(Mesh.ALL, WHOLE)
                .boundary("x_min", clamped())
                .boundary("x_max", new Load.Traction(Axis.Z, History.constant(1e4)));
        assertEquals(-1, solved(model, 1).force("x_min")[2], 0.02);
    }

    @Test
    void aLoadPastTheStrengthAndAStepPastTheStableOneBothSaySo() {
        Mesh mesh = box(0.02, 0.01, 0.01, 2, 1, 1);
        assertTrue(assertThrows(
                        SolveFailure.class,
                        () -> solved(
                                onRollers(mesh, JOINTED)
                                        .boundary("x_max", new Load.Traction(Axis.X, table(0, 0, 1, 6e6))),
                                1))
                .getMessage()
                .contains("rest"));
        assertTrue(assertThrows(
                        SolveFailure.class,
                        () -> solved(collision(1, JOINTED, 1, 2).stepFactor(3), 1e-4))
                .getMessage()
                .contains("unstable"));
    }

    @Test
    void strengthsScatterAsWeibullsAndFallAlongTheLayers() {
        Rock rock = new Rock(
                JOINTED.density(),
                JOINTED.solid(),
                Optional.empty(),
                JOINTED.joints(),
                Optional.of(new Rock.Weibull(3, 5)),
                Optional.of(new Rock.Layers(List.of(0.0, 0.0, 2.0), 0.4)));
        double[] across = LongStream.range(0, 20_000)
                .mapToDouble(joint -> rock.strengthOf(joint, new double[] {1, 0, 0}))
                .toArray();
        assertEquals(1, Arrays.stream(across).average().orElseThrow(), 0.01);
        assertEquals(
                1 - Math.exp(-Math.pow(0.5 * 0.89298, 3)),
                Arrays.stream(across).filter(factor -> factor < 0.5).count() / 20_000.0,
                0.005);
        assertEquals(0.4 * across[7], rock.strengthOf(7, new double[] {0, 0, -1}), 1e-12);
        assertEquals(0.7 * across[7], rock.strengthOf(7, new double[] {0, 1, 1}), 1e-12);
    }
}
