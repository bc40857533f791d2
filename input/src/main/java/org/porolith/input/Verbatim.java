package org.porolith.input;

/** A value of any shape that is kept as it was written, for another case to read. */
public final class Verbatim {
    private final Node node;

    Verbatim(Node node) {
        this.node = node;
    }

    /** On one line, as a setting takes it. */
    public String toYaml() {
        return node instanceof Node.Scalar scalar && scalar.isNull() ? "null" : YamlWriter.flow(node);
    }

    /** For people: a single value has no quotes. */
    @Override
    public String toString() {
        return node instanceof Node.Scalar scalar && !scalar.isNull() ? scalar.text() : toYaml();
    }
}
