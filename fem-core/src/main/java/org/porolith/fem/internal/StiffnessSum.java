package org.porolith.fem.internal;

/**
 * Sums Bᵀ C B over a cell's points. It keeps each point's factors and then sums each entry in one go, so that the matrix
 * is written once and not at every point, and a symmetric one is only half worked out.
 */
final class StiffnessSum {
    /** For ux, uy and uz: the strains that its derivatives along x, y and z belong to. */
    private static final int[][] STRAINS = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};

    private final PointValues geometry;
    private final int perNode;
    private final int points;
    private final boolean symmetric;
    /** By node, then point: the gradient's x, y and z. */
    private final double[][] gradients;
    /** By unknown, then point: the six stresses that a unit of it causes, times the volume. */
    private final double[][] stresses;
    /** By unknown, then point: a third of what the B-bar method adds to the change of volume, and the hoop strain. */
    private final double[][] extras;

    StiffnessSum(PointValues geometry, int perNode, boolean symmetric) {
        this.geometry = geometry;
        this.perNode = perNode;
        this.symmetric = symmetric;
        points = geometry.points();
        gradients = new double[perNode == 0 ? 0 : geometry.shape.nodes][3 * points];
        stresses = new double[perNode * gradients.length][6 * points];
        extras = new double[stresses.length][2 * points];
    }

    /** Takes the point that the geometry is at, with its tangent by rows. */
    void addPoint(int q, double[] c) {
        for (int a = 0; a < gradients.length; a++) {
            for (int axis = 0; axis < 3; axis++) {
                gradients[a][3 * q + axis] = geometry.gradient[axis][a];
            }
            for (int axis = 0; axis < perNode; axis++) {
                addColumn(q, c, a, axis);
            }
        }
    }

    private void addColumn(int q, double[] c, int a, int axis) {
        int j = perNode * a + axis;
        double[] stress = stresses[j];
        double volume = geometry.volume;
        double x = volume * gradients[a][3 * q];
        double y = volume * gradients[a][3 * q + 1];
        double z = volume * gradients[a][3 * q + 2];
        int ofX = STRAINS[axis][0];
        int ofY = STRAINS[axis][1];
        int ofZ = STRAINS[axis][2];
        for (int s = 0; s < 6; s++) {
            stress[6 * q + s] = c[6 * s + ofX] * x + c[6 * s + ofY] * y + c[6 * s + ofZ] * z;
        }
        if (geometry.hasExtras()) {
            double third = geometry.added[j] / 3;
            double hoop = axis == 0 ? geometry.hoop[a] : 0;
            extras[j][2 * q] = third;
            extras[j][2 * q + 1] = hoop;
            for (int s = 0; s < 6; s++) {
                stress[6 * q + s] += volume * (third * (c[6 * s] + c[6 * s + 1] + c[6 * s + 2]) + hoop * c[6 * s + 2]);
            }
        }
    }

    /** Sets the rows and columns of the displacements. */
    void sumInto(double[][] tangent) {
        for (int a = 0; a < gradients.length; a++) {
            int end = symmetric ? perNode * (a + 1) : stresses.length;
            for (int j = 0; j < end; j++) {
                sum(a, j, tangent);
            }
            for (int i = perNode * a; i < perNode * (a + 1) && geometry.hasExtras(); i++) {
                for (int j = 0; j < end; j++) {
                    tangent[i][j] += extra(extras[i], stresses[j]);
                }
            }
        }
        for (int i = 0; i < stresses.length && symmetric; i++) {
            for (int j = 0; j < i; j++) {
                tangent[j][i] = tangent[i][j];
            }
        }
    }

    private void sum(int a, int j, double[][] tangent) {
        double[] g = gradients[a];
        double[] s = stresses[j];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int q = 0; q < points; q++) {
            x += g[3 * q] * s[6 * q] + g[3 * q + 1] * s[6 * q + 3] + g[3 * q + 2] * s[6 * q + 5];
            y += g[3 * q] * s[6 * q + 3] + g[3 * q + 1] * s[6 * q + 1] + g[3 * q + 2] * s[6 * q + 4];
            z += g[3 * q] * s[6 * q + 5] + g[3 * q + 1] * s[6 * q + 4] + g[3 * q + 2] * s[6 * q + 2];
        }
        tangent[perNode * a][j] = x;
        tangent[perNode * a + 1][j] = y;
        if (perNode == 3) {
            tangent[perNode * a + 2][j] = z;
        }
    }

    private double extra(double[] own, double[] s) {
        double sum = 0;
        for (int q = 0; q < points; q++) {
            sum += own[2 * q] * (s[6 * q] + s[6 * q + 1] + s[6 * q + 2]) + own[2 * q + 1] * s[6 * q + 2];
        }
        return sum;
    }
}
