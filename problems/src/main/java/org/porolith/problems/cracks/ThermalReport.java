package org.porolith.problems.cracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fracture.cracks.Equilibrium;
import org.porolith.fracture.cracks.Ground;
import org.porolith.fracture.cracks.Kink;
import org.porolith.fracture.cracks.ThermalFracture;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** The answer in words, and the pictures of a thermal-fracture run. */
final class ThermalReport {
    private static final int MOST_ROWS = 16;

    private final ThermalRun run;
    private final ThermalRun.Summary summary;
    private final DisplayUnits units;

    ThermalReport(ThermalRun run, ThermalRun.Summary summary) {
        this.run = run;
        this.summary = summary;
        units = run.units;
    }

    private ThermalRun.Frame last() {
        return run.frames.get(run.frames.size() - 1);
    }

    private String after(double time) {
        return time == 0 ? "" : " after " + Figures.of(time, units.time());
    }

    List<String> answer() {
        List<String> lines = new ArrayList<>();
        if (run.frames.isEmpty()) {
            return lines;
        }
        run.input
                .initiation()
                .ifPresent(any -> lines.add(summary.firstInitiation()
                                .map(seed -> "The first crack starts" + after(seed.time()) + ", in "
                                        + Spelling.choice(seed.mode()) + ", at "
                                        + units.place(new Xy(seed.x(), seed.y())))
                                .orElse("No crack starts")
                        + "."));
        double given = run.ground.cracks().stream()
                .flatMapToDouble(crack -> IntStream.range(1, crack.points().size())
                        .mapToDouble(i ->
                                crack.points().get(i).distance(crack.points().get(i - 1))))
                .sum();
        if (summary.crackLength() > 0 && (run.input.growth().isPresent() || summary.newCracks() > 0)) {
            lines.add("The cracks are " + Figures.of(summary.crackLength(), units.length()) + " long in all"
                    + after(summary.time()) + (given > 0 ? ", from " + Figures.of(given, units.length()) : "")
                    + (summary.newCracks() > 0 ? "; new ones: " + summary.newCracks() : "") + "."
                    + (run.input.growth().isEmpty()
                            ? ""
                            : summary.arrested() ? " They have stopped." : " They have not stopped."));
        }
        summary.criticalLoadFactor()
                .ifPresent(factor -> lines.add("A given crack grows at " + Figures.of(factor) + " times the loads"
                        + after(run.input.outputTimes().get(0)) + "."));
        last().tips().stream()
                .max(Comparator.comparingDouble(ThermalFracture.Tip::k1))
                .ifPresent(tip -> lines.add("The greatest K_I" + after(summary.time()) + " is "
                        + Figures.of(tip.k1(), units.intensity()) + ", at " + units.place(tip.place()) + "."));
        List<String> names = List.copyOf(run.probes.keySet());
        IntStream.range(0, names.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> last().probes().get(i).stress().greatest()))
                .ifPresent(i -> lines.add("Of the probes, " + names.get(i) + " has the greatest principal stress"
                        + after(summary.time()) + ": "
                        + Figures.of(last().probes().get(i).stress().greatest(), units.stress()) + "."));
        return lines.isEmpty() ? List.of("The fields are written; add probes for values at points.") : lines;
    }

    Html lead() {
        List<String> lines = answer();
        return lines.isEmpty()
                ? Html.paragraph("Nothing was solved.")
                : Html.box(
                        summary.arrested() && summary.newCracks() == 0 ? Html.Tone.NEUTRAL : Html.Tone.CAUTION, lines);
    }

    List<Html> sections() {
        List<Html> sections = new ArrayList<>();
        if (run.frames.isEmpty()) {
            return sections;
        }
        List<Html> figures = new ArrayList<>(List.of(sketch()));
        if (summary.crackLength() > 0 && summary.time() > 0) {
            figures.add(inTime("Length of all cracks", units.length())
                    .curve(
                            "",
                            units.time().fromSi(run.steps, ThermalRun.Extent::time),
                            units.length().fromSi(run.steps, ThermalRun.Extent::crackLength))
                    .toHtml());
        }
        sections.addAll(List.of(Html.heading("Geometry and cracks"), Html.grid(figures)));
        if (!last().tips().isEmpty()) {
            sections.addAll(List.of(
                    Html.heading((last().tips().size() > MOST_ROWS ? "The most loaded tips" : "Tips")
                            + after(summary.time())),
                    tips()));
        }
        if (!run.probes.isEmpty()) {
            sections.addAll(probes());
        }
        sections.add(Html.heading("Fields, " + run.grid.extent(units.length())));
        if (run.ground.isHeated()) {
            sections.add(pictures(
                    "Temperature", units.temperature(), point -> run.input.initialTemperature() + point.warming()));
        }
        sections.add(pictures(
                "Greatest principal stress",
                units.stress(),
                point -> point.stress().greatest()));
        return sections;
    }

    private Html sketch() {
        Sketch sketch = new Sketch("Cracks" + after(summary.time()), units.length());
        String linings = run.input.openings().orElse(List.of()).stream()
                .flatMap(opening -> opening.linings().orElse(List.of()).stream())
                .flatMap(lining -> lining.name().stream())
                .distinct()
                .limit(3)
                .collect(Collectors.joining(", "));
        run.problem
                .outlines()
                .forEach(outline -> sketch.outline(linings.isEmpty() ? "walls" : "outlines: " + linings, outline));
        sketch.lines(
                        "new",
                        Sketch.chains(last().faces()).stream()
                                .filter(any -> run.input.growth().isPresent() || summary.newCracks() > 0)
                                .toList())
                .lines(
                        "given",
                        run.ground.cracks().stream().map(Ground.Crack::points).toList());
        sketch.lines(
                "line sources",
                run.ground.sources().stream()
                        .filter(source -> !source.from().equals(source.to()))
                        .map(source -> List.of(source.from(), source.to()))
                        .toList());
        return sketch.dots(
                        "sources",
                        run.ground.sources().stream()
                                .filter(source -> source.from().equals(source.to()))
                                .map(Ground.Source::from)
                                .toList())
                .dots("probes", List.copyOf(run.probes.values()))
                .toHtml();
    }

    private Html tips() {
        return Html.table(
                List.of("tip", "place", units.intensity().label("K_I"), "K_II", "F; it grows from 1", "towards [deg]"),
                last().tips().stream()
                        .sorted(Comparator.comparingDouble(
                                tip -> -tip.kink().map(Kink::criterion).orElse(tip.k1())))
                        .limit(MOST_ROWS)
                        .map(tip -> List.of(
                                Integer.toString(tip.number()),
                                units.place(tip.place()),
                                Figures.of(units.intensity().fromSi(tip.k1())),
                                Figures.of(units.intensity().fromSi(Math.rint(tip.k2()))),
                                Figures.of(tip.kink().map(Kink::criterion).orElse(Double.NaN), 3),
                                Figures.of(tip.kink()
                                        .map(kink -> Math.rint(Math.toDegrees(kink.angle())) + 0)
                                        .orElse(Double.NaN))))
                        .toList());
    }

    private LinePlot inTime(String name, Unit unit) {
        return new LinePlot(name, units.time().label("Time"), unit.label(name));
    }

    private List<Html> probes() {
        List<String> names = List.copyOf(run.probes.keySet());
        List<Html> parts = new ArrayList<>(List.of(
                Html.heading("Probes" + after(summary.time())),
                Html.table(
                        List.of(
                                "probe",
                                units.temperature().label("temperature"),
                                units.stress().label("stress xx"),
                                "yy",
                                "xy",
                                units.opening().label("displacement x"),
                                "y"),
                        IntStream.range(0, Math.min(MOST_ROWS, names.size()))
                                .mapToObj(i -> {
                                    Equilibrium.Point point = last().probes().get(i);
                                    return Stream.concat(
                                                    Stream.of(names.get(i)),
                                                    DoubleStream.of(
                                                                    units.temperature()
                                                                            .fromSi(run.input.initialTemperature()
                                                                                    + point.warming()),
                                                                    units.stress()
                                                                            .fromSi(Math.rint(point.stress()
                                                                                    .xx())),
                                                                    units.stress()
                                                                            .fromSi(Math.rint(point.stress()
                                                                                    .yy())),
                                                                    units.stress()
                                                                            .fromSi(Math.rint(point.stress()
                                                                                    .xy())),
                                                                    units.opening()
                                                                            .fromSi(Math.rint(1e10
                                                                                            * point.displacement()
                                                                                                    .x())
                                                                                    / 1e10),
                                                                    units.opening()
                                                                            .fromSi(Math.rint(1e10
                                                                                            * point.displacement()
                                                                                                    .y())
                                                                                    / 1e10))
                                                            .mapToObj(value -> Figures.of(value + 0)))
                                            .toList();
                                })
                                .toList())));
        if (run.frames.size() > 1) {
            parts.add(Html.grid(Stream.concat(
                            Stream.of(history(
                                            "Temperature",
                                            units.temperature(),
                                            point -> run.input.initialTemperature() + point.warming()))
                                    .filter(any -> run.ground.isHeated()),
                            Stream.of(history(
                                    "Greatest principal stress",
                                    units.stress(),
                                    point -> point.stress().greatest())))
                    .toList()));
        }
        return parts;
    }

    private Html history(String name, Unit unit, ToDoubleFunction<Equilibrium.Point> value) {
        LinePlot plot = inTime(name, unit);
        List<String> names = List.copyOf(run.probes.keySet());
        IntStream.range(0, Math.min(LinePlot.MOST_CURVES, names.size()))
                .forEach(i -> plot.dotted(
                        names.get(i),
                        units.time().fromSi(run.frames, frame -> frame.extent().time()),
                        unit.fromSi(
                                run.frames,
                                frame -> value.applyAsDouble(frame.probes().get(i)))));
        return plot.toHtml();
    }

    private Html pictures(String name, Unit unit, ToDoubleFunction<Equilibrium.Point> value) {
        Map<String, double[]> byTime = new LinkedHashMap<>();
        run.pictures.forEach((time, field) -> byTime.put(Figures.of(time, units.time()), unit.fromSi(field, value)));
        return run.grid.pictures(unit.label(name), byTime);
    }
}
