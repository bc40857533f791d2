package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.material.Medium;
import org.porolith.fem.material.Stiffness;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Model;
import org.porolith.meshes.CellType;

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

    /** Conduction and exchange H, in the scalars' rows and columns. */
    final double[][] flow;

    final PointValues geometry;
    final PointStress stress;
    final double[] strain = new double[6];

    /**
     * By unknown: whether it is an out-of-plane displacement that touches only its own kind, as in an isotropic rock.
     * Leaving those zeros out of the matrix more than halves the work of factoring it.
     */
    final boolean[] apart;

    private final Medium medium;
    private final int perNode;
    private final int corners;
    private final int fields;
    private final double[] changes;
    private final double[][] lumpedStorage;
    private final double[][] stiffnessTimesB;
    private final double[][] mass;

    CoupledElement(Model model, CellType type, Medium medium) {
        this.medium = medium;
        geometry = new PointValues(
                model.mesh(),
                model.geometry(),
                type,
                isNearlyIncompressible(medium.solid().elasticStiffness()));
        stress = new PointStress(model, medium);
        perNode = model.geometry().displacements();
        corners = type.corners();
        fields = medium.fields().size();
        displacements = perNode * type.nodes();
        size = displacements + fields * corners;
        apart = new boolean[size];
        boolean separate = perNode == 3 && hasMirrorPlane(medium);
        for (int i = 2; i < displacements; i += 3) {
            apart[i] = separate;
        }
        values = new double[size];
        force = new double[displacements];
        forceSize = new double[displacements];
        tangent = new double[size][size];
        flow = new double[size][size];
        changes = new double[fields];
        stiffnessTimesB = new double[6][displacements];
        mass = new double[corners][corners];
        lumpedStorage = new double[fields][fields];
        for (int f = 0; f < fields && model.stabilized(); f++) {
            for (int g = 0; g < fields; g++) {
                lumpedStorage[f][g] = medium.uniaxialStorage(f, g);
            }
        }
    }

    /** From a Poisson's ratio of about 0.42. Below it the plain element is as accurate, and is the one that other codes use. */
    private static boolean isNearlyIncompressible(Stiffness stiffness) {
        return stiffness.bulkModulus()
                > 6 * stiffness.stressAt(new Tensor(0, 0, 0, 0.5, 0, 0)).xy();
    }

    /** Whether the medium is linear and is its own mirror image in the x-y plane, to round-off. */
    private static boolean hasMirrorPlane(Medium medium) {
        if (!(medium.solid() instanceof Stiffness stiffness)) {
            return false;
        }
        Stream<Tensor> inPlane = Stream.of(
                        Tensor.diagonal(1, 0, 0),
                        Tensor.diagonal(0, 1, 0),
                        Tensor.diagonal(0, 0, 1),
                        new Tensor(0, 0, 0, 1, 0, 0))
                .map(stiffness::stressAt);
        return Stream.concat(inPlane, IntStream.range(0, medium.fields().size()).mapToObj(medium::coupling))
                .allMatch(stress -> Math.hypot(stress.yz(), stress.xz()) <= 1e-13 * Math.sqrt(stress.dot(stress)));
    }

    /** Moves to an integration point of the entered cell, and finds the strain and the fields there from {@link #values}. */
    double[] changesAt(int q) {
        geometry.moveTo(q);
        geometry.strain(values, strain);
        for (int f = 0; f < fields; f++) {
            changes[f] = 0;
            for (int a = 0; a < corners; a++) {
                changes[f] += geometry.scalar[a] * values[scalar(f, a)];
            }
        }
        return changes;
    }

    /** Integrates a cell at its {@link #values}, from its points' old history, and writes their new history. */
    void integrate(int cell, double[] old, double[] next) {
        Arrays.fill(force, 0);
        Arrays.fill(forceSize, 0);
        clear(tangent);
        clear(flow);
        clear(mass);
        geometry.enter(cell);
        for (int q = 0; q < geometry.points(); q++) {
            stress.update(strain, changesAt(q), q, old, next);
            addSolid();
            addCoupling();
            addConduction();
        }
        addStorage();
    }

    private void addSolid() {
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
                                + c[6 * s + rows[3]] * b[at + 3]);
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
            double term = geometry.volume * geometry.columnTimes(i, stress.total);
            force[i] += term;
            forceSize[i] += Math.abs(term) + Math.abs(geometry.volume * geometry.columnTimes(i, stress.point.stress));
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
                double onField = geometry.volume * geometry.columnTimes(i, stress.coupling[f]);
                for (int a = 0; a < corners; a++) {
                    tangent[i][scalar(f, a)] -= onSolid * geometry.scalar[a];
                    tangent[scalar(f, a)][i] -= onField * geometry.scalar[a];
                }
            }
        }
    }

    private void addConduction() {
        double[] byX = geometry.scalarByX;
        double[] byY = geometry.scalarByY;
        for (int a = 0; a < corners; a++) {
            for (int c = 0; c < corners; c++) {
                mass[a][c] += geometry.volume * geometry.scalar[a] * geometry.scalar[c];
                for (int f = 0; f < fields; f++) {
                    Tensor k = medium.conductance(f);
                    flow[scalar(f, a)][scalar(f, c)] += geometry.volume
                            * (byX[a] * (k.xx() * byX[c] + k.xy() * byY[c])
                                    + byY[a] * (k.xy() * byX[c] + k.yy() * byY[c]));
                }
            }
        }
    }

    /** The stabilisation adds (lumped - consistent mass) times the uniaxial storage. It moves no content, only spreads it. */
    private void addStorage() {
        double exchangeShare = exchangeShare();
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
                                medium.storage(f, g) * mass[a][c] + lumpedStorage[f][g] * difference;
                        flow[scalar(f, a)][scalar(g, c)] += exchangeShare * medium.exchange(f, g) * mass[a][c];
                    }
                }
            }
        }
    }

    /**
     * Limits the exchange to a billion times the conduction across the cell. The pressures are then as good as equal,
     * and more exchange would only lose their common value to round-off.
     */
    private double exchangeShare() {
        double conduction = 0;
        double exchange = 0;
        for (int f = 0; f < fields; f++) {
            if (medium.exchange(f, f) > 0) {
                conduction = Math.max(conduction, flow[scalar(f, 0)][scalar(f, 0)]);
                exchange = Math.max(exchange, medium.exchange(f, f) * mass[0][0]);
            }
        }
        return exchange > 1e9 * conduction && conduction > 0 ? 1e9 * conduction / exchange : 1;
    }

    /** The place of a field at a corner among the cell's unknowns. */
    int scalar(int field, int corner) {
        return displacements + field * corners + corner;
    }

    private static void clear(double[][] matrix) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
    }
}
