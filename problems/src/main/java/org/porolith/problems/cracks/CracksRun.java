package org.porolith.problems.cracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.porolith.fem.Statistics;
import org.porolith.fem.solver.internal.Dense;
import org.porolith.fracture.cracks.Face;
import org.porolith.fracture.cracks.StaticCracks;
import org.porolith.fracture.cracks.Stress;
import org.porolith.input.Remark;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.Figures;
import org.porolith.report.Html;

/** Solves cracks that stand still, and writes their files. */
final class CracksRun {
    static final String OPENING = "opening.csv";

    /** The change is that of the results in the last doubling of the elements. */
    private record Summary(List<StaticCracks.Tip> tips, double volume, boolean facesOverlap, double lastChange) {}

    /** An element, and how far along its crack its point is, in m. */
    record Station(Face face, double distance) {}

    private final CracksCase input;
    private final Run run;
    private final StaticCracks.Solution solution;
    private final List<Station> stations = new ArrayList<>();

    CracksRun(CracksCase input, StaticCracks problem, Run run) {
        this.input = input;
        this.run = run;

        run.progress().report(0, "refining");
        solution = problem.solve();

        double distance = 0;
        for (Face face : solution.faces()) {
            distance = !stations.isEmpty()
                            && stations.get(stations.size() - 1).face().crack() == face.crack()
                    ? distance
                    : 0;
            stations.add(new Station(face, distance + face.at().distance(face.from())));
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
                2,
                new Statistics.Seconds(0, 0, 0, 0, 0)));
        if (solution.change() > StaticCracks.TOLERANCE) {
            run.warn(new Remark(
                    "cracks",
                    "the last doubling of the elements still changed a result by "
                            + Figures.percent(solution.change(), 2)
                            + ", and no finer one fits; expect an error of about that"));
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
                                        Column.count("crack", row -> row.face().crack()),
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
        CracksReport report = new CracksReport(input, solution, stations, DisplayUnits.of(run.file()));
        List<String> answer = report.answer();
        return new Outcome(
                new Summary(solution.tips(), solution.volume(), solution.facesOverlap(), solution.change()),
                answer,
                Html.box(solution.facesOverlap() ? Html.Tone.CAUTION : Html.Tone.NEUTRAL, answer),
                () -> report.sections(grid, stresses),
                Optional.empty());
    }
}
