package org.porolith.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Cuts the lines of a table into cells. */
final class TableText {
    /** A space stands for any run of them. */
    static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

    /** A cell in quotes may go on over this many lines. */
    private static final int MOST_JOINED = 8;

    /** Spaces, unless a unit in brackets follows or they are inside one. */
    private static final Pattern GAP = Pattern.compile("\\s++(?![\\[(])(?![^\\[(]{0,40}[\\])])");

    /** The cells of a row, stripped, and its first and last lines, counted from 1. */
    record Row(int line, int lastLine, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** A comment, a rule of dashes or no text at all. */
        boolean isBlank() {
            return (cell(0).startsWith("#") && !cell(0).equalsIgnoreCase("#N/A"))
                    || cells.stream().allMatch(cell -> cell.chars().allMatch(c -> "-=:".indexOf(c) >= 0));
        }
    }

    private final List<String> lines;

    TableText(String text) {
        lines = text.lines().toList();
    }

    int lines() {
        return lines.size();
    }

    /** The rows after a line that are not blank. */
    List<Row> rowsAfter(int line, char separator) {
        List<Row> rows = new ArrayList<>();
        for (int next = line + 1; next <= lines.size(); ) {
            Row row = row(next, separator);
            if (!row.isBlank()) {
                rows.add(row);
            }
            next = row.lastLine() + 1;
        }
        return rows;
    }

    /** The row that starts on a line. */
    Row row(int line, char separator) {
        String text = lines.get(line - 1);
        if (separator == ' ') {
            return new Row(line, line, clean(GAP.splitAsStream(text.strip())));
        }
        if (text.contains("\"") && !text.startsWith("#")) {
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            for (int last = line; last <= Math.min(lines.size(), line + MOST_JOINED); last++) {
                try (CSVParser parser = CSVParser.parse(String.join("\n", lines.subList(line - 1, last)), format)) {
                    return new Row(line, last, clean(parser.iterator().next().stream()));
                } catch (IOException | UncheckedIOException unclosed) {
                    // The cell may end on a later line. If none does, the quote is just text.
                }
            }
        }
        return new Row(line, line, clean(Arrays.stream(text.split("\\" + separator, -1))));
    }

    private static List<String> clean(Stream<String> cells) {
        return cells.map(cell -> cell.replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .replace('\n', ' ')
                        .strip())
                .toList();
    }
}
