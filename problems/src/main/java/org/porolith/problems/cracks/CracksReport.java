package org.porolith.problems.cracks;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fracture.cracks.StaticCracks;
import org.porolith.fracture.cracks.Stress;
import org.porolith.fracture.cracks.Xy;
import org.porolith.problems.cracks.CracksRun.Station;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Describes cracks that stand still. */
final class CracksReport {
    private static final int MOST_TOLD = 8;

    private final CracksCase input;
    private final StaticCracks.Solution solution;
    private final List<StaticCracks.Tip> tips;
    private final List<Station> stations;
    private final DisplayUnits units;

    CracksReport(CracksCase input, StaticCracks.Solution solution, List<Station> stations, DisplayUnits units) {
        this.input = input;
        this.solution = solution;
        this.stations = stations;
        this.units = units;
        tips = solution.tips();
    }

    List<Html> sections(Grid grid, List<Stress> stresses) {
        return List.of(
                Html.heading("Tips"),
                table(),
                Html.paragraph(
                        "A positive K_II turns a tip clockwise. At its opening pressure, with all pressures in proportion, a tip's K_I is 0. The last doubling of the elements changed the results by "
                                + Figures.percent(solution.change(), 1) + "."),
                Html.heading("Cracks"),
                Html.grid(List.of(sketch(), openings())),
                grid.pictures(
                        units.stress().label("Greatest principal stress"),
                        Map.of(grid.extent(units.length()), units.stress().fromSi(stresses, Stress::greatest))));
    }

    private static Xy place(StaticCracks.Tip tip) {
        return new Xy(tip.x(), tip.y());
    }

    /** Round-off is shown as 0. */
    private double shown(double k, StaticCracks.Tip tip) {
        return Math.abs(k) < 1e-9 * Math.hypot(tip.k1(), tip.k2())
                ? 0
                : units.intensity().fromSi(k);
    }

    List<String> answer() {
        StaticCracks.Tip worst = tips.stream()
                .max(Comparator.comparingDouble(StaticCracks.Tip::k1))
                .orElseThrow();
        return Stream.of(
                        Stream.of("The greatest K_I is " + Figures.of(worst.k1(), units.intensity()) + ", at "
                                + units.place(place(worst))),
                        tips.stream()
                                .limit(MOST_TOLD)
                                .map(tip ->
                                        "At " + units.place(place(tip)) + ": K_I " + Figures.of(shown(tip.k1(), tip))
                                                + ", K_II " + Figures.of(shown(tip.k2(), tip)) + " " + units.intensity()
                                                + tip.openingPressure()
                                                        .filter(pressure -> pressure > 0)
                                                        .map(pressure ->
                                                                "; it opens at " + Figures.of(pressure, units.stress()))
                                                        .orElse("")
                                                + "."),
                        Stream.of(
                                "The cracks hold " + Figures.of(solution.volume()) + " m^3 for each metre of height."))
                .flatMap(part -> part)
                .toList();
    }

    private Html table() {
        return Html.table(
                List.of(
                        "tip",
                        "place",
                        units.intensity().label("K_I"),
                        "K_II",
                        units.stress().label("opening pressure"),
                        "over the compression"),
                IntStream.range(0, tips.size())
                        .mapToObj(i -> List.of(
                                Integer.toString(i),
                                units.place(place(tips.get(i))),
                                Figures.of(shown(tips.get(i).k1(), tips.get(i))),
                                Figures.of(shown(tips.get(i).k2(), tips.get(i))),
                                Figures.of(tips.get(i)
                                        .openingPressure()
                                        .map(units.stress()::fromSi)
                                        .orElse(Double.NaN)),
                                Figures.of(tips.get(i).openingPressureRatio().orElse(Double.NaN))))
                        .toList());
    }

    private Html sketch() {
        List<List<Xy>> lines = input.cracks().stream()
                .map(crack -> PlaneKeys.points(crack.points()))
                .toList();
        Sketch sketch = new Sketch("Geometry", units.length());
        DoubleSummaryStatistics x =
                lines.stream().flatMap(List::stream).mapToDouble(Xy::x).summaryStatistics();
        DoubleSummaryStatistics y =
                lines.stream().flatMap(List::stream).mapToDouble(Xy::y).summaryStatistics();
        double margin =
                Math.max(0.1 * (x.getMax() - x.getMin()), (y.getMax() - y.getMin() - x.getMax() + x.getMin()) / 2);
        input.lowerHalfPlane()
                .ifPresent(lower -> sketch.outline(
                        "interface",
                        List.of(
                                new Xy(x.getMin() - margin, lower.interfaceY()),
                                new Xy(x.getMax() + margin, lower.interfaceY()))));
        return sketch.lines("cracks", lines)
                .dots("tips", tips.stream().map(CracksReport::place).toList())
                .toHtml();
    }

    private Html openings() {
        LinePlot plot = new LinePlot(
                "Opening along the cracks",
                units.length().label("Distance from the first point"),
                units.opening().label("Opening"));
        for (int crack = 0; crack < Math.min(MOST_TOLD, input.cracks().size()); crack++) {
            int own = crack;
            List<Station> along = stations.stream()
                    .filter(station -> station.face().crack() == own)
                    .toList();
            plot.curve(
                    "crack " + crack,
                    units.length().fromSi(along, Station::distance),
                    units.opening().fromSi(along, station -> station.face().opening()));
        }
        return plot.toHtml();
    }
}
