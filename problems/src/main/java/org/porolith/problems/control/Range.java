package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.control.Bounds;
import org.porolith.input.Key;
import org.porolith.input.Quantity;
import org.porolith.input.Rules;

/** The limits on one signal. */
record Range(
        @Key(help = "the least value", anyUnit = true) Optional<Quantity> min,
        @Key(help = "the greatest", anyUnit = true) Optional<Quantity> max,

        @Key(help = "for an input: the most that it may change in a sample", anyUnit = true)
        Optional<Quantity> maxMove) {

    /** Those on some channels, of which only so many may have their moves limited. */
    static Bounds on(Map<String, Range> written, List<Channel> channels, int moving) {
        Bounds none = Bounds.none(channels.size());
        Bounds all = new Bounds(
                Channel.names(channels),
                none.min(),
                none.max().copy(),
                none.maxMove().copy());
        Rules rules = new Rules();
        written.forEach((name, range) -> rules.include(name, () -> {
            int i = Layout.indexOf(name, all.names(), "");
            range.min.ifPresent(given -> all.min().setEntry(i, channels.get(i).level(given, "min")));
            range.max.ifPresent(given -> all.max().setEntry(i, channels.get(i).level(given, "max")));
            range.maxMove.ifPresent(
                    given -> all.maxMove().setEntry(i, channels.get(i).change(given, "max_move")));
            new Rules()
                    .require(all.min().getEntry(i) <= all.max().getEntry(i), "max", "it must not be under min")
                    .require(all.maxMove().getEntry(i) > 0, "max_move", "it must be above 0")
                    .require(range.maxMove.isEmpty() || i < moving, "max_move", "only an input's moves can be limited")
                    .enforce();
        }));
        rules.enforce();
        return all;
    }

    static Bounds part(Bounds all, int first, int count) {
        return new Bounds(
                all.names().subList(first, first + count),
                all.min().getSubVector(first, count),
                all.max().getSubVector(first, count),
                all.maxMove().getSubVector(first, count));
    }

    static boolean isLimited(Bounds bounds, int i) {
        return Double.isFinite(bounds.min().getEntry(i))
                || Double.isFinite(bounds.max().getEntry(i));
    }
}
