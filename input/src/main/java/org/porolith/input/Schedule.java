package org.porolith.input;

import java.util.List;

/**
 * A value that may change in time: linear between rows, constant outside them. In a case file it is one quantity, or
 * {@code {table: [[0 s, 10 MPa], [60 s, 12 MPa]]}}.
 *
 * @param rows at least one, by increasing time
 */
public record Schedule(List<Row> rows) {
    /**
     * One row of the table.
     *
     * @param time s
     * @param value the value at that time
     */
    public record Row(double time, Quantity value) {}

    public Schedule {
        rows = List.copyOf(rows);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("a table needs at least one row");
        }
        for (int i = 1; i < rows.size(); i++) {
            if (!(rows.get(i).time() > rows.get(i - 1).time())) {
                throw new IllegalArgumentException("times must increase, but row " + (i + 1) + " is not later than row "
                        + i + " (write a jump as a short ramp)");
            }
        }
    }

    /** A value that does not change. */
    public static Schedule constant(Quantity value) {
        return new Schedule(List.of(new Row(0, value)));
    }
}
