package org.porolith.input;

/**
 * An error or a warning about a key, before it is traced to a line.
 *
 * @param key the dotted path, from the record that makes the remark; empty for that record as a whole
 * @param message what is wrong, and what to do
 */
public record Remark(String key, String message) {
    /** The same remark, seen from the record that holds this one under a key. */
    public Remark under(String parent) {
        return new Remark(parent.isEmpty() || key.isEmpty() ? parent + key : parent + "." + key, message);
    }

    @Override
    public String toString() {
        return key.isEmpty() ? message : key + ": " + message;
    }
}
