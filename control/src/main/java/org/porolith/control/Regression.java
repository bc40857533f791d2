package org.porolith.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Linear least squares for data whose columns may depend on one another. */
final class Regression {
    /** A direction with under this share of the largest singular value is taken to be absent. */
    private static final double ABSENT = 1e-7;

    private Regression() {}

    /** The X of least size, in columns of A that are scaled alike, that brings A X closest to B. */
    static RealMatrix solve(RealMatrix a, RealMatrix b) {
        double[] scales = IntStream.range(0, a.getColumnDimension())
                .mapToDouble(j -> a.getColumnVector(j).getNorm())
                .map(norm -> norm > 0 ? 1 / norm : 0)
                .toArray();
        RealMatrix scaled = a.copy();
        for (int j = 0; j < scales.length; j++) {
            scaled.setColumnVector(j, a.getColumnVector(j).mapMultiply(scales[j]));
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(scaled);
        double[] inverses = Arrays.stream(parts.getSingularValues())
                .map(value -> value > ABSENT * parts.getNorm() ? 1 / value : 0)
                .toArray();
        return new DiagonalMatrix(scales)
                .multiply(parts.getV()
                        .multiply(new DiagonalMatrix(inverses)
                                .multiply(parts.getUT().multiply(b))));
    }

    static RealMatrix ofRows(Stream<double[]> rows) {
        return new Array2DRowRealMatrix(rows.toArray(double[][]::new), false);
    }
}
