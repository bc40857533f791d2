package org.porolith.fem.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.porolith.fem.material.Tensor;
import org.porolith.fem.model.Geometry;
import org.porolith.fem.model.Model;
import org.porolith.meshes.internal.Mapping;
import org.porolith.meshes.internal.Shape;

/** The geometry of one integration point of one cell: its volume, the gradients and the strain operator B. */
final class PointValues {
    /** A displacement moves at most this many strain components. */
    static final int PER_COLUMN = 5;
    /** Those components for ux, uy and uz: its own stretch, its two shears, and the other two stretches. */
    static final int[][] STRAINS = {{0, 3, 5, 1, 2}, {1, 3, 4, 0, 2}, {2, 4, 5, 0, 1}};

    private static final double[] IDENTITY = Tensor.isotropic(1).toArray();
    private static final double[] ONE = {1};

    final Shape shape;
    final ReferenceCell reference;
    /** The entries of B, by displacement unknown of the cell, for the components in {@link #STRAINS}. */
    final double[] strainOperator;
    /** By displacement unknown: what the B-bar method adds to the change of volume at this point. */
    final double[] added;
    /** The scalars' shape functions, by corner. */
    double[] scalar = {};
    /** Their gradients, by axis and then corner. */
    final double[][] scalarGradient;
    /** m³: per metre of thickness, or over the full circle. */
    double volume;

    private final Model model;
    private final int perNode;
    private final Mapping mapping = new Mapping();
    private final double[][] gradient;
    private final boolean projectsVolume;
    /** By function that it is projected on, then displacement unknown: the cell's change of volume. */
    private double[][] dilatation = {};

    /** A nearly incompressible solid needs {@code projectsVolume} (the B-bar method), or its cells lock. */
    PointValues(Model model, Shape shape, boolean projectsVolume) {
        this.model = model;
        this.shape = shape;
        this.projectsVolume = projectsVolume;
        reference = ReferenceCell.of(shape);
        perNode = model.displacements();
        added = new double[perNode * shape.nodes];
        strainOperator = new double[PER_COLUMN * added.length];
        gradient = new double[3][shape.nodes];
        scalarGradient = new double[3][shape.corners];
    }

    int points() {
        return shape.points.length;
    }

    /** The point's x, y and z. */
    double[] position() {
        return mapping.position;
    }

    void enter(int cell) {
        mapping.enter(model.mesh().nodes(cell), model.mesh()::coordinate);
        if (projectsVolume) {
            projectVolume();
        }
    }

    /** The change of volume is one order lower than the displacement. */
    private double[] volumeFunctions() {
        return shape.isQuadratic() ? scalar : ONE;
    }

    private void projectVolume() {
        int count = shape.isQuadratic() ? shape.corners : 1;
        double[][] mass = new double[count][count];
        double[][] moments = new double[count][added.length];
        for (int q = 0; q < points(); q++) {
            evaluate(q);
            double[] functions = volumeFunctions();
            for (int a = 0; a < count; a++) {
                for (int c = 0; c < count; c++) {
                    mass[a][c] += volume * functions[a] * functions[c];
                }
                for (int i = 0; i < added.length; i++) {
                    moments[a][i] += volume * functions[a] * columnTimes(i, IDENTITY);
                }
            }
        }
        dilatation = new LUDecomposition(MatrixUtils.createRealMatrix(mass), 0)
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(moments))
                .getData();
    }

    void moveTo(int point) {
        evaluate(point);
        double[] functions = volumeFunctions();
        for (int i = 0; projectsVolume && i < added.length; i++) {
            added[i] = -columnTimes(i, IDENTITY);
            for (int a = 0; a < functions.length; a++) {
                added[i] += functions[a] * dilatation[a][i];
            }
            for (int k = 0; k < PER_COLUMN; k++) {
                strainOperator[PER_COLUMN * i + k] += IDENTITY[STRAINS[i % perNode][k]] * added[i] / 3;
            }
        }
    }

    private void evaluate(int point) {
        double[][] functions = shape.atPoints[point];
        mapping.moveTo(functions);
        volume = shape.points[point][3] * mapping.determinant * Surface.depth(model, mapping.position);
        mapping.differentiate(reference.linear[point], scalarGradient);
        scalar = reference.linear[point][0];
        if (perNode > 0) {
            mapping.differentiate(functions, gradient);
        }
        double hoop = model.geometry() == Geometry.AXISYMMETRIC ? 1 / mapping.position[0] : 0;
        for (int a = 0; a < shape.nodes; a++) {
            for (int d = 0; d < perNode; d++) {
                int at = PER_COLUMN * (perNode * a + d);
                strainOperator[at] = gradient[d][a];
                strainOperator[at + 1] = gradient[d == 1 ? 0 : 1][a];
                strainOperator[at + 2] = gradient[d == 2 ? 0 : 2][a];
                strainOperator[at + 3] = 0;
                strainOperator[at + 4] = d == 0 ? hoop * functions[0][a] : 0;
            }
        }
    }

    /** Column i of B times six stresses. */
    double columnTimes(int i, double[] stress) {
        int[] rows = STRAINS[i % perNode];
        double sum = 0;
        for (int k = 0; k < PER_COLUMN; k++) {
            sum += strainOperator[PER_COLUMN * i + k] * stress[rows[k]];
        }
        return sum;
    }

    /** B times the cell's displacements, which are the first entries of its values: the engineering strain. */
    void strain(double[] values, double[] strain) {
        Arrays.fill(strain, 0);
        for (int i = 0; i < added.length; i++) {
            int[] rows = STRAINS[i % perNode];
            for (int k = 0; k < PER_COLUMN; k++) {
                strain[rows[k]] += strainOperator[PER_COLUMN * i + k] * values[i];
            }
        }
    }
}
