package org.porolith.fracture.cracks;

import java.util.Arrays;

/** An element with an even density of heat, and what a unit of that does at a point for each Laplace parameter. */
final class Heater {
    /** By parameter: the integrals of K0, of the two fluxes, of the deviator's two parts and of the two displacements, all but their constants. */
    static final int SIZE = 7;

    private static final double[] TWO = {0.5 - Math.sqrt(1.0 / 12), 0.5, 0.5 + Math.sqrt(1.0 / 12), 0.5};
    private static final double[] FOUR = {
        0.0694318442029737,
        0.1739274225687269,
        0.3300094782075719,
        0.3260725774312731,
        0.6699905217924281,
        0.3260725774312731,
        0.9305681557970263,
        0.1739274225687269
    };
    private static final double SHORTEST = 1e-7;

    private final Curve curve;
    private final Xy middle;
    private final Xy[] farPoints;
    private final double length;

    /** A line of no length is a point, whose density is its power. */
    Heater(Curve curve) {
        this.curve = curve;
        length = curve.length();
        middle = curve.at(0.5);
        farPoints = new Xy[] {curve.at(TWO[0]), curve.at(TWO[2])};
    }

    /** Sets the integrals, for as many parameters as there is room for. The first has the logarithm of its √(s/c). */
    void integrate(Xy point, double logarithm, double[] sums) {
        Arrays.fill(sums, 0);
        if (length == 0) {
            add(point.minus(middle), 1, logarithm, sums);
        } else if (point.distance(middle) > 4 * length) {
            add(point.minus(farPoints[0]), length / 2, logarithm, sums);
            add(point.minus(farPoints[1]), length / 2, logarithm, sums);
        } else {
            halve(point, 0, 1, logarithm, sums);
        }
    }

    /** The parts shrink towards the point, which resolves the logarithm and however thin a layer the heat has reached. */
    private void halve(Xy point, double from, double span, double logarithm, double[] sums) {
        if (point.distance(curve.at(from + span / 2)) > 1.3 * span * length) {
            for (int g = 0; g < FOUR.length; g += 2) {
                add(point.minus(curve.at(from + span * FOUR[g])), span * length * FOUR[g + 1], logarithm, sums);
            }
        } else if (span > SHORTEST) {
            halve(point, from, span / 2, logarithm, sums);
            halve(point, from + span / 2, span / 2, logarithm, sums);
        }
    }

    private static void add(Xy offset, double weight, double logarithm, double[] sums) {
        double square = Math.max(offset.dot(offset), 1e-200);
        double x = offset.x();
        double y = offset.y();
        double place = (logarithm + Math.log(square) / 2 - Bessel.LEAST) / Bessel.STEP;
        double t = place - Math.floor(place);
        double w0 = -weight * t * (t - 1) * (t - 2) / 6;
        double w1 = weight * (t + 1) * (t - 1) * (t - 2) / 2;
        double w2 = -weight * (t + 1) * t * (t - 2) / 2;
        double w3 = weight * (t + 1) * t * (t - 1) / 6;
        double fluxX = x / square;
        double fluxY = y / square;
        double[] table = Bessel.TABLE;
        for (int at = 0, row = (int) Math.floor(place) - 1; at < sums.length; at += SIZE, row += Rates.STRIDE) {
            int i = 3 * Math.max(0, Math.min(Bessel.COUNT - 4, row));
            double k0 = w0 * table[i] + w1 * table[i + 3] + w2 * table[i + 6] + w3 * table[i + 9];
            double k1 = w0 * table[i + 1] + w1 * table[i + 4] + w2 * table[i + 7] + w3 * table[i + 10];
            double rest = w0 * table[i + 2] + w1 * table[i + 5] + w2 * table[i + 8] + w3 * table[i + 11];
            sums[at] += k0;
            sums[at + 1] += k1 * fluxX;
            sums[at + 2] += k1 * fluxY;
            sums[at + 3] += (2 * rest - k0) * (x * fluxX - y * fluxY);
            sums[at + 4] -= (2 * rest - k0) * 2 * x * fluxY;
            sums[at + 5] += rest * x;
            sums[at + 6] += rest * y;
        }
    }
}
