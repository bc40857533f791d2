package org.porolith.fem.solver;

import java.util.Arrays;

/** A square matrix in compressed rows, with a symmetric pattern that holds the diagonal. Its arrays are shared, not copied. */
public final class SparseMatrix {
    private final int[] rowStart;
    private final int[] columns;
    private final double[] values;

    /** A zero matrix. Row i has the columns, increasing, from {@code rowStart[i]} up to {@code rowStart[i + 1]}. */
    public SparseMatrix(int[] rowStart, int[] columns) {
        this.rowStart = rowStart;
        this.columns = columns;
        this.values = new double[rowStart[rowStart.length - 1]];
    }

    /** The number of rows. */
    public int size() {
        return rowStart.length - 1;
    }

    /** Where each row starts, and at last the number of entries. */
    public int[] rowStart() {
        return rowStart;
    }

    /** The column of each entry. */
    public int[] columns() {
        return columns;
    }

    /** The value of each entry. */
    public double[] values() {
        return values;
    }

    /** The index of an entry; negative if the pattern lacks it. */
    public int find(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }

    /** One row times a vector. */
    public double rowTimes(int row, double[] x) {
        // Two sums, because one would wait for each addition in turn.
        double even = 0;
        double odd = 0;
        int at = rowStart[row];
        int end = rowStart[row + 1];
        for (; at + 1 < end; at += 2) {
            even += values[at] * x[columns[at]];
            odd += values[at + 1] * x[columns[at + 1]];
        }
        return at < end ? even + odd + values[at] * x[columns[at]] : even + odd;
    }
}
