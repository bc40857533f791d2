package org.porolith.problems.borehole;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The driver's part of {@code summary.json}: the window and the worst failure over all output times, the last yielded zone, and each time. */
record Summary(
        Optional<MudWindow> mudWindow,
        Optional<Moment.Failure> failure,
        Optional<YieldedZone> yieldedZone,
        List<Moment> times) {
    /** A run that stopped early has no answer over all times: a later one might have narrowed it. */
    static Summary of(Setup site, List<Moment> moments) {
        List<Moment> whole = moments.size() == site.times.size() ? moments : List.of();
        return new Summary(
                whole.stream().flatMap(moment -> moment.mudWindow().stream()).reduce((a, b) -> a.and(b, site)),
                worst(whole).flatMap(Moment::failure),
                whole.stream().flatMap(moment -> moment.yieldedZone().stream()).reduce((earlier, later) -> later),
                List.copyOf(moments));
    }

    /** The time of the highest failure index or, without a strength, of the most plastic strain or hoop compression. */
    static Optional<Moment> worst(List<Moment> moments) {
        return moments.stream()
                .max(Comparator.comparingDouble(moment -> moment.failure()
                        .map(Moment.Failure::index)
                        .or(() -> moment.yieldedZone().map(YieldedZone::maxEquivalentPlasticStrain))
                        .orElse(-moment.minEffectiveHoopStress().value())));
    }
}
