package org.porolith.fem.solver;

/**
 * The columns of L in the order that a solve reads them: one unbroken stream, without the empty upper triangle. Columns
 * go four at a time, row by row, and the last few go singly. A diagonal entry is kept as its reciprocal.
 *
 * <p>Most fronts are so small that a call to the BLAS would take longer than their arithmetic, and it is no
 * faster on the large ones.
 */
final class PackedPanel {

    private static final int GROUP = 4;
    /** The entries of a group's own triangle. */
    private static final int HEAD = 10;

    private PackedPanel() {}

    /** The entries of a front's lower trapezoid. */
    static long size(Front front) {
        return (long) front.pivots * front.rows() - (long) front.pivots * (front.pivots - 1) / 2;
    }

    /** Packs a factored panel where it lies. The scratch holds four columns. */
    static void pack(Front front, double[] scratch) {
        double[] a = front.store;
        int m = front.rows();
        int at = front.panel;
        int j = 0;
        for (; j + GROUP <= front.pivots; j += GROUP) {
            System.arraycopy(a, front.panel + j * m, scratch, 0, GROUP * m);
            for (int row = 0; row < GROUP; row++) {
                for (int column = 0; column <= row; column++) {
                    double entry = scratch[column * m + j + row];
                    a[at++] = column == row ? 1 / entry : entry;
                }
            }
            interleave(scratch, j + GROUP, m, a, at - GROUP * (j + GROUP));
            at += GROUP * (m - j - GROUP);
        }
        for (; j < front.pivots; at += m - j, j++) {
            System.arraycopy(a, front.panel + j * m + j, a, at, m - j);
            a[at] = 1 / a[at];
        }
    }

    private static void interleave(double[] columns, int from, int m, double[] a, int origin) {
        for (int i = from; i < m; i++) {
            a[origin + 4 * i] = columns[i];
            a[origin + 4 * i + 1] = columns[m + i];
            a[origin + 4 * i + 2] = columns[2 * m + i];
            a[origin + 4 * i + 3] = columns[3 * m + i];
        }
    }

    /** Solves with L for the pivots' entries of x, and takes their share from the border's. */
    static void forward(Front front, double[] x) {
        double[] a = front.store;
        int m = front.rows();
        int at = front.panel;
        int j = 0;
        for (; j + GROUP <= front.pivots; j += GROUP) {
            forwardGroup(a, at, x, j, m);
            at += HEAD + GROUP * (m - j - GROUP);
        }
        for (; j < front.pivots; at += m - j, j++) {
            forwardColumn(a, at - j, x, j, m);
        }
    }

    private static void forwardGroup(double[] a, int at, double[] x, int j, int m) {
        double x0 = x[j] * a[at];
        double x1 = (x[j + 1] - a[at + 1] * x0) * a[at + 2];
        double x2 = (x[j + 2] - a[at + 3] * x0 - a[at + 4] * x1) * a[at + 5];
        double x3 = (x[j + 3] - a[at + 6] * x0 - a[at + 7] * x1 - a[at + 8] * x2) * a[at + 9];
        x[j] = x0;
        x[j + 1] = x1;
        x[j + 2] = x2;
        x[j + 3] = x3;
        int origin = at + HEAD - GROUP * (j + GROUP);
        for (int i = j + GROUP; i < m; i++) {
            int k = origin + 4 * i;
            x[i] -= (a[k] * x0 + a[k + 1] * x1) + (a[k + 2] * x2 + a[k + 3] * x3);
        }
    }

    private static void forwardColumn(double[] a, int origin, double[] x, int j, int m) {
        double own = x[j] * a[origin + j];
        x[j] = own;
        for (int i = j + 1; i < m; i++) {
            x[i] -= a[origin + i] * own;
        }
    }

    /** Solves with Lᵀ for the pivots' entries of x, given the border's. It reads the stream backward. */
    static void backward(Front front, double[] x) {
        double[] a = front.store;
        int m = front.rows();
        int at = front.panel + (int) size(front);
        int j = front.pivots;
        while (j % GROUP != 0) {
            j--;
            at -= m - j;
            backwardColumn(a, at - j, x, j, m);
        }
        while (j > 0) {
            j -= GROUP;
            at -= HEAD + GROUP * (m - j - GROUP);
            backwardGroup(a, at, x, j, m);
        }
    }

    private static void backwardGroup(double[] a, int at, double[] x, int j, int m) {
        double x0 = x[j];
        double x1 = x[j + 1];
        double x2 = x[j + 2];
        double x3 = x[j + 3];
        int origin = at + HEAD - GROUP * (j + GROUP);
        for (int i = m - 1; i >= j + GROUP; i--) {
            int k = origin + 4 * i;
            x0 -= a[k] * x[i];
            x1 -= a[k + 1] * x[i];
            x2 -= a[k + 2] * x[i];
            x3 -= a[k + 3] * x[i];
        }
        x3 *= a[at + 9];
        x2 = (x2 - a[at + 8] * x3) * a[at + 5];
        x1 = (x1 - a[at + 7] * x3 - a[at + 4] * x2) * a[at + 2];
        x[j] = (x0 - a[at + 6] * x3 - a[at + 3] * x2 - a[at + 1] * x1) * a[at];
        x[j + 1] = x1;
        x[j + 2] = x2;
        x[j + 3] = x3;
    }

    private static void backwardColumn(double[] a, int origin, double[] x, int j, int m) {
        double own = x[j];
        for (int i = m - 1; i > j; i--) {
            own -= a[origin + i] * x[i];
        }
        x[j] = own * a[origin + j];
    }
}
