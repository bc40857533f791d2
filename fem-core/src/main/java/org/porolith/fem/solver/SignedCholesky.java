package org.porolith.fem.solver;

import dev.ludovic.netlib.blas.BLAS;
import java.util.ArrayList;
import java.util.List;
import org.porolith.fem.internal.sparse.Workers;

/**
 * LDLt in the form L S Lᵀ, with S a diagonal of signs, so that every update is a {@code dsyrk} or a {@code dgemm}.
 * There is no pivoting: the coupled matrices are quasi-definite, and those factor under any ordering (Vanderbei, 1995).
 */
final class SignedCholesky implements Elimination {
    /** Triangles up to this width are done in Java: OpenBLAS takes a lock for each, and the threads would queue at it. */
    private static final int NARROW = 32;

    /** Rows of the panel that a thread updates at once. */
    private static final int TALL = 512;

    private final BLAS blas;
    private final int size;

    SignedCholesky(BLAS blas, int size) {
        this.blas = blas;
        this.size = size;
    }

    @Override
    public void factor(Front front, double[] scratch, Workers workers) {
        int k = front.pivots;
        workers.run(
                Elimination.strips(k),
                (lane, strip) -> addChildren(front, strip * Front.STRIP, Math.min(k, (strip + 1) * Front.STRIP)));
        factorColumns(front, 0, k, workers);
        workers.run(Elimination.strips(front.border.length), (lane, strip) -> {
            int first = k + strip * Front.STRIP;
            int end = Math.min(front.rows(), first + Front.STRIP);
            int place = front.updateColumn(first - k, true) + first - k;
            Tile tile = new Tile(first, front.rows(), first, end, front.stack, place, front.rows() - first);
            subtract(front, 0, k, tile, 0);
            addChildren(front, first, end);
        });
        PackedPanel.pack(front, scratch);
    }

    /** Adds the children's Schur complements to some columns, which are all pivots or all of the border. */
    private static void addChildren(Front front, int first, int end) {
        int k = front.pivots;
        for (Front child : front.children) {
            for (int j = Elimination.before(child, first), last = Elimination.before(child, end); j < last; j++) {
                int column = child.inParent[j];
                int offset =
                        column < k ? front.panel + column * front.rows() : front.updateColumn(column - k, true) - k;
                Elimination.addColumn(
                        child,
                        child.updateColumn(j, true),
                        j,
                        child.border.length,
                        column < k ? front.store : front.stack,
                        offset);
            }
        }
    }

    /** Some rows and columns of a front, which start on the diagonal or lie wholly below it, and where they are stored. */
    private static final class Tile {
        final int firstRow;
        final int endRow;
        final int firstColumn;
        final int endColumn;
        final double[] array;
        final int place;
        final int stride;

        Tile(int firstRow, int endRow, int firstColumn, int endColumn, double[] array, int place, int stride) {
            this.firstRow = firstRow;
            this.endRow = endRow;
            this.firstColumn = firstColumn;
            this.endColumn = endColumn;
            this.array = array;
            this.place = place;
            this.stride = stride;
        }
    }

    /** Sets a tile to {@code kept} (0 or 1) times itself, less what some finished columns of L S Lᵀ give there. */
    private void subtract(Front front, int first, int end, Tile tile, double kept) {
        double[] a = front.store;
        int m = front.rows();
        int width = tile.endColumn - tile.firstColumn;
        int below = Math.max(tile.firstRow, tile.endColumn);
        for (int from = first, to; from < end; from = to) {
            to = endOfSign(front, from, end);
            double sign = -front.pivoting[from];
            double beta = from == first ? kept : 1;
            int source = front.panel + from * m;
            int right = source + tile.firstColumn;
            if (tile.firstRow < below) {
                blas.dsyrk("L", "N", width, to - from, sign, a, right, m, beta, tile.array, tile.place, tile.stride);
            }
            if (below < tile.endRow) {
                int place = tile.place + below - tile.firstRow;
                int rows = tile.endRow - below;
                blas.dgemm(
                        "N",
                        "T",
                        rows,
                        width,
                        to - from,
                        sign,
                        a,
                        source + below,
                        m,
                        a,
                        right,
                        m,
                        beta,
                        tile.array,
                        place,
                        tile.stride);
            }
        }
    }

    /** Factors some columns of the panel, which the columns before them have already updated. */
    private void factorColumns(Front front, int first, int end, Workers workers) {
        if (end - first <= NARROW) {
            factorNarrow(front, first, end);
            return;
        }
        int m = front.rows();
        int middle = (first + end) / 2;
        factorColumns(front, first, middle, workers);
        List<Tile> tiles = new ArrayList<>();
        for (int column = middle; column < end; column += TALL) {
            for (int row = column; row < m; row += TALL) {
                tiles.add(new Tile(
                        row,
                        Math.min(m, row + TALL),
                        column,
                        Math.min(end, column + TALL),
                        front.store,
                        front.panel + row + column * m,
                        m));
            }
        }
        workers.run(tiles.size(), (lane, i) -> subtract(front, first, middle, tiles.get(i), 1));
        factorColumns(front, middle, end, workers);
    }

    private void factorNarrow(Front front, int first, int end) {
        double[] a = front.store;
        int m = front.rows();
        for (int j = first; j < end; j++) {
            int own = front.panel + j * m;
            double pivot = a[own + j];
            Elimination.checkPivot(pivot, size);
            int sign = pivot > 0 ? 1 : -1;
            front.pivoting[j] = sign;
            double scale = sign / Math.sqrt(sign * pivot);
            for (int i = j; i < end; i++) {
                a[own + i] *= scale;
            }
            for (int c = j + 1; c < end; c++) {
                subtractColumn(a, own, sign * a[own + c], front.panel + c * m, c, end);
            }
        }
        if (m > end) {
            int corner = front.panel + first + first * m;
            blas.dtrsm("R", "L", "T", "N", m - end, end - first, 1, a, corner, m, a, corner + end - first, m);
            for (int j = first; j < end; j++) {
                if (front.pivoting[j] < 0) {
                    blas.dscal(m - end, -1, a, front.panel + end + j * m, 1);
                }
            }
        }
    }

    private static void subtractColumn(double[] a, int source, double factor, int target, int from, int to) {
        for (int i = from; i < to; i++) {
            a[target + i] -= factor * a[source + i];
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
    public void forward(Front front, double[] x) {
        PackedPanel.forward(front, x);
        for (int j = 0; j < front.pivots; j++) {
            x[j] *= front.pivoting[j];
        }
    }

    @Override
    public void backward(Front front, double[] x) {
        PackedPanel.backward(front, x);
    }
}
