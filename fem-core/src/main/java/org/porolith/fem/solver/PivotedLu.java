package org.porolith.fem.solver;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.lapack.LAPACK;
import org.netlib.util.intW;
import org.porolith.fem.internal.sparse.Workers;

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
    public void factor(Front front, double[] scratch, Workers workers) {
        double[] a = front.store;
        int k = front.pivots;
        int m = front.rows();
        int r = m - k;
        int upper = front.panel + m * k;
        for (Front child : front.children) {
            int split = Elimination.before(child, k);
            for (int j = 0; j < child.border.length; j++) {
                int place = child.updateColumn(j, false);
                if (j < split) {
                    Elimination.addColumn(child, place, 0, child.border.length, a, front.panel + child.inParent[j] * m);
                } else {
                    Elimination.addColumn(child, place, 0, split, a, upper + (child.inParent[j] - k) * k);
                }
            }
        }
        lapack.dgetrf(k, k, a, front.panel, m, front.pivoting, 0, new intW(0));
        for (int j = 0; j < k; j++) {
            Elimination.checkPivot(a[front.panel + j + j * m], size);
        }
        workers.run(Elimination.strips(r), (lane, strip) -> {
            int first = strip * Front.STRIP;
            int rows = Math.min(Front.STRIP, r - first);
            blas.dtrsm("R", "U", "N", "N", rows, k, 1, a, front.panel, m, a, front.panel + k + first, m);
        });
        workers.run(Elimination.strips(r), (lane, strip) -> updateStrip(front, strip * Front.STRIP));
    }

    /** Finishes some columns of U over the border, and those of the Schur complement. */
    private void updateStrip(Front front, int first) {
        double[] a = front.store;
        int k = front.pivots;
        int m = front.rows();
        int r = m - k;
        int columns = Math.min(Front.STRIP, r - first);
        int upper = front.panel + m * k + first * k;
        for (int j = 0; j < columns; j++) {
            swapRows(front, a, upper + j * k);
        }
        blas.dtrsm("L", "L", "N", "U", k, columns, 1, a, front.panel, m, a, upper, k);
        int target = front.updateColumn(first, false);
        blas.dgemm("N", "N", r, columns, k, -1, a, front.panel + k, m, a, upper, k, 0, front.stack, target, r);
        for (Front child : front.children) {
            int split = Elimination.before(child, k);
            int end = Elimination.before(child, k + first + columns);
            for (int j = Elimination.before(child, k + first); j < end; j++) {
                int offset = front.updateColumn(child.inParent[j] - k, false) - k;
                Elimination.addColumn(
                        child, child.updateColumn(j, false), split, child.border.length, front.stack, offset);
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
    public void forward(Front front, double[] x) {
        int k = front.pivots;
        int m = front.rows();
        swapRows(front, x, 0);
        blas.dtrsv("L", "N", "U", k, front.store, front.panel, m, x, 0, 1);
        if (m > k) {
            blas.dgemv("N", m - k, k, -1, front.store, front.panel + k, m, x, 0, 1, 1, x, k, 1);
        }
    }

    @Override
    public void backward(Front front, double[] x) {
        int k = front.pivots;
        int m = front.rows();
        if (m > k) {
            blas.dgemv("N", k, m - k, -1, front.store, front.panel + m * k, k, x, k, 1, 1, x, 0, 1);
        }
        blas.dtrsv("U", "N", "N", k, front.store, front.panel, m, x, 0, 1);
    }
}
