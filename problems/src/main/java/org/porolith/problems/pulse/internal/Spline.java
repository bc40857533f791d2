package org.porolith.problems.pulse.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A smooth function as cubics on even intervals, which match its values and slopes. Beyond its ends it goes on straight. */
final class Spline {
    private final double from;
    private final double perInterval;
    private final int intervals;
    /** Four coefficients for each interval, and for one more at each end. */
    private final double[] cubics;

    /** Takes the values and the slopes at the ends of the intervals. */
    Spline(double from, double to, double[] values, double[] slopes) {
        this.from = from;
        intervals = values.length - 1;
        perInterval = intervals / (to - from);
        cubics = new double[4 * (intervals + 2)];
        for (int i = 0; i <= intervals; i++) {
            int at = 4 * (i + 1);
            double start = slopes[i] / perInterval;
            cubics[at] = values[i];
            cubics[at + 1] = start;
            if (i < intervals) {
                double rise = values[i + 1] - values[i];
                double end = slopes[i + 1] / perInterval;
                cubics[at + 2] = 3 * rise - 2 * start - end;
                cubics[at + 3] = start + end - 2 * rise;
            }
        }
        cubics[0] = cubics[4] - cubics[5];
        cubics[1] = cubics[5];
    }

    /** The integral from the first end, by Simpson's rule. */
    static Spline integralOf(double from, double to, int intervals, DoubleUnaryOperator slope) {
        double[] nodes = nodes(from, to, intervals);
        double[] slopes = Arrays.stream(nodes).map(slope).toArray();
        double[] values = new double[nodes.length];
        for (int i = 1; i < nodes.length; i++) {
            double middle = slope.applyAsDouble((nodes[i - 1] + nodes[i]) / 2);
            values[i] = values[i - 1] + (to - from) / intervals * (slopes[i - 1] + 4 * middle + slopes[i]) / 6;
        }
        return new Spline(from, to, values, slopes);
    }

    static double[] nodes(double from, double to, int intervals) {
        double[] nodes = new double[intervals + 1];
        Arrays.setAll(nodes, i -> from + (to - from) * i / intervals);
        return nodes;
    }

    double at(double x) {
        double place = (x - from) * perInterval + 1;
        int interval = interval(place);
        double s = place - interval;
        int at = 4 * interval;
        return cubics[at] + s * (cubics[at + 1] + s * (cubics[at + 2] + s * cubics[at + 3]));
    }

    double slope(double x) {
        double place = (x - from) * perInterval + 1;
        int interval = interval(place);
        double s = place - interval;
        int at = 4 * interval;
        return perInterval * (cubics[at + 1] + s * (2 * cubics[at + 2] + 3 * s * cubics[at + 3]));
    }

    /** Sets both at some of the places x. */
    void evaluate(double[] x, int first, int end, double[] values, double[] slopes) {
        for (int i = first; i < end; i++) {
            double place = (x[i] - from) * perInterval + 1;
            int interval = interval(place);
            double s = place - interval;
            double linear = cubics[4 * interval + 1];
            double square = cubics[4 * interval + 2];
            double cube = cubics[4 * interval + 3];
            values[i] = cubics[4 * interval] + s * (linear + s * (square + s * cube));
            slopes[i] = perInterval * (linear + s * (2 * square + 3 * s * cube));
        }
    }

    private int interval(double place) {
        return Math.max(0, Math.min(intervals + 1, (int) place));
    }
}
