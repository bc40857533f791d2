package org.porolith.problems.lab;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.porolith.materials.Microplane;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.problems.internal.Sharing;
import org.porolith.report.Column;
import org.porolith.report.Csv;

/** Runs the specimens of some tests, and writes their tables. */
final class LabRun {
    private static final String CURVES = "curves.csv";
    private static final String STRENGTHS = "strengths.csv";
    static final List<String> FILES = List.of(CURVES, STRENGTHS);

    /**
     * The driver's part of {@code summary.json}.
     *
     * @param tests those that have strengths
     */
    private record Summary(Map<String, Strengths> tests, Optional<OfMaterial> material) {}

    /** In Pa. A specimen whose stress is still rising at the end has not shown its strength. */
    private record Strengths(double minStrength, double maxStrength, long stillRising) {}

    private record OfMaterial(Microplane.PlaneModuli microplaneModuli) {}

    private final LabTest input;
    private final Run run;
    private final List<Curve> curves;

    LabRun(LabTest input, Run run) {
        this.input = input;
        this.run = run;
        curves = input.curves();
    }

    Outcome solve() {
        int[] done = {0};
        Sharing.work(run.threads(), curves.size(), index -> {
            curves.get(index).run(input.solid());
            synchronized (done) {
                run.progress()
                        .report((double) ++done[0] / curves.size(), done[0] + " of " + curves.size() + " specimens");
            }
        });
        writeTables();
        LabReport report = new LabReport(input, curves, run.file());
        Optional<String> failure = curves.stream()
                .flatMap(curve -> curve.failure.stream()
                        .map(reason -> "in the test '" + curve.name + "' at " + report.label(curve) + ", " + reason))
                .findFirst();
        report.stillRising().forEach(run::warn);
        return new Outcome(summary(), report.answer(), report.lead(), report::sections, failure);
    }

    private Summary summary() {
        Map<String, Strengths> tests = new LinkedHashMap<>();
        for (String name : input.tests().keySet()) {
            List<Curve> own =
                    curves.stream().filter(curve -> curve.name.equals(name)).toList();
            if (own.stream().allMatch(Curve::hasStrength)) {
                DoubleSummaryStatistics range =
                        own.stream().mapToDouble(curve -> curve.peak().stress()).summaryStatistics();
                tests.put(
                        name,
                        new Strengths(
                                range.getMin(),
                                range.getMax(),
                                own.stream().filter(Curve::isStillRising).count()));
            }
        }
        return new Summary(
                tests,
                input.solid() instanceof Microplane shale
                        ? Optional.of(new OfMaterial(shale.moduli()))
                        : Optional.empty());
    }

    private void writeTables() {
        List<Column<Curve.Point>> ofPoints = specimenColumns(Curve.Point::curve);
        ofPoints.addAll(List.of(
                Column.count("leg", point -> point.leg()),
                Column.count("point", point -> point.point()),
                Column.number("axial_strain", "", point -> point.strain().zz()),
                Column.number("lateral_strain_dip", "", point -> point.strain().xx()),
                Column.number(
                        "lateral_strain_strike", "", point -> point.strain().yy()),
                Column.number(
                        "volumetric_strain", "", point -> 3 * point.strain().mean()),
                Column.number("axial_stress", "Pa", Curve.Point::axialStress),
                Column.number("deviatoric_stress", "Pa", Curve.Point::deviatoricStress),
                Column.number(
                        "equivalent_plastic_strain",
                        "",
                        point -> point.yielding().equivalentPlasticStrain()),
                Column.number("damage", "", point -> point.yielding().damage())));
        run.results()
                .write(
                        CURVES,
                        Csv.of(
                                ofPoints,
                                curves.stream()
                                        .flatMap(curve -> curve.points.stream())
                                        .toList()));
        List<Column<Curve>> ofCurves = specimenColumns(curve -> curve);
        ofCurves.addAll(List.of(
                Column.number("strength", "Pa", curve -> curve.peak().stress()),
                Column.number("axial_strain_at_peak", "", curve -> curve.peak().axialStrain()),
                Column.number("initial_modulus", "Pa", Curve::initialModulus),
                Column.text("still_rising", curve -> Boolean.toString(curve.isStillRising()))));
        run.results()
                .write(
                        STRENGTHS,
                        Csv.of(
                                ofCurves,
                                curves.stream().filter(Curve::hasStrength).toList()));
    }

    private static <T> List<Column<T>> specimenColumns(Function<T, Curve> curve) {
        return new ArrayList<>(List.of(
                Column.text("test", row -> curve.apply(row).name),
                Column.number("confining_pressure", "Pa", row -> curve.apply(row).pressure),
                Column.number("bedding_angle", "rad", row -> curve.apply(row).angle)));
    }
}
