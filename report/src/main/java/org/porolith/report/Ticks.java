package org.porolith.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range widened to round numbers, and the round numbers in it. */
record Ticks(double low, double high, double step, boolean logarithmic) {
    /** At most about so many equal intervals. A range within the error of a solution is drawn as a flat line. */
    static Ticks linear(DoubleStream values, int intervals) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(min), Math.abs(max));
        double pad = size < 1e-100 ? 1 : Math.max(0, 2e-3 * size - (max - min));
        double rough = (max - min + 2 * pad) / intervals;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(m -> m * decade >= rough * 0.999)
                        .findFirst()
                        .orElse(10);
        return new Ticks(
                step * Math.floor((min - pad) / step + 1e-3), step * Math.ceil((max + pad) / step - 1e-3), step, false);
    }

    /** A range round some values, whose length depends only on the least that is asked for. */
    static Ticks centred(DoubleStream values, double length) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double step = linear(DoubleStream.of(0, length), 10).step();
        double count = Math.ceil(length / step) + 1;
        double low = step * Math.rint((range.getMin() + range.getMax()) / (2 * step) - count / 2);
        return new Ticks(low, low + count * step, step, false);
    }

    /** Exactly the range of some positive values, with ticks at the powers of ten, and between them if they are few. */
    static Ticks logarithmic(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> value > 0).summaryStatistics();
        return !(range.getMax() > range.getMin())
                ? new Ticks(1, 10, 1, true)
                : new Ticks(range.getMin(), range.getMax(), 1, true);
    }

    double[] values() {
        if (logarithmic) {
            double[] multiples = high < 5 * low
                    ? new double[] {1, 2, 3, 4, 6, 8}
                    : high < 100 * low ? new double[] {1, 2, 5} : new double[] {1};
            int stride = 1 + (int) Math.log10(high / low) / 9;
            return IntStream.rangeClosed((int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
                    .filter(power -> power % stride == 0)
                    .boxed()
                    .flatMapToDouble(power -> Arrays.stream(multiples).map(multiple -> multiple * Math.pow(10, power)))
                    .filter(tick -> tick >= low * (1 - 1e-9) && tick <= high * (1 + 1e-9))
                    .toArray();
        }
        long first = Math.round(low / step);
        return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                .mapToDouble(i -> (first + i) * step)
                .toArray();
    }

    /** 0 at the low end and 1 at the high end. */
    double share(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    static String label(double tick) {
        return Figures.of(tick, 7);
    }
}
