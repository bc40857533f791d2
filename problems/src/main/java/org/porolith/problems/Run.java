package org.porolith.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.porolith.fem.Forecast;
import org.porolith.fem.Simulation;
import org.porolith.fem.Statistics;
import org.porolith.fem.Stepping;
import org.porolith.fem.model.Model;
import org.porolith.fem.solver.LinearSolver;
import org.porolith.fem.solver.Solvers;
import org.porolith.input.CaseFile;
import org.porolith.input.Finding;
import org.porolith.input.Remark;
import org.porolith.report.ResultFolder;

/** What a driver works with during one run. */
public final class Run {
    private final CaseFile<?> file;
    private final ResultFolder results;
    private final int threads;
    private final Progress progress;
    private final List<Supplier<Statistics>> work = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    Run(CaseFile<?> file, ResultFolder results, int threads, Progress progress) {
        this.file = file;
        this.results = results;
        this.threads = threads;
        this.progress = progress;
    }

    /** The case file, which knows the units that it was written in. */
    public CaseFile<?> file() {
        return file;
    }

    /** Where the files of the {@link Plan} go. */
    public ResultFolder results() {
        return results;
    }

    /** Where to say how far the run has come. */
    public Progress progress() {
        return progress;
    }

    /** How many threads the run may use. */
    public int threads() {
        return threads;
    }

    /** Adds a warning that only solving could show. It goes to the terminal, the summary and the report. */
    public void warn(Remark remark) {
        warnings.add(file.locate(remark));
    }

    List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** Starts a simulation on the run's threads. Its work is counted in the summary; the first gives the unknowns. */
    public Simulation simulate(Model model, Stepping stepping) {
        return counted(Simulation.of(model, stepping, Solvers.automatic(threads)));
    }

    /** The same for the model of a forecast, with a solver that is made for a number of threads. */
    public Simulation simulate(Forecast forecast, Stepping stepping, IntFunction<LinearSolver> solver) {
        return counted(Simulation.of(forecast, stepping, solver.apply(threads)));
    }

    /** Counts work that was done without {@link #simulate} in the summary. */
    public void count(Statistics done) {
        work.add(() -> done);
    }

    private Simulation counted(Simulation simulation) {
        work.add(simulation::statistics);
        return simulation;
    }

    List<Statistics> statistics() {
        return work.stream().map(Supplier::get).toList();
    }
}
