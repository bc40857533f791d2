package org.porolith.problems.pulse;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A record's rows, in groups that are narrow in the logarithm of time. Early rows stand alone, and a million make a few thousand.
 * A least-squares fit to the groups' means, weighted by their counts, is the fit to all the rows.
 */
final class Bins {
    /** Where each starts, and where one more would. */
    final int[] starts;

    /** The means, in s and Pa. */
    final double[] times;

    final double[] upstream;
    final double[] downstream;

    /** A group ends once it has enough rows, and its time has grown by a share. */
    Bins(Recording record, int from, double width, int fewestRows) {
        IntStream.Builder found = IntStream.builder();
        for (int start = from, end = from; start < record.rows(); start = end) {
            while (end < record.rows()
                    && (end - start < fewestRows || record.times[end] <= record.times[start] * (1 + width))) {
                end++;
            }
            end = record.rows() - end < fewestRows ? record.rows() : end;
            found.add(start);
        }
        starts = found.add(record.rows()).build().toArray();
        times = means(record.times);
        upstream = means(record.upstream);
        downstream = means(record.downstream);
    }

    int size() {
        return starts.length - 1;
    }

    int count(int bin) {
        return starts[bin + 1] - starts[bin];
    }

    /** Of a quantity by row. */
    double[] means(double[] values) {
        return IntStream.range(0, size())
                .mapToDouble(bin -> StatUtils.mean(values, starts[bin], count(bin)))
                .toArray();
    }
}
