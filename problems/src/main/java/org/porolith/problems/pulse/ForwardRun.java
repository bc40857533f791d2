package org.porolith.problems.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.problems.pulse.internal.Decay;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Storage;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.Figures;
import org.porolith.report.Html;

/** Simulates a planned test. */
final class ForwardRun {
    private static final int CELLS = 128;
    private static final int CELLS_WITH_SPHERES = 96;
    private static final int TIMES_PER_DECADE = 20;

    private final Setup setup;
    private final Run run;

    ForwardRun(Setup setup, Run run) {
        this.setup = setup;
        this.run = run;
    }

    Outcome solve() {
        Rig rig = setup.rig;
        Outlook outlook = new Outlook(rig);
        double last = setup.input.times().map(Collections::max).orElse(outlook.duration());
        double early = Math.min(outlook.decayTime, last) / 300;
        List<Double> wanted = setup.input
                .times()
                .orElseGet(() -> Stream.concat(
                                Stream.of(0.0),
                                Arrays.stream(Plots.spread(early, last, TIMES_PER_DECADE))
                                        .boxed())
                        .toList());
        double first = Math.min(
                early, wanted.stream().filter(time -> time > 0).findFirst().orElseThrow());
        Decay decay = new Decay(rig, rig.storage == Storage.UNSTEADY ? CELLS_WITH_SPHERES : CELLS, first, last);
        run.count(decay.work);
        List<Double> times = wanted.stream().filter(time -> time <= decay.end).toList();
        List<Column<Double>> columns = new ArrayList<>(List.of(Column.number("time", "s", time -> time)));
        columns.addAll(Diagnostics.<Double>ofBoth("", "pressure", "Pa", decay::at));
        run.results().write(Setup.PRESSURES, Csv.of(columns, times));
        Diagnostics diagnostics = new Diagnostics(rig, decay);
        run.results()
                .write(
                        Setup.DIAGNOSTICS,
                        Diagnostics.table(times.stream().map(diagnostics::at).toList(), false));

        List<String> answer = new ArrayList<>(outlook.facts(setup.units).stream()
                .map(fact -> fact.name() + ": " + fact.value())
                .toList());
        double end = Math.min(last, decay.end);
        answer.add(
                0,
                "After " + Figures.duration(end) + ", "
                        + Figures.percent(Math.max(0, decay.at(end).difference() / rig.pulse()), 2)
                        + " of the pulse is left between the vessels");
        Supplier<List<Html>> sections = () -> {
            List<Html> all = new ArrayList<>();
            if (end > first) {
                Plots plots = new Plots(setup.units, first, end, decay::at);
                all.addAll(List.of(Html.heading("Pressures"), Html.grid(plots.pressures(Optional.empty()))));
                all.addAll(plots.derivatives(diagnostics, List.of()));
            }
            all.addAll(Assumptions.of(setup, rig));
            return all;
        };
        return new Outcome(
                Summary.of(rig, decay), answer, Html.box(Html.Tone.NEUTRAL, answer), sections, decay.failure);
    }
}
