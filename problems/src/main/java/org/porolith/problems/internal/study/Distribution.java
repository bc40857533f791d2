package org.porolith.problems.internal.study;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;
import org.porolith.input.Unit;

/** How one input is drawn. */
record Distribution(
        @Key(help = "Gauss's") Optional<Normal> normal,
        @Key(help = "even between two values") Optional<Span> uniform,
        @Key(help = "even in the logarithm") Optional<Span> logUniform) {
    private static final NormalDistribution STANDARD = new NormalDistribution();

    record Normal(
            @Key(help = "in the unit of the key", anyUnit = true)
            Quantity mean,

            @Key(help = "the standard deviation", anyUnit = true, difference = true)
            Quantity deviation,

            @Key(help = "nothing below this is drawn", anyUnit = true)
            Optional<Quantity> min,

            @Key(help = "nor above this", anyUnit = true) Optional<Quantity> max) {
        Normal {
            Rules rules = new Rules().require(deviation.si() > 0, "deviation", "it must be positive");
            Map.of("deviation", Optional.of(deviation), "min", min, "max", max)
                    .forEach((key, value) -> value.ifPresent(given -> requireLike(rules, key, given, mean)));
            rules.enforce();
            rules.require(
                            below(max, 1, mean, deviation) - below(min, 0, mean, deviation) > 1e-6,
                            "min",
                            "min and max leave almost nothing to draw")
                    .enforce();
        }

        private static double below(Optional<Quantity> bound, double otherwise, Quantity mean, Quantity deviation) {
            return bound.map(given -> STANDARD.cumulativeProbability((given.si() - mean.si()) / deviation.si()))
                    .orElse(otherwise);
        }

        double at(double share) {
            double from = below(min, 0, mean, deviation);
            return mean.si()
                    + deviation.si()
                            * STANDARD.inverseCumulativeProbability(
                                    from + share * (below(max, 1, mean, deviation) - from));
        }
    }

    record Span(
            @Key(help = "the least value", anyUnit = true) Quantity min,
            @Key(help = "the greatest", anyUnit = true) Quantity max) {
        Span {
            Rules rules = new Rules();
            requireLike(rules, "max", max, min);
            rules.enforce();
            rules.require(max.si() > min.si(), "max", "it must be above min").enforce();
        }
    }

    Distribution {
        new Rules()
                .require(
                        Stream.of(normal, uniform, logUniform)
                                        .filter(Optional::isPresent)
                                        .count()
                                == 1,
                        "",
                        "give one of normal, uniform and log_uniform")
                .require(
                        logUniform.map(span -> span.min().si() > 0).orElse(true),
                        "log_uniform.min",
                        "it must be positive")
                .enforce();
    }

    private static void requireLike(Rules rules, String key, Quantity value, Quantity other) {
        rules.require(
                value.unit().measuresSameAs(other.unit()),
                key,
                "this has another dimension than the values beside it; give each its unit");
    }

    /** That in which the drawn values are written. */
    Unit unit() {
        return normal.map(Normal::mean)
                .orElseGet(() -> uniform.or(this::logUniform).orElseThrow().min())
                .unit();
    }

    /** The value in that unit which a share of all lie below. */
    double at(double share) {
        return unit().fromSi(normal.map(given -> given.at(share))
                .or(() -> uniform.map(span ->
                        span.min().si() + share * (span.max().si() - span.min().si())))
                .orElseGet(() -> logUniform
                        .map(span -> span.min().si()
                                * StrictMath.pow(span.max().si() / span.min().si(), share))
                        .orElseThrow()));
    }
}
