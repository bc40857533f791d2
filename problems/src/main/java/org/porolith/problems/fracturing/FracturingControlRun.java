package org.porolith.problems.fracturing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.porolith.control.Infeasible;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.fracture.Pkn;
import org.porolith.fracture.Treatment;
import org.porolith.fracture.Treatment.Stage;
import org.porolith.input.Remark;
import org.porolith.input.Spelling;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.problems.fracturing.FracturingControlCase.Method;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.Figures;
import org.porolith.report.Html;
import org.porolith.report.LinePlot;

/** Chooses a schedule, and pumps it into the actual rock. Every error that it reports is the full simulator's. */
final class FracturingControlRun {
    private static final String SCHEDULE = "schedule.csv";
    private static final String REPLAY = "replay.yaml";
    static final List<String> FILES = List.of(SCHEDULE, REPLAY);

    private final FracturingControlCase input;
    private final DisplayUnits units;
    private final Run run;
    private final Brief brief;

    private Optional<ReducedModel> model = Optional.empty();
    private Optional<Feedback.Loop> loop = Optional.empty();

    FracturingControlRun(FracturingControlCase input, DisplayUnits units, Run run) {
        this.input = input;
        this.units = units;
        this.run = run;
        brief = input.brief();
    }

    Outcome solve() {
        try {
            double[] nolte = FixedSchedules.nolte(brief);
            return describe(choose(nolte), plant().pump(nolte));
        } catch (SolveFailure | Infeasible failure) {
            return Outcome.failed("No schedule was found.", String.valueOf(failure.getMessage()));
        }
    }

    /** Only this knows what is actually so. */
    private Well plant() {
        return new Well(brief, input.modulusRatio(), input.padRatio(), Treatment.CELLS);
    }

    private double[] choose(double[] nolte) {
        Method method = input.controller().method();
        if (method == Method.NOLTE) {
            return nolte;
        }
        run.progress().report(0, "finding the best schedule for the expected rock");
        double[] best = FixedSchedules.optimal(brief, nolte, run.threads());
        if (method == Method.OPTIMAL) {
            return best;
        }
        try {
            return controlled(method, best);
        } catch (ReducedModel.Untrainable e) {
            run.warn(new Remark(
                    "controller.method",
                    "there is no feedback, and the best fixed schedule is pumped: it screens out in the expected rock, or in most that it may be,"
                            + " so there is nothing to learn from; use a larger pad or less proppant"));
            return best;
        }
    }

    private double[] controlled(Method method, double[] best) {
        run.progress().report(0.4, "fitting the reduced model");
        model = Optional.of(new ReducedModel(brief, best, run.threads()));
        Feedback feedback = new Feedback(model.get());
        run.progress().report(0.8, "closing the loop");
        Well well = plant();
        loop = Optional.of(feedback.run(
                feedback.guarded(
                        method == Method.MPC
                                ? feedback::predictive
                                : feedback.learned(input.trainingRuns(), input.neighbours(), run.threads())),
                well));
        return loop.get().fractions();
    }

