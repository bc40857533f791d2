package org.porolith.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables as CSV, with a decimal point whatever the locale. */
public final class Csv {
    private Csv() {}

    /** The text of a table. */
    public static <T> String of(List<Column<T>> columns, List<T> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv =
                CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(text)) {
            csv.printRecord(columns.stream().map(Column::header).toList());
            for (T row : rows) {
                csv.printRecord(
                        columns.stream().map(column -> column.cell().apply(row)).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
