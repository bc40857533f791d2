package org.porolith.fem.solver;

import dev.ludovic.netlib.blas.BLAS;

/**
 * LDLt in the form L S Lᵀ, with S a diagonal of signs, so that every update is a {@code dsyrk} or a {@code dgemm}.
 * There is no pivoting: the coupled matrices are quasi-definite, and those factor under any ordering (Vanderbei, 1995).
 */
final class SignedCholesky implements Elimination {
    /** Triangles up to this width are done in Java: OpenBLAS takes a lock for each, and the threads would queue at it. */
    private static final int NARROW = 32;

    private final BLAS blas;
    private final int size;

    SignedCholesky(BLAS blas, int size) {
        this.blas = blas;
        this.size = size;
    }

    @Override
    public void factor(Front front) {
        int k = front.pivots;
        int m = front.rows();
        int r = m - k;
        for (Front child : front.children) {
            for (int j = 0, end = Elimination.amongPivots(child, front); j < end; j++) {
                Elimination.addColumn(child, j, j, child.border.length, front.panel, child.inParent[j] * m);
            }
        }
        factorColumns(front, 0, k);
        for (int from = 0, to; r > 0 && from < k; from = to) {
            to = endOfSign(front, from, k);
            blas.dsyrk(
                    "L",
                    "N",
                    r,
                    to - from,
                    -front.pivoting[from],
                    front.panel,
                    k + from * m,
                    m,
                    from == 0 ? 0 : 1,
                    front.stack,
                    front.update,
                    r);
        }
        for (Front child : front.children) {
            for (int j = Elimination.amongPivots(child, front); j < child.border.length; j++) {
                Elimination.addColumn(
                        child, j, j, child.border.length, front.stack, front.update + (child.inParent[j] - k) * r - k);
            }
        }
    }

    /** Factors some columns of the panel, which the columns before them have already updated. */
    private void factorColumns(Front front, int first, int end) {
        double[] a = front.panel;
        int m = front.rows();
        if (end - first <= NARROW) {
            factorNarrow(front, first, end);
            return;
        }
        int middle = (first + end) / 2;
        factorColumns(front, first, middle);
        for (int from = first, to; from < middle; from = to) {
            to = endOfSign(front, from, middle);
            double sign = -front.pivoting[from];
            blas.dsyrk("L", "N", end - middle, to - from, sign, a, middle + from * m, m, 1, a, middle + middle * m, m);
            if (m > end) {
                blas.dgemm(
                        "N",
                        "T",
                        m - end,
                        end - middle,
                        to - from,
                        sign,
                        a,
                        end + from * m,
                        m,
                        a,
                        middle + from * m,
                        m,
                        1,
                        a,
                        end + middle * m,
                        m);
            }
        }
        factorColumns(front, middle, end);
    }

    private void factorNarrow(Front front, int first, int end) {
        double[] a = front.panel;
        int m = front.rows();
        for (int j = first; j < end; j++) {
            double pivot = a[j + j * m];
            Elimination.checkPivot(pivot, size);
            int sign = pivot > 0 ? 1 : -1;
            front.pivoting[j] = sign;
            double scale = sign / Math.sqrt(sign * pivot);
            for (int i = j; i < end; i++) {
                a[i + j * m] *= scale;
            }
            for (int c = j + 1; c < end; c++) {
                double factor = sign * a[c + j * m];
                for (int i = c; i < end; i++) {
                    a[i + c * m] -= factor * a[i + j * m];
                }
            }
        }
        if (m > end) {
            blas.dtrsm("R", "L", "T", "N", m - end, end - first, 1, a, first + first * m, m, a, end + first * m, m);
            for (int j = first; j < end; j++) {
                for (int i = end; front.pivoting[j] < 0 && i < m; i++) {
                    a[i + j * m] = -a[i + j * m];
                }
            }
        }
    }

    private static int endOfSign(Front front, int from, int limit) {
        int to = from + 1;
        while (to < limit && front.pivoting[to] == front.pivoting[from]) {
            to++;
        }
        return to;
    }

    @Override
    public void forward(Front front, double[] x, double[] border) {
        int k = front.pivots;
        int m = front.rows();
        if (k <= NARROW) {
            forwardNarrow(front.panel, k, m, x, front.first);
        } else {
            blas.dtrsv("L", "N", "N", k, front.panel, 0, m, x, front.first, 1);
        }
        if (m > k) {
            blas.dgemv("N", m - k, k, 1, front.panel, k, m, x, front.first, 1, 0, border, 0, 1);
        }
        for (int j = 0; j < k; j++) {
            x[front.first + j] *= front.pivoting[j];
        }
    }

    @Override
    public void backward(Front front, double[] x, double[] border) {
        int k = front.pivots;
        int m = front.rows();
        if (m > k) {
            blas.dgemv("T", m - k, k, -1, front.panel, k, m, border, 0, 1, 1, x, front.first, 1);
        }
        if (k <= NARROW) {
            backwardNarrow(front.panel, k, m, x, front.first);
        } else {
            blas.dtrsv("L", "T", "N", k, front.panel, 0, m, x, front.first, 1);
        }
    }

    private static void forwardNarrow(double[] a, int k, int m, double[] x, int first) {
        for (int j = 0; j < k; j++) {
            double value = x[first + j] / a[j + j * m];
            x[first + j] = value;
            for (int i = j + 1; i < k; i++) {
                x[first + i] -= value * a[i + j * m];
            }
        }
    }

    private static void backwardNarrow(double[] a, int k, int m, double[] x, int first) {
        for (int j = k - 1; j >= 0; j--) {
            double value = x[first + j];
            for (int i = k - 1; i > j; i--) {
                value -= x[first + i] * a[i + j * m];
            }
            x[first + j] = value / a[j + j * m];
        }
    }
}
