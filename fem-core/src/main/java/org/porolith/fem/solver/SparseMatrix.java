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
}
