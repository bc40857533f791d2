package org.porolith.fem.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.porolith.meshes.CellType;

/** A cell type's shape functions at its integration points: quadratic for displacement, linear for the scalars. */
final class ReferenceCell {
    /** Three points each way integrate a straight-sided quadratic cell exactly. */
    static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(3);

    private static final Map<CellType, ReferenceCell> CELLS = new ConcurrentHashMap<>();

    final int points = GAUSS.getNumberOfPoints() * GAUSS.getNumberOfPoints();
    final double[] weight = new double[points];

    /** By point, then value or derivative (0 value, 1 by ξ, 2 by η), then node. */
    final double[][][] quadratic = new double[points][][];

    /** The same, over the corners. */
    final double[][][] linear = new double[points][][];

    /** By node, then point: the least-squares fit of the shape functions to values at the points. */
    final double[][] extrapolation;

    /** By node, then corner: the linear functions at the nodes. */
    final double[][] linearAtNode;

    private ReferenceCell(CellType type) {
        int n = GAUSS.getNumberOfPoints();
        RealMatrix values = MatrixUtils.createRealMatrix(points, type.nodes());
        for (int q = 0; q < points; q++) {
            double xi = GAUSS.getPoint(q % n);
            double eta = GAUSS.getPoint(q / n);
            weight[q] = GAUSS.getWeight(q % n) * GAUSS.getWeight(q / n);
            quadratic[q] = quadratic(type, xi, eta);
            linear[q] = linear(type, xi, eta);
            values.setRow(q, quadratic[q][0]);
        }
        RealMatrix transposed = values.transpose();
        extrapolation = new LUDecomposition(transposed.multiply(values))
                .getSolver()
                .solve(transposed)
                .getData();
        linearAtNode = new double[type.nodes()][];
        Arrays.setAll(linearAtNode, a -> linear(type, type.position(a, 0), type.position(a, 1))[0]);
    }

    static ReferenceCell of(CellType type) {
        return CELLS.computeIfAbsent(type, ReferenceCell::new);
    }

    /** The quadratic on -1 to 1 that is 1 at one of -1, 0 and 1, and 0 at the others. */
    static double lagrange(int position, double s) {
        return position == 0 ? 1 - s * s : s * (s + position) / 2;
    }

    static double lagrangeSlope(int position, double s) {
        return position == 0 ? -2 * s : s + position / 2.0;
    }

    static double[][] quadratic(CellType type, double xi, double eta) {
        double[][] shape = new double[3][type.nodes()];
        double[] bubble = product(0, 0, xi, eta);
        for (int a = 0; a < type.nodes(); a++) {
            double[] value = product(type.position(a, 0), type.position(a, 1), xi, eta);
            // Without a centre node, its function is shared out so that the ξ²η² term cancels.
            double share = type == CellType.QUAD9 ? 0 : a < type.corners() ? -0.25 : 0.5;
            for (int d = 0; d < 3; d++) {
                shape[d][a] = value[d] + share * bubble[d];
            }
        }
        return shape;
    }

    private static double[] product(int i, int j, double xi, double eta) {
        return new double[] {
            lagrange(i, xi) * lagrange(j, eta),
            lagrangeSlope(i, xi) * lagrange(j, eta),
            lagrange(i, xi) * lagrangeSlope(j, eta)
        };
    }

    private static double[][] linear(CellType type, double xi, double eta) {
        double[][] shape = new double[3][type.corners()];
        for (int a = 0; a < type.corners(); a++) {
            int i = type.position(a, 0);
            int j = type.position(a, 1);
            shape[0][a] = (1 + i * xi) * (1 + j * eta) / 4;
            shape[1][a] = i * (1 + j * eta) / 4;
            shape[2][a] = (1 + i * xi) * j / 4;
        }
        return shape;
    }
}
