package org.porolith.problems.control;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.RealVector;
import org.porolith.input.Rules;

/** The signals that a case gives to some of a plant's channels. */
final class Signals {
    private final Map<Integer, DoubleUnaryOperator> byPlace = new TreeMap<>();

    /** They are levels, or changes. */
    Signals(Map<String, Signal> written, List<Channel> channels, boolean areChanges) {
        Rules rules = new Rules();
        written.forEach((name, signal) -> rules.include(name, () -> {
            int place = Layout.indexOf(name, Channel.names(channels), "");
            rules.require(
                    byPlace.put(place, signal.on(channels.get(place), areChanges)) == null,
                    name,
                    "this signal is given twice; keep one");
        }));
        rules.enforce();
    }

    boolean has(int place) {
        return byPlace.containsKey(place);
    }

    /** All the channels at a time in s; those without a value then are undisturbed. */
    RealVector at(double time, RealVector undisturbed) {
        RealVector values = undisturbed.copy();
        byPlace.forEach((place, signal) -> {
            double value = signal.applyAsDouble(time);
            values.setEntry(place, Double.isNaN(value) ? undisturbed.getEntry(place) : value);
        });
        return values;
    }
}
