package org.porolith.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.porolith.input.TableText.Row;
import org.porolith.input.TableText.Separator;

/**
 * Columns of numbers from a text table, as a laboratory, a logger or a spreadsheet saves it. The encoding, the separator, the
 * decimal mark and the row of the header are found from the file. What cannot be told for sure is said, never guessed in silence.
 *
 * <p>Limits: 16 MiB and a header within the first 200 lines; for a log, 256 MiB.
 */
public final class DataTable {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_LOG_BYTES = 256 << 20;
    private static final int MAX_ERRORS = 20;

    /** What people write for a value that was not measured. */
    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-–—?.]+|n/?a|n\\.a\\.|nan|null|none|" + TableText.SPREADSHEET_ERROR);

    /**
     * A column that is asked for by its name.
     *
     * @param name as in {@code lower_snake_case}; the file may use any case, and spaces or hyphens
     * @param unit its SI unit; empty for a plain number
     * @param required whether the file must have it
     */
    public record Wanted(String name, String unit, boolean required) {}

    /** What a log's column holds. */
    public enum Holds {
        NUMBERS,
        DATES,
        /** Times of day, or lengths of time that are written so. */
        TIMES,
        /** Dates with their times. */
        STAMPS,
        TEXT
    }

    /**
     * A column that a log has.
     *
     * @param index from 0
     * @param text its whole heading
     * @param name that without a unit in brackets
     * @param unit as it is written beside the name, under it or in the cells; empty if it is not
     */
    public record Heading(int index, String text, String name, String unit, Holds holds) {}

    /** A column to read. */
    public sealed interface Column {
        /** What it is called in messages, and by {@link DataTable#column}. */
        String name();

        /** Its place, from 0. */
        int index();

        /** Quantities with an SI unit. A cell that gives no unit has the column's. */
        record Numbers(String name, String si, int index, Optional<Unit> unit) implements Column {}

        /** Seconds since the first row, with the dates from another column if there is one, and perhaps the order of the fields. */
        record Times(String name, int index, OptionalInt dates, Optional<String> format) implements Column {}
    }

    private final String source;
    private final TableLayout layout;
    private final List<Column> columns;
    private final List<Finding> warnings = new ArrayList<>();
    private final List<Finding> incomplete = new ArrayList<>();
    private final List<Finding> errors = new ArrayList<>();
    private final Numerals numerals;
    private final String encoding;
    private final boolean isLog;
    private final int[] lines;
    /** By column, then row. */
    private final double[][] values;

    private int rows;

    private DataTable(
            String source, TextFile file, TableText text, TableLayout layout, List<Column> columns, boolean isLog) {
        this.source = source;
        this.layout = layout;
        this.columns = columns;
        this.isLog = isLog;
        encoding = file.encoding();
        file.warning().ifPresent(warnings::add);
        numerals = new Numerals(
                () -> text.rows(layout)
                        .flatMap(row -> columns.stream()
                                .filter(Column.Numbers.class::isInstance)
                                .map(column -> cell(row, column))),
                layout.separator(),
                isLog);
        List<ToDoubleFunction<String>> readers =
                columns.stream().map(column -> reader(column, text)).toList();
        lines = new int[Math.max(0, layout.last() - layout.after())];
        values = new double[columns.size()][lines.length];
        text.rows(layout).takeWhile(row -> errors.size() < MAX_ERRORS).forEach(row -> take(row, readers));
        if (rows == 0 && errors.isEmpty()) {
            errors.add(new Finding(source, layout.after(), "", "there are no rows of numbers under this header"));
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        numerals.assumed().ifPresent(message -> warnings.add(0, new Finding(source, 0, "", message)));
    }

    /**
     * Reads some columns of a file, by their names.
     *
     * @throws InputException with the first errors that were found
     */
    public static DataTable read(Path path, List<Wanted> wanted) {
        TextFile file = TextFile.read(path, MAX_BYTES);
        TableText text = new TableText(file.text());
        TableHeader header = new TableHeader(path.toString(), text, wanted);
        DataTable table = new DataTable(path.toString(), file, text, header.layout, header.columns, false);
        table.warnings.addAll(0, header.warnings);
        return table;
    }

    /**
     * Reads a logger's file, which has three or more columns of numbers or times. A caller chooses among them. A
     * value that a row lacks is NaN, with a warning.
     *
     * @throws InputException with the first errors that were found
     */
    public static DataTable readLog(Path path, Function<List<Heading>, List<Column>> chooser) {
        TextFile file = TextFile.readLeniently(path, MAX_LOG_BYTES);
        TableText text = new TableText(file.text());
        LogHeader.Found found = LogHeader.find(text)
                .orElseThrow(
                        () -> InputException.of(
                                path.toString(),
                                "there are no rows with three or more numbers or times; part them by tabs, semicolons, commas or spaces"));
        List<Heading> headings = IntStream.range(0, found.layout().names().size())
                .mapToObj(i -> heading(found.layout(), i, found.sample().cell(i)))
                .toList();
        return new DataTable(path.toString(), file, text, found.layout(), chooser.apply(headings), true);
    }

    private static Heading heading(TableLayout layout, int index, String sample) {
        String text = layout.names().get(index);
        Optional<String> inCells = Numerals.unitAfter(sample);
        Holds holds = Clock.shapeOf(sample).orElse(inCells.isPresent() ? Holds.NUMBERS : Holds.TEXT);
        String unit = layout.unitOf(index);
        return new Heading(index, text, Headings.nameIn(text), unit.isEmpty() ? inCells.orElse("") : unit, holds);
    }

    /** A heading's unit, in any case, if it measures what an SI unit does. */
    public static Optional<Unit> unitOf(String text, String si) {
        try {
            return Optional.of(text).filter(given -> !given.isBlank()).map(given -> Headings.unit(given, si));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A column in SI; empty if the file lacks it. */
    public Optional<double[]> column(String name) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().equals(name))
                .mapToObj(i -> Arrays.copyOf(values[i], rows))
                .findFirst();
    }

    /** The unit that the header gives a column. */
    public Optional<Unit> unit(String name) {
        return columns.stream()
                .flatMap(column ->
                        column instanceof Column.Numbers own && own.name().equals(name)
                                ? own.unit().stream()
                                : Stream.empty())
                .findFirst();
    }

    /** The number of rows of numbers. */
    public int rows() {
        return rows;
    }

    /** How the file was saved, in words. */
    public String form() {
        return encoding + ", " + Spelling.choice(layout.separator()) + ", decimal "
                + (numerals.hasCommas() ? "commas" : "points") + ", " + rows + " rows on lines " + lines[0] + " to "
                + lines[rows - 1];
    }

    /** Traces a message to the line of a row, which counts from 0, and to a column. */
    public Finding locate(int row, String column, String message) {
        return new Finding(source, lines[row], column, message);
    }

    /** What was left out or had to be assumed. */
    public List<Finding> warnings() {
        return warnings.stream().limit(MAX_ERRORS).toList();
    }

    /** The first of the rows that have only some of their values. */
    public List<Finding> incomplete() {
        return List.copyOf(incomplete);
    }

    private static String cell(Row row, Column column) {
        String own = row.cell(column.index());
        return column instanceof Column.Times times && times.dates().isPresent() && !own.isEmpty()
                ? row.cell(times.dates().getAsInt()).isEmpty()
                        ? ""
                        : row.cell(times.dates().getAsInt()) + " " + own
                : own;
    }

    private ToDoubleFunction<String> reader(Column column, TableText text) {
        if (column instanceof Column.Times times) {
            return new Clock(times.format(), () -> text.rows(layout).map(row -> cell(row, column)))::next;
        }
        return cell -> quantity(cell, (Column.Numbers) column);
    }

    private void take(Row row, List<ToDoubleFunction<String>> readers) {
        String[] used = new String[columns.size()];
        int numbers = 0;
        boolean lacking = false;
        for (int i = 0; i < used.length; i++) {
            used[i] = cell(row, columns.get(i));
            boolean isNumber = Numerals.startsWithNumber(used[i]);
            numbers += isNumber ? 1 : 0;
            lacking |= !isNumber && MISSING.matcher(used[i]).matches();
        }
        int width = layout.names().size();
        if (layout.isRepeatedBy(row)) {
            return;
        }
        if (row.cells().size() > width && row.cells().stream().skip(width).anyMatch(Numerals::startsWithNumber)) {
            errors.add(
                    new Finding(
                            source,
                            row.line(),
                            "",
                            "this row has more cells than the header; if its numbers hold commas, save the table with semicolons between the cells, or with decimal points"));
        } else if (numbers == 0) {
            warn(row, "this row has no numbers in the columns that are read, and is left out");
        } else {
            boolean shifted =
                    layout.separator() == Separator.SPACES && row.cells().size() < width;
            if (lacking || shifted) {
                String message = "this row lacks a value" + (shifted || !isLog ? ", and is left out" : "");
                warn(row, message);
                if (incomplete.size() < MAX_ERRORS) {
                    incomplete.add(new Finding(source, row.line(), "", message));
                }
            }
            if (shifted || (lacking && !isLog)) {
                return;
            }
            for (int i = 0; i < used.length; i++) {
                try {
                    values[i][rows] = lacking && MISSING.matcher(used[i]).matches()
                            ? Double.NaN
                            : readers.get(i).applyAsDouble(used[i]);
                } catch (IllegalArgumentException e) {
                    errors.add(new Finding(source, row.line(), columns.get(i).name(), String.valueOf(e.getMessage())));
                }
            }
            lines[rows++] = row.line();
        }
    }

    private void warn(Row row, String message) {
        if (warnings.size() < MAX_ERRORS) {
            warnings.add(new Finding(
                    source,
                    row.line(),
                    "",
                    message + (warnings.size() == MAX_ERRORS - 1 ? "; later ones are not listed" : "")));
        }
    }

    private double quantity(String cell, Column.Numbers column) {
        double number = numerals.quickly(cell);
        if (Double.isNaN(number)) {
            String text = numerals.plain(cell);
            Quantity bare = Quantity.of(text);
            if (!bare.unit().symbol().isEmpty()) {
                return new Measure(column.si()).read(text).si();
            }
            number = bare.number();
        }
        if (column.unit().isEmpty() && !column.si().isEmpty()) {
            throw new InputException(List.of(new Finding(
                    source,
                    layout.headerLine(),
                    column.name(),
                    "this column needs a unit, as in '" + column.name() + " [unit]'; expected "
                            + new Measure(column.si()).expected())));
        }
        return column.unit().orElse(UnitTable.ONE).toSi(number);
    }
}
