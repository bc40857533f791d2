package org.porolith.problems.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.porolith.fem.material.Axes;
import org.porolith.input.CaseFile;
import org.porolith.input.Remark;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;
import org.porolith.materials.Microplane;
import org.porolith.problems.internal.Selection;
import org.porolith.problems.internal.WrittenUnits;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The report of some laboratory tests. It counts compression as positive, as laboratories do. */
final class LabReport {

    private static final int MOST_GROUPS = 6;

    private final LabTest input;
    private final Unit stress;
    private final Map<String, List<Curve>> tests;

    LabReport(LabTest input, List<Curve> curves, CaseFile<?> file) {
        this.input = input;
        tests = curves.stream()
                .collect(Collectors.groupingBy(curve -> curve.name, LinkedHashMap::new, Collectors.toList()));
        stress = WrittenUnits.first(
                WrittenUnits.under(file, "tests", "material").stream()
                        .filter(unit -> !unit.symbol().matches("GPa|Mpsi"))
                        .toList(),
                "MPa");
    }

    String label(Curve curve) {
        return Bench.label(curve.pressure, stress, curve.angle);
    }

    List<String> answer() {
        return tests.entrySet().stream()
                .map(test -> test.getKey() + ": " + inWords(test.getValue()))
                .toList();
    }

    private String inWords(List<Curve> curves) {
        if (curves.stream().anyMatch(curve -> curve.failure.isPresent())) {
            return "stopped early";
        }
        if (curves.get(0).isHydrostatic()) {
            return "the volume ends smaller by "
                    + range(
                            curves,
                            Bench.PERCENT,
                            curve -> -3
                                    * curve.points
                                            .get(curve.points.size() - 1)
                                            .strain()
                                            .mean());
        }
        return (curves.stream().anyMatch(Curve::isStillRising) ? "largest stress " : "strength ")
                + range(curves, stress, curve -> curve.peak().stress());
    }

    private static String range(List<Curve> curves, Unit unit, ToDoubleFunction<Curve> value) {
        DoubleSummaryStatistics range = curves.stream().mapToDouble(value).summaryStatistics();
        String least = Figures.of(unit.fromSi(range.getMin()));
        return (least.equals(Figures.of(unit.fromSi(range.getMax()))) ? "" : least + " to ")
                + Figures.of(range.getMax(), unit);
    }

    /** An elastic solid has no strength to miss. */
    List<Remark> stillRising() {
        List<Remark> remarks = new ArrayList<>();
        tests.forEach((name, curves) -> {
            List<String> rising = curves.stream()
                    .filter(curve -> curve.hasStrength() && curve.isStillRising())
                    .map(this::label)
                    .toList();
            if (!rising.isEmpty() && input.solid().law(Axes.MODEL).yields()) {
                remarks.add(new Remark(
                        "tests." + name,
                        "the stress is still rising at the end, so its largest value is no strength, at "
                                + (rising.size() > LinePlot.MOST_CURVES
                                        ? rising.size() + " of the specimens"
                                        : String.join("; ", rising))));
            }
        });
        return remarks;
    }

    Html lead() {
        List<String> lines = new ArrayList<>(answer());
        if (input.solid() instanceof Microplane shale && shale.preset().isPresent()) {
            lines.add(
                    "The preset is a starting point for a calibration. It was tuned to the ranges in a paper's figures, not to measurements.");
        }
        return Html.box(Html.Tone.NEUTRAL, "Results", lines);
    }

    List<Html> sections() {
        List<Html> body = new ArrayList<>();
        tests.forEach((name, curves) -> {
            Curve first = curves.get(0);
            body.add(Html.heading(name + " (" + Spelling.choice(first.test.type()) + ")"));
            List<Curve> strong = curves.stream().filter(Curve::hasStrength).toList();
            List<Html> plots = new ArrayList<>(strengthPlots(strong));
            List<List<Curve>> groups = curves.size() <= LinePlot.MOST_CURVES
                    ? List.of(curves)
                    : Selection.groups(curves, curve -> curve.pressure);
            Selection.spread(groups, MOST_GROUPS)
                    .forEach(group -> plots.addAll(curvePlots(Selection.spread(group, LinePlot.MOST_CURVES))));
            body.add(Html.grid(plots));
            if (!strong.isEmpty()) {
                body.add(
                        strong.size() > 2 * LinePlot.MOST_CURVES
                                ? Html.folded("All " + strong.size() + " specimens", table(strong))
                                : table(strong));
            }
        });
        return body;
    }

