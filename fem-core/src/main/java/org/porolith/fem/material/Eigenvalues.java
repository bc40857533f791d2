package org.porolith.fem.material;

import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Eigenvalues of a small symmetric matrix by Jacobi's rotations. Unlike the QL method in Commons Math, they keep the
 * relative accuracy of the small values, and diffusivities can lie more than sixteen orders of magnitude apart.
 */
final class Eigenvalues {
    private static final int SWEEPS = 12;

    private Eigenvalues() {}

    static double[] of(int size, BiFunction<Integer, Integer, Double> entry) {
        double[][] a = new double[size][size];
        for (int i = 0; i < size * size; i++) {
            a[i / size][i % size] = entry.apply(i / size, i % size);
        }
        diagonalise(a, new double[size][0]);
        return IntStream.range(0, size).mapToDouble(i -> a[i][i]).toArray();
    }

    /** The eigenvectors, from that of the largest value down. The matrix is overwritten. */
    static double[][] vectorsOf(double[][] a) {
        double[][] vectors = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            vectors[i][i] = 1;
        }
        diagonalise(a, vectors);
        double[][] sorted = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            int rank = 0;
            for (int j = 0; j < a.length; j++) {
                rank += a[j][j] > a[i][i] || (j < i && !(a[j][j] < a[i][i])) ? 1 : 0;
            }
            sorted[rank] = vectors[i];
        }
        return sorted;
    }

    private static void diagonalise(double[][] a, double[][] vectors) {
        boolean rotated = true;
        for (int sweep = 0; sweep < SWEEPS && rotated; sweep++) {
            rotated = false;
            for (int p = 0; p < a.length; p++) {
                for (int q = p + 1; q < a.length; q++) {
                    if (Math.abs(a[p][q]) > 1e-17 * Math.min(Math.abs(a[p][p]), Math.abs(a[q][q]))) {
                        rotate(a, p, q, vectors[p], vectors[q]);
                        rotated = true;
                    }
                }
            }
        }
    }

    private static void rotate(double[][] a, int p, int q, double[] ofP, double[] ofQ) {
        double ratio = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tan = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
        double cos = 1 / Math.sqrt(tan * tan + 1);
        for (int i = 0; i < ofP.length; i++) {
            double first = ofP[i];
            ofP[i] = cos * (first - tan * ofQ[i]);
            ofQ[i] = cos * (ofQ[i] + tan * first);
        }
        a[p][p] -= tan * a[p][q];
        a[q][q] += tan * a[p][q];
        a[p][q] = 0;
        a[q][p] = 0;
        for (int r = 0; r < a.length; r++) {
            if (r != p && r != q) {
                double withP = a[r][p];
                a[r][p] = a[p][r] = cos * (withP - tan * a[r][q]);
                a[r][q] = a[q][r] = cos * (a[r][q] + tan * withP);
            }
        }
    }
}
