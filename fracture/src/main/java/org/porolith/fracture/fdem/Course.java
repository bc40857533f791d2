package org.porolith.fracture.fdem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.fem.model.History;

/** A load's value in time. That of a velocity is the distance that it has covered. */
final class Course {
    private final History history;
    private final boolean isSummed;
    /** Time 0, the later rows and where a velocity changes its sign; and the value at each. */
    private final double[] times;

    private final double[] values;

    Course(History history, boolean isSummed) {
        this.history = history;
        this.isSummed = isSummed;
        double[] rows = DoubleStream.concat(
                        DoubleStream.of(0), Arrays.stream(history.kinks()).filter(time -> time > 0))
                .toArray();
        DoubleStream turns = IntStream.range(1, rows.length)
                .filter(i -> isSummed && history.at(rows[i - 1]) * history.at(rows[i]) < 0)
                .mapToDouble(i ->
                        rows[i - 1] + (rows[i] - rows[i - 1]) / (1 - history.at(rows[i]) / history.at(rows[i - 1])));
        times = DoubleStream.concat(Arrays.stream(rows), turns)
                .sorted()
                .distinct()
                .toArray();
        values = Arrays.stream(times)
                .map(time -> isSummed ? 0 : history.at(time))
                .toArray();
        for (int i = 1; i < times.length && isSummed; i++) {
            values[i] = from(i - 1, times[i]);
        }
    }

    static Course of(Load load) {
        return new Course(load.value(), load instanceof Load.Velocity);
    }

    private int rowBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    private double from(int row, double time) {
        return values[row] + (history.at(times[row]) + history.at(time)) / 2 * (time - times[row]);
    }

    double at(double time) {
        return isSummed ? from(rowBefore(time), time) : history.at(time);
    }

    /** The first row after a time; infinite if there is none. */
    double nextRow(double time) {
        int row = rowBefore(time) + 1;
        return row < times.length ? times[row] : Double.POSITIVE_INFINITY;
    }

    /** The greatest change for each second between two times that no row lies between. */
    double slope(double from, double to) {
        return isSummed
                ? Math.max(Math.abs(history.at(from)), Math.abs(history.at(to)))
                : Math.abs(at(to) - at(from)) / (to - from);
    }

    /** How far it goes from its first value until a time. */
    double reach(double end) {
        return DoubleStream.concat(DoubleStream.of(at(end)), Arrays.stream(values, 0, rowBefore(end) + 1))
                .map(value -> Math.abs(value - values[0]))
                .max()
                .orElseThrow();
    }

    /** Whether it stops or turns back at a time. */
    boolean turnsAt(double time) {
        int row = rowBefore(time);
        double next = row + 1 < times.length ? values[row + 1] : at(2 * time);
        return row > 0
                && times[row] == time
                && values[row] != values[row - 1]
                && (values[row] - values[row - 1]) * (next - values[row]) <= 0;
    }
}
