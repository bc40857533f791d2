package org.porolith.problems.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.Unit;
import org.porolith.report.ColourMap;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** A collected number over the grid: curves, maps, or the polar plot of a well's direction. With a sample, they show its median. */
final class GridPlots {
    private static final int MOST_PLOTS = 6;

    private final Design design;
    private final Inputs inputs;
    private final Output output;
    /** Takes a point's first run and a percentile. */
    private final ToDoubleBiFunction<Integer, Integer> value;

    private final List<Design.Input> varied;

    GridPlots(Study study, ResultTable table, Inputs inputs, Spread spread, int collected) {
        design = study.design;
        this.inputs = inputs;
        output = study.keys.outputs().get(collected);
        value = (run, percent) -> output.shown(
                design.sampled.isEmpty()
                        ? table.number(collected, run)
                        : Spread.percentile(spread.sorted(collected, run / spread.size), percent));
        varied = design.grid.stream().filter(input -> input.values() > 1).toList();
    }

    private Optional<Design.Input> named(String path) {
        return varied.stream()
                .filter(input -> input.path().equals(path) && inputs.isNumeric(input))
                .findFirst();
    }

    /** The places of an input's values, from the least up. */
    private int[] order(Design.Input input) {
        return IntStream.range(0, input.values())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> inputs.si(input, i)))
                .mapToInt(i -> i)
                .toArray();
    }

    private double[] shown(Design.Input input) {
        return Arrays.stream(order(input))
                .mapToDouble(i -> inputs.shown(input, i))
                .toArray();
    }

    private double[] degrees(Design.Input input) {
        return Arrays.stream(order(input))
                .mapToDouble(i -> Math.toDegrees(inputs.si(input, i)))
                .toArray();
    }

    private double[] along(Design.Input input, int from, int percent) {
        return Arrays.stream(order(input))
                .mapToDouble(i -> value.applyAsDouble(from + i * input.stride(), percent))
                .toArray();
    }

    private double[][] over(Design.Input first, Design.Input second, int from) {
        return Arrays.stream(order(first))
                .mapToObj(i -> along(second, from + i * first.stride(), 50))
                .toArray(double[][]::new);
    }

    List<Html> all() {
        List<Design.Input> numeric = varied.stream()
                .filter(inputs::isNumeric)
                .sorted(Comparator.comparingInt(input -> -input.values()))
                .toList();
        Optional<Design.Input> inclination = named("well.inclination");
        Optional<Design.Input> azimuth = named("well.azimuth");
        if (inclination.isPresent() && azimuth.isPresent()) {
            return each(
                    List.of(inclination.get(), azimuth.get()),
                    (from, title) -> new ColourMap(
                                    degrees(inclination.get()),
                                    degrees(azimuth.get()),
                                    over(inclination.get(), azimuth.get(), from))
                            .polar(title, "Inclination outwards; azimuth from the greatest horizontal stress"));
        }
        if (numeric.size() > 1 && numeric.get(1).values() > 4) {
            return each(
                    numeric.subList(0, 2),
                    (from, title) -> new ColourMap(
                                    shown(numeric.get(0)),
                                    shown(numeric.get(1)),
                                    over(numeric.get(0), numeric.get(1), from))
                            .square(title, inputs.label(numeric.get(0)), inputs.label(numeric.get(1))));
        }
        return numeric.stream().findFirst().map(this::curves).orElse(List.of());
    }

    private List<Html> curves(Design.Input across) {
        Optional<Design.Input> series = varied.stream()
                .filter(input -> !input.equals(across) && input.values() <= LinePlot.MOST_CURVES)
                .findFirst();
        double[] x = shown(across);
        return each(Stream.concat(Stream.of(across), series.stream()).toList(), (from, title) -> {
            LinePlot plot = new LinePlot(
                    title + series.map(input -> ", by " + input.path()).orElse(""),
                    inputs.label(across),
                    output.unit().map(Unit::symbol).orElse("SI"));
            if (x[0] > 0 && x[x.length - 1] > 100 * x[0]) {
                plot.logarithmicX();
            }
            if (series.isPresent()) {
                IntStream.range(0, series.get().values())
                        .forEach(i -> plot.dotted(
                                series.get().text().apply(i),
                                x,
                                along(across, from + i * series.get().stride(), 50)));
            } else if (design.sampled.isEmpty()) {
                plot.dotted("", x, along(across, from, 50));
            } else {
                plot.dotted("median", x, along(across, from, 50))
                        .guide("10 and 90 %", x, along(across, from, 10))
                        .further(x, along(across, from, 90));
            }
            return plot.toHtml();
        });
    }

    /** A plot for each of the first combinations of the inputs that it does not show. */
    private List<Html> each(List<Design.Input> drawn, BiFunction<Integer, String, Html> plot) {
        List<Design.Input> others =
                varied.stream().filter(input -> !drawn.contains(input)).toList();
        return IntStream.range(0, design.runs / design.draws)
                .map(point -> point * design.draws)
                .filter(run -> drawn.stream().allMatch(input -> input.of(run) == 0))
                .limit(MOST_PLOTS)
                .mapToObj(run -> plot.apply(
                        run,
                        (design.sampled.isEmpty() ? "" : "Median of ")
                                + output.label()
                                + (others.isEmpty() ? "" : " at " + design.pointOf(run, others))))
                .toList();
    }
}
