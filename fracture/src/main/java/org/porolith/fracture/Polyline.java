package org.porolith.fracture;

import java.util.Arrays;

/** Reads a function that is straight between its points, and level beyond them. */
final class Polyline {
    private Polyline() {}

    /** Sets the values at some increasing places, from those at some others, in one pass over both. */
    static void resample(double[] x, double[] y, int points, double[] at, int count, double[] found) {
        int k = 0;
        for (int i = 0; i < count; i++) {
            while (k < points && x[k] < at[i]) {
                k++;
            }
            found[i] = k == 0
                    ? y[0]
                    : k == points
                            ? y[points - 1]
                            : y[k - 1] + (y[k] - y[k - 1]) * (at[i] - x[k - 1]) / (x[k] - x[k - 1]);
        }
    }

    /** An array with room for some entries: the same one, if it has that. */
    static double[] withRoom(double[] array, int entries) {
        return array.length >= entries ? array : Arrays.copyOf(array, 2 * entries);
    }
}
