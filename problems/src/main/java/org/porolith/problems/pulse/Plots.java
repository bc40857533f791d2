package org.porolith.problems.pulse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.input.Unit;
import org.porolith.problems.pulse.internal.Pair;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The figures of a test. */
final class Plots {
    private static final int PER_DECADE = 40;
    private static final int EVEN_POINTS = 200;

    /** The most dots of a record that a figure shows, for each of its two ways of spacing them. */
    private static final int DOTS = 150;

    /** Slopes under this share of the steepest are left out, since they would squeeze the rest. */
    private static final double FLATTEST = 1e-5;

    /** The share of the pulse at which the figure of the difference ends. */
    private static final double MET = 2e-3;

    private final Unit pressure;
    private final Unit time;
    private final double first;
    private final double last;
    private final DoubleFunction<Pair> model;

    /** From a first time after 0 to a last, in s. */
    Plots(DisplayUnits units, double first, double last, DoubleFunction<Pair> model) {
        pressure = units.pressure;
        time = DisplayUnits.time(last);
        this.first = first;
        this.last = last;
        this.model = model;
    }

    /** Times that are even in their logarithm, with both ends. */
    static double[] spread(double first, double last, int perDecade) {
        int steps = (int) Math.max(1, Math.ceil(perDecade * Math.log10(last / first)));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> last * Math.pow(first / last, (double) (steps - i) / steps))
                .toArray();
    }

    private double[] curveTimes() {
        return DoubleStream.concat(
                        Arrays.stream(spread(first, last, PER_DECADE)),
                        IntStream.range(0, EVEN_POINTS).mapToDouble(i -> last * i / EVEN_POINTS))
                .sorted()
                .toArray();
    }

    /** Some rows, spaced both evenly and by the logarithm of their number. */
    private static int[] thinned(Recording record) {
        int rows = record.rows();
        return IntStream.rangeClosed(0, DOTS)
                .flatMap(i -> IntStream.of((int) ((rows - 1L) * i / DOTS), (int) Math.pow(rows, (double) i / DOTS) - 1))
                .sorted()
                .distinct()
                .toArray();
    }

    private String timeLabel() {
        return time.label("Time from the opening");
    }

    private double[] inTime(DoubleStream seconds) {
        return seconds.map(time::fromSi).toArray();
    }

    List<Html> pressures(Optional<Recording> record) {
        LinePlot both = new LinePlot("The two vessels", timeLabel(), pressure.label("Pressure"));
        add(both, "upstream", Pair::upstream, last, record);
        add(both, "downstream", Pair::downstream, last, record);
        LinePlot early = new LinePlot("The same, with early times spread out", timeLabel(), pressure.label("Pressure"))
                .logarithmicX();
        add(early, "upstream", Pair::upstream, last, record);
        add(early, "downstream", Pair::downstream, last, record);
        double pulse = model.apply(0).difference();
        LinePlot difference =
                new LinePlot("Their difference", timeLabel(), pressure.label("Difference")).logarithmicY();
        double met = Arrays.stream(curveTimes())
                .filter(t -> model.apply(t).difference() / pulse < MET)
                .findFirst()
                .orElse(last);
        add(
                difference,
                "",
                pair -> pair.difference() / pulse > MET / 3 ? Math.abs(pair.difference()) : Double.NaN,
                met,
                record);
        return List.of(both.toHtml(), early.toHtml(), difference.toHtml());
    }

    private void add(
            LinePlot plot, String label, ToDoubleFunction<Pair> part, double until, Optional<Recording> record) {
        double[] times = Arrays.stream(curveTimes()).filter(t -> t <= until).toArray();
        plot.curve(
                label,
                inTime(Arrays.stream(times)),
                Arrays.stream(times)
                        .mapToObj(model)
                        .mapToDouble(part)
                        .map(pressure::fromSi)
                        .toArray());
        record.ifPresent(own -> {
            int[] rows = Arrays.stream(thinned(own))
                    .filter(row -> own.times[row] <= until)
                    .toArray();
            plot.beside(
                    inTime(Arrays.stream(rows).mapToDouble(row -> own.times[row])),
                    Arrays.stream(rows)
                            .mapToObj(own::at)
                            .mapToDouble(part)
                            .map(pressure::fromSi)
                            .toArray());
        });
    }

    List<Html> residuals(Recording record) {
        return List.of(
                residual("Of the difference", Pair::difference, record), residual("Of the mean", Pair::mean, record));
    }

    private Html residual(String title, ToDoubleFunction<Pair> channel, Recording record) {
        int[] rows = thinned(record);
        double pulse = Math.abs(model.apply(0).difference());
        return new LinePlot(title, timeLabel(), "Measured less model [% of the pulse]")
                .guide("", inTime(DoubleStream.of(0, last)), new double[2])
                .dots(
                        "",
                        inTime(Arrays.stream(rows).mapToDouble(row -> record.times[row])),
                        Arrays.stream(rows)
                                .mapToDouble(row -> 100
                                        * channel.applyAsDouble(record.at(row).plus(-1, model.apply(record.times[row])))
                                        / pulse)
                                .toArray())
                .toHtml();
    }

    /** The section on the derivative, with a record's slopes if there are any. */
    List<Html> derivatives(Diagnostics diagnostics, List<Diagnostics.Row> measured) {
        List<Diagnostics.Row> rows = Arrays.stream(spread(first, last, PER_DECADE))
                .mapToObj(diagnostics::at)
                .toList();
        double least = FLATTEST
                * rows.stream()
                        .mapToDouble(row -> Math.abs(row.derivative().upstream()))
                        .max()
                        .orElseThrow();
        DoubleUnaryOperator size = slope -> Math.abs(slope) > least ? Math.abs(slope) : Double.NaN;
        LinePlot plot = new LinePlot(
                        "Derivative of the pseudo-pressure",
                        "Time from the opening [s]",
                        "Size of the derivative [1/s]")
                .logarithmicX()
                .logarithmicY();
        for (String side : List.of("upstream", "downstream")) {
            ToDoubleFunction<Pair> part = side.equals("upstream") ? Pair::upstream : Pair::downstream;
            plot.curve(
                    side,
                    rows.stream().mapToDouble(Diagnostics.Row::time).toArray(),
                    rows.stream()
                            .map(Diagnostics.Row::derivative)
                            .mapToDouble(part)
                            .map(size)
                            .toArray());
            plot.beside(
                    measured.stream().mapToDouble(Diagnostics.Row::time).toArray(),
                    measured.stream()
                            .map(Diagnostics.Row::measuredDerivative)
                            .mapToDouble(part)
                            .map(size)
                            .toArray());
        }
        return List.of(
                Html.heading("Derivative"),
                Html.paragraph(
                        "Without a slow matrix the derivative plunges once the vessels meet. With one it levels off (pseudo-steady), or falls along a straight line (unsteady)."),
                Html.grid(List.of(plot.toHtml())));
    }
}
