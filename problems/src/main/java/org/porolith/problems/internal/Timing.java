package org.porolith.problems.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.porolith.fem.model.History;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Schedule;
import org.porolith.problems.Progress;
import org.porolith.report.Figures;

/** Output times, and tables in time. */
public final class Timing {
    private static final int MAX_TIMES = 1000;
    private static final double MAX_FIXED_STEPS = 1e5;

    private Timing() {}

    /** Notes what is wrong with the output times. */
    public static void checkTimes(Rules rules, List<Double> times) {
        rules.require(
                !times.isEmpty() && times.size() <= MAX_TIMES,
                "times",
                "give from 1 to " + MAX_TIMES + " output times");
        checkOrder(rules, times);
    }

    /** Notes those that do not increase. */
    public static void checkOrder(Rules rules, List<Double> times) {
        for (int i = 1; i < times.size(); i++) {
            rules.require(
                    times.get(i) > times.get(i - 1) * (1 + 1e-9),
                    "times." + i,
                    "times must increase, but this one is not after the one before it");
        }
    }

    /** Notes a fixed step that is too short for a run that ends at a time in s. */
    public static void checkStep(Rules rules, Optional<Double> step, double end) {
        rules.require(
                step.map(given -> end / given <= MAX_FIXED_STEPS).orElse(true),
                "time_step",
                "the run would take more than " + Figures.of(MAX_FIXED_STEPS) + " steps; lengthen it, or leave it out");
    }

    /** A table in time as the kernel takes it, with each value turned into SI. */
    public static History history(Schedule schedule, ToDoubleFunction<Quantity> si) {
        return History.table(
                schedule.rows().stream().mapToDouble(Schedule.Row::time).toArray(),
                schedule.rows().stream()
                        .map(Schedule.Row::value)
                        .mapToDouble(si)
                        .toArray());
    }

    /** Says how far a run has come. Steps grow on the way to each output, so the root of the time is the fairer share. */
    public static void report(Progress progress, List<Double> times, int done, double time) {
        double from = done == 0 ? 0 : times.get(done - 1);
        double share = Math.sqrt((time - from) / (times.get(done) - from));
        progress.report((done + share) / times.size(), "t = " + Figures.duration(time));
    }
}
