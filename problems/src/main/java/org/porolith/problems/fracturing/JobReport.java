package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.fracture.UnifiedDesign;
import org.porolith.input.Unit;
import org.porolith.problems.Plan;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The report of a job that was pumped. */
final class JobReport {
    private static final int ROWS_SHOWN = 30;

    private final JobRun run;
    private final DisplayUnits units;
    private final Optional<UnifiedDesign> design;

    JobReport(JobRun run, DisplayUnits units, Optional<UnifiedDesign> design) {
        this.run = run;
        this.units = units;
        this.design = design;
    }

    /** In kg. */
    private static double mass(Pkn pkn, Stage stage) {
        return pkn.proppant()
                .map(grains ->
                        grains.density() * grains.fraction(stage.concentration()) * stage.rate() * stage.duration())
                .orElse(0.0);
    }

    static List<Plan.Fact> facts(Pkn pkn, List<Stage> stages, DisplayUnits units) {
        return List.of(
                new Plan.Fact(
                        "Pumping",
                        stages.size() + " stages in "
                                + Figures.of(
                                        stages.stream()
                                                .mapToDouble(Stage::duration)
                                                .sum(),
                                        units.time)),
                new Plan.Fact(
                        "Slurry",
                        Figures.of(
                                stages.stream()
                                        .mapToDouble(stage -> stage.duration() * stage.rate())
                                        .sum(),
                                units.volume)),
                new Plan.Fact(
                        "Proppant",
                        Figures.of(
                                stages.stream()
                                        .mapToDouble(stage -> mass(pkn, stage))
                                        .sum(),
                                units.mass)));
    }

    List<String> answer() {
        JobSummary end = run.end;
        List<String> lines = new ArrayList<>();
        if (end.screenOut().occurred()) {
            boolean banked = run.profile.stream().anyMatch(point -> point.bankHeight() > 0.89 * run.pkn.height());
            lines.add("The job screens out after " + Figures.of(end.screenOut().time(), units.time));
            lines.add(
                    banked
                            ? "The bank of settled proppant fills the fracture; use a thicker fluid, finer grains or less of them."
                            : "The slurry loses so much liquid that it bridges; use a larger pad, or less proppant early on.");
        }
        lines.add(
                "The fracture is " + Figures.of(end.fracture().halfLength(), units.length) + " long on each side, and "
                        + Figures.of(end.fracture().wellboreWidth(), units.width) + " wide at the well");
        lines.add("The net pressure is " + Figures.of(end.fracture().netPressure(), units.pressure) + ", and "
                + Figures.percent(end.volumes().efficiency(), 3) + " of the slurry is still in the fracture.");
        if (end.proppant().injected() > 0) {
            lines.add("Of " + Figures.of(end.proppant().injected(), units.mass) + " of proppant, "
                    + Figures.percent(end.proppant().settled() / end.proppant().injected(), 2)
                    + " has settled. Its front is at "
                    + Figures.of(end.proppant().front(), units.length)
                    + (end.screenOut().occurred() || run.failure.isPresent() ? "." : ", and there is no screen-out."));
        }
        design.ifPresent(best -> lines.add("Unified design asks for " + Figures.of(best.halfLength(), units.length)
                + " and a propped width of " + Figures.of(best.proppedWidth(), units.width)
                + ", at a dimensionless conductivity of " + Figures.of(best.dimensionlessConductivity(), 3)
                + best.productivityIndex()
                        .map(index -> "; the productivity index is then " + Figures.of(index, 3))
                        .orElse("")
                + "."));
        return lines;
    }

    Html lead() {
        return lead(answer());
    }

    Html lead(List<String> lines) {
        return Html.box(
                run.end.screenOut().occurred() ? Html.Tone.BAD : Html.Tone.NEUTRAL,
                lines.get(0),
                lines.stream()
                        .skip(1)
                        .map(line -> line.endsWith(".") ? line : line + ".")
                        .toList());
    }

    List<Html> sections() {
        return sections(
                run.end.proppant().injected() > 0 ? List.of(concentrations("").toHtml()) : List.of());
    }

