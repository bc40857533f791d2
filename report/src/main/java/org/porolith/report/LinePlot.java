package org.porolith.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.porolith.report.Legend.Mark;

/** Curves and points against two axes. Values are drawn as given, so convert them to the labels' units first. */
public final class LinePlot {
    /** As many curves as have colours of their own. */
    public static final int MOST_CURVES = Svg.SERIES.size();

    /** More dots than this would hide one another with their white rims. */
    private static final int CROWDED = 60;

    private static final double WIDTH = 520;
    private static final double LEFT = 68;
    private static final double RIGHT = WIDTH - 16;
    private static final double TOP = 10;
    private static final double BOTTOM = 250;

    private record Series(String label, String colour, Mark mark, List<Double> x, List<Double> y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private Optional<Ticks> xTicks = Optional.empty();
    private boolean logarithmic;
    private boolean logarithmicY;
    private boolean toScale;
    private int coloursUsed;

    /** An empty plot. */
    public LinePlot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Makes the x axis logarithmic; points at x ≤ 0 are left out. */
    public LinePlot logarithmicX() {
        logarithmic = true;
        return this;
    }

    /** Makes the y axis logarithmic; points at y ≤ 0 are left out. */
    public LinePlot logarithmicY() {
        logarithmicY = true;
        return this;
    }

    /** Gives both axes one scale, as a drawing needs. */
    public LinePlot toScale() {
        toScale = true;
        return this;
    }

    /** Adds a further piece of the last curve. */
    public LinePlot further(double[] x, double[] y) {
        return add(
                "",
                series.isEmpty()
                        ? Svg.seriesColour(0)
                        : series.get(series.size() - 1).colour(),
                Mark.LINE,
                x,
                y);
    }

    /** Fixes the ends of the x axis and the step of its ticks. */
    public LinePlot xAxis(double low, double high, double step) {
        xTicks = Optional.of(new Ticks(low, high, step, false));
        return this;
    }

    /** Adds a curve in the next colour. */
    public LinePlot curve(String label, double[] x, double[] y) {
        return add(label, Svg.seriesColour(coloursUsed++), Mark.LINE, x, y);
    }

    /** Adds a curve in the next colour, with a dot at each of its points. */
    public LinePlot dotted(String label, double[] x, double[] y) {
        return curve(label, x, y).beside(x, y);
    }

    /** Adds the outline of bars in the next colour. There is one more edge than there are heights. */
    public LinePlot bars(String label, double[] edges, double[] heights) {
        return curve(
                label,
                IntStream.range(0, 4 * heights.length)
                        .mapToDouble(i -> edges[i / 4 + i % 4 / 2])
                        .toArray(),
                IntStream.range(0, 4 * heights.length)
                        .mapToDouble(i -> i % 4 % 3 == 0 ? 0 : heights[i / 4])
                        .toArray());
    }

    /** Adds dots in the next colour. */
    public LinePlot dots(String label, double[] x, double[] y) {
        return add(label, Svg.seriesColour(coloursUsed++), Mark.DOT, x, y);
    }

    /** Adds dots in the colour of the last curve, such as the data that it was fitted to. */
    public LinePlot beside(double[] x, double[] y) {
        return add("", Svg.seriesColour(Math.max(0, coloursUsed - 1)), Mark.DOT, x, y);
    }

    /** Adds one point in the next colour. */
    public LinePlot point(String label, double x, double y) {
        return add(label, Svg.seriesColour(coloursUsed++), Mark.DOT, new double[] {x}, new double[] {y});
    }

    /** Adds a grey curve that only guides the eye. */
    public LinePlot guide(String label, double[] x, double[] y) {
        return add(label, "#9aa5b1", Mark.LINE, x, y);
    }

    /** Adds a dashed black line, to join points in their order. */
    public LinePlot path(double[] x, double[] y) {
        return add("", Svg.INK, Mark.DASHED, x, y);
    }

    /** Adds a dashed red limit. */
    public LinePlot limit(String label, double[] x, double[] y) {
        return add(label, Svg.ALARM, Mark.DASHED, x, y);
    }

    private LinePlot add(String label, String colour, Mark mark, double[] x, double[] y) {
        series.add(new Series(
                label,
                colour,
                mark,
                Arrays.stream(x).boxed().toList(),
                Arrays.stream(y).boxed().toList()));
        return this;
    }

    /** The figure. */
    public Html toHtml() {
        double bottom = toScale ? TOP + RIGHT - LEFT : BOTTOM;
        double side = toScale ? 1.1 * Math.max(extent(Series::x), extent(Series::y)) : 0;
        Ticks across = toScale
                ? Ticks.centred(all(Series::x), side)
                : xTicks.orElseGet(
                        () -> logarithmic ? Ticks.logarithmic(all(Series::x)) : Ticks.linear(all(Series::x), 7));
        Ticks up = toScale
                ? Ticks.centred(all(Series::y), side)
                : logarithmicY ? Ticks.logarithmic(all(Series::y)) : Ticks.linear(all(Series::y), 7);
        DoubleUnaryOperator toX = x -> LEFT + (RIGHT - LEFT) * across.share(x);
        DoubleUnaryOperator toY = y -> bottom - (bottom - TOP) * up.share(y);
        Svg svg = new Svg();
        for (double tick : across.values()) {
            svg.line(toX.applyAsDouble(tick), TOP, toX.applyAsDouble(tick), bottom, Svg.GRID, 1, false);
            // A long label at the right end would be cut off.
            svg.text(
                    Math.min(
                            toX.applyAsDouble(tick),
                            WIDTH - 4.4 * Ticks.label(tick).length()),
                    bottom + 13,
                    "middle",
                    Ticks.label(tick));
        }
        for (double tick : up.values()) {
            svg.line(LEFT, toY.applyAsDouble(tick), RIGHT, toY.applyAsDouble(tick), Svg.GRID, 1, false);
            svg.text(LEFT - 6, toY.applyAsDouble(tick), "end", Ticks.label(tick));
        }
        svg.polyline(new double[] {LEFT, LEFT, RIGHT}, new double[] {TOP, bottom, bottom}, Svg.INK, 1, false);
        svg.text((LEFT + RIGHT) / 2, bottom + 32, "middle", xLabel);
        svg.upright(9, (TOP + bottom) / 2, yLabel);
        Legend legend = new Legend();
        for (Series one : series) {
            int[] shown = IntStream.range(0, one.x().size())
                    .filter(i -> Double.isFinite(
                            across.share(one.x().get(i)) + up.share(one.y().get(i))))
                    .toArray();
            double[] x = Arrays.stream(shown).mapToDouble(one.x()::get).map(toX).toArray();
            double[] y = Arrays.stream(shown).mapToDouble(one.y()::get).map(toY).toArray();
            if (one.mark() != Mark.DOT) {
                svg.polyline(x, y, one.colour(), 2, one.mark() == Mark.DASHED);
            } else {
                for (int i = 0; i < x.length; i++) {
                    if (x.length > CROWDED) {
                        svg.speck(x[i], y[i], one.colour());
                    } else {
                        svg.dot(x[i], y[i], x.length == 1 ? 5.5 : 3.5, one.colour());
                    }
                }
            }
            legend.add(one.label(), one.colour(), one.mark());
        }
        return svg.figure(title, WIDTH, legend.draw(svg, LEFT, WIDTH, bottom + 44));
    }

    private double extent(Function<Series, List<Double>> values) {
        return all(values).max().orElse(1) - all(values).min().orElse(0);
    }

    private DoubleStream all(Function<Series, List<Double>> values) {
        return series.stream().flatMap(one -> values.apply(one).stream()).mapToDouble(Double::doubleValue);
    }
}
