package org.porolith.input;

/**
 * An error or a warning, traced to its place.
 *
 * @param source the file, or the command-line option
 * @param line counted from 1; 0 if there is none
 * @param key the dotted path; empty if there is none
 * @param message what is wrong, and what to do
 */
public record Finding(String source, int line, String key, String message) {
    /** As {@code file:line: key: message}, with no control characters that could drive a terminal. */
    @Override
    public String toString() {
        String text = source + (line > 0 ? ":" + line : "") + ": " + new Remark(key, message);
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Without its place in a file. */
    public Remark remark() {
        return new Remark(key, message);
    }
}
