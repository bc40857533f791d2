package org.porolith.problems.internal;

import java.util.function.Function;
import org.porolith.problems.Outcome;
import org.porolith.problems.Plan;
import org.porolith.problems.Run;
import org.porolith.problems.Task;

/**
 * A task that keeps no checkpoint.
 *
 * @param plan what it will do
 * @param solving what does it
 */
public record PlannedTask(Plan plan, Function<Run, Outcome> solving) implements Task {
    @Override
    public Outcome run(Run run) {
        return solving.apply(run);
    }
}
