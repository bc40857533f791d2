package org.porolith.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porolith.fem.Statistics;

/** The {@code run} part of {@code summary.json}. Counts and times add up over the simulations of the run. */
record RunRecord(
        String version,
        int format,
        Status status,
        Optional<String> message,
        List<String> warnings,
        String solver,
        int unknowns,
        int steps,
        int rejectedSteps,
        int factorizations,
        int solves,
        long iterations,
        Seconds seconds) {

    /** Of the result files as a whole. */
    private static final int FORMAT = 1;

    private static final String NO_SOLVER = "none";

    enum Status {
        DONE,
        FAILED
    }

    record Seconds(
            double assembly,
            double analysis,
            double factorization,
            double solve,
            double recovery,
            double other,
            double total) {}

    static RunRecord of(List<Statistics> work, Optional<String> failure, List<String> warnings, double total) {
        List<ToDoubleFunction<Statistics.Seconds>> phases = List.of(
                Statistics.Seconds::assembly,
                Statistics.Seconds::analysis,
                Statistics.Seconds::factorization,
                Statistics.Seconds::solve,
                Statistics.Seconds::recovery);
        double[] spent = phases.stream()
                .mapToDouble(phase -> milliseconds(work.stream()
                        .map(Statistics::seconds)
                        .mapToDouble(phase)
                        .sum()))
                .toArray();
        double other = milliseconds(total - Arrays.stream(spent).sum());
        return new RunRecord(
                Job.version(),
                FORMAT,
                failure.isEmpty() ? Status.DONE : Status.FAILED,
                failure,
                warnings,
                work.stream().map(Statistics::solver).findFirst().orElse(NO_SOLVER),
                work.stream().mapToInt(Statistics::unknowns).findFirst().orElse(0),
                work.stream().mapToInt(Statistics::steps).sum(),
                work.stream().mapToInt(Statistics::rejectedSteps).sum(),
                work.stream().mapToInt(Statistics::factorizations).sum(),
                work.stream().mapToInt(Statistics::solves).sum(),
                work.stream().mapToLong(Statistics::iterations).sum(),
                new Seconds(spent[0], spent[1], spent[2], spent[3], spent[4], other, milliseconds(total)));
    }

    String inWords() {
        if (solver.equals(NO_SOLVER)) {
            return String.format(Locale.ROOT, "%.1f s", seconds.total());
        }
        return String.format(
                Locale.ROOT,
                "%,d unknowns, %,d %s, %.1f s (%s)",
                unknowns,
                steps,
                steps == 1 ? "step" : "steps",
                seconds.total(),
                solver);
    }

    private static double milliseconds(double seconds) {
        return Math.round(seconds * 1000) / 1000.0;
    }
}
