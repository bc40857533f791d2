package org.porolith.fem.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geometry;
import org.porolith.meshes.CellType;
import org.porolith.meshes.Mesh;

/** The geometry of one integration point of one cell: its volume, the gradients and the strain operator B. */
final class PointValues {
    /** A displacement moves at most this many strain components. */
    static final int PER_COLUMN = 4;

    /** Those components for ux, uy and uz. Nothing varies along z, so the last two of uz are only padding. */
    static final int[][] STRAINS = {{0, 3, 2, 1}, {1, 3, 2, 0}, {5, 4, 2, 2}};

    private static final double[] IDENTITY = Tensor.isotropic(1).toArray();

    /** The entries of B, by displacement unknown of the cell, for the components in {@link #STRAINS}. */
    final double[] strainOperator;

    /** The scalars' shape functions, by corner. */
    double[] scalar = {};

    final double[] scalarByX;
    final double[] scalarByY;

    /** m³: per metre of thickness, or over the full circle. */
    double volume;

    private final Mesh mesh;
    private final Geometry geometry;
    private final ReferenceCell reference;
    private final double[] x;
    private final double[] y;
    private final boolean projectsVolume;

    /** By corner, then displacement unknown: the cell's change of volume, projected on the scalars' shape functions. */
    private double[][] dilatation = {};

    /** By displacement unknown: what the projection adds to the change of volume at this point. */
    private final double[] added;

    private int cell;

    /** A nearly incompressible solid needs {@code projectsVolume} (the B-bar method), or its cells lock. */
    PointValues(Mesh mesh, Geometry geometry, CellType type, boolean projectsVolume) {
        this.projectsVolume = projectsVolume;
        this.mesh = mesh;
        this.geometry = geometry;
        this.reference = ReferenceCell.of(type);
        x = new double[type.nodes()];
        y = new double[type.nodes()];
        strainOperator = new double[PER_COLUMN * geometry.displacements() * type.nodes()];
        added = new double[strainOperator.length / PER_COLUMN];
        scalarByX = new double[type.corners()];
        scalarByY = new double[type.corners()];
    }

    int points() {
        return reference.points;
    }

    void enter(int newCell) {
        cell = newCell;
        for (int a = 0; a < x.length; a++) {
            x[a] = mesh.coordinate(mesh.node(cell, a), 0);
            y[a] = mesh.coordinate(mesh.node(cell, a), 1);
        }
        if (projectsVolume) {
            projectVolume();
        }
    }

    private void projectVolume() {
        int corners = scalarByX.length;
        RealMatrix mass = MatrixUtils.createRealMatrix(corners, corners);
        RealMatrix moments = MatrixUtils.createRealMatrix(corners, strainOperator.length / PER_COLUMN);
        for (int q = 0; q < points(); q++) {
            evaluate(q);
            for (int a = 0; a < corners; a++) {
                for (int c = 0; c < corners; c++) {
                    mass.addToEntry(a, c, volume * scalar[a] * scalar[c]);
                }
                for (int i = 0; i < moments.getColumnDimension(); i++) {
                    moments.addToEntry(a, i, volume * scalar[a] * columnTimes(i, IDENTITY));
                }
            }
        }
        dilatation = new LUDecomposition(mass, 0).getSolver().solve(moments).getData();
    }

    void moveTo(int point) {
        evaluate(point);
        for (int i = 0; projectsVolume && i < added.length; i++) {
            added[i] = -columnTimes(i, IDENTITY);
            for (int a = 0; a < scalar.length; a++) {
                added[i] += scalar[a] * dilatation[a][i];
            }
            for (int k = 0; k < PER_COLUMN; k++) {
                strainOperator[PER_COLUMN * i + k] += IDENTITY[STRAINS[i % geometry.displacements()][k]] * added[i] / 3;
            }
        }
    }

    /** The change of volume that the projection adds to that of the cell's displacements. */
    double addedVolume(double[] values) {
        return dot(added, values);
    }

    private void evaluate(int point) {
        double[][] shape = reference.quadratic[point];
        double radius = dot(shape[0], x);
        double xByXi = dot(shape[1], x);
        double xByEta = dot(shape[2], x);
        double yByXi = dot(shape[1], y);
        double yByEta = dot(shape[2], y);
        double jacobian = xByXi * yByEta - xByEta * yByXi;
        if (!(jacobian > 0)) {
            throw new IllegalArgumentException(
                    "cell " + cell + ", near (" + x[0] + ", " + y[0] + "), is inside out or flat");
        }
        boolean round = geometry == Geometry.AXISYMMETRIC;
        volume = reference.weight[point] * jacobian * (round ? 2 * Math.PI * radius : 1);
        int displacements = geometry.displacements();
        for (int a = 0; a < x.length; a++) {
            double byX = (yByEta * shape[1][a] - yByXi * shape[2][a]) / jacobian;
            double byY = (xByXi * shape[2][a] - xByEta * shape[1][a]) / jacobian;
            for (int d = 0; d < displacements; d++) {
                int at = PER_COLUMN * (displacements * a + d);
                strainOperator[at] = d == 1 ? byY : byX;
                strainOperator[at + 1] = d == 1 ? byX : byY;
                strainOperator[at + 2] = d == 0 && round ? shape[0][a] / radius : 0;
                strainOperator[at + 3] = 0;
            }
        }
        double[][] linear = reference.linear[point];
        scalar = linear[0];
        for (int a = 0; a < scalar.length; a++) {
            scalarByX[a] = (yByEta * linear[1][a] - yByXi * linear[2][a]) / jacobian;
            scalarByY[a] = (xByXi * linear[2][a] - xByEta * linear[1][a]) / jacobian;
        }
    }

    /** Column i of B times six stresses. */
    double columnTimes(int i, double[] stress) {
        int[] rows = STRAINS[i % geometry.displacements()];
        int at = PER_COLUMN * i;
        return strainOperator[at] * stress[rows[0]]
                + strainOperator[at + 1] * stress[rows[1]]
                + strainOperator[at + 2] * stress[rows[2]]
                + strainOperator[at + 3] * stress[rows[3]];
    }

    /** B times the cell's displacements, which are the first entries of its values: the engineering strain. */
    void strain(double[] values, double[] strain) {
        Arrays.fill(strain, 0);
        for (int i = 0; i < strainOperator.length / PER_COLUMN; i++) {
            int[] rows = STRAINS[i % geometry.displacements()];
            for (int k = 0; k < PER_COLUMN; k++) {
                strain[rows[k]] += strainOperator[PER_COLUMN * i + k] * values[i];
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
