package org.porolith.problems.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.control.Bounds;
import org.porolith.control.StepTests;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;
import org.porolith.problems.internal.WrittenUnits;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The answer in words, and the plots of a loop. */
final class LoopReport {
    private static final int MOST_PLOTS = 12;
    /** Longer curves keep only the highest and the lowest point of each stretch. */
    private static final int MOST_POINTS = 1000;

    private final Wiring wiring;
    private final Layout layout;
    private final List<Row> rows;
    private final LoopSummary summary;
    private final Optional<Reduction> reduction;
    private final Unit clock;

    LoopReport(Wiring wiring, List<Row> rows, LoopSummary summary, Optional<Reduction> reduction) {
        this.wiring = wiring;
        this.rows = rows;
        this.summary = summary;
        this.reduction = reduction;
        layout = wiring.layout;
        clock = WrittenUnits.first(WrittenUnits.under(wiring.setting.file(), "duration"), "s");
    }

    List<String> answer() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < summary.outputs().size(); i++) {
            Channel channel = layout.outputs().get(i);
            LoopSummary.Output own = List.copyOf(summary.outputs().values()).get(i);
            lines.add(channel.name() + " ends at " + channel.written(own.final_())
                    + (isAimed(i)
                            ? ", for a set-point of "
                                    + channel.written(rows.get(rows.size() - 1)
                                            .setPoints()
                                            .getEntry(i))
                            : "")
                    + "; it ranged from " + channel.written(own.min()) + " to " + channel.written(own.max())
                    + beyondLimits(i) + ".");
        }
        for (int i = 0; i < summary.inputs().size(); i++) {
            Channel channel = layout.inputs().get(i);
            LoopSummary.Input own = List.copyOf(summary.inputs().values()).get(i);
            if (own.largestMove() > 0) {
                lines.add(channel.name() + " ends at " + channel.written(own.final_()) + "; its largest move was "
                        + channel.writtenChange(own.largestMove()) + ".");
            }
        }
        // Without feedback, the estimate or the model is what the run is for.
        IntSupplier place = () -> wiring.input.controller() instanceof Laws.OpenLoop ? 0 : lines.size();
        summary.designModel()
                .ifPresent(own -> lines.add(
                        place.getAsInt(),
                        "The reduced model of order " + own.order() + " is within "
                                + Figures.percent(own.stepError(), 2) + " of the full step responses."));
        summary.estimator()
                .ifPresent(own -> lines.add(
                        place.getAsInt(),
                        own.rmse()
                                        .map(all -> "The scaled states are estimated to " + Figures.of(all, 3)
                                                + ", and to "
                                                + Figures.of(own.lateRmse().orElseThrow(), 3) + " in the second half")
                                        .orElseGet(() -> layout.outputs().stream()
                                                .map(y -> y.name() + " to "
                                                        + y.writtenChange(own.outputErrors()
                                                                .getOrDefault(y.name(), Double.NaN)))
                                                .collect(Collectors.joining(", ", "It estimates ", "")))
                                + " (root mean square)."));

        return lines;
    }

    /** Whether a set-point means anything for an output. */
    private boolean isAimed(int output) {
        return wiring.setPoints.has(output)
                || !(wiring.input.controller() instanceof Laws.OpenLoop
                        || Range.isLimited(wiring.outputLimits, output));
    }

    /** A limit that is ridden is passed by round-off, or by the little that the model misses. */
    private long samplesBeyond(int output) {
        RealVector y = LoopSummary.column(rows, Row::outputs, output);
        double slack = 1e-3 * (y.getMaxValue() - y.getMinValue());
        return Arrays.stream(y.toArray())
                .filter(value -> value < wiring.outputLimits.min().getEntry(output) - slack
                        || value > wiring.outputLimits.max().getEntry(output) + slack)
                .count();
    }

    private String beyondLimits(int output) {
        long count = samplesBeyond(output);
        return !Range.isLimited(wiring.outputLimits, output)
                ? ""
                : count == 0
                        ? ", within its limits"
                        : ", and was beyond its limits in " + count + " of " + rows.size() + " samples";
    }

    Html lead(boolean failed) {
        List<String> lines = answer();
        boolean doubtful =
                failed || IntStream.range(0, summary.outputs().size()).anyMatch(i -> samplesBeyond(i) > 0);
        return lines.isEmpty()
                ? Html.paragraph("The loop was not closed.")
                : Html.box(doubtful ? Html.Tone.CAUTION : Html.Tone.NEUTRAL, lines);
    }

    List<Html> sections() {
        List<Html> sections = new ArrayList<>();
        if (!rows.isEmpty()) {
            add(
                    sections,
                    "Outputs and set-points",
                    IntStream.range(0, layout.outputs().size()).mapToObj(this::output));
            add(
                    sections,
                    "Inputs and limits",
                    IntStream.range(0, layout.inputs().size()).mapToObj(this::input));
            wiring.input.estimator().ifPresent(keys -> add(sections, "Estimates and the truth", estimates(keys)));
        }
        reduction.ifPresent(own -> {
            add(sections, "The reduced model and the plant", comparisons(own));
            LoopSummary.Reduced figures = summary.designModel().orElseThrow();
            sections.add(Html.table(
                    List.of(),
                    List.of(
                            List.of("Method and order", Spelling.choice(figures.method()) + ", " + figures.order()),
                            List.of(
                                    "Error after a step, over the largest response",
                                    Figures.percent(figures.stepError(), 2)),
                            List.of("The same with the inputs held", Figures.percent(figures.freeError(), 2)),
                            List.of("Largest pole; stable under 1", Figures.of(figures.spectralRadius(), 6)),
                            List.of("Samples in the time of one of the plant's", Figures.of(figures.speedUp(), 2)))));
            sections.add(
                    Html.paragraph("Both errors hold for these steps and this length of time. The model is saved as "
                            + SavedModel.FILE + "."));
        });
        return sections;
    }

    private static void add(List<Html> sections, String heading, Stream<LinePlot> plots) {
        List<Html> drawn = plots.limit(MOST_PLOTS + 1).map(LinePlot::toHtml).toList();
        sections.add(Html.heading(heading));
        sections.add(Html.grid(drawn.subList(0, Math.min(MOST_PLOTS, drawn.size()))));
        if (drawn.size() > MOST_PLOTS) {
            sections.add(Html.paragraph("Only the first " + MOST_PLOTS + " are drawn."));
        }
    }

    private LinePlot plot(String title, String label) {
        return new LinePlot(title, clock.label("Time"), label);
    }

    /** How a curve is added to a plot. */
    @FunctionalInterface
    private interface Pen {
        LinePlot draw(String label, double[] x, double[] y);
    }

    /** A value for each sample; one that is held is drawn as stairs. */
    private void draw(Pen pen, String label, RealVector values, Unit unit, boolean held) {
        int count = values.getDimension();
        int stretch = 1 + count / MOST_POINTS;
        int[] kept = IntStream.iterate(0, first -> first < count, first -> first + stretch)
                .flatMap(first -> {
                    RealVector part = values.getSubVector(first, Math.min(stretch, count - first));
                    return IntStream.of(part.getMinIndex(), part.getMaxIndex())
                            .distinct()
                            .sorted()
                            .map(k -> first + k);
                })
                .toArray();
        int each = held && stretch == 1 ? 2 : 1;
        int points = each * (kept.length - 1) + 1;
        pen.draw(
                label,
                IntStream.range(0, points)
                        .mapToDouble(i -> clock.fromSi(kept[(i + each - 1) / each] * wiring.setting.sample()))
                        .toArray(),
                IntStream.range(0, points)
                        .mapToDouble(i -> unit.fromSi(values.getEntry(kept[i / each])))
                        .toArray());
    }

    private LinePlot limited(LinePlot plot, Bounds bounds, int place, Unit unit) {
        double[] ends = {0, clock.fromSi(rows.get(rows.size() - 1).time())};
        double[] limits = DoubleStream.of(
                        bounds.min().getEntry(place), bounds.max().getEntry(place))
                .filter(Double::isFinite)
                .map(unit::fromSi)
                .toArray();
        IntStream.range(0, limits.length)
                .forEach(i -> plot.limit(i == 0 ? "limit" : "", ends, new double[] {limits[i], limits[i]}));
        return plot;
    }

    private LinePlot output(int i) {
        Channel channel = layout.outputs().get(i);
        LinePlot plot = plot(channel.name(), channel.label());
        if (isAimed(i)) {
            draw(plot::guide, "set-point", LoopSummary.column(rows, Row::setPoints, i), channel.shown(), true);
        }
        draw(plot::curve, "plant", LoopSummary.column(rows, Row::outputs, i), channel.shown(), false);
        return limited(plot, wiring.outputLimits, i, channel.shown());
    }

    private LinePlot input(int i) {
        Channel channel = layout.inputs().get(i);
        LinePlot plot = plot(channel.name(), channel.label());
        if (rows.get(0).target().isPresent()) {
            draw(
                    plot::guide,
                    "target",
                    LoopSummary.column(
                            rows, row -> new ArrayRealVector(1, row.target().orElseThrow()), 0),
                    channel.shown(),
                    true);
        }
        draw(plot::curve, "applied", LoopSummary.column(rows, Row::inputs, i), channel.shown(), true);
        return limited(plot, wiring.inputLimits, i, channel.shown());
    }

    private Stream<LinePlot> estimates(EstimatorKeys keys) {
        return wiring.sharesState()
                ? IntStream.range(0, layout.states().size())
                        .mapToObj(i -> estimate(
                                layout.states().get(i),
                                Channel.plain(layout.states().get(i)),
                                i,
                                row -> row.state().orElseThrow(),
                                Row.Estimate::state))
                : IntStream.range(0, layout.outputs().size())
                        .mapToObj(i -> estimate(
                                layout.outputs().get(i).name()
                                        + (keys.sensors(layout).contains(i) ? ", measured" : ", without a sensor"),
                                layout.outputs().get(i),
                                i,
                                Row::outputs,
                                Row.Estimate::outputs));
    }

    private LinePlot estimate(
            String title,
            Channel channel,
            int place,
            Function<Row, RealVector> truth,
            Function<Row.Estimate, RealVector> found) {
        LinePlot plot = plot(title, channel.label());
        draw(plot::curve, "truth", LoopSummary.column(rows, truth, place), channel.shown(), false);
        draw(
                plot::curve,
                "estimate",
                LoopSummary.column(rows, row -> found.apply(row.estimate().orElseThrow()), place),
                channel.shown(),
                false);
        return plot;
    }

    /** For each output: its change with the inputs held, and what a step of each input adds to that. */
    private Stream<LinePlot> comparisons(Reduction own) {
        int runs = layout.inputs().size() + 1;
        return IntStream.range(0, layout.outputs().size() * runs).mapToObj(k -> {
            Channel output = layout.outputs().get(k / runs);
            int input = k % runs - 1;
            Function<StepTests, RealVector> change = tests -> input < 0
                    ? tests.free().getColumnVector(k / runs)
                    : new ArrayRealVector(tests.response().samples().stream()
                            .mapToDouble(one ->
                                    one.getEntry(k / runs, input) * own.sizes().getEntry(input))
                            .toArray());
            LinePlot plot = plot(
                    output.name()
                            + (input < 0
                                    ? ", with the inputs held"
                                    : ", after "
                                            + layout.inputs()
                                                    .get(input)
                                                    .writtenChange(own.sizes().getEntry(input)) + " more "
                                            + layout.inputs().get(input).name()),
                    "Change of " + output.label());
            draw(plot::curve, "plant", change.apply(own.full()), output.shown().difference(), false);
            draw(
                    (label, x, y) -> plot.dots(label, x, y),
                    "reduced model",
                    change.apply(own.small()),
                    output.shown().difference(),
                    false);
            return plot;
        });
    }
}
