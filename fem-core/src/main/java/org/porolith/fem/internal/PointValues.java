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
    private static final double[] IDENTITY = Tensor.isotropic(1).toArray();
    private static final double[] ONE = {1};

    /** The axes of each of a tensor's components. */
    private static final int[] FIRST_AXIS = {0, 1, 2, 0, 1, 0};

    private static final int[] SECOND_AXIS = {0, 1, 2, 1, 2, 2};

    final Shape shape;
    final ReferenceCell reference;
    /** The gradients of the displacements' functions, by axis and then node. */
    final double[][] gradient;
    /** By node: the hoop strain for a unit of radial displacement; zero unless the body is one of revolution. */
    final double[] hoop;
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
    private final boolean hasHoop;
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
        hoop = new double[shape.nodes];
        hasHoop = model.geometry() == Geometry.AXISYMMETRIC;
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

    /**
     * Sets the entered cell's {@link MaterialPoint#cellShape}, from the edges of the parallelepiped that fits it at its middle.
     * A crack in a quadratic cell opens two of its three rows of points, which have 13/18 of its width (Jirásek and Bauer, 2012).
     */
    void findWidths(double[] squares) {
        mapping.moveTo(reference.atCentre);
        double share = shape.isQuadratic() ? 13.0 / 18 : 1;
        Arrays.fill(squares, 0);
        for (int i = 0; i < shape.dimension; i++) {
            for (int j = 0; j < shape.dimension; j++) {
                double weight = share * share * reference.spread[i][j];
                for (int k = 0; k < 6; k++) {
                    squares[k] += weight * mapping.tangents[i][FIRST_AXIS[k]] * mapping.tangents[j][SECOND_AXIS[k]];
                }
            }
        }
        if (shape.dimension == 2) {
            squares[2] = (squares[0] + squares[1]) / 2;
        }
    }

    /** By node of the entered cell: the integral of the length of its function's gradient, in m². */
    double[] areas() {
        double[] areas = new double[shape.nodes];
        for (int q = 0; q < points(); q++) {
            evaluate(q);
            for (int a = 0; a < areas.length; a++) {
                double x = gradient[0][a];
                double y = gradient[1][a];
                double z = gradient[2][a];
                areas[a] += volume * Math.sqrt(x * x + y * y + z * z);
            }
        }
        return areas;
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
            plainWork(IDENTITY, volume, added);
            double[] functions = volumeFunctions();
            for (int a = 0; a < count; a++) {
                for (int c = 0; c < count; c++) {
                    mass[a][c] += volume * functions[a] * functions[c];
                }
                for (int i = 0; i < added.length; i++) {
                    moments[a][i] += functions[a] * added[i];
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
        if (projectsVolume) {
            double[] functions = volumeFunctions();
            plainWork(IDENTITY, -1, added);
            for (int a = 0; a < functions.length; a++) {
                for (int i = 0; i < added.length; i++) {
                    added[i] += functions[a] * dilatation[a][i];
                }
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
        for (int a = 0; a < hoop.length && hasHoop; a++) {
            hoop[a] = functions[0][a] / mapping.position[0];
        }
    }

    /** Whether B has more than the gradients in it. */
    boolean hasExtras() {
        return hasHoop || projectsVolume;
    }

    /** Sets, by displacement unknown, a factor times Bᵀ times six stresses. */
    void work(double[] stress, double factor, double[] result) {
        plainWork(stress, factor, result);
        double mean = factor * (stress[0] + stress[1] + stress[2]) / 3;
        for (int i = 0; i < added.length && projectsVolume; i++) {
            result[i] += mean * added[i];
        }
    }

    private void plainWork(double[] s, double factor, double[] result) {
        for (int a = 0; a < shape.nodes && perNode > 0; a++) {
            double x = factor * gradient[0][a];
            double y = factor * gradient[1][a];
            double z = factor * gradient[2][a];
            result[perNode * a] = x * s[0] + y * s[3] + z * s[5] + factor * hoop[a] * s[2];
            result[perNode * a + 1] = x * s[3] + y * s[1] + z * s[4];
            if (perNode == 3) {
                result[perNode * a + 2] = x * s[5] + y * s[4] + z * s[2];
            }
        }
    }

    /** B times the cell's displacements, which are the first entries of its values: the engineering strain. */
    void strain(double[] values, double[] strain) {
        double xx = 0;
        double yy = 0;
        double zz = 0;
        double xy = 0;
        double yz = 0;
        double xz = 0;
        for (int a = 0; a < shape.nodes && perNode > 0; a++) {
            double x = gradient[0][a];
            double y = gradient[1][a];
            double z = gradient[2][a];
            double u = values[perNode * a];
            double v = values[perNode * a + 1];
            double w = perNode == 3 ? values[perNode * a + 2] : 0;
            xx += x * u;
            yy += y * v;
            zz += z * w + hoop[a] * u;
            xy += y * u + x * v;
            yz += z * v + y * w;
            xz += z * u + x * w;
        }
        double third = addedVolume(values) / 3;
        strain[0] = xx + third;
        strain[1] = yy + third;
        strain[2] = zz + third;
        strain[3] = xy;
        strain[4] = yz;
        strain[5] = xz;
    }

    /** What the B-bar method adds to the change of volume at this point. */
    double addedVolume(double[] values) {
        return projectsVolume ? Mapping.dot(added, values) : 0;
    }
}
