package org.porolith.fem.internal.sparse;

/**
 * Products of a run of blocks in one row with a vector. The usual sizes are written out, since a loop of two or three
 * turns costs several times its arithmetic. A vector's entries for the columns start at {@code offset}, and those for
 * the row at {@code own}.
 */
final class BlockRows {
    private BlockRows() {}

    static void gather33(double[] a, int[] columns, int from, int to, double[] x, int offset, double[] y, int own) {
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        for (int at = from; at < to; at++) {
            int j = offset + 3 * columns[at];
            int k = 9 * at;
            y0 += a[k] * x[j] + a[k + 1] * x[j + 1] + a[k + 2] * x[j + 2];
            y1 += a[k + 3] * x[j] + a[k + 4] * x[j + 1] + a[k + 5] * x[j + 2];
            y2 += a[k + 6] * x[j] + a[k + 7] * x[j + 1] + a[k + 8] * x[j + 2];
        }
        y[own] += y0;
        y[own + 1] += y1;
        y[own + 2] += y2;
    }

    /** From the last block to the first, so that a backward sweep reads one unbroken stream: that more than halves its time. */
    static void gatherBackward33(double[] a, int[] columns, int from, int to, double[] x, double[] y, int own) {
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        for (int at = to - 1; at >= from; at--) {
            int j = 3 * columns[at];
            int k = 9 * at;
            y2 += a[k + 8] * x[j + 2] + a[k + 7] * x[j + 1] + a[k + 6] * x[j];
            y1 += a[k + 5] * x[j + 2] + a[k + 4] * x[j + 1] + a[k + 3] * x[j];
            y0 += a[k + 2] * x[j + 2] + a[k + 1] * x[j + 1] + a[k] * x[j];
        }
        y[own] += y0;
        y[own + 1] += y1;
        y[own + 2] += y2;
    }

    static void scatter33(double[] a, int[] columns, int from, int to, double[] x, int own, double[] y, int offset) {
        double x0 = x[own];
        double x1 = x[own + 1];
        double x2 = x[own + 2];
        for (int at = from; at < to; at++) {
            int j = offset + 3 * columns[at];
            int k = 9 * at;
            double y0 = a[k] * x0 + a[k + 3] * x1 + a[k + 6] * x2;
            double y1 = a[k + 1] * x0 + a[k + 4] * x1 + a[k + 7] * x2;
            double y2 = a[k + 2] * x0 + a[k + 5] * x1 + a[k + 8] * x2;
            y[j] += y0;
            y[j + 1] += y1;
            y[j + 2] += y2;
        }
    }

    static void gather22(double[] a, int[] columns, int from, int to, double[] x, int offset, double[] y, int own) {
        double y0 = 0;
        double y1 = 0;
        for (int at = from; at < to; at++) {
            int j = offset + 2 * columns[at];
            y0 += a[4 * at] * x[j] + a[4 * at + 1] * x[j + 1];
            y1 += a[4 * at + 2] * x[j] + a[4 * at + 3] * x[j + 1];
        }
        y[own] += y0;
        y[own + 1] += y1;
    }

    static void scatter22(double[] a, int[] columns, int from, int to, double[] x, int own, double[] y, int offset) {
        double x0 = x[own];
        double x1 = x[own + 1];
        for (int at = from; at < to; at++) {
            int j = offset + 2 * columns[at];
            y[j] += a[4 * at] * x0 + a[4 * at + 2] * x1;
            y[j + 1] += a[4 * at + 1] * x0 + a[4 * at + 3] * x1;
        }
    }

    /** One row of blocks of any size. Its entries start at {@code first} in the first block. */
    static double gather(BlockMatrix matrix, int from, int to, int first, double[] x, int offset) {
        double[] a = matrix.values;
        int[] columns = matrix.pattern.columns;
        int width = matrix.width;
        int size = matrix.height * width;
        double sum = 0;
        if (size == 2 && width == 2) {
            for (int at = from; at < to; at++) {
                int j = offset + 2 * columns[at];
                sum += a[2 * at] * x[j] + a[2 * at + 1] * x[j + 1];
            }
            return sum;
        }
        int c = 0;
        for (; c + 3 <= width; c += 3) {
            for (int at = from, k = first + c; at < to; at++, k += size) {
                int j = offset + c + width * columns[at];
                sum += a[k] * x[j] + a[k + 1] * x[j + 1] + a[k + 2] * x[j + 2];
            }
        }
        for (; c < width; c++) {
            for (int at = from, k = first + c; at < to; at++, k += size) {
                sum += a[k] * x[offset + c + width * columns[at]];
            }
        }
        return sum;
    }

    /** The same for the mirror images, times one number. */
    static void scatter(BlockMatrix matrix, int from, int to, int first, double x, double[] y, int offset) {
        double[] a = matrix.mirror;
        int[] columns = matrix.pattern.columns;
        int width = matrix.width;
        int size = matrix.height * width;
        if (size == 2 && width == 2) {
            for (int at = from; at < to; at++) {
                int j = offset + 2 * columns[at];
                y[j] += a[2 * at] * x;
                y[j + 1] += a[2 * at + 1] * x;
            }
            return;
        }
        int c = 0;
        for (; c + 3 <= width; c += 3) {
            for (int at = from, k = first + c; at < to; at++, k += size) {
                int j = offset + c + width * columns[at];
                y[j] += a[k] * x;
                y[j + 1] += a[k + 1] * x;
                y[j + 2] += a[k + 2] * x;
            }
        }
        for (; c < width; c++) {
            for (int at = from, k = first + c; at < to; at++, k += size) {
                y[offset + c + width * columns[at]] += a[k] * x;
            }
        }
    }
}
