package org.porolith.problems.internal;

import java.util.Optional;
import org.porolith.fem.Stepping;

/** A case that steps the kernel through time. */
public interface TimeKeys {
    /** {@code time_scheme}. */
    Optional<TimeScheme> timeScheme();

    /** {@code time_step}, in s. */
    Optional<Double> timeStep();

    /** {@code time_tolerance}. */
    Optional<Double> timeTolerance();

    /** {@code stabilization}. */
    Optional<Stabilization> stabilization();

    /** The steps that the keys ask for. */
    default Stepping stepping() {
        return stepping(timeStep());
    }

    /** Those of a case that is stepped from outside: fixed steps of a length in s, unless the keys ask for others. */
    default Stepping steppingBy(double usual) {
        return stepping(timeTolerance().isPresent() ? timeStep() : timeStep().or(() -> Optional.of(usual)));
    }

    private Stepping stepping(Optional<Double> step) {
        Stepping adaptive = timeScheme()
                .map(TimeScheme::stepping)
                .orElse(Stepping.sdirk())
                .withTolerance(timeTolerance().orElse(Stepping.DEFAULT_TOLERANCE));
        return step.map(adaptive::withStep).orElse(adaptive);
    }

    /** Notes those that have no effect. The reason is given where nothing diffuses. */
    default void warnOfUnused(Doubts doubts, boolean diffuses, boolean isLinear, boolean yields, String reason) {
        doubts.when(!diffuses && stabilization().isPresent(), "stabilization", reason);
        doubts.when(!diffuses && timeScheme().isPresent(), "time_scheme", reason);
        doubts.when(!diffuses && isLinear && timeStep().isPresent(), "time_step", reason);
        doubts.when(
                !yields
                        && timeTolerance().isPresent()
                        && (!diffuses || timeStep().isPresent()),
                "time_tolerance",
                diffuses ? "unused, because time_step is given" : reason);
    }
}
