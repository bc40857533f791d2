package org.porolith.problems.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.porolith.fem.Stepping;
import org.porolith.input.Spelling;
import org.porolith.input.Unit;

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

    /** An SI value as a case would give it, in a unit and to some digits. */
    public static String rounded(double si, Unit unit, int digits) {
        return exact(new BigDecimal(unit.fromSi(si))
                        .round(new MathContext(digits))
                        .doubleValue()) + " " + unit;
    }
}
