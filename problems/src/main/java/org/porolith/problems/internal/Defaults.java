package org.porolith.problems.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.porolith.fem.Stepping;
import org.porolith.input.Spelling;

/** The defaults that a driver worked out, for the case as run. */
public final class Defaults {
    private final List<String> settings = new ArrayList<>();

    /** Starts with none. */
    public Defaults() {}

    /** Notes a key's value, unless the case gave one. */
    public void choose(Optional<?> given, String key, Object value) {
        if (given.isEmpty()) {
            settings.add(key + "=" + value);
        }
    }

    /** Notes the scheme and the tolerance. */
    public void chooseStepping(Optional<TimeScheme> scheme, Optional<Double> step, Optional<Double> tolerance) {
        choose(scheme, "time_scheme", Spelling.choice(TimeScheme.Method.SDIRK));
        choose(tolerance.or(() -> step), "time_tolerance", Stepping.DEFAULT_TOLERANCE);
    }

    /** Each as {@code key.path=VALUE}. */
    public List<String> settings() {
        return List.copyOf(settings);
    }

    /** A number with all its digits, so that the case as run gives the same results. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
