package org.porolith.control;

import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Linear least squares for data whose columns may depend on one another. */
final class Regression {
    /** A direction with under this share of the largest singular value is taken to be absent. */
    private static final double ABSENT = 1e-7;

    private Regression() {}

    /** The X of least size, in columns of A that are scaled alike, that brings A X closest to B. */
    static RealMatrix solve(RealMatrix a, RealMatrix b) {
        DiagonalMatrix scales = Matrices.columnScales(a);
        return scales.multiply(Matrices.leastNorm(Matrices.scaled(a, scales), b, ABSENT));
    }

    static RealMatrix ofRows(Stream<double[]> rows) {
        return new Array2DRowRealMatrix(rows.toArray(double[][]::new), false);
    }
}
