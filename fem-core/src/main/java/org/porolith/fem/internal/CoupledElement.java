package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/**
 * The one element: displacement and any number of scalar fields, for the cells of one type and one medium. Its rows
 * are the internal force, and minus the content m = S f + Qᵀ u of each field, so that the tangent can be symmetric.
 */
final class CoupledElement {
    /** How many of the cell's unknowns are displacements; they come first. */
    final int displacements;

    final int size;
    final double[] values;
    final double[] force;
    /** The sum of the sizes of the terms in each force, which bounds its round-off. */
    final double[] forceSize;

    final double[][] tangent;
    final PointValues geometry;
    final PointStress stress;
    final Transport transport;
    final double[] strain = new double[6];
    /**
     * By unknown: whether it is an out-of-plane displacement that touches only its own kind, as in an isotropic rock.
     * Leaving those zeros out of the matrix more than halves the work of factoring it.
     */
    final boolean[] apart;
    /** By corner: every pore pressure at time 0. */
    final double[] initialPressure;

    private final Model model;
    private final InitialState initial;
    private final int perNode;
    private final int corners;
    private final int fields;
    private final double[] changes;
    private final double[][] storage;
    private final double[][] lumpedStorage;
    private final double[][] stiffnessTimesB;

    CoupledElement(Model model, InitialState initial, CellType type, Medium medium) {
        this.model = model;
        this.initial = initial;
        geometry = new PointValues(model, type.shape(), needsProjection(model, type.shape(), medium));
        stress = new PointStress(model, medium);
        perNode = model.displacements();
        corners = type.corners();
        fields = medium.fields().size();
        displacements = perNode * type.nodes();
        size = displacements + fields * corners;
        apart = new boolean[size];
        boolean separate = model.geometry() == Geometry.GENERALIZED_PLANE_STRAIN && hasMirrorPlane(medium);
        for (int i = 2; i < displacements; i += 3) {
            apart[i] = separate;
        }
        values = new double[size];
        force = new double[displacements];
        forceSize = new double[displacements];
        tangent = new double[size][size];
        transport = new Transport(model, medium, geometry, values, displacements);
        changes = new double[fields];
        initialPressure = new double[corners];
        stiffnessTimesB = new double[6][displacements];
        storage = new double[fields][fields];
        lumpedStorage = new double[fields][fields];
        // A linear displacement spreads the fluid that a cell takes in more widely, so it needs more lumping.
        double weight = type.shape().isQuadratic() ? 1 : 1.5;
        for (int f = 0; f < fields; f++) {
            for (int g = 0; g < fields; g++) {
                storage[f][g] = medium.storage(f, g) + (f == g ? stress.plateStorage[f] : 0);
                double throughSolid = medium.uniaxialStorage(f, g) - medium.storage(f, g);
                lumpedStorage[f][g] = model.stabilized() ? storage[f][g] + weight * throughSolid : 0;
            }
        }
    }

    /**
     * Linear cells always gain by the B-bar method, and quadratic ones from a Poisson's ratio of about 0.42. It can do
     * nothing for a simplex, and a plate changes its thickness in place of locking.
     */
    private static boolean needsProjection(Model model, Shape shape, Medium medium) {
        Stiffness stiffness = medium.solid().elasticStiffness();
        double shear = stiffness.stressAt(new Tensor(0, 0, 0, 0.5, 0, 0)).xy();
        return !medium.isRigid()
                && model.geometry() != Geometry.PLANE_STRESS
                && shape.simplexAxes < shape.dimension
                && (!shape.isQuadratic() || stiffness.bulkModulus() > 6 * shear);
    }

    /** Whether the medium is linear and is its own mirror image in the x-y plane, to round-off. */
    private static boolean hasMirrorPlane(Medium medium) {
        Stream<Tensor> inPlane = Stream.of(
                        Tensor.diagonal(1, 0, 0),
                        Tensor.diagonal(0, 1, 0),
                        Tensor.diagonal(0, 0, 1),
                        new Tensor(0, 0, 0, 1, 0, 0))
                .map(medium.solid().elasticStiffness()::stressAt);
        return medium.isLinear()
                && Stream.concat(
                                inPlane,
                                IntStream.range(0, medium.fields().size()).mapToObj(medium::coupling))
                        .allMatch(stress ->
                                Math.hypot(stress.yz(), stress.xz()) <= 1e-13 * Math.sqrt(stress.dot(stress)));
    }

    /** Takes a cell's shape. Its {@link #values} are set apart from this. */
    void enter(int cell) {
        geometry.enter(cell);
        transport.enter(cell);
        Arrays.setAll(initialPressure, a -> initial.pressure(model.mesh().node(cell, a)));
    }

    /** Moves to an integration point of the entered cell, and finds the strain and the fields there from {@link #values}. */
    double[] changesAt(int q) {
        geometry.moveTo(q);
        geometry.strain(values, strain);
        stress.initialPressure =
                initial.isUniform() ? initialPressure[0] : Mapping.dot(geometry.scalar, initialPressure);
        return changesFor(geometry.scalar);
    }

