package org.porolith.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.porolith.report.Legend.Mark;

/** Rows that each show a safe range on one axis, with marks for the limits round it. Values that are NaN are left out. */
public final class RangeChart {
    private static final double WIDTH = 1040;
    private static final double LEFT = 90;
    private static final double RIGHT = WIDTH - 24;
    private static final double ROW = 30;
    private static final String SAFE = "#bfe3cd";

    private record Row(String label, double low, double high, List<Double> marks) {}

    private final String title;
    private final String axisLabel;
    private final String rangeLabel;
    private final List<String> markLabels;
    private final List<Row> rows = new ArrayList<>();

    /** An empty chart. The first mark is the present value, drawn as a dot; the others are limits. */
    public RangeChart(String title, String axisLabel, String rangeLabel, List<String> markLabels) {
        this.title = title;
        this.axisLabel = axisLabel;
        this.rangeLabel = rangeLabel;
        this.markLabels = List.copyOf(markLabels);
    }

    /** Adds a row, with a value for each mark. */
    public RangeChart row(String label, double low, double high, List<Double> marks) {
        rows.add(new Row(label, low, high, List.copyOf(marks)));
        return this;
    }

    /** The figure. */
    public Html toHtml() {
        Ticks ticks =
                Ticks.linear(rows.stream().flatMap(row -> row.marks().stream()).mapToDouble(Double::doubleValue), 14);
        DoubleUnaryOperator toX = value -> LEFT + (RIGHT - LEFT) * ticks.share(value);
        double bottom = 6 + ROW * rows.size();
        Svg svg = new Svg();
        for (double tick : ticks.values()) {
            svg.line(toX.applyAsDouble(tick), 4, toX.applyAsDouble(tick), bottom, Svg.GRID, 1, false);
            svg.text(toX.applyAsDouble(tick), bottom + 11, "middle", Ticks.label(tick));
        }
        svg.text((LEFT + RIGHT) / 2, bottom + 30, "middle", axisLabel);
        Legend legend = new Legend();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double y = 5 + ROW * (i + 0.5);
            svg.text(LEFT - 12, y, "end", row.label());
            if (row.high() > row.low()) {
                double left = toX.applyAsDouble(row.low());
                svg.rectangle(left, y - 9, toX.applyAsDouble(row.high()) - left, 18, SAFE);
                legend.add(rangeLabel, SAFE, Mark.BAR);
            }
            for (int m = 1; m < markLabels.size(); m++) {
                double x = toX.applyAsDouble(row.marks().get(m));
                if (Double.isFinite(x)) {
                    svg.line(x, y - 12, x, y + 12, Svg.seriesColour(m - 1), 3, false);
                    legend.add(markLabels.get(m), Svg.seriesColour(m - 1), Mark.LINE);
                }
            }
            if (Double.isFinite(row.marks().get(0))) {
                svg.dot(toX.applyAsDouble(row.marks().get(0)), y, 5.5, Svg.INK);
                legend.add(markLabels.get(0), Svg.INK, Mark.DOT);
            }
        }
        return svg.figure(title, WIDTH, legend.draw(svg, LEFT, WIDTH, bottom + 42));
    }
}
