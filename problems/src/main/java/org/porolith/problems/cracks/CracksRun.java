package org.porolith.problems.cracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.Statistics;
import org.porolith.fem.solver.Dense;
import org.porolith.fracture.cracks.Face;
import org.porolith.fracture.cracks.StaticCracks;
import org.porolith.fracture.cracks.Stress;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.Remark;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Solves cracks that stand still, and describes them. */
final class CracksRun {
    static final String OPENING = "opening.csv";
    private static final int MOST_TOLD = 8;

    /** The change is that of the results in the last doubling of the elements. */
    private record Summary(List<StaticCracks.Tip> tips, double volume, boolean facesOverlap, double lastChange) {}

    /** An element, and how far along its crack its point is, in m. */
    private record Station(Face face, double distance) {}

    private final CracksCase input;
    private final Run run;
    private final DisplayUnits units;
    private final StaticCracks.Solution solution;
    private final List<StaticCracks.Tip> tips;
    private final List<Station> stations = new ArrayList<>();

    CracksRun(CracksCase input, StaticCracks problem, Run run) {
        this.input = input;
        this.run = run;
        units = DisplayUnits.of(run.file());
        run.progress().report(0, "refining");
        solution = problem.solve();
        tips = solution.tips();
        double distance = 0;
        for (Face face : solution.faces()) {
            distance = !stations.isEmpty()
                            && stations.get(stations.size() - 1).face().crack() == face.crack()
                    ? distance
                    : 0;
            stations.add(
                    new Station(face, distance + face.at().minus(face.from()).length()));
            distance += face.length();
        }
    }

    Outcome solve() {
        run.count(new Statistics(
                "dense LU on " + Dense.library(),
                solution.unknowns(),
                1,
                0,
                1,
                2,
                new Statistics.Seconds(0, 0, 0, 0, 0)));
        if (solution.change() > StaticCracks.TOLERANCE) {
            run.warn(new Remark(
                    "cracks",
                    "the last doubling of the elements still changed a result by "
                            + Figures.of(100 * solution.change(), 2)
                            + " %, and no finer one fits; expect an error of about that"));
        }
        if (solution.facesOverlap()) {
            run.warn(new Remark(
                    "cracks",
                    "the faces overlap somewhere, as real ones cannot; 'problem: thermal-fracture' has contact"));
        }
        run.results()
                .write(
                        OPENING,
                        Csv.of(
                                List.<Column<Station>>of(
                                        new Column<>(
                                                "crack",
                                                row -> Integer.toString(
                                                        row.face().crack())),
                                        Column.number("distance", "m", Station::distance),
                                        Column.number(
                                                "x", "m", row -> row.face().at().x()),
                                        Column.number(
                                                "y", "m", row -> row.face().at().y()),
                                        Column.number(
                                                "opening",
                                                "m",
                                                row -> row.face().opening()),
                                        Column.number(
                                                "slip", "m", row -> row.face().slip())),
                                stations));
        Grid grid = new Grid(
                input.cracks().stream()
                        .flatMap(crack -> PlaneKeys.points(crack.points()).stream())
                        .toList(),
                1.6,
                point -> true);
        List<Stress> stresses = grid.sample(solution::stressAt);
        new Frames(run.results()).add(0, solution.faces(), grid, Grid.arrays(stresses));
        List<String> answer = answer();
        return new Outcome(
                new Summary(tips, solution.volume(), solution.facesOverlap(), solution.change()),
                answer,
                Html.box(
                        solution.facesOverlap() ? Html.Tone.CAUTION : Html.Tone.NEUTRAL,
                        answer.get(0),
                        answer.subList(1, answer.size())),
                List.of(
                        Html.heading("Tips"),
                        table(),
                        Html.paragraph(
                                "A positive K_II turns a tip clockwise. At its opening pressure, with all pressures in proportion, a tip's K_I is 0. The last doubling of the elements changed the results by "
                                        + Figures.of(100 * solution.change(), 1) + " %."),
                        Html.heading("Cracks"),
                        Html.grid(List.of(sketch(), openings())),
                        grid.pictures(
                                units.stress().label("Greatest principal stress"),
                                Map.of(
                                        grid.extent(units.length()),
                                        DisplayUnits.values(stresses, Stress::greatest, units.stress())))),
                Optional.empty());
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

    private List<String> answer() {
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
                                                + ", K_II " + Figures.of(shown(tip.k2(), tip))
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
                .dots("tips", tips.stream().map(CracksRun::place).toList())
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
                    DisplayUnits.values(along, Station::distance, units.length()),
                    DisplayUnits.values(along, station -> station.face().opening(), units.opening()));
        }
        return plot.toHtml();
    }
}