    /** The fields' changes where the corners have the given weights. The array is reused. */
    double[] changesFor(double[] weights) {
        for (int f = 0; f < fields; f++) {
            changes[f] = 0;
            for (int a = 0; a < corners; a++) {
                changes[f] += weights[a] * values[scalar(f, a)];
            }
        }
        return changes;
    }

    /** A new history for the entered cell at its {@link #values}: in the initial state, or placed free of effective stress. */
    double[] begin(int cell, boolean placed) {
        double[] history = new double[geometry.points() * stress.historySize()];
        for (int q = 0; q < geometry.points(); q++) {
            double[] now = changesAt(q);
            stress.begin(
                    placed ? Optional.empty() : Optional.of(initial.stress(cell, geometry.position())),
                    strain,
                    now,
                    q,
                    history);
        }
        return history;
    }

    /** Integrates the entered cell at its {@link #values}, from its points' old history, and writes their new history. */
    void integrate(double[] old, double[] next) {
        Arrays.fill(force, 0);
        Arrays.fill(forceSize, 0);
        for (double[] row : tangent) {
            Arrays.fill(row, 0);
        }
        transport.clear();
        for (int q = 0; q < geometry.points(); q++) {
            double[] now = changesAt(q);
            if (displacements > 0) {
                stress.update(strain, now, q, old, next);
                addForce();
                addStiffness();
                addCoupling();
            }
            transport.addPoint();
        }
        transport.finish();
        if (!model.steady()) {
            addStorage();
        }
    }

    /** The internal force of the entered cell in an accepted state. The array is reused. */
    double[] acceptedForce(double[] history) {
        Arrays.fill(force, 0);
        for (int q = 0; q < geometry.points() && displacements > 0; q++) {
            stress.recall(strain, changesAt(q), q, history);
            addForce();
        }
        return force;
    }

    /** The B-bar method must not smooth the stress that the cell began with, which balances its weight as it is. */
    private void addForce() {
        double firstMean = (stress.first[0] + stress.first[1] + stress.first[2]) / 3;
        for (int i = 0; i < displacements; i++) {
            double term = geometry.volume * (geometry.columnTimes(i, stress.total) - geometry.added[i] * firstMean);
            force[i] += term;
            forceSize[i] += Math.abs(term) + Math.abs(geometry.volume * geometry.columnTimes(i, stress.point.stress));
        }
    }

    private void addStiffness() {
        double[] b = geometry.strainOperator;
        double[] c = stress.point.tangent;
        for (int j = 0; j < displacements; j++) {
            int[] rows = PointValues.STRAINS[j % perNode];
            int at = PointValues.PER_COLUMN * j;
            for (int s = 0; s < 6; s++) {
                stiffnessTimesB[s][j] = geometry.volume
                        * (c[6 * s + rows[0]] * b[at]
                                + c[6 * s + rows[1]] * b[at + 1]
                                + c[6 * s + rows[2]] * b[at + 2]
                                + c[6 * s + rows[3]] * b[at + 3]
                                + c[6 * s + rows[4]] * b[at + 4]);
            }
        }
        for (int i = 0; i < displacements; i++) {
            int[] rows = PointValues.STRAINS[i % perNode];
            int at = PointValues.PER_COLUMN * i;
            for (int k = 0; k < PointValues.PER_COLUMN; k++) {
                if (b[at + k] != 0) {
                    addRow(tangent[i], b[at + k], stiffnessTimesB[rows[k]]);
                }
            }
        }
    }

    private static void addRow(double[] sum, double a, double[] x) {
        for (int j = 0; j < x.length; j++) {
            sum[j] += a * x[j];
        }
    }

    private void addCoupling() {
        for (int f = 0; f < fields; f++) {
            for (int i = 0; i < displacements; i++) {
                double onSolid = geometry.volume * geometry.columnTimes(i, stress.stressPerUnit[f]);
                double onField = model.steady() ? 0 : geometry.volume * geometry.columnTimes(i, stress.coupling[f]);
                for (int a = 0; a < corners; a++) {
                    tangent[i][scalar(f, a)] -= onSolid * geometry.scalar[a];
                    tangent[scalar(f, a)][i] -= onField * geometry.scalar[a];
                }
            }
        }
    }

    /** The stabilisation adds (lumped - consistent mass) times the uniaxial storage. It moves no content, only spreads it. */
    private void addStorage() {
        double[][] mass = transport.mass;
        for (int a = 0; a < corners; a++) {
            double lumped = 0;
            for (int c = 0; c < corners; c++) {
                lumped += mass[a][c];
            }
            for (int c = 0; c < corners; c++) {
                double difference = (a == c ? lumped : 0) - mass[a][c];
                for (int f = 0; f < fields; f++) {
                    for (int g = 0; g < fields; g++) {
                        tangent[scalar(f, a)][scalar(g, c)] -=
                                storage[f][g] * mass[a][c] + lumpedStorage[f][g] * difference;
                    }
                }
            }
        }
    }

    /** The place of a field at a corner among the cell's unknowns. */
    int scalar(int field, int corner) {
        return displacements + field * corners + corner;
    }
}
