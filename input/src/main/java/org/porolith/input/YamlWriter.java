package org.porolith.input;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.porolith.input.Node.Entry;
import org.porolith.input.Node.Mapping;
import org.porolith.input.Node.Scalar;
import org.porolith.input.Node.Sequence;

/** Writes {@link Node}s as YAML that reads back the same: mappings as blocks, lists on one line. */
final class YamlWriter {
    private static final Pattern PLAIN = Pattern.compile("-?[\\p{L}\\d.][\\p{L}\\d .°%^*/()_+-]*(?<! )");

    private YamlWriter() {}

    static String document(Mapping root) {
        StringBuilder out = new StringBuilder();
        block(root, "", out);
        return out.toString();
    }

    private static void block(Mapping mapping, String indent, StringBuilder out) {
        for (Entry entry : mapping.entries()) {
            out.append(indent).append(text(entry.key())).append(':');
            if (entry.value() instanceof Mapping inner && !inner.entries().isEmpty()) {
                out.append('\n');
                block(inner, indent + "  ", out);
            } else {
                out.append(' ').append(flow(entry.value())).append('\n');
            }
        }
    }

    static String flow(Node node) {
        if (node instanceof Sequence sequence) {
            return sequence.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> text(entry.key()) + ": " + flow(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return text(((Scalar) node).text());
    }

    private static String text(String text) {
        if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null") && !text.startsWith("...")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (c != ' ' && c <= 0xFFFF && isInvisible(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return Character.isSpaceChar(c)
                || type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.UNASSIGNED;
    }
}
