package org.porolith.problems.internal;

import java.util.Optional;
import org.porolith.fem.Stepping;
import org.porolith.input.Key;
import org.porolith.input.Rules;

/** The {@code time_scheme} of a case: a name, or {@code {theta: 0.667}}. */
public record TimeScheme(
        @Key(help = "the scheme by name; 'time_scheme: NAME' says the same", shorthand = true)
        Optional<Method> method,

        @Key(help = "weight of the end of a step, in place of a name", min = "0.5", max = "1")
        Optional<Double> theta) {

    /** The schemes that have names. */
    public enum Method {
        /** L-stable, of second order. */
        SDIRK,
        /** L-stable, of first order. */
        BACKWARD_EULER
    }

    public TimeScheme {
        new Rules()
                .require(method.isPresent() != theta.isPresent(), "", "write sdirk, backward-euler, or {theta: 0.667}")
                .enforce();
    }

    /** The scheme, with adaptive steps. */
    public Stepping stepping() {
        return theta.map(Stepping::theta)
                .orElseGet(() -> method.orElseThrow() == Method.SDIRK ? Stepping.sdirk() : Stepping.backwardEuler());
    }
}
