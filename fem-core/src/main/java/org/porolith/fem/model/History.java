package org.porolith.fem.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A value in time that is the same everywhere: linear between rows, constant outside them. Steps land on every row. */
public final class History implements Value {
    private final double[] times;
    private final double[] values;

    private final Optional<DoubleSupplier> dial;

    private History(double[] times, double[] values, Optional<DoubleSupplier> dial) {
        this.dial = dial;
        this.times = times;
        this.values = values;
    }

    /** A value that does not change. */
    public static History constant(double value) {
        return table(new double[] {0}, new double[] {value});
    }

    /** Values at increasing times in s. */
    public static History table(double[] times, double[] values) {
        if (times.length == 0
                || times.length != values.length
                || !DoubleStream.concat(Arrays.stream(times), Arrays.stream(values))
                        .allMatch(Double::isFinite)
                || !IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1])) {
            throw new IllegalArgumentException("a table needs one finite value for each of its increasing times");
        }
        return new History(times.clone(), values.clone(), Optional.empty());
    }

    /** A value that is set from outside, as by a controller. Change it only between calls of the simulation's {@code advanceAfterJump}. */
    public static History following(DoubleSupplier dial) {
        return new History(new double[0], new double[0], Optional.of(dial));
    }

    /** The value at a time in s. */
    public double at(double time) {
        if (dial.isPresent()) {
            return dial.get().getAsDouble();
        }
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0 || next == 0 || next == times.length) {
            return values[Math.min(next, times.length - 1)];
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    @Override
    public double at(double[] position, double time) {
        return at(time);
    }

    /** The least and the greatest value from time 0 to a time in s. */
    public DoubleSummaryStatistics rangeUntil(double end) {
        return DoubleStream.concat(DoubleStream.of(0, end), Arrays.stream(times).filter(time -> time > 0 && time < end))
                .map(this::at)
                .summaryStatistics();
    }

    /** Whether every row has the same value. One that is set from outside is not constant. */
    public boolean isConstant() {
        return dial.isEmpty() && Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    @Override
    public double[] kinks() {
        return isConstant() ? new double[0] : times.clone();
    }
}
