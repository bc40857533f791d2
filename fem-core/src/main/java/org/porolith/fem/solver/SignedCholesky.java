package org.porolith.fem.solver;

import dev.ludovic.netlib.blas.BLAS;

/**
 * LDLt in the form L S Lᵀ, with S a diagonal of signs, so that every update is a {@code dsyrk} or a {@code dgemm}.
 * There is no pivoting: the coupled matrices are quasi-definite, and those factor under any ordering (Vanderbei, 1995).
 */
final class SignedCholesky implements Elimination {
    /** Diagonal blocks up to this width are factored in Java. */
    private static final int NARROW = 32;

    private final BLAS blas;

    SignedCholesky(BLAS blas) {
        this.blas = blas;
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
            Elimination.checkPivot(pivot);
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
        blas.dtrsv("L", "N", "N", k, front.panel, 0, m, x, front.first, 1);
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
        blas.dtrsv("L", "T", "N", k, front.panel, 0, m, x, front.first, 1);
    }
}
