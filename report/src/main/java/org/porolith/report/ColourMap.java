package org.porolith.report;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Values over a grid of two inputs, as filled contours. Between the grid's points they are bilinear, and grey next to one that is NaN. */
public final class ColourMap {
    private static final double WIDTH = 520;
    private static final double LEFT = 68;
    private static final double TOP = 22;
    private static final double SIZE = 330;
    /** About how many pieces each axis is drawn in. */
    private static final int PIECES = 72;

    private static final int MOST_LABELS = 8;

    private final double[] first;
    private final double[] second;
    private final double[][] values;

    /** Each input has two values or more, increasing; the values are by the first and then by the second. */
    public ColourMap(double[] first, double[] second, double[][] values) {
        this.first = first.clone();
        this.second = second.clone();
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    /** Between the entries of an array, at a place that need not be whole. */
    private static double at(double[] entries, double place) {
        int below = (int) place;
        return place == below
                ? entries[below]
                : entries[below] + (place - below) * (entries[below + 1] - entries[below]);
    }

    private static double[] places(int count) {
        int each = 1 + PIECES / count;
        return IntStream.rangeClosed(0, each * (count - 1))
                .mapToDouble(i -> (double) i / each)
                .toArray();
    }

    /** The two maps take places among the inputs' values into a square from -1 to 1. */
    private Svg draw(DoubleBinaryOperator right, DoubleBinaryOperator up) {
        double[] along = places(first.length);
        double[] across = places(second.length);
        int row = across.length;
        Function<DoubleBinaryOperator, double[]> atNodes = map -> IntStream.range(0, along.length * row)
                .mapToDouble(node -> map.applyAsDouble(along[node / row], across[node % row]))
                .toArray();
        int[] triangles = IntStream.range(0, (along.length - 1) * row)
                .filter(node -> node % row < row - 1)
                .flatMap(node -> IntStream.of(node, node + row, node + row + 1, node, node + row + 1, node + 1))
                .toArray();
        double[] shown = atNodes.apply((i, j) ->
                at(new double[] {at(values[(int) i], j), at(values[(int) Math.ceil(i)], j)}, i - (int) i));
        Svg svg = new Svg();
        new Contours(atNodes.apply(right), atNodes.apply(up), triangles, 1)
                .draw(svg, shown, LEFT, TOP, SIZE, LEFT + SIZE + 44);
        return svg;
    }

    private static IntStream labelled(double[] entries) {
        return IntStream.range(0, entries.length).filter(i -> i % (1 + (entries.length - 1) / MOST_LABELS) == 0);
    }

    /** The first input runs to the right. The values of each stand evenly apart, whatever they are. */
    public Html square(String title, String firstLabel, String secondLabel) {
        Svg svg = draw((i, j) -> 2 * i / (first.length - 1) - 1, (i, j) -> 2 * j / (second.length - 1) - 1);
        labelled(first)
                .forEach(i -> svg.text(
                        LEFT + SIZE * i / (first.length - 1), TOP + SIZE + 13, "middle", Figures.of(first[i], 3)));
        labelled(second)
                .forEach(j -> svg.text(
                        LEFT - 6, TOP + SIZE - SIZE * j / (second.length - 1), "end", Figures.of(second[j], 3)));
        svg.text(LEFT + SIZE / 2, TOP + SIZE + 32, "middle", firstLabel);
        svg.upright(9, TOP + SIZE / 2, secondLabel);
        return svg.figure(title, WIDTH, TOP + SIZE + 46);
    }

    /** The first input is the distance from the centre, and the second the angle clockwise from the top; both are in degrees. */
    public Html polar(String title, String caption) {
        double gap = second[0] + 360 - second[second.length - 1];
        if (gap > 1e-6 && IntStream.range(1, second.length).anyMatch(j -> second[j] - second[j - 1] >= gap - 1e-6)) {
            return new ColourMap(
                            first,
                            DoubleStream.concat(Arrays.stream(second), DoubleStream.of(second[0] + 360))
                                    .toArray(),
                            Arrays.stream(values)
                                    .map(ring -> DoubleStream.concat(Arrays.stream(ring), DoubleStream.of(ring[0]))
                                            .toArray())
                                    .toArray(double[][]::new))
                    .polar(title, caption);
        }
        double rim = first[first.length - 1];
        Svg svg = draw(
                (i, j) -> at(first, i) / rim * Math.sin(Math.toRadians(at(second, j))),
                (i, j) -> at(first, i) / rim * Math.cos(Math.toRadians(at(second, j))));
        DoubleBinaryOperator x = (share, degrees) -> LEFT + SIZE / 2 * (1 + share * Math.sin(Math.toRadians(degrees)));
        DoubleBinaryOperator y = (share, degrees) -> TOP + SIZE / 2 * (1 - share * Math.cos(Math.toRadians(degrees)));
        for (int ring = 1; ring <= 3; ring++) {
            double share = ring / 3.0;
            svg.polyline(
                    IntStream.rangeClosed(0, 120)
                            .mapToDouble(i -> x.applyAsDouble(share, 3.0 * i))
                            .toArray(),
                    IntStream.rangeClosed(0, 120)
                            .mapToDouble(i -> y.applyAsDouble(share, 3.0 * i))
                            .toArray(),
                    Svg.INK,
                    0.5,
                    false);
        }
        for (int degrees = 0; degrees < 360; degrees += 30) {
            svg.line(
                    x.applyAsDouble(0, 0),
                    y.applyAsDouble(0, 0),
                    x.applyAsDouble(1, degrees),
                    y.applyAsDouble(1, degrees),
                    Svg.INK,
                    0.3,
                    false);
            svg.text(x.applyAsDouble(1.12, degrees), y.applyAsDouble(1.08, degrees), "middle", degrees + "°");
        }
        svg.text(
                LEFT + SIZE / 2,
                TOP + SIZE + 36,
                "middle",
                "Rings at " + Figures.of(rim / 3, 3) + "°, " + Figures.of(2 * rim / 3, 3) + "° and "
                        + Figures.of(rim, 3) + "°");
        svg.text(LEFT + SIZE / 2, TOP + SIZE + 54, "middle", caption);
        return svg.figure(title, WIDTH, TOP + SIZE + 68);
    }
}
