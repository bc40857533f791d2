package org.porolith.fem.internal.sparse;

import java.util.List;

/** Arithmetic on long vectors, with results that do not depend on the number of threads. */
public final class Vectors {
    private Vectors() {}

    /** The scalar product. */
    public static double dot(Workers workers, double[] a, double[] b) {
        double[] sums = new double[Workers.ranges(a.length)];
        workers.inRanges(a.length, (from, to) -> {
            // Two sums, because one would wait for each addition in turn.
            double even = 0;
            double odd = 0;
            int i = from;
            for (; i + 1 < to; i += 2) {
                even += a[i] * b[i];
                odd += a[i + 1] * b[i + 1];
            }
            sums[Workers.ranges(from)] = even + odd + (i < to ? a[i] * b[i] : 0);
        });
        double sum = 0;
        for (double part : sums) {
            sum += part;
        }
        return sum;
    }

    /** Adds a multiple of x to y. */
    public static void add(Workers workers, double factor, double[] x, double[] y) {
        combine(workers, 1, y, factor, x, y);
    }

    /** Adds multiples of the first few of some vectors to y. */
    public static void add(Workers workers, double[] factors, List<double[]> vectors, double[] y) {
        workers.inRanges(y.length, (from, to) -> {
            for (int k = 0; k < factors.length; k++) {
                combine(1, y, factors[k], vectors.get(k), y, from, to);
            }
        });
    }

    /** Solves R x = b in place, for an upper triangle that is given by its columns. */
    public static double[] backSubstitute(List<double[]> columns, double[] b) {
        for (int j = b.length - 1; j >= 0; j--) {
            b[j] /= columns.get(j)[j];
            combine(1, b, -b[j], columns.get(j), b, 0, j);
        }
        return b;
    }

    /** Sets y to the sum of multiples of a and b. It may be either of them. */
    public static void combine(Workers workers, double ofA, double[] a, double ofB, double[] b, double[] y) {
        workers.inRanges(y.length, (from, to) -> combine(ofA, a, ofB, b, y, from, to));
    }

    private static void combine(double ofA, double[] a, double ofB, double[] b, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = ofA * a[i] + ofB * b[i];
        }
    }

    /** Multiplies every entry. */
    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** The largest magnitude among the solid's entries, which end at {@code split}, and then of each field's; or NaN. */
    public static double[] largest(double[] x, int split, int fields) {
        double[] largest = new double[1 + fields];
        largest[0] = largest(x, 0, split, 1);
        for (int f = 0; f < fields; f++) {
            largest[1 + f] = largest(x, split + f, x.length, fields);
        }
        return largest;
    }

    private static double largest(double[] x, int from, int to, int stride) {
        double largest = 0;
        for (int i = from; i < to; i += stride) {
            // Not Math.max, which would make each turn wait for the last.
            if (!(Math.abs(x[i]) <= largest)) {
                largest = Math.abs(x[i]);
                if (Double.isNaN(largest)) {
                    break;
                }
            }
        }
        return largest;
    }
}
