package org.porolith.problems.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.Unit;
import org.porolith.materials.Solid;
import org.porolith.meshes.Meshes;
import org.porolith.problems.internal.Selection;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The report of a calibration: the parameters, and the data beside the model. */
final class CalibrationReport {
    /** The model's strengths are drawn through so many points. */
    private static final int SMOOTH = 31;

    private static final int MOST_PLOTS = 12;
    private static final int MOST_DOTS = 200;

    private final List<Parameter> parameters;
    private final List<Estimate> estimates;
    private final Measurements measured;
    private final Solid solid;
    private final double[] modelled;
    private final double misfit;
    private final Unit stress;

    /** The model's stresses, by row, and the root mean square of the misfit are in Pa. */
    CalibrationReport(
            List<Parameter> parameters,
            List<Estimate> estimates,
            Measurements measured,
            Solid solid,
            double[] modelled,
            double misfit) {
        this.parameters = parameters;
        this.estimates = estimates;
        this.measured = measured;
        this.solid = solid;
        this.modelled = modelled;
        this.misfit = misfit;
        stress = measured.unit;
    }

    List<String> answer() {
        return Stream.concat(Stream.of(headline()), lines().stream().map(line -> "  " + line))
                .toList();
    }

    Html lead() {
        boolean doubtful =
                estimates.stream().anyMatch(estimate -> estimate.doubt().isPresent());
        return Html.box(doubtful ? Html.Tone.CAUTION : Html.Tone.NEUTRAL, headline(), lines());
    }

    private String headline() {
        return "The fit misses " + measured.size() + " values by " + Figures.of(misfit, stress)
                + " (root mean square), " + Figures.percent(misfit / measured.scale(), 2) + " of their size";
    }

    private List<String> lines() {
        return IntStream.range(0, parameters.size())
                .mapToObj(j -> {
                    Unit unit = parameters.get(j).unit();
                    Estimate estimate = estimates.get(j);
                    String interval = Double.isNaN(estimate.low())
                            ? "no interval, for lack of spare rows"
                            : "95 % interval " + Figures.of(unit.fromSi(estimate.low())) + " to "
                                    + Figures.of(estimate.high(), unit);
                    return parameters.get(j).name() + ": " + Figures.of(estimate.value(), unit) + " ("
                            + (estimate.determined() ? interval : "not fixed by the data") + ")";
                })
                .toList();
    }

    List<Html> sections(String material) {
        List<Html> plots = new ArrayList<>(measured.areCurves ? curves() : strengths());
        double[] ends = Bench.in(
                stress,
                DoubleStream.of(0, Arrays.stream(measured.stresses).max().orElseThrow()));
        List<Integer> rows =
                Selection.spread(IntStream.range(0, measured.size()).boxed().toList(), MOST_DOTS);
        plots.add(new LinePlot("Misfit", stress.label("Measured"), stress.label("Model less measured"))
                .guide("", ends, new double[2])
                .dots(
                        "",
                        column(stress, rows, row -> measured.stresses[row]),
                        column(stress, rows, row -> modelled[row] - measured.stresses[row]))
                .toHtml());
        return List.of(
                Html.heading("The data beside the model"),
                Html.paragraph(
                        "Dots are measured, and lines are the fitted solid. The intervals take the misfits for independent scatter"
                                + (measured.areCurves
                                        ? ". Along a curve they seldom are, so the intervals are likely too narrow."
                                        : " of one size.")),
                Html.grid(plots),
                Html.heading("The fitted material"),
                Html.listing(material));
    }

    private List<Html> curves() {
        return Selection.spread(Selection.groups(measured.tests, Measurements.Test::angle), MOST_PLOTS).stream()
                .map(tests -> {
                    LinePlot plot = new LinePlot(
                            "Stress against strain, at a bedding angle of "
                                    + Figures.of(tests.get(0).angle(), Bench.DEGREES),
                            "Axial shortening [%]",
                            stress.label("Deviatoric stress"));
                    for (Measurements.Test test : Selection.spread(tests, LinePlot.MOST_CURVES)) {
                        List<Curve.Point> points = measured.curve(solid, test).points;
                        List<Integer> rows = Selection.spread(test.rows(), MOST_DOTS / 4);
                        plot.curve(
                                        Figures.of(test.pressure(), stress),
                                        Bench.in(
                                                Bench.PERCENT,
                                                points.stream()
                                                        .mapToDouble(point ->
                                                                -point.strain().zz())),
                                        Bench.in(stress, points.stream().mapToDouble(Curve.Point::deviatoricStress)))
                                .beside(
                                        column(Bench.PERCENT, rows, row -> measured.shortenings[row]),
                                        column(stress, rows, row -> measured.stresses[row]));
                    }
                    return plot.toHtml();
                })
                .toList();
    }

    private List<Html> strengths() {
        List<List<Measurements.Test>> byAngle = Selection.groups(measured.tests, Measurements.Test::angle);
        List<List<Measurements.Test>> byPressure = Selection.groups(measured.tests, Measurements.Test::pressure);
        String up = stress.label("Strength");
        List<Html> plots = new ArrayList<>();
        if (byAngle.size() > 1) {
            LinePlot plot = new LinePlot("Strength against bedding angle", "Bedding angle [deg]", up);
            for (List<Measurements.Test> tests : Selection.spread(byPressure, LinePlot.MOST_CURVES)) {
                double pressure = tests.get(0).pressure();
                add(
                        plot,
                        Figures.of(pressure, stress),
                        tests,
                        Bench.DEGREES,
                        measured.angles,
                        angle -> strength(pressure, angle));
            }
            plots.add(plot.toHtml());
        }
        if (byPressure.size() > 1) {
            LinePlot plot = new LinePlot("Strength against confinement", stress.label("Confining pressure"), up);
            for (List<Measurements.Test> tests : Selection.spread(byAngle, LinePlot.MOST_CURVES)) {
                double angle = tests.get(0).angle();
                add(
                        plot,
                        Figures.of(angle, Bench.DEGREES),
                        tests,
                        stress,
                        measured.pressures,
                        pressure -> strength(pressure, angle));
            }
            plots.add(plot.toHtml());
        }
        return plots;
    }

    /** The model over the whole range of a column, and some tests' rows. */
    private void add(
            LinePlot plot,
            String label,
            List<Measurements.Test> tests,
            Unit unit,
            double[] along,
            DoubleUnaryOperator strength) {
        DoubleSummaryStatistics range = Arrays.stream(along).summaryStatistics();
        double[] places = Meshes.graded(range.getMin(), range.getMax(), SMOOTH - 1, 1);
        List<Integer> rows = Selection.spread(
                tests.stream().flatMap(test -> test.rows().stream()).toList(), MOST_DOTS);
        plot.curve(
                        label,
                        Bench.in(unit, Arrays.stream(places)),
                        Bench.in(stress, Arrays.stream(places).parallel().map(strength)))
                .beside(column(unit, rows, row -> along[row]), column(stress, rows, row -> measured.stresses[row]));
    }

    private double strength(double pressure, double angle) {
        Curve curve = measured.curve(solid, new Measurements.Test(pressure, angle, List.of(0)));
        return curve.hasStrength() ? curve.peak().stress() : Double.NaN;
    }

    private static double[] column(Unit unit, List<Integer> rows, ToDoubleFunction<Integer> value) {
        return Bench.in(unit, rows.stream().mapToDouble(value));
    }
}
