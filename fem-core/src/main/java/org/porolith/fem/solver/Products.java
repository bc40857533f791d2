package org.porolith.fem.solver;

import org.porolith.fem.internal.sparse.BlockMatrix;
import org.porolith.fem.internal.sparse.Incidence;
import org.porolith.fem.internal.sparse.Sparsity;
import org.porolith.fem.internal.sparse.Workers;

/** Products of sparse matrices, for the coarse levels of a multigrid. */
final class Products {
    private Products() {}

    /** A P, where A is the whole matrix that a triangle stands for. */
    static BlockMatrix times(BlockMatrix a, Incidence above, BlockMatrix p, Workers workers) {
        Sparsity own = a.pattern;
        Sparsity pattern = Sparsity.of(own.pieces, p.pattern.width, false, (row, columns) -> {
            columns.offerRows(p.pattern, own.columns, own.start[row], own.start[row + 1]);
            columns.offerRows(p.pattern, above.rows(), above.start()[row], above.start()[row + 1]);
        });
        BlockMatrix product = BlockMatrix.zero(pattern, a.height, p.width, true);
        pattern.inAnyOrder(workers, (from, to) -> {
            Row sum = new Row(product, product.values, p);
            for (int row = from; row < to; row++) {
                sum.enter(row, pattern.width);
                for (int at = own.start[row]; at < own.start[row + 1]; at++) {
                    sum.add(a.values, at, false, own.columns[at]);
                }
                for (int at = above.start()[row]; at < above.start()[row + 1]; at++) {
                    sum.add(a.mirror, above.blocks()[at], true, above.rows()[at]);
                }
            }
        });
        return product;
    }

    /** The triangle of Pᵀ A P, with the given pieces. */
    static BlockMatrix galerkin(BlockMatrix a, Incidence above, BlockMatrix p, int[] pieces, Workers workers) {
        Incidence columnsOfP = Incidence.of(p.pattern, false);
        BlockMatrix ap = times(a, above, p, workers);
        Sparsity pattern = Sparsity.of(
                pieces,
                p.pattern.width,
                true,
                (row, columns) -> columns.offerRows(
                        ap.pattern,
                        columnsOfP.rows(),
                        columnsOfP.start()[row],
                        columnsOfP.start()[row + 1]));
        BlockMatrix coarse = BlockMatrix.zero(pattern, p.width, p.width, a.isSymmetric());
        restrict(p, columnsOfP, ap, coarse, workers);
        if (!a.isSymmetric()) {
            restrict(p, columnsOfP, times(a.transposed(), above, p, workers), coarse.transposed(), workers);
        }
        return coarse;
    }

    private static void restrict(
            BlockMatrix p, Incidence columnsOfP, BlockMatrix ap, BlockMatrix coarse, Workers workers) {
        coarse.pattern.inAnyOrder(workers, (from, to) -> {
            Row sum = new Row(coarse, coarse.values, ap);
            for (int row = from; row < to; row++) {
                sum.enter(row, row + 1);
                for (int at = columnsOfP.start()[row]; at < columnsOfP.start()[row + 1]; at++) {
                    sum.add(p.values, columnsOfP.blocks()[at], true, columnsOfP.rows()[at]);
                }
            }
        });
    }

    /** One row of a product, to which rows of the right factor are added, each times a block of the left. */
    private static final class Row {
        private final BlockMatrix product;
        private final double[] sum;
        private final BlockMatrix right;
        private final int[] blockAt;
        private int limit;

        Row(BlockMatrix product, double[] sum, BlockMatrix right) {
            this.product = product;
            this.sum = sum;
            this.right = right;
            blockAt = new int[product.pattern.width];
        }

        /** Columns from the limit on are left out. */
        void enter(int row, int columnLimit) {
            product.pattern.locate(row, blockAt);
            limit = columnLimit;
        }

        void add(double[] left, int block, boolean transposed, int rightRow) {
            int height = product.height;
            int inner = right.height;
            int first = block * height * inner;
            int down = transposed ? 1 : inner;
            int across = transposed ? height : 1;
            for (int at = right.pattern.start[rightRow]; at < right.pattern.start[rightRow + 1]; at++) {
                int column = right.pattern.columns[at];
                if (column < limit) {
                    int target = blockAt[column] * height * right.width;
                    int source = at * inner * right.width;
                    if (height == 3 && inner == 3 && right.width == 3) {
                        add3(left, first, across, source, target);
                        add3(left, first + down, across, source, target + 3);
                        add3(left, first + 2 * down, across, source, target + 6);
                    } else {
                        for (int r = 0; r < height; r++) {
                            addAny(left, first + r * down, across, source, target + r * right.width);
                        }
                    }
                }
            }
        }

        private void add3(double[] left, int at, int across, int source, int target) {
            double[] b = right.values;
            double a0 = left[at];
            double a1 = left[at + across];
            double a2 = left[at + 2 * across];
            sum[target] += a0 * b[source] + a1 * b[source + 3] + a2 * b[source + 6];
            sum[target + 1] += a0 * b[source + 1] + a1 * b[source + 4] + a2 * b[source + 7];
            sum[target + 2] += a0 * b[source + 2] + a1 * b[source + 5] + a2 * b[source + 8];
        }

        private void addAny(double[] left, int at, int across, int source, int target) {
            for (int k = 0; k < right.height; k++) {
                double factor = left[at + k * across];
                for (int c = 0; c < right.width && factor != 0; c++) {
                    sum[target + c] += factor * right.values[source + k * right.width + c];
                }
            }
        }
    }
}
