package org.porolith.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.porolith.input.Spelling;

/** A piece of a page. It can be made only from text, which is escaped, and from other pieces. */
public final class Html {
    /** The colour of a box. */
    public enum Tone {
        NEUTRAL,
        GOOD,
        CAUTION,
        BAD
    }

    private final String markup;

    Html(String markup) {
        this.markup = markup;
    }

    /** A whole page, which needs no network and runs no script. */
    public static String page(String title, List<Html> body) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + element("title", title) + "\n<style>\n" + style() + "</style>\n</head>\n<body>\n"
                + element("h1", title) + "\n" + join(body) + "</body>\n</html>\n";
    }

    /** The heading of a section. */
    public static Html heading(String text) {
        return new Html(element("h2", text));
    }

    /** A paragraph. */
    public static Html paragraph(String text) {
        return new Html(element("p", text));
    }

    /** A coloured box with a headline, and a paragraph for each line. */
    public static Html box(Tone tone, String headline, List<String> lines) {
        return new Html("<div class=\"box " + Spelling.choice(tone) + "\">" + element("strong", headline)
                + join(lines.stream().map(Html::paragraph).toList()) + "</div>");
    }

    /** The same, with the first line as its headline. */
    public static Html box(Tone tone, List<String> lines) {
        return box(tone, lines.get(0), lines.subList(1, lines.size()));
    }

    /** A table; it has no header row if the header is empty. */
    public static Html table(List<String> header, List<List<String>> rows) {
        return new Html("<div class=\"table\"><table>\n" + (header.isEmpty() ? "" : row("th", header))
                + rows.stream().map(cells -> row("td", cells)).collect(Collectors.joining()) + "</table></div>");
    }

    /** Text with its spaces and lines kept. */
    public static Html listing(String text) {
        return new Html(element("pre", text));
    }

    /** A piece that is folded away until its label is clicked. */
    public static Html folded(String label, Html content) {
        return new Html("<details>" + element("summary", label) + content.markup + "</details>");
    }

    /** Figures side by side, where there is room. */
    public static Html grid(List<Html> figures) {
        return new Html("<div class=\"figures\">\n" + join(figures) + "</div>");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    static String escape(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String join(List<Html> pieces) {
        return pieces.stream().map(piece -> piece.markup + "\n").collect(Collectors.joining());
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
