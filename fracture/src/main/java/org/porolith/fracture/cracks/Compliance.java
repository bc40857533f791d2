package org.porolith.fracture.cracks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The openings of a straight crack of unit half-length under a unit pressure on each cell of the fluid in both its wings, times E'. */
final class Compliance {
    private static final double[] GAUSS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** The share of the crack that is wet. */
    final double wet;

    /** By edge, or by cell, and then by the cell that is loaded. */
    final double[][] openings;

    final double[][] volumes;

    /** By cell: its K_I. */
    final double[] intensities;

    /** The edges are shares of the wet length. */
    Compliance(double[] edges, double wet) {
        this.wet = wet;
        double[] x = MathArrays.scale(wet, edges);
        int cells = x.length - 1;
        double[] angles = Arrays.stream(x).map(Math::asin).toArray();
        openings = Arrays.stream(x).mapToObj(at -> openings(at, x, angles)).toArray(double[][]::new);
        volumes = new double[cells][cells];
        for (int i = 0; i < cells; i++) {
            for (int g = 0; g < GAUSS.length; g++) {
                volumes[i] = MathArrays.ebeAdd(
                        volumes[i],
                        MathArrays.scale(
                                WEIGHTS[g] * (x[i + 1] - x[i]),
                                openings(x[i] + GAUSS[g] * (x[i + 1] - x[i]), x, angles)));
            }
        }
        intensities = IntStream.range(0, cells)
                .mapToDouble(j -> 2 / Math.sqrt(Math.PI) * (angles[j + 1] - angles[j]))
                .toArray();
    }

    /** At any x, for cells between some edges. */
    static double[] openings(double x, double[] edges) {
        return openings(x, edges, Arrays.stream(edges).map(Math::asin).toArray());
    }

    private static double[] openings(double x, double[] edges, double[] angles) {
        double[] all = new double[edges.length - 1];
        double a = Math.sqrt(1 - x * x);
        double inner = 0;
        for (int j = 0; j < all.length && a > 0; j++) {
            // Under a pressure out to b. In this form nothing diverges at x = b.
            double b = edges[j + 1];
            double root = Math.sqrt(1 - b * b);
            double outer = 4
                    / Math.PI
                    * (2 * a * angles[j + 1]
                            + 2 * b * Math.log(a + root)
                            - 2 * x * Math.log(b * a + x * root)
                            - (b == x ? 0 : (b - x) * Math.log(Math.abs(b * b - x * x))));
            all[j] = outer - inner;
            inner = outer;
        }
        return all;
    }
}
