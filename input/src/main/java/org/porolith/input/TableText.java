package org.porolith.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Cuts the lines of a table into cells. */
final class TableText {
    /** In the order that they are tried in. */
    enum Separator {
        TABS('\t'),
        SEMICOLONS(';'),
        COMMAS(','),
        BARS('|'),
        SPACES(' ');

        final char mark;

        Separator(char mark) {
            this.mark = mark;
        }
    }

    /** What a spreadsheet saves in place of a value. It starts as a comment does. */
    static final Pattern SPREADSHEET_ERROR = Pattern.compile("(?i)#(?:N/?[AV]|[\\w/]+[!?])");

    /** A cell in quotes may go on over this many lines. */
    private static final int MOST_JOINED = 8;

    /** A longer line is no row of a table, and is not looked into. */
    private static final int LONGEST_LINE = 100_000;

    /** The cells of a row, stripped, and its first and last lines, counted from 1. */
    record Row(int line, int lastLine, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** A comment, a rule of dashes or no text at all. */
        boolean isBlank() {
            String first = cell(0);
            if (!first.isEmpty() && Character.isDigit(first.charAt(0))) {
                return false;
            }
            return (first.startsWith("#") && !SPREADSHEET_ERROR.matcher(first).matches())
                    || cells.stream().allMatch(cell -> cell.chars().allMatch(c -> "-=:".indexOf(c) >= 0));
        }
    }

    private final String text;
    /** Where each line starts, and where one more would. */
    private final int[] starts;

    TableText(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int at = 0; at < text.length(); ) {
            int end = text.indexOf('\n', at);
            at = (end < 0 ? text.length() : end) + 1;
            found.add(at);
        }
        starts = found.build().toArray();
    }

    int lines() {
        return starts.length - 1;
    }

    /** A line, counted from 1. */
    String line(int line) {
        return text.substring(starts[line - 1], Math.min(starts[line] - 1, starts[line - 1] + LONGEST_LINE));
    }

    /** The rows of numbers that are not blank. */
    Stream<Row> rows(TableLayout layout) {
        Row none = new Row(0, layout.after(), List.of());
        return Stream.iterate(
                        none,
                        row -> row.line() <= layout.last(),
                        row -> row.lastLine() < layout.last()
                                ? row(row.lastLine() + 1, layout.separator())
                                : new Row(layout.last() + 1, 0, List.of()))
                .filter(row -> !row.isBlank());
    }

    /** The row that starts on a line. */
    Row row(int line, Separator separator) {
        String own = line(line);
        if (separator != Separator.SPACES
                && own.contains("\"")
                && !own.startsWith("#")
                && !isPlainlyQuoted(own, separator.mark)) {
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator.mark)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            for (int last = line; last <= Math.min(lines(), line + MOST_JOINED); last++) {
                String joined =
                        IntStream.rangeClosed(line, last).mapToObj(this::line).collect(Collectors.joining("\n"));
                try (CSVParser parser = CSVParser.parse(joined, format)) {
                    return new Row(
                            line,
                            last,
                            parser.iterator().next().stream()
                                    .map(TableText::clean)
                                    .toList());
                } catch (IOException | UncheckedIOException unclosed) {
                    // The cell may end on a later line. If none does, the quote is just text.
                }
            }
        }
        return new Row(line, line, split(own, separator));
    }

    /** Whether quotes only stand round whole cells. A parser for each row of a long log would be slow. */
    private static boolean isPlainlyQuoted(String line, char mark) {
        for (int open = line.indexOf('"'); open >= 0; ) {
            int close = line.indexOf('"', open + 1);
            if (close < 0
                    || (open > 0 && line.charAt(open - 1) != mark)
                    || (close + 1 < line.length() && line.charAt(close + 1) != mark)) {
                return false;
            }
            open = line.indexOf('"', close + 1);
        }
        return true;
    }

    /** A cell in quotes is kept whole. */
    static List<String> split(String line, Separator separator) {
        boolean spaced = separator == Separator.SPACES;
        String own = spaced ? line.replace('\t', ' ').strip() : line;
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= own.length(); ) {
            int close = own.startsWith("\"", at) ? own.indexOf('"', at + 1) : -1;
            int next = own.indexOf(separator.mark, Math.max(at, close));
            int end = next < 0 ? own.length() : next;
            String cell = clean(close > at && close == end - 1 ? own.substring(at + 1, close) : own.substring(at, end));
            if (!spaced || cells.isEmpty() || (end > at && !goesOn(cells.get(cells.size() - 1), cell))) {
                cells.add(cell);
            } else if (end > at) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
            }
            at = end + 1;
        }
        return cells;
    }

    /** Spaces part neither a name from its unit, nor the words in brackets, nor a date from its time. */
    private static boolean goesOn(String cell, String word) {
        return word.startsWith("[")
                || word.startsWith("(")
                || cell.lastIndexOf('[') > cell.lastIndexOf(']')
                || cell.lastIndexOf('(') > cell.lastIndexOf(')')
                || (cell.contains(":")
                        ? word.equalsIgnoreCase("am") || word.equalsIgnoreCase("pm")
                        : word.contains(":") && Clock.shapeOf(cell).isPresent());
    }

    private static String clean(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\n', ' ')
                .strip();
    }
}
