package org.porolith.fem.solver;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import org.netlib.util.intW;

/** LU, with rows swapped among a front's own pivots only, so that the analysis stays valid. */
final class PivotedLu implements Elimination {
    private final BLAS blas;
    private final LAPACK lapack;
    private final int size;

    PivotedLu(BLAS blas, LAPACK lapack, int size) {
        this.size = size;
        this.blas = blas;
        this.lapack = lapack;
    }

    @Override
    public void factor(Front front) {
        double[] a = front.panel;
        int k = front.pivots;
        int m = front.rows();
        int r = m - k;
        int upper = m * k;
        for (Front child : front.children) {
            int split = Elimination.amongPivots(child, front);
            for (int j = 0; j < child.border.length; j++) {
                if (j < split) {
                    Elimination.addColumn(child, j, 0, child.border.length, a, child.inParent[j] * m);
                } else {
                    Elimination.addColumn(child, j, 0, split, a, upper + (child.inParent[j] - k) * k);
                }
            }
        }
        lapack.dgetrf(k, k, a, 0, m, front.pivoting, 0, new intW(0));
        for (int j = 0; j < k; j++) {
            Elimination.checkPivot(a[j + j * m], size);
        }
        if (r == 0) {
            return;
        }
        for (int j = 0; j < r; j++) {
            swapRows(front, a, upper + j * k);
        }
        blas.dtrsm("L", "L", "N", "U", k, r, 1, a, 0, m, a, upper, k);
        blas.dtrsm("R", "U", "N", "N", r, k, 1, a, 0, m, a, k, m);
        blas.dgemm("N", "N", r, r, k, -1, a, k, m, a, upper, k, 0, front.stack, front.update, r);
        for (Front child : front.children) {
            int split = Elimination.amongPivots(child, front);
            for (int j = split; j < child.border.length; j++) {
                Elimination.addColumn(
                        child,
                        j,
                        split,
                        child.border.length,
                        front.stack,
                        front.update + (child.inParent[j] - k) * r - k);
            }
        }
    }

    private static void swapRows(Front front, double[] column, int offset) {
        for (int i = 0; i < front.pivots; i++) {
            int other = offset + front.pivoting[i] - 1;
            double value = column[other];
            column[other] = column[offset + i];
            column[offset + i] = value;
        }
    }

    @Override
    public void forward(Front front, double[] x, double[] border) {
        int k = front.pivots;
        int m = front.rows();
        swapRows(front, x, front.first);
        blas.dtrsv("L", "N", "U", k, front.panel, 0, m, x, front.first, 1);
        if (m > k) {
            blas.dgemv("N", m - k, k, 1, front.panel, k, m, x, front.first, 1, 0, border, 0, 1);
        }
    }

    @Override
    public void backward(Front front, double[] x, double[] border) {
        int k = front.pivots;
        int m = front.rows();
        if (m > k) {
            blas.dgemv("N", k, m - k, -1, front.panel, m * k, k, border, 0, 1, 1, x, front.first, 1);
        }
        blas.dtrsv("U", "N", "N", k, front.panel, 0, m, x, front.first, 1);
    }
}