    /** With some figures of the concentration. */
    List<Html> sections(List<Html> concentrations) {
        List<Html> along = new ArrayList<>(concentrations);
        along.add(profile("Width at mid-height", "Width", units.width, Treatment.Point::width));
        if (run.end.proppant().injected() > 0) {
            along.add(profile("The bank of settled proppant", "Height", units.length, Treatment.Point::bankHeight));
        }
        LinePlot length = growth(
                "Length",
                "Distance from the well",
                units.length,
                "tip",
                moment -> moment.size().halfLength());
        if (run.end.proppant().injected() > 0) {
            length.curve(
                    "proppant",
                    units.time.fromSi(run.history, JobRun.Moment::time),
                    units.length.fromSi(run.history, JobRun.Moment::front));
        }
        Html table = pumpingTable();
        return List.of(
                Html.heading("Pumping schedule"),
                run.schedule.size() > ROWS_SHOWN ? Html.folded("All " + run.schedule.size() + " stages", table) : table,
                Html.heading("Along the fracture, at the end of pumping"),
                Html.grid(along),
                Html.heading("Growth"),
                Html.grid(
                        run.history.isEmpty()
                                ? List.of()
                                : List.of(
                                        length.toHtml(),
                                        growth(
                                                        "Width at the well",
                                                        "Width",
                                                        units.width,
                                                        "",
                                                        moment -> moment.size().wellboreWidth())
                                                .toHtml(),
                                        growth(
                                                        "Net pressure at the well",
                                                        "Pressure",
                                                        units.pressure,
                                                        "",
                                                        moment -> moment.size().netPressure())
                                                .toHtml(),
                                        growth(
                                                        "Efficiency",
                                                        "Share of the slurry in the fracture",
                                                        Unit.of("%"),
                                                        "",
                                                        JobRun.Moment::efficiency)
                                                .toHtml())));
    }

    /** The suspended proppant along the fracture, as a figure to add to. */
    LinePlot concentrations(String name) {
        return withProfile(
                new LinePlot(
                        "Proppant in suspension",
                        units.length.label("Distance from the well"),
                        units.concentration.label("Concentration")),
                name,
                run.profile);
    }

    LinePlot withProfile(LinePlot plot, String name, List<Treatment.Point> profile) {
        return plot.curve(
                name,
                units.length.fromSi(profile, Treatment.Point::x),
                units.concentration.fromSi(profile, Treatment.Point::concentration));
    }

    private Html profile(String title, String name, Unit unit, ToDoubleFunction<Treatment.Point> value) {
        return new LinePlot(title, units.length.label("Distance from the well"), unit.label(name))
                .curve("", units.length.fromSi(run.profile, Treatment.Point::x), unit.fromSi(run.profile, value))
                .toHtml();
    }

    private LinePlot growth(String title, String name, Unit unit, String curve, ToDoubleFunction<JobRun.Moment> value) {
        return new LinePlot(title, units.time.label("Time"), unit.label(name))
                .curve(curve, units.time.fromSi(run.history, JobRun.Moment::time), unit.fromSi(run.history, value));
    }

    private Html pumpingTable() {
        List<List<String>> rows = new ArrayList<>();
        double start = 0;
        double total = 0;
        int first = run.schedule.get(0).concentration() == 0 && run.schedule.size() > 1 ? 0 : 1;
        for (Stage stage : run.schedule) {
            double slurry = stage.duration() * stage.rate();
            double mass = mass(run.pkn, stage);
            total += mass;
            int number = first + rows.size();
            boolean cut = start + stage.duration() > run.job.time() * (1 + 1e-9);
            rows.add(List.of(
                    (number == 0 ? "pad" : Integer.toString(number))
                            + (!cut ? "" : start < run.job.time() ? " (stopped)" : " (not pumped)"),
                    Figures.of(units.time.fromSi(stage.duration())),
                    Figures.of(units.rate.fromSi(stage.rate())),
                    Figures.of(units.concentration.fromSi(stage.concentration()), 3),
                    Figures.of(units.volume.fromSi(mass > 0 ? mass / stage.concentration() : slurry)),
                    Figures.of(units.volume.fromSi(slurry)),
                    Figures.of(units.mass.fromSi(mass)),
                    Figures.of(units.mass.fromSi(total))));
            start += stage.duration();
        }
        return Html.table(
                List.of(
                        "Stage",
                        units.time.label("Duration"),
                        units.rate.label("Rate"),
                        units.concentration.label("Concentration"),
                        units.volume.label("Clean fluid"),
                        units.volume.label("Slurry"),
                        units.mass.label("Proppant"),
                        units.mass.label("So far")),
                rows);
    }
}
