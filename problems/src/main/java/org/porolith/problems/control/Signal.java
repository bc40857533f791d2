package org.porolith.problems.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.porolith.fem.model.History;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Unit;

/** A value in time. */
record Signal(
        @Key(help = "a constant; it may stand alone", anyUnit = true, shorthand = true)
        Optional<Quantity> value,

        @Key(help = "rows of [time, value]: linear between them, constant outside", anyUnit = true)
        Optional<List<List<Quantity>>> table,

        @Key(help = "rows of [time, value]: it jumps at each, and is undisturbed before the first", anyUnit = true)
        Optional<List<List<Quantity>>> steps,

        @Key(help = "a wave that rises from its mean at time 0")
        Optional<Sine> sine) {
    /** A sample that misses a time by no more than this share has reached it. */
    private static final double SLACK = 1e-9;

    record Sine(
            @Key(help = "what it swings about", anyUnit = true, otherwise = "0")
            Quantity mean,

            @Key(help = "how far", anyUnit = true) Quantity amplitude,

            @Key(help = "of one wave", unit = "s", above = "0")
            double period) {}

    Signal {
        Rules rules = new Rules()
                .require(
                        Stream.of(value, table, steps, sine)
                                        .filter(Optional::isPresent)
                                        .count()
                                == 1,
                        "",
                        "give a number, or one of table, steps and sine");
        table.ifPresent(rows -> check(rules, "table", rows));
        steps.ifPresent(rows -> check(rules, "steps", rows));
        rules.enforce();
    }

    private static void check(Rules rules, String key, List<List<Quantity>> rows) {
        rules.require(!rows.isEmpty(), key, "give at least one row");
        double before = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < rows.size(); i++) {
            List<Quantity> row = rows.get(i);
            boolean timed = row.size() == 2
                    && (row.get(0).unit().symbol().isEmpty()
                            || row.get(0).unit().measuresSameAs(Unit.of("s")));
            rules.require(timed, key + "." + i, "a row is [time, value], as in [[60 s, 1], [120 s, 0]]")
                    .require(
                            !timed || row.get(0).si() > before,
                            key + "." + i,
                            "times must increase, but this one is not after the one before it");
            before = timed ? row.get(0).si() : before;
        }
    }

    /** Its value in SI at a time in s, as a level of a channel or as a change; NaN before its first step. */
    DoubleUnaryOperator on(Channel channel, boolean isChange) {
        ToDoubleFunction<Quantity> si = written -> isChange ? channel.change(written, "") : channel.level(written, "");
        if (sine.isPresent()) {
            double mean = si.applyAsDouble(sine.get().mean());
            double amplitude = channel.change(sine.get().amplitude(), "sine.amplitude");
            return time ->
                    mean + amplitude * Math.sin(2 * Math.PI * time / sine.get().period());
        }
        if (value.isPresent()) {
            return History.constant(si.applyAsDouble(value.get()))::at;
        }
        List<List<Quantity>> rows = table.or(this::steps).orElseThrow();
        double[] times = rows.stream().mapToDouble(row -> row.get(0).si()).toArray();
        double[] values = rows.stream().map(row -> row.get(1)).mapToDouble(si).toArray();
        if (table.isPresent()) {
            return History.table(times, values)::at;
        }
        return time -> {
            int found = Arrays.binarySearch(times, time * (1 + SLACK));
            int last = found >= 0 ? found : -found - 2;
            return last < 0 ? Double.NaN : values[last];
        };
    }
}
