package org.porolith.problems.cracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fracture.cracks.CrackFlow;
import org.porolith.fracture.cracks.Stress;
import org.porolith.fracture.cracks.Xy;
import org.porolith.input.Remark;
import org.porolith.input.Unit;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.problems.internal.Timing;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Steps a wet crack through its output times, and describes it. */
final class FlowRun {
    static final String HISTORY = "history.csv";
    static final String PROFILES = "profiles.csv";
    private static final int PLOTTED = 6;

    private record Summary(
            double time,
            double halfLength,
            double fluidFront,
            double wellPressure,
            double wellNetPressure,
            double wellOpening,
            double fluidVolume,
            double injectionRate,
            double k1,
            Optional<Double> fillTime) {}

    private record Reading(double time, CrackFlow.Point point) {}

    private final FlowCase input;
    private final CrackFlow flow;
    private final Run run;
    private final DisplayUnits units;
    private final List<CrackFlow.Moment> outputs = new ArrayList<>();
    private final List<CrackFlow.Moment> steps = new ArrayList<>();
    private final List<List<CrackFlow.Point>> profiles = new ArrayList<>();

    FlowRun(FlowCase input, CrackFlow flow, Run run) {
        this.input = input;
        this.flow = flow;
        this.run = run;
        units = DisplayUnits.of(run.file());
    }

    Outcome solve() {
        Optional<String> failure = Optional.empty();
        Frames frames = new Frames(run.results());
        try {
            for (double time : input.times()) {
                flow.advanceTo(time, moment -> {
                    steps.add(moment);
                    Timing.report(run.progress(), input.times(), outputs.size(), moment.time());
                });
                record(frames);
            }
        } catch (SolveFailure e) {
            failure = Optional.of(e.getMessage());
        }
        run.count(flow.statistics());
        writeTables();
        CrackFlow.Moment last = outputs.isEmpty() ? flow.moment() : outputs.get(outputs.size() - 1);
        if (outputs.stream().anyMatch(moment -> moment.wellPressure() < 0)) {
            run.warn(new Remark(
                    "injection", "the pressure at the well falls below 0, which a real fluid would not bear"));
        }
        if (outputs.stream().anyMatch(moment -> moment.k1() < 0)) {
            run.warn(
                    new Remark(
                            "times",
                            "at some of these the fluid is still running into a nearly shut crack, which the cells do not resolve; take the negative K_I there as 0"));
        }
        List<String> answer = answer(last);
        return new Outcome(
                new Summary(
                        last.time(),
                        last.halfLength(),
                        last.fluidFront(),
                        last.wellPressure(),
                        last.wellNetPressure(),
                        last.wellOpening(),
                        last.fluidVolume(),
                        last.injectionRate(),
                        last.k1(),
                        flow.fillTime()),
                answer,
                Html.box(Html.Tone.NEUTRAL, answer.get(0), answer.subList(1, answer.size())),
                outputs.isEmpty() ? List.of() : sections(),
                failure);
    }

    private void record(Frames frames) {
        CrackFlow.Moment now = flow.moment();
        outputs.add(now);
        profiles.add(flow.profile());
        Grid grid = new Grid(List.of(new Xy(-now.halfLength(), 0), new Xy(now.halfLength(), 0)), 1.6, point -> true);
        double confining = input.confiningPressure();
        frames.add(
                now.time(),
                flow.faces(),
                grid,
                Grid.arrays(grid.sample(flow.stresses()
                        .andThen(
                                change -> new Stress(change.xx() - confining, change.yy() - confining, change.xy())))));
    }

    private void writeTables() {
        run.results()
                .write(
                        HISTORY,
                        Csv.of(
                                List.<Column<CrackFlow.Moment>>of(
                                        Column.number("time", "s", CrackFlow.Moment::time),
                                        Column.number("half_length", "m", CrackFlow.Moment::halfLength),
                                        Column.number("fluid_front", "m", CrackFlow.Moment::fluidFront),
                                        Column.number("well_pressure", "Pa", CrackFlow.Moment::wellPressure),
                                        Column.number("well_net_pressure", "Pa", CrackFlow.Moment::wellNetPressure),
                                        Column.number("well_opening", "m", CrackFlow.Moment::wellOpening),
                                        Column.number("fluid_volume", "m^2", CrackFlow.Moment::fluidVolume),
                                        Column.number("injection_rate", "m^2/s", CrackFlow.Moment::injectionRate),
                                        Column.number("k1", "Pa*m^0.5", CrackFlow.Moment::k1)),
                                outputs));
        run.results()
                .write(
                        PROFILES,
                        Csv.of(
                                List.<Column<Reading>>of(
                                        Column.number("time", "s", Reading::time),
                                        Column.number(
                                                "x", "m", row -> row.point().x()),
                                        Column.number(
                                                "pressure",
                                                "Pa",
                                                row -> row.point().netPressure() + input.confiningPressure()),
                                        Column.number(
                                                "net_pressure",
                                                "Pa",
                                                row -> row.point().netPressure()),
                                        Column.number(
                                                "opening",
                                                "m",
                                                row -> row.point().opening())),
                                IntStream.range(0, outputs.size())
                                        .boxed()
                                        .flatMap(i -> profiles.get(i).stream()
                                                .map(point -> new Reading(
                                                        outputs.get(i).time(), point)))
                                        .toList()));
    }

