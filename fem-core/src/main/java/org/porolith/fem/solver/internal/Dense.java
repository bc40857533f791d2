package org.porolith.fem.solver.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.netlib.util.intW;
import org.porolith.fem.internal.sparse.DenseKernels;
import org.porolith.fem.solver.SolveFailure;

/** A dense matrix on the BLAS and the LAPACK that the direct solver uses, for boundary elements and the like. */
public final class Dense {
    private final int rows;
    private final int columns;
    /** Column by column. */
    private final double[] data;

    /** One of zeros. It may be empty. */
    public Dense(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        data = new double[Math.multiplyExact(rows, columns)];
    }

    /** One column. */
    public static Dense of(double... column) {
        Dense matrix = new Dense(column.length, 1);
        System.arraycopy(column, 0, matrix.data, 0, column.length);
        return matrix;
    }

    /** The unit matrix. */
    public static Dense identity(int size) {
        Dense matrix = new Dense(size, size);
        IntStream.range(0, size).forEach(i -> matrix.set(i, i, 1));
        return matrix;
    }

    /** How many. */
    public int rows() {
        return rows;
    }

    /** How many. */
    public int columns() {
        return columns;
    }

    /** An entry. */
    public double get(int row, int column) {
        return data[row + rows * column];
    }

    /** Sets an entry. Threads may set different ones. */
    public void set(int row, int column, double value) {
        data[row + rows * column] = value;
    }

    /** A copy of a column. */
    public double[] column(int index) {
        return Arrays.copyOfRange(data, rows * index, rows * (index + 1));
    }

    /** Copies a block in, with its first entry at a row and a column, and returns this matrix. */
    public Dense put(int row, int column, Dense block) {
        for (int j = 0; j < block.columns; j++) {
            System.arraycopy(block.data, block.rows * j, data, row + rows * (column + j), block.rows);
        }
        return this;
    }

    /** Adds a multiple of a product, and returns this matrix. */
    public Dense add(double factor, Dense left, Dense right) {
        if (left.rows != rows || right.columns != columns || left.columns != right.rows) {
            throw new IllegalArgumentException("the sizes of the matrices do not fit");
        }
        if (data.length > 0 && left.columns > 0) {
            DenseKernels.best()
                    .blas()
                    .dgemm(
                            "N",
                            "N",
                            rows,
                            columns,
                            left.columns,
                            factor,
                            left.data,
                            rows,
                            right.data,
                            right.rows,
                            1,
                            data,
                            rows);
        }
        return this;
    }

    /** A product. */
    public Dense times(Dense right) {
        return new Dense(rows, right.columns).add(1, this, right);
    }

    /**
     * Overwrites this square matrix with its LU factors, and returns what multiplies by its inverse.
     *
     * @throws SolveFailure if it is singular
     */
    public UnaryOperator<Dense> factor() {
        if (rows == 0) {
            return right -> right;
        }
        int[] pivots = new int[rows];
        intW info = new intW(0);
        DenseKernels.best().lapack().get().dgetrf(rows, rows, data, rows, pivots, info);
        if (info.val != 0 || !Double.isFinite(data[data.length - 1])) {
            throw new SolveFailure("a dense matrix is singular");
        }
        return right -> {
            Dense solved = new Dense(rows, right.columns).put(0, 0, right);
            if (right.columns > 0) {
                DenseKernels.best()
                        .lapack()
                        .get()
                        .dgetrs("N", rows, right.columns, data, rows, pivots, solved.data, rows, new intW(0));
            }
            return solved;
        };
    }

    /** The BLAS in words. */
    public static String library() {
        return DenseKernels.best().name();
    }
}
