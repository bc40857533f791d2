package org.porolith.problems.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** What the solutions in the Laplace domain need and Commons Math lacks. */
final class ComplexAlgebra {
    private ComplexAlgebra() {}

    /** exp(z) K0(z) and exp(z) K1(z), from their integrals over exp(-t), by the trapezoid rule in log t. */
    static Complex[] scaledBesselK(Complex z) {
        double step = 0.2;
        Complex half = z.multiply(2).reciprocal();
        Complex k0 = Complex.ZERO;
        Complex k1 = Complex.ZERO;
        for (int i = -450; i <= 20; i++) {
            double t = Math.exp(i * step);
            Complex root = half.multiply(t).add(1).sqrt();
            k0 = k0.add(root.reciprocal().multiply(Math.exp(-t) * Math.sqrt(t)));
            k1 = k1.add(root.multiply(2 * Math.exp(-t) * t * Math.sqrt(t)));
        }
        Complex factor = half.sqrt().multiply(step);
        return new Complex[] {k0.multiply(factor), k1.multiply(factor)};
    }

    static Complex besselK0(Complex z) {
        return scaledBesselK(z)[0].multiply(z.negate().exp());
    }

    /** cosh(ξ x) / cosh(ξ a), for x up to a, without overflow. */
    static Complex coshRatio(Complex xi, double x, double a) {
        return xi.multiply(x - a)
                .exp()
                .multiply(xi.multiply(-2 * x).exp().add(1))
                .divide(xi.multiply(-2 * a).exp().add(1));
    }

    /** The same for sinh. */
    static Complex sinhRatio(Complex xi, double x, double a) {
        return xi.multiply(x - a)
                .exp()
                .multiply(xi.multiply(-2 * x).exp().subtract(1))
                .divide(xi.multiply(-2 * a).exp().subtract(1));
    }

    /** tanh(z) / z. */
    static Complex tanhOverItself(Complex z) {
        return z.tanh().divide(z);
    }

    /** Makes a complex symmetric matrix diagonal in place, and returns its eigenvectors as rows. */
    static Complex[][] diagonalise(Complex[][] a) {
        int n = a.length;
        Complex[][] vectors = new Complex[n][n];
        for (int i = 0; i < n * n; i++) {
            vectors[i / n][i % n] = i / n == i % n ? Complex.ONE : Complex.ZERO;
        }
        for (int turn = 0; turn < 15 * n * n; turn++) {
            int p = turn / n % n;
            int q = turn % n;
            if (p < q && a[p][q].abs() > 1e-20 * Math.sqrt(a[p][p].abs() * a[q][q].abs())) {
                Complex ratio = a[q][q].subtract(a[p][p]).divide(a[p][q].multiply(2));
                Complex root = ratio.multiply(ratio).add(1).sqrt();
                Complex tan = (ratio.add(root).abs() > ratio.subtract(root).abs()
                                ? ratio.add(root)
                                : ratio.subtract(root))
                        .reciprocal();
                Complex cos = tan.multiply(tan).add(1).sqrt().reciprocal();
                Complex pp = a[p][p].subtract(tan.multiply(a[p][q]));
                Complex qq = a[q][q].add(tan.multiply(a[p][q]));
                rotate(vectors[p], vectors[q], cos, tan);
                rotate(a[p], a[q], cos, tan);
                for (int r = 0; r < n; r++) {
                    a[r][p] = a[p][r];
                    a[r][q] = a[q][r];
                }
                a[p][p] = pp;
                a[q][q] = qq;
                a[p][q] = Complex.ZERO;
                a[q][p] = Complex.ZERO;
            }
        }
        return vectors;
    }

    private static void rotate(Complex[] p, Complex[] q, Complex cos, Complex tan) {
        for (int i = 0; i < p.length; i++) {
            Complex old = p[i];
            p[i] = cos.multiply(old.subtract(tan.multiply(q[i])));
            q[i] = cos.multiply(q[i].add(tan.multiply(old)));
        }
    }

    /** Solves a system whose right side is its last column, with pivots chosen relative to their rows. */
    static Complex[] solve(Complex[][] rows) {
        int n = rows.length;
        for (int j = 0; j < n; j++) {
            int column = j;
            Arrays.sort(
                    rows,
                    j,
                    n,
                    Comparator.comparingDouble(row -> -row[column].abs()
                            / Arrays.stream(row, column, n)
                                    .mapToDouble(Complex::abs)
                                    .sum()));
            for (int i = 0; i < n; i++) {
                Complex factor = rows[i][j].divide(rows[j][j]);
                for (int k = j; k <= n && i != j; k++) {
                    rows[i][k] = rows[i][k].subtract(factor.multiply(rows[j][k]));
                }
            }
        }
        return IntStream.range(0, n)
                .mapToObj(i -> rows[i][n].divide(rows[i][i]))
                .toArray(Complex[]::new);
    }
}
