package org.porolith.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.porolith.input.TableText.Row;

/**
 * Columns of numbers from a text table, as a laboratory or a spreadsheet saves it. The encoding, the separator, the decimal
 * mark and the row of the header are found from the file. What cannot be told for sure is an error, never a guess.
 *
 * <p>Limits: 16 MiB, and a header within the first 200 lines.
 */
public final class DataTable {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_ERRORS = 20;

    /** What people write for a value that was not measured. */
    private static final Pattern MISSING = Pattern.compile("(?i)|[-–—?.]+|#?n/?a|n\\.a\\.|nan|null|none");

    /**
     * A column that is asked for.
     *
     * @param name as in {@code lower_snake_case}; the file may use any case, and spaces or hyphens
     * @param unit its SI unit; empty for a plain number
     * @param required whether the file must have it
     */
    public record Wanted(String name, String unit, boolean required) {}

    private final String source;
    private final TableHeader header;
    private final List<Finding> warnings = new ArrayList<>();
    private final List<Finding> errors = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, double[]> values = new HashMap<>();

    private DataTable(String source, TextFile file, List<Wanted> wanted) {
        this.source = source;
        file.warning().ifPresent(warnings::add);
        TableText text = new TableText(file.text());
        header = new TableHeader(source, text, wanted);
        warnings.addAll(header.warnings);
        text.rowsAfter(header.lastLine, header.separator).forEach(this::sort);
        if (rows.isEmpty() && errors.isEmpty()) {
            errors.add(new Finding(source, header.lastLine, "", "there are no rows of numbers under this header"));
        }
        Numerals numerals = new Numerals(rows.stream().flatMap(row -> used(row).stream()), header.separator);
        header.columns.forEach(column -> values.put(
                column.wanted().name(),
                rows.stream().mapToDouble(row -> read(row, column, numerals)).toArray()));
        if (!errors.isEmpty()) {
            throw new InputException(errors.stream()
                    .sorted(Comparator.comparingInt(Finding::line))
                    .limit(MAX_ERRORS)
                    .toList());
        }
    }

    /**
     * Reads some columns of a file.
     *
     * @throws InputException with the first errors that were found
     */
    public static DataTable read(Path file, List<Wanted> wanted) {
        return new DataTable(file.toString(), TextFile.read(file, MAX_BYTES), wanted);
    }

    /** A column in SI; empty if the file lacks it. */
    public Optional<double[]> column(String name) {
        return Optional.ofNullable(values.get(name)).map(double[]::clone);
    }

    /** The unit that the header gives a column. */
    public Optional<Unit> unit(String name) {
        return header.columns.stream()
                .filter(column -> column.wanted().name().equals(name))
                .findFirst()
                .flatMap(TableHeader.Column::unit);
    }

    /** The number of rows of numbers. */
    public int rows() {
        return rows.size();
    }

    /** Traces a message to the line of a row, which counts from 0, and to a column. */
    public Finding locate(int row, String column, String message) {
        return new Finding(source, rows.get(row).line(), column, message);
    }

    /** What was left out or had to be assumed. */
    public List<Finding> warnings() {
        return warnings.stream().limit(MAX_ERRORS).toList();
    }

    private List<String> used(Row row) {
        return header.columns.stream().map(column -> row.cell(column.index())).toList();
    }

    private void sort(Row row) {
        List<String> used = used(row);
        if (header.isRepeatedBy(row)) {
            return;
        }
        if (row.cells().stream().skip(header.width).anyMatch(cell -> !cell.isEmpty())) {
            errors.add(
                    new Finding(
                            source,
                            row.line(),
                            "",
                            "this row has more cells than the header; if its numbers hold commas, save the table with semicolons between the cells, or with decimal points"));
        } else if (used.stream().noneMatch(Numerals::startsWithNumber)) {
            warnings.add(new Finding(
                    source, row.line(), "", "this row has no numbers in the columns that are read, and is left out"));
        } else if (used.stream().anyMatch(MISSING.asMatchPredicate())) {
            warnings.add(new Finding(source, row.line(), "", "this row lacks a value, and is left out"));
        } else {
            rows.add(row);
        }
    }

    private double read(Row row, TableHeader.Column column, Numerals numerals) {
        try {
            String text = numerals.plain(row.cell(column.index()));
            Quantity bare = Quantity.of(text);
            if (!bare.unit().symbol().isEmpty()) {
                return new Measure(column.wanted().unit()).read(text).si();
            }
            if (column.unit().isEmpty() && !column.wanted().unit().isEmpty()) {
                throw header.lacksUnit(column);
            }
            return column.unit().orElse(bare.unit()).toSi(bare.number());
        } catch (IllegalArgumentException e) {
            if (errors.size() < MAX_ERRORS * header.columns.size()) {
                errors.add(new Finding(source, row.line(), column.wanted().name(), String.valueOf(e.getMessage())));
            }
            return Double.NaN;
        }
    }
}
