package org.porolith.input;

import java.util.List;
import java.util.Optional;

/** A piece of a YAML document that remembers where it was written. */
sealed interface Node {
    Place place();

    /** What this node is, for "found ..." in a message. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return scalar.isNull() ? "no value" : Spelling.quote(scalar.text());
        }
        return this instanceof Sequence ? "a list" : "keys and values";
    }

    /** A line of a file, counted from 1; or a command-line option, with line 0. */
    record Place(String source, int line) {
        Finding finding(String key, String message) {
            return new Finding(source, line, key, message);
        }
    }

    record Scalar(Place place, String text, boolean quoted) implements Node {
        boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }
    }

    record Sequence(Place place, List<Node> items) implements Node {}

    record Entry(Place place, String key, Node value) {}

    record Mapping(Place place, List<Entry> entries) implements Node {
        Optional<Entry> find(String key) {
            return entries.stream().filter(entry -> entry.key().equals(key)).findFirst();
        }
    }
}
