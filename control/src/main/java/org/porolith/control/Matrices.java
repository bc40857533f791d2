package org.porolith.control;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** What the methods need of matrices, and Commons Math lacks. */
final class Matrices {
    private static final double DIFFERENCE = 1e-5;

    /** A direction with under this share of the largest singular value is taken to be absent. */
    private static final double ABSENT = 1e-7;

    private Matrices() {}

    static RealMatrix zero(int rows, int columns) {
        return new Array2DRowRealMatrix(rows, columns);
    }

    static RealMatrix identity(int size) {
        return MatrixUtils.createRealIdentityMatrix(size);
    }

    static RealVector vector(double... entries) {
        return new ArrayRealVector(entries);
    }

    static double[] joined(Stream<double[]> parts) {
        return parts.flatMapToDouble(Arrays::stream).toArray();
    }

    /** From blocks of one size, by their row and column. */
    static RealMatrix ofBlocks(int rows, int columns, BiFunction<Integer, Integer, RealMatrix> block) {
        RealMatrix first = block.apply(0, 0);
        RealMatrix whole = zero(rows * first.getRowDimension(), columns * first.getColumnDimension());
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                whole.setSubMatrix(
                        block.apply(i, j).getData(), i * first.getRowDimension(), j * first.getColumnDimension());
            }
        }
        return whole;
    }

    /** A function of a symmetric matrix, through its eigenvalues. */
    static RealMatrix applied(RealMatrix symmetric, DoubleUnaryOperator function) {
        int n = symmetric.getRowDimension();
        if (IntStream.range(0, n * n).allMatch(k -> k / n == k % n || symmetric.getEntry(k / n, k % n) == 0)) {
            return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, n)
                    .mapToDouble(i -> symmetric.getEntry(i, i))
                    .map(function)
                    .toArray());
        }
        EigenDecomposition eigen = eigen(symmetric);
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(eigen.getRealEigenvalues()).map(function).toArray()))
                .multiply(eigen.getVT());
    }

    static EigenDecomposition eigen(RealMatrix symmetric) {
        return new EigenDecomposition(symmetric.add(symmetric.transpose()).scalarMultiply(0.5));
    }

    /** The root of a weight, whose product with an error has the error's cost for its square. */
    static RealMatrix root(RealMatrix weight) {
        return applied(weight, value -> Math.sqrt(Math.max(0, value)));
    }

    /** The same for the weight that a covariance gives. */
    static RealMatrix whitening(RealMatrix covariance) {
        DiagonalMatrix scaling = new DiagonalMatrix(IntStream.range(0, covariance.getRowDimension())
                .mapToDouble(i -> 1 / Math.sqrt(covariance.getEntry(i, i)))
                .toArray());
        return applied(scaling.multiply(covariance).multiply(scaling), value -> 1 / Math.sqrt(Math.max(1e-16, value)))
                .multiply(scaling);
    }

    /** The least-squares solution of least size; a direction with under a share of the largest singular value is left out. */
    static RealMatrix leastNorm(RealMatrix a, RealMatrix b, double absent) {
        SingularValueDecomposition parts = new SingularValueDecomposition(a);
        double[] inverses = Arrays.stream(parts.getSingularValues())
                .map(value -> value > absent * parts.getNorm() ? 1 / value : 0)
                .toArray();
        return parts.getV()
                .multiply(new DiagonalMatrix(inverses).multiply(parts.getUT().multiply(b)));
    }

    /** One over the length of each column, or 0. */
    static DiagonalMatrix columnScales(RealMatrix a) {
        return new DiagonalMatrix(IntStream.range(0, a.getColumnDimension())
                .mapToDouble(j -> a.getColumnVector(j).getNorm())
                .map(norm -> norm > 0 ? 1 / norm : 0)
                .toArray());
    }

    /** A matrix with each column times its own factor. */
    static RealMatrix scaled(RealMatrix a, DiagonalMatrix factors) {
        return factors.multiply(a.transpose()).transpose();
    }

    static RealMatrix slope(UnaryOperator<double[]> function, double[] at) {
        return ofRows(IntStream.range(0, at.length).mapToObj(j -> {
                    double step = DIFFERENCE * (Math.abs(at[j]) + 0.1);
                    double[] moved = at.clone();
                    moved[j] = at[j] + step;
                    double[] above = function.apply(moved);
                    moved[j] = at[j] - step;
                    return MathArrays.scale(0.5 / step, MathArrays.ebeSubtract(above, function.apply(moved)));
                }))
                .transpose();
    }

    /** By its series for a small multiple, which is then squared. */
    static RealMatrix exponential(RealMatrix a) {
        int squarings = Math.max(0, Math.getExponent(a.getNorm()) + 2);
        RealMatrix small = a.scalarMultiply(Math.scalb(1.0, -squarings));
        RealMatrix sum = identity(a.getRowDimension());
        for (int k = 16; k > 0; k--) {
            sum = identity(a.getRowDimension()).add(small.multiply(sum).scalarMultiply(1.0 / k));
        }
        for (int k = 0; k < squarings; k++) {
            sum = sum.multiply(sum);
        }
        return sum;
    }

    /** The largest size of an eigenvalue, from the growth of a high power. That never fails, as a search for them all may. */
    static double spectralRadius(RealMatrix a) {
        RealMatrix power = a;
        double logarithm = 0;
        for (int k = 0; k < 40; k++) {
            double norm = power.getFrobeniusNorm();
            if (!(norm > 0)) {
                return norm;
            }
            logarithm += Math.scalb(Math.log(norm), -k);
            power = power.scalarMultiply(1 / norm);
            power = power.multiply(power);
        }
        return Math.exp(logarithm);
    }

    /** Least squares for columns that may depend on one another: the X of least size, in columns of A that are scaled alike, that brings A X closest to B. */
    static RealMatrix leastSquares(RealMatrix a, RealMatrix b) {
        DiagonalMatrix scales = columnScales(a);
        return scales.multiply(leastNorm(scaled(a, scales), b, ABSENT));
    }

    static RealMatrix ofRows(Stream<double[]> rows) {
        return new Array2DRowRealMatrix(rows.toArray(double[][]::new), false);
    }
}
