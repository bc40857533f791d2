package org.porolith.problems.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.report.Column;

/** The columns of {@code loop.csv}. */
final class LoopTable {
    private LoopTable() {}

    static List<Column<Row>> columns(Wiring wiring, List<Row> rows) {
        Layout layout = wiring.layout;
        List<Column<Row>> columns =
                new ArrayList<>(List.of(Column.count("step", Row::step), Column.number("time", "s", Row::time)));
        Set<String> taken = new HashSet<>();
        add(columns, taken, layout.inputs(), "", Row::inputs);
        add(columns, taken, layout.outputs(), "", Row::outputs);
        add(
                columns,
                taken,
                layout.states().stream().map(Channel::plain).toList(),
                "",
                row -> row.state().orElseThrow());
        add(columns, taken, layout.outputs(), "_set_point", Row::setPoints);
        if (rows.stream().anyMatch(row -> row.target().isPresent())) {
            columns.add(Column.number(
                    "input_target",
                    layout.inputs().get(0).unit(),
                    row -> row.target().orElseThrow()));
        }
        if (wiring.input.estimator().isPresent()) {
            add(
                    columns,
                    taken,
                    wiring.believed.states().stream().map(Channel::plain).toList(),
                    "_estimate",
                    row -> row.estimate().orElseThrow().state());
            add(
                    columns,
                    taken,
                    layout.outputs(),
                    "_estimate",
                    row -> row.estimate().orElseThrow().outputs());
            if (wiring.sharesState()) {
                columns.add(Column.number(
                        "estimation_error",
                        "",
                        row -> row.estimate().flatMap(Row.Estimate::error).orElseThrow()));
            }
        }
        return columns;
    }

    /** A state that is an output too has one column. */
    private static void add(
            List<Column<Row>> columns,
            Set<String> taken,
            List<Channel> channels,
            String suffix,
            Function<Row, RealVector> values) {
        IntStream.range(0, channels.size())
                .filter(i -> taken.add(channels.get(i).name() + suffix))
                .forEach(i -> columns.add(Column.number(
                        channels.get(i).name() + suffix,
                        channels.get(i).unit(),
                        row -> values.apply(row).getEntry(i))));
    }
}
