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
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (a[p][q] != 0) {
                        rotate(a, p, q);
                    }
                }
            }
        }
        return IntStream.range(0, size).mapToDouble(i -> a[i][i]).toArray();
    }

    private static void rotate(double[][] a, int p, int q) {
        double ratio = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tan = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.hypot(ratio, 1));
        double cos = 1 / Math.hypot(tan, 1);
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