    private List<Html> curvePlots(List<Curve> curves) {
        Curve first = curves.get(0);
        ToDoubleFunction<Curve.Point> swelling = point -> 3 * point.strain().mean();
        if (first.isHydrostatic()) {
            LinePlot plot = new LinePlot("Compaction", "Loss of volume [%]", stress.label("Pressure"));
            return List.of(drawn(
                    plot, curves, point -> -swelling.applyAsDouble(point), stress, point -> -point.axialStress()));
        }
        String along = first.sign() > 0 ? "Axial shortening [%]" : "Axial extension [%]";
        ToDoubleFunction<Curve.Point> strain =
                point -> -first.sign() * point.strain().zz();
        String up = (first.sign() > 0 ? "Deviatoric stress [" : "Axial less lateral tension [") + stress + "]";
        return List.of(
                drawn(
                        new LinePlot("Stress against strain", along, up),
                        curves,
                        strain,
                        stress,
                        point -> first.sign() * point.deviatoricStress()),
                drawn(
                        new LinePlot("Change of volume", along, "Gain of volume [%]"),
                        curves,
                        strain,
                        Bench.PERCENT,
                        swelling));
    }

    private Html drawn(
            LinePlot plot,
            List<Curve> curves,
            ToDoubleFunction<Curve.Point> strain,
            Unit unit,
            ToDoubleFunction<Curve.Point> value) {
        curves.forEach(curve -> plot.curve(
                label(curve),
                Bench.in(Bench.PERCENT, curve.points.stream().mapToDouble(strain)),
                Bench.in(unit, curve.points.stream().mapToDouble(value))));
        return plot.toHtml();
    }

    private List<Html> strengthPlots(List<Curve> curves) {
        List<Html> plots = new ArrayList<>();
        String up = (curves.stream().anyMatch(Curve::isStillRising) ? "Largest stress" : "Strength");
        List<List<Curve>> byPressure = Selection.groups(curves, curve -> curve.pressure);
        List<List<Curve>> byAngle = Selection.groups(curves, curve -> curve.angle);
        if (byAngle.size() > 1) {
            LinePlot plot = new LinePlot(up + " against bedding angle", "Bedding angle [deg]", stress.label(up));
            Selection.spread(byPressure, LinePlot.MOST_CURVES)
                    .forEach(group -> addPeaks(
                            plot,
                            Figures.of(group.get(0).pressure, stress),
                            group,
                            Bench.DEGREES,
                            curve -> curve.angle));
            plots.add(plot.toHtml());
        }
        if (byPressure.size() > 1) {
            LinePlot plot =
                    new LinePlot(up + " against confinement", stress.label("Confining pressure"), stress.label(up));
            Selection.spread(byAngle, LinePlot.MOST_CURVES)
                    .forEach(group -> addPeaks(
                            plot,
                            Figures.of(group.get(0).angle, Bench.DEGREES),
                            group,
                            stress,
                            curve -> curve.pressure));
            plots.add(plot.toHtml());
        }
        return plots;
    }

    private void addPeaks(LinePlot plot, String label, List<Curve> curves, Unit unit, ToDoubleFunction<Curve> along) {
        List<Curve> sorted =
                curves.stream().sorted(Comparator.comparingDouble(along)).toList();
        plot.dotted(
                label,
                Bench.in(unit, sorted.stream().mapToDouble(along)),
                Bench.in(
                        stress,
                        sorted.stream().mapToDouble(curve -> curve.peak().stress())));
    }

    private Html table(List<Curve> curves) {
        return Html.table(
                List.of(
                        "Specimen",
                        stress.label("Strength"),
                        "Axial strain there [%]",
                        stress.label("Initial modulus")),
                curves.stream()
                        .map(curve -> List.of(
                                label(curve),
                                Figures.of(stress.fromSi(curve.peak().stress()))
                                        + (curve.isStillRising() ? " at the end, still rising: no strength" : ""),
                                Figures.of(Bench.PERCENT.fromSi(
                                        Math.abs(curve.peak().axialStrain()))),
                                Figures.of(stress.fromSi(curve.initialModulus()))))
                        .toList());
    }
}
