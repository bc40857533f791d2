package org.porolith.problems.cracks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.fracture.cracks.CrackFlow;
import org.porolith.input.Unit;
import org.porolith.problems.internal.Selection;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Describes the course of a wet crack. */
final class FlowReport {
    private static final int PLOTTED = 6;

    private final FlowRun run;
    private final DisplayUnits units;

    FlowReport(FlowRun run, DisplayUnits units) {
        this.run = run;
        this.units = units;
    }

    List<String> answer(CrackFlow.Moment last) {
        List<String> lines = new ArrayList<>(List.of(
                "After " + Figures.of(last.time(), units.time()) + " each wing is "
                        + Figures.of(last.halfLength(), units.length()) + " long"
                        + (last.fluidFront() < last.halfLength()
                                ? ", and wet for " + Figures.of(last.fluidFront(), units.length())
                                : ""),
                "At the well it is open by " + Figures.of(last.wellOpening(), units.opening())
                        + ", under a net pressure of " + Figures.of(last.wellNetPressure(), units.stress()) + ".",
                "K_I is " + Figures.of(last.k1(), units.intensity()) + "."));
        run.flow
                .fillTime()
                .ifPresent(
                        time -> lines.add("The fluid reached the tip after " + Figures.of(time, units.time()) + "."));
        return lines;
    }

    List<Html> sections() {
        // A crack from a point starts under a pressure that would dwarf the rest.
        List<CrackFlow.Moment> later = run.steps.stream()
                .filter(step -> run.input.crack().isPresent()
                        || step.time() >= 0.1 * run.input.times().get(0))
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
                    units.time().fromSi(shown, CrackFlow.Moment::time),
                    units.length().fromSi(shown, CrackFlow.Moment::fluidFront));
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
                .curve(label, units.time().fromSi(shown, CrackFlow.Moment::time), unit.fromSi(shown, value));
    }

    private Html profile(String name, Unit unit, ToDoubleFunction<CrackFlow.Point> value, double share) {
        LinePlot plot = new LinePlot(name, units.length().label("Distance from the well"), unit.label(name));
        Selection.spread(IntStream.range(0, run.outputs.size()).boxed().toList(), PLOTTED)
                .forEach(i -> {
                    List<CrackFlow.Point> points = run.profiles.get(i).stream()
                            .filter(point ->
                                    point.x() <= share * run.outputs.get(i).halfLength())
                            .toList();
                    plot.curve(
                            Figures.of(run.outputs.get(i).time(), units.time()),
                            units.length().fromSi(points, CrackFlow.Point::x),
                            unit.fromSi(points, value));
                });
        return plot.toHtml();
    }
}
