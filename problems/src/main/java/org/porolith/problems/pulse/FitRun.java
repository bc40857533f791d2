package org.porolith.problems.pulse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.porolith.fem.solver.SolveFailure;
import org.porolith.input.Remark;
import org.porolith.problems.Outcome;
import org.porolith.problems.Run;
import org.porolith.problems.pulse.internal.Pair;
import org.porolith.problems.pulse.internal.Rig;
import org.porolith.problems.pulse.internal.Variable;
import org.porolith.report.Column;
import org.porolith.report.Csv;
import org.porolith.report.Figures;

/** Fits a record, and writes what it shows. */
final class FitRun {
    /** A residual of this many times the scatter is no noise. */
    private static final double STRAY = 8;

    private record Row(double time, Pair model, Pair measured) {}

    private final Setup setup;
    private final Run run;
    private final Recording record;

    FitRun(Setup setup, Run run) {
        this.setup = setup;
        this.run = run;
        record = setup.recording.orElseThrow();
    }

    Outcome solve() {
        try {
            return describe(new Candidates(setup, run));
        } catch (SolveFailure failure) {
            return Outcome.failed("Nothing was fitted.", String.valueOf(failure.getMessage()));
        }
    }

    private Outcome describe(Candidates candidates) {
        Fit fit = candidates.chosen;
        Rig rig = fit.rig();
        Map<Variable, double[]> shifts = fit.shifts(setup.halfWidths());
        Map<Variable, Fit.Estimate> estimates = fit.estimates(shifts);
        run.count(fit.model().fine().work);
        List<Column<Row>> columns = new ArrayList<>(List.of(Column.number("time", "s", Row::time)));
        columns.addAll(Diagnostics.ofBoth("", "pressure", "Pa", Row::model));
        columns.addAll(Diagnostics.ofBoth("measured_", "pressure", "Pa", Row::measured));
        run.results()
                .write(
                        Setup.PRESSURES,
                        Csv.streamed(
                                columns,
                                () -> IntStream.range(0, record.rows())
                                        .mapToObj(i -> new Row(
                                                record.times[i], fit.model().at(record.times[i]), record.at(i)))));
        Diagnostics diagnostics = new Diagnostics(rig, fit.model().fine());
        List<Diagnostics.Row> slopes = diagnostics.beside(record);
        run.results().write(Setup.DIAGNOSTICS, Diagnostics.table(slopes, true));
        warn(candidates, estimates);

        Classical classical = Classical.of(rig, record);
        Map<String, Fit.Estimate> values = new LinkedHashMap<>();
        estimates.forEach((variable, estimate) -> values.put(variable.key(), estimate));
        Map<String, Summary.Candidate> models = new LinkedHashMap<>();
        candidates.fits.forEach((storage, one) -> models.put(
                storage.name().toLowerCase(Locale.ROOT),
                new Summary.Candidate(candidates.excessOf(one), one.rig().get(Variable.PERMEABILITY))));
        Summary summary = Summary.of(rig, fit.model().fine())
                .with(
                        values,
                        new Summary.Used(record.rows(), record.startTime),
                        fit.scatter(),
                        classical,
                        Optional.of(models).filter(all -> all.size() > 1));
        FitReport report = new FitReport(setup, candidates, estimates, shifts, classical);
        List<String> answer = new ArrayList<>(report.answer());
        PulsePlan.detected(record).forEach(fact -> answer.add(fact.name() + ": " + fact.value()));
        return new Outcome(
                summary, answer, report.lead(), () -> report.sections(diagnostics, slopes), Optional.empty());
    }

    private void warn(Candidates candidates, Map<Variable, Fit.Estimate> estimates) {
        Fit fit = candidates.chosen;
        Scatter scatter = fit.scatter();
        estimates.forEach((variable, estimate) -> {
            if (!estimate.determined()) {
                run.warn(new Remark(
                        "fit",
                        "the record does not determine " + variable.key()
                                + "; give it a value from elsewhere, and hold it"));
            }
        });
        if (fit.isPoor()) {
            run.warn(
                    new Remark(
                            "record",
                            "the model misses the record by " + Figures.percent(fit.misfit(), 2)
                                    + " of the pulse, which is no noise, so the interval may be too narrow; look for a leak, a thermal transient, wrong volumes or another storage model"));
        }
        if (candidates.fits.size() > 1 && fit.rig().storage.hasMatrix()) {
            run.warn(new Remark(
                    "sorption.model", "a leak looks like slow sorption; a blank run on a solid plug tells them apart"));
        }
        IntStream.range(0, record.rows())
                .filter(row -> {
                    Pair off = fit.model().at(record.times[row]).plus(-1, record.at(row));
                    return Math.abs(off.difference()) > STRAY * scatter.rmsDifference()
                            || Math.abs(off.mean()) > STRAY * scatter.rmsMean();
                })
                .findFirst()
                .ifPresent(row -> run.warn(new Remark(
                        "record",
                        record.locate(
                                        row,
                                        "this row lies far off the fit; if it is a spike or was cut short, remove it")
                                .toString())));
    }
}
