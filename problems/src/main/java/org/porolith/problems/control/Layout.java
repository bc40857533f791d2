package org.porolith.problems.control;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.porolith.input.Rules;
import org.porolith.input.Spelling;

/**
 * The signals of a plant.
 *
 * @param states empty if they have no names
 */
record Layout(List<Channel> inputs, List<Channel> outputs, List<String> states) {
    static final int MOST_SIGNALS = 50;
    static final int MOST_STATES = 200;
    private static final String NAME =
            "(?!step$|time$|input_target$|estimation_error$|.*_set_point$|.*_estimate$)\\p{L}[\\p{L}\\p{N}_-]{0,59}";

    Layout {
        Rules rules = new Rules();
        check(rules, "inputs", Channel.names(inputs), List.of());
        check(rules, "outputs", Channel.names(outputs), Channel.names(inputs));
        check(rules, "states", states, Channel.names(inputs));
        rules.require(
                        !inputs.isEmpty() && inputs.size() <= MOST_SIGNALS,
                        "inputs",
                        "name from 1 to " + MOST_SIGNALS + " inputs")
                .require(
                        !outputs.isEmpty() && outputs.size() <= MOST_SIGNALS,
                        "outputs",
                        "name from 1 to " + MOST_SIGNALS + " outputs")
                .require(states.size() <= MOST_STATES, "states", "there may be at most " + MOST_STATES + " states")
                .enforce();
    }

    private static void check(Rules rules, String key, List<String> names, List<String> taken) {
        Set<String> seen = new HashSet<>(taken);
        for (String name : names) {
            rules.require(
                            name.matches(NAME),
                            key,
                            Spelling.quote(name)
                                    + " cannot be a name: use a letter, then letters, digits, _ or -, and nothing that loop.csv calls a column of its own")
                    .require(
                            seen.add(name),
                            key,
                            Spelling.quote(name) + " is used twice; give each signal its own name");
        }
    }

    static Layout of(List<String> inputs, List<String> outputs, List<String> states) {
        return new Layout(
                inputs.stream().map(Channel::plain).toList(),
                outputs.stream().map(Channel::plain).toList(),
                states);
    }

    static List<String> numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + "_" + i).toList();
    }

    /** The place of a name that was written under a key. */
    static int indexOf(String name, List<String> names, String key) {
        return names.indexOf(names.contains(name) ? name : Shapes.under(key, () -> Spelling.choose(name, names)));
    }

    Layout withStates(List<String> others) {
        return new Layout(inputs, outputs, others);
    }

    void requireSingle() {
        new Rules()
                .require(
                        inputs.size() == 1 && outputs.size() == 1,
                        "",
                        "this takes one input and one output, and the plant has " + inputs.size() + " and "
                                + outputs.size())
                .enforce();
    }
}