    private Outcome describe(double[] fractions, Well baseline) {
        Pkn actual = brief.pkn()
                .withModulus(input.modulusRatio() * brief.pkn().rock().youngsModulus());
        List<Stage> schedule = brief.schedule(input.padRatio(), fractions);
        FracturingCase.Zones zones = new FracturingCase.Zones(
                brief.target().halfLength(), brief.target().zones());
        JobRun job = new JobRun(actual, schedule, Optional.of(zones), run);
        run.results()
                .write(
                        SCHEDULE,
                        Csv.of(
                                List.<Column<Integer>>of(
                                        Column.count("stage", k -> k),
                                        Column.number(
                                                "concentration",
                                                "kg/m^3",
                                                k -> schedule.get(k).concentration())),
                                IntStream.range(1, schedule.size()).boxed().toList()));
        run.results().write(REPLAY, Replay.of(actual, schedule, brief, run.file(), units));
        DoubleSummaryStatistics steps = IntStream.range(1, schedule.size())
                .mapToDouble(k ->
                        schedule.get(k).concentration() - schedule.get(k - 1).concentration())
                .summaryStatistics();
        if (steps.getMax() > brief.stages().maxStep() * (1 + 1e-6)) {
            run.warn(new Remark(
                    "stages.max_step",
                    "Nolte's schedule does not heed this, and rises by "
                            + Figures.of(steps.getMax(), units.concentration) + " in one stage"));
        }
        if (!job.end.screenOut().occurred() && job.inZones()[zones.count() - 1] == 0) {
            run.warn(
                    new Remark(
                            "target.half_length",
                            "no proppant reaches the last zone, and no concentration can mend that; pump for longer, or aim shorter"));
        }
        JobSummary.Control control = new JobSummary.Control(
                brief.rmsError(job.inZones()),
                steps.getMin(),
                steps.getMax(),
                model.map(ReducedModel::error),
                loop.map(Feedback.Loop::decisionSeconds));
        JobSummary.Baseline nolte = new JobSummary.Baseline(
                brief.rmsError(baseline.zones()), baseline.job().hasScreenedOut());
        JobReport report = new JobReport(job, units, Optional.empty());
        List<String> answer = new ArrayList<>(report.answer());
        answer.addAll(job.end.screenOut().occurred() ? 2 : 0, verdict(control, nolte));

        return new Outcome(
                job.end.with(control, nolte, loop.map(Feedback.Loop::estimate)),
                answer,
                report.lead(answer),
                () -> Stream.concat(
                                report.sections(comparisons(report, job, baseline)).stream(),
                                model.stream().flatMap(own -> modelSection(own).stream()))
                        .toList(),
                job.failure);
    }

    private List<String> verdict(JobSummary.Control control, JobSummary.Baseline nolte) {
        List<String> lines = new ArrayList<>(
                List.of("The zones miss " + Figures.of(brief.target().concentration(), units.concentration) + " by "
                        + concentration(control.rmsError()) + " (root mean square)"));
        if (input.controller().method() != Method.NOLTE) {
            lines.add("Nolte's schedule, in the same rock, "
                    + (nolte.screensOut() ? "screens out." : "misses by " + concentration(nolte.rmsError()) + "."));
        }
        loop.ifPresent(own -> lines.add("The controller's last estimate of Young's modulus is "
                + Figures.of(own.estimate().youngsModulus(), units.modulus, 3)
                + ". One decision took it " + Figures.of(1e3 * own.decisionSeconds(), 2) + " ms."));
        return lines;
    }

    private String concentration(double value) {
        return Figures.of(value, units.concentration, 2);
    }

    private List<Html> comparisons(JobReport report, JobRun job, Well baseline) {
        Method method = input.controller().method();
        String name = method == Method.NOLTE ? "Nolte" : loop.isEmpty() ? "optimal" : Spelling.choice(method);
        double target = units.concentration.fromSi(brief.target().concentration());
        double length = units.length.fromSi(brief.target().halfLength());
        double[] middles = IntStream.range(0, brief.target().zones())
                .mapToDouble(zone -> length * (zone + 0.5) / brief.target().zones())
                .toArray();
        LinePlot along = report.concentrations(name);
        LinePlot zones = new LinePlot(
                        "The same, as the mean of each zone",
                        units.length.label("Distance from the well"),
                        units.concentration.label("Concentration"))
                .dotted(name, middles, units.concentration.fromSi(job.inZones()));
        if (method != Method.NOLTE) {
            report.withProfile(along, "Nolte", baseline.job().profile());
            zones.dotted("Nolte", middles, units.concentration.fromSi(baseline.zones()));
        }
        return Stream.of(along, zones)
                .map(plot -> plot.limit("target", new double[] {0, length}, new double[] {target, target})
                        .toHtml())
                .toList();
    }

    private List<Html> modelSection(ReducedModel own) {
        double[] simulated = units.concentration.fromSi(own.simulated);
        double[] ends = {StatUtils.min(simulated), StatUtils.max(simulated)};
        return List.of(
                Html.heading("The reduced model"),
                Html.paragraph("On " + simulated.length / brief.target().zones()
                        + " jobs that it was not fitted to, it misses the final zones by " + concentration(own.error())
                        + " (root mean square)."),
                Html.grid(List.of(new LinePlot(
                                "Each zone's departure from the expected job",
                                units.concentration.label("Full simulator"),
                                units.concentration.label("Reduced model"))
                        .guide("", ends, ends)
                        .dots("", simulated, units.concentration.fromSi(own.predicted))
                        .toHtml())));
    }
}
