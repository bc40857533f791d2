package org.porolith.fem.internal;

import java.util.Arrays;
import org.porolith.fem.solver.SparseMatrix;

/** Builds the patterns of sparse matrices. */
final class Patterns {
    private Patterns() {}

    /** The matrix in which the unknowns of each cell all touch one another. */
    static SparseMatrix ofCells(int size, int[][] cells) {
        int[] firstCell = new int[size + 1];
        for (int[] cell : cells) {
            for (int unknown : cell) {
                firstCell[unknown + 1]++;
            }
        }
        for (int i = 0; i < size; i++) {
            firstCell[i + 1] += firstCell[i];
        }
        int[] cellsAt = new int[firstCell[size]];
        int[] next = firstCell.clone();
        for (int c = 0; c < cells.length; c++) {
            for (int unknown : cells[c]) {
                cellsAt[next[unknown]++] = c;
            }
        }
        // The pattern is symmetric, so visiting the columns in order fills every row already sorted.
        int[] rowStart = new int[size + 1];
        int[] seen = new int[size];
        int[] found = new int[size];
        for (int column = 0; column < size; column++) {
            int count = neighbours(column, cells, firstCell, cellsAt, seen, found);
            rowStart[column + 1] = Math.addExact(rowStart[column], count);
        }
        int[] columns = new int[rowStart[size]];
        next = rowStart.clone();
        Arrays.fill(seen, 0);
        for (int column = 0; column < size; column++) {
            for (int i = neighbours(column, cells, firstCell, cellsAt, seen, found) - 1; i >= 0; i--) {
                columns[next[found[i]]++] = column;
            }
        }
        return new SparseMatrix(rowStart, columns);
    }

    private static int neighbours(int unknown, int[][] cells, int[] firstCell, int[] cellsAt, int[] seen, int[] found) {
        int count = 0;
        for (int at = firstCell[unknown]; at < firstCell[unknown + 1]; at++) {
            for (int other : cells[cellsAt[at]]) {
                if (seen[other] != unknown + 1) {
                    seen[other] = unknown + 1;
                    found[count++] = other;
                }
            }
        }
        return count;
    }

    /** The pattern of the first rows and columns. Each of its rows is the start of the whole matrix's. */
    static SparseMatrix leading(SparseMatrix whole, int size) {
        int[] rowStart = new int[size + 1];
        for (int row = 0; row < size; row++) {
            int end = whole.find(row, size);
            rowStart[row + 1] = rowStart[row] + (end < 0 ? -end - 1 : end) - whole.rowStart()[row];
        }
        int[] columns = new int[rowStart[size]];
        for (int row = 0; row < size; row++) {
            System.arraycopy(
                    whole.columns(), whole.rowStart()[row], columns, rowStart[row], rowStart[row + 1] - rowStart[row]);
        }
        return new SparseMatrix(rowStart, columns);
    }
}
