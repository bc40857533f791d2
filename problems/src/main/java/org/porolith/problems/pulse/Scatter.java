package org.porolith.problems.pulse;

import java.util.function.DoubleFunction;
import org.porolith.problems.pulse.internal.Pair;

/**
 * What a model leaves of a record, in two channels: the difference of the pressures, and their mean.
 *
 * @param rmsDifference in Pa
 * @param rmsMean in Pa
 * @param inflation how many rows count as one, since neighbouring residuals are alike
 */
record Scatter(double rmsDifference, double rmsMean, double inflation) {
    /** A record without noise counts as having this share of its pulse. */
    private static final double LEAST = 1e-6;

    static Scatter of(Recording record, DoubleFunction<Pair> model) {
        double[] squares = new double[2];
        double[] lagged = new double[2];
        double[] before = new double[2];
        for (int row = 0; row < record.rows(); row++) {
            Pair off = model.apply(record.times[row]).plus(-1, record.at(row));
            for (int channel = 0; channel < 2; channel++) {
                double own = channel == 0 ? off.difference() : off.mean();
                squares[channel] += own * own;
                lagged[channel] += own * before[channel];
                before[channel] = own;
            }
        }
        double likeness = Math.max(0, Math.max(lagged[0] / squares[0], lagged[1] / squares[1]));
        double least = LEAST * Math.abs(record.atOpening.difference());
        return new Scatter(
                Math.max(least, Math.sqrt(squares[0] / record.rows())),
                Math.max(least, Math.sqrt(squares[1] / record.rows())),
                Math.min((1 + likeness) / (1 - likeness), record.rows() / 5.0));
    }

    double product() {
        return rmsDifference * rmsMean;
    }

    /** Whether another would weigh the channels alike. */
    boolean weighsLike(Scatter other) {
        return Math.abs(Math.log(rmsDifference / rmsMean * other.rmsMean / other.rmsDifference)) < 0.01;
    }
}