    private List<String> answer(CrackFlow.Moment last) {
        List<String> lines = new ArrayList<>(List.of(
                "After " + Figures.of(last.time(), units.time()) + " each wing is "
                        + Figures.of(last.halfLength(), units.length()) + " long"
                        + (last.fluidFront() < last.halfLength()
                                ? ", and wet for " + Figures.of(last.fluidFront(), units.length())
                                : ""),
                "At the well it is open by " + Figures.of(last.wellOpening(), units.opening())
                        + ", under a net pressure of " + Figures.of(last.wellNetPressure(), units.stress()) + ".",
                "K_I is " + Figures.of(last.k1(), units.intensity()) + "."));
        flow.fillTime()
                .ifPresent(
                        time -> lines.add("The fluid reached the tip after " + Figures.of(time, units.time()) + "."));
        return lines;
    }

    private List<Html> sections() {
        // A crack from a point starts under a pressure that would dwarf the rest.
        List<CrackFlow.Moment> later = steps.stream()
                .filter(step -> input.crack().isPresent()
                        || step.time() >= 0.1 * input.times().get(0))
                .toList();
        int stride = 1 + later.size() / 1000;
        List<CrackFlow.Moment> shown = IntStream.range(0, later.size())
                .filter(i -> (later.size() - 1 - i) % stride == 0)
                .mapToObj(later::get)
                .toList();
        LinePlot lengths = history("Length", units.length(), shown, "tip", CrackFlow.Moment::halfLength);
        if (shown.get(0).fluidFront() < shown.get(0).halfLength()) {
            lengths.curve(
                    "fluid",
                    DisplayUnits.values(shown, CrackFlow.Moment::time, units.time()),
                    DisplayUnits.values(shown, CrackFlow.Moment::fluidFront, units.length()));
        }
        return List.of(
                Html.heading("In time"),
                Html.grid(Stream.of(
                                lengths,
                                history(
                                        "Net pressure at the well",
                                        units.stress(),
                                        shown,
                                        "",
                                        CrackFlow.Moment::wellNetPressure),
                                history(
                                        "Opening at the well",
                                        units.opening(),
                                        shown,
                                        "",
                                        CrackFlow.Moment::wellOpening),
                                history("K_I", units.intensity(), shown, "", CrackFlow.Moment::k1))
                        .map(LinePlot::toHtml)
                        .toList()),
                Html.heading("Along a wing"),
                Html.grid(List.of(
                        profile("Opening", units.opening(), CrackFlow.Point::opening, 1),
                        profile("Net pressure", units.stress(), CrackFlow.Point::netPressure, 0.995))),
                Html.paragraph(
                        "At a moving tip the pressure falls without bound, since the fluid may not lag behind it. The last 0.5 % is not drawn."));
    }

    private LinePlot history(
            String name,
            Unit unit,
            List<CrackFlow.Moment> shown,
            String label,
            ToDoubleFunction<CrackFlow.Moment> value) {
        return new LinePlot(name, units.time().label("Time"), unit.label(name))
                .curve(
                        label,
                        DisplayUnits.values(shown, CrackFlow.Moment::time, units.time()),
                        DisplayUnits.values(shown, value, unit));
    }

    private Html profile(String name, Unit unit, ToDoubleFunction<CrackFlow.Point> value, double share) {
        LinePlot plot = new LinePlot(name, units.length().label("Distance from the well"), unit.label(name));
        IntStream.range(0, PLOTTED)
                .map(i -> i * (outputs.size() - 1) / (PLOTTED - 1))
                .distinct()
                .forEach(i -> {
                    List<CrackFlow.Point> points = profiles.get(i).stream()
                            .filter(point -> point.x() <= share * outputs.get(i).halfLength())
                            .toList();
                    plot.curve(
                            Figures.of(outputs.get(i).time(), units.time()),
                            DisplayUnits.values(points, CrackFlow.Point::x, units.length()),
                            DisplayUnits.values(points, value, unit));
                });
        return plot.toHtml();
    }
}
